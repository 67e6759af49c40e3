//! The `words` text format: a line of levels for each codeword or row.
//!
//! People edit it to add damage, so the reader takes what editors, shells and spreadsheets save.

use std::io::{self, BufRead, Cursor, Read, Write};
use std::ops::RangeInclusive;

use super::fill;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{counted, grouped, number, quoted};

/// `line` is scratch space.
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

fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || letter == ',' || letter == ';'
}

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

pub struct WordReader<'a> {
    input: io::Chain<Cursor<Vec<u8>>, &'a mut dyn BufRead>,
    encoding: Encoding,
    levels: RangeInclusive<i64>,
    line: Vec<u8>,
    line_number: u64,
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
            _ => (Encoding::Utf8, 0),
        };
        let input = Cursor::new(start[mark..count].to_vec()).chain(input);
        Ok(Self { input, encoding, levels, line: Vec::new(), line_number: 0, after_return: false })
    }

    /// Reads the next line that has levels, or returns false at the end. It must have `width` of them.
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
            let line = String::from_utf8_lossy(&self.line);
            let before_comment = line.split('#').next().unwrap_or_default();
            for field in before_comment.split(is_separator) {
                if !field.is_empty() {
                    word.push(self.level(field)?);
                }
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

    /// Reads the next line that has bits, or returns false at the end. Spaces between them do not matter.
    pub fn read_bits(&mut self, bits: &mut Vec<u8>) -> Result<bool> {
        bits.clear();
        while bits.is_empty() {
            if !self.read_line()? {
                return Ok(false);
            }
            for letter in String::from_utf8_lossy(&self.line)
                .chars()
                .take_while(|&letter| letter != '#')
                .filter(|&letter| !is_separator(letter))
            {
                bits.push(
                    letter
                        .to_digit(2)
                        .ok_or_else(|| self.fault(&format!("{} is not a bit", quoted(&letter.to_string()))))?
                        as u8,
                );
            }
        }
        Ok(true)
    }

    /// The quick way, for a line as the encoder writes it. Returns false for any other.
    fn read_plain(&self, word: &mut Vec<i64>) -> bool {
        self.line.split(|&byte| byte == b' ').all(|digits| {
            let is_number = (1..10).contains(&digits.len()) && digits.iter().all(u8::is_ascii_digit);
            let level = digits.iter().take(9).fold(0, |level, digit| level * 10 + i64::from(digit & 15));
            word.push(level);
            is_number && self.levels.contains(&level)
        })
    }

    fn level(&self, field: &str) -> Result<i64> {
        let level: i64 = (field.parse().or_else(|_| field.replace('−', "-").parse())).map_err(|_| {
            self.fault(&format!("{} is not a level: levels are whole numbers", quoted(field)))
        })?;
        if !self.levels.contains(&level) {
            let [level, low, high] = [level, *self.levels.start(), *self.levels.end()].map(number);
            return Err(
                self.fault(&format!("{level} is outside {low} to {high}, the levels that a cell can show"))
            );
        }
        Ok(level)
    }

    pub fn fault(&self, cause: &str) -> Error {
        Error::input(format!("Line {}: {cause}.", self.line_number))
    }

    fn read_line(&mut self) -> Result<bool> {
        self.line.clear();
        self.line_number += 1;
        while let Some(unit) = self.read_unit()? {
            let after_return = std::mem::replace(&mut self.after_return, unit == 0x0d);
            match (unit, self.encoding) {
                (0x0a, _) if after_return => {}
                (0x0a | 0x0d, _) => return Ok(true),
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

    fn read_unit(&mut self) -> io::Result<Option<u16>> {
        let Some(first) = self.read_byte()? else { return Ok(None) };
        Ok(match self.encoding {
            Encoding::Utf8 => Some(first.into()),
            Encoding::Utf16(unit) => self.read_byte()?.map(|second| unit([first, second])),
        })
    }
}
