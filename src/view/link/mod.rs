//! The link: the only state of the app, and the argument of every command.

pub mod declaration;
pub mod display_mode;
pub mod keys;
pub mod reach;
mod repair;
pub mod sandbox_link;
pub mod value;
pub mod viewpoint;

use std::fmt::{self, Display};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::text::joined;
use declaration::AnyKey;

/// Lists stay readable, and all that a chat or a shell might misread in free text is escaped.
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b',').remove(b';').remove(b'-').remove(b'.').remove(b'_').remove(b'/');

/// A route and its keys, as text. Parsing keeps everything, right or wrong; [`super::Keys`] judges
/// it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    route: String,
    pairs: Vec<(String, String)>,
}

impl Link {
    /// Takes `route?key=value`, with or without the `#/` and the address before it.
    pub fn parse(text: &str) -> Self {
        let text = text.trim();
        let before_keys = text.split('?').next().unwrap_or_default();
        let is_address = before_keys.contains([':', '#', '.']) || before_keys.ends_with('/');
        let text = match text.split_once('#') {
            Some((_, fragment)) if is_address => fragment,
            None if before_keys.contains("://") => "",
            _ => text,
        };
        let (route, query) = text.split_once('?').unwrap_or((text, ""));
        let decoded =
            |part: &str| -> String { percent_decode_str(part).decode_utf8_lossy().into_owned() };
        let pairs = query.split('&').filter(|pair| !pair.is_empty()).map(|pair| {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            (decoded(key), decoded(value))
        });
        Self { route: decoded(route.trim_matches('/')), pairs: pairs.collect() }
    }

    pub fn route(&self) -> &str {
        &self.route
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    /// The text of a key: a declared one, or a name that comes from outside, as in a lesson.
    pub fn get(&self, key: impl AsRef<str>) -> Option<&str> {
        self.text(key.as_ref())
    }

    fn text(&self, key: &str) -> Option<&str> {
        self.pairs().find(|&(other, _)| other == key).map(|(_, value)| value)
    }

    /// Sets a key, in its old place if it had one.
    pub fn with(self, key: impl AsRef<str>, value: impl Display) -> Self {
        self.with_text(key.as_ref(), value.to_string())
    }

    fn with_text(self, key: &str, value: String) -> Self {
        let place = self.pairs().position(|(other, _)| other == key).unwrap_or(self.pairs.len());
        let mut link = self.without(&[key]);
        link.pairs.insert(place, (key.to_owned(), value));
        link
    }

    pub fn without(mut self, keys: &[impl AsRef<str>]) -> Self {
        self.pairs.retain(|(name, _)| keys.iter().all(|key| key.as_ref() != name));
        self
    }

    /// Sets every key of a query such as `dim=3&t=4`.
    pub fn with_all(self, query: &str) -> Self {
        Self::parse(&format!("?{query}"))
            .pairs()
            .fold(self, |link, (key, value)| link.with(key, value))
    }

    /// Takes over those of these keys that `other` has and this link lacks.
    pub fn carrying(self, other: &Self, keys: &[AnyKey]) -> Self {
        keys.iter().fold(self, |link, key| match (link.get(key), other.get(key)) {
            (None, Some(value)) => link.with(key, value),
            _ => link,
        })
    }

    /// The link as an `href`.
    pub fn address(&self) -> String {
        format!("#/{self}")
    }
}

/// Rows as a link writes them: `4,1;3,5`.
pub fn written_rows<T: Display>(rows: impl IntoIterator<Item = impl AsRef<[T]>>) -> String {
    joined(rows.into_iter().map(|row| joined(row.as_ref(), ",")), ";")
}

impl Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", utf8_percent_encode(&self.route, ESCAPED))?;
        for (at, (key, value)) in self.pairs().enumerate() {
            let [key, value] = [key, value].map(|part| utf8_percent_encode(part, ESCAPED));
            write!(out, "{}{key}={value}", if at == 0 { '?' } else { '&' })?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn every_way_to_write_a_link_reads_the_same() {
        let expected = Link::parse("quasi-cross").with("basis", "4,1;3,5");
        for text in [
            "quasi-cross?basis=4,1;3,5",
            " #/quasi-cross?basis=4%2C1%3B3%2C5& ",
            "/quasi-cross?basis=4,1;3,5",
            "https://example.org/lab/?from=mail#/quasi-cross?basis=4,1;3,5",
            "index.html#/quasi-cross/?basis=4,1;3,5",
        ] {
            assert_eq!(Link::parse(text), expected, "{text}");
        }
        assert_eq!(Link::parse("quasi-cross?text=a#/b+c").get("text"), Some("a#/b+c"));
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn any_text_survives_the_address_bar(key in ".{1,8}", value in "(?s).{0,30}") {
            let link = Link::parse("minkowski").with(&key, &value);
            prop_assert_eq!(Link::parse(&link.address()), link);
        }
    }
}
