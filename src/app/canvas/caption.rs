//! A figure in words, and its data as a table.

use yew::html::Scope;
use yew::prelude::*;

use super::{Canvas, Message, Props};
use crate::app::widgets::{Dialog, table};

impl Canvas {
    pub(super) fn caption(&self, props: &Props, scope: &Scope<Self>) -> Html {
        let caption = self.scene.as_ref().map(|scene| &scene.caption);
        let words = format!(
            "{}. {}",
            props.label.trim_end_matches('.'),
            caption.map_or("", |caption| &caption.summary)
        );
        html! {
            <>
                <p class="unseen" aria-live="polite">{words.clone()}</p>
                if let Some(caption) = caption.filter(|_| self.shows_table) {
                    <Dialog title="This figure as a table" on_close={scope.callback(|()| Message::Tabulate(false))}>
                        <p>{words}</p>
                        {table(caption.table.clone())}
                    </Dialog>
                }
            </>
        }
    }
}
