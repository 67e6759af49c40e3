//! The Explore tab: octahedra on a lattice, or the roundings of Minkowski's basis.

use std::rc::Rc;

use super::facts::Facts;
use super::key::{self, BasisChoice, Show};
use super::page::Page;
use super::rounding::CandidateNumber;
use super::story::Story;
use crate::figure::Point;
use crate::text::{fraction, grouped, joined};
use crate::view::link::viewpoint;
use crate::view::{
    Block, Button, Buttons, Change, Choice, Context, Drawing, Figure, Frame, Link, Offer, Pairing,
    Panel, Slider, Tab, Task, View, keys,
};

const EXPLANATION: &[&str] = &[
    "In a 3D interleaver of **strength** *t*, cells with the same label are at least *t* steps \
     apart, so octahedra of radius *t*/2 around them do not overlap. The tighter they pack, the \
     smaller the **degree**: the number of labels.",
    "Minkowski found the densest lattice of octahedra. Its basis has whole entries only when 6 \
     divides *t*. The **first order** tries rounding each entry down and up, and keeps the best \
     basis that still has strength *t*. The **second order** goes one step further each way.",
];

pub fn view(page: &Rc<Page>, facts: Option<&Rc<Facts>>, context: &mut Context) -> View {
    let mut view = View::default();
    if let Some(facts) = facts {
        match page.show {
            Show::Rounding => show_roundings(&mut view, facts),
            Show::Integer | Show::Real => show_octahedra(&mut view, page, facts, context),
        }
        view.verdict = Some(facts.verdict());
        view.fields = vec![("candidates", facts.candidates.len().to_string())];
        view.details = vec![price(facts), Panel::explanation(EXPLANATION)];
    } else {
        view.show(Figure::empty("octahedra", Frame::Main, ""));
    }
    let staged: &[&str] = match page.show {
        Show::Rounding => &[key::T.name, key::CANDIDATE.name, key::SHOW.name],
        _ if context.is_moving() => &[key::T.name, key::ORDER.name],
        _ => &[key::T.name, key::APART.name, key::SHOW.name],
    };
    view.with_last(view_controls(page, facts)).with_last(viewpoint::gestures(true)).staging(staged)
}

fn show_roundings(view: &mut View, facts: &Rc<Facts>) {
    let choose = |link: Link, CandidateNumber(number)| {
        link.without(keys![key::ORDER, key::BASIS]).with(key::CANDIDATE, number)
    };
    let drawn = facts.clone();
    let label = "Each real basis vector in its cube of integer points";
    let cubes =
        Figure::new("rounding", Frame::Main, label, move |size| drawn.rounding_picture(size));
    let label = "Degree against strength, for every rounding";
    let chart = Figure::chart("candidates", label, facts.candidates_chart());
    view.show_pair(cubes.on_pick(choose), chart.on_pick(choose), Pairing::Aside);
    view.stage.readout = facts.candidates_summary();
}

fn show_octahedra(view: &mut View, page: &Rc<Page>, facts: &Rc<Facts>, context: &mut Context) {
    let story = context.work.remember("story", facts.clone(), |facts| Story::new(facts.clone()));
    view.motion = Some(story.motion());
    let drawn = facts.clone();
    let seen = page.clone();
    let viewpoint = page.shared.viewpoint;
    let label = "An octahedron and its nearest neighbours in the packing";
    view.show(
        Figure::new("octahedra", Frame::Main, label, move |size| drawn.picture(&seen, true, size))
            .moving(move |size, moment| story.frame(&viewpoint, size, moment))
            .movable(viewpoint.point)
            .on_pick(|link, cell: Point| link.with(key::CELL, joined(cell, ","))),
    );
    let label = format!("Degree against t, with both lower bounds. {}", facts.verdict().sentence);
    view.show_below(Figure::chart("degrees", label, facts.chart()));
    view.stage.readout = measurement(page, facts);
}

fn measurement(page: &Page, facts: &Facts) -> String {
    match page.shared.viewpoint.point {
        Some(cell) => facts.describe(cell, page.show == Show::Real),
        None => "Drag to turn. Click a solid to measure it.".into(),
    }
}

