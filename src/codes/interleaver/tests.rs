use std::collections::BTreeSet;

use super::*;
use crate::Lattice;
use crate::codes::Codec;
use crate::codes::channel::Dice;
use crate::testing::{cube, noise, parsed, reference};

fn cells(dimension: usize, range: std::ops::RangeInclusive<i64>) -> Vec<Cell> {
    cube(dimension, range).iter().map(|p| [p[0], p[1], *p.get(2).unwrap_or(&0)]).collect()
}

fn all(t: u32) -> Vec<Interleaver> {
    let spatial = [Interleaver::stacked(t, &mut |_| ()), minkowski::closed_form(t).unwrap()];
    [Interleaver::shifted(t)].into_iter().chain(Interleaver::chessboard(t)).chain(spatial).collect()
}

/// Every cluster of `size` cells, up to translation.
fn clusters(dimension: usize, size: usize) -> BTreeSet<Vec<Cell>> {
    (1..size).fold(BTreeSet::from([vec![[0; 3]]]), |smaller, _| {
        let mut grown = BTreeSet::new();
        for cluster in &smaller {
            for next in cluster.iter().flat_map(|&cell| cluster::neighbours(cell)) {
                if !cluster.contains(&next) && (dimension == 3 || next[2] == 0) {
                    let low = [0, 1, 2].map(|axis| next[axis].min(0));
                    let mut cells: Vec<Cell> = cluster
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
fn the_example_arrays() {
    let reference = reference("interleaving");
    for (name, interleaver) in [
        ("example_2_2_first", Interleaver::shifted(2)),
        ("example_2_2_second", Interleaver::shifted(3)),
        ("example_2_3_t4", Interleaver::shifted(4)),
        ("example_2_3_t5", Interleaver::shifted(5)),
        ("example_2_4", Interleaver::chessboard(6).unwrap()),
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
        assert_eq!(computed, parsed::<Vec<u64>>(&reference[format!("sphere_size_n{dimension}_t1_to_20")]));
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
        let labels: Vec<u64> = pairs.iter().map(|pair| pair.0).collect();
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
                assert!(cluster::repeats(&interleaver, &cluster).is_empty(), "{interleaver:?} {cluster:?}");
            }
            let mut step = Lattice::from_rows(&interleaver.basis()).unwrap().shortest_vector().unwrap();
            step.resize(3, 0);
            let stairs = cluster::staircase([2, -1, 0], [step[0], step[1], step[2]]);
            assert_eq!((stairs.len(), cluster::pieces(&stairs)), (t as usize + 1, 1));
            assert_eq!(cluster::repeats(&interleaver, &stairs), [[stairs[0], stairs[t as usize]]]);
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
fn spoil(rows: &mut [Vec<u8>], dimension: usize, corner: Cell, cluster: &[Cell]) {
    let side = rows[0].len() as i64;
    for cell in cluster {
        let [x, y, z] = [0, 1, 2].map(|axis| corner[axis] + cell[axis]);
        let (row, column) = if dimension == 2 { (x, y) } else { (x * side + y, z) };
        if y < side && column < side && (row as usize) < rows.len() {
            rows[row as usize][column as usize] ^= 0x5a;
        }
    }
}

#[test]
fn storage_corrects_every_small_cluster_everywhere() {
    for interleaver in all(3).into_iter().chain(Interleaver::chessboard(4)) {
        let dimension = interleaver.dimension();
        let storage = Storage::new(interleaver, 1).unwrap();
        let rows = stored(&storage, b"clusters");
        for corner in cells(dimension, 0..=rows[0].len() as i64 - 1) {
            for cluster in clusters(dimension, 3) {
                let mut damaged = rows.clone();
                spoil(&mut damaged, dimension, corner, &cluster);
                assert_eq!(read_back(&storage, &damaged).unwrap(), b"clusters");
            }
        }
    }
}

#[test]
fn storage_corrects_clusters_across_slabs_and_reports_more() {
    let data = noise(1_200_000, 3);
    let mut dice = Dice::new(5);
    for interleaver in [Interleaver::shifted(9), minkowski::closed_form(9).unwrap()] {
        let dimension = interleaver.dimension();
        let storage = Storage::new(interleaver, 3).unwrap();
        let mut rows = stored(&storage, &data);
        let side = rows[0].len() as i64;
        assert!(rows.len() as i64 > side.pow(dimension as u32 - 1), "the data needs two slabs");
        for _ in 0..3 {
            let corner = [side - 2, dice.below(20) as i64, 0];
            let step = if dimension == 2 { [5, 3, 0] } else { [4, 2, 2] };
            spoil(&mut rows, dimension, corner, &cluster::staircase([0; 3], step));
        }
        assert!(read_back(&storage, &rows).unwrap() == data);
        spoil(&mut rows, dimension, [0; 3], &cells(dimension, 0..=15));
        assert_eq!(read_back(&storage, &rows).unwrap_err().kind(), crate::ErrorKind::Damage);
    }
}
