//! Large codes that need not be linear, such as the paper's Example 2.
//!
//! Join two words when their crosses meet, and a code is an independent set of that graph. The
//! search is part of what a link means: a change that gives other words would strand stored data.

use serde::{Deserialize, Serialize};

use super::metric::Metric;
use super::{CrossCode, Sizes, search};
use crate::codes::solvers::torus_graph::{Decision, TorusGraph, independent};
use crate::error::Result;
use crate::lattice::IntMatrix;
use crate::progress::{Progress, Step};

/// Steps of the exhaustive search, before the tabu search and after it.
const FIRST_STEPS: u64 = 1_000_000;
const LAST_STEPS: u64 = 100_000_000;
/// Steps of the tabu search, for each word of the space.
const TABU_STEPS: u64 = 150_000;
/// The largest t for which the linear code to beat is searched for, and not constructed.
const SEARCHED_ARM: u32 = 15;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Found {
    /// The codewords, in increasing order.
    pub words: IntMatrix,
    /// Whether no code is larger.
    pub is_proved: bool,
    /// The size of the linear code that the search set out to beat.
    pub linear_size: usize,
}

/// The largest code that can be found among up to 2¹⁶ words.
pub fn largest(sizes: Sizes, progress: Progress) -> Result<Found> {
    let Sizes { n, t, m } = sizes;
    let q = sizes.q();
    let origin = vec![0; n];
    let graph = TorusGraph::new(&vec![q as usize; n], |step| {
        Metric::Cross.spheres_meet(step, &origin, q, t)
    });
    let words = || (0..graph.points()).map(|point| (point, graph.coordinates(point)));
    let linear = match t {
        ..=SEARCHED_ARM => search::largest_linear(sizes, progress)?,
        _ => CrossCode::constructed(sizes)?,
    };
    let kernel = words().filter(|(_, word)| linear.check.syndrome(word) == 0);
    let mut best: Vec<usize> = kernel.map(|(point, _)| point).collect();
    let linear_size = best.len();
    let bound = graph.points() / (2 * n * t as usize + 1);
    let mut is_proved = improve(&graph, &mut best, bound, FIRST_STEPS);
    if !is_proved {
        let mut report = |size: usize| {
            progress(Step::open("Searching for more words than", size.max(linear_size) as u64));
        };
        let steps = TABU_STEPS * graph.points() as u64;
        let mut rivals = vec![independent::by_tabu_search(&graph, bound, steps, &mut report)];
        // A code with half as many levels can be repeated along every axis.
        if 4 * t < q {
            let half = largest(Sizes { m: m - 1, ..sizes }, progress)?.words;
            let folded = |word: &[i64]| word.iter().map(|x| x % i64::from(q / 2)).collect();
            let repeated = words().filter(|(_, word)| half.binary_search(&folded(word)).is_ok());
            rivals.push(repeated.map(|(point, _)| point).collect());
        }
        for rival in rivals {
            if rival.len() > best.len() {
                best = rival;
            }
        }
        progress(Step::open("Trying every code with more words than", best.len() as u64));
        is_proved = improve(&graph, &mut best, bound, LAST_STEPS);
    }
    best.sort_unstable();
    let words = best.into_iter().map(|point| graph.coordinates(point)).collect();
    Ok(Found { words, is_proved, linear_size })
}

/// Looks exhaustively for one more word, again and again. Returns whether there can be no more.
fn improve(graph: &TorusGraph, best: &mut Vec<usize>, bound: usize, steps: u64) -> bool {
    while best.len() < bound {
        match independent::of_size(graph, best.len() + 1, steps) {
            Decision::Found(larger) => *best = larger,
            Decision::Impossible => break,
            Decision::GaveUp => return false,
        }
    }
    true
}
