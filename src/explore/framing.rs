//! The keys that any link may have, which say what stands round its page.

use super::keys::wrong;
use super::{Keys, Link};
use crate::error::Result;
use crate::limits;
use crate::text::quoted;

/// Those that last from page to page, and those of a lesson.
pub const MODE_KEYS: &[&str] = &["present", "embed"];
pub const LESSON_KEYS: &[&str] = &["lesson", "slide", "solved"];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Framing {
    pub present: bool,
    pub embed: bool,
    pub lesson: Option<String>,
    /// The lesson's step, from 0, and whether its answer is shown.
    pub slide: usize,
    pub solved: bool,
}

impl Framing {
    pub fn read(keys: Keys) -> Result<Self> {
        let lesson = keys.text("lesson");
        // The name may become part of a path on this site.
        let is_name = |name: &str| {
            (1..=60).contains(&name.len())
                && name.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_".contains(letter))
        };
        if let Some(name) = lesson.filter(|name| !is_name(name)) {
            return Err(wrong(
                "lesson",
                &format!("takes up to 60 letters, digits, - and _, not {}", quoted(name)),
            ));
        }
        ["slide", "solved"]
            .into_iter()
            .try_for_each(|key| keys.only_if(key, lesson.is_some(), "“lesson”"))?;
        Ok(Self {
            present: keys.switch("present")?.unwrap_or(false),
            embed: keys.switch("embed")?.unwrap_or(false),
            lesson: lesson.map(String::from),
            slide: keys.whole("slide", 1..=limits::LESSON_STEPS)?.map_or(0, |slide| slide as usize - 1),
            solved: keys.switch("solved")?.unwrap_or(false),
        })
    }

    /// A wrong value is left for the page to report.
    pub fn of(link: &Link) -> Self {
        let own = Link::default().carrying(link, MODE_KEYS).carrying(link, LESSON_KEYS);
        Keys::new(&own, &[]).and_then(Self::read).unwrap_or_default()
    }
}

impl Link {
    /// Takes over those of these keys that `other` has and this link lacks.
    pub fn carrying(self, other: &Link, keys: &[&str]) -> Self {
        keys.iter().fold(self, |link, key| match (link.get(key), other.get(key)) {
            (None, Some(value)) => link.with(key, value),
            _ => link,
        })
    }
}
