//! The keys of the route `minkowski`, and the shared ones that it uses.

use serde::{Deserialize, Serialize};

use crate::codes::interleaver::Point;
use crate::codes::interleaver::minkowski;
use crate::families::interleaver::{self, limits};
use crate::view::key as shared;
use crate::view::link::declaration::{AnyKey, Defaulted, Key, keys};
use crate::view::link::value::{Natural, OneOf, Rows};

pub use crate::families::interleaver::key::CLUSTERS;
pub use crate::view::key::{APART, CELL, CENTER, SPAN};

pub const T: Defaulted<Natural> = interleaver::key::T.or(11);
pub const ORDER: Defaulted<OneOf<BasisChoice>> = Key::choice(
    "order",
    &[("1", BasisChoice::Order(1)), ("2", BasisChoice::Order(2)), ("all", BasisChoice::Search)],
    "where the basis is sought",
)
.or(BasisChoice::Order(1));
pub const CANDIDATE: Key<Natural> =
    Key::new("candidate", Natural::new(1..=minkowski::candidates(1) as u32), "1 to 512");
pub const BASIS: Key<Rows> = Key::new(
    "basis",
    Rows::new(-limits::BASIS_ENTRY..=limits::BASIS_ENTRY, 3..=3),
    "as a,b,c;d,e,f;g,h,i",
)
.holding_work();
pub const SHOW: Defaulted<OneOf<Show>> = Key::choice(
    "show",
    &[("integer", Show::Integer), ("real", Show::Real), ("rounding", Show::Rounding)],
    "the main figure",
)
.or(Show::Integer);

/// The keys that choose the code.
pub const MAIN: &[AnyKey] = keys![T, ORDER, CANDIDATE, BASIS, CLUSTERS];
/// Every key of the route, with the main ones first.
pub const ALL: &[&[AnyKey]] = &[MAIN, keys![SHOW], interleaver::key::TABS, shared::VIEWPOINT_KEYS];

/// How the basis is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BasisChoice {
    /// The best approximation of this order.
    Order(u32),
    /// One of the first-order bases, counted from 1.
    Candidate(u32),
    /// The best of all lattices.
    Search,
    /// The user's own, which is not singular.
    Given([Point; 3]),
}

/// What the Explore tab draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Show {
    /// Octahedra on the approximation.
    Integer,
    /// Octahedra on Minkowski's own lattice.
    Real,
    Rounding,
}
