//! The `deletion` route.

mod compare;
mod controls;
mod detail;
mod exercises;
mod explore;
mod facts;
mod figures;
pub mod key;
mod limits;
mod narration;
mod page;
mod paper;
mod path;
mod plane;
mod simplex;
#[cfg(test)]
mod tests;
mod trace;
mod tree;
mod trial;
mod try_it;
mod weights;

use std::rc::Rc;

use detail::Inspection;
use page::Page;

use crate::codes::Codec;
use crate::codes::deletion::{Blocks, DeletionParams};
use crate::error::Result;
use crate::progress::Progress;
use crate::view::family::{BuiltInLesson, Citation, ExerciseKind, Family, HomeCard, Info};
use crate::view::paper::paper_tab;
use crate::view::{Context, Link, Report, Runner, Tab, Task, View};

pub struct Deletion;

impl Family for Deletion {
    const INFO: Info = Info {
        route: "deletion",
        name: "Deletion",
        title: "Deletion codes",
        paper: Some(Citation {
            authors: "Lin Sok, Patrick Solé and Aslan Tchamkerten",
            title: "Lattice Codes for the Binary Deletion Channel",
            source: Some("arXiv:1406.1055, 2014"),
        }),
        tabs: Tab::USUAL,
        keys: key::ALL,
        examples: &[
            "up_to=32",
            "code=checksum&runs=3&bits=15",
            "runs=4&bits=16&show=tree",
            "code=d16&hat=yes",
            "code=bw16",
            "code=leech",
            "code=two",
            "code=vt",
            "code=sidon&deletions=3&runs=4",
            "weights=0,1,3,9&modulus=13",
            "code=helberg&bits=16",
        ],
    };

    const CARDS: &[HomeCard] = &[HomeCard {
        title: "Deletion codes",
        text: "Read a bit string as the lengths of its runs, and a lattice finds the bit that \
               went missing.",
        link: "deletion?code=checksum&runs=3&bits=15&damage=every&tab=try",
        picture: explore::thumbnail,
    }];

    const LESSONS: &[BuiltInLesson] = &[BuiltInLesson {
        number: 7,
        name: "deletions",
        text: include_str!("lessons/deletions.txt"),
    }];

    const EXERCISES: &[ExerciseKind] = &[ExerciseKind { number: 6, make: exercises::restore }];

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        Page::read(link)
    }

    fn explore(page: &Rc<Page>, context: &mut Context) -> View {
        explore::view(page, context)
            .with_first(controls::code(page))
            .with_sandbox(in_sandbox(page, context))
    }

    fn try_it(page: &Rc<Page>, context: &mut Context) -> View {
        try_it::view(page, context)
            .with_last(controls::code(page))
            .with_sandbox(in_sandbox(page, context))
    }

    fn other_tab(page: &Rc<Page>, context: &mut Context) -> View {
        let view = if page.tab == Tab::Compare {
            compare::view(page, context)
        } else {
            paper_tab([paper::Recompute], paper::plates, context)
        };
        view.with_sandbox(in_sandbox(page, context))
    }

    fn tasks() -> Vec<Runner> {
        vec![
            Runner::of::<DeletionParams>(),
            Runner::of::<Inspection>(),
            Runner::of::<trial::DeletionTrial>(),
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

    fn codec(page: &Page, _: Progress) -> Result<Box<dyn Codec>> {
        Ok(Box::new(Blocks::new(page.params)?))
    }
}

fn in_sandbox(page: &Page, context: &mut Context) -> Option<Link> {
    let link = context.work.remember("sandbox", page.params, |&params| facts::in_sandbox(params));
    (*link).clone()
}
