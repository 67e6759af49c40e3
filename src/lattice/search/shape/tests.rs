//! The search over groups against the scan, which uses no symmetry and no tables.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::arithmetic::{Arithmetic, Element, contains, insert};
use super::orbits::Automorphisms;
use super::*;

/// Both searches give the same lattice, or none, at each index up to a little past the least.
fn assert_agrees_with_the_scan(shape: &Shape) {
    let differences = Differences::of(shape);
    let plan = Plan::new(&differences);
    let mut packings = 0;
    for index in shape.size() as u64.. {
        let expected = scan::complete(&differences, Vec::new(), index);
        let found = densest_among(shape, index..=index, &mut |_| ()).unwrap();
        assert_eq!(found.map(|found| found.hermite().to_vec()), expected, "{index}: {shape:?}");
        // The scan's luck must not hide a wrong choice of rows.
        if let (Some(expected), Some(groups)) = (&expected, groups_for(&plan, index)) {
            let mut searches = groups.iter().map(|group| ImageSearch::new(&plan, group));
            let (search, witness) = first_packing(&mut searches, &mut || ()).unwrap();
            let searches = [search].into_iter().chain(searches).collect();
            assert_eq!(first_rows(searches, &witness, &mut || ()), expected[..expected.len() - 1]);
        }
        packings += usize::from(expected.is_some());
        if packings == 4 {
            return;
        }
    }
}

#[test]
fn named_shapes_get_the_lattice_that_the_scan_meets_first() {
    for shape in [
        Shape::ball(0, 4),
        Shape::ball(1, 6),
        Shape::ball(2, 3),
        Shape::ball(2, 4),
        Shape::ball(3, 3),
        Shape::sphere(2, 5),
        Shape::sphere(4, 5),
        Shape::simplex(2, 4),
        Shape::simplex(3, 3),
        Shape::quasi_cross(3, 1, 4),
        Shape::quasi_cross(2, 0, 5),
        Shape::quasi_cross(9, 4, 3),
        Shape::limited(1, 1, 0, 7),
        Shape::limited(2, 1, 0, 5),
        Shape::limited(2, 1, 1, 4),
        Shape::limited(3, 1, 0, 4),
        Shape::limited(3, 3, 0, 3),
    ] {
        assert_agrees_with_the_scan(&shape.unwrap());
    }
}

#[test]
fn a_cube_tiles_on_the_even_points() {
    let found = densest(&Shape::limited(9, 1, 0, 9).unwrap(), 1, &mut |_| ()).unwrap();
    assert_eq!(found.periods(), [2; 9]);
}

/// A few points, with their images under some swaps and mirrorings of the axes.
fn partly_symmetric_cells() -> impl Strategy<Value = IntMatrix> {
    let of_dimension = |n: usize| {
        let coordinate = prop_oneof![4 => Just(0_i64), 4 => -1..=1_i64, 1 => -3..=3_i64];
        let points = prop::collection::btree_set(prop::collection::vec(coordinate, n), 1..=4);
        (points, prop::collection::vec((0..n, 0..n), 0..=5))
    };
    let closed = |(mut cells, changes): (BTreeSet<Vec<i64>>, Vec<(usize, usize)>)| {
        for &(a, b) in changes.iter().cycle().take(10 * changes.len()) {
            for mut cell in cells.clone() {
                cell.swap(a, b);
                cell[a] *= if a == b { -1 } else { 1 };
                cells.insert(cell);
            }
        }
        Vec::from_iter(cells)
    };
    let cells = (3..=5_usize).prop_flat_map(of_dimension).prop_map(closed);
    cells.prop_filter("the scan must be quick", |cells| cells.len() <= 16)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_shape_gets_the_lattice_that_the_scan_meets_first(cells in partly_symmetric_cells()) {
        assert_agrees_with_the_scan(&Shape::from_cells(&cells).unwrap());
    }
}

#[test]
fn a_shifted_set_holds_the_sums() {
    for moduli in [&[5][..], &[64], &[65], &[128, 2], &[191], &[6, 6, 3]] {
        let arithmetic = Arithmetic::new(&Group::new(moduli).unwrap());
        let group = &arithmetic.group;
        let bits = arithmetic.multiples(1);
        let is_member = |element: u64| element * element % 7 < 2;
        let mut set = vec![0; arithmetic.set_words()];
        for element in (0..group.order()).filter(|&element| is_member(element)) {
            insert(&mut set, bits[element as usize]);
        }
        arithmetic.double(&mut set);
        for shift in 0..group.order() {
            let mut shifted = vec![0; set.len()];
            arithmetic.add_shifted(&mut shifted, &set, bits[shift as usize]);
            for element in 0..group.order() {
                let expected = is_member(group.add_multiple(element, -1, shift));
                assert_eq!(contains(&shifted, bits[element as usize]), expected, "{group}");
            }
        }
    }
}

#[test]
fn orbits_are_those_of_the_listed_automorphisms() {
    for moduli in [[2, 8], [4, 8], [3, 9], [2, 12], [6, 6]] {
        let group = Group::new(&moduli).unwrap();
        let elements = Vec::from_iter(0..group.order() as Element);
        let map = |at: u64| -> Option<Vec<Element>> {
            let first = at / group.order();
            let second = at % group.order();
            let image = |element: u64| {
                let part = group.multiple((element / moduli[1]) as i64, first);
                group.add_multiple(part, (element % moduli[1]) as i64, second) as Element
            };
            let images: Vec<Element> = (0..group.order()).map(image).collect();
            let is_onto = BTreeSet::from_iter(&images).len() == images.len();
            (is_onto && group.multiple(moduli[0] as i64, first) == 0).then_some(images)
        };
        let all: Vec<Vec<Element>> = (0..group.order().pow(2)).filter_map(map).collect();
        for &fixed in &elements {
            for orbit in Automorphisms::of(&group).orbits(&[fixed], &elements, None) {
                let fixing = all.iter().filter(|images| images[usize::from(fixed)] == fixed);
                let expected = fixing.map(|images| images[usize::from(orbit[0])]);
                assert_eq!(BTreeSet::from_iter(expected), BTreeSet::from_iter(orbit), "{group}");
            }
        }
    }
}
