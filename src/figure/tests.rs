//! Hiding, picking and gestures, against rays cast through the solids.

use std::ops::Range;

use glam::{DVec2, DVec3};
use proptest::prelude::*;

use super::polyhedra::Octahedron;
use super::voxels::Cube;
use super::*;
use crate::lattice::{Lattice, block};
use crate::testing::seeded;

const SIZE: Pixel = Pixel::new(640.0, 480.0);

fn views() -> impl Strategy<Value = Viewpoint> {
    (
        -180.0..180.0,
        -89.0..89.0,
        0..3_usize,
        prop::option::of(-1..3_i64),
        prop_oneof![Just(0.0), 0.2..2.0],
    )
        .prop_map(|(yaw, pitch, cut, slice, apart)| Viewpoint {
            turn: Some(DVec2::new(yaw, pitch)),
            cut,
            slice,
            apart,
            ..Viewpoint::default()
        })
}

/// The half of space in which `normal · x ≤ offset`.
struct Wall {
    normal: DVec3,
    offset: f64,
}

/// A convex solid: the points that are inside all its walls.
struct Body {
    target: Point,
    walls: Vec<Wall>,
}

impl Body {
    /// How near to the viewer the ray through a pixel first meets it, if it does.
    fn nearness(&self, viewport: &Viewport, at: Pixel) -> Option<f64> {
        let mut far = f64::NEG_INFINITY;
        let mut near = f64::INFINITY;
        for &Wall { normal, offset } in &self.walls {
            let speed = normal.dot(viewport.towards());
            let meets = (offset - normal.dot(viewport.position_at(at))) / (speed + 0.0);
            if speed >= 0.0 { near = near.min(meets) } else { far = far.max(meets) }
        }
        (far < near).then_some(near)
    }
}

fn assert_front_is_picked(scene: &Scene, bodies: &[Body]) {
    let viewport = scene.viewport.unwrap();
    let mut picks = 0;
    for row in 0..30 {
        for column in 0..30 {
            let at = SIZE * Pixel::new(f64::from(column) + 0.371, f64::from(row) + 0.613) / 30.0;
            let hits =
                bodies.iter().filter_map(|body| Some((body.nearness(&viewport, at)?, body.target)));
            let front = hits.max_by(|(a, _), (b, _)| a.total_cmp(b)).map(|(_, target)| target);
            assert_eq!(scene.pick(at), front);
            picks += usize::from(front.is_some());
        }
    }
    assert_eq!(picks == 0, bodies.is_empty(), "the rays must meet what there is");
}

