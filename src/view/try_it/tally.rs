//! The count of what a trial did, and its verdict.

use serde::{Deserialize, Serialize};

use super::Summary;
use super::data::Arrival;
use crate::codes::{DecodeStatus, Repairs};
use crate::text::{counted, grouped};
use crate::view::{Block, Panel, Tone, Verdict};

/// How a trial went, for any kind of code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub repairs: Repairs,
    pub damaged: u64,
    /// Words that the decoder passed as right though they are not. Only the sender can tell.
    pub fooled: u64,
    /// Whether the decoder, from the words alone, announces the data as recovered.
    pub recovered: bool,
}

impl Tally {
    pub fn count(&mut self, outcome: DecodeStatus, is_damaged: bool, is_wrong: bool) {
        self.repairs.count(outcome);
        self.damaged += u64::from(is_damaged);
        self.fooled += u64::from(is_wrong && outcome != DecodeStatus::Failed);
    }

    pub fn summary(&self, uncoded: Arrival, coded: Arrival) -> Summary {
        Summary {
            verdict: self.verdict(coded.received.length),
            is_recovered: self.recovered,
            damaged: self.damaged,
            results: vec![uncoded, coded],
        }
    }

    fn verdict(&self, bytes: usize) -> Verdict {
        let bytes = counted(bytes, "byte");
        let lost = grouped(self.repairs.failed + self.fooled);
        let words = counted(self.repairs.words, "word");
        if self.recovered && self.damaged == 0 {
            Tone::Good.says(format!("Recovered: {bytes} came back undamaged."))
        } else if self.recovered {
            let repairs = counted(self.damaged, "repair");
            Tone::Good.says(format!("Recovered: {bytes} came back exactly ({repairs})."))
        } else if self.repairs.failed == 0 {
            Tone::Bad
                .says(format!("Not recovered: {lost} of {words} went wrong."))
                .known_by("caught by the checksum")
        } else {
            Tone::Bad.says(format!("Not recovered: {lost} of {words} could not be corrected."))
        }
    }

    /// The counts that the verdict leaves out.
    pub fn details(&self) -> Panel {
        Panel::new("tally", "All the words").with(Block::Measures(vec![
            ("Sent", grouped(self.repairs.words)),
            ("Damaged", grouped(self.damaged)),
            ("Reported as lost", grouped(self.repairs.failed)),
            ("Taken for another codeword", grouped(self.fooled)),
        ]))
    }
}
