//! The cells of one word, as bars of charge that can be dragged.

use crate::figure::palette::{self, ACCENT, AMBER, FAULT, INK, MUTED, PAPER};
use crate::figure::{
    Align, Handle, Pen, Pixel, Point, Scene, Target, TextStyle, numbered_target, rectangle, row,
};
use crate::text::{joined, number, signed};

numbered_target! {
    /// A cell of the word, counted from 0.
    CellNumber(usize)
}

/// The value of a bar's handle: a cell of the word, from 0, and its level.
#[derive(Clone, Copy)]
pub struct CellLevel {
    pub cell: usize,
    pub level: i64,
}

impl Target for CellLevel {
    fn packed(self) -> Point {
        [self.cell as i64, self.level, 0]
    }

    fn unpacked([cell, level, _]: Point) -> Self {
        Self { cell: cell as usize, level }
    }
}

/// One cell of a word.
pub struct Bar {
    /// The cell's place in the word, from 0.
    pub cell: usize,
    /// The level that it holds now, which is between two while it moves.
    pub level: f64,
    /// The level that it was given.
    pub written: i64,
    pub is_check: bool,
    /// The cell's column of the check matrix.
    pub weight: String,
    /// The error that the decoder finds here.
    pub blamed: Option<i64>,
}

impl Bar {
    fn nearest_level(&self) -> i64 {
        self.level.round() as i64
    }
}

/// How many bars fit, if their weights have up to so many letters.
pub fn room(size: Pixel, letters: usize) -> usize {
    let pitch = (7.6 * letters as f64).clamp((size.x / 20.0).clamp(21.0, 38.0), 38.0);
    (((size.x - 56.0) / pitch) as usize).max(1)
}

/// Some cells of one word, in order.
pub struct Word {
    pub bars: Vec<Bar>,
    pub levels: u32,
    pub weight_name: &'static str,
    /// The cell in focus. With none, the bars have no handles.
    pub picked: Option<usize>,
    /// How much of its charge each cell has been given, from 0 to 1.
    pub filled: f64,
    pub syndrome: String,
    /// How far the syndrome has lit up, from 0 to 1.
    pub syndrome_lit: f64,
}

impl Word {
    /// A pointer picks a [`CellNumber`], and drags a [`CellLevel`].
    pub fn draw(&self, size: Pixel) -> Scene {
        let mut scene = Scene::new(size);
        self.tabulate(&mut scene);
        let layout = Layout::new(size, self);
        layout.headings(&mut scene, self.weight_name);
        for (place, bar) in self.bars.iter().enumerate() {
            let x = layout.left + (place as f64 + 0.5) * layout.pitch;
            let column = rectangle(
                Pixel::new(x - layout.pitch * 0.48, layout.top - 10.0),
                Pixel::new(x + layout.pitch * 0.48, size.y - 1.0),
            );
            scene.region(&column, CellNumber(bar.cell));
            if Some(bar.cell) == self.picked {
                scene.fill(&column, ACCENT.with_opacity(0.12));
            }
            if place > 0 && self.bars[place - 1].cell + 1 < bar.cell {
                // Cells are left out here.
                let top = Pixel::new(x - layout.pitch / 2.0, layout.top);
                scene.dashed(top, top.with_y(size.y), Pen(MUTED, 1.0));
            }
            layout.charge(&mut scene, bar, x, self.filled);
            layout.labels(&mut scene, bar, x);
            if self.picked.is_some() {
                scene.handles.push(layout.handle(bar, x));
            }
        }
        if self.syndrome_lit > 0.0 {
            self.banner(&mut scene, &layout);
        }
        scene
    }

    /// The syndrome, over the bars and clear of the button in the figure's corner.
    fn banner(&self, scene: &mut Scene, layout: &Layout) {
        let room = scene.size.x - 46.0;
        let colour = PAPER.towards(AMBER, self.syndrome_lit);
        let style = TextStyle { colour, ..layout.style }.bold();
        let mut text = format!("syndrome {}", self.syndrome);
        if 2.0 * style.plate(&text).x > 1.25 * room {
            text.clone_from(&self.syndrome);
        }
        let scale = (room / (2.0 * style.plate(&text).x)).min(1.15);
        let style = TextStyle { size: style.size * scale, ..style };
        let middle = layout.left + layout.pitch * self.bars.len() as f64 / 2.0;
        let x = middle.min(room + 4.0 - style.plate(&text).x);
        scene.tag(Pixel::new(x, layout.style.size), &text, style);
    }

    fn tabulate(&self, scene: &mut Scene) {
        let levels = joined(self.bars.iter().map(|bar| number(bar.nearest_level())), ", ");
        let mut summary = format!("Their levels are {levels}.");
        if self.syndrome_lit > 0.0 {
            summary += &format!(" The syndrome is {}.", self.syndrome);
        }
        let headings = row!["Cell", "Holds", format!("Its {}", self.weight_name), "Written", "Now"];
        let mut rows = self.bars.iter().map(|bar| {
            let holds = if bar.is_check { "check" } else { "data" };
            row![bar.cell + 1, holds, bar.weight, bar.written, number(bar.nearest_level())]
        });
        scene.tabulate(summary, headings, &mut rows);
    }
}

/// Where the bars stand, in pixels.
struct Layout {
    style: TextStyle,
    levels: u32,
    left: f64,
    top: f64,
    bottom: f64,
    /// The distance from one bar to the next.
    pitch: f64,
    /// The distance from one level to the next.
    step: f64,
}

