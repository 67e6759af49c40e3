//! Typed values from a link. Every error names the key and the cause.

use std::num::IntErrorKind;
use std::ops::RangeInclusive;

use super::Link;
use super::framing::{Framing, LESSON_KEYS, MODE_KEYS};
use crate::error::{Error, Result};
use crate::lattice::Rows;
use crate::limits;
use crate::text::{counted, grouped, joined, number, quoted};

#[derive(Clone, Copy)]
pub struct Keys<'a>(&'a Link);

impl<'a> Keys<'a> {
    /// Refuses a link with a key that is repeated, or in none of the `known` lists.
    pub fn new(link: &'a Link, known: &[&[&str]]) -> Result<Self> {
        if link.pairs().map(|(key, value)| key.len() + value.len()).sum::<usize>() > limits::LINK_LENGTH {
            return Err(Error::limit(format!(
                "The link is past the limit of {} bytes.",
                grouped(limits::LINK_LENGTH)
            )));
        }
        for (at, (key, _)) in link.pairs().enumerate() {
            if !known.iter().chain(&[MODE_KEYS, LESSON_KEYS]).any(|list| list.contains(&key)) {
                let main = known.first().map_or("It takes none.".into(), |list| {
                    format!("Its main keys are {}.", list.join(", "))
                });
                return Err(Error::input(format!("This page has no key {}. {main}", quoted(key))).at_key(key));
            }
            if link.pairs().take(at).any(|(earlier, _)| earlier == key) {
                return Err(Error::input(format!("The key {key} is given twice.")).at_key(key));
            }
        }
        Framing::read(Self(link)).map(|_| Self(link))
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
        given.next().zip(given.next()).map_or(Ok(()), |(first, second)| {
            Err(wrong(second, &format!("and “{first}” each choose the {what}: give only one")))
        })
    }

    /// Refuses `key` unless what it belongs to is there, so that it is never ignored.
    pub fn only_if(self, key: &str, present: bool, what: &str) -> Result<()> {
        if self.has(key) && !present { Err(wrong(key, &format!("goes only with {what}"))) } else { Ok(()) }
    }

    pub fn whole<T: Into<i64> + TryFrom<i64> + Copy>(
        self,
        key: &str,
        range: RangeInclusive<T>,
    ) -> Result<Option<T>> {
        let wide = (*range.start()).into()..=(*range.end()).into();
        let value = self.text(key).map(|text| whole(key, text, &wide)).transpose()?;
        Ok(value.and_then(|value| value.try_into().ok()))
    }

    /// Rows of whole numbers, each of a length in `widths`. An empty value has no rows.
    pub fn rows(
        self,
        key: &str,
        range: RangeInclusive<i64>,
        widths: RangeInclusive<usize>,
    ) -> Result<Option<Rows>> {
        let row = |text: &str| -> Result<Vec<i64>> {
            let row: Vec<i64> =
                text.split(',').map(|entry| whole(key, entry, &range)).collect::<Result<_>>()?;
            checked_width(key, text, row.len(), &widths).map(|()| row)
        };
        self.text(key)
            .map(|text| text.split(';').filter(|row| !row.trim().is_empty()).map(row).collect())
            .transpose()
    }

    /// At least one row, all of the same length, and no more of them than `most`.
    pub fn matrix(self, key: &str, widths: RangeInclusive<usize>, most: usize) -> Result<Option<Rows>> {
        let Some(rows) = self.rows(key, -limits::COORDINATE..=limits::COORDINATE, widths)? else {
            return Ok(None);
        };
        let Some(width) = rows.first().map(Vec::len) else {
            return Err(wrong(key, "needs at least one row"));
        };
        if let Some(at) = rows.iter().position(|row| row.len() != width) {
            return Err(wrong(
                key,
                &format!(
                    "has {} in row {}, and {width} in the first",
                    counted(rows[at].len(), "number"),
                    at + 1
                ),
            ));
        }
        if rows.len() > most {
            return Err(past_limit(
                key,
                &format!("has {} rows, past the limit of {}", rows.len(), grouped(most)),
            ));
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
                Err(wrong(key, "must be one list of numbers, separated by commas"))
            }
            rows => Ok(rows.map(|rows| rows.concat())),
        }
    }

    pub fn decimal(self, key: &str, range: RangeInclusive<f64>) -> Result<Option<f64>> {
        Ok(self.decimals(key, range, 1..=1)?.map(|values| values[0]))
    }

    pub fn decimals(
        self,
        key: &str,
        range: RangeInclusive<f64>,
        widths: RangeInclusive<usize>,
    ) -> Result<Option<Vec<f64>>> {
        let Some(text) = self.text(key) else { return Ok(None) };
        checked_width(key, text, text.split(',').count(), &widths)?;
        let read = |entry: &str| -> Result<f64> {
            plain(entry).parse().ok().filter(|value| range.contains(value)).ok_or_else(|| {
                let [low, high] = [range.start(), range.end()].map(|&end| number(grouped(end as i64)));
                wrong(key, &format!("must be a number from {low} to {high}, not {}", quoted(entry)))
            })
        };
        text.split(',').map(read).collect::<Result<Vec<f64>>>().map(Some)
    }

    pub fn choice<T: Copy>(self, key: &str, choices: &[(&str, T)]) -> Result<Option<T>> {
        let Some(text) = self.text(key) else { return Ok(None) };
        let found = choices.iter().find(|(name, _)| *name == text.trim()).map(|&(_, value)| Some(value));
        let names = || -> String { joined(choices.iter().map(|(name, _)| name), ", ") };
        found.ok_or_else(|| wrong(key, &format!("must be one of {}, not {}", names(), quoted(text))))
    }

    pub fn switch(self, key: &str) -> Result<Option<bool>> {
        self.choice(key, &[("yes", true), ("no", false)])
    }
}

/// "`key` `cause`."
pub fn wrong(key: &str, cause: &str) -> Error {
    Error::input(format!("“{key}” {cause}.")).at_key(key)
}

pub fn past_limit(key: &str, cause: &str) -> Error {
    Error::limit(format!("“{key}” {cause}.")).at_key(key)
}

/// Text copied from a page or a PDF has a typeset minus.
fn plain(text: &str) -> String {
    text.trim().replace('−', "-")
}

fn whole(key: &str, text: &str, range: &RangeInclusive<i64>) -> Result<i64> {
    let value = plain(text).parse::<i64>().or_else(|error| match error.kind() {
        IntErrorKind::PosOverflow => Ok(i64::MAX),
        IntErrorKind::NegOverflow => Ok(i64::MIN),
        _ => Err(wrong(key, &format!("takes whole numbers, and {} is not one", quoted(text)))),
    })?;
    if value > *range.end() {
        Err(past_limit(key, &format!("has {}, past the limit of {}", quoted(text), grouped(range.end()))))
    } else if value < *range.start() {
        Err(wrong(
            key,
            &format!("has {}, below the limit of {}", quoted(text), number(grouped(range.start()))),
        ))
    } else {
        Ok(value)
    }
}

fn checked_width(key: &str, text: &str, width: usize, widths: &RangeInclusive<usize>) -> Result<()> {
    if widths.contains(&width) {
        return Ok(());
    }
    let (least, most) = (widths.start(), widths.end());
    let wanted = if least == most { least.to_string() } else { format!("{least} to {}", grouped(most)) };
    Err(wrong(key, &format!("has {} with {width} numbers, where it takes {wanted}", quoted(text))))
}
