//! Splitters with their arms, whether or not they split the group.

use serde::{Deserialize, Serialize};

use super::construction::{Product, extension};
use super::{Arms, Construction};
use crate::codes::lattice_code::{ErrorModel, LatticeCode, Locator, Table, not_a_code};
use crate::error::{Error, Result};
use crate::lattice::{CheckMatrix, Collision, Cover, Entry, Group};
use crate::limits;
use crate::text::grouped;

/// Arms, and a splitter for each cell: the columns of a check matrix.
///
/// The splitters s₁, …, sₙ *split* a group when the products m·sᵢ, for the error values m from −k₋
/// to k₊ but 0, are all different and nonzero. The words with Σ xᵢsᵢ = 0 then correct one such
/// error. The splitting is *perfect*, and its lattice tiles, when the products are all the nonzero
/// elements.
///
/// Moshe Schwartz, "Quasi-Cross Lattice Tilings With Applications to Flash Memory", IEEE
/// Transactions on Information Theory, 2012, doi:10.1109/TIT.2011.2176718.
///
/// # Example
///
/// For the arms (3, 1), Construction 1 splits Z₂₅ perfectly: 6 splitters times 4 error values.
///
/// ```text
/// splitters   1 5 6 11 16 21
/// codeword    6 1 2  3  4  5    the check 6, and then the data
/// received    6 1 4  3  4  5    its syndrome is 12 = 2·6, so the third cell rose by 2
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Splitting {
    arms: Arms,
    check: CheckMatrix,
    construction: Option<Construction>,
}

/// How the quasi-crosses on a lattice cover its cosets.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Coverage {
    /// Cells of the quasi-cross.
    pub volume: u64,
    /// Cosets of the lattice.
    pub index: u64,
    /// Cosets that hold at least one of those cells.
    pub covered: u64,
    /// Cosets that hold at least two.
    pub overlapped: u64,
    pub collision: Option<Collision>,
    /// False for a construction too large to test, which tiles by its theorem.
    pub tested: bool,
}

/// Schwartz's Definition 13: which primes of the group's order divide some error value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Singularity {
    /// None does.
    Nonsingular,
    /// Some do, and some do not.
    Singular,
    /// All do.
    PurelySingular,
}

impl Singularity {
    pub fn of(arms: Arms, order: u64) -> Self {
        let mut rest = order;
        for value in 2..=arms.long() {
            while rest.is_multiple_of(value) {
                rest /= value;
            }
        }
        match rest {
            _ if rest == order => Self::Nonsingular,
            1 => Self::PurelySingular,
            _ => Self::Singular,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Nonsingular => "nonsingular",
            Self::Singular => "singular",
            Self::PurelySingular => "purely singular",
        }
    }
}

impl Coverage {
    pub fn packs(&self) -> bool {
        self.collision.is_none()
    }

    pub fn tiles(&self) -> bool {
        self.packs() && self.volume == self.index
    }
}

impl Splitting {
    pub fn new(arms: Arms, check: CheckMatrix) -> Result<Self> {
        let volume = arms.volume(check.length() as u64);
        if volume > limits::TABLE_CELLS {
            return Err(Error::limit(format!(
                "This quasi-cross has {} cells, past the limit of {}. Only the constructions go \
                 further.",
                grouped(volume),
                grouped(limits::TABLE_CELLS)
            )));
        }
        Ok(Self { arms, check, construction: None })
    }

    pub fn constructed(arms: Arms, construction: Construction) -> Result<Self> {
        Ok(Self { arms, check: construction.check_matrix()?, construction: Some(construction) })
    }

    /// The matrix extension to a product of `copies` of the group.
    pub fn extended(self, copies: u32) -> Result<Self> {
        if copies == 1 {
            return Ok(self);
        }
        if self.group().moduli().len() != 1 {
            return Err(Error::input(format!(
                "The matrix extension needs a cyclic group, not {}.",
                self.group()
            )));
        }
        match self.construction.and_then(|construction| construction.extended(copies)) {
            Some(mixed) => Self::constructed(self.arms, mixed),
            None => Self::new(self.arms, extension(&self.check, copies)?),
        }
    }

    pub fn arms(&self) -> Arms {
        self.arms
    }

    pub fn check_matrix(&self) -> &CheckMatrix {
        &self.check
    }

    pub fn group(&self) -> &Group {
        self.check.group()
    }

    pub fn length(&self) -> usize {
        self.check.length()
    }

    pub fn singularity(&self) -> Singularity {
        Singularity::of(self.arms, self.group().order())
    }

    pub fn coverage(&self) -> Result<Coverage> {
        let volume = self.arms.volume(self.length() as u64);
        let index = self.check.index();
        if volume > limits::TABLE_CELLS {
            return Ok(Coverage {
                volume,
                index,
                covered: volume,
                overlapped: 0,
                collision: None,
                tested: false,
            });
        }
        let shape = self.arms.shape(self.length())?;
        let cover = Cover::new(&self.check, &shape);
        let covered = cover.cosets_covered(1);
        let overlapped = cover.cosets_covered(2);
        Ok(Coverage {
            volume,
            index,
            covered,
            overlapped,
            collision: cover.collision(&shape),
            tested: true,
        })
    }

    /// The construction's own decoder if there is one, and otherwise a table.
    pub fn locator(&self) -> Result<Box<dyn Locator>> {
        Ok(match self.construction {
            Some(construction) => Box::new(ClosedForm {
                construction,
                group: self.group().clone(),
                splitters: self.check.columns().collect(),
            }),
            None => Box::new(Table::new(&self.check, self.arms.shape(self.length())?)),
        })
    }

    pub fn errors(&self) -> ErrorModel {
        ErrorModel { changes: self.arms.changes(), cells: 1, listed: None }
    }

    /// Whole cells carry the data if some can be spared, and otherwise the words are numbered.
    pub fn code(&self, levels: u32) -> Result<LatticeCode> {
        if self.construction.is_none()
            && let Some(collision) = self.coverage()?.collision
        {
            return Err(not_a_code(&collision));
        }
        LatticeCode::new(self.check.clone(), levels, self.errors(), self.locator()?).or_else(|_| {
            LatticeCode::numbered(self.check.clone(), levels, self.errors(), self.locator()?)
        })
    }
}

/// A construction's decoder, which needs no table of syndromes.
struct ClosedForm {
    construction: Construction,
    group: Group,
    splitters: Vec<u64>,
}

impl Locator for ClosedForm {
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry])) {
        match self.construction.split(&self.group, syndrome) {
            Some(Product { value, splitter }) => {
                if let Ok(cell) = self.splitters.binary_search(&splitter) {
                    found(&[(cell, value)]);
                }
            }
            None => found(&[]),
        }
    }
}
