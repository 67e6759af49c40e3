//! The controls that choose a shape and a lattice.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Navigator};
use crate::app::pages::var;
use crate::app::widgets::{Action, Choice, Field, Menu, Offer, Slider, group};
use crate::codes::own::Named;
use crate::explore::sandbox::{Board, Facts, LATTICE_KEYS, Page, Source};
use crate::explore::tiling::SLICE_KEYS;
use crate::explore::trial::DAMAGE_KEYS;
use crate::explore::{view, written_rows};
use crate::figure::Cell;
use crate::text::joined;

pub fn afresh() -> Change {
    Change::default().dropping(DAMAGE_KEYS).dropping(SLICE_KEYS).dropping(view::KEYS)
}

/// `cursor` is the keyboard's place on the board.
pub fn shape(navigator: &Navigator, page: &Page, board: Option<Board>, cursor: Option<Cell>) -> Html {
    let (named, dimension) = (&page.params.named, page.params.dimension);
    let kept = if page.params.source == Source::Densest { format!("&n={dimension}") } else { String::new() };
    let offer = |label: &'static str, shape: Named| {
        Offer::new(
            label,
            std::mem::discriminant(&shape) == std::mem::discriminant(named),
            afresh().and(&format!("shape={shape}{kept}")),
        )
    };
    let drawn = board.as_ref().map_or(vec![vec![0; dimension]], |board| {
        board.cells.iter().map(|cell| cell[..dimension].to_vec()).collect()
    });
    let offers = vec![
        offer("Drawn cells", Named::Cells(drawn)),
        offer("Ball: radius", Named::Ball(2)),
        offer("Sphere: strength", Named::Sphere(4)),
        offer("Quasi-cross: up, down", Named::QuasiCross([2, 1])),
        offer("Limited: weight, up, down", Named::Limited([2, 1, 0])),
    ];
    let resized = |dimension: usize| -> Change {
        let fitted = |cells: &Vec<Vec<i64>>| {
            cells
                .iter()
                .filter(|cell| cell.iter().skip(dimension).all(|&x| x == 0))
                .map(|cell| view::padded(cell)[..dimension].to_vec())
                .collect::<Vec<_>>()
        };
        let shape = if let Named::Cells(cells) = named {
            Named::Cells(
                Some(fitted(cells)).filter(|cells| !cells.is_empty()).unwrap_or(vec![vec![0; dimension]]),
            )
        } else {
            named.clone()
        };
        afresh().dropping(LATTICE_KEYS).and(&format!("shape={shape}&n={dimension}"))
    };
    let editor = |board: Rc<Board>| -> Html {
        let (drawn, reach) =
            (board.clone(), board.cells.iter().fold(2, |reach, cell| cell[2].abs().max(reach)) as f64 + 1.0);
        html! {
            <>
                <Canvas class="small" drawing={Drawing::new(move |size| drawn.picture(cursor, size))} picked={cursor} stepping=true
                    label="The shape. Click a cell to add it or remove it, or use the arrow keys and Enter."
                    on_pick={navigator.on(move |link, cell: Cell| link.without(DAMAGE_KEYS).with("shape", board.toggling(cell)))} />
                <p class="hint">{"Click a cell to add it to the shape, or to remove it."}</p>
                if dimension == 3 { <Slider label={html!(<>{"Layer "}{var("z")}</>)} spoken="Layer z" name="layer" value={0.0} range={[-reach, reach]} /> }
            </>
        }
    };
    let body = html! {
        <>
            <Menu label="Kind" {offers} />
            <Field label={html!("As text")} name="shape" value={named.to_string()} also={Change::default().dropping(DAMAGE_KEYS)} />
            if let Named::Cells(_) = named {
                <Choice label="Dimension" offers={[2, 3].map(|n| Offer::new(format!("{n}D"), n == dimension, resized(n))).to_vec()} />
            } else {
                <Slider label={html!(<>{"Dimension "}{var("n")}</>)} spoken="Dimension n" name="n" value={dimension as f64} range={[1.0, 6.0]} also={afresh().dropping(LATTICE_KEYS)} />
            }
            if let Some(board) = board { {editor(Rc::new(board))} }
        </>
    };
    group("Shape", body)
}

pub fn lattice(page: &Page, facts: Option<&Facts>) -> Html {
    let (source, dimension) = (&page.params.source, page.params.dimension);
    let (anew, edited) =
        (afresh().dropping(LATTICE_KEYS), Change::default().dropping(DAMAGE_KEYS).dropping(&["n"]));
    let facts = facts.filter(|facts| facts.code.check.length() == dimension);
    let units: Vec<Vec<i64>> = (0..dimension.min(33))
        .map(|row| (0..dimension).map(|column| 3 * i64::from(row == column)).collect())
        .collect();
    let basis = written_rows(facts.and_then(|facts| facts.basis.as_ref()).unwrap_or(&units));
    let checks = facts.map(|facts| &facts.code.check).filter(|check| !check.rows().is_empty()).map_or(
        format!("parity_check={}&modulus={}", joined(1..=dimension, ","), 2 * dimension + 1),
        |check| {
            format!(
                "parity_check={}&modulus={}",
                written_rows(check.rows()),
                joined(check.group().moduli(), ",")
            )
        },
    );
    let densest = anew.clone().and(&format!("search=densest&n={dimension}"));
    let ways = vec![
        Offer::new("The densest", *source == Source::Densest, densest.clone()),
        Offer::new(
            "A basis",
            matches!(source, Source::Basis(_)),
            anew.clone().and(&format!("basis={basis}")),
        ),
        Offer::new("A check matrix", matches!(source, Source::Checks(..)), anew.and(&checks)),
    ];
    let body = html! {
        <>
            <Menu label="From" offers={ways} />
            if let Source::Basis(_) = source { <Field label={html!("Basis")} name="basis" value="" also={edited.clone()} /> }
            if let Source::Checks(..) = source {
                <Field label={html!("Rows")} name="parity_check" value="" also={edited.clone()} />
                <Field label={html!("Modulus")} name="modulus" value="" also={edited} />
            }
            if *source != Source::Densest { <div class="buttons"><Action label="Find the densest lattice" change={densest} /></div> }
        </>
    };
    group("Lattice", body)
}
