//! From parameters to facts about a cross code.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::key;
use super::page::{Params, Source};
use crate::codes::arms::Arms;
use crate::codes::cross::metric::Metric;
use crate::codes::cross::{CrossCode, Origin, Sizes, bounds, conditions, nonlinear, search};
use crate::codes::custom::ShapeSpec;
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::codes::lattice_code::{ErrorModel, LatticeCode, describe};
use crate::codes::listed::ListedCode;
use crate::error::{Error, Result};
use crate::lattice::{CheckMatrix, Collision, IntMatrix};
use crate::progress::Progress;
use crate::text::{counted, grouped, joined, large, point, superscript};
use crate::view::link::sandbox_link;
use crate::view::link::value::invalid_key;
use crate::view::{Link, Report, Task, Tone, Verdict};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub params: Params,
    /// `None` for a list of words.
    pub linear: Option<Rc<CrossCode>>,
    /// The list, if it comes from a search and not from the user.
    pub found: Option<Rc<nonlinear::Found>>,
    /// The least cross distance between two codewords. `None` is infinite.
    pub cross_distance: Option<u32>,
    /// Two errors with one syndrome, or two of those words whose crosses meet.
    pub collision: Option<Collision>,
    /// The generator matrix, only for a short code, since it has about n² entries.
    pub generator: Option<IntMatrix>,
}

impl Task for Params {
    type Output = Facts;

    fn quick(&self) -> Option<Result<Facts>> {
        let is_small = self.sizes.n <= 40 && self.sizes.t <= 60;
        is_small.then(|| self.without_search())?
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        if self.source == Source::Nonlinear {
            let found = Rc::new(nonlinear::largest(self.sizes, progress)?);
            return Ok(Facts { found: Some(found.clone()), ..self.of_words(&found.words) });
        }
        self.without_search()
            .unwrap_or_else(|| self.of_code(search::largest_linear(self.sizes, progress)?))
    }
}

impl Params {
    /// `None` if the code has to be searched for.
    fn without_search(&self) -> Option<Result<Facts>> {
        let code = match &self.source {
            Source::Paper => CrossCode::constructed(self.sizes),
            Source::Checks(rows) => CrossCode::new(self.sizes, Origin::Given, rows)
                .map_err(|error| error.at_key(key::PARITY_CHECK)),
            Source::Words(words) => return Some(Ok(self.of_words(words))),
            Source::Optimal | Source::Nonlinear => return None,
        };
        Some(code.and_then(|code| self.of_code(code)))
    }

    fn of_code(&self, code: CrossCode) -> Result<Facts> {
        Ok(Facts {
            params: self.clone(),
            generator: (self.sizes.n <= 64).then(|| code.generator()).transpose()?,
            collision: code.collision()?,
            cross_distance: code.cross_distance(),
            found: None,
            linear: Some(Rc::new(code)),
        })
    }

    fn of_words(&self, words: &IntMatrix) -> Facts {
        let pair = |[first, second]: [usize; 2]| Collision {
            first: words[first].clone(),
            second: words[second].clone(),
        };
        let collision = Metric::Cross.clash(words, self.sizes.q(), self.sizes.t).map(pair);
        Facts {
            params: self.clone(),
            linear: None,
            found: None,
            cross_distance: Metric::Cross.least_distance(words, self.sizes.q()),
            collision,
            generator: None,
        }
    }
}

impl CodeSpec for CrossCode {
    fn build(&self) -> Result<LatticeCode> {
        self.code()
    }

    fn check_matrix(&self) -> &CheckMatrix {
        &self.check
    }

    fn levels(&self) -> u32 {
        self.sizes.q()
    }

    fn errors(&self) -> ErrorModel {
        self.errors()
    }
}

const BEYOND_THE_PAPER: &str = "The paper stops at n = 3. This extends Corollary 9: the first row \
    gives the error, and the others spell the cell’s number.";

