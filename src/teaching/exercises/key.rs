//! The keys of the route `exercises`, and the shared ones that it uses.

use crate::limits;
use crate::view::link::declaration::{AnyKey, Defaulted, Key, keys};
use crate::view::link::value::{Natural, OneOf, Text};

pub use crate::view::key::SEED;

pub const FAMILY: Key<Text> = Key::text("family", "routes, or all");
pub const COUNT: Key<Natural> =
    Key::new("count", Natural::new(1..=limits::EXERCISES), "problems of each kind");
pub const SHEET: Defaulted<OneOf<bool>> = Key::choice(
    "sheet",
    &[("questions", false), ("answers", true)],
    "whether it is the answer key",
)
.or(false);

pub const ALL: &[AnyKey] = keys![FAMILY, SEED, COUNT, SHEET];
