//! The search tree of a Klemm code, along the path to one codeword: as buttons, and as a drawing.

use super::detail::{CodewordDetail, Node};
use super::key;
use crate::codes::deletion::runs;
use crate::figure::palette::{ACCENT, INK, MUTED, PAPER, RULE};
use crate::figure::{Align, Pen, Pixel, Scene, TextStyle, rectangle, row};
use crate::text::{counted, large, superscript};
use crate::view::parts::figure::Body;
use crate::view::parts::widget::{Tree, TreeLevel, TreeNode, Widget};
use crate::view::{Change, Drawing, Figure, Frame};

const HINT: &str = "The search tree: each length for a run, over the codewords that it leads to. \
    On the right, the nodes of that level.";

pub fn figure(detail: &CodewordDetail) -> Figure {
    let path = runs::of(&detail.trace.sent);
    let mut levels = Vec::new();
    for ((level, run), depth) in detail.levels.iter().zip(path).zip(1..) {
        levels.push(TreeLevel {
            name: format!("Run {depth}"),
            nodes: level.nodes.iter().map(|node| shown(node, depth, run)).collect(),
            width: large(&level.width),
        });
    }
    let tree = Tree { hint: HINT, levels };
    let drawn = tree.clone();
    let drawing = Drawing::new(move |size| picture(&drawn, size));
    Figure::of("tree", Frame::Main, HINT.into(), Body::Widget(Widget::Tree(tree), Some(drawing)))
}

fn shown(node: &Node, depth: u32, run: u32) -> TreeNode {
    let leaves = match node.codewords.len() {
        ..=6 => node.codewords.clone(),
        digits => format!("10{}", superscript(digits - 1)),
    };
    TreeNode {
        label: node.run.to_string(),
        leaves,
        title: format!("Run {depth} of length {}", node.run),
        is_on_path: node.run == run,
        change: node.first.as_ref().map(|number| Change::set(key::NUMBER, number)),
    }
}

fn picture(tree: &Tree, size: Pixel) -> Scene {
    let mut scene = Scene::new(size);
    let margin = (0.14 * size.x).min(90.0);
    let widest = tree.levels.iter().map(|level| level.nodes.len()).max().unwrap_or(1);
    let pitch = Pixel::new(size.x - 2.0 * margin, size.y)
        / Pixel::new(widest as f64, tree.levels.len() as f64);
    let reach = (pitch * Pixel::new(0.44, 0.34)).min(Pixel::splat(34.0));
    let style = TextStyle::new((reach.y * 0.75).min(18.0), INK);
    let mut parent = None;
    for (level, depth) in tree.levels.iter().zip(0..) {
        let y = (f64::from(depth) + 0.5) * pitch.y;
        let left = (size.x - (level.nodes.len() as f64 - 1.0) * pitch.x) / 2.0;
        let above = parent.take();
        for (node, place) in level.nodes.iter().zip(0..) {
            let at = Pixel::new(left + f64::from(place) * pitch.x, y);
            let edge = if node.is_on_path { Pen(ACCENT, 3.0) } else { Pen(MUTED, 1.0) };
            if let Some(above) = above {
                scene.line(&[above, at - reach.with_x(0.0)], edge);
            }
            if node.is_on_path {
                parent = Some(at + reach.with_x(0.0));
            }
            draw_node(&mut scene, node, at, reach, style);
        }
        let side = |text: &str| style.within(text.chars().count(), margin - 8.0);
        scene.text(Pixel::new(6.0, y), &level.name, side(&level.name).aligned(Align::Left));
        let width = side(&level.width).aligned(Align::Right);
        scene.text(Pixel::new(size.x - 6.0, y), &level.width, width);
    }
    let mut lines = tree
        .levels
        .iter()
        .flat_map(|level| level.nodes.iter().map(|node| row![level.name, node.label, node.leaves]));
    let summary = format!("It has {}.", counted(tree.levels.len(), "level"));
    scene.tabulate(summary, row!["Level", "Length", "Codewords"], &mut lines);
    scene
}

fn draw_node(scene: &mut Scene, node: &TreeNode, at: Pixel, reach: Pixel, style: TextStyle) {
    let (fill, ink) = match (node.is_on_path, &node.change) {
        (true, _) => (ACCENT, PAPER),
        (false, Some(_)) => (PAPER, INK),
        (false, None) => (RULE, MUTED),
    };
    let style = TextStyle { colour: ink, ..style };
    let offset = Pixel::new(0.0, reach.y * 0.45);
    scene.polygon(&rectangle(at - reach, at + reach), fill, Pen(MUTED, 1.0));
    scene.text(at - offset, &node.label, style.bold());
    let small = TextStyle { size: style.size * 0.8, ..style };
    scene.text(at + offset, &node.leaves, small.within(node.leaves.chars().count(), 1.9 * reach.x));
}
