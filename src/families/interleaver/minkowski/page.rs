//! All that a `minkowski` link says.

use serde::{Deserialize, Serialize};

use super::key::{self, BasisChoice, Show};
use crate::codes::interleaver::Point;
use crate::error::Result;
use crate::families::interleaver::limits;
use crate::families::interleaver::page::SharedSettings;
use crate::lattice::{Lattice, cofactors};
use crate::text::{counted, grouped};
use crate::view::link::value::{invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::{Keys, Link, keys};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub t: u32,
    pub choice: BasisChoice,
    pub clusters: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub shared: SharedSettings,
    pub show: Show,
}

fn read_choice(keys: Keys) -> Result<BasisChoice> {
    keys.at_most_one(keys![key::ORDER, key::BASIS], "lattice")?;
    keys.at_most_one(keys![key::CANDIDATE, key::BASIS], "lattice")?;
    if let Some(basis) = read_basis(keys)? {
        return Ok(BasisChoice::Given(basis));
    }

    let order = keys.value(key::ORDER)?;
    keys.only_if(key::CANDIDATE, order == BasisChoice::Order(1), "order=1")?;
    let candidate = keys.get(key::CANDIDATE)?;
    Ok(candidate.map_or(order, BasisChoice::Candidate))
}

fn read_basis(keys: Keys) -> Result<Option<[Point; 3]>> {
    let Some(rows) = keys.get(key::BASIS)? else { return Ok(None) };
    let rows = Lattice::basis_among(rows)?;
    if rows.len() != 3 {
        let cause = format!("has {}, where it takes 3", counted(rows.len(), "row"));
        return Err(invalid_key(key::BASIS, &cause));
    }
    let basis = [0, 1, 2].map(|row| viewpoint::padded(&rows[row]));
    let degree = cofactors(&basis).determinant.unsigned_abs();
    if degree == 0 {
        return Err(invalid_key(key::BASIS, "is singular: its vectors do not span the space"));
    }
    if degree > limits::BASIS_DEGREE {
        let limit = grouped(limits::BASIS_DEGREE);
        let cause = format!("has degree {}, past the limit of {limit}", grouped(degree));
        return Err(past_limit(key::BASIS, &cause));
    }
    Ok(Some(basis))
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, key::ALL)?;
        let params = Params {
            t: keys.value(key::T)?,
            choice: read_choice(keys)?,
            clusters: keys.value(key::CLUSTERS)?,
        };

        Ok(Self { params, shared: SharedSettings::read(keys)?, show: keys.value(key::SHOW)? })
    }
}