impl Layout {
    // How far below the bars each line of text stands, in multiples of its size.
    const LEVEL_LINE: f64 = 1.3;
    const CELL_LINE: f64 = 2.5;
    const WEIGHT_LINE: f64 = 3.7;

    fn new(size: Pixel, word: &Word) -> Self {
        let style = TextStyle::new((size.x / 26.0).min(size.y / 18.0).clamp(12.0, 18.0), INK);
        let bars = word.bars.len() as f64;
        let margin = style.width(word.weight_name.chars().count()) * 0.92 + 10.0;
        let pitch = ((size.x - margin - 6.0) / bars).min(150.0);
        let left = margin.max((size.x - pitch * bars) / 2.0);
        let top = style.size * 4.0;
        let bottom = (size.y - style.size * 4.4).max(top + 10.0);
        let step = (bottom - top) / f64::from(word.levels - 1);
        Self { style, levels: word.levels, left, top, bottom, pitch, step }
    }

    fn height(&self, level: f64) -> f64 {
        self.bottom - level * self.step
    }

    fn handle(&self, bar: &Bar, x: f64) -> Handle {
        Handle {
            at: Pixel::new(x, self.height(bar.level)),
            name: format!("Cell {}, level {}", bar.cell + 1, bar.nearest_level()),
            value: CellLevel { cell: bar.cell, level: bar.nearest_level() }.packed(),
            // With very many levels a true step would be too small to drag.
            steps: [Pixel::ZERO, Pixel::NEG_Y * self.step.max(3.0), Pixel::ZERO],
        }
    }

    fn below(&self, line: f64) -> f64 {
        self.bottom + line * self.style.size
    }

    /// The names of the lines of text, and the lowest and highest level.
    fn headings(&self, scene: &mut Scene, weight_name: &str) {
        let style = TextStyle { colour: MUTED, ..self.style }.aligned(Align::Right);
        let at = |y: f64| Pixel::new(self.left - 2.0, y);
        scene.text(at(self.below(Self::LEVEL_LINE)), "level", style);
        scene.text(at(self.below(Self::CELL_LINE)), "cell", style);
        scene.text(at(self.below(Self::WEIGHT_LINE)), weight_name, style);
        scene.text(at(self.bottom), "0", style);
        let highest = (self.levels - 1).to_string();
        scene.text(at(self.top), &highest, style.within(highest.len(), self.left - 4.0));
    }

    /// The bar itself, centred on `x`, with any charge that it has gained or lost.
    fn charge(&self, scene: &mut Scene, bar: &Bar, x: f64, filled: f64) {
        let level = bar.level * filled;
        let written = bar.written as f64;
        let west = x - self.pitch * 0.33;
        let east = x + self.pitch * 0.33;
        let up_to = |y: f64| rectangle(Pixel::new(west, y), Pixel::new(east, self.bottom));
        let across = |level: f64| [west, east].map(|x| Pixel::new(x, self.height(level)));
        scene.fill(&up_to(self.top), PAPER);
        scene.fill(&up_to(self.height(level)), palette::piece(bar.is_check.into()));
        if bar.level != written {
            let opacity = if bar.level > written { 1.0 } else { 0.3 };
            let [start, end] = across(written);
            let change = rectangle(start.with_y(self.height(bar.level)), end);
            scene.fill(&change, FAULT.with_opacity(opacity));
            scene.dashed(start - Pixel::X * 4.0, end + Pixel::X * 4.0, Pen(INK, 2.0));
        }
        if self.step >= 4.0 {
            for level in (1..self.levels - 1).map(f64::from) {
                scene.line(&across(level), Pen(INK.with_opacity(0.13), 1.0));
            }
        }
        scene.outline(&up_to(self.top), Pen(INK, 1.5));
        scene.line(&across(level), Pen(INK, 3.0));
    }

    /// The numbers below a bar, and the remarks above it.
    fn labels(&self, scene: &mut Scene, bar: &Bar, x: f64) {
        let style = self.style;
        let at = |y: f64| Pixel::new(x, y);
        let mut write = |line: f64, text: &str, style: TextStyle| {
            let style = style.within(text.chars().count(), self.pitch * 0.92);
            scene.text(at(self.below(line)), text, style);
        };
        let colour = if bar.nearest_level() == bar.written { INK } else { FAULT };
        write(Self::LEVEL_LINE, &number(bar.nearest_level()), TextStyle { colour, ..style }.bold());
        write(Self::CELL_LINE, &(bar.cell + 1).to_string(), style);
        let blaming = TextStyle { colour: ACCENT, ..style }.bold();
        write(Self::WEIGHT_LINE, &bar.weight, if bar.blamed.is_some() { blaming } else { style });
        let remark = at(self.top - style.size * 1.25);
        if let Some(error) = bar.blamed {
            let text = signed(error);
            scene.tag(remark, &text, blaming.within(text.chars().count(), self.pitch * 0.8));
        } else if bar.is_check {
            let quiet = TextStyle { colour: MUTED, ..style }.within(5, self.pitch * 1.1);
            // In small type the whole word could not be read.
            let is_legible = quiet.size >= 9.0;
            let quiet = if is_legible { quiet } else { TextStyle { colour: MUTED, ..style } };
            scene.text(remark, if is_legible { "check" } else { "c" }, quiet);
        }
    }
}
