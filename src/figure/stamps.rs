//! Thousands of small polygons, painted into one image.
//!
//! A browser takes some microseconds for each polygon, however small. But the faces of a large
//! solid come in a few shapes. So the dots that a shape covers are found once, as a stamp, and
//! pressed wherever it stands. The front ones go first, so that a hidden dot costs almost nothing.

use super::palette::Colour;
use super::scene::Mark;
use super::{Pen, Pixel, Raster, Theme};

/// Fewer marks than this are as quick one by one.
const MANY: usize = 600;
/// Making a stamp costs about as much as painting this many marks one by one.
const MARKS_FOR_A_SHAPE: usize = 60;
/// The most dots from a shape's first corner to any other.
const REACH: f64 = 64.0;
/// A shape has a stamp for each place within a dot, with so many places to a side.
const PHASES: usize = 3;
/// Corners that agree to this part of a dot are the same.
const GRAIN: f64 = 8.0;

/// One dot of a stamp.
struct Dot {
    /// From the dot of the shape's first corner, in the rows of the image.
    offset: isize,
    /// How much of it the shape covers, out of 256.
    cover: u32,
}

struct Shape {
    fingerprint: u64,
    /// The corners in dots, measured from the first corner.
    corners: Vec<[f32; 2]>,
    /// The width of its line, in dots. `None` is a fill.
    width: Option<f32>,
    stamps: [Option<Vec<Dot>>; PHASES * PHASES],
}

/// A shape at its place.
struct Print {
    shape: usize,
    /// Where the shape is stamped, in dots.
    at: Pixel,
    colour: Colour,
}

/// Marks that follow one another, as prints of a few shapes.
pub struct Stamped {
    dots_per_pixel: f64,
    shapes: Vec<Shape>,
    prints: Vec<Print>,
}

impl Stamped {
    /// As many of the first marks as are small polygons or lines, or none if there are few marks.
    pub(super) fn leading(marks: &[Mark], dots_per_pixel: f64, theme: Theme) -> Self {
        let mut stamped = Self { dots_per_pixel, shapes: Vec::new(), prints: Vec::new() };
        if marks.len() < MANY {
            return stamped;
        }
        for mark in marks {
            let is_added = match mark {
                Mark::Fill { corners, colour } => stamped.add(corners, None, theme.colour(*colour)),
                Mark::Line { points, pen } => {
                    let Pen(colour, width) = theme.pen(*pen);
                    stamped.add(points, Some((width * dots_per_pixel) as f32), colour)
                }
                _ => false,
            };
            if !is_added || stamped.shapes.len() * MARKS_FOR_A_SHAPE > marks.len() {
                break;
            }
        }
        stamped
    }

    /// How many marks it stands for.
    pub fn count(&self) -> usize {
        self.prints.len()
    }

    pub fn is_worthwhile(&self) -> bool {
        self.count() >= MANY.max(self.shapes.len() * MARKS_FOR_A_SHAPE)
    }

