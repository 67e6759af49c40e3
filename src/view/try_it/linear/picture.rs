//! The traced word and its neighbours, as bars of charge.

use super::run::{LinearResult, LinearTrial};
use super::settings::Settings;
use crate::figure::bars::{self, Bar, Thumbnail, Word, WordStatus};
use crate::figure::{Pixel, Scene};
use crate::text::joined;
use crate::view::key::DecoderStep;
use crate::view::parts::motion::Moment;

impl LinearResult {
    /// The cell in focus: the one asked for, or else the first damaged one.
    pub fn focus(&self, settings: &Settings) -> usize {
        let damaged = self.slice.noise.first().map(|&(cell, _)| cell);
        settings.cell.or(damaged).unwrap_or(0).min(self.trace().read.len() - 1)
    }

    /// The traced word as it stands at the chosen step.
    pub fn word_picture(&self, trial: &LinearTrial, settings: &Settings, size: Pixel) -> Scene {
        self.word_at(trial, settings, size, None)
    }

    /// The traced word at the chosen step, or else at a frame of its decoding.
    pub(super) fn word_at(
        &self,
        trial: &LinearTrial,
        settings: &Settings,
        size: Pixel,
        frame: Option<Moment>,
    ) -> Scene {
        let trace = self.trace();
        let check = trial.code.check_matrix();
        let group = check.group();
        let moment = frame.unwrap_or(settings.step.end());
        let passed = |step: DecoderStep| moment.eased(step as usize);
        let separator = if check.rows().len() > 2 && group.exponent() <= 10 { "" } else { "," };
        let weight = |cell: usize| joined(group.coordinates(check.column(cell)), separator);
        let is_blaming = passed(DecoderStep::Locate) > 0.5 && passed(DecoderStep::Correct) < 1.0;
        let bar = |cell: usize| -> Bar {
            let noise = (trace.read[cell] - trace.written[cell]) as f64;
            let repair = (trace.decoded[cell] - trace.read[cell]) as f64;
            let blamed = trace.error.iter().find(|&&(blamed, _)| blamed == cell);
            Bar {
                cell,
                level: trace.written[cell] as f64
                    + noise * passed(DecoderStep::Read)
                    + repair * passed(DecoderStep::Correct),
                written: trace.written[cell],
                is_check: self.check_cells.contains(&cell),
                weight: weight(cell),
                blamed: blamed.filter(|_| is_blaming).map(|&(_, change)| change),
            }
        };

        let focus = self.focus(settings);
        // The blame moves from point to point during a drag, and the bars must not move with it.
        let blamed = if frame.is_none() && settings.cell.is_some() { &[] } else { &*trace.error };
        let wanted = self.slice.noise.iter().chain(blamed).map(|&(cell, _)| cell);
        let largest = joined(group.coordinates(group.order() - 1), separator);
        let room = bars::room(size, largest.len()).min(trace.read.len());
        let cells = shown_cells(focus, wanted, room, trace.read.len());
        let now = if passed(DecoderStep::Correct) < 1.0 { &trace.read } else { &trace.decoded };
        let word = Word {
            bars: cells.into_iter().map(bar).collect(),
            levels: trial.code.levels(),
            weight_name: trial.code.column_name(),
            picked: frame.is_none().then_some(focus),
            filled: passed(DecoderStep::Write),
            syndrome: group.name_of(check.syndrome(now)),
            syndrome_lit: passed(DecoderStep::Syndrome),
        };
        word.draw(size)
    }

    pub fn strip_picture(&self, trial: &LinearTrial, size: Pixel) -> Scene {
        let mut thumbnails = Vec::new();
        for trace in &self.traces {
            let status = if trace.decoded != trace.written {
                WordStatus::Lost
            } else if trace.read != trace.written {
                WordStatus::Repaired
            } else {
                WordStatus::Untouched
            };
            thumbnails.push(Thumbnail {
                word: trace.word,
                levels: &trace.read,
                written: &trace.written,
                status,
            });
        }
        bars::strip(size, &thumbnails, trial.code.levels(), &self.check_cells, self.word)
    }
}

/// As many cells as there is room for, in order: the focus, those wanted, and its neighbours.
fn shown_cells(
    focus: usize,
    wanted: impl Iterator<Item = usize>,
    room: usize,
    length: usize,
) -> Vec<usize> {
    let first = (focus / room * room).min(length - room);
    let mut cells = vec![focus];
    for cell in wanted.chain(first..first + room) {
        if cells.len() == room {
            break;
        }
        if let Err(place) = cells.binary_search(&cell) {
            cells.insert(place, cell);
        }
    }
    cells
}
