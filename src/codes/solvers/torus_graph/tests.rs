//! The searches against brute force, on small seeded graphs.

use super::*;

fn random_graphs() -> impl Iterator<Item = TorusGraph> {
    let mut rng = SeededRng::new(1);
    let shapes: [&[usize]; 5] = [&[13], &[3, 4], &[2, 7], &[2, 2, 3], &[3, 5]];
    shapes.into_iter().cycle().take(60).map(move |sides| {
        let torus = TorusGraph::new(sides, |_| false);
        let drawn: Vec<bool> = (0..torus.points()).map(|_| rng.below(4) == 0).collect();
        TorusGraph::new(sides, |step| {
            let back: Vec<i64> = step.iter().map(|x| -x).collect();
            drawn[torus.point(step)] || drawn[torus.point(&back)]
        })
    })
}

fn is_independent(graph: &TorusGraph, set: &[usize]) -> bool {
    set.iter().all(|&point| graph.neighbours(point).all(|other| !set.contains(&other)))
}

fn can_be_coloured(graph: &TorusGraph, count: usize, colours: &mut Vec<usize>) -> bool {
    let point = colours.len();
    let used = colours.iter().max().map_or(0, |last| last + 1);
    point == graph.points()
        || (0..count.min(used + 1)).any(|colour| {
            let is_free = graph.neighbours(point).all(|other| colours.get(other) != Some(&colour));
            colours.push(colour);
            let can = is_free && can_be_coloured(graph, count, colours);
            colours.pop();
            can
        })
}

#[test]
fn the_largest_independent_set_is_found_and_proved() {
    for graph in random_graphs() {
        let members = |bits: usize| -> Vec<usize> {
            (0..graph.points()).filter(|point| bits >> point & 1 == 1).collect()
        };
        let sets = (1..1 << graph.points()).step_by(2).map(members);
        let largest = sets.filter(|set| is_independent(&graph, set)).map(|set| set.len()).max();
        let largest = largest.unwrap();
        let Decision::Found(exact) = independent::of_size(&graph, largest, u64::MAX) else {
            panic!("there is a set of {largest}")
        };
        for set in [exact, independent::by_tabu_search(&graph, largest, 100_000, &mut |_| ())] {
            assert!(is_independent(&graph, &set) && set.len() == largest);
        }
        assert_eq!(independent::of_size(&graph, largest + 1, u64::MAX), Decision::Impossible);
    }
}

#[test]
fn the_fewest_colours_are_found_and_proved() {
    for graph in random_graphs() {
        let fewest = (1..).find(|&count| can_be_coloured(&graph, count, &mut Vec::new())).unwrap();
        let mut clique = Vec::new();
        for point in 0..graph.points() {
            if clique.iter().all(|&member| graph.neighbours(point).any(|other| other == member)) {
                clique.push(point);
            }
        }
        let solve = |count| colouring::by_solver(&graph, count, &clique, u64::MAX, &mut || ());
        let Decision::Found(solved) = solve(fewest) else { panic!("{fewest} colours are enough") };
        let searched = colouring::by_tabu_search(&graph, fewest, 1_000_000, &mut || ()).unwrap();
        for colours in [solved, searched] {
            for (point, &colour) in colours.iter().enumerate() {
                assert!(colour < fewest);
                assert!(graph.neighbours(point).all(|other| colours[other] != colour));
            }
        }
        assert!(clique.len() == fewest || solve(fewest - 1) == Decision::Impossible);
    }
}

#[test]
fn a_search_that_runs_out_of_steps_proves_nothing() {
    let complete = TorusGraph::new(&[9], |_| true);
    assert_eq!(colouring::by_solver(&complete, 8, &[0], 5, &mut || ()), Decision::GaveUp);
    let ring = TorusGraph::new(&[31], |step| [1, 30].contains(&step[0]));
    assert_eq!(independent::of_size(&ring, 16, 5), Decision::GaveUp);
}
