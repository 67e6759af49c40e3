//! The Explore tab: the packing and its group, side by side.

use std::rc::Rc;

use serde_bytes::ByteBuf;

use super::controls::{other_lattice, resized};
use super::facts::{Facts, Packing};
use super::page::Page;
use super::params::Source;
use super::{details, key};
use crate::figure::ring::RingPlace;
use crate::view::link::viewpoint;
use crate::view::tiling::{self, LoneShape, PackingFigure, Slice, Tiling};
use crate::view::try_it::linear::LinearTrial;
use crate::view::{
    Block, Change, Choice, Context, Drawing, Figure, Frame, Link, Offer, Pairing, Panel, Task, View,
};

const EXPLANATION: &[&str] = &[
    "A word is *n* flash memory cells, and so a point in *n* dimensions. An error moves one cell \
     up by at most *k*_{+} levels or down by at most *k*_{−}. The places it can reach form a \
     **quasi-cross**. If the copies on a lattice do not overlap, every error can be undone. If \
     they leave no gaps either, they **tile**, and the code is perfect.",
    "Each cell has a **splitter**, an element of a group such as ℤ₁₇, the remainders after \
     dividing by 17. Multiply each level by its splitter and add, to get the **syndrome**. It is \
     zero on the lattice, and elsewhere it names the error.",
    tiling::HOW_TO_READ,
];

const RING_HINT: &str =
    "Each splitter’s multiples cover part of the ring. Click to add or remove one.";

pub fn view(page: &Page, facts: Option<Rc<Facts>>, context: &mut Context) -> View {
    // A basis that spans nothing is drawn on its own, rather than over the last one that did.
    let is_singular = matches!(page.params.source, Source::Basis(_))
        && context.work.error().is_some_and(|error| error.key() == Some(key::BASIS.name));
    let facts = facts.filter(|_| !is_singular);
    let sliced = facts.clone().and_then(|facts| {
        let length = facts.packing.as_ref()?.splitting.length();
        let slice = context.work.check(Slice::new(&page.look, length));
        Some((facts, slice.unwrap_or_else(|| Slice::usual(length))))
    });
    let tiling = context.work.remember("tiling", sliced, |sliced| {
        let (facts, slice) = sliced.as_ref()?;
        facts.packing.as_ref()?.tiling(slice.clone()).ok()
    });
    let has_ring = facts.as_deref().is_some_and(Facts::has_ring);
    let Focus { lit, readout } = focus(page, (*tiling).as_ref(), has_ring, context);

    let mut view = View { verdict: facts.as_deref().map(Facts::verdict), ..View::default() };
    let packing = packing_figure(page, &tiling, lit);
    match facts.as_ref().filter(|facts| facts.has_ring()) {
        Some(facts) => {
            let ring = ring_figure(page, facts, &tiling, lit);
            let [large, small] = if page.large_ring { [ring, packing] } else { [packing, ring] };
            view.controls.push(syndromes(page));
            view.show_pair(large, small.framed(Frame::Small), Pairing::Aside);
            if page.large_ring && context.is_moving() {
                view.stage.figures.reverse();
            }
            if tiling.is_none() && !page.large_ring {
                // With no lattice, `figure` has always drawn the ring first.
                view.figures.reverse();
            }
        }
        None => view.show(packing),
    }
    view.stage.readout = readout;
    let tiling = (*tiling).as_ref();
    let picked = tiling.zip(page.look.viewpoint.point);
    view.fields = picked.map(|(tiling, cell)| tiling.fields(cell)).unwrap_or_default();
    let census = facts.as_ref().and_then(|facts| facts.packing.as_ref()).map(Packing::census);
    view.motion = tiling.zip(census).map(|(tiling, census)| tiling::story(tiling, census));
    view.controls.extend(tiling.map(|tiling| tiling::controls(&page.look, tiling)));
    view.controls.push(viewpoint::gestures(tiling.is_some_and(Tiling::is_spatial)));
    view.details.extend(details::matrices(&page.params, facts.as_deref()));
    view.details.extend(facts.as_deref().map(details::cards).unwrap_or_default());
    view.details.push(Panel::explanation(EXPLANATION));
    view
}

