use std::collections::BTreeSet;
use std::rc::Rc;

use super::block::{self, Cutaway};
use super::examples::{BEST_LINK, MINKOWSKI, PAGE, STACK};
use super::result::{ArrayResult, Dealing};
use super::{ArrayTrial, flight};
use crate::error::Result;
use crate::families::interleaver::page::Page;
use crate::figure::Pixel;
use crate::figure::export::Format;
use crate::testing::{FIGURE_SIZE, field, frame, noise, run, view};
use crate::text::{counted, grouped};
use crate::view::try_it::data::Content;
use crate::view::try_it::photo::{Photo, RGB};
use crate::view::{Link, Tab, Task};

pub fn sample() -> Content {
    Content::Picture(Photo::sample().indexed())
}

pub fn text() -> Content {
    Content::Text(Rc::new(noise(300, 5).into()))
}

pub fn photo(width: usize, height: usize) -> Content {
    Content::Picture(Photo::from_rgb(width, noise(width * height * RGB, 1)))
}

fn page(query: &str) -> Page {
    Page::read(&Link::parse(&format!("interleaver?{query}"))).unwrap()
}

pub fn task(query: &str, content: &Content) -> ArrayTrial {
    let page = page(query);
    ArrayTrial::new(run(&page.params).facts.unwrap(), content, &page.shared.trial)
}

fn trial(query: &str, content: &Content) -> Result<ArrayResult> {
    task(query, content).run(&mut |_| ())
}

fn recovered(result: &ArrayResult) -> [bool; 3] {
    Dealing::ALL.map(|dealing| result.reading(dealing).recovered)
}

fn wrong_share(sent: &[u8], arrived: &[u8]) -> f64 {
    sent.iter().zip(arrived).filter(|(a, b)| a != b).count() as f64 / sent.len() as f64
}

#[test]
fn the_usual_scratch_is_survived_only_by_the_scheme() {
    for query in ["t=20&clusters=4", "dim=3&t=10&clusters=4"] {
        let result = trial(query, &sample()).unwrap();
        assert_eq!(recovered(&result), [false, false, true], "{query}");
        let words = Dealing::ALL.map(|dealing| result.reading(dealing).repairs.words);
        assert_eq!(words, [result.interleaved.repairs.words; 3]);
        assert!(result.verdict().sentence.starts_with("Inside"));
    }
}

#[test]
fn a_trial_keeps_its_guarantee_and_never_passes_off_wrong_data() {
    let contents = [sample(), text(), text(), photo(7, 5), photo(163, 9)];
    let mut seen = BTreeSet::new();
    for seed in 0..240 {
        let array = format!("dim={}&t=6&clusters=2", 2 + seed % 2);
        let blobs = format!("seed={seed}&blobs={}&blob_size={}", seed % 5, 1 + seed % 23);
        let query = format!("{array}&{blobs}&scratches=-3,2,{},3,{}", seed % 7, seed % 3 / 2);
        let content = &contents[seed / 5 % contents.len()];
        let result = trial(&query, content).unwrap();
        for reading in Dealing::ALL.map(|dealing| result.reading(dealing)) {
            assert!(!reading.recovered || &reading.received.kept == content.bytes(), "{query}");
        }
        let is_inside = result.verdict().sentence.starts_with("Inside");
        let is_recovered = result.interleaved.recovered;
        assert!(is_recovered || !is_inside, "{query}");
        seen.insert((is_inside, is_recovered));
    }
    assert_eq!(seen.len(), 3);
}

#[test]
fn each_example_does_what_its_label_says() {
    let routes = [("interleaver", PAGE), ("interleaver", STACK), ("minkowski", MINKOWSKI)];
    for (route, examples) in routes {
        let [best, guaranteed, too_much] = [0, 1, 2]
            .map(|number| view(&format!("{route}?tab=try&{}", examples[number].query)).unwrap());
        let wrong = |view: &crate::view::View| {
            [0, 1, 2]
                .map(|layout| wrong_share(sample().bytes(), &view.results[layout].received.kept))
        };
        let [plain, by_rows, interleaved] = wrong(&best);
        assert!(plain > 0.07 && by_rows > 0.07 && interleaved == 0.0, "{plain} {by_rows}");
        assert_eq!(wrong(&guaranteed).map(|share| share > 0.0), [true, true, false]);
        assert!(guaranteed.verdict.unwrap().sentence.starts_with("Inside"));
        assert!(wrong(&too_much).iter().all(|&share| share > 0.07));
        assert_eq!([&best, &too_much].map(|view| field(view, "recovered")), ["yes", "no"]);
    }
}

