//! Worksheets, generated from a seed, so that everyone with the link gets the same exercises.

use crate::codes::channel::SeededRng;
use crate::error::Result;
use crate::limits;
use crate::routes::Route;
use crate::text::quoted;
use crate::view::exercise::Exercise;
use crate::view::link::keys::invalid_key;
use crate::view::{Change, Choice, Keys, Link, Offer};

pub const ROUTE: &str = "exercises";

#[derive(Clone, Debug, PartialEq)]
pub struct Worksheet {
    /// Their routes.
    pub families: Vec<&'static str>,
    pub seed: u32,
    /// How many exercises of each kind it has.
    pub count: u32,
    pub is_key: bool,
}

/// The families that have exercises.
pub fn families() -> impl Iterator<Item = Route> {
    Route::all().into_iter().filter(|route| !route.info.exercises.is_empty())
}

/// What `all` stands for: those of the papers.
fn usual_families() -> Vec<&'static str> {
    families().filter(|route| route.info.paper.is_some()).map(|route| route.info.route).collect()
}

/// In the order of the navigation, however the link lists them.
fn read_families(list: &str) -> Result<Vec<&'static str>> {
    let known: Vec<&str> = families().map(|route| route.info.route).collect();
    let mut chosen = Vec::new();
    for name in list.split(',').map(str::trim) {
        match name {
            "all" => chosen.extend(usual_families()),
            _ if known.contains(&name) => chosen.push(name),
            _ => {
                let cause =
                    format!("must be one of all, {}, not {}", known.join(", "), quoted(name));
                return Err(invalid_key("family", &cause));
            }
        }
    }
    Ok(known.into_iter().filter(|name| chosen.contains(name)).collect())
}

impl Worksheet {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, &[&["family", "seed", "count", "sheet"]])?;
        let families = read_families(keys.text("family").unwrap_or("all"))?;
        let usual_count = if families.len() == 1 { 3 } else { 1 };
        let sheets = [("questions", false), ("answers", true)];
        Ok(Self {
            families,
            seed: keys.integer("seed", 0..=u32::MAX)?.unwrap_or(1),
            count: keys.integer("count", 1..=limits::EXERCISES)?.unwrap_or(usual_count),
            is_key: keys.choice("sheet", &sheets)?.unwrap_or(false),
        })
    }

    /// Each family is switched on or off, but the last stays on.
    pub fn family_choice(&self) -> Choice {
        let offer = |route: Route| -> Offer {
            let name = route.info.route;
            let is_chosen = self.families.contains(&name);
            let mut toggled = self.families.clone();
            toggled.retain(|other| *other != name);
            if !is_chosen || toggled.is_empty() {
                toggled.push(name);
            }
            Offer::new(route.info.name, is_chosen, Change::set("family", toggled.join(",")))
        };
        Choice::row("family", "Families", families().map(offer).collect())
    }

    /// Each has a generator of its own, so it stays the same whatever else is on the sheet.
    pub fn exercises(&self) -> Result<Vec<Exercise>> {
        let chosen = families().filter(|route| self.families.contains(&route.info.route));
        let mut exercises = Vec::new();
        for kind in chosen.flat_map(|route| route.info.exercises) {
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
