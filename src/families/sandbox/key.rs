//! The keys of the route `sandbox`, and the shared ones that it uses.

use super::limits;
use crate::view::key as shared;
use crate::view::link::declaration::{AnyKey, Defaulted, Key, keys};
use crate::view::link::value::{Integer, Matrix, Natural, OneOf};

pub use crate::view::key::{ENCODER, LEVELS, MODULUS, PARITY_CHECK, SHAPE, TAB};

pub const N: Key<Natural> = Key::new("n", Natural::new(1..=limits::SANDBOX_DIMENSION), "dimension");
pub const BASIS: Key<Matrix> =
    shared::BASIS.taking(Matrix::new(1..=limits::BASIS_DIMENSION, limits::GENERATORS));
pub const SEARCH: Defaulted<OneOf<bool>> =
    Key::choice("search", &[("densest", false), ("tiling", true)], "whether the lattice must tile")
        .or(false);
pub const FROM: Key<Natural> =
    Key::new("from", Natural::new(1..=limits::SEARCHED_DEGREE as u32), "least index");
pub const TO: Key<Natural> =
    Key::new("to", Natural::new(1..=limits::SEARCHED_DEGREE as u32), "greatest index");
pub const LAYER: Defaulted<Integer> = Key::new(
    "layer",
    Integer::new(-limits::SHAPE_REACH..=limits::SHAPE_REACH),
    "the layer being drawn",
)
.or(0);

/// The keys that choose the code.
pub const MAIN: &[AnyKey] = keys![SHAPE, N, BASIS, PARITY_CHECK, MODULUS, SEARCH, FROM, TO, LEVELS];
/// Every key of the route, with the main ones first.
pub const ALL: &[&[AnyKey]] = &[
    MAIN,
    keys![TAB, LAYER, ENCODER],
    shared::PACKING_KEYS,
    shared::VIEWPOINT_KEYS,
    shared::TRY_IT_KEYS,
];
