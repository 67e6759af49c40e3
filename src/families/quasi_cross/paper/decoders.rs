//! The decoders of Constructions 1 and 3 exactly as printed, so that their faults can be counted.

use std::fmt::{self, Display};

use crate::codes::quasi_cross::{Arms, Construction};
use crate::error::Result;
use crate::lattice::Group;
use crate::lattice::modular::inverse;
use crate::text::signed;
use crate::view::paper::found;

/// A syndrome, read as an error value times a splitter.
#[derive(Clone, Copy, PartialEq)]
pub struct Reading {
    pub value: i64,
    pub splitter: u64,
}

impl Display for Reading {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} × {}", signed(self.value), self.splitter)
    }
}

pub struct Misreading {
    pub syndrome: u64,
    pub printed: Reading,
    pub right: Reading,
}

/// The paper's ξ: the largest divisor of `value` that `base` does not divide.
fn xi(base: u64, value: u64) -> u64 {
    (1..=value)
        .rev()
        .find(|&divisor| value.is_multiple_of(divisor) && !divisor.is_multiple_of(base))
        .unwrap_or(1)
}

fn decoder_3(order: u64, syndrome: u64) -> Reading {
    if xi(4, syndrome).is_multiple_of(2) {
        Reading { value: 2, splitter: syndrome / 2 }
    } else if syndrome < order / 2 {
        Reading { value: 1, splitter: syndrome }
    } else {
        Reading { value: -1, splitter: order - syndrome }
    }
}

fn decoder_1(prime: u64, order: u64, syndrome: u64) -> Result<Reading> {
    let value = (xi(prime, syndrome) % prime) as i64;
    Ok(Reading { value, splitter: syndrome * found(inverse(value, order), "an inverse")? % order })
}

/// The errors that are misread under the construction of this number.
pub fn misreadings(number: u32, arms: Arms, l: u32) -> Result<Vec<Misreading>> {
    let base = arms.span() + 1;
    let construction = Construction::new(number, arms, l)?;
    let order = base.pow(l);
    let group = Group::new(&[order])?;
    let mut misreadings = Vec::new();
    for syndrome in 1..order {
        let product = found(construction.split(&group, syndrome), "the error of a syndrome")?;
        let right = Reading { value: product.value, splitter: product.splitter };
        let printed = if number == 3 {
            decoder_3(order, syndrome)
        } else {
            decoder_1(base, order, syndrome)?
        };
        if printed != right {
            misreadings.push(Misreading { syndrome, printed, right });
        }
    }
    Ok(misreadings)
}
