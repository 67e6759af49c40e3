//! A column of words in a figure's top left corner, which keeps names and numbers off the solids.

use super::arrows::arrow;
use super::palette::{Colour, INK, MUTED, PAPER};
use super::{Align, Pen, Pixel, Scene, TextStyle, rectangle};
use crate::text::{point, subscript};

/// The room that a figure leaves for its key, in heights of its type.
const EXTENT: Pixel = Pixel::new(10.5, 14.0);

/// Written from the top, line by line.
pub struct Key {
    style: TextStyle,
    /// How far down the lines so far reach.
    bottom: f64,
}

impl Key {
    pub fn new(size: Pixel) -> Self {
        let height = (size.x / 31.0).min(size.y / 16.0).clamp(9.0, 22.0);
        Self { style: TextStyle::new(height, INK).aligned(Align::Left), bottom: height * 0.5 }
    }

    /// The width and the height to leave for it.
    pub fn room(&self) -> Pixel {
        EXTENT * self.style.size
    }

    /// Hides what lies behind so many ordinary lines.
    pub fn back(&self, scene: &mut Scene, lines: f64) {
        let far = Pixel::new(self.room().x, self.style.size * (1.0 + 1.45 * lines));
        scene.fill(&rectangle(Pixel::ZERO, far), PAPER.with_opacity(0.96));
    }

    /// A number in large type, over what it counts.
    pub fn count(&mut self, scene: &mut Scene, value: &str, what: &str, colour: Colour) {
        let large = TextStyle { size: self.style.size * 2.0, colour, ..self.style }.bold();
        self.bottom -= self.style.size * 0.3;
        self.write(scene, value, large, 0.0);
        self.bottom -= self.style.size * 0.6;
        self.write(scene, what, self.style, 0.0);
        self.skip();
    }

    pub fn heading(&mut self, scene: &mut Scene, text: &str) {
        self.write(scene, text, TextStyle { colour: MUTED, ..self.style }, 0.0);
    }

    /// Returns the place just past its end, from which a line may lead into the figure.
    pub fn swatch(&mut self, scene: &mut Scene, colour: Colour, text: &str) -> Pixel {
        let height = self.style.size;
        let middle = self.write(scene, text, TextStyle { colour, ..self.style }.bold(), 1.4);
        let centre = Pixel::new(height * 1.1, middle);
        scene.fill(&rectangle(centre - height * 0.42, centre + height * 0.42), colour);
        Pixel::new(self.room().x, middle)
    }

    /// The coordinates of basis vectors, each after the badge that its arrow wears.
    pub fn vectors<T: std::fmt::Display>(&mut self, scene: &mut Scene, rows: &[[T; 3]]) {
        for (number, row) in rows.iter().enumerate() {
            let middle = self.write(scene, &point(row), self.style, 1.6);
            self.badge(scene, Pixel::new(self.style.size * 1.2, middle), number);
        }
        self.skip();
    }

    /// Arrows from `origin`, named only by a small badge. It is half way along, between the solids
    /// at the two ends, unless the arrow is too short for that.
    pub fn arrows(&self, scene: &mut Scene, origin: Pixel, tips: &[Pixel]) {
        let radius = self.badge_radius();
        for &tip in tips {
            arrow(scene, origin, tip, Pen(INK, 2.0));
        }
        scene.disc(origin, 3.5, INK);
        for (number, &tip) in tips.iter().enumerate() {
            let beyond = tip + (tip - origin).normalize_or(Pixel::X) * radius;
            let is_short = tip.distance(origin) < 2.0 * radius + 26.0;
            self.badge(scene, if is_short { beyond } else { origin.midpoint(tip) }, number);
        }
    }

    fn badge_radius(&self) -> f64 {
        self.style.size * 0.55
    }

    fn badge(&self, scene: &mut Scene, at: Pixel, number: usize) {
        scene.disc(at, self.badge_radius(), INK);
        let style = TextStyle::new(self.style.size * 0.68, PAPER).bold();
        scene.text(at, format!("b{}", subscript(number + 1)), style);
    }

    fn skip(&mut self) {
        self.bottom += self.style.size * 0.5;
    }

    /// Returns the height of the line's middle. `indent` is in heights of the type.
    fn write(&mut self, scene: &mut Scene, text: &str, style: TextStyle, indent: f64) -> f64 {
        let left = self.style.size * (0.6 + indent);
        let middle = self.bottom + style.size * 0.725;
        self.bottom += style.size * 1.45;
        let width = 2.0 * style.plate(text).x - 12.0;
        let size = style.size * ((self.room().x - left) / width).min(1.0);
        scene.text(Pixel::new(left, middle), text, TextStyle { size, ..style });
        middle
    }
}
