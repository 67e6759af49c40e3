//! The workspace menu: named views, kept in the browser's storage.

use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement, Storage};
use yew::prelude::*;

use super::busy::Busy;
use super::navigator::use_navigator;
use super::{files, window};
use crate::error::{Error, Result};
use crate::explore::Link;
use crate::explore::workspace::{SavedView, Workspace};
use crate::limits;
use crate::text::{decoded, quoted};

const KEY: &str = "lattice-lab.workspace";

fn storage() -> Result<Storage> {
    window()
        .local_storage()
        .ok()
        .flatten()
        .ok_or_else(|| Error::input("The browser blocks storage for this site."))
}

fn stored_text() -> Result<Option<String>> {
    Ok(storage()?.get_item(KEY).ok().flatten())
}

fn stored() -> Result<Workspace> {
    stored_text()?
        .map_or(Ok(Workspace::default()), |text| Workspace::read(&text, "The workspace in this browser"))
}

#[derive(Clone, Default)]
struct Desk {
    workspace: Workspace,
    /// Views that storage has not taken. They last only as long as the page.
    unsaved: Vec<SavedView>,
    removed: Option<SavedView>,
    trouble: Option<String>,
}

impl Desk {
    /// Starts from what is stored now, since another tab may have changed it. What cannot be read is never overwritten.
    fn edited(&self, edit: impl FnOnce(&mut Workspace)) -> Self {
        let before = stored();
        let mut workspace = before.clone().unwrap_or_default();
        self.unsaved.iter().for_each(|view| workspace.add(view.clone()));
        edit(&mut workspace);
        let full = |_| Error::limit("The browser’s storage is full.");
        let written = before.clone().and_then(|before| {
            if before == workspace {
                Ok(())
            } else {
                storage()?.set_item(KEY, &workspace.written()).map_err(full)
            }
        });
        let kept = before.unwrap_or_default().views;
        Self {
            unsaved: workspace
                .views
                .iter()
                .filter(|view| written.is_err() && !kept.contains(view))
                .cloned()
                .collect(),
            trouble: written.err().map(|error| {
                format!("{error} New views last only until this page closes, so save them to a file.")
            }),
            removed: None,
            workspace,
        }
    }
}

#[component]
pub fn WorkspaceMenu() -> Html {
    let (navigator, name, desk) = (use_navigator(), use_state(String::new), use_state(Desk::default));
    let editing = |edit: Box<dyn Fn(&mut Workspace)>, removed: Option<SavedView>| {
        let desk = desk.clone();
        Callback::from(move |()| desk.set(Desk { removed: removed.clone(), ..desk.edited(&edit) }))
    };
    let adding = |view: SavedView| editing(Box::new(move |workspace| workspace.add(view.clone())), None);
    let link = navigator.link.to_string();
    let keep = adding(SavedView {
        name: Some(name.trim()).filter(|name| !name.is_empty()).unwrap_or(navigator.link.route()).into(),
        link: link.clone(),
    });
    let entry = |view: &SavedView| -> Html {
        let gone = view.clone();
        let remove = editing(
            Box::new(move |workspace| workspace.views.retain(|other| *other != gone)),
            Some(view.clone()),
        );
        html! {
            <li>
                <a href={Link::parse(&view.link).address()}>{view.name.clone()}</a>
                <button type="button" aria-label={format!("Remove {}", view.name)} onclick={remove.reform(|_| ())}>{"Remove"}</button>
            </li>
        }
    };
    let opened = desk.clone();
    let open = Callback::from(move |file: File| {
        let (desk, busy) = (opened.clone(), Busy::hold());
        spawn_local(async move {
            let read = files::read(&file, limits::WORKSPACE_BYTES)
                .await
                .and_then(|bytes| Workspace::read(&decoded(&bytes), &quoted(&file.name())));
            desk.set(match read {
                Ok(other) => {
                    desk.edited(|workspace| other.views.into_iter().for_each(|view| workspace.add(view)))
                }
                Err(error) => {
                    Desk { trouble: Some(format!("{error} Nothing was changed.")), ..(*desk).clone() }
                }
            });
            drop(busy);
        });
    });
    let (whole, named) = (desk.workspace.clone(), name.setter());
    let unreadable =
        desk.trouble.as_ref().and_then(|_| stored_text().ok().flatten()).filter(|_| stored().is_err());
    html! {
        <details class="workspace">
            <summary onclick={editing(Box::new(|_| ()), None).reform(|_| ())}>{"Workspace"}</summary>
            <div class="card">
                <form onsubmit={keep.reform(|event: SubmitEvent| event.prevent_default())}>
                    <input type="text" name="view_name" aria-label="A name for this view" placeholder="A name for this view" value={(*name).clone()} maxlength="200"
                        oninput={move |event: InputEvent| named.set(event.target_unchecked_into::<HtmlInputElement>().value())} />
                    <button disabled={link.is_empty()}>{"Keep"}</button>
                </form>
                <ul>{for desk.workspace.views.iter().map(entry)}</ul>
                if let Some(trouble) = &desk.trouble { <p class="warning" role="alert">{trouble.clone()}</p> }
                <div class="buttons">
                    <button type="button" onclick={move |_| files::save("workspace.json", &whole.written())}>{"Save to a file"}</button>
                    {files::chooser("Open a file", Some(".json,application/json"), open)}
                    if let Some(view) = desk.removed.clone() { <button type="button" onclick={adding(view).reform(|_| ())}>{"Undo"}</button> }
                    if let Some(text) = unreadable { <button type="button" onclick={move |_| files::save("stored-workspace.json", &text)}>{"Save what is stored"}</button> }
                </div>
            </div>
        </details>
    }
}
