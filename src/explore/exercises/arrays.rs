//! Exercises on interleavers.

use super::{Exercise, Judge, one_of};
use crate::codes::channel::Dice;
use crate::codes::interleaver::{Interleaver, bounds, minkowski};
use crate::error::Result;
use crate::explore::interleaver::GivenArray;
use crate::explore::written_rows;
use crate::lattice::{Lattice, Rows};

/// A perfect array with one label changed. It has no label to spare, so any change away from its edges breaks it.
pub fn cluster(dice: &mut Dice) -> Result<Exercise> {
    let t = one_of(dice, &[3, 4]);
    let (interleaver, start) = (Interleaver::shifted(t), dice.below(8) as i64);
    let mut labels: Rows = (0..6)
        .map(|row| (0..8).map(|column| interleaver.label([row, start + column, 0]) as i64).collect())
        .collect();
    let changed = &mut labels[2 + dice.below(2) as usize][2 + dice.below(4) as usize];
    *changed = (*changed + 1 + dice.below(interleaver.degree() - 1) as i64) % interleaver.degree() as i64;
    let witness = GivenArray::new(labels.clone(), 1).witness;
    let answer: Vec<i64> = witness
        .first()
        .into_iter()
        .chain(witness.last())
        .flat_map(|&[row, column, _]| [row + 1, column + 1])
        .collect();
    Ok(Exercise {
        title: "Break an array",
        task: format!(
            "No cluster of up to {t} cells, joined side to side, should repeat a label. One does. Give the row and column of its two equal cells, counted from 1 at the top left."
        ),
        given: vec![("Labels", labels.clone())],
        answer,
        working: format!(
            "Those two cells have the same label, and a cluster of {} joins them. There may be other answers.",
            witness.len()
        ),
        link: format!("interleaver?t={t}&array={}", written_rows(&labels)),
        judge: Judge::Cluster { labels, t: t.into() },
    })
}

pub fn degree(dice: &mut Dice) -> Result<Exercise> {
    let t = one_of(dice, &[7, 8, 9, 10, 11]);
    let basis: Rows =
        minkowski::roundings(t, 1).iter().map(|corners| one_of(dice, corners).to_vec()).collect();
    let lattice = Lattice::from_rows(&basis)?;
    Ok(Exercise {
        title: "Count the labels",
        task: format!(
            "These rows are Minkowski’s basis times {t}, rounded to whole numbers. Each coset of their lattice gets a label. How many labels is that?"
        ),
        answer: vec![lattice.index() as i64],
        working: format!(
            "It is the size of the determinant. A lattice of strength {t} needs at least {}.",
            bounds::minkowski(t)
        ),
        link: format!("sandbox?shape=sphere:{t}&basis={}", written_rows(&basis)),
        given: vec![("Basis", basis)],
        judge: Judge::Determinant,
    })
}
