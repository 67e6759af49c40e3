//! Memory cells as bars of charge.

use super::arrows::arrow;
use super::palette::{self, ACCENT, Colour, FAULT, GOOD, INK, MUTED, PAPER, RULE};
use super::scene::rectangle;
use super::{Align, Handle, Pen, Pixel, Scene, Type, row};
use crate::text::{counted, joined, number, signed};

pub struct Bar {
    /// Its place in the word, from 0.
    pub cell: usize,
    pub level: i64,
    pub written: i64,
    pub is_check: bool,
    /// Its column of the check matrix.
    pub weight: String,
    /// The error that the decoder finds here.
    pub blamed: Option<i64>,
}

fn charge_colour(level: i64, written: i64, is_check: bool) -> Colour {
    if level != written { FAULT } else { palette::piece(is_check.into()) }
}

/// How many bars of [`word`] fit.
pub fn room(size: Pixel) -> usize {
    (((size.x - 64.0) / 38.0) as usize).max(1)
}

/// Cells of one word. A bar's target is `[cell, 0, 0]`, and its handle's value `[cell, level, 0]`.
pub fn word(size: Pixel, bars: &[Bar], levels: u32, weight_name: &str, picked: usize) -> Scene {
    let mut scene = Scene::new(size);
    let mut lines = bars.iter().map(|bar| {
        row![
            bar.cell + 1,
            if bar.is_check { "check" } else { "data" },
            bar.weight,
            bar.written,
            number(bar.level)
        ]
    });
    let summary = format!("Their levels are {}.", joined(bars.iter().map(|bar| number(bar.level)), ", "));
    scene.tabulate(
        summary,
        row!["Cell", "Holds", format!("Its {weight_name}"), "Written", "Now"],
        &mut lines,
    );
    let style = Type::new((size.x / 44.0).clamp(12.0, 18.0), INK);
    let left = style.width(weight_name.chars().count()) * 0.85 + 10.0;
    let pitch = ((size.x - left - 6.0) / bars.len() as f64).min(150.0);
    let left = left.max((size.x - pitch * bars.len() as f64) / 2.0);
    let (top, bottom) = (style.size * 4.4, size.y - style.size * 4.9);
    let step = (bottom - top) / f64::from(levels - 1);
    let height = |level: i64| -> f64 { bottom - level as f64 * step };
    let rows = [1.5, 2.8, 4.1].map(|row| bottom + row * style.size);
    let heading = Type { colour: MUTED, ..style }.aligned(Align::Right);
    for (y, name) in [(rows[0], "level"), (rows[1], "cell"), (rows[2], weight_name), (bottom, "0")] {
        scene.text(Pixel::new(left - 2.0, y), name, heading);
    }
    let highest = (levels - 1).to_string();
    scene.text(Pixel::new(left - 2.0, top), &highest, heading.within(highest.len(), left - 4.0));
    for (at, bar) in bars.iter().enumerate() {
        let x = left + (at as f64 + 0.5) * pitch;
        let (west, east) = (x - pitch * 0.33, x + pitch * 0.33);
        let column =
            rectangle(Pixel::new(x - pitch * 0.48, top - 10.0), Pixel::new(x + pitch * 0.48, size.y - 1.0));
        scene.region(&column, [bar.cell as i64, 0, 0]);
        if bar.cell == picked {
            scene.fill(&column, ACCENT.with_opacity(0.12));
        }
        let up_to = |y: f64| -> [Pixel; 4] { rectangle(Pixel::new(west, y), Pixel::new(east, bottom)) };
        scene.fill(&up_to(top), PAPER);
        scene.fill(&up_to(height(bar.level)), palette::piece(bar.is_check.into()));
        let across = |level: i64| -> [Pixel; 2] { [west, east].map(|x| Pixel::new(x, height(level))) };
        if bar.level != bar.written {
            let opacity = if bar.level > bar.written { 1.0 } else { 0.3 };
            scene.fill(&rectangle(across(bar.level)[0], across(bar.written)[1]), FAULT.with_opacity(opacity));
            scene.dashed(
                across(bar.written)[0] - Pixel::X * 6.0,
                across(bar.written)[1] + Pixel::X * 6.0,
                Pen(INK, 2.0),
            );
        }
        if step >= 4.0 {
            (1..i64::from(levels) - 1)
                .for_each(|level| scene.line(&across(level), Pen(INK.with_opacity(0.13), 1.0)));
        }
        scene.outline(&up_to(top), Pen(INK, 1.5));
        scene.line(&across(bar.level), Pen(INK, 3.0));
        let level = Type { colour: if bar.level == bar.written { INK } else { FAULT }, ..style }.bold();
        let texts =
            [(number(bar.level), level), ((bar.cell + 1).to_string(), style), (bar.weight.clone(), style)];
        for (y, (text, style)) in rows.into_iter().zip(texts) {
            scene.text(Pixel::new(x, y), &text, style.within(text.chars().count(), pitch * 1.05));
        }
        if let Some(error) = bar.blamed {
            arrow(
                &mut scene,
                Pixel::new(x, style.size * 1.6),
                Pixel::new(x, top - style.size * 1.5),
                Pen(ACCENT, 2.5),
            );
            scene.tag(
                Pixel::new(x, style.size),
                &format!("decoder: {} here", signed(error)),
                Type { colour: ACCENT, ..style }.bold(),
            );
        }
        if bar.is_check {
            scene.text(
                Pixel::new(x, top - style.size * 1.1),
                "check",
                Type { colour: MUTED, ..style }.within(5, pitch * 1.1),
            );
        }
        scene.handles.push(Handle {
            at: Pixel::new(x, height(bar.level)),
            name: format!("Cell {}, level {}", bar.cell + 1, bar.level),
            value: [bar.cell as i64, bar.level, 0],
            // With very many levels a true step would be too small to drag.
            steps: [Pixel::ZERO, Pixel::NEG_Y * step.max(3.0), Pixel::ZERO],
        });
    }
    scene
}

