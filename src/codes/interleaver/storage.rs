//! Bytes stored in an interleaved array. The cells of one label form Reed–Solomon codewords, so a
//! cluster no larger than the strength costs each codeword at most one byte.
//!
//! The array has a square cross-section and grows along its first axis. It is coded in slabs, each
//! a square or cube except the last, but labelled as a whole, so a cluster may lie across two
//! slabs.

use std::io::{BufRead, Read, Write};

use super::{Interleaver, Layout, Point};
use crate::codes::frame::{Framer, Unframer};
use crate::codes::reed_solomon::LONGEST;
use crate::codes::words::{self, WordReader};
use crate::codes::{Codec, Repairs, fill};
use crate::error::{Error, Result};
use crate::text::{counted, grouped};

/// The greatest degree of an interleaver that stores data.
const STORING_DEGREE: u64 = 65_536;

/// An interleaver with a Reed–Solomon code on each label, as a codec.
pub struct Storage {
    interleaver: Interleaver,
    clusters: usize,
    /// What the same link wrote before it had a better interleaver.
    earlier: Option<Box<Storage>>,
}

/// Some layers of the array: rows in 2D, pages in 3D, stacks in 4D.
#[derive(Clone, Copy)]
struct Slab {
    side: usize,
    /// The number of its first layer.
    first: u64,
    layers: usize,
}

impl Storage {
    /// Storage that corrects any `clusters` clusters, each up to the interleaver's strength in
    /// size.
    pub fn new(interleaver: Interleaver, clusters: u32) -> Result<Self> {
        if interleaver.degree() > STORING_DEGREE {
            return Err(Error::limit(format!(
                "The degree {} is past the limit of {} for storing data. Use a smaller t.",
                grouped(interleaver.degree()),
                grouped(STORING_DEGREE)
            )));
        }
        Ok(Self { interleaver, clusters: clusters as usize, earlier: None })
    }

    /// Lets `decode` recognise the arrays of an interleaver of the same dimension too.
    pub fn also_reading(self, earlier: Interleaver) -> Self {
        // One that is past the limit never wrote anything.
        let earlier = Self::new(earlier, self.clusters as u32).ok().map(Box::new);
        Self { earlier, ..self }
    }

    fn layer_cells(&self, side: usize) -> usize {
        side.pow(self.interleaver.dimension() as u32 - 1)
    }

    /// The side at which a slab has a million cells, and a full codeword for each label.
    fn widest(&self) -> usize {
        let cells = (LONGEST * self.interleaver.degree() as usize).max(1 << 20);
        least(cells, |side| side.saturating_pow(self.interleaver.dimension() as u32) >= cells)
    }

    /// The labels of a slab's cells, in reading order.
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

    /// One slab of this side in which `bytes` bytes stand unbroken before the first check, if
    /// `most` cells allow it.
    pub fn unbroken(&self, side: usize, bytes: usize, most: usize) -> Option<Layout> {
        let most = most / self.layer_cells(side);
        let layout = |layers: usize| -> Layout { self.layout(Slab { side, first: 0, layers }) };
        let fits =
            |layout: &Layout| layout.check_places().iter().all(|&place| place as usize >= bytes);
        let full = bytes.div_ceil(self.layer_cells(side));
        let more = least(most.checked_sub(full)?, |more| fits(&layout(full + more)));
        Some(layout(full + more)).filter(fits)
    }

    fn write_slab(&self, slab: Slab, data: &[u8], out: &mut dyn Write) -> Result<()> {
        let mut line = Vec::new();
        for (number, row) in self.layout(slab).store(data).chunks(slab.side).enumerate() {
            let starts_later_page = number % slab.side == 0 && (number > 0 || slab.first > 0);
            if self.interleaver.dimension() > 2 && starts_later_page {
                out.write_all(b"\n")?;
            }
            words::write_line(row.iter().map(|&byte| byte.into()), &mut line, out)?;
        }
        Ok(())
    }
}

/// A number up to `most` that is `enough` while the one before it is not. `most` is known to be
/// enough.
fn least(most: usize, enough: impl Fn(usize) -> bool) -> usize {
    let mut low = 0;
    let mut high = 1;
    while high < most && !enough(high) {
        low = high;
        high = most.min(2 * high);
    }
    while low + 1 < high {
        let middle = low.midpoint(high);
        if enough(middle) { high = middle } else { low = middle }
    }
    high
}

/// The array as one interleaver reads it.
struct Reading<'a> {
    storage: &'a Storage,
    repairs: Repairs,
    /// The bytes of earlier slabs that are not yet passed on. They are all zero.
    zeros: u64,
    /// The data of the latest slab.
    data: Vec<u8>,
    /// How ill that slab fits: its words that cannot be corrected, and then its corrected cells.
    misfit: (u64, usize),
}

impl<'a> Reading<'a> {
    fn new(storage: &'a Storage) -> Self {
        Self { storage, repairs: Repairs::default(), zeros: 0, data: Vec::new(), misfit: (0, 0) }
    }

    fn read(&mut self, slab: Slab, array: &[u8]) {
        let failed = self.repairs.failed;
        let mut corrected = array.to_vec();
        self.zeros += self.data.len() as u64;
        self.data = self.storage.layout(slab).read(&mut corrected, &mut self.repairs);
        let changed = array.iter().zip(&corrected).filter(|(read, right)| read != right).count();
        self.misfit = (self.repairs.failed - failed, changed);
    }

    fn pass_on(&mut self, unframer: &mut Unframer<impl Write>) -> Result<()> {
        unframer.push_zeros(std::mem::take(&mut self.zeros));
        Ok(unframer.push(&std::mem::take(&mut self.data))?)
    }
}

impl Codec for Storage {
    fn encode(&self, data: &mut dyn Read, words: &mut dyn Write) -> Result<()> {
        let mut framed = Framer::new(data);
        let mut slab = Slab { side: self.widest(), first: 0, layers: self.widest() };
        loop {
            let mut bytes = vec![0; self.capacity(slab)];
            if bytes.is_empty() {
                return Err(Error::input(
                    "The checks for that many clusters leave no room for data.",
                ));
            }
            let count = fill(&mut framed, &mut bytes)?;
            if count < bytes.len() {
                if slab.first == 0 {
                    slab.side = least(slab.side, |side| {
                        self.capacity(Slab { side, first: 0, layers: side }) >= count
                    });
                }
                slab.layers =
                    least(slab.side, |layers| self.capacity(Slab { layers, ..slab }) >= count);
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
        let storages = || [self].into_iter().chain(self.earlier.as_deref());
        let mut readings: Vec<Reading> = storages().map(Reading::new).collect();
        let mut row: Vec<i64> = Vec::new();
        let mut array: Vec<u8> = Vec::new();
        let mut more = reader.read(&mut row, None)?;
        let side = row.len();
        let widest = storages().map(Self::widest).max().unwrap_or_default();
        if side > widest {
            let cause = format!("a row of this array has at most {} bytes", grouped(widest));
            return Err(reader.fault(&cause));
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
                for reading in &mut readings {
                    reading.read(slab, &array);
                }
                // Zeros are codewords of every interleaver, so only other data tells them apart.
                let has_data = |reading: &Reading| reading.data.iter().any(|&byte| byte != 0);
                if !more || readings.iter().any(has_data) {
                    readings.sort_by_key(|reading| reading.misfit);
                    readings.truncate(1);
                    readings[0].pass_on(&mut unframer)?;
                }
                first += side as u64;
                array.clear();
            }
        }
        readings[0].repairs.confirmed(unframer.finish()?)
    }
}
