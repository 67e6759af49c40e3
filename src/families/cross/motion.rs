//! Crosses and Lee spheres settle on the grid that wraps round.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::torus::Torus;
use crate::codes::cross::metric::Metric;
use crate::figure::palette::{Colour, FAULT, PAPER};
use crate::figure::{Pixel, Point, Viewpoint, Viewport};
use crate::lattice::distance;
use crate::text::counted;
use crate::view::parts::motion::Motion;
use crate::view::tiling::{Arrangement, Captions, Cover, Setting, SolidPart, place_name};

pub struct OnTorus {
    torus: Rc<Torus>,
    metric: Metric,
    viewpoint: Viewpoint,
    /// The colour of each codeword's copy.
    colours: BTreeMap<Point, Colour>,
}

impl OnTorus {
    pub fn new(torus: Rc<Torus>, metric: Metric, viewpoint: Viewpoint) -> Self {
        let colours = torus.centres.iter().zip(0..);
        let colours = colours.map(|(&centre, number)| (centre, torus.colour(number))).collect();
        Self { torus, metric, viewpoint, colours }
    }
}

impl Arrangement for OnTorus {
    fn setting(&self) -> Setting {
        let torus = &self.torus;
        let middle = torus.far().map(|x| (x + 1) / 2);
        let home = torus.centres.iter().copied().min_by_key(|&centre| distance(centre, middle));
        let cells = if torus.dimension == 3 { torus.cells().collect() } else { Vec::new() };
        Setting {
            dimension: torus.dimension,
            shape: torus.shape(self.metric),
            home: home.unwrap_or(middle),
            basis: Vec::new(),
            period: Some(torus.side),
            has_visitors: false,
            axis_names: ["x", "y", "z"].map(String::from),
            viewpoint: self.viewpoint,
            solid: SolidPart { centres: Vec::new(), cells },
        }
    }

    fn cover(&self, cell: Point) -> Cover {
        self.torus.cover(self.metric, cell)
    }

    fn colour(&self, cover: Cover) -> Colour {
        match cover {
            Cover::Own(centre) => self.colours.get(&centre).copied().unwrap_or(PAPER),
            Cover::Overlap => FAULT,
            _ => PAPER,
        }
    }

    fn is_codeword(&self, cell: Point) -> bool {
        self.torus.is_centre(self.metric, cell)
    }

    fn viewport(&self, size: Pixel) -> Viewport {
        self.torus.viewport(&self.viewpoint, size)
    }
}

/// `None` while there is no codeword.
pub fn story(torus: &Torus) -> Option<Motion> {
    torus.centres.first()?;
    let cross = counted(torus.shape_sizes[Metric::Cross as usize], place_name(torus.dimension));
    let sphere = counted(torus.shape_sizes[Metric::Lee as usize], place_name(torus.dimension));
    let codewords = counted(torus.centres.len(), "codeword");
    let captions = Captions {
        sweep: format!("One error reaches a cross of {cross}, or a Lee sphere of {sphere}."),
        codewords: if torus.is_whole {
            format!("The code has {codewords}, on a grid that wraps round.")
        } else {
            format!("The part of the code that is shown has {codewords}.")
        },
        neighbours: "The same errors can strike any other codeword, so each has a copy.".into(),
        copies: "What leaves the grid by one edge comes back by the opposite one.".into(),
        visitors: None,
        verdict: format!("{}. {}.", torus.heading(Metric::Cross), torus.heading(Metric::Lee)),
    };
    Some(captions.motion())
}
