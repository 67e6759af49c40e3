//! The three constructions of perfect splittings, the matrix extension, and their closed-form
//! decoders.

use serde::{Deserialize, Serialize};

use super::Arms;
use crate::error::{Error, Result};
use crate::lattice::modular::{inverse, is_prime};
use crate::lattice::{CheckMatrix, Group};
use crate::limits;
use crate::text::grouped;

/// A perfect splitting of a product of `copies` cyclic groups of order `base^power`.
///
/// Construction 1 has one copy and a prime base. Construction 2 is its matrix extension from power
/// 1, and the mixed construction that from a higher power. Construction 3 has one copy and base 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Construction {
    arms: Arms,
    power: u32,
    copies: u32,
}

/// A construction as the paper names it.
#[derive(Clone, Copy)]
pub struct Numbered {
    /// 1, 2 or 3.
    pub number: u32,
    /// The exponent.
    pub l: u32,
}

/// A syndrome, as an error value times a splitter.
pub struct Product {
    pub value: i64,
    pub splitter: u64,
}

impl Construction {
    /// Construction 1, 2 or 3 with the exponent `l`.
    pub fn new(number: u32, arms: Arms, l: u32) -> Result<Self> {
        let base = arms.span() + 1;
        if number == 3 && arms != (Arms { plus: 2, minus: 1 }) {
            return Err(Error::input(format!(
                "Construction 3 needs plus=2 and minus=1, not the arms {arms}."
            )));
        }
        if number != 3 && !is_prime(base) {
            return Err(Error::input(format!(
                "Construction {number} needs plus + minus + 1 to be prime, and {} + {} + 1 = \
                 {base} is not.",
                arms.plus, arms.minus
            )));
        }
        let power = if number == 2 { 1 } else { l };
        let copies = if number == 2 { l } else { 1 };
        checked_length(base.checked_pow(l).map(|order| (order - 1) / arms.span()))?;
        Ok(Self { arms, power, copies })
    }

    /// The first construction that tiles `length` dimensions with these arms.
    pub fn for_length(arms: Arms, length: u64) -> Option<Numbered> {
        let base = arms.span() + 1;
        let order = arms.volume(length);
        let l = order.ilog(base);
        [1, 3]
            .into_iter()
            .find(|&number| base.pow(l) == order && Self::new(number, arms, l).is_ok())
            .map(|number| Numbered { number, l })
    }

    /// The mixed construction. `None` for Construction 3, whose extension is not even a packing.
    pub fn extended(self, copies: u32) -> Option<Self> {
        (copies == 1 || is_prime(self.base()))
            .then_some(Self { copies: self.copies * copies, ..self })
    }

    fn base(self) -> u64 {
        self.arms.span() + 1
    }

    fn modulus(self) -> u64 {
        self.base().pow(self.power)
    }

    /// The check matrix, whose columns are the splitters, in increasing order.
    pub fn check_matrix(self) -> Result<CheckMatrix> {
        let base = self.base();
        let mut splitters: Vec<u64> = Vec::new();
        for order in (1..=self.power).map(|power| base.pow(power)) {
            for splitter in &mut splitters {
                *splitter *= base;
            }
            if base == 4 {
                splitters.extend((1..order / 2).step_by(2));
            } else {
                splitters.extend((1..order).step_by(base as usize));
            }
        }
        splitters.sort_unstable();
        extension(
            &CheckMatrix::from_columns(Group::new(&[self.modulus()])?, &splitters),
            self.copies,
        )
    }

    /// The error value and the splitter whose product is this nonzero syndrome.
    pub fn split(self, group: &Group, syndrome: u64) -> Option<Product> {
        let base = self.base();
        let modulus = self.modulus();
        // The base is divided out for as long as possible. The paper's "largest divisor that the
        // base does not divide" is the same for a prime, but fails for 4.
        let mut core =
            group.coordinates(syndrome).into_iter().find(|&coordinate| coordinate != 0)?;
        while core.is_multiple_of(base) {
            core /= base;
        }
        if base == 4 {
            return Some(if core.is_multiple_of(2) {
                Product { value: 2, splitter: syndrome / 2 }
            } else if syndrome < modulus / 2 {
                Product { value: 1, splitter: syndrome }
            } else {
                Product { value: -1, splitter: modulus - syndrome }
            });
        }
        // The residue must become the signed error value before dividing by it.
        let residue = (core % base) as i64;
        let value = if residue > self.arms.plus.into() { residue - base as i64 } else { residue };
        let splitter = group.multiple(inverse(value, modulus)? as i64, syndrome);
        Some(Product { value, splitter })
    }
}

/// The matrix extension of splitters of a cyclic group: every column of `copies` entries whose top
/// nonzero entry is one of them. It packs, or tiles, when they do and every error value is coprime
/// to the order.
pub fn extension(cyclic: &CheckMatrix, copies: u32) -> Result<CheckMatrix> {
    let modulus = cyclic.group().order();
    let per_splitter =
        (0..copies).try_fold(0_u64, |sum, below| sum.checked_add(modulus.checked_pow(below)?));
    checked_length(per_splitter.and_then(|count| count.checked_mul(cyclic.length() as u64)))?;
    let columns: Vec<u64> = (0..copies)
        .map(|below| modulus.pow(below))
        .flat_map(|tails| cyclic.columns().flat_map(move |top| top * tails..(top + 1) * tails))
        .collect();
    Ok(CheckMatrix::from_columns(Group::new(&vec![modulus; copies as usize])?, &columns))
}

/// Refuses a code that is too long. `None` is a length that overflowed.
fn checked_length(length: Option<u64>) -> Result<()> {
    match length {
        Some(..=limits::CODE_LENGTH) => Ok(()),
        _ => Err(Error::limit(format!(
            "The code would have {} cells, past the limit of {}.",
            length.map_or("over 10¹⁵".into(), grouped),
            grouped(limits::CODE_LENGTH)
        ))),
    }
}
