//! Worksheets, generated from a seed, so that everyone with the link gets the same exercises.

pub mod key;

use crate::codes::channel::SeededRng;
use crate::error::Result;
use crate::families::{self, Projection};
use crate::text::quoted;
use crate::view::exercise::Exercise;
use crate::view::family::{ExerciseKind, Family, Info};
use crate::view::link::value::invalid_key;
use crate::view::{Change, Choice, Keys, Link, Offer};

pub const ROUTE: &str = "exercises";

#[derive(Clone, Debug, PartialEq)]
pub struct Worksheet {
    /// The routes of the families on the sheet.
    pub families: Vec<&'static str>,
    pub seed: u32,
    /// How many exercises of each kind it has.
    pub count: u32,
    pub is_key: bool,
}

/// A family, if it has exercises. Reading a sheet's link needs only this, and none of their code.
struct Examined(Option<&'static Info>);

impl Projection for Examined {
    fn of<F: Family>() -> Self {
        Self(const { !F::EXERCISES.is_empty() }.then_some(const { &F::INFO }))
    }
}

/// The families that have exercises.
pub fn families() -> impl Iterator<Item = &'static Info> {
    families::all().into_iter().filter_map(|Examined(info)| info)
}

struct Kinds(&'static str, &'static [ExerciseKind]);

impl Projection for Kinds {
    fn of<F: Family>() -> Self {
        Self(const { F::INFO.route }, F::EXERCISES)
    }
}

/// Every kind of exercise, with its family's route.
pub fn kinds() -> impl Iterator<Item = (&'static str, &'static ExerciseKind)> {
    let with_route = |Kinds(route, kinds)| kinds.iter().map(move |kind| (route, kind));
    families::all().into_iter().flat_map(with_route)
}

/// What `all` stands for: those of the papers.
fn usual_families() -> Vec<&'static str> {
    families().filter(|info| info.paper.is_some()).map(|info| info.route).collect()
}

/// In the order of the navigation, however the link lists them.
fn read_families(list: &str) -> Result<Vec<&'static str>> {
    let known: Vec<&str> = families().map(|info| info.route).collect();
    let mut chosen = Vec::new();
    for name in list.split(',').map(str::trim) {
        match name {
            "all" => chosen.extend(usual_families()),
            _ if known.contains(&name) => chosen.push(name),
            _ => {
                let cause =
                    format!("must be one of all, {}, not {}", known.join(", "), quoted(name));
                return Err(invalid_key(key::FAMILY, &cause));
            }
        }
    }
    Ok(known.into_iter().filter(|name| chosen.contains(name)).collect())
}

impl Worksheet {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, &[key::ALL])?;
        let families = read_families(keys.text(key::FAMILY).unwrap_or("all"))?;
        let usual_count = if families.len() == 1 { 3 } else { 1 };

        Ok(Self {
            families,
            seed: keys.value(key::SEED)?,
            count: keys.get(key::COUNT)?.unwrap_or(usual_count),
            is_key: keys.value(key::SHEET)?,
        })
    }

    /// Each family is switched on or off, but the last stays on.
    pub fn family_choice(&self) -> Choice {
        let offer = |info: &Info| -> Offer {
            let name = info.route;
            let is_chosen = self.families.contains(&name);
            let mut toggled = self.families.clone();
            toggled.retain(|other| *other != name);
            if !is_chosen || toggled.is_empty() {
                toggled.push(name);
            }
            Offer::new(info.name, is_chosen, Change::set(key::FAMILY, toggled.join(",")))
        };
        Choice::row(key::FAMILY.name, "Families", families().map(offer).collect())
    }

    /// Each has a generator of its own, so it stays the same whatever else is on the sheet.
    pub fn exercises(&self) -> Result<Vec<Exercise>> {
        let mut exercises = Vec::new();
        for (_, kind) in kinds().filter(|(route, _)| self.families.contains(route)) {
            for number in 0..self.count {
                let seed = u64::from(self.seed) << 32 | kind.number << 16 | u64::from(number);
                exercises.push((kind.make)(&mut SeededRng::new(seed))?);
            }
        }
        Ok(exercises)
    }
}

#[cfg(test)]
mod tests;
