//! From parameters to facts about a double ±1 code.

use std::rc::Rc;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{Method, Params};
use crate::codes::double::doubling::{self, Rule};
use crate::codes::double::{DoubleCode, counting_bound, negacyclic, search, stored};
use crate::codes::lattice_code::{describe, not_a_code};
use crate::error::{Error, Result};
use crate::explore::keys::{past_limit, wrong};
use crate::explore::trial::Recipe;
use crate::explore::{Report, Task, Tone, Verdict};
use crate::lattice::Collision;
use crate::limits;
use crate::progress::Progress;
use crate::text::{counted, grouped};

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
}

impl Params {
    fn search(&self, progress: Progress) -> Result<(DoubleCode, String)> {
        let Self { q, checks, seed, tries, .. } = *self;
        if checks > limits::SEARCHED_CHECKS || u64::from(q).pow(checks) > limits::MAPPED_SYNDROMES {
            let cause = format!(
                "is past the search’s limit of {} rows and {} syndromes",
                limits::SEARCHED_CHECKS,
                grouped(limits::MAPPED_SYNDROMES)
            );
            return Err(past_limit("checks", &cause));
        }
        let origin =
            format!("The best of {} random tries from seed {seed}. A longer code may exist.", grouped(tries));
        Ok((search::longest(q, checks, seed, tries, progress)?, origin))
    }

    fn plain(&self, progress: Progress) -> Result<(DoubleCode, String)> {
        let (q, checks) = (self.q, self.checks);
        match (self.method, &self.given, stored::witness(q, checks)) {
            (Method::Base, Some(rows), _) => Ok((DoubleCode::new(q, rows)?, "Your matrix.".into())),
            (Method::Base, None, _) => {
                let base = stored::base(q).ok_or_else(|| {
                    wrong("q", &format!("is {q}, and the paper has base codes only for 5, 7 and 9"))
                })?;
                Ok((base, "The base code printed in the paper.".into()))
            }
            (Method::Longest, _, Some(witness)) => Ok((
                witness,
                "A stored search witness: the longest found, and not proved to be the longest.".into(),
            )),
            (Method::Longest, ..) if negacyclic::length(q, checks).is_none() => self.search(progress),
            (Method::Longest | Method::Negacyclic, ..) => Ok((
                negacyclic::new(q, checks)?,
                "Berlekamp’s negacyclic code. A longer code may exist.".into(),
            )),
            (Method::Search, ..) => self.search(progress),
        }
    }
}

impl Task for Params {
    const NAME: &'static str = "double";
    type Output = Facts;

    fn is_quick(&self) -> bool {
        self.method == Method::Base && self.given.as_ref().is_none_or(|rows| rows[0].len() <= 30)
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        let ((mut code, mut origin), mut rule) = (self.plain(progress)?, self.rule);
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
                Some(rule) => (rule.double(&code).map_err(|error| error.at_key("x"))?, Some(rule)),
                None => doubling::double(&code)?,
            };
            origin += &rule.map_or(" It is doubled by giving each cell of the first copy its own pair of numbers.".into(), |rule| {
                let meets = if rule.holds(self.q, length) { "meets" } else { "breaks" };
                format!(" It is doubled by the paper’s rule with x = {} and a tail from {}, which {meets} the repaired condition.", rule.x, rule.tail)
            });
        }
        let (distinct, collision) =
            (code.length() <= limits::TESTED_LENGTH).then(|| code.test()).transpose()?.unzip();
        Ok(Facts {
            code: Rc::new(code),
            is_doubled: self.is_doubled,
            rule,
            origin,
            distinct,
            collision: collision.flatten(),
        })
    }
}

impl Facts {
    pub fn verdict(&self) -> Verdict {
        let code = &self.code;
        let start = format!("{} with {}", counted(code.length(), "cell"), counted(code.checks(), "check"));
        match (&self.collision, self.distinct) {
            (Some(collision), _) => {
                Tone::Bad.says(format!("Not a code: {} have the same syndrome.", describe(collision)))
            }
            (None, Some(distinct)) => Tone::Good.says(format!(
                "{start} correct any two errors of ±1: all {} patterns have different syndromes.",
                grouped(distinct)
            )),
            (None, None) => Tone::Good.says(format!(
                "{start} correct any two errors of ±1, by Berlekamp’s proof. It is too long to test here."
            )),
        }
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

    pub fn recipe(&self) -> Result<Recipe> {
        self.collision
            .as_ref()
            .map_or(Ok(Recipe::Double(self.code.clone())), |collision| Err(not_a_code(collision)))
    }

    pub fn report(&self) -> Report {
        let code = &self.code;
        Report::new(format!("{} {}", self.verdict().sentence, self.origin))
            .with("length", code.length() as u64)
            .with("levels", u64::from(code.q()))
            .with("checks", u64::from(code.checks()))
            .with(
                "size",
                (BigUint::from(code.q()).pow(code.length() as u32) / code.check.index()).to_string(),
            )
            .with("packs", self.collision.is_none())
            .with(
                "collision",
                self.collision.clone().map(|collision| vec![collision.first, collision.second]),
            )
            .with("syndromes_used", self.distinct)
            .with("counting_bound", self.bound())
            .with("merit", code.merit())
            .with("parity_check", code.check.rows().clone())
    }
}
