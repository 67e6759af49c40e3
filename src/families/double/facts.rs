//! From parameters to facts about a double ±1 code.

use std::rc::Rc;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::key::{self, Method};
use super::limits;
use super::page::Params;
use crate::codes::algebra::negacyclic;
use crate::codes::custom::ShapeSpec;
use crate::codes::double::doubling::{self, Rule};
use crate::codes::double::{DoubleCode, counting_bound, exhaustive, search, stored};
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::codes::lattice_code::{ErrorModel, LatticeCode, describe, not_a_code};
use crate::error::{Error, Result};
use crate::lattice::{CheckMatrix, Collision};
use crate::progress::Progress;
use crate::text::{counted, grouped};
use crate::view::link::sandbox_link;
use crate::view::link::value::{invalid_key, past_limit};
use crate::view::{Link, Report, Task, Tone, Verdict};

const STORED: &str =
    "A stored search witness: the longest found, and not proved to be the longest.";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub code: Rc<DoubleCode>,
    pub is_doubled: bool,
    /// The paper's rule, if that is how it was doubled.
    pub rule: Option<Rule>,
    /// Where it comes from, in a sentence or two.
    pub origin: String,
    /// The different syndromes of its errors. `None` for a negacyclic code too long to test.
    pub distinct: Option<u64>,
    pub collision: Option<Collision>,
    /// For `method=longest`, whether no code with so many checks is longer.
    pub is_longest: Option<bool>,
    /// The shorter code that the same link gave in the first release.
    pub superseded: Option<DoubleCode>,
}

impl Params {
    fn is_searchable(&self) -> bool {
        self.checks <= limits::SEARCHED_CHECKS
            && u64::from(self.q).pow(self.checks) <= limits::MAPPED_SYNDROMES
    }

    fn search(&self, progress: Progress) -> Result<(DoubleCode, String)> {
        let Self { q, checks, seed, tries, .. } = *self;
        if !self.is_searchable() {
            let cause = format!(
                "is past the search’s limit of {} rows and {} syndromes",
                limits::SEARCHED_CHECKS,
                grouped(limits::MAPPED_SYNDROMES)
            );
            return Err(past_limit(key::CHECKS, &cause));
        }
        let origin = format!(
            "The best of {} random tries from seed {seed}. A longer code may exist.",
            grouped(tries)
        );
        Ok((search::longest(q, checks, seed, tries, progress)?, origin))
    }

    /// The user's matrix or the paper's, with where it comes from.
    fn base(&self) -> Result<(DoubleCode, String)> {
        let q = self.q;
        if let Some(rows) = &self.given {
            return Ok((DoubleCode::new(q, rows)?, "Your matrix.".into()));
        }
        let cause = format!("is {q}, and the paper has base codes only for 5, 7 and 9");
        let base = stored::base(q).ok_or_else(|| invalid_key(key::Q, &cause))?;
        Ok((base, "The base code printed in the paper.".into()))
    }

    /// The code before any doubling, with where it comes from. For `longest` it is only the one to
    /// beat, though doubling takes it as it is: a longer base may be too long to double.
    fn plain(&self, progress: Progress) -> Result<(DoubleCode, String)> {
        const NEGACYCLIC: &str = "Berlekamp’s negacyclic code. A longer code may exist.";
        let Self { q, checks, .. } = *self;
        match (self.method, stored::witness(q, checks)) {
            (Method::Base, _) => self.base(),
            (Method::Longest, Some(witness)) => Ok((witness, STORED.into())),
            (Method::Longest, _) if negacyclic::length(q, checks).is_none() => {
                self.search(progress)
            }
            (Method::Longest | Method::Negacyclic, _) => {
                Ok((DoubleCode::negacyclic(q, checks)?, NEGACYCLIC.into()))
            }
            (Method::Search, _) => self.search(progress),
        }
    }

    /// The longest code of any method, and then of the exhaustive search where that is quick.
    fn longest(&self, progress: Progress) -> Result<Facts> {
        let Self { q, checks, .. } = *self;
        let (first, mut origin) = self.plain(progress)?;
        let mut code = first.clone();
        // A stored witness comes from a longer run of the same search.
        let is_negacyclic =
            stored::witness(q, checks).is_none() && negacyclic::length(q, checks).is_some();
        // Only here does the search take over a minute, and its 271 cells lose to 665.
        let is_hopeless = (q, checks) == (11, 6);
        if is_negacyclic && !is_hopeless && self.is_searchable() {
            let searched = self.search(progress)?;
            if searched.0.length() > code.length() {
                (code, origin) = searched;
            }
        }
        self.exhausted(first, (code, origin), progress)
    }

    /// Looks for a longer code than this one, where that is quick. `first` is the one to beat.
    fn exhausted(
        &self,
        first: DoubleCode,
        (mut code, mut origin): (DoubleCode, String),
        progress: Progress,
    ) -> Result<Facts> {
        const UNFINISHED: &str = "Found by an exhaustive search that was cut short. A longer code \
            may exist.";
        let Self { q, checks, .. } = *self;
        let mut is_longest = code.length() as u64 == counting_bound(q, checks);
        if is_longest {
            origin = "A longer code would have more errors than there are syndromes.".into();
        } else if u64::from(q).pow(checks) <= limits::EXHAUSTED_SYNDROMES {
            let steps = limits::EXHAUSTIVE_STEPS;
            let outcome = exhaustive::longer_than(code.length(), q, checks, steps, progress);
            if let Some(rows) = outcome.longer {
                code = DoubleCode::new(q, &rows)?;
                origin = UNFINISHED.into();
            }
            is_longest = outcome.is_complete;
            if is_longest {
                origin = "An exhaustive search proves that no code with so few checks is longer. \
                    That is the paper’s second criterion of optimality."
                    .into();
            }
        }
        let superseded = (first != code).then_some(first);
        Ok(Facts { is_longest: Some(is_longest), superseded, ..self.facts((code, origin))? })
    }

