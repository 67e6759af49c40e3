//! The lengths that each method reaches, against the counting bound.

use crate::codes::double::{DoubleCode, counting_bound, negacyclic, stored};
use crate::figure::chart::{Axis, Chart, Form, Series};
use crate::figure::palette::{ACCENT, AMBER, FAULT, GOOD, INK};
use crate::text::grouped;

const NAMES: [&str; 5] = ["Counting bound", "The paper", "Negacyclic", "Stored witness", "This code"];

/// For each number of checks near this code's, a length in the order of [`NAMES`].
fn lengths(code: &DoubleCode) -> Vec<(u32, [Option<u64>; 5])> {
    let (q, own) = (code.q(), code.checks());
    let length = |code: &DoubleCode| code.length() as u64;
    let row = |checks: u32| {
        let paper = stored::base(q)
            .filter(|_| checks == 4 || checks == 6)
            .map(|base| length(&base) * u64::from(checks / 2 - 1));
        (
            checks,
            [
                Some(counting_bound(q, checks)),
                paper,
                negacyclic::length(q, checks),
                stored::witness(q, checks).as_ref().map(length),
                (checks == own).then(|| length(code)),
            ],
        )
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
    let series = |(at, (colour, form)): (usize, _)| {
        Series::new(
            NAMES[at],
            colour,
            form,
            rows.iter().filter_map(|(checks, row)| Some((f64::from(*checks), row[at]? as f64))),
        )
    };
    let longest =
        rows.iter().flat_map(|(_, row)| row.iter().flatten()).max().map_or(1.0, |&longest| longest as f64);
    Chart {
        x: Axis::around("checks", rows.iter().map(|(checks, _)| f64::from(*checks))),
        y: Axis {
            title: format!("cells in a word, with q = {}", code.q()),
            low: 1.0,
            high: longest * 1.3,
            logarithmic: true,
        },
        series: looks
            .into_iter()
            .enumerate()
            .map(series)
            .filter(|series| !series.points.is_empty())
            .collect(),
        current: None,
    }
}

pub fn table(code: &DoubleCode) -> Vec<Vec<String>> {
    let row = |(checks, lengths): (u32, [Option<u64>; 5])| {
        [checks.to_string()]
            .into_iter()
            .chain(lengths.map(|length| length.map_or("–".into(), grouped)))
            .collect()
    };
    [["Checks"].into_iter().chain(NAMES).map(String::from).collect()]
        .into_iter()
        .chain(lengths(code).into_iter().map(row))
        .collect()
}
