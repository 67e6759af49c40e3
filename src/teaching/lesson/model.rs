//! What a lesson is made of, and the links between its steps.

use super::focus::Focus;
use crate::view::{LESSON_KEYS, Link, MODE_KEYS, Tab, key, keys};

/// The version of a lesson's file. The second has more keywords and marks, which are plain prose
/// in the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub enum Format {
    First,
    Second,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub format: Format,
    pub title: String,
    pub summary: String,
    /// The names of the lesson that this one builds on, and of the one that follows it.
    pub after: Option<String>,
    pub next: Option<String>,
    pub exercises: Option<Link>,
    /// The steps, of which there is at least one.
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub title: String,
    pub paragraphs: Vec<String>,
    /// The view that it opens on.
    pub(super) link: Link,
    pub focus: Focus,
    pub question: Option<Question>,
    /// What the file says, to name the line of a slip.
    pub(super) source: Vec<Paragraph>,
}

/// Some prose, or a keyword with its text.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Paragraph {
    pub line: usize,
    pub keyword: Option<&'static str>,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub text: String,
    pub kind: Kind,
    pub(super) format: Format,
    /// The view that it is asked on, and the one that shows the answer.
    pub(super) start: Link,
    pub(super) solution: Link,
    /// What follows a wrong answer, and a right one.
    pub(super) hint: String,
    pub(super) why: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Predict(Prediction),
    Do(Task),
}

/// Say what a field of the solution's view will be.
#[derive(Clone, Debug, PartialEq)]
pub struct Prediction {
    pub(super) field: String,
    pub choices: Vec<String>,
    pub(super) mistakes: Vec<Mistake<String>>,
    /// The keys that draw a wrong answer, with places for its numbers.
    pub(super) draw: Option<String>,
    /// What is said about that drawing.
    pub(super) drawn: String,
}

/// Change the view until all of the goals hold.
#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub(super) goals: Vec<Goal>,
    /// Keys that must stay as the step set them.
    pub(super) kept: Vec<String>,
    pub(super) mistakes: Vec<Mistake<Vec<Goal>>>,
}

/// A likely wrong answer, with its own reply.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Mistake<T> {
    pub line: usize,
    pub when: T,
    pub reply: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Goal {
    pub field: String,
    pub relation: Relation,
    pub value: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Relation {
    Is,
    AtMost,
    AtLeast,
}

/// A step of a lesson, counting from 0, and whether its answer is showing.
#[derive(Clone, Copy)]
pub struct Position {
    pub slide: usize,
    pub solved: bool,
}

impl Lesson {
    /// The link of a step, or of its answer, in the same mode as the `current` link.
    pub fn link(&self, name: &str, slide: usize, solved: bool, current: &Link) -> Link {
        let step = &self.steps[slide];
        let answer = step.question.as_ref().filter(|_| solved).map(|question| &question.solution);
        let view = answer.unwrap_or(&step.link).clone();
        let link = view.without(LESSON_KEYS).with(key::LESSON, name).with(key::SLIDE, slide + 1);
        let link = if answer.is_some() { link.with(key::SOLVED, "yes") } else { link };
        let is_same_lesson = current.get(key::LESSON) == Some(name);
        link.carrying(current, MODE_KEYS)
            .carrying(current, if is_same_lesson { keys![key::DECK] } else { &[] })
    }

    /// Where a clicker leads: forwards to a step's answer and then to the next, or back again.
    pub fn beside(&self, Position { slide, solved }: Position, forwards: bool) -> Option<Position> {
        let asks = |slide: usize| self.steps[slide].question.is_some();
        match (forwards, solved) {
            (true, false) if asks(slide) => Some(Position { slide, solved: true }),
            (true, _) if slide + 1 == self.steps.len() => None,
            (true, _) => Some(Position { slide: slide + 1, solved: false }),
            (false, true) => Some(Position { slide, solved: false }),
            (false, false) => {
                slide.checked_sub(1).map(|slide| Position { slide, solved: asks(slide) })
            }
        }
    }
}

impl Step {
    /// The time from which its motion plays.
    pub fn start(&self) -> f64 {
        self.link.time().unwrap_or(0.0)
    }

    /// Whether a link is on the page and the tab of this step, or of its answer.
    pub fn is_about(&self, link: &Link) -> bool {
        let solution = self.question.as_ref().map(|question| &question.solution);
        [&self.link].into_iter().chain(solution).any(|own| is_same_tab(own, link))
    }
}

pub(super) fn is_same_tab(one: &Link, other: &Link) -> bool {
    one.route() == other.route() && Tab::of(one) == Tab::of(other)
}
