//! Named views in their decks, as the browser keeps them and as a file.

use serde::{Deserialize, Serialize};

use super::deck::Slide;
use crate::error::{Error, Result};
use crate::limits;
use crate::text::grouped;

const FORMAT: &str = "lattice-lab-workspace";
/// Version 2 gave a view its deck, caption and question.
const VERSION: u64 = 2;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Workspace {
    pub views: Vec<Slide>,
}

/// Read first, since a later version may keep its views in another way.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

#[derive(Serialize, Deserialize)]
struct File {
    format: String,
    version: u64,
    views: Vec<Slide>,
}

impl Workspace {
    /// `what` names the text in a message, as in "The file".
    pub fn read(text: &str, what: &str) -> Result<Self> {
        if text.len() > limits::WORKSPACE_BYTES {
            return Err(Error::limit(format!(
                "{what} is past the limit of {} bytes for a workspace.",
                grouped(limits::WORKSPACE_BYTES)
            )));
        }
        let text = text.trim_start_matches('\u{feff}');
        let damaged = |error: serde_json::Error| {
            Error::input(format!(
                "{what} is damaged, or is not a workspace: see its line {}, column {}.",
                error.line(),
                error.column()
            ))
        };
        match serde_json::from_str(text).map_err(damaged)? {
            Header { format, .. } if format != FORMAT => {
                Err(Error::input(format!("{what} is not a Lattice Lab workspace.")))
            }
            Header { version, .. } if version > VERSION => Err(Error::input(format!(
                "{what} is from a later Lattice Lab: it has version {version}, and this one reads \
                 up to {VERSION}."
            ))),
            _ => Ok(Self { views: serde_json::from_str::<File>(text).map_err(damaged)?.views }),
        }
    }

    /// In the earliest version that holds it, so that an older copy of the app can read it.
    pub fn written(&self) -> String {
        let is_plain = |view: &Slide| {
            *view == Slide { name: view.name.clone(), link: view.link.clone(), ..Slide::default() }
        };
        let version = if self.views.iter().all(is_plain) { 1 } else { VERSION };
        let file = File { format: FORMAT.into(), version, views: self.views.clone() };
        serde_json::to_string_pretty(&file).unwrap_or_default()
    }

    /// Nothing is ever replaced: a name that another view of its deck has gets a number.
    pub fn add(&mut self, view: Slide) {
        let names = (1..).map(|number| {
            if number == 1 { view.name.clone() } else { format!("{} ({number})", view.name) }
        });
        let mut candidates = names.map(|name| Slide { name, ..view.clone() });
        let free = candidates
            .find(|new| self.slides(&view.deck).all(|old| old.name != new.name || old == new));
        self.views.extend(free.filter(|new| !self.views.contains(new)));
    }

    pub fn slides<'a>(&'a self, deck: &'a str) -> impl Iterator<Item = &'a Slide> {
        self.views.iter().filter(move |view| view.deck == deck)
    }

    /// The names of the decks. The first has none, and is always there.
    pub fn decks(&self) -> Vec<&str> {
        let mut decks = vec![""];
        for view in &self.views {
            if !decks.contains(&view.deck.as_str()) {
                decks.push(&view.deck);
            }
        }
        decks
    }

    /// Quick typing makes `old` stale, so the same view at its `place` in the deck will do too. If
    /// another tab has removed it meanwhile, it comes back.
    pub fn replace(&mut self, place: usize, old: &Slide, new: Slide) {
        let placed = self.slides(&old.deck).nth(place).filter(|view| view.link == old.link);
        let position = |slide: &Slide| self.views.iter().position(|view| view == slide);
        match position(old).or_else(|| position(placed?)) {
            Some(at) => self.views[at] = new,
            None => self.add(new),
        }
    }

    /// Moves a slide to the place of another.
    pub fn reorder(&mut self, moved: &Slide, target: &Slide) {
        let place = |slide: &Slide| self.views.iter().position(|view| view == slide);
        if let Some((from, to)) = place(moved).zip(place(target)) {
            let slide = self.views.remove(from);
            self.views.insert(to, slide);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIRST: &str = include_str!("../../tests/fixtures/workspace-1.json");

    #[test]
    fn a_version_1_file_opens_whole_and_all_its_links_work() {
        let workspace = Workspace::read(FIRST, "The file").unwrap();
        assert_eq!(
            (workspace.views.len(), workspace.views[1].name.as_str()),
            (3, "Лекция 2: <b>t = 13</b>")
        );
        for view in &workspace.views {
            crate::show(&view.link).unwrap();
        }
        assert_eq!(workspace.decks(), [""]);
        assert!(workspace.written().contains("\"version\": 1"));
        assert_eq!(Workspace::read(&workspace.written(), "The file"), Ok(workspace));
    }

    #[test]
    fn a_version_2_file_keeps_its_decks_through_a_reordering() {
        let text = include_str!("../../tests/fixtures/workspace-2.json");
        let mut workspace = Workspace::read(text, "The file").unwrap();
        assert_eq!(workspace.written(), text.trim_end());
        assert_eq!(workspace.decks(), ["", "Week 3"]);
        let slides: Vec<Slide> = workspace.slides("Week 3").cloned().collect();
        workspace.reorder(&slides[1], &slides[0]);
        assert!(workspace.slides("Week 3").eq(slides.iter().rev()));
        assert_eq!(workspace.slides("").count(), 1);
    }

    #[test]
    fn other_files_say_why_they_do_not_open() {
        for (text, cause) in [
            (&FIRST[..90], "damaged"),
            (r#"{"format": "lattice-lab-workspace", "version": 3}"#, "later"),
            (r#"{"format": "x", "version": 1}"#, "not a Lattice Lab"),
        ] {
            assert!(Workspace::read(text, "The file").unwrap_err().to_string().contains(cause));
        }
    }

    #[test]
    fn two_edits_from_one_stale_copy_change_one_slide() {
        let mut workspace = Workspace::read(FIRST, "The file").unwrap();
        let old = workspace.views[1].clone();
        for caption in ["a", "ab"] {
            workspace.replace(1, &old, Slide { caption: caption.into(), ..old.clone() });
        }
        assert_eq!((workspace.views.len(), workspace.views[1].caption.as_str()), (3, "ab"));
    }

    #[test]
    fn adding_replaces_nothing_and_repeats_nothing() {
        let mut workspace = Workspace::default();
        for link in ["cross", "double", "cross", "double"] {
            workspace.add(Slide { name: "A".into(), link: link.into(), ..Slide::default() });
        }
        assert_eq!(
            workspace.views.iter().map(|view| view.name.as_str()).collect::<Vec<_>>(),
            ["A", "A (2)"]
        );
    }
}
