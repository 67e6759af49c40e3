//! The Try it tab of an array.

use std::rc::Rc;

use serde_bytes::ByteBuf;

use super::block::{self, Cutaway};
use super::damage::Stroke;
use super::flight;
use super::picture::{sketch, spot_under};
use super::result::{ArrayResult, Dealing};
use super::settings::{Settings, stroked};
use super::trial::ArrayTrial;
use crate::families::interleaver::facts::Facts;
use crate::families::interleaver::key::{self, Stack};
use crate::families::interleaver::limits;
use crate::figure::{Pixel, Point, Scene, Viewpoint, bars};
use crate::text::grouped;
use crate::view::key::VIEWPOINT_KEYS;
use crate::view::link::viewpoint;
use crate::view::try_it::data::Arrival;
use crate::view::try_it::{Example, Summary, Trial, TryIt};
use crate::view::work::Answer;
use crate::view::{
    Block, Button, Buttons, Change, Choice, Context, Figure, Frame, Link, Offer, Pairing, Panel,
    Slider, View, keys,
};

const EXPLANATION: &str = "Each cell holds a byte, as on a page of holographic memory. All three \
    layouts use the same Reed–Solomon codes and the same cells for checks. With **no \
    interleaving** a codeword runs along the rows, so a level scratch floods it. **Row by row** \
    deals each row out to the codewords in turn, the same way in every row, so an upright scratch \
    floods one. **This scheme** gives each label its own codewords, so a cluster of *t* cells \
    costs each at most one byte.";
const STACK: &str = "The pages lie on each other in the block, with the first on top, so a blob \
    or a wide brush reaches the same spot of the pages before and after.";
const PHOTO: &str = "A cell of your photo holds a small square of pixels in full colour. Each of \
    its bytes has a codeword of its own, and all of those lie on the same cells.";
const HINT: &str = "Drag on a page to scratch it. Yellow cells are checks, and red ones are wrong.";

impl Trial for ArrayTrial {
    const INDEXED_SAMPLE: bool = true;

    fn data(&self) -> &Rc<ByteBuf> {
        &self.data
    }

    fn summary(&self, result: &ArrayResult) -> Summary {
        let results = Dealing::ALL.map(|dealing| {
            let reading = result.reading(dealing);
            let arrival = Arrival::new(dealing.name(), dealing.title(), &reading.received);
            Arrival { chart: Some(dealing.name()), ..arrival.note(reading.summary()) }
        });
        Summary {
            verdict: result.verdict(),
            is_recovered: result.interleaved.recovered,
            damaged: result.damaged.len() as u64,
            results: results.into(),
        }
    }
}

/// `facts` is `None` while there is no array, for a reason that the context's work holds.
pub fn view(
    facts: Option<&Facts>,
    settings: &Settings,
    viewpoint: Viewpoint,
    examples: &'static [Example],
    array_controls: Panel,
    context: &mut Context,
) -> View {
    let (mut view, answer) = TryIt { data: &settings.data, with_picture: "", examples }
        .view(context, |content| Some(ArrayTrial::new(facts?.clone(), content, settings)));
    let damage = damage_controls(settings, answer.as_ref().map(|answer| &answer.task.facts));
    view = view.with_first(array_controls).staging(&["examples", "noise", key::BRUSH.name]);
    let mut as_block = false;
    if let Some(Answer { task: trial, output: result }) = answer {
        result.array.attach(&trial.data);
        as_block = result.sheet.is_stack && settings.stack == Stack::Block;
        let flat_viewpoint = if as_block { Viewpoint::default() } else { viewpoint };
        let sheet = sheet(&trial, &result, settings, flat_viewpoint);
        let charts = Dealing::ALL.map(|dealing| errors_chart(&result, dealing));
        if as_block {
            view.show_below(sheet);
            view.figures.extend(charts);
            view.show(as_main(block(&result, settings, viewpoint), &result, viewpoint, true));
            if !context.is_moving() {
                view.stage.figures.push("sheet");
                view.stage.pairing = Pairing::Aside;
            }
            view = view.staging(&["examples", key::SLICE.name, key::STACK.name]);
        } else {
            view.show(as_main(sheet, &result, viewpoint, false));
            view.figures.extend(charts);
        }
        if result.sheet.is_stack {
            view = view.with_first(stack_controls(&result, &viewpoint, as_block));
            if !as_block {
                view = view.staging(&["examples", key::STACK.name, key::BRUSH.name]);
            }
        }
        let gesture = if as_block { "Drag to turn, click to damage." } else { "Drag to scratch." };
        view.stage.readout = format!("{} {gesture}", result.damage_in_words());
        view.motion = flight::motion(&result);
        view.details = details(&trial, &result);
    }
    view.with_first(damage).with_last(viewpoint::gestures(as_block))
}

/// Gives a figure the link's camera, and the frames of the motion.
fn as_main(
    figure: Figure,
    result: &Rc<ArrayResult>,
    viewpoint: Viewpoint,
    as_block: bool,
) -> Figure {
    let result = result.clone();
    let figure = figure.movable(viewpoint.point);
    figure.moving(move |size, moment| flight::frame(&result, &viewpoint, as_block, size, moment))
}

