//! The frame that travels inside the protected data: the bytes, their length, their CRC-32 and an
//! end mark.
//!
//! It comes last so that an encoder can stream, and any number of zeros may follow it.

use std::io::{self, Cursor, Read, Write};

use crc32fast::Hasher;

/// Eight bytes of length, four of checksum, and the end mark.
const TRAILER: usize = 13;
/// Never zero, so that it can be found before the padding. It is also the version of the format.
const END_MARK: u8 = 1;

/// The length and the checksum of the data so far.
#[derive(Default)]
struct Summary {
    length: u64,
    checksum: Hasher,
}

impl Summary {
    fn add(&mut self, bytes: &[u8]) {
        self.length += bytes.len() as u64;
        self.checksum.update(bytes);
    }

    fn trailer(&self) -> Vec<u8> {
        [
            &self.length.to_le_bytes()[..],
            &self.checksum.clone().finalize().to_le_bytes(),
            &[END_MARK],
        ]
        .concat()
    }
}

/// The size of `length` bytes with their frame.
pub fn framed_size(length: usize) -> usize {
    length + TRAILER
}

/// What follows these bytes in their frame.
pub fn trailer(data: &[u8]) -> Vec<u8> {
    let mut summary = Summary::default();
    summary.add(data);
    summary.trailer()
}

/// Whether bytes that are all at hand are some data, its trailer, and zeros.
#[cfg(test)]
pub fn is_intact(framed: &[u8]) -> bool {
    let mut unframer = Unframer::new(io::sink());
    framed
        .chunks(1 << 16)
        .try_for_each(|bytes| unframer.push(bytes))
        .and_then(|()| unframer.finish())
        .unwrap_or(false)
}

/// Reads the data and then its trailer.
pub struct Framer<R> {
    data: R,
    summary: Summary,
    trailer: Option<Cursor<Vec<u8>>>,
}

impl<R: Read> Framer<R> {
    pub fn new(data: R) -> Self {
        Self { data, summary: Summary::default(), trailer: None }
    }
}

impl<R: Read> Read for Framer<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.trailer.is_none() {
            let count = self.data.read(buffer)?;
            self.summary.add(&buffer[..count]);
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
        }
        self.trailer.get_or_insert_with(|| Cursor::new(self.summary.trailer())).read(buffer)
    }
}

/// Passes data on, holding back whatever could still turn out to be the trailer and the padding.
pub struct Unframer<W> {
    data: W,
    summary: Summary,
    /// The latest bytes, up to the last that was not zero.
    held: Vec<u8>,
    /// How many zeros have come since.
    zeros: u64,
}

impl<W: Write> Unframer<W> {
    const CHUNK: usize = 1 << 14;

    pub fn new(data: W) -> Self {
        Self { data, summary: Summary::default(), held: Vec::new(), zeros: 0 }
    }

    /// Takes the next decoded bytes.
    pub fn push(&mut self, bytes: &[u8]) -> io::Result<()> {
        let end = bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
        if end > 0 {
            while self.zeros > 0 {
                let run = self.zeros.min(Self::CHUNK as u64);
                self.zeros -= run;
                self.held.resize(self.held.len() + run as usize, 0);
                self.release(Self::CHUNK)?;
            }
            self.held.extend_from_slice(&bytes[..end]);
            self.release(Self::CHUNK)?;
        }
        self.zeros += (bytes.len() - end) as u64;
        Ok(())
    }

    /// Takes so many bytes that are all zero.
    pub fn push_zeros(&mut self, count: u64) {
        self.zeros += count;
    }

    /// Writes all but a trailer's worth, if that is at least `least` bytes.
    fn release(&mut self, least: usize) -> io::Result<()> {
        let count = self.held.len().saturating_sub(TRAILER);
        if count >= least {
            self.summary.add(&self.held[..count]);
            self.data.write_all(&self.held[..count])?;
            self.held.drain(..count);
        }
        Ok(())
    }

    /// Whether the trailer fits the data.
    pub fn finish(mut self) -> io::Result<bool> {
        self.release(0)?;
        self.data.flush()?;
        Ok(self.held == self.summary.trailer())
    }
}
