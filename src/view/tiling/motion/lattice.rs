//! The motion of any shape on any lattice.

use std::rc::Rc;

use super::script::{Arrangement, Captions, LARGEST_SHAPE, Setting, nearest};
use crate::figure::palette::Colour;
use crate::figure::{Pixel, Viewport};
use crate::lattice::{Point, block};
use crate::text::{counted, grouped};
use crate::view::parts::motion::Motion;
use crate::view::tiling::census::{Census, place_name};
use crate::view::tiling::cover::{Cover, Tiling};
use crate::view::tiling::look::Look;
use crate::view::tiling::picture::{SolidPart, plane_viewport};

pub struct OnLattice {
    /// The tiling, which is never `None` here.
    pub tiling: Rc<Option<Tiling>>,
    pub look: Look,
}

impl OnLattice {
    fn tiling(&self) -> &Tiling {
        (*self.tiling).as_ref().expect("only a figure with a tiling is given frames")
    }

    /// The codeword nearest to the origin. A slice with offsets may have none there.
    fn home(&self) -> Point {
        if self.is_codeword([0; 3]) {
            return [0; 3];
        }
        let reach = if self.tiling().is_spatial() { [8; 3] } else { [30, 30, 0] };
        let around = block(reach.map(|x| -x), reach).filter(|&cell| self.is_codeword(cell));
        nearest(around.collect(), [0; 3], 1).pop().unwrap_or([0; 3])
    }
}

impl Arrangement for OnLattice {
    fn setting(&self) -> Setting {
        let tiling = self.tiling();
        let is_spatial = tiling.is_spatial();
        Setting {
            dimension: tiling.slice.axes.len(),
            shape: tiling.cells.clone(),
            home: self.home(),
            basis: tiling.basis.clone(),
            period: None,
            has_visitors: tiling.slice.is_partial(),
            axis_names: tiling.slice.names(),
            viewpoint: self.look.viewpoint,
            solid: if is_spatial { tiling.solid_part(&self.look) } else { SolidPart::default() },
        }
    }

    fn cover(&self, cell: Point) -> Cover {
        self.tiling().cover(cell)
    }

    fn colour(&self, cover: Cover) -> Colour {
        self.tiling().colour(cover)
    }

    fn is_codeword(&self, cell: Point) -> bool {
        let tiling = self.tiling();
        cell[tiling.slice.axes.len()..].iter().all(|&x| x == 0) && tiling.syndrome(cell) == 0
    }

    fn viewport(&self, size: Pixel) -> Viewport {
        let tiling = self.tiling();
        plane_viewport(size, &self.look.viewpoint, &tiling.cells, &tiling.basis)
    }
}

/// The beats, with this packing's numbers.
pub fn story(tiling: &Tiling, census: Census) -> Motion {
    let slice = &tiling.slice;
    let size = counted(census.shape_size, place_name(census.dimension));
    let in_slice = tiling.cells.len();
    let sweep = if in_slice > LARGEST_SHAPE {
        format!("An error can reach {size}. The nearest {} are shown.", grouped(LARGEST_SHAPE))
    } else if slice.is_partial() {
        format!("The error shape has {size}, and {} in this slice.", grouped(in_slice))
    } else {
        format!("Noise moves a word, or leaves it: an error shape of {size}.")
    };
    let verdict = if census.overlaps > 0 {
        format!(
            "Overlaps (×) take {}: a word there cannot be decoded.",
            census.share(census.overlaps)
        )
    } else if census.gaps > 0 {
        format!("No overlaps, so it is a code. Gaps (○) waste {}.", census.share(census.gaps))
    } else {
        "No overlaps and no gaps: the copies tile, and the code is perfect.".into()
    };
    let hidden = counted(slice.length - slice.axes.len(), "other dimension");
    Captions {
        sweep,
        codewords: format!("The codewords are a lattice: {}.", census.share(1)),
        neighbours: "The same errors can strike the next codewords, so each has a copy.".into(),
        copies: if tiling.is_spatial() {
            "A copy settles on every codeword. Those in one part of space are shown.".into()
        } else {
            "A copy settles on every codeword.".into()
        },
        visitors: (slice.is_partial())
            .then(|| format!("Copies from {hidden} cross this slice too. They are pale.")),
        verdict,
    }
    .motion()
}
