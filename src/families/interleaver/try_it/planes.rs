//! Where each byte of the data stands in the array.
//!
//! A cell usually holds one byte. A cell of a photo holds a square patch of pixels, chosen so that
//! the photo is about as many cells across as the sample picture. The same damage then looks the
//! same on both. Each byte of the patch is in a *plane* of its own, and every plane is coded by
//! itself in the same layout, so a damaged cell costs each plane one byte.

use serde::{Deserialize, Serialize};

use super::sheet::FlatArray;
use crate::view::try_it::photo::{Photo, RGB};

/// A picture in a stack is cut into this many pages across.
const TILES_ACROSS: usize = 4;
/// A picture up to this wide has a cell for each pixel.
const SMALL_PICTURE: usize = 160;
/// A wider one has at most this many cells across.
const CELLS_ACROSS: usize = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PictureShape {
    pub width: usize,
    pub height: usize,
    pub channels: usize,
}

impl PictureShape {
    pub fn of(photo: &Photo) -> Self {
        Self { width: photo.width, height: photo.height(), channels: photo.channels }
    }

    /// The side of the square of pixels that a cell holds.
    pub fn patch(self) -> usize {
        if self.width <= SMALL_PICTURE { 1 } else { self.width.div_ceil(CELLS_ACROSS) }
    }

    pub fn planes(self) -> usize {
        self.patch().pow(2) * self.channels
    }

    /// A sheet on which the picture keeps its shape. It ends with the picture's last cell or page.
    pub fn sheet(self, is_stack: bool) -> FlatArray {
        let columns = self.width.div_ceil(self.patch());
        let rows = self.height.div_ceil(self.patch());
        let side = if is_stack { columns.div_ceil(TILES_ACROSS) } else { columns };
        let across = columns.div_ceil(side);
        let rows = if is_stack { rows.next_multiple_of(side) } else { rows };
        let cells = rows * side * across;
        FlatArray { is_stack, side: side as i64, across: across as i64, cells: cells as i64 }
    }

    /// Visits each byte of a plane, with its index in the data and its place in the array.
    pub fn visit(self, plane: usize, sheet: FlatArray, visit: &mut dyn FnMut(usize, usize)) {
        let patch = self.patch();
        let pixel = plane / self.channels;
        for (row, y) in (0..).zip((pixel / patch..self.height).step_by(patch)) {
            for (column, x) in (0..).zip((pixel % patch..self.width).step_by(patch)) {
                if let Some(place) = sheet.place_at([column, row]) {
                    visit((y * self.width + x) * self.channels + plane % self.channels, place);
                }
            }
        }
    }

    /// The index in the data of a plane's byte at this place, if the picture reaches there.
    pub fn index_at(self, plane: usize, sheet: FlatArray, place: usize) -> Option<usize> {
        let patch = self.patch();
        let pixel = plane / self.channels;
        let [column, row] = sheet.spot_of(place);
        let x = column as usize * patch + pixel % patch;
        let y = row as usize * patch + pixel / patch;
        let is_inside = x < self.width && y < self.height;
        is_inside.then(|| (y * self.width + x) * self.channels + plane % self.channels)
    }

    /// The mean colour of each cell of a photo, up to the last cell that holds a part of it.
    pub fn mean_colours(self, sheet: FlatArray, rgb: &[u8]) -> Vec<[u8; RGB]> {
        let cells = self.sheet(sheet.is_stack).cells as usize;
        let mut sums = vec![[0_usize; RGB]; cells];
        let mut bytes = vec![0; cells];
        for plane in 0..self.planes() {
            self.visit(plane, sheet, &mut |index, place| {
                sums[place][plane % RGB] += usize::from(rgb[index]);
                bytes[place] += 1;
            });
        }
        let mean = |sum: usize, bytes: usize| (sum * RGB).checked_div(bytes).unwrap_or(255) as u8;
        sums.iter().zip(bytes).map(|(sums, bytes)| sums.map(|sum| mean(sum, bytes))).collect()
    }
}
