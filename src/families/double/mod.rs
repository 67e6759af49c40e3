//! The `double` route.

mod addition;
mod compare;
mod controls;
mod errors;
mod exercises;
mod explore;
mod facts;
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
use crate::view::try_it::trial::{self, Trial};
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
        help: &["q, checks, and method=base|doubled|negacyclic|longest|search or parity_check"],
        examples: &[
            "samples=100",
            "q=7&method=base",
            "q=5&checks=2&method=negacyclic",
            "q=5&checks=3&method=longest",
            "q=4&checks=3&method=search&tries=5",
            "q=13&parity_check=1,5,0;0,0,1",
        ],
        cards: &[HomeCard {
            title: "Double ±1 codes",
            text: "Two cells slip in every word of a picture, and all are put right.",
            link: "double?tab=try&q=5&method=base&source=picture&damage=every",
            picture: explore::thumbnail,
        }],
        lessons: &[BuiltInLesson {
            number: 6,
            name: "double",
            text: include_str!("lessons/double.txt"),
        }],
        exercises: &[ExerciseKind { number: 5, make: exercises::decode }],
    };

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        Page::read(link)
    }

    fn view(page: &Rc<Page>, context: &mut Context) -> View {
        let wanted = (page.tab != Tab::Paper).then(|| page.params.clone());
        let facts = context.work.need_if(wanted);
        let code_controls = controls::code(&page.params, facts.as_deref());
        let code = |context: &mut Context| context.work.check(facts.as_ref()?.code_spec());
        let mut view = match page.tab {
            Tab::TryIt => {
                trial::view(code(context), &page.trial, EXAMPLES, context).with_last(code_controls)
            }
            Tab::Compare => {
                let task =
                    code(context).map(|code| ErrorRate::new(code, &page.trial, page.samples));
                compared(task, facts.as_deref(), context).with_first(code_controls)
            }
            Tab::Paper => paper_tab([paper::Recompute], Vec::new, context),
            _ => explore::view(page, facts.as_ref(), context).with_first(code_controls),
        };
        view.sandbox = facts.and_then(|facts| facts.in_sandbox());
        view
    }

    fn tasks() -> Vec<Runner> {
        vec![
            Runner::of::<Params>(),
            Runner::of::<map::Map>(),
            Runner::of::<Trial<DoubleCode>>(),
            Runner::of::<ErrorRate<DoubleCode>>(),
            Runner::of::<paper::Recompute>(),
        ]
    }

    fn report(page: &Page, progress: Progress) -> Result<Report> {
        Ok(page.params.run(progress)?.report())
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
