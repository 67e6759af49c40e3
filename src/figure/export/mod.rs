//! A scene as a file.

pub mod gif;
mod runs;
mod sketch;
mod stl;
mod svg;
mod tikz;

use super::Scene;
use crate::error::{Error, Result};
use crate::text::quoted;

/// A kind of file that a figure can be saved as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Svg,
    Png,
    Tikz,
    Stl,
    /// An animation, made from a whole motion.
    Gif,
}

/// Dots of a PNG to a pixel of the page.
pub const PNG_SCALE: f64 = 3.0;

impl Format {
    pub const ALL: [Self; 5] = [Self::Svg, Self::Png, Self::Tikz, Self::Stl, Self::Gif];

    pub fn title(self) -> &'static str {
        match self {
            Self::Svg => "SVG",
            Self::Png => "PNG",
            Self::Tikz => "TikZ",
            Self::Stl => "STL",
            Self::Gif => "GIF",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Png => "png",
            Self::Tikz => "tex",
            Self::Stl => "stl",
            Self::Gif => "gif",
        }
    }

    /// The format with this title or extension, in either case.
    pub fn named(name: &str) -> Result<Self> {
        let is_named = |format: &Self| {
            [format.title(), format.extension()].iter().any(|own| own.eq_ignore_ascii_case(name))
        };
        Self::ALL.into_iter().find(is_named).ok_or_else(|| {
            let name = quoted(name);
            Error::input(format!("{name} is not a format: use svg, png, gif, tex or stl."))
        })
    }
}

impl Scene {
    pub fn can_be(&self, format: Format) -> bool {
        match format {
            Format::Stl => self.solid.is_some(),
            Format::Gif => false,
            Format::Svg | Format::Png | Format::Tikz => true,
        }
    }

    /// The file's contents. A PNG is not text: the page paints one on a canvas, and the command
    /// line renders the SVG.
    pub fn to_text(&self, format: Format) -> Result<String> {
        match (format, &self.solid) {
            (Format::Svg, _) => Ok(svg::write(self)),
            (Format::Tikz, _) => tikz::write(self),
            (Format::Stl, Some(solid)) => stl::write(solid),
            (Format::Stl, None) => {
                Err(Error::input("This figure is flat, so it has no STL. Choose a 3D view."))
            }
            (Format::Png | Format::Gif, _) => Err(Error::input(format!(
                "A {} comes from the page or the command line. Ask for svg here.",
                format.title()
            ))),
        }
    }
}
