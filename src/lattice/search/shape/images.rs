//! The search for images of the axes in one group, such that no difference goes to zero.
//!
//! Each class of axes keeps a list of candidates, which shrinks with every image that is chosen.
//! A branch ends as soon as a list is too short. Symmetry is used only to learn more from a failure,
//! so the rules cannot conflict:
//!
//! - What fails on one axis fails on every later axis of its class.
//! - So does its negative, if those axes can be mirrored. Only the lesser of the two is listed.
//! - So does its orbit under the automorphisms that fix the images so far.
//! - A pair that fails on the first two axes fails on any two of their class, and so does each
//!   multiple of the pair by a unit.

use num_integer::Integer;

use super::arithmetic::{Arithmetic, Bit, Element, contains, insert};
use super::orbits::Automorphisms;
use super::plan::Plan;
use crate::lattice::Group;

pub const BRANCHES_PER_TICK: u64 = 1 << 16;
/// The largest group for which failed pairs are kept.
const PAIRED_ORDER: usize = 2_048;

/// For each class of axes, the images that its remaining axes may still have.
pub type Candidates = Vec<Vec<Element>>;

/// What is known once so many axes have their images.
struct State {
    /// The image of each slice of the plan, one after another.
    sets: Vec<u64>,
    /// The branch for which each of those was last computed.
    computed_at: Vec<u64>,
    candidates: Candidates,
}

pub struct ImageSearch<'a> {
    pub plan: &'a Plan,
    pub arithmetic: Arithmetic,
    pub automorphisms: Automorphisms,
    /// For each factor of the plan, that multiple of each element.
    multiples: Vec<Vec<Bit>>,
    /// A square table for the first axis's class. It is empty where it would not pay.
    failed_pairs: Vec<bool>,
    /// Whether each number below the group's exponent is prime to it.
    is_unit: Vec<bool>,
    states: Vec<State>,
    images: Vec<Element>,
    branches: u64,
}

impl<'a> ImageSearch<'a> {
    pub fn new(plan: &'a Plan, group: &Group) -> Self {
        let arithmetic = Arithmetic::new(group);
        let order = arithmetic.order();
        let states = plan.depths.iter().map(|depth| State {
            sets: vec![0; depth.slices.len() * arithmetic.set_words()],
            computed_at: vec![0; depth.slices.len()],
            candidates: vec![Vec::new(); plan.classes.len()],
        });
        let keeps_pairs =
            plan.class_of[1] == 0 && plan.classes[0].remaining(0) >= 4 && order <= PAIRED_ORDER;
        let units = 0..if keeps_pairs { arithmetic.width } else { 0 };
        let mut search = Self {
            plan,
            automorphisms: Automorphisms::of(&arithmetic.group),
            multiples: plan.factors.iter().map(|&factor| arithmetic.multiples(factor)).collect(),
            failed_pairs: vec![false; if keeps_pairs { order * order } else { 0 }],
            is_unit: units.map(|number| number.gcd(&arithmetic.width) == 1).collect(),
            states: states.collect(),
            images: Vec::new(),
            branches: 0,
            arithmetic,
        };
        for filter in &plan.depths[0].filters {
            let is_allowed = |&element: &Element| {
                let mut tests = filter.tests.iter();
                search.listed(filter.class, element) == element
                    && tests.all(|test| search.multiples[test.factor][usize::from(element)] != 0)
            };
            let allowed = (0..order as Element).filter(is_allowed).collect();
            search.states[0].candidates[filter.class] = allowed;
        }
        search
    }

    /// The element that stands for this one among a class's candidates.
    pub fn listed(&self, class: usize, element: Element) -> Element {
        let is_mirrored = self.plan.classes[class].is_mirrored;
        if is_mirrored { element.min(self.arithmetic.negative(element)) } else { element }
    }

    /// The candidates before any axis has an image, less those that [`Self::find`] ruled out.
    pub fn first_candidates(&self) -> Candidates {
        self.states[0].candidates.clone()
    }

    /// Images for all the axes, if there are any. It goes on from the branch last entered.
    pub fn find(&mut self, tick: &mut dyn FnMut()) -> Option<Vec<Element>> {
        self.extend(true, tick).then(|| self.images.clone())
    }

    /// Goes to the branch with these images, at least one. `before` are the candidates from which
    /// the last was chosen. It gives those that are left, or `None` if they are too few.
    pub fn enter(&mut self, images: &[Element], before: &Candidates) -> Option<Candidates> {
        self.images.clear();
        let (&last, earlier) = images.split_last()?;
        for &image in earlier {
            self.push(image);
            self.finish_sets();
        }
        self.states[earlier.len()].candidates.clone_from(before);
        self.push(last);
        self.narrow(0).then(|| self.states[images.len()].candidates.clone())
    }

    fn push(&mut self, image: Element) {
        self.images.push(image);
        self.branches += 1;
    }

