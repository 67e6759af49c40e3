//! The Explore tab: a word as its runs and as a point, the codebook, and the search tree.

use std::rc::Rc;

use super::detail::{CodewordDetail, Inspection, Listed};
use super::facts::Facts;
use super::key::{self, MainFigure};
use super::page::Page;
use super::simplex::CodewordNumber;
use super::trace::Phase;
use super::{figures, narration, simplex, tree, weights};
use crate::codes::deletion::{Enumerator, Kind, runs};
use crate::figure::bits::Bit;
use crate::text::{joined, point, yes_or_no};
use crate::view::link::viewpoint;
use crate::view::parts::panel::Step;
use crate::view::{
    Block, Button, Buttons, Change, Choice, Context, Drawing, Field, Figure, Frame, Link, Offer,
    Pairing, Panel, Row, Slider, Task, View,
};

const RUNS: &str = "Write a word of *N* bits as the lengths of its *n* **runs**, and it becomes a \
    point whose coordinates sum to *N*. If every run has at least *r* bits, fewer than *r* \
    deletions only shorten runs, and the point steps off that **hyperplane**. The codewords are \
    the points of a lattice on it, far enough apart that only one is within reach.";

const LEGEND: &str = "Dots are codewords, and a colour is all that decodes to one. The red arrow \
    is the deletion, which ends at the ✕, and the green one is the decoder. Click a sent bit to \
    delete it, or to bring it back.";

pub fn view(page: &Page, context: &mut Context) -> View {
    let facts = context.work.need(Some(page.params));
    let has_words = facts.as_ref().is_some_and(|facts| !facts.is_empty());
    let detail = context.work.need(has_words.then(|| Inspection::of(page)));
    let mut view = View { verdict: facts.as_deref().map(Facts::verdict), ..View::default() };
    view.details.extend(facts.as_deref().map(details));
    match detail.filter(|_| has_words) {
        Some(detail) => {
            add_figures(&mut view, page, &detail, context.is_moving());
            view.controls.push(browsing(page, &detail));
            view.details.push(codebook(&detail));
            view.fields = fields(&detail);
        }
        None => view.show(Figure::empty("bits", Frame::Word, "A codeword will appear here.")),
    }
    view.details.push(Panel::explanation(&[RUNS, LEGEND]));
    view.staging(match page.params.kind {
        Kind::Sidon | Kind::Helberg => &[key::CODE.name, key::DELETIONS.name, key::BITS.name],
        Kind::Custom => &[key::CODE.name, key::WEIGHTS.name, key::MODULUS.name],
        _ => &[key::CODE.name, key::SHOW.name, key::BITS.name],
    })
}

/// The bits are a band under one of the others, and the rest are under the stage.
fn add_figures(view: &mut View, page: &Page, detail: &Rc<CodewordDetail>, is_moving: bool) {
    let trace = detail.trace.clone();
    figures::narrate(view, &trace);
    let label = format!("A codeword as its runs. {}", narration::working(&trace));
    view.show(
        figures::bits(label, &trace)
            .on_pick(move |link, Bit(place)| link.with(key::DELETED, trace.toggling(place))),
    );
    let Some(plane) = &detail.plane else { return };
    view.figures.push(figures::plane(plane, &detail.trace));
    let has_whole = !detail.whole.is_empty();
    if !detail.levels.is_empty() && (page.main_figure == MainFigure::Tree || !has_whole) {
        view.figures.push(tree::figure(detail));
    } else if has_whole {
        view.figures.push(whole_code(page, detail));
    }
    let main = match main_figure(page, detail) {
        MainFigure::WholeCode => "code",
        MainFigure::Tree if !is_moving => "tree",
        _ => "plane",
    };
    view.stage.figures = vec![main, "bits"];
    view.stage.pairing = Pairing::Band;
    let others = view.figures[1..].iter().filter(|figure| figure.name != main);
    view.rows.extend(others.map(|figure| Row::Figure(figure.name)));
}

/// The plane stands in for a figure that the code does not have.
fn main_figure(page: &Page, detail: &CodewordDetail) -> MainFigure {
    match page.main_figure {
        MainFigure::WholeCode if detail.whole.is_empty() => MainFigure::Plane,
        MainFigure::Tree if detail.levels.is_empty() => MainFigure::Plane,
        wanted => wanted,
    }
}

fn whole_code(page: &Page, detail: &Rc<CodewordDetail>) -> Figure {
    let viewpoint = page.viewpoint;
    let drawn = detail.clone();
    let label = "Every codeword with its decoding region";
    let draw = move |size, phase| simplex::picture(&drawn, &viewpoint, size, phase);
    let still = draw.clone();
    let figure = Figure::new("code", Frame::Main, label, move |size| still(size, Phase::END))
        .moving(move |size, moment| draw(size, Phase::at(moment)))
        .on_pick(|link, CodewordNumber(number)| link.with(key::NUMBER, number));
    if detail.trace.params.runs() == 4 { figure.movable(None) } else { figure }
}

