//! One trip of the data through three layouts of the same codewords.

use std::io::Read;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::sheet::Sheet;
use super::{Damage, Settings, Stroke};
use crate::codes::Repairs;
use crate::codes::channel::Dice;
use crate::codes::frame::{Framer, framed_size, is_intact};
use crate::codes::interleaver::spheres::sphere;
use crate::codes::interleaver::{Cell, Layout, cluster};
use crate::error::{Error, Result};
use crate::explore::interleaver::Facts;
use crate::explore::trial::Photo;
use crate::explore::{Task, Tone, Verdict};
use crate::lattice::moved;
use crate::limits;
use crate::progress::{Progress, Step};
use crate::text::{counted, grouped};

/// A picture in a stack is cut into this many pages across.
const TILES_ACROSS: usize = 4;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Lab {
    pub facts: Facts,
    pub data: Rc<ByteBuf>,
    /// If the data is a picture, it keeps its shape on the sheet.
    pub width: Option<usize>,
    pub damage: Damage,
}

/// What came back from one layout.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The damaged cells of each codeword.
    pub errors: ByteBuf,
    pub repairs: Repairs,
    /// Whether the reader, from the array alone, announces the data as recovered.
    pub recovered: bool,
    pub bytes: Rc<ByteBuf>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub(super) sheet: Sheet,
    /// The interleaved array as it was written.
    pub(super) array: ByteBuf,
    /// For each cell, a sum of [`Outcome::CHECK`] and [`Outcome::DAMAGED`].
    pub(super) marks: ByteBuf,
    /// With no interleaving, row by row, and with this scheme.
    pub readings: [Reading; 3],
    pub checks: usize,
    pub damaged: usize,
    /// How many clusters the damage is sure to need, and how many are known to hold it.
    needs: usize,
    fits: Option<usize>,
}

impl Task for Lab {
    const NAME: &'static str = "damage-lab";
    type Output = Outcome;

    fn is_quick(&self) -> bool {
        let (clusters, damage) = (u64::from(self.facts.clusters), &self.damage);
        let is_short = |stroke: &Stroke| (stroke[0] - stroke[2]).abs() + (stroke[1] - stroke[3]).abs() <= 400;
        (self.data.len() as u64 + 2 * clusters * self.facts.degree()) * clusters <= 130_000
            && damage.blobs * damage.blob_size.unwrap_or(self.facts.t) <= 4_000
            && damage.scratches.iter().flatten().all(is_short)
    }

    fn run(&self, progress: Progress) -> Result<Outcome> {
        let (mut sheet, stored) = self.spread()?;
        let scheme = self.facts.storage()?.unbroken(sheet.side as usize, framed_size(stored.len()), limits::LAB_CELLS).ok_or_else(|| {
            Error::limit(format!(
                "The data and its checks are past the limit of {} cells for this tab. Use less data, a smaller t or fewer clusters. The command line has no limit.",
                grouped(limits::LAB_CELLS)
            ))
        })?;
        sheet.cells = scheme.cells() as i64;
        if sheet.is_stack && self.width.is_none() {
            sheet.across = (2 * sheet.pages()).isqrt();
        }
        let mut framed = Vec::new();
        Framer::new(&stored[..]).read_to_end(&mut framed)?;

        let mut marks = vec![0; scheme.cells()];
        scheme.check_places().iter().for_each(|&place| marks[place as usize] = Outcome::CHECK);
        let (scratched, blobs) = self.spoil(sheet, &mut marks);
        let damaged = damaged_places(&marks);

        let (side, degree) = (sheet.side as u32, self.facts.degree() as u32);
        let mut read = |number: u64, layout: &Layout| -> Reading {
            progress(Step::among("Storing and reading layout", number, 0..=3));
            self.read(layout, sheet, &framed, &marks, &damaged)
        };
        let readings = [
            read(1, &scheme.regrouped(|_| 0)),
            read(2, &scheme.regrouped(|place| place % side % degree)),
            read(3, &scheme),
        ];
        let (needs, fits) = self.count_clusters(sheet, &damaged, &scratched, blobs);
        let worst = readings[2].errors.iter().max().map_or(0, |&errors| errors.into());
        Ok(Outcome {
            sheet,
            array: scheme.store(&framed).into(),
            checks: scheme.check_places().len(),
            damaged: damaged.len(),
            marks: marks.into(),
            readings,
            needs: needs.max(worst),
            fits,
        })
    }
}

