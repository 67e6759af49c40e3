//! The keys of the route `interleaver`, and the shared ones that it uses.

use serde::{Deserialize, Serialize};

use super::limits;
use crate::view::key as shared;
use crate::view::link::declaration::{AnyKey, Defaulted, Key, keys};
use crate::view::link::value::{COORDINATES, Integer, List, Matrix, Natural, OneOf, Rows};

pub use crate::view::key::{
    APART, AXIS_NAMES, CELL, CENTER, CUT, SEED, SIZE, SLICE, SOURCE, SPAN, TAB, TEXT,
};

pub const DIM: Key<Natural> = Key::new("dim", Natural::new(2..=4), "2, 3 or 4");
pub const T: Key<Natural> = Key::new("t", Natural::new(1..=limits::STRENGTH), "strength");
pub const METHOD: Defaulted<OneOf<Method>> =
    Key::choice("method", &Method::NAMED, "how the array is made").or(Method::Best);
pub const FACTOR: Defaulted<Natural> =
    Key::new("factor", Natural::new(2..=limits::FACTOR), "of method 3.2").or(2);
pub const CLUSTERS: Defaulted<Natural> =
    Key::new("clusters", Natural::new(1..=limits::CLUSTERS), "to correct").or(1);
pub const FROM: Key<Natural> =
    Key::new("from", Natural::new(1..=limits::SEARCHED_DEGREE as u32), "least degree tried");
pub const TO: Key<Natural> =
    Key::new("to", Natural::new(1..=limits::SEARCHED_DEGREE as u32), "greatest");
pub const ARRAY: Key<Matrix> = Key::new(
    "array",
    Matrix::new(1..=limits::GIVEN_CELLS, limits::GIVEN_CELLS),
    "your labels, as 0,1;1,0",
)
.holding_work();
pub const PAGES: Defaulted<Natural> =
    Key::new("pages", Natural::new(1..=limits::GIVEN_CELLS as u32), "of the array").or(1);
pub const TORUS: Key<List> =
    Key::new("torus", List::new(2..=limits::TORUS_CELLS as i64, 2..=3), "sides, as 6,6");
pub const EFFORT: Defaulted<Natural> =
    Key::new("effort", Natural::new(1..=limits::EFFORT), "of its search").or(1);

// Explore.

pub const SHOW: Defaulted<OneOf<Show>> = Key::choice(
    "show",
    &[
        ("array", Show::Array),
        ("cluster", Show::Cluster),
        ("label", Show::Label),
        ("graph", Show::Graph),
    ],
    "the main figure",
)
.or(Show::Array);
pub const CLUSTER: Key<Rows> =
    Key::new("cluster", Rows::new(COORDINATES, 2..=3), "the painted cells").holding_work();
pub const W: Defaulted<Integer> =
    Key::new("w", Integer::new(COORDINATES), "a 4D slice’s fourth coordinate").or(0);
pub const SPHERES: Defaulted<OneOf<bool>> =
    Key::switch("spheres", "draws a label’s spheres").or(true);
pub const POWER: Key<Natural> =
    Key::new("power", Natural::new(0..=limits::STRENGTH), "of the grid graph");

// Try it, Compare and Paper, which the route `minkowski` shares.

pub const SCRATCHES: Key<Rows> =
    Key::new("scratches", Rows::new(COORDINATES, 5..=5), "strokes of damage").holding_work();
pub const BRUSH: Defaulted<Natural> =
    Key::new("brush", Natural::new(0..=limits::BRUSH), "the next stroke’s radius").or(0);
pub const BLOBS: Defaulted<Natural> =
    Key::new("blobs", Natural::new(0..=limits::BLOBS), "random clusters").or(0);
pub const BLOB_SIZE: Key<Natural> =
    Key::new("blob_size", Natural::new(1..=limits::BLOB_CELLS), "the cells in a blob");
pub const STACK: Key<OneOf<Stack>> = Key::choice(
    "stack",
    &[("block", Stack::Block), ("pages", Stack::Pages)],
    "how a 3D array is drawn",
);
pub const UP_TO: Defaulted<Natural> =
    Key::new("up_to", Natural::new(4..=limits::COMPARED_STRENGTH), "the greatest strength plotted")
        .or(20);
pub const PROVE: Defaulted<OneOf<bool>> =
    Key::switch("prove", "repeats the stored searches").or(false);

/// The keys that choose the code.
pub const MAIN: &[AnyKey] =
    keys![DIM, T, METHOD, FACTOR, CLUSTERS, FROM, TO, ARRAY, PAGES, TORUS, EFFORT];
/// The keys of the tabs that the route `minkowski` shares.
pub const TABS: &[AnyKey] =
    keys![TAB, SOURCE, TEXT, SCRATCHES, BRUSH, BLOBS, BLOB_SIZE, SEED, STACK, UP_TO, PROVE];
/// Every key of the route, with the main ones first.
pub const ALL: &[&[AnyKey]] =
    &[MAIN, keys![SHOW, CLUSTER, SIZE, W, SPHERES, POWER], TABS, shared::VIEWPOINT_KEYS];

/// A construction, or the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    Best,
    Shifted,
    Chessboard,
    Square,
    Stacked,
    Doubled,
    Optimal,
}

impl Method {
    pub const NAMED: [(&str, Self); 7] = [
        ("best", Self::Best),
        ("2.1", Self::Shifted),
        ("2.2", Self::Chessboard),
        ("4.2", Self::Square),
        ("3.1", Self::Stacked),
        ("3.2", Self::Doubled),
        ("optimal", Self::Optimal),
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Best => "Best built in",
            Self::Shifted => "Construction 2.1",
            Self::Chessboard => "Construction 2.2",
            Self::Square => "Lattice of Theorem 4.2",
            Self::Stacked => "Construction 3.1",
            Self::Doubled => "Construction 3.2",
            Self::Optimal => "Exhaustive search",
        }
    }

    /// The only dimension in which it works, if there is just one.
    pub fn dimension(self) -> Option<usize> {
        match self {
            Self::Shifted | Self::Chessboard | Self::Square => Some(2),
            Self::Stacked | Self::Doubled => Some(3),
            Self::Best | Self::Optimal => None,
        }
    }

    pub fn needs_even_t(self) -> bool {
        matches!(self, Self::Chessboard | Self::Doubled)
    }
}

/// What the Explore tab draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Show {
    Array,
    /// The painted cells alone.
    Cluster,
    /// The cells of one label.
    Label,
    Graph,
}

/// How a 3D array is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stack {
    Block,
    /// Side by side.
    Pages,
}
