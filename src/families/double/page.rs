//! All that a `double` link says.

use serde::{Deserialize, Serialize};

use super::key::{self, Method};
use super::limits;
use crate::codes::double::doubling::Rule;
use crate::codes::double::stored;
use crate::error::Result;
use crate::figure::Viewpoint;
use crate::lattice::{Entry, IntMatrix};
use crate::text::grouped;
use crate::view::link::value::{invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::try_it::linear;
use crate::view::{Keys, Link, Tab, keys};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub q: u32,
    /// The number of checks before any doubling.
    pub checks: u32,
    pub method: Method,
    /// The user's matrix, in place of the paper's base.
    pub given: Option<IntMatrix>,
    pub is_doubled: bool,
    pub rule: Option<Rule>,
    pub seed: u32,
    pub tries: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub tab: Tab,
    pub viewpoint: Viewpoint,
    /// The errors whose columns are added up. `None` asks for an example.
    pub errors: Option<Vec<Entry>>,
    pub trial: linear::Settings,
    pub samples: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, key::ALL)?;
        let errors = read_errors(keys)?;
        Ok(Self {
            params: Params::read(keys)?,
            tab: Tab::read(keys, Tab::USUAL)?,
            viewpoint: viewpoint::read(keys)?,
            errors,
            trial: linear::Settings::read(keys, linear::Medium::Radio)?,
            samples: keys.get(key::SAMPLES)?,
        })
    }
}

fn read_errors(keys: Keys) -> Result<Option<Vec<Entry>>> {
    let Some(rows) = keys.get(key::ERRORS)? else {
        return Ok(None);
    };
    if rows.len() > 2 || rows.iter().any(|row| row[0] < 1 || row[1].abs() != 1) {
        let cause = "takes one or two rows of a cell, counted from 1, and 1 or −1";
        return Err(invalid_key(key::ERRORS, cause));
    }
    Ok(Some(rows.iter().map(|row| (row[0] as usize - 1, row[1])).collect()))
}

impl Params {
    fn read(keys: Keys) -> Result<Self> {
        let q = keys.value(key::Q)?;
        let checks = keys.get(key::CHECKS)?;
        let given = keys.get(key::PARITY_CHECK)?;
        let usual = match (stored::base(q), checks) {
            _ if given.is_some() => Some(Method::Base),
            (Some(_), Some(4)) => Some(Method::Base),
            (Some(_), None | Some(6)) => None,
            _ => Some(Method::Longest),
        };
        let plain = keys.get(key::METHOD)?.unwrap_or(usual);
        let is_doubled = plain.is_none();
        for &key in keys![key::BASE, key::X, key::TAIL] {
            keys.only_if(key, is_doubled, "method=doubled")?;
        }
        let has_base = given.is_some() || stored::base(q).is_some();
        let usual_base = if has_base { Method::Base } else { Method::Longest };
        let method = plain.or(keys.get(key::BASE)?).unwrap_or(usual_base);
        keys.only_if(
            key::PARITY_CHECK,
            method == Method::Base,
            "method=base, or method=doubled with no other base",
        )?;
        for &key in keys![key::SEARCH_SEED, key::TRIES] {
            keys.only_if(key, method == Method::Search, "a search")?;
        }

        let added = if is_doubled { 2 } else { 0 };
        let own = given.as_ref().map_or(4, |rows| rows.len() as u32);
        let checks = checks.unwrap_or(own + added);
        if method == Method::Base && checks != own + added {
            return Err(invalid_key(
                key::CHECKS,
                &format!("is {checks}, but this matrix has {} rows", own + added),
            ));
        }
        if checks <= added {
            return Err(invalid_key(key::CHECKS, "must be at least 3, since doubling adds two"));
        }
        if u64::from(q).checked_pow(checks).is_none_or(|order| order > limits::GROUP_ORDER) {
            return Err(past_limit(
                key::CHECKS,
                &format!("makes more syndromes than the limit of {}", grouped(limits::GROUP_ORDER)),
            ));
        }
        let x = keys.get(key::X.up_to(q - 1))?;
        let tail = keys.get(key::TAIL.up_to(q - 1))?;
        keys.only_if(key::TAIL, x.is_some(), "“x”")?;
        Ok(Self {
            q,
            checks: checks - added,
            method,
            given,
            is_doubled,
            rule: x.map(|x| Rule { x, tail: tail.unwrap_or(0) }),
            seed: keys.value(key::SEARCH_SEED)?,
            tries: keys.value(key::TRIES)?,
        })
    }
}
