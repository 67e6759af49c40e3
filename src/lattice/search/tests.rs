//! The searches against trying every lattice.

use super::*;
use crate::lattice::{IntMatrix, Lattice};

/// Visits every way to go on from `rows` with a diagonal that multiplies to `rest`. Nothing is left
/// out for symmetry.
fn all_lattices(
    dimension: usize,
    rows: &mut IntMatrix,
    rest: i64,
    visit: &mut dyn FnMut(&IntMatrix),
) {
    let axis = rows.len();
    if axis == dimension {
        return visit(rows);
    }
    let cosets: i64 = (0..axis).map(|at| rows[at][at]).product();
    let least_height = if axis + 1 == dimension { rest } else { 1 };
    for height in (least_height..=rest).filter(|height| rest % height == 0) {
        for mut number in 0..cosets {
            let mut row = vec![0; dimension];
            for at in 0..axis {
                row[at] = number % rows[at][at];
                number /= rows[at][at];
            }
            row[axis] = height;
            rows.push(row);
            all_lattices(dimension, rows, rest / height, visit);
            rows.pop();
        }
    }
}

#[test]
fn symmetry_loses_no_index() {
    for (dimension, distances, most) in [(2, 1..=9, 60), (3, 1..=6, 56), (4, 2..=4, 22)] {
        for index in 1..=most {
            let mut best = 0;
            all_lattices(dimension, &mut Vec::new(), index.into(), &mut |rows| {
                best = best.max(Lattice::from_hermite(rows.clone()).unwrap().distance().unwrap());
            });
            for distance in distances.clone() {
                let found =
                    MinDistanceSearch { dimension, distance, one_check: false }.with_index(index);
                assert_eq!(
                    found.is_some(),
                    best >= distance.into(),
                    "{dimension}D, distance {distance}, index {index}"
                );
                if let Some(rows) = found {
                    let lattice = Lattice::from_rows(&rows).unwrap();
                    assert_eq!(lattice.index(), u64::from(index));
                    assert!(lattice.distance().unwrap() >= distance.into());
                }
            }
        }
    }
}

#[test]
fn any_number_of_threads_finds_the_least() {
    for threads in [1, 2, 7] {
        set_threads(Some(threads));
        // The least answer is the slowest to come.
        let attempt = |number: u64| {
            std::thread::sleep(std::time::Duration::from_millis(if number == 20 { 30 } else { 0 }));
            (number >= 20).then_some(number)
        };
        assert_eq!(first(3..=90, &mut |least| assert!(least <= 20), &attempt), Some(20));
        assert_eq!(first(3..=19, &mut |_| (), &attempt), None);
    }
}
