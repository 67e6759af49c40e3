//! A small group of up to three cyclic factors, with its arithmetic looked up or done without
//! division.

use crate::lattice::Group;

/// An element's coordinates, each times its place value, so that their sum is the element's number.
/// In ℤ₂ × ℤ₄ × ℤ₈ the element (1, 2, 3) has the digits [32, 16, 3], and the number 51.
pub type Digits = [u32; 3];

/// An element that is no greater than its negative.
pub struct Folded {
    pub element: u16,
    pub order: u16,
}

/// A group's arithmetic. To *fold* an element is to take the lesser of it and its negative.
pub struct Tables {
    /// Where each digit wraps round.
    limits: Digits,
    /// The lesser of each element and its negative.
    pub folded: Vec<u16>,
    /// For a folded g, `multiples[j − 1][g]` is j·g, folded.
    pub multiples: Vec<Vec<u16>>,
    /// The folded elements, each with its order.
    pub halves: Vec<Folded>,
}

impl Tables {
    /// For a group of order below 2^16, with multiples up to `most`.
    pub fn new(group: &Group, most: usize) -> Self {
        let limits = [0, 1, 2].map(|at| group.moduli().iter().skip(at).product::<u64>() as u32);
        let mut tables =
            Self { limits, folded: Vec::new(), multiples: Vec::new(), halves: Vec::new() };
        let elements: Vec<Digits> =
            (0..group.order()).map(|element| tables.digits(element)).collect();
        tables.folded = elements
            .iter()
            .map(|&g| Self::number(g).min(Self::number(tables.negative(g))) as u16)
            .collect();
        let halves = (0..group.order()).filter(|&g| u64::from(tables.folded[g as usize]) == g);
        tables.halves =
            halves.map(|g| Folded { element: g as u16, order: group.order_of(g) as u16 }).collect();
        tables.multiples = vec![vec![0; elements.len()]; most];
        for &Folded { element, .. } in &tables.halves {
            let step = elements[usize::from(element)];
            let mut sum = [0; 3];
            for multiple in 0..most {
                sum = tables.sum(sum, step);
                tables.multiples[multiple][usize::from(element)] = tables.folded[Self::number(sum)];
            }
        }
        tables
    }

    pub fn digits(&self, element: u64) -> Digits {
        let [_, middle, last] = self.limits.map(|limit| element as u32 % limit);
        [element as u32 - middle, middle - last, last]
    }

    pub fn number([a, b, c]: Digits) -> usize {
        a.wrapping_add(b).wrapping_add(c) as usize
    }

    pub fn sum(&self, a: Digits, b: Digits) -> Digits {
        // A difference that goes below zero wraps to something large, and loses the comparison.
        let digit = |at: usize| -> u32 {
            let sum = a[at].wrapping_add(b[at]);
            sum.min(sum.wrapping_sub(self.limits[at]))
        };
        [digit(0), digit(1), digit(2)]
    }

    pub fn negative(&self, a: Digits) -> Digits {
        self.sum([0, 1, 2].map(|at| self.limits[at] - a[at]), [0; 3])
    }
}
