//! The two figures of a trace that Explore and Try it share.

use std::rc::Rc;

use super::narration;
use super::plane::Plane;
use super::trace::{DeletionTrace, Phase};
use crate::view::{Figure, Frame, Row, View};

pub fn bits(label: String, trace: &Rc<DeletionTrace>) -> Figure {
    let still = trace.clone();
    let moving = trace.clone();
    Figure::new("bits", Frame::Bits, label, move |size| still.picture(size))
        .moving(move |size, moment| moving.frame(size, Phase::at(moment)))
}

pub fn plane(plane: &Plane, trace: &Rc<DeletionTrace>) -> Figure {
    let label = "The word as a point that leaves the hyperplane and returns";
    let plane = plane.clone();
    let trace = trace.clone();
    let draw = move |size, phase| plane.picture(&trace, size, phase);
    let still = draw.clone();
    Figure::new("plane", Frame::Main, label, move |size| still(size, Phase::END))
        .moving(move |size, moment| draw(size, Phase::at(moment)))
}

/// Gives a view the motion of a trace, and its words.
pub fn narrate(view: &mut View, trace: &DeletionTrace) {
    view.motion = Some(narration::motion(trace));
    view.stage.readout = narration::outcome(trace);
    view.rows.push(Row::Told(narration::working(trace)));
}
