//! Finite abelian groups.

use std::fmt;

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::modular::{factorise, product, residue};
use crate::error::{Error, Result};
use crate::text::{joined, point, subscript};

/// A product of cyclic groups. An element is one number: its coordinates in mixed radix, the first
/// the most significant.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Group {
    moduli: Vec<u64>,
}

impl Group {
    pub fn new(moduli: &[u64]) -> Result<Self> {
        if moduli.contains(&0) {
            return Err(Error::input("A modulus must be at least 1."));
        }
        let order =
            moduli.iter().try_fold(1_i64, |order, &m| order.checked_mul(i64::try_from(m).ok()?));
        order
            .map(|_| Self { moduli: moduli.to_vec() })
            .ok_or_else(|| Error::overflow("the group’s order"))
    }

    pub fn moduli(&self) -> &[u64] {
        &self.moduli
    }

    pub fn order(&self) -> u64 {
        self.moduli.iter().product()
    }

    /// The least number that takes every element to zero.
    pub fn exponent(&self) -> u64 {
        self.moduli.iter().fold(1, |lcm, modulus| lcm.lcm(modulus))
    }

    /// The element with these coordinates, each taken modulo its factor.
    pub fn element(&self, coordinates: impl IntoIterator<Item = i128>) -> u64 {
        self.moduli.iter().zip(coordinates).fold(0, |element, (&m, x)| element * m + residue(x, m))
    }

    pub fn coordinates(&self, mut element: u64) -> Vec<u64> {
        let mut coordinates = vec![0; self.moduli.len()];
        for (coordinate, modulus) in coordinates.iter_mut().zip(&self.moduli).rev() {
            *coordinate = element % modulus;
            element /= modulus;
        }
        coordinates
    }

    /// `sum + factor · element`.
    pub fn add_multiple(&self, mut sum: u64, factor: i64, mut element: u64) -> u64 {
        let mut result = 0;
        let mut place = 1;
        for &modulus in self.moduli.iter().rev() {
            result +=
                (sum % modulus + product(element % modulus, factor, modulus)) % modulus * place;
            sum /= modulus;
            element /= modulus;
            place *= modulus;
        }
        result
    }

    pub fn multiple(&self, factor: i64, element: u64) -> u64 {
        self.add_multiple(0, factor, element)
    }

    /// The least positive multiple of `element` that is zero.
    pub fn order_of(&self, element: u64) -> u64 {
        self.coordinates(element)
            .iter()
            .zip(&self.moduli)
            .fold(1, |lcm, (x, m)| lcm.lcm(&(m / m.gcd(x))))
    }

    /// "13" in a cyclic group, "(1, 3)" in a product.
    pub fn name_of(&self, element: u64) -> String {
        if self.moduli.len() > 1 { point(&self.coordinates(element)) } else { element.to_string() }
    }
}

/// Every abelian group of this order, the cyclic one first, each by its invariant factors from the
/// largest.
pub fn abelian_groups(order: u64) -> Result<Vec<Group>> {
    /// Chains of factors of `order` in which each divides `above` and the one before it.
    fn chains(order: u64, above: u64) -> Vec<Vec<u64>> {
        if order == 1 {
            return vec![Vec::new()];
        }
        let radical: u64 = factorise(order).iter().map(|(prime, _)| prime).product();
        let common = order.gcd(&above);
        (2..=common)
            .rev()
            .filter(|&first| common.is_multiple_of(first) && first.is_multiple_of(radical))
            .flat_map(|first| {
                chains(order / first, first)
                    .into_iter()
                    .map(move |rest| [vec![first], rest].concat())
            })
            .collect()
    }
    chains(order, order).iter().map(|moduli| Group::new(moduli)).collect()
}

impl fmt::Display for Group {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let factors = if self.moduli.is_empty() { &[1] } else { self.moduli.as_slice() };
        let names = factors.iter().map(|modulus| format!("ℤ{}", subscript(modulus)));
        out.write_str(&joined(names, " × "))
    }
}
