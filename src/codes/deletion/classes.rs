//! Numbering the points of a Construction A lattice modulo 4.
//!
//! Less its least, each run is a symbol from 0 to 3 plus some fours. The symbols are a shifted word
//! of the code, and the fours are shared freely. So the points are sorted by the word's weight,
//! then by the word, then by the shares.

use num_bigint::BigUint;
use num_integer::Integer;

use super::DeletionParams;
use super::quaternary::{Halves, Packed, Quaternary, pack, sum, symbol, weight};
use super::trellis::Trellis;
use crate::error::Result;
use crate::lattice::CheckMatrix;

/// The lattice's points with the right sum, in classes by the weight of their word.
pub struct Classes {
    params: DeletionParams,
    code: Quaternary,
    /// Every word is an inner one plus an outer one.
    inner: Vec<Packed>,
    /// The outer words, already shifted by the least run.
    outer: Vec<Packed>,
    /// For each weight, how many words of that weight come before each outer word, and last of all
    /// how many there are.
    earlier: Vec<Vec<u32>>,
    /// For each weight the number of its first point, and last of all the size.
    starts: Vec<BigUint>,
    /// Numbers the ways to share the fours.
    fours: Trellis,
    spare: u32,
}

impl Classes {
    pub fn new(params: DeletionParams, code: Quaternary, spare: u32) -> Result<Self> {
        let Halves { inner, outer } = code.halves();
        let shift = pack((0..code.length()).map(|_| -i64::from(params.min_run)));
        let outer: Vec<Packed> = outer.into_iter().map(|word| sum(word, shift)).collect();
        let mut counts = vec![0; 3 * code.length() + 1];
        let mut earlier = vec![vec![0]; counts.len()];
        for &start in &outer {
            for &step in &inner {
                counts[weight(sum(start, step))] += 1;
            }
            for (list, &count) in earlier.iter_mut().zip(&counts) {
                list.push(count);
            }
        }
        let fours =
            Trellis::new(&CheckMatrix::modulo(&[vec![0; params.runs() as usize]], 1)?, spare / 4)?;
        let mut classes =
            Self { params, code, inner, outer, earlier, starts: vec![BigUint::ZERO], fours, spare };
        for (weight, words) in counts.into_iter().enumerate() {
            let points = classes
                .left(weight)
                .map_or(BigUint::ZERO, |left| classes.fours.count(left / 4, 0) * words);
            classes.starts.push(&classes.starts[weight] + points);
        }
        Ok(classes)
    }

    /// The bits that a word of this weight leaves to share. Only the hat's last run can take what
    /// is not a four.
    fn left(&self, weight: usize) -> Option<u32> {
        self.spare.checked_sub(weight as u32).filter(|left| self.params.hat || left % 4 == 0)
    }

    pub fn size(&self) -> &BigUint {
        &self.starts[self.starts.len() - 1]
    }

    /// The words of one weight that are made from one outer word.
    fn words(&self, outer: usize, wanted: usize) -> impl Iterator<Item = Packed> {
        self.inner
            .iter()
            .map(move |&step| sum(self.outer[outer], step))
            .filter(move |&word| weight(word) == wanted)
    }

    /// What each run has beyond its least, in the point of this number.
    pub fn unrank(&self, number: BigUint) -> Vec<u32> {
        let weight = self.starts.partition_point(|start| *start <= number) - 1;
        let left = self.spare - weight as u32;
        let (word, shares) = (number - &self.starts[weight]).div_rem(self.fours.count(left / 4, 0));
        let word = word.iter_u32_digits().next().unwrap_or(0);
        let earlier = &self.earlier[weight];
        let outer = earlier.partition_point(|&count| count <= word) - 1;
        let word = self.words(outer, weight).nth((word - earlier[outer]) as usize).unwrap_or(0);
        let low = |at: usize| if at < self.code.length() { symbol(word, at) } else { left % 4 };
        self.fours
            .unrank(left / 4, 0, shares)
            .into_iter()
            .enumerate()
            .map(|(at, fours)| 4 * fours + low(at))
            .collect()
    }

    /// The number in the code of the word that these runs reduce to, if it is one.
    pub fn number_of(&self, extra: &[u32]) -> Option<usize> {
        self.code.number_of(pack(
            extra[..self.code.length()].iter().map(|&bits| (bits + self.params.min_run).into()),
        ))
    }

    /// The inverse of [`Self::unrank`].
    pub fn rank(&self, extra: &[u32]) -> Option<BigUint> {
        let outer = self.number_of(extra)? / self.inner.len();
        let word = pack(extra[..self.code.length()].iter().map(|&bits| bits.into()));
        let weight: usize = weight(word);
        let fours: Vec<u32> = extra.iter().map(|bits| bits / 4).collect();
        let place = self.earlier[weight][outer]
            + self.words(outer, weight).position(|other| other == word)? as u32;
        Some(
            &self.starts[weight]
                + self.fours.count(self.left(weight)? / 4, 0) * place
                + self.fours.rank(&fours, 0),
        )
    }
}
