//! The keys of the route `deletion`, and the shared ones that it uses.

use super::limits;
use crate::codes::deletion::CustomRow;
use crate::codes::deletion::Kind;
use crate::codes::deletion::sidon::MOST_DELETIONS;
use crate::view::key as shared;
use crate::view::link::declaration::{AnyKey, Defaulted, Key, keys};
use crate::view::link::value::{Integer, List, Matrix, Natural, OneOf, Rows, Text};

pub use crate::view::key::{RATE, SEED, SLICE, SOURCE, TAB, TEXT, WORD};

pub const CODE: Key<OneOf<Kind>> = Key::choice("code", &CODES, "the kind of code");
pub const BITS: Key<Natural> = Key::new("bits", Natural::new(2..=limits::BLOCK_BITS), "of a block");
pub const MIN_RUN: Key<Natural> =
    Key::new("min_run", Natural::new(1..=limits::BLOCK_BITS), "least run");
pub const RUNS: Key<Natural> = Key::new("runs", Natural::new(2..=limits::RUNS), "of a block");
pub const HAT: Defaulted<OneOf<bool>> =
    Key::switch("hat", "adds a run for the leftover bits").or(false);
pub const DELETIONS: Key<Natural> =
    Key::new("deletions", Natural::new(1..=MOST_DELETIONS), "to correct");
pub const WEIGHTS: Key<Matrix> =
    Key::new("weights", Matrix::new(2..=CustomRow::RUNS, CustomRow::FACTORS), "as 0,1,3,9")
        .holding_work();
pub const MODULUS: Key<List> = Key::new(
    "modulus",
    List::new(2..=limits::OWN_MODULUS as i64, 1..=CustomRow::FACTORS),
    "of the weights",
);
pub const RESIDUE: Key<Integer> =
    Key::new("residue", Integer::new(0..=limits::GROUP_ORDER as i64), "the weighted sum");

// Explore, Try it and Compare.

pub const NUMBER: Key<Text> = Key::text("number", "the codeword shown");
pub const DELETED: Key<Rows> = Key::new(
    "deleted",
    Rows::new(1..=limits::BLOCK_BITS as i64, 1..=limits::BLOCK_BITS as usize),
    "the codeword’s deleted bits",
)
.holding_work();
pub const SHOW: Defaulted<OneOf<MainFigure>> = Key::choice(
    "show",
    &[("plane", MainFigure::Plane), ("code", MainFigure::WholeCode), ("tree", MainFigure::Tree)],
    "the main figure",
)
.or(MainFigure::Plane);
pub const DAMAGE: Defaulted<OneOf<DamageKind>> = Key::choice(
    "damage",
    &[("hand", DamageKind::Hand), ("every", DamageKind::Every), ("random", DamageKind::Random)],
    "which bits are deleted",
)
.or(DamageKind::Random);
pub const DROPS: Key<Rows> =
    Key::new("drops", Rows::new(1..=u32::MAX as i64, 2..=2), "bits deleted by hand").holding_work();
pub const UP_TO: Defaulted<Natural> =
    Key::new("up_to", Natural::new(24..=limits::COMPARED_BITS), "the longest block plotted").or(96);

/// The keys that choose the code.
pub const MAIN: &[AnyKey] =
    keys![CODE, BITS, MIN_RUN, RUNS, HAT, DELETIONS, WEIGHTS, MODULUS, RESIDUE];
/// Every key of the route, with the main ones first.
pub const ALL: &[&[AnyKey]] = &[
    MAIN,
    keys![TAB, NUMBER, DELETED, SHOW, UP_TO],
    keys![SOURCE, TEXT, DAMAGE, RATE, SEED, WORD, DROPS],
    shared::VIEWPOINT_KEYS,
];

pub const CODES: [(&str, Kind); 11] = [
    ("h8", Kind::Hamming),
    ("k8", Kind::Klemm),
    ("d16", Kind::D16),
    ("bw16", Kind::BarnesWall),
    ("leech", Kind::Leech),
    ("checksum", Kind::Checksum),
    ("two", Kind::Double),
    ("sidon", Kind::Sidon),
    ("own", Kind::Custom),
    ("vt", Kind::Vt),
    ("helberg", Kind::Helberg),
];

/// What Explore shows above the bits, if the code has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MainFigure {
    Plane,
    WholeCode,
    Tree,
}

/// Which bits are deleted, without the chance of a random deletion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DamageKind {
    Hand,
    Every,
    Random,
}
