//! All that a `cross` link says.

use serde::{Deserialize, Serialize};

use super::limits;
use crate::codes::cross::Sizes;
use crate::error::Result;
use crate::figure::Viewpoint;
use crate::lattice::IntMatrix;
use crate::text::grouped;
use crate::view::link::keys::{invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::try_it::trial;
use crate::view::{Keys, Link, Tab, error_rate};

const KEYS: &[&str] = &["n", "t", "m", "method", "parity_check", "words"];
/// The keys that choose a code. One way of choosing replaces them all.
pub const WAYS: &[&str] = &["method", "parity_check", "words"];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Paper,
    Optimal,
    Nonlinear,
    Checks(IntMatrix),
    /// Codewords placed by hand.
    Words(IntMatrix),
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
    pub viewpoint: Viewpoint,
    pub trial: trial::Settings,
    pub samples: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys =
            Keys::of_page(link, &[KEYS, &["tab"], viewpoint::KEYS, trial::KEYS, error_rate::KEYS])?;
        Ok(Self {
            params: Params::read(keys)?,
            tab: Tab::read(keys, Tab::USUAL)?,
            viewpoint: viewpoint::read(keys)?,
            trial: trial::Settings::read(keys, trial::Medium::Radio)?,
            samples: error_rate::read_samples(keys)?,
        })
    }
}

impl Params {
    fn read(keys: Keys) -> Result<Self> {
        keys.at_most_one(WAYS, "code")?;
        let n = keys.integer("n", 2..=limits::CROSS_LENGTH)?.map(|n| n as usize);
        let widths = n.map_or(2..=limits::CROSS_LENGTH as usize, |n| n..=n);
        let given = match keys.text("words") {
            Some(text) if text.trim().is_empty() => Some(Vec::new()),
            Some(_) => keys.matrix("words", widths, limits::PLACED_WORDS)?,
            None => keys.matrix("parity_check", widths, limits::CHECKS as usize)?,
        };
        let n = n.or(given.iter().flatten().next().map(Vec::len)).unwrap_or(2);
        let t = keys.integer("t", 1..=limits::ARM)?.unwrap_or(2);
        let sizes = Sizes {
            n,
            t,
            m: keys.integer("m", 2..=limits::CROSS_BITS)?.unwrap_or((t.ilog2() + 2).max(4)),
        };
        let q = sizes.q();
        if 2 * t >= q {
            let cause = format!(
                "is {t}, and must be less than half of the {q} levels, or a cross would meet itself"
            );
            return Err(invalid_key("t", &cause));
        }
        if 2 * n as u64 * u64::from(t) >= limits::TABLE_CELLS {
            return Err(past_limit(
                "t",
                &format!("makes a cross past the limit of {} points", grouped(limits::TABLE_CELLS)),
            ));
        }
        let source = match given {
            Some(words) if keys.has("words") => {
                keys.rows("words", 0..=i64::from(q) - 1, n..=n)?;
                Source::Words(words)
            }
            Some(rows) => Source::Checks(rows),
            None => {
                let methods = [
                    ("paper", &Source::Paper),
                    ("optimal", &Source::Optimal),
                    ("nonlinear", &Source::Nonlinear),
                ];
                keys.choice("method", &methods)?.cloned().unwrap_or(Source::Paper)
            }
        };
        if source == Source::Optimal {
            let [longest, largest] = limits::CROSS_SEARCH;
            within_the_search("n", n as u32, longest)?;
            within_the_search("t", t, largest)?;
        }
        if source == Source::Nonlinear && n as u32 * sizes.m > limits::NONLINEAR_BITS {
            let cause = format!(
                "is nonlinear, and n·m is {}, past the limit of {} for that search",
                n as u32 * sizes.m,
                limits::NONLINEAR_BITS
            );
            return Err(past_limit("method", &cause));
        }
        Ok(Self { sizes, source })
    }
}

fn within_the_search(key: &str, value: u32, limit: u32) -> Result<()> {
    if value <= limit {
        return Ok(());
    }
    let cause = format!(
        "is {value}, past the limit of {limit} for the search. The construction has no such limit"
    );
    Err(past_limit(key, &cause))
}
