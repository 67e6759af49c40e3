//! Arithmetic modulo a number below 2^63.

use num_integer::Integer;

/// The residue of `value`, from 0 to `modulus − 1`.
pub fn residue(value: i128, modulus: u64) -> u64 {
    // Division in 128 bits is slow, above all in wasm.
    match i64::try_from(value) {
        Ok(small) => small.rem_euclid(modulus as i64) as u64,
        Err(_) => value.rem_euclid(i128::from(modulus)) as u64,
    }
}

/// The residue of `a · b`.
pub fn product(a: u64, b: i64, modulus: u64) -> u64 {
    residue(i128::from(a) * i128::from(b), modulus)
}

/// The residue whose product with `value` is 1, if there is one.
pub fn inverse(value: i64, modulus: u64) -> Option<u64> {
    let bezout = (residue(value.into(), modulus) as i64).extended_gcd(&(modulus as i64));
    (bezout.gcd == 1).then(|| residue(bezout.x.into(), modulus))
}

/// The prime factors in increasing order, each with its exponent.
pub fn factorise(mut number: u64) -> Vec<(u64, u32)> {
    let mut factors = Vec::new();
    let mut prime = 2;
    while prime * prime <= number {
        let mut exponent = 0;
        while number.is_multiple_of(prime) {
            number /= prime;
            exponent += 1;
        }
        if exponent > 0 {
            factors.push((prime, exponent));
        }
        prime += 1;
    }
    if number > 1 {
        factors.push((number, 1));
    }
    factors
}

pub fn is_prime(number: u64) -> bool {
    factorise(number) == [(number, 1)]
}

/// A change of two vectors, of determinant 1, that moves the gcd of a pair of entries into the
/// first.
#[derive(Clone, Copy)]
pub struct Elimination {
    /// The coefficients of the two old vectors in the new first one.
    first: [i128; 2],
    /// The coefficients of the two old vectors in the new second one.
    second: [i128; 2],
}

impl Elimination {
    /// Turns `(pivot, other)` into `(gcd, 0)`. A pivot that divides `other` leaves its vector as it
    /// is.
    pub fn new(pivot: u64, other: u64) -> Self {
        if pivot != 0 && other.is_multiple_of(pivot) {
            return Self { first: [1, 0], second: [-i128::from(other / pivot), 1] };
        }
        let pivot = pivot as i64;
        let other = other as i64;
        let bezout = pivot.extended_gcd(&other);
        Self {
            first: [bezout.x, bezout.y].map(i128::from),
            second: [-other / bezout.gcd, pivot / bezout.gcd].map(i128::from),
        }
    }

    /// Changes one entry of each vector.
    pub fn apply(self, first: &mut u64, second: &mut u64, modulus: u64) {
        let x = i128::from(*first);
        let y = i128::from(*second);
        let combine = |[a, b]: [i128; 2]| residue(a * x + b * y, modulus);
        *first = combine(self.first);
        *second = combine(self.second);
    }

    pub fn apply_to_rows(self, first: &mut [u64], second: &mut [u64], modulus: u64) {
        for (a, b) in first.iter_mut().zip(second).filter(|(a, b)| **a != 0 || **b != 0) {
            self.apply(a, b, modulus);
        }
    }
}

/// The number nearest to zero that has this residue. Half the modulus counts as positive.
pub fn centred(value: i64, modulus: i64) -> i64 {
    let residue = value.rem_euclid(modulus);
    if 2 * residue > modulus { residue - modulus } else { residue }
}
