//! The keys that decide an interleaver.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::explore::Keys;
use crate::explore::keys::{past_limit, wrong};
use crate::limits;

pub(super) const KEYS: &[&str] = &["dim", "t", "method", "clusters", "from", "to", "array", "pages"];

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
        [
            "Best known",
            "Construction 2.1",
            "Construction 2.2",
            "Lattice of Theorem 4.2",
            "Construction 3.1",
            "Construction 3.2",
            "Exhaustive search",
        ][self as usize]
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
    pub clusters: u32,
    /// The degrees that a search tries.
    pub from: Option<u32>,
    pub to: Option<u32>,
}

pub fn read_clusters(keys: Keys) -> Result<u32> {
    Ok(keys.whole("clusters", 1..=limits::CLUSTERS)?.unwrap_or(1))
}

impl Params {
    pub fn new(dimension: usize, t: u32, method: Method) -> Self {
        Self { dimension, t, method, clusters: 1, from: None, to: None }
    }

    pub(super) fn read(keys: Keys) -> Result<Self> {
        let method = keys.choice("method", &Method::NAMED)?.unwrap_or(Method::Best);
        let dimension =
            keys.whole("dim", 2..=4_u32)?.map(|dim| dim as usize).or(method.dimension()).unwrap_or(2);
        if let Some(own) = method.dimension().filter(|&own| own != dimension) {
            return Err(wrong("method", &format!("names a construction for dim={own}, not dim={dimension}")));
        }
        let t = keys.whole("t", 1..=limits::STRENGTH)?.unwrap_or(if method.needs_even_t() { 6 } else { 5 });
        ["from", "to"]
            .into_iter()
            .try_for_each(|key| keys.only_if(key, method == Method::Optimal, "method=optimal"))?;
        let degree = |key: &str| keys.whole(key, 1..=limits::SEARCHED_DEGREE as u32);
        let (from, to) = (degree("from")?, degree("to")?);
        if let Some((from, to)) = from.zip(to).filter(|(from, to)| from > to) {
            return Err(wrong("to", &format!("is {to}, which is below “from”, {from}")));
        }
        Self { dimension, t, method, clusters: read_clusters(keys)?, from, to }.checked()
    }

    pub fn checked(self) -> Result<Self> {
        let (t, limit) = (self.t, limits::SEARCHED_STRENGTH[self.dimension - 2]);
        if self.method.needs_even_t() && t % 2 == 1 {
            return Err(wrong(
                "method",
                &format!("is {}, which needs an even t, and {t} is odd", self.method.title()),
            ));
        }
        if matches!(self.method, Method::Stacked | Method::Optimal) && t > limit {
            let cause = format!(
                "is {t}, past the limit of {limit} for a search in {}D. The best known interleaver needs no search",
                self.dimension
            );
            return Err(past_limit("t", &cause));
        }
        Ok(self)
    }
}
