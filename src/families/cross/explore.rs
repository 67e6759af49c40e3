//! The Explore tab: crosses and Lee spheres on the same codewords.

use std::rc::Rc;

use super::facts::Facts;
use super::key::{self, WAYS};
use super::motion::{self, OnTorus};
use super::page::{Page, Params, Source};
use super::torus::{Torus, TorusCover};
use crate::codes::cross::metric::Metric;
use crate::figure::{Point, Viewpoint};
use crate::view::key::DAMAGE_KEYS;
use crate::view::link::viewpoint;
use crate::view::parts::figure::Body;
use crate::view::tiling::settling;
use crate::view::try_it::word_fields::{self, Fields};
use crate::view::{
    Block, Change, Context, Drawing, Figure, Frame, Link, Pairing, Panel, Task, View,
};

const EXPLANATION: &[&str] = &[
    "A word is *n* cells of 2^{*m*} levels, where the top level wraps round to 0. An error moves \
     one cell by at most *t*, so the words that it can reach form a **cross**. If the crosses \
     round the codewords do not meet, every such error can be undone.",
    "A **Lee sphere** holds all that *t* single steps can reach, in any cells. It contains the \
     cross, so a Lee code is a cross code too. Guarding against less leaves room for more \
     codewords. A code is **linear** if the sum of two codewords is one.",
    "The **cross distance** of two words that differ in one cell is how far apart they are there. \
     If they differ in more, it is infinite. A cross is all that lies within *t* of its codeword.",
];

pub fn view(page: &Page, facts: Option<&Facts>, context: &mut Context) -> View {
    let mut view = View { verdict: facts.map(Facts::verdict), ..View::default() };
    let mut is_solid = false;
    // A code too large to draw is still a good code, so that is no failure of the link.
    let cover = facts.cloned().map(|facts| TorusCover { facts });
    match context.work.catch(|work| work.need(cover)) {
        Ok(Some(torus)) => {
            view.show_pair(
                figure("crosses", &torus, Metric::Cross, page.viewpoint),
                figure("spheres", &torus, Metric::Lee, page.viewpoint),
                Pairing::Even,
            );
            let pointed = context.pointed.map(|(_, cell)| cell);
            view.stage.readout = torus.describe(pointed.or(page.viewpoint.point));
            view.motion = motion::story(&torus);
            is_solid = torus.dimension == 3;
            if is_solid {
                let blocks = viewpoint::solid_controls(&page.viewpoint, [0, torus.side - 1]).into();
                view.controls.push(Panel { blocks, ..Panel::new("view", "View") });
            }
        }
        Ok(None) => view.show(Figure::empty("crosses", Frame::Main, "")),
        Err(error) => {
            view.show(Figure::of("crosses", Frame::Word, "".into(), Body::Refused(error)))
        }
    }
    view.fields = facts.and_then(|facts| fields(facts, page.viewpoint.point?)).unwrap_or_default();
    view.controls.push(viewpoint::gestures(is_solid));
    view.details.extend(facts.map(|facts| details(&page.params, facts)));
    view.details.push(Panel::explanation(EXPLANATION));
    view
}

/// What a lesson may ask about the picked word of a linear code that is drawn whole.
fn fields(facts: &Facts, cell: Point) -> Option<Fields> {
    let sizes = facts.params.sizes;
    let check = &facts.linear.as_ref()?.check;
    let received = cell.get(..sizes.n)?;
    let wrapped = |word: Vec<i64>| word.iter().map(|x| x.rem_euclid(sizes.q().into())).collect();
    let changes = || -i64::from(sizes.t)..=sizes.t.into();
    let errors = (0..sizes.n).flat_map(|cell| changes().map(move |change| (cell, change)));
    let mut candidates = errors.map(|error| word_fields::undone(received, &[error]));
    let sent = candidates.find(|word| check.syndrome(word) == 0).map(wrapped);
    let mut fields = word_fields::of_word(check, received, sent);
    fields.push(("sent_modulo", sizes.q().to_string()));
    Some(fields)
}

fn figure(name: &'static str, torus: &Rc<Torus>, metric: Metric, viewpoint: Viewpoint) -> Figure {
    let heading = torus.heading(metric);
    let drawn = torus.clone();
    let moved = torus.clone();
    let torus = torus.clone();
    let draw = move |size| drawn.picture(metric, &viewpoint, size);
    let still = Figure::new(name, Frame::Main, &heading, draw);
    settling(still, move || OnTorus::new(moved, metric, viewpoint))
        .heading(heading)
        .movable(viewpoint.point)
        .following_pointer()
        .on_pick(move |link, cell: Point| link.without(WAYS).with_all(&torus.toggling(cell)))
}

fn details(params: &Params, facts: &Facts) -> Panel {
    let mut matrices = Vec::new();
    if let Some(code) = &facts.linear {
        // The user's own matrix is shown as it was typed, and not reduced.
        let rows = if let Source::Checks(rows) = &params.source { rows } else { code.check.rows() };
        let also = Change::drop(WAYS).dropping(DAMAGE_KEYS);
        matrices.push(Block::editable_matrix("Check matrix", rows, key::PARITY_CHECK, also));
    }
    if let Some(rows) = facts.generator.as_ref().filter(|rows| (1..=8).contains(&rows.len())) {
        matrices.push(Block::matrix("Generator matrix", rows));
    }
    Panel::new("code", "This code")
        .with(Block::Text(facts.origin()))
        .with(Block::Measures(facts.measures()))
        .with(Block::Beside(matrices))
}

pub fn thumbnail(link: &Link) -> Option<Drawing> {
    let page = Page::read(link).ok()?;
    let torus = TorusCover { facts: page.params.at_once()? }.at_once()?;
    Some(Drawing::new(move |size| torus.picture(Metric::Cross, &page.viewpoint, size)))
}
