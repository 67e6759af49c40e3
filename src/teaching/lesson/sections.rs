//! The lines of a lesson's file, gathered under their headings.

use super::model::{Format, Paragraph};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::quoted;

/// What a keyword belongs to.
#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    Opening,
    Step,
    Question,
    Prediction,
    Task,
}

const FIRST_KEYWORDS: &[(&str, Scope)] = &[
    ("link", Scope::Step),
    ("predict", Scope::Prediction),
    ("answer", Scope::Prediction),
    ("choices", Scope::Prediction),
    ("do", Scope::Task),
    ("goal", Scope::Task),
    ("solution", Scope::Question),
    ("hint", Scope::Question),
    ("why", Scope::Question),
];

const SECOND_KEYWORDS: &[(&str, Scope)] = &[
    ("format", Scope::Opening),
    ("after", Scope::Opening),
    ("next", Scope::Opening),
    ("exercises", Scope::Opening),
    ("figure", Scope::Step),
    ("controls", Scope::Step),
    ("show", Scope::Step),
    ("hide", Scope::Step),
    ("mark", Scope::Step),
    ("play", Scope::Step),
    ("then play", Scope::Question),
    ("mistake", Scope::Question),
    ("draw", Scope::Prediction),
    ("drawn", Scope::Prediction),
    ("keep", Scope::Task),
];

/// The keywords whose text is prose, which may go on over several lines.
pub const PROSE_KEYWORDS: [&str; 6] = ["predict", "do", "hint", "why", "mistake", "drawn"];

pub fn fault(line: usize, cause: &str) -> Error {
    Error::input(format!("Line {line}: {}.", cause.trim_end_matches('.')))
}

/// A heading and what stands under it.
#[derive(Default)]
pub struct Section {
    pub line: usize,
    pub title: String,
    pub paragraphs: Vec<Paragraph>,
}

fn keywords(format: Format) -> impl Iterator<Item = (&'static str, Scope)> {
    let later = if format == Format::Second { SECOND_KEYWORDS } else { &[] };
    FIRST_KEYWORDS.iter().chain(later).copied()
}

/// The keyword that a line starts with, and the rest of the line.
fn split_keyword(text: &str, format: Format) -> Option<(&'static str, &str)> {
    let (word, rest) = text.split_once(':')?;
    let (known, _) = keywords(format).find(|(own, _)| own.eq_ignore_ascii_case(word.trim_end()))?;
    Some((known, rest.trim()))
}

fn is_heading(text: &str) -> bool {
    text.starts_with('#') && !text.starts_with("#/")
}

/// One line of prose, written so that the second format reads it as nothing else.
pub fn escaped(line: &str) -> String {
    let line = line.trim();
    let is_special = line.starts_with(['#', '\\']) || split_keyword(line, Format::Second).is_some();
    format!("{}{line}", if is_special { "\\" } else { "" })
}

/// What a line such as `format: 2` says, between the title and the first step.
fn format_of(lines: &[&str]) -> Result<Format> {
    let after_title = lines.iter().zip(1..).skip_while(|(text, _)| !is_heading(text)).skip(1);
    for (text, line) in after_title.take_while(|(text, _)| !is_heading(text)) {
        match split_keyword(text, Format::Second) {
            Some(("format", "2")) => return Ok(Format::Second),
            Some(("format", version)) if version.parse().is_ok_and(|version: u8| version > 2) => {
                let cause = format!("format {version} is from a later Lattice Lab than this one");
                return Err(fault(line, &cause));
            }
            _ => {}
        }
    }
    Ok(Format::First)
}

pub fn sections(text: &str) -> Result<(Format, Vec<Section>)> {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let lines: Vec<&str> = text.split(['\n', '\r']).map(str::trim).collect();
    let format = format_of(&lines)?;
    let unescaped = |text: &'_ str| -> String {
        text.strip_prefix('\\').filter(|_| format == Format::Second).unwrap_or(text).into()
    };
    let mut sections = Vec::<Section>::new();
    let mut goes_on = false;
    for (&text, line) in lines.iter().zip(1..) {
        let keyword = split_keyword(text, format);
        match (sections.last_mut(), keyword) {
            _ if text.is_empty() => {}
            _ if is_heading(text) => sections.push(Section {
                line,
                title: text.trim_start_matches('#').trim().into(),
                ..Section::default()
            }),
            (None, _) => {
                return Err(fault(line, "a lesson starts with its title, as in “# My lesson”"));
            }
            (Some(section), Some((keyword, rest))) => {
                if keyword != "mistake" && section.get(keyword).is_some() {
                    return Err(fault(line, &format!("this step has “{keyword}:” twice")));
                }
                let text = rest.into();
                section.paragraphs.push(Paragraph { line, keyword: Some(keyword), text });
            }
            (Some(section), None) => match section.paragraphs.last_mut().filter(|_| goes_on) {
                Some(paragraph) => paragraph.text.extend([" ", &unescaped(text)]),
                None => {
                    let text = unescaped(text);
                    section.paragraphs.push(Paragraph { line, keyword: None, text });
                }
            },
        }
        if sections.len() > limits::LESSON_STEPS as usize + 1 {
            let most = limits::LESSON_STEPS;
            return Err(Error::limit(format!("The lesson is past the limit of {most} steps.")));
        }
        // Prose may follow a link directly, and is then no part of it.
        goes_on = !text.is_empty() && keyword.is_none_or(|(own, _)| PROSE_KEYWORDS.contains(&own));
    }
    Ok((format, sections))
}

impl Section {
    pub fn prose(&self) -> Vec<String> {
        let prose = self.paragraphs.iter().filter(|paragraph| paragraph.keyword.is_none());
        prose.map(|paragraph| paragraph.text.clone()).collect()
    }

    pub fn all(&self, keyword: &'static str) -> impl Iterator<Item = &Paragraph> {
        self.paragraphs.iter().filter(move |paragraph| paragraph.keyword == Some(keyword))
    }

    pub fn get(&self, keyword: &'static str) -> Option<&Paragraph> {
        self.all(keyword).next()
    }

    pub fn text(&self, keyword: &'static str) -> Option<String> {
        self.get(keyword).map(|paragraph| paragraph.text.clone())
    }

    /// The items of a keyword's line, which has commas between them.
    pub fn list(&self, keyword: &'static str) -> Option<Vec<String>> {
        let items = self.get(keyword)?.text.split(',').map(str::trim);
        Some(items.filter(|item| !item.is_empty()).map(String::from).collect())
    }

    pub fn needed(&self, keyword: &'static str) -> Result<&Paragraph> {
        self.get(keyword).ok_or_else(|| {
            let title = quoted(&self.title);
            let cause = format!("the step {title} needs a line that starts with “{keyword}:”");
            fault(self.line, &cause)
        })
    }

    /// Refuses the keywords of these scopes, which would otherwise be ignored.
    pub fn lacks(&self, scopes: &[Scope], cause: &str) -> Result<()> {
        let unwanted = keywords(Format::Second).filter(|(_, scope)| scopes.contains(scope));
        let found = unwanted.filter_map(|(keyword, _)| Some((self.get(keyword)?.line, keyword)));
        found.min().map_or(Ok(()), |(line, own)| Err(fault(line, &format!("“{own}:” {cause}"))))
    }
}
