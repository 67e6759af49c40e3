//! Bytes stored in an interleaved array. The cells of one label form Reed–Solomon codewords, so a
//! cluster no larger than the strength costs each codeword at most one byte.
//!
//! The array has a square cross-section and grows along its first axis. It is coded in slabs, each
//! a square or cube except the last, but labelled as a whole, so a cluster may lie across two
//! slabs.

use std::io::{BufRead, Read, Write};

use super::labels::Labels;
use super::{Interleaver, Layout};
use crate::codes::algebra::reed_solomon::LONGEST;
use crate::codes::framing::frame::{Framer, Unframer};
use crate::codes::framing::words::{WordReader, WordWriter};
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
///
/// Where they start does not matter. Labels are cosets, so a shift only renames them, and the same
/// cells form codewords.
#[derive(Clone, Copy)]
struct Slab {
    side: usize,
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

    fn labels(&self, slab: Slab) -> Labels {
        Labels::new(&self.interleaver, slab.side, slab.layers)
    }

    fn capacity(&self, slab: Slab) -> usize {
        Layout::capacities(&self.labels(slab), self.clusters).sum()
    }

    fn layout(&self, slab: Slab) -> Layout {
        Layout::new(self.labels(slab), self.clusters)
    }

    /// One slab of this side in which `bytes` bytes stand unbroken before the first check, if
    /// `most` cells allow it.
    pub fn unbroken(&self, side: usize, bytes: usize, most: usize) -> Option<Layout> {
        let full = bytes.div_ceil(self.layer_cells(side));
        let room = (most / self.layer_cells(side)).checked_sub(full)?;
        let slab = |more: usize| Slab { side, layers: full + more };
        let needed = self.labels(slab(0)).counts(bytes);
        let fits = |more: usize| -> bool {
            let capacities = Layout::capacities(&self.labels(slab(more)), self.clusters);
            capacities.zip(&needed).all(|(capacity, &needed)| capacity >= needed)
        };
        let more = least(room, fits);
        fits(more).then(|| self.layout(slab(more)))
    }

    fn write_slab(
        &self,
        layout: &Layout,
        data: &[u8],
        is_first: bool,
        out: &mut dyn Write,
    ) -> Result<()> {
        let mut array = Vec::with_capacity(layout.cells());
        layout.store(data.iter().copied(), |byte, _| array.push(byte));
        let side = layout.side();
        let mut writer = WordWriter::new(256);
        for (number, row) in array.chunks(side).enumerate() {
            let starts_later_page = number % side == 0 && (number > 0 || !is_first);
            if self.interleaver.dimension() > 2 && starts_later_page {
                out.write_all(b"\n")?;
            }
            out.write_all(writer.lines(row, side))?;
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
    /// The layout of the latest slab, which serves the next if it is as large.
    layout: Option<Layout>,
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
        let repairs = Repairs::default();
        Self { storage, layout: None, repairs, zeros: 0, data: Vec::new(), misfit: (0, 0) }
    }

    fn read(&mut self, slab: Slab, array: &[u8]) {
        self.layout.take_if(|layout| layout.cells() != array.len());
        let layout = self.layout.get_or_insert_with(|| self.storage.layout(slab));
        let failed = self.repairs.failed;
        let (data, changed) = layout.read(array, &mut self.repairs);
        self.zeros += self.data.len() as u64;
        self.data = data;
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
        let mut side = self.widest();
        let whole = self.layout(Slab { side, layers: side });
        let mut bytes = vec![0; whole.data_cells()];
        if bytes.is_empty() {
            return Err(Error::input("The checks for that many clusters leave no room for data."));
        }
        let mut is_first = true;
        let mut count = fill(&mut framed, &mut bytes)?;
        while count == bytes.len() {
            self.write_slab(&whole, &bytes, is_first, words)?;
            is_first = false;
            count = fill(&mut framed, &mut bytes)?;
        }
        if is_first {
            side = least(side, |side| self.capacity(Slab { side, layers: side }) >= count);
        }
        if count > 0 {
            let layers = least(side, |layers| self.capacity(Slab { side, layers }) >= count);
            self.write_slab(&self.layout(Slab { side, layers }), &bytes[..count], is_first, words)?;
        }
        Ok(words.flush()?)
    }

    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs> {
        let mut reader = WordReader::new(words, 0..=255)?;
        let mut unframer = Unframer::new(data);
        let storages = || [self].into_iter().chain(self.earlier.as_deref());
        let mut readings: Vec<Reading> = storages().map(Reading::new).collect();
        let mut row: Vec<i64> = Vec::new();
        if !reader.read(&mut row, None)? {
            return Repairs::default().confirmed(false);
        }
        let side = row.len();
        let widest = storages().map(Self::widest).max().unwrap_or_default();
        if side > widest {
            let cause = format!("a row of this array has at most {} bytes", grouped(widest));
            return Err(reader.fault(&cause));
        }
        let layer = self.layer_cells(side);
        let mut array: Vec<u8> = row.iter().map(|&byte| byte as u8).collect();
        array.resize(side * layer, 0);
        let mut cells = side + reader.read_lines(&mut array[side..], side)?;
        while cells > 0 {
            if !cells.is_multiple_of(layer) {
                return Err(reader.fault(&format!(
                    "the array is cut short: it grows by {} at a time",
                    counted(layer / side, "row")
                )));
            }
            for reading in &mut readings {
                reading.read(Slab { side, layers: cells / layer }, &array[..cells]);
            }
            cells = reader.read_lines(&mut array, side)?;
            // Zeros are codewords of every interleaver, so only other data tells them apart.
            let has_data = |reading: &Reading| reading.data.iter().any(|&byte| byte != 0);
            if cells == 0 || readings.iter().any(has_data) {
                readings.sort_by_key(|reading| reading.misfit);
                readings.truncate(1);
                readings[0].pass_on(&mut unframer)?;
            }
        }
        readings[0].repairs.confirmed(unframer.finish()?)
    }
}
