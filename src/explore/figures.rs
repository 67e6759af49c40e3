//! The figures of any link, for the command line and the JavaScript module. They come in the order of the page.

use super::tiling::{Look, Slice, Tiling};
use super::trial::{Photo, Recipe, Settings, Trial};
use super::{
    Link, Route, Tab, Task, cross, deletion, double, error_rate, interleaver, minkowski, qam, quasi_cross,
    sandbox,
};
use crate::codes::cross::metric::Metric;
use crate::error::{Error, Result};
use crate::figure::export::Format;
use crate::figure::{Pixel, Scene};
use crate::limits;
use crate::progress::Progress;
use crate::text::{counted, grouped};

pub const USUAL_SIZE: [u32; 2] = [960, 720];

/// `part` counts from 1.
pub fn figure(link: &str, part: usize, size: [u32; 2], progress: Progress) -> Result<Scene> {
    if size.iter().any(|side| !(200..=limits::FIGURE_SIDE).contains(side)) {
        return Err(Error::limit(format!(
            "The width and height of a figure must be from 200 to {}.",
            grouped(limits::FIGURE_SIDE)
        )));
    }
    let (link, size) = (Link::parse(link), Pixel::from(size.map(f64::from)));
    let scenes = match Route::of(&link)? {
        Route::QuasiCross => of_quasi_cross(&quasi_cross::Page::read(&link)?, size, progress),
        Route::Interleaver => of_interleaver(&interleaver::Page::read(&link)?, size, progress),
        Route::Minkowski => of_minkowski(&minkowski::Page::read(&link)?, size, progress),
        Route::Cross => of_cross(&cross::Page::read(&link)?, size, progress),
        Route::Double => of_double(&double::Page::read(&link)?, size, progress),
        Route::Deletion => of_deletion(&deletion::Page::read(&link)?, size, progress),
        Route::Sandbox => of_sandbox(&sandbox::Page::read(&link)?, size, progress),
    }?;
    let count = counted(scenes.len(), "figure");
    scenes
        .into_iter()
        .nth(part.wrapping_sub(1))
        .ok_or_else(|| Error::input(format!("This view has {count}, so there is no figure {part}.")))
}

/// For the JavaScript module.
pub fn figure_text(link: &str, format: &str, part: usize, size: [Option<u32>; 2]) -> Result<String> {
    let format = Format::named(format)?;
    figure(link, part, [0, 1].map(|at| size[at].unwrap_or(USUAL_SIZE[at])), &mut |_| ())?.to_text(format)
}

fn of_trial(code: Recipe, settings: &Settings, size: Pixel, progress: Progress) -> Result<Vec<Scene>> {
    let trial = Trial::new(code, settings.data.linked(Photo::sample()).0, settings);
    let outcome = trial.run(progress)?;
    Ok(outcome
        .cloud
        .iter()
        .map(|cloud| cloud.picture(size))
        .chain([outcome.word_picture(&trial, settings, size), outcome.strip_picture(&trial, size)])
        .collect())
}

fn of_tiling(tiling: &Tiling, look: &Look, size: Pixel) -> Scene {
    tiling.picture(look, look.view.cell.map(|cell| tiling.syndrome(cell)), size)
}

fn of_quasi_cross(page: &quasi_cross::Page, size: Pixel, progress: Progress) -> Result<Vec<Scene>> {
    use quasi_cross::paper::{figure_1, figure_2};
    match page.tab {
        Tab::Paper => return Ok(vec![figure_1(2, size), figure_1(3, size), figure_2()?(size)]),
        Tab::Atlas => return Ok(Vec::new()),
        _ => {}
    }
    let facts = page.params.run(progress)?;
    match page.tab {
        Tab::TryIt => of_trial(facts.code()?, &page.trial, size, progress),
        Tab::Compare => {
            let curve =
                error_rate::Simulation { code: facts.code()?, seed: page.trial.seed, samples: page.samples }
                    .run(progress)?;
            Ok([curve.chart()]
                .into_iter()
                .chain(facts.packing.as_ref().map(quasi_cross::compare::rate_chart))
                .map(|chart| chart.draw(size))
                .collect())
        }
        _ => {
            let tiling = facts
                .packing
                .as_ref()
                .map(|packing| packing.tiling(Slice::new(&page.look, packing.splitting.length())?))
                .transpose()?;
            let ring = facts.has_ring().then(|| facts.ring(tiling.as_ref(), None).draw(size));
            let mut scenes: Vec<Scene> =
                tiling.iter().map(|tiling| of_tiling(tiling, &page.look, size)).chain(ring).collect();
            if page.large_ring {
                scenes.reverse();
            }
            Ok(scenes)
        }
    }
}

/// The tabs that two routes share. `None` for Explore.
fn of_family(
    family: &interleaver::Family,
    (dimension, t): (usize, u32),
    array: &dyn Fn(Progress) -> Result<interleaver::Facts>,
    size: Pixel,
    progress: Progress,
) -> Result<Option<Vec<Scene>>> {
    Ok(Some(match family.tab {
        Tab::TryIt => {
            let lab = interleaver::lab::Lab::linked(array(progress)?, &family.lab);
            let outcome = lab.run(progress)?;
            [outcome.picture(&family.view, size)]
                .into_iter()
                .chain((0..3).map(|layout| outcome.errors_picture(&lab, layout, size)))
                .collect()
        }
        Tab::Compare => {
            let degrees = interleaver::compare::Survey { dimension, up_to: family.up_to }.run(progress)?;
            vec![degrees.degree_chart(t).draw(size), degrees.density_chart(t).draw(size)]
        }
        Tab::Paper => {
            let rounding =
                minkowski::Page::read(&Link::default())?.params.run(progress)?.rounding_picture(size);
            vec![interleaver::paper::figure_1(6)?(size), interleaver::paper::figure_1(7)?(size), rounding]
        }
        _ => return Ok(None),
    }))
}

