use super::*;
use crate::ErrorKind::{Input, Limit};
use crate::figure::export::Format;
use crate::testing::*;
use crate::view::Control;
use crate::view::parts::figure::Body;
use crate::view::parts::widget::Widget;

#[test]
fn a_wrong_link_names_its_key_and_the_cause() {
    let cases = [
        ("q=6&method=base", Input, "q", "5, 7 and 9"),
        ("checks=5&method=base", Input, "checks", "4 rows"),
        ("method=base&x=1", Input, "x", "doubled"),
        ("q=99&method=search", Limit, "checks", "limit"),
        ("errors=1,2", Input, "errors", "1 or −1"),
    ];
    assert_refused("double", &cases);
}

#[test]
fn an_odd_link_works_or_is_refused() {
    let templates = [
        "double?q=1#&parity_check=#,#,#;#,#,#",
        "double?q=#&method=doubled&parity_check=#,#;#,#;#,#",
        "double?q=#&x=#&tail=#",
        "double?q=#&checks=3&method=search&tries=#",
        "double?q=1#&checks=2&method=negacyclic",
        "double?q=#&checks=5&method=doubled&base=search&tries=#",
    ];
    visit_odd_links(&templates, &[0, 1, 1, 2, 2, 3, 3, 4, 5, 5, 7, 9], 70, |link| {
        crate::show(link)?;
        view(link)?;
        view(&format!("{link}&tab=try&source=text&text=data")).map(|trip| assert_honest(&trip))
    });
}

#[test]
fn a_click_on_a_column_goes_round_its_errors() {
    let mut link = Link::parse("double?errors=");
    for expected in ["3,1", "3,-1", ""] {
        let view = view(&link.to_string()).unwrap();
        let Body::Widget(Widget::Columns(picker), _) = &view.figure("columns").unwrap().body else {
            panic!("the columns are a widget")
        };
        link = picker.columns[2].change.apply(link);
        assert_eq!(link.get("errors"), Some(expected));
    }
}

#[test]
fn the_noise_is_named_for_the_errors_that_it_makes() {
    let labels = |link: Link| -> Vec<String> {
        let view = view(&link.with_all("tab=try&source=text").to_string()).unwrap();
        let menu = view.control_blocks().find_map(|block| match block {
            Block::Control(Control::Choice(choice)) if choice.name == "damage" => Some(choice),
            _ => None,
        });
        menu.unwrap().offers.iter().map(|offer| offer.label.clone()).collect()
    };
    assert_eq!(labels(Link::parse("double"))[1], "Two errors in every word");
    assert_eq!(
        labels(view("double").unwrap().sandbox.unwrap())[1],
        "Up to two errors in every word"
    );
}

#[test]
fn it_saves_energy_over_qam() {
    let compared = view("double?q=7&tab=compare&seed=3&samples=8000").unwrap();
    assert!(compared.verdict.unwrap().sentence.contains("saves"));
    let page = Page::read(&Link::parse("double?q=5&checks=3")).unwrap();
    assert_mean_energy(&*run(&page.params).code);
}

#[test]
fn the_paper_agrees_and_its_links_open() {
    let paper = run(&paper::Recompute);
    assert_eq!(differences(&paper), []);
    assert_eq!(errata(&paper), [2, 0, 1]);
    for (_, link) in links(&paper) {
        crate::show(link).unwrap();
    }
    view("double?tab=paper").unwrap();
}

#[test]
fn an_exercise_can_be_done_from_the_sheet() {
    assert_decodable(super::exercises::decode);
}

#[test]
fn two_columns_slide_into_the_syndrome() {
    // Column 2 less column 7 of the paper's base, modulo 5.
    let link = "double?q=5&method=base&errors=2,1;7,-1";
    let columns = [["+1 in cell 2", "(1, 1, 2, 1)"], ["−1 in cell 7", "(1, 2, 2, 2)"]];
    for (time, has_total, caption) in [
        (0.0, false, "+1 in cell 2, −1 in cell 7"),
        (0.5, false, "takes it away"),
        (0.75, true, "modulo 5, they make the syndrome (0, 4, 0, 4)"),
        (1.0, true, "it means +1 in cell 2 with −1 in cell 7"),
    ] {
        let (scene, said) = frame(link, "sum", time);
        let table = &scene.caption.table;
        assert_eq!(table[1..3], columns);
        assert_eq!(table.get(3).map(|row| &*row[1]), has_total.then_some("(0, 4, 0, 4)"));
        assert!(said.contains(caption), "{said}");
    }
    let marks = |time: f64| frame(link, "map", time).0.to_text(Format::Svg).unwrap();
    assert!(marks(0.0) == marks(0.75) && marks(0.75).len() < marks(1.0).len());
    for odd in ["errors=", "errors=3,1;3,1", "q=7&parity_check=1", "q=997&parity_check=1;2;3"] {
        for time in [0.0, 0.3, 0.6, 1.0] {
            frame(&format!("double?{odd}"), "sum", time);
        }
    }
}

#[test]
fn the_buttons_of_the_stage_move_an_error_past_the_other() {
    let link = Link::parse("double?errors=3,1;4,-1");
    let view = view(&link.to_string()).unwrap();
    let Some(Control::Buttons(first)) = view.stage_controls().next() else { panic!("buttons") };
    let errors = first.buttons.iter().map(|button| button.change.apply(link.clone()));
    let errors: Vec<String> = errors.map(|link| link.get("errors").unwrap().into()).collect();
    assert_eq!(errors, ["2,1;4,-1", "5,1;4,-1", "3,-1;4,-1"]);
}

#[test]
fn each_example_does_what_its_label_says() {
    // The least share of the bytes that is wrong without the code, and whether the code saves all.
    let expected = [(0.5, "yes"), (0.01, "yes"), (0.25, "no")];
    assert_eq!(EXAMPLES.len(), expected.len());
    for (example, (ruined, recovered)) in EXAMPLES.iter().zip(expected) {
        let view = view(&format!("double?{}", example.query)).unwrap();
        let uncoded = &view.results[0];
        let sent = uncoded.sent.as_ref().unwrap().bytes();
        let wrong = sent.iter().zip(uncoded.received.kept.iter()).filter(|(a, b)| a != b).count();
        assert!(wrong as f64 > ruined * sent.len() as f64, "{}: {wrong}", example.label);
        assert_eq!(field(&view, "recovered"), recovered, "{}", example.label);
    }
    assert_eq!(Double::CARDS[0].link, format!("double?{}", EXAMPLES[0].query));
}

#[test]
fn a_large_photo_survives_the_usual_noise_and_leaves_a_small_result() {
    let page = Page::read(&Link::parse("double?tab=try")).unwrap();
    let code = run(&page.params).code_spec().unwrap();
    let result = run(&LinearTrial::new(code, Rc::new(noise(900_000, 1).into()), &page.trial));
    assert!(result.tally.recovered && result.tally.damaged > 100);
    assert!(serde_json::to_vec(&result.cloud).unwrap().len() < 1_000_000);
}
