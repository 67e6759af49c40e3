//! The core against brute force that shares no code with it.

use std::collections::{BTreeMap, BTreeSet};

use num_integer::Integer;
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;

use super::*;
use crate::ErrorKind;
use crate::testing::{cube, seeded};

/// The determinant, by expansion along the first row.
fn determinant(rows: &[Vec<i64>]) -> i128 {
    if rows.is_empty() {
        return 1;
    }
    let term = |at: usize| {
        let minor: IntMatrix =
            rows[1..].iter().map(|row| [&row[..at], &row[at + 1..]].concat()).collect();
        (-1_i128).pow(at as u32) * i128::from(rows[0][at]) * determinant(&minor)
    };
    (0..rows.len()).map(term).sum()
}

/// Whether a point is in the lattice, by Cramer's rule.
fn spans(rows: &[Vec<i64>], point: &[i64]) -> bool {
    (0..rows.len()).all(|at| {
        let mut swapped = rows.to_vec();
        swapped[at] = point.to_vec();
        determinant(&swapped) % determinant(rows) == 0
    })
}

fn minus(a: &[i64], b: &[i64]) -> Vec<i64> {
    a.iter().zip(b).map(|(x, y)| x - y).collect()
}

fn norm(point: &[i64]) -> i64 {
    point.iter().map(|x| x.abs()).sum()
}

fn bases(
    dimensions: std::ops::RangeInclusive<usize>,
    size: i64,
) -> impl Strategy<Value = IntMatrix> {
    // A common factor makes quotients that are not cyclic frequent.
    (dimensions, 1..=2_i64)
        .prop_flat_map(move |(n, factor)| {
            vec(vec((-size..=size).prop_map(move |x| x * factor), n), n)
        })
        .prop_filter("singular", |rows| determinant(rows) != 0)
}

fn cells(dimension: usize) -> impl Strategy<Value = IntMatrix> {
    btree_set(vec(-2..=2_i64, dimension), 1..=5).prop_map(|set| set.into_iter().collect())
}

fn basis_and_cells() -> impl Strategy<Value = (IntMatrix, IntMatrix)> {
    bases(1..=3, 3).prop_flat_map(|rows| (Just(rows.clone()), cells(rows.len())))
}

fn extreme_entries() -> impl Strategy<Value = i64> {
    prop_oneof![any::<i64>(), -2..=2_i64, Just(i64::MIN + 1)]
}

/// Whether two of the cells differ by a vector of the lattice.
fn overlaps(rows: &[Vec<i64>], cells: &[Vec<i64>]) -> bool {
    cells.iter().any(|a| cells.iter().any(|b| a < b && spans(rows, &minus(a, b))))
}

