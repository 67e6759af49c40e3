//! A lattice, kept as its Hermite basis and as the map onto its group of cosets.

use num_traits::{ToPrimitive, Zero};

use super::hermite::{self, Hermite};
use super::{CheckMatrix, Collision, Cover, IntMatrix, Shape, basis, distance, reduced, smith};
use crate::error::{Error, Result};
use crate::limits;
use crate::text::{counted, grouped};

/// A subgroup of Zⁿ of finite index. Two values are equal when they have the same points, whichever
/// basis or check matrix they came from.
///
/// ```
/// # use lattice_lab::Lattice;
/// let from_basis = Lattice::from_rows(&[[4, 1], [3, 5]])?;
/// assert_eq!(from_basis, Lattice::from_checks(&[[1, 13]], &[17])?);
/// # Ok::<(), lattice_lab::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lattice {
    hermite: IntMatrix,
    quotient: CheckMatrix,
}

impl Lattice {
    /// The integer combinations of vectors that span n dimensions: a basis, or more than n.
    ///
    /// ```
    /// # use lattice_lab::Lattice;
    /// assert!(Lattice::from_rows(&[[4, 1], [3, 5]]).is_ok());
    /// assert!(Lattice::from_rows(&[[4, 1], [8, 2]]).is_err());
    /// assert!(Lattice::from_rows(&[[4, 1], [8, 2], [0, 17]]).is_ok());
    /// ```
    pub fn from_rows<R: AsRef<[i64]>>(rows: &[R]) -> Result<Self> {
        let width = rows.first().map_or(0, |row| row.as_ref().len());
        let dimension = checked_dimension(width.min(rows.len()))?;
        if let Some(at) = rows.iter().position(|row| row.as_ref().len() != dimension) {
            return Err(Error::input(format!(
                "A basis must be square, or have more rows than columns: it has {}, but row {} \
                 has {}.",
                counted(rows.len(), "row"),
                at + 1,
                counted(rows[at].as_ref().len(), "number")
            )));
        }
        let volume = basis::volume(rows);
        if volume.is_zero() {
            let sign = if rows.len() == dimension { "its determinant is 0, so " } else { "" };
            return Err(Error::input(format!(
                "The basis is singular: {sign}its vectors do not span the space."
            )));
        }
        let index =
            volume.to_i64().ok_or_else(|| Error::overflow("the determinant of the basis"))? as u64;
        let mut form = Hermite::new(&vec![index; dimension], index);
        for row in rows {
            form.insert(row.as_ref().iter().copied());
        }
        Self::from_hermite(form.finish(dimension))
    }

