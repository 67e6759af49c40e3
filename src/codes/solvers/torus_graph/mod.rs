//! Graphs on the points of a torus that look the same from every point.
//!
//! Two points are neighbours when they are too close to be codewords together, or to share a
//! label. So a code is an independent set, and an interleaver is a colouring. Every search here is
//! seeded and counts its steps, so it gives the same answer on every machine.

pub mod colouring;
pub mod independent;
#[cfg(test)]
mod tests;

use crate::codes::channel::SeededRng;

/// How a search that may give up has ended.
#[derive(Debug, PartialEq, Eq)]
pub enum Decision<T> {
    Found(T),
    Impossible,
    GaveUp,
}

/// A point is known by its number: its coordinates are the digits, the last the least significant.
pub struct TorusGraph {
    sides: Vec<usize>,
    neighbours: Vec<Vec<u16>>,
}

impl TorusGraph {
    /// `is_close` is asked about the way from the origin to each other point, and must say the same
    /// of the way back. There are at most 2¹⁶ points.
    pub fn new(sides: &[usize], is_close: impl Fn(&[i64]) -> bool) -> Self {
        let mut graph = Self { sides: sides.into(), neighbours: Vec::new() };
        let points = 0..sides.iter().product();
        let steps: Vec<usize> =
            points.clone().skip(1).filter(|&step| is_close(&graph.coordinates(step))).collect();
        let around = |point| steps.iter().map(|&step| graph.sum(point, step) as u16).collect();
        graph.neighbours = points.map(around).collect();
        graph
    }

    pub fn points(&self) -> usize {
        self.neighbours.len()
    }

    pub fn neighbours(&self, point: usize) -> impl ExactSizeIterator<Item = usize> {
        self.neighbours[point].iter().map(|&other| other.into())
    }

    pub fn coordinates(&self, mut point: usize) -> Vec<i64> {
        let mut coordinates = vec![0; self.sides.len()];
        for (coordinate, side) in coordinates.iter_mut().zip(&self.sides).rev() {
            *coordinate = (point % side) as i64;
            point /= side;
        }
        coordinates
    }

    /// The number of the point with these coordinates, which wrap round.
    pub fn point(&self, coordinates: &[i64]) -> usize {
        let digits = coordinates.iter().zip(&self.sides);
        digits.fold(0, |point, (x, &side)| point * side + x.rem_euclid(side as i64) as usize)
    }

    pub fn sum(&self, first: usize, second: usize) -> usize {
        let mut sum = 0;
        let mut place = 1;
        for side in self.sides.iter().rev() {
            sum += (first / place + second / place) % side * place;
            place *= side;
        }
        sum
    }
}

/// Keeps one of the items of least cost, each of them as likely as any other.
struct Least<T> {
    cost: i64,
    items: Vec<T>,
}

impl<T: Copy> Least<T> {
    fn new() -> Self {
        Self { cost: i64::MAX, items: Vec::new() }
    }

    fn offer(&mut self, cost: i64, item: T) {
        if cost < self.cost {
            self.cost = cost;
            self.items.clear();
        }
        if cost == self.cost {
            self.items.push(item);
        }
    }

    /// Leaves it empty for the next round.
    fn draw(&mut self, rng: &mut SeededRng) -> Option<T> {
        let count = self.items.len() as u64;
        let item = (count > 0).then(|| self.items[rng.below(count) as usize]);
        self.cost = i64::MAX;
        self.items.clear();
        item
    }
}
