//! Saving a figure as a file.

use yew::html::Scope;
use yew::prelude::*;

use super::{Canvas, Message, surface};
use crate::app::files;
use crate::error::{Error, Result};
use crate::figure::Theme;
use crate::figure::export::{Format, PNG_SCALE};

impl Canvas {
    pub(super) fn save(&self, format: Format) -> Result<()> {
        let Some(scene) = &self.scene else { return Ok(()) };
        let name = format!("{}.{}", self.navigator.link.route(), format.extension());
        if format != Format::Png {
            return scene.to_text(format).map(|text| files::save(&name, &text));
        }
        let painted = surface::scratch_context(1, 1)
            .and_then(|context| context.canvas())
            .filter(|canvas| surface::show(scene, canvas, PNG_SCALE, Theme::default()).is_some());
        painted
            .and_then(|canvas| files::download(&name, &canvas.to_data_url().ok()?))
            .ok_or_else(|| Error::input("The browser would not make a PNG this large."))
    }

    pub(super) fn save_menu(&self, scope: &Scope<Self>) -> Html {
        let formats = Format::ALL
            .into_iter()
            .filter(|&format| self.scene.as_ref().is_some_and(|scene| scene.can_be(format)));
        let button = |format: Format| html!(<button type="button" onclick={scope.callback(move |_| Message::Save(format))}>{format.title()}</button>);
        html! {
            <details class="save">
                <summary aria-label="This figure as a table or a file" title="This figure as a table or a file">{"↓"}</summary>
                <div class="buttons">
                    <button type="button" onclick={scope.callback(|_| Message::Tabulate(true))}>{"Table"}</button>
                    {for formats.map(button)}
                </div>
                if let Some(error) = &self.refusal { <p class="warning" role="alert">{error.to_string()}</p> }
            </details>
        }
    }
}
