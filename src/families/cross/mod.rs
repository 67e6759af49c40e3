//! The `cross` route.

mod compare;
mod controls;
mod exercises;
mod explore;
mod facts;
pub mod key;
mod limits;
mod motion;
mod page;
mod paper;
#[cfg(test)]
mod tests;
mod torus;
mod try_it;

use std::rc::Rc;

use facts::Facts;
use page::{Page, Params, Source};

use crate::codes::Codec;
use crate::codes::cross::CrossCode;
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::codes::listed::ListedCode;
use crate::error::Result;
use crate::progress::Progress;
use crate::view::error_rate::{self, ErrorRate, Rates};
use crate::view::family::{BuiltInLesson, Citation, ExerciseKind, Family, HomeCard, Info};
use crate::view::paper::paper_tab;
use crate::view::try_it::Example;
use crate::view::try_it::linear::{self, LinearTrial};
use crate::view::{Block, Context, Figure, Link, Panel, Report, Runner, Tab, Task, View};

/// An error in every word, radio noise that the code survives, and noise that it does not.
const EXAMPLES: &[Example] = &[
    Example { label: "Every word", query: "n=2&t=2&m=4&source=picture&damage=every" },
    Example { label: "Radio", query: "n=2&t=2&m=4&source=text&damage=qam&snr=20" },
    Example { label: "Too noisy", query: "n=2&t=2&m=4&source=picture&damage=qam&snr=12" },
];

pub struct Cross;

impl Family for Cross {
    const INFO: Info = Info {
        route: "cross",
        name: "Cross",
        title: "Cross codes",
        paper: Some(Citation {
            authors: "Anna-Lena Trautmann and Emanuele Viterbo",
            title: "Cross-Error Correcting Integer Codes over ℤ_{2ᵐ}",
            source: Some("arXiv:1405.7464, 2014"),
        }),
        tabs: Tab::USUAL,
        keys: key::ALL,
        examples: &[
            "samples=100",
            "n=3&method=optimal",
            "parity_check=1,3;0,4",
            "t=2&m=3&words=1,0;4,1;6,6;0,3;3,4",
            "n=4&m=9&t=9",
            "t=2&m=3&method=nonlinear",
        ],
    };

    const CARDS: &[HomeCard] = &[HomeCard {
        title: "Cross codes",
        text: "Pack crosses on a grid that wraps round, by construction, by search or by hand.",
        link: "cross",
        picture: explore::thumbnail,
    }];

    const LESSONS: &[BuiltInLesson] =
        &[BuiltInLesson { number: 5, name: "crosses", text: include_str!("lessons/crosses.txt") }];

    const EXERCISES: &[ExerciseKind] = &[ExerciseKind { number: 4, make: exercises::decode }];

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        Page::read(link)
    }

    fn explore(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = context.work.need(Some(page.params.clone()));
        explore::view(page, facts.as_deref(), context)
            .with_first(controls::code(page, facts.as_deref()))
            .staging(controls::MAIN)
            .with_sandbox(facts.and_then(|facts| facts.in_sandbox()))
    }

    fn try_it(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = context.work.need(Some(page.params.clone()));
        let fitting = fitting(page, facts.as_deref());
        let view = if is_listed(page) {
            try_it::view(page, fitting, context)
        } else {
            let code = fitting.and_then(|facts| context.work.check(facts.code()));
            linear::view(code, &page.trial, EXAMPLES, context)
        };
        view.with_last(controls::code(page, facts.as_deref()))
            .with_sandbox(facts.and_then(|facts| facts.in_sandbox()))
    }

    fn other_tab(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = context.work.need((page.tab == Tab::Compare).then(|| page.params.clone()));
        let view = if page.tab == Tab::Compare {
            comparison(page, facts.as_deref(), context)
        } else {
            paper_tab([paper::Recompute], Vec::new, context)
        };
        view.with_sandbox(facts.and_then(|facts| facts.in_sandbox()))
    }

    fn tasks() -> Vec<Runner> {
        vec![
            Runner::of::<Params>(),
            Runner::of::<torus::TorusCover>(),
            Runner::of::<LinearTrial<CrossCode>>(),
            Runner::of::<ErrorRate<CrossCode>>(),
            Runner::of::<try_it::ListTrial>(),
            Runner::of::<ErrorRate<ListedCode>>(),
            Runner::of::<compare::Survey>(),
            Runner::of::<paper::Recompute>(),
        ]
    }

    fn report(page: &Page, progress: Progress) -> Result<Report> {
        Ok(page.params.run(progress)?.report())
    }

    fn brief_report(page: &Page) -> Option<Result<Report>> {
        Some(page.params.brief()?.map(|facts| facts.report()))
    }

    fn codec(page: &Page, progress: Progress) -> Result<Box<dyn Codec>> {
        let facts = page.params.run(progress)?;
        Ok(match &facts.linear {
            Some(code) => Box::new(code.build()?),
            None => Box::new(facts.listed()?),
        })
    }
}

fn is_listed(page: &Page) -> bool {
    matches!(page.params.source, Source::Words(_) | Source::Nonlinear)
}

/// The facts of the other kind of code cannot stand in while the page's own are computed.
fn fitting<'a>(page: &Page, facts: Option<&'a Facts>) -> Option<&'a Facts> {
    facts.filter(|facts| facts.linear.is_none() == is_listed(page))
}

fn comparison(page: &Page, facts: Option<&Facts>, context: &mut Context) -> View {
    let sizes = context.work.need(Some(compare::Survey(page.params.sizes)));
    let fitting = fitting(page, facts);
    let view = if is_listed(page) {
        let code = fitting.and_then(|facts| context.work.check(facts.listed()));
        let task = code.map(|code| ErrorRate::new(Rc::new(code), &page.trial, page.samples));
        compared(task, sizes, context)
    } else {
        let code = fitting.and_then(|facts| context.work.check(facts.code()));
        let task = code.map(|code| ErrorRate::new(code, &page.trial, page.samples));
        compared(task, sizes, context)
    };
    view.with_first(controls::code(page, facts)).staging(controls::MAIN)
}

fn compared<C>(
    task: Option<ErrorRate<C>>,
    sizes: Option<Rc<compare::Bits>>,
    context: &mut Context,
) -> View
where
    ErrorRate<C>: Task<Output = Rates>,
{
    let label = "Size against t. The table below has the values.";
    let chart = sizes.as_ref().map(|sizes| Figure::chart("sizes", label, sizes.chart()));
    let mut view = error_rate::view(task, chart, context);
    if let Some(sizes) = sizes {
        let table = Block::Table(sizes.table());
        view.details.push(Panel::new("sizes", "Codewords of a linear code").with(table));
    }
    view
}
