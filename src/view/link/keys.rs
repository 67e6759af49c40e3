//! Typed values from a link. Every error names the key and the cause.

use std::num::IntErrorKind;
use std::ops::RangeInclusive;

use super::{LESSON_KEYS, Link, MODE_KEYS, STAGE_KEYS};
use crate::error::{Error, Result};
use crate::lattice::IntMatrix;
use crate::limits;
use crate::text::{counted, grouped, joined, number, quoted};

#[derive(Clone, Copy)]
pub struct Keys<'a>(&'a Link);

impl<'a> Keys<'a> {
    /// Refuses a link with a key that is repeated, or in none of the `known` lists.
    pub fn new(link: &'a Link, known: &[&[&str]]) -> Result<Self> {
        let length: usize = link.pairs().map(|(key, value)| key.len() + value.len()).sum();
        if length > limits::LINK_LENGTH {
            let limit = grouped(limits::LINK_LENGTH);
            return Err(Error::limit(format!("The link is past the limit of {limit} bytes.")));
        }
        let lists = || known.iter().chain(&[MODE_KEYS, LESSON_KEYS, STAGE_KEYS]);
        for (at, (key, _)) in link.pairs().enumerate() {
            if !lists().any(|list| list.contains(&key)) {
                return Err(unknown_key(key, known.first().copied()));
            }
            if link.pairs().take(at).any(|(earlier, _)| earlier == key) {
                return Err(Error::input(format!("The key {key} is given twice.")).at_key(key));
            }
        }
        Ok(Self(link))
    }

    pub fn text(self, key: &str) -> Option<&'a str> {
        self.0.get(key)
    }

    pub fn has(self, key: &str) -> bool {
        self.text(key).is_some()
    }

    /// Refuses two keys that each choose the same thing.
    pub fn at_most_one(self, ways: &[&str], what: &str) -> Result<()> {
        let mut given = ways.iter().filter(|way| self.has(way));
        let Some((first, second)) = given.next().zip(given.next()) else { return Ok(()) };
        let cause = format!("and “{first}” each choose the {what}: give only one");
        Err(invalid_key(second, &cause))
    }

    /// Refuses `key` unless what it belongs to is there, so that it is never ignored.
    pub fn only_if(self, key: &str, present: bool, what: &str) -> Result<()> {
        if self.has(key) && !present {
            Err(invalid_key(key, &format!("goes only with {what}")))
        } else {
            Ok(())
        }
    }

    pub fn integer<T: Into<i64> + TryFrom<i64> + Copy>(
        self,
        key: &str,
        range: RangeInclusive<T>,
    ) -> Result<Option<T>> {
        let wide = (*range.start()).into()..=(*range.end()).into();
        let value = self.text(key).map(|text| integer(key, text, &wide)).transpose()?;
        Ok(value.and_then(|value| value.try_into().ok()))
    }

    /// Rows of whole numbers, each of a length in `widths`. An empty value has no rows.
    pub fn rows(
        self,
        key: &str,
        range: RangeInclusive<i64>,
        widths: RangeInclusive<usize>,
    ) -> Result<Option<IntMatrix>> {
        let row = |text: &str| -> Result<Vec<i64>> {
            let row: Vec<i64> =
                text.split(',').map(|entry| integer(key, entry, &range)).collect::<Result<_>>()?;
            checked_width(key, text, row.len(), &widths).map(|()| row)
        };
        self.text(key)
            .map(|text| text.split(';').filter(|row| !row.trim().is_empty()).map(row).collect())
            .transpose()
    }

    /// At least one row, all of the same length, and no more of them than `most`.
    pub fn matrix(
        self,
        key: &str,
        widths: RangeInclusive<usize>,
        most: usize,
    ) -> Result<Option<IntMatrix>> {
        let Some(rows) = self.rows(key, -limits::COORDINATE..=limits::COORDINATE, widths)? else {
            return Ok(None);
        };
        let Some(width) = rows.first().map(Vec::len) else {
            return Err(invalid_key(key, "needs at least one row"));
        };
        if let Some(at) = rows.iter().position(|row| row.len() != width) {
            let found = counted(rows[at].len(), "number");
            let cause = format!("has {found} in row {}, and {width} in the first", at + 1);
            return Err(invalid_key(key, &cause));
        }
        if rows.len() > most {
            let cause = format!("has {} rows, past the limit of {}", rows.len(), grouped(most));
            return Err(past_limit(key, &cause));
        }
        Ok(Some(rows))
    }

    /// One row.
    pub fn list(
        self,
        key: &str,
        range: RangeInclusive<i64>,
        widths: RangeInclusive<usize>,
    ) -> Result<Option<Vec<i64>>> {
        match self.rows(key, range, widths)? {
            Some(rows) if rows.len() != 1 => {
                Err(invalid_key(key, "must be one list of numbers, separated by commas"))
            }
            rows => Ok(rows.map(|rows| rows.concat())),
        }
    }

    /// One number, in which a comma is a decimal point.
    pub fn decimal(self, key: &str, range: RangeInclusive<f64>) -> Result<Option<f64>> {
        self.text(key).map(|text| decimal(key, text, &range)).transpose()
    }

    pub fn decimals(
        self,
        key: &str,
        range: RangeInclusive<f64>,
        widths: RangeInclusive<usize>,
    ) -> Result<Option<Vec<f64>>> {
        let Some(text) = self.text(key) else { return Ok(None) };
        checked_width(key, text, text.split(',').count(), &widths)?;
        text.split(',').map(|entry| decimal(key, entry, &range)).collect::<Result<_>>().map(Some)
    }

    pub fn choice<T: Copy>(self, key: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
        let Some(text) = self.text(key) else { return Ok(None) };
        if let Some(&(_, value)) = choices.iter().find(|(name, _)| *name == text.trim()) {
            return Ok(Some(value));
        }
        let names = joined(choices.iter().map(|(name, _)| name), ", ");
        Err(invalid_key(key, &format!("must be one of {names}, not {}", quoted(text))))
    }

    pub fn switch(self, key: &str) -> Result<Option<bool>> {
        self.choice(key, &[("yes", true), ("no", false)])
    }
}

/// An error whose sentence is the key's name, and then `cause`.
pub fn invalid_key(key: &str, cause: &str) -> Error {
    Error::input(format!("“{key}” {cause}.")).at_key(key)
}

pub fn past_limit(key: &str, cause: &str) -> Error {
    Error::limit(format!("“{key}” {cause}.")).at_key(key)
}

fn unknown_key(key: &str, main_keys: Option<&[&str]>) -> Error {
    let advice = match main_keys {
        Some(list) => format!("Its main keys are {}.", list.join(", ")),
        None => "It takes none.".into(),
    };
    Error::input(format!("This page has no key {}. {advice}", quoted(key))).at_key(key)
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
