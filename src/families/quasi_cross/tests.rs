use serde_bytes::ByteBuf;

use super::*;
use crate::ErrorKind::{Input, Limit};
use crate::routes::{Route, family_of};
use crate::testing::*;
use crate::view::paper::OpenProblem;
use crate::view::parts::figure::Dragged;
use crate::view::try_it::linear::LinearResult;

#[test]
fn a_wrong_link_names_its_key_and_the_cause() {
    let cases = [
        ("pluss=3", Input, "pluss", "no key"),
        ("plus=3&plus=4", Input, "plus", "twice"),
        ("plus=three", Input, "plus", "whole numbers"),
        ("plus=-1", Input, "plus", "below the limit of 0"),
        ("plus=1001", Limit, "plus", "limit of 1,000"),
        ("plus=0&minus=0", Input, "plus", "both 0"),
        ("basis=1,2;2,4", Input, "basis", "singular"),
        ("basis=1,2;3", Input, "basis", "square"),
        ("basis=", Input, "basis", "at least one"),
        ("basis=1,0;0,1&construction=1", Input, "basis", "only one"),
        ("l=2", Input, "l", "construction"),
        ("splitters=1,2", Input, "splitters", "group"),
        ("ratio=1/0", Input, "ratio", "fraction"),
        ("construction=2&extend=2", Input, "extend", "cyclic"),
        ("span=NaN", Input, "span", "number"),
        ("axes=1,1", Input, "axes", "twice"),
        ("present=maybe", Input, "present", "one of yes, no"),
    ];
    assert_refused("quasi-cross", &cases);
    for query in
        ["construction=1&l=30", "construction=2&l=12", "search=tiling&order=5000", "plus=500&n=3"]
    {
        assert_eq!(
            crate::show(&format!("quasi-cross?{query}")).unwrap_err().kind(),
            Limit,
            "{query}"
        );
    }
}

/// Does all that the tabs do with a link. A lattice that is no code has only its Explore tab.
fn visit(link: &str) -> Result<()> {
    crate::show(link)?;
    view(link)?;
    let page = Page::read(&Link::parse(link))?;
    let facts = run(&page.params);
    if facts.code().and_then(|code| code.build()).is_ok() {
        let trip = view(&format!("{link}&tab=try&text=data"))?;
        assert!(field(&trip, "recovered") == "yes" || page.trial.pushes.is_some(), "{link}");
        compare::rate_chart(&facts.packing.unwrap()).draw(FIGURE_SIZE);
    }
    Ok(())
}

#[test]
fn an_odd_link_works_or_is_refused() {
    let templates = [
        "quasi-cross?plus=#&minus=#&basis=#,#;#,#",
        "quasi-cross?basis=#,#,#;#,#,#;#,#,#&apart=#&slice=#",
        "quasi-cross?basis=#&levels=#",
        "quasi-cross?plus=#&minus=#&group=#&splitters=#,#,#&levels=#",
        "quasi-cross?group=#,#&splitters=#,#;#,#&span=#&center=#,#",
        "quasi-cross?plus=#&minus=#&construction=#&l=2&levels=#",
        "quasi-cross?group=#&splitters=#&extend=2&cell=#,#",
        "quasi-cross?plus=#&minus=#&search=tiling&order=#",
        "quasi-cross?plus=#&minus=#&search=longest&order=#",
        "quasi-cross?construction=3&axes=#,#&offsets=#,#&pushes=#,#,#&word=#&at=#",
    ];
    let numbers = [0, 0, 1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, -2, 7, 9, 13, 1_000_000, i64::MAX];
    visit_odd_links(&templates, &numbers, 150, visit);
}

#[test]
fn dragging_a_vector_writes_the_basis_into_the_link() {
    let link = "quasi-cross?plus=2&minus=1&search=densest&n=2";
    let drag = view(link).unwrap().figure("packing").unwrap().on_drag.clone().unwrap();
    let dragged = drag(Link::parse(link), Dragged { handle: 1, to: [7, -3, 0] });
    assert!(dragged.get("basis").unwrap().ends_with(";7,-3"), "{dragged}");
    assert_eq!((dragged.get("search"), dragged.get("plus")), (None, Some("2")));
}

#[test]
fn an_atlas_link_shows_the_atlas() {
    let report = crate::show("quasi-cross?tab=atlas&longest_arm=3&dimensions=6").unwrap();
    assert!(report.to_string().starts_with("Of these 18 quasi-crosses"), "{report}");
    let facts = serde_json::to_value(report).unwrap();
    let cases = facts["cases"].as_array().unwrap();
    assert_eq!(cases.len(), 18);
    for case in cases {
        let [plus, minus, n] = ["plus", "minus", "n"].map(|name| case[name].as_u64().unwrap());
        let order = n * (plus + minus) + 1;
        let search = format!("quasi-cross?plus={plus}&minus={minus}&search=tiling&order={order}");
        let found = serde_json::to_value(crate::show(&search).unwrap()).unwrap();
        assert_eq!(case["tiles"], found["tiles"], "{case}");
    }
}

