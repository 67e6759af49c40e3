//! A trial in motion. The damaged cells fly from the page into the rows of their codewords, once
//! for each layout, and those that this scheme repairs fly back.
//!
//! Cells set off in reading order, so each row fills from the left and is drawn as one bar.

use super::block::{Cutaway, cube_of};
use super::marks::Marks;
use super::picture::project;
use super::result::{ArrayResult, Dealing, Showing};
use crate::figure::palette::{ACCENT, Colour, FAULT, GOOD, INK, MUTED, PAPER, RULE};
use crate::figure::{
    Align, Pen, Pixel, Scene, TextStyle, Viewpoint, Viewport, position, rectangle, row,
};
use crate::text::{counted, grouped};
use crate::view::parts::motion::{Beat, Moment, Motion};

/// The first beat and the last. Between them is one for each layout.
const DAMAGE: usize = 0;
const REPAIR: usize = 4;

fn beat_of(dealing: Dealing) -> usize {
    DAMAGE + 1 + dealing as usize
}

/// `None` while there is no damage.
pub fn motion(result: &ArrayResult) -> Option<Motion> {
    let damaged = result.damaged.len();
    let corrects = result.guarantee.clusters;
    let cells = counted(damaged, "cell");
    let followed: usize = result.interleaved.hits.iter().map(Vec::len).sum();
    let damage = if followed < damaged {
        format!("Damage spoils {cells}. Only the worst codewords will be shown, as rows.")
    } else {
        format!("Damage spoils {cells}. Each will fly to the row of its codeword.")
    };
    let dealt = Dealing::ALL.map(|dealing| {
        let reading = result.reading(dealing);
        let worst = counted(reading.worst(), "error");
        let outcome = match reading.overflowing(corrects) {
            0 => format!("no codeword has more than {worst}"),
            1 => format!("1 codeword overflows, with {worst}"),
            count => format!("{} codewords overflow, with up to {worst}", grouped(count)),
        };
        let caption = format!("{}: {outcome}. Each corrects {corrects}.", dealing.title());
        Beat::new(dealing.name(), caption)
    });
    let lost = result.damaged.iter().filter(|&&place| result.has(place, Marks::LOST)).count();
    let repair = match lost {
        0 => "This scheme repairs every damaged cell, and the data is whole again.".into(),
        _ => format!(
            "This scheme repairs {} of {cells}, and loses the rest.",
            grouped(damaged - lost)
        ),
    };
    let mut beats = vec![Beat::new("damage", damage)];
    beats.extend(dealt);
    beats.push(Beat::new("repair", repair));
    (damaged > 0).then_some(Motion { beats })
}

/// A rectangle that a cell fills, on the page or in a row.
#[derive(Clone, Copy)]
struct Slot {
    middle: Pixel,
    size: Pixel,
}

/// Where one layout's codewords are drawn: a row for each, and a column for each error.
struct Rack {
    corner: Pixel,
    size: Pixel,
    /// The step from one slot to the next, across and down.
    pitch: Pixel,
    /// Errors beyond this many share the last column.
    columns: usize,
}

impl Rack {
    fn slot(&self, row: usize, error: usize) -> Slot {
        let steps = Pixel::new(error.min(self.columns - 1) as f64, row as f64);
        Slot { middle: self.corner + (steps + 0.5) * self.pitch, size: self.pitch }
    }

    fn bar(&self, row: usize, errors: usize) -> [Pixel; 4] {
        let start = self.corner + Pixel::Y * self.pitch.y * row as f64;
        let gap = if self.pitch.y >= 4.0 { 1.0 } else { 0.0 };
        let length = self.pitch.x * errors.min(self.columns) as f64;
        rectangle(start, start + Pixel::new(length, (self.pitch.y - gap).max(1.2)))
    }
}

/// What a frame shows of one layout.
#[derive(Default)]
struct Count {
    flying: usize,
    landed: usize,
    overflowing: usize,
}

struct Flight<'a> {
    result: &'a ArrayResult,
    moment: Moment,
    /// The viewport of the page or the block, which has the top left of the figure.
    viewport: Viewport,
    style: TextStyle,
}

