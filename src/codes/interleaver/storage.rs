//! Bytes stored in an interleaved array. The cells of one label form Reed–Solomon codewords, so a cluster no
//! larger than the strength costs each codeword at most one byte.
//!
//! The array has a square cross-section and grows along its first axis. It is coded in slabs, each a square
//! or cube except the last, but labelled as a whole, so a cluster may lie across two slabs.

use std::io::{BufRead, Read, Write};
use std::ops::Range;

use super::{Cell, Interleaver};
use crate::codes::frame::{Framer, Unframer};
use crate::codes::reed_solomon::{LONGEST, ReedSolomon};
use crate::codes::words::{self, WordReader};
use crate::codes::{Codec, Repairs, fill};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::grouped;

pub struct Storage {
    interleaver: Interleaver,
    code: ReedSolomon,
}

/// Some layers of the array: rows in 2D, pages in 3D.
#[derive(Clone, Copy)]
struct Slab {
    side: usize,
    first: u64,
    layers: usize,
}

/// A slab's cells, by their place in reading order, grouped into codewords.
struct Layout {
    cells: Vec<u32>,
    words: Vec<Range<usize>>,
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
        Ok(Self { interleaver, code: ReedSolomon::new(clusters as usize) })
    }

    fn layer_cells(&self, side: usize) -> usize {
        side.pow(self.interleaver.dimension() as u32 - 1)
    }

    /// The side at which a slab has a million cells, and a full codeword for each label.
    fn widest(&self) -> usize {
        let cells = (LONGEST * self.interleaver.degree() as usize).max(1 << 20);
        least(cells, |side| side.saturating_pow(self.interleaver.dimension() as u32) >= cells)
    }

    fn labels(&self, slab: Slab) -> impl Iterator<Item = usize> {
        // Labels repeat after `degree` layers, which keeps the coordinates small.
        let first = (slab.first % self.interleaver.degree()) as i64;
        let side = slab.side as i64;
        let depth = if self.interleaver.dimension() == 3 { side } else { 1 };
        (first..first + slab.layers as i64)
            .flat_map(move |x| (0..side).flat_map(move |y| (0..depth).map(move |z| -> Cell { [x, y, z] })))
            .map(|cell| self.interleaver.label(cell) as usize)
    }

    /// Each label's cells are cut into as few codewords as hold them, of nearly equal lengths.
    fn words(&self, slab: Slab) -> (Vec<usize>, Vec<Range<usize>>) {
        let mut counts = vec![0_usize; self.interleaver.degree() as usize];
        self.labels(slab).for_each(|label| counts[label] += 1);
        let (mut starts, mut words, mut start) = (Vec::new(), Vec::new(), 0);
        for count in counts {
            let parts = count.div_ceil(LONGEST);
            let cut = |part: usize| -> usize { start + (part as u64 * count as u64 / parts as u64) as usize };
            words.extend((0..parts).map(|part| cut(part)..cut(part + 1)));
            starts.push(start);
            start += count;
        }
        (starts, words)
    }

    fn capacity(&self, slab: Slab) -> usize {
        self.words(slab).1.iter().map(|word| word.len().saturating_sub(self.code.checks())).sum()
    }

    fn layout(&self, slab: Slab) -> Layout {
        let (mut next, words) = self.words(slab);
        let mut cells = vec![0; slab.layers * self.layer_cells(slab.side)];
        for (place, label) in self.labels(slab).enumerate() {
            cells[next[label]] = place as u32;
            next[label] += 1;
        }
        Layout { cells, words }
    }

    /// Data fills the cells that are not checks, in reading order.
    fn data_places(&self, layout: &Layout) -> impl Iterator<Item = usize> + use<> {
        let mut is_data = vec![true; layout.cells.len()];
        for word in &layout.words {
            let checks = layout.cells[word.clone()].iter().rev().take(self.code.checks());
            checks.for_each(|&place| is_data[place as usize] = false);
        }
        (0..is_data.len()).filter(move |&place| is_data[place])
    }

    fn write_slab(&self, slab: Slab, data: &[u8], out: &mut dyn Write) -> Result<()> {
        let layout = self.layout(slab);
        let mut array = vec![0; layout.cells.len()];
        self.data_places(&layout).zip(data).for_each(|(place, &byte)| array[place] = byte);
        layout.edit_words(&mut array, |word| self.code.complete(word));
        let mut line = Vec::new();
        for (number, row) in array.chunks(slab.side).enumerate() {
            if self.interleaver.dimension() == 3 && number % slab.side == 0 && (number > 0 || slab.first > 0)
            {
                out.write_all(b"\n")?;
            }
            words::write_line(row.iter().map(|&byte| byte.into()), &mut line, out)?;
        }
        Ok(())
    }

    fn read_slab(&self, slab: Slab, array: &mut [u8], repairs: &mut Repairs) -> Vec<u8> {
        let layout = self.layout(slab);
        layout.edit_words(array, |word| repairs.count(self.code.correct(word)));
        self.data_places(&layout).map(|place| array[place]).collect()
    }
}

impl Layout {
    fn edit_words(&self, array: &mut [u8], mut edit: impl FnMut(&mut [u8])) {
        let mut buffer = [0; LONGEST];
        for word in &self.words {
            let (places, bytes) = (&self.cells[word.clone()], &mut buffer[..word.len()]);
            bytes.iter_mut().zip(places).for_each(|(byte, &place)| *byte = array[place as usize]);
            edit(bytes);
            bytes.iter().zip(places).for_each(|(&byte, &place)| array[place as usize] = byte);
        }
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
                    return Err(reader.fault(&format!("the rows do not fill whole pages of {side} rows")));
                }
                let slab = Slab { side, first, layers: array.len() / layer };
                unframer.push(&self.read_slab(slab, &mut array, &mut repairs))?;
                first += side as u64;
                array.clear();
            }
        }
        repairs.confirmed(unframer.finish()?)
    }
}
