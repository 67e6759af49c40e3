//! All that a lesson can ask about a link: the fields of its report and of its view, and its keys.

use std::rc::Rc;

use super::model::Format;
use super::prose::formulas_apart;
use crate::commands::ReportFields;
use crate::error::{Error, Result};
use crate::text::{grouped, joined, number, quoted};
use crate::view::family::Library;
use crate::view::{Context, LESSON_KEYS, Link, Tab, Work, key, keys};

pub struct Observation {
    link: Link,
    pub fields: Vec<(String, String)>,
}

impl Observation {
    /// `None` until the work is done, or if it fails.
    pub fn of(link: &Link, library: Library, work: &mut Work) -> Option<Self> {
        let link = link.clone().without(LESSON_KEYS);
        // The other tabs have no fields, and take long to build.
        let observed = match Tab::of(&link) {
            Tab::TryIt => link.clone(),
            _ => link.clone().without(keys![key::TAB]),
        };
        let own_reader = library.reader(&link, work)?;
        work.check((own_reader.read)(&link))?;
        let reader = library.reader(&observed, work)?;
        let page = work.check((reader.read)(&observed))?;
        let brief = work.remember("report", observed.clone(), |link| {
            Some((reader.brief_report)(link)?.map(|report| Rc::new(report.texts())))
        });
        let report = match (*brief).clone() {
            Some(report) => work.check(report),
            None => work.need(Some(ReportFields(observed.to_string()))),
        };
        let view = page(&mut Context::of_link(&observed, work));
        let mut fields = report.filter(|_| work.is_done())?.to_vec();
        fields.extend(view.fields.into_iter().map(|(name, value)| (name.into(), value)));
        Some(Self { link, fields })
    }

    pub fn get(&self, name: &str) -> Result<&str> {
        let field = self.fields.iter().find(|(other, _)| other == name);
        let value = field.map(|(_, value)| value.as_str()).or(self.link.get(name));
        value.or((name == "route").then(|| self.link.route())).ok_or_else(|| {
            Error::input(format!(
                "The lesson asks for {}, and this view has only: {}.",
                quoted(name),
                joined(self.fields.iter().map(|(name, _)| name), ", ")
            ))
        })
    }

    /// What the numbers of a field are remainders of, if they are.
    pub fn moduli(&self, field: &str) -> Option<&str> {
        self.get(&format!("{field}_modulo")).ok()
    }

    /// Puts the view's values in place of `{names}`. Braces in a formula are its own.
    pub fn fill(&self, text: &str, format: Format) -> Result<String> {
        let pieces =
            if format == Format::First { vec![(false, text)] } else { formulas_apart(text) };
        let mut filled = String::new();
        for (is_formula, mut piece) in pieces {
            if is_formula {
                filled.extend(["$", piece, "$"]);
                continue;
            }
            while let Some((before, rest)) = piece.split_once('{')
                && let Some((name, after)) = rest.split_once('}')
            {
                filled.extend([before, &shown(self.get(name)?)]);
                piece = after;
            }
            filled += piece;
        }
        Ok(filled)
    }
}

/// A value as prose has it.
pub fn shown(value: &str) -> String {
    if value.contains([',', ';']) {
        number(format!("({})", value.replace(',', ", ").replace(';', "), (")))
    } else if value.bytes().all(|digit| digit.is_ascii_digit()) {
        grouped(value)
    } else {
        value.into()
    }
}
