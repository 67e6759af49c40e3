//! How lines and text look.

use super::Pixel;
use super::palette::Colour;

/// A colour and a width.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen(pub Colour, pub f64);

/// Which part of a text stands at its position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

/// How text is set. It is always centred vertically.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextStyle {
    pub size: f64,
    pub colour: Colour,
    pub align: Align,
    pub bold: bool,
}

impl TextStyle {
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

    /// This style, smaller if it must be to fit.
    pub fn within(self, letters: usize, width: f64) -> Self {
        Self { size: self.size * (width / self.width(letters)).min(1.0), ..self }
    }
}
