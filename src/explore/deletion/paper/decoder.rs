//! The paper's decoder exactly as printed, with its projection onto A(n − 1).

use crate::explore::paper::Section;
use crate::text::point;

/// For each coordinate, the point of sum zero that differs from x − a only there.
fn projections(received: &[i64], representative: &[i64]) -> Vec<Vec<i64>> {
    let offset: Vec<i64> = received.iter().zip(representative).map(|(x, a)| x - a).collect();
    let sum: i64 = offset.iter().sum();
    (0..offset.len())
        .map(|moved| {
            offset.iter().enumerate().map(|(at, x)| if at == moved { x - sum } else { *x }).collect()
        })
        .collect()
}

fn is_even(point: &[i64]) -> bool {
    point.iter().all(|x| x % 2 == 0)
}

/// Lines 8 to 17: the first even projection, or else the last.
pub fn by_projection(received: &[i64], representative: &[i64]) -> Vec<i64> {
    let all = projections(received, representative);
    all.iter()
        .find(|point| is_even(point))
        .unwrap_or(&all[all.len() - 1])
        .iter()
        .zip(representative)
        .map(|(x, a)| x + a)
        .collect()
}

pub fn worked_example() -> Section {
    let (received, representative) = ([3, 2, 1, 1, 1, 1, 1, 1], [1, 1, 1, 1, 1, 1, 1, 5]);
    let all = projections(&received, &representative);
    let text = format!(
        "The word x = {} is decoded with a = {}: move one coordinate of x − a so that they sum to 0, and keep the result that is all even.",
        point(&received),
        point(&representative)
    );
    let mut section = Section::new("The decoder’s projection step", &text)
        .check("First projection", "(2, 1, 0, 0, 0, 0, 0, −4)", point(&all[0]))
        .check("Decoded", "(3, 3, 1, 1, 1, 1, 1, 1)", point(&by_projection(&received, &representative)));
    section.table.push(["Moved", "Projection", "Even"].map(String::from).into());
    section.table.extend(all.iter().zip(1..).map(|(projection, at): (_, u32)| {
        vec![at.to_string(), point(projection), crate::explore::paper::yes_or_no(is_even(projection))]
    }));
    section
}
