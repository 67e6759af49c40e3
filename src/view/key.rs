//! The keys that several routes share.

use super::link::value::COORDINATES;
use crate::codes::lattice_code::code_spec::Encoding;
use crate::figure::Viewport;
use crate::limits;
use crate::view::link::declaration::{AnyKey, Defaulted, Key, keys};
use crate::view::link::value::{
    Decimal, Decimals, Integer, List, Matrix, Natural, OneOf, Rows, Text,
};

// Any link may have these.

pub const PRESENT: Defaulted<OneOf<bool>> = Key::switch("present", "for a projector").or(false);
pub const EMBED: Defaulted<OneOf<bool>> =
    Key::switch("embed", "for a frame in another page").or(false);
pub const FIGURE: Key<Text> = Key::text("figure", "the names of an embed’s figures");
pub const CONTROLS: Key<Text> = Key::text("controls", "the names of an embed’s controls");
pub const LESSON: Key<Text> = Key::text("lesson", "the lesson’s name");
pub const SLIDE: Defaulted<Natural> =
    Key::new("slide", Natural::new(1..=limits::LESSON_STEPS), "the lesson’s step").or(1);
pub const SOLVED: Defaulted<OneOf<bool>> =
    Key::switch("solved", "shows the step’s answer").or(false);
pub const DECK: Key<Text> = Key::text("deck", "a lesson, packed into the link").holding_work();

// The tab, and how its main figure is seen.

pub const TAB: Key<Text> = Key::text("tab", "one of the route’s tabs");
pub const CENTER: Key<Decimals> =
    Key::new("center", Decimals::new(-FAR..=FAR, 2..=3), "the figure’s middle point");
pub const SPAN: Key<Decimal> =
    Key::new("span", Decimal::new(Viewport::SPANS), "the squares across the figure");
pub const TURN: Key<Decimals> =
    Key::new("turn", Decimals::new(-360.0..=360.0, 2..=2), "a 3D view’s angles");
pub const CUT: Key<OneOf<usize>> =
    Key::choice("cut", &AXIS_NAMES, "the axis that divides a solid into layers");
pub const SLICE: Key<Integer> =
    Key::new("slice", Integer::new(COORDINATES), "the last layer drawn");
pub const APART: Defaulted<Decimal> =
    Key::new("apart", Decimal::new(0.0..=FURTHEST_APART), "the gap between layers").or(0.0);
pub const CELL: Key<List> = Key::new("cell", List::new(COORDINATES, 2..=3), "the selected point");
pub const TIME: Key<Decimal> = Key::new("time", Decimal::new(0.0..=1.0), "a moment of the motion");

// A shape on a lattice. Every family makes links to the sandbox with these.

pub const SHAPE: Key<Text> = Key::text(
    "shape",
    "ball:2, sphere:4, simplex:2, quasi-cross:3,2, limited:2,1,1 or cells:0,0;1,0",
)
.holding_work();
pub const BASIS: Key<Rows> =
    Key::new("basis", Rows::new(COORDINATES, 1..=limits::BASIS_DIMENSION), "as 4,1;3,5")
        .holding_work();
pub const PARITY_CHECK: Key<Matrix> = Key::new(
    "parity_check",
    Matrix::new(1..=limits::SANDBOX_DIMENSION as usize, limits::BASIS_DIMENSION),
    "as 1,3,4",
)
.holding_work();
pub const MODULUS: Key<List> = Key::new(
    "modulus",
    List::new(1..=limits::GROUP_ORDER as i64, 1..=limits::BASIS_DIMENSION),
    "for all rows, or for each",
);

// The picture of a packing.

pub const AXES: Key<List> =
    Key::new("axes", List::new(1..=limits::CODE_LENGTH as i64, 2..=3), "the axes of the slice");
pub const OFFSETS: Key<Rows> =
    Key::new("offsets", Rows::new(COORDINATES, 2..=2), "the slice’s place on other axes");
pub const SHOW: Defaulted<OneOf<Show>> = Key::choice(
    "show",
    &[("shapes", Show::Shapes), ("block", Show::Block), ("one", Show::One)],
    "what a 3D packing shows",
)
.or(Show::Shapes);
pub const SIZE: Defaulted<Natural> =
    Key::new("size", Natural::new(1..=limits::BLOCK_SIDE), "the block’s side").or(9);
pub const NUMBERS: Defaulted<OneOf<bool>> =
    Key::switch("numbers", "writes the syndromes").or(false);
pub const ARROWS: Defaulted<OneOf<bool>> = Key::switch("arrows", "draws the basis").or(true);

// Try it and Compare.

pub const LEVELS: Key<Natural> = Key::new("levels", Natural::new(2..=limits::LEVELS), "of a cell");
pub const ENCODER: Defaulted<OneOf<Encoding>> =
    Key::choice("encoder", &ENCODERS, "which codewords carry data").or(Encoding::Usual);
