//! Judging an answer. A lesson holds no answers, only the names of things to compute.

use std::cmp::Ordering;

use super::model::{Goal, Kind, Prediction, Question, Relation, Task, is_same_tab};
use super::observe::{Observation, shown};
use crate::error::Result;
use crate::text::{joined, number};
use crate::view::answer::{self, Amount};
use crate::view::family::Library;
use crate::view::{Link, Tone, Work};

const ELSEWHERE: &str = "This is another view than the task’s. Press Reset to go back to it.";

const BROKEN: &str = "This view cannot be drawn. Undo your last change, or press Reset.";

#[derive(Clone, Copy)]
pub enum Attempt<'a> {
    /// What was typed or chosen, or `None` to be told the answer.
    Prediction(Option<&'a str>),
    /// The view that the student has made, and whether it came from Show me.
    View { link: &'a Link, is_shown: bool },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Reply {
    /// Plain for an answer that could not be read, which is neither right nor wrong.
    pub tone: Tone,
    pub text: String,
    /// A view of a wrong prediction, which shows why it fails.
    pub drawing: Option<Link>,
}

impl Reply {
    fn new(tone: Tone, sentences: &[&str]) -> Self {
        let text = joined(sentences.iter().filter(|sentence| !sentence.is_empty()), " ");
        Self { tone, text, drawing: None }
    }
}

/// An answer, read in the same form as the value that it is compared with.
pub(super) enum Guess {
    Numbers(Vec<Amount>),
    Words(String),
}

impl Guess {
    /// The error says what to give instead.
    pub(super) fn read(text: &str, truth: &str) -> std::result::Result<Self, String> {
        if let Some(numbers) = answer::computed(truth) {
            let text = answer::share(text, !truth.contains(['/', '.']));
            return answer::numbers(&text, numbers.len()).map(Self::Numbers);
        }
        let is_flag = |text: &str| matches!(text, "yes" | "no");
        match answer::phrase(text) {
            words if is_flag(truth) && !is_flag(&words) => Err("Please answer yes or no.".into()),
            words => Ok(Self::Words(words)),
        }
    }

    /// Numbers that are remainders of `moduli` are the same if their remainders are.
    pub(super) fn is(&self, truth: &str, moduli: Option<&str>) -> bool {
        let given = match self {
            Self::Words(words) => return *words == answer::phrase(truth),
            Self::Numbers(given) => given,
        };
        let truth = answer::computed(truth).unwrap_or_default();
        let moduli = moduli.and_then(answer::computed).unwrap_or_default();
        let agrees = |(at, (given, truth)): (usize, (&Amount, &Amount))| -> bool {
            let Some(modulus) = moduli.get(at).or(moduli.first()) else {
                return given.agrees_with(truth);
            };
            let remainders = given.modulo(modulus).zip(truth.modulo(modulus));
            remainders.is_some_and(|(given, truth)| given.agrees_with(&truth))
        };
        given.len() == truth.len() && given.iter().zip(&truth).enumerate().all(agrees)
    }

    /// How a single number stands to the truth.
    fn compare(&self, truth: &str) -> Option<Ordering> {
        match (self, &answer::computed(truth)?[..]) {
            (Self::Numbers(given), [truth]) => Some(given.first()?.compare(truth)),
            _ => None,
        }
    }

    /// The guess as a link or a field spells it.
    fn written(&self) -> String {
        match self {
            Self::Numbers(numbers) => joined(numbers, ","),
            Self::Words(words) => words.clone(),
        }
    }
}

impl Goal {
    /// A view that lacks the field does not meet it.
    pub(super) fn holds(&self, view: &Observation) -> bool {
        let Ok(found) = view.get(&self.field) else { return false };
        let Ok(wanted) = Guess::read(&self.value, found) else { return false };
        match self.relation {
            Relation::Is => wanted.is(found, view.moduli(&self.field)),
            Relation::AtMost => wanted.compare(found).is_some_and(Ordering::is_ge),
            Relation::AtLeast => wanted.compare(found).is_some_and(Ordering::is_le),
        }
    }
}

impl Prediction {
    /// The view that draws an answer of whole numbers.
    pub(super) fn drawing(&self, start: &Link, guess: &Guess) -> Option<Link> {
        let Guess::Numbers(numbers) = guess else { return None };
        let mut keys = self.draw.as_ref()?.replace("{answer}", &guess.written());
        for (amount, place) in numbers.iter().zip(1..) {
            keys = keys.replace(&format!("{{{place}}}"), &amount.to_i64()?.to_string());
        }
        Some(start.clone().with_all(&keys))
    }
}

impl Question {
    /// There is no reply until the work is done, or if the lesson has a slip here.
    pub fn judge(&self, attempt: Attempt, library: Library, work: &mut Work) -> Option<Reply> {
        match (&self.kind, attempt) {
            (Kind::Predict(prediction), Attempt::Prediction(given)) => {
                let solution = Observation::of(&self.solution, library, work)?;
                let reply = self.judge_prediction(prediction, given, &solution, library, work);
                work.check(reply).filter(|_| work.is_done())
            }
            (Kind::Do(task), Attempt::View { link, is_shown }) => {
                self.judge_view(task, link, is_shown, library, work)
            }
            _ => None,
        }
    }

    fn judge_prediction(
        &self,
        prediction: &Prediction,
        given: Option<&str>,
        solution: &Observation,
        library: Library,
        work: &mut Work,
    ) -> Result<Reply> {
        let truth = solution.get(&prediction.field)?;
        let moduli = solution.moduli(&prediction.field);
        let fill = |text: &str| solution.fill(text, self.format);
        let guess = match given.map(|text| Guess::read(text, truth)) {
            None => {
                let opening = format!("The answer is {}.", shown(truth));
                return Ok(Reply::new(Tone::Good, &[&opening, &fill(&self.why)?]));
            }
            Some(Err(request)) => return Ok(Reply::new(Tone::Plain, &[&request])),
            Some(Ok(guess)) => guess,
        };
        if guess.is(truth, moduli) {
            let is_reduced = moduli.is_none() || guess.written() == truth;
            let opening = if is_reduced {
                "Right.".into()
            } else {
                format!("Right. It equals {}.", shown(truth))
            };
            return Ok(Reply::new(Tone::Good, &[&opening, &fill(&self.why)?]));
        }

        let drawing = prediction.drawing(&self.start, &guess);
        // A wild answer may be past what can be drawn.
        let seen = drawing
            .as_ref()
            .and_then(|link| work.catch(|work| Observation::of(link, library, work)).ok()?);
        let drawn = seen.as_ref().and_then(|view| view.fill(&prediction.drawn, self.format).ok());
        let said = number(shown(&guess.written()));
        let opening = match guess.compare(truth).filter(|_| moduli.is_none()) {
            Some(Ordering::Less) => format!("{said} is too low."),
            Some(_) => format!("{said} is too high."),
            None => "Not quite.".into(),
        };
        let is_made = |when: &str| {
            Guess::read(when, truth).is_ok_and(|mistake| guess.is(&mistake.written(), moduli))
        };
        let mistake = prediction.mistakes.iter().find(|mistake| is_made(&mistake.when));
        let reply = match mistake {
            Some(mistake) => Reply::new(Tone::Bad, &["Not quite.", &fill(&mistake.reply)?]),
            None => Reply::new(Tone::Bad, &[&drawn.unwrap_or(opening), &fill(&self.hint)?]),
        };
        Ok(Reply { drawing: drawing.filter(|_| seen.is_some()), ..reply })
    }

    fn judge_view(
        &self,
        task: &Task,
        link: &Link,
        is_shown: bool,
        library: Library,
        work: &mut Work,
    ) -> Option<Reply> {
        let keeps = |key: &String| link.get(key) == self.start.get(key);
        let is_here = link.route() == self.solution.route() || is_same_tab(link, &self.start);
        if !is_here || !task.kept.iter().all(keeps) {
            return Some(Reply::new(Tone::Bad, &["Not yet.", ELSEWHERE]));
        }
        let view = work.catch(|work| Observation::of(link, library, work)).ok().flatten();
        let holds = |goals: &[Goal]| {
            view.as_ref().is_some_and(|view| goals.iter().all(|goal| goal.holds(view)))
        };
        let (tone, opening, text) = if holds(&task.goals) {
            (Tone::Good, if is_shown { "Here is one way." } else { "Right." }, &self.why)
        } else {
            let mistake = task.mistakes.iter().find(|mistake| holds(&mistake.when));
            (Tone::Bad, "Not yet.", mistake.map_or(&self.hint, |mistake| &mistake.reply))
        };
        let fill = |view: Observation| view.fill(text, self.format).unwrap_or_default();
        let text = view.map_or(BROKEN.into(), fill);
        work.is_done().then(|| Reply::new(tone, &[opening, &text]))
    }
}
