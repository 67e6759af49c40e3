//! The `sandbox` route: the user's own shape on the user's own lattice.

mod controls;
mod editor;
mod exercises;
mod explore;
mod facts;
pub mod key;
mod limits;
mod page;
mod search;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use facts::Distance;
use page::{Page, Params};

use crate::codes::Codec;
use crate::codes::custom::CustomCode;
use crate::codes::lattice_code::code_spec::{CodeSpec, WithEncoding};
use crate::error::Result;
use crate::progress::Progress;
use crate::view::family::{BuiltInLesson, ExerciseKind, Family, Info};
use crate::view::link::sandbox_link;
use crate::view::try_it::Example;
use crate::view::try_it::linear::{self, LinearTrial};
use crate::view::{Context, Link, Report, Runner, Task, View};

/// Each keeps to one tiling by Lee spheres, which corrects two steps in all.
const EXAMPLES: &[Example] = &[
    Example {
        label: "Every word",
        query: "shape=ball:2&basis=3,2;-2,3&source=picture&damage=every",
    },
    Example {
        label: "Two steps",
        query: "shape=ball:2&basis=3,2;-2,3&source=text&damage=hand&pushes=1,1,1;1,2,1",
    },
    Example {
        label: "Three steps",
        query: "shape=ball:2&basis=3,2;-2,3&source=text&damage=hand&pushes=1,1,2;1,2,1",
    },
];

pub struct Sandbox;

impl Family for Sandbox {
    const INFO: Info = Info {
        route: sandbox_link::ROUTE,
        name: "Sandbox",
        title: "Sandbox",
        paper: None,
        tabs: page::TABS,
        keys: key::ALL,
        examples: &[
            "",
            "shape=ball:2&basis=3,2;-2,3",
            "shape=limited:2,1,1&parity_check=1,3,9&modulus=27",
            "shape=sphere:4&n=3",
            "shape=limited:2,1,0&search=tiling&n=3",
            "shape=simplex:2&n=3&from=14&to=20",
        ],
    };

    const LESSONS: &[BuiltInLesson] =
        &[BuiltInLesson { number: 1, name: "shapes", text: include_str!("lessons/shapes.txt") }];

    const EXERCISES: &[ExerciseKind] = &[
        ExerciseKind { number: 7, make: exercises::send_home },
        ExerciseKind { number: 8, make: exercises::find_the_index },
    ];

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        Page::read(link)
    }

    fn explore(page: &Rc<Page>, context: &mut Context) -> View {
        explore::view(page, context)
    }

    fn try_it(page: &Rc<Page>, context: &mut Context) -> View {
        let answer = context.work.need(Some(page.params.clone()));
        let facts = answer.and_then(|answer| context.work.check(answer.facts()));
        let code = facts.as_ref().and_then(|facts| context.work.check(facts.code_spec()));
        linear::view(code.map(|code| page.encoding.of(code)), &page.trial, EXAMPLES, context)
            .with_last(controls::shape(&page.params, None))
            .with_last(controls::lattice(&page.params, facts.as_deref()))
            .with_last(controls::levels(page, facts.as_deref()))
    }

    fn tasks() -> Vec<Runner> {
        vec![
            Runner::of::<Params>(),
            Runner::of::<Distance>(),
            Runner::of::<LinearTrial<WithEncoding<CustomCode>>>(),
        ]
    }

    fn report(page: &Page, progress: Progress) -> Result<Report> {
        let answer = page.params.run(progress)?;
        let facts = answer.facts().ok();
        let search = facts.and_then(|facts| facts.distance_to_find());
        let distance = search.map_or(Ok(None), |search| search.run(progress))?;
        answer.report(page.encoding, distance)
    }

    fn brief_report(page: &Page) -> Option<Result<Report>> {
        Some(page.params.brief()?.and_then(|answer| answer.report(page.encoding, None)))
    }

    fn codec(page: &Page, progress: Progress) -> Result<Box<dyn Codec>> {
        let code = page.params.run(progress)?.facts()?.code_spec()?;
        Ok(Box::new(page.encoding.of(code).build()?))
    }
}