    /// Returns false if the shape is too large.
    fn add(&mut self, corners: &[Pixel], width: Option<f32>, colour: Colour) -> bool {
        let Some(&first) = corners.first() else { return false };
        let scale = self.dots_per_pixel;
        let mut fingerprint = width.map_or(1, |width| width.to_bits().into());
        for corner in corners {
            let x = (corner.x - first.x) * scale;
            let y = (corner.y - first.y) * scale;
            if x.abs() > REACH || y.abs() > REACH {
                return false;
            }
            // Corners are rounded down to 1/GRAIN of a dot. The offset's fraction keeps whole
            // numbers away from a rounding boundary, where a tiny error would change the
            // fingerprint.
            let grains = ((x * GRAIN + 1024.37) as u64) << 16 | (y * GRAIN + 1024.37) as u64;
            fingerprint =
                (fingerprint ^ grains).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29);
        }
        let known = self.shapes.iter().position(|shape| shape.fingerprint == fingerprint);
        let shape = known.unwrap_or(self.shapes.len());
        if known.is_none() {
            let offset = |&corner: &Pixel| ((corner - first) * scale).to_array().map(|x| x as f32);
            let corners = corners.iter().map(offset).collect();
            self.shapes.push(Shape { fingerprint, corners, width, stamps: Default::default() });
        }
        self.prints.push(Print { shape, at: first * scale, colour });
        true
    }

    /// The image for a figure of this size, with a cell for each dot. It is clear between marks,
    /// and may overhang the figure.
    pub fn raster(mut self, size: Pixel) -> Raster {
        let reach = f64::from(self.shapes.iter().map(Shape::reach).fold(0.0, f32::max)).ceil();
        let far = size * self.dots_per_pixel + reach;
        self.prints.retain(|Print { at, .. }| {
            at.x > -reach && at.y > -reach && at.x < far.x && at.y < far.y
        });
        let places = || self.prints.iter().map(|print| print.at);
        let low = places().fold(far, Pixel::min).floor() - reach;
        let extent = places().fold(low, Pixel::max).ceil() + reach + 1.0 - low;
        let columns = extent.x as usize;
        let mut image = vec![[0; 4]; columns * extent.y as usize];
        for print in self.prints.iter().rev() {
            let x = ((print.at.x - low.x) * PHASES as f64) as usize;
            let y = ((print.at.y - low.y) * PHASES as f64) as usize;
            let stamp = self.shapes[print.shape].stamp([x % PHASES, y % PHASES], columns);
            press_behind(stamp, y / PHASES * columns + x / PHASES, print.colour, &mut image);
        }
        divide_by_opacity(&mut image);
        let cell_size = self.dots_per_pixel.recip();
        Raster { corner: low * cell_size, cell_size, columns, colours: image }
    }
}

impl Shape {
    /// How far from its first corner it may cover a dot, beyond that corner's own.
    fn reach(&self) -> f32 {
        self.corners.as_flattened().iter().fold(0.0, |most, x| x.abs().max(most)) + self.margin()
    }

    fn margin(&self) -> f32 {
        self.width.unwrap_or(0.0) / 2.0 + 1.5
    }

    fn stamp(&mut self, [across, down]: [usize; 2], row_length: usize) -> &[Dot] {
        let place = across * PHASES + down;
        if self.stamps[place].is_none() {
            let shift = [across, down].map(|phase| (phase as f32 + 0.5) / PHASES as f32);
            self.stamps[place] = Some(self.dots(shift, row_length as isize));
        }
        self.stamps[place].as_deref().unwrap_or_default()
    }

    /// What it covers when its first corner is this far into the dot (0, 0).
    fn dots(&self, [shift_x, shift_y]: [f32; 2], row_length: isize) -> Vec<Dot> {
        let [columns, rows] = [0, 1].map(|axis| {
            let along = || self.corners.iter().map(|corner| corner[axis]);
            let low = along().fold(0.0, f32::min) - self.margin();
            let high = along().fold(0.0, f32::max) + self.margin();
            low as isize..high as isize + 1
        });
        let mut dots = Vec::new();
        for y in rows {
            for x in columns.clone() {
                let share = self.cover(x as f32 + 0.5 - shift_x, y as f32 + 0.5 - shift_y);
                if share > 0.0 {
                    dots.push(Dot { offset: y * row_length + x, cover: (share * 256.0) as u32 });
                }
            }
        }
        dots
    }

    /// The share of the dot round a place that it covers, from the distance to its nearest edge.
    fn cover(&self, x: f32, y: f32) -> f32 {
        let mut least_square = f32::MAX;
        let mut is_inside = false;
        // A fill is closed, and a line is not.
        let mut from = self.corners[if self.width.is_some() { 0 } else { self.corners.len() - 1 }];
        for &to in &self.corners {
            let [edge_x, edge_y] = [to[0] - from[0], to[1] - from[1]];
            let [own_x, own_y] = [x - from[0], y - from[1]];
            let along =
                (own_x * edge_x + own_y * edge_y) / (edge_x * edge_x + edge_y * edge_y + 1e-9);
            let along = along.clamp(0.0, 1.0);
            let [away_x, away_y] = [own_x - along * edge_x, own_y - along * edge_y];
            let square = away_x * away_x + away_y * away_y;
            if square < least_square {
                least_square = square;
            }
            is_inside ^= (from[1] > y) != (to[1] > y) && own_x < own_y * edge_x / edge_y;
            from = to;
        }
        let distance = least_square.sqrt();
        match self.width {
            None => (0.5 + if is_inside { distance } else { -distance }).clamp(0.0, 1.0),
            // A line thinner than a dot is one dot wide, and faint.
            Some(width) if width < 1.0 => (1.0 - distance).clamp(0.0, 1.0) * width,
            Some(width) => (width / 2.0 + 0.5 - distance).clamp(0.0, 1.0),
        }
    }
}

