//! Exercises on interleavers.

use std::rc::Rc;

use super::given::GivenArray;
use crate::codes::channel::SeededRng;
use crate::codes::interleaver::minkowski::{self, BASIS, DENOMINATOR};
use crate::codes::interleaver::{Interleaver, bounds};
use crate::error::Result;
use crate::figure::palette::{self, INK, MUTED, PAPER};
use crate::figure::{
    Pen, Pixel, Scene, Space, Target, TextStyle, Viewpoint, arrows, position, rectangle,
};
use crate::lattice::{IntMatrix, Lattice, Point, block, cofactors, combination};
use crate::text::number;
use crate::view::exercise::{Exercise, Sketch, bracketed, one_of, toggled_pair};
use crate::view::written_rows;

/// A cell of an array, by its row and column, from 1.
#[derive(Clone, Copy)]
pub struct ArrayCell {
    pub row: i64,
    pub column: i64,
}

impl Target for ArrayCell {
    fn packed(self) -> Point {
        [self.row, self.column, 0]
    }

    fn unpacked([row, column, _]: Point) -> Self {
        Self { row, column }
    }
}

/// A perfect array with one label changed. It has no label to spare, so any change away from its
/// edges breaks it.
pub fn break_an_array(rng: &mut SeededRng) -> Result<Exercise> {
    let t = one_of(rng, &[3, 4]);
    let interleaver = Interleaver::shifted(t);
    let degree = interleaver.degree();
    let start = rng.below(8) as i64;
    let label = |row: i64, column: i64| interleaver.label([row, start + column, 0]) as i64;
    let mut labels: IntMatrix =
        (0..6).map(|row| (0..8).map(|column| label(row, column)).collect()).collect();
    let changed = &mut labels[2 + rng.below(2) as usize][2 + rng.below(4) as usize];
    *changed = (*changed + 1 + rng.below(degree - 1) as i64) % degree as i64;
    let witness = GivenArray::new(labels.clone(), 1).witness;
    let ends = witness.first().into_iter().chain(witness.last());
    let answer: Vec<i64> = ends.flat_map(|&[row, column, _]| [row + 1, column + 1]).collect();
    let task = format!(
        "This array should have strength {t}: no cluster of up to {t} cells may repeat a label. \
         One does. Find its two equal cells."
    );
    let working = vec![
        format!("Look for equal labels fewer than {t} steps apart."),
        format!(
            "Row {}, column {} and row {}, column {} have the same label.",
            answer[0], answer[1], answer[2], answer[3]
        ),
        format!("A cluster of {} cells joins them. There may be other answers.", witness.len()),
    ];
    let drawn = labels.clone();
    let draw = move |picked: &[i64], size| array_picture(&drawn, degree, picked, size);
    let hint = "Tap both cells, or type the row and the column of each.";
    let sketch = Sketch::new("The array of labels", hint, draw).showing_given();
    Ok(Exercise {
        title: "Break an array",
        task,
        given: vec![("Labels", labels.clone())],
        sketch: sketch
            .on_pick(|picked, ArrayCell { row, column }| toggled_pair(&picked, &[row, column])),
        answer,
        working,
        link: format!("interleaver?t={t}&array={}", written_rows(&labels)),
        judge: Rc::new(move |given| objection_to_cluster(&labels, t.into(), given)),
    })
}

/// An array with numbered rows and columns. A pointer picks an [`ArrayCell`].
fn array_picture(labels: &IntMatrix, degree: u64, picked: &[i64], size: Pixel) -> Scene {
    let mut scene = Scene::new(size);
    let extent = Pixel::new(labels[0].len() as f64, labels.len() as f64);
    let pitch = (size / (extent + 1.0)).min_element();
    let origin = (size - pitch * (extent + 1.3)) / 2.0;
    let centre =
        |row: i64, column: i64| origin + (Pixel::new(column as f64, row as f64) + 0.5) * pitch;
    let square = |at: Pixel| rectangle(at - pitch / 2.0, at + pitch / 2.0);
    let heading = TextStyle::new(pitch * 0.36, MUTED);
    for (row, entries) in (1..).zip(labels) {
        scene.text(centre(row, 0) + Pixel::X * pitch * 0.2, row.to_string(), heading);
        for (column, &label) in (1..).zip(entries) {
            let at = centre(row, column);
            scene.polygon(&square(at), palette::label(label as u64, degree), Pen(PAPER, 1.0));
            scene.text(at, label.to_string(), TextStyle::new(pitch * 0.5, INK));
            scene.region(&square(at), ArrayCell { row, column });
            if row == 1 {
                scene.text(centre(0, column) + Pixel::Y * pitch * 0.2, column.to_string(), heading);
            }
        }
    }
    for cell in picked.chunks_exact(2) {
        scene.outline(&square(centre(cell[0], cell[1])), Pen(INK, 4.0));
    }
    let headings = (1..=labels[0].len()).map(|column| format!("Column {column}")).collect();
    let mut rows = labels.iter().map(|row| row.iter().map(i64::to_string).collect());
    scene.tabulate("The label of each cell.".into(), headings, &mut rows);
    scene
}

