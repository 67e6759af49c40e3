//! Choosing what is on the stage, which is what one screen shows of a view without scrolling.

use super::control::Control;
use super::{Pairing, View};
use crate::error::Result;
use crate::text::{joined, quoted};
use crate::view::key;
use crate::view::link::Link;
use crate::view::link::declaration::Key;
use crate::view::link::value::{Text, invalid_key};

impl View {
    pub fn stage_controls(&self) -> impl Iterator<Item = &Control> {
        let named = |name: &&str| self.all_controls().find(|control| control.name() == *name);
        self.stage.controls.iter().filter_map(named)
    }

    /// Puts on the stage the `figure` and the `controls` that an embed names.
    pub fn restage(&mut self, link: &Link) -> Result<()> {
        let figures: Vec<&str> = self.figures.iter().map(|figure| figure.name).collect();
        let controls: Vec<&str> = self.all_controls().map(Control::name).collect();
        if let Some(names) = named(link, key::FIGURE, &figures)? {
            if !(1..=2).contains(&names.len()) {
                return Err(invalid_key(key::FIGURE, "takes the names of one or two figures"));
            }
            self.stage.figures = names;
            self.stage.pairing = Pairing::Even;
        }
        if let Some(names) = named(link, key::CONTROLS, &controls)? {
            self.stage.controls = names;
        }
        Ok(())
    }
}

/// The names that a key lists, each once.
fn named(link: &Link, key: Key<Text>, known: &[&'static str]) -> Result<Option<Vec<&'static str>>> {
    let Some(text) = link.get(key) else { return Ok(None) };
    let mut names = Vec::new();
    for name in text.split(',').map(str::trim).filter(|name| !name.is_empty()) {
        let Some(&name) = known.iter().find(|&&own| own == name) else {
            let cause =
                format!("names {}, and this view has {}", quoted(name), joined(known, ", "));
            return Err(invalid_key(key, &cause));
        };
        if !names.contains(&name) {
            names.push(name);
        }
    }
    Ok(Some(names))
}