#[test]
fn the_home_card_and_the_explore_tab_open_the_first_example() {
    assert_eq!(BEST_LINK, format!("interleaver?{}&tab=try", PAGE[0].query));
    let opened = |link: &str| view(link).unwrap().link_to(Tab::TryIt, &Link::parse(link));
    let routes = [("interleaver", PAGE), ("interleaver?dim=3", STACK), ("minkowski", MINKOWSKI)];
    for (link, examples) in routes {
        assert!(crate::view::Change::to(examples[0].query).is_in(&opened(link)), "{link}");
    }
    let own = opened("interleaver?t=7");
    assert_eq!([own.get("t"), own.get("blobs")], [Some("7"), None]);
}

#[test]
fn the_first_example_shows_on_a_photo_which_comes_back_in_full_colour() {
    let shapes =
        [(PAGE[0].query, [[480, 640], [523, 294]]), (STACK[0].query, [[480, 360], [240, 320]])];
    for (query, sizes) in shapes {
        for [width, height] in sizes {
            let content = photo(width, height);
            let result = trial(query, &content).unwrap();
            assert_eq!(recovered(&result), [false, false, true], "{query} {height}");
            assert!(&result.interleaved.received.kept == content.bytes());
            for reading in [&result.plain, &result.by_rows] {
                let share = wrong_share(content.bytes(), &reading.received.kept);
                assert!(share > 0.03, "{query} {height}: {share}");
            }
        }
    }
}

