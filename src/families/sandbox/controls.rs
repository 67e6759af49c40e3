//! The controls that choose a shape and a lattice.

use std::mem::discriminant;
use std::rc::Rc;

use super::editor::ShapeEditor;
use super::facts::Facts;
use super::page::{LATTICE_KEYS, Page, Params, Source};
use super::search::Goal;
use super::{key, limits};
use crate::codes::arms::Arms;
use crate::codes::custom::ShapeSpec;
use crate::lattice::IntMatrix;
use crate::text::joined;
use crate::view::key::{DAMAGE_KEYS, SLICE_KEYS, VIEWPOINT_KEYS};
use crate::view::link::viewpoint;
use crate::view::parts::panel::PastedMatrix;
use crate::view::try_it::cells;
use crate::view::{
    AnyKey, Block, Button, Buttons, Change, Choice, Field, Link, Offer, Panel, Slider, keys,
    written_rows,
};

/// Forgets all that pointed into the old code.
fn new_code() -> Change {
    Change::drop(DAMAGE_KEYS).dropping(SLICE_KEYS).dropping(VIEWPOINT_KEYS)
}

fn new_lattice() -> Change {
    new_code().dropping(LATTICE_KEYS)
}

/// In another dimension the lattice is searched for, and a search for a tiling stays one.
fn resized(params: &Params) -> Change {
    match params.source {
        Source::Search(Goal::Tiling) => new_lattice().with(key::SEARCH, "tiling"),
        _ => new_lattice(),
    }
}

pub fn shape(params: &Params, editor: Option<&ShapeEditor>) -> Panel {
    let dimension = params.dimension;
    let mut panel = Panel::new("shape", "Shape")
        .with(Choice::menu("kind", "Shape", kinds(params, editor)))
        .with(
            Field::new(key::SHAPE, "As text", &params.shape_spec).also(Change::drop(DAMAGE_KEYS)),
        );
    if let ShapeSpec::Cells(cells) = &params.shape_spec {
        let offer = |n: usize| {
            let change = resized(params).with(key::SHAPE, in_dimension(cells, n)).with(key::N, n);
            Offer::new(format!("{n}D"), n == dimension, change)
        };
        panel.add(Choice::row(key::N.name, "Dimension", vec![offer(2), offer(3)]));
    } else {
        let range = 1.0..=limits::SANDBOX_SEARCH[0] as f64;
        panel.add(
            Slider::new(key::N, "Dimension *n*", dimension as f64, range).also(resized(params)),
        );
    }
    if let Some(editor) = editor.filter(|_| dimension == 3) {
        let reach = editor.cells.iter().fold(2, |reach, cell| cell[2].abs().max(reach)) + 1;
        panel.add(Slider::new(key::LAYER, "Layer *z*", 0.0, -reach as f64..=reach as f64));
    }
    panel
}

fn kinds(params: &Params, editor: Option<&ShapeEditor>) -> Vec<Offer> {
    let dimension = params.dimension;
    let offer = |label: &str, shape: ShapeSpec| {
        let is_chosen = discriminant(&shape) == discriminant(&params.shape_spec);
        let mut change = new_code().with(key::SHAPE, shape);
        if params.source.goal().is_some() {
            change = change.with(key::N, dimension);
        }
        Offer::new(label, is_chosen, change)
    };
    let drawn = match editor {
        Some(editor) => editor.cells.iter().map(|cell| cell[..dimension].to_vec()).collect(),
        None => vec![vec![0; dimension]],
    };
    vec![
        offer("Drawn by hand", ShapeSpec::Cells(drawn)),
        offer("Ball: radius", ShapeSpec::Ball(2)),
        offer("Sphere: strength", ShapeSpec::Sphere(4)),
        offer("Simplex: sum", ShapeSpec::Simplex(2)),
        offer("Quasi-cross: up, down", ShapeSpec::QuasiCross(Arms { plus: 2, minus: 1 })),
        offer("Limited: weight, up, down", ShapeSpec::Limited { weight: 2, plus: 1, minus: 0 }),
    ]
}

/// The cells that lie in so many dimensions, or else the origin alone.
fn in_dimension(cells: &IntMatrix, dimension: usize) -> ShapeSpec {
    let mut kept: IntMatrix = cells
        .iter()
        .filter(|cell| cell.iter().skip(dimension).all(|&x| x == 0))
        .map(|cell| viewpoint::padded(cell)[..dimension].to_vec())
        .collect();
    if kept.is_empty() {
        kept.push(vec![0; dimension]);
    }
    ShapeSpec::Cells(kept)
}

