//! What a Paper tab is made of: results of a paper, each recomputed.

use serde::{Deserialize, Serialize};

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Section {
    pub title: String,
    pub text: String,
    pub checks: Vec<Check>,
    /// A table, headings first.
    pub table: Vec<Vec<String>>,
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

    pub fn link(mut self, caption: &str, link: &str) -> Self {
        self.links.push((caption.into(), link.into()));
        self
    }
}
