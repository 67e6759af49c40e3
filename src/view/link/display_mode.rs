//! The keys that any link may have, which say what stands round its page.

use super::value::invalid_key;
use crate::error::Result;
use crate::text::quoted;
use crate::view::{AnyKey, Keys, LESSON_KEYS, Link, MODE_KEYS, STAGE_KEYS, key, keys};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DisplayMode {
    pub present: bool,
    pub embed: bool,
    pub lesson: Option<String>,
    /// The lesson's step, from 0, and whether its answer is shown.
    pub slide: usize,
    pub solved: bool,
}

impl DisplayMode {
    pub fn read(keys: Keys) -> Result<Self> {
        let lesson = keys.text(key::LESSON);
        if let Some(name) = lesson.filter(|name| !is_lesson_name(name)) {
            let cause = format!("takes up to 60 letters, digits, - and _, not {}", quoted(name));
            return Err(invalid_key(key::LESSON, &cause));
        }
        for &key in keys![key::SLIDE, key::SOLVED, key::DECK] {
            keys.only_if(key, lesson.is_some(), "“lesson”")?;
        }
        Ok(Self {
            present: keys.value(key::PRESENT)?,
            embed: keys.value(key::EMBED)?,
            lesson: lesson.map(String::from),
            slide: keys.value(key::SLIDE)? as usize - 1,
            solved: keys.value(key::SOLVED)?,
        })
    }

    /// A wrong value is left for the page to report.
    pub fn of(link: &Link) -> Self {
        let own = Link::default().carrying(link, MODE_KEYS).carrying(link, LESSON_KEYS);
        Keys::new(&own, &[]).and_then(Self::read).unwrap_or_default()
    }
}

/// The name may become part of a path on this site.
fn is_lesson_name(name: &str) -> bool {
    let is_safe = |letter: char| letter.is_ascii_alphanumeric() || "-_".contains(letter);
    (1..=60).contains(&name.len()) && name.chars().all(is_safe)
}

impl<'a> Keys<'a> {
    /// The keys of a page's link: the `known` ones, and those of a display mode, which are checked.
    pub fn of_page(link: &'a Link, known: &[&[AnyKey]]) -> Result<Self> {
        let keys = Self::new(link, known)?;
        let is_embedded = DisplayMode::read(keys)?.embed;
        for &key in STAGE_KEYS {
            keys.only_if(key, is_embedded, "embed=yes")?;
        }
        Ok(keys)
    }
}
