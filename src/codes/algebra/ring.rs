//! Polynomials over Zq modulo a monic one of degree up to eight, lowest power first.

/// The coefficients, from that of x⁰.
pub type Polynomial = [u32; 8];

pub const ONE: Polynomial = [1, 0, 0, 0, 0, 0, 0, 0];

/// The quotient ring. It is the field GF(q^degree) when q is prime and the modulus irreducible.
#[derive(Clone, Copy)]
pub struct Ring {
    pub q: u32,
    pub degree: usize,
    /// What x^degree equals.
    pub overflow: Polynomial,
}

impl Ring {
    pub fn size(&self) -> u64 {
        u64::from(self.q).pow(self.degree as u32)
    }

    /// The element whose coefficients are the digits of `number` in base q.
    pub fn numbered(&self, mut number: u64) -> Polynomial {
        [(); 8].map(|()| {
            let digit = number % u64::from(self.q);
            number /= u64::from(self.q);
            digit as u32
        })
    }

    /// The inverse of [`Self::numbered`].
    pub fn number(&self, a: Polynomial) -> usize {
        a[..self.degree]
            .iter()
            .rev()
            .fold(0, |number, &digit| number * self.q as usize + digit as usize)
    }

    pub fn sum(&self, a: Polynomial, b: Polynomial) -> Polynomial {
        // Below q the subtraction wraps to a huge number, so the lesser is the residue.
        std::array::from_fn(|at| (a[at] + b[at]).min((a[at] + b[at]).wrapping_sub(self.q)))
    }

    pub fn negative(&self, a: Polynomial) -> Polynomial {
        a.map(|digit| if digit == 0 { 0 } else { self.q - digit })
    }

    pub fn times_x(&self, a: Polynomial) -> Polynomial {
        let top = a[self.degree - 1];
        let term = |at: usize| {
            (at.checked_sub(1).map_or(0, |below| a[below]) + top * self.overflow[at]) % self.q
        };
        std::array::from_fn(|at| if at < self.degree { term(at) } else { 0 })
    }

    pub fn product(&self, a: Polynomial, b: Polynomial) -> Polynomial {
        b[..self.degree].iter().rev().fold([0; 8], |product, digit| {
            self.sum(self.times_x(product), a.map(|entry| entry * digit % self.q))
        })
    }

    pub fn power_of_x(&self, exponent: u64) -> Polynomial {
        (0..64 - exponent.leading_zeros()).rev().fold(ONE, |power, bit| {
            let square = self.product(power, power);
            if exponent >> bit & 1 == 1 { self.times_x(square) } else { square }
        })
    }

    /// The rows of the matrix with these columns.
    pub fn rows(&self, columns: &[Polynomial]) -> impl Iterator<Item = Vec<i64>> {
        (0..self.degree).map(move |row| columns.iter().map(|column| column[row].into()).collect())
    }
}