fn pixels(range: Range<f64>) -> impl Strategy<Value = Pixel> {
    [range.clone(), range].prop_map(Pixel::from)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_nearest_cube_is_drawn_last(viewpoint in views(), present in any::<u64>()) {
        let cells: Vec<Point> = block([0; 3], [3; 3])
            .enumerate()
            .filter(|(at, _)| present >> at & 1 == 1)
            .map(|(_, cell)| cell)
            .collect();
        let space = Space::layered(SIZE, &viewpoint, &[DVec3::ZERO, DVec3::splat(3.0)]);
        let mut scene = Scene::seen_through(space.viewport);
        let cubes =
            cells.iter().map(|&cell| Cube::plain(cell, palette::INK)).collect();
        voxels::draw(&mut scene, &space, cubes, |_| String::new());
        let is_shown = |cell: &Point| viewpoint.slice.is_none_or(|last| cell[viewpoint.cut] <= last);
        let body = |cell: Point| {
            let centre = space.apart(position(cell));
            let normals = DVec3::AXES.into_iter().flat_map(|axis| [axis, -axis]);
            let walls = normals.map(|normal| Wall { normal, offset: normal.dot(centre) + 0.5 });
            Body { target: cell, walls: walls.collect() }
        };
        let bodies: Vec<Body> = cells.into_iter().filter(is_shown).map(body).collect();
        assert_front_is_picked(&scene, &bodies);
    }

    #[test]
    fn the_nearest_octahedron_is_drawn_last(viewpoint in views()) {
        let basis = glam::DMat3::from_cols_array(&[-2.0, 3.0, 1.0, 1.0, -2.0, 3.0, 3.0, 1.0, -2.0]);
        let octahedra: Vec<Octahedron> = block([-1; 3], [1; 3])
            .map(|target| Octahedron {
                centre: basis * position(target),
                colour: palette::INK,
                target,
            })
            .filter(|solid| solid.centre.abs().element_sum() <= 6.0)
            .collect();
        let centres: Vec<DVec3> = octahedra.iter().map(|solid| solid.centre).collect();
        let space = Space::scattered(SIZE, &viewpoint, &centres, 3.0);
        let mut scene = Scene::seen_through(space.viewport);
        polyhedra::Octahedra::new(&space, &octahedra, 3.0).draw(&mut scene);
        let body = |solid: &Octahedron| {
            let centre = space.apart(solid.centre);
            let normals = block([0; 3], [1; 3]).map(|corner| position(corner) * 2.0 - 1.0);
            let sides = normals.map(|normal| Wall { normal, offset: normal.dot(centre) + 3.0 });
            let lid = viewpoint.slice.map(|last| Wall {
                normal: DVec3::AXES[viewpoint.cut],
                offset: last as f64 + (centre - solid.centre)[viewpoint.cut],
            });
            Body { target: solid.target, walls: sides.chain(lid).collect() }
        };
        let bodies: Vec<Body> = octahedra.iter().map(body).collect();
        assert_front_is_picked(&scene, &bodies);
    }

    #[test]
    fn a_gesture_keeps_its_point_under_the_pointer(
        viewpoint in views(),
        spatial: bool,
        from in pixels(0.0..480.0),
        to in pixels(0.0..480.0),
        factor in 0.01..100.0,
    ) {
        let fit = Fit { center: DVec3::ONE, span: 20.0 };
        let before = if spatial {
            Viewport::space(SIZE, &viewpoint, fit)
        } else {
            Viewport::plane(SIZE, &viewpoint, fit, 1e5)
        };

        let after = before.moved(from, to, factor);
        prop_assert!(after.project(before.position_at(from)).distance(to) < 1e-6);
        prop_assert!(spatial || grid::Grid::new(after).points().count() < 102_000);
    }

    #[test]
    fn a_dragged_handle_lands_under_the_pointer(viewpoint in views(), by in pixels(-200.0..200.0)) {
        let space = Space::layered(
            SIZE,
            &Viewpoint { apart: 0.0, ..viewpoint },
            &[DVec3::ZERO, DVec3::splat(9.0)],
        );
        let mut scene = Scene::seen_through(space.viewport);
        arrows::draggable_basis(&mut scene, &[[4, 1, 0], [0, 3, 1], [1, 0, 5]], |point| {
            space.place(point)
        });
        let handle = &scene.handles[1];
        let landed = space.place(position(handle.dragged(by)));
        prop_assert!(landed.distance(handle.at + by) <= space.viewport.scale());
    }
}

#[test]
fn a_periodic_fill_equals_the_plain_one() {
    let fit = Fit { center: DVec3::new(-77.3, 19.8, 0.0), span: 31.0 };
    let grid = grid::Grid::new(Viewport::plane(SIZE, &Viewpoint::default(), fit, 1e5));
    // The longer periods are wider than the view, or taller, or have more cells.
    for width in [1, 2, 5, 13, 72, 4050] {
        for height in [1, 2, 6, 45] {
            for shift in [0, width / 3, width - 1] {
                let lattice = Lattice::from_rows(&[[width, 0], [shift, height]]).unwrap();
                let colour = |[x, y, _]: Point| {
                    palette::Colour((lattice.label(&[x, y]).unwrap() as u32).to_le_bytes())
                };
                let periods = [width, shift, height].map(|length| length as usize);
                let plain: Vec<[u8; 4]> = grid.points().map(|cell| colour(cell).0).collect();
                assert!(grid.periodic(periods, &colour) == plain, "{periods:?}");
            }
        }
    }
}
