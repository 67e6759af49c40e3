use super::*;
use crate::ErrorKind::{Input, Limit};
use crate::testing::*;

#[test]
fn a_wrong_link_names_its_key_and_the_cause() {
    let cases = [
        ("t=8&m=4", Input, "t", "half"),
        ("n=7&method=optimal", Limit, "n", "limit of 6"),
        ("m=7&method=nonlinear", Limit, "method", "limit of 12"),
        ("words=0,16", Limit, "words", "limit of 15"),
        ("n=3&parity_check=1,2", Input, "parity_check", "takes 3"),
    ];
    assert_refused("cross", &cases);
}

fn explore(link: &str) -> Result<()> {
    crate::show(link)?;
    if let Some(click) = &view(link)?.figure("crosses").unwrap().on_pick {
        Page::read(&click(Link::parse(link), [-1, 99, 0])).unwrap();
    }
    Ok(())
}

#[test]
fn an_odd_link_works_or_is_refused() {
    let numbers = [0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 5, 7, 13];
    visit_odd_links(&["cross?t=#&m=#&words=#,#,#;#,#,#"], &numbers, 90, explore);
    let linear = [
        "cross?n=#&t=#&m=#",
        "cross?t=1&m=#&parity_check=#,#;#,#",
        "cross?n=3&t=#&m=#&method=optimal&snr=#",
    ];
    visit_odd_links(&linear, &numbers, 90, |link| {
        explore(link)?;
        view(&format!("{link}&tab=try&source=text&text=data")).map(|trial| assert_honest(&trial))
    });
}

#[test]
fn a_coded_signal_has_the_mean_energy_of_its_codewords() {
    for link in ["cross?t=3", "cross?n=3&t=3", "cross?n=3&m=3&t=1&method=optimal"] {
        assert_mean_energy(&*run(&Page::read(&Link::parse(link)).unwrap().params).code().unwrap());
    }
}

#[test]
fn a_picture_that_is_too_large_is_refused_alone() {
    let link = "cross?n=3&m=9&t=100";
    assert_eq!(view(link).unwrap().figures.len(), 1);
    let refusal = crate::figure_text(link, "svg", 1, [None; 2]).unwrap_err();
    assert!(refusal.to_string().starts_with("The picture would be"));
}

#[test]
fn the_paper_differs_only_at_its_errata_and_its_links_open() {
    let paper = run(&paper::Recompute);
    assert_eq!(
        differences(&paper),
        [("Table II", 1), ("Table III", 2), ("Table V", 1), ("Example 18", 2), ("Example 19", 1)]
    );
    assert_eq!(errata(&paper), [11, 1, 1]);
    for (caption, link) in links(&paper) {
        assert_eq!(crate::show(link).is_err(), caption == "See it refused", "{link}");
    }
    let tab = view("cross?tab=paper").unwrap();
    assert_eq!(tab.details.last().unwrap().title, "Codes that are not linear");
}

#[test]
fn an_exercise_can_be_done_from_the_sheet() {
    assert_decodable(super::exercises::decode);
}

#[test]
fn typing_over_the_check_matrix_makes_it_the_users_own() {
    assert_eq!(typed_over("cross?method=paper", "Check", "3"), "cross?parity_check=3,1");
    assert_eq!(typed_over("cross?parity_check=1,-3", "Check", "2"), "cross?parity_check=2,-3");
}

/// How many squares of the 8 × 8 grid a frame gives as covered, as gaps and as overlaps.
fn counted_in_frame(link: &str, figure: &str, time: f64) -> [usize; 3] {
    let table = frame(link, figure, time).0.caption.table;
    let is_inside = |level: &String| level.parse().is_ok_and(|level: i64| (0..8).contains(&level));
    let rows = table.iter().filter(|row| is_inside(&row[0]));
    let entries = rows.flat_map(|row| table[0].iter().zip(row)).filter(|(x, _)| is_inside(x));
    ["covered", "gap", "overlap"]
        .map(|kind| entries.clone().filter(|(_, own)| *own == kind).count())
}

