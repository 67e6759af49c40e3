//! All that a `double` link says.

use serde::{Deserialize, Serialize};

use crate::codes::double::doubling::Rule;
use crate::codes::double::stored;
use crate::error::Result;
use crate::explore::keys::{past_limit, wrong};
use crate::explore::{Keys, Link, Tab, error_rate, trial, view};
use crate::figure::View;
use crate::lattice::{Entry, Rows};
use crate::limits;
use crate::text::grouped;

const KEYS: &[&str] = &["q", "checks", "method", "base", "x", "tail", "parity_check", "search_seed", "tries"];

/// Where a code comes from, before any doubling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    Base,
    Negacyclic,
    Longest,
    Search,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub q: u32,
    /// Of the code before any doubling.
    pub checks: u32,
    pub method: Method,
    /// The user's matrix, in place of the paper's base.
    pub given: Option<Rows>,
    pub is_doubled: bool,
    pub rule: Option<Rule>,
    pub seed: u32,
    pub tries: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub tab: Tab,
    pub view: View,
    /// The errors whose columns are added up. `None` asks for an example.
    pub errors: Option<Vec<Entry>>,
    pub trial: trial::Settings,
    pub samples: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::new(link, &[KEYS, &["tab", "errors"], view::KEYS, trial::KEYS, error_rate::KEYS])?;
        let errors = keys.rows("errors", -1..=limits::NEGACYCLIC_LENGTH as i64, 2..=2)?;
        if errors
            .as_ref()
            .is_some_and(|rows| rows.len() > 2 || rows.iter().any(|row| row[0] < 1 || row[1].abs() != 1))
        {
            return Err(wrong("errors", "takes one or two rows of a cell, counted from 1, and 1 or −1"));
        }
        Ok(Self {
            params: Params::read(keys)?,
            tab: Tab::read(keys, Tab::USUAL)?,
            view: view::read(keys)?,
            errors: errors.map(|rows| rows.iter().map(|row| (row[0] as usize - 1, row[1])).collect()),
            trial: trial::Settings::read(keys, trial::Medium::Radio)?,
            samples: error_rate::read_samples(keys)?,
        })
    }
}

impl Params {
    fn read(keys: Keys) -> Result<Self> {
        let q = keys.whole("q", 3..=limits::DOUBLE_LEVELS)?.unwrap_or(5);
        let checks = keys.whole("checks", 1..=limits::CHECKS)?;
        let given = keys.matrix("parity_check", 1..=limits::TESTED_LENGTH, limits::CHECKS as usize)?;
        let others =
            [("negacyclic", Method::Negacyclic), ("longest", Method::Longest), ("search", Method::Search)];
        let methods = [
            [("base", Some(Method::Base)), ("doubled", None)].to_vec(),
            others.map(|(name, method)| (name, Some(method))).to_vec(),
        ]
        .concat();
        let usual = match (stored::base(q), checks) {
            _ if given.is_some() => Some(Method::Base),
            (Some(_), Some(4)) => Some(Method::Base),
            (Some(_), None | Some(6)) => None,
            _ => Some(Method::Longest),
        };
        let plain = keys.choice("method", &methods)?.unwrap_or(usual);
        ["base", "x", "tail"]
            .into_iter()
            .try_for_each(|key| keys.only_if(key, plain.is_none(), "method=doubled"))?;
        let base = keys.choice("base", &[&[("paper", Method::Base)][..], &others].concat())?;
        let method = plain.or(base).unwrap_or(if given.is_some() || stored::base(q).is_some() {
            Method::Base
        } else {
            Method::Longest
        });
        keys.only_if(
            "parity_check",
            method == Method::Base,
            "method=base, or method=doubled with no other base",
        )?;
        ["search_seed", "tries"]
            .into_iter()
            .try_for_each(|key| keys.only_if(key, method == Method::Search, "a search"))?;

        let (added, own) =
            (if plain.is_none() { 2 } else { 0 }, given.as_ref().map_or(4, |rows| rows.len() as u32));
        let checks = checks.unwrap_or(own + added);
        if method == Method::Base && checks != own + added {
            return Err(wrong("checks", &format!("is {checks}, but this matrix has {} rows", own + added)));
        }
        if checks <= added {
            return Err(wrong("checks", "must be at least 3, since doubling adds two"));
        }
        if u64::from(q).checked_pow(checks).is_none_or(|order| order > limits::GROUP_ORDER) {
            return Err(past_limit(
                "checks",
                &format!("makes more syndromes than the limit of {}", grouped(limits::GROUP_ORDER)),
            ));
        }
        let (x, tail) = (keys.whole("x", 0..=q - 1)?, keys.whole("tail", 0..=q - 1)?);
        keys.only_if("tail", x.is_some(), "“x”")?;
        Ok(Self {
            q,
            checks: checks - added,
            method,
            given,
            is_doubled: plain.is_none(),
            rule: x.map(|x| Rule { x, tail: tail.unwrap_or(0) }),
            seed: keys.whole("search_seed", 0..=u32::MAX)?.unwrap_or(1),
            tries: keys.whole("tries", 1..=limits::TRIES)?.unwrap_or(200),
        })
    }
}
