//! The home page's words, and the copy of it that is plain HTML, which shows while the app loads.

use super::showpiece::Showpiece;
use crate::error::Result;
use crate::families::{self, Projection};
use crate::figure::{Pixel, Scene};
use crate::text::html_escaped;
use crate::view::Link;
use crate::view::family::{Family, HomeCard};
use crate::view::link::sandbox_link;

pub const HEADLINE: &str = "An error is a shape. A code is a way to pack it.";
/// The words before a link, in it, and after it.
pub const LEAD: [&str; 3] = [
    "A lattice code spreads its messages so far apart that no error can turn one into another. ",
    "Take a guided lesson",
    ", or open any picture below.",
];
pub const MORE: [&str; 3] = ["Or bring your own shape and matrix to the ", "sandbox", "."];
pub const PRIVACY: &str = "Everything is computed in your browser, and your files never leave it. \
    The address bar holds each view, so copy it to share one.";

const SHOWPIECE_SIZE: Pixel = Pixel::new(760.0, 520.0);
const CARD_SIZE: Pixel = Pixel::new(300.0, 300.0);

impl Projection for &'static [HomeCard] {
    fn of<F: Family>() -> Self {
        F::CARDS
    }
}

pub fn cards() -> impl Iterator<Item = &'static HomeCard> {
    families::all::<&[HomeCard]>().into_iter().flatten()
}

/// The contents of the home page's `<main>`, for the site's build. `store` takes the SVG of a
/// picture, and gives its address.
pub fn plain_home(store: &mut dyn FnMut(String) -> String) -> Result<String> {
    let showpiece = Showpiece::read(&Link::default())?.still(SHOWPIECE_SIZE);
    let figure = picture(&store(showpiece.sketch()), Showpiece::LABEL, 0.5);
    let strip = store(card_strip());
    let last = cards().count().saturating_sub(1).max(1);
    let mut doors = String::new();
    for (place, card) in cards().enumerate() {
        let label = format!("A picture of: {}", card.title);
        let figure = picture(&strip, &label, place as f64 / last as f64);
        let address = Link::parse(card.link).address();
        let [address, title, text] = [&address, card.title, card.text].map(html_escaped);
        doors += &format!(
            r#"<a class="door" href="{address}">{figure}<h2>{title}</h2><p>{text}</p></a>"#
        );
    }
    let lead = with_link(LEAD, "lessons");
    let more = with_link(MORE, sandbox_link::ROUTE);
    Ok(format!(
        r#"<div class="showpiece">
<div class="words"><h1 class="hero">{HEADLINE}</h1><p class="lead">{lead}</p></div>
{figure}<p class="motion">The picture will move once the app has loaded.</p>
</div>
<div class="doors">{doors}</div>
<p class="lead more">{more}</p><p class="credit">{PRIVACY}</p>"#
    ))
}

/// The cards' pictures one under another, so that they take one request.
fn card_strip() -> String {
    let mut pictures = String::new();
    let mut height = 0.0;
    for card in cards() {
        let drawing = (card.picture)(&Link::parse(card.link));
        let scene = drawing.map_or(Scene::new(CARD_SIZE), |drawing| drawing.scene(CARD_SIZE));
        let svg = scene.sketch();
        pictures += &format!(r#"<g transform="translate(0 {height})">{svg}</g>"#);
        height += CARD_SIZE.y;
    }
    let width = CARD_SIZE.x;
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"
viewBox="0 0 {width} {height}">{pictures}</svg>"#
    )
}

/// `place` is which part of a tall image shows, from 0 for its top to 1 for its bottom.
fn picture(address: &str, label: &str, place: f64) -> String {
    let label = html_escaped(label);
    let style = format!("object-position: 50% {:.4}%", 100.0 * place);
    format!(
        r#"<div class="figure"><img loading="lazy" src="{address}" alt="{label}" style="{style}"></div>"#
    )
}

fn with_link([before, inside, after]: [&str; 3], route: &str) -> String {
    format!(r##"{before}<a href="#/{route}">{inside}</a>{after}"##)
}
