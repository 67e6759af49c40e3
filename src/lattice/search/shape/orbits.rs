//! The orbits of a group's elements under the automorphisms that fix some of them.
//!
//! An isomorphism between two subgroups of a finite abelian group G extends to an automorphism
//! exactly when it keeps each element in or out of qG, for every prime power q. So x and y are alike
//! over a subgroup H when, in every G/qG, the same least multiple of each falls in H, at the same
//! place. No automorphism is ever listed, which matters: ℤ₃⁵ has 475,566,474,240.

use num_integer::Integer;

use super::arithmetic::{Arithmetic, Element};
use crate::lattice::Group;
use crate::lattice::modular::factorise;

/// G/qG, for a power q of a prime.
struct Quotient {
    prime: u64,
    group: Group,
    /// Where each element of G goes.
    cosets: Vec<u16>,
}

impl Quotient {
    fn new(whole: &Group, prime: u64, power: u64) -> Self {
        let moduli: Vec<u64> = whole.moduli().iter().map(|modulus| modulus.gcd(&power)).collect();
        let mut cosets = vec![0];
        for (&modulus, &reduced) in whole.moduli().iter().zip(&moduli) {
            let appended = |&coset: &u16| {
                let digits = (0..reduced as u16).cycle().take(modulus as usize);
                digits.map(move |digit| coset * reduced as u16 + digit)
            };
            cosets = cosets.iter().flat_map(appended).collect();
        }
        Self { prime, group: Group::new(&moduli).expect("it divides a group"), cosets }
    }

    /// For each coset, a number that says which least multiple of it the fixed elements span, and
    /// what that multiple is.
    fn marks(&self, fixed: &[Element]) -> Vec<u32> {
        let mut is_spanned = vec![false; self.group.order() as usize];
        is_spanned[0] = true;
        let mut span = vec![0];
        for &element in fixed {
            let step = self.cosets[usize::from(element)].into();
            let mut at = 0;
            while at < span.len() {
                let next = self.group.add_multiple(span[at], 1, step);
                if !std::mem::replace(&mut is_spanned[next as usize], true) {
                    span.push(next);
                }
                at += 1;
            }
        }
        let mark = |mut coset: u64| {
            let mut steps = 0;
            while !is_spanned[coset as usize] {
                coset = self.group.multiple(self.prime as i64, coset);
                steps += 1;
            }
            steps << 16 | coset as u32
        };
        (0..self.group.order()).map(mark).collect()
    }
}

pub struct Automorphisms {
    quotients: Vec<Quotient>,
}

impl Automorphisms {
    pub fn of(group: &Group) -> Self {
        let quotients = factorise(group.exponent()).into_iter().flat_map(|(prime, most)| {
            (1..=most).map(move |exponent| Quotient::new(group, prime, prime.pow(exponent)))
        });
        Self { quotients: quotients.collect() }
    }

    /// Sorts `elements` into orbits, the largest first. `negation` joins each with its negative.
    pub fn orbits(
        &self,
        fixed: &[Element],
        elements: &[Element],
        negation: Option<&Arithmetic>,
    ) -> Vec<Vec<Element>> {
        let marks: Vec<Vec<u32>> = self.quotients.iter().map(|each| each.marks(fixed)).collect();
        let signature = |element: Element| {
            let pairs = self.quotients.iter().zip(&marks);
            pairs.map(move |(each, marks)| marks[usize::from(each.cosets[usize::from(element)])])
        };
        let signed = |&element: &Element| -> (Vec<u32>, Element) {
            let other = negation.map_or(element, |arithmetic| arithmetic.negative(element));
            let lesser = if signature(other).lt(signature(element)) { other } else { element };
            (signature(lesser).collect(), element)
        };
        let mut signed: Vec<(Vec<u32>, Element)> = elements.iter().map(signed).collect();
        signed.sort_unstable();
        let mut orbits: Vec<Vec<Element>> = signed
            .chunk_by(|a, b| a.0 == b.0)
            .map(|orbit| orbit.iter().map(|(_, element)| *element).collect())
            .collect();
        orbits.sort_unstable_by_key(|orbit| (std::cmp::Reverse(orbit.len()), orbit[0]));
        orbits
    }
}
