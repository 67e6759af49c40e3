//! All that a `cross` link says.

use serde::{Deserialize, Serialize};

use crate::codes::cross::Sizes;
use crate::error::Result;
use crate::explore::keys::{past_limit, wrong};
use crate::explore::{Keys, Link, Tab, error_rate, trial, view};
use crate::figure::View;
use crate::lattice::Rows;
use crate::limits;
use crate::text::grouped;

const KEYS: &[&str] = &["n", "t", "m", "method", "parity_check", "words"];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Paper,
    Optimal,
    Checks(Rows),
    /// Codewords placed by hand.
    Words(Rows),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub sizes: Sizes,
    pub source: Source,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub tab: Tab,
    pub view: View,
    pub trial: trial::Settings,
    pub samples: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::new(link, &[KEYS, &["tab"], view::KEYS, trial::KEYS, error_rate::KEYS])?;
        Ok(Self {
            params: Params::read(keys)?,
            tab: Tab::read(keys, Tab::USUAL)?,
            view: view::read(keys)?,
            trial: trial::Settings::read(keys, trial::Medium::Radio)?,
            samples: error_rate::read_samples(keys)?,
        })
    }
}

impl Params {
    fn read(keys: Keys) -> Result<Self> {
        keys.at_most_one(&["method", "parity_check", "words"], "code")?;
        let n = keys.whole("n", 2..=limits::CROSS_LENGTH)?.map(|n| n as usize);
        let widths = n.map_or(2..=limits::CROSS_LENGTH as usize, |n| n..=n);
        let given = match keys.text("words") {
            Some(text) if text.trim().is_empty() => Some(Vec::new()),
            Some(_) => keys.matrix("words", widths, limits::PLACED_WORDS)?,
            None => keys.matrix("parity_check", widths, limits::CHECKS as usize)?,
        };
        let n = n.or(given.iter().flatten().next().map(Vec::len)).unwrap_or(2);
        let t = keys.whole("t", 1..=limits::ARM)?.unwrap_or(2);
        let sizes =
            Sizes { n, t, m: keys.whole("m", 2..=limits::CROSS_BITS)?.unwrap_or((t.ilog2() + 2).max(4)) };
        let q = sizes.q();
        if 2 * t >= q {
            return Err(wrong(
                "t",
                &format!(
                    "is {t}, and must be less than half of the {q} levels, or a cross would meet itself"
                ),
            ));
        }
        if 2 * n as u64 * u64::from(t) >= limits::TABLE_CELLS {
            return Err(past_limit(
                "t",
                &format!("makes a cross past the limit of {} cells", grouped(limits::TABLE_CELLS)),
            ));
        }
        let source = match given {
            Some(words) if keys.has("words") => {
                keys.rows("words", 0..=i64::from(q) - 1, n..=n)?;
                Source::Words(words)
            }
            Some(rows) => Source::Checks(rows),
            None if keys.choice("method", &[("paper", false), ("optimal", true)])? == Some(true) => {
                Source::Optimal
            }
            None => Source::Paper,
        };
        for ((key, value), limit) in [("n", n as u32), ("t", t)].into_iter().zip(limits::CROSS_SEARCH) {
            if source == Source::Optimal && value > limit {
                return Err(past_limit(
                    key,
                    &format!(
                        "is {value}, past the limit of {limit} for the search. The construction has no such limit"
                    ),
                ));
            }
        }
        Ok(Self { sizes, source })
    }
}
