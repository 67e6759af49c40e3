//! The family's mathematics, against brute force and the reference values.

use std::collections::BTreeSet;

use super::*;
use crate::Lattice;
use crate::codes::Codec;
use crate::codes::channel::SeededRng;
use crate::codes::lee;
use crate::lattice::{block, distance, moved};
use crate::testing::{cube, noise, parsed, reference};

fn cells(dimension: usize, range: std::ops::RangeInclusive<i64>) -> Vec<Point> {
    cube(dimension, range).iter().map(|p| [p[0], p[1], *p.get(2).unwrap_or(&0)]).collect()
}

fn closed_form(t: u32) -> Interleaver {
    Interleaver::cosets(&lee::known::closed_form(t)).unwrap()
}

pub(super) fn all(t: u32) -> Vec<Interleaver> {
    let spatial = [optimal::stacked(t, &mut |_| ()).unwrap(), closed_form(t)];
    let scaled = |factor: u32| optimal::best(t / factor, 3).unwrap().scaled(factor);
    let even = t
        .is_multiple_of(2)
        .then(|| [Interleaver::chessboard(t), optimal::best(t / 2, 3).unwrap().scaled(2)]);
    [Interleaver::shifted(t), Interleaver::square(t).unwrap()]
        .into_iter()
        .chain(even.into_iter().flatten())
        .chain(spatial)
        .chain((3..=t).filter(|&factor| t.is_multiple_of(factor)).map(scaled))
        .collect()
}

/// Every cluster of `size` cells, up to translation.
fn clusters(dimension: usize, size: usize) -> BTreeSet<Vec<Point>> {
    (1..size).fold(BTreeSet::from([vec![[0; 3]]]), |smaller, _| {
        let mut grown = BTreeSet::new();
        for cluster in &smaller {
            for next in cluster.iter().flat_map(|&cell| cluster::neighbours(cell)) {
                if !cluster.contains(&next) && (dimension == 3 || next[2] == 0) {
                    let low = [0, 1, 2].map(|axis| next[axis].min(0));
                    let mut cells: Vec<Point> = cluster
                        .iter()
                        .chain([&next])
                        .map(|c| [0, 1, 2].map(|axis| c[axis] - low[axis]))
                        .collect();
                    cells.sort_unstable();
                    grown.insert(cells);
                }
            }
        }
        grown
    })
}

#[test]
fn the_worked_example() {
    let interleaver = Interleaver::shifted(3);
    let array = [0, 1, 2].map(|x| [0, 1, 2, 3, 4].map(|y| interleaver.label([x, y, 0])));
    assert_eq!(array, [[0, 1, 2, 3, 4], [2, 3, 4, 0, 1], [4, 0, 1, 2, 3]]);
    assert_eq!(Lattice::from_rows(&interleaver.basis()).unwrap().distance(), Ok(3));
}

#[test]
fn the_example_arrays() {
    let reference = reference("interleaving");
    for (name, interleaver) in [
        ("example_2_2_first", Interleaver::shifted(2)),
        ("example_2_2_second", Interleaver::shifted(3)),
        ("example_2_3_t4", Interleaver::shifted(4)),
        ("example_2_3_t5", Interleaver::shifted(5)),
        ("example_2_4", Interleaver::chessboard(6)),
    ] {
        for (x, row) in parsed::<Vec<Vec<u64>>>(&reference[name]["array"]).iter().enumerate() {
            let computed: Vec<u64> =
                (0..row.len()).map(|y| interleaver.label([x as i64, y as i64, 0])).collect();
            assert_eq!(&computed, row, "{name}");
        }
    }
}

#[test]
fn the_bounds_match_the_reference() {
    let reference = reference("interleaving");
    for dimension in 1..=5 {
        let computed: Vec<u64> = (1..=20).map(|t| bounds::sphere(t, dimension)).collect();
        assert_eq!(
            computed,
            parsed::<Vec<u64>>(&reference[format!("sphere_size_n{dimension}_t1_to_20")])
        );
    }
    let computed: Vec<u64> = (1..=30).map(bounds::minkowski).collect();
    assert_eq!(computed, parsed::<Vec<u64>>(&reference["minkowski_bound_t1_to_30"]));
}