/// `given` is the row and the column of one cell, and then of another.
fn objection_to_cluster(labels: &IntMatrix, t: i64, given: &[i64]) -> Option<String> {
    let index = |place: i64| usize::try_from(place - 1).ok();
    let label = |cell: &[i64]| labels.get(index(cell[0])?)?.get(index(cell[1])?);
    let size = (given[0] - given[2]).abs() + (given[1] - given[3]).abs() + 1;
    Some(match label(&given[..2]).zip(label(&given[2..])) {
        None => "One of those cells is outside the array. Rows and columns count from 1.".into(),
        Some(_) if size == 1 => "That is the same cell twice.".into(),
        Some((first, second)) if first != second => {
            format!("Those cells have different labels, {first} and {second}.")
        }
        Some(_) if size > t => {
            format!("It takes a cluster of {size} cells to join those, which is more than {t}.")
        }
        Some(_) => return None,
    })
}

/// Minkowski's basis times t, with each entry rounded down or up at random.
fn rounded_basis(t: u32, rng: &mut SeededRng) -> [Point; 3] {
    let corners = minkowski::roundings(t, 1);
    let is_rounding = |basis: &[Point; 3]| -> bool {
        let mut pairs = basis.as_flattened().iter().zip(BASIS.as_flattened());
        pairs.all(|(entry, sixths)| {
            (entry * DENOMINATOR - sixths * i64::from(t)).abs() < DENOMINATOR
        })
    };
    let drawn = corners.each_ref().map(|corners| one_of(rng, corners));
    if is_rounding(&drawn) {
        return drawn;
    }
    // The corners also offer a whole entry plus one, which is no rounding of it.
    let roundings: Vec<[Point; 3]> =
        minkowski::first_order(t).into_iter().filter(is_rounding).collect();
    let strength = |basis: &[Point; 3]| minkowski::measure(basis).strength.min(t.into());
    let strongest = roundings.iter().map(strength).max();
    let offered: Vec<[Point; 3]> =
        roundings.into_iter().filter(|basis| Some(strength(basis)) == strongest).collect();
    one_of(rng, &offered)
}

pub fn count_the_labels(rng: &mut SeededRng) -> Result<Exercise> {
    let t = one_of(rng, &[7, 8, 9, 10, 11]);
    let rows = rounded_basis(t, rng);
    let basis: IntMatrix = rows.map(Vec::from).into();
    let degree = Lattice::from_rows(&basis)?.index() as i64;
    let task = format!(
        "These rows are Minkowski’s basis for t = {t}, with each entry rounded down or up. What is \
         the degree of their lattice?"
    );
    let draw = move |_: &[i64], size: Pixel| -> Scene {
        let corners = block([0; 3], [1; 3]).map(|times| position(combination(&rows, times)));
        // From near the long diagonal, no face of the box is seen edge on.
        let viewpoint = Viewpoint { turn: Some([115.0, 22.0].into()), ..Viewpoint::default() };
        let space = Space::layered(size, &viewpoint, &corners.collect::<Vec<_>>());
        let mut scene = Scene::new(size);
        let mut edges = rows.iter().map(|row| row.map(number).into());
        let headings = ["x", "y", "z"].map(String::from).into();
        scene.tabulate("Its three edges start at the origin.".into(), headings, &mut edges);
        let tips = rows.map(|row| space.place(position(row)));
        arrows::fundamental_region(&mut scene, space.place(position([0; 3])), &tips);
        for tip in tips {
            arrows::arrow(&mut scene, space.place(position([0; 3])), tip, Pen(INK, 3.5));
        }
        scene
    };
    let hint = "It is this box’s volume. For rows (a, b, c), (d, e, f), (g, h, i), that is \
                a(ei − fh) − b(di − fg) + c(dh − eg).";
    Ok(Exercise {
        title: "Count the labels",
        task,
        sketch: Sketch::new("The slanted box that the three rows span", hint, draw),
        answer: vec![degree],
        working: determinant_working(&rows, t),
        link: format!("sandbox?shape=sphere:{t}&basis={}", written_rows(&basis)),
        given: vec![("Basis", basis)],
        judge: Rc::new(move |given| Some(objection_to_degree(degree, given[0]))),
    })
}

fn determinant_working(rows: &[Point; 3], t: u32) -> Vec<String> {
    let [first, second, third] = rows;
    let mut lines = Vec::new();
    let mut minors = Vec::new();
    for [left, right] in [[1, 2], [0, 2], [0, 1]] {
        let [a, b, c, d] = [second[left], third[right], second[right], third[left]];
        let minor = a * b - c * d;
        let [a, b, c, d] = [a, b, c, d].map(bracketed);
        lines.push(format!("{a}×{b} − {c}×{d} = {}.", number(minor)));
        minors.push(minor);
    }
    let terms = [0, 1, 2].map(|at| format!("{}×{}", bracketed(first[at]), bracketed(minors[at])));
    let [one, two, three] = terms;
    let determinant = number(cofactors(rows).determinant);
    lines.push(format!("The determinant is {one} − {two} + {three} = {determinant}."));
    let strength = minkowski::measure(rows).strength;
    lines.push(if strength < t.into() {
        format!("That is the degree. This rounding has only strength {strength}, and not {t}.")
    } else {
        format!(
            "That is the degree. No lattice of strength {t} has under {}.",
            bounds::minkowski(t)
        )
    });
    lines
}

fn objection_to_degree(degree: i64, given: i64) -> String {
    if given == -degree {
        return "The degree is a count, so drop the sign.".into();
    }
    let way = if given < degree { "low" } else { "high" };
    format!("That is too {way}. The degree is the size of the determinant.")
}