pub fn lattice_controls(page: &Page, facts: Option<&Facts>) -> Panel {
    let strength = Slider::new(key::T, "Strength *t*", page.params.t, 2.0..=42.0);
    let mut panel = Panel::new("lattice", "Lattice").with(strength.also(Change::drop(keys![
        key::CENTER,
        key::SPAN,
        key::CANDIDATE
    ])));
    let order = |label: &str, choice: BasisChoice, name: &str| {
        let change =
            Change::drop(keys![key::CANDIDATE, key::BASIS, key::CELL]).with(key::ORDER, name);
        Offer::new(label, page.params.choice == choice, change)
    };
    if page.shared.tab != Tab::Compare {
        let orders = vec![
            order("First", BasisChoice::Order(1), "1"),
            order("Second", BasisChoice::Order(2), "2"),
            order("Search all", BasisChoice::Search, "all"),
        ];
        panel.add(Choice::row(key::ORDER.name, "Order", orders));
    }
    if let Some(facts) = facts.filter(|_| page.shared.tab == Tab::Explore) {
        let scaled = facts.scaled_basis().map(Vec::from).into();
        let how = match facts.choice {
            BasisChoice::Order(_) | BasisChoice::Candidate(_) => "Rounded",
            BasisChoice::Search => "Found",
            BasisChoice::Given(_) => "Yours",
        };
        let own = Change::drop(keys![key::ORDER, key::CANDIDATE, key::CELL]);
        panel.add(Block::Beside(vec![
            Block::Fractions(format!("Minkowski × {}", facts.t), scaled),
            Block::editable_matrix(how, &facts.basis, key::BASIS, own),
        ]));
        panel.add(Block::Measures(facts.array.measures()));
    }
    panel
}

fn view_controls(page: &Page, facts: Option<&Rc<Facts>>) -> Panel {
    let show = |label: &str, show: Show, name: &str| {
        Offer::new(label, page.show == show, Change::set(key::SHOW, name))
    };
    let shows = vec![
        show("Integer basis", Show::Integer, "integer"),
        show("Real basis", Show::Real, "real"),
        show("The 512 roundings", Show::Rounding, "rounding"),
    ];
    let mut panel = Panel::new("view", "View").with(Choice::menu(key::SHOW.name, "Show", shows));
    if page.show == Show::Rounding {
        let number = facts.map_or(1, |facts| facts.candidate());
        let slider = Slider::new(key::CANDIDATE, "Candidate", number as f64, 1.0..=512.0);
        panel.add(slider.also(Change::drop(keys![key::ORDER, key::BASIS])));
        panel.add(Block::hint("Or click a corner of a cube, or a point of the chart."));
        let back = Button::new("Back to the best", Change::drop(keys![key::CANDIDATE]))
            .enabled(matches!(page.params.choice, BasisChoice::Candidate(_)));
        panel.add(Buttons::new("best", vec![back]));
    } else {
        let reach = 3 * i64::from(page.params.t) / 2;
        panel.blocks.extend(viewpoint::solid_controls(&page.shared.viewpoint, [-reach, reach]));
    }
    panel
}

fn price(facts: &Facts) -> Panel {
    let density = |is_real: bool| -> String {
        let density = facts.density(is_real);
        format!("{} = {:.1}%", fraction(density.filled, density.whole), density.percent())
    };
    Panel::new("price", "The price of rounding").with(Block::Measures(vec![
        ("Determinant, Minkowski’s", format!("{:.2}", facts.scaled_volume())),
        ("Determinant, integer", grouped(facts.array.degree())),
        ("Space filled, Minkowski’s", density(true)),
        ("Space filled, integer", density(false)),
        ("Bases tried", facts.tried().map_or("every lattice".into(), grouped)),
    ]))
}

pub fn thumbnail(link: &Link) -> Option<Drawing> {
    let page = Page::read(link).ok()?;
    let facts = page.params.at_once()?;
    Some(Drawing::new(move |size| facts.picture(&page, false, size)))
}
