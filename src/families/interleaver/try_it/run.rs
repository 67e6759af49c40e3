//! The work of a trial: the data through three layouts of the same codewords.

use std::rc::Rc;

use serde_bytes::ByteBuf;

use super::damage::Guarantee;
use super::marks::Marks;
use super::planes::PictureShape;
use super::reader::Reader;
use super::result::{ArrayResult, Dealing};
use super::sheet::FlatArray;
use super::trial::ArrayTrial;
use super::written::WrittenArray;
use crate::codes::framing::frame::{framed_size, trailer};
use crate::codes::interleaver::Layout;
use crate::error::{Error, Result};
use crate::families::interleaver::limits;
use crate::progress::{Progress, Step};
use crate::text::grouped;
use crate::view::Task;
use crate::view::try_it::photo::{Photo, RGB};

impl ArrayTrial {
    /// Whether it has little damage, and its encoder takes at most so many steps.
    fn is_within(&self, steps: u64) -> bool {
        let clusters = u64::from(self.facts.clusters);
        let checks = 2 * clusters * self.facts.degree() * self.planes() as u64;
        (self.data.len() as u64 + checks) * clusters <= steps && self.damage.is_small(self.facts.t)
    }
}

impl Task for ArrayTrial {
    type Output = ArrayResult;

    fn attachment(&mut self) -> Option<&mut Rc<ByteBuf>> {
        Some(&mut self.data)
    }

    fn quick(&self) -> Option<Result<ArrayResult>> {
        self.run_if(self.is_within(130_000))
    }

    fn brief(&self) -> Option<Result<ArrayResult>> {
        self.run_if(self.is_within(500_000))
    }

    fn run(&self, progress: Progress) -> Result<ArrayResult> {
        let (sheet, scheme) = self.lay_out()?;
        let guarantee = Guarantee {
            clusters: self.facts.clusters as usize,
            strength: self.facts.strength as usize,
        };
        let spoiled = self.damage.spoil(sheet, guarantee);
        let mut marks = Marks::new(scheme.cells());
        let array = self.write(&scheme, sheet, &mut marks);
        for &place in &spoiled.all {
            marks.add(place, Marks::DAMAGED);
        }

        let reader =
            Reader { trial: self, scheme: &scheme, sheet, marks: &marks, damaged: &spoiled.all };
        let mut read = |dealing: Dealing| {
            progress(Step::among("Reading layout", dealing as u64 + 1, 0..=3));
            reader.read(dealing)
        };
        let (plain, _) = read(Dealing::Plain)?;
        let (by_rows, _) = read(Dealing::ByRows)?;
        let (interleaved, lost) = read(Dealing::Interleaved)?;
        for place in lost {
            marks.add(place, Marks::LOST);
        }

        let mut clusters = self.damage.count_clusters(sheet, &spoiled, guarantee);
        clusters.at_least = clusters.at_least.max(interleaved.worst().into());
        let in_colour = self.picture.filter(|shape| shape.channels == RGB);
        let photo = |shape: PictureShape| -> Photo {
            Photo { width: shape.width, channels: RGB, bytes: self.data.clone() }
        };
        let mean_colours = in_colour.map(|shape| shape.mean_colours(sheet, &self.data));
        Ok(ArrayResult {
            sheet,
            guarantee,
            array,
            marks,
            photo: in_colour.map(photo),
            mean_colours: mean_colours.unwrap_or_default(),
            plain,
            by_rows,
            interleaved,
            checks: scheme.cells() - scheme.data_cells(),
            damaged: spoiled.all,
            clusters,
        })
    }
}

impl ArrayTrial {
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
        let most = limits::TRIAL_CELLS / self.planes();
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

    /// Encodes the first plane, and marks the cells that hold checks.
    fn write(&self, scheme: &Layout, sheet: FlatArray, marks: &mut Marks) -> WrittenArray {
        let bytes = self.plane(0, sheet);
        let shared = if self.picture.is_some() { 0 } else { bytes.len() };
        let mut rest = Vec::new();
        let mut place = 0;
        scheme.store(bytes.iter().copied().chain(trailer(&bytes)), |byte, is_check| {
            if is_check {
                marks.add(place, Marks::CHECK);
            }
            if place >= shared {
                rest.push(byte);
            }
            place += 1;
        });
        let array = WrittenArray::new(shared, rest);
        array.attach(&self.data);
        array
    }
}
