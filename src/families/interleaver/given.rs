//! An array that the user gives label by label, and its strength.

use std::collections::{BTreeMap, BTreeSet};

use super::{key, limits};
use crate::codes::interleaver::{Point, bounds, cluster};
use crate::error::Result;
use crate::figure::grid::Grid;
use crate::figure::{Fit, Pen, Pixel, Scene, Viewpoint, Viewport, palette};
use crate::lattice::IntMatrix;
use crate::text::{counted, grouped, joined};
use crate::view::link::value::{invalid_key, past_limit};
use crate::view::{Keys, Report, Tone, Verdict};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GivenArray {
    /// The rows of every page, one page after another.
    pub rows: IntMatrix,
    pub pages: usize,
    /// A smallest cluster that repeats a label. A cell is its row in the page, its column and its
    /// page, from 0.
    pub witness: Vec<Point>,
}

impl GivenArray {
    pub(super) fn read(keys: Keys) -> Result<Option<Self>> {
        keys.only_if(key::PAGES, keys.has(key::ARRAY), "“array”")?;
        let Some(rows) = keys.get(key::ARRAY)? else {
            return Ok(None);
        };
        if rows.len() * rows[0].len() > limits::GIVEN_CELLS {
            return Err(past_limit(
                key::ARRAY,
                &format!("is past the limit of {} cells", grouped(limits::GIVEN_CELLS)),
            ));
        }
        let pages = keys.value(key::PAGES)? as usize;
        if !rows.len().is_multiple_of(pages) {
            return Err(invalid_key(
                key::PAGES,
                &format!(
                    "is {pages}, which does not divide the array’s {}",
                    counted(rows.len(), "row")
                ),
            ));
        }
        Ok(Some(Self::new(rows, pages)))
    }

    pub fn new(rows: IntMatrix, pages: usize) -> Self {
        let mut array = Self { rows, pages, witness: Vec::new() };
        let labelled = array.rows.iter().enumerate().flat_map(|(row, labels)| {
            labels.iter().enumerate().map(move |(column, &label)| (row, column, label))
        });
        let cells: Vec<(Point, u64)> =
            labelled.map(|(row, column, label)| (array.cell(row, column), label as u64)).collect();
        array.witness = cluster::smallest_violation(&cells).unwrap_or_default();
        array
    }

    /// `row` counts through all the pages.
    pub fn cell(&self, row: usize, column: usize) -> Point {
        let height = self.rows.len() / self.pages;
        [row % height, column, row / height].map(|x| x as i64)
    }

    /// Its rows, cut or filled out with zeros to so many rows, columns and pages.
    pub fn resized(&self, [height, width, pages]: [usize; 3]) -> IntMatrix {
        let old: Vec<&[Vec<i64>]> = self.rows.chunks(self.rows.len() / self.pages).collect();
        let label = |row: usize, column: usize| {
            old.get(row / height)?.get(row % height)?.get(column).copied()
        };
        (0..height * pages)
            .map(|row| (0..width).map(|column| label(row, column).unwrap_or(0)).collect())
            .collect()
    }

    pub fn degree(&self) -> u64 {
        self.rows.iter().flatten().collect::<BTreeSet<_>>().len() as u64
    }

    /// The strength, which with no repeated label is the size of the whole array.
    pub fn strength(&self) -> u64 {
        self.witness.len().checked_sub(1).unwrap_or(self.rows.len() * self.rows[0].len()) as u64
    }

    fn dimension(&self) -> usize {
        if self.pages > 1 { 3 } else { 2 }
    }

    /// The fewest labels with which an array without edges has this strength.
    pub fn sphere_bound(&self) -> u64 {
        bounds::sphere(self.strength() as u32, self.dimension())
    }

    /// `wanted` is the strength that the user is aiming for.
    pub fn verdict(&self, wanted: u32) -> Verdict {
        let strength = self.strength();
        let labels = counted(self.degree(), "label");
        if self.witness.is_empty() {
            Tone::Good.says(format!("No label repeats, which takes {labels}."))
        } else if strength >= wanted.into() {
            Tone::Good.says(format!("Strength {strength} with {labels}."))
        } else {
            Tone::Bad.says(format!("Strength {strength} with {labels}, short of {wanted}."))
        }
    }

    /// The witness, in words.
    pub fn repeat(&self) -> Option<String> {
        let first = *self.witness.first()?;
        let last = *self.witness.last()?;
        let [row, column, page] = first.map(|index| index as usize);
        let label = self.rows[page * self.rows.len() / self.pages + row][column];
        let place = |[row, column, page]: Point| -> String {
            let page = if self.pages > 1 { format!("page {}, ", page + 1) } else { String::new() };
            format!("{page}row {}, column {}", row + 1, column + 1)
        };
        let size = self.witness.len();
        Some(format!(
            "A cluster of {size} repeats label {label}, from {} to {}.",
            place(first),
            place(last)
        ))
    }

    /// Draws the pages one above another, with the witness outlined.
    pub fn picture(&self, size: Pixel) -> Scene {
        let height = self.rows.len() / self.pages;
        let width = self.rows[0].len();
        let place = |[row, column, page]: Point| -> Point {
            [column, -(row + page * (height as i64 + 1)), 0]
        };
        let cells =
            (0..self.rows.len()).flat_map(|row| (0..width).map(move |column| (row, column)));
        let labels: BTreeMap<Point, u64> = cells
            .map(|(row, column)| {
                (place(self.cell(row, column)), self.rows[row][column].unsigned_abs())
            })
            .collect();
        let extent = Pixel::new(width as f64, (self.rows.len() + self.pages - 1) as f64);
        let count = labels.values().max().map_or(0, |most| most + 1);
        let viewport = Viewport::plane(size, &Viewpoint::default(), Fit::array(extent, size), 1e7);
        let grid = Grid::new(viewport);
        let mut scene = Scene::seen_through(viewport);
        grid.fill(
            &mut scene,
            grid.points().map(|cell| {
                labels.get(&cell).map_or(palette::PAPER, |&label| palette::label(label, count))
            }),
        );
        grid.outline(
            &mut scene,
            &grid.mask(&self.witness.iter().copied().map(place).collect::<Vec<Point>>()),
            Pen(palette::FAULT, 4.0),
        );
        grid.tabulate(&mut scene, "the label of each cell", &|cell| {
            labels.get(&cell).map_or(String::new(), u64::to_string)
        });
        if let Some(style) = grid.label_style(count.to_string().len()) {
            for (&cell, label) in &labels {
                scene.text(grid.centre(cell), label.to_string(), style);
            }
        }
        scene
    }

    pub fn report(&self) -> Report {
        let witness: IntMatrix =
            self.witness.iter().map(|cell| cell[..self.dimension()].to_vec()).collect();
        let sentences = [self.verdict(1).sentence].into_iter().chain(self.repeat());
        Report::new(joined(sentences, " "))
            .with("degree", self.degree())
            .with("strength", self.strength())
            .with("sphere_bound", self.sphere_bound())
            .with("witness", Some(witness).filter(|cells| !cells.is_empty()))
    }
}
