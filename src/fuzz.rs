//! What must hold for any input to each parser. `scripts/fuzz` searches for a failure, and the tests try seeded edits.

use crate::error::Result;
use crate::explore::exercises::Sheet;
use crate::explore::framing::Framing;
use crate::explore::lesson::{Lesson, spans};
use crate::explore::workspace::Workspace;
use crate::explore::{Link, Task, cross, deletion, double, interleaver, minkowski, quasi_cross, sandbox};
use crate::text::decoded;
use crate::{matrix, show};

pub type Parser = fn(&[u8]) -> Result<()>;

pub const PARSERS: [(&str, Parser); 5] =
    [("links", link), ("matrices", matrix), ("words", words), ("workspaces", workspace), ("lessons", lesson)];

/// A refusal is a sentence that a terminal can show.
pub fn check(parser: Parser, bytes: &[u8]) {
    if let Err(error) = parser(bytes) {
        let message = error.to_string();
        assert!(message.ends_with('.') && !message.contains(char::is_control), "{message:?}");
    }
}

/// Work that the page would do at once is done too.
fn link(bytes: &[u8]) -> Result<()> {
    let text = String::from_utf8_lossy(bytes);
    let link = Link::parse(&text);
    assert!(Link::parse(&link.address()).pairs().eq(link.pairs()));
    Framing::of(&link);
    let is_quick = match link.route() {
        "quasi-cross" => quasi_cross::Page::read(&link)?.params.is_quick(),
        "interleaver" => interleaver::Page::read(&link)?.params.is_quick(),
        "minkowski" => minkowski::Page::read(&link)?.params.is_quick(),
        "cross" => cross::Page::read(&link)?.params.is_quick(),
        "double" => double::Page::read(&link)?.params.is_quick(),
        "deletion" => deletion::Page::read(&link)?.design.is_quick(),
        "sandbox" => sandbox::Page::read(&link)?.params.is_quick(),
        "exercises" => return Sheet::read(&link)?.exercises().map(drop),
        _ => true,
    };
    if is_quick { show(&text).map(drop) } else { Ok(()) }
}

fn matrix(bytes: &[u8]) -> Result<()> {
    let rows = matrix::read(&matrix::decoded(bytes)?, "basis")?;
    for (name, write) in matrix::SYNTAXES {
        assert_eq!(matrix::read(&write(&rows), "basis").as_ref(), Ok(&rows), "{name}");
    }
    Ok(())
}

const CODES: [&str; 6] = [
    "quasi-cross?construction=3",
    "quasi-cross?levels=20",
    "interleaver?t=3",
    "interleaver?dim=3&t=2",
    "cross",
    "deletion?code=checksum",
];

/// The first byte chooses the code.
fn words(bytes: &[u8]) -> Result<()> {
    let (&code, words) = bytes.split_first().unwrap_or((&0, &[]));
    crate::decode(CODES[usize::from(code) % CODES.len()], words, std::io::sink()).map(drop)
}

fn workspace(bytes: &[u8]) -> Result<()> {
    let workspace = Workspace::read(&decoded(bytes), "The file")?;
    assert_eq!(Workspace::read(&workspace.written(), "The file"), Ok(workspace));
    Ok(())
}

fn lesson(bytes: &[u8]) -> Result<()> {
    let lesson = Lesson::read(&decoded(bytes))?;
    for (slide, step) in lesson.steps.iter().enumerate() {
        step.paragraphs.iter().for_each(|paragraph| _ = spans(paragraph));
        assert_eq!(lesson.link("own", slide, true, &Link::default()).get("lesson"), Some("own"));
    }
    Ok(())
}

/// Good input, from which to start.
pub fn samples(parser: &str) -> Vec<Vec<u8>> {
    let lessons = crate::explore::lesson::BUILT_IN.map(|(_, text)| text);
    let encoded = |(link, code): (&str, u8)| {
        let mut words = vec![code];
        crate::encode(link, &b"Hi"[..], &mut words).map_or(Vec::new(), |()| words)
    };
    match parser {
        "links" => {
            let in_lessons =
                lessons.iter().flat_map(|text| text.lines().filter_map(|line| line.strip_prefix("link: ")));
            let kept = include_str!("../tests/fixtures/links-1.json")
                .lines()
                .filter_map(|line| line.split('"').nth(3));
            in_lessons.chain(kept).chain(["exercises?seed=2&family=cross"]).map(Vec::from).collect()
        }
        "matrices" => {
            include_str!("../tests/fixtures/matrices.txt").split("\n====\n").map(Vec::from).collect()
        }
        "words" => CODES.into_iter().zip(0..).map(encoded).collect(),
        "workspaces" => vec![include_bytes!("../tests/fixtures/workspace-1.json").into()],
        _ => lessons.map(Vec::from).into(),
    }
}

#[test]
fn seeded_edits_of_good_input_break_no_parser() {
    let mut dice = crate::codes::channel::Dice::new(1);
    for (name, parser) in PARSERS {
        let samples = samples(name);
        samples.iter().for_each(|sample| parser(sample).unwrap());
        for round in 0..3_000 {
            let mut bytes = samples[round % samples.len()].clone();
            let mut below = |count: usize| dice.below(count as u64 + 1) as usize;
            for _ in 0..=below(2) {
                let (donor, at) = (&samples[below(samples.len() - 1)], below(bytes.len()));
                let piece: Vec<u8> = donor[below(donor.len())..]
                    .iter()
                    .copied()
                    .take(below(8))
                    .chain((below(3) == 0).then(|| below(255) as u8))
                    .collect();
                bytes.splice(at..bytes.len().min(at + below(4)), piece);
            }
            check(parser, &bytes);
        }
    }
}