/// What became of a word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Untouched,
    Repaired,
    Lost,
}

pub struct Thumbnail<'a> {
    pub word: u64,
    pub levels: &'a [i64],
    pub written: &'a [i64],
    pub fate: Fate,
}

/// A run of words side by side. The target of each is `[word, 0, 0]`.
pub fn strip(size: Pixel, words: &[Thumbnail], levels: u32, checks: &[usize], picked: u64) -> Scene {
    const MOST_BARS: usize = 64;
    let mut scene = Scene::new(size);
    let fate = |fate: &Fate| match fate {
        Fate::Untouched => "untouched",
        Fate::Repaired => "repaired",
        Fate::Lost => "lost",
    };
    let mut lines = words
        .iter()
        .map(|word| row![word.word + 1, joined(word.levels.iter().take(MOST_BARS), " "), fate(&word.fate)]);
    scene.tabulate(format!("Word {} is open.", picked + 1), row!["Word", "Levels", "Fate"], &mut lines);
    let rows = if size.x / words.len() as f64 > 52.0 { 1 } else { 2 };
    let columns = words.len().div_ceil(rows).max(1);
    let tile = Pixel::new((size.x / columns as f64).min(160.0), size.y / rows as f64);
    for (at, word) in words.iter().enumerate() {
        let corner = tile * Pixel::new((at % columns) as f64, (at / columns) as f64);
        let frame = rectangle(corner + 3.0, corner + tile - 3.0);
        scene.region(&frame, [word.word as i64, 0, 0]);
        let (floor, inside) = (corner + Pixel::new(7.0, tile.y - 7.0), tile - Pixel::new(14.0, 30.0));
        let shown = word.levels.len().min(MOST_BARS);
        let pitch = inside.x / shown as f64;
        for cell in 0..shown {
            let height = 1.5 + inside.y * word.levels[cell] as f64 / f64::from(levels);
            let foot = floor + Pixel::X * pitch * cell as f64;
            let colour = charge_colour(word.levels[cell], word.written[cell], checks.contains(&cell));
            scene.fill(&rectangle(foot, foot + Pixel::new(pitch * 0.85, -height)), colour.towards(INK, 0.1));
        }
        let style = Type::new(12.0, MUTED).aligned(Align::Left);
        let name = (word.word + 1).to_string();
        scene.text(corner + Pixel::new(8.0, 13.0), &name, style.within(name.len(), tile.x - 26.0));
        let badge = corner + Pixel::new(tile.x - 13.0, 13.0);
        match word.fate {
            Fate::Untouched => {}
            Fate::Repaired => scene.line(
                &[[-5.0, 0.0], [-1.5, 4.0], [5.0, -4.0]].map(|to| badge + Pixel::from(to)),
                Pen(GOOD, 2.5),
            ),
            Fate::Lost => scene.saltire(badge, 4.0, Pen(FAULT, 2.5)),
        }
        scene.outline(&frame, if word.word == picked { Pen(ACCENT, 3.0) } else { Pen(RULE, 1.0) });
    }
    scene
}

