//! Reading a lesson's text. `docs/teaching.md` gives the format.

use super::{Goal, Kind, Lesson, Question, Relation, Step};
use crate::error::{Error, Result};
use crate::explore::{Link, Route, exercises};
use crate::limits;
use crate::text::{grouped, quoted};

const KEYWORDS: [&str; 9] = ["link", "predict", "answer", "choices", "do", "goal", "solution", "hint", "why"];

fn fault(line: usize, cause: &str) -> Error {
    Error::input(format!("Line {line}: {cause}."))
}

/// A heading and what stands under it.
#[derive(Default)]
struct Section {
    line: usize,
    title: String,
    /// Each with its line and its keyword, which is empty for prose.
    paragraphs: Vec<(usize, &'static str, String)>,
}

impl Lesson {
    pub fn read(text: &str) -> Result<Self> {
        if text.len() > limits::LESSON_BYTES {
            return Err(Error::limit(format!(
                "The lesson is past the limit of {} bytes.",
                grouped(limits::LESSON_BYTES)
            )));
        }
        let sections = sections(text)?;
        let [opening, steps @ ..] = &sections[..] else { return Err(Error::input("The lesson is empty.")) };
        if let Some((line, keyword, _)) =
            opening.paragraphs.iter().find(|(_, keyword, _)| !keyword.is_empty())
        {
            return Err(fault(
                *line,
                &format!("“{keyword}:” belongs in a step, under a line such as “## First step”"),
            ));
        }
        if steps.is_empty() {
            return Err(fault(
                opening.line,
                "the lesson has no steps: start each with a line such as “## First step”",
            ));
        }
        Ok(Self {
            title: opening.title.clone(),
            summary: opening.prose().join(" "),
            steps: steps.iter().map(Section::step).collect::<Result<_>>()?,
        })
    }
}

fn sections(text: &str) -> Result<Vec<Section>> {
    let (mut sections, mut goes_on) = (Vec::<Section>::new(), false);
    for (text, line) in
        text.trim_start_matches('\u{feff}').replace("\r\n", "\n").split(['\n', '\r']).map(str::trim).zip(1..)
    {
        let keyword = text.split_once(':').and_then(|(word, rest)| {
            Some((
                KEYWORDS.into_iter().find(|known| known.eq_ignore_ascii_case(word.trim_end()))?,
                rest.trim(),
            ))
        });
        match (sections.last_mut(), keyword) {
            _ if text.is_empty() => {}
            _ if text.starts_with('#') && !text.starts_with("#/") => sections.push(Section {
                line,
                title: text.trim_start_matches('#').trim().into(),
                ..Section::default()
            }),
            (None, _) => return Err(fault(line, "a lesson starts with its title, as in “# My lesson”")),
            (Some(section), Some((keyword, _))) if section.get(keyword).is_some() => {
                return Err(fault(line, &format!("this step has “{keyword}:” twice")));
            }
            (Some(section), Some((keyword, rest))) => section.paragraphs.push((line, keyword, rest.into())),
            (Some(section), None) => match section.paragraphs.last_mut().filter(|_| goes_on) {
                Some((.., paragraph)) => paragraph.extend([" ", text]),
                None => section.paragraphs.push((line, "", text.into())),
            },
        }
        if sections.len() > limits::LESSON_STEPS as usize + 1 {
            return Err(Error::limit(format!(
                "The lesson is past the limit of {} steps.",
                limits::LESSON_STEPS
            )));
        }
        // Prose may follow a link directly, and is then no part of it.
        goes_on = !text.is_empty()
            && keyword.is_none_or(|(keyword, _)| ["predict", "do", "hint", "why"].contains(&keyword));
    }
    Ok(sections)
}

impl Section {
    fn prose(&self) -> Vec<String> {
        self.paragraphs
            .iter()
            .filter(|(_, keyword, _)| keyword.is_empty())
            .map(|(.., text)| text.clone())
            .collect()
    }

