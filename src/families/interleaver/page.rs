//! All that an `interleaver` link says.

use super::facts::Facts;
use super::given::GivenArray;
use super::lab;
use super::limits::{self, COORDINATE};
use super::params::{self, Params};
use super::torus::TorusSearch;
use crate::codes::interleaver::Cell;
use crate::error::Result;
use crate::figure::Viewpoint;
use crate::text::grouped;
use crate::view::link::keys::{invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::{Keys, Link, Tab};

/// Packed spheres hide each other, so in 3D they open this far apart.
const SPHERES_APART: f64 = 4.0;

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
pub struct SharedSettings {
    pub tab: Tab,
    pub viewpoint: Viewpoint,
    pub lab: lab::Settings,
    /// The last strength that Compare plots.
    pub up_to: u32,
    /// Whether the Paper tab repeats the searches whose results are stored.
    pub proves: bool,
}

impl SharedSettings {
    pub const KEYS: &[&str] = &["tab", "up_to", "prove"];

    pub fn needs_array(&self) -> bool {
        matches!(self.tab, Tab::Explore | Tab::TryIt)
    }

    pub fn read(keys: Keys) -> Result<Self> {
        Ok(Self {
            tab: Tab::read(keys, Tab::USUAL)?,
            viewpoint: viewpoint::read(keys)?,
            lab: lab::Settings::read(keys)?,
            up_to: keys.integer("up_to", 4..=limits::COMPARED_STRENGTH)?.unwrap_or(20),
            proves: keys.switch("prove")?.unwrap_or(false),
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub params: Params,
    /// The user's own labels, in place of a construction.
    pub given: Option<GivenArray>,
    /// An array that wraps round, in place of a construction.
    pub torus: Option<TorusSearch>,
    pub shared: SharedSettings,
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
        let keys = Keys::of_page(
            link,
            &[params::KEYS, &own, SharedSettings::KEYS, viewpoint::KEYS, lab::KEYS],
        )?;
        let mut params = Params::read(keys)?;
        let torus = TorusSearch::read(keys, &params)?;
        if let Some(torus) = &torus {
            params.dimension = torus.sides.len();
        }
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
            return Err(invalid_key(
                "show",
                &format!("names a view that dim={} does not have", params.dimension),
            ));
        }
        keys.only_if("w", params.dimension == 4, "dim=4")?;
        let given = GivenArray::read(keys)?;
        let mut shared = SharedSettings::read(keys)?;
        let spheres = keys.switch("spheres")?.unwrap_or(true);
        let shows_solids = shared.tab == Tab::Explore && show == Show::Label && drawn == 3;
        if shows_solids && spheres && !keys.has("apart") {
            shared.viewpoint.apart = SPHERES_APART;
        }
        Ok(Self {
            params,
            given,
            torus,
            shared,
            show,
            cluster: cluster
                .map(|cells| cells.iter().map(|cell| viewpoint::padded(cell)).collect()),
            size: keys.integer("size", 1..=limits::BLOCK_SIDE)?,
            w: keys.integer("w", -COORDINATE..=COORDINATE)?.unwrap_or(0),
            spheres,
            power: keys.integer("power", 0..=limits::STRENGTH)?,
        })
    }

    /// The parameters, unless the link stands for an array that cannot grow to hold data.
    pub fn storing(&self) -> Result<&Params> {
        let key = match (&self.given, &self.torus) {
            (None, None) => return Ok(&self.params),
            (Some(_), _) => "array",
            (_, Some(_)) => "torus",
        };
        Err(invalid_key(key, "has a fixed size, so it cannot store data"))
    }

    /// The dimension of its pictures.
    pub fn drawn(&self) -> usize {
        self.params.dimension.min(3)
    }

    pub fn label(&self, facts: &Facts, [x, y, z]: Cell) -> u64 {
        facts.interleaver.label_at([x, y, z, self.w])
    }
}
