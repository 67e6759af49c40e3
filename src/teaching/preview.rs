//! The stage of each link that a visit often starts on, as plain HTML. It is drawn when the site is
//! built, and stands where the app will, in the app's own styles, until the app has loaded.

use super::home::cards;
use super::lesson::{Lesson, built_in};
use crate::error::Result;
use crate::figure::Pixel;
use crate::figures::finished_view;
use crate::routes::{family_of, infos};
use crate::text::{html_escaped, joined};
use crate::view::family::{BuiltInLesson, Info};
use crate::view::parts::figure::Body;
use crate::view::parts::widget::{Column, ColumnPicker, Widget};
use crate::view::{Link, Pairing, Tab, View};

/// The room for figures on a laptop, the same beside a lesson, and on a phone.
const WIDE_ROOM: Pixel = Pixel::new(900.0, 530.0);
const LESSON_ROOM: Pixel = Pixel::new(830.0, 570.0);
const NARROW_ROOM: Pixel = Pixel::new(370.0, 340.0);
/// The share of that height that results leave.
const SHARE_ABOVE_RESULTS: f64 = 0.65;

/// What shows while the app loads for one link.
pub struct Preview {
    /// As the address bar has it.
    pub address: String,
    /// For a screen with no room for two figures side by side.
    pub narrow: String,
    /// For any other screen.
    pub wide: String,
}

/// Those of each family's opening view and Try it, each home card and each step of a lesson.
pub fn previews() -> Result<Vec<Preview>> {
    let openings = infos().into_iter().map(|info| Link::parse(info.route));
    let openings = openings.flat_map(|link| [link.clone().with_all("tab=try"), link]);
    let mut previews = Vec::new();
    for link in openings.chain(cards().map(|card| Link::parse(card.link))) {
        if !previews.iter().any(|known: &Preview| known.address == link.address()) {
            previews.push(Screen { view: view_of(&link)?, card: None, link }.preview()?);
        }
    }
    for built_in in built_in() {
        let lesson = Lesson::read(built_in.text)?;
        for (slide, step) in lesson.steps.iter().enumerate() {
            let link = lesson.link(built_in.name, slide, false, &Link::default());
            let mut view = view_of(&link)?;
            step.focus.conceal(&mut view, false);
            step.focus.narrow(&mut view, false);
            step.focus.highlight(&mut view, None);
            previews.push(Screen { view, card: Some(card(&lesson, slide)), link }.preview()?);
        }
    }
    Ok(previews)
}

/// For each lesson, the links that a student goes through until the first answer is marked.
pub fn lesson_openings() -> Result<Vec<Vec<String>>> {
    let opening = |built_in: &BuiltInLesson| -> Result<Vec<String>> {
        let lesson = Lesson::read(built_in.text)?;
        let first = lesson.steps.iter().position(|step| step.question.is_some()).unwrap_or(0);
        let link = |slide, solved| lesson.link(built_in.name, slide, solved, &Link::default());
        let links = (0..=first).map(|slide| link(slide, false)).chain([link(first, true)]);
        Ok(links.map(|link| link.to_string()).collect())
    };
    built_in().into_iter().map(opening).collect()
}

fn view_of(link: &Link) -> Result<View> {
    finished_view(&link.to_string(), false, &mut |_| ())
}

fn card(lesson: &Lesson, slide: usize) -> String {
    let [lesson_title, title] =
        [&lesson.title, &lesson.steps[slide].title].map(|own| html_escaped(own));
    let place = format!("{} of {}", slide + 1, lesson.steps.len());
    format!(
        r#"<section class="lesson"><p class="progress"><span>{lesson_title} · </span>{place}</p>
<h2>{title}</h2><p class="hint">Loading the lesson…</p></section>"#
    )
}

struct Screen {
    link: Link,
    view: View,
    /// The HTML of a lesson's card, if it has one.
    card: Option<String>,
}

impl Screen {
    fn preview(&self) -> Result<Preview> {
        Ok(Preview {
            address: self.link.address(),
            narrow: self.html(true)?,
            wide: self.html(false)?,
        })
    }

