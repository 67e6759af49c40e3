//! The workspace in the browser's storage.

use web_sys::Storage;

use crate::app::browser::window;
use crate::error::{Error, Result};
use crate::teaching::deck::Slide;
use crate::teaching::workspace::Workspace;

const KEY: &str = "lattice-lab.workspace";

fn storage() -> Result<Storage> {
    let storage = window().local_storage().ok().flatten();
    storage.ok_or_else(|| Error::input("The browser blocks storage for this site."))
}

fn stored_text() -> Result<Option<String>> {
    Ok(storage()?.get_item(KEY).ok().flatten())
}

fn stored() -> Result<Workspace> {
    let read = |text: String| Workspace::read(&text, "The workspace in this browser");
    stored_text()?.map_or(Ok(Workspace::default()), read)
}

/// The workspace as the menu shows it.
#[derive(Clone, Default)]
pub struct Desk {
    pub workspace: Workspace,
    /// What storage held when it last refused a change, which then lasts only as long as the page.
    behind: Option<Workspace>,
    pub removed: Option<Slide>,
    pub trouble: Option<String>,
}

impl Desk {
    /// Starts from what is stored now, since another tab may have changed it. What cannot be read
    /// is never overwritten.
    pub fn edited(&self, edit: impl FnOnce(&mut Workspace)) -> Self {
        let before = stored();
        let kept = before.clone().unwrap_or_default();
        let mut workspace = kept.clone();
        if let Some(behind) = &self.behind {
            workspace = self.workspace.clone();
            for view in kept.views.iter().filter(|view| !behind.views.contains(view)) {
                workspace.add(view.clone());
            }
        }
        edit(&mut workspace);
        let full = |_| Error::limit("The browser’s storage is full.");
        let written = before.and_then(|before| {
            if before == workspace {
                return Ok(());
            }
            storage()?.set_item(KEY, &workspace.written()).map_err(full)
        });
        let advice = "New views last only until this page closes, so save them to a file.";
        Self {
            behind: written.is_err().then_some(kept),
            trouble: written.err().map(|error| format!("{error} {advice}")),
            removed: None,
            workspace,
        }
    }

    pub fn troubled(&self, trouble: String) -> Self {
        Self { trouble: Some(trouble), ..self.clone() }
    }

    /// What is stored, if it cannot be read.
    pub fn unreadable(&self) -> Option<String> {
        self.trouble.as_ref()?;
        stored_text().ok().flatten().filter(|_| stored().is_err())
    }
}
