//! A finished figure: what to paint, and what a pointer can touch.

use std::ops::Range;

use super::Caption;
use super::convex::encloses;
use super::handle::Handle;
use super::palette::{Colour, PAPER};
use super::pixel::{Pixel, rectangle};
use super::solid::Solid;
use super::style::{Pen, TextStyle};
use super::target::{Class, Target};
use super::viewport::Viewport;
use crate::lattice::Point;

/// Square cells of flat colour. A dense grid is far quicker as one image than as rectangles.
#[derive(Debug, PartialEq)]
pub struct Raster {
    pub corner: Pixel,
    pub cell_size: f64,
    pub columns: usize,
    /// Red, green, blue and opacity, row by row from the top.
    pub colours: Vec<[u8; 4]>,
}

/// One thing to paint.
#[derive(Debug, PartialEq)]
pub(super) enum Mark {
    Raster(Raster),
    Fill { corners: Vec<Pixel>, colour: Colour },
    Line { points: Vec<Pixel>, pen: Pen },
    Disc { centre: Pixel, radius: f64, colour: Colour },
    Circle { centre: Pixel, radius: f64, pen: Pen },
    Text { at: Pixel, text: String, style: TextStyle },
}

/// A convex part of the page, and what a pointer on it picks.
struct Region {
    corners: Vec<Pixel>,
    target: Point,
}

type DrawLayer = dyn Fn(&mut Scene, Option<Point>);

/// Marks that are drawn again whenever something else is lit.
pub(super) struct Layer {
    pub marks: Range<usize>,
    pub draw: Box<DrawLayer>,
}

/// A mark that changes colour while its class is lit. What covers the mark still covers it.
pub(super) struct Tint {
    pub mark: usize,
    pub class: Class,
    /// Whichever of its two colours the mark does not have now.
    pub other: Colour,
}

/// A figure as a plain value. Later marks cover earlier ones.
pub struct Scene {
    pub size: Pixel,
    /// Present if the figure can be panned and zoomed.
    pub viewport: Option<Viewport>,
    pub handles: Vec<Handle>,
    pub caption: Caption,
    /// Whether its raster is a photograph, whose colours no theme may change.
    pub is_photo: bool,
    pub(super) marks: Vec<Mark>,
    /// Present if the figure is in 3D.
    pub(super) solid: Option<Solid>,
    /// The packed [`Target`] that is lit.
    pub(super) lit: Option<Point>,
    /// A scene has a layer or tints, never both: the layer would move the tinted marks.
    pub(super) layer: Option<Layer>,
    pub(super) tints: Vec<Tint>,
    /// The parts that a pointer can pick, from back to front.
    regions: Vec<Region>,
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
            lit: None,
            layer: None,
            tints: Vec::new(),
            regions: Vec::new(),
        }
    }

    /// An empty scene that can be panned and zoomed.
    pub fn seen_through(viewport: Viewport) -> Self {
        Self { viewport: Some(viewport), ..Self::new(viewport.size) }
    }

    /// Whether painting either gives the same picture.
    pub fn looks_like(&self, other: &Self) -> bool {
        self.size == other.size && self.is_photo == other.is_photo && self.marks == other.marks
    }

    pub fn raster(&mut self, raster: Raster) {
        self.marks.push(Mark::Raster(raster));
    }

    pub fn fill(&mut self, corners: &[Pixel], colour: Colour) {
        self.marks.push(Mark::Fill { corners: corners.to_vec(), colour });
    }

    pub fn line(&mut self, points: &[Pixel], pen: Pen) {
        self.marks.push(Mark::Line { points: points.to_vec(), pen });
    }

    pub fn outline(&mut self, corners: &[Pixel], pen: Pen) {
        let points = [corners, corners.get(..1).unwrap_or_default()].concat();
        self.marks.push(Mark::Line { points, pen });
    }

    /// A fill with an outline.
    pub fn polygon(&mut self, corners: &[Pixel], colour: Colour, pen: Pen) {
        self.fill(corners, colour);
        self.outline(corners, pen);
    }

    pub fn dashed(&mut self, from: Pixel, to: Pixel, pen: Pen) {
        let Pen(_, width) = pen;
        // The cap on the count is for a line that runs far off the figure.
        let dashes = (from.distance(to) / (5.0 + 2.5 * width)).round().clamp(1.0, 400.0);
        for dash in (0..dashes as u32).map(f64::from) {
            let start = from.lerp(to, (dash + 0.2) / dashes);
            let end = from.lerp(to, (dash + 0.7) / dashes);
            self.line(&[start, end], pen);
        }
    }

    pub fn disc(&mut self, centre: Pixel, radius: f64, colour: Colour) {
        self.marks.push(Mark::Disc { centre, radius, colour });
    }

    pub fn circle(&mut self, centre: Pixel, radius: f64, pen: Pen) {
        self.marks.push(Mark::Circle { centre, radius, pen });
    }

    /// The mark of a fault.
    pub fn x_mark(&mut self, centre: Pixel, reach: f64, pen: Pen) {
        for arm in [Pixel::new(reach, reach), Pixel::new(reach, -reach)] {
            self.line(&[centre - arm, centre + arm], pen);
        }
    }

    pub fn text(&mut self, at: Pixel, text: impl Into<String>, style: TextStyle) {
        self.marks.push(Mark::Text { at, text: text.into(), style });
    }

    /// Centred text on a plate, legible over anything.
    pub fn tag(&mut self, at: Pixel, text: &str, style: TextStyle) {
        let reach = style.plate(text);
        let at = at.max(reach).min(self.size - reach);
        let plate = rectangle(at - reach, at + reach);
        self.polygon(&plate, PAPER.with_opacity(0.95), Pen(style.colour, 1.0));
        self.text(at, text, style);
    }

    /// Sets the caption. See [`Caption::new`].
    pub fn tabulate(
        &mut self,
        summary: String,
        headings: Vec<String>,
        rows: &mut dyn Iterator<Item = Vec<String>>,
    ) {
        self.caption = Caption::new(summary, headings, rows);
    }

    /// Makes a pointer inside these convex corners pick `target`.
    pub fn region(&mut self, corners: &[Pixel], target: impl Target) {
        self.packed_region(corners, target.packed());
    }

    fn packed_region(&mut self, corners: &[Pixel], target: Point) {
        self.regions.push(Region { corners: corners.to_vec(), target });
    }

    /// The corners of each region that picks one of these.
    pub(super) fn regions_of(&self, targets: &[Point]) -> Vec<Vec<Pixel>> {
        let regions = self.regions.iter().filter(|region| targets.contains(&region.target));
        regions.map(|region| region.corners.clone()).collect()
    }

    /// Whether a place is inside the figure.
    pub fn shows(&self, at: Pixel) -> bool {
        at.cmpge(Pixel::ZERO).all() && at.cmple(self.size).all()
    }

    /// The packed [`Target`] in front at this place. In a plane that pans, that is the point there.
    pub fn pick(&self, at: Pixel) -> Option<Point> {
        if let Some(viewport) = self.viewport.filter(|viewport| !viewport.is_spatial()) {
            return Some(viewport.point_at(at));
        }
        let front = self.regions.iter().rfind(|region| encloses(&region.corners, at))?;
        Some(front.target)
    }

    /// Every packed [`Target`], for stepping through with keys.
    pub fn targets(&self) -> impl Iterator<Item = Point> {
        self.regions.iter().map(|region| region.target)
    }
}
