//! The home page's figure: the whole idea in four beats, on a real code.
//!
//! The points with x + 5y ≡ 0 (mod 13) correct any two steps.

use crate::codes::lattice_code::{Locator, Table};
use crate::error::Result;
use crate::figure::arrows::arrow;
use crate::figure::grid::Grid;
use crate::figure::palette::{self, Colour, FAULT, GOOD, INK, PAPER};
use crate::figure::{Fit, Pen, Pixel, Scene, TextStyle, Viewpoint, Viewport, position};
use crate::lattice::{CheckMatrix, Point, Shape, distance};
use crate::text::point;
use crate::view::link::viewpoint;
use crate::view::parts::motion::{Beat, Moment, Motion};
use crate::view::{Keys, Link, key, keys};

const MESSAGES: usize = 0;
const SHAPE: usize = 1;
const COPIES: usize = 2;
const DECODING: usize = 3;

/// Squares across the figure's shorter side, and how far from the middle one may be picked.
const SPAN: f64 = 11.0;
const REACH: i64 = 30;

pub struct Showpiece {
    check: CheckMatrix,
    errors: Table,
    shape_size: usize,
    /// The square that an error led to.
    pub received: Point,
}

impl Showpiece {
    pub const LABEL: &str = "A lattice of messages, with a copy of the error's shape on each";

    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, &[keys![key::CELL, key::TIME]])?;
        let [x, y, _] = viewpoint::read(keys)?.point.unwrap_or([2, 0, 0]);
        let check = CheckMatrix::modulo(&[vec![1, 5]], 13)?;
        let shape = Shape::ball(2, 2)?;
        Ok(Self {
            shape_size: shape.size(),
            errors: Table::new(&check, shape),
            check,
            received: [x.clamp(-REACH, REACH), y.clamp(-REACH, REACH), 0],
        })
    }

    /// The message whose shape holds a square.
    fn decode(&self, mut square: Point) -> Point {
        self.errors.locate(self.check.syndrome(&square[..2]), &mut |error| {
            for &(axis, change) in error {
                square[axis] -= change;
            }
        });
        square
    }

    pub fn motion(&self) -> Motion {
        let size = self.shape_size;
        let beats = vec![
            Beat::new("messages", "Only the dots are messages. They form a lattice."),
            Beat::new(
                "shape",
                format!("An error moves a message within this shape of {size} squares."),
            ),
            Beat::new("copies", "Put the shape on every dot. No two copies overlap."),
            Beat::new("decoding", "So wherever an error lands, there is one way home."),
        ];
        Motion { beats }
    }

    pub fn readout(&self) -> String {
        let received = point(&self.received[..2]);
        let sent = point(&self.decode(self.received)[..2]);
        format!("{received} decodes to {sent}. Click any square to see where it belongs.")
    }

    pub fn still(&self, size: Pixel) -> Scene {
        self.frame(size, Moment { beat: DECODING, share: 1.0 })
    }

    pub fn frame(&self, size: Pixel, moment: Moment) -> Scene {
        let fit = Fit { center: position([0; 3]), span: SPAN };
        let viewport = Viewport::plane(size, &Viewpoint::default(), fit, 1e4);
        let grid = Grid::new(viewport);
        let mut scene = Scene::seen_through(viewport);
        let sent = self.decode(self.received);
        let shown = |square: Point| self.shown(square, sent, moment);
        let colour = |square: Point| PAPER.towards(colour_of(self.decode(square)), shown(square));
        grid.fill(&mut scene, grid.points().map(colour));
        let owner = |square: Point| (shown(square) > 0.5).then(|| self.decode(square));
        let owners: Vec<Option<Point>> = grid.points().map(owner).collect();
        grid.outline(&mut scene, &owners, Pen(INK, 2.5));
        for message in grid.points().filter(|&square| self.decode(square) == square) {
            let turn = (distance(message, sent) as usize).min(20);
            let grown = if message == sent { 1.0 } else { moment.staggered(MESSAGES, turn, 21) };
            scene.disc(grid.centre(message), viewport.scale() * 0.2 * grown, INK);
        }
        self.draw_journey(&mut scene, &grid, viewport.scale(), moment);
        grid.tabulate(&mut scene, "the message that each square decodes to", &|square| {
            owner(square).map_or(String::new(), |message| point(&message[..2]))
        });
        scene
    }

    /// How far a square has been coloured in: those of the sent message first, then the others.
    fn shown(&self, square: Point, sent: Point, moment: Moment) -> f64 {
        match self.decode(square) {
            owner if owner == sent => moment.staggered(SHAPE, distance(square, sent) as usize, 3),
            owner => moment.staggered(COPIES, (distance(owner, sent) as usize).min(20), 21),
        }
    }

    /// The error takes the point out, and the decoder brings it back.
    fn draw_journey(&self, scene: &mut Scene, grid: &Grid, scale: f64, moment: Moment) {
        let home = grid.centre(self.decode(self.received));
        let landed = grid.centre(self.received);
        let out = moment.eased(SHAPE);
        let back = moment.eased(DECODING);
        let style =
            |colour: Colour| TextStyle::new((scale * 0.42).clamp(13.0, 22.0), colour).bold();
        if landed != home {
            let aside = (landed - home).normalize().perp() * scale * 0.2;
            let above = if aside.y < 0.0 { aside } else { -aside };
            let middle = home.midpoint(landed);
            if out > 0.2 {
                arrow(scene, home + above, home.lerp(landed, out) + above, Pen(FAULT, 4.0));
                scene.tag(middle + above * 4.2, "error", style(FAULT));
            }
            if back > 0.2 {
                arrow(scene, landed - above, landed.lerp(home, back) - above, Pen(GOOD, 4.0));
                scene.tag(middle - above * 4.2, "decoder", style(GOOD));
            }
        }
        let at = home.lerp(landed, out - back);
        scene.circle(at, scale * 0.34, Pen(INK, 3.0));
    }
}

/// Neighbouring messages get different colours.
fn colour_of([x, y, _]: Point) -> Colour {
    // Its coordinates in the basis (3, 2), (−2, 3).
    let across = (3 * x + 2 * y) / 13;
    let up = (3 * y - 2 * x) / 13;
    palette::piece((across + 2 * up).rem_euclid(5) as u64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lattice::block;

    #[test]
    fn every_square_decodes_to_the_one_message_within_two_steps() {
        let showpiece = Showpiece::read(&Link::default()).unwrap();
        let squares = |reach: i64| block([-reach, -reach, 0], [reach, reach, 0]);
        for square in squares(6) {
            let is_near = |&message: &Point| {
                (message[0] + 5 * message[1]) % 13 == 0 && distance(message, square) <= 2
            };
            assert_eq!(Vec::from_iter(squares(8).filter(is_near)), [showpiece.decode(square)]);
        }
    }

    #[test]
    fn the_frames_colour_no_square_then_one_shape_then_all() {
        let showpiece = Showpiece::read(&Link::default()).unwrap();
        let motion = showpiece.motion();
        assert_eq!(motion.seconds(), 10.0);
        let owned = |time: f64| {
            let table = showpiece.frame(Pixel::splat(440.0), motion.moment(time)).caption.table;
            let squares: Vec<&String> = table[1..].iter().flat_map(|row| &row[1..]).collect();
            (squares.iter().filter(|owner| !owner.is_empty()).count(), squares.len())
        };
        let (last, all) = owned(1.0);
        assert_eq!([owned(0.0).0, owned(0.5).0, last], [0, 13, all]);
    }
}
