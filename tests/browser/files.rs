//! Figures, tables and matrices out of the page; the workspace; and the JavaScript module.

use serde_json::json;

use crate::page::*;

const FIRST: &str = include_str!("../fixtures/workspace-1.json");

#[test]
fn figures_tables_and_matrices_are_saved() {
    let page = Page::open("minkowski?t=13");
    page.click(".main .save summary");
    for (format, name, start) in [
        ("SVG", "svg", &b"<svg"[..]),
        ("PNG", "png", b"\x89PNG"),
        ("TikZ", "tex", b"\\documentclass"),
        ("STL", "stl", b"solid"),
    ] {
        page.press(format);
        assert!(page.saved(&format!("minkowski.{name}")).starts_with(start));
    }
    let width = page.script(
        "return Math.round(3 * document.querySelector('.main .surface').getBoundingClientRect().width)",
        json!([]),
    );
    assert_eq!(
        width,
        resvg::tiny_skia::Pixmap::decode_png(&page.saved("minkowski.png")).unwrap().width()
    );
    page.go("quasi-cross");
    page.press("PARI/GP");
    assert_eq!(page.value(".export textarea"), "Mat([4, 1; 3, 5])");
    page.go("interleaver?dim=3&tab=compare&up_to=18");
    page.press("CSV");
    assert!(
        String::from_utf8(page.saved("table.csv"))
            .unwrap()
            .ends_with("18,978,1026,1038,1152,1026,1026,1026\r\n")
    );
    page.press("LaTeX");
    assert!(page.saved("table.tex").starts_with(b"\\begin{tabular}{rrrrrrrr}"));
}

#[test]
fn the_workspace_keeps_views_and_merges_a_file() {
    let page = Page::open("cross?t=3");
    page.press("Workspace");
    page.fill("view_name", "Mine");
    page.press("Keep");
    page.choose_file_in("header", "old.json", FIRST.as_bytes());
    page.choose_file_in(
        "header",
        "later.json",
        FIRST.replace("\"version\": 1", "\"version\": 7").as_bytes(),
    );
    page.shows("[role=alert]", "“later.json” is from a later Lattice Lab");
    page.reload();
    page.press("Workspace");
    page.press("Remove");
    page.press("Undo");
    assert_eq!(page.text(".workspace a"), "Figure 2\nЛекция 2: <b>t = 13</b>\nMy shape\nMine");
    page.press("Лекция 2: <b>t = 13</b>");
    page.says("degree 421");
    page.press("Save to a file");
    assert!(
        String::from_utf8(page.saved("workspace.json"))
            .unwrap()
            .contains("\"link\": \"cross?t=3\"")
    );
}

#[test]
fn damaged_full_or_blocked_storage_loses_nothing_and_says_why() {
    let page = Page::open("cross");
    for (trouble, cause, kept) in [
        (
            "localStorage.setItem('lattice-lab.workspace', '{\"format\": ')",
            "is damaged",
            "{\"format\": ",
        ),
        (
            "localStorage.clear(); for (let size = 1 << 22; size; size >>= 1) try { localStorage.setItem(size, 'x'.repeat(size)) } catch {}",
            "is full",
            "",
        ),
        (
            "localStorage.clear(); window.own = localStorage; Object.defineProperty(window, 'localStorage', { get() { throw new Error() } })",
            "blocks storage",
            "",
        ),
    ] {
        page.reload();
        page.script(trouble, json!([]));
        page.press("Workspace");
        for name in ["One", "Two"] {
            page.fill("view_name", name);
            page.press("Keep");
        }
        page.shows("[role=alert]", cause);
        assert_eq!(page.text(".workspace a"), "One\nTwo");
        assert_eq!(
            page.script(
                "return (window.own ?? localStorage).getItem('lattice-lab.workspace') ?? ''",
                json!([])
            ),
            kept
        );
    }
}

#[test]
fn the_module_works_without_the_app() {
    let page = Page::open("");
    page.visit("example.html");
    page.shows("main", "6 cells of 25 levels. Tiles 6 dimensions");
    page.shows("#message", "Hello, lattice!");
    let body = "return import('./lattice-lab-api.js').then(async ({ show, encode, decode, figure }) => {
        const caught = (call) => { try { call() } catch (error) { return [error instanceof Error, error.kind] } };
        const facts = show('sandbox?basis=4,1;3,5');
        return [Object.getPrototypeOf(facts) == Object.prototype, facts.basis, facts.collision === null, [...decode('deletion', encode('deletion', Uint8Array.of(0, 255)))],
            caught(() => show('minkowski?t=5000')), caught(() => show(7)), caught(() => decode('cross', '0 0')), figure('minkowski', { format: 'stl' }).slice(0, 5),
            await (await fetch('lattice-lab-api.d.ts')).text()];
    })";
    let mut results = page.script(body, json!([]));
    let declarations = results.as_array_mut().unwrap().pop().unwrap();
    assert_eq!(
        results,
        json!([
            true,
            [[4, 1], [3, 5]],
            true,
            [0, 255],
            [true, "limit"],
            [true, "input"],
            [true, "damage"],
            "solid"
        ])
    );
    for declaration in [
        "show(link: string): Report",
        "encode(link: string, data: Uint8Array | string): string",
        "words: string): Uint8Array",
        "options?: FigureOptions): string",
    ] {
        assert!(declarations.as_str().unwrap().contains(declaration), "{declaration}");
    }
}