fn beside_the_construction(found: &CrossCode) -> String {
    let gain = CrossCode::constructed(found.sizes).map_or(0, |built| found.bits() - built.bits());
    let comparison = match gain {
        0 => "The construction is as large.".into(),
        _ => format!("It is {} times as large as the construction.", 1 << gain),
    };
    format!("Every smaller group of syndromes was searched. {comparison}")
}

/// Tests a check matrix of these two rows against the paper's conditions.
fn against_the_conditions(sizes: Sizes, first: &[i64], second: &[i64]) -> String {
    let theorem = if sizes.n == 2 { 8 } else { 16 };
    let broken = if !conditions::first_row_holds(sizes, first) {
        "first"
    } else if !conditions::second_row_holds(sizes, second) {
        "second"
    } else {
        return format!("Your matrix meets the repaired conditions of Theorem {theorem}.");
    };
    format!(
        "The {broken} row of your matrix breaks the repaired conditions of Theorem {theorem}, \
         which are enough but not needed."
    )
}

fn of_search(found: &nonlinear::Found) -> Verdict {
    let words = counted(found.words.len(), "word");
    let sentence = if found.words.len() > found.linear_size {
        format!("A code of {words}, where a linear code has {}.", grouped(found.linear_size))
    } else {
        format!("A code of {words}, no more than a linear code has.")
    };
    if found.is_proved {
        Tone::Good.says(sentence).known_by("proved largest")
    } else {
        Tone::Plain.says(sentence).known_by("not proved largest")
    }
}

/// 2 to this power, in digits while that is short.
pub fn power_of_two(bits: u32) -> String {
    if bits <= 40 { grouped(1_u64 << bits) } else { format!("2{}", superscript(bits)) }
}

impl Facts {
    /// Empty for a linear code.
    pub fn words(&self) -> &[Vec<i64>] {
        match (&self.found, &self.params.source) {
            (Some(found), _) => &found.words,
            (_, Source::Words(words)) => words,
            _ => &[],
        }
    }

    pub fn verdict(&self) -> Verdict {
        let sizes = self.params.sizes;
        if let Some(found) = self.found.as_ref().filter(|_| self.collision.is_none()) {
            return of_search(found);
        }
        match (&self.linear, &self.collision) {
            (Some(_), Some(collision)) => Tone::Bad
                .says(format!("Not a code: {} have the same syndrome.", describe(collision))),
            (None, Some(pair)) => Tone::Bad.says(format!(
                "Not a code: the crosses round {} and {} meet.",
                point(&pair.first),
                point(&pair.second)
            )),
            (None, None) if self.words().is_empty() => {
                Tone::Plain.says("No codewords yet: click the grid to place one.")
            }
            (None, None) => Tone::Good.says(format!(
                "A code of {}: no crosses meet.",
                counted(self.words().len(), "word")
            )),
            (Some(code), None) => {
                let count = power_of_two(code.bits());
                let sentence = format!(
                    "{count} codewords correct any one cell that moves by up to {}.",
                    sizes.t
                );
                if code.bits() == bounds::linear_bits(sizes, Metric::Cross) {
                    Tone::Good.says(sentence).known_by("largest linear code, by counting")
                } else if code.origin == Origin::Search {
                    Tone::Good.says(sentence).known_by("largest linear code, proved by search")
                } else {
                    Tone::Plain.says(sentence)
                }
            }
        }
    }

    /// How large a code could be, unless this one is none, or is known to be the largest.
    fn ceiling(&self) -> Option<String> {
        let sizes = self.params.sizes;
        let is_largest = match &self.found {
            Some(found) => found.is_proved,
            None => self.verdict().badge.is_some(),
        };
        (self.collision.is_none() && !is_largest).then(|| match self.linear {
            Some(_) => {
                let most = power_of_two(bounds::linear_bits(sizes, Metric::Cross));
                format!("Counting allows a linear code up to {most}.")
            }
            None => {
                format!("Counting allows at most {}.", large(bounds::general(sizes, Metric::Cross)))
            }
        })
    }

