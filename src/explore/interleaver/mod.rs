//! The `interleaver` route.

mod painting;
mod picture;

use serde::{Deserialize, Serialize};

use super::keys::{past_limit, wrong};
use super::{Keys, Link, Report, Task, view};
use crate::codes::interleaver::{Cell, Interleaver, Storage, bounds, minkowski};
use crate::error::Result;
use crate::figure::View;
use crate::lattice::Lattice;
use crate::limits::{self, COORDINATE};
use crate::progress::Progress;
use crate::text::{counted, grouped};

pub use painting::Painting;

const KEYS: &[&str] = &["dim", "t", "method", "clusters"];
const PAGE_KEYS: &[&str] = &["cluster", "tool", "size", "show"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    Best,
    Shifted,
    Chessboard,
    Stacked,
}

/// What decides the code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub dimension: usize,
    pub t: u32,
    pub method: Method,
    pub clusters: u32,
}

/// All that a link says.
#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    pub view: View,
    /// The painted cells. `None` asks for an example.
    pub cluster: Option<Vec<Cell>>,
    /// Whether a drag in the plane paints, or pans.
    pub paints: bool,
    pub size: Option<u32>,
    pub cluster_only: bool,
}

pub fn read_clusters(keys: Keys) -> Result<u32> {
    Ok(keys.whole("clusters", 1..=limits::CLUSTERS)?.unwrap_or(1))
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::new(link, &[KEYS, PAGE_KEYS, view::KEYS])?;
        let params = Params::read(keys)?;
        let cluster = keys.rows("cluster", -COORDINATE..=COORDINATE, params.dimension..=params.dimension)?;
        if cluster.as_ref().is_some_and(|cells| cells.len() > limits::PAINTED_CELLS) {
            return Err(past_limit(
                "cluster",
                &format!("is past the limit of {} cells", grouped(limits::PAINTED_CELLS)),
            ));
        }
        Ok(Self {
            params,
            view: view::read(keys)?,
            cluster: cluster.map(|cells| cells.iter().map(|cell| view::padded(cell)).collect()),
            paints: keys.choice("tool", &[("paint", true), ("move", false)])?.unwrap_or(true),
            size: keys.whole("size", 1..=limits::BLOCK_SIDE)?,
            cluster_only: keys.choice("show", &[("block", false), ("cluster", true)])?.unwrap_or(false),
        })
    }
}

impl Params {
    fn read(keys: Keys) -> Result<Self> {
        let methods = [
            ("best", Method::Best),
            ("2.1", Method::Shifted),
            ("2.2", Method::Chessboard),
            ("3.1", Method::Stacked),
        ];
        let method = keys.choice("method", &methods)?.unwrap_or(Method::Best);
        let own_dimension: u32 = if method == Method::Stacked { 3 } else { 2 };
        let dimension = keys.whole("dim", 2..=3)?.unwrap_or(own_dimension);
        if method != Method::Best && dimension != own_dimension {
            return Err(wrong(
                "method",
                &format!("names a construction for dim={own_dimension}, not dim={dimension}"),
            ));
        }
        let t = keys.whole("t", 1..=limits::STRENGTH)?.unwrap_or(if method == Method::Chessboard {
            6
        } else {
            5
        });
        if method == Method::Stacked && t > limits::SEARCHED_STRENGTH {
            let limit = limits::SEARCHED_STRENGTH;
            return Err(past_limit(
                "t",
                &format!("is {t}, past the limit of {limit} for Construction 3.1's search. Use method=best"),
            ));
        }
        Ok(Self { dimension: dimension as usize, t, method, clusters: read_clusters(keys)? })
    }
}

impl Task for Params {
    const NAME: &'static str = "interleaver";
    type Output = Facts;

    fn is_quick(&self) -> bool {
        match self.method {
            Method::Stacked => self.t <= 12,
            _ => self.dimension == 2 || self.t <= 60,
        }
    }

    fn run(&self, progress: Progress) -> Result<Facts> {
        let t = self.t;
        let interleaver = match (self.method, self.dimension) {
            (Method::Chessboard, _) => Interleaver::chessboard(t).ok_or_else(|| {
                wrong("method", &format!("is Construction 2.2, which needs an even t, and {t} is odd"))
            })?,
            (_, 2) => Interleaver::shifted(t),
            // At these two the closed forms are beaten.
            (Method::Best, _) if t != 5 && t != 7 => minkowski::closed_form(t)?,
            _ => Interleaver::stacked(t, progress),
        };
        Facts::new(interleaver, t, self.clusters)
    }
}

/// An interleaver, measured.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Facts {
    pub interleaver: Interleaver,
    pub t: u32,
    /// Computed from the lattice, not taken from the construction.
    pub strength: u64,
    pub shortest: Cell,
    pub quotient: Vec<u64>,
    clusters: u32,
}

impl Facts {
    pub fn new(interleaver: Interleaver, t: u32, clusters: u32) -> Result<Self> {
        let lattice = Lattice::from_rows(&interleaver.basis())?;
        let shortest = view::padded(&lattice.shortest_vector()?);
        let strength = shortest.iter().map(|x| x.unsigned_abs()).sum();
        Ok(Self { interleaver, t, strength, shortest, quotient: lattice.quotient().to_vec(), clusters })
    }

    pub fn degree(&self) -> u64 {
        self.interleaver.degree()
    }

    pub fn sphere_bound(&self) -> u64 {
        bounds::sphere(self.t, self.interleaver.dimension())
    }

    pub fn minkowski_bound(&self) -> Option<u64> {
        (self.interleaver.dimension() == 3).then(|| bounds::minkowski(self.t))
    }

    pub fn lower_bound(&self) -> u64 {
        bounds::for_lattices(self.t, self.interleaver.dimension())
    }

    /// How good the degree is, and how sure that is.
    pub fn standing(&self) -> String {
        match self.degree() - self.lower_bound() {
            0 if self.degree() == self.sphere_bound() => "the fewest possible".into(),
            0 => "the fewest possible for a lattice".into(),
            above => format!("{} above the lower bound of {}", grouped(above), grouped(self.lower_bound())),
        }
    }

    pub fn summary(&self) -> String {
        format!("Strength {} with {}: {}.", self.strength, counted(self.degree(), "label"), self.standing())
    }

    /// Where the labels come from.
    pub fn rule(&self) -> String {
        match self.interleaver {
            Interleaver::Shifted { m, b } => {
                format!("Construction 2.1: the label of (x, y) is (y − {b}x) mod {m}.")
            }
            Interleaver::Chessboard { k } => {
                format!("Construction 2.2: two {k} × {k} blocks of labels, laid like a chessboard.")
            }
            Interleaver::Stacked { m, b, c } => format!(
                "Construction 3.1: the label of (x, y, z) is (z − {b}x − {c}y) mod {m}. \
                 Exhaustive search proves that no smaller modulus works."
            ),
            Interleaver::Cosets { .. } => {
                "Each label is a coset of an integer lattice near Minkowski’s.".into()
            }
        }
    }

    pub fn report(&self) -> Report {
        Report::new(self.summary())
            .with("degree", self.degree())
            .with("strength", self.strength)
            .with("lower_bound", self.lower_bound())
            .with("sphere_bound", self.sphere_bound())
            .with("minkowski_bound", self.minkowski_bound())
            .with("basis", self.interleaver.basis())
            .with("quotient", self.quotient.clone())
    }

    pub fn storage(&self) -> Result<Storage> {
        Storage::new(self.interleaver.clone(), self.clusters)
    }
}
