//! Breaking a text into lines, for a scene that has no font to measure it with.

use super::TextStyle;

/// Prose has many narrow letters, so it takes this share of [`TextStyle::width`].
const PROSE: f64 = 0.9;

pub fn prose_width(text: &str, style: TextStyle) -> f64 {
    style.width(text.chars().count()) * PROSE
}

/// Lines that are no wider than `width`. A word is split only if it is wider by itself.
pub fn broken(text: &str, style: TextStyle, width: f64) -> Vec<String> {
    let most = ((width / (style.width(1) * PROSE)) as usize).max(1);
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        let letters: Vec<char> = word.chars().collect();
        for piece in letters.chunks(most) {
            match lines.last_mut() {
                Some(line) if line.chars().count() + piece.len() < most => {
                    line.push(' ');
                    line.extend(piece);
                }
                _ => lines.push(piece.iter().collect()),
            }
        }
    }
    lines
}
