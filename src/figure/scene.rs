//! A finished figure: what to paint, and what a pointer can touch.

use glam::DVec2;

use super::convex::edges;
use super::export::Solid;
use super::palette::{Colour, PAPER};
use super::{Caption, Cell, Viewport};

/// A place on the page in CSS pixels, from the figure's top left.
pub type Pixel = DVec2;

/// A colour and a width.
#[derive(Clone, Copy, Debug)]
pub struct Pen(pub Colour, pub f64);

#[derive(Clone, Copy, Debug)]
pub enum Align {
    Left,
    Centre,
    Right,
}

/// How text is set. It is always centred vertically.
#[derive(Clone, Copy, Debug)]
pub struct Type {
    pub size: f64,
    pub colour: Colour,
    pub align: Align,
    pub bold: bool,
}

impl Type {
    pub fn new(size: f64, colour: Colour) -> Self {
        Self { size, colour, align: Align::Centre, bold: false }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// A generous guess at the width of some letters, since a scene has no font to measure.
    pub fn width(self, letters: usize) -> f64 {
        letters as f64 * self.size * if self.bold { 0.7 } else { 0.62 }
    }

    /// Half the size of the plate under a tag.
    pub fn plate(self, text: &str) -> Pixel {
        let narrow = text.chars().filter(|letter| " ,.:()ilt₁₂₃".contains(*letter)).count() as f64;
        Pixel::new(
            (self.width(text.chars().count()) - self.width(1) * narrow * 0.42) / 2.0 + 6.0,
            self.size * 0.75,
        )
    }

    /// The same type, smaller if it must be to fit.
    pub fn within(self, letters: usize, width: f64) -> Self {
        Self { size: self.size * (width / self.width(letters)).min(1.0), ..self }
    }
}

/// Square cells of flat colour. A dense grid is far quicker as one image than as rectangles.
#[derive(Debug)]
pub struct Raster {
    pub corner: Pixel,
    pub cell_size: f64,
    pub columns: usize,
    /// Row by row from the top.
    pub colours: Vec<[u8; 4]>,
}

#[derive(Debug)]
pub(super) enum Mark {
    Raster(Raster),
    Fill(Vec<Pixel>, Colour),
    Line(Vec<Pixel>, Pen),
    Disc(Pixel, f64, Colour),
    Circle(Pixel, f64, Pen),
    Text(Pixel, String, Type),
}

/// A value that is dragged in whole steps.
#[derive(Clone, Debug, PartialEq)]
pub struct Handle {
    pub at: Pixel,
    pub name: String,
    pub value: Cell,
    /// How far a step of each coordinate moves it. Zero for a coordinate that is fixed.
    pub steps: [Pixel; 3],
}

impl Handle {
    pub fn can_move(&self, step: Cell) -> bool {
        (0..3).all(|axis| step[axis] == 0 || self.steps[axis] != Pixel::ZERO)
    }

    /// The value after a drag. In space it moves in the coordinate plane that faces the viewer most.
    pub fn dragged(&self, by: Pixel) -> Cell {
        let area = |&[a, b]: &[usize; 2]| -> f64 { self.steps[a].perp_dot(self.steps[b]) };
        let planes = [[0, 2], [1, 2], [0, 1]].into_iter().filter(|plane| area(plane) != 0.0);
        let mut moves = [0.0; 3];
        if let Some([a, b]) = planes.max_by(|p, q| area(p).abs().total_cmp(&area(q).abs())) {
            moves[a] = by.perp_dot(self.steps[b]) / area(&[a, b]);
            moves[b] = self.steps[a].perp_dot(by) / area(&[a, b]);
        } else if let Some(axis) = self.steps.iter().position(|&step| step != Pixel::ZERO) {
            moves[axis] = by.dot(self.steps[axis]) / self.steps[axis].length_squared();
        }
        [0, 1, 2].map(|axis| self.value[axis].saturating_add(moves[axis].round() as i64))
    }
}

#[derive(Debug)]
pub struct Scene {
    pub size: Pixel,
    /// Present if the figure can be panned and zoomed.
    pub viewport: Option<Viewport>,
    pub handles: Vec<Handle>,
    pub caption: Caption,
    /// Whether its raster is a photograph, whose colours no theme may change.
    pub is_photo: bool,
    pub(super) marks: Vec<Mark>,
    pub(super) solid: Option<Solid>,
    /// Convex outlines, from back to front.
    regions: Vec<(Vec<Pixel>, Cell)>,
}

impl Scene {
    pub fn new(size: Pixel) -> Self {
        Self {
            size,
            viewport: None,
            handles: Vec::new(),
            caption: Caption::default(),
            is_photo: false,
            marks: Vec::new(),
            solid: None,
            regions: Vec::new(),
        }
    }

