use super::format::refusal;
use super::shrink::Shrinker;
use super::*;

/// Shrinks a picture that is handed over in tiles of this side.
fn shrunk(size: [usize; 2], tile: usize, pixel: impl Fn(usize, usize) -> [u8; 4]) -> Photo {
    let [width, height] = size;
    let mut shrinker = Shrinker::new(width, height);
    for top in (0..height).step_by(tile) {
        for left in (0..width).step_by(tile) {
            let columns = left..width.min(left + tile);
            let mut rgba = Vec::new();
            for y in top..height.min(top + tile) {
                rgba.extend(columns.clone().flat_map(|x| pixel(x, y)));
            }
            shrinker.add(left, top, columns.len(), &rgba);
        }
    }
    shrinker.finish()
}

fn dark_runs(shades: impl Iterator<Item = u8>, below: u8) -> usize {
    let is_dark: Vec<bool> = shades.map(|shade| shade < below).collect();
    is_dark.chunk_by(|a, b| a == b).filter(|run| run[0]).count()
}

#[test]
fn a_photo_is_480_across_unless_it_is_small_or_of_an_extreme_shape() {
    let cases = [
        ([4_000, 3_000], [480, 360]),
        ([3_000, 4_000], [480, 640]),
        ([1_080, 2_400], [480, 1_067]),
        ([8_000, 2_000], [784, 196]),
        ([300, 900], [300, 900]),
        ([1, 1], [1, 1]),
        ([30_000, 2], [1_920, 1]),
        ([1_000, 32_000], [250, 8_000]),
    ];
    for ([width, height], expected) in cases {
        let photo = Shrinker::new(width, height).finish();
        assert_eq!([photo.width, photo.height()], expected);
    }
}

#[test]
fn every_thin_line_survives_shrinking_and_drawing() {
    let is_line = |at: usize| (49..53).contains(&(at % 97));
    let photo = shrunk([2_400; 2], 701, |x, y| [if is_line(x) || is_line(y) { 0 } else { 255 }; 4]);
    assert_eq!(dark_runs(photo.bytes[..480 * RGB].iter().copied(), 200), 25);
    assert_eq!(dark_runs(photo.bytes.iter().copied().step_by(480 * RGB), 200), 25);
    let raster = photo.raster(&photo.bytes, Pixel::ZERO, 0.2);
    assert_eq!(raster.columns, 160);
    assert_eq!(dark_runs(raster.colours[..160].iter().map(|colour| colour[0]), 240), 25);
}

#[test]
fn shrinking_keeps_flat_colours_and_turns_a_fine_pattern_grey() {
    let flat = shrunk([1_001, 777], 300, |_, _| [201, 7, 255, 255]);
    assert!(flat.bytes.chunks(RGB).all(|pixel| pixel == [201, 7, 255]));
    let chequered = shrunk([1_920, 1_440], 333, |x, y| [((x + y) % 2 * 200) as u8; 4]);
    assert!(chequered.bytes.iter().all(|&byte| byte == 100));
    let small = shrunk([3, 2], 2, |x, y| [x as u8, y as u8, 9, 255]);
    assert_eq!(small.bytes[..], [0, 0, 9, 1, 0, 9, 2, 0, 9, 0, 1, 9, 1, 1, 9, 2, 1, 9]);
}

#[test]
fn one_wrong_pixel_shows_in_a_small_drawing() {
    let photo = Photo::from_rgb(480, vec![200; 480 * 360 * RGB]);
    for at in [0, 480 * 100 + 77, 480 * 360 - 1] {
        let mut arrived = photo.bytes.to_vec();
        arrived[at * RGB + 1] = 0;
        let scene = photo.draw(&arrived, Pixel::new(100.0, 75.0));
        assert!(scene.caption.summary.starts_with("It has 1 wrong pixel,"));
        assert_eq!(scene.caption.table[1][..2], row![at % 480 + 1, at / 480 + 1]);
        let drawing = scene.to_text(crate::figure::export::Format::Svg).unwrap();
        assert!(drawing.contains("#c800c8"));
    }
    photo.draw(&photo.bytes[..1_000], Pixel::splat(100.0));
}

#[test]
fn a_refusal_names_the_cause() {
    let cases: [(&[u8], &str); 6] = [
        (b"", "is empty"),
        (b"Dear diary, <svg> is a tag", "is not a picture"),
        (b"<html><svg/></html>", "is not a picture"),
        (b"\x89PNG\r\n", "a PNG picture, but is damaged"),
        (b"\0\0\0\x18ftypheic", "a HEIC picture, which this browser cannot open"),
        (b"<?xml version='1.0'?>\n<svg><g>", "fault in its markup"),
    ];
    for (start, cause) in cases {
        let message = refusal("x", start).to_string();
        assert!(message.starts_with("“x” ") && message.contains(cause), "{message}");
    }
}
