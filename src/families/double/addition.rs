//! The motion of Explore: the errors' columns leave the check matrix, and add up to the syndrome.

use std::rc::Rc;

use super::facts::Facts;
use crate::figure::palette::{ACCENT, AMBER, Colour, INK, MUTED, PAPER, piece};
use crate::figure::{Pen, Pixel, Scene, TextStyle, rectangle, row};
use crate::lattice::Entry;
use crate::text::{grouped, joined, point, signed};
use crate::view::parts::motion::{Beat, Moment, Motion};

const PICK: usize = 0;
const LIFT: usize = 1;
const ADD: usize = 2;
/// The beat in which the syndrome is found on the map.
pub const FIND: usize = 3;

pub struct Addition {
    pub facts: Rc<Facts>,
    /// The errors that are added up: at most two.
    pub errors: Vec<Entry>,
    pub syndrome: u64,
}

/// Where a column of numbers stands, and how large it is.
#[derive(Clone, Copy)]
struct Slot {
    centre: Pixel,
    /// The room of one number.
    entry: Pixel,
}

impl Slot {
    fn towards(self, other: Self, share: f64) -> Self {
        Self {
            centre: self.centre.lerp(other.centre, share),
            entry: self.entry.lerp(other.entry, share),
        }
    }

    fn style(self, colour: Colour, letters: usize) -> TextStyle {
        TextStyle::new(0.74 * self.entry.y, colour).within(letters, 0.92 * self.entry.x)
    }

    /// The place of a row out of `rows`. Row −1 is the heading.
    fn row(self, row: f64, rows: usize) -> Pixel {
        self.centre + Pixel::Y * (row - (rows - 1) as f64 / 2.0) * self.entry.y
    }

    fn plate(self, scene: &mut Scene, rows: usize, colour: Colour, pen: Pen) {
        let reach = self.entry * Pixel::new(0.5, rows as f64 / 2.0);
        scene.polygon(&rectangle(self.centre - reach, self.centre + reach), colour, pen);
    }

    fn write(self, scene: &mut Scene, entries: &[u64], style: TextStyle) {
        for (row, entry) in entries.iter().enumerate() {
            scene.text(self.row(row as f64, entries.len()), entry.to_string(), style);
        }
    }
}

impl Addition {
    fn entries(&self, element: u64) -> Vec<u64> {
        self.facts.code.check.group().coordinates(element)
    }

    fn column(&self, cell: usize) -> Vec<u64> {
        self.entries(self.facts.code.check.column(cell))
    }

    pub fn motion(&self, has_map: bool) -> Motion {
        let error = |&(cell, change): &Entry| format!("{} in cell {}", signed(change), cell + 1);
        let pick = if self.errors.is_empty() {
            "There is no error, so no column is picked.".into()
        } else {
            format!("Each error picks its column: {}.", joined(self.errors.iter().map(error), ", "))
        };
        let add = format!(
            "Row by row, modulo {}, they make the syndrome {}.",
            self.facts.code.q(),
            point(&self.entries(self.syndrome))
        );
        let mut beats = vec![
            Beat::new("Pick", pick),
            Beat::new("Lift", "An error of +1 adds its column, and an error of −1 takes it away."),
            Beat::new("Add", add),
        ];
        if has_map {
            beats.push(Beat::new(
                "Find",
                format!("On the map it means {}.", self.facts.meaning(self.syndrome)),
            ));
        }
        Motion { beats }
    }

    /// The finished sum.
    pub fn picture(&self, size: Pixel) -> Scene {
        self.frame(size, Moment { beat: ADD, share: 1.0 })
    }

