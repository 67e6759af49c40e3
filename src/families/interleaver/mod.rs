//! The `interleaver` route, and the `minkowski` route that shares its later tabs.

mod compare;
mod controls;
mod editor;
mod exercises;
mod explore;
mod facts;
mod given;
mod graph;
mod growth;
mod isolated;
pub mod key;
mod limits;
pub mod minkowski;
mod page;
mod painting;
mod paper;
mod params;
mod picture;
#[cfg(test)]
mod tests;
mod torus;
mod try_it;

use std::rc::Rc;

use facts::Answer;
use page::Page;
use params::Params;

use crate::codes::Codec;
use crate::error::Result;
use crate::progress::Progress;
use crate::view::family::{BuiltInLesson, ExerciseKind, Family, HomeCard, Info};
use crate::view::try_it::Example;
use crate::view::{Context, Link, Report, Runner, Tab, Task, View, keys};

pub struct Interleavers;

impl Family for Interleavers {
    const INFO: Info = Info {
        route: "interleaver",
        name: "Interleaver",
        title: "Interleavers",
        paper: Some(paper::CITATION),
        tabs: Tab::USUAL,
        keys: key::ALL,
        examples: &[
            "up_to=6",
            "t=4&method=2.2&show=graph",
            "dim=3&t=4&method=3.1&show=cluster",
            "dim=3&t=5&method=optimal&show=label",
            "dim=4&t=3",
            "t=6&method=3.2&factor=3",
            "array=0,1,2,3,4,5,6,7,8,9,0,1",
            "torus=6,6&t=3",
            "torus=3,4,4&t=3",
        ],
    };

    const CARDS: &[HomeCard] = &[
        HomeCard {
            title: "Interleavers",
            text: "Label a page or a block so that no blot hits the same label twice. Paint \
                   one and see.",
            link: "interleaver?dim=3&t=4&method=3.1",
            picture: explore::thumbnail,
        },
        HomeCard {
            title: "Scratch a picture",
            text: "Store a picture on a page, scratch it, and see which layout of the same \
                   code survives.",
            link: try_it::examples::BEST_LINK,
            picture: explore::trial_thumbnail,
        },
    ];

    const LESSONS: &[BuiltInLesson] = &[BuiltInLesson {
        number: 3,
        name: "clusters",
        text: include_str!("lessons/clusters.txt"),
    }];

    const EXERCISES: &[ExerciseKind] =
        &[ExerciseKind { number: 2, make: exercises::break_an_array }];

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        Page::read(link)
    }

    fn explore(page: &Rc<Page>, context: &mut Context) -> View {
        let answer = array(page, context);
        let view = match (&page.given, &page.torus) {
            (Some(array), _) => editor::view(array, page.params.t, context.link),
            (_, Some(search)) => torus::view(search, context),
            _ => explore::view(page, answer.as_deref(), context).with_first(controls::array(page)),
        };
        with_links(view, page, answer.as_deref(), context.link)
    }

    fn try_it(page: &Rc<Page>, context: &mut Context) -> View {
        let shared = &page.shared;
        let answer = array(page, context);
        context.work.check(page.storing());
        let facts = answer.as_ref().and_then(|answer| context.work.check(answer.found()));
        let array_controls = controls::array(page);
        let view = try_it::view(
            facts,
            &shared.trial,
            shared.viewpoint,
            examples(page),
            array_controls,
            context,
        );
        with_links(view, page, answer.as_deref(), context.link)
    }

    fn other_tab(page: &Rc<Page>, context: &mut Context) -> View {
        let params = &page.params;
        let shared = &page.shared;
        let answer = array(page, context);
        let view = if shared.tab == Tab::Compare {
            let survey = compare::Survey { dimension: params.dimension, up_to: shared.up_to };
            compare::view(survey, params.t, context).with_first(controls::array(page))
        } else {
            paper::view(shared.proves, context)
        };
        with_links(view, page, answer.as_deref(), context.link)
    }

    fn tasks() -> Vec<Runner> {
        vec![
            Runner::of::<Params>(),
            Runner::of::<torus::TorusSearch>(),
            Runner::of::<try_it::ArrayTrial>(),
            Runner::of::<compare::Survey>(),
            Runner::of::<paper::Recompute>(),
        ]
    }

    fn report(page: &Page, progress: Progress) -> Result<Report> {
        match (&page.given, &page.torus) {
            (Some(array), _) => Ok(array.report()),
            (_, Some(search)) => Ok(search.run(progress)?.report()),
            _ => Ok(page.params.run(progress)?.report()),
        }
    }

    fn brief_report(page: &Page) -> Option<Result<Report>> {
        let is_constructed = page.given.is_none() && page.torus.is_none();
        Some(is_constructed.then(|| page.params.brief())??.map(|answer| answer.report()))
    }

    fn codec(page: &Page, progress: Progress) -> Result<Box<dyn Codec>> {
        let params = page.storing()?;
        let storage = params.run(progress)?.found()?.storage()?;
        Ok(Box::new(match params.superseded()? {
            Some(earlier) => storage.also_reading(earlier),
            None => storage,
        }))
    }
}

fn array(page: &Page, context: &mut Context) -> Option<Rc<Answer>> {
    let is_wanted = page.shared.needs_array() && page.storing().is_ok();
    let answer = context.work.need(is_wanted.then(|| page.params.clone()));
    // An array of another dimension cannot stand in while this one is computed.
    answer.filter(|answer| answer.params.dimension == page.params.dimension)
}

fn examples(page: &Page) -> &'static [Example] {
    if page.params.dimension == 2 { try_it::examples::PAGE } else { try_it::examples::STACK }
}

/// Adds the ways to Try it and to the sandbox.
fn with_links(mut view: View, page: &Page, answer: Option<&Answer>, link: &Link) -> View {
    let usual = if page.params.dimension == 2 { "t=20&clusters=4" } else { "t=10&clusters=4" };
    // The usual strength need not be a multiple of the factor.
    let usual = if page.params.factor == 2 { usual } else { "clusters=4" };
    view.to_try_it = try_it::examples::opening(link, examples(page), usual).dropping(keys![
        key::ARRAY,
        key::PAGES,
        key::TORUS,
        key::EFFORT
    ]);
    view.with_sandbox(answer.and_then(|answer| answer.facts.as_ref()?.in_sandbox()))
}
