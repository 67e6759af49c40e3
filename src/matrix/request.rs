//! What the reader is asked for, and what it asks in return.

use std::cell::RefCell;

use super::error::fault;
use crate::error::Result;

/// What a matrix is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Basis,
    Checks,
}

impl Role {
    /// The matrix's key in a link, and its field in a JSON object.
    pub fn key(self) -> &'static str {
        match self {
            Self::Basis => "basis",
            Self::Checks => "parity_check",
        }
    }
}

/// All that the user has said about a text.
#[derive(Clone, Debug, Default)]
pub struct Request {
    pub role: Role,
    /// The modulus of the checks, or a list of them, as a link writes it. It may be empty.
    pub modulus: String,
    /// Whether the vectors are the text's columns.
    pub by_columns: bool,
    /// The names of the readings that the user has chosen.
    pub readings: Vec<String>,
}

#[cfg(any(test, fuzzing))]
impl Request {
    /// The request for a basis whose every number is an entry.
    pub fn literal() -> Self {
        let readings = ["row", "entries", "numbers"].map(String::from).into();
        Self { readings, ..Self::default() }
    }
}

/// A place where the text could mean more than one thing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    pub readings: Vec<Reading>,
    /// Which of them the request names.
    pub chosen: Option<usize>,
}

/// One thing that a text could mean.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    /// The reading's name on the command line.
    pub name: String,
    pub label: String,
}

impl Reading {
    pub fn new(name: &str, label: &str) -> Self {
        Self { name: name.into(), label: label.into() }
    }
}

/// A request while it is answered, with the doubts that have come up so far.
pub struct Inquiry<'a> {
    pub request: &'a Request,
    pub doubts: RefCell<Vec<Doubt>>,
}

impl Inquiry<'_> {
    /// The place of the reading that the request names. If it names none, `cause` is the error.
    pub fn choose(&self, line: usize, cause: &str, readings: Vec<Reading>) -> Result<usize> {
        let is_named = |reading: &Reading| self.request.readings.contains(&reading.name);
        let doubt = Doubt { chosen: readings.iter().position(is_named), readings };
        let chosen = doubt.chosen;
        let mut doubts = self.doubts.borrow_mut();
        if !doubts.contains(&doubt) {
            doubts.push(doubt);
        }
        chosen.ok_or_else(|| fault(line, cause))
    }

    /// Whether the request names the first of two readings, each given as a name and a label.
    pub fn is_first(&self, line: usize, cause: &str, both: [(&str, &str); 2]) -> Result<bool> {
        let readings = both.iter().map(|(name, label)| Reading::new(name, label)).collect();
        Ok(self.choose(line, cause, readings)? == 0)
    }

    /// Whether the request says to exchange the rows and the columns.
    pub fn is_transposed(&self, line: usize, cause: &str) -> Result<bool> {
        self.is_first(line, cause, [("transposed", "Transposed"), ("as-written", "As written")])
    }

    pub fn is_basis(&self) -> bool {
        self.request.role == Role::Basis
    }

    /// Whether a matrix of this size could serve: a basis needs a vector for each dimension.
    pub fn could_use(&self, height: usize, width: usize) -> bool {
        let spans = if self.request.by_columns { width >= height } else { height >= width };
        height > 0 && width > 0 && (spans || !self.is_basis())
    }

    pub fn moduli(&self) -> Vec<i64> {
        let listed = if self.is_basis() { "" } else { &self.request.modulus };
        listed.split(',').filter_map(|modulus| modulus.trim().parse().ok()).collect()
    }

    /// The largest modulus, if any is known.
    pub fn modulus(&self) -> Option<i64> {
        self.moduli().into_iter().max()
    }
}
