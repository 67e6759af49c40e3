//! A matrix that is pasted, opened or dropped. The text stays in its box, and only what was read enters the link.

use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::controls::afresh;
use crate::app::busy::Busy;
use crate::app::files;
use crate::app::navigator::{Commit, Navigator, use_navigator};
use crate::app::widgets::{brackets, group};
use crate::error::Result;
use crate::explore::sandbox::LATTICE_KEYS;
use crate::explore::written_rows;
use crate::lattice::Rows;
use crate::{limits, matrix};

#[derive(Clone, Default)]
struct Draft {
    text: String,
    is_checks: bool,
    by_columns: bool,
    modulus: String,
    /// `None` while the box is empty.
    read: Option<Result<Rows>>,
}

#[derive(Clone)]
pub struct Paste {
    draft: UseStateHandle<Draft>,
    navigator: Navigator,
}

#[hook]
pub fn use_paste() -> Paste {
    Paste { draft: use_state(Draft::default), navigator: use_navigator() }
}

impl Paste {
    fn edit(&self, edit: impl FnOnce(&mut Draft)) {
        let mut draft = (*self.draft).clone();
        edit(&mut draft);
        let key = if draft.is_checks { "parity_check" } else { "basis" };
        let read = || {
            matrix::read(&draft.text, key)
                .map(|rows| if draft.by_columns { matrix::transposed(&rows) } else { rows })
        };
        draft.read = (!draft.text.trim().is_empty()).then(read);
        if let Some(Ok(rows)) =
            draft.read.as_ref().filter(|_| !draft.is_checks || !draft.modulus.trim().is_empty())
        {
            self.navigator.edit(Commit::Soon, |link| {
                // Drawn cells of another dimension cannot go with this matrix. Back brings them back.
                let drawn = link
                    .get("shape")
                    .and_then(|shape| shape.strip_prefix("cells:")?.split(';').next())
                    .map(|cell| cell.split(',').count());
                let link = if drawn.is_some_and(|dimension| dimension != rows[0].len()) {
                    link.without(&["shape"])
                } else {
                    link
                };
                let link = afresh().dropping(LATTICE_KEYS).apply(link).with(key, written_rows(rows));
                if draft.is_checks { link.with("modulus", &draft.modulus) } else { link }
            });
        }
        self.draft.set(draft);
    }

    fn on<E>(&self, edit: fn(&mut Draft, E)) -> Callback<E>
    where
        E: 'static,
    {
        let paste = self.clone();
        Callback::from(move |event: E| paste.edit(|draft| edit(draft, event)))
    }

    fn opener(&self) -> Callback<File> {
        let paste = self.clone();
        Callback::from(move |file: File| {
            let (paste, busy) = (paste.clone(), Busy::hold());
            spawn_local(async move {
                match files::read(&file, limits::MATRIX_BYTES).await.and_then(|bytes| matrix::decoded(&bytes))
                {
                    Ok(text) => paste.edit(|draft| draft.text = text),
                    Err(error) => paste.draft.set(Draft { read: Some(Err(error)), ..(*paste.draft).clone() }),
                }
                drop(busy);
            });
        })
    }

    pub fn drop_zone(&self, body: Html) -> Html {
        files::drop_zone(body, self.opener())
    }

    pub fn panel(&self) -> Html {
        let draft = &*self.draft;
        let either = |label: &'static str,
                      names: [&'static str; 2],
                      is_second: bool,
                      set: fn(&mut Draft, bool)|
         -> Html {
            let button = |second: bool| html!(<button type="button" aria-pressed={(second == is_second).to_string()} onclick={self.on(set).reform(move |_| second)}>{names[usize::from(second)]}</button>);
            html!(<div class="choice" role="group" aria-label={label}><span>{label}</span><div>{button(false)}{button(true)}</div></div>)
        };
        let body = html! {
            <>
                <textarea name="matrix" rows="3" aria-label="A matrix from any program" spellcheck="false" value={draft.text.clone()}
                    placeholder="Paste from Sage, GAP, MATLAB, NumPy, LaTeX, a spreadsheet…"
                    oninput={self.on(|draft, event: InputEvent| draft.text = event.target_unchecked_into::<HtmlTextAreaElement>().value())} />
                {files::chooser("Open or drop a file", None, self.opener())}
                {either("It is", ["A basis", "Checks"], draft.is_checks, |draft, is_checks| draft.is_checks = is_checks)}
                {either("Read its", ["Rows", "Columns"], draft.by_columns, |draft, by_columns| draft.by_columns = by_columns)}
                if draft.is_checks {
                    <label class="field">
                        <span>{"Modulo"}</span>
                        <input type="text" name="pasted_modulus" placeholder="needed" value={draft.modulus.clone()}
                            oninput={self.on(|draft, event: InputEvent| draft.modulus = event.target_unchecked_into::<HtmlInputElement>().value())} />
                    </label>
                }
                {match &draft.read {
                    Some(Ok(rows)) => html!(<div class="read">{brackets(format!("Read as {} × {}", rows.len(), rows[0].len()), rows)}</div>),
                    Some(Err(error)) => html!(<p class="warning" role="alert">{error.to_string()}</p>),
                    None => Html::default(),
                }}
            </>
        };
        group("Your matrix", body)
    }
}
