//! The errors of Explore: which are chosen, what a syndrome means, and the buttons that move them.

use super::facts::Facts;
use super::key;
use super::page::Page;
use crate::codes::lattice_code::{Locator, describe_error};
use crate::error::Result;
use crate::lattice::Entry;
use crate::text::{joined, signed};
use crate::view::link::value::invalid_key;
use crate::view::{Button, Buttons, Change, Field, Panel, written_rows};

/// Errors as the `errors` key holds them.
pub fn written(errors: &[Entry]) -> String {
    written_rows(errors.iter().map(|&(cell, value)| [cell as i64 + 1, value]))
}

pub fn controls(errors: &[Entry], length: usize) -> Panel {
    Panel::new("errors", "Errors")
        .with(stepper("first_error", 0, errors, length))
        .with(stepper("second_error", 1, errors, length))
        .with(Field::new(key::ERRORS, "Cell, change; …", written(errors)))
}

/// Buttons that move one of the errors from cell to cell, past the other, and change its sign.
fn stepper(name: &'static str, place: usize, errors: &[Entry], length: usize) -> Buttons {
    let is_free = |cell: &usize| errors.iter().all(|(taken, _)| taken != cell);
    let Some(&(cell, change)) = errors.get(place) else {
        let free = (0..length).find(is_free).filter(|_| place == errors.len());
        let more: Vec<Entry> = errors.iter().copied().chain(free.map(|cell| (cell, 1))).collect();
        let label = ["Add an error", "Add a second error"][place];
        let button = Button::new(label, Change::set(key::ERRORS, written(&more)));
        return Buttons::new(name, vec![button.enabled(free.is_some())]);
    };
    let button = |label: &str, error: Option<Entry>| {
        let mut errors = errors.to_vec();
        errors[place] = error.unwrap_or(errors[place]);
        Button::new(label, Change::set(key::ERRORS, written(&errors))).enabled(error.is_some())
    };
    let buttons = vec![
        button("◀", (0..cell).rfind(is_free).map(|cell| (cell, change))),
        button("▶", (cell + 1..length).find(is_free).map(|cell| (cell, change))),
        button("±", Some((cell, -change))),
    ];
    Buttons::new(name, buttons).label(format!("{} in cell {}", signed(change), cell + 1))
}

impl Facts {
    /// The first few errors with this syndrome.
    pub fn errors_with(&self, syndrome: u64) -> Vec<Vec<Entry>> {
        let mut errors = Vec::new();
        self.code.locator().locate(syndrome, &mut |error| {
            if errors.len() < 3 {
                errors.push(error.to_vec());
            }
        });
        errors
    }

    /// "+1 in cell 1 with −1 in cell 14".
    pub fn meaning(&self, syndrome: u64) -> String {
        let errors = self.errors_with(syndrome);
        if errors.is_empty() {
            return "more than the code corrects".into();
        }
        joined(errors.into_iter().map(|error| describe_error(error.into_iter())), ", or ")
    }

    pub fn describe(&self, syndrome: u64) -> String {
        let name = self.code.check.group().name_of(syndrome);
        format!("The syndrome {name} means {}.", self.meaning(syndrome))
    }

    /// The errors whose columns are added up.
    pub fn chosen(&self, page: &Page) -> Result<Vec<Entry>> {
        let errors = page.errors.clone().unwrap_or_else(|| self.example());
        let length = self.code.length();
        if errors.iter().any(|&(cell, _)| cell >= length) {
            return Err(invalid_key(
                key::ERRORS,
                &format!("names a cell past the code’s {length}"),
            ));
        }
        Ok(errors)
    }

    /// Half of a collision if there is one, or else an error in each half of the word.
    fn example(&self) -> Vec<Entry> {
        let length = self.code.length();
        match &self.collision {
            Some(collision) => collision
                .second
                .iter()
                .copied()
                .enumerate()
                .filter(|&(_, value)| value != 0)
                .collect(),
            None => [(length / 8, 1), (length * 2 / 3, -1)].into_iter().take(length).collect(),
        }
    }
}