fn damaged_places(marks: &[u8]) -> Vec<usize> {
    (0..marks.len()).filter(|&place| marks[place] & Outcome::DAMAGED != 0).collect()
}

impl Lab {
    /// With the data that a link alone can give.
    pub fn linked(facts: Facts, settings: &Settings) -> Self {
        let (data, width) = settings.data.linked(Photo::sample().indexed());
        Self { facts, data, width, damage: settings.damage.clone() }
    }

    /// The shape of the sheet, but for its length, and the data in the array's reading order.
    fn spread(&self) -> Result<(Sheet, Vec<u8>)> {
        let dimension = self.facts.interleaver.dimension();
        if dimension > 3 {
            return Err(Error::input(
                "This tab shows 2D pages and 3D stacks. The command line stores data in 4D too.",
            ));
        }
        let sheet = |side: usize, across: usize| Sheet {
            is_stack: dimension == 3,
            side: side as i64,
            across: across as i64,
            cells: i64::MAX,
        };
        Ok(match self.width {
            Some(width) if dimension == 3 => {
                let side = width.div_ceil(TILES_ACROSS);
                let (sheet, across) = (sheet(side, width.div_ceil(side)), width.div_ceil(side));
                let mut tiles = vec![0; (self.data.len() / width).div_ceil(side) * side * side * across];
                self.places(sheet).zip(self.data.iter()).for_each(|(place, &byte)| tiles[place] = byte);
                (sheet, tiles)
            }
            Some(width) => (sheet(width, 1), self.data.to_vec()),
            None => {
                let cells = framed_size(self.data.len()) as u64
                    + 3 * u64::from(self.facts.clusters) * self.facts.degree();
                let side = (1..).find(|side: &u64| side.pow(dimension as u32) >= cells).unwrap_or(1);
                (sheet(side as usize, 1), self.data.to_vec())
            }
        })
    }

    /// Where each byte of the data stands in the array.
    fn places(&self, sheet: Sheet) -> impl Iterator<Item = usize> {
        let place = move |at: usize| {
            self.width
                .and_then(|width| sheet.place_at([(at % width) as i64, (at / width) as i64]))
                .unwrap_or(at)
        };
        (0..self.data.len()).map(place)
    }

    /// A bent scratch that is as long as the guarantee allows, if there is room.
    fn example(&self, sheet: Sheet) -> Vec<Stroke> {
        let steps = self.facts.strength as i64 * i64::from(self.facts.clusters) - 1;
        let room = [sheet.side, if sheet.is_stack { sheet.side } else { sheet.extent()[1] * 4 / 5 + 1 }];
        let lengths = [steps - steps / 2, steps / 2];
        let [[left, right], [top, bottom]] = [0, 1].map(|axis| {
            let length = lengths[axis].min(room[axis] - 1);
            let start =
                (room[axis] - length) / 2 + if sheet.across > 2 && axis == 0 { 2 * sheet.side } else { 0 };
            [start, start + length]
        });
        vec![[left, top, right, top, 0], [right, top, right, bottom, 0]]
    }

    /// Marks the damage. It gives the places that were scratched, and the number of blobs.
    fn spoil(&self, sheet: Sheet, marks: &mut [u8]) -> (Vec<usize>, usize) {
        let Damage { scratches, blobs, blob_size, seed } = &self.damage;
        let mark = |cell: Cell, marks: &mut [u8]| {
            sheet.place_of(cell).into_iter().for_each(|place| marks[place] |= Outcome::DAMAGED)
        };
        let strokes =
            scratches.clone().unwrap_or_else(|| if *blobs == 0 { self.example(sheet) } else { Vec::new() });
        let far = 4 * sheet.extent().into_iter().max().unwrap_or(0);
        for stroke in strokes {
            // A stroke may start off the sheet, but there is no need to follow it for miles.
            let [x, y, end_x, end_y] = [0, 1, 2, 3].map(|at| stroke[at].clamp(-far, far));
            let brush: Vec<Cell> =
                sphere(2 * stroke[4] as u32 + 1, self.facts.interleaver.dimension()).collect();
            for cell in cluster::staircase([x, y, 0], [end_x - x, end_y - y, 0])
                .into_iter()
                .filter_map(|[x, y, _]| sheet.cell_at([x, y]))
            {
                brush.iter().for_each(|&offset| mark(moved(cell, offset), marks));
            }
        }
        let (scratched, mut dice) = (damaged_places(marks), Dice::new((*seed).into()));
        for _ in 0..*blobs {
            let start = sheet.cell_of(dice.below(marks.len() as u64) as usize);
            let size = blob_size.map_or(self.facts.strength as usize, |size| size as usize);
            cluster::blob(start, size, |cell| sheet.place_of(cell).is_some(), &mut dice)
                .into_iter()
                .for_each(|cell| mark(cell, marks));
        }
        (scratched, *blobs as usize)
    }