/// The gcd of all minors of one size.
fn minor_gcd(rows: &[Vec<i64>], size: usize) -> i128 {
    let n = rows.len();
    let subsets: Vec<Vec<usize>> = (0..1_u32 << n)
        .filter(|mask| mask.count_ones() as usize == size)
        .map(|mask| (0..n).filter(|at| mask >> at & 1 == 1).collect())
        .collect();
    let minor = |r: &[usize], c: &[usize]| {
        determinant(
            &r.iter().map(|&r| c.iter().map(|&c| rows[r][c]).collect()).collect::<IntMatrix>(),
        )
    };
    subsets
        .iter()
        .flat_map(|r| subsets.iter().map(move |c| (r, c)))
        .fold(0, |gcd, (r, c)| gcd.gcd(&minor(r, c)))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn hermite_form_is_normal_and_spans_the_same_lattice(
        rows in prop_oneof![bases(1..=5, 6), bases(3..=3, 400_000)],
    ) {
        let lattice = Lattice::from_rows(&rows).unwrap();
        let hermite = lattice.hermite();
        prop_assert_eq!(i128::from(lattice.index()), determinant(&rows).abs());
        prop_assert_eq!(determinant(hermite), determinant(&rows).abs());
        for (r, row) in hermite.iter().enumerate() {
            prop_assert!(spans(&rows, row));
            prop_assert!(row[r + 1..].iter().all(|&x| x == 0));
            prop_assert!((0..r).all(|c| (0..hermite[c][c]).contains(&row[c])));
        }
    }

    #[test]
    fn smith_form_matches_the_gcds_of_minors(
        rows in prop_oneof![bases(1..=5, 4), bases(3..=3, 400_000)],
    ) {
        let expected: Vec<u64> = (1..=rows.len())
            .map(|size| (minor_gcd(&rows, size) / minor_gcd(&rows, size - 1)) as u64)
            .filter(|&factor| factor > 1)
            .collect();
        let lattice = Lattice::from_rows(&rows).unwrap();
        prop_assert_eq!(lattice.quotient(), expected);
        prop_assert_eq!(&Lattice::kernel(lattice.check_matrix()).unwrap(), &lattice);
    }

    #[test]
    fn labels_and_syndromes_agree_exactly_within_a_coset(rows in bases(1..=3, 3)) {
        let lattice = Lattice::from_rows(&rows).unwrap();
        let check = lattice.check_matrix();
        let points = cube(rows.len(), -2..=2);
        for a in points.iter().step_by(11) {
            for b in &points {
                let same = spans(&rows, &minus(a, b));
                prop_assert!(lattice.label(b).unwrap() < lattice.index());
                prop_assert_eq!(lattice.label(a) == lattice.label(b), same);
                prop_assert_eq!(check.syndrome(a) == check.syndrome(b), same);
            }
        }
    }

    #[test]
    fn a_kernel_holds_exactly_the_points_that_pass_its_checks(
        checks in vec((vec(-20..=20_i64, 4), 1..=12_u64), 1..=3),
    ) {
        let (rows, moduli): (IntMatrix, Vec<u64>) = checks.iter().cloned().unzip();
        let lattice = Lattice::from_checks(&rows, &moduli).unwrap();
        let syndrome = |point: &[i64]| -> Vec<i64> {
            let dot = |row: &[i64]| row.iter().zip(point).map(|(h, x)| h * x).sum::<i64>();
            checks.iter().map(|(row, modulus)| dot(row).rem_euclid(*modulus as i64)).collect()
        };
        let mut reached = BTreeMap::from([(syndrome(&[0; 4]), vec![0; 4])]);
        let mut open = vec![vec![0; 4]];
        while let Some(point) = open.pop() {
            for axis in 0..4 {
                let mut next = point.clone();
                next[axis] += 1;
                reached.entry(syndrome(&next)).or_insert_with(|| {
                    open.push(next.clone());
                    next
                });
            }
        }
        prop_assert_eq!(lattice.index(), reached.len() as u64);
        prop_assert_eq!(
            CheckMatrix::from_rows(&rows, &moduli).unwrap().index(),
            reached.len() as u64
        );
        prop_assert!(lattice.hermite().iter().all(|row| syndrome(row).iter().all(|&x| x == 0)));
    }

    #[test]
    fn periods_are_the_least_steps_along_the_axes(rows in bases(1..=3, 4)) {
        let step = |axis: usize, size: u64| {
            (0..rows.len()).map(|at| i64::from(at == axis) * size as i64).collect::<Vec<_>>()
        };
        let expected: Vec<u64> = (0..rows.len())
            .map(|axis| (1..).find(|&size| spans(&rows, &step(axis, size))).unwrap())
            .collect();
        prop_assert_eq!(Lattice::from_rows(&rows).unwrap().periods(), expected);
    }

    #[test]
    fn no_vector_is_shorter_than_the_shortest(
        rows in prop_oneof![bases(1..=3, 5), bases(4..=4, 2)],
    ) {
        let lattice = Lattice::from_rows(&rows).unwrap();
        let shortest = lattice.shortest_vector().unwrap();
        let length = norm(&shortest);
        prop_assert!(length > 0 && spans(&rows, &shortest));
        prop_assert_eq!(lattice.distance().unwrap(), length as u64);
        let nearby = cube(rows.len(), 1 - length..=length - 1);
        let is_shorter = |point: &Vec<i64>| (1..length).contains(&norm(point));
        prop_assert!(!nearby.iter().any(|point| is_shorter(point) && spans(&rows, point)));
    }

    #[test]
    fn a_collision_is_found_exactly_when_copies_overlap((rows, cells) in basis_and_cells()) {
        let shape = Shape::from_cells(&cells).unwrap();
        let found = Lattice::from_rows(&rows).unwrap().collision(&shape).unwrap();
        prop_assert_eq!(found.is_some(), overlaps(&rows, &cells));
        if let Some(Collision { first, second }) = found {
            prop_assert!(first != second && cells.contains(&first) && cells.contains(&second));
            prop_assert!(spans(&rows, &minus(&first, &second)));
        }
    }

    #[test]
    fn the_searches_from_a_reduced_and_a_triangular_basis_agree(rows in bases(1..=5, 12)) {
        let lattice = Lattice::from_rows(&rows).unwrap();
        let expected = norm(&lattice.shortest_vector().unwrap()) as u64;
        prop_assert_eq!(reduced::distance(lattice.hermite(), 1_000_000), Some(expected));
    }

    #[test]
    fn generators_span_the_lattice_that_they_were_made_from(
        rows in bases(1..=4, 30),
        multiples in prop::collection::vec(-9..10_i64, 4),
    ) {
        // No n of these need be a basis: each row is only the difference of two of them.
        let times = |factor: i64| {
            rows.iter().map(move |row| row.iter().map(|x| factor * x).collect())
        };
        let mixed = |axis: usize| rows.iter().zip(&multiples).map(|(row, m)| m * row[axis]).sum();
        let others = [vec![0; rows.len()], (0..rows.len()).map(mixed).collect()];
        let generators: IntMatrix = times(100_003).chain(others).chain(times(100_002)).collect();
        prop_assert_eq!(Lattice::from_rows(&generators), Lattice::from_rows(&rows));
    }

    #[test]
    fn a_shortened_basis_spans_the_same_lattice(rows in bases(1..=4, 30)) {
        let lattice = Lattice::from_rows(&rows).unwrap();
        prop_assert_eq!(
            Lattice::from_rows(&shortened(lattice.hermite().to_vec())).unwrap(),
            lattice
        );
    }

    #[test]
    fn the_search_finds_the_least_index_that_packs(cells in (2..=3_usize).prop_flat_map(cells)) {
        let shape = Shape::from_cells(&cells).unwrap();

        let found = search::densest(&shape, 1, &mut |_| ()).unwrap();
        prop_assert!(!overlaps(found.hermite(), &cells));
        let dimension = cells[0].len();
        for diagonal in cube(dimension, 1..=found.index() as i64) {
            if diagonal.iter().product::<i64>() < found.index() as i64 {
                for below in cube(3, 0..=diagonal[0].max(diagonal[1]) - 1) {
                    let last = *diagonal.last().unwrap();
                    let full = [
                        [diagonal[0], 0, 0],
                        [below[0], diagonal[1], 0],
                        [below[1], below[2], last],
                    ];
                    let rows: IntMatrix =
                        full[..dimension].iter().map(|row| row[..dimension].to_vec()).collect();
                    prop_assert!(overlaps(&rows, &cells));
                }
            }
        }
    }

    #[test]
    fn extreme_entries_give_the_exact_index_or_an_overflow(
        rows in vec(vec(extreme_entries(), 2), 2),
    ) {
        let volume = determinant(&rows).abs();
        match Lattice::from_rows(&rows) {
            Ok(lattice) => {
                prop_assert_eq!(i128::from(lattice.index()), volume);
                prop_assert!(rows.iter().all(|row| lattice.label(row) == Ok(0)));
                prop_assert!(rows.iter().all(|row| lattice.check_matrix().syndrome(row) == 0));
                prop_assert!(lattice.label(&[i64::MIN, i64::MAX]).unwrap() < lattice.index());
            }
            Err(error) if volume == 0 => prop_assert_eq!(error.kind(), ErrorKind::Input),
            Err(error) => {
                prop_assert_eq!(error.kind(), ErrorKind::Overflow);
                prop_assert!(volume > i64::MAX.into());
            }
        }
    }
}

