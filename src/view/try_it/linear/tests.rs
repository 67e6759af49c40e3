use crate::figure::Scene;
use crate::testing::{field, frame, view};
use crate::text::{grouped, point};
use crate::view::Link;

/// Six cells of 25 levels, with splitters 1, 5, 6, 11, 16 and 21, and errors from −1 to +3.
const PERFECT: &str = "quasi-cross?construction=1&tab=try";
const SPLITTERS: [i64; 6] = [1, 5, 6, 11, 16, 21];

fn column(scene: &Scene, heading: &str) -> Vec<String> {
    let table = &scene.caption.table;
    let place = table[0].iter().position(|other| other == heading).unwrap();
    table[1..].iter().map(|row| row[place].clone()).collect()
}

fn numbers(scene: &Scene, heading: &str) -> Vec<i64> {
    column(scene, heading).iter().map(|entry| entry.parse().unwrap()).collect()
}

fn entry(scene: &Scene, name: &str) -> Option<String> {
    scene.caption.table.iter().find(|row| row[0] == name).map(|row| row[1].clone())
}

fn syndrome(word: &[i64]) -> i64 {
    word.iter().zip(SPLITTERS).map(|(level, splitter)| level * splitter).sum::<i64>() % 25
}

#[test]
fn noise_moves_the_point_and_the_decoder_pulls_it_home() {
    let link = format!("{PERFECT}&pushes=1,4,2");
    let written = numbers(&frame(&link, "word", 0.0).0, "Now");
    assert_eq!(syndrome(&written), 0);
    let mut read = written.clone();
    read[3] += 2;
    for (time, word, place, caption) in [
        (0.0, &written, "(−2, 0)", "Word 1 is a codeword"),
        (0.6, &read, "(0, 0)", "The syndrome is 22,"),
        (1.0, &written, "(−2, 0)", "pulls the point home"),
    ] {
        let (slice, said) = frame(&link, "slice", time);
        assert_eq!(&numbers(&frame(&link, "word", time).0, "Now"), word, "{time}");
        assert_eq!(entry(&slice, "The point").unwrap(), place, "{time}");
        assert!(said.contains(caption), "{said}");
    }
    assert_eq!(syndrome(&read), 22);
}

#[test]
fn with_too_much_noise_the_slice_turns_to_the_wrong_home() {
    // 2·5 + 6 = 16, which is the splitter of cell 5.
    let link = format!("{PERFECT}&pushes=1,2,2;1,3,1");
    let (before, caption) = frame(&link, "slice", 0.4);
    assert_eq!(caption, "Noise moves cell 2 by +2 and cell 3 by +1, out of its copy.");
    assert!(before.caption.summary.contains("cell 2 and cell 3"));
    assert_eq!(entry(&before, "Written").unwrap(), "(−2, −1)");

    let (after, caption) = frame(&link, "slice", 1.0);
    assert!(caption.contains("wrong home") && after.caption.summary.contains("cell 2 and cell 5"));
    assert_eq!(entry(&after, "The point").unwrap(), "(0, −1)");
    let (bars, _) = frame(&link, "word", 1.0);
    assert_eq!(syndrome(&numbers(&bars, "Now")), 0);
    assert_ne!(numbers(&bars, "Now"), numbers(&bars, "Written"));
}

#[test]
fn a_word_that_cannot_be_decoded_stays_and_says_so() {
    let link = "double?tab=try&source=text&damage=hand&pushes=1,1,1;1,2,1;1,14,1";
    let (slice, caption) = frame(link, "slice", 1.0);
    assert!(caption.contains("cannot be decoded"), "{caption}");
    assert_eq!(entry(&slice, "The point").unwrap(), "(0, 0)");
    assert_eq!(entry(&slice, "Found"), None);
}

#[test]
fn the_step_key_sets_the_still_figures_to_the_end_of_a_beat() {
    for step in 1..=5 {
        let link = format!("{PERFECT}&pushes=1,4,2&step={step}");
        let still = view(&link).unwrap();
        for name in ["word", "slice"] {
            let (moving, _) = frame(&link, name, f64::from(step) / 5.0);
            let scene = still.figure(name).unwrap().drawing().unwrap().scene(moving.size);
            assert_eq!(scene.caption, moving.caption, "{name} at step {step}");
        }
    }
}

