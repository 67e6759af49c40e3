//! Hiding, picking and gestures, against rays cast through the solids.

use glam::{DVec2, DVec3};
use proptest::prelude::*;

use super::polyhedra::Octahedron;
use super::voxels::Cube;
use super::*;
use crate::lattice::block;
use crate::testing::seeded;

const SIZE: Pixel = Pixel::new(640.0, 480.0);

fn views() -> impl Strategy<Value = View> {
    (-180.0..180.0, -89.0..89.0, 0..3_usize, prop::option::of(-1..3_i64), prop_oneof![Just(0.0), 0.2..2.0])
        .prop_map(|(yaw, pitch, cut, slice, apart)| View {
            turn: Some(DVec2::new(yaw, pitch)),
            cut,
            slice,
            apart,
            ..View::default()
        })
}

/// Where a ray that comes from the viewer first meets the solid in which `normal · x ≤ offset` for every wall.
fn nearest_point(viewport: &Viewport, at: Pixel, walls: &[(DVec3, f64)]) -> Option<f64> {
    let (mut far, mut near) = (f64::NEG_INFINITY, f64::INFINITY);
    for &(normal, offset) in walls {
        let speed = normal.dot(viewport.towards());
        let meets = (offset - normal.dot(viewport.point_at(at))) / (speed + 0.0);
        if speed >= 0.0 { near = near.min(meets) } else { far = far.max(meets) }
    }
    (far < near).then_some(near)
}

fn assert_front_is_picked(scene: &Scene, solids: &[(Cell, Vec<(DVec3, f64)>)]) {
    let viewport = scene.viewport.unwrap();
    for at in
        (0..900).map(|at| SIZE * Pixel::new(f64::from(at % 30) + 0.371, f64::from(at / 30) + 0.613) / 30.0)
    {
        let hits =
            solids.iter().filter_map(|(target, walls)| Some((nearest_point(&viewport, at, walls)?, *target)));
        assert_eq!(scene.pick(at), hits.max_by(|a, b| a.0.total_cmp(&b.0)).map(|hit| hit.1));
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_nearest_cube_is_drawn_last(view in views(), present in any::<u64>()) {
        let cells: Vec<Cell> = block([0; 3], [3; 3]).enumerate().filter(|(at, _)| present >> at & 1 == 1).map(|pair| pair.1).collect();
        let space = Space::layered(SIZE, &view, &[DVec3::ZERO, DVec3::splat(3.0)]);
        let mut scene = Scene::seen_through(space.viewport);
        let cubes = cells.iter().map(|&cell| Cube { cell, colour: palette::INK, marked: false }).collect();
        voxels::draw(&mut scene, &space, cubes, |_| String::new());
        let solids: Vec<_> = cells.iter().filter(|cell| view.slice.is_none_or(|last| cell[view.cut] <= last)).map(|&cell| {
            let normals = DVec3::AXES.into_iter().flat_map(|axis| [axis, -axis]);
            (cell, normals.map(|normal| (normal, normal.dot(space.apart(position(cell))) + 0.5)).collect())
        }).collect();
        assert_front_is_picked(&scene, &solids);
    }

    #[test]
    fn the_nearest_octahedron_is_drawn_last(view in views()) {
        let basis = glam::DMat3::from_cols_array(&[-2.0, 3.0, 1.0, 1.0, -2.0, 3.0, 3.0, 1.0, -2.0]);
        let octahedra: Vec<Octahedron> = block([-1; 3], [1; 3])
            .map(|target| Octahedron { centre: basis * position(target), colour: palette::INK, target })
            .filter(|solid| solid.centre.abs().element_sum() <= 6.0)
            .collect();
        let space = Space::scattered(SIZE, &view, &octahedra.iter().map(|solid| solid.centre).collect::<Vec<_>>(), 3.0);
        let mut scene = Scene::seen_through(space.viewport);
        polyhedra::draw(&mut scene, &space, &octahedra, 3.0);
        let solids: Vec<_> = octahedra.iter().map(|solid| {
            let centre = space.apart(solid.centre);
            let normals = block([0; 3], [1; 3]).map(|corner| position(corner) * 2.0 - 1.0);
            let lid = view.slice.map(|last| (DVec3::AXES[view.cut], last as f64 + (centre - solid.centre)[view.cut]));
            (solid.target, normals.map(|normal| (normal, normal.dot(centre) + 3.0)).chain(lid).collect())
        }).collect();
        assert_front_is_picked(&scene, &solids);
    }

    #[test]
    fn a_gesture_keeps_its_point_under_the_pointer(view in views(), spatial: bool, ends in [0.0..480.0, 0.0..480.0, 0.0..480.0, 0.0..480.0], factor in 0.01..100.0) {
        let fit = Fit { center: DVec3::ONE, span: 20.0 };
        let before = if spatial { Viewport::space(SIZE, &view, fit) } else { Viewport::plane(SIZE, &view, fit, 1e5) };
        let (from, to) = (Pixel::new(ends[0], ends[1]), Pixel::new(ends[2], ends[3]));
        let after = before.moved(from, to, factor);
        prop_assert!(after.project(before.point_at(from)).distance(to) < 1e-6);
        prop_assert!(spatial || grid::Grid::new(after).cells().count() < 102_000);
    }

    #[test]
    fn a_dragged_handle_lands_under_the_pointer(view in views(), by in [-200.0..200.0, -200.0..200.0]) {
        let space = Space::layered(SIZE, &View { apart: 0.0, ..view }, &[DVec3::ZERO, DVec3::splat(9.0)]);
        let mut scene = Scene::seen_through(space.viewport);
        arrows::draggable_basis(&mut scene, &[[4, 1, 0], [0, 3, 1], [1, 0, 5]], |point| space.place(point));
        let handle = &scene.handles[1];
        let landed = space.place(position(handle.dragged(by.into())));
        prop_assert!(landed.distance(handle.at + Pixel::from(by)) <= space.viewport.scale());
    }
}

#[test]
fn a_periodic_fill_equals_the_plain_one() {
    use crate::codes::interleaver::Interleaver;
    for t in [1, 2, 4, 5, 6, 12, 90] {
        for interleaver in
            [Interleaver::shifted(t), Interleaver::chessboard(t), Interleaver::square(t).unwrap()]
        {
            let fit = Fit { center: DVec3::new(-77.3, 19.8, 0.0), span: 31.0 };
            let grid = grid::Grid::new(Viewport::plane(SIZE, &View::default(), fit, 1e5));
            let colour = |cell: Cell| palette::Colour((interleaver.label(cell) as u32).to_le_bytes());
            assert!(
                grid.periodic(interleaver.periods(), &colour)
                    .into_iter()
                    .eq(grid.cells().map(|cell| colour(cell).0)),
                "{interleaver:?}"
            );
        }
    }
}
