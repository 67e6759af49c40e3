//! The largest codes, by exhaustive search.

use super::metric::Metric;
use super::{CrossCode, Origin, Sizes};
use crate::codes::arms::Arms;
use crate::codes::solvers::set_packing::{Budget, NamedSet, components};
use crate::codes::solvers::splitters::{self, abelian_groups};
use crate::error::Result;
use crate::lattice::{CheckMatrix, IntMatrix};
use crate::progress::Progress;

/// The syndromes of a linear code form a group whose exponent divides q, and the columns of its
/// check matrix split that group. So the largest code comes from the smallest such group with n
/// splitters.
pub fn largest_linear(sizes: Sizes, progress: Progress) -> Result<CrossCode> {
    let arms = Arms { plus: sizes.t, minus: sizes.t };
    let q = u64::from(sizes.q());
    let constructed = CrossCode::constructed(sizes)?;
    let mut order = arms.volume(sizes.n as u64).next_power_of_two();
    while order < constructed.check.index() {
        for group in abelian_groups(order)?.into_iter().filter(|group| group.exponent() <= q) {
            if let Some(columns) = splitters::find(arms, &group, sizes.n, progress)? {
                let check = CheckMatrix::from_columns(group, &columns);
                return CrossCode::new(sizes, Origin::Search, &rows_modulo(q, &check));
            }
        }
        order *= 2;
    }
    Ok(CrossCode { origin: Origin::Search, ..constructed })
}

/// The rows of a check matrix, each scaled up from its own modulus to the multiple q.
fn rows_modulo(q: u64, check: &CheckMatrix) -> IntMatrix {
    let scaled = |(row, modulus): (&Vec<i64>, &u64)| {
        row.iter().map(|entry| entry * (q / modulus) as i64).collect()
    };
    check.rows().iter().zip(check.group().moduli()).map(scaled).collect()
}

/// The size of the largest code of two cells, linear or not, for a small q.
pub fn largest_in_plane(q: u32, t: u32, metric: Metric) -> usize {
    let words: Vec<[i64; 2]> =
        (0..i64::from(q * q)).map(|at| [at / i64::from(q), at % i64::from(q)]).collect();
    let sphere = |centre: &[i64; 2]| {
        (0..words.len())
            .filter(|&at| {
                metric.distance(centre, &words[at], q).is_some_and(|distance| distance <= t)
            })
            .collect()
    };
    // Any code can be moved so that it holds the zero word.
    let others: Vec<NamedSet> = words
        .iter()
        .filter(|word| !metric.spheres_meet(*word, &[0, 0], q, t))
        .map(|word| NamedSet { name: 0, elements: sphere(word) })
        .collect();
    let mut budget = Budget { used: 0, most: u64::MAX / 2, progress: &mut |_| () };
    1 + components(&others, words.len())
        .iter_mut()
        .map(|part| part.largest(&mut budget, usize::MAX).len())
        .sum::<usize>()
}
