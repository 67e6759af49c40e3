//! One decoding, step by step, with its real numbers.

use super::{Outcome, Trial};
use crate::codes;
use crate::text::{counted, grouped, joined, shortened_list, signed};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Write,
    Read,
    Syndrome,
    Locate,
    Correct,
}

impl Stage {
    pub const ALL: [Self; 5] = [Self::Write, Self::Read, Self::Syndrome, Self::Locate, Self::Correct];

    pub fn name(self) -> &'static str {
        ["Write", "Read", "Syndrome", "Locate", "Correct"][self as usize]
    }
}

impl Outcome {
    pub fn explain(&self, trial: &Trial, stage: Stage) -> String {
        let (trace, check) = (self.trace(), trial.code.check_matrix());
        let group = check.group();
        let column = |cell: usize| -> String { group.name_of(check.column(cell)) };
        let syndrome = group.name_of(check.syndrome(&trace.read));
        let cells = || 0..check.length();
        match stage {
            Stage::Write => {
                let checks = shortened_list(
                    self.check_cells
                        .iter()
                        .map(|&cell| format!("cell {} to {}", cell + 1, trace.written[cell])),
                    6,
                    ", ",
                );
                let ((base, digits), (bytes, group)) = (self.digits, self.grouping);
                match base == trial.code.levels() {
                    true => format!(
                        "The data is written in base {}, {} to {}, and fills {}. The encoder sets {checks}, which makes the syndrome zero.",
                        grouped(base),
                        counted(bytes, "byte"),
                        counted(group, "level"),
                        counted(digits, "cell")
                    ),
                    false => format!(
                        "A word holds {} of data, as coarse steps of its cells. Fine steps then bring {checks}, which makes the syndrome zero.",
                        counted(digits, "bit")
                    ),
                }
            }
            Stage::Read if trace.read == trace.written => "Every cell reads as it was written.".into(),
            Stage::Read => {
                let changed = cells().filter(|&cell| trace.read[cell] != trace.written[cell]);
                let changes = changed.map(|cell| {
                    format!(
                        "Cell {} reads {} instead of {}.",
                        cell + 1,
                        trace.read[cell],
                        trace.written[cell]
                    )
                });
                shortened_list(changes, 3, " ")
            }
            Stage::Syndrome => {
                let terms = shortened_list(
                    cells().map(|cell| format!("{}·{}", trace.read[cell], column(cell))),
                    8,
                    " + ",
                );
                format!(
                    "Each level times its {}, summed in {group}: {terms} = {syndrome}.",
                    trial.code.column_name()
                )
            }
            Stage::Locate if trace.outcome == codes::Outcome::Clean => {
                "The syndrome is zero, so this is a codeword.".into()
            }
            Stage::Locate if trace.error.is_empty() => {
                format!("No error that the code corrects has the syndrome {syndrome}.")
            }
            Stage::Locate => {
                let products = joined(
                    trace.error.iter().map(|&(cell, value)| format!("{} × {}", signed(value), column(cell))),
                    " + ",
                );
                let places = joined(
                    trace
                        .error
                        .iter()
                        .map(|&(cell, value)| format!("cell {} moved by {}", cell + 1, signed(value))),
                    " and ",
                );
                format!("{syndrome} = {products} in {group}, so {places}.")
            }
            Stage::Correct => {
                let moves = joined(
                    trace
                        .error
                        .iter()
                        .map(|&(cell, _)| format!("Cell {} goes to {}. ", cell + 1, trace.decoded[cell])),
                    "",
                );
                match trace.outcome {
                    codes::Outcome::Failed if trace.error.is_empty() => {
                        "The decoder reports that it cannot correct this word.".into()
                    }
                    codes::Outcome::Failed => {
                        "Undoing that would leave the range of levels, so the decoder reports a failure."
                            .into()
                    }
                    _ if trace.decoded == trace.written => {
                        format!("{moves}This is the word that was written.")
                    }
                    _ => format!(
                        "{moves}This is a codeword, but not the one written. The decoder cannot tell: only the checksum shows it."
                    ),
                }
            }
        }
    }
}
