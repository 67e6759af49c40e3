//! A byte of flags for each of millions of cells, few of which have any.

use std::ops::Index;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

const STRETCH: usize = 256;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Marks {
    /// A stretch is empty until one of its cells is marked.
    stretches: Vec<ByteBuf>,
}

impl Marks {
    pub const CHECK: u8 = 1;
    pub const DAMAGED: u8 = 2;
    /// Damaged, and still wrong after this scheme's decoder.
    pub const LOST: u8 = 4;

    pub fn new(cells: usize) -> Self {
        Self { stretches: vec![ByteBuf::new(); cells.div_ceil(STRETCH)] }
    }

    pub fn add(&mut self, place: usize, mark: u8) {
        let stretch = &mut self.stretches[place / STRETCH];
        stretch.resize(STRETCH, 0);
        stretch[place % STRETCH] |= mark;
    }

    /// The places that have this mark, in order.
    pub fn places(&self, mark: u8) -> impl Iterator<Item = usize> {
        self.stretches.iter().enumerate().flat_map(move |(number, stretch)| {
            let marked = (0..stretch.len()).filter(move |&at| stretch[at] & mark != 0);
            marked.map(move |at| number * STRETCH + at)
        })
    }
}

impl Index<usize> for Marks {
    type Output = u8;

    #[inline]
    fn index(&self, place: usize) -> &u8 {
        self.stretches[place / STRETCH].get(place % STRETCH).unwrap_or(&0)
    }
}
