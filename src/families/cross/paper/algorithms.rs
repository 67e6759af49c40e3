//! Algorithms 1 to 3 exactly as printed, so that their faults can be counted.

use crate::codes::cross::{CrossCode, Origin};
use crate::error::Result;

/// The cell and the value of the error that the printed algorithm finds, or `None` for its failure.
fn printed(code: &CrossCode, received: &[i64]) -> Option<(usize, i64)> {
    let sizes = code.sizes;
    let q = i64::from(code.sizes.q());
    let syndrome = code.check.syndrome(received) as i64;
    if code.origin == Origin::Theorem14 {
        let matching = |cell: usize, column: i64| {
            [1, -1, 2, -2]
                .into_iter()
                .find(|value| (value * column * q / 16 - syndrome) % q == 0)
                .map(|value| (cell, value))
        };
        return matching(0, 3).or(matching(1, 1));
    }
    let first = syndrome / q;
    let second = syndrome % q;
    let cell = [0, 2, 2 * i64::from(sizes.t) + 1]
        .into_iter()
        .take(sizes.n)
        .position(|ratio| (ratio * first - second) % q == 0)?;
    (first % sizes.unit() == 0).then_some((cell, first / sizes.unit()))
}

/// An error on the zero word that the printed algorithm does not take off.
pub struct Misreading {
    pub received: Vec<i64>,
    /// `None` if it reports a failure.
    pub output: Option<Vec<i64>>,
}

pub fn misreadings(code: &CrossCode) -> Result<Vec<Misreading>> {
    let shape = code.sizes.shape()?;
    let q = i64::from(code.sizes.q());
    let reduced = |word: &[i64]| word.iter().map(|level| level.rem_euclid(q)).collect::<Vec<_>>();
    let mut misreadings = Vec::new();
    for error in (0..shape.size()).map(|number| shape.coordinates(number)) {
        let output = printed(code, &error).map(|(cell, value)| {
            let mut word = error.clone();
            word[cell] -= value;
            reduced(&word)
        });
        if output != Some(vec![0; error.len()]) {
            misreadings.push(Misreading { received: reduced(&error), output });
        }
    }
    Ok(misreadings)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codes::cross::Sizes;
    use crate::testing::{parsed, reference};

    #[test]
    fn they_fail_as_often_as_the_reference_says() {
        for row in reference("cross-codes")["decoders"].as_array().unwrap() {
            let sizes = Sizes {
                n: if row["algorithm"] == 3 { 3 } else { 2 },
                t: parsed(&row["t"]),
                m: parsed(&row["m"]),
            };
            let code = if row["algorithm"] == 1 {
                CrossCode::numbered(sizes)
            } else {
                CrossCode::constructed(sizes)
            };
            assert_eq!(
                misreadings(&code.unwrap()).unwrap().len(),
                row["wrong_as_printed"],
                "{row}"
            );
        }
    }
}