/// `as_block` draws a stack as a block, and not as pages side by side.
pub fn frame(
    result: &ArrayResult,
    viewpoint: &Viewpoint,
    as_block: bool,
    size: Pixel,
    moment: Moment,
) -> Scene {
    let is_wide = size.x >= size.y * 1.1;
    let page_size = if is_wide {
        size.with_x((size.x * 0.38).min(size.y * 1.15))
    } else {
        size.with_y(size.y * 0.45)
    };
    let showing = Showing {
        spoiled_before: first_unfinished(result, moment, DAMAGE),
        repaired_before: first_unfinished(result, moment, REPAIR),
    };
    let (mut scene, viewport) = if as_block {
        let cutaway = Cutaway::new(result, viewpoint, page_size);
        (cutaway.scene(showing), cutaway.space.viewport)
    } else {
        let viewport = result.flat_viewport(viewpoint, page_size);
        (result.flat_scene(viewport, showing), viewport)
    };
    scene.size = size;
    let corner = if is_wide { page_size.with_y(0.0) } else { page_size.with_x(0.0) };
    scene.fill(&rectangle(corner, size + 1.0), PAPER);

    let panel = (size - corner) / Pixel::new(3.0, 1.0);
    let style = TextStyle::new((panel.x / 8.0).min(panel.y / 12.0).clamp(11.0, 22.0), INK);
    let flight = Flight { result, moment, viewport, style };
    let racks = Dealing::ALL.map(|dealing| {
        let corner = corner + Pixel::X * panel.x * dealing as usize as f64;
        flight.draw_panel(&mut scene, dealing, corner, panel)
    });
    let mut rows = Vec::new();
    for (dealing, rack) in Dealing::ALL.into_iter().zip(&racks) {
        let count = flight.draw_rows(&mut scene, dealing, rack);
        rows.push(row![dealing.title(), count.flying, count.landed, count.overflowing]);
    }
    for (dealing, rack) in Dealing::ALL.into_iter().zip(&racks) {
        flight.draw_flying(&mut scene, dealing, rack);
    }
    let wrong = result.damaged.iter().filter(|&&place| result.looks_wrong(place, showing));
    scene.tabulate(
        format!("The array has {}.", counted(wrong.count(), "wrong cell")),
        row!["Layout", "Cells in flight", "Cells in the rows", "Rows that overflow"],
        &mut rows.into_iter(),
    );
    scene
}

/// The first damaged place whose change in this beat is not over.
fn first_unfinished(result: &ArrayResult, moment: Moment, beat: usize) -> usize {
    let finished =
        result.damaged.partition_point(|&place| share(result, moment, beat, place) >= 1.0);
    result.damaged.get(finished).copied().unwrap_or(usize::MAX)
}

/// How far a damaged cell has come in a beat.
fn share(result: &ArrayResult, moment: Moment, beat: usize, place: usize) -> f64 {
    if moment.beat != beat {
        return moment.linear(beat).round();
    }
    let rank = result.damaged.partition_point(|&other| other < place);
    moment.staggered(beat, rank, result.damaged.len())
}