/// A bar of errors for each codeword, against the number that it `corrects`. Where there are more codewords than
/// pixels, a bar shows the worst of several.
pub fn errors(size: Pixel, counts: &[u8], corrects: u8, most: u8) -> Scene {
    let mut scene = Scene::new(size);
    let mut tally = [0_u64; 256];
    counts.iter().for_each(|&count| tally[usize::from(count)] += 1);
    let mut lines =
        tally.iter().enumerate().filter(|(_, words)| **words > 0).map(|(errors, words)| row![errors, words]);
    scene.tabulate(
        format!("Each corrects {}.", counted(corrects, "error")),
        row!["Errors", "Codewords with so many"],
        &mut lines,
    );
    let style = Type::new((size.x / 22.0).clamp(11.0, 14.0), MUTED);
    let (origin, far) = (
        Pixel::new(style.width(3) + 4.0, size.y - style.size * 1.6),
        Pixel::new(size.x - 4.0, style.size * 0.7),
    );
    let top = most.clamp(corrects.saturating_mul(2), corrects.saturating_mul(3));
    let height =
        |count: u8| -> f64 { origin.y + (far.y - origin.y) * f64::from(count.min(top)) / f64::from(top) };
    let groups = counts.chunks(counts.len().div_ceil(((far.x - origin.x) as usize).max(1)).max(1));
    let pitch = (far.x - origin.x) / groups.len() as f64;
    for (at, worst) in groups
        .map(|group| group.iter().copied().max().unwrap_or(0))
        .enumerate()
        .filter(|&(_, worst)| worst > 0)
    {
        let (colour, width) = if worst > corrects {
            (FAULT, (pitch * 0.85).max(3.0))
        } else {
            (ACCENT, (pitch * 0.85).max(1.0))
        };
        let foot = origin + Pixel::X * pitch * at as f64;
        scene.fill(&rectangle(foot, Pixel::new(foot.x + width, height(worst))), colour);
    }
    scene.dashed(origin.with_y(height(corrects)), far.with_y(height(corrects)), Pen(INK, 1.5));
    scene.line(&[origin.with_y(far.y), origin, origin.with_x(far.x)], Pen(INK, 1.0));
    for (count, more) in [(corrects, ""), (top, if most > top { "+" } else { "" })] {
        scene.text(
            Pixel::new(origin.x - 4.0, height(count)),
            format!("{count}{more}"),
            style.aligned(Align::Right),
        );
    }
    scene.text(
        Pixel::new(size.x / 2.0, size.y - style.size * 0.7),
        "errors in each codeword",
        style.within(20, size.x),
    );
    scene
}
