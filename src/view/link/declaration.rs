//! A key of a link as a constant: its name, the values that it takes, its default and its help.
//!
//! Keys that several routes share are declared in [`crate::view::key`], and a family's own in its
//! `key.rs`.

use std::ops::RangeInclusive;

use super::value::{List, Matrix, Natural, OneOf, Rows, Text, Value};

/// A key that takes values of the kind `V`. `D` is the type of its default, if it has a fixed one.
#[derive(Clone, Copy)]
pub struct Key<V, D = ()> {
    pub name: &'static str,
    about: About,
    pub values: V,
    pub default: D,
}

/// A key with a fixed default.
pub type Defaulted<V> = Key<V, <V as Value>::Output>;

/// A key without the type of its values, so that keys of all types fit in one list.
///
/// Every link downloads these lists, so in the browser a key holds no code and no help.
#[derive(Clone, Copy)]
pub struct AnyKey {
    pub name: &'static str,
    about: About,
}

/// What is known of a key besides its name and its values.
#[derive(Clone, Copy)]
struct About {
    holds_work: bool,
    /// What it means, in a few words.
    #[cfg(not(target_arch = "wasm32"))]
    help: &'static str,
    #[cfg(not(target_arch = "wasm32"))]
    choices: Option<&'static dyn Choices>,
}

/// A constant list of keys of any types.
macro_rules! keys {
    ($($key:expr),* $(,)?) => {{
        const LIST: &[$crate::view::AnyKey] = &[$($key.any()),*];
        LIST
    }};
}
pub(crate) use keys;

impl<V> Key<V> {
    #[cfg_attr(target_arch = "wasm32", allow(unused_variables, reason = "the help is left out"))]
    pub const fn new(name: &'static str, values: V, help: &'static str) -> Self {
        let about = About {
            holds_work: false,
            #[cfg(not(target_arch = "wasm32"))]
            help,
            #[cfg(not(target_arch = "wasm32"))]
            choices: None,
        };
        Self { name, about, values, default: () }
    }
}

impl Key<Text> {
    pub const fn text(name: &'static str, help: &'static str) -> Self {
        Self::new(name, Text, help)
    }
}

impl<T: Copy> Key<OneOf<T>> {
    /// A key that takes one of some words. Each is paired with what it stands for.
    pub const fn choice<const N: usize>(
        name: &'static str,
        choices: &'static [(&'static str, T); N],
        help: &'static str,
    ) -> Self {
        let key = Self::new(name, OneOf(choices), help);
        #[cfg(not(target_arch = "wasm32"))]
        let key = Self { about: About { choices: Some(choices), ..key.about }, ..key };
        key
    }
}

impl Key<OneOf<bool>> {
    pub const fn switch(name: &'static str, help: &'static str) -> Self {
        Self::choice(name, &[("yes", true), ("no", false)], help)
    }
}

impl<V: Value, D: Copy> Key<V, D> {
    pub const fn any(self) -> AnyKey {
        AnyKey { name: self.name, about: self.about }
    }

    /// Gives the key a default.
    pub const fn or(self, default: V::Output) -> Defaulted<V> {
        Key { name: self.name, about: self.about, values: self.values, default }
    }

    /// Marks the key's value as the user's own work.
    pub const fn holding_work(mut self) -> Self {
        self.about.holds_work = true;
        self
    }

    /// This key with other values, for where they depend on the route or on other keys.
    pub const fn taking<W>(self, values: W) -> Key<W> {
        Key { name: self.name, about: self.about, values, default: () }
    }
}

impl Key<Natural> {
    /// Lowers the greatest value to one that depends on other keys.
    pub fn up_to(self, most: u32) -> Self {
        self.taking(Natural::new(self.values.least()..=most))
    }
}

impl Key<List> {
    /// Narrows the list to lengths that depend on other keys.
    pub fn of_width(self, widths: RangeInclusive<usize>) -> Self {
        self.taking(List(self.values.0.of_width(widths)))
    }
}

impl Key<Rows> {
    /// Narrows the rows to lengths that depend on other keys.
    pub fn of_width(self, widths: RangeInclusive<usize>) -> Self {
        self.taking(self.values.of_width(widths))
    }
}

impl Key<Matrix> {
    /// Narrows the rows to lengths that depend on other keys.
    pub fn of_width(self, widths: RangeInclusive<usize>) -> Self {
        self.taking(Matrix { rows: self.values.rows.of_width(widths), ..self.values })
    }
}

impl<V, D> From<Key<V, D>> for AnyKey {
    fn from(key: Key<V, D>) -> Self {
        Self { name: key.name, about: key.about }
    }
}

impl<V, D> AsRef<str> for Key<V, D> {
    fn as_ref(&self) -> &str {
        self.name
    }
}

impl AsRef<str> for AnyKey {
    fn as_ref(&self) -> &str {
        self.name
    }
}

impl AnyKey {
    /// Whether its value is something that the user drew, typed or edited.
    #[cfg_attr(not(test), allow(dead_code, reason = "only tests read it"))]
    pub fn holds_work(self) -> bool {
        self.about.holds_work
    }

    /// The key as `--help` lists it: with its choices if it has any, and otherwise with its help.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn usage(self) -> String {
        match self.about.choices {
            Some(choices) => format!("{}={}", self.name, choices.words().join("|")),
            None => format!("{} ({})", self.name, self.about.help),
        }
    }
}

/// The words that a key takes, whatever they stand for.
#[cfg(not(target_arch = "wasm32"))]
trait Choices {
    fn words(&self) -> Vec<&'static str>;
}

#[cfg(not(target_arch = "wasm32"))]
impl<T, const N: usize> Choices for [(&'static str, T); N] {
    fn words(&self) -> Vec<&'static str> {
        self.iter().map(|(word, _)| *word).collect()
    }
}
