//! Passages that fail as printed, each with a computed counterexample.

use super::algorithms::misreadings;
use super::facts_at;
use super::results::{EXAMPLES, link, span};
use crate::codes::cross::metric::Metric;
use crate::codes::cross::{CrossCode, Origin, Sizes, bounds};
use crate::error::Result;
use crate::explore::paper::Section;
use crate::explore::written_rows;
use crate::text::{joined, point, subscript};

/// A fault, the verdict on the link that shows it, and the repair.
fn shown(title: &str, fault: &str, link: &str, repair: &str) -> Result<Section> {
    let verdict = facts_at(link)?.verdict().sentence;
    let verdict = if verdict.starts_with(char::is_numeric) { format!("In fact {verdict}") } else { verdict };
    Ok(Section::new(title, &format!("{fault} {verdict} {repair}")).link("Open the counterexample", link))
}

pub fn all() -> Result<Vec<Section>> {
    Ok(vec![
        shown(
            "After Theorem 4: the distance test",
            "A cross distance of 2t + 1 is said to be enough. Over ℤ₄ with t = 1, take two words at infinite cross distance.",
            "cross?t=1&m=2&words=0,0;1,1",
            "Words that differ in exactly two cells must differ by more than t in one of them.",
        )?,
        Section::new("Tables II, III and V", "Three bounds are rounded up and one is miscopied: they are marked above. Table V is headed n = 2, but its numbers are for n = 4.")
            .link("Open the bounds for n = 4", "cross?n=4&t=2&m=5"),
        shown("Example 2: the alphabet", "The scan has ℤ₃, which cannot hold the entries. Read ℤ₈.", "cross?t=2&m=3&words=1,0;4,1;6,6;0,3;3,4", "")?,
        shown(
            "Theorems 8 and 16: the first row",
            "Entries need only avoid ± the top powers of 2. Over ℤ₁₆ with t = 4, the rows (6, 1) and (0, 1) do.",
            "cross?t=4&m=4&parity_check=6,1;0,1",
            "They must avoid every multiple of q/2ᵏ⁺¹, where 2ᵏ ≤ t < 2ᵏ⁺¹.",
        )?,
        shown(
            "Theorem 8: the second row",
            "Its conditions skip the moduli between q/2ᵏ and q. Over ℤ₃₂ with t = 4, two rows (1, 14) meet them.",
            "cross?t=4&m=5&parity_check=1,14;1,14",
            "No ax + by may be zero, for entries x and y and any errors a and b.",
        )?,
        constant_row()?,
        gap()?,
        shown(
            "Theorem 14 at t = 3",
            "The theorem is claimed for t = 3, where its row over ℤ₁₆ is (−4, 1).",
            "cross?t=3&m=4&parity_check=-4,1",
            "It holds for t = 2 only.",
        )?,
        shown("Theorem 14: the size", "Over ℤ₃₂ with t = 2 the size is given as 32.", "cross?n=2&t=2&m=5", "The size is q²/16 for every q from 16.")?,
        Section::new(
            "Corollary 17, Lemma 5 and Proposition 7: the range of t",
            "Found by reading. They allow t = q/2, where a cross meets itself: Corollary 17’s matrix then has the entry ½, and {000, 111} is a perfect code over ℤ₂. They hold for t < q/2.",
        )
        .link("See it refused", "cross?n=3&t=4&m=3"),
        generators()?,
        algorithm("Algorithms 1 and 3: negative errors", "The error is read as a positive quotient.", Sizes { n: 2, t: 3, m: 4 }, "The repair is to take the value nearest zero, and to fail if it is larger than t.")?,
        algorithm("Algorithm 2", "It matches +3 where the matrix has −3, and has no case for a codeword.", Sizes { n: 2, t: 2, m: 4 }, "The repair is to change that sign and add that case.")?,
    ])
}

fn constant_row() -> Result<Section> {
    let (sizes, mut best) = (Sizes { n: 2, t: 2, m: 4 }, 0);
    for second in (0..256).map(|at| [at / 16, at % 16]) {
        let code = CrossCode::new(sizes, Origin::Given, &[[2, 2], second])?;
        best = best.max(if code.collision()?.is_none() { code.bits() } else { 0 });
    }
    let fault = format!(
        "A constant first row is said to lose nothing. Over ℤ₁₆ with t = 2, the best second row under (2, 2) gives {} codewords, fewer than Theorem 14.",
        bounds::words(best)
    );
    shown("Before Corollary 9: the first row", &fault, &link(sizes), "")
}

fn gap() -> Result<Section> {
    let sizes = Sizes { n: 2, t: 2, m: 6 };
    let (bound, k) = (bounds::linear_bits(sizes, Metric::Cross), sizes.k());
    let text = format!(
        "The linear bound is taken to be q²/2ᵏ⁺². Over ℤ₆₄ with t = 2 that is {}, and the true bound is {}. So Corollary 9 is a factor {} below it, not {}, and Theorem 14 meets it. The factor does not shrink as q grows.",
        bounds::words(2 * sizes.m - k - 2),
        bounds::words(bound),
        bounds::words(bound - CrossCode::numbered(sizes)?.bits()),
        bounds::words(k + 1)
    );
    Ok(Section::new("Theorems 13 and 15: the distance from the bound", &text)
        .link("Open Theorem 14’s code", &link(sizes)))
}

fn generators() -> Result<Section> {
    let mut section = Section::new(
        "Examples 18 and 19: the generator matrices",
        "The check matrices and sizes are right, but these generators span too little.",
    );
    section.table.push(["Example", "Spans", "Right rows"].map(String::from).into());
    for (number, sizes, _, size, printed) in EXAMPLES {
        let spanned = span(printed, sizes.q())?;
        if spanned != size {
            let name = format!("{number}, ℤ{}", subscript(sizes.q()));
            section.table.push(vec![
                name.clone(),
                format!("{spanned} of {size}"),
                joined(CrossCode::constructed(sizes)?.generator()?.iter().map(|row| point(row)), " "),
            ]);
            section = section.link(&format!("Open {name}"), &link(sizes));
        }
    }
    Ok(section)
}

fn algorithm(title: &str, fault: &str, sizes: Sizes, repair: &str) -> Result<Section> {
    let wrong = misreadings(&CrossCode::constructed(sizes)?)?;
    let (error, output) =
        wrong.iter().find_map(|(error, output)| Some((error.clone(), output.clone()?))).unwrap_or_default();
    let received: Vec<i64> = error.iter().map(|level| level.rem_euclid(sizes.q().into())).collect();
    let text = format!(
        "{fault} Over ℤ{} with t = {} it gets {} of the {} errors wrong: {} comes out as {}, not (0, 0). {repair}",
        subscript(sizes.q()),
        sizes.t,
        wrong.len(),
        bounds::volume(sizes, Metric::Cross),
        point(&received),
        point(&output)
    );
    Ok(Section::new(title, &text)
        .link("Open that word", &format!("{}&cell={}", link(sizes), written_rows([received]))))
}
