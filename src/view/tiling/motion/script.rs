//! What is where at each moment, in the plane and in space alike.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use glam::DVec3;

use crate::figure::palette::{ACCENT, Colour, INK, PAPER};
use crate::figure::{Pen, Pixel, Scene, TextStyle, Viewpoint, Viewport, arrows, position};
use crate::lattice::{Point, block, moved, step};
use crate::text::{joined, signed};
use crate::view::parts::motion::{Beat, Moment, Motion};
use crate::view::tiling::cover::Cover;
use crate::view::tiling::picture::SolidPart;

const SWEEP: usize = 0;
const CODEWORDS: usize = 1;
const NEIGHBOURS: usize = 2;
const COPIES: usize = 3;
/// Only a slice has this beat.
const VISITORS: usize = 4;

/// The most points of a shape that move. A larger shape moves only those round its centre.
pub const LARGEST_SHAPE: usize = 5_000;
/// The most copies that move, and the most places in all of them.
const MOVING_COPIES: usize = 400;
const MOVING_PLACES: usize = 12_000;

/// A caption for each beat.
pub struct Captions {
    pub sweep: String,
    pub codewords: String,
    pub neighbours: String,
    pub copies: String,
    /// Given just if [`Setting::has_visitors`].
    pub visitors: Option<String>,
    pub verdict: String,
}

impl Captions {
    pub fn motion(self) -> Motion {
        let mut beats = vec![
            Beat::new("shape", self.sweep),
            Beat::new("codewords", self.codewords),
            Beat::new("neighbours", self.neighbours),
            Beat::new("copies", self.copies),
        ];
        beats.extend(self.visitors.map(|caption| Beat::new("visitors", caption)));
        beats.push(Beat::new("verdict", self.verdict));
        Motion { beats }
    }
}

/// Copies of a shape on some codewords.
pub trait Arrangement {
    fn setting(&self) -> Setting;

    fn cover(&self, cell: Point) -> Cover;

    fn colour(&self, cover: Cover) -> Colour;

    fn is_codeword(&self, cell: Point) -> bool;

    /// The viewport of the still picture, if it is flat.
    fn viewport(&self, size: Pixel) -> Viewport;
}

pub struct Setting {
    /// The dimension of the picture, from 1 to 3.
    pub dimension: usize,
    /// The shape's points, which include the origin.
    pub shape: Vec<Point>,
    /// Where the first copy stands.
    pub home: Point,
    /// Empty if there is none to draw.
    pub basis: Vec<Point>,
    /// The side of the grid, if it wraps round.
    pub period: Option<i64>,
    /// Whether shapes pass through the picture from other dimensions.
    pub has_visitors: bool,
    pub axis_names: [String; 3],
    pub viewpoint: Viewpoint,
    /// Empty in the plane.
    pub solid: SolidPart,
}

/// A copy of the shape on the way to its codeword.
pub struct Flight {
    pub codeword: Point,
    /// Where its centre is now.
    pub at: DVec3,
    /// A copy's progress, from 0 before it starts to 1 once it has landed.
    pub progress: f64,
    /// How far it has appeared, from 0 to 1.
    pub presence: f64,
}

impl Flight {
    pub fn is_under_way(&self) -> bool {
        self.progress > 0.0 && self.progress < 1.0
    }
}

/// What the copies that have landed cover.
pub type Landed = BTreeMap<Point, Cover>;

/// How one square or cube looks.
pub struct Patch {
    pub cover: Cover,
    pub colour: Colour,
    /// How far it is covered, from 0 to 1.
    pub presence: f64,
}

pub struct Script {
    pub arrangement: Box<dyn Arrangement>,
    /// The setting, with the shape in the order of the sweep.
    pub setting: Setting,
}

pub fn squared_distance(from: Point, to: Point) -> i64 {
    step(from, to).iter().map(|x| x * x).sum()
}

