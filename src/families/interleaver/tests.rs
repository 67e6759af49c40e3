use super::graph::Graph;
use super::isolated::Isolated;
use super::painting::Painting;
use super::*;
use crate::ErrorKind::{Input, Limit};
use crate::testing::*;

#[test]
fn a_wrong_link_names_its_key_and_the_cause() {
    let cases = [
        ("t=5&method=2.2", Input, "method", "even"),
        ("dim=2&method=3.1", Input, "method", "dim=3"),
        ("t=61&method=3.1", Limit, "t", "limit of 60"),
        ("dim=4&t=17&method=optimal", Limit, "t", "limit of 16"),
        ("from=3", Input, "from", "method=optimal"),
        ("method=optimal&from=9&to=8", Input, "to", "below"),
        ("array=0,1;2", Input, "array", "row 2"),
        ("array=0;1;2&pages=2", Input, "pages", "divide"),
        ("t=8&method=3.2&factor=3", Input, "factor", "divide"),
        ("factor=3", Input, "factor", "method=3.2"),
        ("torus=6", Input, "torus", "2 to 3"),
        ("torus=9,8,8", Limit, "torus", "512 cells"),
        ("torus=6,6&dim=3", Input, "torus", "2 sides"),
        ("torus=6,6&method=2.1", Input, "method", "only one"),
        ("effort=2", Input, "effort", "torus"),
        ("dim=3&show=graph", Input, "show", "dim=3"),
        ("stack=heap", Input, "stack", "block"),
        ("scratches=0,0,1,1,99", Input, "scratches", "radius"),
    ];
    assert_refused("interleaver", &cases);
    let cases = [
        ("order=3", Input, "order", "one of 1, 2, all"),
        ("t=1&candidate=2", Input, "candidate", "singular"),
    ];
    assert_refused("minkowski", &cases);
}

fn page(query: &str) -> Page {
    Page::read(&Link::parse(&format!("interleaver?{query}"))).unwrap()
}

#[test]
fn every_view_of_an_interleaver_can_be_drawn() {
    let looks =
        ["dim=2", "dim=3&cell=1,2,3", "dim=4&w=-7", "method=4.2&cell=-1000000,1000000&span=20000"];
    for t in [1, 2, 3, 8, 1000] {
        for query in looks.map(|look| format!("t={t}&{look}")) {
            let own = page(&query);
            let facts = run(&own.params).facts.unwrap();
            let painting = Painting::new(&own, &facts);
            painting.picture(&own, &facts, FIGURE_SIZE);
            assert!(painting.repeats.is_empty());
            Isolated::new(&own, &facts).picture(FIGURE_SIZE);
            if own.drawn() == 2 {
                Graph::new(&own, &facts).picture(FIGURE_SIZE).light(own.shared.viewpoint.point);
            }
            let breaking = page(&format!("{query}&cluster={}", painting.breaking(&facts)));
            assert!(!Painting::new(&breaking, &facts).repeats.is_empty(), "{query}");
        }
    }
}

#[test]
fn the_chosen_rounding_is_marked_once_for_each_vector() {
    for t in [1, 2, 3, 8, 1000] {
        let page = minkowski::Page::read(&Link::parse(&format!("minkowski?t={t}"))).unwrap();
        let facts = run(&page.params);
        facts.chart().draw(FIGURE_SIZE);
        facts.candidates_chart().draw(FIGURE_SIZE);
        let scene = facts.rounding_picture(FIGURE_SIZE);
        assert_eq!(
            scene.targets().filter(|target| target[0] == facts.candidate() as i64).count(),
            3
        );
    }
}

#[test]
fn the_paper_differs_only_at_its_errata_and_its_links_open() {
    let paper = run(&paper::Recompute::FromStored);
    assert_eq!(differences(&paper), [("Table I", 1), ("Table II", 2), ("Example 3.2", 1)]);
    assert_eq!(paper.results[0].table[9][2].to_string(), "178 (11, 75) ✗ printed 190 (9, 71)");
    assert_eq!(errata(&paper), [7, 1, 0]);
    for (_, link) in links(&paper) {
        // The search that takes up where the tables stop is a long one.
        if link.contains("t=31&method=optimal") {
            Page::read(&Link::parse(link)).unwrap();
        } else {
            crate::show(link).unwrap();
        }
    }
    let proposition = paper.results.iter().find(|section| section.title == "Proposition 3.2");
    assert_eq!(proposition.unwrap().agreements().count(), 5);
    assert!(paper.open_problems[0].known.starts_with("at t = 5 the answer is 26 or 27"));
    let shown = |erratum: usize| {
        crate::show(&paper.errata[erratum].section.links[0].link).unwrap().to_string()
    };
    assert!(shown(1).contains("degree 222, but its strength is only 10"));
    assert!(shown(2).contains("degree 924, but its strength is only 16"));
    crate::figure_text("minkowski?tab=paper", "svg", 3, [None; 2]).unwrap();
}

#[test]
fn the_exercises_agree_with_the_views_that_they_link_to() {
    for (exercise, facts) in exercises(super::exercises::break_an_array) {
        let t: u64 = Link::parse(&exercise.link).get("t").unwrap().parse().unwrap();
        assert!(facts["strength"].as_u64().unwrap() < t);
        assert_eq!((exercise.judge)(&exercise.answer), None);
    }
    for (exercise, facts) in exercises(super::exercises::count_the_labels) {
        assert_eq!(facts["index"], exercise.answer[0]);
    }
}
