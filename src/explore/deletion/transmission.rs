//! The user's data through a channel that deletes bits, with the code and without.

use std::collections::VecDeque;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::{Journey, Loss, Page};
use crate::codes::channel::{Dice, bearable_chance};
use crate::codes::deletion::{Blocks, Design, runs};
use crate::codes::frame::is_intact;
use crate::error::Result;
use crate::explore::trial::Tally;
use crate::explore::{Task, written_rows};
use crate::progress::{Progress, Step};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Transmission {
    design: Design,
    pub data: Rc<ByteBuf>,
    loss: Loss,
    seed: u32,
    drops: Vec<(u64, usize)>,
    /// The block to trace. `None` is the first that loses a bit.
    block: Option<u64>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Arrival {
    pub tally: Tally,
    pub decoded: Rc<ByteBuf>,
    /// The plain bytes after the same deletions, filled up with zeros.
    pub uncoded: Rc<ByteBuf>,
    pub lost_bits: u64,
    /// The chance for each bit, under random deletions.
    pub rate: Option<f64>,
    pub block: u64,
    pub journey: Journey,
}

impl Transmission {
    pub fn new(page: &Page, data: Rc<ByteBuf>) -> Self {
        Self {
            design: page.design,
            data,
            loss: page.loss,
            seed: page.seed,
            drops: page.drops.clone(),
            block: page.block,
        }
    }

    /// The bits dropped by hand, with this one added or taken away.
    pub fn toggling(&self, drop: (u64, usize)) -> String {
        let drops = self
            .drops
            .iter()
            .copied()
            .filter(|&other| other != drop)
            .chain((!self.drops.contains(&drop)).then_some(drop));
        written_rows(drops.map(|(block, place)| [block + 1, place as u64 + 1]))
    }

    fn deletions(&self, block: u64, rate: Option<f64>, dice: &mut Dice) -> Vec<usize> {
        let bits = self.design.bits as usize;
        let mut places: Vec<usize> =
            rate.map_or(Vec::new(), |rate| (0..bits).filter(|_| dice.uniform() < rate).collect());
        while self.loss == Loss::Every && places.len() < self.design.corrects() as usize {
            places.push(dice.below(bits as u64) as usize);
            places.dedup();
        }
        places.extend(
            self.drops
                .iter()
                .filter(|&&(other, place)| other == block && place < bits)
                .map(|&(_, place)| place),
        );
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
        for (_, at) in (self.read..end).enumerate().filter(|(place, _)| deleted.binary_search(place).is_err())
        {
            self.bytes[(self.kept / 8) as usize] |=
                (self.data[(at / 8) as usize] >> (7 - at % 8) & 1) << (7 - self.kept % 8);
            self.kept += 1;
        }
        self.read = end;
    }
}

impl Task for Transmission {
    const NAME: &'static str = "deleting-channel";
    type Output = Arrival;

    fn is_quick(&self) -> bool {
        self.design.is_small() && self.data.len() <= 500
    }

    fn run(&self, progress: Progress) -> Result<Arrival> {
        let (design, blocks) = (self.design, Blocks::new(self.design)?);
        let (count, bits) = (blocks.blocks_for(self.data.len()), design.bits as usize);
        let suited = || {
            format!("{:.1e}", bearable_chance(count, bits, design.corrects() as usize)).parse().unwrap_or(0.0)
        };
        let rate = if let Loss::Random(rate) = self.loss { Some(rate.unwrap_or_else(suited)) } else { None };
        let mut plain = Plain { data: &self.data, bytes: vec![0; self.data.len()], read: 0, kept: 0 };
        let (mut dice, mut tally, mut pending, mut bytes) =
            (Dice::new(self.seed.into()), Tally::default(), VecDeque::new(), Vec::new());
        let (mut lost_bits, mut traced) =
            (0, (0, Journey { design, sent: Vec::new(), deleted: Vec::new(), decoded: None }));
        blocks.each(&self.data[..], |sent| {
            let block = tally.repairs.words;
            if block.is_multiple_of(256) {
                progress(Step::among("Sending block", block, 0..=count));
            }
            let deleted = self.deletions(block, rate, &mut dice);
            plain.send(bits, &deleted);
            let (outcome, decoded) = blocks.read(&runs::without(&sent, &deleted), &mut pending, &mut bytes);
            tally.count(outcome, !deleted.is_empty(), decoded.as_ref() != Some(&sent));
            let is_traced =
                self.block.map_or(block == 0 || (lost_bits == 0 && !deleted.is_empty()), |wanted| {
                    block == wanted.min(count - 1)
                });
            lost_bits += deleted.len() as u64;
            if is_traced {
                traced = (block, Journey { design, sent, deleted, decoded });
            }
            Ok(())
        })?;
        tally.recovered = tally.repairs.confirmed(is_intact(&bytes)).is_ok();
        bytes.truncate(self.data.len());
        Ok(Arrival {
            tally,
            decoded: Rc::new(bytes.into()),
            uncoded: Rc::new(plain.bytes.into()),
            lost_bits,
            rate,
            block: traced.0,
            journey: traced.1,
        })
    }
}
