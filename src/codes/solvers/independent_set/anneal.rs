//! Large independent sets by simulated annealing.
//!
//! A vertex may always join the set if that pushes out at most one neighbour. With a chance that
//! falls as the search goes on, it may push out two.

use super::Graph;

/// The chance of a step for the worse at the start, in parts of 2^32, and the stages in which it
/// falls by an eighth.
const FIRST_CHANCE: u32 = u32::MAX / 12;
const STAGES: u64 = 32;

/// Marsaglia's xorshift. ChaCha would take most of the time here.
fn next_random(state: &mut u64) -> u64 {
    *state ^= *state << 13;
    *state ^= *state >> 7;
    *state ^= *state << 17;
    *state
}

/// The largest set met in about so many steps. It stops at one of size `enough`.
pub fn anneal(graph: &Graph, enough: usize, steps: u64, seed: u64) -> Vec<usize> {
    let count = graph.count();
    let mut state = 0x9e37_79b9_7f4a_7c15 ^ seed;
    let mut is_chosen = vec![false; count];
    // For each vertex, how many chosen neighbours it has, and their exclusive or. A chosen vertex
    // counts as having three, so that it is passed over.
    let mut blockers = vec![[0_u16; 2]; count];
    let mut size = 0;
    let mut best = Vec::new();
    let mut chance = FIRST_CHANCE;
    let mut used = 0;
    for stage in 1..=STAGES {
        while used <= steps * stage / STAGES {
            let random = next_random(&mut state);
            let vertex = (((random >> 32) * count as u64) >> 32) as usize;
            used += 2;
            let most = 1 + u16::from((random as u32) < chance);
            if blockers[vertex][0] > most {
                continue;
            }
            let leaving = match blockers[vertex] {
                [0, _] => [None, None],
                [1, only] => [Some(only), None],
                [_, both] => {
                    let mut neighbours = graph.neighbours[vertex].iter().copied();
                    let one = neighbours.find(|&other| is_chosen[usize::from(other)]);
                    [one, one.map(|one| one ^ both)]
                }
            };
            for moved in leaving.into_iter().flatten().map(usize::from).chain([vertex]) {
                let joins = moved == vertex;
                is_chosen[moved] = joins;
                size = if joins { size + 1 } else { size - 1 };
                blockers[moved] = [if joins { 3 } else { 0 }, 0];
                let change = if joins { 1 } else { -1 };
                for &other in &graph.neighbours[moved] {
                    let [number, sum] = &mut blockers[usize::from(other)];
                    *number = number.wrapping_add_signed(change);
                    *sum ^= moved as u16;
                }
                used += 8 + graph.neighbours[moved].len() as u64;
            }
            if size > best.len() {
                best = (0..count).filter(|&at| is_chosen[at]).collect();
                if size >= enough {
                    return best;
                }
            }
        }
        chance -= chance / 8;
    }
    best
}
