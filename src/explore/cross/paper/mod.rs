//! Trautmann and Viterbo's paper, recomputed: its tables, its examples, and its errata.

mod algorithms;
mod errata;
mod results;

use serde::{Deserialize, Serialize};

use super::{Facts, Page};
use crate::error::Result;
use crate::explore::paper::Paper;
use crate::explore::{Link, Task};
use crate::progress::Progress;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recompute;

impl Task for Recompute {
    const NAME: &'static str = "cross-paper";
    type Output = Paper;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Paper> {
        Ok(Paper { results: results::all(progress)?, errata: errata::all()? })
    }
}

/// So that what a section states is what its link opens.
fn facts_at(link: &str) -> Result<Facts> {
    Page::read(&Link::parse(link))?.params.run(&mut |_| ())
}
