//! STL, for printing.

use std::collections::BTreeSet;

use glam::DVec3;

use crate::figure::{Cell, position};
use crate::lattice::{block, moved};
use crate::text::joined;

const MILLIMETRES: f64 = 5.0;

/// What a 3D figure is made of.
#[derive(Debug)]
pub enum Solid {
    /// `spread` multiplies their coordinates, to pull the layers apart.
    Cubes {
        cells: Vec<Cell>,
        spread: DVec3,
    },
    Octahedra {
        centres: Vec<DVec3>,
        radius: f64,
    },
}

impl Solid {
    /// The corners of each run anticlockwise, seen from outside. Faces between two cubes are left out.
    fn triangles(&self) -> Vec<[DVec3; 3]> {
        let mut triangles = Vec::new();
        match self {
            Self::Cubes { cells, spread } => {
                let filled: BTreeSet<Cell> = cells.iter().copied().collect();
                for (&cell, axis, sign) in filled
                    .iter()
                    .flat_map(|cell| (0..3).flat_map(move |axis| [(cell, axis, 1), (cell, axis, -1)]))
                {
                    let outwards = [0, 1, 2].map(|at| if at == axis { sign } else { 0 });
                    if spread[axis] > 1.0 || !filled.contains(&moved(cell, outwards)) {
                        let (a, b) = (DVec3::AXES[(axis + 1) % 3] * sign as f64, DVec3::AXES[(axis + 2) % 3]);
                        let corners = [-a - b, a - b, a + b, b - a]
                            .map(|corner| position(cell) * *spread + (position(outwards) + corner) / 2.0);
                        triangles
                            .extend([[0, 1, 2], [0, 2, 3]].map(|triangle| triangle.map(|at| corners[at])));
                    }
                }
            }
            Self::Octahedra { centres, radius } => {
                for (&centre, signs) in centres.iter().flat_map(|centre| {
                    block([0; 3], [1; 3]).map(move |corner| (centre, position(corner) * 2.0 - 1.0))
                }) {
                    let [a, b, c] = DVec3::AXES.map(|axis| centre + axis * signs * *radius);
                    triangles.push(if signs.element_product() > 0.0 { [a, b, c] } else { [a, c, b] });
                }
            }
        }
        triangles
    }

    pub(super) fn to_stl(&self) -> String {
        let written = |point: DVec3| joined((point + 0.0).to_array().map(|x| format!("{x:.4}")), " ");
        let facet = |[a, b, c]: [DVec3; 3]| -> String {
            let corners =
                joined([a, b, c].map(|corner| format!("vertex {}\n", written(corner * MILLIMETRES))), "");
            format!(
                "facet normal {}\nouter loop\n{corners}endloop\nendfacet\n",
                written((b - a).cross(c - a).normalize())
            )
        };
        format!(
            "solid lattice-lab\n{}endsolid lattice-lab\n",
            joined(self.triangles().into_iter().map(facet), "")
        )
    }
}
