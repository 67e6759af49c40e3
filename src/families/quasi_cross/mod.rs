//! The `quasi-cross` route.

mod atlas;
mod compare;
mod controls;
mod details;
mod exercises;
mod explore;
mod facts;
pub mod key;
mod limits;
mod page;
mod paper;
mod params;
mod ring;
#[cfg(test)]
mod tests;
mod verdict;

use std::rc::Rc;

use facts::{Facts, FlashCode};
use page::Page;
use params::Params;

use crate::codes::Codec;
use crate::codes::framing::superseded::Lengthened;
use crate::codes::lattice_code::code_spec::{CodeSpec, WithEncoding};
use crate::error::Result;
use crate::progress::Progress;
use crate::view::error_rate::ErrorRate;
use crate::view::family::{BuiltInLesson, Citation, ExerciseKind, Family, HomeCard, Info};
use crate::view::paper::paper_tab;
use crate::view::try_it::Example;
use crate::view::try_it::linear::{self, LinearTrial};
use crate::view::{Context, Link, Report, Runner, Tab, Task, View};

/// A perfect code under fire, one error in a code that can be drawn whole, and too many errors.
const EXAMPLES: &[Example] = &[
    Example {
        label: "Every word",
        query: "plus=3&minus=1&construction=1&l=2&source=picture&damage=every",
    },
    Example { label: "One error", query: "plus=3&minus=2&basis=4,1;3,5&source=text&damage=hand" },
    Example {
        label: "Too many",
        query: "plus=3&minus=1&construction=1&l=2&source=picture&damage=random&rate=0.2",
    },
];

pub struct QuasiCross;

impl Family for QuasiCross {
    const INFO: Info = Info {
        route: "quasi-cross",
        name: "Quasi-cross",
        title: "Quasi-cross codes",
        paper: Some(Citation {
            authors: "Moshe Schwartz",
            title: "Quasi-Cross Lattice Tilings With Applications to Flash Memory",
            source: Some("IEEE Transactions on Information Theory, 2012"),
        }),
        tabs: page::TABS,
        keys: key::ALL,
        examples: &[
            "construction=3&samples=100&longest_arm=3&dimensions=12",
            "",
            "group=17&splitters=1,13&large=ring",
            "plus=2&minus=1&n=3&show=block",
            "search=tiling&order=25",
            "search=longest&order=40&levels=20",
            "construction=1&levels=16&encoder=full",
        ],
    };

    const CARDS: &[HomeCard] = &[
        HomeCard {
            title: "Quasi-cross packings",
            text: "One memory cell gains or loses a little charge. Drag a lattice until the \
                   error shapes fit.",
            link: "quasi-cross",
            picture: explore::packing_thumbnail,
        },
        HomeCard {
            title: "Try a perfect code",
            text: "Store a picture in memory cells, damage every word, and watch the \
                   decoder put it right.",
            link: "quasi-cross?plus=3&minus=1&construction=1&l=2&tab=try&source=picture\
                   &damage=every",
            picture: explore::word_thumbnail,
        },
    ];

    const LESSONS: &[BuiltInLesson] =
        &[BuiltInLesson { number: 2, name: "flash", text: include_str!("lessons/flash.txt") }];

    const EXERCISES: &[ExerciseKind] = &[
        ExerciseKind { number: 0, make: exercises::decode },
        ExerciseKind { number: 1, make: exercises::complete },
    ];

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        Page::read(link)
    }

    fn explore(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = context.work.need(Some(page.params.clone()));
        let view = explore::view(page, facts.clone(), context);
        with_code_first(view, page, facts.as_deref())
            .with_sandbox(facts.and_then(|facts| facts.in_sandbox()))
    }

    fn try_it(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = context.work.need(Some(page.params.clone()));
        let [code_controls, more] = controls::code(page, facts.as_deref());
        let code = code(page, facts.as_deref(), context);
        linear::view(code, &page.trial, EXAMPLES, context)
            .with_last(code_controls)
            .with_last(more)
            .with_sandbox(facts.and_then(|facts| facts.in_sandbox()))
    }

    fn other_tab(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = context.work.need((page.tab == Tab::Compare).then(|| page.params.clone()));
        let facts = facts.as_deref();
        match page.tab {
            Tab::Compare => {
                let code = code(page, facts, context);
                let task = code.map(|code| ErrorRate::new(code, &page.trial, page.samples));
                let packing = facts.and_then(|facts| facts.packing.as_ref());
                with_code_first(compare::view(task, packing, context), page, facts)
            }
            Tab::Atlas => atlas::view(page.atlas, context),
            _ => paper_tab([paper::Recompute], paper::plates, context),
        }
        .with_sandbox(facts.and_then(Facts::in_sandbox))
    }

    fn tasks() -> Vec<Runner> {
        vec![
            Runner::of::<Params>(),
            Runner::of::<LinearTrial<WithEncoding<FlashCode>>>(),
            Runner::of::<ErrorRate<WithEncoding<FlashCode>>>(),
            Runner::of::<atlas::Extent>(),
            Runner::of::<paper::Recompute>(),
        ]
    }

    fn report(page: &Page, progress: Progress) -> Result<Report> {
        match page.tab {
            Tab::Atlas => Ok(page.atlas.run(progress)?.report()),
            _ => page.params.run(progress)?.report(page.encoding),
        }
    }

    fn brief_report(page: &Page) -> Option<Result<Report>> {
        let facts = (page.tab != Tab::Atlas).then(|| page.params.brief())??;
        Some(facts.and_then(|facts| facts.report(page.encoding)))
    }

    fn codec(page: &Page, progress: Progress) -> Result<Box<dyn Codec>> {
        let build = |facts: &Facts| page.encoding.of(facts.code()?).build();
        let facts = page.params.run(progress)?;
        let earlier = page.params.superseded(&facts, progress)?;
        // An earlier code with no encoder never wrote anything.
        Ok(match (build(&facts), earlier.and_then(|facts| build(&facts).ok())) {
            (Ok(current), Some(earlier)) => Box::new(Lengthened { current, earlier }),
            (Err(_), Some(earlier)) => Box::new(earlier),
            (current, None) => Box::new(current?),
        })
    }
}

fn code(
    page: &Page,
    facts: Option<&Facts>,
    context: &mut Context,
) -> Option<Rc<WithEncoding<FlashCode>>> {
    context.work.check(facts?.code()).map(|code| page.encoding.of(code))
}

fn with_code_first(view: View, page: &Page, facts: Option<&Facts>) -> View {
    let [code_controls, more] = controls::code(page, facts);
    view.with_first(more).with_first(code_controls).staging(controls::MAIN)
}
