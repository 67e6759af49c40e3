//! The keys that decide an interleaver.

use serde::{Deserialize, Serialize};

use super::key::{self, Method};
use super::limits;
use crate::error::Result;
use crate::view::link::value::{invalid_key, past_limit};
use crate::view::{Keys, keys};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params {
    pub dimension: usize,
    pub t: u32,
    pub method: Method,
    /// The factor by which Construction 3.2 scales.
    pub factor: u32,
    pub clusters: u32,
    /// The degrees that a search tries.
    pub from: Option<u32>,
    pub to: Option<u32>,
}

impl Params {
    pub fn new(dimension: usize, t: u32, method: Method) -> Self {
        Self { dimension, t, method, factor: 2, clusters: 1, from: None, to: None }
    }

    pub(super) fn read(keys: Keys) -> Result<Self> {
        let method = keys.value(key::METHOD)?;
        let dimension =
            keys.get(key::DIM)?.map(|dim| dim as usize).or(method.dimension()).unwrap_or(2);
        if let Some(own) = method.dimension().filter(|&own| own != dimension) {
            return Err(invalid_key(
                key::METHOD,
                &format!("names a construction for dim={own}, not dim={dimension}"),
            ));
        }
        keys.only_if(key::FACTOR, method == Method::Doubled, "method=3.2")?;
        let factor = keys.value(key::FACTOR)?;
        let usual_t = if method.needs_even_t() { 3 * factor } else { 5 };
        let t = keys.get(key::T)?.unwrap_or(usual_t);
        for &key in keys![key::FROM, key::TO] {
            keys.only_if(key, method == Method::Optimal, "method=optimal")?;
        }

        let from = keys.get(key::FROM)?;
        let to = keys.get(key::TO)?;
        if let Some((from, to)) = from.zip(to).filter(|(from, to)| from > to) {
            return Err(invalid_key(key::TO, &format!("is {to}, which is below “from”, {from}")));
        }
        Self { dimension, t, method, factor, clusters: keys.value(key::CLUSTERS)?, from, to }
            .checked()
    }

    pub fn checked(self) -> Result<Self> {
        let t = self.t;
        let limit = limits::SEARCHED_STRENGTH[self.dimension - 2];
        if self.factor != 2 && !t.is_multiple_of(self.factor) {
            let cause = format!("is {}, which does not divide t = {t}", self.factor);
            return Err(invalid_key(key::FACTOR, &cause));
        }
        if self.method.needs_even_t() && !t.is_multiple_of(self.factor) {
            return Err(invalid_key(
                key::METHOD,
                &format!("is {}, which needs an even t, and {t} is odd", self.method.title()),
            ));
        }
        if matches!(self.method, Method::Stacked | Method::Optimal) && t > limit {
            let cause = format!(
                "is {t}, past the limit of {limit} for a search in {}D. \
                 With method=best there is no search",
                self.dimension
            );
            return Err(past_limit(key::T, &cause));
        }
        Ok(self)
    }
}
