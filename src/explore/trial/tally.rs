//! The count of what a trip through a channel did, and its verdict.

use serde::{Deserialize, Serialize};

use crate::codes::{self, Repairs};
use crate::explore::{Tone, Verdict};
use crate::text::{counted, grouped};

/// How a trip went, for any kind of code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub repairs: Repairs,
    pub damaged: u64,
    /// Words that the decoder passed as right though they are not. Only the sender can count these.
    pub fooled: u64,
    /// Whether the decoder, from the words alone, announces the data as recovered.
    pub recovered: bool,
}

impl Tally {
    pub fn count(&mut self, outcome: codes::Outcome, is_damaged: bool, is_wrong: bool) {
        self.repairs.count(outcome);
        self.damaged += u64::from(is_damaged);
        self.fooled += u64::from(is_wrong && outcome != codes::Outcome::Failed);
    }

    pub fn verdict(&self, bytes: usize) -> Verdict {
        let (bytes, words) = (counted(bytes, "byte"), counted(self.repairs.words, "word"));
        match (self.recovered, self.damaged, self.repairs.failed) {
            (true, 0, _) => Tone::Good.says(format!("Recovered: {bytes} came back from {words}, none of them damaged.")),
            (true, damaged, _) => Tone::Good.says(format!("Recovered: {bytes} came back exactly, after damage to {} of {words}.", grouped(damaged))),
            (false, _, 0) => Tone::Bad.says(format!(
                "Not recovered: the decoder took {} of {words} for the wrong codeword without noticing, and the checksum caught it.",
                grouped(self.fooled)
            )),
            (false, _, failed) => Tone::Bad.says(format!(
                "Not recovered: {} of {words} could not be corrected{}.",
                grouped(failed),
                if self.fooled > 0 { format!(", and {} became the wrong codeword", grouped(self.fooled)) } else { String::new() }
            )),
        }
    }
}
