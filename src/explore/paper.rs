//! What a Paper tab is made of: results of a paper, each recomputed.

use std::fmt::Display;

use serde::{Deserialize, Serialize};

use super::{Tone, Verdict};
use crate::lattice::Rows;
use crate::text::joined;

/// In an entry of a table, this stands between the computed value and the printed one.
pub const MISPRINT: &str = " ✗ printed ";

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Paper {
    pub results: Vec<Section>,
    pub errata: Vec<Section>,
}

impl Paper {
    pub fn verdict(&self) -> Verdict {
        let agreements: Vec<bool> = self.results.iter().flat_map(Section::agreements).collect();
        let agreeing = agreements.iter().filter(|&&agrees| agrees).count();
        Tone::Plain.says(format!(
            "{agreeing} of the {} printed values below agree with computation. {} passages need repair.",
            agreements.len(),
            self.errata.len()
        ))
    }
}

/// As the value of a check whose name ends in "matrix".
pub fn matrix(rows: &Rows) -> String {
    joined(rows.iter().map(|row| joined(row, " ")), "\n")
}

pub fn yes_or_no(answer: bool) -> String {
    if answer { "yes" } else { "no" }.into()
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Section {
    pub title: String,
    pub text: String,
    pub checks: Vec<Check>,
    /// A table, headings first.
    pub table: Vec<Vec<String>>,
    /// For each printed entry of the table, whether the computed one agrees.
    pub entries: Vec<bool>,
    /// Arrays of labels, each with a caption.
    pub arrays: Vec<(String, Rows)>,
    /// A caption and a link, each.
    pub links: Vec<(String, String)>,
}

/// A value as the paper prints it, beside the same value computed here.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub what: String,
    pub printed: String,
    pub computed: String,
}

impl Check {
    pub fn agrees(&self) -> bool {
        self.printed == self.computed
    }
}

impl Section {
    pub fn new(title: &str, text: &str) -> Self {
        Self { title: title.into(), text: text.into(), ..Self::default() }
    }

    pub fn check(mut self, what: &str, printed: &str, computed: String) -> Self {
        self.checks.push(Check { what: what.into(), printed: printed.into(), computed });
        self
    }

    /// An entry for the table, with the printed value beside it if there is one and it differs.
    pub fn entry<T: Display + PartialEq>(&mut self, computed: T, printed: Option<T>) -> String {
        self.entries.extend(printed.as_ref().map(|printed| *printed == computed));
        printed
            .filter(|printed| *printed != computed)
            .map_or(computed.to_string(), |printed| format!("{computed}{MISPRINT}{printed}"))
    }

    pub fn agreements(&self) -> impl Iterator<Item = bool> {
        self.checks.iter().map(Check::agrees).chain(self.entries.iter().copied())
    }

    pub fn link(mut self, caption: &str, link: &str) -> Self {
        self.links.push((caption.into(), link.into()));
        self
    }
}
