//! The `words` text format: a line of levels for each codeword or row.
//!
//! People edit it to add damage, so the reader takes what editors, shells and spreadsheets save.

use std::io::{self, BufRead, Cursor, Read, Write};
use std::ops::RangeInclusive;

use crate::codes::fill;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{counted, grouped, is_digits, number, quoted, whole_number};

const LINE_FEED: u16 = 0x0a;
const CARRIAGE_RETURN: u16 = 0x0d;

/// Writes the levels with spaces between them. `line` is scratch space.
pub fn write_line(
    levels: impl Iterator<Item = u32>,
    line: &mut Vec<u8>,
    out: &mut dyn Write,
) -> io::Result<()> {
    line.clear();
    for mut level in levels {
        let start = line.len();
        loop {
            line.push(b'0' + (level % 10) as u8);
            level /= 10;
            if level == 0 {
                break;
            }
        }
        line[start..].reverse();
        line.push(b' ');
    }
    line.pop();
    line.push(b'\n');
    out.write_all(line)
}

/// The fields of a line, without quotes or a comment. A comma separates two of them, unless every
/// number has one, as in `4,00;7,00`, and `width` does not say otherwise.
///
/// They come one at a time, since a line may have millions.
fn fields(line: &str, width: Option<usize>) -> impl Iterator<Item = String> {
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
    fields.filter(|field| !field.is_empty()).map(move |field| plain(field).replace(',', "."))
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
    pub fn new(input: &'a mut dyn BufRead, levels: RangeInclusive<i64>) -> Result<Self> {
        let mut start = [0; 3];
        let count = fill(input, &mut start)?;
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
            if self.read_plain(word) {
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

    /// Reads the next line that has bits, or returns false at the end. Spaces between them do not
    /// matter.
    pub fn read_bits(&mut self, bits: &mut Vec<u8>) -> Result<bool> {
        bits.clear();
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

    /// The quick way, for a line as the encoder writes it. Returns false for any other.
    fn read_plain(&self, word: &mut Vec<i64>) -> bool {
        self.line.split(|&byte| byte == b' ').all(|digits| {
            let is_number =
                (1..10).contains(&digits.len()) && digits.iter().all(u8::is_ascii_digit);
            let level =
                digits.iter().take(9).fold(0, |level, digit| level * 10 + i64::from(digit & 15));
            word.push(level);
            is_number && self.levels.contains(&level)
        })
    }

    fn level(&self, field: &str) -> Result<i64> {
        let level = whole_number(field).map_err(|cause| {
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
                    let length = rest
                        .iter()
                        .position(|byte| b"\n\r".contains(byte))
                        .unwrap_or(rest.len())
                        .min(limits::WORDS_LINE);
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
