//! A figure in other forms: in words, as a table and as a file.

use yew::prelude::*;

use super::recorder::Recorder;
use super::state::{Canvas, Message, Props};
use super::surface;
use crate::app::files;
use crate::app::widgets::{Dialog, table};
use crate::error::{Error, Result};
use crate::figure::export::{Format, PNG_SCALE};
use crate::figure::{Scene, Theme};

const MENU_TITLE: &str = "This figure as a table or a file";
/// Dots. iOS allows 4,096 × 4,096, and this leaves room for rounding.
const SMALLEST_CANVAS_LIMIT: f64 = 16e6;

pub fn caption(canvas: &Canvas, props: &Props, send: &Callback<Message>) -> Html {
    let caption = canvas.scene.as_ref().map(|scene| &scene.caption);
    let summary = caption.map_or("", |caption| &caption.summary);
    let words = format!("{}. {summary}", props.label.trim_end_matches('.'));
    // A playing motion would announce every frame.
    let liveness = if canvas.playhead.is_playing { "off" } else { "polite" };
    let on_close = send.reform(|()| Message::Tabulate(false));
    html! {
        <>
            <p class="unseen" aria-live={liveness}>{words.clone()}</p>
            if let Some(caption) = caption.filter(|_| canvas.shows_table) {
                <Dialog title="This figure as a table" {on_close}>
                    <p>{words}</p>
                    {table(caption.table.clone())}
                </Dialog>
            }
        </>
    }
}

pub fn save_menu(canvas: &Canvas, props: &Props, send: &Callback<Message>) -> Html {
    let is_offered =
        |&format: &Format| canvas.scene.as_ref().is_some_and(|scene| scene.can_be(format));
    let button = |format: Format| {
        let onclick = send.reform(move |_| Message::Save(format));
        html!(<button type="button" {onclick}>{format.title()}</button>)
    };
    let tabulate = send.reform(|_| Message::Tabulate(true));
    let motion = canvas.playhead.motion.clone().zip(props.frames.clone());
    html! {
        <details class="save">
            <summary aria-label={MENU_TITLE} title={MENU_TITLE}>{"↓"}</summary>
            <div class="buttons">
                <button type="button" onclick={tabulate}>{"Table"}</button>
                {for Format::ALL.into_iter().filter(is_offered).map(button)}
                if let Some((motion, frames)) = motion {
                    <Recorder {motion} {frames} file_name={canvas.file_name(Format::Gif)} />
                }
            </div>
            if let Some(error) = &canvas.refusal {
                <p class="warning" role="alert">{error.to_string()}</p>
            }
        </details>
    }
}

impl Canvas {
    fn file_name(&self, format: Format) -> String {
        let link = self.navigator.latest();
        let route = if link.route().is_empty() { "lattice-lab" } else { link.route() };
        format!("{route}.{}", format.extension())
    }

    pub(super) fn save(&self, format: Format) -> Result<()> {
        let Some(scene) = &self.scene else { return Ok(()) };
        let name = self.file_name(format);
        if format != Format::Png {
            return scene.to_text(format).map(|text| files::save(&name, &text));
        }
        // A browser that refuses the full size may still make the largest picture that iOS allows.
        let fitting = (SMALLEST_CANVAS_LIMIT / scene.size.element_product()).sqrt();
        let url = png(scene, PNG_SCALE).or_else(|| png(scene, fitting.min(PNG_SCALE)));
        url.and_then(|url| files::download(&name, &url)).ok_or_else(|| {
            Error::input("The browser would not make a PNG this large. Save it as SVG.")
        })
    }
}

/// Past its limit for a canvas, a browser gives the address of an empty file.
fn png(scene: &Scene, dots_per_pixel: f64) -> Option<String> {
    let scratch = surface::Scratch::new(1, 1)?;
    let painted = surface::show(scene, &scratch.canvas, dots_per_pixel, Theme::default());
    let url = painted.and_then(|()| scratch.canvas.to_data_url().ok());
    url.filter(|url| url.starts_with("data:image/png"))
}
