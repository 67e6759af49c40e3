//! A plotters backend for a canvas. The one in plotters-canvas formats a colour, a width and a font
//! for every mark, which took a quarter of a frame. This sets each only when it changes.

use std::convert::Infallible;
use std::f64::consts::TAU;

use plotters_backend::text_anchor::HPos;
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontStyle,
};
use web_sys::CanvasRenderingContext2d;

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

/// Only this may set the context's colours, width and font while it lasts.
pub struct CanvasBackend<'a> {
    context: &'a CanvasRenderingContext2d,
    fill: Option<u32>,
    stroke: Option<u32>,
    width: Option<u32>,
    /// Its size, and whether it is bold.
    font: Option<(u32, bool)>,
    align: Option<&'static str>,
}

/// Keeps the new value, and says whether it differs from the old.
fn changes<T: PartialEq + Copy>(kept: &mut Option<T>, new: T) -> bool {
    kept.replace(new) != Some(new)
}

/// Calls `set` with the colour as `#rrggbbaa`, unless it is the one that is kept.
fn set_colour(kept: &mut Option<u32>, colour: BackendColor, set: &dyn Fn(&str)) {
    let (red, green, blue) = colour.rgb;
    let rgba = u32::from_be_bytes([red, green, blue, (colour.alpha * 255.0 + 0.5) as u8]);
    if changes(kept, rgba) {
        let mut text = [b'#'; 9];
        for place in 0..8 {
            text[8 - place] = b"0123456789abcdef"[(rgba >> (4 * place) & 15) as usize];
        }
        set(str::from_utf8(&text).unwrap_or_default());
    }
}

impl<'a> CanvasBackend<'a> {
    pub fn new(context: &'a CanvasRenderingContext2d) -> Self {
        context.set_line_join("round");
        context.set_line_cap("round");
        context.set_text_baseline("middle");
        Self { context, fill: None, stroke: None, width: None, font: None, align: None }
    }

    fn set_fill(&mut self, colour: BackendColor) {
        set_colour(&mut self.fill, colour, &|text| self.context.set_fill_style_str(text));
    }

    fn trace(&self, points: impl IntoIterator<Item = BackendCoord>) {
        self.context.begin_path();
        // On an empty path, the first of these only moves.
        for (x, y) in points {
            self.context.line_to(x.into(), y.into());
        }
    }

    /// Fills the path that has been traced, or else draws along it.
    fn finish(&mut self, style: &impl BackendStyle, is_filled: bool) -> Drawn {
        let context = self.context;
        if is_filled {
            self.set_fill(style.color());
            context.fill();
        } else {
            set_colour(&mut self.stroke, style.color(), &|text| context.set_stroke_style_str(text));
            if changes(&mut self.width, style.stroke_width()) {
                context.set_line_width(style.stroke_width().into());
            }
            context.stroke();
        }
        Ok(())
    }
}

impl DrawingBackend for CanvasBackend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.context.canvas().map_or((0, 0), |canvas| (canvas.width(), canvas.height()))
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

    fn draw_rect<S: BackendStyle>(
        &mut self,
        (left, top): BackendCoord,
        (right, bottom): BackendCoord,
        style: &S,
        is_filled: bool,
    ) -> Drawn {
        if !is_filled {
            let corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)];
            return self.draw_path(corners, style);
        }
        self.set_fill(style.color());
        let [x, y, width, height] = [left, top, right - left, bottom - top].map(f64::from);
        self.context.fill_rect(x, y, width, height);
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        points: I,
        style: &S,
    ) -> Drawn {
        self.trace(points);
        self.finish(style, false)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.trace(corners);
        self.finish(style, true)
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        (x, y): BackendCoord,
        radius: u32,
        style: &S,
        is_filled: bool,
    ) -> Drawn {
        self.context.begin_path();
        // It fails only for a negative radius.
        _ = self.context.arc(x.into(), y.into(), radius.into(), 0.0, TAU);
        self.finish(style, is_filled)
    }

    /// Upright, sans-serif and centred vertically, as all of a scene's text is.
    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        let size = style.size() as u32;
        let is_bold = matches!(style.style(), FontStyle::Bold);
        if changes(&mut self.font, (size, is_bold)) {
            self.context.set_font(&format!("{} {size}px sans-serif", style.style().as_str()));
        }
        let align = match style.anchor().h_pos {
            HPos::Left => "start",
            HPos::Center => "center",
            HPos::Right => "end",
        };
        if changes(&mut self.align, align) {
            self.context.set_text_align(align);
        }
        self.set_fill(style.color());
        _ = self.context.fill_text(text, at.0.into(), at.1.into());
        Ok(())
    }
}