#[test]
fn a_scratch_spoils_the_pixels_under_it_and_is_outlined_on_a_red_photo() {
    let red = Content::Picture(Photo::from_rgb(480, [0xb3, 0x12, 0x2e].repeat(480 * 40)));
    for dimension in [2, 3] {
        let query = format!("dim={dimension}&t=2&scratches=35,3,50,3,0");
        let result = trial(&query, &red).unwrap();
        let pixels =
            result.plain.received.kept.chunks(RGB).zip(red.bytes().chunks(RGB)).enumerate();
        let wrong: BTreeSet<usize> =
            pixels.filter(|(_, (a, b))| a != b).map(|(at, _)| at).collect();
        assert!((12..16).all(|y| (140..204).all(|x| wrong.contains(&(y * 480 + x)))));
        let lines = |result: &ArrayResult| -> usize {
            let scene = result.picture(&Default::default(), FIGURE_SIZE);
            scene.to_text(Format::Svg).unwrap().matches(r##"stroke="#ffffff""##).count()
        };
        let clean = trial(&format!("dim={dimension}&t=2&scratches="), &red).unwrap();
        assert_eq!([lines(&clean), lines(&result)], [0, 4]);
    }
}

#[test]
fn the_frames_follow_the_errors_of_each_codeword() {
    for (query, figure) in [(PAGE[0].query, "sheet"), (STACK[0].query, "block")] {
        let link = format!("interleaver?tab=try&{query}");
        let result = trial(query, &sample()).unwrap();
        let damaged = result.damaged.len();
        let at = |time: f64| -> (String, Vec<Vec<usize>>, String) {
            let (scene, caption) = frame(&link, figure, time);
            let numbers = |row: &Vec<String>| row[1..].iter().map(|x| x.parse().unwrap()).collect();
            (scene.caption.summary, scene.caption.table[1..].iter().map(numbers).collect(), caption)
        };
        // The decoder, which never sees the marks, fails on just the codewords that overflow.
        let failed = Dealing::ALL.map(|dealing| result.reading(dealing).repairs.failed as usize);
        let full = failed.map(|failed| vec![0, damaged, failed]);

        let (array, rows, caption) = at(0.0);
        assert_eq!((&*array, rows), ("The array has 0 wrong cells.", vec![vec![0; 3]; 3]));
        assert!(caption.starts_with(&format!("Damage spoils {} cells.", grouped(damaged))));

        let (array, rows, caption) = at(0.5);
        assert_eq!(array, format!("The array has {}.", counted(damaged, "wrong cell")));
        assert_eq!([&rows[0], &rows[2]], [&full[0], &vec![0; 3]]);
        assert!(rows[1][0] > 0 && rows[1][1] > 0 && rows[1][0] + rows[1][1] <= damaged);
        assert!(caption.starts_with(&format!("Row by row: {} codewords overflow", failed[1])));

        let (array, rows, caption) = at(1.0);
        assert_eq!((&*array, rows), ("The array has 0 wrong cells.", full.to_vec()));
        assert!(caption.contains("repairs every damaged cell"));
    }
}

#[test]
fn cells_that_are_not_repaired_stay_wrong_in_the_last_frame() {
    let query = "t=6&clusters=3&blobs=1&blob_size=60";
    let result = trial(query, &sample()).unwrap();
    let overflowing = result.interleaved.errors.iter().filter(|&&errors| errors > 3);
    let lost: usize = overflowing.map(|&errors| usize::from(errors)).sum();
    assert!((1..60).contains(&lost));
    let (scene, caption) = frame(&format!("interleaver?tab=try&{query}"), "sheet", 1.0);
    assert_eq!(scene.caption.summary, format!("The array has {lost} wrong cells."));
    assert!(caption.contains(&format!("repairs {} of 60 cells", 60 - lost)), "{caption}");
}

#[test]
fn a_click_on_the_block_damages_the_cube_under_it() {
    let link = "interleaver?dim=3&tab=try&scratches=&slice=5&turn=0,90";
    let clean = view(link).unwrap();
    assert_eq!(clean.stage.figures, ["block", "sheet"]);
    let figure = clean.figure("block").unwrap();
    let cube = figure.drawing().unwrap().scene(FIGURE_SIZE).pick(FIGURE_SIZE / 2.0 + 20.0).unwrap();
    assert_eq!(cube[2], 5);
    let clicked = figure.on_pick.as_ref().unwrap()(Link::parse(link), cube);
    let damaged = view(&clicked.to_string()).unwrap();
    let scene = damaged.figure("block").unwrap().drawing().unwrap().scene(FIGURE_SIZE);
    assert_eq!(scene.caption.table[1..], [cube.map(|x| x.to_string())]);
    for flat in ["stack=pages", "center=3,-4&span=30"] {
        let pages = view(&format!("interleaver?dim=3&tab=try&{flat}")).unwrap();
        assert_eq!(pages.stage.figures, ["sheet"]);
    }
}

#[test]
fn any_trial_can_be_drawn_still_and_in_motion() {
    let looks = [
        "dim=2",
        "dim=2&blobs=200&blob_size=2000&span=20000",
        "dim=2&clusters=100&center=-1000000,1000000&span=1",
        "dim=3&cell=1,2,3&turn=200,-40&cut=x",
        "dim=3&blobs=9&blob_size=2000&slice=-9&center=1000000,0,0&span=1",
    ];
    for (t, content) in [(1, text()), (2, sample()), (3, photo(1, 1)), (8, photo(200, 3))] {
        for query in looks.map(|look| format!("t={t}&{look}")) {
            let viewpoint = page(&query).shared.viewpoint;
            let result = trial(&query, &content).unwrap();
            let as_block = result.sheet.is_stack;
            result.picture(&viewpoint, FIGURE_SIZE);
            if as_block {
                Cutaway::new(&result, &viewpoint, FIGURE_SIZE).picture();
                let cube = block::cube_of(result.sheet, result.damaged[0]);
                let spot = block::spot_of(result.sheet, cube).unwrap();
                assert_eq!(result.sheet.place_at(spot), Some(result.damaged[0]));
            }
            let motion = flight::motion(&result).unwrap();
            assert!(motion.beats.iter().all(|beat| beat.caption.len() <= 85), "{query}");
            for (time, size) in [(0.3, Pixel::new(30.0, 60.0)), (0.9, FIGURE_SIZE)] {
                flight::frame(&result, &viewpoint, as_block, size, motion.moment(time));
            }
        }
    }
    for query in ["t=1000", "dim=3&t=1000", "dim=4&t=2"] {
        assert!(trial(query, &text()).is_err(), "{query}");
    }
}
