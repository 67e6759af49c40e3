//! All that a `double` link says.

use serde::{Deserialize, Serialize};

use super::limits;
use crate::codes::double::doubling::Rule;
use crate::codes::double::stored;
use crate::error::Result;
use crate::figure::Viewpoint;
use crate::lattice::{Entry, IntMatrix};
use crate::text::grouped;
use crate::view::link::keys::{invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::try_it::trial;
use crate::view::{Keys, Link, Tab, error_rate};

const KEYS: &[&str] =
    &["q", "checks", "method", "base", "x", "tail", "parity_check", "search_seed", "tries"];

/// The values of `method`. A doubled code has no method of its own: `base` gives one.
const METHODS: &[(&str, Option<Method>)] = &[
    ("base", Some(Method::Base)),
    ("doubled", None),
    ("negacyclic", Some(Method::Negacyclic)),
    ("longest", Some(Method::Longest)),
    ("search", Some(Method::Search)),
];

const BASES: &[(&str, Method)] = &[
    ("paper", Method::Base),
    ("negacyclic", Method::Negacyclic),
    ("longest", Method::Longest),
    ("search", Method::Search),
];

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
    pub trial: trial::Settings,
    pub samples: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(
            link,
            &[KEYS, &["tab", "errors"], viewpoint::KEYS, trial::KEYS, error_rate::KEYS],
        )?;
        let errors = read_errors(keys)?;
        Ok(Self {
            params: Params::read(keys)?,
            tab: Tab::read(keys, Tab::USUAL)?,
            viewpoint: viewpoint::read(keys)?,
            errors,
            trial: trial::Settings::read(keys, trial::Medium::Radio)?,
            samples: error_rate::read_samples(keys)?,
        })
    }
}

fn read_errors(keys: Keys) -> Result<Option<Vec<Entry>>> {
    let Some(rows) = keys.rows("errors", -1..=limits::NEGACYCLIC_LENGTH as i64, 2..=2)? else {
        return Ok(None);
    };
    if rows.len() > 2 || rows.iter().any(|row| row[0] < 1 || row[1].abs() != 1) {
        let cause = "takes one or two rows of a cell, counted from 1, and 1 or −1";
        return Err(invalid_key("errors", cause));
    }
    Ok(Some(rows.iter().map(|row| (row[0] as usize - 1, row[1])).collect()))
}

impl Params {
    fn read(keys: Keys) -> Result<Self> {
        let q = keys.integer("q", 3..=limits::DOUBLE_LEVELS)?.unwrap_or(5);
        let checks = keys.integer("checks", 1..=limits::CHECKS)?;
        let given =
            keys.matrix("parity_check", 1..=limits::TESTED_LENGTH, limits::CHECKS as usize)?;
        let usual = match (stored::base(q), checks) {
            _ if given.is_some() => Some(Method::Base),
            (Some(_), Some(4)) => Some(Method::Base),
            (Some(_), None | Some(6)) => None,
            _ => Some(Method::Longest),
        };
        let plain = keys.choice("method", METHODS)?.unwrap_or(usual);
        let is_doubled = plain.is_none();
        for key in ["base", "x", "tail"] {
            keys.only_if(key, is_doubled, "method=doubled")?;
        }
        let has_base = given.is_some() || stored::base(q).is_some();
        let usual_base = if has_base { Method::Base } else { Method::Longest };
        let method = plain.or(keys.choice("base", BASES)?).unwrap_or(usual_base);
        keys.only_if(
            "parity_check",
            method == Method::Base,
            "method=base, or method=doubled with no other base",
        )?;
        for key in ["search_seed", "tries"] {
            keys.only_if(key, method == Method::Search, "a search")?;
        }

        let added = if is_doubled { 2 } else { 0 };
        let own = given.as_ref().map_or(4, |rows| rows.len() as u32);
        let checks = checks.unwrap_or(own + added);
        if method == Method::Base && checks != own + added {
            return Err(invalid_key(
                "checks",
                &format!("is {checks}, but this matrix has {} rows", own + added),
            ));
        }
        if checks <= added {
            return Err(invalid_key("checks", "must be at least 3, since doubling adds two"));
        }
        if u64::from(q).checked_pow(checks).is_none_or(|order| order > limits::GROUP_ORDER) {
            return Err(past_limit(
                "checks",
                &format!("makes more syndromes than the limit of {}", grouped(limits::GROUP_ORDER)),
            ));
        }
        let x = keys.integer("x", 0..=q - 1)?;
        let tail = keys.integer("tail", 0..=q - 1)?;
        keys.only_if("tail", x.is_some(), "“x”")?;
        Ok(Self {
            q,
            checks: checks - added,
            method,
            given,
            is_doubled,
            rule: x.map(|x| Rule { x, tail: tail.unwrap_or(0) }),
            seed: keys.integer("search_seed", 0..=u32::MAX)?.unwrap_or(1),
            tries: keys.integer("tries", 1..=limits::TRIES)?.unwrap_or(200),
        })
    }
}