struct Focus {
    /// The syndrome that is pointed at or picked.
    lit: Option<u64>,
    readout: String,
}

fn focus(page: &Page, tiling: Option<&Tiling>, has_ring: bool, context: &Context) -> Focus {
    let element = context.pointed_in("ring").map(|RingPlace(element)| element);
    let cell = context.pointed_in(PackingFigure::NAME).or(page.look.viewpoint.point);
    let readout = match (tiling, element, cell) {
        (None, ..) if has_ring => RING_HINT.into(),
        (None, ..) => "One quasi-cross, with no lattice to repeat it on.".into(),
        (Some(tiling), Some(element), _) => {
            format!("On the ring, {}", tiling.describe_syndrome(element))
        }
        (Some(tiling), None, Some(cell)) => tiling.describe(cell),
        _ if has_ring && page.large_ring => RING_HINT.into(),
        (Some(tiling), None, None) => tiling.legend().into(),
    };
    let lit = element.or_else(|| Some(tiling?.syndrome(cell?)));
    Focus { lit, readout }
}

fn packing_figure(page: &Page, tiling: &Rc<Option<Tiling>>, lit: Option<u64>) -> Figure {
    let params = &page.params;
    let basis = if let Source::Basis(rows) = &params.source { rows.clone() } else { Vec::new() };
    let dimension = basis.len().clamp(2, 3);
    let lone = LoneShape { cells: params.arms.cells(dimension), dimension, basis };
    PackingFigure { look: &page.look, tiling, lone, lit, dragging: other_lattice(params) }
        .figure(format!("Quasi-crosses with the arms {} on a lattice", params.arms))
}

fn ring_figure(
    page: &Page,
    facts: &Rc<Facts>,
    tiling: &Rc<Option<Tiling>>,
    lit: Option<u64>,
) -> Figure {
    let label = format!(
        "The elements of {} on a ring. Arrow keys choose one, and Enter makes it a splitter.",
        facts.group
    );
    let drawn = facts.clone();
    let facts = facts.clone();
    let tiling = tiling.clone();
    let change = resized(other_lattice(&page.params));
    let draw = move |size| {
        let ring = drawn.ring((*tiling).as_ref());
        let facts = drawn.clone();
        let tiling = tiling.clone();
        ring.draw_with_remarks(size, move |RingPlace(element)| {
            facts.remark((*tiling).as_ref(), element)
        })
    };
    Figure::new("ring", Frame::Main, label, draw)
        .following_pointer()
        .lighting(lit.map(RingPlace))
        .on_pick(move |link, RingPlace(element)| {
            change.apply(link).with_all(&facts.toggling(element))
        })
}

fn syndromes(page: &Page) -> Panel {
    let packing = Offer::new("Packing", !page.large_ring, Change::set(key::LARGE, "packing"));
    let ring = Offer::new("Ring", page.large_ring, Change::set(key::LARGE, "ring"));
    Panel::new("syndromes", "Syndromes").with(Block::hint(RING_HINT)).with(Choice::row(
        key::LARGE.name,
        "Show large",
        vec![packing, ring],
    ))
}

pub fn packing_thumbnail(link: &Link) -> Option<Drawing> {
    let mut page = Page::read(link).ok()?;
    page.look.viewpoint.span = Some(13.0);
    let mut tiling = page.params.at_once()?.packing?.tiling(Slice::usual(2)).ok()?;
    tiling.basis.clear();
    Some(Drawing::new(move |size| tiling.picture(&page.look, size)))
}

pub fn word_thumbnail(link: &Link) -> Option<Drawing> {
    let page = Page::read(link).ok()?;
    let text = Rc::new(ByteBuf::from(page.trial.data.text.clone()));
    let trial = LinearTrial::new(page.params.at_once()?.code().ok()?, text, &page.trial);
    let result = trial.at_once()?;
    Some(Drawing::new(move |size| result.word_picture(&trial.of_any_code(), &page.trial, size)))
}
