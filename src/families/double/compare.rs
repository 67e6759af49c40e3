//! The lengths that each method reaches, against the counting bound.

use crate::codes::algebra::negacyclic;
use crate::codes::double::{DoubleCode, counting_bound, stored};
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, FAULT, GOOD, INK};
use crate::text::grouped;

const NAMES: [&str; 5] =
    ["Counting bound", "The paper", "Negacyclic", "Stored witness", "This code"];

/// The lengths that are reached with one number of checks.
struct Lengths {
    checks: u32,
    /// Each method's length, in the order of [`NAMES`].
    by_method: [Option<u64>; 5],
}

/// The lengths for each number of checks near this code's.
fn lengths(code: &DoubleCode) -> Vec<Lengths> {
    let q = code.q();
    let own = code.checks();
    let length = |code: &DoubleCode| code.length() as u64;
    let row = |checks: u32| -> Lengths {
        let paper = stored::base(q).and_then(|base| match checks {
            4 => Some(length(&base)),
            6 => Some(2 * length(&base)),
            _ => None,
        });
        let by_method = [
            Some(counting_bound(q, checks)),
            paper,
            negacyclic::length(q, checks),
            stored::witness(q, checks).as_ref().map(length),
            (checks == own).then(|| length(code)),
        ];
        Lengths { checks, by_method }
    };
    (own.min(2)..=own.max(6)).map(row).collect()
}

pub fn chart(code: &DoubleCode) -> Chart {
    let rows = lengths(code);
    let looks = [
        (GOOD, Form::Line),
        (AMBER, Form::Triangles),
        (FAULT, Form::Crosses),
        (ACCENT, Form::DotsOnLine),
        (INK, Form::Rings),
    ];
    let mut series = Vec::new();
    for (method, (colour, form)) in looks.into_iter().enumerate() {
        let point = |row: &Lengths| Some((f64::from(row.checks), row.by_method[method]? as f64));
        series.push(Series::new(NAMES[method], colour, form, rows.iter().filter_map(point)));
    }
    series.retain(|series| !series.points.is_empty());
    let longest = rows.iter().flat_map(|row| row.by_method).flatten().max().unwrap_or(1);
    Chart {
        x: Axis::around("checks", rows.iter().map(|row| f64::from(row.checks))),
        y: Axis {
            title: format!("cells in a word, with q = {}", code.q()),
            low: 1.0,
            high: longest as f64 * 1.3,
            logarithmic: true,
        },
        series,
        current: None,
    }
}

pub fn table(code: &DoubleCode) -> Vec<Vec<String>> {
    let mut table = vec![["Checks"].into_iter().chain(NAMES).map(String::from).collect()];
    for row in lengths(code) {
        let entries = row.by_method.map(|length| length.map_or("–".into(), grouped));
        table.push([row.checks.to_string()].into_iter().chain(entries).collect());
    }
    table
}
