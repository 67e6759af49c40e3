//! The picture of a packing: every cell in the colour of the shape that covers it.

use std::collections::BTreeSet;

use glam::{DMat3, DVec3};

mod look;
mod slice;

use crate::codes::lattice_code::{Locator, describe_error};
use crate::error::Result;
use crate::explore::view::padded;
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, Colour, FAULT, INK, MUTED, PAPER, RULE};
use crate::figure::voxels::{self, Cube};
use crate::figure::{Align, Fit, Pen, Pixel, Scene, Space, Type, View, Viewport, arrows, position};
use crate::lattice::{Cell, CheckMatrix, Entry, Lattice, Rows, Shape, block, combination, moved, shortened};
use crate::limits::COORDINATE;
use crate::text::{joined, point, subscript};

pub use look::{KEYS, Look, SLICE_KEYS, Show};
pub use slice::Slice;

/// Eight shapes are drawn whole in 3D if each has no more cells than this, and otherwise a block.
const LARGEST_SOLID: usize = 5_000;

/// What covers a cell of the slice.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cover {
    Gap,
    /// The shape with this centre.
    Own(Cell),
    /// A shape whose centre is off the slice, along this axis.
    Visitor(usize, Cell),
    Overlap,
    /// Off the line, in a picture of one dimension.
    Outside,
}

/// A slice of a packing, ready to draw.
pub struct Tiling {
    pub slice: Slice,
    pub check: CheckMatrix,
    /// The cells of the shape that lie along the axes shown.
    cells: Vec<Cell>,
    locator: Box<dyn Locator>,
    /// The basis to draw and drag, if the slice is the whole space.
    pub basis: Vec<Cell>,
    /// Turns a centre into whole-number coordinates, from which neighbours get different colours.
    to_coefficients: DMat3,
}

fn drawable(rows: &Rows) -> Vec<Cell> {
    let fits = rows.len() <= 3
        && rows.iter().all(|row| row.len() == rows.len() && row.iter().all(|x| x.abs() <= COORDINATE));
    if fits { rows.iter().map(|row| padded(row)).collect() } else { Vec::new() }
}

impl Tiling {
    pub fn new(
        check: &CheckMatrix,
        basis: Option<&Rows>,
        locator: Box<dyn Locator>,
        cells: Vec<Cell>,
        slice: Slice,
    ) -> Result<Self> {
        let rows = match basis {
            Some(basis) if slice.is_whole() => basis.clone(),
            _ => {
                let columns: Vec<u64> = slice.axes.iter().map(|&axis| check.column(axis)).collect();
                shortened(
                    Lattice::kernel(&CheckMatrix::from_columns(check.group().clone(), &columns))?
                        .hermite()
                        .to_vec(),
                )
            }
        };
        let [a, b, c] = [0, 1, 2].map(|at| rows.get(at).map_or(DVec3::AXES[at], |row| position(padded(row))));
        Ok(Self {
            basis: if slice.is_whole() { drawable(&rows) } else { Vec::new() },
            to_coefficients: DMat3::from_cols(a, b, c).inverse(),
            check: check.clone(),
            locator,
            cells,
            slice,
        })
    }

    /// The errors with this syndrome.
    pub fn errors_with(&self, syndrome: u64) -> Vec<Vec<Entry>> {
        let mut errors = Vec::new();
        self.locator.locate(syndrome, &mut |error| errors.push(error.to_vec()));
        errors
    }

    pub fn syndrome(&self, cell: Cell) -> u64 {
        self.check.syndrome_of_entries(self.slice.entries(cell))
    }

    fn cover(&self, cell: Cell) -> Cover {
        if cell[self.slice.axes.len()..].iter().any(|&x| x != 0) {
            return Cover::Outside;
        }
        let mut cover = Cover::Gap;
        self.locator.locate(self.syndrome(cell), &mut |error| {
            cover = match (cover, self.slice.cell_of(error)) {
                (Cover::Gap, Ok(offset)) => Cover::Own(moved(cell, offset.map(|x| -x))),
                (Cover::Gap, Err(axis)) => Cover::Visitor(axis, cell),
                _ => Cover::Overlap,
            }
        });
        cover
    }

