//! From any packing of some index to the first one in the order of Hermite bases.
//!
//! The first k rows depend only on the images of the first k axes. So the rows are fixed from the
//! top: each is the least with which the search can still complete the images. Only rows less than
//! those of the best packing so far need that search.

use super::arithmetic::{Arithmetic, Element};
use super::images::{Candidates, ImageSearch};
use crate::lattice::IntMatrix;

/// A Hermite row, in the order of the scan.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Row {
    /// The entry on the diagonal.
    height: usize,
    /// The entries left of it, as one number whose least significant digit is the first.
    coset: usize,
}

/// The subgroup that some images generate, numbered as the cosets of their rows are.
struct Span<'a> {
    arithmetic: &'a Arithmetic,
    members: Vec<Element>,
    numbers: Vec<Option<usize>>,
    rows: Vec<Row>,
}

impl<'a> Span<'a> {
    fn of(arithmetic: &'a Arithmetic, images: &[Element]) -> Self {
        let numbers = vec![None; arithmetic.order()];
        let mut span = Self { arithmetic, members: vec![0], numbers, rows: Vec::new() };
        span.numbers[0] = Some(0);
        for &image in images {
            let row = span.row_for(image);
            for at in 0..span.members.len() * (row.height - 1) {
                let member = arithmetic.sum(span.members[at], image);
                span.numbers[usize::from(member)] = Some(span.members.len());
                span.members.push(member);
            }
            span.rows.push(row);
        }
        span
    }

    /// The next row, if the next axis has this image.
    fn row_for(&self, image: Element) -> Row {
        let step = self.arithmetic.negative(image);
        let mut multiple = step;
        let mut height = 1;
        loop {
            if let Some(coset) = self.numbers[usize::from(multiple)] {
                return Row { height, coset };
            }
            multiple = self.arithmetic.sum(multiple, step);
            height += 1;
        }
    }
}

/// Images that give the rows fixed so far. There may be several, in one group or in many, that no
/// automorphism carries to each other.
struct Branch {
    search: usize,
    images: Vec<Element>,
    candidates: Candidates,
}

/// A way to go on from a branch: any element of the orbit gives this row.
struct Choice {
    row: Row,
    branch: usize,
    orbit: Vec<Element>,
}

/// All but the last row of the first packing in any of these groups. `witness` is a packing in the
/// first of them.
pub fn first_rows(
    mut searches: Vec<ImageSearch>,
    witness: &[Element],
    tick: &mut dyn FnMut(),
) -> IntMatrix {
    let mut best = Span::of(&searches[0].arithmetic, witness).rows;
    let root = |(at, search): (usize, &ImageSearch)| Branch {
        search: at,
        images: Vec::new(),
        candidates: search.first_candidates(),
    };
    let mut branches: Vec<Branch> = searches.iter().enumerate().map(root).collect();
    for axis in 0..witness.len() - 1 {
        let class = searches[0].plan.class_of[axis];
        let mut next = Vec::new();
        for Choice { row, branch, orbit } in choices(&searches, &branches, class) {
            if row > best[axis] {
                break;
            }
            let branch = &mut branches[branch];
            let search = &mut searches[branch.search];
            if !branch.candidates[class].contains(&search.listed(class, orbit[0])) {
                continue;
            }
            let images = [&branch.images[..], &orbit[..1]].concat();
            if let Some(candidates) = search.enter(&images, &branch.candidates) {
                if row < best[axis]
                    && let Some(better) = search.find(tick)
                {
                    best = Span::of(&search.arithmetic, &better).rows;
                }
                if row == best[axis] {
                    next.push(Branch { search: branch.search, images, candidates });
                    continue;
                }
            }
            for &failed in &orbit {
                branch.candidates[class].retain(|&other| other != search.listed(class, failed));
                if axis == 1 {
                    search.rule_out_pair(images[0], failed);
                }
            }
        }
        branches = next;
    }
    written_out(&best)
}

/// Every way to give the next axis an image, by increasing row.
fn choices(searches: &[ImageSearch], branches: &[Branch], class: usize) -> Vec<Choice> {
    let mut choices = Vec::new();
    for (at, branch) in branches.iter().enumerate() {
        let search = &searches[branch.search];
        let mut elements = branch.candidates[class].clone();
        if search.plan.classes[class].is_mirrored {
            // An image packs as well as its negative, but gives other rows.
            let negatives = branch.candidates[class].iter().map(|&x| search.arithmetic.negative(x));
            elements.extend(negatives);
        }
        let span = Span::of(&search.arithmetic, &branch.images);
        for orbit in search.automorphisms.orbits(&branch.images, &elements, None) {
            choices.push(Choice { row: span.row_for(orbit[0]), branch: at, orbit });
        }
    }
    choices.sort_unstable_by_key(|choice| (choice.row, choice.branch, choice.orbit[0]));
    choices
}

/// The entries of all the rows but the last.
fn written_out(rows: &[Row]) -> IntMatrix {
    let entries = |axis: usize| {
        let mut entries = vec![0; rows.len()];
        let mut coset = rows[axis].coset;
        for (entry, above) in entries.iter_mut().zip(&rows[..axis]) {
            *entry = (coset % above.height) as i64;
            coset /= above.height;
        }
        entries[axis] = rows[axis].height as i64;
        entries
    };
    (0..rows.len() - 1).map(entries).collect()
}
