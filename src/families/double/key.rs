//! The keys of the route `double`, and the shared ones that it uses.

use serde::{Deserialize, Serialize};

use super::limits;
use crate::view::key as shared;
use crate::view::link::declaration::{AnyKey, Defaulted, Key, keys};
use crate::view::link::value::{Matrix, Natural, OneOf, Rows};

pub use crate::view::key::{SAMPLES, TAB};

pub const Q: Defaulted<Natural> =
    Key::new("q", Natural::new(3..=limits::DOUBLE_LEVELS), "levels").or(5);
pub const CHECKS: Key<Natural> = Key::new("checks", Natural::new(1..=limits::CHECKS), "rows");
pub const METHOD: Key<OneOf<Option<Method>>> =
    Key::choice("method", &METHODS, "how the code is found");
pub const BASE: Key<OneOf<Method>> = Key::choice(
    "base",
    &[
        ("paper", Method::Base),
        ("negacyclic", Method::Negacyclic),
        ("longest", Method::Longest),
        ("search", Method::Search),
    ],
    "the code that is doubled",
);
pub const X: Key<Natural> =
    Key::new("x", Natural::new(0..=limits::DOUBLE_LEVELS - 1), "doubling’s constant");
pub const TAIL: Key<Natural> =
    Key::new("tail", Natural::new(0..=limits::DOUBLE_LEVELS - 1), "its first number");
pub const PARITY_CHECK: Key<Matrix> =
    shared::PARITY_CHECK.taking(Matrix::new(1..=limits::TESTED_LENGTH, limits::CHECKS as usize));
pub const SEARCH_SEED: Defaulted<Natural> =
    Key::new("search_seed", Natural::new(0..=u32::MAX), "any number").or(1);
pub const TRIES: Defaulted<Natural> =
    Key::new("tries", Natural::new(1..=limits::TRIES), "of the search").or(200);
pub const ERRORS: Key<Rows> = Key::new(
    "errors",
    Rows::new(-1..=limits::NEGACYCLIC_LENGTH as i64, 2..=2),
    "the errors on Explore",
)
.holding_work();

/// The keys that choose the code.
pub const MAIN: &[AnyKey] =
    keys![Q, CHECKS, METHOD, BASE, X, TAIL, PARITY_CHECK, SEARCH_SEED, TRIES];
/// Every key of the route, with the main ones first.
pub const ALL: &[&[AnyKey]] =
    &[MAIN, keys![TAB, ERRORS, SAMPLES], shared::VIEWPOINT_KEYS, shared::TRY_IT_KEYS];

/// The values of `method`. A doubled code has no method of its own: `base` gives one.
const METHODS: [(&str, Option<Method>); 5] = [
    ("base", Some(Method::Base)),
    ("doubled", None),
    ("negacyclic", Some(Method::Negacyclic)),
    ("longest", Some(Method::Longest)),
    ("search", Some(Method::Search)),
];

/// Where a code comes from, before any doubling.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    Base,
    Negacyclic,
    Longest,
    Search,
}
