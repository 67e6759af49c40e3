//! What the workspace menu holds: a deck, its slides, and what can be done with them.

use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::desk::Desk;
use super::slides::Slides;
use crate::app::busy::Busy;
use crate::app::lesson::keep_own;
use crate::app::navigator::{Commit, Navigator, use_navigator};
use crate::app::{files, presenter};
use crate::limits;
use crate::teaching::deck::{self, Slide};
use crate::teaching::lesson::{Lesson, OWN};
use crate::teaching::workspace::Workspace;
use crate::text::{decoded, quoted};
use crate::view::{Link, key};

const FRAGILE: &str = "A browser may clear what it keeps here: Safari does after a week without \
    a visit. Save a file of anything that matters.";

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// How often the menu's button has been pressed. Each press reads the storage again.
    pub presses: u32,
    pub on_close: Callback<()>,
    /// Opens the Share dialog.
    pub on_share: Callback<()>,
}

#[component]
pub fn Decks(props: &Props) -> Html {
    let menu = Menu {
        navigator: use_navigator(),
        on_close: props.on_close.clone(),
        desk: use_state(Desk::default),
        deck: use_state_eq(String::new),
        name: use_state_eq(String::new),
    };
    let slides: Vec<Slide> = menu.desk.workspace.slides(&menu.deck).cloned().collect();
    let desk = menu.desk.clone();
    let on_remove = move |gone: Slide| {
        let mut edited = desk.edited(|workspace| workspace.views.retain(|view| *view != gone));
        edited.removed = Some(gone);
        desk.set(edited);
    };
    let on_move = menu.editing(|own, [moved, target]: [Slide; 2]| own.reorder(&moved, &target));
    let on_edit =
        menu.editing(|own, (place, [old, new]): (usize, [Slide; 2])| own.replace(place, &old, new));
    let refresh = menu.editing(|_, ()| ());
    use_effect_with(props.presses, move |_| refresh.emit(()));
    let has_slides = !slides.is_empty();
    html! {
        <>
            {menu.deck_chooser()}
            {menu.keeper()}
            <Slides key={(*menu.deck).clone()} {slides} {on_remove} {on_move} {on_edit} />
            <div class="buttons">if has_slides { {menu.deck_buttons(&props.on_share)} }</div>
            if let Some(trouble) = &menu.desk.trouble {
                <p class="warning" role="alert">{trouble.clone()}</p>
            }
            <p class="hint">{FRAGILE}</p>
            {menu.file_buttons()}
        </>
    }
}

#[derive(Clone)]
struct Menu {
    navigator: Navigator,
    on_close: Callback<()>,
    desk: UseStateHandle<Desk>,
    /// The name of the deck that is shown.
    deck: UseStateHandle<String>,
    /// What is typed as the name of the next view.
    name: UseStateHandle<String>,
}

impl Menu {
    fn editing<T>(&self, edit: impl Fn(&mut Workspace, T) + 'static) -> Callback<T> {
        let desk = self.desk.clone();
        Callback::from(move |event: T| desk.set(desk.edited(|workspace| edit(workspace, event))))
    }

    fn deck_chooser(&self) -> Html {
        let current = (*self.deck).clone();
        let mut names: Vec<String> =
            self.desk.workspace.decks().into_iter().map(String::from).collect();
        if !names.contains(&current) {
            names.push(current.clone());
        }
        let option = |name: &String| -> Html {
            let title = deck::title(name).to_owned();
            html!(<option value={name.clone()} selected={*name == current}>{title}</option>)
        };
        let chosen = self.deck.setter();
        let choose = move |event: Event| {
            chosen.set(event.target_unchecked_into::<HtmlSelectElement>().value());
        };
        let unused = (2..).map(|number| format!("Deck {number}")).find(|own| !names.contains(own));
        let started = self.deck.setter();
        let start = move |_| started.set(unused.clone().unwrap_or_default());
        let menu = self.clone();
        let rename = move |event: Event| {
            menu.rename(event.target_unchecked_into::<HtmlInputElement>().value().trim());
        };
        html! {
            <div class="decks">
                <select key={current.clone()} name="deck" aria-label="Deck" onchange={choose}>
                    {for names.iter().map(option)}
                </select>
                <input key="/title" type="text" name="deck_title" aria-label="Rename the deck"
                    placeholder="Rename it" maxlength="200" onchange={rename} />
                <button key="/new" type="button" onclick={start}>{"New deck"}</button>
            </div>
        }
    }

