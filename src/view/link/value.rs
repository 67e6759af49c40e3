//! The kinds of value that a key takes, and how each is parsed. Every error names the key and the
//! cause.

use std::num::IntErrorKind;
use std::ops::RangeInclusive;

use crate::error::{Error, Result};
use crate::lattice::IntMatrix;
use crate::limits::COORDINATE;
use crate::text::{counted, grouped, joined, number, quoted};

/// The range of a coordinate, and of a matrix's entry.
pub const COORDINATES: RangeInclusive<i64> = -COORDINATE..=COORDINATE;

/// A kind of value, with its limits.
pub trait Value: Copy {
    type Output;

    /// `key` is the name that an error blames.
    fn parse(self, key: &str, text: &str) -> Result<Self::Output>;
}

/// Any text. The code that reads the key judges it.
#[derive(Clone, Copy)]
pub struct Text;

impl Value for Text {
    type Output = String;

    fn parse(self, _: &str, text: &str) -> Result<String> {
        Ok(text.into())
    }
}

/// A whole number that is not negative.
#[derive(Clone, Copy)]
pub struct Natural(Ends<u32>);

impl Natural {
    pub const fn new(range: RangeInclusive<u32>) -> Self {
        Self(Ends::of(&range))
    }

    pub fn least(self) -> u32 {
        self.0.least
    }
}

impl Value for Natural {
    type Output = u32;

    fn parse(self, key: &str, text: &str) -> Result<u32> {
        Ok(integer(key, text, &(self.0.least.into()..=self.0.most.into()))? as u32)
    }
}

/// A whole number.
#[derive(Clone, Copy)]
pub struct Integer(Ends<i64>);

impl Integer {
    pub const fn new(range: RangeInclusive<i64>) -> Self {
        Self(Ends::of(&range))
    }
}

impl Value for Integer {
    type Output = i64;

    fn parse(self, key: &str, text: &str) -> Result<i64> {
        integer(key, text, &self.0.range())
    }
}

/// One number, in which a comma is a decimal point.
#[derive(Clone, Copy)]
pub struct Decimal(Ends<f64>);

impl Decimal {
    pub const fn new(range: RangeInclusive<f64>) -> Self {
        Self(Ends::of(&range))
    }
}

impl Value for Decimal {
    type Output = f64;

    fn parse(self, key: &str, text: &str) -> Result<f64> {
        decimal(key, text, &self.0.range())
    }
}

/// Numbers separated by commas.
#[derive(Clone, Copy)]
pub struct Decimals {
    entries: Decimal,
    widths: Ends<usize>,
}

impl Decimals {
    pub const fn new(entries: RangeInclusive<f64>, widths: RangeInclusive<usize>) -> Self {
        Self { entries: Decimal::new(entries), widths: Ends::of(&widths) }
    }
}

impl Value for Decimals {
    type Output = Vec<f64>;

    fn parse(self, key: &str, text: &str) -> Result<Vec<f64>> {
        checked_width(key, text, text.split(',').count(), &self.widths.range())?;
        text.split(',').map(|entry| self.entries.parse(key, entry)).collect()
    }
}

/// Rows of whole numbers, such as `4,1;3,5`. An empty value has no rows.
#[derive(Clone, Copy)]
pub struct Rows {
    entries: Integer,
    widths: Ends<usize>,
}

impl Rows {
    pub const fn new(entries: RangeInclusive<i64>, widths: RangeInclusive<usize>) -> Self {
        Self { entries: Integer::new(entries), widths: Ends::of(&widths) }
    }

    pub(super) fn of_width(self, widths: RangeInclusive<usize>) -> Self {
        Self { widths: Ends::of(&widths), ..self }
    }
}

impl Value for Rows {
    type Output = IntMatrix;

    fn parse(self, key: &str, text: &str) -> Result<IntMatrix> {
        let row = |text: &str| -> Result<Vec<i64>> {
            let entries = text.split(',').map(|entry| self.entries.parse(key, entry));
            let row: Vec<i64> = entries.collect::<Result<_>>()?;
            checked_width(key, text, row.len(), &self.widths.range()).map(|()| row)
        };
        text.split(';').filter(|row| !row.trim().is_empty()).map(row).collect()
    }
}

/// One row of whole numbers.
#[derive(Clone, Copy)]
pub struct List(pub(super) Rows);

impl List {
    pub const fn new(entries: RangeInclusive<i64>, widths: RangeInclusive<usize>) -> Self {
        Self(Rows::new(entries, widths))
    }
}

impl Value for List {
    type Output = Vec<i64>;

    fn parse(self, key: &str, text: &str) -> Result<Vec<i64>> {
        let rows = self.0.parse(key, text)?;
        if rows.len() != 1 {
            return Err(invalid_key(key, "must be one list of numbers, separated by commas"));
        }
        Ok(rows.concat())
    }
}

