//! What must hold of the built-in lessons.

use super::model::Step;
use super::observe::{Observation, shown};
use super::tests::{finished, seen, slips, told};
use super::*;
use crate::figure::{Highlight, Pixel, Point};
use crate::routes::{LIBRARY, Route, family_of};
use crate::teaching::exercises::Worksheet;
use crate::teaching::glossary::{self, Entry};
use crate::text::joined;
use crate::view::parts::figure::Dragged;
use crate::view::{Context, Control, Link, Tone, View};

/// The figure's room on a phone.
const SIZE: Pixel = Pixel::new(330.0, 230.0);

fn course() -> impl Iterator<Item = (&'static str, Lesson)> {
    built_in().into_iter().map(|lesson| (lesson.name, Lesson::read(lesson.text).unwrap()))
}

fn lesson(name: &str) -> Lesson {
    course().find(|(own, _)| *own == name).unwrap().1
}

fn questions() -> impl Iterator<Item = (Step, Question)> {
    let steps = course().flat_map(|(_, lesson)| lesson.steps);
    steps.filter_map(|step| Some((step.clone(), step.question?)))
}

fn view_of(link: &Link) -> View {
    let page = (family_of::<Route>(link).unwrap().read)(link).unwrap();
    finished(|work| Some(page(&mut Context::of_link(link, work))))
}

#[test]
fn the_lessons_have_no_slips_and_each_leads_on() {
    let names: Vec<&str> = course().map(|(name, _)| name).collect();
    assert_eq!(
        names,
        ["shapes", "flash", "clusters", "octahedra", "crosses", "double", "deletions"]
    );
    for (at, (name, lesson)) in course().enumerate() {
        assert_eq!(slips(&lesson), [""; 0], "{name}");
        assert_eq!(lesson.next.as_deref(), names.get(at + 1).copied());
        assert!(lesson.exercises.is_some() && lesson.steps.last().unwrap().question.is_none());
        for step in &lesson.steps {
            let controls = step.focus.controls(&view_of(&step.link));
            assert!(!step.focus.figures.is_empty() && controls.len() <= 2, "{}", step.title);
        }
    }
}

#[test]
fn each_prediction_takes_its_answer_however_it_is_written_and_no_other() {
    let mut asked = 0;
    for (step, question) in questions() {
        let Kind::Predict(prediction) = &question.kind else { continue };
        let solution = finished(|work| Observation::of(&question.solution, LIBRARY, work));
        let answer = solution.get(&prediction.field).unwrap();
        println!("{}: {}", step.title, told(&question, answer).text);
        let spoken = format!("{}, I think.", answer.replace(',', " and "));
        for given in [shown(answer), spoken] {
            assert_eq!(told(&question, &given).tone, Tone::Good, "{}: {given}", step.title);
        }
        let wrong = match answer {
            "yes" => "no".into(),
            "no" => "yes".into(),
            _ => format!("1 + {answer}"),
        };
        let reply = told(&question, &wrong);
        assert!(reply.tone == Tone::Bad && !question.hint.is_empty(), "{}", step.title);
        assert_eq!(reply.drawing.is_some(), prediction.draw.is_some(), "{}", step.title);
        assert_eq!(told(&question, "hmm").tone, Tone::Plain);
        for mistake in &prediction.mistakes {
            assert!(told(&question, &mistake.when).text.ends_with(&mistake.reply));
        }
        // A word that the question spells out must be the one that is decoded.
        let spells_a_word = question.text.contains(" (") && prediction.field != "received";
        if let Some(received) = solution.get("received").ok().filter(|_| spells_a_word) {
            assert!(question.text.contains(&shown(received)), "{}: {received}", step.title);
        }
        asked += 1;
    }
    assert!(asked >= 25, "{asked}");
}

/// The links that one gesture on a step's figure, or one use of its controls, leads to.
fn moves(step: &Step, link: &Link) -> Vec<Link> {
    let mut view = view_of(link);
    let mut links = Vec::new();
    for control in step.focus.controls(&view) {
        match control {
            Control::Slider(slider) => {
                links.extend((14..=26).map(|value| slider.typed(link.clone(), &value.to_string())));
            }
            Control::Field(field) if field.key == "parity_check" => {
                links.extend(
                    (0..=8).map(|weight| field.typed(link.clone(), &format!("1,{weight}"))),
                );
            }
            _ => {}
        }
    }
    step.focus.narrow(&mut view, false);
    let figure = view.figure(view.stage.figures[0]).unwrap();
    let Some(scene) = figure.drawing().map(|drawing| drawing.scene(SIZE)) else { return links };
    if let Some(pick) = &figure.on_pick {
        let dots = (0..22 * 15).map(|at| Pixel::new((at % 22) as f64, (at / 22) as f64) * 15.0);
        let mut targets: Vec<Point> = dots.filter_map(|at| scene.pick(at + 2.0)).collect();
        targets.sort_unstable();
        targets.dedup();
        let stride = targets.len().div_ceil(70).max(1);
        links.extend(targets.into_iter().step_by(stride).map(|cell| pick(link.clone(), cell)));
    }
    for (drag, (handle, own)) in figure
        .on_drag
        .iter()
        .flat_map(|drag| scene.handles.iter().enumerate().map(move |handle| (drag, handle)))
    {
        let [x, y, _] = own.value;
        let across = if own.steps[0] == Pixel::ZERO { 0..=0 } else { -2..=2 };
        let places = across.flat_map(|dx| (-3..=3).map(move |dy| [x + dx, y + dy, 0]));
        links.extend(places.map(|to| drag(link.clone(), Dragged { handle, to })));
    }
    links
}

