//! The picture of a packing: every cell in the colour of the quasi-cross that covers it.

use std::collections::BTreeSet;
use std::rc::Rc;

use glam::{DMat3, DVec3};

use super::{Packing, Page, Slice};
use crate::codes::lattice_code::Locator;
use crate::codes::quasi_cross::{Arms, Splitting};
use crate::error::Result;
use crate::explore::view::padded;
use crate::figure::grid::Grid;
use crate::figure::palette::{self, ACCENT, Colour, FAULT, INK, MUTED, PAPER, RULE};
use crate::figure::voxels::{self, Cube};
use crate::figure::{Align, Fit, Pen, Pixel, Scene, Space, Type, View, Viewport, arrows, position};
use crate::lattice::{Cell, CheckMatrix, Lattice, Rows, block, combination, shortened};
use crate::limits::COORDINATE;
use crate::text::{joined, point, signed, subscript};

/// Longer arms are cut off in 3D, where each cell is a cube to draw.
const LONGEST_SOLID_ARM: u32 = 60;

/// What covers a cell of the slice.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cover {
    Gap,
    /// The quasi-cross with this centre.
    Own(Cell),
    /// An arm that crosses the slice along this other axis. It shares only this cell with the slice.
    Visitor(usize, Cell),
    Overlap,
    /// Off the line, in a picture of one dimension.
    Outside,
}

