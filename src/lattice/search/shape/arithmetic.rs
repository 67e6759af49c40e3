//! A group of order below 2^16, with its arithmetic looked up, and its subsets as bit sets.
//!
//! The elements stand in rows, each a coset of the largest cyclic factor. To add an element to a
//! whole set is then to permute the rows and to rotate each. A set that will be shifted holds every
//! row twice over, so that a rotation is a plain read: in ℤ₅ the set {0, 1} is 11000 11000, and the
//! five bits from place 5 − 4 on are 10001, which is {0, 1} + 4.

use crate::lattice::Group;

/// An element, by its number in [`Arithmetic::group`].
pub type Element = u16;
/// An element, by the place of its bit in a set.
pub type Bit = u32;

pub struct Arithmetic {
    /// The group, with its largest factor last.
    pub group: Group,
    /// The order of that factor, which is the group's exponent.
    pub width: usize,
    rows: usize,
    /// A row of a set takes 2 to this power of bits.
    row_shift: u32,
    row_sums: Vec<u16>,
    /// The bit of each element.
    bits: Vec<Bit>,
    pub negatives: Vec<Element>,
}

impl Arithmetic {
    /// For a group whose invariant factors are listed from the largest.
    pub fn new(group: &Group) -> Self {
        let moduli: Vec<u64> = group.moduli().iter().rev().copied().collect();
        let group = Group::new(&moduli).expect("the factors are those of a group");
        let width = group.exponent();
        let rows = group.order() / width;
        let row_sum =
            |at: u64| (group.add_multiple(at / rows * width, 1, at % rows * width) / width) as u16;
        let mut arithmetic = Self {
            width: width as usize,
            rows: rows as usize,
            // A read may run one word past the second copy.
            row_shift: (2 * width + 128).next_power_of_two().ilog2(),
            row_sums: (0..rows * rows).map(row_sum).collect(),
            bits: Vec::new(),
            negatives: Vec::new(),
            group,
        };
        arithmetic.bits = arithmetic.multiples(1);
        let negatives = arithmetic.multiples(-1).into_iter().map(|bit| {
            let (row, column) = arithmetic.row_and_column(bit);
            (row * arithmetic.width + column) as Element
        });
        arithmetic.negatives = negatives.collect();
        arithmetic
    }

    pub fn order(&self) -> usize {
        self.rows * self.width
    }

    /// The bit of this multiple of each element.
    pub fn multiples(&self, factor: i64) -> Vec<Bit> {
        let step = factor.rem_euclid(self.width as i64) as usize;
        let mut bits = Vec::with_capacity(self.order());
        for start in (0..self.order()).step_by(self.width) {
            let row = self.group.multiple(factor, start as u64) as usize / self.width;
            let mut column = 0;
            for _ in 0..self.width {
                bits.push((row << self.row_shift | column) as Bit);
                column = self.wrapped(column + step);
            }
        }
        bits
    }

    pub fn sum(&self, a: Element, b: Element) -> Element {
        let (row_a, column_a) = self.row_and_column(self.bits[usize::from(a)]);
        let (row_b, column_b) = self.row_and_column(self.bits[usize::from(b)]);
        let row = usize::from(self.row_sums[row_a * self.rows + row_b]);
        (row * self.width + self.wrapped(column_a + column_b)) as Element
    }

    pub fn negative(&self, element: Element) -> Element {
        self.negatives[usize::from(element)]
    }

    fn wrapped(&self, column: usize) -> usize {
        if column < self.width { column } else { column - self.width }
    }

    fn row_and_column(&self, bit: Bit) -> (usize, usize) {
        (bit as usize >> self.row_shift, bit as usize & ((1 << self.row_shift) - 1))
    }

    fn row_words(&self) -> usize {
        1 << (self.row_shift - 6)
    }

    /// The length of a set.
    pub fn set_words(&self) -> usize {
        self.rows * self.row_words()
    }

    /// Adds to `target` the elements of the doubled set `source`, each plus `shift`. It may leave
    /// stray bits past the end of a row.
    #[inline]
    pub fn add_shifted(&self, target: &mut [u64], source: &[u64], shift: Bit) {
        let (shift_row, shift_column) = self.row_and_column(shift);
        let start = self.width - shift_column;
        let words = self.width.div_ceil(64);
        let rotate = |target: &mut [u64], source: &[u64]| {
            let pairs = source[start / 64..][..=words].windows(2);
            for (word, pair) in target[..words].iter_mut().zip(pairs) {
                *word |= ((u128::from(pair[1]) << 64 | u128::from(pair[0])) >> (start % 64)) as u64;
            }
        };
        if self.rows == 1 {
            return rotate(target, source);
        }
        let sums = &self.row_sums[shift_row * self.rows..][..self.rows];
        for (row, &sum) in sums.iter().enumerate() {
            let stride = self.row_words();
            rotate(&mut target[usize::from(sum) * stride..], &source[row * stride..]);
        }
    }

    /// Writes each row of a set a second time, so that the set can be shifted.
    pub fn double(&self, set: &mut [u64]) {
        let whole = self.width / 64;
        let extra = self.width % 64;
        for row in set.chunks_exact_mut(self.row_words()) {
            row[whole] &= (1 << extra) - 1;
            // From the top, since the copy begins in the word where the original ends.
            for at in (0..=whole).rev() {
                let moved = u128::from(row[at]) << extra;
                row[whole + at + 1] |= (moved >> 64) as u64;
                row[whole + at] |= moved as u64;
            }
        }
    }
}

pub fn insert(set: &mut [u64], bit: Bit) {
    set[bit as usize / 64] |= 1 << (bit % 64);
}

pub fn contains(set: &[u64], bit: Bit) -> bool {
    set[bit as usize / 64] >> (bit % 64) & 1 == 1
}
