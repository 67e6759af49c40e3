//! The keys of the route `cross`, and the shared ones that it uses.

use std::ops::RangeInclusive;

use super::limits;
use crate::view::key as shared;
use crate::view::link::declaration::{AnyKey, Defaulted, Key, keys};
use crate::view::link::value::{Matrix, Natural, OneOf};

pub use crate::view::key::{DAMAGE, PUSHES, RATE, SAMPLES, SNR, TAB, WORD, WRAP};

pub const N: Key<Natural> = Key::new("n", Natural::new(2..=limits::CROSS_LENGTH), "cells");
pub const T: Defaulted<Natural> = Key::new("t", Natural::new(1..=limits::ARM), "error size").or(2);
pub const M: Key<Natural> = Key::new("m", Natural::new(2..=limits::CROSS_BITS), "bits of a cell");
pub const METHOD: Defaulted<OneOf<Method>> = Key::choice(
    "method",
    &[("paper", Method::Paper), ("optimal", Method::Optimal), ("nonlinear", Method::Nonlinear)],
    "how the code is found",
)
.or(Method::Paper);
pub const PARITY_CHECK: Key<Matrix> =
    shared::PARITY_CHECK.taking(Matrix::new(LENGTHS, limits::CHECKS as usize));
pub const WORDS: Key<Matrix> =
    Key::new("words", Matrix::new(LENGTHS, limits::PLACED_WORDS), "as 1,0;4,1").holding_work();

/// The keys that choose the code.
pub const MAIN: &[AnyKey] = keys![N, T, M, METHOD, PARITY_CHECK, WORDS];
/// The ways to choose a code. One replaces all the others.
pub const WAYS: &[AnyKey] = keys![METHOD, PARITY_CHECK, WORDS];
/// Every key of the route, with the main ones first.
pub const ALL: &[&[AnyKey]] =
    &[MAIN, keys![TAB, SAMPLES], shared::VIEWPOINT_KEYS, shared::TRY_IT_KEYS];

const LENGTHS: RangeInclusive<usize> = 2..=limits::CROSS_LENGTH as usize;

/// How a code is found, when the link does not spell it out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Paper,
    Optimal,
    Nonlinear,
}