    fn get(&self, wanted: &str) -> Option<(usize, &str)> {
        self.paragraphs
            .iter()
            .find(|(_, keyword, _)| *keyword == wanted)
            .map(|(line, _, text)| (*line, text.as_str()))
    }

    fn needed(&self, keyword: &str) -> Result<(usize, &str)> {
        self.get(keyword).ok_or_else(|| {
            fault(
                self.line,
                &format!("the step {} needs a line that starts with “{keyword}:”", quoted(&self.title)),
            )
        })
    }

    /// Refuses what would otherwise be ignored.
    fn lacks(&self, keywords: &[&str], cause: &str) -> Result<()> {
        let found = keywords.iter().find_map(|keyword| Some((keyword, self.get(keyword)?.0)));
        found.map_or(Ok(()), |(keyword, line)| Err(fault(line, &format!("“{keyword}:” {cause}"))))
    }

    fn step(&self) -> Result<Step> {
        let link = view(self.needed("link")?, &Link::default())?;
        let asked = match (self.get("predict"), self.get("do")) {
            (Some((_, text)), _) => {
                self.lacks(&["do", "goal"], "does not go with “predict:”")?;
                let choices = self.get("choices").map_or(Vec::new(), |(_, list)| {
                    list.split(',').map(|choice| choice.trim().into()).collect()
                });
                Some((text, Kind::Predict { field: self.needed("answer")?.1.into(), choices }))
            }
            (None, Some((_, text))) => {
                self.lacks(&["answer", "choices"], "does not go with “do:”")?;
                let (line, goals) =
                    self.needed("goal").and_then(|goals| self.needed("solution").map(|_| goals))?;
                Some((
                    text,
                    Kind::Do(goals.split(" and ").map(|text| goal(line, text)).collect::<Result<_>>()?),
                ))
            }
            (None, None) => {
                self.lacks(&KEYWORDS[1..], "needs a “predict:” or a “do:” in its step").map(|()| None)?
            }
        };
        let solution =
            self.get("solution").map_or(Ok(link.clone()), |solution| view(solution, &link))?.to_string();
        let optional = |keyword: &str| self.get(keyword).map_or(String::new(), |(_, text)| text.into());
        let question = asked.map(|(text, kind)| Question {
            text: text.into(),
            kind,
            solution,
            hint: optional("hint"),
            why: optional("why"),
        });
        Ok(Step { title: self.title.clone(), paragraphs: self.prose(), link: link.to_string(), question })
    }
}

/// A whole link, or keys to set in `base`.
fn view((line, text): (usize, &str), base: &Link) -> Result<Link> {
    let is_keys = text.contains('=') && !text.split('=').next().unwrap_or_default().contains('?');
    if text.len() > limits::LINK_LENGTH || text.matches('&').count() > limits::LINK_KEYS {
        return Err(fault(
            line,
            &format!(
                "the link is past the limit of {} bytes or {} keys",
                grouped(limits::LINK_LENGTH),
                limits::LINK_KEYS
            ),
        ));
    }
    let link = if is_keys { base.clone().with_all(text) } else { Link::parse(text) };
    match Route::of(&link) {
        Err(error) if link.route() != exercises::ROUTE => {
            Err(fault(line, error.to_string().trim_end_matches('.')))
        }
        _ => Ok(link),
    }
}

fn goal(line: usize, text: &str) -> Result<Goal> {
    let relations = [("<=", Relation::AtMost), (">=", Relation::AtLeast), ("=", Relation::Is)];
    let found = relations.into_iter().find_map(|(sign, relation)| {
        text.split_once(sign).map(|(field, value)| Goal {
            field: field.trim().into(),
            relation,
            value: value.trim().into(),
        })
    });
    found.ok_or_else(|| {
        fault(line, &format!("a goal is like “tiles = yes” or “index <= 17”, and {} is not", quoted(text)))
    })
}
