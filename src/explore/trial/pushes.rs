//! Damage by hand, as values for the `pushes` key.

use super::{Outcome, Push, Trial};
use crate::explore::written_rows;
use crate::limits;

fn written(pushes: &[Push]) -> String {
    written_rows(pushes.iter().map(|push| [push.word as i64 + 1, push.cell as i64 + 1, push.change]))
}

/// For each of these cells of a word, the largest error that the code corrects and that stays within the levels.
pub(super) fn largest<'a>(
    trial: &'a Trial,
    word: u64,
    levels: &'a [i64],
    cells: impl Iterator<Item = usize> + 'a,
) -> impl Iterator<Item = Push> + 'a {
    let (changes, top) = (trial.code.errors().changes, i64::from(trial.code.levels()) - 1);
    cells.filter_map(move |cell| {
        let options = [(top - levels[cell]).min(*changes.end()), (-levels[cell]).max(*changes.start())];
        options
            .into_iter()
            .filter(|&change| change != 0)
            .max_by_key(|&change| (change.abs(), change))
            .map(|change| Push { word, cell, change })
    })
}

impl Outcome {
    /// The pushes so far, with this cell of the traced word moved further.
    pub fn pushing(&self, cell: usize, change: i64) -> String {
        let (same, mut pushes): (Vec<Push>, Vec<Push>) =
            self.pushes.iter().partition(|push| (push.word, push.cell) == (self.word, cell));
        let change = change + same.iter().map(|push| push.change).sum::<i64>();
        if change != 0 && pushes.len() < limits::PUSHES {
            pushes.push(Push { word: self.word, cell, change });
        }
        written(&pushes)
    }

    /// One more error in the traced word than the code corrects.
    pub fn too_many_errors(&self, trial: &Trial) -> Option<String> {
        let (levels, count) = (&self.trace().written, trial.code.errors().cells + 1);
        let pushes: Vec<Push> =
            largest(trial, self.word, levels, (1..levels.len()).chain([0])).take(count).collect();
        (pushes.len() == count && trial.code.errors().listed.is_none()).then(|| written(&pushes))
    }

    /// How many pushes name a cell that this data does not have.
    pub fn stray_pushes(&self) -> usize {
        self.pushes
            .iter()
            .filter(|push| push.word >= self.tally.repairs.words || push.cell >= self.trace().read.len())
            .count()
    }
}
