//! A cluster grows cell by cell, with a new label in each, until one more cell repeats a label.

use glam::DVec3;

use super::facts::Facts;
use super::page::Page;
use super::painting::Painting;
use crate::figure::key::Key;
use crate::figure::palette::{self, FAULT, GOOD, INK};
use crate::figure::voxels::{self, Cube, Piece};
use crate::figure::{
    Class, Pen, Pixel, Point, Scene, Space, Target, Viewpoint, position, rectangle,
};
use crate::text::{counted, grouped};
use crate::view::parts::motion::{Beat, Moment, Motion};

const GROW: usize = 0;
const REPEAT: usize = 1;

pub struct Growth<'a> {
    page: &'a Page,
    facts: &'a Facts,
    /// A staircase whose two ends have the same label.
    cells: Vec<Point>,
}

impl<'a> Growth<'a> {
    pub fn new(page: &'a Page, facts: &'a Facts, painting: &Painting) -> Self {
        Self { page, facts, cells: painting.staircase_to_repeat(facts) }
    }

    fn label(&self, cell: Point) -> u64 {
        self.page.label(self.facts, cell)
    }

    pub fn motion(&self) -> Motion {
        let strength = self.facts.strength;
        let size = self.cells.len() - 1;
        let grow = format!(
            "No label repeats in this cluster of {}, or in any of up to {strength}.",
            counted(size, "cell")
        );
        let repeat = format!(
            "One more cell repeats label {}: equal labels here are {} apart.",
            self.label(self.cells[0]),
            counted(size, "step")
        );
        Motion { beats: vec![Beat::new("grow", grow), Beat::new("repeat", repeat)] }
    }

    pub fn frame(&self, size: Pixel, moment: Moment) -> Scene {
        let grown =
            1.0 + (self.cells.len() - 2) as f64 * moment.linear(GROW) + moment.eased(REPEAT);
        let whole = grown as usize;
        let mut key = Key::new(size);
        let mut scene = if self.page.drawn() == 2 {
            self.plane(size, grown, key.room())
        } else {
            self.solid(size, grown, key.room())
        };
        let is_repeating = whole == self.cells.len();
        let labels = whole - usize::from(is_repeating);
        key.back(&mut scene, 5.2);
        key.count(&mut scene, &grouped(whole), "in the cluster", INK);
        let colour = if is_repeating { FAULT } else { GOOD };
        key.count(
            &mut scene,
            &grouped(labels),
            if labels == 1 { "label" } else { "different labels" },
            colour,
        );
        scene
    }

    /// `grown` counts the cells, and the share of the next one that is there.
    fn plane(&self, size: Pixel, grown: f64, room: Pixel) -> Scene {
        let whole = grown as usize;
        // Close up, and clear of the key, unless the link has a camera.
        let ends = [self.cells[0], self.cells[self.cells.len() - 1]].map(position);
        let extent = (ends[1] - ends[0]).abs().truncate() + 3.0;
        let scale =
            ((size - room.with_y(0.0)).max(Pixel::ONE) / extent).min_element().min(size.y / 6.0);
        let mut page = self.page.clone();
        let viewpoint = &mut page.shared.viewpoint;
        viewpoint.span.get_or_insert(size.min_element() / scale);
        viewpoint.center.get_or_insert(ends[0].midpoint(ends[1]) - DVec3::X * room.x / 2.0 / scale);
        let painting = Painting::of(self.page, self.facts, self.cells[..whole].to_vec());
        // Rings show every cell with the first one's label, and the cluster grows towards one.
        let mut scene = painting.picture(&page, self.facts, size);
        scene.light(Some(Class(self.label(self.cells[0])).packed()));
        if let (Some(viewport), Some(&next)) = (scene.viewport, self.cells.get(whole))
            && grown.fract() > 0.0
        {
            let centre = viewport.project(position(next));
            let reach = viewport.scale() * grown.fract().sqrt() / 2.0;
            scene.outline(&rectangle(centre - reach, centre + reach), Pen(INK, 3.0));
        }
        scene
    }

    fn solid(&self, size: Pixel, grown: f64, room: Pixel) -> Scene {
        let whole = grown as usize;
        let viewpoint = Viewpoint { slice: None, apart: 0.0, ..self.page.shared.viewpoint };
        let outline: Vec<DVec3> = self.cells.iter().map(|&cell| position(cell)).collect();
        let space = Space::layered(size, &viewpoint, &outline).beside(room);
        let mut scene = Scene::seen_through(space.viewport);
        let repeated = (whole == self.cells.len()).then(|| self.label(self.cells[0]));
        let cube = |&cell: &Point| -> Cube {
            let label = self.label(cell);
            let marked = repeated == Some(label);
            let colour = if marked { FAULT } else { palette::label(label, self.facts.degree()) };
            Cube { marked, ..Cube::plain(cell, colour) }
        };
        let piece = |cells: &[Point], side: f64| Piece {
            cubes: cells.iter().map(cube).collect(),
            shift: DVec3::ZERO,
            side,
        };
        let pieces = [
            piece(&self.cells[..whole], 1.0),
            piece(&self.cells[whole..grown.ceil() as usize], grown.fract()),
        ];
        voxels::draw_pieces(&mut scene, &space, &pieces, |cell| self.label(cell).to_string());
        voxels::tabulate(&mut scene, "Label", &|cell| self.label(cell).to_string());
        scene
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use crate::testing::frame;

    #[test]
    fn a_cluster_has_different_labels_until_it_is_one_cell_past_the_strength() {
        for t in [1, 2, 5, 8] {
            let link = format!("interleaver?dim=3&t={t}");
            for (time, cells, labels) in [(0.0, 1, 1), (0.5, t, t), (1.0, t + 1, t)] {
                let table = frame(&link, "array", time).0.caption.table;
                let different: BTreeSet<&String> = table[1..].iter().map(|row| &row[3]).collect();
                assert_eq!([table.len() - 1, different.len()], [cells, labels], "{link} {time}");
            }
        }
    }

    #[test]
    fn a_cluster_grows_on_the_plane() {
        for (time, cells) in [(0.0, 1), (0.5, 5), (1.0, 6)] {
            let table = frame("interleaver?t=5", "array", time).0.caption.table;
            let painted = table.iter().flatten().filter(|entry| entry.ends_with("painted"));
            assert_eq!(painted.count(), cells);
        }
        assert!(frame("interleaver?t=5", "array", 1.0).1.ends_with("are 5 steps apart."));
    }
}