    pub fn frame(&self, size: Pixel, moment: Moment) -> Scene {
        let mut scene = Scene::new(size);
        let rows = self.facts.code.checks() as usize;
        let digits = (self.facts.code.q() - 1).to_string().len();
        let picked = moment.eased(PICK);
        let lifted = moment.eased(LIFT);
        let added = moment.eased(ADD);
        let origins = self.matrix(&mut scene, moment);

        let height = (size.y / (rows as f64 + 3.0)).min(size.x / 7.0).min(48.0);
        let entry = Pixel::new((0.7 + 0.5 * digits as f64) * height, height)
            .min(size / Pixel::new(5.5, 1.0));
        let terms = self.errors.len();
        let pitch = (0.31 * size.x).min(4.0 * entry.x);
        let slot = |place: usize| Slot {
            centre: size / 2.0 + Pixel::X * (place as f64 - terms as f64 / 2.0 + 0.06) * pitch,
            entry,
        };
        let total = slot(terms);
        // The signs and names wait until the matrix has faded.
        let named = (2.0 * lifted - 1.0).max(0.0);
        let sign = TextStyle::new(0.8 * height, INK.with_opacity(named)).bold();
        let label = |colour: Colour, letters: usize| {
            TextStyle::new(0.6 * height.max(20.0), colour).bold().within(letters, 0.94 * pitch)
        };
        let before = |slot: Slot| slot.centre - Pixel::X * pitch / 2.0;
        if named > 0.0 {
            total.plate(&mut scene, rows, PAPER.with_opacity(named), Pen(sign.colour, 1.0));
            scene.text(before(total), "=", sign);
            let colour = AMBER.with_opacity(named);
            scene.text(total.row(-1.1, rows), "syndrome", label(colour, 8));
            let modulus = format!("mod {}", self.facts.code.q());
            scene.text(
                total.row(rows as f64 + 0.1, rows),
                &modulus,
                label(sign.colour, modulus.len()),
            );
        }
        for (place, (&(cell, change), origin)) in self.errors.iter().zip(origins).enumerate() {
            let column = self.column(cell);
            let draw = |scene: &mut Scene, slot: Slot, opacity: f64| {
                let colour = piece(2 * place as u64).with_opacity(opacity * picked);
                slot.plate(scene, rows, colour, Pen(INK.with_opacity(opacity * picked), 2.0));
                slot.write(scene, &column, slot.style(INK.with_opacity(opacity), digits).bold());
            };
            let now = origin.towards(slot(place), lifted);
            draw(&mut scene, now, 1.0 - 0.6 * (std::f64::consts::PI * added).sin());
            let name = format!("cell {}", cell + 1);
            if named > 0.0 {
                scene.text(before(slot(place)), if change < 0 { "−" } else { "+" }, sign);
                scene.text(now.row(-1.1, rows), &name, label(sign.colour, name.len()));
            }
            if lifted < 0.5 {
                let colour = ACCENT.with_opacity(picked * (1.0 - 2.0 * lifted));
                scene.text(now.row(rows as f64 + 0.1, rows), signed(change), label(colour, 2));
            }
            if 0.0 < added && added < 1.0 {
                draw(&mut scene, now.towards(total, added), 1.0);
            }
        }
        // The sum shows through as the sliding columns arrive.
        let arrived = ((added - 0.85) / 0.15).max(0.0);
        if arrived > 0.0 {
            total.plate(&mut scene, rows, piece(1).with_opacity(arrived), Pen(INK, 3.0));
            let style = total.style(INK.with_opacity(arrived), digits).bold();
            total.write(&mut scene, &self.entries(self.syndrome), style);
        }
        self.tabulate(&mut scene, arrived > 0.0);
        scene
    }

    /// Draws as much of the check matrix as fits, and gives the slots of the errors' columns.
    fn matrix(&self, scene: &mut Scene, moment: Moment) -> Vec<Slot> {
        let size = scene.size;
        let code = &self.facts.code;
        let rows = code.checks() as usize;
        let digits = (code.q() - 1).to_string().len();
        let widest = digits.max(code.length().to_string().len());
        let room = (((size.x - 12.0) / (8.0 * widest as f64 + 6.0)) as usize)
            .clamp(2, code.length().max(2));
        let mut cells: Vec<usize> = self.errors.iter().map(|&(cell, _)| cell).collect();
        // The nearest cells on each side of the errors fill the room.
        let centres = if cells.is_empty() { vec![0] } else { cells.clone() };
        for distance in 0..room {
            for &centre in &centres {
                for cell in [centre.saturating_sub(distance), centre + distance] {
                    if cell < code.length() && cells.len() < room && !cells.contains(&cell) {
                        cells.push(cell);
                    }
                }
            }
        }
        cells.sort_unstable();
        cells.dedup();

        let width = ((size.x - 12.0) / cells.len() as f64).min(44.0);
        let entry = Pixel::new(width, (size.y / (rows as f64 + 4.5)).min(1.3 * width));
        let slot = |place: usize| Slot {
            centre: size / 2.0
                + Pixel::new(place as f64 - (cells.len() - 1) as f64 / 2.0, 0.5) * entry,
            entry,
        };
        let opacity = 1.0 - (2.5 * moment.eased(LIFT)).min(1.0);
        if opacity > 0.0 {
            let title = if cells.len() < code.length() {
                format!("{} of the {} columns", cells.len(), grouped(code.length()))
            } else {
                "The check matrix".into()
            };
            let style =
                TextStyle::new((size.y / 16.0).clamp(12.0, 20.0), INK.with_opacity(opacity));
            let at = slot(0).row(-2.2, rows).with_x(size.x / 2.0);
            scene.text(at, &title, style.bold().within(title.len(), size.x));
            let quiet = MUTED.with_opacity(opacity);
            for (place, &cell) in cells.iter().enumerate() {
                let slot = slot(place);
                let heading = slot.style(ACCENT.with_opacity(opacity), widest.max(2) + 1);
                scene.text(
                    slot.row(-1.0, rows),
                    (cell + 1).to_string(),
                    TextStyle { size: heading.size * 1.15, ..heading },
                );
                if !centres.contains(&cell) || self.errors.is_empty() {
                    slot.write(scene, &self.column(cell), slot.style(quiet, digits));
                }
                if place > 0 && cells[place - 1] + 1 < cell {
                    let edge = |row: f64| slot.row(row, rows) - Pixel::X * width / 2.0;
                    scene.dashed(edge(-1.5), edge(rows as f64 - 0.5), Pen(quiet, 1.0));
                }
            }
        }
        self.errors
            .iter()
            .map(|(cell, _)| slot(cells.partition_point(|other| other < cell)))
            .collect()
    }

    fn tabulate(&self, scene: &mut Scene, has_total: bool) {
        let term = |&(cell, change): &Entry| {
            row![format!("{} in cell {}", signed(change), cell + 1), point(&self.column(cell))]
        };
        let total = has_total.then(|| row!["Syndrome", point(&self.entries(self.syndrome))]);
        scene.tabulate(
            format!("The columns of the errors, added modulo {}.", self.facts.code.q()),
            row!["Term", "Column"],
            &mut self.errors.iter().map(term).chain(total),
        );
    }
}
