//! A matrix that is pasted, opened or dropped. The text stays in its box, and only what was read
//! enters the link.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::app::busy::Busy;
use crate::app::files;
use crate::app::navigator::{Commit, Navigator, use_navigator};
use crate::app::parts::{self, Part, part, use_part};
use crate::app::widgets::{brackets, segmented};
use crate::error::Result;
use crate::lattice::IntMatrix;
use crate::matrix::{Doubt, Outcome, Request, Role};
use crate::view::Edit;
use crate::view::parts::panel::PastedMatrix;
use crate::view::work::Status;
use crate::{limits, matrix};

#[derive(Clone, Copy)]
struct MatrixReader {
    decoded: fn(&[u8]) -> Result<String>,
    read: fn(&str, &Request) -> Outcome,
}

const READER: Part<MatrixReader> =
    part!(matrices: MatrixReader = MatrixReader { decoded: matrix::decoded, read: matrix::read });

#[derive(Clone, Default)]
struct Draft {
    text: String,
    request: Request,
    /// `None` while the box is empty.
    read: Option<Outcome>,
    /// Present from a change until the reader has seen it.
    unread: Option<Unread>,
}

#[derive(Clone)]
struct Unread {
    edit: Edit<PastedMatrix>,
    /// A file that is to replace the text.
    file: Option<Result<Rc<[u8]>>>,
}

impl Draft {
    /// What was chosen for one text says nothing of the next.
    fn set_text(&mut self, text: String) {
        self.text = text;
        self.request.readings.clear();
    }

    fn is_checks(&self) -> bool {
        self.request.role == Role::Checks
    }

    fn reread(&mut self, reader: MatrixReader, file: Option<Result<Rc<[u8]>>>) {
        match file.map(|bytes| (reader.decoded)(&bytes?)) {
            Some(Ok(text)) => self.set_text(text),
            Some(Err(error)) => {
                self.read = Some(Outcome { doubts: Vec::new(), rows: Err(error) });
                return;
            }
            None => {}
        }
        let is_empty = self.text.trim().is_empty();
        self.read = (!is_empty).then(|| (reader.read)(&self.text, &self.request));
    }

    /// `None` until it can be read, and has the modulus that checks need.
    fn matrix(&self) -> Option<PastedMatrix> {
        let rows = self.read.clone()?.rows.ok()?;
        let modulus = self.is_checks().then(|| self.request.modulus.clone());
        let lacks_modulus = self.is_checks() && self.request.modulus.trim().is_empty();
        (!lacks_modulus).then_some(PastedMatrix { rows, modulus })
    }

    fn choose(&mut self, (doubt, place): (Doubt, usize)) {
        let names = &mut self.request.readings;
        names.retain(|name| doubt.readings.iter().all(|reading| reading.name != *name));
        names.push(doubt.readings[place].name.clone());
    }
}

/// The draft outlives the box, so that it is still there after a visit to another tab.
#[derive(Clone)]
pub struct Paste {
    draft: UseStateHandle<Draft>,
    /// Why the draft has not been read.
    delay: Option<Status>,
}

#[hook]
pub fn use_paste() -> Paste {
    let navigator = use_navigator();
    let draft = use_state(Draft::default);
    let reader = use_part(draft.unread.is_some().then_some(READER));
    let arrived = reader.clone().and_then(std::result::Result::ok);
    let handle = draft.clone();
    use_effect(move || {
        if let Some(reader) = arrived {
            handle.set(read((*handle).clone(), reader, &navigator));
        }
    });
    Paste { draft, delay: reader.and_then(std::result::Result::err) }
}

/// Reads a draft that has changed, and puts its matrix into the link.
fn read(mut draft: Draft, reader: MatrixReader, navigator: &Navigator) -> Draft {
    let Some(Unread { edit, file }) = draft.unread.take() else { return draft };
    draft.reread(reader, file);
    if let Some(matrix) = draft.matrix() {
        navigator.edit(Commit::Soon, |link| edit(link, matrix));
    }
    draft
}

impl Paste {
    fn change(&self, edit: &Edit<PastedMatrix>, change: impl FnOnce(&mut Draft)) {
        let mut draft = (*self.draft).clone();
        change(&mut draft);
        draft.unread = Some(Unread { edit: edit.clone(), file: None });
        self.draft.set(draft);
    }

