//! Reading a link's keys, and the rules on which keys go together.

use super::Link;
use super::declaration::{AnyKey, Defaulted, Key};
use super::value::{Value, invalid_key};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{grouped, joined, quoted};
use crate::view::key::{LESSON_KEYS, MODE_KEYS, STAGE_KEYS};

/// A link whose keys are all known to its page, and are each given once.
#[derive(Clone, Copy)]
pub struct Keys<'a>(&'a Link);

impl<'a> Keys<'a> {
    /// Refuses a link with a key that is repeated, or in none of the `known` lists. The first
    /// list holds the main keys, which the error suggests.
    pub fn new(link: &'a Link, known: &[&[AnyKey]]) -> Result<Self> {
        let length: usize = link.pairs().map(|(key, value)| key.len() + value.len()).sum();
        if length > limits::LINK_LENGTH {
            let limit = grouped(limits::LINK_LENGTH);
            return Err(Error::limit(format!("The link is past the limit of {limit} bytes.")));
        }
        let lists = || known.iter().chain(&[MODE_KEYS, LESSON_KEYS, STAGE_KEYS]);
        for (at, (key, _)) in link.pairs().enumerate() {
            if !lists().copied().flatten().any(|known| known.name == key) {
                return Err(unknown_key(key, known.first().copied()));
            }
            if link.pairs().take(at).any(|(earlier, _)| earlier == key) {
                return Err(Error::input(format!("The key {key} is given twice.")).at_key(key));
            }
        }
        Ok(Self(link))
    }

    /// The key's value, if the link gives one.
    pub fn get<V: Value, D>(self, key: Key<V, D>) -> Result<Option<V::Output>> {
        self.parsed(key.name, key.values)
    }

    /// The key's value, or else its default.
    pub fn value<V: Value>(self, key: Defaulted<V>) -> Result<V::Output> {
        Ok(self.parsed(key.name, key.values)?.unwrap_or(key.default))
    }

    fn parsed<V: Value>(self, name: &str, values: V) -> Result<Option<V::Output>> {
        self.0.get(name).map(|text| values.parse(name, text)).transpose()
    }

    /// The key's value as the link spells it.
    pub fn text(self, key: impl Into<AnyKey>) -> Option<&'a str> {
        self.0.get(key.into().name)
    }

    pub fn has(self, key: impl Into<AnyKey>) -> bool {
        self.text(key).is_some()
    }

    /// Refuses two keys that each choose the same thing.
    pub fn at_most_one(self, ways: &[AnyKey], what: &str) -> Result<()> {
        let mut given = ways.iter().filter(|&&way| self.has(way));
        let Some((first, second)) = given.next().zip(given.next()) else { return Ok(()) };
        let cause = format!("and “{}” each choose the {what}: give only one", first.name);
        Err(invalid_key(second.name, &cause))
    }

    /// Refuses `key` unless what it belongs to is there, so that it is never ignored.
    pub fn only_if(self, key: impl Into<AnyKey>, present: bool, what: &str) -> Result<()> {
        if present { Ok(()) } else { self.refuse(key.into().name, what) }
    }

    fn refuse(self, name: &str, what: &str) -> Result<()> {
        match self.0.get(name) {
            Some(_) => Err(invalid_key(name, &format!("goes only with {what}"))),
            None => Ok(()),
        }
    }
}

fn unknown_key(key: &str, main_keys: Option<&[AnyKey]>) -> Error {
    let advice = match main_keys {
        Some(list) => {
            format!("Its main keys are {}.", joined(list.iter().map(|key| key.name), ", "))
        }
        None => "It takes none.".into(),
    };
    Error::input(format!("This page has no key {}. {advice}", quoted(key))).at_key(key)
}
