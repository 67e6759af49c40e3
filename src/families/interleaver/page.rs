//! All that an `interleaver` link says.

use super::facts::Facts;
use super::given::GivenArray;
use super::key::{self, Show};
use super::limits;
use super::params::Params;
use super::torus::TorusSearch;
use super::try_it;
use crate::codes::interleaver::Point;
use crate::error::Result;
use crate::figure::Viewpoint;
use crate::text::grouped;
use crate::view::link::value::{invalid_key, past_limit};
use crate::view::link::viewpoint;
use crate::view::{Keys, Link, Tab};

/// Packed spheres hide each other, so in 3D they open this far apart.
const SPHERES_APART: f64 = 4.0;

/// The keys of the tabs that the `minkowski` route shares.
#[derive(Clone, Debug, PartialEq)]
pub struct SharedSettings {
    pub tab: Tab,
    pub viewpoint: Viewpoint,
    pub trial: try_it::Settings,
    /// The last strength that Compare plots.
    pub up_to: u32,
    /// Whether the Paper tab repeats the searches whose results are stored.
    pub proves: bool,
}

impl SharedSettings {
    pub fn needs_array(&self) -> bool {
        matches!(self.tab, Tab::Explore | Tab::TryIt)
    }

    pub fn read(keys: Keys) -> Result<Self> {
        Ok(Self {
            tab: Tab::read(keys, Tab::USUAL)?,
            viewpoint: viewpoint::read(keys)?,
            trial: try_it::Settings::read(keys)?,
            up_to: keys.value(key::UP_TO)?,
            proves: keys.value(key::PROVE)?,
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
    pub cluster: Option<Vec<Point>>,
    pub size: Option<u32>,
    /// Where a picture cuts the fourth axis.
    pub w: i64,
    pub spheres: bool,
    /// The power of the grid graph that is coloured.
    pub power: Option<u32>,
}

impl Page {
    pub fn read(link: &Link) -> Result<Self> {
        let keys = Keys::of_page(link, key::ALL)?;
        let mut params = Params::read(keys)?;
        let torus = TorusSearch::read(keys, &params)?;
        if let Some(torus) = &torus {
            params.dimension = torus.sides.len();
        }
        let drawn = params.dimension.min(3);
        let cluster = keys.get(key::CLUSTER.of_width(drawn..=drawn))?;
        if cluster.as_ref().is_some_and(|cells| cells.len() > limits::PAINTED_CELLS) {
            return Err(past_limit(
                key::CLUSTER,
                &format!("is past the limit of {} cells", grouped(limits::PAINTED_CELLS)),
            ));
        }

        let show = keys.value(key::SHOW)?;
        if (show, drawn) == (Show::Graph, 3) || (show, drawn) == (Show::Cluster, 2) {
            return Err(invalid_key(
                key::SHOW,
                &format!("names a view that dim={} does not have", params.dimension),
            ));
        }
        keys.only_if(key::W, params.dimension == 4, "dim=4")?;
        let given = GivenArray::read(keys)?;
        let mut shared = SharedSettings::read(keys)?;
        let spheres = keys.value(key::SPHERES)?;
        let shows_solids = shared.tab == Tab::Explore && show == Show::Label && drawn == 3;
        if shows_solids && spheres && !keys.has(key::APART) {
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
            size: keys.get(key::SIZE)?,
            w: keys.value(key::W)?,
            spheres,
            power: keys.get(key::POWER)?,
        })
    }

    /// The parameters, unless the link stands for an array that cannot grow to hold data.
    pub fn storing(&self) -> Result<&Params> {
        let key = match (&self.given, &self.torus) {
            (None, None) => return Ok(&self.params),
            (Some(_), _) => key::ARRAY.any(),
            (_, Some(_)) => key::TORUS.any(),
        };
        Err(invalid_key(key, "has a fixed size, so it cannot store data"))
    }

    /// The dimension of its pictures.
    pub fn drawn(&self) -> usize {
        self.params.dimension.min(3)
    }

    pub fn label(&self, facts: &Facts, [x, y, z]: Point) -> u64 {
        facts.interleaver.label_at([x, y, z, self.w])
    }
}
