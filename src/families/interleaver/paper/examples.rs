//! The example arrays, and the search for Theorem 3.4.

use super::printed::{
    EXAMPLE_1_1, EXAMPLE_2_2, EXAMPLE_2_3, EXAMPLE_2_4, EXAMPLE_3_2, EXAMPLE_3_2_POINT,
    EXAMPLE_3_3, SECOND_ORDER_13,
};
use crate::codes::interleaver::spheres::{Covering, covering, obstructing_points};
use crate::codes::interleaver::{Interleaver, Point, bounds, minkowski};
use crate::codes::lee::sphere;
use crate::error::Result;
use crate::families::interleaver::facts::Facts;
use crate::families::interleaver::given::GivenArray;
use crate::lattice::{IntMatrix, block, distance};
use crate::text::{grouped, joined, point};
use crate::view::paper::{Section, found};
use crate::view::written_rows;

fn read(printed: &str) -> IntMatrix {
    printed
        .split(' ')
        .map(|row| row.chars().filter_map(|digit| digit.to_digit(36)).map(i64::from).collect())
        .collect()
}

/// The corner of an array that has the shape of a printed one.
fn like(printed: &IntMatrix, entry: impl Fn(i64, i64) -> u64) -> IntMatrix {
    (0..printed.len() as i64)
        .map(|x| (0..printed[0].len() as i64).map(|y| entry(x, y) as i64).collect())
        .collect()
}

fn with_array(section: Section, printed: &str, interleaver: &Interleaver, t: u32) -> Section {
    let printed = read(printed);
    let computed = like(&printed, |x, y| interleaver.label([x, y, 0]));
    let link = format!("interleaver?t={t}&array={}", written_rows(&computed));
    let given = GivenArray::new(computed.clone(), 1);
    section
        .check(&format!("t = {t}: every label"), true, computed == printed)
        .check(&format!("t = {t}: strength"), t, given.strength().to_string())
        .array(&format!("t = {t}, degree {}", given.degree()), computed)
        .link(&format!("Edit the array for t = {t}"), &link)
}

/// Arrays of Construction 2.1, for strengths from `first` on.
fn shifted(mut section: Section, printed: [&str; 2], first: u32) -> Section {
    for (printed, t) in printed.into_iter().zip(first..) {
        section = with_array(section, printed, &Interleaver::shifted(t), t);
    }
    section
}

pub fn all() -> Result<Vec<Section>> {
    let example = |number: &str, text: &str| Section::new(&format!("Example {number}"), text);
    let first = example("1.1", "Each row is the one above, moved two places to the right.");
    let smallest = example("2.2", "Construction 2.1 for the two smallest strengths.");
    let larger = example("2.3", "Construction 2.1 again. Both arrays repeat to fill the plane.");
    let chessboard = example("2.4", "Construction 2.2: two blocks of nine labels.");
    Ok(vec![
        with_array(first, EXAMPLE_1_1, &Interleaver::Shifted { m: 5, b: 2 }, 3),
        shifted(smallest, EXAMPLE_2_2, 2),
        shifted(larger, EXAMPLE_2_3, 4),
        with_array(chessboard, EXAMPLE_2_4, &Interleaver::chessboard(6), 6),
        spheres(),
        example_3_2()?,
        example_3_3()?,
        theorem_3_4(),
        second_order()?,
    ])
}

fn spheres() -> Section {
    let text = "The first six spheres, counted cell by cell against the paper’s formulas.";
    let counted = |dimension: usize| joined((1..=6).map(|t| sphere(t, dimension).count()), ", ");
    let formula = |dimension: usize| joined((1..=6).map(|t| bounds::sphere(t, dimension)), ", ");
    Section::new("Examples 2.1 and 3.1", text)
        .check("Sizes in 2D", formula(2), counted(2))
        .check("Sizes in 3D", formula(3), counted(3))
        .link("Open spheres in 2D", "interleaver?t=6&show=label")
        .link("Open spheres in 3D", "interleaver?dim=3&t=5&show=label")
}

