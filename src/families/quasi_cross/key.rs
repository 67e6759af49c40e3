//! The keys of the route `quasi-cross`, and the shared ones that it uses.

use super::limits;
use crate::view::key as shared;
use crate::view::link::declaration::{AnyKey, Defaulted, Key, keys};
use crate::view::link::value::{List, Natural, OneOf, Rows, Text};

pub use crate::view::key::{BASIS, ENCODER, LEVELS, SAMPLES, TAB};

pub const PLUS: Key<Natural> = Key::new("plus", Natural::new(0..=limits::ARM), "arm up");
pub const MINUS: Key<Natural> = Key::new("minus", Natural::new(0..=limits::ARM), "arm down");
pub const RATIO: Key<Text> = Key::text("ratio", "of the arms, as 2/3");
pub const CONSTRUCTION: Key<Natural> = Key::new("construction", Natural::new(1..=3), "1, 2 or 3");
pub const L: Defaulted<Natural> = Key::new("l", Natural::new(1..=30), "its exponent").or(2);
pub const GROUP: Key<List> =
    Key::new("group", List::new(1..=limits::GROUP_ORDER as i64, 1..=50), "as 17 or 5,5");
pub const SPLITTERS: Key<Rows> = Key::new(
    "splitters",
    Rows::new(-(limits::GROUP_ORDER as i64)..=limits::GROUP_ORDER as i64, 1..=limits::LINK_LENGTH),
    "as 1,13",
)
.holding_work();
pub const EXTEND: Defaulted<Natural> =
    Key::new("extend", Natural::new(1..=20), "copies of the group").or(1);
pub const SEARCH: Key<OneOf<Search>> = Key::choice(
    "search",
    &[("tiling", Search::Tiling), ("longest", Search::Longest), ("densest", Search::Densest)],
    "what to search for",
);
pub const ORDER: Key<List> =
    Key::new("order", List::new(1..=limits::GROUP_ORDER as i64, 1..=1), "of the group searched");
pub const N: Defaulted<Natural> = Key::new("n", Natural::new(1..=3), "dimension").or(2);

// Explore and Atlas.

pub const LARGE: Defaulted<OneOf<bool>> =
    Key::choice("large", &[("packing", false), ("ring", true)], "the main figure").or(false);
pub const LONGEST_ARM: Defaulted<Natural> =
    Key::new("longest_arm", Natural::new(2..=limits::ATLAS_ARM), "in the atlas").or(6);
pub const DIMENSIONS: Defaulted<Natural> =
    Key::new("dimensions", Natural::new(1..=limits::ATLAS_DIMENSIONS), "in the atlas").or(38);
pub const CROSSES: Defaulted<OneOf<bool>> =
    Key::switch("crosses", "adds crosses and semi-crosses to the atlas").or(false);

/// The keys that choose the code.
pub const MAIN: &[AnyKey] = keys![
    PLUS,
    MINUS,
    RATIO,
    LEVELS,
    BASIS,
    CONSTRUCTION,
    L,
    GROUP,
    SPLITTERS,
    EXTEND,
    SEARCH,
    ORDER,
    N
];
/// Every key of the route, with the main ones first.
pub const ALL: &[&[AnyKey]] = &[
    MAIN,
    keys![TAB, LARGE, ENCODER, SAMPLES],
    keys![LONGEST_ARM, DIMENSIONS, CROSSES],
    shared::PACKING_KEYS,
    shared::VIEWPOINT_KEYS,
    shared::TRY_IT_KEYS,
];

/// What a search looks for.
#[derive(Clone, Copy, PartialEq)]
pub enum Search {
    Tiling,
    Longest,
    Densest,
}
