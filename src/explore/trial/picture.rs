//! The figures of a Try it tab, and pictures as data.

use std::rc::Rc;

use serde_bytes::ByteBuf;

use super::{Outcome, Settings, Stage, Trial};
use crate::figure::bars::{self, Bar, Fate, Thumbnail};
use crate::figure::palette::{self, Colour, INK, PAPER};
use crate::figure::{Pixel, Raster, Scene};
use crate::text::joined;

/// A picture is shrunk to this many pixels on its longer side, so that each damaged one can be seen.
pub const PICTURE_SIDE: u32 = 160;

/// Red, green and blue bytes, row by row. Unlike a compressed file, it can still be looked at when damaged.
#[derive(Clone, PartialEq)]
pub struct Photo {
    pub width: usize,
    pub bytes: Rc<ByteBuf>,
}

impl Photo {
    /// A landscape to start with: smooth, so that damage stands out.
    pub fn sample() -> Self {
        const SIZE: Pixel = Pixel::new(120.0, 80.0);
        let pixel = |at: Pixel| -> Colour {
            let ridge = |height: f64, wave: f64, phase: f64| -> bool {
                at.y > height + 6.0 * (at.x / wave + phase).sin()
            };
            let from_sun = at.distance(Pixel::new(84.0, 24.0));
            match (ridge(62.0, 17.0, 1.0), ridge(48.0, 11.0, 3.0)) {
                (true, _) => palette::GOOD.towards(INK, (at.y - 56.0) / 50.0),
                (_, true) => palette::piece(2).towards(palette::ACCENT, (at.y - 42.0) / 50.0),
                _ if from_sun < 11.0 => Colour([255, 200, 60, 255]),
                _ => palette::piece(0).towards(PAPER, at.y / 70.0),
            }
        };
        let places =
            (0..SIZE.y as u32).flat_map(|y| (0..SIZE.x as u32).map(move |x| Pixel::new(x.into(), y.into())));
        Self::from_rgba(SIZE.x as usize, &places.flat_map(|at| pixel(at).0).collect::<Vec<u8>>())
    }

    pub fn from_rgba(width: usize, rgba: &[u8]) -> Self {
        Self {
            width,
            bytes: Rc::new(ByteBuf::from(
                rgba.chunks(4).flat_map(|pixel| &pixel[..3]).copied().collect::<Vec<u8>>(),
            )),
        }
    }

    /// Draws other bytes in this picture's shape.
    pub fn draw(&self, bytes: &[u8], size: Pixel) -> Scene {
        let colours: Vec<[u8; 4]> = bytes.chunks_exact(3).map(|rgb| [rgb[0], rgb[1], rgb[2], 255]).collect();
        let extent = Pixel::new(self.width as f64, (colours.len() / self.width) as f64);
        let cell_size = (size / extent).min_element();
        let mut scene = Scene::new(size);
        scene.raster(Raster {
            corner: (size - extent * cell_size) / 2.0,
            cell_size,
            columns: self.width,
            colours,
        });
        scene
    }
}

impl Outcome {
    /// The cell in focus: the one asked for, or else the first damaged one.
    pub fn focus(&self, settings: &Settings) -> usize {
        let trace = self.trace();
        let damaged = || (0..trace.read.len()).find(|&cell| trace.read[cell] != trace.written[cell]);
        settings.cell.or_else(damaged).unwrap_or(0).min(trace.read.len() - 1)
    }

    /// The traced word as it stands at the chosen step. A long word shows the cells around the focus.
    pub fn word_picture(&self, trial: &Trial, settings: &Settings, size: Pixel) -> Scene {
        let (trace, check, focus) = (self.trace(), trial.code.check_matrix(), self.focus(settings));
        let levels = match settings.stage {
            Stage::Write => &trace.written,
            Stage::Correct => &trace.decoded,
            _ => &trace.read,
        };
        let room = bars::room(size).min(levels.len());
        let first = (focus / room * room).min(levels.len() - room);
        let bar = |cell: usize| -> Bar {
            let blamed =
                trace.error.iter().find(|&&(blamed, _)| blamed == cell && settings.stage == Stage::Locate);
            Bar {
                cell,
                level: levels[cell],
                written: trace.written[cell],
                is_check: self.check_cells.contains(&cell),
                weight: joined(check.group().coordinates(check.column(cell)), ","),
                blamed: blamed.map(|&(_, value)| value),
            }
        };
        bars::word(
            size,
            &(first..first + room).map(bar).collect::<Vec<Bar>>(),
            trial.code.levels(),
            trial.code.column_name(),
            focus,
        )
    }

    pub fn strip_picture(&self, trial: &Trial, size: Pixel) -> Scene {
        let thumbnails = self.traces.iter().map(|trace| {
            let fate = match (trace.decoded == trace.written, trace.read == trace.written) {
                (false, _) => Fate::Lost,
                (_, false) => Fate::Repaired,
                _ => Fate::Untouched,
            };
            Thumbnail { word: trace.word, levels: &trace.read, written: &trace.written, fate }
        });
        bars::strip(
            size,
            &thumbnails.collect::<Vec<Thumbnail>>(),
            trial.code.levels(),
            &self.check_cells,
            self.word,
        )
    }
}
