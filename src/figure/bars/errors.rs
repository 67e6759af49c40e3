//! A bar chart of the errors in each codeword.

use crate::figure::palette::{ACCENT, FAULT, INK, MUTED};
use crate::figure::{Align, Pen, Pixel, Scene, TextStyle, rectangle, row};
use crate::text::counted;

/// A bar of errors for each codeword, against the number that it `corrects`. Where there are more
/// codewords than pixels, a bar shows the worst of several. Charts with the same `most` errors have
/// the same scale.
pub fn errors(size: Pixel, counts: &[u8], corrects: u8, most: u8) -> Scene {
    let mut scene = Scene::new(size);
    tabulate(&mut scene, counts, corrects);
    let style = TextStyle::new((size.x / 22.0).clamp(11.0, 14.0), MUTED);
    let origin = Pixel::new(style.width(3) + 8.0, size.y - style.size * 1.6);
    let far = Pixel::new(size.x - 4.0, style.size * 0.7);
    let top = most.clamp(corrects.saturating_mul(2), corrects.saturating_mul(3));
    let height = |count: u8| -> f64 {
        origin.y + (far.y - origin.y) * f64::from(count.min(top)) / f64::from(top)
    };
    let most_bars = ((far.x - origin.x) as usize).max(1);
    let groups = counts.chunks(counts.len().div_ceil(most_bars).max(1));
    let pitch = (far.x - origin.x) / groups.len() as f64;
    let worst_counts = groups.map(|group| group.iter().copied().max().unwrap_or(0));
    for (at, worst) in worst_counts.enumerate().filter(|&(_, worst)| worst > 0) {
        let is_lost = worst > corrects;
        let colour = if is_lost { FAULT } else { ACCENT };
        let width = (pitch * 0.85).max(if is_lost { 3.0 } else { 1.0 });
        let foot = origin + Pixel::X * pitch * at as f64;
        scene.fill(&rectangle(foot, Pixel::new(foot.x + width, height(worst))), colour);
    }
    scene.dashed(origin.with_y(height(corrects)), far.with_y(height(corrects)), Pen(INK, 1.5));
    scene.line(&[origin.with_y(far.y), origin, origin.with_x(far.x)], Pen(INK, 1.0));
    for (count, more) in [(corrects, ""), (top, if most > top { "+" } else { "" })] {
        scene.text(
            Pixel::new(origin.x - 4.0, height(count)),
            format!("{count}{more}"),
            style.aligned(Align::Right),
        );
    }
    scene.text(
        Pixel::new(size.x / 2.0, size.y - style.size * 0.7),
        "errors in each codeword",
        style.within(20, size.x),
    );
    scene
}

fn tabulate(scene: &mut Scene, counts: &[u8], corrects: u8) {
    let mut tally = [0_u64; 256];
    for &count in counts {
        tally[usize::from(count)] += 1;
    }
    let occurring = tally.iter().enumerate().filter(|(_, words)| **words > 0);
    let mut rows = occurring.map(|(errors, words)| row![errors, words]);
    let summary = format!("Each corrects {}.", counted(corrects, "error"));
    scene.tabulate(summary, row!["Errors", "Codewords with so many"], &mut rows);
}