    fn colour(&self, cover: Cover) -> Colour {
        match cover {
            Cover::Gap => PAPER,
            Cover::Outside => RULE,
            Cover::Overlap => FAULT,
            Cover::Visitor(axis, _) => palette::piece(axis as u64).towards(RULE, 0.72),
            Cover::Own(centre) => {
                let [a, b, c] = (self.to_coefficients * position(centre) + 1e-6)
                    .floor()
                    .to_array()
                    .map(|x| x.rem_euclid(8.0) as u64);
                palette::piece(a + if self.slice.axes.len() == 3 { 2 * b + 4 * c } else { 3 * b })
            }
        }
    }

    fn label(&self, cell: Cell, cover: Cover, numbers: bool) -> String {
        match cover {
            Cover::Outside => String::new(),
            _ if numbers => joined(self.check.group().coordinates(self.syndrome(cell)), ","),
            Cover::Visitor(axis, _) => format!("x{}", subscript(axis + 1)),
            _ => String::new(),
        }
    }

    fn entry(&self, cell: Cell) -> String {
        let syndrome = self.syndrome(cell);
        let kind = match self.cover(cell) {
            Cover::Outside => return String::new(),
            Cover::Gap => " gap",
            Cover::Overlap => " overlap",
            _ if syndrome == 0 => " centre",
            _ => "",
        };
        self.check.group().name_of(syndrome) + kind
    }

    /// One cell, in words.
    pub fn describe(&self, cell: Cell) -> String {
        let place = point(&cell[..self.slice.axes.len()]);
        format!("Cell {place}: {}", self.describe_syndrome(self.syndrome(cell)))
    }

    pub fn describe_syndrome(&self, syndrome: u64) -> String {
        let errors = self.errors_with(syndrome);
        let name = |error: &Vec<Entry>| {
            if error.is_empty() {
                "a codeword".into()
            } else {
                format!("an error of {}", describe_error(error.iter().copied()))
            }
        };
        let meaning = if errors.is_empty() {
            "a gap, which no error reaches".into()
        } else {
            joined(errors.iter().take(3).map(name), ", or ")
        };
        format!("syndrome {} means {meaning}.", self.check.group().name_of(syndrome))
    }