/// What each task's explanation says of the view, worked out in another way than its goal.
fn is_explained(title: &str, link: &Link) -> bool {
    let numbers = |key: &str| -> Vec<i64> {
        let entries = link.get(key).unwrap_or_default().split([',', ';']);
        entries.filter_map(|entry| entry.parse().ok()).collect()
    };
    let all_differ = |mut items: Vec<i64>| {
        items.sort_unstable();
        items.windows(2).all(|pair| pair[0] != pair[1])
    };
    let multiples = |weights: &[i64], errors: &[i64]| -> Vec<i64> {
        let products = weights.iter().flat_map(|weight| errors.iter().map(move |e| weight * e));
        products.map(|product| product.rem_euclid(16)).chain([0]).collect()
    };
    let plane = |holds: fn(i64, bool) -> bool| -> bool {
        let [a, b, c, d] = numbers("basis")[..] else { unreachable!() };
        let index = (a * d - b * c).abs();
        let is_dot =
            |[x, y]: [i64; 2]| (d * x - c * y) % index == 0 && (a * y - b * x) % index == 0;
        let near = [[1, 0], [0, 1], [2, 0], [0, 2], [1, 1], [1, -1]];
        index != 0 && holds(index, near.into_iter().any(is_dot))
    };
    let field = |name: &str| -> String {
        finished(|work| Observation::of(link, LIBRARY, work)).get(name).unwrap().into()
    };
    match title {
        "A memory that drifts" => numbers("cell") == [0, -1],
        "Keep the words apart" => numbers("cell") == [4, 4] && numbers("basis") == [4, 0, 0, 4],
        "When copies overlap" => plane(|_, overlaps| overlaps),
        "Waste nothing" => plane(|index, overlaps| index == 5 && !overlaps),
        "Fill the ring" => {
            let splitters = numbers("splitters");
            splitters.len() == 5 && all_differ(multiples(&splitters, &[-1, 1, 2]))
        }
        "Past the guarantee" => {
            let changes: Vec<i64> = numbers("pushes").chunks(3).map(|push| push[2]).collect();
            changes.len() > 1 || changes.iter().any(|change| !(-1..=2).contains(change))
        }
        "Never the same nearby" => {
            let cells = numbers("cluster");
            let cells: Vec<&[i64]> = cells.chunks(2).collect();
            let steps = |a: &[i64], b: &[i64]| (a[0] - b[0]).abs() + (a[1] - b[1]).abs();
            let pairs = || cells.iter().flat_map(|a| cells.iter().map(move |b| steps(a, b)));
            let is_path = cells.len() == 4 && pairs().filter(|&steps| steps == 1).count() == 6;
            is_path && pairs().max() == Some(3) && field("repeats") == "1"
        }
        "Break it" => field("recovered") == "no" && field("damaged").parse::<u32>().unwrap() > 2,
        "Choose among the 512" => {
            let sphere = format!("sandbox?shape=sphere:11&basis={}", field("basis"));
            finished(|work| Observation::of(&Link::parse(&sphere), LIBRARY, work)).get("packs")
                == Ok("yes")
        }
        "A radio that slips" => {
            let words = numbers("words");
            let arms = [[0, 0]]
                .into_iter()
                .chain([-2, -1, 1, 2].into_iter().flat_map(|e| [[e, 0], [0, e]]));
            let points = words.chunks(2).flat_map(|word| {
                arms.clone().map(move |[x, y]| (word[0] + x + 8) % 8 * 8 + (word[1] + y + 8) % 8)
            });
            words.len() >= 8 && all_differ(points.collect())
        }
        "Choose a check" => {
            let weights = numbers("parity_check");
            weights.len() == 2 && all_differ(multiples(&weights, &[-2, -1, 1, 2]))
        }
        "Over the air" => field("damaged") != "0" && field("recovered") == "yes",
        "Be the decoder" => numbers("errors") == [1, 1, 6, 1],
        "Why runs must be long" => {
            numbers("deleted").len() == 1 && field("received").split(',').count() < 3
        }
        "A whole message" => {
            let blocks: Vec<i64> = numbers("drops").into_iter().step_by(2).collect();
            blocks.len() >= 2 && all_differ(blocks)
        }
        _ => panic!("{title} has no independent check"),
    }
}