#[test]
fn crosses_and_spheres_settle_on_the_wrapping_grid() {
    let words = [[1, 0], [4, 1], [6, 6], [0, 3], [3, 4]];
    let link = "cross?t=2&m=3&words=1,0;4,1;6,6;0,3;3,4";
    assert_eq!(counted_in_frame(link, "crosses", 0.0), [1, 0, 0]);
    assert_eq!(counted_in_frame(link, "crosses", 0.2), [9, 0, 0]);
    assert_eq!(counted_in_frame(link, "spheres", 0.2), [13, 0, 0]);
    assert_eq!(counted_in_frame(link, "crosses", 0.6), [3 * 9, 0, 0]);
    assert_eq!(counted_in_frame(link, "crosses", 1.0), [5 * 9, 64 - 5 * 9, 0]);

    let apart = |a: i64, b: i64| (a - b).abs().min(8 - (a - b).abs());
    let mut expected = [0; 3];
    for square in cube(2, 0..=7) {
        let reaches = |[x, y]: &&[i64; 2]| apart(*x, square[0]) + apart(*y, square[1]) <= 2;
        expected[[1, 0, 2][words.iter().filter(reaches).count().min(2)]] += 1;
    }
    assert_eq!(counted_in_frame(link, "spheres", 1.0), expected);
    let overlaps = expected[2];
    assert_eq!(
        frame(link, "crosses", 1.0).1,
        format!("Crosses cover 45 of 64 squares. Lee spheres overlap in {overlaps} squares.")
    );
}

#[test]
fn any_code_that_can_be_drawn_can_move() {
    assert!(view("cross?words=").unwrap().motion.is_none());
    for link in ["cross?n=3", "cross?n=4&m=9&t=9", "cross?m=8&t=100", "cross?words=1,1;1,1"] {
        for time in [0.0, 0.1, 0.3, 0.5, 0.7, 0.9, 1.0] {
            assert!(frame(link, "spheres", time).0.caption.table.len() > 1, "{link} at {time}");
        }
    }
}

#[test]
fn each_example_does_what_its_label_says() {
    let outcomes = outcomes("cross", EXAMPLES);
    let is_right = matches!(
        outcomes[..],
        [("Every word", 50.., true), ("Radio", _, true), ("Too noisy", _, false)]
    );
    assert!(is_right, "{outcomes:?}");
}

#[test]
fn a_list_of_words_is_tried_and_compared_like_any_code() {
    let outcomes = outcomes("cross", try_it::EXAMPLES);
    let is_right = matches!(
        outcomes[..],
        [("Every word", 50.., true), ("Radio", _, true), ("Too noisy", _, false)]
    );
    assert!(is_right, "{outcomes:?}");

    let link = "cross?t=2&m=3&words=1,0;4,1;6,6;0,3;3,4&source=text&text=Hi&damage=hand";
    view(&format!("{link}&tab=compare&samples=100")).unwrap();
    let link = format!("{link}&tab=try");
    let trial = view(&link).unwrap();
    assert_eq!([field(&trial, "damaged"), field(&trial, "recovered")], ["1", "yes"]);
    let click = trial.figure("crosses").unwrap().on_pick.as_ref().unwrap();
    let lost = view(&click(Link::parse(&link), [7, 5, 0]).to_string()).unwrap();
    assert!(lost.stage.readout.ends_with("read as (7, 5). That is in no cross."));
    assert_eq!(field(&lost, "recovered"), "no");
}

#[test]
fn a_list_that_is_no_code_or_too_short_carries_no_data() {
    for (words, cause) in [("0,0;1,1", "meet"), ("0,0", "two or more"), ("", "two or more")] {
        let link = format!("cross?words={words}");
        let error = crate::encode(&link, &b"data"[..], Vec::new()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn the_picked_word_is_told_with_its_cross_distance() {
    let told = |cell: &str| view(&format!("cross?t=3&cell={cell}")).unwrap().stage.readout;
    assert_eq!(told("12,6"), "(12, 6) decodes to (12, 4), at a cross distance of 2.");
    assert!(told("1,1").ends_with("the nearest codeword is ∞."));
}
