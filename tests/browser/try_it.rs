//! The flash-memory lab.

use serde_json::json;

use crate::common::{PERFECT, SeededRng};
use crate::page::*;

const WITH_CODE: &str = ".arrivals > :last-child";
const WITHOUT: &str = ".arrivals > :first-child";

#[test]
fn a_megabyte_and_an_empty_file_come_back_byte_for_byte() {
    let page = Page::open(&format!("{PERFECT}&tab=try&damage=every"));
    for (name, bytes) in
        [("photo.raw", SeededRng::new(1).bytes(1 << 20)), ("empty.bin", Vec::new())]
    {
        page.choose_file(name, &bytes);
        page.says("came back exactly");
        let counts = page.text(".details");
        let after = |name: &str| counts.split_once(name).unwrap().1.split_whitespace().next();
        assert_eq!(after("\nDamaged"), after("\nSent"));
        page.press("Save the recovered file");
        assert!(page.saved(name) == bytes);
    }
}

#[test]
fn typed_text_stays_text_and_comes_back() {
    const TEXT: &str = "Привет, 世界! <b>&x=1#%</b>";
    let page = Page::open(&format!("{PERFECT}&tab=try"));
    page.fill("text", TEXT);
    page.press("One error in every word");
    page.reload();
    assert_eq!([page.value("textarea"), page.text(&format!("{WITH_CODE} .arrived"))], [TEXT; 2]);
    assert!(page.count(&format!("{WITHOUT} mark")) > 5 && page.count(".arrived b") == 0);
}

#[test]
fn a_pushed_cell_is_found_by_its_syndrome_and_a_second_is_caught_by_the_checksum() {
    let page = Page::open(&format!("{PERFECT}&tab=try&pushes="));
    page.says("came back undamaged");
    assert_eq!(page.share(".word canvas", FAULT), 0.0);
    page.fill("at", "3");
    page.press("▲ Overshoot");
    page.press("▲ Overshoot");
    page.says("(1 repair)");
    page.shows(".steps", "12 = +2 × 6 in ℤ₂₅, so cell 3 moved by +2.");
    assert!(page.share(".word canvas", FAULT) > 0.0);
    page.press("5. Correct");
    assert_eq!(page.share(".word canvas", FAULT), 0.0);

    let ([x, y], _) = page.place(".handle[data-handle='3']");
    page.drag(&[[x, y], [x, y - 8.0], [x, y - 16.0]]);
    page.says("words went wrong");
    page.shows(".stage", "caught by the checksum");
    page.press("Undo pushes");
    page.says("Recovered");
    page.press("Make two errors");
    page.says("Not recovered");
    page.shows(".stage", "it goes to the wrong home");
}

#[test]
fn a_picture_is_shown_with_and_without_the_code() {
    let page = Page::open(&format!("{PERFECT}&tab=try&source=picture&pushes="));
    let [with, without] = [WITH_CODE, WITHOUT].map(|side| format!("{side} canvas"));
    let original = page.picture(&with);
    page.press("One error in every word");
    assert!(page.picture(&with) == original && page.picture(&without) != original);

    page.choose_file("notes.png", b"not a picture");
    page.shows("[role=alert]", "“notes.png” is not a picture");
    let drop = "const canvas = new OffscreenCanvas(40, 20), context = canvas.getContext('2d');
        context.fillStyle = '#0b5cad'; context.fillRect(0, 0, 40, 20);
        return canvas.convertToBlob().then(blob => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([blob], 'blue.png'));
            const drop = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
            document.querySelector('.stage').dispatchEvent(drop);
        })";
    page.script(drop, json!([]));
    page.settle();
    page.says("2,400 bytes came back exactly");
    // The picture keeps its proportions, so it need not fill its canvas.
    let [whole, ruined] = [with, without].map(|side| page.share(&side, ACCENT));
    assert!(whole > 0.4 && ruined < 0.7 * whole, "{whole}, {ruined}");
}