    /// Where the code comes from.
    pub fn origin(&self) -> String {
        let Some(code) = &self.linear else {
            let how = if self.found.is_some() {
                "Searched for among all codes"
            } else {
                "Placed by hand"
            };
            return format!("{how}, so it need not be linear.");
        };
        match (code.origin, &code.check.rows()[..]) {
            (Origin::Corollary9, _) => "Corollary 9, decoded by the repaired Algorithm 1.".into(),
            (Origin::Theorem14, _) => "Theorem 14, decoded by the repaired Algorithm 2.".into(),
            (Origin::Corollary17, _) => "Corollary 17, decoded by the repaired Algorithm 3.".into(),
            (Origin::Numbered, _) => BEYOND_THE_PAPER.into(),
            (Origin::Search, _) => beside_the_construction(code),
            (Origin::Given, [first, second]) if code.sizes.n <= 3 => {
                against_the_conditions(code.sizes, first, second)
            }
            (Origin::Given, _) => "Your matrix, tested on every error.".into(),
        }
    }

    pub fn measures(&self) -> Vec<(&'static str, String)> {
        let sizes = self.params.sizes;
        vec![
            (
                "Codewords",
                self.linear
                    .as_ref()
                    .map_or(grouped(self.words().len()), |code| power_of_two(code.bits())),
            ),
            ("Least cross distance", self.cross_distance.map_or("∞".into(), grouped)),
            ("Points in a cross", large(bounds::volume(sizes, Metric::Cross))),
            ("Bound for cross codes", large(bounds::general(sizes, Metric::Cross))),
            ("For linear ones", power_of_two(bounds::linear_bits(sizes, Metric::Cross))),
            ("Points in a Lee sphere", large(bounds::volume(sizes, Metric::Lee))),
            ("Bound for Lee codes", large(bounds::general(sizes, Metric::Lee))),
            ("For linear Lee codes", power_of_two(bounds::linear_bits(sizes, Metric::Lee))),
        ]
    }

    pub fn code(&self) -> Result<Rc<CrossCode>> {
        self.linear.clone().ok_or_else(|| Error::input("A list of words has no check matrix."))
    }

    /// The encoder and decoder of a list of words.
    pub fn listed(&self) -> Result<ListedCode> {
        let Sizes { t, .. } = self.params.sizes;
        let key = if self.found.is_some() { key::T.any() } else { key::WORDS.any() };
        if self.collision.is_some() {
            return Err(Error::input(self.verdict().sentence).at_key(key));
        }
        if self.words().len() < 2 {
            let count = counted(self.words().len(), "codeword");
            return Err(invalid_key(key, &format!("gives {count}, and data needs two or more")));
        }
        Ok(ListedCode::new(self.words().into(), self.params.sizes.q(), t))
    }

    pub fn in_sandbox(&self) -> Option<Link> {
        let t = self.params.sizes.t;
        let cross = ShapeSpec::QuasiCross(Arms { plus: t, minus: t });
        sandbox_link::with_checks(cross, &self.linear.as_ref()?.check)
    }

    pub fn report(&self) -> Report {
        let sizes = self.params.sizes;
        let linear = self.linear.as_ref();
        let sentences = [Some(self.verdict().text()), self.ceiling(), Some(self.origin())];
        let report = Report::new(joined(sentences.into_iter().flatten(), " "))
            .with("length", sizes.n as u64)
            .with("levels", u64::from(sizes.q()))
            .with(
                "size",
                linear.map_or(self.words().len().to_string(), |code| {
                    bounds::words(code.bits()).to_string()
                }),
            )
            .with("packs", self.collision.is_none())
            .with(
                "collision",
                self.collision.clone().map(|collision| vec![collision.first, collision.second]),
            )
            .with("parity_check", linear.map(|code| code.check.rows().clone()))
            .with("generator", self.generator.clone())
            .with("sphere_bound", bounds::general(sizes, Metric::Cross).to_string())
            .with(
                "linear_bound",
                bounds::words(bounds::linear_bits(sizes, Metric::Cross)).to_string(),
            )
            .with("cross_distance", self.cross_distance.map(u64::from));
        match &self.found {
            Some(found) => {
                report.with("proved", found.is_proved).with("words", found.words.clone())
            }
            None => report,
        }
    }
}
