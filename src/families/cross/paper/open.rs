//! What the paper leaves open.

use crate::codes::cross::metric::Metric;
use crate::codes::cross::{CrossCode, Sizes, bounds, nonlinear, search};
use crate::error::Result;
use crate::progress::Progress;
use crate::view::paper::OpenProblem;

pub fn problems(progress: Progress) -> Result<Vec<OpenProblem>> {
    Ok(vec![optimality(progress)?, any_length(progress)?, not_linear(progress)?])
}

/// The words of the construction, and of the largest linear code.
fn sizes_of_codes(sizes: Sizes, progress: Progress) -> Result<[u64; 2]> {
    let codes = [CrossCode::constructed(sizes)?, search::largest_linear(sizes, progress)?];
    Ok(codes.map(|code| 1 << code.bits()))
}

fn optimality(progress: Progress) -> Result<OpenProblem> {
    let question = "The conclusion asks for a tighter bound on linear cross codes, or for larger \
        codes than the paper’s.";
    let [built, largest] = sizes_of_codes(Sizes { n: 3, t: 2, m: 4 }, progress)?;
    let known = format!(
        "they are not always optimal. For n = 3 and t = 2 over ℤ₁₆, Corollary 17 has {built} \
         words, and the largest linear code {largest}. An exhaustive search settles small cases \
         one by one. We know of no formula."
    );
    Ok(OpenProblem::new("Are the constructions optimal?", question, &known)
        .link("Search for the largest", "cross?n=3&t=2&m=4&method=optimal")
        .link("Compare with the bounds", "cross?n=3&m=5&tab=compare"))
}

fn any_length(progress: Progress) -> Result<OpenProblem> {
    let question = "The constructions are for two and three cells. The conclusion asks for one of \
        any length.";
    let [built, largest] = sizes_of_codes(Sizes { n: 4, t: 2, m: 4 }, progress)?;
    let known = format!(
        "Corollary 9 extends to any length, with one row for the error and more that spell out the \
         cell’s number. For n = 4 and t = 2 over ℤ₁₆ that gives {built} words, and the largest \
         linear code has {largest}."
    );
    Ok(OpenProblem::new("Any length", question, &known)
        .link("Open eight cells", "cross?n=8&t=2&m=4")
        .link("Search four cells", "cross?n=4&t=2&m=4&method=optimal"))
}

fn not_linear(progress: Progress) -> Result<OpenProblem> {
    let question = "Example 2 beats every linear code over ℤ₈, and the paper goes no further with \
        such codes. How large can they be?";
    let sizes = Sizes { n: 2, t: 2, m: 4 };
    let found = nonlinear::largest(sizes, progress)?;
    let known = format!(
        "for n = 2 and t = 2 over ℤ₁₆, a search finds {} words where a linear code has {}. \
         Counting allows {}.",
        found.words.len(),
        found.linear_size,
        bounds::general(sizes, Metric::Cross)
    );
    Ok(OpenProblem::new("Codes that are not linear", question, &known)
        .link("Search, and then move words by hand", "cross?n=2&t=2&m=4&method=nonlinear"))
}
