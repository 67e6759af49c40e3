//! A scene as a file.

mod stl;
mod svg;
mod tikz;

use super::palette::{Colour, PAPER};
use super::{Raster, Scene};
use crate::error::{Error, Result};

pub use stl::Solid;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Svg,
    Png,
    Tikz,
    Stl,
}

/// Dots of a PNG to a pixel of the page.
pub const PNG_SCALE: f64 = 3.0;

impl Format {
    pub const ALL: [Self; 4] = [Self::Svg, Self::Png, Self::Tikz, Self::Stl];

    pub fn title(self) -> &'static str {
        ["SVG", "PNG", "TikZ", "STL"][self as usize]
    }

    pub fn extension(self) -> &'static str {
        ["svg", "png", "tex", "stl"][self as usize]
    }

    pub fn named(name: &str) -> Result<Self> {
        let is_named = |format: &Self| {
            [format.title(), format.extension()].iter().any(|own| own.eq_ignore_ascii_case(name))
        };
        Self::ALL.into_iter().find(is_named).ok_or_else(|| {
            Error::input(format!("{} is not a format: use svg, png, tex or stl.", crate::text::quoted(name)))
        })
    }
}

impl Scene {
    pub fn can_be(&self, format: Format) -> bool {
        format != Format::Stl || self.solid.is_some()
    }

    /// A PNG is not text: the page paints one on a canvas, and the command line renders the SVG.
    pub fn to_text(&self, format: Format) -> Result<String> {
        match (format, &self.solid) {
            (Format::Svg, _) => Ok(svg::write(self)),
            (Format::Tikz, _) => tikz::write(self),
            (Format::Stl, Some(solid)) => Ok(solid.to_stl()),
            (Format::Stl, None) => {
                Err(Error::input("This figure is flat, so it has no STL. Choose a 3D view."))
            }
            (Format::Png, _) => {
                Err(Error::input("A PNG comes from the page or the command line. Ask for svg here."))
            }
        }
    }
}

/// The stretches of one colour in a raster's rows, but for white: a column, a row and a length, each.
fn stretches(raster: &Raster) -> impl Iterator<Item = (Colour, [usize; 3])> {
    let rows = raster.colours.chunks(raster.columns).enumerate().flat_map(|(row, colours)| {
        colours.chunk_by(|a, b| a == b).scan(0, move |column, run| {
            *column += run.len();
            Some((Colour(run[0]), [*column - run.len(), row, run.len()]))
        })
    });
    rows.filter(|(colour, _)| *colour != PAPER)
}
