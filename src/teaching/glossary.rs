//! The glossary. Its one source is the manual's page.

const PAGE: &str = include_str!("../../docs/glossary.md");

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub term: &'static str,
    text: &'static str,
}

pub fn entries() -> impl Iterator<Item = Entry> {
    let entry = |section: &'static str| -> Option<Entry> {
        let (term, text) = section.split_once('\n')?;
        Some(Entry { term: term.trim(), text: text.trim() })
    };
    PAGE.split("\n## ").skip(1).filter_map(entry)
}

/// The entry for a term as a sentence has it, or as a link to its heading does.
pub fn find(words: &str) -> Option<Entry> {
    entries().find(|entry| entry.is_named(words))
}

impl Entry {
    pub fn is_named(&self, words: &str) -> bool {
        let plain = |text: &str| text.trim().to_ascii_lowercase().replace('-', " ");
        let term = plain(self.term);
        let words = plain(words);
        let is_form = |(singular, plural): (&str, &str)| -> bool {
            term.strip_suffix(singular).is_some_and(|stem| words.strip_suffix(plural) == Some(stem))
        };
        let forms = [("", ""), ("", "s"), ("", "es"), ("is", "es"), ("on", "a"), ("x", "ces")];
        forms.into_iter().any(is_form)
    }

    /// Its text in pieces, each with the entry that it leads to, if any.
    pub fn pieces(&self) -> Vec<(String, Option<Entry>)> {
        let plain = |text: &str| text.replace('`', "");
        let mut pieces = Vec::new();
        let mut rest = self.text;
        while let Some((before, tail)) = rest.split_once('[')
            && let Some((words, tail)) = tail.split_once("](#")
            && let Some((heading, after)) = tail.split_once(')')
        {
            pieces.extend([(plain(before), None), (plain(words), find(heading))]);
            rest = after;
        }
        pieces.push((plain(rest), None));
        pieces
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_reference_leads_to_an_entry() {
        assert!(entries().count() > 40);
        for entry in entries() {
            assert_eq!(find(entry.term), Some(entry));
            let pieces = entry.pieces();
            let led = pieces.iter().filter(|(_, other)| other.is_some()).count();
            assert_eq!(led, entry.text.matches("](").count(), "{}", entry.term);
        }
    }

    #[test]
    fn a_term_is_found_in_the_plural() {
        let terms = ["bases", "octahedra", "Check matrices", "quasi-crosses"].map(find);
        let expected = ["Basis", "Octahedron", "Check matrix", "Quasi-cross"];
        assert_eq!(terms.map(|entry| entry.unwrap().term), expected);
    }
}
