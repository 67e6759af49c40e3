//! The figures of a Try it tab.

use super::{Outcome, Settings, Stage, Trial};
use crate::figure::bars::{self, Bar, Fate, Thumbnail};
use crate::figure::{Pixel, Scene};
use crate::text::joined;

impl Outcome {
    /// The cell in focus: the one asked for, or else the first damaged one.
    pub fn focus(&self, settings: &Settings) -> usize {
        let trace = self.trace();
        let damaged = || (0..trace.read.len()).find(|&cell| trace.read[cell] != trace.written[cell]);
        settings.cell.or_else(damaged).unwrap_or(0).min(trace.read.len() - 1)
    }

    /// The traced word as it stands at the chosen step. A long word shows the cells around the focus.
    pub fn word_picture(&self, trial: &Trial, settings: &Settings, size: Pixel) -> Scene {
        let (trace, check, focus) = (self.trace(), trial.code.check_matrix(), self.focus(settings));
        let levels = match settings.stage {
            Stage::Write => &trace.written,
            Stage::Correct => &trace.decoded,
            _ => &trace.read,
        };
        let room = bars::room(size).min(levels.len());
        let first = (focus / room * room).min(levels.len() - room);
        let separator = if check.rows().len() > 2 && check.group().exponent() <= 10 { "" } else { "," };
        let bar = |cell: usize| -> Bar {
            let blamed =
                trace.error.iter().find(|&&(blamed, _)| blamed == cell && settings.stage == Stage::Locate);
            Bar {
                cell,
                level: levels[cell],
                written: trace.written[cell],
                is_check: self.check_cells.contains(&cell),
                weight: joined(check.group().coordinates(check.column(cell)), separator),
                blamed: blamed.map(|&(_, value)| value),
            }
        };
        bars::word(
            size,
            &(first..first + room).map(bar).collect::<Vec<Bar>>(),
            trial.code.levels(),
            trial.code.column_name(),
            focus,
        )
    }

    pub fn strip_picture(&self, trial: &Trial, size: Pixel) -> Scene {
        let thumbnails = self.traces.iter().map(|trace| {
            let fate = match (trace.decoded == trace.written, trace.read == trace.written) {
                (false, _) => Fate::Lost,
                (_, false) => Fate::Repaired,
                _ => Fate::Untouched,
            };
            Thumbnail { word: trace.word, levels: &trace.read, written: &trace.written, fate }
        });
        bars::strip(
            size,
            &thumbnails.collect::<Vec<Thumbnail>>(),
            trial.code.levels(),
            &self.check_cells,
            self.word,
        )
    }
}
