//! Progress reports from long work.

use std::fmt;
use std::ops::RangeInclusive;

use crate::text::grouped;

/// A position in long work, such as "Trying degree" 412.
#[derive(Clone, Debug)]
pub struct Step {
    doing: &'static str,
    at: u64,
    range: Option<RangeInclusive<u64>>,
}

impl Step {
    /// A step of work that does not know where it ends.
    pub fn open(doing: &'static str, at: u64) -> Self {
        Self { doing, at, range: None }
    }

    /// A step of work that runs through a known range.
    pub fn among(doing: &'static str, at: u64, range: RangeInclusive<u64>) -> Self {
        Self { doing, at, range: Some(range) }
    }

    /// How much is done, from 0 to 1, if the end is known.
    #[cfg(target_arch = "wasm32")]
    pub fn share(&self) -> Option<f64> {
        let range = self.range.as_ref()?;
        Some((self.at - range.start()) as f64 / (range.end() - range.start()).max(1) as f64)
    }
}

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.doing, grouped(self.at))?;
        if let Some(range) = &self.range {
            write!(out, " of {}", grouped(range.end()))?;
        }
        Ok(())
    }
}

/// Receives steps. It is called often, so a listener that shows them drops most.
pub type Progress<'a> = &'a mut dyn FnMut(Step);
