//! Berlekamp's negacyclic codes, from "Algebraic Coding Theory".

use std::iter::successors;

use super::DoubleCode;
use super::ring::{ONE, Polynomial, Ring};
use crate::error::{Error, Result};
use crate::lattice::modular::{factorise, is_prime};
use crate::limits;
use crate::text::grouped;

/// (q^r − 1)/2 cells for 2r checks, if q is a prime from 5.
pub fn length(q: u32, checks: u32) -> Option<u64> {
    (q >= 5 && is_prime(q.into()) && checks.is_multiple_of(2)).then(|| (u64::from(q).pow(checks / 2) - 1) / 2)
}

/// Column j is a^j over a^(3j), for a primitive element a of GF(q^r).
pub fn new(q: u32, checks: u32) -> Result<DoubleCode> {
    let needs = || {
        Error::input(format!(
            "A negacyclic code needs a prime q from 5 and an even number of checks, not q = {q} with {checks}."
        ))
    };
    let length = length(q, checks).ok_or_else(needs)?;
    if length > limits::NEGACYCLIC_LENGTH {
        return Err(Error::limit(format!(
            "The code would have {} cells, past the limit of {}.",
            grouped(length),
            grouped(limits::NEGACYCLIC_LENGTH)
        )));
    }
    let (shell, units) = (Ring { q, degree: checks as usize / 2, overflow: ONE }, 2 * length);
    let is_primitive = |ring: &Ring| {
        ring.power_of_x(units) == ONE
            && factorise(units).iter().all(|(prime, _)| ring.power_of_x(units / prime) != ONE)
    };
    let field = (1..=units)
        .map(|number| Ring { overflow: shell.numbered(number), ..shell })
        .find(is_primitive)
        .ok_or_else(needs)?;
    let powers = |step: u64| -> Vec<Polynomial> {
        let step = field.power_of_x(step);
        successors(Some(ONE), |&power| Some(field.product(power, step))).take(length as usize).collect()
    };
    DoubleCode::new(q, &field.rows(&powers(1)).chain(field.rows(&powers(3))).collect::<Vec<Vec<i64>>>())
}
