//! Exercises on deletion codes.

use std::rc::Rc;

use crate::codes::channel::SeededRng;
use crate::codes::deletion::{Codebook, DeletionParams, Kind, runs};
use crate::error::Result;
use crate::figure::bits::{self, Bit, Mark, Parting, Row};
use crate::figure::palette::GOOD;
use crate::figure::{Highlight, Pixel, Scene};
use crate::text::{joined, point};
use crate::view::exercise::{Exercise, Sketch, one_of, products};

pub fn restore(rng: &mut SeededRng) -> Result<Exercise> {
    let count = one_of(rng, &[4, 5, 6]);
    let bits = 3 * count + one_of(rng, &[2, 3, 4]);
    let book = Codebook::new(DeletionParams::new(Kind::Checksum, count, bits, 2))?;
    let rank = rng.below(book.size().try_into().unwrap_or(1));
    let place = rng.below(bits.into()) as usize;
    let sent = book.unrank(rank.into());
    let received = runs::without(&sent, &[place]);
    let lengths = runs::of(&received);
    let sum = runs::checksum(&lengths, 2);
    let short = (-sum).rem_euclid(count.into());
    let task = format!(
        "A codeword has {bits} bits in {count} runs. For its checksum, take 2 from the length of \
         each run, multiply by {} in turn, and add: it is 0 modulo {count}. One bit was lost. How \
         long were the runs?",
        joined(0..count, ", ")
    );
    let terms = lengths.iter().zip(0..).map(|(&run, weight)| [weight, i64::from(run) - 2]);
    let working = vec![
        format!("The runs received are {}.", point(&lengths)),
        format!("Their checksum is {}.", products(terms)),
        format!("Adding {short} makes it a multiple of {count}."),
        format!("So the run of weight {short}, which is run {}, lost the bit.", short + 1),
    ];
    let code = format!("deletion?code=checksum&runs={count}&bits={bits}");
    Ok(Exercise {
        title: "Restore a lost bit",
        task,
        sketch: sketch(received.clone()),
        given: vec![("Received", vec![received.into_iter().map(i64::from).collect()])],
        answer: runs::of(&sent).into_iter().map(i64::from).collect(),
        working,
        link: format!("{code}&number={}&deleted={}", rank + 1, place + 1),
        judge: Rc::new(move |given| Some(objection(given, &lengths, bits))),
    })
}

/// The bits received. A click on one lengthens its run.
fn sketch(received: Vec<u8>) -> Sketch {
    let lengths: Vec<i64> = runs::of(&received).into_iter().map(i64::from).collect();
    let run_of: Vec<usize> =
        lengths.iter().enumerate().flat_map(|(run, &length)| vec![run; length as usize]).collect();
    let drawn_lengths = lengths.clone();
    let drawn_runs = run_of.clone();
    let draw = move |answer: &[i64], size: Pixel| -> Scene {
        let row = Row { name: "Received", bits: &received, marked: &[], mark: Mark::Restored };
        let mut scene = bits::parting(size, &row, &row, Parting::default());
        let is_longer = |run: usize| answer.get(run).is_some_and(|&own| own > drawn_lengths[run]);
        let places = (0..).zip(&drawn_runs).filter(|&(_, &run)| is_longer(run));
        scene.highlight(&Highlight::of(places.map(|(at, _)| Bit(at))), GOOD);
        scene
    };
    let hint = "Tap the run that lost a bit, or type all the lengths.";
    let sketch = Sketch::new("The bits received, with the length of each run", hint, draw);
    sketch.showing_given().on_pick(move |_, Bit(place)| {
        let mut longer = lengths.clone();
        longer[run_of[place]] += 1;
        longer
    })
}

fn objection(given: &[i64], received: &[u32], bits: u32) -> String {
    let lengths: Vec<u32> = given.iter().map(|&run| run.unsigned_abs() as u32).collect();
    if runs::manhattan(&lengths, received) == 1 && given.iter().sum::<i64>() == i64::from(bits) {
        let left = runs::checksum(&lengths, 2).rem_euclid(given.len() as i64);
        return format!("The checksum of those runs is {left}, and not 0.");
    }
    format!("The runs received are {}, and just one of them was a bit longer.", point(received))
}
