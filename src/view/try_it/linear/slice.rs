//! Plane slices of the packing through one word, found by asking the decoder about each square.
//!
//! Places are counted from the word as it was read. The first plane also holds the word that was
//! written. A wrong codeword often lies outside that plane, and then a second plane holds it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::codes::lattice_code::LatticeCode;
use crate::lattice::Entry;

/// A larger change of a cell is drawn as one step, which bounds the number of squares.
const LONGEST_MOVE: i64 = 16;
/// How much of each arm of the error shape is kept in view.
const LONGEST_ARM: i64 = 8;

/// Steps along the two axes of a plane.
pub type Place = [i64; 2];

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Slice {
    /// What the noise added. Where levels wrap around, it is the short way round.
    pub noise: Vec<Entry>,
    /// The corners of what must be in view.
    pub low: Place,
    pub high: Place,
    /// One, or two if the decoder's codeword is outside the first.
    pub planes: Vec<Plane>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Plane {
    /// What one step along each axis adds to the word. No cell is in both. A word of one cell has
    /// an empty second axis.
    pub axes: [Vec<Entry>; 2],
    /// Row by row, from the least place of [`Slice::bounds`].
    squares: Vec<Square>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Square {
    /// The [`fingerprint`] of the codeword whose copy of the shape covers it, if any does.
    pub copy: Option<u32>,
    /// Whether that codeword is in the plane.
    pub is_in_plane: bool,
    pub is_codeword: bool,
    /// Whether it has the syndrome of the word that was read.
    pub shares_syndrome: bool,
}

/// A linear hash of the way from a codeword to the word that was read. It tells copies apart.
pub fn fingerprint(error: &[Entry]) -> u32 {
    error.iter().fold(0, |sum: u32, &(cell, change)| {
        let mixed = (cell as u32 + 1).wrapping_mul(0x9e37_79b9);
        let weight = (mixed ^ mixed >> 15).wrapping_mul(0x85eb_ca6b) | 1;
        sum.wrapping_add(weight.wrapping_mul(change as u32))
    })
}

impl Slice {
    /// `blamed` is the error that the decoder finds in `read`.
    pub fn new(code: &LatticeCode, written: &[i64], read: &[i64], blamed: &[Entry]) -> Self {
        let noise = noise(code, written, read, blamed);
        let mut planes = vec![Plane::holding(&noise, blamed, code.length())];
        if planes[0].home_of(blamed).is_none() {
            let mut second = Plane::holding(blamed, &noise, code.length());
            // An axis that the two share stays put, as the hinge on which the plane turns.
            if second.axes[1] == planes[0].axes[0] || second.axes[0] == planes[0].axes[1] {
                second.axes.reverse();
            }
            planes.push(second);
        }
        let homes = [planes[0].home_of(&noise), planes[planes.len() - 1].home_of(blamed)];
        let changes = &code.errors().changes;
        // Round a small shape there is room to show the next copies.
        let margin = if changes.end() - changes.start() <= 2 { 4 } else { 1 };
        let below = (*changes.start()).clamp(-LONGEST_ARM, -1) - margin.max(2);
        let above = (*changes.end()).clamp(1, LONGEST_ARM) + margin;
        let mut slice = Self { noise, low: [-1; 2], high: [1; 2], planes: Vec::new() };
        for home in homes.into_iter().flatten() {
            slice.low = [0, 1].map(|axis| slice.low[axis].min(home[axis] + below));
            slice.high = [0, 1].map(|axis| slice.high[axis].max(home[axis] + above));
        }
        for plane in &mut planes {
            plane.survey(code, code.check_matrix().syndrome(read), slice.bounds());
        }
        Self { planes, ..slice }
    }

    /// The least and the greatest place that is known: enough to fill a figure that is not square.
    pub fn bounds(&self) -> [Place; 2] {
        let spare = (self.high[0] - self.low[0]).max(self.high[1] - self.low[1]) / 2 + 1;
        [self.low.map(|low| low - spare), self.high.map(|high| high + spare)]
    }

    pub fn square(&self, plane: &Plane, [x, y]: Place) -> Option<Square> {
        let [[left, bottom], [right, top]] = self.bounds();
        let is_known = (left..=right).contains(&x) && (bottom..=top).contains(&y);
        (is_known && (y == 0 || !plane.axes[1].is_empty()))
            .then(|| plane.squares[((y - bottom) * (right - left + 1) + x - left) as usize])
    }
}

fn noise(code: &LatticeCode, written: &[i64], read: &[i64], blamed: &[Entry]) -> Vec<Entry> {
    let levels = i64::from(code.levels());
    let change = |cell: usize| -> Entry {
        let plain = read[cell] - written[cell];
        let round = plain - plain.signum() * levels;
        let is_round = blamed.contains(&(cell, round))
            || (!blamed.contains(&(cell, plain)) && round.abs() < plain.abs());
        (cell, if code.wraps() && is_round { round } else { plain })
    };
    (0..read.len()).filter(|&cell| read[cell] != written[cell]).map(change).collect()
}

impl Plane {
    /// A plane that holds `error`. An axis that it leaves free goes to a cell of `other`, or else
    /// to a cell next to the first. Past two cells, the second axis moves all the rest at once.
    fn holding(error: &[Entry], other: &[Entry], length: usize) -> Self {
        let axis = |entries: &[Entry]| -> Vec<Entry> {
            match *entries {
                [(cell, change)] if change.abs() <= LONGEST_MOVE => vec![(cell, 1)],
                _ => entries.to_vec(),
            }
        };
        let (first, rest) = error.split_at(error.len().min(1));
        let mut axes = [axis(first), axis(rest)];
        let cell = first.first().map_or(0, |&(cell, _)| cell);
        if first.is_empty() {
            axes[0] = vec![(cell, 1)];
        }
        if rest.is_empty() {
            let neighbour = [((cell + 1) % length, 1)];
            let spare = other.iter().chain(&neighbour).find(|&&(spare, _)| spare != cell);
            axes[1] = spare.map_or(Vec::new(), |&entry| axis(&[entry]));
        }
        Self { axes, squares: Vec::new() }
    }

    /// How many steps along each axis make an error, if it lies in the plane.
    fn steps_of(&self, error: &[Entry]) -> Option<Place> {
        let steps = self.axes.each_ref().map(|axis| {
            let Some(&(cell, step)) = axis.first() else { return 0 };
            error.iter().find(|entry| entry.0 == cell).map_or(0, |&(_, change)| change / step)
        });
        (self.fingerprint_of(steps) == fingerprint(error)).then_some(steps)
    }

    /// The place of the word that was read, less an error, if that is in the plane and in reach.
    pub fn home_of(&self, error: &[Entry]) -> Option<Place> {
        let steps = self.steps_of(error)?;
        steps.iter().all(|step| step.abs() <= LONGEST_MOVE).then_some(steps.map(|step| -step))
    }

    fn fingerprint_of(&self, [x, y]: Place) -> u32 {
        let across = fingerprint(&self.axes[0]).wrapping_mul(x as u32);
        across.wrapping_add(fingerprint(&self.axes[1]).wrapping_mul(y as u32))
    }

    fn survey(&mut self, code: &LatticeCode, read_syndrome: u64, [low, high]: [Place; 2]) {
        let check = code.check_matrix();
        let group = check.group();
        let [across, up] =
            self.axes.each_ref().map(|axis| check.syndrome_of_entries(axis.iter().copied()));
        // A long code is slow to decode, and its syndromes repeat.
        let mut errors: BTreeMap<u64, Vec<Entry>> = BTreeMap::new();
        for y in low[1]..=high[1] {
            let on_axis = group.add_multiple(read_syndrome, y, up);
            for x in low[0]..=high[0] {
                let syndrome = group.add_multiple(on_axis, x, across);
                let error = errors.entry(syndrome).or_insert_with(|| {
                    let mut error = Vec::new();
                    code.locate(syndrome, &mut error);
                    error
                });
                let is_covered = syndrome == 0 || !error.is_empty();
                let copy = fingerprint(error).wrapping_sub(self.fingerprint_of([x, y]));
                self.squares.push(Square {
                    copy: is_covered.then_some(copy),
                    is_in_plane: is_covered && self.steps_of(error).is_some(),
                    is_codeword: syndrome == 0,
                    shares_syndrome: syndrome == read_syndrome,
                });
            }
        }
    }
}
