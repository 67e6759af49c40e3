//! Controls. Each shows what the link says, right or wrong, and edits nothing but the link.
//!
//! A label may hold the marks of [`super::markup`].

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::rc::Rc;

use crate::view::key::{self, LESSON_KEYS, MODE_KEYS, STAGE_KEYS};
use crate::view::link::Link;
use crate::view::link::declaration::{AnyKey, Key, keys};
use crate::view::link::value::OneOf;

/// What a gesture on a figure or a widget does to the link.
pub type Edit<T> = Rc<dyn Fn(Link, T) -> Link>;

/// An edit of the link: some keys are dropped, and then some are set.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Change {
    /// Whether it drops every key that describes the view.
    is_fresh: bool,
    dropped: Vec<&'static str>,
    set: Link,
    defaults: Link,
}

impl Change {
    pub fn set(key: impl Into<AnyKey>, value: impl Display) -> Self {
        Self::default().with(key, value)
    }

    pub fn drop(keys: &[AnyKey]) -> Self {
        Self::default().dropping(keys)
    }

    /// Goes to another view of the same route and tab, in the same mode and lesson.
    pub fn to(query: &str) -> Self {
        Self { is_fresh: true, ..Self::default() }.with_all(query)
    }

    /// Whether the link has all that this would set.
    pub fn is_in(&self, link: &Link) -> bool {
        self.set.pairs().all(|(key, value)| link.get(key) == Some(value))
    }

    pub fn with(self, key: impl Into<AnyKey>, value: impl Display) -> Self {
        self.with_text(key.into().name, value.to_string())
    }

    fn with_text(self, name: &str, value: String) -> Self {
        Self { set: self.set.with(name, value), ..self }
    }

    /// Also sets every key of a query such as `dim=3&t=4`.
    pub fn with_all(self, query: &str) -> Self {
        Self { set: self.set.with_all(query), ..self }
    }

    pub fn dropping(mut self, keys: &[AnyKey]) -> Self {
        self.dropped.extend(keys.iter().map(|key| key.name));
        self
    }

    /// Also sets those keys of a query that the link does not have.
    pub fn unless_set(self, query: &str) -> Self {
        Self { defaults: self.defaults.with_all(query), ..self }
    }

    pub fn apply(&self, link: Link) -> Link {
        let mut link = link.without(&self.dropped);
        if self.is_fresh {
            let kept = [keys![key::TAB], MODE_KEYS, LESSON_KEYS, STAGE_KEYS].concat();
            link = Link::parse(link.route()).carrying(&link, &kept);
        }
        for (key, value) in self.set.pairs() {
            link = link.with(key, value);
        }
        for (key, value) in self.defaults.pairs() {
            if link.get(key).is_none() {
                link = link.with(key, value);
            }
        }
        link
    }
}

#[derive(Clone, PartialEq)]
pub enum Control {
    Slider(Slider),
    Field(Field),
    Choice(Choice),
    Buttons(Buttons),
}

impl Control {
    /// No two in a view have the same. A slider or a field is named by its key.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Slider(slider) => slider.key,
            Self::Field(field) => field.key,
            Self::Choice(choice) => choice.name,
            Self::Buttons(buttons) => buttons.name,
        }
    }
}

/// A number, with a box beside it that takes any text.
#[derive(Clone, PartialEq)]
pub struct Slider {
    pub key: &'static str,
    pub label: &'static str,
    /// Small print under the label.
    pub note: String,
    /// What is shown while the link does not have the key.
    pub value: f64,
    pub range: RangeInclusive<f64>,
    pub step: f64,
    also: Change,
}

impl Slider {
    pub fn new(
        key: impl Into<AnyKey>,
        label: &'static str,
        value: impl Into<f64>,
        range: RangeInclusive<f64>,
    ) -> Self {
        Self::named(key.into().name, label, value.into(), range)
    }

