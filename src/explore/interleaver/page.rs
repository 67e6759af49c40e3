//! All that an `interleaver` link says.

use super::{GivenArray, Params, lab, params};
use crate::codes::interleaver::Cell;
use crate::error::Result;
use crate::explore::keys::{past_limit, wrong};
use crate::explore::{Keys, Link, Tab, view};
use crate::figure::View;
use crate::limits::{self, COORDINATE};
use crate::text::grouped;

/// What the Explore tab draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Show {
    Array,
    /// The painted cells alone.
    Cluster,
    /// The cells of one label.
    Label,
    Graph,
}

/// The keys of the tabs that the `minkowski` route shares.
#[derive(Clone, Debug, PartialEq)]
pub struct Family {
    pub tab: Tab,
    pub view: View,
    pub lab: lab::Settings,
    /// The last strength that Compare plots.
    pub up_to: u32,
}

impl Family {
    pub const KEYS: &[&str] = &["tab", "up_to"];

    pub fn read(keys: Keys) -> Result<Self> {
        Ok(Self {
            tab: Tab::read(keys, Tab::USUAL)?,
            view: view::read(keys)?,
            lab: lab::Settings::read(keys)?,
            up_to: keys.whole("up_to", 4..=limits::COMPARED_STRENGTH)?.unwrap_or(20),
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    /// The user's own labels, in place of a construction.
    pub given: Option<GivenArray>,
    pub family: Family,
    pub show: Show,
    /// The painted cells. `None` asks for an example.
    pub cluster: Option<Vec<Cell>>,
    pub size: Option<u32>,
    /// Where a picture cuts the fourth axis.
    pub w: i64,
    pub spheres: bool,
    /// The power of the grid graph that is coloured.
    pub power: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let own = ["show", "cluster", "size", "w", "spheres", "power"];
        let keys = Keys::new(link, &[params::KEYS, &own, Family::KEYS, view::KEYS, lab::KEYS])?;
        let params = Params::read(keys)?;
        let drawn = params.dimension.min(3);
        let cluster = keys.rows("cluster", -COORDINATE..=COORDINATE, drawn..=drawn)?;
        if cluster.as_ref().is_some_and(|cells| cells.len() > limits::PAINTED_CELLS) {
            return Err(past_limit(
                "cluster",
                &format!("is past the limit of {} cells", grouped(limits::PAINTED_CELLS)),
            ));
        }
        let shows = [
            ("array", Show::Array),
            ("cluster", Show::Cluster),
            ("label", Show::Label),
            ("graph", Show::Graph),
        ];
        let show = keys.choice("show", &shows)?.unwrap_or(Show::Array);
        if (show, drawn) == (Show::Graph, 3) || (show, drawn) == (Show::Cluster, 2) {
            return Err(wrong("show", &format!("names a view that dim={} does not have", params.dimension)));
        }
        keys.only_if("w", params.dimension == 4, "dim=4")?;
        Ok(Self {
            params,
            given: GivenArray::read(keys)?,
            family: Family::read(keys)?,
            show,
            cluster: cluster.map(|cells| cells.iter().map(|cell| view::padded(cell)).collect()),
            size: keys.whole("size", 1..=limits::BLOCK_SIDE)?,
            w: keys.whole("w", -COORDINATE..=COORDINATE)?.unwrap_or(0),
            spheres: keys.switch("spheres")?.unwrap_or(true),
            power: keys.whole("power", 0..=limits::STRENGTH)?,
        })
    }

    /// The parameters, unless the link stands for an array that cannot grow to hold data.
    pub fn storing(&self) -> Result<&Params> {
        match self.given {
            Some(_) => Err(wrong("array", "has a fixed size, so it cannot store data")),
            None => Ok(&self.params),
        }
    }

    /// The dimension of its pictures.
    pub fn drawn(&self) -> usize {
        self.params.dimension.min(3)
    }

    pub fn label(&self, facts: &super::Facts, [x, y, z]: Cell) -> u64 {
        facts.interleaver.label_at([x, y, z, self.w])
    }
}