/// At least one row of whole numbers, all of the same length.
#[derive(Clone, Copy)]
pub struct Matrix {
    pub(super) rows: Rows,
    pub(super) most_rows: usize,
}

impl Matrix {
    pub const fn new(widths: RangeInclusive<usize>, most_rows: usize) -> Self {
        Self { rows: Rows::new(COORDINATES, widths), most_rows }
    }
}

impl Value for Matrix {
    type Output = IntMatrix;

    fn parse(self, key: &str, text: &str) -> Result<IntMatrix> {
        let rows = self.rows.parse(key, text)?;
        let Some(width) = rows.first().map(Vec::len) else {
            return Err(invalid_key(key, "needs at least one row"));
        };
        if let Some(at) = rows.iter().position(|row| row.len() != width) {
            let found = counted(rows[at].len(), "number");
            let cause = format!("has {found} in row {}, and {width} in the first", at + 1);
            return Err(invalid_key(key, &cause));
        }
        if rows.len() > self.most_rows {
            let limit = grouped(self.most_rows);
            let cause = format!("has {} rows, past the limit of {limit}", rows.len());
            return Err(past_limit(key, &cause));
        }
        Ok(rows)
    }
}

/// One of some words, each paired with what it stands for.
#[derive(Clone, Copy)]
pub struct OneOf<T: 'static>(pub &'static [(&'static str, T)]);

impl<T: Copy> Value for OneOf<T> {
    type Output = T;

    fn parse(self, key: &str, text: &str) -> Result<T> {
        let words: Vec<&str> = self.0.iter().map(|(word, _)| *word).collect();
        Ok(self.0[place_among(key, text, &words)?].1)
    }
}

/// Which of `words` a key's text is.
pub fn place_among(key: &str, text: &str, words: &[&str]) -> Result<usize> {
    words.iter().position(|word| *word == text.trim()).ok_or_else(|| {
        invalid_key(key, &format!("must be one of {}, not {}", joined(words, ", "), quoted(text)))
    })
}

/// An inclusive range that is `Copy`, as the parts of a constant key must be.
#[derive(Clone, Copy)]
struct Ends<T> {
    least: T,
    most: T,
}

impl<T: Copy> Ends<T> {
    const fn of(range: &RangeInclusive<T>) -> Self {
        Self { least: *range.start(), most: *range.end() }
    }

    fn range(self) -> RangeInclusive<T> {
        self.least..=self.most
    }
}

/// An error whose sentence is the key's name, and then `cause`.
pub fn invalid_key(key: impl AsRef<str>, cause: &str) -> Error {
    blaming(key.as_ref(), cause, Error::input)
}

/// An error like [`invalid_key`]'s, for a value that is sound but too large.
pub fn past_limit(key: impl AsRef<str>, cause: &str) -> Error {
    blaming(key.as_ref(), cause, Error::limit)
}

fn blaming(key: &str, cause: &str, error: fn(String) -> Error) -> Error {
    error(format!("“{key}” {cause}.")).at_key(key)
}

/// Text copied from a page or a PDF has a typeset minus.
fn plain(text: &str) -> String {
    text.trim().replace('−', "-")
}

fn decimal(key: &str, text: &str, range: &RangeInclusive<f64>) -> Result<f64> {
    let value = plain(text).replace(',', ".").parse().ok();
    value.filter(|value| range.contains(value)).ok_or_else(|| {
        let low = number(grouped(*range.start() as i64));
        let high = number(grouped(*range.end() as i64));
        invalid_key(key, &format!("must be a number from {low} to {high}, not {}", quoted(text)))
    })
}

fn integer(key: &str, text: &str, range: &RangeInclusive<i64>) -> Result<i64> {
    let value = plain(text).parse::<i64>().or_else(|error| match error.kind() {
        IntErrorKind::PosOverflow => Ok(i64::MAX),
        IntErrorKind::NegOverflow => Ok(i64::MIN),
        _ => {
            Err(invalid_key(key, &format!("takes whole numbers, and {} is not one", quoted(text))))
        }
    })?;
    if value > *range.end() {
        let limit = grouped(range.end());
        Err(past_limit(key, &format!("has {}, past the limit of {limit}", quoted(text))))
    } else if value < *range.start() {
        let limit = number(grouped(range.start()));
        Err(invalid_key(key, &format!("has {}, below the limit of {limit}", quoted(text))))
    } else {
        Ok(value)
    }
}

fn checked_width(
    key: &str,
    text: &str,
    width: usize,
    widths: &RangeInclusive<usize>,
) -> Result<()> {
    if widths.contains(&width) {
        return Ok(());
    }
    let least = widths.start();
    let most = widths.end();
    let wanted =
        if least == most { least.to_string() } else { format!("{least} to {}", grouped(most)) };
    let cause = format!("has {} with {width} numbers, where it takes {wanted}", quoted(text));
    Err(invalid_key(key, &cause))
}