pub const SOURCE: Key<OneOf<Source>> = Key::choice(
    "source",
    &[("text", Source::Text), ("picture", Source::Picture), ("file", Source::File)],
    "what to send",
);
pub const TEXT: Key<Text> = Key::text("text", "the text to send").holding_work();
pub const DAMAGE: Key<OneOf<DamageKind>> =
    Key::choice("damage", &DAMAGE_KINDS, "how words are damaged");
pub const RATE: Defaulted<Decimal> =
    Key::new("rate", Decimal::new(0.0..=1.0), "the chance of damage").or(0.02);
pub const SNR: Key<Decimal> = Key::new("snr", Decimal::new(-20.0..=200.0), "Eb/N0 in decibels");
pub const SEED: Defaulted<Natural> =
    Key::new("seed", Natural::new(0..=u32::MAX), "of the random numbers").or(1);
pub const WRAP: Key<OneOf<bool>> = Key::switch("wrap", "whether levels wrap around");
pub const PUSHES: Key<Rows> = Key::new(
    "pushes",
    Rows::new(-(u32::MAX as i64)..=u32::MAX as i64, 3..=3),
    "errors made by hand",
)
.holding_work();
pub const WORD: Key<Natural> = Key::new("word", Natural::new(1..=u32::MAX), "the word shown");
pub const AT: Key<Natural> = Key::new("at", Natural::new(1..=u32::MAX), "the word’s selected cell");
pub const STEP: Key<Natural> =
    Key::new("step", Natural::new(1..=DecoderStep::ALL.len() as u32), "the step of decoding");
pub const SAMPLES: Key<Natural> =
    Key::new("samples", Natural::new(10..=limits::SAMPLES), "words at each level of noise");

/// Keys that any link may have, and that last from page to page.
pub const MODE_KEYS: &[AnyKey] = keys![PRESENT, EMBED];
/// Keys that any link may have, and that place it in a lesson.
pub const LESSON_KEYS: &[AnyKey] = keys![LESSON, SLIDE, SOLVED, DECK];
/// Keys with which an embed names what it shows.
pub const STAGE_KEYS: &[AnyKey] = keys![FIGURE, CONTROLS];
/// Keys that say how to look at the main figure.
pub const VIEWPOINT_KEYS: &[AnyKey] = keys![CENTER, SPAN, TURN, CUT, SLICE, APART, CELL, TIME];
/// Keys that panning, zooming and turning set.
pub const CAMERA_KEYS: &[AnyKey] = keys![CENTER, SPAN, TURN];
/// Keys of the picture of a packing.
pub const PACKING_KEYS: &[AnyKey] = keys![AXES, OFFSETS, SHOW, SIZE, NUMBERS, ARROWS];
/// Keys that choose a slice, and so lose their meaning with the length of the code.
pub const SLICE_KEYS: &[AnyKey] = keys![AXES, OFFSETS];
/// Keys of Try it, for a code that is given by a check matrix.
pub const TRY_IT_KEYS: &[AnyKey] =
    keys![SOURCE, TEXT, DAMAGE, RATE, SNR, SEED, WRAP, PUSHES, WORD, AT, STEP];
/// Keys that point into the codewords, and so lose their meaning when the code or data changes.
pub const DAMAGE_KEYS: &[AnyKey] = keys![PUSHES, WORD, AT];

const FAR: f64 = limits::COORDINATE as f64;
pub const FURTHEST_APART: f64 = 6.0;
pub const AXIS_NAMES: [(&str, usize); 3] = [("x", 0), ("y", 1), ("z", 2)];
pub const ENCODERS: [(&str, Encoding); 2] = [("usual", Encoding::Usual), ("full", Encoding::Full)];
pub const DAMAGE_KINDS: [(&str, DamageKind); 4] = [
    ("hand", DamageKind::Hand),
    ("every", DamageKind::Every),
    ("random", DamageKind::Random),
    ("qam", DamageKind::Qam),
];

/// What the picture of a packing shows in 3D.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Show {
    /// Only whole shapes.
    Shapes,
    /// A solid block of space.
    Block,
    One,
}

/// Where the data of Try it comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Text,
    Picture,
    File,
}

/// A kind of damage, without its strength.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DamageKind {
    Hand,
    Every,
    Random,
    /// Gaussian noise, only for a code that is sent by radio.
    Qam,
}

/// The steps of one decoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DecoderStep {
    Write,
    Read,
    Syndrome,
    Locate,
    Correct,
}

impl DecoderStep {
    pub const ALL: [Self; 5] =
        [Self::Write, Self::Read, Self::Syndrome, Self::Locate, Self::Correct];

    pub fn name(self) -> &'static str {
        ["Write", "Read", "Syndrome", "Locate", "Correct"][self as usize]
    }
}
