//! A figure in words and as a table, for those who cannot see it.

/// A table is made with every frame, so it must stay small.
const MOST_ROWS: usize = 500;

/// What a figure shows: a sentence or two, and its data.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption {
    pub summary: String,
    /// The first row holds the headings.
    pub table: Vec<Vec<String>>,
}

/// A row of a table, from values of any types.
macro_rules! row {
    ($($value:expr),*) => { vec![$($value.to_string()),*] };
}
pub(crate) use row;

impl Caption {
    /// If the rows are too many, it keeps the first and its summary says so.
    pub fn new(
        summary: String,
        headings: Vec<String>,
        rows: &mut dyn Iterator<Item = Vec<String>>,
    ) -> Self {
        let table = [headings].into_iter().chain(rows.take(MOST_ROWS)).collect();
        let summary = if rows.next().is_some() {
            format!("{summary} The table has the first {MOST_ROWS} rows.")
        } else {
            summary
        };
        Self { summary, table }
    }
}
