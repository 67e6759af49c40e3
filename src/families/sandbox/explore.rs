//! The Explore tab: the user's shape on the lattice.

use std::rc::Rc;

use super::editor::ShapeEditor;
use super::facts::{Answer, Facts};
use super::page::{LATTICE_KEYS, Page, Params, Source};
use super::{controls, key};
use crate::figure::Point;
use crate::lattice::IntMatrix;
use crate::text::joined;
use crate::view::key::DAMAGE_KEYS;
use crate::view::link::viewpoint;
use crate::view::tiling::{self, LoneShape, PackingFigure, Slice, Tiling};
use crate::view::{Block, Change, Context, Figure, Frame, Pairing, Panel, View};

const EXPLANATION: &[&str] = &[
    "The **shape** is all that one error can add to a word. If its copies on the lattice do not \
     overlap, the lattice is a code, and Try it sends your data through it. The **index** is the \
     number of points for each lattice point, and the **quotient group** is its syndromes. A shape \
     without the origin is moved so that its first point is on it.",
    tiling::HOW_TO_READ,
];

pub fn view(page: &Page, context: &mut Context) -> View {
    let was_readable = context.work.is_done();
    let answer = context.work.need(Some(page.params.clone()));
    // A basis that spans nothing is drawn on its own, rather than over the last one that did.
    let is_singular = was_readable
        && context.work.error().is_some_and(|error| error.key() == Some(key::BASIS.name));
    let answer = answer.filter(|_| !is_singular);
    let facts = answer.as_ref().and_then(|answer| answer.facts().ok());
    let sliced = facts.clone().map(|facts| {
        let length = facts.code.check.length();
        let slice = context.work.check(Slice::new(&page.look, length));
        (facts, slice.unwrap_or_else(|| Slice::usual(length)))
    });
    let shared_tiling = context.work.remember("tiling", sliced, |sliced| {
        let (facts, slice) = sliced.as_ref()?;
        facts.tiling(slice.clone()).ok()
    });
    let tiling = (*shared_tiling).as_ref();
    let editor = ShapeEditor::of(page);
    let cursor = page.look.viewpoint.point;
    let focus = tiling.zip(context.pointed_in(PackingFigure::NAME).or(cursor));

    let mut view = View { verdict: answer.as_deref().map(Answer::verdict), ..View::default() };
    let packing = PackingFigure {
        look: &page.look,
        tiling: &shared_tiling,
        lone: lone_shape(page, editor.as_ref(), answer.is_some() && facts.is_none()),
        lit: focus.map(|(tiling, cell)| tiling.syndrome(cell)),
        dragging: Change::drop(LATTICE_KEYS),
    };
    let packing = packing.figure("Your shape on the lattice".into());
    let shape_controls = controls::shape(&page.params, editor.as_ref());
    match editor {
        Some(editor) => {
            view.show_pair(packing, editor_figure(Rc::new(editor), cursor), Pairing::Aside)
        }
        None => view.show(packing),
    }
    view.stage.readout = match focus {
        Some((tiling, cell)) => tiling.describe(cell),
        None => tiling.map_or("", Tiling::legend).into(),
    };
    view.fields = tiling.zip(cursor).map(|(own, cell)| own.fields(cell)).unwrap_or_default();
    let census = facts.as_deref().map(Facts::census);
    view.motion = tiling.zip(census).map(|(tiling, census)| tiling::story(tiling, census));
    view.controls = vec![
        shape_controls,
        controls::lattice(&page.params, facts.as_deref()),
        controls::matrix_input(),
    ];
    view.controls.extend(tiling.map(|tiling| tiling::controls(&page.look, tiling)));
    view.controls.push(viewpoint::gestures(tiling.is_some_and(Tiling::is_spatial)));
    view.details.extend(matrices(&page.params, facts.as_deref()));
    let search = facts.as_deref().and_then(Facts::distance_to_find);
    let distance = context.work.want(search.filter(|_| !context.only_figures));
    view.details.extend(facts.as_deref().map(|facts| details(facts, distance.as_deref().copied())));
    view.details.push(Panel::explanation(EXPLANATION));
    view.staging(&["kind", "lattice", key::N.name])
}

fn lone_shape(page: &Page, editor: Option<&ShapeEditor>, has_no_lattice: bool) -> LoneShape {
    // A shape that was searched is small, so a slice of it can be drawn in any dimension.
    let slice = || {
        let Params { shape_spec, dimension, .. } = &page.params;
        Some(tiling::cells_along(&shape_spec.shape(*dimension).ok()?, &Slice::usual(*dimension)))
    };
    let cells = editor.map(|editor| editor.cells.clone()).or_else(|| has_no_lattice.then(slice)?);
    LoneShape {
        cells: cells.unwrap_or_else(|| vec![[0; 3]]),
        dimension: page.params.dimension,
        basis: if let Source::Basis(rows) = &page.params.source {
            rows.clone()
        } else {
            Vec::new()
        },
    }
}

fn editor_figure(editor: Rc<ShapeEditor>, cursor: Option<Point>) -> Figure {
    let label =
        "The shape. Click a square to add it or remove it, or use the arrow keys and Enter.";
    let drawn = editor.clone();
    Figure::new("shape", Frame::Small, label, move |size| drawn.picture(cursor, size))
        .heading("Click to draw the shape".into())
        .stepped(cursor)
        .on_pick(move |link, cell| {
            link.without(DAMAGE_KEYS).with(key::SHAPE, editor.toggling(cell))
        })
}

/// The user's own matrix is shown as it was typed, even if it gives no lattice.
fn matrices(params: &Params, facts: Option<&Facts>) -> Option<Panel> {
    let other_lattice = || Change::drop(LATTICE_KEYS).dropping(DAMAGE_KEYS);
    let basis = match &params.source {
        Source::Basis(rows) => Some(rows),
        _ => facts.and_then(|facts| facts.basis.as_ref()),
    };
    let checks = |rows: &IntMatrix, moduli: &[u64]| -> Block {
        let caption = format!("Checks modulo {}", joined(moduli, ", "));
        if tiling::fits_a_link(rows) {
            let also = other_lattice().with(key::MODULUS, joined(moduli, ","));
            Block::editable_matrix(caption, rows, key::PARITY_CHECK, also)
        } else {
            Block::matrix(caption, rows)
        }
    };
    let mut blocks = Vec::from_iter(basis.map(|rows| tiling::basis_block(rows, other_lattice())));
    match (&params.source, facts.map(|facts| &facts.code.check)) {
        (Source::Checks(rows, moduli), _) => blocks.push(checks(rows, moduli)),
        (_, Some(check)) if !check.rows().is_empty() => {
            blocks.push(checks(check.rows(), check.group().moduli()));
        }
        _ => {}
    }
    (!blocks.is_empty()).then(|| tiling::matrices(blocks))
}

fn details(facts: &Facts, distance: Option<Option<u64>>) -> Panel {
    let blocks = facts.remark().map(Block::Text).into_iter().collect();
    Panel { blocks, ..Panel::new("lattice", "This lattice") }
        .with(Block::Measures(facts.measures(distance)))
}
