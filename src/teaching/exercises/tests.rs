use serde_json::{Value, json};

use super::*;
use crate::figure::{Pixel, Point};
use crate::text::joined;
use crate::view::Tone;

const SIZE: Pixel = Pixel::new(340.0, 260.0);

fn sheet(query: &str) -> Vec<Exercise> {
    Worksheet::read(&Link::parse(&format!("exercises?{query}"))).unwrap().exercises().unwrap()
}

fn every_kind(query: &str) -> Vec<Exercise> {
    sheet(&format!("family=all,sandbox&{query}"))
}

#[test]
fn every_key_passes_and_its_link_opens() {
    for exercise in (0..40).flat_map(|seed| every_kind(&format!("seed={seed}"))) {
        let spoken = format!("It is {} cells.", joined(&exercise.answer, " and "));
        for given in [exercise.written_answer(), spoken] {
            assert_eq!(exercise.check(&given).tone, Tone::Good, "{}: {given}", exercise.link);
        }
        crate::show(&exercise.link).unwrap();
    }
}

/// The answer reader works each line out again.
#[test]
fn the_sums_in_a_key_are_right() {
    let mut sums = 0;
    for line in every_kind("count=8").into_iter().flat_map(|exercise| exercise.working) {
        let Some((sum, total)) = line.split_once(" = ") else { continue };
        let total = total.split([',', '.']).next().unwrap();
        let [sum, total] = [sum, total].map(|text| crate::view::answer::numbers(text, 1).unwrap());
        assert!(sum[0].agrees_with(&total[0]), "{line}");
        sums += 1;
    }
    assert!(sums > 80, "{sums}");
}

#[test]
fn a_wrong_answer_is_told_why_and_an_unreadable_one_is_not_called_wrong() {
    for exercise in every_kind("count=5") {
        for wild in [0, 999_999, -1_000_000] {
            let given = vec![wild; exercise.answer.len()];
            let verdict = exercise.check(&joined(&given, "; "));
            assert_eq!(verdict.tone, Tone::Bad, "{}: {given:?}", exercise.link);
            assert!(verdict.sentence.len() > 20, "{}", exercise.link);
            (exercise.sketch.draw)(&given, SIZE);
        }
        for given in ["", "x", "99999999999999999999", "-9223372036854775808"] {
            assert_eq!(exercise.check(given).tone, Tone::Plain, "{}: {given}", exercise.link);
        }
    }
}

#[test]
fn levels_that_wrap_may_be_given_as_any_equal_residue() {
    let exercise = &sheet("family=double&count=1")[0];
    let shifted = exercise.answer.iter().map(|level| level - 35);
    assert_eq!(exercise.check(&joined(shifted, ", ")).tone, Tone::Good);
}

#[test]
fn all_but_a_count_can_be_answered_in_the_figure() {
    for exercise in every_kind("count=4") {
        let sketch = &exercise.sketch;
        let scene = (sketch.draw)(&[], SIZE);
        let is_right = |answer: &[i64]| exercise.check(&joined(answer, ", ")).tone == Tone::Good;
        let is_answered = if let Some(drag) = &sketch.on_drag {
            let moves = scene.handles.iter().zip(&exercise.answer);
            let moved = |answer, (handle, &to): (&crate::figure::Handle, _)| {
                drag(answer, [handle.value[0], to, 0])
            };
            is_right(&moves.fold(Vec::new(), moved))
        } else if let Some(pick) = &sketch.on_pick {
            let dots = (0..68 * 52).map(|at| Pixel::new((at % 68) as f64, (at / 68) as f64) * 5.0);
            let mut targets: Vec<Point> = dots.filter_map(|at| scene.pick(at)).collect();
            targets.sort_unstable();
            targets.dedup();
            let first =
                |&target: &Point| exercise.partial_answer(&joined(pick(vec![], target), ", "));
            let mut firsts = targets.iter().map(first);
            firsts.any(|answer| targets.iter().any(|&next| is_right(&pick(answer.clone(), next))))
        } else {
            exercise.answer.len() == 1
        };
        assert!(is_answered, "{}", exercise.link);
    }
}

#[test]
fn an_exercise_depends_on_its_seed_and_not_on_its_sheet() {
    let whole = every_kind("seed=7");
    for info in families() {
        assert!(whole.contains(&sheet(&format!("seed=7&family={}", info.route))[0]));
    }
    assert!(whole != every_kind("seed=8"));
    let titles: Vec<&str> = sheet("family=deletion,cross").iter().map(|own| own.title).collect();
    assert_eq!(titles, ["Decode a cross code", "Restore a lost bit"]);
}

/// Whether a link's basis has an entry that is a whole step from Minkowski's.
fn misstates_its_basis(link: &str) -> bool {
    let link = Link::parse(link);
    let Some(t) = link.get("shape").and_then(|shape| shape.strip_prefix("sphere:")) else {
        return false;
    };
    let t: f64 = t.parse().unwrap();
    let exact = [-2, 3, 1, 1, -2, 3, 3, 1, -2].map(|sixths| f64::from(sixths) * t / 6.0);
    let entries = link.get("basis").unwrap().split([',', ';']);
    entries.zip(exact).any(|(entry, exact)| (entry.parse::<f64>().unwrap() - exact).abs() > 0.99)
}

#[test]
fn a_rounded_basis_is_rounded() {
    for exercise in
        (0..10).flat_map(|seed| sheet(&format!("family=minkowski&count=20&seed={seed}")))
    {
        assert!(exercise.link.contains("sphere") && !misstates_its_basis(&exercise.link));
    }
}

/// A class that was given a link must keep getting its exercises.
#[test]
fn a_released_seed_gives_the_same_exercises_unless_they_were_wrong() {
    let released: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/fixtures/exercises-1.json")).unwrap();
    let mut kept = 0;
    for case in &released {
        let exercise =
            &sheet(case["sheet"].as_str().unwrap())[case["place"].as_u64().unwrap() as usize];
        let posed =
            json!({ "given": exercise.given, "answer": exercise.answer, "link": exercise.link });
        let was_wrong = misstates_its_basis(case["exercise"]["link"].as_str().unwrap());
        assert_eq!(posed != case["exercise"], was_wrong, "{case}");
        kept += usize::from(!was_wrong);
    }
    assert!(released.len() == 42 && kept >= 36, "{kept}");
    assert_eq!(sheet("").len(), 7);
}
