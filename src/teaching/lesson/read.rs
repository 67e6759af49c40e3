//! Reading a lesson's text. `docs/lessons.md` gives the format.

use super::focus::{Extras, Focus};
use super::model::{
    Format, Goal, Kind, Lesson, Mistake, Paragraph, Prediction, Question, Relation, Step, Task,
};
use super::prose::targets;
use super::sections::{Scope, Section, fault, sections};
use crate::error::{Error, Result};
use crate::limits;
use crate::routes::place_of;
use crate::teaching::exercises;
use crate::text::{grouped, quoted};
use crate::view::Link;

const STEP_HEADING: &str = "a line such as “## First step”";
const QUESTIONS: [Scope; 3] = [Scope::Question, Scope::Prediction, Scope::Task];

impl Lesson {
    /// Refuses a text that is no lesson. A slip in one step is left for [`Step::proofread`], so
    /// that the other steps can still be used.
    pub fn read(text: &str) -> Result<Self> {
        if text.len() > limits::LESSON_BYTES {
            let most = grouped(limits::LESSON_BYTES);
            return Err(Error::limit(format!("The lesson is past the limit of {most} bytes.")));
        }
        let (format, sections) = sections(text)?;
        let [opening, steps @ ..] = &sections[..] else {
            return Err(Error::input("The lesson is empty."));
        };
        let misplaced = format!("belongs in a step, under {STEP_HEADING}");
        opening.lacks(&[Scope::Step], &misplaced)?;
        opening.lacks(&QUESTIONS, &misplaced)?;
        if steps.is_empty() {
            let cause = format!("the lesson has no steps: start each with {STEP_HEADING}");
            return Err(fault(opening.line, &cause));
        }
        let sheet = |keys: &Paragraph| keys.link(&Link::parse(exercises::ROUTE));
        Ok(Self {
            format,
            title: opening.title.clone(),
            summary: opening.prose().join(" "),
            after: opening.text("after"),
            next: opening.text("next"),
            exercises: opening.get("exercises").map(sheet).transpose()?,
            steps: steps.iter().map(|section| section.step(format)).collect::<Result<_>>()?,
        })
    }
}

impl Section {
    fn step(&self, format: Format) -> Result<Step> {
        self.lacks(&[Scope::Opening], "belongs under the lesson’s title, before the first step")?;
        let link = self.needed("link")?.link(&Link::default())?;
        Ok(Step {
            title: self.title.clone(),
            paragraphs: self.prose(),
            focus: self.focus()?,
            question: self.question(&link, format)?,
            source: self.paragraphs.clone(),
            link,
        })
    }

    fn focus(&self) -> Result<Focus> {
        let figures = self.list("figure").unwrap_or_default();
        let shown = self.choices("show", &["verdict", "results", "readout"])?;
        if let Some(show) = self.get("show").filter(|_| figures.is_empty()) {
            return Err(fault(show.line, "“show:” needs a “figure:” in its step"));
        }
        let shows = |name: &str| figures.is_empty() || shown.iter().any(|own| own == name);
        let marks = |mark: &Paragraph| {
            targets(&mark.text).ok_or_else(|| fault(mark.line, "a mark is like “3,2” or “4;7”"))
        };
        Ok(Focus {
            extras: Extras {
                verdict: shows("verdict"),
                results: shows("results"),
                readout: shows("readout"),
            },
            controls: self.list("controls"),
            has_task: self.get("do").is_some(),
            hides_verdict: !self.choices("hide", &["verdict"])?.is_empty(),
            marks: self.get("mark").map(marks).transpose()?.unwrap_or_default(),
            play: self.text("play"),
            then_play: self.text("then play"),
            figures,
        })
    }

    /// A keyword's list, whose items must be among these.
    fn choices(&self, keyword: &'static str, known: &[&str]) -> Result<Vec<String>> {
        let items = self.list(keyword).unwrap_or_default();
        let Some(item) = items.iter().find(|item| !known.contains(&item.as_str())) else {
            return Ok(items);
        };
        let cause = format!("“{keyword}:” takes {}, not {}", known.join(", "), quoted(item));
        Err(fault(self.needed(keyword)?.line, &cause))
    }

