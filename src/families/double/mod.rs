//! The `double` route.

mod addition;
mod compare;
mod controls;
mod errors;
mod exercises;
mod explore;
mod facts;
pub mod key;
mod limits;
mod map;
mod page;
mod paper;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use facts::Facts;
use page::{Page, Params};

use crate::codes::Codec;
use crate::codes::double::DoubleCode;
use crate::codes::framing::superseded::Lengthened;
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::error::Result;
use crate::progress::Progress;
use crate::view::error_rate::{self, ErrorRate};
use crate::view::family::{BuiltInLesson, Citation, ExerciseKind, Family, HomeCard, Info};
use crate::view::paper::paper_tab;
use crate::view::try_it::Example;
use crate::view::try_it::linear::{self, LinearTrial};
use crate::view::{Block, Context, Figure, Link, Panel, Report, Runner, Tab, Task, View};

/// Words of six cells have so few errors each that the code survives strong noise. With no `snr`,
/// the noise suits the size of the data.
const EXAMPLES: &[Example] = &[
    Example { label: "Every word", query: "tab=try&q=5&method=base&source=picture&damage=every" },
    Example { label: "Radio", query: "tab=try&q=5&checks=3&source=picture&damage=qam" },
    Example { label: "Too much", query: "tab=try&q=5&checks=3&source=picture&snr=6" },
];

pub struct Double;

impl Family for Double {
    const INFO: Info = Info {
        route: "double",
        name: "Double ±1",
        title: "Double ±1 codes",
        paper: Some(Citation {
            authors: "Gurgen Khachatryan and Hamlet Khachatryan",
            title: "Construction Method of (2N, 2N − 6) Linear Codes over Ring ℤₘ",
            source: None,
        }),
        tabs: Tab::USUAL,
        keys: key::ALL,
        examples: &[
            "samples=100",
            "q=7&method=base",
            "q=5&checks=2&method=negacyclic",
            "q=5&checks=3&method=longest",
            "q=4&checks=3&method=search&tries=5",
            "q=13&parity_check=1,5,0;0,0,1",
        ],
    };

    const CARDS: &[HomeCard] = &[HomeCard {
        title: "Double ±1 codes",
        text: "Two cells slip in every word of a picture, and all are put right.",
        link: "double?tab=try&q=5&method=base&source=picture&damage=every",
        picture: explore::thumbnail,
    }];

    const LESSONS: &[BuiltInLesson] =
        &[BuiltInLesson { number: 6, name: "double", text: include_str!("lessons/double.txt") }];

    const EXERCISES: &[ExerciseKind] = &[ExerciseKind { number: 5, make: exercises::decode }];

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        Page::read(link)
    }

    fn explore(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = context.work.need(Some(page.params.clone()));
        explore::view(page, facts.as_ref(), context)
            .with_first(controls::code(&page.params, facts.as_deref()))
            .with_sandbox(facts.and_then(|facts| facts.in_sandbox()))
    }

    fn try_it(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = context.work.need(Some(page.params.clone()));
        let code = facts.as_ref().and_then(|facts| context.work.check(facts.code_spec()));
        linear::view(code, &page.trial, EXAMPLES, context)
            .with_last(controls::code(&page.params, facts.as_deref()))
            .with_sandbox(facts.and_then(|facts| facts.in_sandbox()))
    }

    fn other_tab(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = context.work.need((page.tab == Tab::Compare).then(|| page.params.clone()));
        let view = if page.tab == Tab::Compare {
            let code = facts.as_ref().and_then(|facts| context.work.check(facts.code_spec()));
            let task = code.map(|code| ErrorRate::new(code, &page.trial, page.samples));
            compared(task, facts.as_deref(), context)
                .with_first(controls::code(&page.params, facts.as_deref()))
        } else {
            paper_tab([paper::Recompute], Vec::new, context)
        };
        view.with_sandbox(facts.and_then(|facts| facts.in_sandbox()))
    }

    fn tasks() -> Vec<Runner> {
        vec![
            Runner::of::<Params>(),
            Runner::of::<map::Map>(),
            Runner::of::<LinearTrial<DoubleCode>>(),
            Runner::of::<ErrorRate<DoubleCode>>(),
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
        let current = facts.code_spec()?.build()?;
        // An earlier code with no encoder never wrote anything.
        Ok(match facts.superseded.and_then(|code| code.build().ok()) {
            Some(earlier) => Box::new(Lengthened { current, earlier }),
            None => Box::new(current),
        })
    }
}

fn compared(
    task: Option<ErrorRate<DoubleCode>>,
    facts: Option<&Facts>,
    context: &mut Context,
) -> View {
    let label = "Length against checks. The table below has the values.";
    let chart = facts.map(|facts| Figure::chart("sizes", label, compare::chart(&facts.code)));
    let mut view = error_rate::view(task, chart, context);
    if let Some(facts) = facts {
        let table = Block::Table(compare::table(&facts.code));
        view.details.push(Panel::new("sizes", "Cells in a word").with(table));
    }
    view
}
