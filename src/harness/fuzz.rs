//! What must hold for any input to each parser. `scripts/fuzz` searches for a failure, and the
//! tests try seeded edits.

use crate::error::Result;
use crate::matrix::{self, Doubt, Request, Role};
use crate::routes::{Route, family_of};
use crate::teaching::exercises::{self, Worksheet};
use crate::teaching::lesson::{Lesson, Span, built_in, formula, spans};
use crate::teaching::workspace::Workspace;
use crate::text::decoded;
use crate::view::link::display_mode::DisplayMode;
use crate::view::work::{Executor, Memory, Pace, Status, task};
use crate::view::{Context, Link, Work, answer, key};

pub type Parser = fn(&[u8]) -> Result<()>;

pub const PARSERS: [(&str, Parser); 5] = [
    ("links", link),
    ("matrices", matrix),
    ("words", words),
    ("workspaces", workspace),
    ("lessons", lesson),
];

/// A refusal is a sentence that a terminal can show.
pub fn check(parser: Parser, bytes: &[u8]) {
    if let Err(error) = parser(bytes) {
        let message = error.to_string();
        assert!(message.ends_with('.') && !message.contains(char::is_control), "{message:?}");
    }
}

/// A worker that never answers.
struct Idle;

impl Executor for Idle {
    fn pace(&self) -> Pace {
        Pace::AfterDownload
    }

    fn start(&mut self, _: task::Request) -> Option<Result<Vec<u8>>> {
        None
    }
}

/// The view is built too, with the work that the page would do at once.
fn link(bytes: &[u8]) -> Result<()> {
    let text = String::from_utf8_lossy(bytes);
    let link = Link::received(&text).link;
    let exact = Link::parse(&text);
    if family_of::<Route>(&exact).is_ok_and(|route| (route.read)(&exact).is_ok()) {
        assert_eq!(exact.get(key::TEXT), link.get(key::TEXT));
        assert_eq!(exact.pairs().count(), link.pairs().count());
    }
    assert!(Link::parse(&link.address()).pairs().eq(link.pairs()));
    DisplayMode::of(&link);
    if link.route() == exercises::ROUTE {
        return Worksheet::read(&link)?.exercises().map(drop);
    }
    let page = (family_of::<Route>(&link)?.read)(&link)?;
    let mut memory = Memory::default();
    let mut executor = Idle;
    let mut work = Work::new(&mut memory, &mut executor);
    page(&mut Context::of_link(&link, &mut work));
    match work.status() {
        Status::Failed(error) => Err(error),
        _ => Ok(()),
    }
}

/// The text is read in each role, and each doubt is settled by a reading that the length picks.
fn matrix(bytes: &[u8]) -> Result<()> {
    let text = matrix::decoded(bytes)?;
    let checks = Request { role: Role::Checks, modulus: "2".into(), ..Request::default() };
    let [_, as_basis] = [checks, Request::default()].map(|mut request| {
        let mut outcome = matrix::read(&text, &request);
        while let Some(Doubt { readings, .. }) = outcome.open_doubt() {
            request.readings.push(readings[bytes.len() % readings.len()].name.clone());
            outcome = matrix::read(&text, &request);
        }
        let rows = outcome.rows?;
        for (name, write) in matrix::SYNTAXES {
            let again = matrix::read(&write(&rows), &Request::literal()).rows;
            assert_eq!(again.as_ref(), Ok(&rows), "{name}");
        }
        Ok(())
    });
    as_basis
}

/// The first two examples of each family, which can all store data.
fn codes() -> Vec<String> {
    Route::all().into_iter().flat_map(|route| route.examples().take(2)).collect()
}

/// The first byte chooses the code.
fn words(bytes: &[u8]) -> Result<()> {
    let codes = codes();
    let (&code, words) = bytes.split_first().unwrap_or((&0, &[]));
    crate::decode(&codes[usize::from(code) % codes.len()], words, std::io::sink()).map(drop)
}

fn workspace(bytes: &[u8]) -> Result<()> {
    let workspace = Workspace::read(&decoded(bytes), "The file")?;
    assert_eq!(Workspace::read(&workspace.written(), "The file"), Ok(workspace));
    Ok(())
}

fn lesson(bytes: &[u8]) -> Result<()> {
    let lesson = Lesson::read(&decoded(bytes))?;
    for (slide, step) in lesson.steps.iter().enumerate() {
        for paragraph in &step.paragraphs {
            for span in spans(paragraph, lesson.format) {
                if let Span::Formula(text) = span {
                    _ = formula::parse(text);
                }
            }
            _ = answer::numbers(paragraph, slide % 3 + 1);
        }
        assert_eq!(lesson.link("own", slide, true, &Link::default()).get(key::LESSON), Some("own"));
    }
    Ok(())
}

const DAMAGED: &str = "<#/cross%3Ft=2&amp;snr=1%252C5&text=Hi.&utm_id=7&%20>.";

/// Good input, from which to start.
pub fn samples(parser: &str) -> Vec<Vec<u8>> {
    let lessons = built_in().into_iter().map(|lesson| lesson.text);
    let encoded = |(link, code): (String, u8)| {
        let mut words = vec![code];
        crate::encode(&link, &b"Hi"[..], &mut words).map_or(Vec::new(), |()| words)
    };
    match parser {
        "links" => {
            let in_lessons =
                lessons.flat_map(str::lines).filter_map(|line| line.strip_prefix("link: "));
            let kept = include_str!("../../tests/fixtures/links-1.json").lines();
            let kept = kept.filter_map(|line| line.split('"').nth(3));
            let written =
                in_lessons.chain(kept).chain(["exercises?seed=2", DAMAGED]).map(Vec::from);
            let examples = Route::all().into_iter().flat_map(Route::examples);
            written.chain(examples.map(Vec::from)).collect()
        }
        "matrices" => {
            let matrices = include_str!("../../tests/fixtures/matrices.txt");
            let kinds = include_str!("../../tests/fixtures/matrix-kinds.txt").split("==== ");
            let kinds = kinds.filter_map(|case| Some(case.split_once('\n')?.1));
            let kinds = kinds.filter(|text| matrix(text.as_bytes()).is_ok());
            matrices.split("\n====\n").chain(kinds).map(Vec::from).collect()
        }
        "words" => codes().into_iter().zip(0..).map(encoded).collect(),
        "workspaces" => vec![
            include_bytes!("../../tests/fixtures/workspace-1.json").into(),
            include_bytes!("../../tests/fixtures/workspace-2.json").into(),
        ],
        _ => lessons.map(Vec::from).collect(),
    }
}

#[test]
fn seeded_edits_of_good_input_break_no_parser() {
    let mut rng = crate::codes::channel::SeededRng::new(1);
    for (name, parser) in PARSERS {
        let samples = samples(name);
        for sample in &samples {
            parser(sample).unwrap();
        }
        for round in 0..3_000 {
            let mut bytes = samples[round % samples.len()].clone();
            let mut below = |count: usize| rng.below(count as u64 + 1) as usize;
            for _ in 0..=below(2) {
                let donor = &samples[below(samples.len() - 1)];
                let at = below(bytes.len());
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
