//! The Explore tab of an array that wraps round, with the fewest labels that a search can find.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::params::Params;
use super::{key, limits};
use crate::codes::interleaver::torus::{Proof, TorusArray, least_degree};
use crate::codes::interleaver::{Point, bounds, optimal};
use crate::error::Result;
use crate::figure::grid::Grid;
use crate::figure::palette::{self, INK, MUTED, PAPER};
use crate::figure::{Fit, Pen, Pixel, Scene, Viewpoint, Viewport};
use crate::lattice::IntMatrix;
use crate::progress::Progress;
use crate::text::{counted, grouped, joined};
use crate::view::link::value::{invalid_key, past_limit};
use crate::view::{
    Block, Button, Buttons, Change, Context, Field, Figure, Frame, Keys, Link, Panel, Report,
    Slider, Task, Tone, Verdict, View, keys, written_rows,
};

const EXPLANATION: &[&str] = &[
    "On a torus each edge of the array is joined to the opposite one, so a cluster may run off one \
     side and come back on the other. The cells of one label need not form a lattice here, and \
     that often saves labels.",
    "If no side is shorter than *t*, copies of the array fill the whole grid with the same \
     strength. So it cannot beat the sphere bound. In 3D, one that beat the best lattice would \
     answer a question that the paper leaves open.",
];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TorusSearch {
    /// The numbers of rows, of columns and, in 3D, of pages.
    pub sides: Vec<usize>,
    t: u32,
    /// How many times the usual number of steps the search may take.
    effort: u32,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Found {
    search: TorusSearch,
    array: TorusArray,
    /// The degree of the best lattice on a grid with no edges.
    endless_degree: u64,
}

impl TorusSearch {
    pub(super) fn read(keys: Keys, params: &Params) -> Result<Option<Self>> {
        keys.only_if(key::EFFORT, keys.has(key::TORUS), "“torus”")?;
        let Some(sides) = keys.get(key::TORUS)? else {
            return Ok(None);
        };
        keys.at_most_one(keys![key::TORUS, key::METHOD, key::ARRAY], "array")?;
        let sides: Vec<usize> = sides.into_iter().map(|side| side as usize).collect();
        if keys.has(key::DIM) && params.dimension != sides.len() {
            let cause = format!("has {} sides, but “dim” is {}", sides.len(), params.dimension);
            return Err(invalid_key(key::TORUS, &cause));
        }
        if sides.iter().product::<usize>() > limits::TORUS_CELLS {
            let cause = format!("is past the limit of {} cells", limits::TORUS_CELLS);
            return Err(past_limit(key::TORUS, &cause));
        }
        let effort = keys.value(key::EFFORT)?;
        Ok(Some(Self { sides, t: params.t, effort }))
    }

    /// The rows, columns and pages, with one page in 2D.
    fn extent(&self) -> [usize; 3] {
        [0, 1, 2].map(|axis| self.sides.get(axis).copied().unwrap_or(1))
    }

    fn controls(&self) -> Panel {
        let mut panel = Panel::new("array", "Torus").with(Slider::new(
            key::T,
            "Strength *t*",
            self.t,
            2.0..=8.0,
        ));
        let axes = [("rows", "Rows"), ("columns", "Columns"), ("pages", "Pages")];
        for (axis, (name, label)) in axes.into_iter().enumerate() {
            let length = self.extent()[axis];
            let resizing = |text: &str, length: usize| -> Button {
                let mut extent = self.extent();
                extent[axis] = length;
                let sides = &extent[..if extent[2] == 1 { 2 } else { 3 }];
                let fits = sides.iter().all(|&side| side >= 2)
                    && sides.iter().product::<usize>() <= limits::TORUS_CELLS;
                let change = Change::drop(keys![key::DIM]).with(key::TORUS, joined(sides, ","));
                Button::new(text, change).enabled(fits)
            };
            let buttons = vec![resizing("Fewer", length - 1), resizing("More", length + 1)];
            panel.add(Buttons::new(name, buttons).label(format!("{label}: {length}")));
        }
        let back = Change::drop(keys![key::TORUS, key::EFFORT]).with(key::DIM, self.sides.len());
        panel
            .with(Field::new(key::TORUS, "Sides", "").also(Change::drop(keys![key::DIM])))
            .with(Field::new(key::EFFORT, "Effort of the search", self.effort))
            .with(Buttons::new("back", vec![Button::new("Back to the constructions", back)]))
    }
}

impl Task for TorusSearch {
    type Output = Found;

    fn run(&self, progress: Progress) -> Result<Found> {
        Ok(Found {
            search: self.clone(),
            array: least_degree(&self.sides, self.t, self.effort.into(), progress),
            endless_degree: optimal::best(self.t, self.sides.len())?.degree(),
        })
    }
}

impl Found {
    fn label(&self, [row, column, page]: [usize; 3]) -> usize {
        let [_, columns, pages] = self.search.extent();
        self.array.labels[(row * columns + column) * pages + page]
    }

    /// The rows of every page, one page after another, as the key `array` takes them.
    fn rows(&self) -> IntMatrix {
        let [rows, columns, pages] = self.search.extent();
        let line = |at: usize| {
            (0..columns).map(|column| self.label([at % rows, column, at / rows]) as i64).collect()
        };
        (0..rows * pages).map(line).collect()
    }

    fn sphere_bound(&self) -> u64 {
        bounds::sphere(self.search.t, self.search.sides.len())
    }

    fn verdict(&self) -> Verdict {
        let statement = format!(
            "Strength {} on a torus of {} with {}",
            self.search.t,
            joined(&self.search.sides, " × "),
            counted(self.array.degree, "label")
        );
        if !self.array.is_proved() {
            let sentence = format!("{statement}: at least {} are needed.", self.array.lower_bound);
            return Tone::Plain.says(sentence).known_by("not proved fewest");
        }
        let proof = match self.array.proof {
            Proof::Sphere => "proved: so many cells must all differ",
            Proof::Counting => "proved by counting",
            Proof::Solver => "proved by a SAT solver",
        };
        Tone::Good.says(format!("{statement}: the fewest possible.")).known_by(proof)
    }

    fn comparison(&self) -> String {
        let lattice = self.array.lattice_degree;
        let also = if lattice == self.array.degree { " too" } else { "" };
        format!(
            "The best lattice on this torus needs {lattice}{also}. With no edges, the sphere bound \
             is {}.",
            grouped(self.sphere_bound())
        )
    }

    fn reasoning(&self) -> String {
        let least = self.array.lower_bound;
        let reason = match self.array.proof {
            Proof::Sphere => format!("The torus has {} within one sphere.", counted(least, "cell")),
            Proof::Counting => format!(
                "With {} labels, one would have {} cells or more, and so many do not fit {} apart.",
                least - 1,
                self.array.labels.len().div_ceil(least - 1),
                self.search.t
            ),
            Proof::Solver => format!("A SAT solver shows that {} labels are too few.", least - 1),
        };
        let advice = if self.array.is_proved() { "" } else { " More effort may close the gap." };
        reason + advice
    }

    pub fn report(&self) -> Report {
        Report::new(format!("{} {} {}", self.verdict().text(), self.reasoning(), self.comparison()))
            .with("degree", self.array.degree as u64)
            .with("proved", self.array.is_proved())
            .with("lower_bound", self.array.lower_bound as u64)
            .with("sphere_bound", self.sphere_bound())
            .with("lattice_degree", self.array.lattice_degree as u64)
            .with("array", self.rows())
    }

    fn details(&self) -> Panel {
        let rows = self.rows();
        let edited = Link::parse("interleaver")
            .with(key::T, self.search.t)
            .with(key::ARRAY, written_rows(&rows))
            .with(key::PAGES, self.search.extent()[2]);
        Panel::new("array", "This array")
            .with(Block::Text(self.reasoning()))
            .with(Block::Measures(vec![
                ("Degree", grouped(self.array.degree)),
                ("Lower bound on this torus", grouped(self.array.lower_bound)),
                ("Best lattice on this torus", grouped(self.array.lattice_degree)),
                ("Best lattice with no edges", grouped(self.endless_degree)),
                ("Sphere bound with no edges", grouped(self.sphere_bound())),
            ]))
            .with(Block::Export(rows))
            .with(Block::Links(vec![("Edit it, without wrapping".into(), edited)]))
    }

    /// Its pages side by side, with the cells of label 0 outlined. A flat array has a faint rim
    /// that shows how it wraps.
    fn picture(&self, size: Pixel) -> Scene {
        let [rows, columns, pages] = self.search.extent().map(|side| side as i64);
        let rim = i64::from(pages == 1);
        let extent = |across: i64| {
            let down = (pages + across - 1) / across;
            Pixel::new((across * (columns + 1) - 1) as f64, (down * (rows + 1) - 1) as f64)
                + 2.0 * rim as f64
        };
        let scale = |across: &i64| (size / extent(*across)).min_element();
        let across = (1..=pages).max_by(|a, b| scale(a).total_cmp(&scale(b))).unwrap_or(1);
        // The label of a square, and whether it is in the array and not in the rim.
        let shown = |[x, y, _]: Point| -> Option<(u64, bool)> {
            let [column, row] = [x - rim, -y - rim];
            let (place, is_own) = if pages == 1 {
                let reaches = |at: i64, side: i64, rim: i64| (-rim..side + rim).contains(&at);
                (reaches(row, rows, 1) && reaches(column, columns, 1)).then_some(())?;
                let is_own = reaches(row, rows, 0) && reaches(column, columns, 0);
                ([row.rem_euclid(rows), column.rem_euclid(columns), 0], is_own)
            } else {
                (row >= 0 && (0..across * (columns + 1)).contains(&column)).then_some(())?;
                let page = row / (rows + 1) * across + column / (columns + 1);
                ([row % (rows + 1), column % (columns + 1), page], true)
            };
            (place[0] < rows && place[1] < columns && place[2] < pages)
                .then(|| (self.label(place.map(|at| at as usize)) as u64, is_own))
        };
        let fit = Fit::array(extent(across), size);
        let viewport = Viewport::plane(size, &Viewpoint::default(), fit, 1e7);
        let grid = Grid::new(viewport);
        let mut scene = Scene::seen_through(viewport);
        let degree = self.array.degree as u64;
        let colour = |(label, is_own): (u64, bool)| {
            palette::label(label, degree).towards(PAPER, if is_own { 0.0 } else { 0.75 })
        };
        grid.fill(&mut scene, grid.points().map(|cell| shown(cell).map_or(PAPER, colour)));
        let is_own = |cell: Point| shown(cell).is_some_and(|(_, is_own)| is_own);
        grid.outline(&mut scene, &Vec::from_iter(grid.points().map(is_own)), Pen(INK, 1.5));
        let zeros: BTreeSet<Point> =
            grid.points().filter(|&cell| shown(cell) == Some((0, true))).collect();
        grid.surround(&mut scene, &zeros, Pen(INK, 3.5));
        let text = |cell: Point| shown(cell).map_or(String::new(), |(label, _)| label.to_string());
        grid.tabulate(&mut scene, "the label of each cell", &text);
        if let Some(mut style) = grid.label_style((degree - 1).to_string().len()) {
            for cell in grid.points().filter(|&cell| shown(cell).is_some()) {
                style.colour = if is_own(cell) { INK } else { MUTED };
                scene.text(grid.centre(cell), text(cell), style);
            }
        }
        scene
    }
}

pub fn view(search: &TorusSearch, context: &mut Context) -> View {
    let mut view = View::default();
    if let Some(found) = context.work.need(Some(search.clone())) {
        view.verdict = Some(found.verdict());
        view.stage.readout = found.comparison();
        view.details.push(found.details());
        let label = "The array on its torus, with the cells of label 0 outlined.";
        view.show(Figure::new("array", Frame::Main, label, move |size| found.picture(size)));
    } else {
        view.show(Figure::empty("array", Frame::Main, "The array will appear here."));
    }
    view.details.push(Panel::explanation(EXPLANATION));
    view.with_first(search.controls()).staging(&[key::T.name, "rows", "columns"])
}
