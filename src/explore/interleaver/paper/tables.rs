//! Tables I and II.

use super::printed::{TABLE_I, TABLE_II};
use crate::codes::interleaver::{Cell, Interleaver, bounds, minkowski, optimal};
use crate::error::Result;
use crate::explore::interleaver::Method;
use crate::explore::interleaver::compare::Column;
use crate::explore::paper::Section;
use crate::progress::{Progress, Step};
use crate::text::{joined, point};

pub fn both(last: u32, progress: Progress) -> Result<Vec<Section>> {
    let extent = |printed: usize| format!("The paper stops at t = {}.", printed + 1);
    let mut first = Section::new(
        "Table I",
        &format!(
            "Degrees of the 3D constructions. Construction 3.1’s m, b and c are the least that work. {}",
            extent(TABLE_I.len())
        ),
    );
    let mut second = Section::new(
        "Table II",
        &format!(
            "Degrees of 3D lattices. Printed bases are checked, and kept where they work. {} The last two columns are not in it: the optimum is proved here by trying every lattice.",
            extent(TABLE_II.len())
        ),
    );
    first.table.push(["t", "Sphere bound", "3.1: m (b, c)", "3.2"].map(String::from).into());
    second.table.push(
        ["t", "Sphere bound", "Minkowski bound", "First order", "Basis", "Second order", "Optimum"]
            .map(String::from)
            .into(),
    );
    for t in 2..=last {
        progress(Step::among("Extending the tables: searching at t =", t.into(), 2..=last.into()));
        let rows = (row_of_first(&mut first, t)?, row_of_second(&mut second, t)?);
        first.table.push(rows.0);
        second.table.push(rows.1);
    }
    Ok(vec![first, second])
}

fn row_of_first(section: &mut Section, t: u32) -> Result<Vec<String>> {
    let printed = TABLE_I.get(t as usize - 2);
    let triple = |[m, b, c]: [i64; 3]| -> String { format!("{m} {}", point(&[b, c])) };
    let basis = optimal::stacked(t, &mut |_| ())?.basis();
    let doubled = Column::Built(Method::Doubled).degree(t, 3)?;
    Ok(vec![
        t.to_string(),
        section.entry(bounds::sphere(t, 3), printed.map(|row| row.0)),
        section.entry(triple([2, 0, 1].map(|row| basis[row][2])), printed.map(|row| triple(row.1))),
        doubled.map_or("–".into(), |degree| section.entry(degree, printed.and_then(|row| row.2))),
    ])
}

pub fn written(basis: &[Cell; 3]) -> String {
    joined(basis.iter().map(|row| point(row)), " ")
}

/// The first-order basis of this degree and strength that differs least from a printed one.
pub fn repaired(printed: &[Cell; 3], degree: u64, t: u32) -> [Cell; 3] {
    let changes = |basis: &[Cell; 3]| {
        basis.as_flattened().iter().zip(printed.as_flattened()).filter(|(a, b)| a != b).count()
    };
    let all = [*printed].into_iter().chain(minkowski::first_order(t));
    all.filter(|basis| minkowski::measure(basis) == (degree, t.into()))
        .min_by_key(changes)
        .unwrap_or(*printed)
}

fn row_of_second(section: &mut Section, t: u32) -> Result<Vec<String>> {
    let printed = TABLE_II.get(t as usize - 2);
    let basis = minkowski::approximate(t, 1, &mut |_| ())?;
    let degree = minkowski::measure(&basis).0;
    let mut row = vec![t.to_string()];
    for (at, computed) in [bounds::sphere(t, 3), bounds::minkowski(t), degree].into_iter().enumerate() {
        row.push(section.entry(computed, printed.map(|(degrees, _)| degrees[at])));
    }
    let basis = printed.map_or(basis, |(_, printed)| repaired(printed, degree, t));
    row.push(section.entry(written(&basis), printed.map(|(_, printed)| written(printed))));
    let optimum = optimal::search(t, 3, bounds::for_lattices(t, 3)..=degree, &mut |_| ())?;
    row.extend(
        [Column::Rounded(2).degree(t, 3)?, optimum.as_ref().map(Interleaver::degree)]
            .map(|degree| joined(degree, "")),
    );
    Ok(row)
}
