//! Reads the `words` format.
//!
//! People edit it to add damage, so the reader takes what editors, shells and spreadsheets save.

use std::borrow::Cow;
use std::io::{self, BufRead, Cursor, Read};
use std::ops::RangeInclusive;

use super::Level;
use super::scan::{LOOKAHEAD, leading_bits, scan};
use crate::codes::fill;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{counted, grouped, is_digits, number, quoted, whole_number};

const LINE_FEED: u16 = 0x0a;
const CARRIAGE_RETURN: u16 = 0x0d;

/// The fields of a line, without quotes or a comment. A comma separates two of them, unless every
/// number has one, as in `4,00;7,00`, and `width` does not say otherwise.
///
/// They come one at a time, since a line may have millions.
fn fields(line: &str, width: Option<usize>) -> impl Iterator<Item = Cow<'_, str>> {
    let line = line.split('#').next().unwrap_or_default();
    // A spreadsheet's own lines and marks: one that names the separator, and those that keep a
    // cell as text.
    let line = if line.starts_with("sep=") { "" } else { line };
    let is_gap = |letter: char| letter.is_whitespace() || ";\"'=".contains(letter);
    let cells = line.split(is_gap).map(|cell| cell.trim_matches(',')).filter(|own| !own.is_empty());
    let plain = |field: &str| field.replace('−', "-");
    let has_decimal_comma =
        |cell: &str| cell.contains(',') && whole_number(&plain(cell).replacen(',', ".", 1)).is_ok();
    let is_as_wide = |count: usize| width.map_or(count > 1, |width| width == count);
    let is_decimal = cells.clone().all(has_decimal_comma) && is_as_wide(cells.clone().count());
    let fields = cells.flat_map(move |cell| cell.split(move |letter| letter == ',' && !is_decimal));
    fields.filter(|field| !field.is_empty()).map(move |field| {
        if is_digits(field) { field.into() } else { plain(field).replace(',', ".").into() }
    })
}

/// The bytes before the first end of a line. Whole chunks are passed over with vector instructions.
fn line_length(text: &[u8]) -> usize {
    let is_end = |&byte: &u8| byte == b'\n' || byte == b'\r';
    let has_end = |chunk: &[u8; 32]| chunk.iter().fold(false, |found, byte| found | is_end(byte));
    let passed = 32 * text.as_chunks().0.iter().take_while(|chunk| !has_end(chunk)).count();
    text[passed..].iter().position(is_end).map_or(text.len(), |at| passed + at)
}

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

/// Reads the format a line at a time, in UTF-8 or UTF-16.
pub struct WordReader<'a> {
    input: io::Chain<Cursor<Vec<u8>>, &'a mut dyn BufRead>,
    encoding: Encoding,
    /// The levels that a cell can show.
    levels: RangeInclusive<i64>,
    line: Vec<u8>,
    line_number: u64,
    /// Whether the last character was a carriage return, so that a line feed ends no new line.
    after_return: bool,
}

impl<'a> WordReader<'a> {
    pub fn new(mut input: &'a mut dyn BufRead, levels: RangeInclusive<i64>) -> Result<Self> {
        let mut start = [0; 3];
        let count = fill(&mut input, &mut start)?;
        let (encoding, mark) = match start[..count] {
            [0xef, 0xbb, 0xbf] => (Encoding::Utf8, 3),
            [0xff, 0xfe, ..] => (Encoding::Utf16(u16::from_le_bytes), 2),
            [0xfe, 0xff, ..] => (Encoding::Utf16(u16::from_be_bytes), 2),
            [1..=127, 0, ..] => (Encoding::Utf16(u16::from_le_bytes), 0),
            [0, 1..=127, ..] => (Encoding::Utf16(u16::from_be_bytes), 0),
            _ => (Encoding::Utf8, 0),
        };
        let input = Cursor::new(start[mark..count].to_vec()).chain(input);
        Ok(Self { input, encoding, levels, line: Vec::new(), line_number: 0, after_return: false })
    }

    /// Reads the next line that has levels, or returns false at the end. It must have `width` of
    /// them.
    pub fn read(&mut self, word: &mut Vec<i64>, width: Option<usize>) -> Result<bool> {
        word.clear();
        while word.is_empty() {
            if !self.read_line()? {
                return Ok(false);
            }
            if width.is_some_and(|width| self.scan_line(word, width)) {
                break;
            }
            word.clear();
            for field in fields(&String::from_utf8_lossy(&self.line), width) {
                word.push(self.level(&field)?);
            }
        }
        match width {
            Some(width) if width != word.len() => Err(self.fault(&format!(
                "it has {}, where {} are expected",
                counted(word.len(), "level"),
                grouped(width)
            ))),
            _ => Ok(true),
        }
    }

    /// Reads lines of `width` levels until `cells` is full or the input ends, and returns how many
    /// cells it read. `cells` has room for a whole number of lines.
    pub fn read_lines<L: Level>(&mut self, cells: &mut [L], width: usize) -> Result<usize> {
        let mut count = 0;
        let mut word = Vec::new();
        loop {
            count += self.scan_buffer(&mut cells[count..], width)?;
            if count == cells.len() || !self.read(&mut word, Some(width))? {
                return Ok(count);
            }
            for (cell, &level) in cells[count..].iter_mut().zip(&word) {
                *cell = L::of(level);
            }
            count += width;
        }
    }

