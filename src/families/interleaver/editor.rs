//! The Explore tab of an array that is edited by hand, a box for each label.

use std::rc::Rc;

use super::given::GivenArray;
use super::key;
use crate::text::grouped;
use crate::view::parts::widget::{LabelBox, LabelEditor, Typed, Widget};
use crate::view::{
    Block, Button, Buttons, Change, Field, Figure, Frame, Link, Panel, Slider, View, keys,
    written_rows,
};

const HINT: &str = "Type over any label.";

pub fn view(array: &GivenArray, t: u32, link: &Link) -> View {
    let mut view = View { verdict: Some(array.verdict(t)), ..View::default() };
    view.show(Figure::widget("editor", Widget::Labels(boxes(array, link))));
    view.stage.readout = array.repeat().unwrap_or(HINT.into());
    let drawn = array.clone();
    let label = "Your array, to save as a figure";
    view.figures.push(Figure::new("array", Frame::Small, label, move |size| drawn.picture(size)));
    let measures = vec![
        ("Strength", grouped(array.strength())),
        ("Degree", grouped(array.degree())),
        ("Sphere bound, for an endless array", grouped(array.sphere_bound())),
    ];
    view.details.push(
        Panel::new("array", "Your array")
            .with(Block::Measures(measures))
            .with(Block::Export(array.rows.clone()))
            .with(Block::Figures(vec!["array"])),
    );
    view.with_last(controls(array, t)).staging(&[key::T.name, "rows", "columns"])
}

/// The boxes show the link's own text, so that a slip in one stays there to be put right.
fn boxes(array: &GivenArray, link: &Link) -> LabelEditor {
    let lines = link.get(key::ARRAY).unwrap_or_default().split(';');
    let typed: Vec<Vec<&str>> = lines.map(|line| line.split(',').collect()).collect();
    let label_box = |row: usize, column: usize| -> LabelBox {
        let label = array.rows[row][column];
        let cell = array.cell(row, column);
        let text = typed.get(row).and_then(|row| row.get(column));
        LabelBox {
            text: text.map_or_else(|| label.to_string(), |&text| text.to_owned()),
            label,
            is_outlined: array.witness.contains(&cell),
            is_repeat: [array.witness.first(), array.witness.last()].contains(&Some(&cell)),
        }
    };
    let columns = 0..array.rows[0].len();
    let rows: Vec<Vec<LabelBox>> = (0..array.rows.len())
        .map(|row| columns.clone().map(|column| label_box(row, column)).collect())
        .collect();
    let texts: Vec<Vec<String>> =
        rows.iter().map(|row| row.iter().map(|entry| entry.text.clone()).collect()).collect();
    let on_type = move |link: Link, Typed { row, column, text }: Typed| {
        let mut texts = texts.clone();
        texts[row][column] = text.replace([',', ';'], " ");
        link.with(key::ARRAY, written_rows(&texts))
    };
    LabelEditor { rows, pages: array.pages, on_type: Rc::new(on_type) }
}

fn controls(array: &GivenArray, t: u32) -> Panel {
    let extent = [array.rows.len() / array.pages, array.rows[0].len(), array.pages];
    let mut panel = Panel::new("array", "Your array").with(Block::hint(HINT)).with(Slider::new(
        key::T,
        "Aim for *t*",
        t,
        2.0..=12.0,
    ));
    let axes = [("rows", "Rows"), ("columns", "Columns"), ("pages", "Pages")];
    for (axis, (name, label)) in axes.into_iter().enumerate() {
        let resizing = |length: usize| -> Change {
            let mut extent = extent;
            extent[axis] = length;
            Change::set(key::ARRAY, written_rows(array.resized(extent))).with(key::PAGES, extent[2])
        };
        let length = extent[axis];
        let fewer = Button::new("Fewer", resizing(length - 1)).enabled(length > 1);
        let more = Button::new("More", resizing(length + 1));
        panel.add(Buttons::new(name, vec![fewer, more]).label(format!("{label}: {length}")));
    }
    let back =
        Button::new("Back to the constructions", Change::drop(keys![key::ARRAY, key::PAGES]));
    panel.with(Field::new(key::ARRAY, "As text", "")).with(Buttons::new("back", vec![back]))
}