    fn read(&self, layout: &Layout, sheet: Sheet, framed: &[u8], marks: &[u8], damaged: &[usize]) -> Reading {
        let (mut array, mut dice, mut repairs) =
            (layout.store(framed), Dice::new(self.damage.seed.into()), Repairs::default());
        damaged.iter().for_each(|&place| array[place] ^= 1 + dice.below(255) as u8);
        let recovered = is_intact(&layout.read(&mut array, &mut repairs));
        let errors = layout
            .words()
            .map(|word| word.filter(|&place| marks[place] & Outcome::DAMAGED != 0).count() as u8);
        Reading {
            errors: errors.collect::<Vec<u8>>().into(),
            recovered: repairs.confirmed(recovered).is_ok(),
            repairs,
            bytes: Rc::new(self.places(sheet).map(|place| array[place]).collect::<Vec<u8>>().into()),
        }
    }

    /// Bounds on the least number of clusters that hold the damage. Finding it exactly is a hard problem.
    fn count_clusters(
        &self,
        sheet: Sheet,
        damaged: &[usize],
        scratched: &[usize],
        blobs: usize,
    ) -> (usize, Option<usize>) {
        let (t, cells) = (self.facts.strength as usize, |places: &[usize]| -> Vec<Cell> {
            places.iter().map(|&place| sheet.cell_of(place)).collect()
        });
        let by_size = damaged.len().div_ceil(t);
        if by_size > self.facts.clusters as usize {
            return (by_size, None);
        }
        let together = cluster::cover(&cells(damaged), t).len();
        let blobs_fit = self.damage.blob_size.is_none_or(|size| size as usize <= t);
        let apart = if blobs_fit { cluster::cover(&cells(scratched), t).len() + blobs } else { together };
        (by_size.max(cluster::scattered(&cells(damaged), t).len()), Some(together.min(apart)))
    }
}

impl Reading {
    pub fn summary(&self) -> String {
        let words = counted(self.repairs.words, "codeword");
        match (self.recovered, self.repairs.failed) {
            (true, _) => format!("Recovered: {} of {words} corrected.", grouped(self.repairs.corrected)),
            (false, 0) => {
                "Not recovered: a codeword was corrected wrongly, and the checksum caught it.".into()
            }
            (false, failed) => {
                format!("Not recovered: {} of {words} could not be corrected.", grouped(failed))
            }
        }
    }
}

impl Outcome {
    pub(super) const CHECK: u8 = 1;
    pub(super) const DAMAGED: u8 = 2;

    pub fn cells(&self) -> usize {
        self.array.len()
    }

    pub fn verdict(&self, lab: &Lab) -> Verdict {
        let (most, reading) = (lab.facts.clusters as usize, &self.readings[2]);
        let promise = format!("{} of {}", counted(most, "cluster"), counted(lab.facts.strength, "cell"));
        let damage = counted(self.damaged, "damaged cell");
        let (tone, standing) = match self.fits {
            _ if self.damaged == 0 => {
                return Tone::Plain
                    .says(format!("No damage yet. The guarantee is {promise}: drag to scratch."));
            }
            Some(fits) if fits <= most => {
                (Tone::Good, format!("Inside the guarantee of {promise}, with {damage}."))
            }
            _ if self.needs > most => (
                Tone::Plain,
                format!(
                    "Outside the guarantee of {promise}: {damage} need at least {}.",
                    grouped(self.needs)
                ),
            ),
            _ => (
                Tone::Plain,
                format!("Perhaps outside the guarantee: no way was found to fit {damage} in {promise}."),
            ),
        };
        match (reading.recovered, tone) {
            (true, Tone::Good) => tone.says(format!("{standing} Recovered.")),
            (true, _) => tone.says(format!("{standing} Recovered all the same.")),
            (false, _) => Tone::Bad.says(format!("{standing} Not recovered.")),
        }
    }
}
