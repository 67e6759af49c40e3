//! The little markup that a lesson has. It becomes values, never HTML, and a link can only lead to a view.

use crate::explore::Link;

#[derive(Debug, PartialEq)]
pub enum Span<'a> {
    Plain(&'a str),
    Bold(&'a str),
    Link(&'a str, Link),
}

/// Reads `**bold**` and `[words](link)`.
pub fn spans(mut text: &str) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    while let Some((before, link)) = text
        .split_once("](")
        .and_then(|(before, after)| Some((before.rsplit_once('[')?, after.split_once(')')?)))
    {
        spans.extend(emphasised(before.0).chain([Span::Link(before.1, Link::parse(link.0))]));
        text = link.1;
    }
    spans.extend(emphasised(text));
    spans
}

fn emphasised(text: &str) -> impl Iterator<Item = Span<'_>> {
    let parts = text.split("**").enumerate().filter(|(_, part)| !part.is_empty());
    parts.map(|(at, part)| if at % 2 == 0 { Span::Plain(part) } else { Span::Bold(part) })
}
