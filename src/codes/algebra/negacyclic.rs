//! Berlekamp's negacyclic codes, from "Algebraic Coding Theory". These have Lee distance 5, so they
//! correct two steps of ±1.

use std::iter::successors;

use super::ring::{ONE, Polynomial, Ring};
use crate::error::{Error, Result};
use crate::lattice::modular::{factorise, is_prime};
use crate::lattice::{CheckMatrix, IntMatrix};
use crate::limits;
use crate::text::grouped;

/// (q^r − 1)/2 cells for 2r checks, if q is a prime from 5.
pub fn length(q: u32, checks: u32) -> Option<u64> {
    (q >= 5 && is_prime(q.into()) && checks.is_multiple_of(2))
        .then(|| (u64::from(q).pow(checks / 2) - 1) / 2)
}

/// Column j is a^j over a^(3j), for a primitive element a of GF(q^r).
pub fn check_matrix(q: u32, checks: u32) -> Result<CheckMatrix> {
    let refusal = || {
        Error::input(format!(
            "A negacyclic code needs a prime q from 5 and an even number of checks, not q = {q} \
             with {checks}."
        ))
    };
    let length = length(q, checks).ok_or_else(refusal)?;
    if length > limits::NEGACYCLIC_LENGTH {
        return Err(Error::limit(format!(
            "The code would have {} cells, past the limit of {}.",
            grouped(length),
            grouped(limits::NEGACYCLIC_LENGTH)
        )));
    }
    let polynomials = Ring { q, degree: checks as usize / 2, overflow: ONE };
    let units = 2 * length;
    let is_primitive = |ring: &Ring| {
        ring.power_of_x(units) == ONE
            && factorise(units).iter().all(|(prime, _)| ring.power_of_x(units / prime) != ONE)
    };
    let field = (1..=units)
        .map(|number| Ring { overflow: polynomials.numbered(number), ..polynomials })
        .find(is_primitive)
        .ok_or_else(refusal)?;
    let powers = |step: u64| -> Vec<Polynomial> {
        let step = field.power_of_x(step);
        successors(Some(ONE), |&power| Some(field.product(power, step)))
            .take(length as usize)
            .collect()
    };
    let rows: IntMatrix = field.rows(&powers(1)).chain(field.rows(&powers(3))).collect();
    CheckMatrix::modulo(&rows, q)
}
