//! The figure of a packing, whose basis can be dragged, and its controls.

use std::rc::Rc;

use super::cover::Tiling;
use super::look::Look;
use super::motion::{OnLattice, settling};
use super::picture::lone_shape;
use crate::figure::{Class, Point};
use crate::lattice::IntMatrix;
use crate::limits;
use crate::text::{grouped, joined};
use crate::view::key::{self, SLICE_KEYS, Show, VIEWPOINT_KEYS};
use crate::view::link::viewpoint;
use crate::view::parts::figure::Dragged;
use crate::view::{
    Block, Change, Choice, Field, Figure, Frame, Offer, Panel, Slider, keys, written_rows,
};

/// A paragraph for the explanation of any view with a packing.
pub const HOW_TO_READ: &str = "In the picture, dots are lattice points. The arrows are a \
    **basis**, and the outline that they span is the **fundamental region**, which repeats to fill \
    space. In a slice of a longer code, a pale square names the axis along which its shape passes \
    through.";

pub struct PackingFigure<'a> {
    pub look: &'a Look,
    pub tiling: &'a Rc<Option<Tiling>>,
    /// What is drawn while there is no tiling.
    pub lone: LoneShape,
    /// The syndrome that is pointed at.
    pub lit: Option<u64>,
    /// What a drag does to the link besides setting its basis.
    pub dragging: Change,
}

/// A shape on its own, beside any basis that spans nothing.
pub struct LoneShape {
    pub cells: Vec<Point>,
    pub dimension: usize,
    pub basis: IntMatrix,
}

impl PackingFigure<'_> {
    pub const NAME: &'static str = "packing";

    pub fn figure(self, label: String) -> Figure {
        let Self { lone, lit, dragging, .. } = self;
        let look = self.look.clone();
        let tiling = self.tiling.clone();
        let basis = match &*tiling {
            Some(Tiling { basis, .. }) => {
                basis.iter().map(|row| row[..basis.len()].to_vec()).collect()
            }
            None => lone.basis.clone(),
        };
        let axes = (*tiling).as_ref().map(|tiling| tiling.slice.axes.len());
        let dimension = axes.unwrap_or(lone.dimension).clamp(2, 3);
        let draw = move |size| match &*tiling {
            Some(tiling) => tiling.picture(&look, size),
            None => lone_shape(&lone.cells, dimension, &lone.basis, &look.viewpoint, size),
        };
        let mut figure = Figure::new(Self::NAME, Frame::Main, label, draw);
        if self.tiling.is_some() {
            let arrangement = OnLattice { tiling: self.tiling.clone(), look: self.look.clone() };
            figure = settling(figure, move || arrangement);
        }
        figure
            .movable(self.look.viewpoint.point)
            .following_pointer()
            .lighting(lit.map(Class))
            .on_pick(move |link, cell: Point| link.with(key::CELL, joined(&cell[..dimension], ",")))
            .on_drag(move |link, Dragged { handle, to }: Dragged| {
                let mut basis: IntMatrix = basis.clone();
                if let Some(row) = basis.get_mut(handle) {
                    *row = viewpoint::within_limits(to)[..row.len()].to_vec();
                }
                dragging.apply(link).with(key::BASIS, written_rows(basis))
            })
    }
}

/// The card of a lattice's matrices. It is the first card and its basis is the first matrix, so
/// that the box being typed in stays in place whatever the new lattice is.
pub fn matrices(blocks: Vec<Block>) -> Panel {
    Panel::new("matrices", "Matrices").with(Block::Beside(blocks))
}

/// A basis that can be typed over, if a link can hold it.
pub fn basis_block(basis: &IntMatrix, also: Change) -> Block {
    if fits_a_link(basis) {
        Block::editable_matrix("Basis", basis, key::BASIS, also)
    } else {
        Block::matrix("Basis", basis)
    }
}

pub fn fits_a_link(rows: &IntMatrix) -> bool {
    rows.iter().flatten().all(|entry| entry.abs() <= limits::COORDINATE)
}

pub fn controls(look: &Look, tiling: &Tiling) -> Panel {
    let slice = &tiling.slice;
    let is_spatial = tiling.is_spatial();
    let mut panel = Panel::new("view", "View");
    if slice.length >= 3 {
        let depth = |label: &str, axes: &str, is_chosen: bool| {
            let change = Change::drop(VIEWPOINT_KEYS).dropping(SLICE_KEYS).with(key::AXES, axes);
            Offer::new(label, is_chosen, change)
        };
        let depths = vec![depth("2D", "1,2", !is_spatial), depth("3D", "1,2,3", is_spatial)];
        panel.add(Choice::row("depth", "Slice", depths));
        let label = format!("Axes shown, from 1 to {}", grouped(slice.length));
        panel.add(Field::new(
            key::AXES,
            label,
            joined(slice.axes.iter().map(|axis| axis + 1), ","),
        ));
        if slice.is_partial() {
            let example = format!("such as {},1", slice.length);
            panel.add(Field::new(key::OFFSETS, "Offsets: axis,value;…", example).optional());
        }
    }
    let show = |label: &str, name: &str, show: Show| {
        Offer::new(
            label,
            look.show == show,
            Change::drop(keys![key::CENTER, key::SPAN]).with(key::SHOW, name),
        )
    };
    let mut shows = vec![show("All", "shapes", Show::Shapes), show("One", "one", Show::One)];
    if is_spatial {
        shows.push(show("Block", "block", Show::Block));
    }
    panel.add(Choice::row(key::SHOW.name, "Show", shows));
    if is_spatial {
        panel.blocks.extend(viewpoint::solid_controls(&look.viewpoint, tiling.layers(look)));
        if look.show == Show::Block || !slice.is_whole() {
            let sides = 3.0..=limits::BLOCK_SIDE.into();
            panel.add(Slider::new(key::SIZE, "Side of the block", look.size, sides));
        }
    }
    if slice.is_whole() {
        panel.add(Choice::switch(key::ARROWS, "Draw the basis", look.arrows));
    }
    panel.with(Choice::switch(key::NUMBERS, "Write the syndromes", look.numbers))
}
