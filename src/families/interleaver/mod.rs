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
mod lab;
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

use std::rc::Rc;

use page::Page;
use params::Params;

use crate::codes::Codec;
use crate::error::Result;
use crate::progress::Progress;
use crate::view::family::{BuiltInLesson, ExerciseKind, Family, HomeCard, Info};
use crate::view::{Context, Link, Report, Runner, Tab, Task, View};

pub struct Interleavers;

impl Family for Interleavers {
    const INFO: Info = Info {
        route: "interleaver",
        name: "Interleaver",
        title: "Interleavers",
        paper: Some(paper::CITATION),
        tabs: Tab::USUAL,
        help: &[
            "dim=2|3|4, t, clusters, method=best|2.1|2.2|4.2|3.1|3.2|optimal",
            "factor is that by which method=3.2 scales",
            "from and to bound the degrees that method=optimal tries",
            "array=0,1;1,0 measures your own labels",
            "torus=6,6 or 4,4,4 finds the least degree of any array that wraps round; effort",
        ],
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
        cards: &[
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
                link: lab::examples::BEST_LINK,
                picture: explore::lab_thumbnail,
            },
        ],
        lessons: &[BuiltInLesson {
            number: 3,
            name: "clusters",
            text: include_str!("lessons/clusters.txt"),
        }],
        exercises: &[ExerciseKind { number: 2, make: exercises::break_an_array }],
    };

    type Page = Page;

    fn read(link: &Link) -> Result<Page> {
        Page::read(link)
    }

    fn view(page: &Rc<Page>, context: &mut Context) -> View {
        let params = &page.params;
        let shared = &page.shared;
        let wanted = (shared.needs_array() && page.storing().is_ok()).then(|| params.clone());
        // An array of another dimension cannot stand in while this one is computed.
        let answer = context.work.need_if(wanted);
        let answer = answer.filter(|answer| answer.params.dimension == params.dimension);
        let array_controls = controls::array(page);
        let is_flat = params.dimension == 2;
        let examples = if is_flat { lab::examples::PAGE } else { lab::examples::STACK };
        let mut view = match (shared.tab, &page.given) {
            (Tab::Explore, Some(array)) => editor::view(array, params.t, context.link),
            (Tab::Explore, None) => match &page.torus {
                Some(search) => torus::view(search, context),
                None => explore::view(page, answer.as_deref(), context).with_first(array_controls),
            },
            (Tab::TryIt, _) => {
                context.work.check(page.storing());
                let facts = answer.as_ref().and_then(|answer| context.work.check(answer.found()));
                lab::view(facts, &shared.lab, shared.viewpoint, examples, array_controls, context)
            }
            (Tab::Compare, _) => {
                let survey = compare::Survey { dimension: params.dimension, up_to: shared.up_to };
                compare::view(survey, params.t, context).with_first(array_controls)
            }
            _ => paper::view(shared.proves, context),
        };
        let usual = if is_flat { "t=20&clusters=4" } else { "t=10&clusters=4" };
        // The usual strength need not be a multiple of the factor.
        let usual = if params.factor == 2 { usual } else { "clusters=4" };
        view.to_try_it = lab::examples::opening(context.link, examples, usual)
            .dropping(&["array", "pages", "torus", "effort"]);
        view.sandbox = answer.and_then(|answer| answer.facts.as_ref()?.in_sandbox());
        view
    }

    fn tasks() -> Vec<Runner> {
        vec![
            Runner::of::<Params>(),
            Runner::of::<torus::TorusSearch>(),
            Runner::of::<lab::Lab>(),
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

    fn codec(page: &Page, progress: Progress) -> Result<Box<dyn Codec>> {
        let params = page.storing()?;
        let storage = params.run(progress)?.found()?.storage()?;
        Ok(Box::new(match params.superseded()? {
            Some(earlier) => storage.also_reading(earlier),
            None => storage,
        }))
    }
}
