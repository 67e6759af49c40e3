//! What `show` answers.

use std::fmt;

use serde::{Serialize, Serializer};

use super::link::written_rows;
use crate::lattice::IntMatrix;
use crate::text::{joined, yes_or_no};

/// The facts about a link. It displays as lines of text, and serializes as one object with the
/// fields that
/// `docs/links.md` lists.
#[derive(Clone, Debug)]
pub struct Report {
    verdict: String,
    fields: Vec<(&'static str, Value)>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub(crate) enum Value {
    Absent,
    Flag(bool),
    Count(u64),
    Decimal(f64),
    Text(String),
    Texts(Vec<String>),
    Counts(Vec<u64>),
    IntMatrix(IntMatrix),
    Cases(Vec<Case>),
}

/// One of many results, such as a square of an atlas.
#[derive(Clone, Debug)]
pub(crate) struct Case {
    /// The sentence that stands for the case in text.
    pub sentence: String,
    pub fields: Vec<(&'static str, Value)>,
}

impl Serialize for Case {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.fields.iter().map(|(name, value)| (name, value)))
    }
}

macro_rules! value_from {
    ($($variant:ident($source:ty)),*) => {$(
        impl From<$source> for Value {
            fn from(value: $source) -> Self {
                Self::$variant(value)
            }
        }
    )*};
}

value_from!(
    Flag(bool),
    Count(u64),
    Decimal(f64),
    Text(String),
    Texts(Vec<String>),
    Counts(Vec<u64>),
    IntMatrix(IntMatrix),
    Cases(Vec<Case>)
);

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Absent, Into::into)
    }
}

impl Report {
    pub(crate) fn new(verdict: String) -> Self {
        Self { verdict, fields: Vec::new() }
    }

    pub(crate) fn with(mut self, name: &'static str, value: impl Into<Value>) -> Self {
        self.fields.push((name, value.into()));
        self
    }

    /// The [entries](Self::entries) in a form that can cross from the worker.
    pub(crate) fn texts(&self) -> Vec<(String, String)> {
        self.entries().map(|(name, text)| (name.into(), text)).collect()
    }

    /// The fields that apply, as text.
    pub(crate) fn entries(&self) -> impl Iterator<Item = (&'static str, String)> {
        self.fields.iter().filter_map(|(name, value)| {
            let text = match value {
                Value::Absent => return None,
                Value::Flag(flag) => yes_or_no(*flag),
                Value::Count(count) => count.to_string(),
                Value::Decimal(decimal) => format!("{decimal:.4}"),
                Value::Text(text) => text.clone(),
                Value::Texts(texts) => texts.join(", "),
                Value::Counts(counts) => joined(counts, ","),
                Value::IntMatrix(rows) => written_rows(rows),
                Value::Cases(cases) => cases.len().to_string(),
            };
            Some((*name, text))
        })
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let verdict = ("verdict", Value::Text(self.verdict.clone()));
        serializer.collect_map(
            [&verdict].into_iter().chain(&self.fields).map(|(name, value)| (name, value)),
        )
    }
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 300;
        writeln!(out, "{}\n", self.verdict)?;
        for (name, text) in self.entries() {
            match text.char_indices().nth(SHOWN) {
                _ if text.is_empty() => {}
                Some((cut, _)) => {
                    writeln!(out, "{name:<16} {}… (whole in the JSON form)", &text[..cut])?
                }
                None => writeln!(out, "{name:<16} {text}")?,
            }
        }
        for (_, value) in &self.fields {
            if let Value::Cases(cases) = value {
                for case in cases {
                    writeln!(out, "{}", case.sentence)?;
                }
            }
        }
        Ok(())
    }
}