    /// Doubles the code if that is asked for, and tests it.
    fn facts(&self, (mut code, mut origin): (DoubleCode, String)) -> Result<Facts> {
        let mut rule = self.rule;
        if self.is_doubled {
            if 2 * code.length() > limits::TESTED_LENGTH {
                return Err(Error::limit(format!(
                    "The doubled code would have {} cells, past the limit of {}.",
                    grouped(2 * code.length()),
                    grouped(limits::TESTED_LENGTH)
                )));
            }
            let length = code.length();
            (code, rule) = match rule {
                Some(rule) => {
                    (rule.double(&code).map_err(|error| error.at_key(key::X))?, Some(rule))
                }
                None => doubling::double(&code).map(|doubled| (doubled.code, doubled.rule))?,
            };
            origin += &how_doubled(rule, self.q, length);
        }
        let syndromes =
            (code.length() <= limits::TESTED_LENGTH).then(|| code.test()).transpose()?;
        Ok(Facts {
            code: Rc::new(code),
            is_doubled: self.is_doubled,
            rule,
            origin,
            distinct: syndromes.as_ref().map(|syndromes| syndromes.distinct),
            collision: syndromes.and_then(|syndromes| syndromes.collision),
            is_longest: None,
            superseded: None,
        })
    }
}

/// A sentence about the doubling of a base of so many cells, with a space before it.
fn how_doubled(rule: Option<Rule>, q: u32, length: usize) -> String {
    let Some(rule) = rule else {
        return " It is doubled by giving each cell of the first copy its own pair of numbers."
            .into();
    };
    let meets = if rule.holds(q, length) { "meets" } else { "breaks" };
    format!(
        " It is doubled by the paper’s rule with x = {} and a tail from {}, which {meets} the \
         repaired condition.",
        rule.x, rule.tail
    )
}

impl Task for Params {
    type Output = Facts;

    fn quick(&self) -> Option<Result<Facts>> {
        let Self { q, checks, .. } = *self;
        match self.method {
            Method::Base => {
                let is_short = self.given.as_ref().is_none_or(|rows| rows[0].len() <= 30);
                is_short.then(|| self.facts(self.base()?))
            }
            // The smallest witness, which the exhaustive search confirms at once.
            Method::Longest if (q, checks) == (5, 3) && !self.is_doubled => {
                let witness = stored::witness(q, checks)?;
                Some(self.exhausted(witness.clone(), (witness, STORED.into()), &mut |_| ()))
            }
            _ => None,
        }
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        if self.method == Method::Longest && !self.is_doubled {
            return self.longest(progress);
        }
        self.facts(self.plain(progress)?)
    }
}

impl CodeSpec for DoubleCode {
    fn build(&self) -> Result<LatticeCode> {
        self.code()
    }

    fn check_matrix(&self) -> &CheckMatrix {
        &self.check
    }

    fn levels(&self) -> u32 {
        self.q()
    }

    fn errors(&self) -> ErrorModel {
        self.errors()
    }
}

impl Facts {
    pub fn verdict(&self) -> Verdict {
        let code = &self.code;
        if let Some(collision) = &self.collision {
            let errors = describe(collision);
            return Tone::Bad.says(format!("Not a code: {errors} have the same syndrome."));
        }
        let cells = counted(code.length(), "cell");
        let checks = counted(code.checks(), "check");
        let proof = match (self.is_longest, self.distinct) {
            (Some(true), _) => "proved longest",
            (_, Some(_)) => "every error tested",
            (_, None) => "Berlekamp’s proof",
        };
        Tone::Good
            .says(format!("{cells} with {checks} correct any two errors of ±1."))
            .known_by(proof)
    }

    fn bound(&self) -> u64 {
        counting_bound(self.code.q(), self.code.checks())
    }

    pub fn measures(&self) -> Vec<(&'static str, String)> {
        let code = &self.code;
        vec![
            ("Cells", grouped(code.length())),
            ("Most that counting allows", grouped(self.bound())),
            ("Error patterns", grouped(code.patterns())),
            ("Syndromes", grouped(code.check.group().order())),
            ("Figure of merit", format!("{:.4}", code.merit())),
        ]
    }

    pub fn code_spec(&self) -> Result<Rc<DoubleCode>> {
        self.collision
            .as_ref()
            .map_or(Ok(self.code.clone()), |collision| Err(not_a_code(collision)))
    }

    pub fn in_sandbox(&self) -> Option<Link> {
        let two_errors = ShapeSpec::Limited { weight: 2, plus: 1, minus: 1 };
        sandbox_link::with_checks(two_errors, &self.code.check)
    }

    pub fn report(&self) -> Report {
        let code = &self.code;
        let size = BigUint::from(code.q()).pow(code.length() as u32) / code.check.index();
        let collision = self.collision.clone().map(|pair| vec![pair.first, pair.second]);
        Report::new(format!("{} {}", self.verdict().text(), self.origin))
            .with("length", code.length() as u64)
            .with("levels", u64::from(code.q()))
            .with("checks", u64::from(code.checks()))
            .with("size", size.to_string())
            .with("packs", self.collision.is_none())
            .with("collision", collision)
            .with("syndromes_used", self.distinct)
            .with("counting_bound", self.bound())
            .with("merit", code.merit())
            .with("parity_check", code.check.rows().clone())
            .with("proved", self.is_longest)
    }
}
