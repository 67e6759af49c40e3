//! The little markup that a lesson has. It becomes values, never HTML, and a link can only lead
//! to a view.

use super::model::Format;
use crate::figure::{Highlight, Point};
use crate::view::Link;
use crate::view::link::viewpoint::padded;

/// The most bytes of a formula, or of a list of targets.
const LONGEST_MARK: usize = 4_000;

#[derive(Debug, PartialEq)]
pub enum Span<'a> {
    Plain(&'a str),
    /// `**words**`. A term of the glossary is written so where it is defined.
    Bold(&'a str),
    /// `[words](link)`.
    Link(&'a str, Link),
    /// `[[term]]`.
    Term(&'a str),
    /// `[words](@3,2;4,2)`.
    Lighting(&'a str, Highlight),
    /// `$x + 2y$`.
    Formula(&'a str),
}

pub fn spans(text: &str, format: Format) -> Vec<Span<'_>> {
    if format == Format::First {
        return linked(text, format);
    }
    let mut spans = Vec::new();
    for (is_formula, piece) in formulas_apart(text) {
        if is_formula {
            spans.push(Span::Formula(piece));
            continue;
        }
        let mut rest = piece;
        while let Some((before, tail)) = rest.split_once("[[")
            && let Some((term, after)) = tail.split_once("]]")
        {
            spans.extend(linked(before, format));
            spans.push(Span::Term(term));
            rest = after;
        }
        spans.extend(linked(rest, format));
    }
    spans
}

/// The pieces of a text, and whether each is a formula. One has no space just inside its dollar
/// signs and no digit just after them, so prices stay prose.
pub fn formulas_apart(text: &str) -> Vec<(bool, &str)> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for (at, _) in text.match_indices('$') {
        let Some((inside, after)) = text[at + 1..].split_once('$') else { break };
        let is_tight = !inside.is_empty() && inside.trim() == inside;
        let is_price = after.starts_with(|letter: char| letter.is_ascii_digit());
        if at >= start && is_tight && !is_price && inside.len() <= LONGEST_MARK {
            pieces.extend([(false, &text[start..at]), (true, inside)]);
            start = at + inside.len() + 2;
        }
    }
    pieces.push((false, &text[start..]));
    pieces
}

fn linked(mut text: &str, format: Format) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    while let Some((head, tail)) = text.split_once("](")
        && let Some((before, words)) = head.rsplit_once('[')
        && let Some((target, after)) = tail.split_once(')')
    {
        let part = target.strip_prefix('@').filter(|_| format == Format::Second);
        spans.extend(emphasised(before));
        spans.push(match part.and_then(highlight) {
            Some(part) => Span::Lighting(words, part),
            None => Span::Link(words, Link::parse(target)),
        });
        text = after;
    }
    spans.extend(emphasised(text));
    spans
}

fn emphasised(text: &str) -> impl Iterator<Item = Span<'_>> {
    let parts = text.split("**").enumerate().filter(|(_, part)| !part.is_empty());
    parts.map(|(at, part)| if at % 2 == 0 { Span::Plain(part) } else { Span::Bold(part) })
}

fn highlight(text: &str) -> Option<Highlight> {
    if text == "handles" { Some(Highlight::Handles) } else { targets(text).map(Highlight::Targets) }
}

/// Parts of a figure, written as rows of up to three numbers.
pub fn targets(text: &str) -> Option<Vec<Point>> {
    let target = |row: &str| -> Option<Point> {
        let entry = |text: &str| text.trim().parse::<i32>().ok().map(i64::from);
        let entries: Vec<i64> = row.split(',').map(entry).collect::<Option<_>>()?;
        (entries.len() <= 3).then(|| padded(&entries))
    };
    text.split(';').map(target).collect::<Option<_>>().filter(|_| text.len() <= LONGEST_MARK)
}
