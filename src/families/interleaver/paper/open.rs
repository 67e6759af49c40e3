//! Where the paper stops: its last results on scaling, and what it leaves open.

use crate::codes::interleaver::torus::least_degree;
use crate::codes::interleaver::{bounds, optimal};
use crate::error::Result;
use crate::families::interleaver::facts::Facts;
use crate::text::grouped;
use crate::view::paper::{Entry, OpenProblem, Section};

pub fn proposition_3_2() -> Result<Section> {
    let text = "Doubling an array that meets the sphere bound leaves it 2t above the bound for \
        even t, and 6t for odd t. These are the strengths at which such an array is known.";
    let mut section = Section::new("Proposition 3.2", text)
        .headings(&["t", "Doubled", "Bound at 2t", "Above it"])
        .link("Open t = 6, doubled", "interleaver?t=12&method=3.2");
    for t in 1..=optimal::proved_up_to(3) {
        let base = optimal::best(t, 3)?;
        if base.degree() == bounds::sphere(t, 3) {
            let degree = base.scaled(2).degree();
            let bound = bounds::sphere(2 * t, 3);
            let claimed = if t.is_multiple_of(2) { 2 * t } else { 6 * t };
            let mut row = Vec::from([t.into(), degree, bound].map(Entry::new));
            row.push(Entry::new(degree - bound).beside(Some(claimed)));
            section.table.push(row);
        }
    }
    Ok(section)
}

pub fn any_factor() -> Result<Section> {
    let text = "A cube of c × c × c labels in place of each cell multiplies the strength by c, and \
        the degree by c³. Here it is applied to the array of strength 3 and degree 7.";
    let mut section = Section::new("Construction 3.2 for any factor", text)
        .headings(&["c", "Strength", "Degree", "Best lattice"])
        .link("Open c = 3", "interleaver?t=9&method=3.2&factor=3");
    for factor in 2..=5 {
        let t = 3 * factor;
        let scaled = Facts::new(optimal::best(3, 3)?.scaled(factor), t, 1)?;
        section.table.push(vec![
            Entry::new(factor),
            Entry::new(scaled.strength).beside(Some(t)),
            Entry::new(scaled.degree()).beside(Some(7 * factor.pow(3))),
            Entry::new(optimal::best(t, 3)?.degree()),
        ]);
    }
    Ok(section)
}

pub fn problems() -> Result<Vec<OpenProblem>> {
    Ok(vec![beyond_lattices()?, rogers()?, best_lattices(), four_dimensions()?])
}

fn beyond_lattices() -> Result<OpenProblem> {
    let question = "In 3D the sphere bound is out of reach at t = 5 (Theorem 3.4), and every \
        construction is a lattice. How few labels can any array have?";
    let small = least_degree(&[4, 4, 4], 3, 1, &mut |_| ());
    let known = format!(
        "at t = 5 the answer is {} or {}, the degree of the best lattice. On a torus other arrays \
         do win: 4 × 4 × 4 at t = 3 needs {} labels, and a lattice on it {}. Jiang, Cook and Bruck \
         say which 2D tori meet the sphere bound (SIAM J. Discrete Math. 20, 2006), and Sopena and \
         Wu give least degrees at t = 3 (arXiv:0906.1126).",
        bounds::sphere(5, 3) + 1,
        optimal::best(5, 3)?.degree(),
        small.degree,
        small.lattice_degree
    );
    Ok(OpenProblem::new("Arrays that are not lattices", question, &known)
        .link("Search a 3D torus", "interleaver?torus=4,4,4&t=3")
        .link("Search a 2D torus", "interleaver?torus=7,7&t=4"))
}

fn rogers() -> Result<OpenProblem> {
    let question = "The paper cites a conjecture from Rogers’s “Packing and Covering”: no packing \
        of translated octahedra fills more than 18/19 of space. Then Minkowski’s bound would hold \
        for every array, and not only for lattices.";
    let known = format!(
        "we know of no proof. It would make the best lattice the best array whenever 6 divides t. \
         At t = 12 that lattice has {} labels, and only {} are proved to be needed. An array that \
         wraps round with fewer than the lattice, and no side shorter than t, would refute it.",
        optimal::best(12, 3)?.degree(),
        bounds::sphere(12, 3)
    );
    Ok(OpenProblem::new("Rogers’s conjecture", question, &known)
        .link("Open the packing at t = 12", "minkowski?t=12")
        .link("Compare the two bounds", "interleaver?dim=3&tab=compare"))
}

fn best_lattices() -> OpenProblem {
    let question = "Minkowski’s lattice is the best when 6 divides t. For other t the paper rounds \
        it, and does not say whether a better lattice exists.";
    let proved = optimal::proved_up_to(3);
    let known = format!(
        "an exhaustive search settles every t up to {proved}, and Table II can repeat it. Apart \
         from t = 5 and 7, six formulas give those optima. That they go on doing so is a \
         conjecture."
    );
    let next = proved + 1;
    let search = format!("interleaver?dim=3&t={next}&method=optimal");
    OpenProblem::new("The best lattice in 3D", question, &known)
        .link(&format!("Search t = {next}"), &search)
}

fn four_dimensions() -> Result<OpenProblem> {
    let question = "The sphere bound holds in any dimension, but the constructions stop at three.";
    let known = format!(
        "in 4D an exhaustive search settles the lattices up to t = {}. Beyond it, the best here \
         are mostly the skew-circulant ones that Lyness and Sørevik search for cubature rules \
         (Math. Comp. 73, 2004). At t = 11 that gives {} labels, against a sphere bound of {}.",
        optimal::proved_up_to(4),
        grouped(optimal::best(11, 4)?.degree()),
        grouped(bounds::sphere(11, 4))
    );
    Ok(OpenProblem::new("Four dimensions", question, &known)
        .link("Open t = 11", "interleaver?dim=4&t=11")
        .link("Compare the strengths", "interleaver?dim=4&tab=compare&up_to=40"))
}
