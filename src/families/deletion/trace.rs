//! One codeword as it is sent, received and decoded.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::codes::deletion::{Coset, DeletionParams, runs};
use crate::figure::bits::{self, Mark, Parting, Row};
use crate::figure::{Pixel, Scene};
use crate::text::joined;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DeletionTrace {
    pub params: DeletionParams,
    /// The weights and the residue of a weighted kind.
    pub coset: Option<Rc<Coset>>,
    pub sent: Vec<u8>,
    /// Places in rising order.
    pub deleted: Vec<usize>,
    /// `None` if the decoder reports a failure.
    pub decoded: Option<Vec<u8>>,
}

impl DeletionTrace {
    pub fn received(&self) -> Vec<u8> {
        let places = 0..self.sent.len();
        let kept = places.filter(|place| self.deleted.binary_search(place).is_err());
        kept.map(|place| self.sent[place]).collect()
    }

    pub fn is_recovered(&self) -> bool {
        self.decoded.as_ref() == Some(&self.sent)
    }

    /// What the deletions leave of each sent run. One that has vanished is 0.
    pub fn remaining_runs(&self) -> Vec<u32> {
        let mut end = 0;
        let lost_before = |place: usize| self.deleted.partition_point(|&other| other < place);
        let remaining = |length: u32| -> u32 {
            let start = end;
            end += length as usize;
            length - (lost_before(end) - lost_before(start)) as u32
        };
        runs::of(&self.sent).into_iter().map(remaining).collect()
    }

    /// The runs that lost a bit, counted from 0.
    pub fn damaged_runs(&self) -> Vec<usize> {
        let sent = runs::of(&self.sent);
        let remaining = self.remaining_runs();
        (0..sent.len()).filter(|&run| sent[run] != remaining[run]).collect()
    }

    pub fn has_lost_a_run(&self) -> bool {
        let remaining = self.remaining_runs();
        self.damaged_runs().into_iter().any(|run| remaining[run] == 0)
    }

    /// The places of the decoded word that the decoder filled. Each is at the end of its run.
    pub fn restored(&self) -> Vec<usize> {
        let decoded = self.decoded.as_deref().unwrap_or_default();
        let mut kept = self.received().into_iter().peekable();
        (0..decoded.len()).filter(|&place| kept.next_if_eq(&decoded[place]).is_none()).collect()
    }

    /// The deleted places, counted from 1, with this one added or taken away.
    pub fn toggling(&self, place: usize) -> String {
        let others = self.deleted.iter().copied().filter(|&other| other != place);
        let added = (!self.deleted.contains(&place)).then_some(place);
        joined(others.chain(added).map(|place| place + 1), ",")
    }

    fn sent_row(&self) -> Row<'_> {
        Row { name: "Sent", bits: &self.sent, marked: &self.deleted, mark: Mark::Deleted }
    }

    fn decoded_row<'a>(&'a self, restored: &'a [usize]) -> Row<'a> {
        let bits = self.decoded.as_deref().unwrap_or_default();
        Row { name: "Decoded", bits, marked: restored, mark: Mark::Restored }
    }

    /// The word as sent and as received. A pointer picks a [`crate::figure::bits::Bit`].
    pub fn picture(&self, size: Pixel) -> Scene {
        let bits = self.received();
        let received = Row { name: "Received", bits: &bits, marked: &[], mark: Mark::Deleted };
        bits::draw(size, &[self.sent_row(), received, self.decoded_row(&self.restored())])
    }

    pub fn frame(&self, size: Pixel, phase: Phase) -> Scene {
        let sent = self.sent_row();
        if self.decoded.is_none() || phase.decoded == 0.0 {
            let parting = Parting { fallen: phase.dropped, closed: phase.closed };
            return bits::parting(size, &sent, &sent, parting);
        }
        // The decoder does the same backwards: it opens a gap, and then fills it.
        let left = 2.0 * (1.0 - phase.decoded);
        let parting = Parting { fallen: left.min(1.0), closed: (left - 1.0).max(0.0) };
        bits::parting(size, &sent, &self.decoded_row(&self.restored()), parting)
    }
}

/// How far each step of a trace has come, from 0 to 1.
#[derive(Clone, Copy, PartialEq)]
pub struct Phase {
    /// The deleted bits fall out.
    pub dropped: f64,
    /// The others close up.
    pub closed: f64,
    /// The point leaves the hyperplane.
    pub departed: f64,
    pub decoded: f64,
}

impl Phase {
    pub const END: Self = Self { dropped: 1.0, closed: 1.0, departed: 1.0, decoded: 1.0 };
}
