//! Passages that fail as printed.

use super::examples::{EXAMPLE_3_2_ARRAY, last_of_row_2};
use super::printed::{EXAMPLE_3_2_POINT, RowOfII, TABLE_I, TABLE_II};
use super::tables::{changes, repaired, written};
use crate::codes::interleaver::{Interleaver, Point, bounds, minkowski, optimal};
use crate::error::Result;
use crate::families::interleaver::facts::Facts;
use crate::families::interleaver::limits;
use crate::lattice::Group;
use crate::text::{joined, point};
use crate::view::paper::ErratumKind::{Argued, Computed};
use crate::view::paper::{Erratum, Section, found};

const SLIPS: &str = "No result changes. The proof of Theorem 3.1 names the 2D sphere where it \
    means the 3D one. Section IV-C says that doubling a lattice doubles the degree: it doubles the \
    strength, and the degree grows eightfold. Section IV-D calls 18/19 a lower bound on density, \
    where it is an upper bound, and cites Theorem 4.2 for 4.4. The proof of Theorem 4.2 leaves out \
    the case b = 0.";

pub fn all() -> Result<Vec<Erratum>> {
    Ok(vec![
        Computed.of(table_i()?),
        Computed.of(basis(11)?),
        Computed.of(basis(17)?),
        Computed.of(stronger_bound()),
        Computed.of(two_lattices()?),
        Computed.of(graph_power()),
        Computed.of(example_3_2()?),
        Argued.of(Section::new("Slips in the text", SLIPS)),
    ])
}

fn table_i() -> Result<Section> {
    let [printed, ..] = TABLE_I[10 - 2].stacked;
    let least = optimal::stacked(10, &mut |_| ())?.degree();
    let text = format!(
        "The table gives {printed} as the best of Construction 3.1, but an array of degree {least} \
         works too."
    );
    Ok(Section::new("Table I at t = 10", &text)
        .check("Least degree", printed, least)
        .link(&format!("Open degree {least}"), "interleaver?t=10&method=3.1"))
}

fn basis(t: u32) -> Result<Section> {
    let RowOfII { degrees: [.., stated], basis: printed } = TABLE_II[t as usize - 2];
    let minkowski::Measures { degree, strength } = minkowski::measure(&printed);
    let right = repaired(&printed, stated, t)?;
    let text = format!(
        "The printed basis is {}. With {} of its entries changed, {} has the stated degree and \
         strength. This slip may come from the scan.",
        written(&printed),
        changes(&printed, &right),
        written(&right)
    );
    let link = |basis: [Point; 3]| -> Result<String> {
        let place = minkowski::first_order(t).iter().position(|other| *other == basis);
        let number = found(place, "that basis among the roundings")? + 1;
        Ok(format!("minkowski?t={t}&show=rounding&candidate={number}"))
    };
    Ok(Section::new(&format!("Table II: the basis for t = {t}"), &text)
        .check("Degree of the printed basis", stated, degree)
        .check("Its strength", t, strength)
        .link("Open the printed basis", &link(printed)?)
        .link("Open the repaired basis", &link(right)?))
}

fn stronger_bound() -> Section {
    let ties = (1..=limits::STRENGTH).filter(|&t| bounds::minkowski(t) == bounds::sphere(t, 3));
    let minkowski = bounds::minkowski(9);
    let sphere = bounds::sphere(9, 3);
    let text = format!(
        "The Minkowski bound is said to be the stronger from t = 8 on. At t = 9 it is {minkowski}, \
         and the sphere bound is {sphere}. They tie at t = {}.",
        joined(ties, ", ")
    );
    Section::new("The remark after Theorem 4.4", &text)
        .check("Stronger at t = 9", true, minkowski > sphere)
        .link("Open the bounds", "interleaver?dim=3&t=9&tab=compare&up_to=12")
}

fn two_lattices() -> Result<Section> {
    let quotient = |interleaver: Interleaver| Group::new(&Facts::new(interleaver, 4, 1)?.quotient);
    let shifted = quotient(Interleaver::shifted(4))?.to_string();
    let chessboard = quotient(Interleaver::chessboard(4))?.to_string();
    let text = format!(
        "The two lattices for even t are treated as variants of one. At t = 4 their cosets form \
         {shifted} and {chessboard}, so no symmetry of the grid carries one to the other. Both \
         have strength t, so the theorems stand."
    );
    Ok(Section::new("Section IV-B: two lattices", &text)
        .check("The groups can be the same", true, shifted == chessboard)
        .link("Open the first", "interleaver?t=4&method=2.1&show=label")
        .link("Open the second", "interleaver?t=4&method=2.2&show=label"))
}

fn graph_power() -> Section {
    let labels = Interleaver::shifted(2).degree();
    let clique = bounds::sphere(3, 2);
    let text = format!(
        "Strength t is said to mean colouring the grid’s power t. It is the power t − 1: {labels} \
         labels give strength 2, but the square of the grid has {clique} cells that are all \
         neighbours."
    );
    Section::new("Introduction: the power of the graph", &text)
        .check("Those labels can colour the square", true, labels >= clique)
        .link("Open the failed colouring", "interleaver?t=2&show=graph&power=2")
}

fn example_3_2() -> Result<Section> {
    let text = format!(
        "The list of cells with label 0 has {} in place of {}. This slip may come from the scan.",
        point(&EXAMPLE_3_2_POINT),
        point(&last_of_row_2()?)
    );
    Ok(Section::new("Example 3.2: one point", &text)
        .check("Label of the printed cell", 0, EXAMPLE_3_2_ARRAY.label(EXAMPLE_3_2_POINT))
        .link("Open that cell", "interleaver?t=3&method=3.1&size=7&cell=0,6,6&cluster="))
}
