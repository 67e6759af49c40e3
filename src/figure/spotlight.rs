//! What a pointer lights up in a finished scene. It changes in place, so a hover builds no scene.

use super::palette::Colour;
use super::pixel::Pixel;
use super::scene::{Layer, Mark, Scene, Tint};
use super::style::TextStyle;
use super::target::{Class, Target};
use crate::lattice::Point;

impl Scene {
    /// Lets `draw` add marks, at this depth, for whichever target is lit.
    pub fn when_lit<T: Target>(&mut self, draw: impl Fn(&mut Scene, Option<T>) + 'static) {
        let first = self.marks.len();
        let draw = move |scene: &mut Scene, lit: Option<Point>| draw(scene, lit.map(T::unpacked));
        self.layer = Some(Layer { marks: first..first, draw: Box::new(draw) });
        self.draw_layer();
    }

    /// Lets `draw` mark each of these places while its class is lit.
    pub fn at_each_lit(
        &mut self,
        places: Vec<(Pixel, Class)>,
        draw: impl Fn(&mut Scene, Pixel) + 'static,
    ) {
        self.when_lit(move |scene, lit: Option<Class>| {
            for &(at, _) in places.iter().filter(|(_, class)| Some(*class) == lit) {
                draw(scene, at);
            }
        });
    }

    /// Gives the last mark, a fill or a text, another colour while its class is lit.
    pub(super) fn tint_when_lit(&mut self, class: Class, colour: Colour) {
        self.tints.push(Tint { mark: self.marks.len() - 1, class, other: colour });
    }

    /// Lights a packed [`Target`], in place of the last.
    pub fn light(&mut self, lit: Option<Point>) {
        let last = std::mem::replace(&mut self.lit, lit);
        if last == lit {
            return;
        }
        let changes = |tint: &&mut Tint| [last, lit].contains(&Some(tint.class.packed()));
        for tint in self.tints.iter_mut().filter(changes) {
            if let Mark::Fill { colour, .. } | Mark::Text { style: TextStyle { colour, .. }, .. } =
                &mut self.marks[tint.mark]
            {
                std::mem::swap(colour, &mut tint.other);
            }
        }
        self.draw_layer();
    }

    fn draw_layer(&mut self) {
        let Some(Layer { marks, draw }) = self.layer.take() else { return };
        let above = self.marks.split_off(marks.end);
        self.marks.truncate(marks.start);
        draw(self, self.lit);
        self.layer = Some(Layer { marks: marks.start..self.marks.len(), draw });
        self.marks.extend(above);
    }
}