    fn question(&self, link: &Link, format: Format) -> Result<Option<Question>> {
        let (text, kind) = if let Some(text) = self.text("predict") {
            (text, Kind::Predict(self.prediction()?))
        } else if let Some(text) = self.text("do") {
            (text, Kind::Do(self.task()?))
        } else {
            self.lacks(&QUESTIONS, "needs a “predict:” or a “do:” in its step")?;
            return Ok(None);
        };
        let solution = self.get("solution").map(|solution| solution.link(link)).transpose()?;
        Ok(Some(Question {
            text,
            kind,
            format,
            start: link.clone(),
            solution: solution.unwrap_or_else(|| link.clone()),
            hint: self.text("hint").unwrap_or_default(),
            why: self.text("why").unwrap_or_default(),
        }))
    }

    fn prediction(&self) -> Result<Prediction> {
        self.lacks(&[Scope::Task], "does not go with “predict:”")?;
        if self.get("drawn").is_some() {
            self.needed("draw")?;
        }
        Ok(Prediction {
            field: self.needed("answer")?.text.clone(),
            choices: self.list("choices").unwrap_or_default(),
            mistakes: self.mistakes(|_, answer| Ok(answer.into()))?,
            draw: self.text("draw"),
            drawn: self.text("drawn").unwrap_or_default(),
        })
    }

    fn task(&self) -> Result<Task> {
        self.lacks(&[Scope::Prediction], "does not go with “do:”")?;
        let Paragraph { line, text, .. } = self.needed("goal")?;
        self.needed("solution")?;
        Ok(Task {
            goals: goals(*line, text)?,
            kept: self.list("keep").unwrap_or_default(),
            mistakes: self.mistakes(goals)?,
        })
    }

    fn mistakes<T>(&self, read: fn(usize, &str) -> Result<T>) -> Result<Vec<Mistake<T>>> {
        let mistake = |&Paragraph { line, ref text, .. }: &Paragraph| -> Result<Mistake<T>> {
            let (when, reply) = text
                .split_once("=>")
                .ok_or_else(|| fault(line, "a mistake is like “12 => Count the centre too”"))?;
            Ok(Mistake { line, when: read(line, when.trim())?, reply: reply.trim().into() })
        };
        self.all("mistake").map(mistake).collect()
    }
}

impl Paragraph {
    /// The paragraph as a link. Its text is a whole link, or keys to set in `base`.
    fn link(&self, base: &Link) -> Result<Link> {
        let text = &self.text;
        if text.len() > limits::LINK_LENGTH || text.matches('&').count() > limits::LINK_KEYS {
            let bytes = grouped(limits::LINK_LENGTH);
            let keys = limits::LINK_KEYS;
            let cause = format!("the link is past the limit of {bytes} bytes or {keys} keys");
            return Err(fault(self.line, &cause));
        }
        let is_keys = text.split_once('=').is_some_and(|(before, _)| !before.contains('?'));
        let link = if is_keys { base.clone().with_all(text) } else { Link::parse(text) };
        match place_of(&link) {
            Err(error) if link.route() != exercises::ROUTE => {
                Err(fault(self.line, &error.to_string()))
            }
            _ => Ok(link),
        }
    }
}

fn goals(line: usize, text: &str) -> Result<Vec<Goal>> {
    text.split(" and ").map(|text| goal(line, text)).collect()
}

fn goal(line: usize, text: &str) -> Result<Goal> {
    let relations = [("<=", Relation::AtMost), (">=", Relation::AtLeast), ("=", Relation::Is)];
    for (sign, relation) in relations {
        if let Some((field, value)) = text.split_once(sign) {
            return Ok(Goal { field: field.trim().into(), relation, value: value.trim().into() });
        }
    }
    let text = quoted(text);
    Err(fault(line, &format!("a goal is like “tiles = yes” or “index <= 17”, and {text} is not")))
}