fn sheet(
    trial: &ArrayTrial,
    result: &Rc<ArrayResult>,
    settings: &Settings,
    viewpoint: Viewpoint,
) -> Figure {
    let label = "The stored array. Yellow cells are checks, and red ones are damaged. Drag to \
                 scratch it.";
    // While the worker is busy, the newest strokes must still follow the pointer.
    let answered = trial.damage.scratches.as_ref().map_or(0, Vec::len);
    let strokes = settings.damage.scratches.iter().flatten();
    let pending: Vec<Stroke> = strokes.skip(answered).copied().collect();
    let result = result.clone();
    let draw = move |size: Pixel| -> Scene {
        let mut scene = result.picture(&viewpoint, size);
        sketch(&mut scene, &pending);
        scene
    };
    let brush = settings.brush;
    let paint = move |link: Link, [from, to]: [Point; 2]| -> Link {
        stroked(link, spot_under(from), spot_under(to), brush)
    };
    Figure::new("sheet", Frame::Main, label, draw)
        .on_pick(move |link, cell| paint(link, [cell; 2]))
        .on_paint(paint)
}

fn block(result: &Rc<ArrayResult>, settings: &Settings, viewpoint: Viewpoint) -> Figure {
    let label = "The stored block, cut open. Yellow cells are checks, and red ones are damaged. \
                 Drag to turn it, and click to damage it.";
    let sheet = result.sheet;
    let brush = settings.brush;
    let result = result.clone();
    let draw = move |size: Pixel| Cutaway::new(&result, &viewpoint, size).picture();
    Figure::new("block", Frame::Main, label, draw).on_pick(move |link, cube| {
        match block::spot_of(sheet, cube) {
            Some(spot) => stroked(link, spot, spot, brush),
            None => link,
        }
    })
}

/// All three are drawn to one scale.
fn errors_chart(result: &Rc<ArrayResult>, dealing: Dealing) -> Figure {
    let label = format!("Errors in each codeword. {}", result.reading(dealing).summary());
    let result = result.clone();
    Figure::new(dealing.name(), Frame::Tally, label, move |size| {
        let corrects = result.guarantee.clusters as u8;
        bars::errors(size, &result.reading(dealing).errors, corrects, result.worst())
    })
}

fn stack_controls(result: &ArrayResult, viewpoint: &Viewpoint, as_block: bool) -> Panel {
    let showing = |name: &str| Change::drop(VIEWPOINT_KEYS).with(key::STACK, name);
    let offers = vec![
        Offer::new("Block", as_block, showing("block")),
        Offer::new("Pages", !as_block, showing("pages")),
    ];
    let panel = Panel::new("view", "View").with(Choice::row(key::STACK.name, "Show", offers));
    if !as_block {
        return panel;
    }
    let top = block::extent(result.sheet)[viewpoint.cut] - 1;
    let last = block::last_layer(result, viewpoint);
    let axes = key::AXIS_NAMES.map(|(name, axis)| {
        Offer::new(
            name,
            viewpoint.cut == axis,
            Change::drop(keys![key::SLICE]).with(key::CUT, name),
        )
    });
    panel
        .with(Slider::new(key::SLICE, "Cut open at", last as f64, 0.0..=top as f64))
        .with(Choice::row(key::CUT.name, "Across", axes.into()))
}

fn damage_controls(settings: &Settings, facts: Option<&Facts>) -> Panel {
    let damage = &settings.damage;
    let clusters = facts.map_or(1, |facts| facts.clusters);
    let mut panel = Panel::new("damage", "Damage")
        .with(Block::hint(HINT))
        .with(Slider::new(key::BRUSH, "Brush radius", 0.0, 0.0..=limits::BRUSH.into()))
        .with(Slider::new(key::BLOBS, "Blobs", 0.0, 0.0..=30.0));
    if damage.blobs > 0 {
        let strength = facts.map_or(1, |facts| facts.strength);
        let sizes = 1.0..=limits::BLOB_CELLS.into();
        panel.add(Slider::new(key::BLOB_SIZE, "Cells in a blob", strength as f64, sizes));
    }
    let blobs = if damage.blobs == 0 { clusters } else { damage.blobs };
    let dropping = Change::set(key::BLOBS, blobs).with(key::SEED, damage.seed.wrapping_add(1));
    let cleaning = Change::drop(keys![key::BLOBS, key::BLOB_SIZE]).with(key::SCRATCHES, "");
    let buttons = vec![Button::new("Drop blobs", dropping), Button::new("Clean", cleaning)];
    let correcting = Slider::new(key::CLUSTERS, "Clusters to correct, *τ*", clusters, 1.0..=16.0);
    panel.with(Buttons::new("noise", buttons)).with(correcting)
}

fn details(trial: &ArrayTrial, result: &ArrayResult) -> Vec<Panel> {
    let cells = result.sheet.cells;
    let percentage = 100.0 * result.checks as f64 / cells as f64;
    let mut measures = vec![
        ("Cells", grouped(cells)),
        ("Check cells", format!("{} = {percentage:.1}%", grouped(result.checks))),
        ("Codewords", grouped(result.interleaved.repairs.words)),
        ("Errors that each corrects", grouped(trial.facts.clusters)),
        ("Labels", grouped(trial.facts.degree())),
    ];
    let mut explanation = Panel::explanation(&[EXPLANATION]);
    if result.sheet.is_stack {
        explanation.add(Block::Prose(STACK));
    }
    if result.photo.is_some() {
        measures.push(("Bytes in a cell", grouped(trial.planes())));
        explanation.add(Block::Prose(PHOTO));
    }
    vec![
        Panel::new("layouts", "The same in all three").with(Block::Measures(measures)),
        explanation,
    ]
}
