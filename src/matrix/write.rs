//! A matrix in each program's own syntax.

use crate::lattice::Rows;
use crate::text::joined;

fn listed(rows: &Rows, [open, comma, close, between]: [&str; 4]) -> String {
    joined(rows.iter().map(|row| format!("{open}{}{close}", joined(row, comma))), between)
}

fn lists(rows: &Rows) -> String {
    format!("[{}]", listed(rows, ["[", ", ", "]", ", "]))
}

type Writer = fn(&Rows) -> String;

pub const SYNTAXES: [(&str, Writer); 13] = [
    ("Sage", |rows| format!("matrix(ZZ, {})", lists(rows))),
    ("GAP", lists),
    ("Magma", |rows| format!("Matrix(Integers(), {})", lists(rows))),
    ("PARI/GP", |rows| format!("Mat([{}])", listed(rows, ["", ", ", "", "; "]))),
    ("MATLAB", |rows| format!("[{}]", listed(rows, ["", " ", "", "; "]))),
    ("Mathematica", |rows| format!("{{{}}}", listed(rows, ["{", ", ", "}", ", "]))),
    ("NumPy", |rows| format!("np.array({})", lists(rows))),
    ("SymPy", |rows| format!("Matrix({})", lists(rows))),
    ("fplll", |rows| format!("[{}]", listed(rows, ["[", " ", "]", "\n"]))),
    // Unlike pmatrix, an array is not limited to ten columns.
    ("LaTeX", |rows| {
        format!(
            "\\left(\\begin{{array}}{{{}}}\n{}\n\\end{{array}}\\right)",
            "r".repeat(rows.first().map_or(0, Vec::len)),
            listed(rows, ["", " & ", "", " \\\\\n"])
        )
    }),
    ("JSON", lists),
    ("CSV", |rows| listed(rows, ["", ",", "\n", ""])),
    ("TSV", |rows| listed(rows, ["", "\t", "\n", ""])),
];
