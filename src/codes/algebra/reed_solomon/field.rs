//! GF(256): polynomials over GF(2) modulo x⁸ + x⁴ + x³ + x² + 1, with α = x.

use std::sync::LazyLock;

/// The nonzero elements of the field, and so the bytes of the longest word.
pub const LONGEST: usize = 255;

struct Tables {
    /// The powers of α, twice over so that a sum of logarithms needs no reduction.
    powers: [u8; 2 * LONGEST],
    logarithms: [u8; 256],
}

static TABLES: Tables = {
    let mut powers = [0; 2 * LONGEST];
    let mut logarithms = [0; 256];
    let mut exponent: usize = 0;
    let mut power: usize = 1;
    while exponent < LONGEST {
        powers[exponent] = power as u8;
        powers[exponent + LONGEST] = power as u8;
        logarithms[power] = exponent as u8;
        power = if power < 0x80 { power << 1 } else { (power << 1) ^ 0x11d };
        exponent += 1;
    }
    Tables { powers, logarithms }
};

/// α to a power below 510.
pub fn power(exponent: usize) -> u8 {
    TABLES.powers[exponent]
}

fn logarithm(value: u8) -> usize {
    TABLES.logarithms[usize::from(value)].into()
}

pub fn mul(a: u8, b: u8) -> u8 {
    if a == 0 || b == 0 { 0 } else { power(logarithm(a) + logarithm(b)) }
}

pub fn div(a: u8, b: u8) -> u8 {
    mul(a, power(LONGEST - logarithm(b)))
}

/// Horner's rule, from the highest coefficient.
pub fn evaluate<'a>(coefficients: impl Iterator<Item = &'a u8>, at: u8) -> u8 {
    coefficients.fold(0, |sum, coefficient| mul(sum, at) ^ coefficient)
}

/// Every product, for the inner loops. It is computed, because stored it would add 64 KB to the
/// download.
pub static PRODUCTS: LazyLock<Box<[[u8; 256]; 256]>> = LazyLock::new(|| {
    let mut products = Box::new([[0; 256]; 256]);
    for a in 0..=u8::MAX {
        for b in 0..=u8::MAX {
            products[usize::from(a)][usize::from(b)] = mul(a, b);
        }
    }
    products
});
