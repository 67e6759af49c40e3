//! One decoding, step by step, with its real numbers.

use super::run::{LinearResult, LinearTrial, Trace};
use crate::codes::DecodeStatus;
use crate::lattice::{CheckMatrix, Entry};
use crate::text::{counted, grouped, joined, shortened_list, signed};
use crate::view::key::DecoderStep;

impl LinearResult {
    pub fn explain(&self, trial: &LinearTrial, step: DecoderStep) -> String {
        let trace = self.trace();
        let check = trial.code.check_matrix();
        match step {
            DecoderStep::Write => self.writing(trial.code.levels()),
            DecoderStep::Read => reading(trace),
            DecoderStep::Syndrome => summing(trace, check, trial.code.column_name()),
            DecoderStep::Locate => locating(trace, check),
            DecoderStep::Correct => correcting(trace),
        }
    }

    fn writing(&self, levels: u32) -> String {
        if self.is_numbered {
            return format!(
                "A word holds {} of data, as one number. The encoder writes the codeword that has \
                 that number, so the syndrome is zero.",
                counted(self.digits, "bit")
            );
        }
        let setting =
            |&cell: &usize| format!("cell {} to {}", cell + 1, self.trace().written[cell]);
        let checks = shortened_list(self.check_cells.iter().map(setting), 6, ", ");
        if self.base != levels {
            return format!(
                "A word holds {} of data, as coarse steps of its cells. Fine steps then bring \
                 {checks}, which makes the syndrome zero.",
                counted(self.digits, "bit")
            );
        }
        format!(
            "The data is written in base {}, {} to {}, and fills {}. The encoder sets {checks}, \
             which makes the syndrome zero.",
            grouped(self.base),
            counted(self.grouping.bytes, "byte"),
            counted(self.grouping.digits, "level"),
            counted(self.digits, "cell")
        )
    }
}

fn reading(Trace { written, read, .. }: &Trace) -> String {
    if read == written {
        return "Every cell reads as it was written.".into();
    }
    let changed = (0..read.len()).filter(|&cell| read[cell] != written[cell]);
    let sentence = |cell: usize| {
        format!("Cell {} reads {} instead of {}.", cell + 1, read[cell], written[cell])
    };
    shortened_list(changed.map(sentence), 3, " ")
}

fn summing(trace: &Trace, check: &CheckMatrix, column_name: &str) -> String {
    let group = check.group();
    let term = |cell: usize| format!("{}·{}", trace.read[cell], group.name_of(check.column(cell)));
    let terms = shortened_list((0..check.length()).map(term), 8, " + ");
    let syndrome = group.name_of(check.syndrome(&trace.read));
    format!("Each level times its {column_name}, summed in {group}: {terms} = {syndrome}.")
}

fn locating(trace: &Trace, check: &CheckMatrix) -> String {
    if trace.outcome == DecodeStatus::Clean {
        return "The syndrome is zero, so this is a codeword.".into();
    }
    let group = check.group();
    let syndrome = group.name_of(check.syndrome(&trace.read));
    if trace.error.is_empty() {
        return format!("No error that the code corrects has the syndrome {syndrome}.");
    }
    let product = |&(cell, change): &Entry| {
        format!("{} × {}", signed(change), group.name_of(check.column(cell)))
    };
    let place = |&(cell, change): &Entry| format!("cell {} moved by {}", cell + 1, signed(change));
    let products = joined(trace.error.iter().map(product), " + ");
    let places = joined(trace.error.iter().map(place), " and ");
    format!("{syndrome} = {products} in {group}, so {places}.")
}

fn correcting(trace: &Trace) -> String {
    if trace.outcome == DecodeStatus::Failed {
        let failure = if trace.error.is_empty() {
            "The decoder reports that it cannot correct this word."
        } else {
            "Undoing that would leave the range of levels, so the decoder reports a failure."
        };
        return failure.into();
    }
    let undoing =
        |&(cell, _): &Entry| format!("Cell {} goes to {}. ", cell + 1, trace.decoded[cell]);
    let ending = if trace.decoded == trace.written {
        "This is the word that was written."
    } else {
        "This is a codeword, but not the one written. The decoder cannot tell: only the checksum \
         shows it."
    };
    joined(trace.error.iter().map(undoing), "") + ending
}
