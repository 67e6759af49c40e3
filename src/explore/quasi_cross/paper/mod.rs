//! Schwartz's paper, recomputed: its examples, its search, and its errata.

mod errata;
mod examples;

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::{Packing, Page};
use crate::codes::quasi_cross::Arms;
use crate::error::{Error, Result};
use crate::explore::paper::Paper;
use crate::explore::tiling::{Slice, lone_shape};
use crate::explore::{Link, Task};
use crate::figure::{Pixel, Scene, View};
use crate::progress::Progress;

const FIGURE_2: &str = "quasi-cross?plus=3&minus=2&basis=4,1;3,5";

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recompute;

impl Task for Recompute {
    const NAME: &'static str = "quasi-cross-paper";
    type Output = Paper;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Paper> {
        let mut results = examples::all()?;
        results.push(examples::search(progress)?);
        Ok(Paper { results, errata: errata::all()? })
    }
}

/// The packing at a link, so that what a section states is what its link opens.
fn packing_at(link: &str) -> Result<Packing> {
    let facts = Page::read(&Link::parse(link))?.params.run(&mut |_| ())?;
    facts.packing.ok_or_else(|| Error::input(format!("{link} has no lattice.")))
}

pub fn figure_1(dimension: usize, size: Pixel) -> Scene {
    let view = View { span: Some(6.0), center: Some(DVec3::splat(0.5)), ..View::default() };
    lone_shape(&Arms { plus: 2, minus: 1 }.cells(dimension), dimension, &Vec::new(), &view, size)
}

pub fn figure_2() -> Result<impl Fn(Pixel) -> Scene> {
    let page = Page::read(&Link::parse(FIGURE_2))?;
    let tiling = packing_at(FIGURE_2)?.tiling(Slice::usual(2))?;
    Ok(move |size: Pixel| tiling.picture(&page.look, None, size))
}
