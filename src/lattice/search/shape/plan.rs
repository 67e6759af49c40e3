//! What the search for images computes at each depth. It depends on the shape, and not on the group.
//!
//! Let the first k axes have their images. A later axis may not have the image x if −h·x is the
//! image of a point p of Zᵏ for which (p, h) is a difference. Those points form a *slice*. A slice
//! in k dimensions is a union of slices in k − 1, each moved along the last axis, so its image is a
//! union of shifted bit sets. Equal slices are shared. All the slices of a ball are smaller balls,
//! so a ball of radius 2 needs four at each depth, however many differences it has.

use std::collections::BTreeMap;

use super::differences::Differences;
use crate::lattice::Group;

/// Axes that can be swapped with each other, and so have the same candidates for their images.
pub struct AxisClass {
    axes: Vec<usize>,
    /// Whether each can be mirrored alone, so that an image is as good as its negative.
    pub is_mirrored: bool,
    /// Whether no two can have the same image.
    is_distinct: bool,
}

impl AxisClass {
    /// How many of them have no image yet at this depth.
    pub fn remaining(&self, depth: usize) -> usize {
        self.axes.iter().filter(|&&axis| axis >= depth).count()
    }

    fn candidates_needed(&self, depth: usize) -> usize {
        if self.is_distinct { self.remaining(depth) } else { self.remaining(depth).min(1) }
    }
}

/// A slice of the depth before, moved by a multiple of the newest axis.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Part {
    /// `None` for the slice that is just the origin.
    pub slice: Option<usize>,
    /// A place in [`Plan::factors`].
    pub factor: usize,
}

/// A candidate is dropped if this multiple of it lies in the image of this slice.
pub struct Test {
    pub factor: usize,
    /// `None` for the slice that is just the origin.
    pub slice: Option<usize>,
}

/// The work for one class of axes at one depth.
pub struct Filter {
    pub class: usize,
    /// The fewest candidates with which the class can be completed.
    pub needed: usize,
    pub tests: Vec<Test>,
}

/// The work once so many axes have their images.
#[derive(Default)]
pub struct Depth {
    pub slices: Vec<Vec<Part>>,
    pub filters: Vec<Filter>,
}

pub struct Plan {
    pub classes: Vec<AxisClass>,
    pub class_of: Vec<usize>,
    /// Every number by which an image is multiplied.
    pub factors: Vec<i64>,
    /// One for each axis, before it gets its image.
    pub depths: Vec<Depth>,
}

impl Plan {
    pub fn new(differences: &Differences) -> Self {
        let dimension = differences.dimension();
        let classes = axis_classes(differences);
        let class_of = (0..dimension)
            .filter_map(|axis| classes.iter().position(|class| class.axes.contains(&axis)))
            .collect();
        let mut builder = Builder {
            factors: BTreeMap::new(),
            slices: (0..dimension).map(|_| BTreeMap::new()).collect(),
        };
        let mut depths: Vec<Depth> = (0..dimension).map(|_| Depth::default()).collect();
        for (depth, work) in depths.iter_mut().enumerate() {
            for (at, class) in classes.iter().enumerate() {
                if let Some(&axis) = class.axes.iter().find(|&&axis| axis >= depth) {
                    work.filters.push(Filter {
                        class: at,
                        needed: class.candidates_needed(depth),
                        tests: builder.tests(differences, axis, depth),
                    });
                }
            }
        }
        for (work, slices) in depths.iter_mut().zip(builder.slices) {
            work.slices = in_order(slices);
        }
        Self { classes, class_of, factors: in_order(builder.factors), depths }
    }

    /// False if the axes are too few to generate the group, or its elements too short to hold one.
    pub fn admits(&self, group: &Group) -> bool {
        let exponent = group.exponent() as i64;
        let mut tests = self.depths[0].filters.iter().flat_map(|filter| &filter.tests);
        group.moduli().len() <= self.depths.len()
            && tests.all(|test| self.factors[test.factor] % exponent != 0)
    }

    /// About how much memory a search of this group takes.
    pub fn table_bytes(&self, group: &Group) -> u64 {
        let rows = group.order() / group.exponent();
        let slices: usize = self.depths.iter().map(|depth| depth.slices.len()).sum();
        let sets = slices as u64 * (group.order() / 2 + 32 * rows);
        sets + 4 * group.order() * self.factors.len() as u64 + 2 * rows * rows
    }
}

fn axis_classes(differences: &Differences) -> Vec<AxisClass> {
    let mut classes: Vec<AxisClass> = Vec::new();
    for axis in 0..differences.dimension() {
        let is_alike = |class: &&mut AxisClass| {
            differences.are_kept_by(|point| point.swap(class.axes[0], axis))
        };
        if let Some(class) = classes.iter_mut().find(is_alike) {
            let mut between = vec![0; axis + 1];
            between[class.axes[0]] = -1;
            between[axis] = 1;
            class.is_distinct = differences.contains(&mut between);
            class.axes.push(axis);
        } else {
            let is_mirrored = differences.are_kept_by(|point| point[axis] = -point[axis]);
            classes.push(AxisClass { axes: vec![axis], is_mirrored, is_distinct: true });
        }
    }
    classes
}

/// Numbers the factors, and the slices of each depth, as they are met.
struct Builder {
    factors: BTreeMap<i64, usize>,
    slices: Vec<BTreeMap<Vec<Part>, usize>>,
}

impl Builder {
    /// What the axis before `depth` newly forbids on a later axis, with the lowest heights first.
    fn tests(&mut self, differences: &Differences, axis: usize, depth: usize) -> Vec<Test> {
        let points: Vec<&[i64]> = (differences.ending_at(axis).iter())
            .filter(|point| point[depth..axis].iter().all(|&x| x == 0))
            .map(Vec::as_slice)
            .collect();
        points
            .chunk_by(|a, b| a[axis] == b[axis])
            .filter(|layer| depth == 0 || layer.iter().any(|point| point[depth - 1] != 0))
            .map(|layer| Test {
                factor: number(&mut self.factors, -layer[0][axis]),
                slice: self.slice(layer, depth),
            })
            .collect()
    }

    /// The slice of these points' first `depth` coordinates. They agree in all the others.
    fn slice(&mut self, points: &[&[i64]], depth: usize) -> Option<usize> {
        if points.len() == 1 && points[0][..depth].iter().all(|&x| x == 0) {
            return None;
        }
        let axis = depth - 1;
        let parts = points
            .chunk_by(|a, b| a[axis] == b[axis])
            .map(|layer| Part {
                slice: self.slice(layer, axis),
                factor: number(&mut self.factors, layer[0][axis]),
            })
            .collect();
        Some(number(&mut self.slices[depth], parts))
    }
}

fn number<T: Ord>(numbers: &mut BTreeMap<T, usize>, item: T) -> usize {
    let next = numbers.len();
    *numbers.entry(item).or_insert(next)
}

fn in_order<T>(numbers: BTreeMap<T, usize>) -> Vec<T> {
    let mut items = Vec::from_iter(numbers);
    items.sort_unstable_by_key(|(_, number)| *number);
    items.into_iter().map(|(item, _)| item).collect()
}