    fn html(&self, is_narrow: bool) -> Result<String> {
        let heading = self.heading(family_of(&self.link)?);
        let stage = self.stage(is_narrow);
        let (class, card, body) = match &self.card {
            Some(card) => {
                ("in-lesson", card.as_str(), format!(r#"<div class="lone">{stage}</div>"#))
            }
            None => ("", "", format!(r#"<div class="workbench">{stage}</div>"#)),
        };
        Ok(format!(
            r##"<div id="preview" class="{class}">
<header class="masthead"><a class="brand" href="#/">Lattice Lab</a></header>
<main aria-busy="true">{card}<div class="page">{heading}<div>{body}</div></div></main></div>"##
        ))
    }

    fn heading(&self, info: &Info) -> String {
        let entry = |&tab: &Tab| -> String {
            let address = html_escaped(&self.view.link_to(tab, &self.link).address());
            let current = if tab == Tab::of(&self.link) { r#" aria-current="page""# } else { "" };
            format!(r#"<a href="{address}"{current}>{}</a>"#, tab.title())
        };
        let tabs = joined(info.tabs.iter().map(entry), "");
        let [title, name] = [info.title, info.name].map(html_escaped);
        format!(
            r#"<div class="heading family">
<h1><span class="long">{title}</span><span class="short">{name}</span></h1>
<nav class="tabs" aria-label="Tabs">{tabs}</nav></div>"#
        )
    }

    fn stage(&self, is_narrow: bool) -> String {
        let view = &self.view;
        let mut parts = Vec::new();
        if let Some(verdict) = &view.verdict {
            let sentence = html_escaped(&verdict.sentence);
            let badge = verdict.badge.map(html_escaped);
            let badge = badge.map(|badge| format!(r#" <small class="badge">{badge}</small>"#));
            parts.push(format!(
                r#"<div class="status {}"><p role="status">{sentence}{}</p></div>"#,
                verdict.tone.name(),
                badge.unwrap_or_default()
            ));
        }
        parts.push(self.figures(is_narrow));
        if view.motion.is_some() || !view.stage.readout.is_empty() {
            parts.push(
                r#"<div class="motion"><p class="readout">Loading the controls…</p></div>"#.into(),
            );
        }
        if !view.results.is_empty() {
            parts.push(r#"<div class="arrivals"><div class="card"></div></div>"#.into());
        }
        format!(r#"<div class="stage">{}</div>"#, parts.concat())
    }

    fn figures(&self, is_narrow: bool) -> String {
        let view = &self.view;
        let is_alone =
            view.stage.figures.len() < 2 || is_narrow && view.stage.pairing == Pairing::Aside;
        let (class, shares): (&str, &[[f64; 2]]) = match view.stage.pairing {
            _ if is_alone => ("one", &[[1.0, 1.0]]),
            Pairing::Even => ("even", &[[0.5, 1.0], [0.5, 1.0]]),
            Pairing::Aside => ("aside", &[[0.6, 1.0], [0.4, 1.0]]),
            Pairing::Band => ("band", &[[1.0, 0.6], [1.0, 0.4]]),
        };
        let mut room = match &self.card {
            _ if is_narrow => NARROW_ROOM,
            Some(_) => LESSON_ROOM,
            None => WIDE_ROOM,
        };
        if !view.results.is_empty() {
            room.y *= SHARE_ABOVE_RESULTS;
        }
        let moment = view.motion.as_ref().zip(self.link.time()).map(|(own, time)| own.moment(time));
        let mut html = String::new();
        for (figure, &share) in
            view.stage.figures.iter().filter_map(|name| view.figure(name)).zip(shares)
        {
            if let Body::Widget(Widget::Columns(picker), _) = &figure.body {
                html += &matrix(picker);
                continue;
            }
            let scene = figure.drawing_at(moment).map(|own| own.scene(room * Pixel::from(share)));
            let svg = scene.map(|scene| scene.sketch()).unwrap_or_default();
            let label = html_escaped(&figure.label);
            html += &format!(r#"<div class="figure" role="img" aria-label="{label}">{svg}</div>"#);
        }
        format!(r#"<div class="figures {class}">{html}</div>"#)
    }
}

fn matrix(picker: &ColumnPicker) -> String {
    let heading = |column: &Column| {
        format!("<th><button disabled>{}</button></th>", html_escaped(&column.label))
    };
    let row = |row: usize| -> String {
        let entry = |column: &Column| format!("<td>{}</td>", column.entries[row].value);
        format!("<tr>{}</tr>", joined(picker.columns.iter().map(entry), ""))
    };
    let headings = joined(picker.columns.iter().map(heading), "");
    let rows = joined((0..picker.columns.first().map_or(0, |own| own.entries.len())).map(row), "");
    format!(
        r#"<section class="card"><div class="scroller"><table class="checks-matrix">
<thead><tr>{headings}</tr></thead><tbody>{rows}</tbody></table></div></section>"#
    )
}