fn fields(detail: &CodewordDetail) -> Vec<(&'static str, String)> {
    let trace = &detail.trace;
    let lengths = |bits: &[u8]| joined(runs::of(bits), ",");
    let mut fields = vec![
        ("vanished", yes_or_no(trace.has_lost_a_run())),
        ("lost", trace.deleted.len().to_string()),
        ("sent", lengths(&trace.sent)),
        ("received", lengths(&trace.received())),
        ("recovered", yes_or_no(trace.is_recovered())),
    ];
    let params = trace.params;
    if params.kind == Kind::Checksum {
        let sum = runs::checksum(&runs::of(&trace.received()), params.min_run);
        fields.push(("checksum", sum.rem_euclid(params.length.into()).to_string()));
        fields.push(("checksum_modulo", params.length.to_string()));
    }
    fields
}

fn browsing(page: &Page, detail: &CodewordDetail) -> Panel {
    let go = |label: &str, number: &Option<String>| {
        let change = Change::set(key::NUMBER, number.as_deref().unwrap_or_default());
        Button::new(label, change).enabled(number.is_some())
    };
    let restore = Button::new("Restore", Change::set(key::DELETED, ""));
    let buttons = vec![go("Back", &detail.previous), go("Next", &detail.next), restore];
    let deleted = joined(detail.trace.deleted.iter().map(|place| place + 1), ",");
    let mut panel = Panel::new("codeword", "Codeword")
        .with(Field::new(key::NUMBER, "Its number", &detail.number))
        .with(Field::new(key::DELETED, "Deleted bits", deleted))
        .with(Buttons::new("browse", buttons));
    let offer = |label: &str, figure: MainFigure, name: &str| -> Offer {
        Offer::new(label, figure == main_figure(page, detail), Change::set(key::SHOW, name))
    };
    let mut offers = vec![offer("Plane", MainFigure::Plane, "plane")];
    if !detail.whole.is_empty() {
        offers.push(offer("Whole code", MainFigure::WholeCode, "code"));
    }
    if !detail.levels.is_empty() {
        offers.push(offer("Tree", MainFigure::Tree, "tree"));
    }
    if offers.len() > 1 {
        panel.add(Choice::row(key::SHOW.name, "Show", offers));
    }
    let params = detail.trace.params;
    if params.runs() == 4 && !detail.whole.is_empty() {
        let longest = f64::from(params.min_run + params.spare().unwrap_or(0));
        panel.add(viewpoint::pull_apart(&page.viewpoint));
        panel.add(Slider::new(
            key::SLICE,
            "Last run up to",
            longest,
            params.min_run.into()..=longest,
        ));
    }
    panel
}

fn codebook(detail: &CodewordDetail) -> Panel {
    let entry = |Listed { number, bits }: &Listed| -> Step {
        let is_on_runs = detail.trace.params.kind.is_on_runs();
        let label = match number.len() {
            ..=12 => number.clone(),
            digits => format!("…{}", &number[digits - 6..]),
        };
        Step {
            button: Button::new(label, Change::set(key::NUMBER, number)),
            text: if is_on_runs { point(&runs::of(bits)) } else { joined(bits, "") },
            is_current: *number == detail.number,
        }
    };
    Panel::new("codebook", "The codebook")
        .with(Block::Steps(detail.page.iter().map(entry).collect()))
}

fn details(facts: &Facts) -> Panel {
    let mut panel = Panel::new("code", "This code")
        .with(Block::Text(facts.origin()))
        .with(Block::Measures(facts.measures()));
    if let Some(weakness) = facts.params.weakness() {
        panel.add(Block::Warning(format!("It promises nothing, because {weakness}.")));
    }
    if let Some(link) = weights::in_smaller_group(facts.params) {
        let caption = "A group that is not cyclic needs one syndrome fewer";
        panel.add(Block::Links(vec![(caption.into(), link)]));
    }
    if let Some(enumerator) = &facts.enumerator {
        let table = Block::Table(terms(enumerator, facts.params.kind));
        panel.add(Block::Fold(Panel::new("enumerator", "Complete weight enumerator").with(table)));
    }
    panel
}

fn terms(enumerator: &Enumerator, kind: Kind) -> Vec<Vec<String>> {
    let symbols = if kind == Kind::Hamming { 2 } else { 4 };
    let headings = ["Zeros", "Ones", "Twos", "Threes"][..symbols].iter().chain(&["Words"]);
    let mut rows = vec![headings.map(|&heading| heading.into()).collect()];
    for term in &enumerator.terms {
        let (counts, others) = term.symbols.split_at(symbols);
        if others.iter().all(|&count| count == 0) {
            rows.push(counts.iter().chain([&term.words]).map(u32::to_string).collect());
        }
    }
    rows
}

pub fn thumbnail(link: &Link) -> Option<Drawing> {
    let page = Page::read(link).ok()?;
    let detail = Inspection::of(&page).at_once()?;
    Some(Drawing::new(move |size| simplex::picture(&detail, &page.viewpoint, size, Phase::END)))
}
