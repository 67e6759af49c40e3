//! The `minkowski` route.

mod explore;
mod facts;
pub mod key;
mod motion;
mod packing;
pub mod page;
mod picture;
mod rounding;
mod story;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use facts::Facts;
pub use page::Page;

use super::try_it::examples::{MINKOWSKI, opening};
use super::{compare, exercises, paper, try_it};
use crate::codes::Codec;
use crate::error::Result;
use crate::progress::Progress;
use crate::view::family::{BuiltInLesson, ExerciseKind, Family, HomeCard, Info};
use crate::view::{Context, Link, Report, Runner, Tab, Task, View};

pub struct Minkowski;

impl Family for Minkowski {
    const INFO: Info = Info {
        route: "minkowski",
        name: "Minkowski",
        title: "Minkowski approximations",
        paper: Some(paper::CITATION),
        tabs: Tab::USUAL,
        keys: key::ALL,
        examples: &[
            "t=5&up_to=6",
            "t=7&order=2&show=real",
            "t=4&order=all",
            "t=11&candidate=3&show=rounding",
            "t=6&basis=-2,3,1;1,-2,3;3,1,-1&apart=2",
        ],
    };

    const CARDS: &[HomeCard] = &[HomeCard {
        title: "Minkowski approximations",
        text: "Round the densest lattice of octahedra to whole numbers, and get an \
               interleaver.",
        link: "minkowski",
        picture: explore::thumbnail,
    }];

    const LESSONS: &[BuiltInLesson] = &[BuiltInLesson {
        number: 4,
        name: "octahedra",
        text: include_str!("../lessons/octahedra.txt"),
    }];

    const EXERCISES: &[ExerciseKind] =
        &[ExerciseKind { number: 3, make: exercises::count_the_labels }];

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        Page::read(link)
    }

    fn explore(page: &Rc<Page>, context: &mut Context) -> View {
        let facts = facts(page, context);
        let lattice = explore::lattice_controls(page, facts.as_deref());
        let view = explore::view(page, facts.as_ref(), context).with_first(lattice);
        with_links(view, facts.as_deref(), context.link)
    }

    fn try_it(page: &Rc<Page>, context: &mut Context) -> View {
        let shared = &page.shared;
        let facts = facts(page, context);
        let array = facts.as_ref().map(|facts| &facts.array);
        let lattice = explore::lattice_controls(page, facts.as_deref());
        let view =
            try_it::view(array, &shared.trial, shared.viewpoint, MINKOWSKI, lattice, context);
        with_links(view, facts.as_deref(), context.link)
    }

    fn other_tab(page: &Rc<Page>, context: &mut Context) -> View {
        let shared = &page.shared;
        let facts = facts(page, context);
        let view = if shared.tab == Tab::Compare {
            let survey = compare::Survey { dimension: 3, up_to: shared.up_to };
            let lattice = explore::lattice_controls(page, facts.as_deref());
            compare::view(survey, page.params.t, context).with_first(lattice)
        } else {
            paper::view(shared.proves, context)
        };
        with_links(view, facts.as_deref(), context.link)
    }

    /// The later tabs' tasks are listed by the `interleaver` route.
    fn tasks() -> Vec<Runner> {
        vec![Runner::of::<page::Params>()]
    }

    fn report(page: &Page, progress: Progress) -> Result<Report> {
        Ok(page.params.run(progress)?.report())
    }

    fn brief_report(page: &Page) -> Option<Result<Report>> {
        Some(page.params.brief()?.map(|facts| facts.report()))
    }

    fn codec(page: &Page, progress: Progress) -> Result<Box<dyn Codec>> {
        Ok(Box::new(page.params.run(progress)?.array.storage()?))
    }
}

fn facts(page: &Page, context: &mut Context) -> Option<Rc<Facts>> {
    context.work.need(page.shared.needs_array().then(|| page.params.clone()))
}

/// Adds the ways to Try it and to the sandbox.
fn with_links(mut view: View, facts: Option<&Facts>, link: &Link) -> View {
    view.to_try_it = opening(link, MINKOWSKI, "clusters=4");
    view.with_sandbox(facts.and_then(|facts| facts.array.in_sandbox()))
}
