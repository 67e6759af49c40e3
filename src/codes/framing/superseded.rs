//! A link whose code has grown longer still reads the words that it wrote before.

use std::io::{self, BufRead, BufReader, Cursor, Read, Write};

use super::words::WordReader;
use crate::codes::lattice_code::LatticeCode;
use crate::codes::{Codec, Repairs};
use crate::error::Result;

/// Writes with the current code, and reads with the one whose length the first line has.
pub struct Lengthened {
    pub current: LatticeCode,
    pub earlier: LatticeCode,
}

/// Keeps what is read through it, so that it can be read again.
struct Recorder<'a> {
    input: &'a mut dyn BufRead,
    recorded: Vec<u8>,
}

impl Read for Recorder<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.recorded.extend_from_slice(&buffer[..count]);
        Ok(count)
    }
}

impl Codec for Lengthened {
    fn encode(&self, data: &mut dyn Read, words: &mut dyn Write) -> Result<()> {
        self.current.encode(data, words)
    }

    fn decode(&self, words: &mut dyn BufRead, data: &mut dyn Write) -> Result<Repairs> {
        let mut recorder = BufReader::new(Recorder { input: words, recorded: Vec::new() });
        let mut first = Vec::new();
        WordReader::new(&mut recorder, i64::MIN..=i64::MAX)?.read(&mut first, None)?;
        let code = if first.len() == self.earlier.length() { &self.earlier } else { &self.current };
        let Recorder { input, recorded } = recorder.into_inner();
        code.decode(&mut Cursor::new(recorded).chain(input), data)
    }
}
