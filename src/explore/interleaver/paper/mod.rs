//! Blaum, Bruck and Vardy's paper, recomputed: its arrays, its tables, and its errata.

mod errata;
mod examples;
mod printed;
mod tables;

use serde::{Deserialize, Serialize};

use super::{Isolated, Page};
use crate::error::Result;
use crate::explore::paper::Paper;
use crate::explore::{Link, Task};
use crate::figure::{Pixel, Scene};
use crate::progress::Progress;

/// With the tables up to this strength.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recompute(u32);

impl Recompute {
    /// Quick, so it is shown while the other runs.
    pub const AS_PRINTED: Self = Self(18);
    pub const EXTENDED: Self = Self(30);
}

impl Task for Recompute {
    const NAME: &'static str = "interleaver-paper";
    type Output = Paper;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Paper> {
        let mut results = tables::both(self.0, progress)?;
        results.extend(examples::all()?);
        Ok(Paper { results, errata: errata::all()? })
    }
}

/// One half of Figure 1: the plane's square lattice of this strength.
pub fn figure_1(t: u32) -> Result<impl Fn(Pixel) -> Scene> {
    let page = Page::read(&Link::parse(&format!("interleaver?t={t}&method=4.2&show=label")))?;
    let facts = page.params.run(&mut |_| ())?.found()?.clone();
    Ok(move |size: Pixel| Isolated::new(&page, &facts).picture(size))
}
