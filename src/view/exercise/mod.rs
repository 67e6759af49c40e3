//! An exercise, its figure, and the judging of a student's answer to it.

mod decoding;

use std::rc::Rc;

use super::answer;
use super::parts::verdict::{Tone, Verdict};
use crate::codes::channel::SeededRng;
use crate::figure::{Pixel, Point, Scene, Target};
use crate::lattice::IntMatrix;
use crate::limits::COORDINATE;
use crate::text::{joined, number};

/// Says why an answer of the right length is wrong, or nothing if it is another right one.
pub type Judge = Rc<dyn Fn(&[i64]) -> Option<String>>;

/// Turns an answer into another, at a click on a target or a drag of a handle to a value.
pub type Gesture = Rc<dyn Fn(Vec<i64>, Point) -> Vec<i64>>;

/// Draws a problem with an answer, which may be partial or wrong.
pub type Draw = Rc<dyn Fn(&[i64], Pixel) -> Scene>;

#[derive(Clone)]
pub struct Exercise {
    pub title: &'static str,
    pub task: String,
    /// Tables, each with its caption.
    pub given: Vec<(&'static str, IntMatrix)>,
    pub sketch: Sketch,
    /// One right answer, and the steps by which it is found.
    pub answer: Vec<i64>,
    pub working: Vec<String>,
    /// A view of the same problem.
    pub link: String,
    pub judge: Judge,
}

#[derive(Clone)]
pub struct Sketch {
    /// What it shows, for those who cannot see it.
    pub label: &'static str,
    /// How to answer.
    pub hint: &'static str,
    /// Whether it shows all that the tables would.
    pub shows_given: bool,
    pub draw: Draw,
    pub on_pick: Option<Gesture>,
    pub on_drag: Option<Gesture>,
}

impl Sketch {
    pub fn new(
        label: &'static str,
        hint: &'static str,
        draw: impl Fn(&[i64], Pixel) -> Scene + 'static,
    ) -> Self {
        Self { label, hint, shows_given: false, draw: Rc::new(draw), on_pick: None, on_drag: None }
    }

    pub fn showing_given(self) -> Self {
        Self { shows_given: true, ..self }
    }

    pub fn on_pick<T: Target>(self, gesture: impl Fn(Vec<i64>, T) -> Vec<i64> + 'static) -> Self {
        Self { on_pick: Some(unpacking(gesture)), ..self }
    }

    pub fn on_drag<T: Target>(self, gesture: impl Fn(Vec<i64>, T) -> Vec<i64> + 'static) -> Self {
        Self { on_drag: Some(unpacking(gesture)), ..self }
    }
}

fn unpacking<T: Target>(gesture: impl Fn(Vec<i64>, T) -> Vec<i64> + 'static) -> Gesture {
    Rc::new(move |answer, packed| gesture(answer, T::unpacked(packed)))
}

impl PartialEq for Exercise {
    fn eq(&self, other: &Self) -> bool {
        self.task == other.task && self.given == other.given
    }
}

impl Exercise {
    pub fn written_answer(&self) -> String {
        joined(&self.answer, ", ")
    }

    /// Any right answer passes, and a wrong one is told why it fails.
    pub fn check(&self, text: &str) -> Verdict {
        match whole_numbers(text, self.answer.len()) {
            Err(request) => Tone::Plain.says(request),
            Ok(given) => match (self.judge)(&given).filter(|_| given != self.answer) {
                Some(objection) => Tone::Bad.says(objection),
                None => Tone::Good.says("Right."),
            },
        }
    }

    /// As many of an answer's numbers as have been given.
    pub fn partial_answer(&self, text: &str) -> Vec<i64> {
        let mut counts = (1..=self.answer.len()).rev();
        counts.find_map(|count| whole_numbers(text, count).ok()).unwrap_or_default()
    }
}

fn whole_numbers(text: &str, count: usize) -> Result<Vec<i64>, String> {
    let whole = |amount: &answer::Amount| {
        amount.to_i64().filter(|number| (-COORDINATE..=COORDINATE).contains(number))
    };
    let numbers = answer::numbers(text, count)?.iter().map(whole).collect::<Option<_>>();
    numbers.ok_or_else(|| "Please give whole numbers, none of them past a million.".into())
}

/// An answer of up to two items, with one added or taken away. A third replaces the first.
pub fn toggled_pair(answer: &[i64], item: &[i64]) -> Vec<i64> {
    let mut items: Vec<&[i64]> = answer.chunks_exact(item.len()).collect();
    if items.contains(&item) {
        items.retain(|other| *other != item);
    } else {
        items.push(item);
    }
    items[items.len().saturating_sub(2)..].concat()
}

/// A sum of products with its total, such as "3×1 + 4×5 = 23".
pub fn products(pairs: impl Iterator<Item = [i64; 2]> + Clone) -> String {
    let total: i64 = pairs.clone().map(|[a, b]| a * b).sum();
    let terms = pairs.map(|pair| pair.map(bracketed).join("×"));
    format!("{} = {}", joined(terms, " + "), number(total))
}

/// A factor as it is written in a product.
pub fn bracketed(factor: i64) -> String {
    if factor < 0 { format!("(−{})", -factor) } else { factor.to_string() }
}

pub fn one_of<T: Copy>(rng: &mut SeededRng, options: &[T]) -> T {
    options[rng.below(options.len() as u64) as usize]
}
