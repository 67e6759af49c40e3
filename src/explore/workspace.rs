//! Named views, as the browser keeps them and as a file.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::limits;
use crate::text::grouped;

const FORMAT: &str = "lattice-lab-workspace";
const VERSION: u64 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedView {
    pub name: String,
    pub link: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Workspace {
    pub views: Vec<SavedView>,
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
    views: Vec<SavedView>,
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
                "{what} is from a later Lattice Lab: it has version {version}, and this one reads up to {VERSION}."
            ))),
            _ => Ok(Self { views: serde_json::from_str::<File>(text).map_err(damaged)?.views }),
        }
    }

    pub fn written(&self) -> String {
        serde_json::to_string_pretty(&File {
            format: FORMAT.into(),
            version: VERSION,
            views: self.views.clone(),
        })
        .unwrap_or_default()
    }

    /// Nothing is ever replaced: a name that another view has gets a number.
    pub fn add(&mut self, view: SavedView) {
        let names = (1..)
            .map(|number| if number == 1 { view.name.clone() } else { format!("{} ({number})", view.name) });
        let mut candidates = names.map(|name| SavedView { name, link: view.link.clone() });
        let free = candidates.find(|new| self.views.iter().all(|old| old.name != new.name || old == new));
        self.views.extend(free.filter(|new| !self.views.contains(new)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FIRST: &str = include_str!("../../tests/fixtures/workspace-1.json");

    #[test]
    fn a_version_1_file_opens_whole_and_all_its_links_work() {
        let workspace = Workspace::read(FIRST, "The file").unwrap();
        assert_eq!((workspace.views.len(), workspace.views[1].name.as_str()), (3, "Лекция 2: <b>t = 13</b>"));
        workspace.views.iter().for_each(|view| _ = crate::show(&view.link).unwrap());
        assert_eq!(Workspace::read(&workspace.written(), "The file"), Ok(workspace));
    }

    #[test]
    fn other_files_say_why_they_do_not_open() {
        for (text, cause) in [
            (&FIRST[..90], "damaged"),
            (r#"{"format": "lattice-lab-workspace", "version": 2}"#, "later"),
            (r#"{"format": "x", "version": 1}"#, "not a Lattice Lab"),
        ] {
            assert!(Workspace::read(text, "The file").unwrap_err().to_string().contains(cause));
        }
    }

    #[test]
    fn adding_replaces_nothing_and_repeats_nothing() {
        let mut workspace = Workspace::default();
        ["cross", "double", "cross", "double"]
            .into_iter()
            .for_each(|link| workspace.add(SavedView { name: "A".into(), link: link.into() }));
        assert_eq!(workspace.views.iter().map(|view| view.name.as_str()).collect::<Vec<_>>(), ["A", "A (2)"]);
    }
}
