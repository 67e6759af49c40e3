//! Schwartz's paper, recomputed: its examples, its search, and its errata.

mod closing_search;
mod decoders;
mod errata;
mod examples;
mod linked;
mod open_problems;

use glam::DVec3;
use serde::{Deserialize, Serialize};

use self::linked::FIGURE_2;
use super::page::Page;
use crate::codes::quasi_cross::Arms;
use crate::error::Result;
use crate::figure::Viewpoint;
use crate::progress::Progress;
use crate::view::paper::Paper;
use crate::view::paper::Plate;
use crate::view::tiling::{Slice, lone_shape};
use crate::view::{Figure, Frame, Link, Task};

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recompute;

impl Task for Recompute {
    type Output = Paper;

    fn run(&self, progress: Progress) -> Result<Paper> {
        let mut results = examples::all()?;
        let search = closing_search::section(progress)?;
        let open_problems = open_problems::all(&search.links)?;
        results.push(search);
        Ok(Paper { results, errata: errata::all()?, open_problems })
    }
}

pub fn plates() -> Vec<Plate> {
    let first = Plate {
        title: "Figure 1",
        caption: "The quasi-cross with the arms (2, 1), in two and three dimensions.",
        figures: vec![figure_1("plane", 2), figure_1("space", 3)],
    };
    let second = Plate {
        title: "Figure 2",
        caption: "The arms (3, 2) on the printed basis. Dots are lattice points, and the hatched \
                  area is a fundamental region.",
        figures: Vec::from_iter(figure_2()),
    };
    vec![first, second]
}

fn figure_1(name: &'static str, dimension: usize) -> Figure {
    let center = Some(DVec3::splat(0.5));
    let viewpoint = Viewpoint { span: Some(6.0), center, ..Viewpoint::default() };
    let cells = Arms { plus: 2, minus: 1 }.cells(dimension);
    let label = format!("The (2, 1, {dimension}) quasi-cross");
    let draw = move |size| lone_shape(&cells, dimension, &Vec::new(), &viewpoint, size);
    Figure::new(name, Frame::Small, label, draw)
}

fn figure_2() -> Option<Figure> {
    let page = Page::read(&Link::parse(FIGURE_2)).ok()?;
    let tiling = page.params.at_once()?.packing?.tiling(Slice::usual(2)).ok()?;
    let draw = move |size| tiling.picture(&page.look, size);
    Some(Figure::new("packing", Frame::Small, "The packing of Figure 2", draw))
}