    /// Takes the usual lines that are waiting in the input's buffer, and returns their cells.
    fn scan_buffer<L: Level>(&mut self, cells: &mut [L], width: usize) -> io::Result<usize> {
        if cells.is_empty() || matches!(self.encoding, Encoding::Utf16(_)) {
            return Ok(0);
        }
        let buffer = self.input.fill_buf()?;
        let feed = usize::from(self.after_return && buffer.starts_with(b"\n"));
        let text = &buffer[feed..buffer.len().min(limits::WORDS_LINE)];
        let scanned = scan(text, &self.levels, width, cells);
        if scanned.cells > 0 {
            self.input.consume(feed + scanned.bytes);
            self.line_number += (scanned.cells / width) as u64;
            self.after_return = false;
        }
        Ok(scanned.cells)
    }

    /// Reads the next line that has bits, or returns false at the end. Spaces between them do not
    /// matter.
    pub fn read_bits(&mut self, bits: &mut Vec<u8>) -> Result<bool> {
        bits.clear();
        self.scan_bits(bits)?;
        while bits.is_empty() {
            if !self.read_line()? {
                return Ok(false);
            }
            for field in fields(&String::from_utf8_lossy(&self.line), None) {
                self.push_bits(&field, bits)?;
            }
        }
        Ok(true)
    }

    /// Takes a line of nothing but bits, if one is waiting in the input's buffer.
    fn scan_bits(&mut self, bits: &mut Vec<u8>) -> io::Result<()> {
        if self.after_return || matches!(self.encoding, Encoding::Utf16(_)) {
            return Ok(());
        }
        let buffer = self.input.fill_buf()?;
        let length = leading_bits(&buffer[..buffer.len().min(limits::WORDS_LINE)]);
        let ending = match buffer[length..] {
            [b'\n', ..] => 1,
            [b'\r', b'\n', ..] => 2,
            _ => return Ok(()),
        };
        bits.extend(buffer[..length].iter().map(|digit| digit & 1));
        self.input.consume(length + ending);
        self.line_number += 1;
        Ok(())
    }

    /// A field is a string of bits, or one bit that was saved as a float.
    fn push_bits(&self, field: &str, bits: &mut Vec<u8>) -> Result<()> {
        if !is_digits(field) && field.parse::<f64>().is_ok_and(f64::is_finite) {
            let Ok(bit @ 0..=1) = whole_number(field) else {
                return Err(self.fault(&format!(
                    "{} is not a bit. A spreadsheet may have taken the word for a number, and \
                     lost bits: open the words as text",
                    quoted(field)
                )));
            };
            bits.push(bit as u8);
            return Ok(());
        }
        for letter in field.chars() {
            let not_a_bit = || self.fault(&format!("{} is not a bit", quoted(&letter.to_string())));
            bits.push(letter.to_digit(2).ok_or_else(not_a_bit)? as u8);
        }
        Ok(())
    }

    /// The quick way for the line last read, which may have been too long for the input's buffer.
    fn scan_line(&mut self, word: &mut Vec<i64>, width: usize) -> bool {
        let length = self.line.len();
        self.line.extend_from_slice(&[b'\n'; 1 + LOOKAHEAD]);
        word.resize(width, 0);
        let scanned = scan(&self.line, &self.levels, width, word);
        self.line.truncate(length);
        scanned.cells > 0
    }

    fn level(&self, field: &str) -> Result<i64> {
        let level: i64 = field.parse().or_else(|_| whole_number(field)).map_err(|cause| {
            self.fault(&format!("{} is not a level: it {cause}", quoted(field)))
        })?;
        if !self.levels.contains(&level) {
            let level = number(level);
            let low = number(*self.levels.start());
            let high = number(*self.levels.end());
            return Err(self.fault(&format!(
                "{level} is outside {low} to {high}, the levels that a cell can show"
            )));
        }
        Ok(level)
    }

    /// An error that names the line last read.
    pub fn fault(&self, cause: &str) -> Error {
        Error::input(format!("Line {}: {cause}.", self.line_number))
    }

    /// Reads the next line as UTF-8, or returns false at the end.
    fn read_line(&mut self) -> Result<bool> {
        self.line.clear();
        self.line_number += 1;
        while let Some(unit) = self.read_unit()? {
            let after_return = std::mem::replace(&mut self.after_return, unit == CARRIAGE_RETURN);
            match (unit, self.encoding) {
                (LINE_FEED, _) if after_return => {}
                (LINE_FEED | CARRIAGE_RETURN, _) => return Ok(true),
                (_, Encoding::Utf8) => {
                    let rest = self.input.fill_buf()?;
                    let length = line_length(rest).min(limits::WORDS_LINE);
                    self.line.push(unit as u8);
                    self.line.extend_from_slice(&rest[..length]);
                    self.input.consume(length);
                }
                (_, Encoding::Utf16(_)) => {
                    let letter = char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER);
                    self.line.extend_from_slice(letter.encode_utf8(&mut [0; 4]).as_bytes());
                }
            }
            if self.line.len() > limits::WORDS_LINE {
                let limit = grouped(limits::WORDS_LINE);
                return Err(Error::limit(format!(
                    "Line {} is past the limit of {limit} bytes.",
                    self.line_number
                )));
            }
        }
        self.line_number -= u64::from(self.line.is_empty());
        Ok(!self.line.is_empty())
    }

    fn read_byte(&mut self) -> io::Result<Option<u8>> {
        let byte = self.input.fill_buf()?.first().copied();
        self.input.consume(usize::from(byte.is_some()));
        Ok(byte)
    }

    /// The next code unit: a byte, or two in UTF-16.
    fn read_unit(&mut self) -> io::Result<Option<u16>> {
        let Some(first) = self.read_byte()? else { return Ok(None) };
        Ok(match self.encoding {
            Encoding::Utf8 => Some(first.into()),
            Encoding::Utf16(unit) => self.read_byte()?.map(|second| unit([first, second])),
        })
    }
}
