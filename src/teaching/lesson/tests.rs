use super::model::Step;
use super::*;
use crate::commands::executor;
use crate::figure::Highlight;
use crate::routes::LIBRARY;
use crate::view::work::Memory;
use crate::view::{Link, Tone, Work};

const EVERY_KEYWORD: &str = include_str!("../../../tests/fixtures/lesson-2.txt");

pub fn finished<T>(build: impl FnOnce(&mut Work) -> Option<T>) -> T {
    let mut memory = Memory::default();
    let progress = &mut |_| ();
    let mut executor = executor(progress);
    let mut work = Work::new(&mut memory, &mut executor);
    build(&mut work).unwrap_or_else(|| panic!("{:?}", work.status()))
}

pub fn told(question: &Question, given: &str) -> Reply {
    finished(|work| question.judge(Attempt::Prediction(Some(given)), LIBRARY, work))
}

pub fn seen(question: &Question, link: &Link) -> Reply {
    finished(|work| question.judge(Attempt::View { link, is_shown: false }, LIBRARY, work))
}

pub fn slips(lesson: &Lesson) -> Vec<String> {
    let slip =
        |step: &Step| finished(|work| Some(step.proofread(lesson.format, LIBRARY, work).err()));
    lesson.steps.iter().filter_map(slip).map(|slip| slip.to_string()).collect()
}

#[test]
fn the_released_lesson_files_still_open_and_tell_right_from_wrong() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/lessons-1");
    let mut steps = 0;
    for file in std::fs::read_dir(folder).unwrap() {
        let lesson = Lesson::read(&std::fs::read_to_string(file.unwrap().path()).unwrap()).unwrap();
        assert_eq!((lesson.format, slips(&lesson)), (Format::First, vec![]));
        for question in lesson.steps.iter().map(|step| step.question.as_ref().unwrap()) {
            let tones = match question.kind {
                Kind::Do(_) => [&question.solution, &question.start].map(|own| seen(question, own)),
                Kind::Predict(_) => {
                    let shown =
                        finished(|work| question.judge(Attempt::Prediction(None), LIBRARY, work));
                    let answer = shown.text["The answer is ".len()..].split(". ").next().unwrap();
                    let wrong = match answer {
                        "no" => "yes".into(),
                        _ => answer.replacen(|digit: char| digit.is_ascii_digit(), "77", 1),
                    };
                    [told(question, answer), told(question, &wrong)]
                }
            };
            assert_eq!(tones.map(|own| own.tone), [Tone::Good, Tone::Bad], "{}", question.text);
            steps += 1;
        }
    }
    assert_eq!(steps, 39);
}

#[test]
fn what_the_second_format_added_is_prose_in_the_first() {
    let lesson = Lesson::read("# T\n## S\nlink: cross\nFigure: $a$ [[b]]\n\n\\show: c").unwrap();
    assert_eq!(lesson.steps[0].paragraphs, ["Figure: $a$ [[b]]", "\\show: c"]);
    assert_eq!(spans("$a$ [[b]]", lesson.format), [Span::Plain("$a$ [[b]]")]);
}

#[test]
fn a_file_of_the_second_format_uses_every_keyword() {
    let lesson = Lesson::read(EVERY_KEYWORD).unwrap();
    assert_eq!(slips(&lesson), [""; 0]);
    let found = spans(&lesson.steps[0].paragraphs[0], lesson.format);
    let expected = [
        Span::Plain("The "),
        Span::Term("syndrome"),
        Span::Plain(" of "),
        Span::Lighting("this square", Highlight::Targets(vec![[3, 2, 0]])),
        Span::Plain(" is "),
        Span::Formula("x + 2y \\bmod 5"),
        Span::Plain(". It costs $5, or $6. link: this line is prose"),
    ];
    assert_eq!(found, expected);

    let prediction = lesson.steps[0].question.as_ref().unwrap();
    for (given, tone, text) in [
        ("7 mod 5", Tone::Good, "Right. It is 2."),
        ("−3", Tone::Good, "Right. It equals 2. It is 2."),
        ("5", Tone::Bad, "Not quite. Double the second number."),
        ("9", Tone::Bad, "The ringed squares have 4. It is below 5."),
        ("10^9 + 1", Tone::Bad, "Not quite. It is below 5."),
        ("dunno", Tone::Plain, "Please give a number, such as 12 or 3 × 4."),
    ] {
        let reply = told(prediction, given);
        assert_eq!((reply.tone, reply.text.as_str()), (tone, text));
    }
    assert_eq!(told(prediction, "9").drawing.unwrap().get("cell"), Some("9,0"));
    assert_eq!(told(prediction, "10^9 + 1").drawing, None);

    let task = lesson.steps[1].question.as_ref().unwrap();
    for (link, text) in [
        ("minkowski?t=7", "Right."),
        ("minkowski?t=4", "Not yet. That is the wrong way."),
        ("minkowski?t=x", "Not yet."),
        ("minkowski?t=7&order=2", "Not yet. This is another view"),
        ("cross?t=7", "Not yet. This is another view"),
    ] {
        assert!(seen(task, &Link::parse(link)).text.starts_with(text), "{link}");
    }
}

