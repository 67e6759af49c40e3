//! The searches against plain recursion, on random graphs.

use super::*;
use crate::codes::channel::SeededRng;

/// The size of the largest independent set among the `free` vertices, each a bit.
fn brute_force(closed: &[u64], free: u64) -> usize {
    if free == 0 {
        return 0;
    }
    let vertex = free.trailing_zeros() as usize;
    let with = 1 + brute_force(closed, free & !closed[vertex]);
    with.max(brute_force(closed, free & (free - 1)))
}

#[test]
fn a_proved_set_is_independent_and_largest() {
    let mut rng = SeededRng::new(1);
    let mut unproved = 0;
    for round in 0..300 {
        let count = 1 + round % 30;
        let clique = |_| -> Vec<usize> {
            (0..2 + round % 2).map(|_| rng.below(count as u64) as usize).collect()
        };
        let cliques: Vec<Vec<usize>> = (0..count * (2 + round % 7) / 2).map(clique).collect();
        let mut closed: Vec<u64> = (0..count).map(|vertex| 1 << vertex).collect();
        for clique in &cliques {
            for &vertex in clique {
                closed[vertex] |= clique.iter().fold(0, |bits, other| bits | 1 << other);
            }
        }
        let most = brute_force(&closed, (1 << count) - 1);
        let is_independent = |set: &[usize]| {
            let bits = set.iter().fold(0_u64, |bits, vertex| bits | 1 << vertex);
            bits.count_ones() as usize == set.len()
                && set.iter().all(|&vertex| closed[vertex] & bits == 1 << vertex)
        };
        let graph = Graph::from_cliques(count, &cliques);
        let orbits: Vec<Vec<usize>> = (0..count).map(|vertex| vec![vertex]).collect();

        // From nothing, so that the annealing cannot hide a set that the branching loses.
        let mut exact = Vec::new();
        assert!(ExactSearch::new(&graph).improve(&mut exact, &orbits, u64::MAX));
        assert!(is_independent(&exact) && exact.len() == most, "{cliques:?}");

        let hurried = largest(&graph, &orbits, 500, &mut |_| ());
        assert!(is_independent(&hurried.vertices));
        assert!(!hurried.proved || hurried.vertices.len() == most, "{cliques:?}");
        unproved += usize::from(!hurried.proved);
    }
    assert!((1..300).contains(&unproved), "{unproved}");
}
