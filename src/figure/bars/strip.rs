//! Many words side by side, each as small bars.

use crate::figure::palette::{self, ACCENT, Colour, FAULT, GOOD, INK, MUTED, RULE};
use crate::figure::{Align, Pen, Pixel, Scene, TextStyle, numbered_target, rectangle, row};
use crate::text::joined;

numbered_target! {
    /// A word of the data, counted from 0.
    WordNumber(u64)
}

/// What became of a word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WordStatus {
    Untouched,
    Repaired,
    Lost,
}

impl WordStatus {
    fn name(self) -> &'static str {
        match self {
            Self::Untouched => "untouched",
            Self::Repaired => "repaired",
            Self::Lost => "lost",
        }
    }
}

/// One word of a strip.
pub struct Thumbnail<'a> {
    /// The word's number, from 0.
    pub word: u64,
    pub levels: &'a [i64],
    pub written: &'a [i64],
    pub status: WordStatus,
}

/// A run of words side by side. A pointer picks a [`WordNumber`].
pub fn strip(
    size: Pixel,
    words: &[Thumbnail],
    levels: u32,
    checks: &[usize],
    picked: u64,
) -> Scene {
    const MOST_BARS: usize = 64;
    let mut scene = Scene::new(size);
    let mut lines = words.iter().map(|word| {
        row![word.word + 1, joined(word.levels.iter().take(MOST_BARS), " "), word.status.name()]
    });
    let summary = format!("Word {} is open.", picked + 1);
    scene.tabulate(summary, row!["Word", "Levels", "Fate"], &mut lines);
    let rows = if size.x / words.len() as f64 > 52.0 { 1 } else { 2 };
    let columns = words.len().div_ceil(rows).max(1);
    let tile = Pixel::new((size.x / columns as f64).min(160.0), size.y / rows as f64);
    for (at, word) in words.iter().enumerate() {
        let corner = tile * Pixel::new((at % columns) as f64, (at / columns) as f64);
        let frame = rectangle(corner + 3.0, corner + tile - 3.0);
        scene.region(&frame, WordNumber(word.word));
        let floor = corner + Pixel::new(7.0, tile.y - 7.0);
        let inside = tile - Pixel::new(14.0, 30.0);
        let shown = word.levels.len().min(MOST_BARS);
        let pitch = inside.x / shown as f64;
        for cell in 0..shown {
            let height = 1.5 + inside.y * word.levels[cell] as f64 / f64::from(levels);
            let foot = floor + Pixel::X * pitch * cell as f64;
            let colour =
                charge_colour(word.levels[cell], word.written[cell], checks.contains(&cell));
            scene.fill(
                &rectangle(foot, foot + Pixel::new(pitch * 0.85, -height)),
                colour.towards(INK, 0.1),
            );
        }
        let style = TextStyle::new(12.0, MUTED).aligned(Align::Left);
        let name = (word.word + 1).to_string();
        scene.text(corner + Pixel::new(8.0, 13.0), &name, style.within(name.len(), tile.x - 26.0));
        let badge = corner + Pixel::new(tile.x - 13.0, 13.0);
        match word.status {
            WordStatus::Untouched => {}
            WordStatus::Repaired => {
                let tick =
                    [[-5.0, 0.0], [-1.5, 4.0], [5.0, -4.0]].map(|to| badge + Pixel::from(to));
                scene.line(&tick, Pen(GOOD, 2.5));
            }
            WordStatus::Lost => scene.x_mark(badge, 4.0, Pen(FAULT, 2.5)),
        }
        scene.outline(&frame, if word.word == picked { Pen(ACCENT, 3.0) } else { Pen(RULE, 1.0) });
    }
    scene
}

fn charge_colour(level: i64, written: i64, is_check: bool) -> Colour {
    if level != written { FAULT } else { palette::piece(is_check.into()) }
}
