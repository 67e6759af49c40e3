//! One trip of the data through three layouts of the same codewords.

use std::cmp::Reverse;
use std::io::Read;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::damage::{Damage, Guarantee};
use super::planes::PictureShape;
use super::result::{LabResult, Reading};
use super::settings::Settings;
use super::sheet::FlatArray;
use crate::codes::Repairs;
use crate::codes::channel::SeededRng;
use crate::codes::frame::{Framer, framed_size, is_intact};
use crate::codes::interleaver::Layout;
use crate::error::{Error, Result};
use crate::families::interleaver::facts::Facts;
use crate::families::interleaver::limits;
use crate::progress::{Progress, Step};
use crate::text::grouped;
use crate::view::Task;
use crate::view::data::Content;
use crate::view::photo::{Photo, RGB};
use crate::view::received::Received;

/// The most damaged cells of one layout that the motion follows.
const FOLLOWED_CELLS: usize = 2_500;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Lab {
    pub(super) facts: Facts,
    pub(super) data: Rc<ByteBuf>,
    /// If the data is a picture, it keeps its shape on the sheet.
    pub(super) picture: Option<PictureShape>,
    pub(super) damage: Damage,
}

impl Task for Lab {
    type Output = LabResult;

    fn quick(&self) -> Option<Result<LabResult>> {
        let clusters = u64::from(self.facts.clusters);
        let checks = 2 * clusters * self.facts.degree() * self.planes() as u64;
        let steps = (self.data.len() as u64 + checks) * clusters;
        self.run_if(steps <= 130_000 && self.damage.is_small(self.facts.t))
    }

    fn run(&self, progress: Progress) -> Result<LabResult> {
        let (sheet, scheme) = self.lay_out()?;
        let guarantee = Guarantee {
            clusters: self.facts.clusters as usize,
            strength: self.facts.strength as usize,
        };
        let spoiled = self.damage.spoil(sheet, guarantee);
        let mut marks = vec![0; scheme.cells()];
        for &place in scheme.check_places() {
            marks[place as usize] = LabResult::CHECK;
        }
        for &place in &spoiled.all {
            marks[place] |= LabResult::DAMAGED;
        }

        let side = sheet.side as u32;
        let degree = self.facts.degree() as u32;
        let mut read = |number: u64, layout: &Layout| {
            progress(Step::among("Storing and reading layout", number, 0..=3));
            self.read(layout, sheet, &marks, &spoiled.all)
        };
        let (plain, _) = read(1, &scheme.regrouped(|_| 0))?;
        let (by_rows, _) = read(2, &scheme.regrouped(|place| place % side % degree))?;
        let (interleaved, lost) = read(3, &scheme)?;
        for place in lost {
            marks[place] |= LabResult::LOST;
        }

        let mut clusters = self.damage.count_clusters(sheet, &spoiled, guarantee);
        clusters.at_least = clusters.at_least.max(interleaved.worst().into());
        let in_colour = self.picture.filter(|shape| shape.channels == RGB);
        let photo = |shape: PictureShape| -> Photo {
            Photo { width: shape.width, channels: RGB, bytes: self.data.clone() }
        };
        let mean_colours = in_colour.map(|shape| shape.mean_colours(sheet, &self.data));
        Ok(LabResult {
            sheet,
            guarantee,
            array: scheme.store(&self.framed(0, sheet)?).into(),
            marks: marks.into(),
            photo: in_colour.map(photo),
            mean_colours: mean_colours.unwrap_or_default(),
            plain,
            by_rows,
            interleaved,
            checks: scheme.check_places().len(),
            damaged: spoiled.all,
            clusters,
        })
    }
}

impl Lab {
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

