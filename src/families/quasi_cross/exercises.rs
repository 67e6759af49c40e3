//! Exercises on quasi-cross codes.

use std::rc::Rc;

use super::facts::FlashCode;
use crate::codes::channel::SeededRng;
use crate::codes::lattice_code::describe;
use crate::codes::quasi_cross::{Arms, Splitting};
use crate::error::Result;
use crate::figure::palette::{FAULT, INK, PAPER, piece};
use crate::figure::ring::{Ring, RingPlace, Segment};
use crate::lattice::{CheckMatrix, Group};
use crate::text::{counted, joined, number, signed};
use crate::view::exercise::{Exercise, Sketch, one_of, toggled_pair};

/// A perfect splitting of a cyclic group.
#[derive(Clone, Copy)]
struct Perfect {
    arms: Arms,
    order: u64,
    elements: &'static [u64],
}

/// The tests check that they tile.
const SPLITTINGS: [Perfect; 5] = [
    Perfect { arms: Arms { plus: 2, minus: 1 }, order: 16, elements: &[1, 3, 4, 5, 7] },
    Perfect { arms: Arms { plus: 3, minus: 1 }, order: 25, elements: &[1, 5, 6, 11, 16, 21] },
    Perfect { arms: Arms { plus: 2, minus: 2 }, order: 13, elements: &[1, 3, 4] },
    Perfect { arms: Arms { plus: 2, minus: 2 }, order: 17, elements: &[1, 3, 4, 5] },
    Perfect {
        arms: Arms { plus: 4, minus: 2 },
        order: 49,
        elements: &[1, 7, 8, 15, 22, 29, 36, 43],
    },
];

struct Splitters {
    arms: Arms,
    group: Group,
    elements: Vec<u64>,
}

impl Splitters {
    /// One of [`SPLITTINGS`] times a unit, which is perfect too.
    fn draw(rng: &mut SeededRng) -> Result<Self> {
        let Perfect { arms, order, elements } = one_of(rng, &SPLITTINGS);
        let units: Vec<u64> =
            (1..order).filter(|&unit| num_integer::gcd(unit, order) == 1).collect();
        let unit = one_of(rng, &units);
        let mut elements: Vec<u64> =
            elements.iter().map(|element| element * unit % order).collect();
        elements.sort_unstable();
        Ok(Self { arms, group: Group::new(&[order])?, elements })
    }

    fn link(&self) -> String {
        let Arms { plus, minus } = self.arms;
        let order = self.group.order();
        let splitters = joined(&self.elements, ",");
        format!("quasi-cross?plus={plus}&minus={minus}&group={order}&splitters={splitters}")
    }

    fn splitting(&self, elements: &[u64]) -> Result<Splitting> {
        Splitting::new(self.arms, CheckMatrix::from_columns(self.group.clone(), elements))
    }

    /// The ring that these and some more splitters cover.
    fn ring(&self, added: &[i64]) -> Ring {
        let added = added.iter().map(|&splitter| self.group.element([splitter.into()]));
        let all: Vec<u64> = self.elements.iter().copied().chain(added).collect();
        let segment = |element: u64| -> Segment {
            let errors = (0..).zip(&all).flat_map(|(cell, &splitter)| {
                self.arms.multipliers().map(move |value| (cell, splitter, value))
            });
            let mut covering = errors
                .filter(|&(_, splitter, value)| self.group.multiple(value, splitter) == element);
            let (note, colour) = match (covering.next(), covering.next()) {
                (None, _) if element == 0 => ("●".into(), INK),
                (None, _) => (String::new(), PAPER),
                (Some((cell, _, value)), None) if element != 0 => (signed(value), piece(cell)),
                _ => ("×".into(), FAULT),
            };
            Segment { name: element.to_string(), note, colour, marked: all.contains(&element) }
        };
        Ring {
            segments: (0..self.group.order()).map(segment).collect(),
            caption: vec![format!("modulo {}", self.group.order()), counted(all.len(), "splitter")],
        }
    }

    /// Why these cannot be added, if they cannot.
    fn objection(&self, added: &[i64]) -> Option<String> {
        let mut all = self.elements.clone();
        all.extend(added.iter().map(|&splitter| self.group.element([splitter.into()])));
        match self.splitting(&all).and_then(|splitting| splitting.coverage()) {
            Ok(coverage) => Some(format!(
                "With the splitters {}, {} have the same syndrome.",
                joined(&all, ", "),
                describe(&coverage.collision?)
            )),
            Err(error) => Some(error.to_string()),
        }
    }
}

pub fn decode(rng: &mut SeededRng) -> Result<Exercise> {
    let splitters = Splitters::draw(rng)?;
    let Arms { plus, minus } = splitters.arms;
    let splitting = Rc::new(splitters.splitting(&splitters.elements)?);
    let code = FlashCode { splitting, levels: splitters.group.order() as u32 };
    let error = format!("One cell rose by at most {plus} or fell by at most {minus}.");
    Exercise::decoding("Decode a flash word", &error, &code, splitters.link(), rng)
}

pub fn complete(rng: &mut SeededRng) -> Result<Exercise> {
    let mut known = Splitters::draw(rng)?;
    let link = known.link() + "&large=ring";
    let elements = &mut known.elements;
    let mut missing = [(); 2].map(|()| elements.remove(rng.below(elements.len() as u64) as usize));
    missing.sort_unstable();
    let covers = |&splitter: &u64| -> String {
        let multiples = known.arms.multipliers().map(|value| known.group.multiple(value, splitter));
        format!("The splitter {splitter} covers {}.", joined(multiples, ", "))
    };
    let task = format!(
        "A splitter covers its multiples by {}, modulo {}. Add {}, so that every nonzero remainder \
         is covered once.",
        joined(known.arms.multipliers().map(number), ", "),
        known.group.order(),
        counted(missing.len(), "splitter")
    );
    let segments = known.ring(&[]).segments;
    let free = segments.iter().filter(|segment| segment.note.is_empty());
    let mut working = vec![format!("Still free: {}.", joined(free.map(|own| &own.name), ", "))];
    working.extend(missing.iter().map(covers));
    working.push("That is all of them. There may be other answers.".into());

    let signed = |elements: &[u64]| -> Vec<i64> { elements.iter().map(|&x| x as i64).collect() };
    let known = Rc::new(known);
    let drawn = known.clone();
    let hint = "Tap two remainders on the ring, or type them.";
    let draw = move |added: &[i64], size| drawn.ring(added).draw(size);
    let sketch = Sketch::new("The remainders on a ring, and what covers each", hint, draw);
    Ok(Exercise {
        title: "Fill the ring",
        task,
        given: vec![("Splitters so far", vec![signed(&known.elements)])],
        sketch: sketch.on_pick(|added, RingPlace(element)| toggled_pair(&added, &[element as i64])),
        answer: signed(&missing),
        working,
        link,
        judge: Rc::new(move |added| known.objection(added)),
    })
}
