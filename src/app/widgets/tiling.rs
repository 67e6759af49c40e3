//! The figure of a packing, whose basis can be dragged, and its controls.

use std::rc::Rc;

use yew::prelude::*;

use super::{Choice, Field, Offer, Slider, solid_controls, switch};
use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Commit, Navigator};
use crate::explore::tiling::{Look, SLICE_KEYS, Show, Tiling, lone_shape};
use crate::explore::{view, written_rows};
use crate::figure::Cell;
use crate::lattice::Rows;
use crate::limits;
use crate::text::{grouped, joined};

pub struct Packing<'a> {
    pub look: &'a Look,
    pub tiling: &'a Rc<Option<Tiling>>,
    /// With no tiling, the shape is drawn alone in so many dimensions, beside any basis that spans nothing.
    pub lone: (Vec<Cell>, usize, Rows),
    /// The syndrome that is pointed at.
    pub lit: Option<u64>,
    /// What a drag does to the link besides setting its basis.
    pub dragged: Change,
}

impl Packing<'_> {
    pub fn figure(
        self,
        navigator: &Navigator,
        class: &'static str,
        label: String,
        on_point: Callback<Option<Cell>>,
    ) -> Html {
        let Self { look, tiling, lone: (cells, dimension, given), lit, dragged } = self;
        let basis: Rows = (**tiling).as_ref().map_or(given, |tiling| {
            tiling.basis.iter().map(|row| row[..tiling.basis.len()].to_vec()).collect()
        });
        let dimension = (**tiling).as_ref().map_or(dimension, |tiling| tiling.slice.axes.len()).clamp(2, 3);
        let drawing = {
            let (look, tiling, basis) = (look.clone(), tiling.clone(), basis.clone());
            Drawing::new(move |size| match &*tiling {
                Some(tiling) => tiling.picture(&look, lit, size),
                None => lone_shape(&cells, dimension, &basis, &look.view, size),
            })
        };
        let dragger = navigator.clone();
        let on_drag = Callback::from(move |(number, value): (usize, Cell)| {
            let tip = view::within_limits(value);
            let rows = basis
                .iter()
                .enumerate()
                .map(|(at, row)| if at == number { &tip[..row.len()] } else { &row[..] });
            dragger.edit(Commit::Later, |link| dragged.apply(link).with("basis", written_rows(rows)));
        });
        html! {
            <Canvas key="packing" {class} movable=true {drawing} {on_drag} picked={look.view.cell} {label} {on_point}
                on_pick={navigator.on(move |link, cell: Cell| link.with("cell", joined(&cell[..dimension], ",")))} />
        }
    }
}

pub fn controls(look: &Look, tiling: &Tiling) -> Html {
    let slice = &tiling.slice;
    let spatial = slice.axes.len() == 3;
    let anew = || -> Change { Change::default().dropping(view::KEYS) };
    let depth = |label: &'static str, axes: &str, chosen: bool| {
        Offer::new(label, chosen, anew().dropping(SLICE_KEYS).and(&format!("axes={axes}")))
    };
    let show = |label: &'static str, query: &str, chosen: bool| {
        Offer::new(label, chosen, Change::setting(query).dropping(&["center", "span"]))
    };
    let mut shows = vec![
        show("All", "show=shapes", look.show == Show::Shapes),
        show("One", "show=one", look.show == Show::One),
    ];
    shows.extend(spatial.then(|| show("Block", "show=block", look.show == Show::Block)));
    html! {
        <>
            if slice.length >= 3 {
                <Choice label="Slice" offers={vec![depth("2D", "1,2", !spatial), depth("3D", "1,2,3", spatial)]} />
                <Field label={html!(format!("Axes shown, from 1 to {}", grouped(slice.length)))} name="axes" value={joined(slice.axes.iter().map(|axis| axis + 1), ",")} />
                if slice.axes.len() < slice.length {
                    <Field label={html!("Offsets: axis,value;…")} name="offsets" optional=true value={format!("such as {},1", slice.length)} />
                }
            }
            <Choice label="Show" offers={shows} />
            if spatial {
                {solid_controls(&look.view, tiling.layers(look))}
                if look.show == Show::Block || !slice.is_whole() {
                    <Slider label={html!("Side of the block")} spoken="Side of the block" name="size" value={f64::from(look.size)} range={[3.0, limits::BLOCK_SIDE.into()]} />
                }
            }
            {switch("Syndromes in cells", "numbers", look.numbers)}
        </>
    }
}