    /// The sheet, and this scheme's codewords on it.
    fn lay_out(&self) -> Result<(FlatArray, Layout)> {
        let dimension = self.facts.interleaver.dimension();
        if dimension > 3 {
            return Err(Error::input(
                "This tab shows 2D pages and 3D stacks. The command line stores data in 4D too.",
            ));
        }
        let is_stack = dimension == 3;
        let mut sheet = self.picture.map(|shape| shape.sheet(is_stack)).unwrap_or_else(|| {
            let checks = 3 * u64::from(self.facts.clusters) * self.facts.degree();
            let cells = framed_size(self.data.len()) as u64 + checks;
            let side = (1..).find(|side: &u64| side.pow(dimension as u32) >= cells).unwrap_or(1);
            FlatArray { is_stack, side: side as i64, across: 1, cells: self.data.len() as i64 }
        });
        let most = limits::LAB_CELLS / self.planes();
        let bytes = framed_size(sheet.cells as usize);
        let scheme = self.facts.storage()?.unbroken(sheet.side as usize, bytes, most);
        let scheme = scheme.ok_or_else(|| {
            Error::limit(format!(
                "The data and its checks are past the limit of {} cells for this tab. Use less \
                 data, a smaller t or fewer clusters. The command line has no limit.",
                grouped(most)
            ))
        })?;
        sheet.cells = scheme.cells() as i64;
        if is_stack && self.picture.is_none() {
            sheet.across = (2 * sheet.pages()).isqrt();
        }
        Ok((sheet, scheme))
    }

    /// One plane of the data in the array's reading order, with its length and checksum.
    fn framed(&self, plane: usize, sheet: FlatArray) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        if let Some(shape) = self.picture {
            bytes.resize(shape.sheet(sheet.is_stack).cells as usize, 0);
            shape.visit(plane, sheet, &mut |index, place| bytes[place] = self.data[index]);
        }
        let bytes = if self.picture.is_some() { &bytes[..] } else { &self.data[..] };
        let mut framed = Vec::new();
        Framer::new(bytes).read_to_end(&mut framed)?;
        Ok(framed)
    }

    /// Stores, damages and reads each plane. It also gives the damaged places that stay wrong.
    fn read(
        &self,
        layout: &Layout,
        sheet: FlatArray,
        marks: &[u8],
        damaged: &[usize],
    ) -> Result<(Reading, Vec<usize>)> {
        let mut rng = SeededRng::new(self.damage.seed.into());
        let mut bytes = vec![0; self.data.len()];
        let mut is_lost = vec![false; damaged.len()];
        let mut worst = Repairs::default();
        let mut recovered = true;
        for plane in 0..self.planes() {
            let mut array = layout.store(&self.framed(plane, sheet)?);
            let written: Vec<u8> = damaged.iter().map(|&place| array[place]).collect();
            for &place in damaged {
                array[place] ^= 1 + rng.below(255) as u8;
            }
            let mut repairs = Repairs::default();
            let is_whole = is_intact(&layout.read(&mut array, &mut repairs));
            recovered &= repairs.confirmed(is_whole).is_ok();
            if repairs.failed >= worst.failed {
                worst = repairs;
            }
            for (rank, &place) in damaged.iter().enumerate() {
                is_lost[rank] |= array[place] != written[rank];
            }
            match self.picture {
                Some(shape) => {
                    shape.visit(plane, sheet, &mut |index, place| bytes[index] = array[place])
                }
                None => bytes.copy_from_slice(&array[..self.data.len()]),
            }
        }
        let (errors, hits) = errors_by_codeword(layout, marks);
        let received = Received::of(&self.data, &bytes);
        let reading = Reading { errors: errors.into(), hits, repairs: worst, recovered, received };
        let lost = damaged.iter().zip(is_lost).filter(|&(_, is_lost)| is_lost);
        Ok((reading, lost.map(|(&place, _)| place).collect()))
    }
}

/// See [`Reading::errors`] and [`Reading::hits`].
fn errors_by_codeword(layout: &Layout, marks: &[u8]) -> (Vec<u8>, Vec<Vec<usize>>) {
    let is_damaged = |place: &usize| marks[*place] & LabResult::DAMAGED != 0;
    let errors: Vec<u8> =
        layout.words().map(|word| word.filter(is_damaged).count() as u8).collect();
    let mut worst_first: Vec<usize> = (0..errors.len()).filter(|&word| errors[word] > 0).collect();
    worst_first.sort_unstable_by_key(|&word| (Reverse(errors[word]), word));
    let mut is_followed = vec![false; errors.len()];
    let mut cells = 0;
    for word in worst_first {
        cells += usize::from(errors[word]);
        is_followed[word] = cells <= FOLLOWED_CELLS;
    }
    let followed = layout.words().zip(is_followed).filter(|&(_, is_followed)| is_followed);
    let hits = followed.map(|(word, _)| {
        let mut places: Vec<usize> = word.filter(is_damaged).collect();
        places.sort_unstable();
        places
    });
    (errors, hits.collect())
}
