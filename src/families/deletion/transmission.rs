//! The user's data through a channel that deletes bits, with the code and without.

use std::collections::VecDeque;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::page::{DroppedBit, Loss, Page};
use super::plane::Plane;
use super::trace::DeletionTrace;
use crate::codes::channel::{SeededRng, max_error_probability};
use crate::codes::deletion::{Blocks, Decoded, DeletionParams, runs};
use crate::codes::frame::is_intact;
use crate::error::Result;
use crate::progress::{Progress, Step};
use crate::view::received::Received;
use crate::view::tally::Tally;
use crate::view::{Task, written_rows};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Transmission {
    params: DeletionParams,
    pub data: Rc<ByteBuf>,
    loss: Loss,
    seed: u32,
    drops: Vec<DroppedBit>,
    /// The block to trace. `None` is the first that loses a bit.
    block: Option<u64>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Reception {
    pub tally: Tally,
    pub decoded: Received,
    /// The plain bytes after the same deletions, filled up with zeros.
    pub uncoded: Received,
    pub lost_bits: u64,
    /// The chance for each bit, under random deletions.
    pub rate: Option<f64>,
    pub block: u64,
    pub trace: Rc<DeletionTrace>,
    pub plane: Option<Plane>,
}

impl Transmission {
    pub fn new(page: &Page, data: Rc<ByteBuf>) -> Self {
        Self {
            params: page.params,
            data,
            loss: page.loss,
            seed: page.seed,
            drops: page.drops.clone(),
            block: page.block,
        }
    }

    /// The bits dropped by hand, with this one added or taken away.
    pub fn toggling(&self, bit: DroppedBit) -> String {
        let others = self.drops.iter().copied().filter(|&other| other != bit);
        let drops = others.chain((!self.drops.contains(&bit)).then_some(bit));
        written_rows(drops.map(|bit| [bit.block + 1, bit.place as u64 + 1]))
    }

    /// The chance for each bit, under random deletions from so many blocks.
    fn rate(&self, blocks: u64) -> Option<f64> {
        let Loss::Random(rate) = self.loss else { return None };
        rate.or_else(|| {
            let bits = self.params.bits as usize;
            let most = max_error_probability(blocks, bits, self.params.corrects() as usize);
            format!("{most:.1e}").parse().ok()
        })
    }

    fn deletions(&self, block: u64, rate: Option<f64>, rng: &mut SeededRng) -> Vec<usize> {
        let bits = self.params.bits as usize;
        let mut places: Vec<usize> =
            rate.map_or(Vec::new(), |rate| (0..bits).filter(|_| rng.uniform() < rate).collect());
        while self.loss == Loss::Every && places.len() < bits.min(self.params.corrects() as usize) {
            places.push(rng.below(bits as u64) as usize);
            places.sort_unstable();
            places.dedup();
        }
        let by_hand = self.drops.iter().filter(|bit| bit.block == block && bit.place < bits);
        places.extend(by_hand.map(|bit| bit.place));
        places.sort_unstable();
        places.dedup();
        places
    }
}

/// Plain data meets the deletions of the same stretch of the channel.
struct Plain<'a> {
    data: &'a [u8],
    bytes: Vec<u8>,
    /// Bits read from the data, and bits that have arrived.
    read: u64,
    kept: u64,
}

impl Plain<'_> {
    fn send(&mut self, bits: usize, deleted: &[usize]) {
        let end = (8 * self.data.len() as u64).min(self.read + bits as u64);
        for (place, at) in (self.read..end).enumerate() {
            if deleted.binary_search(&place).is_err() {
                let bit = self.data[(at / 8) as usize] >> (7 - at % 8) & 1;
                self.bytes[(self.kept / 8) as usize] |= bit << (7 - self.kept % 8);
                self.kept += 1;
            }
        }
        self.read = end;
    }
}

impl Task for Transmission {
    type Output = Reception;

    fn quick(&self) -> Option<Result<Self::Output>> {
        self.run_if(self.params.is_small() && self.data.len() <= 500)
    }

    fn run(&self, progress: Progress) -> Result<Reception> {
        let params = self.params;
        let blocks = Blocks::new(self.params)?;
        let count = blocks.blocks_for(self.data.len());
        let bits = params.bits as usize;
        let rate = self.rate(count);
        let mut plain =
            Plain { data: &self.data, bytes: vec![0; self.data.len()], read: 0, kept: 0 };
        let mut rng = SeededRng::new(self.seed.into());
        let mut tally = Tally::default();
        let mut pending = VecDeque::new();
        let mut bytes = Vec::new();
        let mut lost_bits = 0;
        let mut traced_block = 0;
        let mut trace = DeletionTrace {
            params,
            coset: blocks.book.coset.clone(),
            sent: Vec::new(),
            deleted: Vec::new(),
            decoded: None,
        };
        blocks.each(&self.data[..], |sent| {
            let block = tally.repairs.words;
            if block.is_multiple_of(256) {
                progress(Step::among("Sending block", block, 0..=count));
            }
            let deleted = self.deletions(block, rate, &mut rng);
            plain.send(bits, &deleted);
            let Decoded { status: outcome, codeword: decoded } =
                blocks.read(&runs::without(&sent, &deleted), &mut pending, &mut bytes);
            tally.count(outcome, !deleted.is_empty(), decoded.as_ref() != Some(&sent));
            let is_traced = match self.block {
                Some(wanted) => block == wanted.min(count - 1),
                None => block == 0 || (lost_bits == 0 && !deleted.is_empty()),
            };
            lost_bits += deleted.len() as u64;
            if is_traced {
                traced_block = block;
                trace = DeletionTrace { params, coset: trace.coset.take(), sent, deleted, decoded };
            }
            Ok(())
        })?;
        tally.recovered = tally.repairs.confirmed(is_intact(&bytes)).is_ok();
        Ok(Reception {
            tally,
            decoded: Received::of(&self.data, &bytes),
            uncoded: Received::of(&self.data, &plain.bytes),
            lost_bits,
            rate,
            block: traced_block,
            plane: Plane::of(&blocks.book, &trace),
            trace: Rc::new(trace),
        })
    }
}
