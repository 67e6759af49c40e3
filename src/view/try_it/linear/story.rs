//! The decoding of the traced word as a motion, with one beat for each of the decoder's steps.

use super::run::LinearResult;
use crate::codes::DecodeStatus;
use crate::lattice::{CheckMatrix, Entry};
use crate::text::{counted, grouped, joined, signed};
use crate::view::key::DecoderStep;
use crate::view::parts::motion::{Beat, Moment, Motion};

impl DecoderStep {
    /// The moment at which its beat ends, which is what the still figures show.
    pub fn end(self) -> Moment {
        Moment { beat: self as usize, share: 1.0 }
    }
}

/// "cell 2 by +1 and cell 7 by −1", or only how many cells if they are more.
fn moves(error: &[Entry]) -> String {
    if error.len() > 2 {
        return counted(error.len(), "cell");
    }
    let one = |&(cell, change): &Entry| format!("cell {} by {}", cell + 1, signed(change));
    joined(error.iter().map(one), " and ")
}

impl LinearResult {
    pub(super) fn decoding_motion(&self, check: &CheckMatrix) -> Motion {
        let beat = |step: DecoderStep| Beat::new(step.name(), self.caption(check, step));
        Motion { beats: DecoderStep::ALL.map(beat).into() }
    }

    /// The whole story in one sentence.
    pub(super) fn readout(&self) -> String {
        let trace = self.trace();
        let word = grouped(self.word + 1);
        let ending = match trace.outcome {
            _ if trace.read == trace.written => return format!("Word {word} is undamaged."),
            DecodeStatus::Failed => "it cannot be decoded",
            _ if trace.decoded == trace.written => "the decoder pulls it home",
            _ => "it goes to the wrong home",
        };
        format!("Word {word}: noise moves {}, and {ending}.", moves(&self.slice.noise))
    }

    fn caption(&self, check: &CheckMatrix, step: DecoderStep) -> String {
        let trace = self.trace();
        let is_right = trace.decoded == trace.written;
        let is_clean = trace.outcome == DecodeStatus::Clean;
        let is_failed = trace.outcome == DecodeStatus::Failed;
        match step {
            DecoderStep::Write => format!(
                "Word {} is a codeword: the home point of one copy of the error shape.",
                grouped(self.word + 1)
            ),
            DecoderStep::Read if trace.read == trace.written => "No noise moves this word.".into(),
            DecoderStep::Read => {
                let place = if is_right { "within its copy" } else { "out of its copy" };
                format!("Noise moves {}, {place}.", moves(&self.slice.noise))
            }
            DecoderStep::Syndrome => format!(
                "The syndrome is {}, here and at every diamond.",
                check.group().name_of(check.syndrome(&trace.read))
            ),
            DecoderStep::Locate if is_clean => "A syndrome of zero means a codeword.".into(),
            DecoderStep::Locate if trace.error.is_empty() => {
                "No copy covers this point: no error in the shape has its syndrome.".into()
            }
            DecoderStep::Locate if is_right => {
                format!("In every copy, that syndrome means a move of {}.", moves(&trace.error))
            }
            DecoderStep::Locate => {
                format!("The decoder sees another copy, and a move of {}.", moves(&trace.error))
            }
            DecoderStep::Correct => match (is_failed, is_clean, is_right) {
                (true, ..) if trace.error.is_empty() => {
                    "This word cannot be decoded, and the decoder says so."
                }
                (true, ..) => "That home is outside the levels, so this word cannot be decoded.",
                (_, true, true) => "The point is at home already.",
                (_, true, false) => {
                    "The point stays at the wrong home, and the decoder cannot tell."
                }
                (.., true) => "The decoder pulls the point home, to the word that was written.",
                _ => "The decoder pulls it to the wrong home: a codeword, but not the one written.",
            }
            .into(),
        }
    }
}
