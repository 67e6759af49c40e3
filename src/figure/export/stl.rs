//! A solid as STL, for 3D printing.

use glam::DVec3;

use crate::error::{Error, Result};
use crate::figure::solid::{Solid, Triangle};
use crate::limits;
use crate::text::{grouped, joined};

/// The side of a cell.
const MILLIMETRES: f64 = 5.0;

fn coordinates(point: DVec3) -> String {
    // Rounded first, because adding zero turns only an exact −0 into 0.
    joined(((point * 1e4).round() / 1e4 + 0.0).to_array().map(|x| format!("{x:.4}")), " ")
}

fn facet([a, b, c]: Triangle) -> String {
    let normal = coordinates((b - a).cross(c - a).normalize());
    let vertex = |corner: DVec3| format!("vertex {}\n", coordinates(corner * MILLIMETRES));
    let vertices = [a, b, c].map(vertex).concat();
    format!("facet normal {normal}\nouter loop\n{vertices}endloop\nendfacet\n")
}

pub fn write(solid: &Solid) -> Result<String> {
    let triangles = solid.triangles();
    if triangles.is_empty() {
        return Err(Error::input("Nothing is left of this figure to print. Show more layers."));
    }
    if triangles.len() > limits::STL_TRIANGLES {
        return Err(Error::limit(format!(
            "This figure is past the limit of {} triangles for STL. Show a smaller block.",
            grouped(limits::STL_TRIANGLES)
        )));
    }
    let mut file = String::from("solid lattice-lab\n");
    file.extend(triangles.into_iter().map(facet));
    Ok(file + "endsolid lattice-lab\n")
}