/// Round like the hand of a clock and outwards, first in the plane and then above and below it.
fn sweep_order(cell: Point) -> [i64; 3] {
    let angle = (cell[1] as f64).atan2(cell[0] as f64).rem_euclid(TAU);
    [cell[2].signum().rem_euclid(3), (angle * 1e6) as i64, squared_distance([0; 3], cell)]
}

impl Script {
    pub fn new(arrangement: Box<dyn Arrangement>) -> Self {
        let mut setting = arrangement.setting();
        setting.shape = nearest(setting.shape, [0; 3], LARGEST_SHAPE);
        setting.shape = sorted_by(setting.shape, &sweep_order);
        Self { arrangement, setting }
    }

    pub fn wrapped(&self, cell: Point) -> Point {
        self.setting.period.map_or(cell, |side| cell.map(|x| x.rem_euclid(side)))
    }

    pub fn codewords_in(&self, low: Point, high: Point) -> Vec<Point> {
        block(low, high).filter(|&cell| self.arrangement.is_codeword(cell)).collect()
    }

    /// How far the codewords have appeared.
    pub fn codewords_shown(&self, moment: Moment) -> f64 {
        moment.eased(CODEWORDS)
    }

    /// How far the search for gaps and overlaps has come.
    pub fn inspected(&self, moment: Moment) -> f64 {
        moment.eased(VISITORS + usize::from(self.setting.has_visitors))
    }

    /// How far the picture has gone from the copies that moved to all of them. It takes the pause
    /// at the end of their beat.
    pub fn completed(&self, moment: Moment) -> f64 {
        ((moment.beat as f64 + moment.share - COPIES as f64 - 0.8) * 6.0).clamp(0.0, 1.0)
    }

    /// The camera starts close to the first copy, and pulls back to that of the still picture.
    pub fn pulled_back(&self, still: Viewport, spread: DVec3, moment: Moment) -> Viewport {
        let places = || self.setting.shape.iter().map(|&cell| position(cell) * spread);
        let low = places().fold(DVec3::ZERO, DVec3::min);
        let middle = low.midpoint(places().fold(DVec3::ZERO, DVec3::max));
        let radius = places().map(|place| place.distance(middle)).fold(0.0, f64::max);
        let close_span = (2.0 * radius + 3.0).min(still.camera.span);
        let close_center = position(self.setting.home) * spread + middle;
        let share = moment.eased(CODEWORDS);
        let mut viewport = still;
        if share < 1.0 {
            viewport.camera.span = close_span * (still.camera.span / close_span).powf(share);
            viewport.camera.center = close_center.lerp(still.camera.center, share);
        }
        viewport
    }

    /// The first few copies slide out of the one at home. The others close in from outside.
    pub fn flights(&self, mut codewords: Vec<Point>, moment: Moment) -> Vec<Flight> {
        let home = self.setting.home;
        codewords.retain(|&codeword| codeword != home);
        let most = MOVING_COPIES.min(MOVING_PLACES / self.setting.shape.len());
        let codewords = nearest(codewords, home, most);
        let neighbours = codewords.len().div_ceil(2).min([2, 4, 3][self.setting.dimension - 1]);
        let flight = |(number, &codeword): (usize, &Point)| -> Flight {
            let end = position(codeword);
            if number < neighbours {
                let progress = moment.staggered(NEIGHBOURS, number, neighbours);
                let at = position(home).lerp(end, progress);
                return Flight { codeword, at, progress, presence: 1.0 };
            }
            let others = codewords.len() - neighbours;
            let progress = moment.staggered(COPIES, number - neighbours, others);
            let at = end + (end - position(home)) * 0.4 * (1.0 - progress);
            Flight { codeword, at, progress, presence: (2.0 * progress).min(1.0) }
        };
        codewords.iter().enumerate().map(flight).collect()
    }

    /// How many steps of the sweep are done, and a share of the next.
    fn swept(&self, moment: Moment) -> f64 {
        moment.linear(SWEEP) * (self.setting.shape.len() - 1) as f64
    }

