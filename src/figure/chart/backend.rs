//! A plotters backend that draws into a scene, so that a chart has every format and theme.

use std::convert::Infallible;

use plotters::prelude::{RGBAColor, ShapeStyle};
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};

use crate::figure::palette::Colour;
use crate::figure::{Align, Pen, Pixel, Scene, TextStyle, rectangle};

/// Plotters takes whole coordinates, so it gets this many to a pixel.
const UNITS_PER_PIXEL: f64 = 20.0;

type Drawn<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

pub(super) struct SceneBackend<'a>(pub &'a mut Scene);

pub(super) fn units(pixels: f64) -> i32 {
    (pixels * UNITS_PER_PIXEL).round() as i32
}

fn pixels(units: impl Into<f64>) -> f64 {
    units.into() / UNITS_PER_PIXEL
}

pub(super) fn pixel((x, y): BackendCoord) -> Pixel {
    Pixel::new(pixels(x), pixels(y))
}

pub(super) fn rgba(Colour([red, green, blue, opacity]): Colour) -> RGBAColor {
    RGBAColor(red, green, blue, f64::from(opacity) / 255.0)
}

pub(super) fn stroke(Pen(colour, width): Pen) -> ShapeStyle {
    ShapeStyle { color: rgba(colour), filled: false, stroke_width: units(width) as u32 }
}

fn colour(BackendColor { rgb: (red, green, blue), alpha }: BackendColor) -> Colour {
    Colour([red, green, blue, (alpha * 255.0).round() as u8])
}

fn pen(style: &impl BackendStyle) -> Pen {
    Pen(colour(style.color()), pixels(style.stroke_width()))
}

fn text_style(style: &impl BackendTextStyle) -> TextStyle {
    let align = match style.anchor().h_pos {
        HPos::Left => Align::Left,
        HPos::Center => Align::Centre,
        HPos::Right => Align::Right,
    };
    TextStyle::new(pixels(style.size()), colour(style.color())).aligned(align)
}

impl DrawingBackend for SceneBackend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (units(self.0.size.x) as u32, units(self.0.size.y) as u32)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_rect((x, y), (x + 1, y + 1), &colour, true)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        points: I,
        style: &S,
    ) -> Drawn {
        self.0.line(&Vec::from_iter(points.into_iter().map(pixel)), pen(style));
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.0.fill(&Vec::from_iter(corners.into_iter().map(pixel)), colour(style.color()));
        Ok(())
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        is_filled: bool,
    ) -> Drawn {
        let corners = rectangle(pixel(from), pixel(to));
        if is_filled {
            self.0.fill(&corners, colour(style.color()));
        } else {
            self.0.outline(&corners, pen(style));
        }
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        centre: BackendCoord,
        radius: u32,
        style: &S,
        is_filled: bool,
    ) -> Drawn {
        if is_filled {
            self.0.disc(pixel(centre), pixels(radius), colour(style.color()));
        } else {
            self.0.circle(pixel(centre), pixels(radius), pen(style));
        }
        Ok(())
    }

    /// A centred label that would run off the right edge is moved in.
    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        let own = text_style(style);
        let drop = match style.anchor().v_pos {
            VPos::Top => own.size / 2.0,
            VPos::Center => 0.0,
            VPos::Bottom => -own.size / 2.0,
        };
        let mut at = pixel(at) + Pixel::Y * drop;
        if own.align == Align::Centre {
            at.x = at.x.min(self.0.size.x - own.width(text.chars().count()) / 2.0);
        }
        self.0.text(at, text, own);
        Ok(())
    }

    /// Plotters would ask the browser, which neither a worker nor Node has.
    fn estimate_text_size<S: BackendTextStyle>(&self, text: &str, style: &S) -> Drawn<(u32, u32)> {
        let own = text_style(style);
        Ok((units(own.width(text.chars().count())) as u32, units(own.size) as u32))
    }
}
