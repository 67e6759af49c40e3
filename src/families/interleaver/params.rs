//! The keys that decide an interleaver.

use serde::{Deserialize, Serialize};

use super::limits;
use crate::error::Result;
use crate::view::Keys;
use crate::view::link::keys::{invalid_key, past_limit};

pub(super) const KEYS: &[&str] = &[
    "dim", "t", "method", "factor", "clusters", "from", "to", "array", "pages", "torus", "effort",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    Best,
    Shifted,
    Chessboard,
    Square,
    Stacked,
    Doubled,
    Optimal,
}

impl Method {
    pub const NAMED: [(&str, Self); 7] = [
        ("best", Self::Best),
        ("2.1", Self::Shifted),
        ("2.2", Self::Chessboard),
        ("4.2", Self::Square),
        ("3.1", Self::Stacked),
        ("3.2", Self::Doubled),
        ("optimal", Self::Optimal),
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Best => "Best built in",
            Self::Shifted => "Construction 2.1",
            Self::Chessboard => "Construction 2.2",
            Self::Square => "Lattice of Theorem 4.2",
            Self::Stacked => "Construction 3.1",
            Self::Doubled => "Construction 3.2",
            Self::Optimal => "Exhaustive search",
        }
    }

    /// The only dimension in which it works, if there is just one.
    pub fn dimension(self) -> Option<usize> {
        match self {
            Self::Shifted | Self::Chessboard | Self::Square => Some(2),
            Self::Stacked | Self::Doubled => Some(3),
            Self::Best | Self::Optimal => None,
        }
    }

    pub fn needs_even_t(self) -> bool {
        matches!(self, Self::Chessboard | Self::Doubled)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub dimension: usize,
    pub t: u32,
    pub method: Method,
    /// By which Construction 3.2 scales.
    pub factor: u32,
    pub clusters: u32,
    /// The degrees that a search tries.
    pub from: Option<u32>,
    pub to: Option<u32>,
}

pub fn read_clusters(keys: Keys) -> Result<u32> {
    Ok(keys.integer("clusters", 1..=limits::CLUSTERS)?.unwrap_or(1))
}

impl Params {
    pub fn new(dimension: usize, t: u32, method: Method) -> Self {
        Self { dimension, t, method, factor: 2, clusters: 1, from: None, to: None }
    }

    pub(super) fn read(keys: Keys) -> Result<Self> {
        let method = keys.choice("method", &Method::NAMED)?.unwrap_or(Method::Best);
        let dimension = keys
            .integer("dim", 2..=4_u32)?
            .map(|dim| dim as usize)
            .or(method.dimension())
            .unwrap_or(2);
        if let Some(own) = method.dimension().filter(|&own| own != dimension) {
            return Err(invalid_key(
                "method",
                &format!("names a construction for dim={own}, not dim={dimension}"),
            ));
        }
        keys.only_if("factor", method == Method::Doubled, "method=3.2")?;
        let factor = keys.integer("factor", 2..=limits::FACTOR)?.unwrap_or(2);
        let usual_t = if method.needs_even_t() { 3 * factor } else { 5 };
        let t = keys.integer("t", 1..=limits::STRENGTH)?.unwrap_or(usual_t);
        for key in ["from", "to"] {
            keys.only_if(key, method == Method::Optimal, "method=optimal")?;
        }
        let degree = |key: &str| keys.integer(key, 1..=limits::SEARCHED_DEGREE as u32);
        let from = degree("from")?;
        let to = degree("to")?;
        if let Some((from, to)) = from.zip(to).filter(|(from, to)| from > to) {
            return Err(invalid_key("to", &format!("is {to}, which is below “from”, {from}")));
        }
        Self { dimension, t, method, factor, clusters: read_clusters(keys)?, from, to }.checked()
    }

    pub fn checked(self) -> Result<Self> {
        let t = self.t;
        let limit = limits::SEARCHED_STRENGTH[self.dimension - 2];
        if self.factor != 2 && !t.is_multiple_of(self.factor) {
            let cause = format!("is {}, which does not divide t = {t}", self.factor);
            return Err(invalid_key("factor", &cause));
        }
        if self.method.needs_even_t() && !t.is_multiple_of(self.factor) {
            return Err(invalid_key(
                "method",
                &format!("is {}, which needs an even t, and {t} is odd", self.method.title()),
            ));
        }
        if matches!(self.method, Method::Stacked | Method::Optimal) && t > limit {
            let cause = format!(
                "is {t}, past the limit of {limit} for a search in {}D. \
                 With method=best there is no search",
                self.dimension
            );
            return Err(past_limit("t", &cause));
        }
        Ok(self)
    }
}