/// The colours of `image` are multiplied by their opacity. Nothing here can overflow, so it
/// wraps, which saves the checks.
#[inline(never)]
fn press_behind(stamp: &[Dot], at: usize, colour: Colour, image: &mut [[u8; 4]]) {
    /// Two channels are scaled by one multiplication.
    const ALTERNATE: u32 = 0x00ff_00ff;
    let [red, green, blue, opacity] = colour.0;
    let red_and_blue = u32::from_le_bytes([red, 0, blue, 0]);
    let green_and_opacity = u32::from_le_bytes([green, 0, 255, 0]);
    let strength = u32::from(opacity) + 1;
    for dot in stamp {
        let own = &mut image[at.wrapping_add_signed(dot.offset)];
        let front = u32::from_le_bytes(*own);
        if front < 0xff00_0000 {
            let clear = 256 - (front >> 24);
            let share = dot.cover.wrapping_mul(strength).wrapping_mul(clear) >> 16;
            let added = red_and_blue.wrapping_mul(share) >> 8 & ALTERNATE
                | green_and_opacity.wrapping_mul(share) & !ALTERNATE;
            *own = front.wrapping_add(added).to_le_bytes();
        }
    }
}

#[inline(never)]
fn divide_by_opacity(image: &mut [[u8; 4]]) {
    for [red, green, blue, opacity] in image {
        if *opacity != 0 && *opacity != 255 {
            let divided = |channel: u8| (u32::from(channel) * 255 / u32::from(*opacity)) as u8;
            [*red, *green, *blue] = [divided(*red), divided(*green), divided(*blue)];
        }
    }
}

#[cfg(test)]
mod tests {
    use resvg::{tiny_skia, usvg};

    use super::*;
    use crate::figure::Scene;
    use crate::figure::export::Format;
    use crate::figure::palette::PAPER;

    /// The SVG holds the same marks as polygons, and another program paints it.
    #[test]
    fn a_stamped_solid_looks_like_its_polygons() {
        let size = Pixel::new(400.0, 360.0);
        for link in ["interleaver?dim=3&t=9&size=16&apart=1&span=30", "cross?n=3&m=4"] {
            let view = crate::testing::view(link).unwrap();
            let mut scene: Scene = view.figures[0].drawing().unwrap().scene(size);
            let stamped = Stamped::leading(&scene.marks, 2.0, Theme::default());
            assert!(stamped.is_worthwhile(), "{link}: {}", stamped.count());
            scene.marks.truncate(stamped.count());
            let svg = scene.to_text(Format::Svg).unwrap();
            let tree = usvg::Tree::from_str(&svg, &usvg::Options::default()).unwrap();
            let mut plain = tiny_skia::Pixmap::new(800, 720).unwrap();
            resvg::render(&tree, tiny_skia::Transform::from_scale(2.0, 2.0), &mut plain.as_mut());

            let raster = stamped.raster(size);
            let corner = raster.corner * 2.0;
            let mut differences = Vec::new();
            for (at, &[red, green, blue, opacity]) in raster.colours.iter().enumerate() {
                let own =
                    PAPER.towards(Colour([red, green, blue, 255]), f64::from(opacity) / 255.0);
                let x = corner.x + (at % raster.columns) as f64;
                let y = corner.y + (at / raster.columns) as f64;
                if !(0.0..800.0).contains(&x) || !(0.0..720.0).contains(&y) {
                    continue;
                }
                let other = &plain.data()[4 * (y * 800.0 + x) as usize..][..3];
                differences
                    .extend(other.iter().zip(own.0).map(|(&a, b)| usize::from(a.abs_diff(b))));
            }
            assert!(differences.len() > 600_000, "{link}");
            let mean = differences.iter().sum::<usize>() as f64 / differences.len() as f64;
            let far_off = differences.iter().filter(|&&difference| difference > 60).count();
            assert!(mean < 5.0 && far_off * 200 < differences.len(), "{link}: {mean}, {far_off}");
        }
    }
}
