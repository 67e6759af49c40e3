//! A basis drawn over a figure: its vectors, their handles and the fundamental region.

use glam::DVec3;

use super::palette::{INK, PAPER};
use super::{Handle, Pen, Pixel, Point, Scene, TextStyle, position};
use crate::text::{point, subscript};

/// An arrow with a pale edge, so that it shows on any colour.
pub fn arrow(scene: &mut Scene, from: Pixel, to: Pixel, Pen(colour, width): Pen) {
    let along = (to - from).normalize_or_zero();
    let head = (4.0 * width + 3.0).min(from.distance(to));
    let neck = to - along * head;
    let barbs = [to, neck + along.perp() * head * 0.42, neck - along.perp() * head * 0.42];
    scene.line(&[from, neck], Pen(PAPER, width + 3.0));
    scene.outline(&barbs, Pen(PAPER, 3.0));
    scene.line(&[from, neck], Pen(colour, width));
    scene.fill(&barbs, colour);
}

/// The parallelogram of two vectors, hatched, or the edges of the parallelepiped of three.
pub fn fundamental_region(scene: &mut Scene, origin: Pixel, tips: &[Pixel]) {
    let sides: Vec<Pixel> = tips.iter().map(|&tip| tip - origin).collect();
    if let [a, b] = sides[..] {
        scene.fill(&[origin, origin + a, origin + a + b, origin + b], PAPER.with_opacity(0.3));
        let stripes = ((a.length() + b.length()) / 16.0).round().clamp(2.0, 200.0);
        for along in (1..stripes as u32).map(|stripe| 2.0 * f64::from(stripe) / stripes) {
            let first = along.min(1.0);
            let second = (along - 1.0).max(0.0);
            let ends = [origin + a * first + b * second, origin + b * first + a * second];
            scene.line(&ends, Pen(INK.with_opacity(0.45), 1.0));
        }
    }
    // Each corner is the sum of a subset of the sides, and has an edge along each of the others.
    for chosen in 1..1_usize << sides.len() {
        let is_chosen = |at: &usize| chosen >> at & 1 == 1;
        let corner = origin + (0..sides.len()).filter(is_chosen).map(|at| sides[at]).sum::<Pixel>();
        for at in (0..sides.len()).filter(|at| !is_chosen(at)) {
            scene.dashed(corner, corner + sides[at], Pen(INK, 2.0));
        }
    }
}

/// A rectangle that a tag must keep clear of.
struct Plate {
    centre: Pixel,
    /// Half its size.
    reach: Pixel,
}

/// A tag past the tip of each arrow in view. A tag swings round its tip until it is clear of the
/// others.
pub fn name_tips(scene: &mut Scene, from: Pixel, tips: &[Pixel], names: &[String]) {
    let style = TextStyle::new((scene.size.min_element() / 34.0).clamp(12.0, 20.0), INK).bold();
    let handle = Pixel::splat(15.0);
    let mut taken: Vec<Plate> =
        tips.iter().map(|&tip| Plate { centre: tip, reach: handle }).collect();
    for (&tip, name) in tips.iter().zip(names) {
        let reach = style.plate(name);
        let outwards = (tip - from).normalize_or(Pixel::X);
        let places = [0.0, 0.8, -0.8, 1.6, -1.6, 2.4, -2.4].map(|angle| {
            let along = Pixel::from_angle(angle).rotate(outwards);
            (tip + along / (along.abs() / (reach + handle + 2.0)).max_element())
                .max(reach)
                .min(scene.size - reach)
        });
        let is_clear = |&at: &Pixel| {
            taken.iter().all(|other| (at - other.centre).abs().cmpge(reach + other.reach).any())
        };
        if scene.shows(tip) {
            let at = places.into_iter().find(is_clear).unwrap_or(places[0]);
            scene.tag(at, name, style);
            taken.push(Plate { centre: at, reach });
        }
    }
}

/// Basis vectors with their coordinates. `place` puts a point of the lattice's space on the page.
pub fn named_basis(scene: &mut Scene, rows: &[Point], place: impl Fn(DVec3) -> Pixel) {
    let origin = place(DVec3::ZERO);
    let tips: Vec<Pixel> = rows.iter().map(|&row| place(position(row))).collect();
    for &tip in &tips {
        arrow(scene, origin, tip, Pen(INK, 3.5));
    }
    let names: Vec<String> = (0..rows.len()).map(|at| name(rows, at)).collect();
    name_tips(scene, origin, &tips, &names);
}

/// "b₁ = (4, 1)".
fn name(rows: &[Point], at: usize) -> String {
    format!("b{} = {}", subscript(at + 1), point(&rows[at][..rows.len()]))
}

/// A [`named_basis`] with its fundamental region, and a handle on each tip.
pub fn draggable_basis(scene: &mut Scene, rows: &[Point], place: impl Fn(DVec3) -> Pixel) {
    let origin = place(DVec3::ZERO);
    let tips: Vec<Pixel> = rows.iter().map(|&row| place(position(row))).collect();
    let steps = [0, 1, 2].map(|axis| {
        if axis < rows.len() { place(DVec3::AXES[axis]) - origin } else { Pixel::ZERO }
    });
    fundamental_region(scene, origin, &tips);
    named_basis(scene, rows, place);
    for (number, (&value, at)) in rows.iter().zip(tips).enumerate() {
        scene.handles.push(Handle {
            at,
            name: format!("Basis vector {}", name(rows, number)),
            value,
            steps,
        });
    }
}