#[test]
fn labels_are_the_cosets_of_the_basis() {
    for interleaver in (1..=8).flat_map(all) {
        let dimension = interleaver.dimension();
        let lattice = Lattice::from_rows(&interleaver.basis()).unwrap();
        let pairs: BTreeSet<(u64, u64)> = cells(dimension, -8..=8)
            .iter()
            .map(|&cell| (interleaver.label(cell), lattice.label(&cell[..dimension]).unwrap()))
            .collect();
        let labels: Vec<u64> = pairs.iter().map(|&(label, _)| label).collect();
        assert_eq!(labels, (0..lattice.index()).collect::<Vec<_>>(), "{interleaver:?}");
        assert_eq!(interleaver.degree(), lattice.index());
    }
}

#[test]
fn no_cluster_of_size_t_repeats_a_label_and_a_staircase_one_longer_does() {
    for t in 1..=6 {
        for interleaver in all(t) {
            for cluster in clusters(interleaver.dimension(), t as usize) {
                assert_eq!(cluster::pieces(&cluster), 1);
                assert!(
                    cluster::repeats(&cluster, |cell| interleaver.label(cell)).is_empty(),
                    "{interleaver:?} {cluster:?}"
                );
            }
            let mut step =
                Lattice::from_rows(&interleaver.basis()).unwrap().shortest_vector().unwrap();
            step.resize(3, 0);
            let stairs = cluster::staircase([2, -1, 0], [step[0], step[1], step[2]]);
            assert_eq!((stairs.len(), cluster::pieces(&stairs)), (t as usize + 1, 1));
            assert_eq!(
                cluster::repeats(&stairs, |cell| interleaver.label(cell)),
                [[stairs[0], stairs[t as usize]]]
            );
        }
    }
    assert_eq!(cluster::pieces(&[[0, 0, 0], [1, 1, 0], [1, 2, 0]]), 2);
}

#[test]
fn fourteen_octahedra_touch_each_in_minkowskis_packing() {
    assert_eq!(minkowski::touching().len(), 1 + 14);
}

fn stored(storage: &Storage, data: &[u8]) -> Vec<Vec<u8>> {
    let mut text = Vec::new();
    storage.encode(&mut &data[..], &mut text).unwrap();
    let lines = String::from_utf8(text).unwrap();
    lines
        .lines()
        .filter(|line| !line.is_empty())
        .map(|line| line.split(' ').map(|x| x.parse().unwrap()).collect())
        .collect()
}

fn read_back(storage: &Storage, rows: &[Vec<u8>]) -> crate::error::Result<Vec<u8>> {
    let text = crate::text::joined(rows.iter().map(|row| crate::text::joined(row, " ")), "\n");
    let mut data = Vec::new();
    storage.decode(&mut text.as_bytes(), &mut data).map(|_| data)
}

/// Damages the cells of a cluster that lie inside the array.
fn spoil(rows: &mut [Vec<u8>], dimension: usize, corner: Point, cluster: &[Point]) {
    let side = rows[0].len() as i64;
    for &cell in cluster {
        let [x, y, z] = moved(corner, cell);
        let row = if dimension == 2 { x } else { x * side + y };
        let column = if dimension == 2 { y } else { z };
        if x.min(y).min(z) >= 0 && y < side && column < side && (row as usize) < rows.len() {
            rows[row as usize][column as usize] ^= 0x5a;
        }
    }
}

