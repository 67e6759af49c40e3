//! The keys that say how to look at a page's main figure, and the controls that set them.

use glam::{DVec2, DVec3};

use super::value::invalid_key;
use crate::error::Result;
use crate::figure::{Camera, Point, Viewpoint};
use crate::limits::COORDINATE;
use crate::text::joined;
use crate::view::{Block, Change, Choice, Keys, Link, Offer, Panel, PanelStyle, Slider, key};

pub fn read(keys: Keys) -> Result<Viewpoint> {
    keys.get(key::TIME)?;

    let turn = keys.get(key::TURN)?.map(|turn| DVec2::from_slice(&turn));
    if turn.is_some_and(|turn| turn.y.abs() > 90.0) {
        return Err(invalid_key(
            key::TURN,
            "must have a tilt from −90 to 90 degrees as its second number",
        ));
    }
    Ok(Viewpoint {
        center: keys.get(key::CENTER)?.map(|center| DVec3::from_array(padded(&center))),
        span: keys.get(key::SPAN)?,
        turn,
        cut: keys.get(key::CUT)?.unwrap_or(Viewpoint::default().cut),
        slice: keys.get(key::SLICE)?,
        apart: keys.value(key::APART)?,
        point: keys.get(key::CELL)?.map(|point| padded(&point)),
    })
}

/// A point of up to three coordinates, as a point in space.
pub fn padded<T: Copy + Default>(point: &[T]) -> [T; 3] {
    [0, 1, 2].map(|axis| point.get(axis).copied().unwrap_or_default())
}

/// A point as a link holds it.
pub fn within_limits(cell: Point) -> Point {
    cell.map(|x| x.clamp(-COORDINATE, COORDINATE))
}

fn written(values: &[f64], parts: f64) -> String {
    // Adding zero turns −0 into 0.
    joined(values.iter().map(|value| (value * parts).round() / parts + 0.0), ",")
}

impl Link {
    /// Fixes what is in view, which the figure would otherwise choose.
    pub fn with_frame(self, camera: Camera) -> Self {
        let dimension = if camera.turn.is_some() { 3 } else { 2 };
        self.with(key::CENTER, written(&camera.center.to_array()[..dimension], 1000.0))
            .with(key::SPAN, written(&[camera.span], 1000.0))
    }

    pub fn with_turn(self, camera: Camera) -> Self {
        camera
            .turn
            .iter()
            .fold(self, |link, turn| link.with(key::TURN, written(&turn.to_array(), 10.0)))
    }
}

pub fn pull_apart(viewpoint: &Viewpoint) -> Slider {
    Slider::new(key::APART, "Pull apart", viewpoint.apart, 0.0..=key::FURTHEST_APART).step(0.25)
}

/// Slicing and pulling apart, for a 3D figure whose layers run from `lowest` to `highest`.
pub fn solid_controls(viewpoint: &Viewpoint, [lowest, highest]: [i64; 2]) -> [Block; 3] {
    let axis = |(name, axis): (&str, usize)| {
        Offer::new(name, viewpoint.cut == axis, Change::set(key::CUT, name))
    };
    [
        pull_apart(viewpoint).into(),
        Slider::new(key::SLICE, "Slice at", highest as f64, lowest as f64..=highest as f64).into(),
        Choice::row(key::CUT.name, "Across", key::AXIS_NAMES.map(axis).into()).into(),
    ]
}

/// Help with the gestures on a figure that has a camera.
pub fn gestures(is_spatial: bool) -> Panel {
    let mut help = Vec::new();
    if is_spatial {
        help.push(("Turn", "Drag, or the arrow keys"));
        help.push(("Pan", "Shift and drag, two fingers, or W A S D"));
    } else {
        let pan = "Drag, or the arrow keys. Where a drag paints: Shift and drag, or two fingers";
        help.push(("Pan", pan));
    }
    help.extend([
        ("Zoom", "Ctrl and the wheel, a pinch, or + and −. 0 fits the picture"),
        ("Pick a cell", "Click, or Shift and the arrow keys, then Enter"),
        ("Move a handle", "Drag it, or Tab to it and use the arrow keys"),
    ]);
    if is_spatial {
        help.push(("Third axis", "Page Up and Page Down"));
    }
    Panel::new("gestures", "Mouse, touch and keys")
        .styled(PanelStyle::Folded)
        .with(Block::Measures(help.into_iter().map(|(term, how)| (term, how.into())).collect()))
}
