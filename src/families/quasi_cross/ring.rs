//! The group as a ring that the multiples of each splitter cover.

use super::facts::Facts;
use super::limits;
use crate::figure::palette::{self, FAULT, INK, PAPER};
use crate::figure::ring::{Chord, Ring, Segment};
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

    /// `lit` is the element being pointed at.
    pub fn ring(&self, tiling: Option<&Tiling>, lit: Option<u64>) -> Ring {
        let group = &self.group;
        let errors_with = |element: u64| {
            tiling.map_or(Vec::from_iter((element == 0).then_some(None)), |tiling| {
                tiling.errors_with(element).iter().map(|error| error.first().copied()).collect()
            })
        };
        let segment = |element: u64| -> Segment {
            let errors = errors_with(element);
            let (note, colour) = match errors[..] {
                [] => (String::new(), PAPER),
                [None] => ("●".into(), INK),
                [Some((cell, value))] => (signed(value), palette::piece(cell as u64)),
                _ => ("×".into(), FAULT),
            };
            let marked = errors.iter().flatten().any(|&(_, value)| value == 1);
            Segment { name: joined(group.coordinates(element), ","), note, colour, marked }
        };
        let mut ring = Ring {
            segments: (0..group.order()).map(segment).collect(),
            chords: Vec::new(),
            current: lit.filter(|&element| element < group.order()).map(|element| element as usize),
            caption: vec![
                group.to_string(),
                counted(tiling.map_or(0, |tiling| tiling.check.length()), "splitter"),
            ],
        };
        if let Some(element) = ring.current.map(|element| element as u64) {
            // Chords join a splitter to its multiples. At a gap they show what that element
            // would cover.
            let owner = tiling.zip(errors_with(element).into_iter().flatten().next());
            let splitter = owner.map_or(element, |(tiling, (cell, _))| tiling.check.column(cell));
            let colour = owner.map_or(PAPER, |(_, (cell, _))| palette::piece(cell as u64));
            let product = match owner {
                Some((_, (_, value))) => {
                    format!("= {} × {}", signed(value), group.name_of(splitter))
                }
                None if element == 0 => "no error".into(),
                None => "not covered".into(),
            };
            let chord = |value: i64| Chord {
                from: splitter as usize,
                to: group.multiple(value, splitter) as usize,
                colour,
            };
            ring.chords = self.arms().multipliers().map(chord).collect();
            ring.caption = vec![group.name_of(element), product];
        }
        ring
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