    pub fn seen_through(viewport: Viewport) -> Self {
        Self { viewport: Some(viewport), ..Self::new(viewport.size) }
    }

    pub fn raster(&mut self, raster: Raster) {
        self.marks.push(Mark::Raster(raster));
    }

    pub fn fill(&mut self, corners: &[Pixel], colour: Colour) {
        self.marks.push(Mark::Fill(corners.to_vec(), colour));
    }

    pub fn line(&mut self, points: &[Pixel], pen: Pen) {
        self.marks.push(Mark::Line(points.to_vec(), pen));
    }

    pub fn outline(&mut self, corners: &[Pixel], pen: Pen) {
        self.marks.push(Mark::Line(corners.iter().chain(corners.first()).copied().collect(), pen));
    }

    pub fn polygon(&mut self, corners: &[Pixel], colour: Colour, pen: Pen) {
        self.fill(corners, colour);
        self.outline(corners, pen);
    }

    pub fn dashed(&mut self, from: Pixel, to: Pixel, pen: Pen) {
        // The cap on the count is for a line that runs far off the figure.
        let dashes = (from.distance(to) / (5.0 + 2.5 * pen.1)).round().clamp(1.0, 400.0);
        for dash in (0..dashes as u32).map(f64::from) {
            self.line(&[from.lerp(to, (dash + 0.2) / dashes), from.lerp(to, (dash + 0.7) / dashes)], pen);
        }
    }

    pub fn disc(&mut self, centre: Pixel, radius: f64, colour: Colour) {
        self.marks.push(Mark::Disc(centre, radius, colour));
    }

    pub fn circle(&mut self, centre: Pixel, radius: f64, pen: Pen) {
        self.marks.push(Mark::Circle(centre, radius, pen));
    }

    /// The mark of a fault.
    pub fn saltire(&mut self, centre: Pixel, reach: f64, pen: Pen) {
        for arm in [Pixel::new(reach, reach), Pixel::new(reach, -reach)] {
            self.line(&[centre - arm, centre + arm], pen);
        }
    }

    pub fn text(&mut self, at: Pixel, text: impl Into<String>, style: Type) {
        self.marks.push(Mark::Text(at, text.into(), style));
    }

    /// Centred text on a plate, legible over anything.
    pub fn tag(&mut self, at: Pixel, text: &str, style: Type) {
        let reach = style.plate(text);
        let at = at.max(reach).min(self.size - reach);
        self.polygon(&rectangle(at - reach, at + reach), PAPER.with_opacity(0.95), Pen(style.colour, 1.0));
        self.text(at, text, style);
    }

    pub fn region(&mut self, corners: &[Pixel], target: Cell) {
        self.regions.push((corners.to_vec(), target));
    }

    pub fn shows(&self, at: Pixel) -> bool {
        at.cmpge(Pixel::ZERO).all() && at.cmple(self.size).all()
    }

    /// What is in front at this place: a cell, or whatever the figure numbers like one.
    pub fn pick(&self, at: Pixel) -> Option<Cell> {
        if let Some(viewport) = self.viewport.filter(|viewport| !viewport.is_spatial()) {
            return Some(viewport.cell_at(at));
        }
        self.regions.iter().rev().find(|(corners, _)| encloses(corners, at)).map(|&(_, target)| target)
    }

    /// Everything that can be picked, for stepping through with keys.
    pub fn targets(&self) -> impl Iterator<Item = Cell> {
        self.regions.iter().map(|&(_, target)| target)
    }
}

pub fn rectangle(a: Pixel, b: Pixel) -> [Pixel; 4] {
    [a, Pixel::new(b.x, a.y), b, Pixel::new(a.x, b.y)]
}

/// An edge of no length, as cutting can leave, has no direction to trust.
fn encloses(corners: &[Pixel], at: Pixel) -> bool {
    let sides =
        || edges(corners).filter(|[a, b]| a.distance(*b) > 1e-6).map(|[a, b]| (b - a).perp_dot(at - a));
    sides().any(|side| side > 0.0) != sides().any(|side| side < 0.0)
}
