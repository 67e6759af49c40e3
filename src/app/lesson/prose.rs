//! A lesson's markup as elements, and the glossary entries that it opens.
//!
//! Phrases and terms are no `<button>`s, which would not flow with the words round them.

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::app::widgets::Dialog;
use crate::figure::Highlight;
use crate::teaching::glossary::{self, Entry};
use crate::teaching::lesson::formula::{self, Node};
use crate::teaching::lesson::{Format, Span, spans};

#[derive(Clone, PartialEq)]
pub struct Prose {
    pub format: Format,
    pub on_light: Callback<Option<Highlight>>,
    pub on_term: Callback<Option<Entry>>,
}

impl Prose {
    pub fn html(&self, text: &str) -> Html {
        let defined = |words: &str| term(words, glossary::find(words), &self.on_term);
        let span = |span: Span| match span {
            Span::Plain(text) => unbroken(text),
            Span::Bold(words) => html!(<b>{defined(words)}</b>),
            Span::Term(words) => defined(words),
            Span::Link(words, link) => html!(<a href={link.address()}>{words.to_owned()}</a>),
            Span::Lighting(words, part) => self.phrase(words, part),
            Span::Formula(text) => match formula::parse(text) {
                Ok(node) => element(&Node::Layout("math", vec![node])),
                Err(_) => html!({ format!("${text}$") }),
            },
        };
        spans(text, self.format).into_iter().map(span).collect()
    }

    fn phrase(&self, words: &str, part: Highlight) -> Html {
        let light = self.on_light.reform(move |()| Some(part.clone()));
        let dim = self.on_light.reform(|()| None);
        html! {
            <span class="phrase" role="button" tabindex="0" title="Show this in the figure"
                onmouseenter={light.reform(|_| ())} onfocus={light.reform(|_| ())}
                onclick={light.reform(|_| ())} onmouseleave={dim.reform(|_| ())}
                onblur={dim.reform(|_| ())}>{words.to_owned()}</span>
        }
    }
}

/// Keeps each short bracket, such as a word's levels, on one line.
fn unbroken(text: &str) -> Html {
    const LONGEST: usize = 24;
    let piece = |piece: &str| match piece.rfind('(').map(|at| piece.split_at(at)) {
        Some((before, bracket)) if bracket.len() <= LONGEST => {
            html!(<>{before.to_owned()}<span class="bracket">{bracket.to_owned()}</span></>)
        }
        _ => html!({ piece.to_owned() }),
    };
    text.split_inclusive(')').map(piece).collect()
}

fn term(words: &str, entry: Option<Entry>, on_term: &Callback<Option<Entry>>) -> Html {
    if entry.is_none() {
        return html!({ words.to_owned() });
    }
    let onclick = on_term.reform(move |_| entry);
    let on_term = on_term.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            on_term.emit(entry);
        }
    };
    html! {
        <span class="term" role="button" tabindex="0" aria-haspopup="dialog" {onclick}
            {onkeydown}>{words.to_owned()}</span>
    }
}

fn element(node: &Node) -> Html {
    let (Node::Token(name, _) | Node::Layout(name, _)) = node;
    let mut tag = VTag::new(*name);
    match node {
        Node::Token(_, text) => {
            // A bracket would grow to the height of the whole formula.
            if *name == "mo" {
                tag.add_attribute("stretchy", "false");
            }
            tag.add_child(text.clone().into());
        }
        Node::Layout(_, nodes) => tag.add_children(nodes.iter().map(element)),
    }
    tag.into()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub entry: Entry,
    /// Opens another entry, or closes this one.
    pub on_term: Callback<Option<Entry>>,
}

#[component]
pub fn Definition(Props { entry, on_term }: &Props) -> Html {
    let pieces = entry.pieces().into_iter().map(|(words, other)| term(&words, other, on_term));
    html! {
        <Dialog title={entry.term} on_close={on_term.reform(|()| None)}>
            <p class="definition">{for pieces}</p>
        </Dialog>
    }
}
