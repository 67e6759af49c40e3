use crate::figure::lines::prose_width;
use crate::figure::scene::Mark;
use crate::figure::{Align, Pixel, Scene};
use crate::routes::Route;
use crate::testing::view;
use crate::view::{Figure, Link, Tab};

/// Every text of a scene with no spaces, once each is known to lie inside it.
fn texts_inside(scene: &Scene, link: &str) -> String {
    let mut all = String::new();
    for mark in &scene.marks {
        let Mark::Text { at, text, style } = mark else { continue };
        let size = Pixel::new(prose_width(text, *style), style.size);
        let share_before = match style.align {
            Align::Left => 0.0,
            Align::Centre => 0.5,
            Align::Right => 1.0,
        };
        let corner = *at - size * Pixel::new(share_before, 0.5);
        let is_inside = scene.shows(corner) && scene.shows(corner + size);
        assert!(is_inside, "{link} at {}: “{text}” is cut off", scene.size);
        assert!(style.size >= 4.5, "{link} at {}: type of {}", scene.size, style.size);
        all.extend(text.split(' '));
    }
    all
}

#[test]
fn every_chart_keeps_its_legend_and_titles_whole_at_any_size() {
    let widths = [180.0, 230.0, 300.0, 370.0, 640.0, 960.0];
    let heights = [140.0, 220.0, 300.0, 720.0];
    let mut charts = 0;
    for route in Route::all().into_iter().filter(|route| route.info.tabs.contains(&Tab::Compare)) {
        let quick = route.examples().next().unwrap();
        let link = Link::parse(&quick).with("tab", "compare").to_string();
        for drawing in view(&link).unwrap().figures.iter().filter_map(Figure::drawing) {
            let caption = drawing.scene(Pixel::splat(400.0)).caption;
            if !caption.summary.starts_with("A chart") {
                continue;
            }
            charts += 1;
            let titles = &caption.table[0][1..];
            let names = caption.table[1..].iter().map(|row| &row[0]);
            for size in widths.iter().flat_map(|&x| heights.map(|y| Pixel::new(x, y))) {
                let shown = texts_inside(&drawing.scene(size), &link);
                for words in titles.iter().chain(names.clone()) {
                    assert!(shown.contains(&words.replace(' ', "")), "{link}: {words}");
                }
            }
        }
    }
    assert!(charts >= 6, "only {charts} charts");
}
