//! The group as a ring that the multiples of each splitter cover.

use super::facts::Facts;
use super::limits;
use crate::figure::palette::{self, FAULT, INK, PAPER};
use crate::figure::ring::{Chord, Remark, Ring, Segment};
use crate::lattice::Entry;
use crate::text::{counted, joined, signed};
use crate::view::tiling::Tiling;
use crate::view::written_rows;

impl Facts {
    pub fn splitters(&self) -> Vec<u64> {
        self.packing.iter().flat_map(|packing| packing.splitting.check_matrix().columns()).collect()
    }

    pub fn has_ring(&self) -> bool {
        self.group.order() <= limits::RING_ORDER
    }

    pub fn ring(&self, tiling: Option<&Tiling>) -> Ring {
        let group = &self.group;
        let segment = |element: u64| -> Segment {
            let errors = errors_with(tiling, element);
            let (note, colour) = match errors[..] {
                [] => (String::new(), PAPER),
                [None] => ("●".into(), INK),
                [Some((cell, value))] => (signed(value), palette::piece(cell as u64)),
                _ => ("×".into(), FAULT),
            };
            let marked = errors.iter().flatten().any(|&(_, value)| value == 1);
            Segment { name: joined(group.coordinates(element), ","), note, colour, marked }
        };
        let splitters = counted(tiling.map_or(0, |tiling| tiling.check.length()), "splitter");
        Ring {
            segments: (0..group.order()).map(segment).collect(),
            caption: vec![group.to_string(), splitters],
        }
    }

    /// Chords join an element's splitter to all its multiples. At a gap they show what the element
    /// would cover.
    pub fn remark(&self, tiling: Option<&Tiling>, element: u64) -> Option<Remark> {
        let group = &self.group;
        if element >= group.order() {
            return None;
        }
        let owner = tiling.zip(errors_with(tiling, element).into_iter().flatten().next());
        let splitter = owner.map_or(element, |(tiling, (cell, _))| tiling.check.column(cell));
        let colour = owner.map_or(PAPER, |(_, (cell, _))| palette::piece(cell as u64));
        let product = match owner {
            Some((_, (_, value))) => format!("= {} × {}", signed(value), group.name_of(splitter)),
            None if element == 0 => "no error".into(),
            None => "not covered".into(),
        };
        let chord = |value: i64| Chord {
            from: splitter as usize,
            to: group.multiple(value, splitter) as usize,
            colour,
        };
        Some(Remark {
            chords: self.arms().multipliers().map(chord).collect(),
            caption: vec![group.name_of(element), product],
        })
    }

    /// The query for the same splitters, with this element added or taken away.
    pub fn toggling(&self, element: u64) -> String {
        let mut splitters = self.splitters();
        match splitters.iter().position(|&splitter| splitter == element) {
            Some(at) => _ = splitters.remove(at),
            None => splitters.push(element),
        }
        self.listing(&splitters)
    }

    /// The query for these splitters in this group.
    pub fn listing(&self, splitters: &[u64]) -> String {
        match self.group.moduli() {
            [] | [_] => {
                format!("group={}&splitters={}", self.group.order(), joined(splitters, ","))
            }
            moduli => {
                let rows = written_rows(
                    splitters.iter().map(|&splitter| self.group.coordinates(splitter)),
                );
                format!("group={}&splitters={rows}", joined(moduli, ","))
            }
        }
    }
}

/// The errors whose syndrome is this element. `None` stands for no error.
fn errors_with(tiling: Option<&Tiling>, element: u64) -> Vec<Option<Entry>> {
    tiling.map_or(Vec::from_iter((element == 0).then_some(None)), |tiling| {
        tiling.errors_with(element).iter().map(|error| error.first().copied()).collect()
    })
}
