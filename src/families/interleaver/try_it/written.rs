//! The array as it was written. It starts with the user's file, which the page has already, so only
//! the rest crosses from the worker.

use std::cell::OnceCell;
use std::ops::Index;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

#[derive(Debug, Serialize, Deserialize)]
pub struct WrittenArray {
    #[serde(skip)]
    data: OnceCell<Rc<ByteBuf>>,
    /// How many cells at the start are the bytes of the data.
    shared: usize,
    rest: ByteBuf,
}

impl PartialEq for WrittenArray {
    fn eq(&self, other: &Self) -> bool {
        self.shared == other.shared && self.rest == other.rest
    }
}

impl WrittenArray {
    pub fn new(shared: usize, rest: Vec<u8>) -> Self {
        Self { data: OnceCell::new(), shared, rest: rest.into() }
    }

    /// Gives it the data that was sent. Until then, the cells that hold the data read as zeros.
    pub fn attach(&self, data: &Rc<ByteBuf>) {
        self.data.get_or_init(|| data.clone());
    }
}

impl Index<usize> for WrittenArray {
    type Output = u8;

    #[inline]
    fn index(&self, place: usize) -> &u8 {
        match place.checked_sub(self.shared) {
            Some(later) => &self.rest[later],
            None => self.data.get().map_or(&0, |data| &data[place]),
        }
    }
}
