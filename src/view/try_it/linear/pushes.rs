//! Damage by hand, as values for the `pushes` key.

use super::run::{LinearResult, LinearTrial, largest_errors};
use super::settings::InjectedError;
use crate::limits;
use crate::view::written_rows;

fn written(pushes: &[InjectedError]) -> String {
    written_rows(
        pushes.iter().map(|push| [push.word as i64 + 1, push.cell as i64 + 1, push.change]),
    )
}

impl LinearResult {
    /// The pushes so far, with this cell of the traced word moved further.
    pub fn pushing(&self, cell: usize, change: i64) -> String {
        let (same, mut pushes): (Vec<InjectedError>, Vec<InjectedError>) =
            self.pushes.iter().partition(|push| (push.word, push.cell) == (self.word, cell));
        let change = change + same.iter().map(|push| push.change).sum::<i64>();
        if change != 0 && pushes.len() < limits::PUSHES {
            pushes.push(InjectedError { word: self.word, cell, change });
        }
        written(&pushes)
    }

    /// One more error in the traced word than the code corrects.
    pub fn too_many_errors(&self, trial: &LinearTrial) -> Option<String> {
        let levels = &self.trace().written;
        let count = trial.code.errors().cells + 1;
        let pushes: Vec<InjectedError> =
            largest_errors(trial, self.word, levels, (1..levels.len()).chain([0]))
                .take(count)
                .collect();
        (pushes.len() == count && trial.code.errors().listed.is_none()).then(|| written(&pushes))
    }

    /// How many pushes name a cell that this data does not have.
    pub fn stray_pushes(&self) -> usize {
        self.pushes
            .iter()
            .filter(|push| {
                push.word >= self.tally.repairs.words || push.cell >= self.trace().read.len()
            })
            .count()
    }
}