/// A slice of a packing, ready to draw.
pub struct Tiling {
    pub slice: Slice,
    splitting: Rc<Splitting>,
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
    pub fn new(packing: &Packing, slice: Slice) -> Result<Self> {
        let check = packing.splitting.check_matrix();
        let rows = match &packing.basis {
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
            locator: packing.splitting.locator()?,
            splitting: packing.splitting.clone(),
            slice,
        })
    }

    pub(super) fn splitting(&self) -> &Splitting {
        &self.splitting
    }

    /// The errors with this syndrome, each a cell and a value, or `None` for no error at all.
    pub(super) fn errors_with(&self, syndrome: u64) -> Vec<Option<(usize, i64)>> {
        let mut errors = Vec::new();
        self.locator.locate(syndrome, &mut |error| errors.push(error.first().copied()));
        errors
    }

    pub fn syndrome(&self, cell: Cell) -> u64 {
        self.splitting.check_matrix().syndrome_of_entries(self.slice.entries(cell))
    }

    fn cover(&self, cell: Cell) -> Cover {
        if cell[self.slice.axes.len()..].iter().any(|&x| x != 0) {
            return Cover::Outside;
        }
        match self.errors_with(self.syndrome(cell))[..] {
            [] => Cover::Gap,
            [None] => Cover::Own(cell),
            [Some((axis, value))] => match self.slice.axes.iter().position(|&shown| shown == axis) {
                Some(shown) => Cover::Own([0, 1, 2].map(|at| cell[at] - if at == shown { value } else { 0 })),
                None => Cover::Visitor(axis, cell),
            },
            _ => Cover::Overlap,
        }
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
            _ if numbers => joined(self.splitting.group().coordinates(self.syndrome(cell)), ","),
            Cover::Visitor(axis, _) => format!("x{}", subscript(axis + 1)),
            _ => String::new(),
        }
    }

    /// One cell, in words.
    pub fn describe(&self, cell: Cell) -> String {
        let place = point(&cell[..self.slice.axes.len()]);
        format!("Cell {place}: {}", self.describe_syndrome(self.syndrome(cell)))
    }

    pub fn describe_syndrome(&self, syndrome: u64) -> String {
        let errors = self.errors_with(syndrome);
        let name = |error: &Option<(usize, i64)>| -> String {
            error.map_or("a codeword".into(), |(cell, value)| {
                format!("an error of {} in cell {}", signed(value), cell + 1)
            })
        };
        let meaning = if errors.is_empty() {
            "a gap, which no single error reaches".into()
        } else {
            joined(errors.iter().take(3).map(name), ", or ")
        };
        format!("syndrome {} means {meaning}.", self.splitting.group().name_of(syndrome))
    }

    /// How to read the picture.
    pub fn legend(&self) -> &'static str {
        match (self.slice.is_whole(), self.slice.axes.len()) {
            (true, 3) => {
                "Drag to turn, or drag a handle to move a basis vector. Dots are lattice points, dashes outline the fundamental region, and red cubes are overlaps."
            }
            (true, _) => {
                "Drag a handle to move a basis vector. Dots are lattice points, and the hatched area is the fundamental region. White cells are gaps, and red ones overlaps."
            }
            (false, 3) => {
                "A 3D slice. Coloured quasi-crosses have their centres in it. The rest is gaps, or arms that pass through from other dimensions."
            }
            (false, _) => {
                "A 2D slice. Coloured quasi-crosses have their centres in it. A grey cell is an arm passing through along the axis it names, and a white one is a gap."
            }
        }
    }

    /// The first and last layer of the 3D picture, across the axis that is cut.
    pub fn layers(&self, page: &Page) -> [i64; 2] {
        let layers = || self.solid_cells(page).1.into_iter().map(|cell| cell[page.view.cut]);
        [layers().min().unwrap_or(0), layers().max().unwrap_or(0)]
    }

    /// The centres of the quasi-crosses shown whole in 3D, if any, and the cells that may be drawn.
    fn solid_cells(&self, page: &Page) -> (Vec<Cell>, Vec<Cell>) {
        let (Ok(basis), false) = (<[Cell; 3]>::try_from(&self.basis[..]), page.block) else {
            let low = [-i64::from(page.size) / 2; 3];
            return (Vec::new(), block(low, low.map(|x| x + i64::from(page.size) - 1)).collect());
        };
        let centres: Vec<Cell> = block([0; 3], [1; 3]).map(|times| combination(&basis, times)).collect();
        let cells: BTreeSet<Cell> =
            centres.iter().flat_map(|&centre| cells_of(self.splitting.arms(), centre, 3)).collect();
        (centres, cells.into_iter().collect())
    }

    /// `lit` is a syndrome whose cells are singled out.
    pub fn picture(&self, page: &Page, lit: Option<u64>, size: Pixel) -> Scene {
        if self.slice.axes.len() == 3 { self.solid(page, lit, size) } else { self.plane(page, lit, size) }
    }

    fn plane(&self, page: &Page, lit: Option<u64>, size: Pixel) -> Scene {
        let viewport = plane_viewport(size, &page.view, self.splitting.arms(), &self.basis);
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
            let longest = self
                .splitting
                .group()
                .name_of(self.splitting.group().order() - 1)
                .replace(['(', ')', ' '], "");
            let style = grid.label_type(if page.numbers { longest.len() } else { 3 });
            for (cell, &cover) in grid.cells().zip(&covers).filter(|(_, cover)| **cover != Cover::Outside) {
                let (at, syndrome) = (grid.centre(cell), self.syndrome(cell));
                let text = style.map_or(String::new(), |_| self.label(cell, cover, page.numbers));
                if syndrome == 0 {
                    scene.disc(at, scale * 0.22, INK);
                } else if let Some(style) = style.filter(|_| !text.is_empty()) {
                    let colour = if page.numbers { self.colour(cover).legible() } else { MUTED };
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
        if let Some(cell) = page.view.cell {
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

    fn solid(&self, page: &Page, lit: Option<u64>, size: Pixel) -> Scene {
        let (centres, cells) = self.solid_cells(page);
        let outline: Vec<DVec3> = cells.iter().map(|&cell| position(cell)).collect();
        let space = Space::layered(size, &page.view, &outline);
        let mut scene = Scene::seen_through(space.viewport);
        let cube = |cell: Cell| -> Option<Cube> {
            let (cover, syndrome) = (self.cover(cell), self.syndrome(cell));
            let shown = cover != Cover::Gap && (page.block || !matches!(cover, Cover::Visitor(..)));
            shown.then(|| Cube {
                cell,
                colour: if lit == Some(syndrome) { ACCENT } else { self.colour(cover) },
                marked: syndrome == 0,
            })
        };
        let label = |cell: Cell| -> String {
            match self.cover(cell) {
                Cover::Overlap if !page.numbers => "×".into(),
                Cover::Own(centre) if centre == cell && !page.numbers => "●".into(),
                cover => self.label(cell, cover, page.numbers),
            }
        };
        voxels::draw(&mut scene, &space, cells.into_iter().filter_map(cube).collect(), label);
        arrows::draggable_basis(&mut scene, &self.basis, |point| space.place(point));
        centres.iter().for_each(|&centre| scene.disc(space.place(position(centre)), 5.0, INK));
        space.compass(&mut scene, &self.slice.names());
        scene
    }
}

fn plane_viewport(size: Pixel, view: &View, arms: Arms, basis: &[Cell]) -> Viewport {
    let corners = || basis.iter().map(|&row| position(row));
    let reach = corners().map(DVec3::abs).sum::<DVec3>().max_element();
    let span = (2.0 * arms.span() as f64 + 7.0).max(1.6 * reach + 6.0);
    Viewport::plane(size, view, Fit { center: corners().sum::<DVec3>() / 2.0, span }, 60_000.0)
}

fn cells_of(arms: Arms, centre: Cell, dimension: usize) -> impl Iterator<Item = Cell> {
    let arm = move |axis: usize| {
        let values = arms
            .multipliers()
            .filter(move |value| dimension < 3 || value.unsigned_abs() <= LONGEST_SOLID_ARM.into());
        values.map(move |value| [0, 1, 2].map(|at| centre[at] + if at == axis { value } else { 0 }))
    };
    (0..dimension).flat_map(arm).chain([centre])
}

/// One quasi-cross, for when there is no lattice. A singular basis is drawn too, so that it can be dragged
/// out of trouble.
pub fn lone_quasi_cross(arms: Arms, dimension: usize, basis: &Rows, view: &View, size: Pixel) -> Scene {
    let basis = drawable(basis);
    let cells: Vec<Cell> = cells_of(arms, [0; 3], dimension).collect();
    if dimension == 3 {
        let outline: Vec<DVec3> = cells.iter().chain(&basis).map(|&cell| position(cell)).collect();
        let space = Space::layered(size, view, &outline);
        let mut scene = Scene::seen_through(space.viewport);
        let cubes =
            cells.iter().map(|&cell| Cube { cell, colour: palette::piece(0), marked: false }).collect();
        voxels::draw(&mut scene, &space, cubes, |_| String::new());
        arrows::draggable_basis(&mut scene, &basis, |point| space.place(point));
        return scene;
    }
    let viewport = plane_viewport(size, view, arms, &basis);
    let (grid, mut scene) = (Grid::new(viewport), Scene::seen_through(viewport));
    let mask = grid.mask(&cells);
    grid.fill(&mut scene, mask.iter().map(|&inside| if inside { palette::piece(0) } else { PAPER }));
    grid.outline(&mut scene, &mask, Pen(INK, 2.0));
    scene.disc(grid.centre([0; 3]), viewport.scale() * 0.22, INK);
    arrows::draggable_basis(&mut scene, &basis, |point| viewport.project(point));
    scene
}
