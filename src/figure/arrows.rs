//! A basis drawn over a figure: its vectors, their handles and the fundamental region.

use glam::DVec3;

use super::palette::{Colour, INK, PAPER};
use super::{Cell, Handle, Pen, Pixel, Scene, Type};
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
            let (first, second) = (along.min(1.0), (along - 1.0).max(0.0));
            let ends = [origin + a * first + b * second, origin + b * first + a * second];
            scene.line(&ends, Pen(INK.with_opacity(0.45), 1.0));
        }
    }
    for chosen in 1..1_usize << sides.len() {
        let is_chosen = |at: &usize| chosen >> at & 1 == 1;
        let corner = origin + (0..sides.len()).filter(is_chosen).map(|at| sides[at]).sum::<Pixel>();
        for at in (0..sides.len()).filter(|at| !is_chosen(at)) {
            scene.dashed(corner, corner + sides[at], Pen(INK, 2.0));
        }
    }
}

/// A tag just past an arrow's tip, if the tip is in view.
pub fn name_tip(scene: &mut Scene, from: Pixel, tip: Pixel, name: &str, colour: Colour) {
    let style = Type::new((scene.size.min_element() / 34.0).clamp(12.0, 20.0), colour).bold();
    let clearance = Pixel::new(style.width(name.chars().count()) * 0.42 + 22.0, style.size + 16.0);
    let along = (tip - from).normalize_or(Pixel::X);
    if scene.shows(tip) {
        scene.tag(tip + along / (along.abs() / clearance).max_element(), name, style);
    }
}

/// Basis vectors that can be dragged. `place` puts a point of the lattice's space on the page.
pub fn draggable_basis(scene: &mut Scene, rows: &[Cell], place: impl Fn(DVec3) -> Pixel) {
    let origin = place(DVec3::ZERO);
    let tips: Vec<Pixel> = rows.iter().map(|&row| place(super::position(row))).collect();
    let steps =
        [0, 1, 2].map(|axis| if axis < rows.len() { place(DVec3::AXES[axis]) - origin } else { Pixel::ZERO });
    fundamental_region(scene, origin, &tips);
    tips.iter().for_each(|&tip| arrow(scene, origin, tip, Pen(INK, 3.5)));
    for (number, (&value, &at)) in rows.iter().zip(&tips).enumerate() {
        let name = format!("b{} = {}", subscript(number + 1), point(&value[..rows.len()]));
        name_tip(scene, origin, at, &name, INK);
        scene.handles.push(Handle { at, name: format!("Basis vector {name}"), value, steps });
    }
}
