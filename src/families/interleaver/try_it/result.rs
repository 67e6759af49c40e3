//! What came back from the three layouts, and what to say of it.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::damage::{ClusterCount, Guarantee};
use super::marks::Marks;
use super::sheet::FlatArray;
use super::written::WrittenArray;
use crate::codes::Repairs;
use crate::figure::palette::{self, Colour, INK};
use crate::text::{counted, grouped};
use crate::view::try_it::photo::{Photo, RGB, byte_colour};
use crate::view::try_it::received::Received;
use crate::view::{Tone, Verdict};

/// A way of dealing the cells out to codewords.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dealing {
    Plain,
    ByRows,
    Interleaved,
}

impl Dealing {
    pub const ALL: [Self; 3] = [Self::Plain, Self::ByRows, Self::Interleaved];

    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::ByRows => "by_rows",
            Self::Interleaved => "interleaved",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Plain => "No interleaving",
            Self::ByRows => "Row by row",
            Self::Interleaved => "This scheme",
        }
    }
}

/// What came back from one layout.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// How many cells of each codeword are damaged.
    pub errors: ByteBuf,
    /// The damaged places of each codeword that has any, in reading order. If they are too many to
    /// draw, only the worst codewords are here.
    pub hits: Vec<Vec<usize>>,
    /// The repairs of the plane that fared worst.
    pub repairs: Repairs,
    /// Whether the reader, from the array alone, announces the data as recovered.
    pub recovered: bool,
    pub received: Received,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct ArrayResult {
    pub(super) sheet: FlatArray,
    pub(super) guarantee: Guarantee,
    /// The first plane of the interleaved array, as it was written.
    pub(super) array: WrittenArray,
    /// For each cell, a sum of [`Marks::CHECK`], [`Marks::DAMAGED`] and [`Marks::LOST`].
    pub(super) marks: Marks,
    /// The data, if it is a picture in full colour, and the mean colours of its cells.
    pub(super) photo: Option<Photo>,
    pub(super) mean_colours: Vec<[u8; RGB]>,
    pub(super) plain: Reading,
    pub(super) by_rows: Reading,
    pub(super) interleaved: Reading,
    pub(super) checks: usize,
    /// The damaged places, in reading order.
    pub(super) damaged: Vec<usize>,
    pub(super) clusters: ClusterCount,
}

/// The damage that a picture shows, as it spreads and is repaired in reading order.
#[derive(Clone, Copy)]
pub struct Showing {
    pub spoiled_before: usize,
    pub repaired_before: usize,
}

impl Showing {
    pub const ALL: Self = Self { spoiled_before: usize::MAX, repaired_before: 0 };
}

impl Reading {
    pub fn worst(&self) -> u8 {
        self.errors.iter().copied().max().unwrap_or(0)
    }

    /// How many codewords have more errors than they correct.
    pub fn overflowing(&self, corrects: usize) -> usize {
        self.errors.iter().filter(|&&errors| usize::from(errors) > corrects).count()
    }

    pub fn summary(&self) -> String {
        let words = counted(self.repairs.words, "codeword");
        if self.recovered {
            format!("Recovered: {} of {words} corrected.", grouped(self.repairs.corrected))
        } else if self.repairs.failed == 0 {
            "Not recovered: a codeword was corrected wrongly, and the checksum caught it.".into()
        } else {
            format!("Not recovered: {} of {words} failed.", grouped(self.repairs.failed))
        }
    }
}

impl ArrayResult {
    pub(super) fn reading(&self, dealing: Dealing) -> &Reading {
        match dealing {
            Dealing::Plain => &self.plain,
            Dealing::ByRows => &self.by_rows,
            Dealing::Interleaved => &self.interleaved,
        }
    }

    /// The most errors in any codeword of any layout.
    pub(super) fn worst(&self) -> u8 {
        self.plain.worst().max(self.by_rows.worst()).max(self.interleaved.worst())
    }

    pub(super) fn has(&self, place: usize, mark: u8) -> bool {
        self.marks[place] & mark != 0
    }

    pub(super) fn looks_wrong(&self, place: usize, showing: Showing) -> bool {
        let mark = if place < showing.repaired_before { Marks::LOST } else { Marks::DAMAGED };
        place < showing.spoiled_before && self.has(place, mark)
    }

    /// The colour of a cell as it was written.
    pub(super) fn colour(&self, place: usize) -> Colour {
        match self.mean_colours.get(place) {
            _ if self.has(place, Marks::CHECK) => {
                palette::piece(1).towards(INK, f64::from(self.array[place]) / 900.0)
            }
            Some(&[red, green, blue]) => Colour([red, green, blue, 255]),
            None => byte_colour(self.array[place]),
        }
    }

    fn is_surely_outside(&self) -> bool {
        self.clusters.at_least > self.guarantee.clusters
    }

    pub(super) fn verdict(&self) -> Verdict {
        let Guarantee { clusters, strength } = self.guarantee;
        let promise = format!("{} of {}", counted(clusters, "cluster"), counted(strength, "cell"));
        if self.damaged.is_empty() {
            return Tone::Plain.says(format!("No damage yet, and a guarantee of {promise}."));
        }
        let is_inside = self.clusters.at_most.is_some_and(|count| count <= clusters);
        let standing = if is_inside {
            "Inside"
        } else if self.is_surely_outside() {
            "Outside"
        } else {
            "Perhaps outside"
        };
        let (tone, outcome) = match (self.interleaved.recovered, is_inside) {
            (true, true) => (Tone::Good, ": recovered"),
            (true, false) => (Tone::Good, ", yet recovered"),
            (false, _) => (Tone::Bad, ": not recovered"),
        };
        tone.says(format!("{standing} the guarantee of {promise}{outcome}."))
    }

    /// The size of the damage, in cells and in clusters.
    pub(super) fn damage_in_words(&self) -> String {
        let cells = counted(self.damaged.len(), "damaged cell");
        match self.clusters.at_most {
            _ if self.damaged.is_empty() => "No damaged cells.".into(),
            Some(count) if count <= self.guarantee.clusters => {
                format!("{cells}, within {}.", counted(count, "cluster"))
            }
            Some(count) if !self.is_surely_outside() => {
                format!("{cells}, in {} to {count} clusters.", self.clusters.at_least)
            }
            _ => format!("{cells}, in at least {}.", counted(self.clusters.at_least, "cluster")),
        }
    }
}
