//! Two copies of a code side by side, with two more rows that tell them apart.

use serde::{Deserialize, Serialize};

use super::DoubleCode;
use crate::error::{Error, Result};

/// The choices in the paper's two rows. With L = N − 2q, they are
///
/// ```text
/// 2 … 2   1 … 1   x … x | ramp    ramp    tail
/// ramp    ramp    tail  | 3 … 3   4 … 4   x … x
/// ```
///
/// where a ramp is 0 to q − 1, and the tail is L numbers in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rule {
    pub x: u32,
    /// The first number of the tail. The paper's text has 0, and its example over Z5 has 1.
    pub tail: u32,
}

impl Rule {
    /// The choices in the paper's three examples.
    pub fn printed(q: u32) -> Option<Self> {
        match q {
            5 => Some(Self { x: 0, tail: 1 }),
            7 => Some(Self { x: 5, tail: 0 }),
            9 => Some(Self { x: 6, tail: 0 }),
            _ => None,
        }
    }

    /// The repaired condition: x is not in the tail, and 2x is not the sum of two different members
    /// of it.
    pub fn holds(self, q: u32, length: usize) -> bool {
        let Some(count) = (length as u32).checked_sub(2 * q) else { return false };
        let tail = || self.tail..self.tail + count;
        tail().all(|a| a % q != self.x && tail().all(|b| a == b || (a + b) % q != 2 * self.x % q))
    }

    /// Doubles a base of 2q to 3q cells, whether or not the condition holds.
    pub fn double(self, base: &DoubleCode) -> Result<DoubleCode> {
        let q = i64::from(base.q());
        let length = base.length() as i64;
        if !(2 * q..=3 * q).contains(&length) {
            return Err(Error::input(format!(
                "The paper’s two rows need a base of {} to {} cells, and this one has {length}.",
                2 * q,
                3 * q
            )));
        }
        let ramp = || (0..length).map(|at| at + if at < 2 * q { 0 } else { self.tail.into() });
        let steps = |first: i64, second: i64| {
            (0..length).map(move |at| [first, second, self.x.into()][(at / q) as usize])
        };
        side_by_side(
            base,
            [steps(2, 1).chain(ramp()).collect(), ramp().chain(steps(3, 4)).collect()],
        )
    }
}

/// Not in the paper, and for longer bases than its rule: the first copy gets nonzero pairs that
/// differ even up to sign, and the second gets zeros. The base must also correct one error of ±2.
pub fn by_pairs(base: &DoubleCode) -> Result<DoubleCode> {
    let q = i64::from(base.q());
    let length = base.length();
    let pairs: Vec<[i64; 2]> = (1..q * q)
        .map(|at| [at / q, at % q])
        .filter(|&pair| pair < pair.map(|x| (q - x) % q))
        .take(length)
        .collect();
    if pairs.len() < length {
        return Err(Error::input(format!(
            "Two rows modulo {q} can double a base of at most {} cells, and this one has {length}.",
            pairs.len()
        )));
    }
    side_by_side(
        base,
        [0, 1].map(|row| pairs.iter().map(|pair| pair[row]).chain(vec![0; length]).collect()),
    )
}

/// Each row of the base twice over, and two more rows below.
fn side_by_side(base: &DoubleCode, extra: [Vec<i64>; 2]) -> Result<DoubleCode> {
    let repeated = base.check.rows().iter().map(|row| row.repeat(2));
    DoubleCode::new(base.q(), &Vec::from_iter(repeated.chain(extra)))
}

/// A doubled code, and how it was made.
pub struct Doubled {
    pub code: DoubleCode,
    /// `None` if it was doubled by pairs.
    pub rule: Option<Rule>,
}

/// Doubles any base: by the paper's rule if some x suits it, and otherwise by pairs.
pub fn double(base: &DoubleCode) -> Result<Doubled> {
    let q = base.q();
    let length = base.length();
    let rules = Rule::printed(q).into_iter().chain((0..q).map(|x| Rule { x, tail: 0 }));
    if let Some(rule) =
        rules.into_iter().find(|rule| length <= 3 * q as usize && rule.holds(q, length))
    {
        let doubled = rule.double(base)?;
        // The condition is known to be enough only for the paper's three rings.
        if doubled.test()?.collision.is_none() {
            return Ok(Doubled { code: doubled, rule: Some(rule) });
        }
    }
    Ok(Doubled { code: by_pairs(base)?, rule: None })
}
