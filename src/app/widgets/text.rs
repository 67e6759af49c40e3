//! The app's own prose, typeset.

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::view::parts::markup::{Style, pieces};

pub fn marked(text: &str) -> Html {
    let piece = |(style, inside): (Style, &str)| -> Html {
        let mut tag = VTag::new(match style {
            Style::Plain => return inside.into(),
            Style::Bold => "b",
            Style::Variable => "var",
            Style::Subscript => "sub",
            Style::Superscript => "sup",
        });
        tag.add_child(marked(inside));
        tag.into()
    };
    pieces(text).into_iter().map(piece).collect()
}
