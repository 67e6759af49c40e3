//! The example arrays, and the search for Theorem 3.4.

use super::printed::*;
use crate::codes::interleaver::spheres::{can_cover, obstructing_points, sphere};
use crate::codes::interleaver::{Cell, Interleaver, bounds, minkowski};
use crate::error::Result;
use crate::explore::interleaver::{Facts, GivenArray};
use crate::explore::paper::{Section, yes_or_no};
use crate::explore::written_rows;
use crate::lattice::{Rows, distance};
use crate::text::{grouped, joined, point};

pub fn read(printed: &str) -> Rows {
    printed
        .split(' ')
        .map(|row| row.chars().filter_map(|digit| digit.to_digit(36)).map(i64::from).collect())
        .collect()
}

/// The corner of an array that has the shape of a printed one.
fn like(printed: &Rows, entry: impl Fn(i64, i64) -> u64) -> Rows {
    (0..printed.len() as i64)
        .map(|x| (0..printed[0].len() as i64).map(|y| entry(x, y) as i64).collect())
        .collect()
}

fn with_array(mut section: Section, printed: &str, interleaver: &Interleaver, t: u32) -> Section {
    let computed = like(&read(printed), |x, y| interleaver.label([x, y, 0]));
    let link = format!("interleaver?t={t}&array={}", written_rows(&computed));
    let given = GivenArray::new(computed.clone(), 1);
    section = section.check(&format!("t = {t}: every label"), "yes", yes_or_no(computed == read(printed)));
    section.arrays.push((format!("t = {t}, degree {}", given.degree()), computed));
    section
        .check(&format!("t = {t}: strength"), &t.to_string(), given.strength().to_string())
        .link(&format!("Edit the array for t = {t}"), &link)
}

fn shifted(title: &str, text: &str, printed: [&str; 2], first: u32) -> Section {
    printed.into_iter().zip(first..).fold(Section::new(title, text), |section, (printed, t)| {
        with_array(section, printed, &Interleaver::shifted(t), t)
    })
}

pub fn all() -> Result<Vec<Section>> {
    let first = Section::new("Example 1.1", "Each row is the one above, moved two places to the right.");
    let sizes = |dimension: usize| joined((1..=6).map(|t| sphere(t, dimension).count()), ", ");
    let formula = |dimension: usize| joined((1..=6).map(|t| bounds::sphere(t, dimension)), ", ");
    let (degree, strength) = minkowski::measure(&SECOND_ORDER_13);
    Ok(vec![
        with_array(first, EXAMPLE_1_1, &Interleaver::Shifted { m: 5, b: 2 }, 3),
        shifted("Example 2.2", "Construction 2.1 for the two smallest strengths.", EXAMPLE_2_2, 2),
        shifted(
            "Example 2.3",
            "Construction 2.1 again. Both arrays repeat to fill the plane.",
            EXAMPLE_2_3,
            4,
        ),
        with_array(
            Section::new("Example 2.4", "Construction 2.2: two blocks of nine labels."),
            EXAMPLE_2_4,
            &Interleaver::chessboard(6),
            6,
        ),
        Section::new(
            "Examples 2.1 and 3.1",
            "The first six spheres, counted cell by cell against the paper’s formulas.",
        )
        .check("Sizes in 2D", &formula(2), sizes(2))
        .check("Sizes in 3D", &formula(3), sizes(3))
        .link("Open spheres in 2D", "interleaver?t=6&show=label")
        .link("Open spheres in 3D", "interleaver?dim=3&t=5&show=label"),
        example_3_2()?,
        example_3_3()?,
        theorem_3_4(),
        Section::new(
            "The second order at t = 13",
            "The one strength in Table II at which looking further than the nearest points helps.",
        )
        .check("Degree and strength of the printed basis", "421, 13", format!("{degree}, {strength}"))
        .check(
            "Least second-order degree",
            "421",
            minkowski::measure(&minkowski::approximate(13, 2, &mut |_| ())?).0.to_string(),
        )
        .link("Open it", "minkowski?t=13&order=2&show=rounding"),
    ])
}

pub const EXAMPLE_3_2_ARRAY: Interleaver = Interleaver::Stacked { m: 7, b: 2, c: 3 };

fn example_3_2() -> Result<Section> {
    let printed = read(EXAMPLE_3_2);
    let heights =
        like(&printed, |x, y| (0..7).find(|&z| EXAMPLE_3_2_ARRAY.label([x, y, z]) == 0).unwrap_or(0) as u64);
    let mut section = Section::new("Example 3.2", "Construction 3.1 with m = 7, b = 2 and c = 3.")
        .check("Every height", "yes", yes_or_no(heights == printed))
        .check("Last point of row 2", "(0, 6, 6)", point(&[1, 6, heights[1][6]]))
        .check("Strength", "3", Facts::new(EXAMPLE_3_2_ARRAY, 3, 1)?.strength.to_string())
        .link("Open it", "interleaver?t=3&method=3.1&size=7");
    section.arrays.push(("The z of label 0, in row x and column y".into(), heights));
    Ok(section)
}

fn example_3_3() -> Result<Section> {
    let doubled =
        Facts::new(Interleaver::Doubled(Box::new(Interleaver::Stacked { m: 2, b: 1, c: 1 })), 4, 1)?;
    let block = like(&read(EXAMPLE_3_3), |row, y| doubled.interleaver.label([row % 2, y, row / 2]));
    let mut section = Section::new("Example 3.3", "Construction 3.2 doubles the 3D chessboard.")
        .check("The block that replaces 0", "yes", yes_or_no(block == read(EXAMPLE_3_3)))
        .check("Degree and strength", "16, 4", format!("{}, {}", doubled.degree(), doubled.strength))
        .link("Open it", "interleaver?t=4&method=3.2&size=4&apart=2");
    let page = |z: i64| like(&vec![vec![0; 4]; 4], |x, y| doubled.interleaver.label([x, y, z]));
    section.arrays = (0..2).map(|z| (format!("z = {z}"), page(z))).collect();
    Ok(section)
}

fn theorem_3_4() -> Section {
    let points = obstructing_points();
    let shell: Vec<Cell> = sphere(7, 3).filter(|&cell| distance(cell, [0; 3]) == 3).collect();
    let ((coverable, placed), (control, _)) = (can_cover(&points, 2), can_cover(&shell, 2));
    let text = format!(
        "An array of strength 5 with {} labels would fill space with spheres. Put one at the origin, and try every way to cover {} points near it with \
         others: the search ends after placing {} spheres. As a control, the same search {} the {} cells that touch the first sphere.",
        bounds::sphere(5, 3),
        points.len(),
        grouped(placed),
        if control { "does cover" } else { "cannot cover" },
        shell.len()
    );
    Section::new("Theorem 3.4: the sphere bound is out of reach at t = 5", &text)
        .check("The points can be covered", "no", yes_or_no(coverable))
        .link("Open the best lattice and its gaps", "interleaver?dim=3&t=5&show=label&slice=1")
}