impl Flight<'_> {
    fn share(&self, beat: usize, place: usize) -> f64 {
        share(self.result, self.moment, beat, place)
    }

    fn corrects(&self) -> usize {
        self.result.guarantee.clusters
    }

    /// The title, the limit and the outcome of one layout, above the room for its rows.
    fn draw_panel(&self, scene: &mut Scene, dealing: Dealing, corner: Pixel, size: Pixel) -> Rack {
        let reading = self.result.reading(dealing);
        let line = self.style.size * 1.25;
        let margin = size.x * 0.05;
        let middle = corner.x + size.x / 2.0;
        let longest = Dealing::Plain.title().len();
        let titles: Vec<&str> = if self.style.width(longest) <= size.x * 1.2 {
            vec![dealing.title()]
        } else {
            dealing.title().splitn(2, ' ').collect()
        };
        let has_begun = self.moment.beat >= beat_of(dealing);
        let colour = if has_begun { INK } else { MUTED };
        let style = TextStyle { colour, bold: self.moment.beat == beat_of(dealing), ..self.style };
        for (number, &title) in titles.iter().enumerate() {
            let at = Pixel::new(middle, corner.y + line * (number as f64 + 0.6));
            scene.text(at, title, style.within(title.len(), size.x * 1.2));
        }

        // All the words are above the rows, since the zoom buttons cover the bottom corner.
        let top = line * (titles.len() as f64 + 2.1);
        let room = (size - Pixel::new(2.0 * margin, top + 4.0)).max(Pixel::ONE);
        let corrects = self.corrects();
        let columns = usize::from(self.result.worst()).clamp(2 * corrects, 4 * corrects + 8);
        let across = room.x / columns as f64;
        let down = (room.y / reading.hits.len().max(1) as f64).min(across.max(8.0));
        let corner = corner + Pixel::new(margin, top);
        let rack = Rack { corner, size: room, pitch: Pixel::new(across, down), columns };
        let limit = corner + Pixel::new(across * corrects as f64, room.y);
        scene.fill(&rectangle(corner, limit), GOOD.with_opacity(0.12));
        scene.outline(&rectangle(corner, corner + room), Pen(RULE, 1.0));
        let small = TextStyle::new(self.style.size * 0.9, MUTED).aligned(Align::Left);
        scene.text(
            Pixel::new(corner.x, corner.y - line * 0.5),
            format!("corrects {corrects}"),
            small,
        );
        if self.moment.linear(beat_of(dealing)) >= 1.0 {
            let (text, colour) = match reading.overflowing(corrects) {
                0 => ("all fit".into(), GOOD),
                1 => ("1 overflows".into(), FAULT),
                count => (format!("{} overflow", grouped(count)), FAULT),
            };
            let style = TextStyle { colour, ..self.style.bold() }.within(text.len(), size.x);
            scene.text(Pixel::new(middle, corner.y - line * 1.5), text, style);
        }
        rack
    }

    /// The cells that have landed.
    fn draw_rows(&self, scene: &mut Scene, dealing: Dealing, rack: &Rack) -> Count {
        let beat = beat_of(dealing);
        let is_repairing = dealing == Dealing::Interleaved && self.moment.beat == REPAIR;
        let mut count = Count::default();
        let mut overflowing = Vec::new();
        for (row, places) in self.result.reading(dealing).hits.iter().enumerate() {
            let landed = places.partition_point(|&place| self.share(beat, place) >= 1.0);
            count.landed += landed;
            count.flying += places.partition_point(|&place| self.share(beat, place) > 0.0) - landed;
            if landed > self.corrects() {
                overflowing.push(rack.bar(row, landed));
            } else if landed > 0 {
                let repaired = if is_repairing { self.share(REPAIR, places[0]) } else { 0.0 };
                scene.fill(&rack.bar(row, landed), ACCENT.towards(GOOD, (4.0 * repaired).min(1.0)));
            }
        }
        // These come last, so that no thin neighbour hides one.
        count.overflowing = overflowing.len();
        for bar in overflowing {
            scene.fill(&bar, FAULT);
        }
        if self.moment.beat > beat && !is_repairing {
            // A full rack fades while other cells fly across it.
            let passing = self.moment.linear(self.moment.beat);
            let veil = PAPER.with_opacity((8.0 * passing.min(1.0 - passing)).min(0.8));
            scene.fill(&rectangle(rack.corner, rack.corner + rack.size + Pixel::Y), veil);
        }
        let column = |errors: usize| -> [Pixel; 2] {
            let top = rack.corner + Pixel::X * rack.pitch.x * errors as f64;
            [top, top + Pixel::Y * rack.size.y]
        };
        if rack.pitch.x >= 4.0 {
            for errors in 1..rack.columns {
                scene.line(&column(errors), Pen(PAPER.with_opacity(0.7), 1.0));
            }
        }
        let [top, bottom] = column(self.corrects());
        scene.dashed(top, bottom, Pen(INK, 2.0));
        count
    }

    fn draw_flying(&self, scene: &mut Scene, dealing: Dealing, rack: &Rack) {
        let is_returning = dealing == Dealing::Interleaved && self.moment.beat == REPAIR;
        if !is_returning && self.moment.beat != beat_of(dealing) {
            return;
        }
        for (row, places) in self.result.reading(dealing).hits.iter().enumerate() {
            for (error, &place) in places.iter().enumerate() {
                let share = self.share(self.moment.beat, place);
                let stays = is_returning && self.result.has(place, Marks::LOST);
                if share <= 0.0 || share >= 1.0 || stays {
                    continue;
                }
                let home = self.home(place);
                let slot = rack.slot(row, error);
                if is_returning {
                    let colour = GOOD.towards(self.result.colour(place), share.powi(4));
                    draw_between(scene, slot, home, share, colour);
                } else {
                    draw_between(scene, home, slot, share, FAULT);
                }
            }
        }
    }

    /// A cell that the camera has left behind flies from the edge of the view.
    fn home(&self, place: usize) -> Slot {
        let sheet = self.result.sheet;
        let middle = if self.viewport.is_spatial() {
            self.viewport.project(position(cube_of(sheet, place)))
        } else {
            project(&self.viewport, sheet.spot_of(place))
        };
        let size = Pixel::splat(self.viewport.scale().min(30.0));
        Slot { middle: middle.clamp(Pixel::ZERO, self.viewport.size), size }
    }
}

/// A cell on its way. It swells in mid-flight, so that the eye can follow it.
fn draw_between(scene: &mut Scene, from: Slot, to: Slot, share: f64, colour: Colour) {
    let least = 1.5 + 10.0 * share * (1.0 - share);
    let reach = from.size.lerp(to.size, share).max(Pixel::splat(least)) / 2.0;
    let middle = from.middle.lerp(to.middle, share);
    scene.fill(&rectangle(middle - reach, middle + reach), colour);
}