#[test]
fn the_point_ends_at_the_written_word_just_when_the_bars_do() {
    let codes = [PERFECT, "quasi-cross?tab=try", "double?tab=try", "cross?tab=try"];
    let mut seen = [0; 2];
    for code in codes {
        for seed in 0..12 {
            let link = format!("{code}&source=text&text=a&damage=random&rate=0.3&seed={seed}");
            let (slice, caption) = frame(&link, "slice", 1.0);
            let (bars, _) = frame(&link, "word", 1.0);
            let is_home = column(&bars, "Now") == column(&bars, "Written");
            assert_eq!(entry(&slice, "The point") == entry(&slice, "Written"), is_home, "{link}");
            assert!(caption.chars().count() <= 80, "{caption}");
            seen[usize::from(is_home)] += 1;
        }
    }
    assert!(seen.iter().all(|&count| count > 5), "{seen:?}");
}

#[test]
fn odd_words_have_frames() {
    for link in [
        "quasi-cross?tab=try&pushes=",
        "quasi-cross?construction=1&tab=try&levels=1000&wrap=no&pushes=1,2,700;1,3,-40;1,4,9",
        "quasi-cross?construction=1&tab=try&levels=8&wrap=yes&damage=random&rate=1",
        "double?q=1000&parity_check=1,3,9,27,81,243&checks=1&tab=try&source=text&damage=every",
        "double?q=97&parity_check=1,3,9,27&tab=try&source=text&snr=-20",
        "double?tab=try&source=text&text=&snr=200",
    ] {
        let still = view(link).unwrap_or_else(|error| panic!("{link}: {error}"));
        for name in &still.stage.figures {
            for time in [0.0, 0.3, 0.68, 0.72, 0.9, 1.0] {
                assert!(frame(link, name, time).0.caption.table.len() > 1, "{link}");
            }
        }
    }
}

#[test]
fn points_leave_the_constellation_snap_and_are_corrected() {
    let link = "double?q=5&method=base&tab=try&source=text&text=Lattice codes on the air&snr=11";
    assert_eq!(field(&view(link).unwrap(), "recovered"), "yes");
    let points = |time: f64| frame(link, "cloud", time).0;
    let sent = column(&points(0.0), "Sent");
    assert_eq!(column(&points(0.0), "Now"), sent);
    assert_eq!(column(&points(1.0), "Now"), sent);

    let nearest = |place: &String| -> String {
        let coordinates = place.trim_matches(['(', ')']).split(", ");
        let parsed = coordinates.map(|text| text.replace('−', "-").parse::<f64>().unwrap());
        point(&parsed.map(|value| value.round().clamp(0.0, 4.0) as i64).collect::<Vec<i64>>())
    };
    let received = column(&points(0.5), "Now");
    let snapped = column(&points(0.75), "Now");
    assert!(received.iter().zip(&sent).all(|(received, sent)| received != sent));
    assert_eq!(received.iter().map(nearest).collect::<Vec<String>>(), snapped);

    let misread = snapped.iter().zip(&sent).filter(|(snapped, sent)| snapped != sent).count();
    let (close_up, caption) = frame(link, "close_up", 0.75);
    assert!(misread > 0 && caption.contains(&format!("For {misread},")), "{caption}");
    assert_eq!(entry(&close_up, "(0, 0)"), Some((sent.len() - misread).to_string()));
    let (close_up, caption) = frame(link, "close_up", 1.0);
    assert_eq!(numbers(&close_up, "Points"), [sent.len() as i64]);
    assert_eq!(caption, format!("The code puts {} right, and leaves 0 wrong.", grouped(misread)));
}

#[test]
fn the_released_figures_keep_their_numbers() {
    let names = |link: Link| -> Vec<&str> {
        view(&link.to_string()).unwrap().figures.iter().map(|figure| figure.name).collect()
    };
    let link = Link::parse("double?tab=try&source=text");
    assert_eq!(names(link.clone()), ["cloud", "word", "strip", "close_up"]);
    assert_eq!(names(link.with("damage", "hand")), ["word", "strip", "slice"]);
}
