//! From parameters to facts about a cross code.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Params, Source};
use crate::codes::cross::metric::Metric;
use crate::codes::cross::{CrossCode, Origin, bounds, conditions, search};
use crate::codes::lattice_code::describe;
use crate::error::Result;
use crate::explore::keys::wrong;
use crate::explore::trial::Recipe;
use crate::explore::{Report, Task, Tone, Verdict};
use crate::lattice::{Collision, Rows};
use crate::progress::Progress;
use crate::text::{counted, grouped, large, point, superscript};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub params: Params,
    /// `None` for words placed by hand.
    pub linear: Option<Rc<CrossCode>>,
    /// Two errors with one syndrome, or two of those words whose crosses meet.
    pub collision: Option<Collision>,
    /// Only for a short code, since it has about n² entries.
    pub generator: Option<Rows>,
}

impl Task for Params {
    const NAME: &'static str = "cross";
    type Output = Facts;

    fn is_quick(&self) -> bool {
        self.source != Source::Optimal && self.sizes.n <= 40 && self.sizes.t <= 60
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        let (sizes, params) = (self.sizes, self.clone());
        let code = match &self.source {
            Source::Paper => CrossCode::constructed(sizes)?,
            Source::Optimal => search::largest_linear(sizes, progress)?,
            Source::Checks(rows) => {
                CrossCode::new(sizes, Origin::Given, rows).map_err(|error| error.at_key("parity_check"))?
            }
            Source::Words(words) => {
                let pair = |[first, second]: [usize; 2]| Collision {
                    first: words[first].clone(),
                    second: words[second].clone(),
                };
                return Ok(Facts {
                    params,
                    linear: None,
                    collision: Metric::Cross.clash(words, sizes.q(), sizes.t).map(pair),
                    generator: None,
                });
            }
        };
        let generator = (sizes.n <= 64).then(|| code.generator()).transpose()?;
        Ok(Facts { params, collision: code.collision()?, generator, linear: Some(Rc::new(code)) })
    }
}

/// 2 to this power, in digits while that is short.
pub fn power_of_two(bits: u32) -> String {
    if bits <= 40 { grouped(1_u64 << bits) } else { format!("2{}", superscript(bits)) }
}

impl Facts {
    fn words(&self) -> &[Vec<i64>] {
        if let Source::Words(words) = &self.params.source { words } else { &[] }
    }

    pub fn verdict(&self) -> Verdict {
        let (sizes, t) = (self.params.sizes, self.params.sizes.t);
        match (&self.linear, &self.collision) {
            (Some(_), Some(collision)) => {
                Tone::Bad.says(format!("Not a code: {} have the same syndrome.", describe(collision)))
            }
            (None, Some(pair)) => Tone::Bad.says(format!(
                "Not a code: the crosses round {} and {} meet.",
                point(&pair.first),
                point(&pair.second)
            )),
            (None, None) if self.words().is_empty() => {
                Tone::Plain.says("No codewords yet: click a cell to place one.")
            }
            (None, None) => Tone::Good.says(format!(
                "A code of {}: no crosses meet. Counting allows at most {}.",
                counted(self.words().len(), "word"),
                large(bounds::general(sizes, Metric::Cross))
            )),
            (Some(code), None) => {
                let start = format!(
                    "{} codewords correct any one cell that moves by up to {t}",
                    power_of_two(code.bits())
                );
                match bounds::linear_bits(sizes, Metric::Cross) {
                    bound if bound == code.bits() => {
                        Tone::Good.says(format!("{start}: the most for a linear code, by counting."))
                    }
                    _ if code.origin == Origin::Search => Tone::Good
                        .says(format!("{start}: the most for a linear code, proved by exhaustive search.")),
                    bound => Tone::Plain.says(format!(
                        "{start}. Counting allows a linear code up to {}.",
                        power_of_two(bound)
                    )),
                }
            }
        }
    }

    /// Where the code comes from.
    pub fn origin(&self) -> String {
        let (Some(code), sizes) = (&self.linear, self.params.sizes) else {
            return "Placed by hand, so it need not be linear.".into();
        };
        match (code.origin, &code.check.rows()[..]) {
            (Origin::Corollary9, _) => "Corollary 9, decoded by the repaired Algorithm 1.".into(),
            (Origin::Theorem14, _) => "Theorem 14, decoded by the repaired Algorithm 2.".into(),
            (Origin::Corollary17, _) => "Corollary 17, decoded by the repaired Algorithm 3.".into(),
            (Origin::Numbered, _) => "The paper stops at n = 3. This extends Corollary 9: the first row gives the error, and the others spell the cell’s number.".into(),
            (Origin::Search, _) => {
                let gain = CrossCode::constructed(sizes).map_or(0, |constructed| code.bits() - constructed.bits());
                let beside = if gain == 0 { "The construction is as large.".into() } else { format!("It is {} times as large as the construction.", 1 << gain) };
                format!("Every smaller group of syndromes was searched. {beside}")
            }
            (Origin::Given, [first, second]) if sizes.n <= 3 => {
                let theorem = if sizes.n == 2 { 8 } else { 16 };
                match (conditions::first_row_holds(sizes, first), conditions::second_row_holds(sizes, second)) {
                    (true, true) => format!("Your matrix meets the repaired conditions of Theorem {theorem}."),
                    (first, _) => format!(
                        "The {} row of your matrix breaks the repaired conditions of Theorem {theorem}, which are enough but not needed.", if first { "second" } else { "first" }
                    ),
                }
            }
            (Origin::Given, _) => "Your matrix, tested on every error.".into(),
        }
    }

    pub fn measures(&self) -> Vec<(&'static str, String)> {
        let sizes = self.params.sizes;
        vec![
            (
                "Codewords",
                self.linear.as_ref().map_or(grouped(self.words().len()), |code| power_of_two(code.bits())),
            ),
            ("Cells in a cross", large(bounds::volume(sizes, Metric::Cross))),
            ("Bound for cross codes", large(bounds::general(sizes, Metric::Cross))),
            ("For linear ones", power_of_two(bounds::linear_bits(sizes, Metric::Cross))),
            ("Cells in a Lee sphere", large(bounds::volume(sizes, Metric::Lee))),
            ("Bound for Lee codes", large(bounds::general(sizes, Metric::Lee))),
            ("For linear Lee codes", power_of_two(bounds::linear_bits(sizes, Metric::Lee))),
        ]
    }

    pub fn code(&self) -> Result<Recipe> {
        self.linear
            .clone()
            .map(Recipe::Cross)
            .ok_or_else(|| wrong("words", "lists a code by hand, and only a linear code has an encoder"))
    }

    pub fn report(&self) -> Report {
        let (sizes, linear) = (self.params.sizes, self.linear.as_ref());
        Report::new(format!("{} {}", self.verdict().sentence, self.origin()))
            .with("length", sizes.n as u64)
            .with("levels", u64::from(sizes.q()))
            .with(
                "size",
                linear.map_or(self.words().len().to_string(), |code| bounds::words(code.bits()).to_string()),
            )
            .with("packs", self.collision.is_none())
            .with(
                "collision",
                self.collision.clone().map(|collision| vec![collision.first, collision.second]),
            )
            .with("parity_check", linear.map(|code| code.check.rows().clone()))
            .with("generator", self.generator.clone())
            .with("sphere_bound", bounds::general(sizes, Metric::Cross).to_string())
            .with("linear_bound", bounds::words(bounds::linear_bits(sizes, Metric::Cross)).to_string())
    }
}
