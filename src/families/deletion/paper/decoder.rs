//! The paper's decoder exactly as printed, with its projection onto A(n − 1).

use crate::text::{point, yes_or_no};
use crate::view::paper::{Entry, Section};

/// For each coordinate, the point of sum zero that differs from x − a only there.
fn projections(received: &[i64], representative: &[i64]) -> Vec<Vec<i64>> {
    let offset: Vec<i64> = received.iter().zip(representative).map(|(x, a)| x - a).collect();
    let sum: i64 = offset.iter().sum();
    let projection = |moved: usize| -> Vec<i64> {
        let mut point = offset.clone();
        point[moved] -= sum;
        point
    };
    (0..offset.len()).map(projection).collect()
}

fn is_even(point: &[i64]) -> bool {
    point.iter().all(|x| x % 2 == 0)
}

/// The arithmetic that a decoding takes.
#[derive(Default)]
struct Operations {
    additions: usize,
    /// Tests of a whole point's parity, as the paper counts them.
    parity_tests: usize,
}

impl Operations {
    fn add(&mut self, a: i64, b: i64) -> i64 {
        self.additions += 1;
        a + b
    }

    fn sum(&mut self, point: &[i64]) -> i64 {
        point[1..].iter().fold(point[0], |sum, &x| self.add(sum, x))
    }

    /// Lines 8 to 17: the first even projection, or else the last.
    fn project(&mut self, received: &[i64], representative: &[i64]) -> Vec<i64> {
        let offset: Vec<i64> =
            received.iter().zip(representative).map(|(&x, &a)| self.add(x, -a)).collect();
        let sum = self.sum(&offset);
        let mut kept = Vec::new();
        for moved in 0..offset.len() {
            kept.clone_from(&offset);
            kept[moved] = self.add(kept[moved], -sum);
            self.parity_tests += 1;
            if is_even(&kept) {
                break;
            }
        }
        kept.iter().zip(representative).map(|(&x, &a)| self.add(x, a)).collect()
    }
}

pub fn by_projection(received: &[i64], representative: &[i64]) -> Vec<i64> {
    Operations::default().project(received, representative)
}

/// Counts while it decodes the worst case, in which the last run is the short one.
pub fn operation_count() -> Section {
    let text = "The paper counts 5n − 2 additions and n parity tests. Here they are counted while \
        line 3 sums the runs and lines 8 to 17 decode a word whose last run lost a bit, which is \
        the worst case. Each of those tests looks at a whole point. The repaired decoder needs no \
        projection: it sums the runs, tests the parity of each, and lengthens one.";
    let mut section = Section::new("The decoder’s count of operations", text).headings(&[
        "Runs, n",
        "Additions",
        "Parity tests",
    ]);
    for n in [8, 16, 24] {
        let mut received = vec![3; n];
        let mut representative = vec![1; n];
        received[n - 1] -= 1;
        representative[n - 1] += 2 * n as i64;
        let mut count = Operations::default();
        count.sum(&received);
        count.project(&received, &representative);
        section.table.push(vec![
            Entry::new(n),
            Entry::new(count.additions).beside(Some(5 * n - 2)),
            Entry::new(count.parity_tests).beside(Some(n)),
        ]);
    }
    section
}

// The paper's example.
const RECEIVED: [i64; 8] = [3, 2, 1, 1, 1, 1, 1, 1];
const REPRESENTATIVE: [i64; 8] = [1, 1, 1, 1, 1, 1, 1, 5];

pub fn with_first_projection(section: Section) -> Section {
    let first = &projections(&RECEIVED, &REPRESENTATIVE)[0];
    section.check("First projection", "(2, 1, 0, 0, 0, 0, 0, −4)", point(first))
}

pub fn worked_example() -> Section {
    let text = format!(
        "The word x = {} is decoded with a = {}: move one coordinate of x − a so that they sum to \
         0, and keep the result that is all even.",
        point(&RECEIVED),
        point(&REPRESENTATIVE)
    );
    let decoded = by_projection(&RECEIVED, &REPRESENTATIVE);
    let mut section = with_first_projection(Section::new("The decoder’s projection step", &text))
        .check("Decoded", "(3, 3, 1, 1, 1, 1, 1, 1)", point(&decoded))
        .headings(&["Moved", "Projection", "Even"]);
    for (moved, projection) in projections(&RECEIVED, &REPRESENTATIVE).iter().enumerate() {
        let row = [(moved + 1).to_string(), point(projection), yes_or_no(is_even(projection))];
        section.table.push(row.map(Entry::new).into());
    }
    section
}
