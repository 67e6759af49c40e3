//! From plain text to a tree of numbers, words and brackets.

use std::iter::Peekable;
use std::str::CharIndices;

use super::clean::JOINED;
use super::fault;
use crate::error::Result;
use crate::text::quoted;

const DEEPEST: usize = 20;

#[derive(Debug, PartialEq)]
pub enum Item<'a> {
    Number(&'a str),
    Word(&'a str),
    /// Any other character. Runs of blanks are one space, and runs of dots are "…".
    Mark(char),
    Group(char, Vec<Token<'a>>),
}

#[derive(Debug, PartialEq)]
pub struct Token<'a> {
    pub line: usize,
    pub item: Item<'a>,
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
    fn run(&mut self, start: usize, mut last: char, belongs: impl Fn(char, char) -> bool) -> &'a str {
        while let Some((_, letter)) = self.letters.next_if(|&(_, letter)| belongs(last, letter)) {
            last = letter;
        }
        &self.text[start..self.letters.peek().map_or(self.text.len(), |&(at, _)| at)]
    }

    fn group(&mut self, open: Option<(char, usize)>, depth: usize) -> Result<Vec<Token<'a>>> {
        let mut tokens = Vec::new();
        while let Some((start, letter)) = self.letters.next() {
            let (line, next) = (self.line, self.letters.peek().map_or(' ', |&(_, next)| next));
            self.line += usize::from(letter == '\n' || letter == JOINED);
            let item = match letter {
                '(' | '[' | '{' if depth == DEEPEST => {
                    return Err(fault(line, "the brackets are nested too deeply"));
                }
                '(' | '[' | '{' => Item::Group(letter, self.group(Some((letter, line)), depth + 1)?),
                ')' | ']' | '}'
                    if open.is_some_and(|(open, _)| {
                        ["()", "[]", "{}"].contains(&&*format!("{open}{letter}"))
                    }) =>
                {
                    return Ok(tokens);
                }
                ')' | ']' | '}' => return Err(fault(line, &format!("“{letter}” closes nothing"))),
                '.' if next == '.' => {
                    self.run(start, letter, |_, letter| letter == '.');
                    Item::Mark('…')
                }
                '⋯' | '⋮' | '⋱' => Item::Mark('…'),
                _ if letter.is_ascii_digit() || (letter == '.' && next.is_ascii_digit()) => {
                    let text = self.run(start, letter, |last, letter| {
                        letter.is_alphanumeric()
                            || letter == '.'
                            || ("eE".contains(last) && "+-".contains(letter))
                    });
                    if text.parse::<f64>().is_ok() {
                        Item::Number(text)
                    } else if text.contains("..") {
                        Item::Mark('…')
                    } else {
                        Item::Word(text)
                    }
                }
                _ if letter.is_alphanumeric() || letter == '_' => {
                    Item::Word(self.run(start, letter, |_, letter| letter.is_alphanumeric() || letter == '_'))
                }
                ' ' | JOINED => {
                    self.run(start, letter, |_, letter| letter == ' ');
                    Item::Mark(' ')
                }
                _ => Item::Mark(letter),
            };
            tokens.push(Token { line, item });
        }
        open.map_or(Ok(tokens), |(open, line)| Err(fault(line, &format!("“{open}” is never closed"))))
    }
}

/// The exact value of a number without its sign, which may be written as a float.
pub fn whole(text: &str, line: usize) -> Result<i64> {
    let refuse = |cause: &str| fault(line, &format!("{} {cause}", quoted(text)));
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (before, after) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all = format!("{before}{after}");
    let digits = all.trim_start_matches('0');
    let zeros = i64::from(exponent.parse::<i16>().map_err(|_| refuse("is too large"))?) - after.len() as i64;
    let kept = (digits.len() as i64 + zeros.min(0)).max(0) as usize;
    if digits[kept..].contains(|digit| digit != '0') {
        return Err(refuse("is not a whole number"));
    }
    if zeros > 0 && digits.trim_end_matches('0').len() >= 3 {
        return Err(refuse("may have been rounded: print it with all its digits"));
    }
    let scale = if digits.is_empty() { Some(0) } else { 10_i64.checked_pow(zeros.max(0) as u32) };
    format!("0{}", &digits[..kept])
        .parse::<i64>()
        .ok()
        .zip(scale)
        .and_then(|(value, scale)| value.checked_mul(scale))
        .ok_or_else(|| refuse("is too large"))
}
