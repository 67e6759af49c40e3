//! An exact fraction, which remembers if it was written as a rounded decimal.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Arithmetic stops here, so that 9^9^9 is refused at once.
const MOST_BITS: u64 = 20_000;

#[derive(Clone, Debug)]
pub struct Amount {
    numerator: BigInt,
    /// Positive.
    denominator: BigInt,
    /// Whether the denominator is the power of ten to which it was rounded.
    is_decimal: bool,
}

impl From<i64> for Amount {
    fn from(whole: i64) -> Self {
        Self { numerator: whole.into(), denominator: BigInt::one(), is_decimal: false }
    }
}

impl Amount {
    fn new(numerator: BigInt, denominator: BigInt) -> Option<Self> {
        let fits = numerator.bits().max(denominator.bits()) <= MOST_BITS;
        (fits && !denominator.is_zero()).then(|| Self {
            numerator: if denominator.is_negative() { -numerator } else { numerator },
            denominator: denominator.abs(),
            is_decimal: false,
        })
    }

    /// Digits, perhaps with a sign and a decimal point.
    pub fn parse(text: &str) -> Option<Self> {
        let (whole, part) = text.trim().split_once('.').unwrap_or((text.trim(), ""));
        let numerator = format!("{whole}{part}").parse().ok()?;
        let denominator = BigInt::from(10).pow(part.len() as u32);
        Some(Self { numerator, denominator, is_decimal: !part.is_empty() })
    }

    pub fn negated(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }

    pub fn percent(self) -> Self {
        Self { denominator: self.denominator * 100, is_decimal: true, ..self }
    }

    pub fn add(&self, other: &Self) -> Option<Self> {
        let sum = &self.numerator * &other.denominator + &other.numerator * &self.denominator;
        Self::new(sum, &self.denominator * &other.denominator)
    }

    pub fn mul(&self, other: &Self) -> Option<Self> {
        Self::new(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
    }

    pub fn div(&self, other: &Self) -> Option<Self> {
        Self::new(&self.numerator * &other.denominator, &self.denominator * &other.numerator)
    }

    pub fn pow(&self, exponent: &Self) -> Option<Self> {
        let exponent = exponent.to_i64()?;
        let times = u32::try_from(exponent.unsigned_abs()).ok()?;
        if self.numerator.bits().max(self.denominator.bits()) * u64::from(times) > MOST_BITS {
            return None;
        }
        let top = self.numerator.pow(times);
        let bottom = self.denominator.pow(times);
        if exponent < 0 { Self::new(bottom, top) } else { Self::new(top, bottom) }
    }

    /// The remainder of a whole number, from 0 up.
    pub fn modulo(&self, modulus: &Self) -> Option<Self> {
        let modulus = modulus.whole().filter(BigInt::is_positive)?;
        Self::new(self.whole()?.mod_floor(&modulus), BigInt::one())
    }

    fn whole(&self) -> Option<BigInt> {
        let (quotient, remainder) = self.numerator.div_mod_floor(&self.denominator);
        remainder.is_zero().then_some(quotient)
    }

    pub fn to_i64(&self) -> Option<i64> {
        self.whole()?.to_i64()
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }

    /// Whether the two are equal, or one is the other correctly rounded to two figures or more. A
    /// whole `truth` must be given exactly.
    pub fn agrees_with(&self, truth: &Self) -> bool {
        let rounds = |decimal: &Self, exact: &Self| -> bool {
            let gap =
                &decimal.numerator * &exact.denominator - &exact.numerator * &decimal.denominator;
            let has_figures = decimal.numerator.abs() >= BigInt::from(10);
            decimal.is_decimal && has_figures && gap.abs() * 2 <= exact.denominator
        };
        self.compare(truth).is_eq()
            || truth.whole().is_none() && (rounds(self, truth) || rounds(truth, self))
    }
}

impl fmt::Display for Amount {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.whole() {
            Some(whole) => write!(out, "{whole}"),
            None if self.is_decimal => {
                let places = self.denominator.to_string().len() - 1;
                let digits = format!("{:01$}", self.numerator.abs(), places + 1);
                let (whole, part) = digits.split_at(digits.len() - places);
                write!(out, "{}{whole}.{part}", if self.numerator.is_negative() { "-" } else { "" })
            }
            None => write!(out, "{}/{}", self.numerator, self.denominator),
        }
    }
}
