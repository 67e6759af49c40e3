//! All that a lesson can ask about a view: the fields of its report, what its tab shows, and its keys.

use crate::codes::interleaver::cluster;
use crate::error::{Error, Result};
use crate::explore::trial::{Photo, Recipe, Settings, Tally, Trial};
use crate::explore::{
    Link, Route, Tab, Task, cross, deletion, double, interleaver, quasi_cross, route, sandbox,
};
use crate::progress::Progress;
use crate::text::{joined, quoted, yes_or_no};

type Fields = Vec<(&'static str, String)>;

pub struct Observation {
    link: Link,
    fields: Fields,
}

impl Observation {
    pub fn of(text: &str, progress: Progress) -> Result<Self> {
        let link = Link::parse(text);
        let mut fields: Fields = route::report(text, progress)?.entries().collect();
        fields.extend(shown(&link, progress)?);
        Ok(Self { link, fields })
    }

    pub fn get(&self, name: &str) -> Result<&str> {
        let field = self.fields.iter().find(|(other, _)| *other == name).map(|(_, value)| value.as_str());
        field.or(self.link.get(name)).or((name == "route").then(|| self.link.route())).ok_or_else(|| {
            let names = joined(self.fields.iter().map(|(name, _)| name), ", ");
            Error::input(format!("The lesson asks for {}, and this view has only: {names}.", quoted(name)))
        })
    }
}

fn shown(link: &Link, progress: Progress) -> Result<Fields> {
    Ok(match Route::of(link)? {
        Route::QuasiCross => match quasi_cross::Page::read(link)? {
            page if page.tab == Tab::TryIt => {
                trial(page.params.run(progress)?.code()?, &page.trial, progress)?
            }
            _ => Vec::new(),
        },
        Route::Cross => match cross::Page::read(link)? {
            page if page.tab == Tab::TryIt => {
                trial(page.params.run(progress)?.code()?, &page.trial, progress)?
            }
            _ => Vec::new(),
        },
        Route::Sandbox => match sandbox::Page::read(link)? {
            page if page.tab == Tab::TryIt => {
                trial(page.params.run(progress)?.recipe()?, &page.trial, progress)?
            }
            _ => Vec::new(),
        },
        Route::Double => of_double(&double::Page::read(link)?, progress)?,
        Route::Interleaver => of_interleaver(&interleaver::Page::read(link)?, progress)?,
        Route::Deletion => of_deletion(&deletion::Page::read(link)?, progress)?,
        Route::Minkowski => Vec::new(),
    })
}

fn of_tally(tally: Tally) -> Fields {
    vec![("recovered", yes_or_no(tally.recovered)), ("damaged", tally.damaged.to_string())]
}

fn trial(code: Recipe, settings: &Settings, progress: Progress) -> Result<Fields> {
    let trial = Trial::new(code, settings.data.linked(Photo::sample()).0, settings);
    let (outcome, check) = (trial.run(progress)?, trial.code.check_matrix());
    let syndrome = check.group().name_of(check.syndrome(&outcome.trace().read));
    Ok([of_tally(outcome.tally), vec![("syndrome", syndrome)]].concat())
}

fn of_double(page: &double::Page, progress: Progress) -> Result<Fields> {
    let facts = page.params.run(progress)?;
    if page.tab == Tab::TryIt {
        return trial(facts.recipe()?, &page.trial, progress);
    }
    let check = &facts.code.check;
    Ok(vec![(
        "syndrome",
        joined(check.group().coordinates(check.syndrome_of_entries(facts.chosen(page)?.into_iter())), ","),
    )])
}

fn of_interleaver(page: &interleaver::Page, progress: Progress) -> Result<Fields> {
    let Some(facts) =
        page.storing().map_or(Ok(None), |params| params.run(progress).map(|answer| answer.facts))?
    else {
        return Ok(Vec::new());
    };
    if page.family.tab == Tab::TryIt {
        let outcome = interleaver::lab::Lab::linked(facts, &page.family.lab).run(progress)?;
        return Ok(vec![
            ("recovered", yes_or_no(outcome.readings[2].recovered)),
            ("damaged", outcome.damaged.to_string()),
        ]);
    }
    let painting = interleaver::Painting::new(page, &facts);
    let counts = [
        ("painted", painting.cells.len()),
        ("pieces", cluster::pieces(&painting.cells)),
        ("repeats", painting.repeats.len()),
    ];
    Ok(counts.map(|(name, count)| (name, count.to_string())).into())
}

fn of_deletion(page: &deletion::Page, progress: Progress) -> Result<Fields> {
    if page.tab == Tab::TryIt {
        let data = page.data.linked(Photo::sample()).0;
        return Ok(of_tally(deletion::Transmission::new(page, data).run(progress)?.tally));
    }
    let journey = deletion::Inspection::of(page).run(progress)?.journey;
    let lengths = |bits: &[u8]| joined(crate::codes::deletion::runs::of(bits), ",");
    Ok(vec![
        ("lost", journey.deleted.len().to_string()),
        ("sent", lengths(&journey.sent)),
        ("received", lengths(&journey.received())),
        ("recovered", yes_or_no(journey.decoded.as_ref() == Some(&journey.sent))),
    ])
}