    /// How to read the picture.
    pub fn legend(&self) -> &'static str {
        match (self.slice.is_whole(), self.slice.axes.len()) {
            (true, 3) => {
                "Drag to turn, or drag a handle to move a basis vector. Dots are lattice points, dashes outline the fundamental region, and cubes marked × are overlaps."
            }
            (true, _) => {
                "Drag a handle to move a basis vector. Dots are lattice points, and the hatched area is the fundamental region. Blank cells are gaps, and those marked × are overlaps."
            }
            (false, 3) => {
                "A 3D slice. Coloured shapes have their centres in it. The rest is gaps, or shapes that pass through from other dimensions."
            }
            (false, _) => {
                "A 2D slice. Coloured shapes have their centres in it. A grey cell belongs to a shape that passes through along the axis it names, and a blank one is a gap."
            }
        }
    }

    /// The first and last layer of the 3D picture, across the axis that is cut.
    pub fn layers(&self, look: &Look) -> [i64; 2] {
        let layers = || self.solid_cells(look).1.into_iter().map(|cell| cell[look.view.cut]);
        [layers().min().unwrap_or(0), layers().max().unwrap_or(0)]
    }

    /// The centres of the shapes shown whole in 3D, if any, and the cells that may be drawn.
    fn solid_cells(&self, look: &Look) -> (Vec<Cell>, Vec<Cell>) {
        let (Ok(basis), false) = (
            <[Cell; 3]>::try_from(&self.basis[..]),
            look.show == Show::Block || self.cells.len() > LARGEST_SOLID,
        ) else {
            let low = [-i64::from(look.size) / 2; 3];
            return (Vec::new(), block(low, low.map(|x| x + i64::from(look.size) - 1)).collect());
        };
        let centres: Vec<Cell> = block([0; 3], [1; 3]).map(|times| combination(&basis, times)).collect();
        let cells: BTreeSet<Cell> = centres
            .iter()
            .flat_map(|&centre| self.cells.iter().map(move |&cell| moved(centre, cell)))
            .collect();
        (centres, cells.into_iter().collect())
    }

    /// `lit` is a syndrome whose cells are singled out.
    pub fn picture(&self, look: &Look, lit: Option<u64>, size: Pixel) -> Scene {
        match (look.show, self.slice.axes.len()) {
            (Show::One, dimension) => lone_shape(&self.cells, dimension, &Vec::new(), &look.view, size),
            (_, 3) => self.solid(look, lit, size),
            _ => self.plane(look, lit, size),
        }
    }

    fn plane(&self, look: &Look, lit: Option<u64>, size: Pixel) -> Scene {
        let viewport = plane_viewport(size, &look.view, &self.cells, &self.basis);
        let (grid, scale) = (Grid::new(viewport), viewport.scale());
        let mut scene = Scene::seen_through(viewport);
        let covers: Vec<Cover> = grid.cells().map(|cell| self.cover(cell)).collect();
        grid.fill(&mut scene, covers.iter().map(|&cover| self.colour(cover)));
        if grid.is_detailed() {
            let pieces: Vec<Cover> = covers
                .iter()
                .map(|&cover| if let Cover::Visitor(..) = cover { Cover::Gap } else { cover })
                .collect();
            grid.outline(&mut scene, &pieces, Pen(INK, (scale / 14.0).clamp(1.0, 3.0)));
            let longest =
                self.check.group().name_of(self.check.group().order() - 1).replace(['(', ')', ' '], "");
            let style = grid.label_type(if look.numbers { longest.len() } else { 3 });
            for (cell, &cover) in grid.cells().zip(&covers).filter(|(_, cover)| **cover != Cover::Outside) {
                let (at, syndrome) = (grid.centre(cell), self.syndrome(cell));
                let text = style.map_or(String::new(), |_| self.label(cell, cover, look.numbers));
                if syndrome == 0 {
                    scene.disc(at, scale * 0.22, INK);
                } else if let Some(style) = style.filter(|_| !text.is_empty()) {
                    let colour = if look.numbers { self.colour(cover).legible() } else { MUTED };
                    scene.text(at, text, Type { colour, ..style });
                } else if cover == Cover::Overlap {
                    scene.saltire(at, scale * 0.2, Pen(PAPER, (scale / 12.0).max(1.0)));
                }
                if lit == Some(syndrome) {
                    scene.circle(at, scale * 0.44, Pen(PAPER, scale / 6.0));
                    scene.circle(at, scale * 0.44, Pen(ACCENT, scale / 9.0));
                }
            }
        }
        grid.tabulate(&mut scene, "the syndrome of each cell", &|cell| self.entry(cell));
        if let Some(cell) = look.view.cell {
            grid.frame(&mut scene, cell, Pen(ACCENT, 4.0));
        }
        arrows::draggable_basis(&mut scene, &self.basis, |point| viewport.project(point));
        if !self.slice.is_whole() {
            let [across, up, _] = self.slice.names();
            scene.tag(
                size.with_x(0.0),
                &format!("{across} →   {up} ↑"),
                Type::new(15.0, INK).aligned(Align::Centre),
            );
        }
        scene
    }

    fn solid(&self, look: &Look, lit: Option<u64>, size: Pixel) -> Scene {
        let (centres, cells) = self.solid_cells(look);
        let outline: Vec<DVec3> = cells.iter().map(|&cell| position(cell)).collect();
        let space = Space::layered(size, &look.view, &outline);
        let mut scene = Scene::seen_through(space.viewport);
        let cube = |cell: Cell| -> Option<Cube> {
            let (cover, syndrome) = (self.cover(cell), self.syndrome(cell));
            let shown =
                cover != Cover::Gap && (look.show == Show::Block || !matches!(cover, Cover::Visitor(..)));
            shown.then(|| Cube {
                cell,
                colour: if lit == Some(syndrome) { ACCENT } else { self.colour(cover) },
                marked: syndrome == 0,
            })
        };
        let label = |cell: Cell| -> String {
            match self.cover(cell) {
                Cover::Overlap if !look.numbers => "×".into(),
                Cover::Own(centre) if centre == cell && !look.numbers => "●".into(),
                cover => self.label(cell, cover, look.numbers),
            }
        };
        voxels::draw(&mut scene, &space, cells.into_iter().filter_map(cube).collect(), label);
        voxels::tabulate(&mut scene, "Syndrome", &|cell| self.entry(cell));
        arrows::draggable_basis(&mut scene, &self.basis, |point| space.place(point));
        centres.iter().for_each(|&centre| scene.disc(space.place(position(centre)), 5.0, INK));
        space.compass(&mut scene, &self.slice.names());
        scene
    }
}

