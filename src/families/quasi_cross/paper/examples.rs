//! The worked examples.

use super::linked::{FIGURE_2, packing_at};
use crate::codes::lattice_code::describe;
use crate::error::Result;
use crate::text::point;
use crate::view::paper::{Entry, Section, Value, found};

/// A tiling of N dimensions, as printed.
struct Tiling<const N: usize> {
    title: &'static str,
    text: &'static str,
    link: &'static str,
    check_matrix: &'static [[i64; N]],
    generator: [[i64; N]; N],
    periods: [u64; N],
}

const EXAMPLE_5_FIRST: Tiling<6> = Tiling {
    title: "Example 5, first lattice",
    text: "Construction 1 tiles six dimensions with the arms (3, 1), by splitting ℤ₂₅.",
    link: "quasi-cross?plus=3&minus=1&construction=1&l=2",
    check_matrix: &[[1, 5, 6, 11, 16, 21]],
    generator: [
        [25, 0, 0, 0, 0, 0],
        [20, 1, 0, 0, 0, 0],
        [19, 0, 1, 0, 0, 0],
        [14, 0, 0, 1, 0, 0],
        [9, 0, 0, 0, 1, 0],
        [4, 0, 0, 0, 0, 1],
    ],
    periods: [25, 5, 25, 25, 25, 25],
};

const EXAMPLE_5_SECOND: Tiling<6> = Tiling {
    title: "Example 5, second lattice",
    text: "Construction 2 does the same with ℤ₅ × ℤ₅. Its periods differ, so it is another tiling.",
    link: "quasi-cross?plus=3&minus=1&construction=2&l=2",
    check_matrix: &[[0, 1, 1, 1, 1, 1], [1, 0, 1, 2, 3, 4]],
    generator: [
        [5, 0, 0, 0, 0, 0],
        [0, 5, 0, 0, 0, 0],
        [4, 4, 1, 0, 0, 0],
        [3, 4, 0, 1, 0, 0],
        [2, 4, 0, 0, 1, 0],
        [1, 4, 0, 0, 0, 1],
    ],
    periods: [5, 5, 5, 5, 5, 5],
};

const EXAMPLE_8: Tiling<5> = Tiling {
    title: "Example 8",
    text: "Construction 3 tiles five dimensions with the arms (2, 1), by splitting ℤ₁₆.",
    link: "quasi-cross?plus=2&minus=1&construction=3&l=2",
    check_matrix: &[[1, 3, 4, 5, 7]],
    generator: [
        [16, 0, 0, 0, 0],
        [13, 1, 0, 0, 0],
        [12, 0, 1, 0, 0],
        [11, 0, 0, 1, 0],
        [9, 0, 0, 0, 1],
    ],
    periods: [16, 16, 4, 16, 16],
};

impl<const N: usize> Tiling<N> {
    fn section(&self) -> Result<Section> {
        let packing = packing_at(self.link)?;
        let check = packing.splitting.check_matrix();
        let basis = found(packing.basis.as_ref(), "a basis")?;
        Ok(Section::new(self.title, self.text)
            .check("Check matrix", Value::matrix(self.check_matrix), Value::matrix(check.rows()))
            .check("Generator matrix", Value::matrix(&self.generator), Value::matrix(basis))
            .check("Least periods", point(&self.periods), point(&check.periods()))
            .check("Tiles", true, packing.coverage.tiles())
            .link("Open this tiling", self.link))
    }
}

pub fn all() -> Result<Vec<Section>> {
    let syndrome = packing_at(EXAMPLE_8.link)?.splitting.check_matrix().syndrome(&[2, 0, 0, 0, 2]);
    Ok(vec![
        examples_1_and_2()?,
        extension()?,
        EXAMPLE_5_FIRST.section()?,
        EXAMPLE_5_SECOND.section()?,
        EXAMPLE_8.section()?.check("Contains (2, 0, 0, 0, 2)", true, syndrome == 0),
        definition_13()?,
    ])
}

fn definition_13() -> Result<Section> {
    const MIXED: &str = "quasi-cross?plus=2&minus=1&group=20&splitters=1,3,4";
    let text = "A splitting is nonsingular if every error value is coprime to the order of the \
        group, and otherwise singular. It is purely singular if every prime of the order divides \
        some error value. Explore says which one yours is.";
    let mut section = Section::new("Definition 13: singular splittings", text).headings(&[
        "Arms",
        "Group",
        "The splitting is",
    ]);
    for link in [EXAMPLE_5_FIRST.link, MIXED, EXAMPLE_8.link] {
        let splitting = packing_at(link)?.splitting;
        let name = splitting.singularity().name();
        let row = [Entry::new(splitting.arms()), Entry::new(splitting.group()), Entry::new(name)];
        section.table.push(row.into());
        section = section.link(&format!("Open the {name} one"), link);
    }
    Ok(section)
}

fn examples_1_and_2() -> Result<Section> {
    const DENSEST: &str = "quasi-cross?plus=3&minus=2&search=densest&n=2";
    let packing = packing_at(FIGURE_2)?;
    let check_matrix = Value::matrix(packing.splitting.check_matrix().rows());
    let text = format!(
        "The lattice of Figure 2, and the splitting that has it as its kernel. Not in the paper: \
         the densest lattice packing of this quasi-cross reaches {}.",
        packing_at(DENSEST)?.density()
    );
    Ok(Section::new("Examples 1 and 2", &text)
        .check("Packs", true, packing.coverage.packs())
        .check("Density", "11/17", packing.density())
        .check("Group", "ℤ₁₇", packing.splitting.group().to_string())
        .check("Check matrix", Value::matrix(&[[1, 13]]), check_matrix)
        .link("Open Figure 2", FIGURE_2)
        .link("Open the densest packing", DENSEST))
}

fn extension() -> Result<Section> {
    const LINK: &str = "quasi-cross?plus=2&minus=1&construction=3&l=1&extend=2";
    let packing = packing_at(LINK)?;
    let printed = Value::matrix(&[[0, 1, 1, 1, 1], [1, 0, 1, 2, 3]]);
    let text = format!(
        "Extending a splitting needs error values coprime to the order. Here 2 is not, and {} \
         collide.",
        describe(found(packing.coverage.collision.as_ref(), "a collision")?)
    );
    Ok(Section::new("The matrix extension over ℤ₄", &text)
        .check("Check matrix", printed, Value::matrix(packing.splitting.check_matrix().rows()))
        .check("Packs", false, packing.coverage.packs())
        .link("Open the overlap", &format!("{LINK}&axes=2,4")))
}
