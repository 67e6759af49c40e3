//! Every syndrome as a square of a map: its first checks give the column, and the rest the row.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::facts::Facts;
use super::limits;
use crate::codes::double::DoubleCode;
use crate::error::Result;
use crate::figure::grid::Grid;
use crate::figure::palette::{ACCENT, AMBER, Colour, FAULT, INK, PAPER, RULE, piece};
use crate::figure::{Fit, Pen, Pixel, Point, Scene, Viewpoint, Viewport};
use crate::lattice::Shape;
use crate::progress::Progress;
use crate::text::grouped;
use crate::view::Task;

// The meaning of a syndrome is one byte: 0 if it is unused, or else one more than the number of
// cells that its error changes, unless several errors share it.
const ONE_ERROR: u8 = 2;
const SHARED: u8 = 4;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Map(Rc<DoubleCode>);

impl Task for Map {
    type Output = ByteBuf;

    fn quick(&self) -> Option<Result<Self::Output>> {
        self.run_if(self.0.length() <= 64)
    }

    fn run(&self, _: Progress) -> Result<ByteBuf> {
        let check = &self.0.check;
        let shape = Shape::double(self.0.length())?;
        let mut meanings = vec![0; check.group().order() as usize];
        for error in (0..shape.size()).map(|cell| shape.entries(cell)) {
            let meaning = &mut meanings[check.syndrome_of_entries(error.iter().copied()) as usize];
            *meaning = if *meaning == 0 { error.len() as u8 + 1 } else { SHARED };
        }
        Ok(meanings.into())
    }
}

impl Map {
    /// `None` if there are too many syndromes to draw.
    pub fn of(facts: &Facts) -> Option<Self> {
        (facts.distinct.is_some() && facts.code.check.group().order() <= limits::MAPPED_SYNDROMES)
            .then(|| Self(facts.code.clone()))
    }

    fn extent(&self) -> [i64; 2] {
        [self.0.checks().div_ceil(2), self.0.checks() / 2]
            .map(|checks| i64::from(self.0.q()).pow(checks))
    }

    pub fn syndrome_at(&self, cell: Point) -> Option<u64> {
        syndrome_within(self.extent(), cell)
    }

    pub fn legend(&self) -> String {
        let all = grouped(self.0.check.group().order());
        format!(
            "The map has all {all} syndromes. Orange means one error, blue two, and red that errors \
             share it. Click one to see its errors."
        )
    }

    /// `found` is how far the mark has closed in on the `current` syndrome, from 0 to 1.
    pub fn picture(
        &self,
        meanings: &[u8],
        current: u64,
        found: f64,
        viewpoint: &Viewpoint,
        size: Pixel,
    ) -> Scene {
        let sides @ [_, rows] = self.extent();
        let extent = Pixel::from(sides.map(|length| length as f64));
        let fit = Fit {
            center: ((extent - 1.0) / 2.0).extend(0.0),
            span: 1.05 * (extent / size).max_element() * size.min_element(),
        };
        let viewport = Viewport::plane(size, viewpoint, fit, 4.5e6);
        let grid = Grid::new(viewport);
        let mut scene = Scene::seen_through(viewport);
        let meaning =
            |cell: Point| syndrome_within(sides, cell).map(|syndrome| meanings[syndrome as usize]);
        let colours = [PAPER, INK, AMBER, piece(0).towards(ACCENT, 0.4), FAULT];
        grid.fill(
            &mut scene,
            grid.points()
                .map(|cell| meaning(cell).map_or(RULE, |meaning| colours[usize::from(meaning)])),
        );
        let names = ["unused", "no error", "one error", "two errors", "shared"];
        grid.tabulate(&mut scene, "what each syndrome means", &|cell| {
            meaning(cell).map_or("", |meaning| names[usize::from(meaning)]).into()
        });
        if viewport.scale() >= 2.0 {
            let reach = viewport.scale().max(9.0) * 0.3;
            let ink = |colour: Colour| if grid.is_detailed() { PAPER } else { colour };
            for cell in grid.points() {
                match meaning(cell) {
                    Some(ONE_ERROR) => scene.disc(grid.centre(cell), reach, ink(AMBER)),
                    Some(SHARED) => scene.x_mark(grid.centre(cell), reach, Pen(ink(FAULT), 1.5)),
                    _ => {}
                }
            }
        }
        if found > 0.0 {
            let at = grid.centre([current as i64 / rows, current as i64 % rows, 0]);
            mark(&mut scene, at, viewport.scale() * 0.7 + 7.0, found);
        }
        if let Some(cell) = viewpoint.point {
            grid.frame(&mut scene, cell, Pen(ACCENT, 3.0));
        }
        scene
    }
}

fn syndrome_within([columns, rows]: [i64; 2], [x, y, _]: Point) -> Option<u64> {
    (x >= 0 && x < columns && y >= 0 && y < rows).then_some((x * rows + y) as u64)
}

/// A ring that closes in on a square, with lines from the edges along its column and its row.
fn mark(scene: &mut Scene, at: Pixel, radius: f64, found: f64) {
    let radius = radius + (1.0 - found) * 0.3 * scene.size.min_element();
    scene.disc(at, radius, piece(1).with_opacity(0.45 * found));
    for pen in [Pen(PAPER, 7.0), Pen(INK, 3.0)] {
        for edge in [at.with_x(0.0), at.with_y(scene.size.y)] {
            let end = edge.lerp(at.move_towards(edge, radius), found);
            scene.line(&[edge, end], Pen(pen.0, pen.1 / 2.0));
        }
        scene.circle(at, radius, pen);
    }
}
