use serde_bytes::ByteBuf;

use super::page::Loss;
use super::trial::DeletionTrial;
use super::*;
use crate::ErrorKind::{Input, Limit};
use crate::codes::deletion::{Codebook, Kind, runs};
use crate::figure::{Pixel, Scene};
use crate::testing::*;
use crate::text::point;

#[test]
fn a_wrong_link_names_its_key_and_the_cause() {
    let cases = [
        ("code=leech&runs=8", Input, "runs", "must be 24"),
        ("runs=7", Input, "runs", "steps of 2"),
        ("code=vt&min_run=2", Input, "min_run", "vt"),
        ("number=0", Input, "number", "from 1"),
        ("bits=10001", Limit, "bits", "10,000"),
        ("deletions=2", Input, "deletions", "sidon, helberg"),
        ("code=sidon&deletions=4", Limit, "deletions", "limit of 3"),
        ("code=sidon&residue=57", Input, "residue", "modulus, 57"),
        ("code=helberg&runs=4", Input, "runs", "helberg"),
        ("code=helberg&bits=33", Limit, "bits", "32 bits"),
        ("code=own", Input, "code", "weights"),
        ("weights=0,1,3", Input, "weights", "modulus"),
        ("code=two&weights=0,1,3&modulus=7", Input, "weights", "code=own"),
        ("weights=0,1,3&modulus=7&runs=4", Input, "runs", "must be 3"),
        ("weights=0,1,2&modulus=7&deletions=2", Input, "deletions", "0 + 2 = 1 + 1"),
        ("weights=0,1;0,1&modulus=1000,1000", Limit, "modulus", "500,000"),
    ];
    assert_refused("deletion", &cases);
}

/// Draws frames of every figure that has them, in a low band.
fn play(view: &View) {
    let motion = view.motion.as_ref().unwrap();
    assert!(motion.beats.iter().all(|beat| beat.caption.chars().count() <= 80), "{motion:?}");
    for frames in view.figures.iter().filter_map(|figure| figure.frames.as_ref()) {
        for time in [0.35, 0.6, 0.9] {
            frames.scene(Pixel::new(370.0, 90.0), motion.moment(time));
        }
    }
}

fn visit(link: &str) -> Result<()> {
    let page = Page::read(&Link::parse(link))?;
    crate::show(link)?;
    let trace = Inspection::of(&page).run(&mut |_| ())?.trace;
    let is_within_reach = trace.deleted.len() <= page.params.corrects() as usize;
    assert!(!is_within_reach || trace.decoded.as_ref() == Some(&trace.sent), "{link}");
    play(&view(link)?);
    if page.params.corrects() == 0 {
        return Ok(());
    }
    let path = view(&format!("{link}&tab=try&source=text&text=data"))?;
    assert_honest(&path);
    play(&path);
    assert!(field(&path, "recovered") == "yes" || page.loss != Loss::Every, "{link}");
    Ok(())
}

#[test]
fn an_odd_link_works_or_is_refused() {
    let codes = [
        "code=h8&min_run=#",
        "runs=#",
        "runs=#&hat=yes",
        "code=checksum&runs=#&min_run=#",
        "code=two&runs=#",
        "code=vt",
        "code=sidon&runs=#&deletions=#",
        "weights=0,#,1#&modulus=2#",
        "code=helberg&deletions=#&residue=#",
    ];
    let damages = [
        "damage=every",
        "bits=##&damage=every",
        "bits=##&number=#&deleted=#,#",
        "bits=##&deleted=1,2&rate=0.#",
        "bits=##&damage=hand&drops=#,#&word=##",
    ];
    for code in codes {
        for damage in damages {
            visit_odd_links(
                &[&format!("deletion?{code}&{damage}")],
                &[1, 2, 3, 4, 5, 6],
                40,
                visit,
            );
        }
    }
}

#[test]
fn one_lost_bit_garbles_all_the_plain_data_that_follows() {
    let page = Page::read(&Link::parse("deletion?damage=hand&drops=2,1")).unwrap();
    let result = run(&DeletionTrial::new(&page, Rc::new(ByteBuf::from("abcdef"))));
    assert_eq!(result.decoded.kept[..], *b"abcdef");
    assert_eq!(result.uncoded.kept[..], [b'a', b'b', b'c', b'd' << 1, b'e' << 1, b'f' << 1]);
}

