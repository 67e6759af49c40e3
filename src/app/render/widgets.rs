//! The figures that are made of buttons and boxes.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::cases::Cases;
use crate::app::navigator::{Commit, Navigator};
use crate::app::widgets::label_style;
use crate::view::parts::widget::{
    Column, ColumnPicker, LabelBox, LabelEditor, MatrixBlock, Tree, TreeLevel, TreeNode, Typed,
    Widget,
};

pub fn widget(widget: &Widget, navigator: &Navigator) -> Html {
    match widget {
        Widget::Columns(picker) => column_picker(picker, navigator),
        Widget::Tree(own) => tree(own, navigator),
        Widget::Labels(editor) => label_editor(editor, navigator),
        Widget::Cases(grid) => html!(<Cases grid={grid.clone()} />),
    }
}

fn column_picker(picker: &ColumnPicker, navigator: &Navigator) -> Html {
    let heading = |column: &Column| -> Html {
        // Read aloud, the label completes these words.
        let start = match column.title.strip_suffix(&column.label) {
            Some(start) if !column.is_chosen => start.to_owned(),
            _ => format!("{}: ", column.title),
        };
        html! {
            <th scope="col">
                <button type="button" title={column.title.clone()}
                    aria-pressed={column.is_chosen.to_string()}
                    onclick={navigator.applying(&column.change)}>
                    <span class="unseen">{start}</span>{column.label.clone()}
                </button>
            </th>
        }
    };
    let entry = |column: &Column, row: usize| -> Html {
        let entry = column.entries[row];
        let block = entry.block.map(|block| match block {
            MatrixBlock::FirstCopy => "first",
            MatrixBlock::SecondCopy => "second",
            MatrixBlock::Added => "added",
        });
        let starts = entry.starts_part.then_some("starts");
        let class = classes!(block, starts, column.is_chosen.then_some("chosen"));
        html!(<td {class}>{entry.value}</td>)
    };
    let row = |row: usize| html!(<tr>{for picker.columns.iter().map(|own| entry(own, row))}</tr>);
    let height = picker.columns.first().map_or(0, |column| column.entries.len());
    html! {
        <section class="card">
            <div class="scroller">
                <table class="checks-matrix">
                    <thead><tr>{for picker.columns.iter().map(heading)}</tr></thead>
                    <tbody>{for (0..height).map(row)}</tbody>
                </table>
            </div>
            <p class="hint">{picker.hint.clone()}</p>
        </section>
    }
}

fn tree(tree: &Tree, navigator: &Navigator) -> Html {
    let node = |node: &TreeNode| -> Html {
        let onclick = node.change.as_ref().map(|change| navigator.applying(change));
        html! {
            <button type="button" disabled={node.change.is_none()} title={node.title.clone()}
                aria-pressed={node.is_on_path.to_string()} {onclick}>
                <b>{node.label.clone()}</b>
                <span class="unseen">{" bits; codewords: "}</span>
                <small>{node.leaves.clone()}</small>
            </button>
        }
    };
    let level = |level: &TreeLevel| -> Html {
        html! {
            <li>
                <span>{level.name.clone()}</span>
                <div>{for level.nodes.iter().map(node)}</div>
                <small>{level.width.clone()}</small>
            </li>
        }
    };
    html! {
        <section class="card map">
            <p class="hint">{tree.hint}</p>
            <ol class="tree">{for tree.levels.iter().map(level)}</ol>
        </section>
    }
}

fn label_editor(editor: &LabelEditor, navigator: &Navigator) -> Html {
    let height = editor.rows.len() / editor.pages;
    let labels = editor.rows.iter().flatten().map(|entry| entry.label);
    let count = labels.max().map_or(0, |most| most.unsigned_abs() + 1);
    let entry = |row: usize, column: usize, entry: &LabelBox| -> Html {
        let navigator = navigator.clone();
        let on_type = editor.on_type.clone();
        let oninput = move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            navigator.edit(Commit::Soon, |link| on_type(link, Typed { row, column, text }));
        };
        let onfocus =
            |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
        let place =
            format!("Page {}, row {}, column {}", row / height + 1, row % height + 1, column + 1);
        let outline = entry.is_outlined.then_some("witness");
        html! {
            <td class={classes!(outline, entry.is_repeat.then_some("twin"))}>
                <input type="text" inputmode="numeric" value={entry.text.clone()} {oninput} {onfocus}
                    style={label_style(entry.label, count)} aria-label={place} />
            </td>
        }
    };
    let row = |row: usize| -> Html {
        let entries = editor.rows[row].iter().enumerate();
        html!(<tr>{for entries.map(|(column, own)| entry(row, column, own))}</tr>)
    };
    let is_stack = editor.pages > 1;
    let page = |page: usize| -> Html {
        html! {
            <table>
                if is_stack { <caption>{format!("Page {}", page + 1)}</caption> }
                {for (page * height..(page + 1) * height).map(row)}
            </table>
        }
    };
    let class = classes!("editor", "scroller", is_stack.then_some("stack"));
    html!(<div {class}>{for (0..editor.pages).map(page)}</div>)
}
