//! A deck: saved views in order, with words beside them. It is presented and saved as a lesson.

use serde::{Deserialize, Serialize};

use super::exercises;
use super::lesson::{Lesson, escaped};
use crate::error::{Error, Result};
use crate::routes::place_of;
use crate::text::quoted;
use crate::view::{LESSON_KEYS, Link, MODE_KEYS, STAGE_KEYS};

/// The title of the deck that has no name.
pub const FIRST_DECK: &str = "My views";

/// A saved view.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Slide {
    pub name: String,
    pub link: String,
    /// The name of its deck.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub deck: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub caption: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub question: String,
    /// The field that answers the question. With none, the question is only put to the class.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub answer: String,
    /// The view that shows the answer, if it is another one.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub solution: String,
}

pub fn title(deck: &str) -> &str {
    if deck.is_empty() { FIRST_DECK } else { deck }
}

/// A saved link as a lesson opens it, which sets its own mode.
pub fn bare(link: &str) -> Link {
    Link::parse(link).without(LESSON_KEYS).without(MODE_KEYS).without(STAGE_KEYS)
}

fn one_line(text: &str) -> String {
    text.replace(['\n', '\r'], " ")
}

impl Slide {
    /// The view that its answer is computed from.
    pub fn answered(&self) -> Link {
        bare(if self.solution.is_empty() { &self.link } else { &self.solution })
    }

    fn step(&self) -> Result<String> {
        let link = bare(&self.link);
        if place_of(&link).is_err() && link.route() != exercises::ROUTE {
            let name = quoted(&self.name);
            return Err(Error::input(format!("{name} is no view of a code, so it is no slide.")));
        }
        let mut text = format!("\n## {}\nlink: {link}\n", one_line(&self.name));
        for line in self.caption.split(['\n', '\r']).filter(|line| !line.trim().is_empty()) {
            text += &format!("\n{}\n", escaped(line));
        }
        let question = one_line(&self.question);
        if question.trim().is_empty() {
            return Ok(text);
        }
        if self.answer.is_empty() {
            return Ok(text + &format!("\n**{}**\n", question.trim()));
        }
        text += &format!("\nhide: verdict\npredict: {question}\n");
        text += &format!("answer: {}\n", one_line(&self.answer));
        if self.answered() != link {
            text += &format!("solution: {}\n", self.answered());
        }
        Ok(text)
    }
}

/// The text of a lesson file with these slides.
pub fn lesson_text<'a>(deck: &str, slides: impl Iterator<Item = &'a Slide>) -> Result<String> {
    let steps: String = slides.map(Slide::step).collect::<Result<_>>()?;
    if steps.is_empty() {
        return Err(Error::input("This deck has no slides yet. Keep a view in it first."));
    }
    let text = format!("# {}\nformat: 2\n{steps}", one_line(title(deck)));
    Lesson::read(&text).map(|_| text)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn a_lecturers_words_never_become_part_of_the_files_structure(
            words in prop::collection::vec("(#|link: |why:|format: 3|\\\\|é|a| |\n|\r){1,6}", 4),
        ) {
            let slide = Slide {
                name: words[1].clone(),
                link: "minkowski?t=6&present=yes&lesson=shapes".into(),
                caption: words[2].clone(),
                question: format!("{}?", words[3]),
                answer: "degree".into(),
                solution: "minkowski?t=12".into(),
                ..Slide::default()
            };
            let text = lesson_text(&words[0], [&slide, &slide].into_iter()).unwrap();
            let lesson = Lesson::read(&text).unwrap();
            let lines = words[2].split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
            prop_assert_eq!(lesson.steps.len(), 2);
            prop_assert!(lesson.steps[1].title == one_line(&words[1]).trim());
            prop_assert_eq!(&lesson.steps[1].paragraphs, &lines.collect::<Vec<_>>());
            let asked = &lesson.steps[1].question.as_ref().unwrap().text;
            prop_assert!(asked == one_line(&slide.question).trim());
            let answered = lesson.link("own", 1, true, &Link::default()).to_string();
            prop_assert_eq!(answered, "minkowski?t=12&lesson=own&slide=2&solved=yes");
        }
    }

    #[test]
    fn a_deck_that_cannot_be_a_lesson_says_why() {
        let slide = Slide { name: "List".into(), link: "lessons".into(), ..Slide::default() };
        let refusal = |slides: &[Slide]| lesson_text("", slides.iter()).unwrap_err().to_string();
        assert!(refusal(&[slide]).contains("“List”") && refusal(&[]).contains("no slides"));
    }
}