    fn on<E: 'static>(&self, edit: &Edit<PastedMatrix>, change: fn(&mut Draft, E)) -> Callback<E> {
        let paste = self.clone();
        let edit = edit.clone();
        Callback::from(move |event: E| paste.change(&edit, |draft| change(draft, event)))
    }

    /// Takes a file that is chosen or dropped.
    pub fn opener(&self, edit: &Edit<PastedMatrix>) -> Callback<File> {
        let paste = self.clone();
        let edit = edit.clone();
        Callback::from(move |file: File| {
            spawn_local(paste.clone().open(file, edit.clone(), Busy::hold()))
        })
    }

    async fn open(self, file: File, edit: Edit<PastedMatrix>, _busy: Busy) {
        let file = Some(files::read(&file, limits::MATRIX_BYTES).await.map(Rc::from));
        self.draft.set(Draft { unread: Some(Unread { edit, file }), ..(*self.draft).clone() });
    }

    pub fn panel(&self, edit: &Edit<PastedMatrix>) -> Html {
        let draft = &*self.draft;
        let on_text = self.on(edit, |draft, event: InputEvent| {
            draft.set_text(event.target_unchecked_into::<HtmlTextAreaElement>().value());
        });
        let on_modulus = self.on(edit, |draft, event: InputEvent| {
            draft.request.modulus = event.target_unchecked_into::<HtmlInputElement>().value();
        });
        let on_kind = self.on(edit, |draft, is_checks| {
            draft.request.role = if is_checks { Role::Checks } else { Role::Basis };
        });
        let on_reading = self.on(edit, Draft::choose);
        let on_direction = self.on(edit, |draft, by_columns| draft.request.by_columns = by_columns);
        html! {
            <>
                <textarea name="matrix" rows="3" aria-label="A matrix from any program"
                    spellcheck="false" value={draft.text.clone()} oninput={on_text}
                    placeholder="Paste from Sage, GAP, MATLAB, NumPy, LaTeX, a spreadsheet…" />
                {files::chooser("Open or drop a file", None, self.opener(edit))}
                {either("It is", ["A basis", "Checks"], draft.is_checks(), on_kind)}
                {either("Read its", ["Rows", "Columns"], draft.request.by_columns, on_direction)}
                if draft.is_checks() {
                    <label class="field">
                        <span>{"Modulo"}</span>
                        <input type="text" name="pasted_modulus" placeholder="needed"
                            value={draft.request.modulus.clone()} oninput={on_modulus} />
                    </label>
                }
                // Yew matches children from the last, so one that came and went would rebuild the
                // boxes above. An `if` is always one child.
                if let Some(status) = &self.delay { {parts::notice(status)} }
                if let Some(read) = &draft.read { {outcome(read, &on_reading)} }
            </>
        }
    }
}

fn either(label: &str, names: [&'static str; 2], is_second: bool, choose: Callback<bool>) -> Html {
    let button = |second: bool| -> Html {
        html! {
            <button type="button" aria-pressed={(second == is_second).to_string()}
                onclick={choose.reform(move |_| second)}>{names[usize::from(second)]}</button>
        }
    };
    segmented(label, html!(<>{button(false)}{button(true)}</>))
}

/// The question that is open comes before its readings, and a matrix after those that gave it.
fn outcome(read: &Outcome, choose: &Callback<(Doubt, usize)>) -> Html {
    let offer = |doubt: &Doubt| -> Html {
        let button = |place: usize| -> Html {
            let choice = (doubt.clone(), place);
            html! {
                <button type="button" aria-pressed={(doubt.chosen == Some(place)).to_string()}
                    onclick={choose.reform(move |_| choice.clone())}>
                    {doubt.readings[place].label.clone()}
                </button>
            }
        };
        segmented("Meaning", (0..doubt.readings.len()).map(button).collect())
    };
    let result = rows_or_error(&read.rows);
    let (above, below) =
        if read.open_doubt().is_some() { (result, html!()) } else { (html!(), result) };
    html!(<div class="outcome">{above}<>{for read.doubts.iter().map(offer)}</>{below}</div>)
}

fn rows_or_error(read: &Result<IntMatrix>) -> Html {
    match read {
        Ok(rows) => {
            let caption = format!("Read as {} × {}", rows.len(), rows[0].len());
            html!(<div class="read">{brackets(&caption, rows)}</div>)
        }
        Err(error) => html!(<p class="warning" role="alert">{error.to_string()}</p>),
    }
}