    fn named(
        key: &'static str,
        label: &'static str,
        value: f64,
        range: RangeInclusive<f64>,
    ) -> Self {
        Self { key, label, note: String::new(), value, range, step: 1.0, also: Change::default() }
    }

    pub fn step(self, step: f64) -> Self {
        Self { step, ..self }
    }

    pub fn note(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }

    /// What moving it does to the link, besides setting its key.
    pub fn also(self, also: Change) -> Self {
        Self { also, ..self }
    }

    pub fn typed(&self, link: Link, text: &str) -> Link {
        self.also.apply(link).with(self.key, text)
    }
}

#[derive(Clone, PartialEq)]
pub struct Field {
    pub key: &'static str,
    pub label: String,
    /// What is shown while the link does not have the key.
    pub value: String,
    /// Words after the box, such as "of 12".
    pub suffix: String,
    /// Whether emptying the box takes the key away. `value` is then only a placeholder.
    pub is_optional: bool,
    also: Change,
}

impl Field {
    pub fn new(key: impl Into<AnyKey>, label: impl Into<String>, value: impl Display) -> Self {
        Self::named(key.into().name, label.into(), value.to_string())
    }

    fn named(key: &'static str, label: String, value: String) -> Self {
        Self {
            key,
            label,
            value,
            suffix: String::new(),
            is_optional: false,
            also: Change::default(),
        }
    }

    pub fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    pub fn suffix(self, suffix: String) -> Self {
        Self { suffix, ..self }
    }

    /// What typing does to the link, besides setting its key.
    pub fn also(self, also: Change) -> Self {
        Self { also, ..self }
    }

    pub fn typed(&self, link: Link, text: &str) -> Link {
        if self.is_optional && text.is_empty() {
            link.without(&[self.key])
        } else {
            self.also.apply(link).with(self.key, text)
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Choice {
    pub name: &'static str,
    pub label: &'static str,
    pub offers: Vec<Offer>,
    /// Whether the offers are in a list that drops down, instead of side by side.
    pub is_menu: bool,
}

impl Choice {
    pub fn row(name: &'static str, label: &'static str, offers: Vec<Offer>) -> Self {
        Self { name, label, offers, is_menu: false }
    }

    pub fn menu(name: &'static str, label: &'static str, offers: Vec<Offer>) -> Self {
        Self { name, label, offers, is_menu: true }
    }

    /// A key that is `yes` or `no`.
    pub fn switch<D: Copy>(key: Key<OneOf<bool>, D>, label: &'static str, is_on: bool) -> Self {
        let no = Offer::new("No", !is_on, Change::set(key, "no"));
        let yes = Offer::new("Yes", is_on, Change::set(key, "yes"));
        Self::row(key.name, label, vec![no, yes])
    }
}

/// One option of a [`Choice`].
#[derive(Clone, PartialEq)]
pub struct Offer {
    pub label: String,
    pub is_chosen: bool,
    pub change: Change,
}

impl Offer {
    pub fn new(label: impl Into<String>, is_chosen: bool, change: Change) -> Self {
        Self { label: label.into(), is_chosen, change }
    }
}

#[derive(Clone, PartialEq)]
pub struct Buttons {
    pub name: &'static str,
    /// Words before the buttons, if any.
    pub label: String,
    pub buttons: Vec<Button>,
}

impl Buttons {
    pub fn new(name: &'static str, buttons: Vec<Button>) -> Self {
        Self { name, label: String::new(), buttons }
    }

    pub fn label(self, label: String) -> Self {
        Self { label, ..self }
    }
}

#[derive(Clone, PartialEq)]
pub struct Button {
    pub label: String,
    pub change: Change,
    pub is_enabled: bool,
}

impl Button {
    pub fn new(label: impl Into<String>, change: Change) -> Self {
        Self { label: label.into(), change, is_enabled: true }
    }

    pub fn enabled(self, is_enabled: bool) -> Self {
        Self { is_enabled, ..self }
    }
}
