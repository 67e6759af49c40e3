//! Bytes as levels: a few bytes at a time are read as one number, and written in the cells' base.

/// A group of bytes and the digits that hold it. Damage to a digit stays inside its group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Radix {
    base: u64,
    pub bytes: usize,
    pub digits: usize,
}

impl Radix {
    /// Of the groups of 1 to 8 bytes, the smallest with the most bytes for each digit. `base` is at
    /// least 2.
    pub fn new(base: u32) -> Self {
        let group = |bytes: usize| -> Self {
            let largest = u64::MAX >> (64 - 8 * bytes);
            Self { base: base.into(), bytes, digits: largest.ilog(base.into()) as usize + 1 }
        };
        (2..=8).map(group).fold(group(1), |best, next| {
            if next.bytes * best.digits > best.bytes * next.digits { next } else { best }
        })
    }

    /// Both bytes and digits run from the most significant.
    pub fn write_digits(self, bytes: &[u8], digits: &mut [i64]) {
        let mut value = bytes.iter().fold(0, |value, &byte| value << 8 | u64::from(byte));
        for digit in digits.iter_mut().rev() {
            *digit = (value % self.base) as i64;
            value /= self.base;
        }
    }

    /// Damaged digits can spell a number too large for the group. It wraps, and the checksum
    /// reports it.
    pub fn write_bytes(self, digits: &[i64], bytes: &mut Vec<u8>) {
        let value = digits
            .iter()
            .fold(0_u64, |value, &digit| value.wrapping_mul(self.base).wrapping_add(digit as u64));
        bytes.extend_from_slice(&value.to_be_bytes()[8 - self.bytes..]);
    }
}
