//! GF(256): polynomials over GF(2) modulo x⁸ + x⁴ + x³ + x² + 1, with α = x.

use std::sync::LazyLock;

use super::LONGEST;

/// Powers of α, twice over so that a sum of logarithms needs no reduction, and their logarithms.
static TABLES: ([u8; 2 * LONGEST], [u8; 256]) = {
    let (mut powers, mut logarithms) = ([0; 2 * LONGEST], [0; 256]);
    let (mut exponent, mut power): (usize, usize) = (0, 1);
    while exponent < LONGEST {
        powers[exponent] = power as u8;
        powers[exponent + LONGEST] = power as u8;
        logarithms[power] = exponent as u8;
        power = if power < 0x80 { power << 1 } else { (power << 1) ^ 0x11d };
        exponent += 1;
    }
    (powers, logarithms)
};

pub fn power(exponent: usize) -> u8 {
    TABLES.0[exponent]
}

fn logarithm(value: u8) -> usize {
    TABLES.1[usize::from(value)].into()
}

pub fn times(a: u8, b: u8) -> u8 {
    if a == 0 || b == 0 { 0 } else { power(logarithm(a) + logarithm(b)) }
}

pub fn over(a: u8, b: u8) -> u8 {
    times(a, power(LONGEST - logarithm(b)))
}

/// Horner's rule, from the highest coefficient.
pub fn evaluate<'a>(coefficients: impl Iterator<Item = &'a u8>, at: u8) -> u8 {
    coefficients.fold(0, |sum, coefficient| times(sum, at) ^ coefficient)
}

/// Every product, for the inner loops. It is computed, because stored it would add 64 KB to the download.
pub static PRODUCTS: LazyLock<Box<[[u8; 256]; 256]>> = LazyLock::new(|| {
    let mut products = Box::new([[0; 256]; 256]);
    (0..=u16::MAX)
        .map(u16::to_le_bytes)
        .for_each(|[a, b]| products[usize::from(a)][usize::from(b)] = times(a, b));
    products
});
