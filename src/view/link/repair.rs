//! Links as they arrive through mail, chat and course systems.
//!
//! Each repair applies only to text that no page would take, so a valid link keeps its meaning.
//! That is why the value of [`key::TEXT`] is left alone: any character may belong to it.

use percent_encoding::percent_decode_str;

use crate::text::{quoted, shortened_list};
use crate::view::{Link, key};

/// What a sentence, a quotation or Markdown puts after a link. `-` and `_` may end a value.
const PUNCTUATION: &str = ".,;:!?)]}>\"'`*/|…»”’。，、）！？\u{200b}\u{200e}\u{200f}\u{feff}";
const ENTITIES: [&str; 7] = ["amp", "#38", "#038", "#x26", "quot", "gt", "nbsp"];
/// How often a link may have been encoded again.
const ROUNDS: usize = 5;

const TRACKERS: &str = "ref referrer si trk usp authuser igsh igshid mibextid mkt_tok \
    hsctatracking campaign cmp spm xmt forceview ncid icid cid sid cmpid wbraid gbraid srsltid \
    lang locale";
const TRACKER_STARTS: [&str; 14] = [
    "utm_", "mc_", "mtm_", "pk_", "hsa_", "vero_", "oly_", "ns_", "gad_", "ref_", "lti_", "elq",
    "sc_", "_",
];
const TRACKER_ENDS: [&str; 3] = ["clid", "_id", "_cid"];

/// A link with its damage undone.
pub struct Received {
    pub link: Link,
    /// The keys that another site had added.
    ignored: Vec<String>,
}

impl Received {
    /// A sentence on the keys that were ignored, if any were.
    pub fn remark(&self) -> Option<String> {
        let names = shortened_list(self.ignored.iter().map(|key| quoted(key)), 3, ", ");
        (!self.ignored.is_empty()).then(|| format!("Ignored {names}, which another site added."))
    }
}

impl Link {
    /// Like [`Link::parse`], for a link that comes from outside the app.
    pub fn received(text: &str) -> Received {
        let mut ignored = Vec::new();
        let mut link = Self::parse(&unwrapped(text));
        for _ in 0..ROUNDS {
            link = Self::parse(&mended(&link, &mut ignored));
        }
        Received { link, ignored }
    }

    /// The link as an `href` to send to someone. Programs that find links in a text leave out a
    /// last character that is not a letter or a digit, so such a one is escaped.
    ///
    /// A link with free text ends in an empty key, `&%20`. Punctuation and trackers then land on
    /// that and not on the text, and if it arrives as `%2520`, the text was encoded twice too.
    pub fn address_to_share(&self) -> String {
        let mut address = self.address();
        if self.get(key::TEXT).is_some() {
            address += "&%20";
        } else if let Some(last) =
            address.chars().next_back().filter(|last| ",;.-_".contains(*last))
        {
            address.pop();
            address += &format!("%{:02X}", u32::from(last));
        }
        address
    }
}

fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// The link inside brackets or quotes, or inside the address of a site that redirects to it.
fn unwrapped(text: &str) -> String {
    let text = text.trim().trim_start_matches(['<', '(', '[', '"', '\'', '“', '‘', '«', '`', '*']);
    let is_address = text.starts_with("http") && !text.contains('#');
    match text.split_once("%23").filter(|_| is_address) {
        Some((_, inner)) if inner.starts_with('/') => inner.into(),
        Some((_, inner)) => decoded(inner.split('&').next().unwrap_or_default()),
        None => text.into(),
    }
}

fn is_tracker(key: &str) -> bool {
    let key = key.to_ascii_lowercase();
    TRACKERS.split(' ').any(|name| name == key)
        || TRACKER_STARTS.iter().any(|start| key.starts_with(start))
        || TRACKER_ENDS.iter().any(|end| key.ends_with(end))
}

/// The link's text with one layer of damage undone. All but free text is written as it was decoded,
/// so that parsing decodes it once more.
fn mended(link: &Link, ignored: &mut Vec<String>) -> String {
    let is_encoded = |part: &str| decoded(part) != part;
    let pairs = || link.pairs().map(|(key, value)| (without_entities(key), value));
    let is_encoded_twice = pairs().any(|(key, value)| {
        is_encoded(key) || key != key::TEXT.name && !is_tracker(key) && is_encoded(value)
    });
    let mut parts = vec![plain(link.route())];
    for (key, value) in pairs() {
        if is_tracker(key) {
            ignored.push(key.into());
        } else if key == key::TEXT.name {
            let value = if is_encoded_twice { decoded(value) } else { value.into() };
            parts.push(Link::default().with(key, value).to_string().split_off(1));
        } else if value.is_empty() {
            parts.push(plain(key));
        } else {
            parts.push(plain(&format!("{key}={value}")));
        }
    }
    let text = parts.join("&");
    let last = text.rsplit('&').next().unwrap_or_default();
    let is_after_link = |letter: char| letter.is_whitespace() || PUNCTUATION.contains(letter);
    let text = if last.starts_with("text=") { &text } else { text.trim_end_matches(is_after_link) };
    format!("#/{}", text.trim_start_matches(['#', '/']).replacen('&', "?", 1))
}

