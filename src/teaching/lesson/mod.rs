//! Guided lessons: plain text files of prose and links, whose questions are answered by
//! computation.

mod check;
#[cfg(test)]
mod course_tests;
mod focus;
pub mod formula;
mod model;
pub mod observe;
mod proofread;
mod prose;
mod read;
mod sections;
#[cfg(test)]
mod tests;

pub use check::{Attempt, Reply};
pub use focus::{Cue, Focus};
pub use model::{Format, Kind, Lesson, Position, Question};
pub use prose::{Span, spans};
pub use sections::escaped;

use crate::families::{self, Projection};
use crate::view::family::{BuiltInLesson, Family};

/// The name of the lesson that the user has opened from a file, a deck or a link.
pub const OWN: &str = "own";

impl Projection for &'static [BuiltInLesson] {
    fn of<F: Family>() -> Self {
        F::LESSONS
    }
}

/// The families' lessons, in the order of the navigation.
pub fn of_families() -> impl Iterator<Item = &'static BuiltInLesson> {
    families::all::<&[BuiltInLesson]>().into_iter().flatten()
}

/// The families' lessons, in the order of the course.
pub fn built_in() -> Vec<&'static BuiltInLesson> {
    (1..).map_while(|number| of_families().find(|lesson| lesson.number == number)).collect()
}
