//! Every syndrome as a cell of a square: its first checks give the column, and the rest the row.

use std::rc::Rc;

use glam::DVec3;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::Facts;
use crate::codes::double::DoubleCode;
use crate::codes::lattice_code::{Locator, describe_error};
use crate::error::Result;
use crate::explore::Task;
use crate::explore::keys::wrong;
use crate::figure::grid::Grid;
use crate::figure::palette::{ACCENT, AMBER, FAULT, INK, PAPER, RULE, piece};
use crate::figure::{Cell, Fit, Pen, Pixel, Scene, View, Viewport};
use crate::lattice::{Entry, Shape};
use crate::limits;
use crate::progress::Progress;
use crate::text::{grouped, joined};

/// What a syndrome means is 0 for nothing, one more than the cells that its error changes, or this.
const SHARED: u8 = 4;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Map(Rc<DoubleCode>);

impl Task for Map {
    const NAME: &'static str = "syndrome-map";
    type Output = ByteBuf;

    fn is_quick(&self) -> bool {
        self.0.length() <= 64
    }

    fn run(&self, _: Progress) -> Result<ByteBuf> {
        let (check, shape) = (&self.0.check, Shape::double(self.0.length())?);
        let mut meanings = vec![0; check.group().order() as usize];
        for error in (0..shape.size()).map(|cell| shape.entries(cell)) {
            let meaning = &mut meanings[check.syndrome_of_entries(error.iter().copied()) as usize];
            *meaning = if *meaning == 0 { error.len() as u8 + 1 } else { SHARED };
        }
        Ok(meanings.into())
    }
}

impl Map {
    /// `None` if there are too many syndromes to draw.
    pub fn of(facts: &Facts) -> Option<Self> {
        (facts.distinct.is_some() && facts.code.check.group().order() <= limits::MAPPED_SYNDROMES)
            .then(|| Self(facts.code.clone()))
    }

    fn extent(&self) -> [i64; 2] {
        [self.0.checks().div_ceil(2), self.0.checks() / 2].map(|checks| i64::from(self.0.q()).pow(checks))
    }

    pub fn syndrome_at(&self, [x, y, _]: Cell) -> Option<u64> {
        let [columns, rows] = self.extent();
        ((0..columns).contains(&x) && (0..rows).contains(&y)).then_some((x * rows + y) as u64)
    }

    pub fn legend(&self) -> String {
        let all = grouped(self.0.check.group().order());
        format!(
            "All {all} syndromes. Orange ones mean one error, blue ones two, red ones are shared, and blank ones are unused. Click one to see its errors."
        )
    }

    pub fn picture(&self, meanings: &[u8], current: u64, view: &View, size: Pixel) -> Scene {
        let ([_, rows], extent) = (self.extent(), Pixel::from(self.extent().map(|length| length as f64)));
        let fit = Fit {
            center: ((extent - 1.0) / 2.0).extend(0.0),
            span: 1.05 * (extent / size).max_element() * size.min_element(),
        };
        let viewport = Viewport::plane(size, view, fit, 4.5e6);
        let (grid, mut scene) = (Grid::new(viewport), Scene::seen_through(viewport));
        let meaning = |cell: Cell| self.syndrome_at(cell).map(|syndrome| meanings[syndrome as usize]);
        let colours = [PAPER, INK, AMBER, piece(0).towards(ACCENT, 0.4), FAULT];
        grid.fill(
            &mut scene,
            grid.cells().map(|cell| meaning(cell).map_or(RULE, |meaning| colours[usize::from(meaning)])),
        );
        let names = ["unused", "no error", "one error", "two errors", "shared"];
        grid.tabulate(&mut scene, "what each syndrome means", &|cell| {
            meaning(cell).map_or("", |meaning| names[usize::from(meaning)]).into()
        });
        if viewport.scale() >= 2.0 {
            let reach = viewport.scale().max(9.0) * 0.3;
            for (at, meaning) in grid.cells().filter_map(|cell| Some((grid.centre(cell), meaning(cell)?))) {
                match meaning {
                    2 => scene.disc(at, reach, if grid.is_detailed() { PAPER } else { AMBER }),
                    SHARED => {
                        scene.saltire(at, reach, Pen(if grid.is_detailed() { PAPER } else { FAULT }, 1.5))
                    }
                    _ => {}
                }
            }
        }
        let at =
            viewport.project(DVec3::new((current as i64 / rows) as f64, (current as i64 % rows) as f64, 0.0));
        [Pen(PAPER, 7.0), Pen(INK, 3.0)]
            .into_iter()
            .for_each(|pen| scene.circle(at, viewport.scale() * 0.7 + 7.0, pen));
        view.cell.into_iter().for_each(|cell| grid.frame(&mut scene, cell, Pen(ACCENT, 3.0)));
        scene
    }
}

impl Facts {
    /// The errors with this syndrome.
    pub fn errors_with(&self, syndrome: u64) -> Vec<Vec<Entry>> {
        let mut errors = Vec::new();
        self.code
            .locator()
            .locate(syndrome, &mut |error| errors.extend((errors.len() < 3).then(|| error.to_vec())));
        errors
    }

    pub fn describe(&self, syndrome: u64) -> String {
        let meanings = joined(
            self.errors_with(syndrome).into_iter().map(|error| describe_error(error.into_iter())),
            ", or ",
        );
        format!(
            "The syndrome {} means {}.",
            self.code.check.group().name_of(syndrome),
            if meanings.is_empty() { "more than the code corrects" } else { &meanings }
        )
    }

    /// The errors whose columns are added up.
    pub fn chosen(&self, page: &super::Page) -> Result<Vec<Entry>> {
        let (errors, length) = (page.errors.clone().unwrap_or_else(|| self.example()), self.code.length());
        if errors.iter().any(|&(cell, _)| cell >= length) {
            return Err(wrong("errors", &format!("names a cell past the code’s {length}")));
        }
        Ok(errors)
    }

    /// Half of a collision if there is one, or else an error in each half of the word.
    fn example(&self) -> Vec<Entry> {
        let length = self.code.length();
        match &self.collision {
            Some(collision) => {
                collision.second.iter().copied().enumerate().filter(|&(_, value)| value != 0).collect()
            }
            None => [(length / 8, 1), (length * 2 / 3, -1)].into_iter().take(length).collect(),
        }
    }
}