#[test]
fn balls_hold_exactly_the_points_within_their_radius() {
    for (dimension, radius) in (1..=4).flat_map(|n| (0..=4).map(move |r| (n, r))) {
        let ball = Shape::ball(radius as u32, dimension).unwrap();
        let found: BTreeSet<_> = (0..ball.size()).map(|cell| ball.coordinates(cell)).collect();
        let expected =
            cube(dimension, -radius..=radius).into_iter().filter(|point| norm(point) <= radius);
        assert_eq!(found, expected.collect());
        assert_eq!(ball.size(), found.len());
        assert_eq!(Shape::ball_size(radius as u32, dimension), found.len() as u128);
    }
}

#[test]
fn a_long_check_matrix_gives_its_lattice() {
    let splitters: Vec<i64> = (1..=700).collect();
    let lattice = Lattice::from_checks(&[splitters], &[1401]).unwrap();
    assert_eq!((lattice.index(), lattice.distance().unwrap()), (1401, 3));
    assert_eq!(lattice.collision(&Shape::ball(1, 700).unwrap()).unwrap(), None);
}

#[test]
fn what_is_too_large_is_refused() {
    assert_eq!(Shape::ball(u32::MAX, usize::MAX).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(
        Shape::quasi_cross(u32::MAX, u32::MAX, usize::MAX).unwrap_err().kind(),
        ErrorKind::Limit
    );
    assert_eq!(
        Lattice::from_checks(&[[1], [1]], &[1 << 40, 1 << 40]).unwrap_err().kind(),
        ErrorKind::Overflow
    );
    let wide = Lattice::from_rows(&[[1_000_003, 1], [7, 999_983]]).unwrap();
    assert_eq!(
        distance::shortest_vector(wide.hermite(), wide.index(), 1000).unwrap_err().kind(),
        ErrorKind::Limit
    );
    assert_eq!(Lattice::from_rows(&[[i64::MAX]]).unwrap().distance(), Ok(i64::MAX as u64));
}

#[test]
fn mismatched_sizes_are_named() {
    let message = |result: Result<Lattice, crate::Error>| result.unwrap_err().to_string();
    assert!(message(Lattice::from_rows(&[vec![1, 0], vec![1]])).contains("row 2 has 1 number"));
    assert!(message(Lattice::from_checks(&[[1, 2]], &[0])).contains("modulus"));
    assert!(
        Lattice::from_rows(&[[2]])
            .unwrap()
            .label(&[1, 1])
            .unwrap_err()
            .to_string()
            .contains("dimension 2")
    );
}
