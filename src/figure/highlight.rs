//! Singling out parts of any finished figure, by what a pointer would pick there.

use super::palette::{Colour, PAPER};
use super::pixel::{Pixel, rectangle};
use super::scene::Scene;
use super::style::{Pen, TextStyle};
use super::target::Target;
use super::viewport::position;
use crate::lattice::Point;
use crate::text::point;

#[derive(Clone, Debug, PartialEq)]
pub enum Highlight {
    /// Packed [`Target`]s, such as the points of a plane.
    Targets(Vec<Point>),
    /// All that can be dragged.
    Handles,
}

impl Highlight {
    pub fn of<T: Target>(targets: impl IntoIterator<Item = T>) -> Self {
        Self::Targets(targets.into_iter().map(T::packed).collect())
    }
}

impl Scene {
    pub fn highlight(&mut self, highlight: &Highlight, colour: Colour) {
        let pen = Pen(colour, 3.5);
        let halo = Pen(PAPER, 7.0);
        let targets = match highlight {
            Highlight::Targets(targets) => targets,
            Highlight::Handles => {
                for at in self.handles.iter().map(|handle| handle.at).collect::<Vec<Pixel>>() {
                    self.circle(at, 20.0, halo);
                    self.circle(at, 20.0, pen);
                }
                return;
            }
        };
        let Some(plane) = self.viewport.filter(|viewport| !viewport.is_spatial()) else {
            for corners in self.regions_of(targets) {
                self.fill(&corners, colour.with_opacity(0.4));
            }
            return;
        };
        let reach = (plane.scale() / 2.0).max(4.0);
        let centres = || targets.iter().map(|&cell| plane.project(position(cell)));
        for pen in [halo, pen] {
            for at in centres() {
                self.outline(&rectangle(at - reach, at + reach), pen);
            }
        }
        // A plane has no axes, so a lone square says where it is.
        if let ([cell], Some(at)) = (&targets[..], centres().find(|&at| self.shows(at))) {
            let name = point(&cell[..2]);
            let style = TextStyle::new(14.0, colour).bold();
            // What matters is mostly towards the middle, so the tag stands on the other side.
            let outwards = if at.y > self.size.y / 2.0 + reach { Pixel::Y } else { Pixel::NEG_Y };
            self.tag(at + outwards * (reach + style.plate(&name).y + 3.0), &name, style);
        }
    }
}
