//! Bytes stored in an interleaved array. The cells of one label form Reed–Solomon codewords, so a cluster no
//! larger than the strength costs each codeword at most one byte.
//!
//! The array has a square cross-section and grows along its first axis. It is coded in slabs, each a square
//! or cube except the last, but labelled as a whole, so a cluster may lie across two slabs.

use std::io::{BufRead, Read, Write};

use super::{Interleaver, Layout, Point};
use crate::codes::frame::{Framer, Unframer};
use crate::codes::reed_solomon::LONGEST;
use crate::codes::words::{self, WordReader};
use crate::codes::{Codec, Repairs, fill};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{counted, grouped};

pub struct Storage {
    interleaver: Interleaver,
    clusters: usize,
}

/// Some layers of the array: rows in 2D, pages in 3D, stacks in 4D.
#[derive(Clone, Copy)]
struct Slab {
    side: usize,
    first: u64,
    layers: usize,
}

impl Storage {
    /// Storage that corrects any `clusters` clusters, each up to the interleaver's strength in size.
    pub fn new(interleaver: Interleaver, clusters: u32) -> Result<Self> {
        if interleaver.degree() > limits::STORING_DEGREE {
            return Err(Error::limit(format!(
                "The degree {} is past the limit of {} for storing data. Use a smaller t.",
                grouped(interleaver.degree()),
                grouped(limits::STORING_DEGREE)
            )));
        }
        Ok(Self { interleaver, clusters: clusters as usize })
    }

    fn layer_cells(&self, side: usize) -> usize {
        side.pow(self.interleaver.dimension() as u32 - 1)
    }

    /// The side at which a slab has a million cells, and a full codeword for each label.
    fn widest(&self) -> usize {
        let cells = (LONGEST * self.interleaver.degree() as usize).max(1 << 20);
        least(cells, |side| side.saturating_pow(self.interleaver.dimension() as u32) >= cells)
    }

    fn labels(&self, slab: Slab) -> impl Iterator<Item = usize> + Clone {
        // Labels repeat after `degree` layers, which keeps the coordinates small.
        let mut point: Point = [(slab.first % self.interleaver.degree()) as i64, 0, 0, 0];
        let last = self.interleaver.dimension() - 1;
        (0..slab.layers * self.layer_cells(slab.side)).map(move |_| {
            let label = self.interleaver.label_at(point) as usize;
            let mut axis = last;
            while axis > 0 && point[axis] + 1 == slab.side as i64 {
                point[axis] = 0;
                axis -= 1;
            }
            point[axis] += 1;
            label
        })
    }

    fn capacity(&self, slab: Slab) -> usize {
        Layout::capacity(self.labels(slab), self.interleaver.degree() as usize, self.clusters)
    }

    fn layout(&self, slab: Slab) -> Layout {
        Layout::new(self.labels(slab), self.interleaver.degree() as usize, self.clusters)
    }

    /// One slab of this side in which `bytes` bytes stand unbroken before the first check, if `most` cells allow it.
    pub fn unbroken(&self, side: usize, bytes: usize, most: usize) -> Option<Layout> {
        let most = most / self.layer_cells(side);
        let layout = |layers: usize| -> Layout { self.layout(Slab { side, first: 0, layers }) };
        let fits = |layout: &Layout| layout.check_places().iter().all(|&place| place as usize >= bytes);
        let full = bytes.div_ceil(self.layer_cells(side));
        let more = least(most.checked_sub(full)?, |more| fits(&layout(full + more)));
        Some(layout(full + more)).filter(fits)
    }

    fn write_slab(&self, slab: Slab, data: &[u8], out: &mut dyn Write) -> Result<()> {
        let mut line = Vec::new();
        for (number, row) in self.layout(slab).store(data).chunks(slab.side).enumerate() {
            if self.interleaver.dimension() > 2 && number % slab.side == 0 && (number > 0 || slab.first > 0) {
                out.write_all(b"\n")?;
            }
            words::write_line(row.iter().map(|&byte| byte.into()), &mut line, out)?;
        }
        Ok(())
    }
}

/// A number up to `most` that is `enough` while the one before it is not. `most` is known to be enough.
fn least(most: usize, enough: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, 1);
    while high < most && !enough(high) {
        (low, high) = (high, most.min(2 * high));
    }
    while low + 1 < high {
        let middle = low.midpoint(high);
        if enough(middle) { high = middle } else { low = middle }
    }
    high
}

impl Codec for Storage {
    fn encode(&self, data: &mut dyn Read, words: &mut dyn Write) -> Result<()> {
        let mut framed = Framer::new(data);
        let mut slab = Slab { side: self.widest(), first: 0, layers: self.widest() };
        loop {
            let mut bytes = vec![0; self.capacity(slab)];
            if bytes.is_empty() {
                return Err(Error::input("The checks for that many clusters leave no room for data."));
            }
            let count = fill(&mut framed, &mut bytes)?;
            if count < bytes.len() {
                if slab.first == 0 {
                    slab.side = least(slab.side, |side| {
                        self.capacity(Slab { side, first: 0, layers: side }) >= count
                    });
                }
                slab.layers = least(slab.side, |layers| self.capacity(Slab { layers, ..slab }) >= count);
                if count > 0 {
                    self.write_slab(slab, &bytes[..count], words)?;
                }
                return Ok(words.flush()?);
            }
            self.write_slab(slab, &bytes, words)?;
            slab.first += slab.layers as u64;
        }
    }

    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs> {
        let mut reader = WordReader::new(words, 0..=255)?;
        let mut unframer = Unframer::new(data);
        let mut repairs = Repairs::default();
        let (mut row, mut array): (Vec<i64>, Vec<u8>) = (Vec::new(), Vec::new());
        let mut more = reader.read(&mut row, None)?;
        let side = row.len();
        if side > self.widest() {
            return Err(
                reader.fault(&format!("a row of this array has at most {} bytes", grouped(self.widest())))
            );
        }
        let layer = self.layer_cells(side);
        let mut first = 0;
        while more {
            array.extend(row.iter().map(|&byte| byte as u8));
            more = reader.read(&mut row, Some(side))?;
            if array.len() == side * layer || !more {
                if !array.len().is_multiple_of(layer) {
                    return Err(reader.fault(&format!(
                        "the array is cut short: it grows by {} at a time",
                        counted(layer / side, "row")
                    )));
                }
                let slab = Slab { side, first, layers: array.len() / layer };
                unframer.push(&self.layout(slab).read(&mut array, &mut repairs))?;
                first += side as u64;
                array.clear();
            }
        }
        repairs.confirmed(unframer.finish()?)
    }
}