#[test]
fn the_command_line_draws_the_tree_where_the_page_shows_it() {
    for (show, name, is_tree) in [("tree", "tree", true), ("code", "code", false)] {
        let link = format!("deletion?runs=4&bits=16&show={show}");
        assert_eq!(view(&link).unwrap().figures[2].name, name);
        let svg = crate::figure_text(&link, "svg", 3, [None; 2]).unwrap();
        assert_eq!(svg.contains(">Run 4<"), is_tree);
    }
}

#[test]
fn the_paper_differs_only_in_its_example_and_its_links_open() {
    let paper = run(&paper::Recompute);
    assert_eq!(paper.results.iter().flat_map(|section| section.agreements()).count(), 250);
    assert!(matches!(differences(&paper)[..], [(_, 1)]));
    assert_eq!(errata(&paper), [10, 1, 1]);
    for (_, link) in links(&paper) {
        assert!(view(link).unwrap().verdict.is_some(), "{link}");
    }
    assert_eq!(paper.open_problems.len(), 4);
    assert_eq!(view("deletion?tab=paper").unwrap().figures.len(), 3);
}

#[test]
fn an_exercise_is_on_a_code_that_corrects_its_deletion() {
    for (_, facts) in exercises(super::exercises::restore) {
        assert_eq!(facts["corrects"], 1);
    }
}

fn column(scene: &Scene) -> Vec<String> {
    scene.caption.table[1..].iter().map(|row| row[1].clone()).collect()
}

/// The lengths written over the bits.
fn runs_at(link: &str, time: f64) -> Vec<u32> {
    column(&frame(link, "bits", time).0).iter().map(|run| run.parse().unwrap()).collect()
}

#[test]
fn the_motion_shortens_a_run_and_the_decoder_returns_the_point() {
    let link = "deletion?code=checksum&runs=4&bits=12&number=3&deleted=5";
    let book = Codebook::new(DeletionParams::new(Kind::Checksum, 4, 12, 2)).unwrap();
    let word = book.unrank(2_u32.into());
    let sent = runs::of(&word);
    let received = runs::of(&runs::without(&word, &[4]));
    assert_eq!(runs_at(link, 0.0), sent);
    assert_eq!(runs_at(link, 0.5), received);
    assert_eq!(runs_at(link, 1.0), sent);
    let stops = [point(&sent), point(&received), point(&sent)];
    for (time, reached, caption) in [
        (0.0, 1, "Bit 5 of the 12 drops out."),
        (0.5, 1, "The rest close up, and run 2 shortens from 3 to 2."),
        (0.75, 2, "The point leaves its plane: the runs sum to 11, not 12."),
        (1.0, 3, "The decoder lengthens run 2, and the word is whole."),
    ] {
        let (scene, said) = frame(link, "plane", time);
        assert_eq!(column(&scene), stops[..reached]);
        assert_eq!(said, caption);
    }
}

#[test]
fn the_motion_shows_a_failure_as_one() {
    for (query, cause) in [
        ("deleted=1,20", "2 bits lost, and this code corrects 1"),
        ("code=checksum&runs=4&bits=12&number=3&deleted=3,4,5", "a whole run is gone"),
        ("code=h8", "can lose a bit and be the same"),
    ] {
        let link = format!("deletion?{query}");
        let trace = run(&Inspection::of(&Page::read(&Link::parse(&link)).unwrap())).trace;
        assert_eq!(runs_at(&link, 1.0), runs::of(&runs::without(&trace.sent, &trace.deleted)));
        let (scene, caption) = frame(&link, "plane", 1.0);
        assert_eq!(column(&scene)[2], "none");
        assert!(caption.contains("gives up") && caption.contains(cause), "{caption}");
    }
}

#[test]
fn a_long_word_of_a_vt_code_moves_in_a_window_with_no_plane() {
    let link = "deletion?code=vt&bits=200&deleted=150";
    assert_eq!(view(link).unwrap().stage.figures, ["bits"]);
    assert_eq!(runs_at(link, 0.5).iter().sum::<u32>(), 199);
    assert_eq!(runs_at(link, 1.0), runs_at(link, 0.0));
    let shown: Vec<i64> = frame(link, "bits", 0.0).0.targets().map(|[place, ..]| place).collect();
    assert!(shown.contains(&149) && !shown.contains(&0));
}

