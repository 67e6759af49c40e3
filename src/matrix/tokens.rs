//! From plain text to a tree of numbers, words and brackets.

use std::iter::Peekable;
use std::str::CharIndices;

use super::error::fault;
use crate::error::Result;

/// Stands for a line ending that does not end a row.
pub const JOINED: char = '\u{b}';

/// Stands for the end of a row in the middle of a line.
pub const ROW_END: char = '\u{c}';

/// The most brackets that may be open at once.
const DEEPEST: usize = 20;

/// A piece of text.
#[derive(Debug, PartialEq)]
pub enum Item<'a> {
    /// A numeral without its sign.
    Number(String),
    Word(&'a str),
    /// Any other character. Runs of blanks are one space, and runs of dots are "…".
    Mark(char),
    /// An opening bracket, and all that stands before its closing one.
    Group(char, Vec<Token<'a>>),
}

/// An item, and the line on which it starts.
#[derive(Debug, PartialEq)]
pub struct Token<'a> {
    pub line: usize,
    pub item: Item<'a>,
}

/// A bracket that waits to be closed.
#[derive(Clone, Copy)]
struct Opening {
    bracket: char,
    line: usize,
}

impl Opening {
    fn is_closed_by(self, letter: char) -> bool {
        matches!((self.bracket, letter), ('(', ')') | ('[', ']') | ('{', '}'))
    }
}

struct Scanner<'a> {
    text: &'a str,
    letters: Peekable<CharIndices<'a>>,
    line: usize,
}

pub fn scan(text: &str) -> Result<Vec<Token<'_>>> {
    Scanner { text, letters: text.char_indices().peekable(), line: 1 }.group(None, 0)
}

impl<'a> Scanner<'a> {
    /// Reads on while `belongs` accepts the letter before and the next.
    fn run(
        &mut self,
        start: usize,
        mut last: char,
        belongs: impl Fn(char, char) -> bool,
    ) -> &'a str {
        while let Some((_, letter)) = self.letters.next_if(|&(_, letter)| belongs(last, letter)) {
            last = letter;
        }
        &self.text[start..self.letters.peek().map_or(self.text.len(), |&(at, _)| at)]
    }

    /// Reads up to the bracket that closes `open`, or to the end if none is open.
    fn group(&mut self, open: Option<Opening>, depth: usize) -> Result<Vec<Token<'a>>> {
        let mut tokens = Vec::new();
        while let Some((start, letter)) = self.letters.next() {
            let line = self.line;
            let next = self.letters.peek().map_or(' ', |&(_, next)| next);
            self.line += usize::from(letter == '\n' || letter == JOINED);
            let item = match letter {
                '(' | '[' | '{' if depth == DEEPEST => {
                    return Err(fault(line, "the brackets are nested too deeply"));
                }
                '(' | '[' | '{' => {
                    let opening = Opening { bracket: letter, line };
                    Item::Group(letter, self.group(Some(opening), depth + 1)?)
                }
                _ if open.is_some_and(|open| open.is_closed_by(letter)) => {
                    return Ok(tokens);
                }
                ')' | ']' | '}' => return Err(fault(line, &format!("“{letter}” closes nothing"))),
                '.' if next == '.' => {
                    self.run(start, letter, |_, letter| letter == '.');
                    Item::Mark('…')
                }
                '⋯' | '⋮' | '⋱' => Item::Mark('…'),
                ROW_END => Item::Mark('\n'),
                _ if is_date_or_time(&self.text[start..]) => {
                    let belongs = |_, letter| matches!(letter, '0'..='9' | '-' | '/' | ':' | 'T');
                    Item::Word(self.run(start, letter, belongs))
                }
                _ if letter.is_ascii_digit() || (letter == '.' && next.is_ascii_digit()) => {
                    let text = self.run(start, letter, |last, letter| {
                        letter.is_alphanumeric()
                            || letter == '.'
                            || ("eE".contains(last) && "+-".contains(letter))
                    });
                    if text.parse::<f64>().is_ok() {
                        Item::Number(text.into())
                    } else if text.contains("..") {
                        Item::Mark('…')
                    } else {
                        Item::Word(text)
                    }
                }
                _ if is_in_word(letter) => {
                    Item::Word(self.run(start, letter, |_, letter| is_in_word(letter)))
                }
                ' ' | JOINED => {
                    self.run(start, letter, |_, letter| letter == ' ');
                    Item::Mark(' ')
                }
                _ => Item::Mark(letter),
            };
            tokens.push(Token { line, item });
        }
        match open {
            Some(Opening { bracket, line }) => {
                Err(fault(line, &format!("“{bracket}” is never closed")))
            }
            None => Ok(tokens),
        }
    }
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// Whether a text starts with a date or a time, which must not pass for a row such as 2024 −1 −5.
fn is_date_or_time(text: &str) -> bool {
    let fits = |(mask, byte): (u8, u8)| mask == byte || mask == b'0' && byte.is_ascii_digit();
    ["0000-00-00", "00/00/0000", "00:00"]
        .iter()
        .any(|mask| text.len() >= mask.len() && mask.bytes().zip(text.bytes()).all(fits))
}