    fn rename(&self, title: &str) {
        if title.is_empty() || title == *self.deck {
            return;
        }
        if self.desk.workspace.decks().contains(&title) {
            let trouble = format!("Another deck is already called {}.", quoted(title));
            return self.desk.set(self.desk.troubled(trouble));
        }
        self.desk.set(self.desk.edited(|workspace| {
            for view in workspace.views.iter_mut().filter(|view| view.deck == *self.deck) {
                view.deck = title.into();
            }
        }));
        self.deck.set(title.into());
    }

    fn keeper(&self) -> Html {
        let link = &self.navigator.link;
        let name = Some(self.name.trim()).filter(|name| !name.is_empty()).unwrap_or(link.route());
        let view = Slide {
            name: name.into(),
            link: link.to_string(),
            deck: (*self.deck).clone(),
            ..Slide::default()
        };
        let is_empty = view.link.is_empty();
        let named = self.name.setter();
        // Enter clicks the button too. A form may not be submitted in a frame without allow-forms.
        let onclick = self.editing(move |workspace, event: MouseEvent| {
            event.prevent_default();
            workspace.add(view.clone());
            named.set(String::new());
        });
        let named = self.name.setter();
        let oninput = move |event: InputEvent| {
            named.set(event.target_unchecked_into::<HtmlInputElement>().value());
        };
        html! {
            <form>
                <input type="text" name="view_name" aria-label="A name for this view" {oninput}
                    placeholder="A name for this view" value={(*self.name).clone()} maxlength="200" />
                <button disabled={is_empty} {onclick}>{"Keep"}</button>
            </form>
        }
    }

    /// Hands the deck, as a lesson's text, to an action.
    fn as_lesson(&self, act: impl Fn(&Self, &str) + 'static) -> Callback<MouseEvent> {
        let menu = self.clone();
        Callback::from(move |_| {
            match deck::lesson_text(&menu.deck, menu.desk.workspace.slides(&menu.deck)) {
                Ok(text) => act(&menu, &text),
                Err(error) => menu.desk.set(menu.desk.troubled(error.to_string())),
            }
        })
    }

    fn open_lesson(&self, text: &str, mode: &Link) {
        if let Ok(lesson) = Lesson::read(text) {
            keep_own(text);
            self.on_close.emit(());
            self.navigator.go(Commit::Now, lesson.link(OWN, 0, false, mode));
        }
    }

    fn deck_buttons(&self, on_share: &Callback<()>) -> Html {
        let present = self.as_lesson(|menu, text| {
            presenter::fill_the_screen();
            menu.open_lesson(text, &Link::default().with(key::PRESENT, "yes"));
        });
        let on_share = on_share.clone();
        let share = self.as_lesson(move |menu, text| {
            menu.open_lesson(text, &Link::default());
            on_share.emit(());
        });
        let save = self.as_lesson(|_, text| files::save("lesson.txt", text));
        html! {
            <>
                <button type="button" class="primary" onclick={present}>{"Present the deck"}</button>
                <button type="button" onclick={share}>{"Share the deck"}</button>
                <button type="button" onclick={save}>{"Save as a lesson"}</button>
            </>
        }
    }

    fn file_buttons(&self) -> Html {
        let whole = self.desk.workspace.clone();
        let save = move |_| files::save("workspace.json", &whole.written());
        let menu = self.clone();
        let open =
            Callback::from(move |file: File| spawn_local(menu.clone().merge(file, Busy::hold())));
        let undo = self.desk.removed.clone();
        let undo = undo.map(|view| self.editing(move |own, _: MouseEvent| own.add(view.clone())));
        let rescue = self.desk.unreadable();
        let rescue = rescue.map(|text| move |_| files::save("stored-workspace.json", &text));
        html! {
            <div class="buttons">
                <button type="button" onclick={save}>{"Save to a file"}</button>
                {files::chooser("Open a file", Some(".json,application/json"), open)}
                if let Some(onclick) = undo { <button type="button" {onclick}>{"Undo"}</button> }
                if let Some(onclick) = rescue {
                    <button type="button" {onclick}>{"Save what is stored"}</button>
                }
            </div>
        }
    }

    async fn merge(self, file: File, _busy: Busy) {
        let bytes = files::read(&file, limits::WORKSPACE_BYTES).await;
        let read = bytes.and_then(|bytes| Workspace::read(&decoded(&bytes), &quoted(&file.name())));
        match read {
            Ok(other) => {
                if let Some(first) = other.views.first() {
                    self.deck.set(first.deck.clone());
                }
                self.desk.set(self.desk.edited(|workspace| {
                    for view in other.views {
                        workspace.add(view);
                    }
                }));
            }
            Err(error) => {
                self.desk.set(self.desk.troubled(format!("{error} Nothing was changed.")))
            }
        }
    }
}
