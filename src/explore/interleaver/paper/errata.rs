//! Passages that fail as printed, each with a computed counterexample.

use super::examples::EXAMPLE_3_2_ARRAY;
use super::printed::{TABLE_I, TABLE_II};
use super::tables::{repaired, written};
use crate::codes::interleaver::{Interleaver, bounds, minkowski, optimal};
use crate::error::Result;
use crate::explore::interleaver::Facts;
use crate::explore::paper::Section;
use crate::lattice::Group;
use crate::text::joined;

pub fn all() -> Result<Vec<Section>> {
    Ok(vec![
        table_i()?,
        basis(11),
        basis(17),
        stronger_bound(),
        two_lattices()?,
        graph_power(),
        example_3_2(),
        wording(),
    ])
}

fn table_i() -> Result<Section> {
    let ([printed, ..], least) = (TABLE_I[10 - 2].1, optimal::stacked(10, &mut |_| ())?.degree());
    let text = format!(
        "The table gives {printed} as the best of Construction 3.1. That array works, but so does one of degree {least}, which equals Table II’s."
    );
    Ok(Section::new("Table I at t = 10", &text)
        .link(&format!("Open degree {least}"), "interleaver?t=10&method=3.1"))
}

fn basis(t: u32) -> Section {
    let ([.., wanted], printed) = TABLE_II[t as usize - 2];
    let ((degree, strength), right) = (minkowski::measure(&printed), repaired(&printed, wanted, t));
    let text = format!(
        "The printed basis {} has degree {degree} and strength {strength}. With one entry changed, {} has the stated degree {wanted} and strength {t}. This slip may come from the scan.",
        written(&printed),
        written(&right)
    );
    let link = |basis| {
        let number = minkowski::first_order(t).iter().position(|other| *other == basis).unwrap_or(0) + 1;
        format!("minkowski?t={t}&show=rounding&candidate={number}")
    };
    Section::new(&format!("Table II: the basis for t = {t}"), &text)
        .link("Open the printed basis", &link(printed))
        .link("Open the repaired basis", &link(right))
}

fn stronger_bound() -> Section {
    let ties =
        joined((1..=crate::limits::STRENGTH).filter(|&t| bounds::minkowski(t) == bounds::sphere(t, 3)), ", ");
    let text = format!(
        "The Minkowski bound is said to be the stronger from t = 8 on. At t = 9 both are {}. They tie at t = {ties}.",
        bounds::minkowski(9)
    );
    Section::new("The remark after Theorem 4.4", &text)
        .link("Open the bounds", "interleaver?dim=3&t=9&tab=compare&up_to=12")
}

fn two_lattices() -> Result<Section> {
    let quotient = |interleaver: Interleaver| Group::new(&Facts::new(interleaver, 4, 1)?.quotient);
    let text = format!(
        "The two lattices for even t are treated as variants of one. At t = 4 their cosets form {} and {}, so no symmetry of the grid carries one to the other. Both have strength t, so the theorems stand.",
        quotient(Interleaver::shifted(4))?,
        quotient(Interleaver::chessboard(4))?
    );
    Ok(Section::new("Section IV-B: two lattices", &text)
        .link("Open the first", "interleaver?t=4&method=2.1&show=label")
        .link("Open the second", "interleaver?t=4&method=2.2&show=label"))
}

fn graph_power() -> Section {
    let text = format!(
        "Strength t is said to mean colouring the grid’s power t. It is the power t − 1: {} labels give strength 2, but the square of the grid has {} cells that are all neighbours.",
        Interleaver::shifted(2).degree(),
        bounds::sphere(3, 2)
    );
    Section::new("Introduction: the power of the graph", &text)
        .link("Open the failed colouring", "interleaver?t=2&show=graph&power=2")
}

fn example_3_2() -> Section {
    let [printed, right] = [[0, 6, 6], [1, 6, 6]].map(|cell| EXAMPLE_3_2_ARRAY.label(cell));
    let text = format!(
        "The list of cells with label 0 has (0, 6, 6), whose label is {printed}. It should be (1, 6, 6), whose label is {right}. This slip may come from the scan."
    );
    Section::new("Example 3.2: one point", &text)
        .link("Open that cell", "interleaver?t=3&method=3.1&size=7&cell=0,6,6&cluster=")
}

fn wording() -> Section {
    Section::new(
        "Slips in the text",
        "Found by reading, and no result changes. The proof of Theorem 3.1 names the 2D sphere where it means the 3D one. Section IV-C says that doubling a lattice \
         doubles the degree: it doubles the strength, and the degree grows eightfold. Section IV-D calls 18/19 a lower bound on density, where it is an upper bound, and \
         cites Theorem 4.2 for 4.4. The proof of Theorem 4.2 leaves out the case b = 0.",
    )
}
