//! Scratches and blobs: which cells they spoil, and how many clusters it takes to hold them.

use serde::{Deserialize, Serialize};

use super::marks::Marks;
use super::sheet::{FlatArray, Spot};
use crate::codes::channel::SeededRng;
use crate::codes::interleaver::{Point, cluster};
use crate::codes::lee::sphere;
use crate::lattice::moved;

/// A straight stroke of a round brush on the sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stroke {
    pub from: Spot,
    pub to: Spot,
    pub radius: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Damage {
    /// `None` asks for an example, if there are no blobs.
    pub scratches: Option<Vec<Stroke>>,
    pub blobs: u32,
    /// `None` makes them as large as the strength.
    pub blob_size: Option<u32>,
    pub seed: u32,
}

/// The code corrects any damage that so many clusters, of `strength` cells each, can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Guarantee {
    pub clusters: usize,
    pub strength: usize,
}

/// Bounds on the least number of clusters that hold the damage. Finding it exactly is hard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClusterCount {
    pub at_least: usize,
    /// `None` where it was not worth looking for a cover.
    pub at_most: Option<usize>,
}

/// Places of the array, in reading order.
pub struct Spoiled {
    pub all: Vec<usize>,
    scratched: Vec<usize>,
}

impl Damage {
    /// Whether the page can mark it within a frame.
    pub fn is_small(&self, strength: u32) -> bool {
        let is_short = |Stroke { from, to, .. }: &Stroke| -> bool {
            (from[0] - to[0]).abs() + (from[1] - to[1]).abs() <= 400
        };
        self.blobs * self.blob_size.unwrap_or(strength) <= 4_000
            && self.scratches.iter().flatten().all(is_short)
    }

    pub fn spoil(&self, sheet: FlatArray, guarantee: Guarantee) -> Spoiled {
        let mut marks = Marks::new(sheet.cells as usize);
        let strokes = match &self.scratches {
            Some(strokes) => strokes.clone(),
            None if self.blobs == 0 => bent_scratch(sheet, guarantee),
            None => Vec::new(),
        };
        for stroke in strokes {
            stroke.mark(sheet, &mut marks);
        }
        let scratched = marks.places(Marks::DAMAGED).collect();
        let mut rng = SeededRng::new(self.seed.into());
        let size = self.blob_size.map_or(guarantee.strength, |size| size as usize);
        for _ in 0..self.blobs {
            let start = sheet.cell_of(rng.below(sheet.cells as u64) as usize);
            let blob = cluster::blob(start, size, |cell| sheet.place_of(cell).is_some(), &mut rng);
            for place in blob.into_iter().filter_map(|cell| sheet.place_of(cell)) {
                marks.add(place, Marks::DAMAGED);
            }
        }
        Spoiled { all: marks.places(Marks::DAMAGED).collect(), scratched }
    }

    pub fn count_clusters(
        &self,
        sheet: FlatArray,
        spoiled: &Spoiled,
        guarantee: Guarantee,
    ) -> ClusterCount {
        let t = guarantee.strength;
        let by_size = spoiled.all.len().div_ceil(t);
        if by_size > guarantee.clusters {
            return ClusterCount { at_least: by_size, at_most: None };
        }
        let cells = |places: &[usize]| -> Vec<Point> {
            places.iter().map(|&place| sheet.cell_of(place)).collect()
        };
        let mut at_most = cluster::cover(&cells(&spoiled.all), t).len();
        if self.blob_size.is_none_or(|size| size as usize <= t) {
            let scratches = cluster::cover(&cells(&spoiled.scratched), t).len();
            at_most = at_most.min(scratches + self.blobs as usize);
        }
        let by_distance = cluster::scattered(&cells(&spoiled.all), t).len();
        ClusterCount { at_least: by_size.max(by_distance), at_most: Some(at_most) }
    }
}

impl Stroke {
    fn mark(self, sheet: FlatArray, marks: &mut Marks) {
        // A stroke may start off the sheet, but there is no need to follow it for miles.
        let far = 4 * sheet.extent().into_iter().max().unwrap_or(0);
        let [x, y] = self.from.map(|at| at.clamp(-far, far));
        let [end_x, end_y] = self.to.map(|at| at.clamp(-far, far));
        let brush: Vec<Point> = sphere(2 * self.radius + 1, sheet.dimension()).collect();
        let path = cluster::staircase([x, y, 0], [end_x - x, end_y - y, 0]);
        for cell in path.into_iter().filter_map(|[x, y, _]| sheet.cell_at([x, y])) {
            for place in brush.iter().filter_map(|&offset| sheet.place_of(moved(cell, offset))) {
                marks.add(place, Marks::DAMAGED);
            }
        }
    }
}

/// A scratch that is as long as the guarantee allows, if there is room.
fn bent_scratch(sheet: FlatArray, guarantee: Guarantee) -> Vec<Stroke> {
    let steps = (guarantee.strength * guarantee.clusters) as i64 - 1;
    let centred = |length: i64, room: i64| -> [i64; 2] {
        let length = length.min(room - 1);
        let start = (room - length) / 2;
        [start, start + length]
    };
    let [_, rows] = sheet.extent();
    let height = if sheet.is_stack { sheet.side } else { rows * 4 / 5 + 1 };
    let indent = if sheet.across > 2 { 2 * sheet.side } else { 0 };
    let [left, right] = centred(steps - steps / 2, sheet.side).map(|column| column + indent);
    let [top, bottom] = centred(steps / 2, height);
    vec![
        Stroke { from: [left, top], to: [right, top], radius: 0 },
        Stroke { from: [right, top], to: [right, bottom], radius: 0 },
    ]
}