    pub fn landed(&self, flights: &[Flight], moment: Moment) -> Landed {
        let mut landed = Landed::new();
        let mut stamp = |centre: Point, shape: &[Point]| {
            for &offset in shape {
                let place = self.wrapped(moved(centre, offset));
                let is_taken = landed.contains_key(&place);
                landed.insert(place, if is_taken { Cover::Overlap } else { Cover::Own(centre) });
            }
        };
        let shape = &self.setting.shape;
        stamp(self.setting.home, &shape[..=self.swept(moment).round() as usize]);
        for flight in flights.iter().filter(|flight| flight.progress == 1.0) {
            stamp(flight.codeword, shape);
        }
        landed
    }

    pub fn patch(&self, cell: Point, landed: &Landed, moment: Moment) -> Patch {
        let so_far = landed.get(&self.wrapped(cell)).copied().unwrap_or(Cover::Gap);
        let in_the_end = self.arrangement.cover(cell);
        let share = match in_the_end {
            Cover::Outside => 1.0,
            Cover::Visitor { .. } | Cover::Overlap if self.setting.has_visitors => {
                moment.eased(VISITORS)
            }
            _ => self.completed(moment),
        };
        let presence = |cover: Cover| f64::from(u8::from(cover != Cover::Gap));
        let colour = |cover: Cover| self.arrangement.colour(cover);
        Patch {
            cover: if share > 0.5 { in_the_end } else { so_far },
            colour: colour(so_far).towards(colour(in_the_end), share),
            presence: presence(so_far) * (1.0 - share) + presence(in_the_end) * share,
        }
    }

    /// What a table says of a place. Gaps have a name only once they are marked.
    pub fn entry(cover: Cover, is_inspected: bool) -> &'static str {
        match cover {
            Cover::Own(_) => "covered",
            Cover::Visitor { .. } => "covered from outside",
            Cover::Overlap => "overlap",
            Cover::Gap if is_inspected => "gap",
            Cover::Gap | Cover::Outside => "",
        }
    }

    /// The point that sweeps, at the tip of its error, and then the basis.
    pub fn draw_arrows(&self, scene: &mut Scene, place: &dyn Fn(DVec3) -> Pixel, moment: Moment) {
        let Setting { shape, home, basis, dimension, .. } = &self.setting;
        let start = place(position(*home));
        if moment.linear(SWEEP) < 1.0 {
            let swept = self.swept(moment);
            let [from, to] = [swept.floor(), swept.ceil()].map(|at| position(shape[at as usize]));
            let tip = place(position(*home) + from.lerp(to, swept.fract()));
            if swept > 0.0 {
                arrows::arrow(scene, start, tip, Pen(ACCENT, 4.0));
            }
            scene.circle(tip, 11.0, Pen(PAPER, 7.0));
            scene.circle(tip, 11.0, Pen(ACCENT, 4.0));
            let error = &shape[swept.round() as usize][..*dimension];
            let change = |&x: &i64| if x == 0 { "0".into() } else { signed(x) };
            let label = format!("error ({})", joined(error.iter().map(change), ", "));
            let style = TextStyle::new((scene.size.x / 20.0).clamp(13.0, 19.0), ACCENT).bold();
            scene.tag(Pixel::ZERO, &label, style);
        }
        let length = moment.eased(CODEWORDS) - moment.eased(COPIES);
        if length == 1.0 {
            arrows::named_basis(scene, basis, place);
        } else if length > 0.0 {
            for &vector in basis {
                arrows::arrow(scene, start, place(position(vector) * length), Pen(INK, 3.5));
            }
        }
    }
}

fn sorted_by(mut cells: Vec<Point>, key: &dyn Fn(Point) -> [i64; 3]) -> Vec<Point> {
    cells.sort_by_cached_key(|&cell| key(cell));
    cells
}

/// At most `count` of the cells, from the nearest.
pub fn nearest(cells: Vec<Point>, to: Point, count: usize) -> Vec<Point> {
    let mut cells = sorted_by(cells, &|cell| [squared_distance(to, cell), -cell[0], -cell[1]]);
    cells.truncate(count);
    cells
}
