//! Bytes as a stream of numbers of any width, the most significant bit first.

use num_bigint::BigUint;

/// The most bits that go in one step.
pub const STEP: u32 = 32;

/// Past the end of its bytes it reads zeros.
pub struct BitReader<'a> {
    bytes: &'a [u8],
    /// A buffer whose low `count` bits are read next.
    held: u64,
    count: u32,
}

impl<'a> BitReader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, held: 0, count: 0 }
    }

    /// A number of up to [`STEP`] bits.
    #[inline]
    pub fn take(&mut self, bits: u32) -> u64 {
        if self.count < bits {
            let next = self.bytes.first_chunk().copied().unwrap_or_else(|| self.last_bytes());
            self.bytes = self.bytes.get(next.len()..).unwrap_or_default();
            self.held = self.held << STEP | u64::from(u32::from_be_bytes(next));
            self.count += STEP;
        }
        self.count -= bits;
        self.held >> self.count & !(u64::MAX << bits)
    }

    #[cold]
    fn last_bytes(&self) -> [u8; 4] {
        std::array::from_fn(|at| self.bytes.get(at).copied().unwrap_or(0))
    }

    pub fn take_long(&mut self, bits: usize) -> BigUint {
        let mut digits: Vec<u32> = widths(bits).map(|width| self.take(width) as u32).collect();
        digits.reverse();
        BigUint::new(digits)
    }
}

/// The steps of a long number, from its top. Only the first may be short.
fn widths(bits: usize) -> impl Iterator<Item = u32> {
    let step = STEP as usize;
    (0..bits.div_ceil(step)).rev().map(move |place| (bits - place * step).min(step) as u32)
}

#[derive(Default)]
pub struct BitWriter {
    bytes: Vec<u8>,
    /// A buffer whose low `count` bits are not yet among the bytes.
    held: u64,
    count: u32,
}

impl BitWriter {
    /// The low bits of a number, up to [`STEP`] of them.
    #[inline]
    pub fn put(&mut self, number: u64, bits: u32) {
        self.held = self.held << bits | number & !(u64::MAX << bits);
        self.count += bits;
        if self.count >= STEP {
            self.count -= STEP;
            self.bytes.extend_from_slice(&((self.held >> self.count) as u32).to_be_bytes());
        }
    }

    /// The low bits of any number.
    pub fn put_long(&mut self, number: &BigUint, bits: usize) {
        let places = bits.div_ceil(STEP as usize);
        let mut digits = number.iter_u32_digits();
        while digits.len() > places {
            digits.next_back();
        }
        for (place, width) in (0..places).rev().zip(widths(bits)) {
            let digit = if place < digits.len() { digits.next_back() } else { None };
            self.put(digit.unwrap_or(0).into(), width);
        }
    }

    /// About how many bytes are waiting.
    pub fn waiting(&self) -> usize {
        self.bytes.len()
    }

    /// Hands over the whole bytes so far, and keeps the bits that are left.
    pub fn take_bytes(&mut self) -> Vec<u8> {
        while self.count >= 8 {
            self.count -= 8;
            self.bytes.push((self.held >> self.count) as u8);
        }
        let room = self.bytes.len();
        std::mem::replace(&mut self.bytes, Vec::with_capacity(room))
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(300))]

        #[test]
        fn numbers_of_any_widths_are_the_bits_in_order_and_give_the_bytes_back(
            mut bytes in vec(any::<u8>(), 0..60),
            widths in vec(prop_oneof![0..=32_usize, 0..140_usize], 0..20),
        ) {
            let bit = |at: usize| bytes.get(at / 8).map_or(0, |byte| byte >> (7 - at % 8) & 1);
            let mut reader = BitReader::new(&bytes);
            let mut writer = BitWriter::default();
            let mut written = Vec::new();
            let mut start = 0;
            for width in widths {
                let bits = (start..start + width).map(bit);
                let expected = bits.fold(BigUint::ZERO, |number, bit| number * 2_u8 + bit);
                let number = reader.take_long(width);
                prop_assert_eq!(&number, &expected);
                writer.put_long(&(number + (BigUint::from(5_u8) << width)), width);
                written.extend(writer.take_bytes());
                start += width;
            }
            bytes.resize(start / 8, 0);
            prop_assert_eq!(written, bytes);
        }
    }
}
