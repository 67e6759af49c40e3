//! The group as a ring that the multiples of each splitter cover.

use super::Facts;
use crate::explore::tiling::Tiling;
use crate::explore::written_rows;
use crate::figure::palette::{self, FAULT, INK, PAPER};
use crate::figure::ring::{Ring, Segment};
use crate::limits;
use crate::text::{counted, joined, signed};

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
            // Chords join a splitter to its multiples. At a gap they show what that element would cover.
            let owner = tiling.zip(errors_with(element).into_iter().flatten().next());
            let (splitter, colour, product) = match owner {
                Some((tiling, (cell, value))) => {
                    let splitter = tiling.check.column(cell);
                    (
                        splitter,
                        palette::piece(cell as u64),
                        format!("= {} × {}", signed(value), group.name_of(splitter)),
                    )
                }
                None => (element, PAPER, if element == 0 { "no error" } else { "not covered" }.into()),
            };
            let chord = |value: i64| (splitter as usize, group.multiple(value, splitter) as usize, colour);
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
            [] | [_] => format!("group={}&splitters={}", self.group.order(), joined(splitters, ",")),
            moduli => {
                let rows = written_rows(splitters.iter().map(|&splitter| self.group.coordinates(splitter)));
                format!("group={}&splitters={rows}", joined(moduli, ","))
            }
        }
    }
}
