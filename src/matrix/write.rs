//! A matrix in each program's own syntax.

use crate::lattice::IntMatrix;
use crate::text::joined;

/// Each row by itself, in brackets.
fn in_brackets(rows: &IntMatrix, [open, close]: [char; 2], between_entries: &str) -> Vec<String> {
    rows.iter().map(|row| format!("{open}{}{close}", joined(row, between_entries))).collect()
}

/// All the entries, with no brackets.
fn listed(rows: &IntMatrix, between_entries: &str, between_rows: &str) -> String {
    joined(rows.iter().map(|row| joined(row, between_entries)), between_rows)
}

/// A line for each row, as in a spreadsheet's file.
fn lines(rows: &IntMatrix, between_entries: &str) -> String {
    rows.iter().map(|row| joined(row, between_entries) + "\n").collect()
}

/// "[[4, 1], [3, 5]]".
fn lists(rows: &IntMatrix) -> String {
    format!("[{}]", in_brackets(rows, ['[', ']'], ", ").join(", "))
}

type Writer = fn(&IntMatrix) -> String;

/// Each program's name, and the function that writes for it.
pub const SYNTAXES: [(&str, Writer); 13] = [
    ("Sage", |rows| format!("matrix(ZZ, {})", lists(rows))),
    ("GAP", lists),
    ("Magma", |rows| format!("Matrix(Integers(), {})", lists(rows))),
    ("PARI/GP", |rows| format!("Mat([{}])", listed(rows, ", ", "; "))),
    ("MATLAB", |rows| format!("[{}]", listed(rows, " ", "; "))),
    ("Mathematica", |rows| format!("{{{}}}", in_brackets(rows, ['{', '}'], ", ").join(", "))),
    ("NumPy", |rows| format!("np.array({})", lists(rows))),
    ("SymPy", |rows| format!("Matrix({})", lists(rows))),
    ("fplll", |rows| format!("[{}]", in_brackets(rows, ['[', ']'], " ").join("\n"))),
    // Unlike pmatrix, an array is not limited to ten columns.
    ("LaTeX", |rows| {
        format!(
            "\\left(\\begin{{array}}{{{}}}\n{}\n\\end{{array}}\\right)",
            "r".repeat(rows.first().map_or(0, Vec::len)),
            listed(rows, " & ", " \\\\\n")
        )
    }),
    ("JSON", lists),
    ("CSV", |rows| lines(rows, ",")),
    ("TSV", |rows| lines(rows, "\t")),
];