    /// The points whose product with each row is a multiple of that row's modulus.
    ///
    /// ```
    /// # use lattice_lab::Lattice;
    /// let hamming = Lattice::from_checks(&[[0, 1, 1, 1, 1, 1], [1, 0, 1, 2, 3, 4]], &[5, 5])?;
    /// assert_eq!(hamming.index(), 25);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn from_checks<R: AsRef<[i64]>>(rows: &[R], moduli: &[u64]) -> Result<Self> {
        Self::kernel(&CheckMatrix::from_rows(rows, moduli)?)
    }

    /// Construction A: the span of these rows, all of one length, and of `modulus` times each unit
    /// vector.
    pub(crate) fn modulo(rows: &IntMatrix, modulus: u64) -> Result<Self> {
        let dimension = checked_dimension(rows.first().map_or(0, Vec::len))?;
        let mut form = Hermite::new(&vec![modulus; dimension], modulus);
        for row in rows {
            form.insert(row.iter().copied());
        }
        Self::from_hermite(form.finish(dimension))
    }

    /// The points whose syndrome is zero.
    pub(crate) fn kernel(check: &CheckMatrix) -> Result<Self> {
        // Span the pairs (point, syndrome), and keep those whose syndrome is zero.
        let dimension = checked_dimension(check.length())?;
        let period = check.group().exponent();
        let mut form =
            Hermite::new(&[&vec![period; dimension], check.group().moduli()].concat(), period);
        for axis in 0..dimension {
            let unit = (0..dimension).map(|other| i64::from(other == axis));
            form.insert(unit.chain(check.rows().iter().map(|row| row[axis])));
        }
        Self::from_hermite(form.finish(dimension))
    }

    pub(super) fn from_hermite(hermite: IntMatrix) -> Result<Self> {
        let index = hermite.iter().enumerate().map(|(axis, row)| row[axis] as u64).product();
        Ok(Self { quotient: smith::quotient_map(&hermite, index)?, hermite })
    }

    /// The n of Zⁿ.
    ///
    /// ```
    /// # use lattice_lab::Lattice;
    /// assert_eq!(Lattice::from_checks(&[[1, 2, 3]], &[7])?.dimension(), 3);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn dimension(&self) -> usize {
        self.hermite.len()
    }

    /// The number of cosets of the lattice in Zⁿ.
    ///
    /// ```
    /// # use lattice_lab::Lattice;
    /// assert_eq!(Lattice::from_rows(&[[4, 1], [3, 5]])?.index(), 17);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn index(&self) -> u64 {
        self.quotient.group().order()
    }

    /// The Hermite normal form: the one lower-triangular basis with a positive diagonal in which
    /// every other entry is at least 0 and less than the diagonal entry of its column.
    ///
    /// ```
    /// # use lattice_lab::Lattice;
    /// assert_eq!(Lattice::from_rows(&[[4, 1], [3, 5]])?.hermite(), [[17, 0], [4, 1]]);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn hermite(&self) -> &[Vec<i64>] {
        &self.hermite
    }

    /// A basis to show: one of short vectors in the few dimensions where they are quick to find.
    pub(crate) fn plain_basis(&self) -> IntMatrix {
        let is_small = self.dimension() <= 4 && self.index() <= limits::GROUP_ORDER;
        if is_small { basis::shortened(self.hermite.clone()) } else { self.hermite.clone() }
    }

    /// The rows, or a basis of their lattice if there are more of them than dimensions.
    pub(crate) fn basis_among(rows: IntMatrix) -> Result<IntMatrix> {
        if rows.first().is_none_or(|row| row.len() >= rows.len()) {
            return Ok(rows);
        }
        Ok(Self::from_rows(&rows).map_err(|error| error.at_key("basis"))?.plain_basis())
    }

    /// The entries above 1 of the Smith normal form. Each divides the next, and the group of cosets
    /// is the product of cyclic groups of these orders.
    ///
    /// ```
    /// # use lattice_lab::Lattice;
    /// assert_eq!(Lattice::from_rows(&[[2, -2], [2, 2]])?.quotient(), [2, 4]);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn quotient(&self) -> &[u64] {
        self.quotient.group().moduli()
    }

    pub(crate) fn check_matrix(&self) -> &CheckMatrix {
        &self.quotient
    }

    /// The number of a point's coset, below the index. The lattice itself is coset 0.
    ///
    /// ```
    /// # use lattice_lab::Lattice;
    /// let lattice = Lattice::from_rows(&[[4, 1], [3, 5]])?;
    /// assert_eq!(lattice.label(&[7, 6])?, 0);
    /// assert_eq!(lattice.label(&[0, 1])?, 13);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn label(&self, point: &[i64]) -> Result<u64> {
        self.same_dimension("point", point.len())?;
        Ok(self.reduce_and_label(&mut point.to_vec()))
    }

    /// The label, with no check and no allocation. The point is left at its coset's representative.
    pub(crate) fn reduce_and_label(&self, point: &mut [i64]) -> u64 {
        hermite::reduce(&self.hermite, point, self.index());
        hermite::number_of(&self.hermite, point)
    }

    /// For each axis, the least positive step along it that is a lattice vector.
    ///
    /// ```
    /// # use lattice_lab::Lattice;
    /// let lattice = Lattice::from_checks(&[[1, 3, 4, 5, 7]], &[16])?;
    /// assert_eq!(lattice.periods(), [16, 16, 4, 16, 16]);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn periods(&self) -> Vec<u64> {
        self.quotient.periods()
    }

    /// The least L1 distance between two points. The search is exhaustive,
    /// and gives an error instead of trying more than 200 million vectors.
    ///
    /// ```
    /// # use lattice_lab::Lattice;
    /// assert_eq!(Lattice::from_rows(&[[-2, 3, 1], [1, -2, 3], [3, 1, -2]])?.distance()?, 6);
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn distance(&self) -> Result<u64> {
        self.distance_within(limits::DISTANCE_STEPS)
    }

    /// The search down the Hermite basis is the quicker when the distance is small, and the one
    /// from a reduced basis when it is large. Each may take about `most_steps`.
    pub(crate) fn distance_within(&self, most_steps: u64) -> Result<u64> {
        const GLANCE: u64 = 20_000;
        // A step from a reduced basis costs about this many of the others.
        const WEIGHT: u64 = 10;
        let triangular = |steps: u64| {
            let shortest = distance::shortest_vector(&self.hermite, self.index(), steps)?;
            Ok(shortest.iter().map(|x| x.unsigned_abs()).sum())
        };
        let is_reducible = self.dimension() <= limits::BASIS_DIMENSION;
        let either = |steps: u64| {
            let found = is_reducible.then(|| reduced::distance(&self.hermite, steps / WEIGHT));
            found.flatten().map_or_else(|| triangular(steps), Ok)
        };
        let mut found: Result<u64> = triangular(GLANCE);
        let mut steps = GLANCE;
        while found.is_err() && steps < most_steps {
            steps = most_steps.min(100 * steps);
            found = either(steps);
        }
        found
    }

    pub(crate) fn shortest_vector(&self) -> Result<Vec<i64>> {
        distance::shortest_vector(&self.hermite, self.index(), limits::DISTANCE_STEPS)
    }

    /// The packing test: `None` if the copies of `shape` on the lattice are disjoint, and otherwise
    /// two of its cells that show they are not.
    ///
    /// ```
    /// # use lattice_lab::{Lattice, Shape};
    /// let lattice = Lattice::from_rows(&[[4, 1], [3, 5]])?;
    /// assert!(lattice.collision(&Shape::quasi_cross(3, 2, 2)?)?.is_none());
    /// assert!(lattice.collision(&Shape::quasi_cross(4, 2, 2)?)?.is_some());
    /// # Ok::<(), lattice_lab::Error>(())
    /// ```
    pub fn collision(&self, shape: &Shape) -> Result<Option<Collision>> {
        self.same_dimension("shape", shape.dimension())?;
        Ok(Cover::new(&self.quotient, shape).collision(shape))
    }

    fn same_dimension(&self, what: &str, dimension: usize) -> Result<()> {
        if dimension == self.dimension() {
            return Ok(());
        }
        Err(Error::input(format!(
            "The {what} has dimension {dimension}, and the lattice {}.",
            self.dimension()
        )))
    }
}

fn checked_dimension(dimension: usize) -> Result<usize> {
    match dimension {
        0 => Err(Error::input("A basis needs at least one vector.")),
        1..=limits::LATTICE_DIMENSION => Ok(dimension),
        _ => Err(Error::limit(format!(
            "The dimension {} is past the limit of {}.",
            grouped(dimension),
            grouped(limits::LATTICE_DIMENSION)
        ))),
    }
}