    /// Tries each image for the next axis, and says whether one led to images for all. Orbits are
    /// looked for only while the group `may_be_symmetric` over the images so far.
    fn extend(&mut self, may_be_symmetric: bool, tick: &mut dyn FnMut()) -> bool {
        let axis = self.images.len();
        let class = self.plan.class_of[axis];
        let count = self.states[axis].candidates[class].len();
        if axis + 1 == self.states.len() {
            self.images.extend(self.states[axis].candidates[class].first());
            return count > 0;
        }
        // Near the leaves, finding the orbits costs more than it saves.
        let seeks_orbits = may_be_symmetric && (axis == 0 || axis + 3 <= self.states.len());
        let sizes = if seeks_orbits { self.sort_into_orbits(class) } else { Vec::new() };
        let is_symmetric = sizes.first().is_some_and(|&largest| largest > 1);
        let mut sizes = sizes.into_iter();
        let filters = &self.plan.depths[axis].filters;
        let needed = filters.iter().find(|filter| filter.class == class).map_or(1, |f| f.needed);
        let mut at = 0;
        while at + needed <= count {
            self.push(self.states[axis].candidates[class][at]);
            if self.branches.is_multiple_of(BRANCHES_PER_TICK) {
                tick();
            }
            if self.narrow(at) && self.extend(is_symmetric, tick) {
                self.states[axis].candidates[class].drain(..at);
                return true;
            }
            self.images.pop();
            let end = at + sizes.next().unwrap_or(1);
            if axis == 1 {
                for failed in at..end {
                    self.rule_out_pair(self.images[0], self.states[1].candidates[class][failed]);
                }
            }
            at = end;
        }
        false
    }

    /// Puts the next axis's candidates in order of their orbits, and gives the size of each.
    fn sort_into_orbits(&mut self, class: usize) -> Vec<usize> {
        let candidates = &mut self.states[self.images.len()].candidates[class];
        let negation = self.plan.classes[class].is_mirrored.then_some(&self.arithmetic);
        let orbits = self.automorphisms.orbits(&self.images, candidates, negation);
        *candidates = orbits.concat();
        orbits.iter().map(Vec::len).collect()
    }

    /// Records that the first two axes cannot have these images.
    pub fn rule_out_pair(&mut self, first: Element, second: Element) {
        let order = self.arithmetic.order();
        let mut pair = [0; 2];
        for &is_unit in &self.is_unit {
            if is_unit {
                let [a, b] = pair.map(|element| usize::from(self.listed(0, element)));
                self.failed_pairs[a * order + b] = true;
                self.failed_pairs[b * order + a] = true;
            }
            pair = [self.arithmetic.sum(pair[0], first), self.arithmetic.sum(pair[1], second)];
        }
    }

    /// Drops the candidates that the newest image forbids, and the first `failed` of its own class.
    /// Returns false if too few are left.
    fn narrow(&mut self, failed: usize) -> bool {
        let depth = self.images.len();
        let own_class = self.plan.class_of[depth - 1];
        let newest = usize::from(self.listed(own_class, self.images[depth - 1]));
        let order = self.arithmetic.order();
        let words = self.arithmetic.set_words();
        for filter in &self.plan.depths[depth].filters {
            let (earlier, later) = self.states.split_at_mut(depth);
            let skipped = if filter.class == own_class { failed } else { 0 };
            let list = &mut later[0].candidates[filter.class];
            list.clear();
            list.extend_from_slice(&earlier[depth - 1].candidates[filter.class][skipped..]);
            if filter.class == 0 && own_class == 0 && !self.failed_pairs.is_empty() {
                let has_failed = &self.failed_pairs[newest * order..][..order];
                drop_where(list, |element| has_failed[element]);
            }
            for test in &filter.tests {
                if self.states[depth].candidates[filter.class].len() < filter.needed {
                    return false;
                }
                let slice = test.slice.expect("only the first depth tests against the origin");
                self.compute_set(slice);
                let State { sets, candidates, .. } = &mut self.states[depth];
                let set = &sets[slice * words..][..words];
                let multiples = &self.multiples[test.factor];
                let list = &mut candidates[filter.class];
                drop_where(list, |element| contains(set, multiples[element]));
            }
            if self.states[depth].candidates[filter.class].len() < filter.needed {
                return false;
            }
        }
        self.finish_sets();
        true
    }

    /// Makes every set of this depth ready for the next. Most branches end before they need this.
    fn finish_sets(&mut self) {
        let depth = self.images.len();
        let words = self.arithmetic.set_words();
        for slice in 0..self.plan.depths[depth].slices.len() {
            self.compute_set(slice);
            self.arithmetic.double(&mut self.states[depth].sets[slice * words..][..words]);
        }
    }

    /// Finds the image of a slice, unless this branch has done so.
    fn compute_set(&mut self, slice: usize) {
        let depth = self.images.len();
        let newest = usize::from(self.images[depth - 1]);
        let words = self.arithmetic.set_words();
        let (earlier, later) = self.states.split_at_mut(depth);
        if std::mem::replace(&mut later[0].computed_at[slice], self.branches) == self.branches {
            return;
        }
        let sources = &earlier[depth - 1].sets;
        let set = &mut later[0].sets[slice * words..][..words];
        set.fill(0);
        for part in &self.plan.depths[depth].slices[slice] {
            let shift = self.multiples[part.factor][newest];
            match part.slice {
                Some(source) => self.arithmetic.add_shifted(set, &sources[source * words..], shift),
                None => insert(set, shift),
            }
        }
    }
}

/// Like `retain`, but no jump depends on the test, whose outcome cannot be predicted.
fn drop_where(list: &mut Vec<Element>, is_dropped: impl Fn(usize) -> bool) {
    let elements = list.as_mut_slice();
    let mut kept = 0;
    for at in 0..elements.len() {
        let element = elements[at];
        elements[kept] = element;
        kept += usize::from(!is_dropped(element.into()));
    }
    list.truncate(kept);
}
