use super::check::Feedback;
use super::*;
use crate::explore::Task;
use crate::explore::figures::figure;

fn judged(question: &Question, given: Option<&str>) -> Feedback {
    let attempt = Attempt { question: question.clone(), given: given.map(String::from) };
    attempt.run(&mut |_| ()).unwrap_or_else(|error| panic!("{}: {error}", question.text))
}

#[test]
fn every_step_opens_asks_and_tells_right_from_wrong() {
    for (name, text) in BUILT_IN {
        let lesson = Lesson::read(text).unwrap();
        assert!(lesson.steps.len() >= 6, "{name}");
        for (slide, step) in lesson.steps.iter().enumerate() {
            let question = step.question.as_ref().unwrap();
            let [start, end] =
                [false, true].map(|solved| lesson.link(name, slide, solved, &Link::default()).to_string());
            for link in [&start, &end] {
                figure(link, 1, [400, 400], &mut |_| ()).unwrap_or_else(|error| panic!("{link}: {error}"));
            }
            let shown = judged(question, None);
            println!("{name} {}: {}\n    {}", slide + 1, question.text, shown.text);
            let (right, wrong) = match &question.kind {
                Kind::Do(_) => (end, start),
                Kind::Predict { field, choices } => {
                    let answer =
                        observe::Observation::of(&end, &mut |_| ()).unwrap().get(field).unwrap().to_owned();
                    assert!(choices.is_empty() || choices.contains(&answer));
                    (
                        answer.clone(),
                        choices.iter().find(|choice| **choice != answer).map_or("999".into(), String::clone),
                    )
                }
            };
            let (right, wrong) = (judged(question, Some(&right)), judged(question, Some(&wrong)));
            println!("    {}", wrong.text);
            assert!(
                shown.is_right && right.is_right && !wrong.is_right,
                "{name}, {}: {shown:?} {wrong:?}",
                step.title
            );
            assert!(!question.hint.is_empty() && !question.why.is_empty(), "{name}, {}", step.title);
        }
    }
}

#[test]
fn an_answer_may_be_written_in_any_usual_way() {
    let ask = |link: &str, field: &str| {
        let lesson = Lesson::read(&format!("# T\n## S\nlink: {link}\npredict: ?\nanswer: {field}")).unwrap();
        lesson.steps[0].question.clone().unwrap()
    };
    for (link, field, right, wrong) in [
        ("quasi-cross", "density", &["11/17", " 22 / 34"][..], &["11", "11,17"][..]),
        ("deletion?code=vt&bits=24", "size", &["671,092", "671092"], &["6,71092", "671.092"]),
        ("quasi-cross", "basis", &["(4, 1), (3, 5)", "4 1 3 5"], &["41 35"]),
        ("quasi-cross", "packs", &["Yes"], &["no", ""]),
    ] {
        let question = ask(link, field);
        assert!(right.iter().all(|given| judged(&question, Some(given)).is_right), "{field}");
        assert!(wrong.iter().all(|given| !judged(&question, Some(given)).is_right), "{field}");
    }
}

#[test]
fn a_faulty_lesson_gets_its_line_and_its_cause() {
    for (text, message) in [
        ("Hello", "Line 1: a lesson starts"),
        ("# T\ntext", "Line 1: the lesson has no steps"),
        ("# T\n\n## S\ntext", "Line 3: the step “S” needs a line that starts with “link:”"),
        ("# T\n## S\nlink: javascript:alert(1)", "Line 3: There is no route"),
        ("# T\n## S\nlink: cross\nhint: x", "Line 4: “hint:” needs"),
        ("# T\n## S\nlink: cross\nlink: double", "Line 4: this step has “link:” twice"),
        ("# T\n## S\nlink: cross\ndo: x\ngoal: packs\nsolution: n=3", "Line 5: a goal is like"),
    ] {
        let error = Lesson::read(text).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

#[test]
fn line_endings_change_nothing_and_links_stay_inside_the_app() {
    let text = BUILT_IN[0].1;
    for other in [format!("\u{feff}{}", text.replace('\n', "\r\n")), text.replace('\n', "\r")] {
        assert_eq!(Lesson::read(&other), Lesson::read(text));
    }
    let found = spans("A **b** [c](javascript:alert) <i>");
    assert!(
        matches!(&found[..], [Span::Plain("A "), Span::Bold("b"), _, Span::Link("c", link), Span::Plain(" <i>")] if link.address().starts_with("#/"))
    );
}
