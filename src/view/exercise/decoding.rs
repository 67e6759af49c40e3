//! The exercise that any code with a check matrix has: which word was sent?

use std::rc::Rc;

use super::{Exercise, Sketch, products};
use crate::codes::channel::{Boundary, Channel, Noise, SeededRng};
use crate::codes::lattice_code::code_spec::CodeSpec;
use crate::codes::lattice_code::describe_error;
use crate::error::Result;
use crate::figure::bars::{Bar, CellLevel, Word};
use crate::lattice::{CheckMatrix, Entry};
use crate::text::{joined, point, signed};

impl Exercise {
    /// `error` says what may have happened.
    pub fn decoding(
        title: &'static str,
        error: &str,
        spec: &dyn CodeSpec,
        link: String,
        rng: &mut SeededRng,
    ) -> Result<Self> {
        let code = spec.build()?;
        let check = spec.check_matrix().clone();
        let levels = i64::from(code.levels());
        let mut sent = vec![0; code.length()];
        code.write((0..code.digits()).map(|_| rng.below(code.base().into()) as i64), &mut sent);
        let mut received = sent.clone();
        let mut channel = Channel::new(&code, Noise::EveryWord, Boundary::Wrap, rng.below(1 << 32));
        channel.damage(&mut received);
        let mut found = Vec::new();
        code.correct(&mut received.clone(), &mut found);

        let weights = match check.rows().len() {
            1 => format!("its {}", spec.column_name()),
            _ => "its column of the check matrix".into(),
        };
        let task = format!(
            "Multiply each level by {weights}, and add: modulo {levels}, a codeword gives 0. \
             {error} Levels count modulo {levels} too. Which word was sent, if {} is received?",
            point(&received)
        );
        let working = working(&check, &received, &found, &sent);
        let given = vec![("Checks", check.rows().clone()), ("Received", vec![received.clone()])];
        let sketch = bars(check.clone(), spec.column_name(), received.clone(), code.levels());
        // The bars have one row of weights under them, and that is all of a single check.
        let sketch = Sketch { shows_given: check.rows().len() == 1, ..sketch };
        let answer = sent.clone();
        let judge = move |word: &[i64]| -> Option<String> {
            let word: Vec<i64> = word.iter().map(|level| level.rem_euclid(levels)).collect();
            (word != sent).then(|| objection(&check, &word, &received))
        };
        Ok(Self { title, task, given, sketch, answer, working, link, judge: Rc::new(judge) })
    }
}

fn objection(check: &CheckMatrix, word: &[i64], received: &[i64]) -> String {
    let syndrome = check.syndrome(word);
    let name = check.group().name_of(syndrome);
    if syndrome == 0 {
        "That is a codeword, but no such error turns it into the word received.".into()
    } else if word == received {
        "That is the word received. Find the error from its syndrome, and undo it.".into()
    } else if syndrome == check.group().multiple(2, check.syndrome(received)) {
        format!("Its syndrome is {name}, twice that of the word received. Take the error away.")
    } else {
        format!("That is not a codeword: its syndrome is {name}, and not zero.")
    }
}

fn working(check: &CheckMatrix, received: &[i64], error: &[Entry], sent: &[i64]) -> Vec<String> {
    let group = check.group();
    let syndrome = group.name_of(check.syndrome(received));
    let sum = |row: &Vec<i64>| products(received.iter().zip(row).map(|(&a, &b)| [a, b])) + ".";
    let multiple = |&(cell, change): &Entry| {
        format!("{} × {}", signed(change), group.name_of(check.column(cell)))
    };
    let mut lines: Vec<String> = check.rows().iter().map(sum).collect();
    lines.push(format!("So the syndrome is {syndrome}, modulo {}.", group.exponent()));
    lines.push(format!(
        "That equals {}, so the error is {}.",
        joined(error.iter().map(multiple), " plus "),
        describe_error(error.iter().copied())
    ));
    lines.push(format!("Take it away: {} was sent.", point(sent)));
    lines
}

/// The word received, whose bars are dragged to the answer.
fn bars(check: CheckMatrix, weight_name: &'static str, received: Vec<i64>, levels: u32) -> Sketch {
    let whole = move |answer: &[i64], received: &[i64]| -> Vec<i64> {
        let word = if answer.len() == received.len() { answer } else { received };
        word.iter().map(|level| level.rem_euclid(levels.into())).collect()
    };
    let start = received.clone();
    let draw = move |answer: &[i64], size| {
        let separator = if check.group().exponent() <= 10 { "" } else { "," };
        let bar = |(cell, level): (usize, i64)| Bar {
            cell,
            level: level as f64,
            written: received[cell],
            is_check: false,
            weight: joined(check.group().coordinates(check.column(cell)), separator),
            blamed: None,
        };
        let word = Word {
            bars: whole(answer, &received).into_iter().enumerate().map(bar).collect(),
            levels,
            weight_name,
            picked: Some(received.len()),
            filled: 1.0,
            syndrome: String::new(),
            syndrome_lit: 0.0,
        };
        word.draw(size)
    };
    let hint = "Drag the bars to the word that was sent, or type its levels.";
    Sketch::new("The word, as a bar for each cell", hint, draw).on_drag(
        move |answer, CellLevel { cell, level }| {
            let mut word = whole(&answer, &start);
            word[cell] = level.rem_euclid(levels.into());
            word
        },
    )
}
