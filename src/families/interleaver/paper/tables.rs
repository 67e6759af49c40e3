//! Tables I and II.

use super::printed::{TABLE_I, TABLE_II};
use crate::codes::interleaver::{Cell, Interleaver, bounds, minkowski, optimal};
use crate::error::Result;
use crate::families::interleaver::compare::Column;
use crate::families::interleaver::params::Method;
use crate::progress::{Progress, Step};
use crate::text::{joined, point};
use crate::view::paper::{Entry, Section, found};

pub fn both(last: u32, progress: Progress) -> Result<Vec<Section>> {
    let text = format!(
        "Degrees of the 3D constructions. Construction 3.1’s m, b and c are the least that work. \
         The paper stops at t = {}.",
        TABLE_I.len() + 1
    );
    let mut first =
        Section::new("Table I", &text).headings(&["t", "Sphere bound", "3.1: m (b, c)", "3.2"]);
    let text = format!(
        "Degrees of 3D lattices. Printed bases are checked, and kept where they work. The paper \
         stops at t = {}. The last two columns are not in it: the optimum is proved here by trying \
         every lattice.",
        TABLE_II.len() + 1
    );
    let headings =
        ["t", "Sphere bound", "Minkowski bound", "First order", "Basis", "Second order", "Optimum"];
    let mut second = Section::new("Table II", &text).headings(&headings);
    for t in 2..=last {
        progress(Step::among("Extending the tables: searching at t =", t.into(), 2..=last.into()));
        first.table.push(row_of_first(t)?);
        second.table.push(row_of_second(t)?);
    }
    Ok(vec![first, second])
}

fn row_of_first(t: u32) -> Result<Vec<Entry>> {
    let printed = TABLE_I.get(t as usize - 2);
    let triple = |[m, b, c]: [i64; 3]| -> String { format!("{m} {}", point(&[b, c])) };
    let basis = optimal::stacked(t, &mut |_| ())?.basis();
    let [b, c, m] = [0, 1, 2].map(|row| basis[row][2]);
    let doubled = Column::Built(Method::Doubled).degree(t, 3)?;
    Ok(vec![
        Entry::new(t),
        Entry::new(bounds::sphere(t, 3)).beside(printed.map(|row| row.sphere_bound)),
        Entry::new(triple([m, b, c])).beside(printed.map(|row| triple(row.stacked))),
        doubled.map_or(Entry::new("–"), Entry::new).beside(printed.and_then(|row| row.doubled)),
    ])
}

pub fn written(basis: &[Cell; 3]) -> String {
    joined(basis.iter().map(|row| point(row)), " ")
}

/// In how many entries two bases differ.
pub fn changes(first: &[Cell; 3], second: &[Cell; 3]) -> usize {
    first.as_flattened().iter().zip(second.as_flattened()).filter(|(a, b)| a != b).count()
}

/// A printed basis if it has this degree and strength, or else the nearest such rounding.
pub fn repaired(printed: &[Cell; 3], degree: u64, t: u32) -> Result<[Cell; 3]> {
    let wanted = minkowski::Measures { degree, strength: t.into() };
    let candidates = [*printed].into_iter().chain(minkowski::first_order(t));
    let working = candidates.filter(|basis| minkowski::measure(basis) == wanted);
    found(working.min_by_key(|basis| changes(basis, printed)), "a basis of the stated degree")
}

fn row_of_second(t: u32) -> Result<Vec<Entry>> {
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
    let optimum = optimal::search(t, 3, bounds::for_lattices(t, 3)..=degree, &mut |_| ())?;
    for degree in [Column::Rounded(2).degree(t, 3)?, optimum.as_ref().map(Interleaver::degree)] {
        row.push(Entry::new(found(degree, "a lattice of that strength")?));
    }
    Ok(row)
}