#[test]
fn storage_corrects_every_small_cluster_everywhere() {
    for (t, interleaver) in
        (2..=5).flat_map(|t| all(t).into_iter().map(move |interleaver| (t, interleaver)))
    {
        let dimension = interleaver.dimension();
        let shapes = clusters(dimension, t as usize);
        let storage = Storage::new(interleaver, 1).unwrap();
        let rows = stored(&storage, b"clusters");
        // The polycubes of five cells are many, so they go only in the corners and the middle.
        let side = rows[0].len() as i64;
        let is_tried =
            |corner: &Point| shapes.len() < 500 || corner.iter().all(|x| [0, side / 2].contains(x));
        for corner in cells(dimension, -1..=side - 1).into_iter().filter(is_tried) {
            for cluster in &shapes {
                let mut damaged = rows.clone();
                spoil(&mut damaged, dimension, corner, cluster);
                assert_eq!(read_back(&storage, &damaged).unwrap(), b"clusters");
            }
        }
    }
}

#[test]
fn storage_corrects_random_large_clusters() {
    let data = noise(3_000, 4);
    let mut rng = SeededRng::new(6);
    for (t, dimension, count) in [(25, 2, 1), (60, 2, 3), (12, 2, 16), (14, 3, 2), (23, 3, 4)] {
        let storage = Storage::new(optimal::best(t, dimension).unwrap(), count).unwrap();
        let rows = stored(&storage, &data);
        for _ in 0..8 {
            // Close together, so that they meet the same codewords.
            let mut damaged = rows.clone();
            let near = rng.below(rows[0].len() as u64) as i64;
            for _ in 0..count {
                let corner = [0, 1, 2]
                    .map(|axis| if axis < dimension { near + rng.below(9) as i64 - 4 } else { 0 });
                let blob = cluster::blob(
                    [0; 3],
                    t as usize,
                    |cell| dimension == 3 || cell[2] == 0,
                    &mut rng,
                );
                assert_eq!((blob.len(), cluster::pieces(&blob)), (t as usize, 1));
                spoil(&mut damaged, dimension, corner, &blob);
            }
            assert!(read_back(&storage, &damaged).unwrap() == data);
        }
    }
}

#[test]
fn the_strength_of_any_array_is_where_clusters_first_repeat() {
    let mut rng = SeededRng::new(8);
    let shapes = (1..=6).map(|size| clusters(3, size)).collect::<Vec<_>>();
    for labels in (4..200).step_by(7) {
        let array: std::collections::BTreeMap<Point, u64> =
            block([0; 3], [2, 2, 1]).map(|cell| (cell, rng.below(labels))).collect();
        let repeats = |cells: Vec<Point>| {
            cells.iter().all(|cell| array.contains_key(cell))
                && !cluster::repeats(&cells, |cell| array[&cell]).is_empty()
        };
        let placed = |shape: &Vec<Point>| {
            array
                .keys()
                .any(|&corner| repeats(shape.iter().map(|&cell| moved(cell, corner)).collect()))
        };
        let smallest =
            shapes.iter().position(|same_size| same_size.iter().any(placed)).map(|at| at + 1);
        let witness = cluster::smallest_violation(&Vec::from_iter(array.clone()));
        assert_eq!(witness.as_ref().map(Vec::len), smallest);
        assert!(witness.is_none_or(|cells| cluster::pieces(&cells) == 1 && repeats(cells)));
    }
}

#[test]
fn a_cover_is_made_of_clusters_and_a_scratch_needs_no_spare_one() {
    let mut rng = SeededRng::new(9);
    for t in 1..30 {
        let cells: BTreeSet<Point> =
            (0..40).map(|_| [12, 12, 3].map(|side| rng.below(side) as i64)).collect();
        let cells = Vec::from_iter(cells);
        let cover = cluster::cover(&cells, t);
        assert!(cover.iter().all(|part| part.len() <= t && cluster::pieces(part) == 1));
        assert!(cells.iter().all(|cell| cover.iter().any(|part| part.contains(cell))));
        assert!(cluster::scattered(&cells, t).len() <= cover.len());
        assert_eq!(
            cluster::cover(&cluster::staircase([0; 3], [31, -20, 8]), t).len(),
            60_usize.div_ceil(t)
        );
    }
}

