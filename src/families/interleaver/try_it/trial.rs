//! The data, the array and the damage that Try it starts from.

use std::borrow::Cow;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::damage::Damage;
use super::planes::PictureShape;
use super::settings::Settings;
use super::sheet::FlatArray;
use crate::families::interleaver::facts::Facts;
use crate::view::try_it::data::Content;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ArrayTrial {
    pub(super) facts: Facts,
    #[serde(skip)]
    pub(super) data: Rc<ByteBuf>,
    /// If the data is a picture, it keeps its shape on the sheet.
    pub(super) picture: Option<PictureShape>,
    pub(super) damage: Damage,
}

impl ArrayTrial {
    pub fn new(facts: Facts, content: &Content, settings: &Settings) -> Self {
        let picture = match content {
            Content::Picture(photo) => Some(PictureShape::of(photo)),
            _ => None,
        };
        Self { facts, data: content.bytes().clone(), picture, damage: settings.damage.clone() }
    }

    /// How many bytes a cell holds.
    pub(super) fn planes(&self) -> usize {
        self.picture.map_or(1, PictureShape::planes)
    }

    /// One plane of the data, in the array's reading order.
    pub(super) fn plane(&self, plane: usize, sheet: FlatArray) -> Cow<'_, [u8]> {
        let Some(shape) = self.picture else { return Cow::Borrowed(&self.data) };
        let mut bytes = vec![0; shape.sheet(sheet.is_stack).cells as usize];
        shape.visit(plane, sheet, &mut |index, place| bytes[place] = self.data[index]);
        Cow::Owned(bytes)
    }
}
