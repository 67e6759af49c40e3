//! Judging an answer. A lesson holds no answers, only the names of things to compute.

use serde::{Deserialize, Serialize};

use super::observe::Observation;
use super::{Goal, Kind, Question, Relation};
use crate::error::Result;
use crate::explore::{Link, Task};
use crate::progress::Progress;
use crate::text::{grouped, number, quoted};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub question: Question,
    /// A prediction, or the link of the view that the student has made. `None` asks for the answer.
    pub given: Option<String>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Feedback {
    pub is_right: bool,
    pub text: String,
}

impl Task for Attempt {
    const NAME: &'static str = "lesson";
    type Output = Feedback;

    fn is_quick(&self) -> bool {
        false
    }

    fn run(&self, progress: Progress) -> Result<Feedback> {
        let question = &self.question;
        let solution = Observation::of(&question.solution, progress)?;
        let wrong = |reason: String, view: &Observation| {
            Ok(Feedback { is_right: false, text: format!("{reason} {}", filled(&question.hint, view)?) })
        };
        let right = |opening: String, view: &Observation| {
            Ok(Feedback { is_right: true, text: format!("{opening}{}", filled(&question.why, view)?) })
        };
        match (&question.kind, &self.given) {
            (Kind::Predict { field, .. }, None) => {
                right(format!("The answer is {}. ", shown(solution.get(field)?)), &solution)
            }
            (Kind::Predict { field, .. }, Some(given)) => match (solution.get(field)?, amount(given)) {
                (answer, _) if same(answer, given) => right("Right. ".into(), &solution),
                (answer, Some(guess)) if amount(answer).is_some() => {
                    let way = if amount(answer) > Some(guess) { "low" } else { "high" };
                    wrong(format!("{} is too {way}.", number(given.trim())), &solution)
                }
                _ => wrong(format!("It is not {}.", quoted(given.trim())), &solution),
            },
            (Kind::Do(goals), None) => match first_unmet(goals, &solution)? {
                Some(unmet) => wrong(format!("The lesson’s own solution fails: {unmet}."), &solution),
                None => right("Here is one way. ".into(), &solution),
            },
            (Kind::Do(_), Some(link)) if Link::parse(link).route() != solution.get("route")? => {
                Ok(Feedback {
                    is_right: false,
                    text: "This is another page. Reset the view, and try there.".into(),
                })
            }
            (Kind::Do(goals), Some(link)) => {
                let view = Observation::of(link, progress)?;
                match first_unmet(goals, &view)? {
                    Some(unmet) => wrong(format!("Not yet: {unmet}."), &view),
                    None => right("Right. ".into(), &view),
                }
            }
        }
    }
}

fn first_unmet(goals: &[Goal], view: &Observation) -> Result<Option<String>> {
    for Goal { field, relation, value } in goals {
        let found = view.get(field)?;
        let sizes = amount(found).zip(amount(value));
        let (holds, wanted) = match relation {
            Relation::Is => (same(found, value), ""),
            Relation::AtMost => (sizes.is_some_and(|(found, most)| found <= most), "at most "),
            Relation::AtLeast => (sizes.is_some_and(|(found, least)| found >= least), "at least "),
        };
        if !holds {
            return Ok(Some(format!(
                "“{}” is {}, and should be {wanted}{}",
                field.replace('_', " "),
                shown(found),
                shown(value)
            )));
        }
    }
    Ok(None)
}

/// A number or a fraction, with or without commas between its thousands.
fn amount(text: &str) -> Option<f64> {
    let is_grouped = text.trim().split(',').skip(1).all(|group| group.len() == 3);
    let text = text.replace('−', "-").replace(if is_grouped { ',' } else { '_' }, "");
    let (top, bottom) = text.split_once('/').unwrap_or((&text, "1"));
    Some(top.trim().parse::<f64>().ok()? / bottom.trim().parse::<f64>().ok()?)
        .filter(|amount| amount.is_finite())
}

/// Lists may be written with any brackets and separators.
fn same(answer: &str, given: &str) -> bool {
    let items = |text: &str| -> Vec<String> {
        text.split(|letter: char| letter.is_whitespace() || ",;()[]".contains(letter))
            .filter(|item| !item.is_empty())
            .map(|item| item.to_ascii_lowercase().replace('−', "-"))
            .collect()
    };
    // Past 2^53 two different counts can be one float.
    items(answer) == items(given)
        || items(given).concat() == answer && amount(given).is_some()
        || amount(answer).is_some_and(|size| size.abs() < 1e15 && Some(size) == amount(given))
}

/// A value as prose has it.
fn shown(value: &str) -> String {
    match value.contains([',', ';']) {
        true => number(format!("({})", value.replace(',', ", ").replace(';', "), ("))),
        false if value.bytes().all(|digit| digit.is_ascii_digit()) => grouped(value),
        false => value.into(),
    }
}

/// Puts the view's values in place of `{names}`.
fn filled(mut text: &str, view: &Observation) -> Result<String> {
    let mut filled = String::new();
    while let Some((before, (name, after))) =
        text.split_once('{').and_then(|(before, rest)| Some((before, rest.split_once('}')?)))
    {
        filled.extend([before, &shown(view.get(name)?)]);
        text = after;
    }
    Ok(filled + text)
}
