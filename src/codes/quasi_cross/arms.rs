//! What the paper's theorems and constructions ask of the arms.

use num_integer::Integer;

use crate::codes::arms::Arms;
use crate::lattice::modular::is_prime;

impl Arms {
    /// Theorem 6: the shortest arms with k₋/k₊ = `minus`/`plus` for which Constructions 1 and 2
    /// work. Dirichlet's theorem says that there are some. `plus` is positive.
    pub fn with_ratio(minus: u32, plus: u32, longest: u32) -> Option<Self> {
        let common = minus.gcd(&plus);
        let minus = minus / common;
        let plus = plus / common;
        (1..=longest / plus.max(minus))
            .map(|times| Self { plus: times * plus, minus: times * minus })
            .find(|arms| is_prime(arms.span() + 1))
    }

    /// These arms, or the nearest to which the construction of this number applies.
    pub fn nearest_for(self, construction: u32) -> Self {
        if construction == 3 {
            return Self { plus: 2, minus: 1 };
        }
        let shorter = |arms: &Self| {
            Some(if arms.minus > 0 {
                Self { minus: arms.minus - 1, ..*arms }
            } else {
                Self { plus: arms.plus - 1, minus: 0 }
            })
        };
        let mut candidates =
            std::iter::successors(Some(self), |arms| shorter(arms).filter(|arms| arms.span() > 0));
        candidates.find(|arms| is_prime(arms.span() + 1)).unwrap_or(Self { plus: 1, minus: 0 })
    }

    /// The longer arm. Reflecting space swaps the arms and changes nothing else.
    pub fn long(self) -> u64 {
        self.plus.max(self.minus).into()
    }

    /// The shorter arm.
    pub fn short(self) -> u64 {
        self.plus.min(self.minus).into()
    }

    /// The area of the L-shaped region in the proof of Theorem 9, which never holds two centres. So
    /// in two or more dimensions no lattice packing has a smaller index.
    pub fn least_index(self) -> u64 {
        let long = self.long();
        let short = self.short();
        (long + 1).pow(2) - (long - short).pow(2)
    }
}
