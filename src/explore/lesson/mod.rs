//! Guided lessons: plain text files of prose and links, whose questions are answered by computation.

mod check;
mod observe;
mod prose;
mod read;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::Link;
use super::framing::{LESSON_KEYS, MODE_KEYS};

pub use check::Attempt;
pub use prose::{Span, spans};

/// The name of the lesson that the user has opened from a file.
pub const OWN: &str = "own";

macro_rules! lessons {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../../static/lessons/", $name, ".txt")))),*] };
}

/// They are part of the program, so that the one-file copy has them too.
pub const BUILT_IN: [(&str, &str); 6] =
    lessons!("shapes", "flash", "clusters", "crosses", "double", "deletions");

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: String,
    pub summary: String,
    /// At least one.
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub title: String,
    pub paragraphs: Vec<String>,
    /// The view that it opens on.
    link: String,
    pub question: Option<Question>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub text: String,
    pub kind: Kind,
    /// The view that shows the answer.
    solution: String,
    /// What follows a wrong answer, and a right one.
    hint: String,
    why: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    /// Say what a field of the solution's view will be.
    Predict { field: String, choices: Vec<String> },
    /// Change the view until all of these hold.
    Do(Vec<Goal>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Goal {
    field: String,
    relation: Relation,
    value: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Relation {
    Is,
    AtMost,
    AtLeast,
}

impl Lesson {
    /// The link of a step, or of its answer, in the same mode as the `current` link.
    pub fn link(&self, name: &str, slide: usize, solved: bool, current: &Link) -> Link {
        let step = &self.steps[slide];
        let answer = step.question.as_ref().filter(|_| solved).map(|question| &question.solution);
        let link = Link::parse(answer.unwrap_or(&step.link))
            .without(LESSON_KEYS)
            .with("lesson", name)
            .with("slide", slide + 1);
        if answer.is_some() { link.with("solved", "yes") } else { link }.carrying(current, MODE_KEYS)
    }

    /// Where a clicker leads from a step: forwards to its answer and then to the next, or back again.
    pub fn beside(&self, (slide, solved): (usize, bool), forwards: bool) -> Option<(usize, bool)> {
        let asks = |slide: usize| self.steps[slide].question.is_some();
        match (forwards, solved) {
            (true, false) if asks(slide) => Some((slide, true)),
            (true, _) => (slide + 1 < self.steps.len()).then_some((slide + 1, false)),
            (false, true) => Some((slide, false)),
            (false, false) => slide.checked_sub(1).map(|before| (before, asks(before))),
        }
    }
}
