//! Tables I and II.

use super::Recompute;
use super::printed::{TABLE_I, TABLE_II};
use super::witnesses::{LAST, Witnesses};
use crate::codes::interleaver::{Point, bounds, minkowski};
use crate::error::Result;
use crate::families::interleaver::compare::Column;
use crate::families::interleaver::key::Method;
use crate::progress::{Progress, Step};
use crate::text::{joined, point};
use crate::view::paper::{Entry, Section, found};

pub fn both(recompute: Recompute, progress: Progress) -> Result<Vec<Section>> {
    let source = match recompute {
        Recompute::FromStored => {
            "They are stored results of a search, and the strength of each lattice is checked here."
        }
        Recompute::BySearch => "They have just been proved here, by trying every smaller choice.",
    };
    let text = format!(
        "Degrees of the 3D constructions. The paper stops at t = {}. Construction 3.1’s m, b and c \
         are the least that work. {source}",
        TABLE_I.len() + 1
    );
    let mut first =
        Section::new("Table I", &text).headings(&["t", "Sphere bound", "3.1: m (b, c)", "3.2"]);
    let text = format!(
        "Degrees of 3D lattices. Printed bases are checked, and kept where they work. The paper \
         stops at t = {}. It does not have the last two columns, which are the least degrees of \
         the second order and of any lattice. {source}",
        TABLE_II.len() + 1
    );
    let headings =
        ["t", "Sphere bound", "Minkowski bound", "First order", "Basis", "Second order", "Optimum"];
    let mut second = Section::new("Table II", &text).headings(&headings);
    for t in 2..=LAST {
        let step = Step::among("Proving the tables: searching at t =", t.into(), 2..=LAST.into());
        let witnesses = match recompute {
            Recompute::FromStored => Witnesses::stored(t)?,
            Recompute::BySearch => Witnesses::searched(t, &mut |_| progress(step.clone()))?,
        };
        first.table.push(row_of_first(t, &witnesses)?);
        second.table.push(row_of_second(t, &witnesses)?);
    }
    Ok(vec![first, second])
}

fn row_of_first(t: u32, witnesses: &Witnesses) -> Result<Vec<Entry>> {
    let printed = TABLE_I.get(t as usize - 2);
    let triple = |[m, b, c]: [i64; 3]| -> String { format!("{m} {}", point(&[b, c])) };
    let doubled = Column::Built(Method::Doubled).degree(t, 3)?;
    Ok(vec![
        Entry::new(t),
        Entry::new(bounds::sphere(t, 3)).beside(printed.map(|row| row.sphere_bound)),
        Entry::new(triple(witnesses.stacked)).beside(printed.map(|row| triple(row.stacked))),
        doubled.map_or(Entry::new("–"), Entry::new).beside(printed.and_then(|row| row.doubled)),
    ])
}

pub fn written(basis: &[Point; 3]) -> String {
    joined(basis.iter().map(|row| point(row)), " ")
}

/// In how many entries two bases differ.
pub fn changes(first: &[Point; 3], second: &[Point; 3]) -> usize {
    first.as_flattened().iter().zip(second.as_flattened()).filter(|(a, b)| a != b).count()
}

/// A printed basis if it has this degree and strength, or else the nearest such rounding.
pub fn repaired(printed: &[Point; 3], degree: u64, t: u32) -> Result<[Point; 3]> {
    let wanted = minkowski::Measures { degree, strength: t.into() };
    let candidates = [*printed].into_iter().chain(minkowski::first_order(t));
    let working = candidates.filter(|basis| minkowski::measure(basis) == wanted);
    found(working.min_by_key(|basis| changes(basis, printed)), "a basis of the stated degree")
}

fn row_of_second(t: u32, witnesses: &Witnesses) -> Result<Vec<Entry>> {
    let printed = TABLE_II.get(t as usize - 2);
    let rounded = minkowski::approximate(t, 1, &mut |_| ())?;
    let degree = minkowski::measure(&rounded).degree;
    let mut row = vec![Entry::new(t)];
    let degrees = [bounds::sphere(t, 3), bounds::minkowski(t), degree];
    for (column, computed) in degrees.into_iter().enumerate() {
        row.push(Entry::new(computed).beside(printed.map(|row| row.degrees[column])));
    }
    let basis = printed.map_or(Ok(rounded), |row| repaired(&row.basis, degree, t))?;
    row.push(Entry::new(written(&basis)).beside(printed.map(|row| written(&row.basis))));
    row.push(Entry::new(minkowski::measure(&witnesses.second_order).degree));
    row.push(Entry::new(witnesses.optimum));
    Ok(row)
}