fn of_interleaver(page: &interleaver::Page, size: Pixel, progress: Progress) -> Result<Vec<Scene>> {
    let array = |progress: Progress| page.params.run(progress)?.found().cloned();
    if let Some(scenes) =
        of_family(&page.family, (page.params.dimension, page.params.t), &array, size, progress)?
    {
        return Ok(scenes);
    }
    if let Some(given) = &page.given {
        return Ok(vec![given.picture(size)]);
    }
    let facts = array(progress)?;
    Ok(vec![match page.show {
        interleaver::Show::Label => interleaver::Isolated::new(page, &facts).picture(size),
        interleaver::Show::Graph => interleaver::Graph::new(page, &facts).picture(None, size),
        _ => interleaver::Painting::new(page, &facts).picture(page, &facts, None, size),
    }])
}

fn of_minkowski(page: &minkowski::Page, size: Pixel, progress: Progress) -> Result<Vec<Scene>> {
    if let Some(scenes) = of_family(
        &page.family,
        (3, page.params.t),
        &|progress| Ok(page.params.run(progress)?.array),
        size,
        progress,
    )? {
        return Ok(scenes);
    }
    let facts = page.params.run(progress)?;
    Ok(match page.show {
        minkowski::Show::Rounding => vec![facts.rounding_picture(size), facts.candidates_chart().draw(size)],
        _ => vec![facts.picture(page, true, size), facts.chart().draw(size)],
    })
}

fn of_cross(page: &cross::Page, size: Pixel, progress: Progress) -> Result<Vec<Scene>> {
    let facts = page.params.run(progress)?;
    Ok(match page.tab {
        Tab::TryIt => of_trial(facts.code()?, &page.trial, size, progress)?,
        Tab::Compare => {
            let curves = qam::Sweep { code: facts.code()?, seed: page.trial.seed, samples: page.samples }
                .run(progress)?;
            vec![
                curves.chart().draw(size),
                cross::compare::Survey(page.params.sizes).run(progress)?.chart().draw(size),
            ]
        }
        Tab::Explore => cross::Board(facts)
            .run(progress)
            .map(|torus| [Metric::Cross, Metric::Lee].map(|metric| torus.picture(metric, &page.view, size)))?
            .into(),
        _ => Vec::new(),
    })
}

fn of_double(page: &double::Page, size: Pixel, progress: Progress) -> Result<Vec<Scene>> {
    let facts = page.params.run(progress)?;
    Ok(match (page.tab, double::Map::of(&facts)) {
        (Tab::TryIt, _) => of_trial(facts.recipe()?, &page.trial, size, progress)?,
        (Tab::Compare, _) => {
            let curves = qam::Sweep { code: facts.recipe()?, seed: page.trial.seed, samples: page.samples }
                .run(progress)?;
            vec![curves.chart().draw(size), double::compare::chart(&facts.code).draw(size)]
        }
        (Tab::Explore, Some(map)) => vec![map.picture(
            &map.run(progress)?,
            facts.code.check.syndrome_of_entries(facts.chosen(page)?.into_iter()),
            &page.view,
            size,
        )],
        _ => Vec::new(),
    })
}

fn of_deletion(page: &deletion::Page, size: Pixel, progress: Progress) -> Result<Vec<Scene>> {
    Ok(match page.tab {
        Tab::TryIt => vec![
            deletion::Transmission::new(page, page.data.linked(Photo::sample()).0)
                .run(progress)?
                .journey
                .picture(size),
        ],
        Tab::Compare => deletion::compare::Survey::of(page)
            .run(progress)
            .map(|sizes| [false, true].map(|as_rate| sizes.chart(as_rate).draw(size)))?
            .into(),
        Tab::Paper => deletion::paper::charts().map(|chart| chart.draw(size)).into(),
        _ => {
            let specimen = deletion::Inspection::of(page).run(progress)?;
            let others = [
                specimen.has_plane().then(|| specimen.plane_picture(size)),
                (!specimen.whole.is_empty()).then(|| specimen.whole_picture(&page.view, size)),
            ];
            [specimen.journey.picture(size)].into_iter().chain(others.into_iter().flatten()).collect()
        }
    })
}

fn of_sandbox(page: &sandbox::Page, size: Pixel, progress: Progress) -> Result<Vec<Scene>> {
    let facts = page.params.run(progress)?;
    if page.tab == Tab::TryIt {
        return of_trial(facts.recipe()?, &page.trial, size, progress);
    }
    let packing = of_tiling(&facts.tiling(Slice::new(&page.look, page.params.dimension)?)?, &page.look, size);
    Ok([packing].into_iter().chain(sandbox::Board::of(page).map(|board| board.picture(None, size))).collect())
}
