//! All that a `cross` link says.

use serde::{Deserialize, Serialize};

use super::key::{self, Method};
use super::limits;
use crate::codes::cross::Sizes;
use crate::error::Result;
use crate::figure::Viewpoint;
use crate::lattice::IntMatrix;
use crate::text::grouped;
use crate::view::link::value::{Rows, invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::try_it::linear;
use crate::view::{Keys, Link, Tab};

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
    pub trial: linear::Settings,
    pub samples: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, key::ALL)?;
        Ok(Self {
            params: Params::read(keys)?,
            tab: Tab::read(keys, Tab::USUAL)?,
            viewpoint: viewpoint::read(keys)?,
            trial: linear::Settings::read(keys, linear::Medium::Radio)?,
            samples: keys.get(key::SAMPLES)?,
        })
    }
}

impl Params {
    fn read(keys: Keys) -> Result<Self> {
        keys.at_most_one(key::WAYS, "code")?;
        let n = keys.get(key::N)?.map(|n| n as usize);
        let widths = n.map_or(2..=limits::CROSS_LENGTH as usize, |n| n..=n);
        let given = match keys.text(key::WORDS) {
            Some(text) if text.trim().is_empty() => Some(Vec::new()),
            Some(_) => keys.get(key::WORDS.of_width(widths))?,
            None => keys.get(key::PARITY_CHECK.of_width(widths))?,
        };
        let n = n.or(given.iter().flatten().next().map(Vec::len)).unwrap_or(2);
        let t = keys.value(key::T)?;
        let sizes = Sizes { n, t, m: keys.get(key::M)?.unwrap_or((t.ilog2() + 2).max(4)) };
        let q = sizes.q();
        if 2 * t >= q {
            let cause = format!(
                "is {t}, and must be less than half of the {q} levels, or a cross would meet itself"
            );
            return Err(invalid_key(key::T, &cause));
        }
        if 2 * n as u64 * u64::from(t) >= limits::TABLE_CELLS {
            return Err(past_limit(
                key::T,
                &format!("makes a cross past the limit of {} points", grouped(limits::TABLE_CELLS)),
            ));
        }
        let source = match given {
            Some(words) if keys.has(key::WORDS) => {
                keys.get(key::WORDS.taking(Rows::new(0..=i64::from(q) - 1, n..=n)))?;
                Source::Words(words)
            }
            Some(rows) => Source::Checks(rows),
            None => match keys.value(key::METHOD)? {
                Method::Paper => Source::Paper,
                Method::Optimal => Source::Optimal,
                Method::Nonlinear => Source::Nonlinear,
            },
        };
        if source == Source::Optimal {
            let [longest, largest] = limits::CROSS_SEARCH;
            within_the_search(key::N, n as u32, longest)?;
            within_the_search(key::T, t, largest)?;
        }
        if source == Source::Nonlinear && n as u32 * sizes.m > limits::NONLINEAR_BITS {
            let cause = format!(
                "is nonlinear, and n·m is {}, past the limit of {} for that search",
                n as u32 * sizes.m,
                limits::NONLINEAR_BITS
            );
            return Err(past_limit(key::METHOD, &cause));
        }
        Ok(Self { sizes, source })
    }
}

fn within_the_search(key: impl AsRef<str>, value: u32, limit: u32) -> Result<()> {
    if value <= limit {
        return Ok(());
    }
    let cause = format!(
        "is {value}, past the limit of {limit} for the search. The construction has no such limit"
    );
    Err(past_limit(key, &cause))
}
