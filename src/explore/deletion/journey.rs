//! One codeword as it is sent, received and decoded.

use serde::{Deserialize, Serialize};

use crate::codes::deletion::{Design, Kind, runs};
use crate::figure::bits::{self, Row};
use crate::figure::{Pixel, Scene};
use crate::text::{counted, joined, point};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Journey {
    pub design: Design,
    pub sent: Vec<u8>,
    pub deleted: Vec<usize>,
    /// `None` if the decoder reports a failure.
    pub decoded: Option<Vec<u8>>,
}

impl Journey {
    pub fn received(&self) -> Vec<u8> {
        runs::without(&self.sent, &self.deleted)
    }

    /// The target of a sent bit is `[its place, 0, 0]`.
    pub fn picture(&self, size: Pixel) -> Scene {
        let received = self.received();
        let restored = |word: &Vec<u8>| -> Vec<usize> {
            let mut kept = received.iter().peekable();
            (0..word.len()).filter(|&place| kept.next_if_eq(&&word[place]).is_none()).collect()
        };
        let rows = [
            Row { name: "Sent", bits: &self.sent, struck: &self.deleted, added: &[] },
            Row { name: "Received", bits: &received, struck: &[], added: &[] },
            Row {
                name: "Decoded",
                bits: self.decoded.as_deref().unwrap_or_default(),
                struck: &[],
                added: &self.decoded.as_ref().map(restored).unwrap_or_default(),
            },
        ];
        bits::draw(size, &rows)
    }

    /// The deleted places, counted from 1, with this one added or taken away.
    pub fn toggling(&self, place: usize) -> String {
        let others = self.deleted.iter().copied().filter(|&other| other != place);
        joined(others.chain((!self.deleted.contains(&place)).then_some(place)).map(|place| place + 1), ",")
    }

    /// What the decoder does, with its numbers.
    pub fn explain(&self) -> String {
        let (design, received) = (self.design, self.received());
        let (runs, lost) = (runs::of(&received), self.sent.len() - received.len());
        let ending = match &self.decoded {
            Some(word) if *word == self.sent => "That is the word that was sent.",
            Some(_) => "That is a codeword, but not the one sent.",
            None => "It reports a failure.",
        };
        let mended = self.decoded.as_deref().map(runs::of).unwrap_or_default();
        let short: Vec<usize> =
            (0..runs.len().min(mended.len())).filter(|&at| runs[at] != mended[at]).map(|at| at + 1).collect();
        let reason = match design.kind {
            _ if lost == 0 => return "Click a bit in the top row to delete it.".into(),
            Kind::Vt if lost == 1 => {
                let (sum, ones) = (
                    received.iter().zip(1..).map(|(&bit, place)| u32::from(bit) * place).sum::<u32>(),
                    received.iter().filter(|&&bit| bit == 1).count() as u32,
                );
                let lack = (design.bits + 1 - sum % (design.bits + 1)) % (design.bits + 1);
                let rule = if lack <= ones {
                    format!("a 0 goes back with {} after it", counted(lack, "one"))
                } else {
                    format!("a 1 goes back with {} before it", counted(lack - ones - 1, "zero"))
                };
                format!(
                    "The places of the {} sum to {sum}, which is {lack} short of a multiple of {}. So {rule}.",
                    counted(ones, "one"),
                    design.bits + 1
                )
            }
            kind if kind != Kind::Vt && (runs.len() != design.runs() as usize || runs.contains(&0)) => {
                format!(
                    "A run has vanished, so the word is no longer a point of {} dimensions.",
                    design.runs()
                )
            }
            _ if lost > design.corrects() as usize => format!(
                "The word is {} short, and this code promises to correct {}.",
                counted(lost, "bit"),
                design.corrects()
            ),
            kind => {
                let sum = format!(
                    "The runs{} sum to {}, not {}.",
                    if runs.len() <= 12 { format!(" {}", point(&runs)) } else { String::new() },
                    received.len(),
                    design.bits
                );
                let which = joined(short.iter().map(|run| format!("run {run}")), " and ");
                match kind {
                    Kind::Klemm if !design.hat => {
                        format!("{sum} The parity of {which} differs from the rest, so it gets a bit back.")
                    }
                    Kind::Checksum => format!(
                        "{sum} The checksum is {} short of a multiple of {}, so {which} gets a bit back.",
                        short.first().map_or(0, |run| run - 1),
                        design.length
                    ),
                    _ => format!("{sum} Only lengthening {which} leads back to the lattice."),
                }
            }
        };
        format!("{reason} {ending}")
    }
}