/// A key without what is left of an HTML entity such as `&amp;`, whose `&` came before it.
fn without_entities(key: &str) -> &str {
    let mut key = key.trim();
    loop {
        let (first, rest) = key.split_once(';').unwrap_or((key, ""));
        if !ENTITIES.contains(&first) {
            return key;
        }
        key = rest;
    }
}

/// Part of a link with `&` for each mark that was meant to start a key. Free text that was encoded
/// along with its key stays as it is.
fn plain(part: &str) -> String {
    let (part, text) = part.split_at(part.find("text=").unwrap_or(part.len()));
    // HTML reads `&cent` as ¢, even with no semicolon. JSON and Markdown add backslashes.
    let part = part.replace("¢er=", "&center=").replace("\\u0026", "&").replace('\\', "");
    // Some sites end every address with an anchor of their own.
    match part.split_once("#_=_").or(part.split_once("#:~:")) {
        Some((before, _)) => before.replace('?', "&"),
        None => part.replace('?', "&") + text,
    }
}

#[cfg(test)]
mod tests {
    use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
    use proptest::prelude::*;

    use super::*;
    use crate::routes::Route;

    const SITE: &str = "https://example.org/lab/";

    fn encoded(text: &str) -> String {
        utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
    }

    /// What becomes of an `href` on its way to someone.
    fn trips(href: &str) -> Vec<String> {
        let link = &href[2..];
        let more = if link.contains('?') { '&' } else { '?' };
        let mut trips = vec![
            format!("<{SITE}{href}>"),
            format!("({SITE}{href})."),
            format!("{href}{more}utm_source=a%26b&fbclid=Iw-_."),
            format!("{href}?utm_medium=email"),
            format!("{href}&mc_cid=1"),
            format!("{SITE}?gclid=7{href}#_=_"),
            href.replace('&', "&amp;"),
            href.replace('&', "&amp;amp;") + "&quot;",
            href.replace('&', "&amp%3B"),
            href.replace('&', "&#38;"),
            href.replace('%', "%25"),
            href.replace(',', "%2C").replace(';', "%3B").replace('%', "%25"),
            format!("#/{}", encoded(link)),
            format!("#{}", encoded(&encoded(&href[1..]))),
            format!("https://mail.example/?url={}&data=05", encoded(&format!("{SITE}{href}"))),
        ];
        trips.extend(
            [".", ",", ")", "?", "!!", ";", "%22", "%E2%80%9D.", "…"]
                .map(|end| format!("{href}{end}")),
        );
        trips
    }

    #[test]
    fn every_example_is_left_as_it_is_and_survives_every_trip() {
        let examples = Route::all().into_iter().flat_map(Route::examples);
        let others =
            ["", "lessons?deck=Ab-_", "lessons?deck=_a-", "cross?text=Hi.&t=2", "cross?text=%2520"];
        for text in examples.chain(others.map(String::from)) {
            let link = Link::parse(&text);
            let received = Link::received(&text);
            assert_eq!((&received.link, received.remark()), (&link, None));
            for trip in trips(&link.address_to_share()) {
                assert_eq!(Link::received(&trip).link, link, "{trip}");
            }
        }
    }

    #[test]
    fn links_that_were_typed_or_half_encoded_are_mended() {
        for (damaged, meant) in [
            ("minkowski?t=6.", "minkowski?t=6"),
            ("minkowski.", "minkowski"),
            ("interleaver?dim%3D3%26t%3D4", "interleaver?dim=3&t=4"),
            ("interleaver?dim=3%26t%3D4", "interleaver?dim=3&t=4"),
            ("interleaver?dim=3\\u0026t=4", "interleaver?dim=3&t=4"),
            ("cross?t=2¢er=1,2", "cross?t=2&center=1,2"),
            ("cross?m=5\\&parity\\_check=1,3", "cross?m=5&parity_check=1,3"),
            ("sandbox?shape=ball%253A1&text=a%2520b", "sandbox?shape=ball:1&text=a%20b"),
            ("lessons?deck=a-_).", "lessons?deck=a-_"),
            ("cross?tt=2&t=", "cross?tt=2&t="),
        ] {
            assert_eq!(Link::received(damaged).link, Link::parse(meant), "{damaged}");
        }
    }

    #[test]
    fn an_ignored_key_is_mentioned() {
        let remark = Link::received("cross?utm_source=news&t=2&amp;fbclid=1").remark();
        assert_eq!(remark.unwrap(), "Ignored “utm_source”, “fbclid”, which another site added.");
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(100))]

        #[test]
        fn free_text_keeps_its_meaning_and_survives_when_shared(
            text in "([a-z.,;%&?#=) é]|%20|&amp;|text=){0,8}",
        ) {
            let link = Link::parse("cross?t=2").with(key::TEXT, &text);
            prop_assert_eq!(&Link::received(&link.address()).link, &link);
            let typed = format!("cross?text={}", text.replace('&', ""));
            prop_assert_eq!(Link::received(&typed).link, Link::parse(&typed));
            for trip in trips(&link.address_to_share()) {
                prop_assert_eq!(&Link::received(&trip).link, &link, "{}", trip);
            }
        }
    }
}