#[test]
fn a_sphere_is_as_large_as_its_bound_and_fits_in_diameter_t() {
    for (t, dimension) in (1..=9).flat_map(|t| [(t, 2), (t, 3)]) {
        let cells: Vec<Point> = lee::sphere(t, dimension).collect();
        assert_eq!(cells.len() as u64, bounds::sphere(t, dimension));
        assert!(cells.iter().all(|&a| cells.iter().all(|&b| distance(a, b) < t.into())));
    }
}

#[test]
fn theorem_3_4_no_spheres_cover_the_orbit() {
    let expected = &reference("interleaving")["theorem_3_4"];
    let shell: Vec<Point> =
        cells(3, -3..=3).into_iter().filter(|&cell| distance(cell, [0; 3]) == 3).collect();
    assert_eq!(spheres::obstructing_points().len(), expected["orbit_points"]);
    assert_eq!(
        spheres::covering(&spheres::obstructing_points(), 2).exists,
        expected["orbit_coverable"]
    );
    assert_eq!(spheres::covering(&cells(3, -3..=3), 2).exists, expected["cube_side_7_coverable"]);
    assert_eq!(spheres::covering(&shell, 2).exists, expected["control_radius_3_shell_coverable"]);
    assert!(spheres::covering(&cells(3, -2..=2), 1).exists, "the spheres of t = 3 do tile");
}

#[test]
fn every_candidate_is_measured_as_the_core_measures_it() {
    for basis in [1, 2, 5, 11, 18].into_iter().flat_map(minkowski::first_order) {
        let core = Lattice::from_rows(&basis)
            .map_or((0, 0), |lattice| (lattice.index(), lattice.distance().unwrap()));
        let measured = minkowski::measure(&basis);
        assert_eq!((measured.degree, measured.strength), core);
    }
}

#[test]
fn the_closed_forms_have_their_strength_up_to_1000() {
    for t in 1..=1000 {
        let basis = closed_form(t).basis();
        assert_eq!(
            minkowski::measure(&[0, 1, 2].map(|row| [0, 1, 2].map(|axis| basis[row][axis])))
                .strength,
            u64::from(t)
        );
    }
}

#[test]
fn storage_corrects_clusters_across_slabs_and_reports_more() {
    let data = noise(1_200_000, 3);
    let mut rng = SeededRng::new(5);
    for interleaver in [Interleaver::shifted(9), closed_form(9)] {
        let dimension = interleaver.dimension();
        let storage = Storage::new(interleaver, 3).unwrap();
        let mut rows = stored(&storage, &data);
        let side = rows[0].len() as i64;
        assert!(rows.len() as i64 > side.pow(dimension as u32 - 1), "the data needs two slabs");
        for _ in 0..3 {
            let corner = [side - 2, rng.below(20) as i64, 0];
            let step = if dimension == 2 { [5, 3, 0] } else { [4, 2, 2] };
            spoil(&mut rows, dimension, corner, &cluster::staircase([0; 3], step));
        }
        assert!(read_back(&storage, &rows).unwrap() == data);
        spoil(&mut rows, dimension, [0; 3], &cells(dimension, 0..=15));
        assert_eq!(read_back(&storage, &rows).unwrap_err().kind(), crate::ErrorKind::Damage);
    }
}

#[test]
fn an_earlier_array_is_recognised_even_after_a_slab_of_zeros() {
    // In the plane a slab is quick to code, and these two differ as much as any.
    let earlier = || Interleaver::Shifted { m: 7, b: 2 };
    let current = Storage::new(Interleaver::shifted(3), 1).unwrap().also_reading(earlier());
    let mut data = vec![0; 1_100_000];
    data.push(7);
    for writer in [&Storage::new(earlier(), 1).unwrap(), &current] {
        let mut rows = stored(writer, &data);
        spoil(&mut rows, 2, [5, 5, 0], &[[0, 0, 0], [0, 1, 0], [1, 1, 0]]);
        assert!(read_back(&current, &rows).unwrap() == data);
    }
}
