//! What a Paper tab is made of: a paper's results, each recomputed, its errata and its open
//! problems.
//!
//! A printed value is a literal, and a computed one never is. So where a computation finds nothing,
//! [`found`] makes that an error, and no default is shown in its place.

mod tab;

use std::fmt::{self, Display};

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::parts::verdict::{Tone, Verdict};
use crate::error::{Error, Result};
use crate::lattice::IntMatrix;
pub use tab::{Plate, paper_tab};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Paper {
    pub results: Vec<Section>,
    pub errata: Vec<Erratum>,
    pub open_problems: Vec<OpenProblem>,
}

/// A question that the paper leaves open.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenProblem {
    pub title: String,
    /// What the paper asks, and where.
    pub question: String,
    /// What is known now, and from whom.
    pub known: String,
    /// The views in which to work on it.
    pub links: Vec<CaptionedLink>,
}

impl OpenProblem {
    pub fn new(title: &str, question: &str, known: &str) -> Self {
        Self {
            title: title.into(),
            question: question.into(),
            known: known.into(),
            links: Vec::new(),
        }
    }

    pub fn link(mut self, caption: &str, link: &str) -> Self {
        self.links.push(CaptionedLink { caption: caption.into(), link: link.into() });
        self
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Erratum {
    pub kind: ErratumKind,
    pub section: Section,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ErratumKind {
    /// An error whose section holds a computed value that contradicts the paper.
    Computed,
    /// An error argued in words only.
    Argued,
    /// Damage in the scan that was read, which is no error of the paper.
    Scan,
}

impl ErratumKind {
    pub const ALL: [Self; 3] = [Self::Computed, Self::Argued, Self::Scan];

    pub fn of(self, section: Section) -> Erratum {
        Erratum { kind: self, section }
    }
}

impl Paper {
    pub fn errata_of(&self, kind: ErratumKind) -> impl Iterator<Item = &Section> {
        let errata = self.errata.iter().filter(move |erratum| erratum.kind == kind);
        errata.map(|erratum| &erratum.section)
    }

    pub fn verdict(&self) -> Verdict {
        let agreements = || self.results.iter().flat_map(Section::agreements);
        let mut counts = Vec::new();
        for kind in ErratumKind::ALL {
            let name = match kind {
                ErratumKind::Computed => "computed",
                ErratumKind::Argued => "argued in words",
                ErratumKind::Scan => "of the scan",
            };
            let count = self.errata_of(kind).count();
            if count > 0 {
                counts.push(format!("{count} {name}"));
            }
        }
        Tone::Plain.says(format!(
            "{} of the {} printed values agree with computation. Errata: {}.",
            agreements().filter(|&agrees| agrees).count(),
            agreements().count(),
            if counts.is_empty() { "none".into() } else { counts.join(", ") }
        ))
    }
}

/// What a search was expected to find.
pub fn found<T>(value: Option<T>, what: &str) -> Result<T> {
    value.ok_or_else(|| Error::input(format!("Recomputing the paper did not find {what}.")))
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Section {
    pub title: String,
    pub text: String,
    pub checks: Vec<Check>,
    /// The first row holds the headings.
    pub table: Vec<Vec<Entry>>,
    pub arrays: Vec<LabelArray>,
    pub links: Vec<CaptionedLink>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct LabelArray {
    pub caption: String,
    pub labels: IntMatrix,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct CaptionedLink {
    pub caption: String,
    pub link: String,
}

impl Section {
    pub fn new(title: &str, text: &str) -> Self {
        Self { title: title.into(), text: text.into(), ..Self::default() }
    }

    pub fn check(
        mut self,
        what: &str,
        printed: impl Into<Value>,
        computed: impl Into<Value>,
    ) -> Self {
        let check = Check { what: what.into(), printed: printed.into(), computed: computed.into() };
        self.checks.push(check);
        self
    }

    /// Starts the table.
    pub fn headings(mut self, headings: &[&str]) -> Self {
        self.table.push(headings.iter().map(Entry::new).collect());
        self
    }

    pub fn array(mut self, caption: &str, labels: IntMatrix) -> Self {
        self.arrays.push(LabelArray { caption: caption.into(), labels });
        self
    }

    pub fn link(mut self, caption: &str, link: &str) -> Self {
        self.links.push(CaptionedLink { caption: caption.into(), link: link.into() });
        self
    }

    /// For each printed value, whether the computed one agrees.
    pub fn agreements(&self) -> impl Iterator<Item = bool> {
        let entries = self.table.iter().flatten().filter(|entry| entry.printed.is_some());
        let entries = entries.map(|entry| entry.misprint().is_none());
        self.checks.iter().map(Check::agrees).chain(entries)
    }
}

/// What the paper prints or claims, beside the same thing computed here.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub what: String,
    pub printed: Value,
    pub computed: Value,
}

impl Check {
    pub fn agrees(&self) -> bool {
        self.printed == self.computed
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Value {
    /// Yes or no.
    Answer(bool),
    /// A number, a point or a name, as it is shown.
    Text(String),
    Matrix(IntMatrix),
}

impl Value {
    pub fn matrix(rows: &[impl AsRef<[i64]>]) -> Self {
        Self::Matrix(rows.iter().map(|row| row.as_ref().to_vec()).collect())
    }
}

impl From<bool> for Value {
    fn from(answer: bool) -> Self {
        Self::Answer(answer)
    }
}

macro_rules! shown_as_text {
    ($($kind:ty),*) => {$(
        impl From<$kind> for Value {
            fn from(value: $kind) -> Self {
                Self::Text(value.to_string())
            }
        }
    )*};
}

shown_as_text!(&str, String, i32, i64, u32, u64, usize, BigUint);

/// An entry of a table, with what the paper prints there, if anything.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub value: String,
    pub printed: Option<String>,
}

impl Entry {
    pub fn new(value: impl Display) -> Self {
        Self { value: value.to_string(), printed: None }
    }

    pub fn beside(self, printed: Option<impl Display>) -> Self {
        Self { printed: printed.map(|printed| printed.to_string()), ..self }
    }

    /// The note that follows the value, if the paper prints another.
    pub fn misprint(&self) -> Option<String> {
        let printed = self.printed.as_ref().filter(|&printed| *printed != self.value)?;
        Some(format!(" ✗ printed {printed}"))
    }
}

/// Writes an entry for a saved table, which keeps the misprints.
impl Display for Entry {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", self.value, self.misprint().unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn entries() -> Vec<Entry> {
        [None, Some(78), Some(79)].map(|printed| Entry::new(78).beside(printed)).into()
    }

    #[test]
    fn a_saved_table_shows_a_misprint() {
        let row: Vec<String> = entries().iter().map(Entry::to_string).collect();
        let rows = [row.clone(), row];
        assert!(crate::text::table::csv(&rows).contains("78,78,78 ✗ printed 79"));
        assert!(crate::text::table::latex(&rows).contains("printed 79"));
    }

    #[test]
    fn the_verdict_counts_printed_values_and_each_kind_of_erratum() {
        let table = Section { table: vec![entries()], ..Section::default() };
        let kinds = [ErratumKind::Scan, ErratumKind::Computed, ErratumKind::Computed];
        let paper = Paper {
            results: vec![table.check("Packs", true, true)],
            errata: kinds.map(|kind| kind.of(Section::default())).into(),
            open_problems: Vec::new(),
        };
        assert_eq!(
            paper.verdict().sentence,
            "2 of the 3 printed values agree with computation. Errata: 2 computed, 1 of the scan."
        );
    }
}
