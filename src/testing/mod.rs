//! Helpers for unit tests.

mod documented_keys;
mod first_visit;
mod imports;
mod module_types;
mod sweeps;

use std::ops::RangeInclusive;

use proptest::test_runner::{Config, RngSeed};

use crate::codes::channel::SeededRng;
use crate::codes::channel::qam::Signal;
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::error::{ErrorKind, Result};
use crate::figure::{Pixel, Scene};
use crate::figures::finished_view;
use crate::routes::{Route, family_of};
use crate::view::exercise::{Exercise, one_of};
use crate::view::paper::{ErratumKind, Paper, Section};
use crate::view::try_it::Example;
use crate::view::work::Memory;
use crate::view::{Block, Context, Figure, Link, Task, View, Work};

/// Property tests that try the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(17), failure_persistence: None, ..Config::default() }
}

/// Every point with all its coordinates in `range`.
pub fn cube(dimension: usize, range: RangeInclusive<i64>) -> Vec<Vec<i64>> {
    (0..dimension).fold(vec![vec![]], |points, _| {
        points
            .iter()
            .flat_map(|point| range.clone().map(move |x| [&point[..], &[x]].concat()))
            .collect()
    })
}

/// A file of `tests/reference`.
pub fn reference(name: &str) -> serde_json::Value {
    let path = format!("{}/tests/reference/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

/// A JSON value as the type that the test expects.
pub fn parsed<T: serde::de::DeserializeOwned>(value: &serde_json::Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

/// Seeded bytes with no pattern.
pub fn noise(length: usize, seed: u64) -> Vec<u8> {
    let mut rng = crate::codes::channel::SeededRng::new(seed);
    (0..length).map(|_| rng.below(256) as u8).collect()
}

/// A link's finished view, with every figure drawn once.
pub fn view(link: &str) -> Result<View> {
    let view = finished_view(link, false, &mut |_| ())?;
    for drawing in view.figures.iter().filter_map(Figure::drawing) {
        drawing.scene(FIGURE_SIZE);
    }
    Ok(view)
}

pub const FIGURE_SIZE: Pixel = Pixel::new(360.0, 300.0);

/// A field that a view gives to lessons.
pub fn field(view: &View, name: &str) -> String {
    let found = view.fields.iter().find(|(other, _)| *other == name);
    found.unwrap_or_else(|| panic!("no field {name} in {:?}", view.fields)).1.clone()
}

pub fn run<T: Task>(task: &T) -> T::Output {
    task.run(&mut |_| ()).unwrap()
}

/// Fills each `#` of each template with one of `numbers`, so many times, and visits the link. It
/// must work or be refused in a sentence, and every template must work a few times at least.
pub fn visit_odd_links(
    templates: &[&str],
    numbers: &[i64],
    times: u32,
    visit: impl Fn(&str) -> Result<()>,
) {
    let mut rng = SeededRng::new(17);
    for template in templates {
        let mut worked = 0;
        for _ in 0..times {
            let mut link = template.to_string();
            while link.contains('#') {
                link = link.replacen('#', &one_of(&mut rng, numbers).to_string(), 1);
            }
            match visit(&link) {
                Ok(()) => worked += 1,
                Err(error) => assert!(error.to_string().ends_with('.'), "{link}: {error}"),
            }
        }
        assert!(worked >= 3, "only {worked} of {times} links like {template} worked");
    }
}

/// Each case is a query, the kind of its error, the key that it blames, and a part of its message.
pub fn assert_refused(route: &str, cases: &[(&str, ErrorKind, &str, &str)]) {
    for &(query, kind, key, cause) in cases {
        let error = crate::show(&format!("{route}?{query}")).unwrap_err();
        assert_eq!((error.kind(), error.key()), (kind, Some(key)), "{query}");
        assert!(error.to_string().contains(cause), "{query}: {error}");
    }
}

/// The titles of a paper's results that differ from the print, with how many values do.
pub fn differences(paper: &Paper) -> Vec<(&str, usize)> {
    let count = |section: &Section| section.agreements().filter(|agrees| !agrees).count();
    let counts = paper.results.iter().map(|section| (&*section.title, count(section)));
    counts.filter(|&(_, count)| count > 0).collect()
}

/// The caption and the address of every link in a paper.
pub fn links(paper: &Paper) -> impl Iterator<Item = (&str, &str)> {
    let sections = paper.results.iter().chain(paper.errata.iter().map(|erratum| &erratum.section));
    let of_problems = paper.open_problems.iter().flat_map(|problem| &problem.links);
    let links = sections.flat_map(|section| &section.links).chain(of_problems);
    links.map(|to| (&*to.caption, &*to.link))
}

/// How many errata are computed, argued and of the scan. Each of the first kind must hold a
/// computed value that contradicts the paper, and no other may.
pub fn errata(paper: &Paper) -> [usize; 3] {
    for erratum in &paper.errata {
        let is_refuted = erratum.section.agreements().any(|agrees| !agrees);
        assert_eq!(is_refuted, erratum.kind == ErratumKind::Computed, "{erratum:?}");
    }
    ErratumKind::ALL.map(|kind| paper.errata_of(kind).count())
}

/// Sixty exercises of one kind, each with the facts of the view that it links to.
pub fn exercises(
    make: fn(&mut SeededRng) -> Result<Exercise>,
) -> impl Iterator<Item = (Exercise, serde_json::Value)> {
    (0..60).map(move |seed| {
        let exercise = make(&mut SeededRng::new(seed)).unwrap();
        let facts = serde_json::to_value(crate::show(&exercise.link).unwrap()).unwrap();
        (exercise, facts)
    })
}

/// A student can decode from the sheet alone.
pub fn assert_decodable(make: fn(&mut SeededRng) -> Result<Exercise>) {
    for (exercise, facts) in exercises(make) {
        let [(_, checks), (_, received)] = &exercise.given[..] else { panic!("two tables") };
        let levels = facts["levels"].as_i64().unwrap();
        for row in checks {
            let sum: i64 = row.iter().zip(&exercise.answer).map(|(a, b)| a * b).sum();
            assert_eq!(sum % levels, 0, "{}", exercise.link);
        }
        assert_ne!(received[0], exercise.answer);
    }
}

/// Over QAM, a code's signal has the mean energy of its codewords, counted one by one.
pub fn assert_mean_energy(code: &dyn CodeSpec) {
    let check = code.check_matrix();
    let top = i64::from(code.levels()) - 1;
    let mut words = cube(check.length(), 0..=top);
    words.retain(|word| check.syndrome(word) == 0);
    let count = words.len() as f64;
    let energies = words.iter().flatten().map(|&level| (level as f64 - top as f64 / 2.0).powi(2));
    let energy_of_a_bit = energies.sum::<f64>() / count / count.log2();
    let deviation = Signal::coded(&code.build().unwrap()).deviation(0.0);
    assert!((2.0 * deviation * deviation - energy_of_a_bit).abs() < 1e-9);
}

/// The link after typing over the first entry of the matrix whose caption starts so.
pub fn typed_over(link: &str, caption: &str, text: &str) -> String {
    let mut memory = Memory::default();
    let progress = &mut |_| ();
    let mut executor = crate::commands::executor(progress);
    let link = Link::parse(link);
    let page = (family_of::<Route>(&link).unwrap().read)(&link).unwrap();
    let view = page(&mut Context::of_link(&link, &mut Work::new(&mut memory, &mut executor)));
    for block in view.details.iter().flat_map(|panel| &panel.blocks) {
        let Block::Beside(blocks) = block else { continue };
        for block in blocks {
            if let Block::EditableMatrix(matrix) = block
                && matrix.caption.starts_with(caption)
            {
                return matrix.typed(link, 0, 0, text).to_string();
            }
        }
    }
    panic!("{link} has no matrix “{caption}” to type over");
}

/// What each example of a Try it tab does: its label, the percentage of bytes that are wrong
/// without the code, and whether the code recovers them all.
pub fn outcomes(route: &str, examples: &[Example]) -> Vec<(&'static str, usize, bool)> {
    let outcome = |example: &Example| {
        let view = view(&format!("{route}?{}&tab=try", example.query)).unwrap();
        assert_honest(&view);
        assert_ne!(field(&view, "damaged"), "0", "{}", example.label);
        let bare = &view.results[0];
        let sent = bare.sent.as_ref().unwrap().bytes();
        (example.label, 100 * bare.received.wrong / sent.len(), field(&view, "recovered") == "yes")
    };
    examples.iter().map(outcome).collect()
}

/// Try it announces data as recovered only if it is what was sent.
pub fn assert_honest(view: &View) {
    let coded = view.results.last().unwrap();
    assert!(!coded.is_recovered || coded.sent.as_ref().unwrap().bytes() == &coded.received.kept);
}

/// The frame of a link's figure at a time of its motion, with the caption of that moment.
pub fn frame(link: &str, figure: &str, time: f64) -> (Scene, String) {
    let link = Link::parse(link).with_time(time).to_string();
    let view = finished_view(&link, true, &mut |_| ()).unwrap();
    let motion = view.motion.as_ref().expect("a motion");
    let frames = view.figure(figure).expect("the figure").frames.as_ref().expect("frames");
    (frames.scene(Pixel::new(800.0, 500.0), motion.moment(time)), motion.caption(time).into())
}
