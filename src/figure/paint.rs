//! From a scene to a plotters backend.

use plotters::prelude::{
    Color, DrawingBackend, FontDesc, FontFamily, FontStyle, RGBAColor, ShapeStyle,
};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{BackendCoord, DrawingErrorKind};

use super::palette::{Colour, PAPER};
use super::scene::Mark;
use super::stamps::Stamped;
use super::{Align, Pen, Pixel, Raster, Scene, Theme};

/// Plotters takes whole coordinates, so a backend gets several units to each dot of the screen.
#[derive(Clone, Copy)]
pub struct Resolution {
    pub dots_per_pixel: f64,
    pub units_per_dot: f64,
}

impl Resolution {
    pub fn units(self, pixels: f64) -> f64 {
        pixels * self.dots_per_pixel * self.units_per_dot
    }

    fn point(self, at: Pixel) -> BackendCoord {
        // Wasm has an instruction for `floor`, and none for `round`.
        ((self.units(at.x) + 0.5).floor() as i32, (self.units(at.y) + 0.5).floor() as i32)
    }

    /// A level or upright line is moved onto whole dots, where it is sharp.
    fn stroke(self, points: &[Pixel], Pen(colour, width): Pen) -> (Vec<BackendCoord>, ShapeStyle) {
        let straight =
            points.windows(2).all(|pair| pair[0].x == pair[1].x || pair[0].y == pair[1].y);
        let dots = if straight {
            (width * self.dots_per_pixel).round().max(1.0)
        } else {
            width * self.dots_per_pixel
        };
        let snap = |at: Pixel| -> Pixel {
            ((at * self.dots_per_pixel - dots / 2.0).round() + dots / 2.0) / self.dots_per_pixel
        };
        let points =
            points.iter().map(|&at| self.point(if straight { snap(at) } else { at })).collect();
        (points, rgba(colour).stroke_width((dots * self.units_per_dot).ceil() as u32))
    }
}

fn rgba(Colour([red, green, blue, opacity]): Colour) -> RGBAColor {
    RGBAColor(red, green, blue, f64::from(opacity) / 255.0)
}

/// Paints every mark in order. `blit` draws rasters, since plotters has no way to scale an image.
pub fn paint<B: DrawingBackend>(
    scene: &Scene,
    backend: &mut B,
    resolution: Resolution,
    theme: Theme,
    blit: &mut dyn FnMut(&Raster),
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    let far = resolution.point(scene.size + 1.0);
    backend.draw_rect((0, 0), far, &rgba(theme.colour(PAPER)), true)?;
    // Stamps would blur the lines between squares, where those are large enough to see.
    let may_stamp = scene.viewport.is_some_and(|view| view.is_spatial() || view.scale() < 3.0);
    let mut marks = &scene.marks[..];
    while !marks.is_empty() {
        let small = if may_stamp { marks } else { &[] };
        let stamped = Stamped::leading(small, resolution.dots_per_pixel, theme);
        let (first, rest) = marks.split_at(stamped.count().max(1));
        if stamped.is_worthwhile() {
            blit(&stamped.raster(scene.size));
        } else {
            paint_each(first, scene.is_photo, backend, resolution, theme, blit)?;
        }
        marks = rest;
    }
    backend.present()
}

fn paint_each<B: DrawingBackend>(
    marks: &[Mark],
    is_photo: bool,
    backend: &mut B,
    resolution: Resolution,
    theme: Theme,
    blit: &mut dyn FnMut(&Raster),
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    let point = |at: Pixel| -> BackendCoord { resolution.point(at) };
    let length = |pixels: f64| -> u32 { resolution.units(pixels).round() as u32 };
    let shade = |colour: Colour| -> RGBAColor { rgba(theme.colour(colour)) };
    for mark in marks {
        match mark {
            Mark::Raster(raster) if theme.dark && !is_photo => {
                let colours =
                    raster.colours.iter().map(|&colour| Colour(colour).in_the_dark().0).collect();
                blit(&Raster { colours, ..*raster });
            }
            Mark::Raster(raster) => blit(raster),
            Mark::Fill { corners, colour } => {
                backend.fill_polygon(corners.iter().map(|&at| point(at)), &shade(*colour))?
            }
            Mark::Line { points, pen } => {
                let (points, style) = resolution.stroke(points, theme.pen(*pen));
                backend.draw_path(points, &style)?;
            }
            Mark::Disc { centre, radius, colour } => {
                backend.draw_circle(point(*centre), length(*radius), &shade(*colour), true)?
            }
            Mark::Circle { centre, radius, pen } => {
                let Pen(colour, width) = theme.pen(*pen);
                let style = rgba(colour).stroke_width(length(width));
                backend.draw_circle(point(*centre), length(*radius), &style, false)?;
            }
            Mark::Text { at, text, style } => {
                let weight = if style.bold { FontStyle::Bold } else { FontStyle::Normal };
                let side = match style.align {
                    Align::Left => HPos::Left,
                    Align::Centre => HPos::Center,
                    Align::Right => HPos::Right,
                };
                let font = FontDesc::new(FontFamily::SansSerif, length(style.size).into(), weight);
                let setting = font.color(&shade(style.colour)).pos(Pos::new(side, VPos::Center));
                // Digits sit a little above the middle of their line.
                backend.draw_text(text, &setting, point(*at + Pixel::Y * style.size * 0.05))?;
            }
        }
    }
    Ok(())
}