#[test]
fn a_task_is_done_in_just_the_views_of_which_its_explanation_is_true() {
    let mut counts = [0, 0];
    for (step, question) in questions().filter(|(_, own)| matches!(own.kind, Kind::Do(_))) {
        let ends = [question.start.clone(), question.solution.clone()];
        assert_eq!(ends.each_ref().map(|own| seen(&question, own).tone), [Tone::Bad, Tone::Good]);
        println!("{}: {}", step.title, seen(&question, &question.solution).text);
        for link in ends.iter().flat_map(|link| moves(&step, link)).chain(ends.clone()) {
            let reply = seen(&question, &link);
            let is_done = reply.tone == Tone::Good;
            assert_eq!(is_done, is_explained(&step.title, &link), "{}: {link}", step.title);
            assert!(!reply.text.contains(['“', '_', '{']), "{}", reply.text);
            counts[usize::from(is_done)] += 1;
        }
    }
    assert!(counts.iter().all(|&count| count > 200), "{counts:?}");
}

#[test]
fn every_phrase_lights_something_in_sight() {
    let mut phrases = 0;
    for step in course().flat_map(|(_, lesson)| lesson.steps) {
        let mut view = view_of(&step.link);
        step.focus.narrow(&mut view, false);
        let texts = step.source.iter().flat_map(|own| spans(&own.text, Format::Second));
        for span in texts {
            let Span::Lighting(words, part) = span else { continue };
            let scene = view.figure(view.stage.figures[0]).unwrap().drawing().unwrap().scene(SIZE);
            let dots = (0..110 * 76).map(|at| Pixel::new((at % 110) as f64, (at / 110) as f64));
            let in_sight: Vec<Point> = dots.filter_map(|at| scene.pick(at * 3.0)).collect();
            let is_seen = match part {
                Highlight::Targets(cells) => cells.iter().all(|cell| in_sight.contains(cell)),
                Highlight::Handles => scene.handles.iter().any(|own| scene.shows(own.at)),
            };
            assert!(is_seen, "{}: {words}", step.title);
            phrases += 1;
        }
    }
    assert!(phrases >= 15, "{phrases}");
}

/// The glossary's terms in some prose. Of two that overlap, the longer counts.
fn terms_in(text: &str) -> Vec<Entry> {
    let is_separator = |letter: char| !letter.is_alphanumeric() && !"-–/".contains(letter);
    let words: Vec<&str> = text.split(is_separator).filter(|word| !word.is_empty()).collect();
    let mut terms = Vec::new();
    let mut at = 0;
    while at < words.len() {
        let pair = words.get(at..at + 2).and_then(|pair| glossary::find(&pair.join(" ")));
        terms.extend(pair.or(glossary::find(words[at])));
        at += if pair.is_some() { 2 } else { 1 };
    }
    terms
}

/// Adds the terms that a lesson introduces in bold to `known`, and gives those that it uses early.
fn used_early(lesson: &Lesson, known: &mut Vec<Entry>) -> Vec<String> {
    if let Some(name) = &lesson.after {
        used_early(&self::lesson(name), known);
    }
    let mut early = Vec::new();
    for step in &lesson.steps {
        let is_prose = |keyword: &str| super::sections::PROSE_KEYWORDS.contains(&keyword);
        let prose = step.source.iter().filter(|own| own.keyword.is_none_or(is_prose));
        // A mistake's condition, and a field's name, are not shown.
        let texts = prose.map(|own| own.text.rsplit("=>").next().unwrap());
        let texts = texts.map(|own| joined(own.split('$').step_by(2), " "));
        let texts: Vec<String> =
            texts.map(|own| joined(own.split(['{', '}']).step_by(2), " ")).collect();
        for span in texts.iter().chain([&step.title]).flat_map(|own| spans(own, lesson.format)) {
            let words = match span {
                Span::Bold(words) => {
                    known.push(glossary::find(words).unwrap_or_else(|| panic!("{words}")));
                    continue;
                }
                Span::Formula(_) => continue,
                Span::Plain(words) | Span::Term(words) => words,
                Span::Link(words, _) | Span::Lighting(words, _) => words,
            };
            let unknown = terms_in(words).into_iter().filter(|term| !known.contains(term));
            early.extend(unknown.map(|term| format!("{}: {}", step.title, term.term)));
        }
    }
    early
}

#[test]
fn no_lesson_or_exercise_uses_a_term_before_it_is_introduced() {
    let mut early = Vec::new();
    for (name, lesson) in course() {
        let mut known = Vec::new();
        early.extend(used_early(&lesson, &mut known));
        let sheet = Worksheet::read(&lesson.exercises.unwrap().with("count", 10)).unwrap();
        for exercise in sheet.exercises().unwrap() {
            let text = [exercise.title, &exercise.task, exercise.sketch.hint].join(" ");
            let terms = terms_in(&(text + " " + &exercise.working.join(" "))).into_iter();
            let unknown = terms.filter(|term| !known.contains(term));
            early.extend(unknown.map(|term| format!("The exercises of {name}: {}", term.term)));
        }
    }
    early.dedup();
    assert_eq!(early, [""; 0]);

    let careless =
        "# T\nformat: 2\nafter: shapes\n## S\nlink: cross\nA lattice has cosets, or **cosets**.";
    assert_eq!(used_early(&Lesson::read(careless).unwrap(), &mut Vec::new()), ["S: Coset"]);
}