pub fn lattice(params: &Params, facts: Option<&Facts>) -> Panel {
    let source = &params.source;
    let dimension = params.dimension;
    let facts = facts.filter(|facts| facts.code.check.length() == dimension);
    let densest = new_lattice().with(key::SEARCH, "densest").with(key::N, dimension);
    let tiling = new_lattice().with(key::SEARCH, "tiling").with(key::N, dimension);
    let is_densest = matches!(source, Source::Search(Goal::Densest { .. }));
    let ways = vec![
        Offer::new("The densest", is_densest, densest.clone()),
        Offer::new("A tiling", *source == Source::Search(Goal::Tiling), tiling),
        Offer::new("A basis", matches!(source, Source::Basis(_)), as_basis(dimension, facts)),
        Offer::new(
            "A check matrix",
            matches!(source, Source::Checks(..)),
            as_checks(dimension, facts),
        ),
    ];
    let field = |key: AnyKey, label: &str| {
        Field::new(key, label, "").also(Change::drop(DAMAGE_KEYS).dropping(keys![key::N]))
    };
    let search =
        Buttons::new(key::SEARCH.name, vec![Button::new("Find the densest lattice", densest)]);
    let panel = Panel::new("lattice", "Lattice").with(Choice::menu("lattice", "Lattice", ways));
    match source {
        Source::Search(Goal::Tiling) => panel,
        Source::Search(Goal::Densest { .. }) => {
            let bound = |key: AnyKey, label: &str, usual: &str| {
                Field::new(key, label, usual).optional().also(new_code())
            };
            panel.with(bound(key::FROM.any(), "From index", "the least")).with(bound(
                key::TO.any(),
                "To index",
                "until found",
            ))
        }
        Source::Basis(_) => panel.with(field(key::BASIS.any(), "Basis")).with(search),
        Source::Checks(..) => panel
            .with(field(key::PARITY_CHECK.any(), "Rows"))
            .with(field(key::MODULUS.any(), "Modulus"))
            .with(search),
    }
}

fn as_basis(dimension: usize, facts: Option<&Facts>) -> Change {
    let row =
        |row: usize| -> Vec<i64> { (0..dimension).map(|at| 3 * i64::from(at == row)).collect() };
    let basis = match facts.and_then(|facts| facts.basis.as_ref()) {
        Some(basis) => written_rows(basis),
        None => written_rows((0..dimension.min(33)).map(row)),
    };
    new_lattice().with(key::BASIS, basis)
}

fn as_checks(dimension: usize, facts: Option<&Facts>) -> Change {
    let (rows, moduli) = match facts.map(|facts| &facts.code.check) {
        Some(check) if !check.rows().is_empty() => {
            (written_rows(check.rows()), joined(check.group().moduli(), ","))
        }
        _ => (joined(1..=dimension, ","), (2 * dimension + 1).to_string()),
    };
    new_lattice().with(key::PARITY_CHECK, rows).with(key::MODULUS, moduli)
}

pub fn levels(page: &Page, facts: Option<&Facts>) -> Panel {
    let usual = facts.map(|facts| facts.code.levels.to_string()).unwrap_or_default();
    let field = Field::new(key::LEVELS, "Levels of a cell", usual);
    let mut panel =
        Panel::new("cells", "Cells").with(field.optional().also(Change::drop(DAMAGE_KEYS)));
    panel.blocks.extend(cells::controls(page.params.levels, page.encoding));
    panel
}

pub fn matrix_input() -> Panel {
    Panel::new("matrix", "Your matrix").with(Block::MatrixInput(Rc::new(with_matrix)))
}

fn with_matrix(mut link: Link, PastedMatrix { rows, modulus }: PastedMatrix) -> Link {
    // Drawn cells of another dimension cannot go with this matrix. Back brings them back.
    let first_cell =
        link.get(key::SHAPE).and_then(|shape| shape.strip_prefix("cells:")?.split(';').next());
    if first_cell.is_some_and(|cell| cell.split(',').count() != rows[0].len()) {
        link = link.without(keys![key::SHAPE]);
    }
    let link = new_lattice().apply(link);
    match modulus {
        Some(modulus) => {
            link.with(key::PARITY_CHECK, written_rows(rows)).with(key::MODULUS, modulus)
        }
        None => link.with(key::BASIS, written_rows(rows)),
    }
}
