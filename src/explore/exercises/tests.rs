use super::*;
use crate::explore::Tone;

fn sheet(query: &str) -> Vec<Exercise> {
    Sheet::read(&Link::parse(&format!("exercises?{query}"))).unwrap().exercises().unwrap()
}

#[test]
fn every_key_passes_and_agrees_with_the_view_that_it_links_to() {
    for exercise in (0..60).flat_map(|seed| sheet(&format!("seed={seed}"))) {
        assert_eq!(exercise.check(&exercise.written_answer()).tone, Tone::Good, "{exercise:?}");
        let facts = serde_json::to_value(crate::show(&exercise.link).unwrap()).unwrap();
        match &exercise.judge {
            Judge::Splitters { .. } => assert_eq!(facts["tiles"], true, "{}", exercise.link),
            Judge::Cluster { t, .. } => assert!(facts["strength"].as_i64().unwrap() < *t),
            Judge::Determinant => assert_eq!(facts["index"], exercise.answer[0]),
            Judge::Runs(_) => assert_eq!(facts["corrects"], 1),
            // The student can work from the sheet alone.
            Judge::Word(_) => {
                let levels = facts["levels"].as_i64().unwrap();
                let sum = |row: &Vec<i64>| row.iter().zip(&exercise.answer).map(|(a, b)| a * b).sum::<i64>();
                assert!(exercise.given[0].1.iter().all(|row| sum(row) % levels == 0), "{exercise:?}");
                assert_ne!(exercise.given[1].1[0], exercise.answer);
            }
        }
    }
}

#[test]
fn a_wrong_answer_is_told_why() {
    for exercise in sheet("count=5") {
        let zeros = vec!["0"; exercise.answer.len()].join(" ");
        for given in ["", "x", "99999999999999999999", "-9223372036854775808", &zeros] {
            let verdict = exercise.check(given);
            assert!(verdict.tone == Tone::Bad && verdict.sentence.len() > 20, "{exercise:?}: {given}");
        }
    }
}

/// A class that was given a link must keep getting its exercises.
#[test]
fn a_seed_always_gives_the_same_exercises() {
    assert_eq!(sheet("seed=7&family=double&count=2")[0], sheet("seed=7")[5]);
    assert_ne!(sheet("seed=7"), sheet("seed=8"));
    let answers: Vec<String> = sheet("seed=7").iter().map(Exercise::written_answer).collect();
    assert_eq!(
        answers.join(" | "),
        "40, 24, 26, 42, 36, 46, 43, 24 | 15, 43 | 2, 4, 3, 5 | 242 | 15, 19, 14 | 1, 0, 0, 2, 3, 3 | 2, 7, 3, 2, 4"
    );
}
