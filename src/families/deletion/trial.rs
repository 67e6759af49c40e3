//! The user's data through a channel that deletes bits, with the code and without.

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::page::{DroppedBit, Loss, Page};
use super::plane::Plane;
use super::trace::DeletionTrace;
use crate::codes::channel::{SeededRng, max_error_probability};
use crate::codes::deletion::{BATCH_BYTES, Blocks, DeletionParams};
use crate::codes::framing::bits::{BitReader, BitWriter, STEP};
use crate::error::Result;
use crate::progress::{Progress, Step};
use crate::view::try_it::photo::SAMPLE_BYTES;
use crate::view::try_it::received::{FramedReceiver, Received, Receiver};
use crate::view::try_it::tally::Tally;
use crate::view::{Task, written_rows};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct DeletionTrial {
    params: DeletionParams,
    #[serde(skip)]
    pub data: Rc<ByteBuf>,
    loss: Loss,
    seed: u32,
    drops: Vec<DroppedBit>,
    /// The block to trace. `None` is the first that loses a bit.
    block: Option<u64>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct DeletionResult {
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

impl DeletionTrial {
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

    /// Leaves in `places` the bits that a block loses, in rising order.
    fn delete(&self, block: u64, rate: Option<f64>, rng: &mut SeededRng, places: &mut Vec<usize>) {
        let bits = self.params.bits as usize;
        places.clear();
        if let Some(rate) = rate {
            places.extend((0..bits).filter(|_| rng.uniform() < rate));
        }
        while self.loss == Loss::Every && places.len() < bits.min(self.params.corrects() as usize) {
            insert(places, rng.below(bits as u64) as usize);
        }
        for bit in self.drops.iter().filter(|bit| bit.block == block && bit.place < bits) {
            insert(places, bit.place);
        }
    }
}

fn insert(places: &mut Vec<usize>, place: usize) {
    if let Err(at) = places.binary_search(&place) {
        places.insert(at, place);
    }
}

/// The stretches of a block that its deletions leave.
fn stretches(bits: usize, deleted: &[usize]) -> impl Iterator<Item = Range<usize>> {
    let starts = [0].into_iter().chain(deleted.iter().map(|place| place + 1));
    starts.zip(deleted.iter().copied().chain([bits])).map(|(start, end)| start..end)
}

/// Plain data meets the deletions of the same stretch of the channel. Zeros follow it.
struct Plain<'a> {
    sent: BitReader<'a>,
    arrived: BitWriter,
    receiver: Receiver<'a>,
}

impl<'a> Plain<'a> {
    fn new(data: &'a [u8]) -> Self {
        let arrived = BitWriter::default();
        Self { sent: BitReader::new(data), arrived, receiver: Receiver::new(data) }
    }

    fn send(&mut self, bits: usize, deleted: &[usize]) {
        if self.receiver.awaited() == 0 {
            return;
        }
        for stretch in stretches(bits, deleted) {
            self.pass(stretch.len());
            self.sent.take(u32::from(stretch.end < bits));
        }
    }

    fn pass(&mut self, mut bits: usize) {
        while bits > 0 {
            let width = bits.min(STEP as usize) as u32;
            self.arrived.put(self.sent.take(width), width);
            bits -= width as usize;
        }
        if self.arrived.waiting() >= BATCH_BYTES {
            self.receiver.push(&self.arrived.take_bytes());
        }
    }

    fn finish(mut self) -> Received {
        while self.receiver.awaited() > 0 {
            self.pass(8 * BATCH_BYTES);
        }
        self.receiver.finish()
    }
}

impl Task for DeletionTrial {
    type Output = DeletionResult;

    fn attachment(&mut self) -> Option<&mut Rc<ByteBuf>> {
        Some(&mut self.data)
    }

    fn quick(&self) -> Option<Result<Self::Output>> {
        self.run_if(self.params.is_small() && self.data.len() <= 500)
    }

    fn brief(&self) -> Option<Result<Self::Output>> {
        self.run_if(self.params.is_small() && self.data.len() <= SAMPLE_BYTES)
    }

    fn run(&self, progress: Progress) -> Result<DeletionResult> {
        let params = self.params;
        let blocks = Blocks::new(self.params)?;
        let count = blocks.blocks_for(self.data.len());
        let bits = params.bits as usize;
        let rate = self.rate(count);
        let mut plain = Plain::new(&self.data);
        let mut rng = SeededRng::new(self.seed.into());
        let mut tally = Tally::default();
        let mut reader = blocks.reader();
        let mut receiver = FramedReceiver::new(&self.data);
        let mut deleted = Vec::new();
        let mut received = Vec::new();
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
            if reader.data.waiting() >= BATCH_BYTES {
                progress(Step::among("Sending block", block, 0..=count));
                receiver.push(&reader.data.take_bytes());
            }
            self.delete(block, rate, &mut rng, &mut deleted);
            plain.send(bits, &deleted);
            received.clear();
            for stretch in stretches(bits, &deleted) {
                received.extend_from_slice(&sent[stretch]);
            }
            let decoded = reader.read(&received);
            let is_wrong = decoded.codeword.as_deref() != Some(sent);
            tally.count(decoded.status, !deleted.is_empty(), is_wrong);
            let is_traced = match self.block {
                Some(wanted) => block == wanted.min(count - 1),
                None => block == 0 || (lost_bits == 0 && !deleted.is_empty()),
            };
            lost_bits += deleted.len() as u64;
            if is_traced {
                traced_block = block;
                trace.sent = sent.to_vec();
                trace.deleted = deleted.clone();
                trace.decoded = decoded.codeword.clone();
            }
            Ok(())
        })?;
        receiver.push(&reader.data.take_bytes());
        let (decoded, is_intact) = receiver.finish();
        tally.recovered = tally.repairs.confirmed(is_intact).is_ok();
        Ok(DeletionResult {
            tally,
            decoded,
            uncoded: plain.finish(),
            lost_bits,
            rate,
            block: traced_block,
            plane: Plane::of(&blocks.book, &trace),
            trace: Rc::new(trace),
        })
    }
}