#[test]
fn a_text_that_is_no_lesson_gets_its_line_and_its_cause() {
    for (text, message) in [
        ("Hello", "Line 1: a lesson starts"),
        ("# T\ntext", "Line 1: the lesson has no steps"),
        ("# T\nformat: 3\n## S", "Line 2: format 3 is from a later"),
        ("# T\n\n## S\ntext", "Line 3: the step “S” needs a line that starts with “link:”"),
        ("# T\n## S\nlink: javascript:alert(1)", "Line 3: There is no route"),
        ("# T\n## S\nlink: cross\nhint: x", "Line 4: “hint:” needs"),
        ("# T\n## S\nlink: cross\nlink: double", "Line 4: this step has “link:” twice"),
        ("# T\n## S\nlink: cross\ndo: x\ngoal: packs\nsolution: n=3", "Line 5: a goal is like"),
        ("# T\nformat: 2\n## S\nlink: cross\nhide: all", "Line 5: “hide:” takes verdict"),
        ("# T\nformat: 2\n## S\nlink: cross\nnext: b", "Line 5: “next:” belongs under"),
    ] {
        let error = Lesson::read(text).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn a_slip_anywhere_in_a_step_is_found_on_its_own_line() {
    for (right, wrong) in [
        ("modulus=5", "modulo=5"),
        ("figure: packing", "figure: Packing"),
        ("controls: t\n", "controls: t, u\n"),
        ("[[syndrome]]", "[[sindrome]]"),
        ("\\bmod", "\\bmood"),
        ("(@3,2)", "(@3,x)"),
        ("answer: syndrome", "answer: Syndrome"),
        ("solution: t=6", "solution: t ! 6=6"),
        ("solution: t=6", "solution: t=4"),
        ("mistake: 0", "mistake: 7"),
        ("draw: cell", "draw: cel"),
        ("have {syndrome}", "have {sindrome}"),
        ("{index}", "{indx}"),
        ("why: It is {syndrome}", "why: It is {it}"),
        ("play: sphere", "play: ball"),
        ("then play: packing", "then play: tiling"),
        ("goal: degree", "goal: Degree"),
        ("keep: order", "keep: t"),
        ("mistake: t <=", "mistake: u <="),
    ] {
        let line = EVERY_KEYWORD.split_once(right).unwrap().0.matches('\n').count() + 1;
        let found = slips(&Lesson::read(&EVERY_KEYWORD.replacen(right, wrong, 1)).unwrap());
        assert!(found.len() == 1 && found[0].starts_with(&format!("Line {line}:")), "{found:?}");
    }
}

#[test]
fn line_endings_change_nothing_and_links_stay_inside_the_app() {
    let text = built_in()[0].text;
    for other in [format!("\u{feff}{}", text.replace('\n', "\r\n")), text.replace('\n', "\r")] {
        assert_eq!(Lesson::read(&other), Lesson::read(text));
    }
    let found = spans("A **b** [c](javascript:alert) <i>", Format::Second);
    let [Span::Plain("A "), Span::Bold("b"), _, Span::Link("c", link), rest] = &found[..] else {
        panic!("{found:?}");
    };
    assert!(link.address().starts_with("#/"));
    assert_eq!(rest, &Span::Plain(" <i>"));
}
