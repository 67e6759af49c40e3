//! Bytes as levels: a few bytes at a time are read as one number, and written in the cells' base.

/// A number up to this, over a base up to its root, is a product with [`Radix::reciprocal`].
const SMALL: u64 = 1 << 24;
const RECIPROCAL_BITS: u32 = 40;

/// A group of bytes and the digits that hold it. Damage to a digit stays inside its group. Both
/// bytes and digits run from the most significant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Radix {
    base: u64,
    pub bytes: usize,
    pub digits: usize,
    /// One true division takes off so many digits, and the base to that power.
    run: usize,
    run_base: u64,
    reciprocal: u64,
}

impl Radix {
    /// Chooses the smallest group of 1 to 8 bytes that has the most bytes for each digit. `base` is
    /// at least 2.
    pub fn new(base: u32) -> Self {
        let base = u64::from(base);
        let run = SMALL.ilog(base).max(1);
        let group = |bytes: usize| Self {
            base,
            bytes,
            digits: (u64::MAX >> (64 - 8 * bytes)).ilog(base) as usize + 1,
            run: run as usize,
            run_base: base.pow(run),
            reciprocal: (1 << RECIPROCAL_BITS) / base + 1,
        };
        (2..=8).map(group).fold(group(1), |best, next| {
            if next.bytes * best.digits > best.bytes * next.digits { next } else { best }
        })
    }

    /// `bytes` are whole groups.
    pub fn append_digits(self, bytes: &[u8], digits: &mut Vec<i64>) {
        let start = digits.len();
        digits.resize(start + bytes.len() / self.bytes * self.digits, 0);
        for (group, digits) in bytes.chunks(self.bytes).zip(digits[start..].chunks_mut(self.digits))
        {
            let mut value = group.iter().fold(0, |value, &byte| value << 8 | u64::from(byte));
            for run in digits.rchunks_mut(self.run) {
                self.write_run(value % self.run_base, run);
                value /= self.run_base;
            }
        }
    }

    #[inline]
    fn write_run(self, mut value: u64, digits: &mut [i64]) {
        let [first, later @ ..] = digits else { return };
        for digit in later.iter_mut().rev() {
            let quotient = value.wrapping_mul(self.reciprocal) >> RECIPROCAL_BITS;
            *digit = value.wrapping_sub(quotient.wrapping_mul(self.base)) as i64;
            value = quotient;
        }
        *first = value as i64;
    }

    /// The bytes of every whole group, whose digits it takes away.
    ///
    /// Damaged digits can spell a number too large for the group. It wraps, and the checksum
    /// reports it.
    pub fn take_bytes(self, digits: &mut Vec<i64>) -> Vec<u8> {
        let groups = digits.len() / self.digits;
        // All eight bytes of a number are stored, and the next group overwrites those too many.
        let mut bytes = vec![0; groups * self.bytes + 8];
        for (at, group) in (0..).step_by(self.bytes).zip(digits.chunks_exact(self.digits)) {
            let append = |value: u64, &digit: &i64| -> u64 {
                value.wrapping_mul(self.base).wrapping_add(digit as u64)
            };
            let value = group.iter().fold(0, append) << (64 - 8 * self.bytes);
            bytes[at..at + 8].copy_from_slice(&value.to_be_bytes());
        }
        digits.drain(..groups * self.digits);
        bytes.truncate(groups * self.bytes);
        bytes
    }
}
