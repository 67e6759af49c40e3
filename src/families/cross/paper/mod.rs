//! Trautmann and Viterbo's paper, recomputed: its tables, its examples, and its errata.

mod algorithms;
mod errata;
mod linked;
mod open;
mod printed;
mod results;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::progress::Progress;
use crate::view::Task;
use crate::view::paper::Paper;

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recompute;

impl Task for Recompute {
    type Output = Paper;

    fn run(&self, progress: Progress) -> Result<Paper> {
        Ok(Paper {
            results: results::all(progress)?,
            errata: errata::all()?,
            open_problems: open::problems(progress)?,
        })
    }
}
