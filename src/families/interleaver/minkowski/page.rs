//! All that a `minkowski` link says.

use serde::{Deserialize, Serialize};

use crate::codes::interleaver::{Cell, minkowski};
use crate::error::Result;
use crate::families::interleaver::page::SharedSettings;
use crate::families::interleaver::params::read_clusters;
use crate::families::interleaver::{lab, limits};
use crate::lattice::{Lattice, cofactors};
use crate::text::{counted, grouped};
use crate::view::link::keys::{invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::{Keys, Link};

const KEYS: &[&str] = &["t", "order", "candidate", "basis", "clusters"];

/// How the basis is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BasisChoice {
    /// The best approximation of this order.
    Order(u32),
    /// One of the first-order bases, counted from 1.
    Candidate(u32),
    /// The best of all lattices.
    Search,
    /// The user's own, which is not singular.
    Given([Cell; 3]),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub t: u32,
    pub choice: BasisChoice,
    pub clusters: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Show {
    /// Octahedra on the approximation.
    Integer,
    /// Octahedra on Minkowski's own lattice.
    Real,
    Rounding,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub shared: SharedSettings,
    pub show: Show,
}

fn read_choice(keys: Keys) -> Result<BasisChoice> {
    keys.at_most_one(&["order", "basis"], "lattice")?;
    keys.at_most_one(&["candidate", "basis"], "lattice")?;
    if let Some(basis) = read_basis(keys)? {
        return Ok(BasisChoice::Given(basis));
    }
    let orders =
        [("1", BasisChoice::Order(1)), ("2", BasisChoice::Order(2)), ("all", BasisChoice::Search)];
    let order = keys.choice("order", &orders)?.unwrap_or(BasisChoice::Order(1));
    keys.only_if("candidate", order == BasisChoice::Order(1), "order=1")?;
    let candidate = keys.integer("candidate", 1..=minkowski::candidates(1) as u32)?;
    Ok(candidate.map_or(order, BasisChoice::Candidate))
}

fn read_basis(keys: Keys) -> Result<Option<[Cell; 3]>> {
    let entries = -limits::BASIS_ENTRY..=limits::BASIS_ENTRY;
    let Some(rows) = keys.rows("basis", entries, 3..=3)? else { return Ok(None) };
    let rows = Lattice::basis_among(rows)?;
    if rows.len() != 3 {
        let cause = format!("has {}, where it takes 3", counted(rows.len(), "row"));
        return Err(invalid_key("basis", &cause));
    }
    let basis = [0, 1, 2].map(|row| viewpoint::padded(&rows[row]));
    let degree = cofactors(&basis).determinant.unsigned_abs();
    if degree == 0 {
        return Err(invalid_key("basis", "is singular: its vectors do not span the space"));
    }
    if degree > limits::BASIS_DEGREE {
        let limit = grouped(limits::BASIS_DEGREE);
        let cause = format!("has degree {}, past the limit of {limit}", grouped(degree));
        return Err(past_limit("basis", &cause));
    }
    Ok(Some(basis))
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(
            link,
            &[KEYS, &["show"], SharedSettings::KEYS, viewpoint::KEYS, lab::KEYS],
        )?;
        let params = Params {
            t: keys.integer("t", 1..=limits::STRENGTH)?.unwrap_or(11),
            choice: read_choice(keys)?,
            clusters: read_clusters(keys)?,
        };
        let shows =
            [("integer", Show::Integer), ("real", Show::Real), ("rounding", Show::Rounding)];
        Ok(Self {
            params,
            shared: SharedSettings::read(keys)?,
            show: keys.choice("show", &shows)?.unwrap_or(Show::Integer),
        })
    }
}
