//! The paper's proofs that no lattice tiling exists. All assume 0 < k₋ < k₊, up to a reflection, so
//! none is applied to a cross or a semi-cross.

use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::Arms;

/// A result of the paper that rules out some tilings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Obstruction {
    Corollary10,
    Theorem9,
    Theorem11,
    Corollary12,
    Corollary19,
    Theorem18,
    Theorem16,
    Corollary17,
}

use Obstruction::*;

/// Whether the paper's theorems apply. Theorem 15 is among them: if any abelian group has a perfect
/// splitting, so has the cyclic group of its order.
pub fn within_hypotheses(arms: Arms) -> bool {
    let long = arms.long();
    let short = arms.short();
    0 < short && short < long
}

/// Corollary 12: the longest arm of a tiling in n ≥ 3 dimensions whose short arm is above n/2 − 1.
pub fn longest_arm(n: u64) -> u64 {
    if n.is_multiple_of(2) { 3 * n * n / 8 } else { (3 * n * n - 4 * n + 1) / 4 }
}

impl Obstruction {
    pub const ALL: [Self; 8] = [
        Corollary10,
        Theorem9,
        Theorem11,
        Corollary12,
        Corollary19,
        Theorem18,
        Theorem16,
        Corollary17,
    ];

    /// Every result that rules out a tiling of n dimensions.
    pub fn against(arms: Arms, n: u64) -> Vec<Self> {
        Self::ALL
            .into_iter()
            .filter(|result| within_hypotheses(arms) && result.applies(arms, n))
            .collect()
    }

    fn applies(self, arms: Arms, n: u64) -> bool {
        let long = arms.long();
        let short = arms.short();
        let order = arms.volume(n);
        let differ_by_one = long == short + 1;
        match self {
            Corollary10 => n == 2,
            Theorem9 => n >= 2 && order < arms.least_index(),
            Theorem11 => n >= 2 && short >= n,
            Corollary12 => n >= 3 && 2 * short + 2 > n && long > longest_arm(n),
            Corollary19 => long == 2 && Theorem18.applies(arms, n),
            Theorem18 => {
                differ_by_one
                    && long.is_power_of_two()
                    && (2 * long).pow(order.ilog(2 * long)) != order
            }
            Theorem16 => differ_by_one && long.gcd(&order) == 1,
            Corollary17 => differ_by_one && (2..=long).all(|value| value.gcd(&order) == 1),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Theorem9 => "Theorem 9",
            Corollary10 => "Corollary 10",
            Theorem11 => "Theorem 11",
            Corollary12 => "Corollary 12",
            Theorem16 => "Theorem 16",
            Corollary17 => "Corollary 17",
            Theorem18 => "Theorem 18",
            Corollary19 => "Corollary 19",
        }
    }

    /// Why it applies, with this case's numbers.
    pub fn reason(self, arms: Arms, n: u64) -> String {
        let long = arms.long();
        let short = arms.short();
        let order = arms.volume(n);
        match self {
            Theorem9 => format!(
                "an L-shaped region of {} cells holds at most one centre, but a tiling has one in \
                 every {order}",
                arms.least_index()
            ),
            Corollary10 => "no quasi-cross with two different, nonzero arms tiles the plane".into(),
            Theorem11 => format!("the short arm, {short}, must be less than the dimension, {n}"),
            Corollary12 => {
                format!(
                    "with this short arm, the long arm can be at most {}, not {long}",
                    longest_arm(n)
                )
            }
            Theorem16 => format!(
                "the arms differ by 1, so the group’s order, {order}, must share a factor with \
                 {long}"
            ),
            Corollary17 => format!(
                "the arms differ by 1, so some error value must share a factor with the order, \
                 {order}"
            ),
            Theorem18 => format!(
                "with these arms the group’s order must be a power of {}, and {order} is not",
                2 * long
            ),
            Corollary19 => {
                format!(
                    "these arms tile only in the dimensions of Construction 3, and {n} is not one"
                )
            }
        }
    }
}
