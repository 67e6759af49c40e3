//! Large sets of points of which no two are neighbours.

use super::{Decision, Least, TorusGraph};
use crate::codes::channel::SeededRng;

/// The largest set that a tabu search meets in so many steps. It proves nothing, and stops early at
/// `enough` points. `report` hears the best size now and then.
///
/// Each move adds a point that has the fewest neighbours in the set, and drops those neighbours. A
/// dropped point may not return for a few moves, so the search wanders among sets of equal size.
pub fn by_tabu_search(
    graph: &TorusGraph,
    enough: usize,
    steps: u64,
    report: &mut dyn FnMut(usize),
) -> Vec<usize> {
    let points = graph.points();
    let mut rng = SeededRng::new(1);
    let mut is_in = vec![false; points];
    let mut blockers = vec![0; points];
    let mut barred_until = vec![0; points];
    let mut size = 0;
    let mut best = Vec::new();
    let mut least = Least::new();
    for turn in 0..steps / (points + 3 * graph.neighbours(0).len()) as u64 {
        if turn.is_multiple_of(1024) {
            report(best.len());
        }
        for point in 0..points {
            if blockers[point] <= least.cost && !is_in[point] && barred_until[point] <= turn {
                least.offer(blockers[point], point);
            }
        }
        // Now and then any point is forced in, or the search would stay on one plateau.
        let drawn = least.draw(&mut rng).filter(|_| rng.below(200) > 0);
        let added = drawn.unwrap_or_else(|| rng.below(points as u64) as usize);
        if std::mem::replace(&mut is_in[added], true) {
            continue;
        }
        size += 1;
        for other in graph.neighbours(added) {
            blockers[other] += 1;
            if std::mem::take(&mut is_in[other]) {
                size -= 1;
                barred_until[other] = turn + 3 + rng.below(8);
                for freed in graph.neighbours(other) {
                    blockers[freed] -= 1;
                }
            }
        }
        if size > best.len() {
            best = (0..points).filter(|&point| is_in[point]).collect();
            if size >= enough {
                break;
            }
        }
    }
    best
}

/// A set of `size` points, from 1, by branch and bound within so many steps.
pub fn of_size(graph: &TorusGraph, size: usize, steps: u64) -> Decision<Vec<usize>> {
    let words = graph.points().div_ceil(64);
    let as_bits = |points: &mut dyn Iterator<Item = usize>| -> Bits {
        let mut bits = vec![0; words];
        for point in points {
            bits[point / 64] |= 1 << (point % 64);
        }
        bits
    };
    let rows = (0..graph.points()).map(|point| as_bits(&mut graph.neighbours(point))).collect();
    // Any set can be moved so that it holds the origin.
    let mut search = Exhaustive { rows, chosen: vec![0], size, steps };
    let others = search.apart_from(0, &as_bits(&mut (1..graph.points())));
    match search.extend(others) {
        Some(true) => Decision::Found(search.chosen),
        Some(false) => Decision::Impossible,
        None => Decision::GaveUp,
    }
}

/// A set of points, 64 to a word.
type Bits = Vec<u64>;

fn first(bits: &[u64]) -> Option<usize> {
    let at = bits.iter().position(|&word| word != 0)?;
    Some(64 * at + bits[at].trailing_zeros() as usize)
}

fn remove(bits: &mut [u64], point: usize) {
    bits[point / 64] &= !(1 << (point % 64));
}

struct Exhaustive {
    /// The neighbours of each point.
    rows: Vec<Bits>,
    chosen: Vec<usize>,
    size: usize,
    /// How many are left.
    steps: u64,
}

impl Exhaustive {
    fn apart_from(&self, point: usize, free: &[u64]) -> Bits {
        free.iter().zip(&self.rows[point]).map(|(free, near)| free & !near).collect()
    }

    /// Whether the chosen points can be completed from the free ones, or `None` if steps run out.
    fn extend(&mut self, mut free: Bits) -> Option<bool> {
        let missing = self.size - self.chosen.len();
        if missing == 0 {
            return Some(true);
        }
        // A clique gives one point at most. So once `missing − 1` cliques are set aside, some point
        // must come from the rest.
        let mut rest = free.clone();
        let mut common = Vec::new();
        for _ in 1..missing {
            common.clone_from(&rest);
            while let Some(point) = first(&common) {
                self.steps = self.steps.checked_sub(4 + common.len() as u64)?;
                remove(&mut rest, point);
                for (word, near) in common.iter_mut().zip(&self.rows[point]) {
                    *word &= near;
                }
            }
        }
        while let Some(point) = first(&rest) {
            self.steps = self.steps.checked_sub(40 + rest.len() as u64)?;
            remove(&mut rest, point);
            remove(&mut free, point);
            self.chosen.push(point);
            if self.extend(self.apart_from(point, &free))? {
                return Some(true);
            }
            self.chosen.pop();
        }
        Some(false)
    }
}