#[test]
fn the_open_block_of_try_it_moves() {
    let link = "deletion?tab=try&source=text&text=data&damage=hand&drops=2,1";
    let mut shortened = runs_at(link, 0.0);
    assert_eq!(runs_at(link, 1.0), shortened);
    shortened[0] -= 1;
    assert_eq!(runs_at(link, 0.5), shortened);
    assert_eq!(column(&frame(link, "plane", 0.75).0)[1], point(&shortened));
}

#[test]
fn the_bits_share_the_stage_with_the_figure_that_is_asked_for() {
    for (query, main) in [
        ("runs=4", "plane"),
        ("runs=4&show=code", "code"),
        ("show=code", "plane"),
        ("show=tree", "tree"),
        ("show=tree&time=0.5", "plane"),
    ] {
        assert_eq!(view(&format!("deletion?{query}")).unwrap().stage.figures, [main, "bits"]);
    }
}

#[test]
fn each_example_does_what_its_label_says() {
    let expected = [("One lost", "run"), ("Two lost", "run"), ("Too many", "gives up")];
    assert_eq!(try_it::EXAMPLES.len(), expected.len());
    for (example, (label, said)) in try_it::EXAMPLES.iter().zip(expected) {
        let view = view(&format!("deletion?tab=try&{}", example.query)).unwrap();
        let [plain, coded] = &view.results[..] else { panic!("two results") };
        let sent = coded.sent.as_ref().unwrap().bytes();
        let ruined =
            plain.received.kept.iter().zip(sent.iter()).filter(|(got, sent)| got != sent).count();
        assert_eq!(example.label, label);
        assert!(2 * ruined > sent.len(), "{label}");
        assert_eq!(coded.received.kept == *sent, label != "Too many");
        assert!(view.stage.readout.contains(said), "{}", view.stage.readout);
    }
    assert!(Deletion::CARDS[0].link.contains(try_it::EXAMPLES[0].query));
}

#[test]
fn every_block_loses_as_many_bits_as_the_code_corrects() {
    let page = Page::read(&Link::parse("deletion?code=helberg&deletions=3&bits=8&damage=every"));
    let result = run(&DeletionTrial::new(&page.unwrap(), Rc::new(ByteBuf::from("abcdef"))));
    assert_eq!(result.lost_bits, 3 * result.tally.repairs.words);
    assert!(result.tally.recovered);
}

#[test]
fn compare_gives_each_weighted_code_the_size_of_its_own_link() {
    let table = |query: &str| {
        let page = Page::read(&Link::parse(&format!("deletion?{query}&up_to=28"))).unwrap();
        run(&compare::Survey::of(&page)).table()
    };
    let own = "weights=0,1,4,6&modulus=15";
    for (query, name, code) in [
        (own, "Your weights", own),
        (own, "Sidon", "code=sidon&runs=4"),
        (own, "Two deletions", "code=two&runs=4"),
        ("code=helberg", "Helberg", "code=helberg"),
        ("code=helberg", "Sidon", "code=sidon"),
        ("code=sidon&deletions=3&runs=5", "Sidon", "code=sidon&deletions=3&runs=5"),
    ] {
        let table = table(query);
        let column = table[0].iter().position(|heading| heading == name).unwrap();
        let facts = serde_json::to_value(crate::show(&format!("deletion?{code}&bits=28")).unwrap());
        assert_eq!(table[4][column], facts.unwrap()["size"].as_str().unwrap(), "{name}");
    }
}

#[test]
fn the_link_to_a_smaller_group_corrects_as_much_with_one_syndrome_fewer() {
    for (runs, order) in [(3, 12), (5, 64)] {
        let sidon = DeletionParams::new(Kind::Sidon, runs, 40, 4).correcting(3);
        let own = Page::read(&weights::in_smaller_group(sidon).unwrap()).unwrap().params;
        assert_eq!((own.corrects(), own.coset().unwrap().check.group().order()), (3, order));
        assert_eq!(sidon.coset().unwrap().check.group().order(), order + 1);
    }
}
