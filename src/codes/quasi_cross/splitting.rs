//! Splitters with their arms, whether or not they split the group.

use serde::{Deserialize, Serialize};

use super::construction::extension;
use super::{Arms, Construction};
use crate::codes::lattice_code::{Errors, LatticeCode, Locator, Table, not_a_code};
use crate::error::{Error, Result};
use crate::lattice::{CheckMatrix, Collision, Cover, Entry, Group};
use crate::limits;
use crate::text::grouped;

/// Arms, and a splitter for each cell: the columns of a check matrix.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Splitting {
    arms: Arms,
    check: CheckMatrix,
    construction: Option<Construction>,
}

/// How the quasi-crosses on a lattice cover its cosets.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Coverage {
    pub volume: u64,
    pub index: u64,
    pub covered: u64,
    pub overlapped: u64,
    pub collision: Option<Collision>,
    /// False for a construction too large to test, which tiles by its theorem.
    pub tested: bool,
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
                "This quasi-cross has {} cells, past the limit of {}. Only the constructions go further.",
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

    pub fn coverage(&self) -> Result<Coverage> {
        let (volume, index) = (self.arms.volume(self.length() as u64), self.check.index());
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
        let (covered, overlapped) = (cover.cosets_covered(1), cover.cosets_covered(2));
        Ok(Coverage { volume, index, covered, overlapped, collision: cover.collision(&shape), tested: true })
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

    pub fn errors(&self) -> Errors {
        Errors { changes: self.arms.changes(), cells: 1, listed: None }
    }

    pub fn code(&self, levels: u32) -> Result<LatticeCode> {
        if self.construction.is_none()
            && let Some(collision) = self.coverage()?.collision
        {
            return Err(not_a_code(&collision));
        }
        LatticeCode::new(self.check.clone(), levels, self.errors(), self.locator()?)
    }
}

struct ClosedForm {
    construction: Construction,
    group: Group,
    splitters: Vec<u64>,
}

impl Locator for ClosedForm {
    fn locate(&self, syndrome: u64, found: &mut dyn FnMut(&[Entry])) {
        match self.construction.split(&self.group, syndrome) {
            Some((value, splitter)) => {
                self.splitters.binary_search(&splitter).iter().for_each(|&cell| found(&[(cell, value)]))
            }
            None => found(&[]),
        }
    }
}