fn plane_viewport(size: Pixel, view: &View, cells: &[Cell], basis: &[Cell]) -> Viewport {
    let (low, high) = cells.iter().flatten().fold((0, 0), |(low, high), &x| (x.min(low), x.max(high)));
    let corners = || basis.iter().map(|&row| position(row));
    let reach = corners().map(DVec3::abs).sum::<DVec3>().max_element();
    let span = (2.0 * (high - low) as f64 + 7.0).max(1.6 * reach + 6.0);
    Viewport::plane(size, view, Fit { center: corners().sum::<DVec3>() / 2.0, span }, 60_000.0)
}

/// The cells of a shape that lie along a slice's axes.
pub fn cells_along(shape: &Shape, slice: &Slice) -> Vec<Cell> {
    (0..shape.size()).filter_map(|cell| slice.cell_of(shape.entries(cell)).ok()).collect()
}

/// One shape alone. A singular basis is drawn too, so that it can be dragged
/// out of trouble.
pub fn lone_shape(cells: &[Cell], dimension: usize, basis: &Rows, view: &View, size: Pixel) -> Scene {
    let basis = drawable(basis);

    if dimension == 3 {
        let outline: Vec<DVec3> = cells.iter().chain(&basis).map(|&cell| position(cell)).collect();
        let space = Space::layered(size, view, &outline);
        let mut scene = Scene::seen_through(space.viewport);
        let cubes =
            cells.iter().map(|&cell| Cube { cell, colour: palette::piece(0), marked: false }).collect();
        voxels::draw(&mut scene, &space, cubes, |_| String::new());
        voxels::tabulate(&mut scene, "In the shape", &|_| "yes".into());
        arrows::draggable_basis(&mut scene, &basis, |point| space.place(point));
        return scene;
    }
    let viewport = plane_viewport(size, view, cells, &basis);
    let (grid, mut scene) = (Grid::new(viewport), Scene::seen_through(viewport));
    let mask = grid.mask(cells);
    grid.fill(&mut scene, mask.iter().map(|&inside| if inside { palette::piece(0) } else { PAPER }));
    grid.outline(&mut scene, &mask, Pen(INK, 2.0));
    grid.tabulate(&mut scene, "the cells of the shape", &|cell| {
        if cells.contains(&cell) { "in" } else { "" }.into()
    });
    scene.disc(grid.centre([0; 3]), viewport.scale() * 0.22, INK);
    arrows::draggable_basis(&mut scene, &basis, |point| viewport.project(point));
    scene
}
