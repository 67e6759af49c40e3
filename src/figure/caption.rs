//! A figure in words and as a table, for those who cannot see it.

use super::Scene;

/// A table is made with every frame, so it must stay small.
const MOST_ROWS: usize = 500;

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

impl Scene {
    pub fn tabulate(
        &mut self,
        summary: String,
        headings: Vec<String>,
        rows: &mut dyn Iterator<Item = Vec<String>>,
    ) {
        let table = [headings].into_iter().chain(rows.take(MOST_ROWS)).collect();
        let summary = if rows.next().is_some() {
            format!("{summary} The table has the first {MOST_ROWS} rows.")
        } else {
            summary
        };
        self.caption = Caption { summary, table };
    }
}
