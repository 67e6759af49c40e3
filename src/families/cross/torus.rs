//! Crosses and Lee spheres on the wrapping grid or cube. A longer code is cut through the origin.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::facts::Facts;
use super::limits;
use crate::codes::arms::Arms;
use crate::codes::cross::metric::Metric;
use crate::codes::lee::sphere;
use crate::error::{Error, Result};
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, Colour, FAULT, INK, PAPER};
use crate::figure::voxels::{self, Cube, Part};
use crate::figure::{Fit, Pen, Pixel, Scene, Space, Viewpoint, Viewport, position};
use crate::lattice::{Point, block, moved, step};
use crate::progress::{Progress, Step};
use crate::text::{counted, grouped, point};
use crate::view::link::viewpoint::padded;
use crate::view::tiling::{Cover, frame_period, place_name};
use crate::view::{Task, written_rows};

const GAP: u32 = u32::MAX;
const OVERLAP: u32 = u32::MAX - 1;

/// The task that lays out a [`Torus`].
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TorusCover {
    pub facts: Facts,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Torus {
    pub side: i64,
    pub dimension: usize,
    pub centres: Vec<Point>,
    /// Whether every codeword is among them.
    pub is_whole: bool,
    /// The t of a cross.
    arm: u32,
    /// The places in a cross and in a Lee sphere, as they are drawn.
    pub shape_sizes: [usize; 2],
    colours: Vec<u64>,
    /// For crosses and for Lee spheres, the number of the centre that covers each cell.
    owners: [Vec<u32>; 2],
    by_hand: bool,
    note: String,
}

impl TorusCover {
    /// A linear code that is too large repeats, so one period of it will do.
    fn side(&self) -> u64 {
        let sizes = self.facts.params.sizes;
        let limit = self.limit();
        let period =
            self.facts.linear.as_ref().and_then(|code| code.check.periods().into_iter().max());
        period.filter(|_| u64::from(sizes.q()) > limit / 2).map_or(sizes.q().into(), |period| {
            period.max(limit / 2).max((2 * u64::from(sizes.t) + 1).next_power_of_two())
        })
    }

    fn limit(&self) -> u64 {
        limits::TORUS_SIDE[usize::from(self.facts.params.sizes.n > 2)].into()
    }
}

impl Task for TorusCover {
    type Output = Torus;

    fn quick(&self) -> Option<Result<Self::Output>> {
        let sizes = self.facts.params.sizes;
        self.run_if(self.side().saturating_pow(sizes.n.min(3) as u32) <= 4_096 && sizes.t <= 7)
    }

    fn run(&self, progress: Progress) -> Result<Torus> {
        let facts = &self.facts;
        let side = self.side();
        let sizes = facts.params.sizes;
        let dimension = facts.params.sizes.n.min(3);
        if side > self.limit() {
            return Err(Error::limit(format!(
                "The picture would be {} points wide, past the limit of {}. The facts below \
                 still hold.",
                grouped(side),
                self.limit()
            )));
        }
        let mut note = if side < sizes.q().into() {
            format!(" The code repeats, so {side} of its {} levels are shown.", grouped(sizes.q()))
        } else {
            String::new()
        };
        if sizes.n > 3 {
            note += " Only codewords that are 0 after the third cell are drawn.";
        }
        let mut torus = Torus {
            side: side as i64,
            dimension,
            centres: Vec::new(),
            is_whole: note.is_empty(),
            arm: sizes.t,
            shape_sizes: [0; 2],
            colours: Vec::new(),
            owners: Default::default(),
            by_hand: facts.linear.is_none(),
            note,
        };
        torus.centres = match &facts.linear {
            Some(code) => {
                torus.cells().filter(|cell| code.check.syndrome(&cell[..dimension]) == 0).collect()
            }
            None => (facts.words().iter())
                .filter(|word| word.iter().skip(3).all(|&level| level == 0))
                .map(|word| padded(word))
                .collect(),
        };
        torus.colours = torus.far_apart_colours();
        let shapes = [Metric::Cross, Metric::Lee].map(|metric| torus.shape(metric));
        torus.shape_sizes = shapes.each_ref().map(Vec::len);
        torus.owners = shapes.map(|shape| {
            let mut owners = vec![GAP; torus.cells().count()];
            for (&centre, number) in torus.centres.iter().zip(0..) {
                progress(Step::among(
                    "Drawing sphere",
                    number.into(),
                    0..=torus.centres.len() as u64,
                ));
                for place in shape.iter().map(|&offset| torus.place(moved(centre, offset))) {
                    owners[place] = if owners[place] == GAP { number } else { OVERLAP };
                }
            }
            owners
        });
        Ok(torus)
    }
}

impl Torus {
    /// The corner opposite the origin.
    pub fn far(&self) -> Point {
        [self.side - 1, self.side - 1, if self.dimension == 3 { self.side - 1 } else { 0 }]
    }

    pub fn cells(&self) -> impl Iterator<Item = Point> + use<> {
        block([0; 3], self.far())
    }

    fn wrapped(&self, cell: Point) -> Point {
        cell.map(|x| x & (self.side - 1))
    }

    fn place(&self, cell: Point) -> usize {
        self.wrapped(cell)[..self.dimension].iter().fold(0, |place, x| place * self.side + x)
            as usize
    }

    fn owner(&self, metric: Metric, cell: Point) -> u32 {
        self.owners[metric as usize][self.place(cell)]
    }

    pub fn shape(&self, metric: Metric) -> Vec<Point> {
        match metric {
            Metric::Cross => Arms { plus: self.arm, minus: self.arm }.cells(self.dimension),
            Metric::Lee => sphere(2 * self.arm + 1, self.dimension).collect(),
        }
    }

    pub fn cover(&self, metric: Metric, cell: Point) -> Cover {
        match self.owner(metric, cell) {
            GAP => Cover::Gap,
            OVERLAP => Cover::Overlap,
            number => Cover::Own(self.centres[number as usize]),
        }
    }

    pub fn is_centre(&self, metric: Metric, cell: Point) -> bool {
        match self.owner(metric, cell) {
            GAP => false,
            OVERLAP if self.by_hand => self.centres.contains(&self.wrapped(cell)),
            OVERLAP => self.centres.binary_search(&self.wrapped(cell)).is_ok(),
            number => self.centres[number as usize] == self.wrapped(cell),
        }
    }

    /// Each centre gets the colour that is furthest from it among the centres just before.
    fn far_apart_colours(&self) -> Vec<u64> {
        let mut colours: Vec<u64> = Vec::new();
        for (at, &centre) in self.centres.iter().enumerate() {
            let mut nearest = [i64::MAX; 8];
            for earlier in at.saturating_sub(200)..at {
                let apart = self
                    .wrapped(step(centre, self.centres[earlier]))
                    .map(|x| x.min(self.side - x))
                    .iter()
                    .sum();
                nearest[colours[earlier] as usize] = nearest[colours[earlier] as usize].min(apart);
            }
            colours.extend((0..8).rev().max_by_key(|&colour| nearest[colour as usize]));
        }
        colours
    }

    pub fn colour(&self, owner: u32) -> Colour {
        match owner {
            GAP => PAPER,
            OVERLAP => FAULT,
            number => palette::piece(self.colours[number as usize]),
        }
    }

    pub fn heading(&self, metric: Metric) -> String {
        let owners = &self.owners[metric as usize];
        let place = place_name(self.dimension);
        let name = if metric == Metric::Cross { "Crosses" } else { "Lee spheres" };
        match owners.iter().filter(|&&owner| owner == OVERLAP).count() {
            0 => format!(
                "{name} cover {} of {}",
                grouped(owners.iter().filter(|&&owner| owner != GAP).count()),
                counted(owners.len(), place)
            ),
            overlaps => format!("{name} overlap in {}", counted(overlaps, place)),
        }
    }

    pub fn describe(&self, cell: Option<Point>) -> String {
        let Some(cell) = cell else {
            let usual =
                "Each edge wraps round to the opposite one. Click to place or remove a codeword.";
            return if self.is_whole { usual } else { self.note.trim() }.into();
        };
        let name = |cell: Point| point(&self.wrapped(cell)[..self.dimension]);
        let apart = |centre: &Point| Metric::Cross.distance(&cell, centre, self.side as u32);
        let nearest = self.centres.iter().filter_map(apart).min();
        let nearest = nearest.map_or("∞".into(), grouped);
        match self.owner(Metric::Cross, cell) {
            GAP => format!(
                "{} is in no cross: its cross distance from the nearest codeword is {nearest}.",
                name(cell)
            ),
            OVERLAP => format!("{} is in several crosses, so it cannot be decoded.", name(cell)),
            number => format!(
                "{} decodes to {}, at a cross distance of {nearest}.",
                name(cell),
                name(self.centres[number as usize])
            ),
        }
    }

    /// The query for the words in view, with this one added or taken away. A list that is full
    /// starts again.
    pub fn toggling(&self, cell: Point) -> String {
        let cell = self.wrapped(cell);
        let kept = if self.centres.len() < limits::PLACED_WORDS { &self.centres[..] } else { &[] };
        let words: Vec<Point> = kept
            .iter()
            .copied()
            .filter(|&word| word != cell)
            .chain((!kept.contains(&cell)).then_some(cell))
            .collect();
        format!(
            "n={}&m={}&words={}",
            self.dimension,
            self.side.ilog2(),
            written_rows(words.iter().map(|word| &word[..self.dimension]))
        )
    }

    pub fn picture(&self, metric: Metric, viewpoint: &Viewpoint, size: Pixel) -> Scene {
        if self.dimension == 2 {
            self.plane(metric, viewpoint, size)
        } else {
            self.solid(metric, viewpoint, size)
        }
    }

    fn entry(&self, metric: Metric, cell: Point) -> String {
        match self.owner(metric, cell) {
            _ if self.is_centre(metric, cell) => "codeword",
            GAP => "gap",
            OVERLAP => "overlap",
            _ => "covered",
        }
        .into()
    }

    pub fn viewport(&self, viewpoint: &Viewpoint, size: Pixel) -> Viewport {
        let fit = Fit { center: position(self.far()) / 2.0, span: self.side as f64 * 1.08 + 0.5 };
        Viewport::plane(size, viewpoint, fit, 150_000.0)
    }

    /// The grid is repeated faintly outside its frame, which shows how it wraps.
    fn plane(&self, metric: Metric, viewpoint: &Viewpoint, size: Pixel) -> Scene {
        let viewport = self.viewport(viewpoint, size);
        let grid = Grid::new(viewport);
        let scale = viewport.scale();
        let mut scene = Scene::seen_through(viewport);
        let owners: Vec<u32> = grid.points().map(|cell| self.owner(metric, cell)).collect();
        grid.fill(&mut scene, owners.iter().map(|&owner| self.colour(owner)));
        if grid.is_detailed() {
            grid.outline(&mut scene, &owners, Pen(INK, (scale / 16.0).clamp(1.0, 3.0)));
            for (cell, &owner) in grid.points().zip(&owners) {
                if self.is_centre(metric, cell) {
                    scene.disc(grid.centre(cell), scale * 0.22, INK);
                } else if owner == OVERLAP {
                    scene.x_mark(
                        grid.centre(cell),
                        scale * 0.2,
                        Pen(PAPER, (scale / 12.0).max(1.0)),
                    );
                }
            }
        }
        frame_period(&mut scene, viewport, self.side);
        grid.tabulate(&mut scene, "what covers each square", &|cell| self.entry(metric, cell));
        if let Some(cell) = viewpoint.point {
            grid.frame(&mut scene, cell, Pen(ACCENT, 4.0));
        }
        scene
    }

    /// Gaps are left out, but for one layer to place words on.
    fn solid(&self, metric: Metric, viewpoint: &Viewpoint, size: Pixel) -> Scene {
        let space = Space::layered(size, viewpoint, &[DVec3::ZERO, position(self.far())]);
        let mut scene = Scene::seen_through(space.viewport);
        let is_shown = |&cell: &Point| {
            self.owner(metric, cell) != GAP
                || (self.by_hand && cell[viewpoint.cut] == viewpoint.slice.unwrap_or(0))
        };
        let cube = |cell: Point| Cube {
            cell,
            colour: self.colour(self.owner(metric, cell)),
            marked: self.is_centre(metric, cell),
            part: match self.owner(metric, cell) {
                GAP => Part::Hollow,
                owner => Part::Shape([owner.into(), 0, 0]),
            },
            class: None,
        };
        let label = |cell: Point| {
            if self.is_centre(metric, cell) {
                "●"
            } else if self.owner(metric, cell) == OVERLAP {
                "×"
            } else {
                ""
            }
            .into()
        };
        voxels::draw(&mut scene, &space, self.cells().filter(is_shown).map(cube).collect(), label);
        voxels::tabulate(&mut scene, "Cube", &|cell| self.entry(metric, cell));
        space.compass(&mut scene, &["x", "y", "z"].map(String::from));
        scene
    }
}