fn second_order() -> Result<Section> {
    let text =
        "The one strength in Table II at which looking further than the nearest points helps.";
    let minkowski::Measures { degree, strength } = minkowski::measure(&SECOND_ORDER_13);
    let least = minkowski::measure(&minkowski::approximate(13, 2, &mut |_| ())?).degree;
    let measured = format!("{degree}, {strength}");
    Ok(Section::new("The second order at t = 13", text)
        .check("Degree and strength of the printed basis", "421, 13", measured)
        .check("Least second-order degree", 421, least)
        .link("Open it", "minkowski?t=13&order=2&show=rounding"))
}

pub const EXAMPLE_3_2_ARRAY: Interleaver = Interleaver::Stacked { m: 7, b: 2, c: 3 };

/// The cells of the 7 × 7 × 7 cube that have label 0, listed as in Example 3.2: in order, with a
/// row for each x.
fn cells_of_label_0() -> Vec<Vec<Point>> {
    let mut cells: Vec<Point> =
        block([0; 3], [6; 3]).filter(|&cell| EXAMPLE_3_2_ARRAY.label(cell) == 0).collect();
    cells.sort_unstable();
    cells.chunk_by(|a, b| a[0] == b[0]).map(Vec::from).collect()
}

pub fn last_of_row_2() -> Result<Point> {
    let rows = cells_of_label_0();
    found(rows.get(1).and_then(|row| row.last()).copied(), "a second row of cells")
}

fn example_3_2() -> Result<Section> {
    let heights: IntMatrix =
        cells_of_label_0().iter().map(|row| row.iter().map(|&[.., z]| z).collect()).collect();
    Ok(Section::new("Example 3.2", "Construction 3.1 with m = 7, b = 2 and c = 3.")
        .check("Every height", true, heights == read(EXAMPLE_3_2))
        .check("Last point of row 2", point(&EXAMPLE_3_2_POINT), point(&last_of_row_2()?))
        .check("Strength", 3, Facts::new(EXAMPLE_3_2_ARRAY, 3, 1)?.strength.to_string())
        .array("The z of label 0, in row x and column y", heights)
        .link("Open it", "interleaver?t=3&method=3.1&size=7"))
}

fn example_3_3() -> Result<Section> {
    let chessboard = Interleaver::Stacked { m: 2, b: 1, c: 1 };
    let doubled = Facts::new(chessboard.scaled(2), 4, 1)?;
    let printed = read(EXAMPLE_3_3);
    let block = like(&printed, |row, y| doubled.interleaver.label([row % 2, y, row / 2]));
    let page = |z: i64| like(&vec![vec![0; 4]; 4], |x, y| doubled.interleaver.label([x, y, z]));
    let measured = format!("{}, {}", doubled.degree(), doubled.strength);
    Ok(Section::new("Example 3.3", "Construction 3.2 doubles the 3D chessboard.")
        .check("The block that replaces 0", true, block == printed)
        .check("Degree and strength", "16, 4", measured)
        .array("z = 0", page(0))
        .array("z = 1", page(1))
        .link("Open it", "interleaver?t=4&method=3.2&size=4&apart=2"))
}

fn theorem_3_4() -> Section {
    let points = obstructing_points();
    let shell: Vec<Point> = sphere(7, 3).filter(|&cell| distance(cell, [0; 3]) == 3).collect();
    let Covering { exists: is_coverable, placed } = covering(&points, 2);
    let text = format!(
        "An array of strength 5 with {} labels would fill space with spheres. Put one at the \
         origin, and try every way to cover {} points near it with others: the search ends after \
         placing {} spheres. As a control, the same search {} the {} cells that touch the first \
         sphere.",
        bounds::sphere(5, 3),
        points.len(),
        grouped(placed),
        if covering(&shell, 2).exists { "does cover" } else { "cannot cover" },
        shell.len()
    );
    Section::new("Theorem 3.4: the sphere bound is out of reach at t = 5", &text)
        .check("The points can be covered", false, is_coverable)
        .link("Open the best lattice and its gaps", "interleaver?dim=3&t=5&show=label&slice=1")
}