#[test]
fn the_paper_agrees_and_its_links_open() {
    let paper = run(&paper::Recompute);
    assert_eq!(differences(&paper), []);
    assert_eq!(errata(&paper), [5, 1, 0]);
    for (_, link) in links(&paper) {
        let is_open = |problem: &OpenProblem| problem.links.iter().any(|to| to.link == link);
        if paper.open_problems.iter().any(is_open) {
            let link = Link::parse(link);
            assert!((family_of::<Route>(&link).unwrap().read)(&link).is_ok(), "{link}");
        } else {
            assert!(view(link).unwrap().sandbox.is_some(), "{link}");
        }
    }
    assert_eq!(paper.open_problems.len(), 2);
    assert_eq!(view("quasi-cross?tab=paper").unwrap().figures.len(), 3);
}

fn trial(query: &str, data: &[u8]) -> LinearResult {
    let page = Page::read(&Link::parse(&format!("quasi-cross?{query}"))).unwrap();
    let code = page.encoding.of(run(&page.params).code().unwrap());
    run(&LinearTrial::new(code, Rc::new(ByteBuf::from(data)), &page.trial))
}

#[test]
fn wrong_data_is_never_announced_as_recovered() {
    let data = noise(60, 1);
    let mut seen = [0; 2];
    for seed in 0..300 {
        let result = trial(&format!("construction=1&damage=random&rate=0.04&seed={seed}"), &data);
        assert!(!result.tally.recovered || **result.decoded.kept == data);
        assert!(result.tally.recovered || result.tally.fooled > 0);
        seen[usize::from(result.tally.recovered)] += 1;
    }
    assert!(seen.iter().all(|&count| count > 50), "{seen:?}");
}

#[test]
fn an_error_that_wraps_is_corrected_only_when_the_levels_allow_it() {
    for (levels, wrap, recovered) in
        [(25, "yes", true), (50, "yes", true), (8, "no", true), (8, "yes", false)]
    {
        let query = format!("construction=1&damage=every&levels={levels}&wrap={wrap}");
        assert_eq!(trial(&query, &noise(500, 2)).tally.recovered, recovered, "{query}");
    }
}

#[test]
fn the_exercises_are_on_perfect_codes_and_can_be_done_from_the_sheet() {
    assert_decodable(super::exercises::decode);
    for (exercise, facts) in exercises(super::exercises::complete) {
        assert_eq!(facts["tiles"], true, "{}", exercise.link);
        assert_eq!((exercise.judge)(&exercise.answer), None);
    }
}

#[test]
fn typing_over_a_matrix_makes_it_the_users_own() {
    for (query, caption, typed, field, expected) in [
        ("", "Basis", "5", "basis", "[[5,1],[3,5]]"),
        ("basis=1,2;2,4", "Basis", "3", "index", "8"),
        ("group=17&splitters=1,13", "Splitters", "2", "parity_check", "[[2,13]]"),
        ("construction=3&l=2", "Splitters", "2", "parity_check", "[[2,3,4,5,7]]"),
        ("group=5,5&splitters=0,1;1,0", "Splitters", "3", "parity_check", "[[3,1],[1,0]]"),
    ] {
        let link = typed_over(&format!("quasi-cross?{query}"), caption, typed);
        let facts = serde_json::to_value(crate::show(&link).unwrap()).unwrap();
        assert_eq!(facts[field].to_string(), expected, "{link}");
    }
}

#[test]
fn the_readout_is_about_the_large_figure() {
    let ring = view("quasi-cross?large=ring").unwrap();
    assert!(ring.stage.figures[0] == "ring" && ring.stage.readout.contains("of the ring"));
    let moving = view("quasi-cross?large=ring&time=0.5").unwrap();
    assert_eq!(moving.stage.figures[0], "packing");
}

#[test]
fn each_example_does_what_its_label_says() {
    let outcomes = outcomes("quasi-cross", EXAMPLES);
    let is_right = matches!(
        outcomes[..],
        [("Every word", 50.., true), ("One error", _, true), ("Too many", _, false)]
    );
    assert!(is_right, "{outcomes:?}");
}

#[test]
fn try_it_repairs_numbered_words_and_says_how_they_are_written() {
    for query in ["levels=16", "construction=1&levels=16&encoder=full"] {
        let result = trial(&format!("{query}&damage=every"), b"flash");
        assert!(result.is_numbered && result.tally.recovered, "{query}");
        assert_ne!(result.uncorrected, result.decoded, "{query}");
        assert_honest(&view(&format!("quasi-cross?{query}&tab=try&source=text")).unwrap());
    }
}
