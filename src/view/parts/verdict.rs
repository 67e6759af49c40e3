//! The sentence above a picture.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Good,
    Plain,
    Bad,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub tone: Tone,
    pub sentence: String,
    /// How it is known, such as "proved by exhaustive search".
    pub badge: Option<&'static str>,
}

impl Tone {
    /// The tone's class in the style sheets.
    pub fn name(self) -> &'static str {
        match self {
            Self::Good => "good",
            Self::Plain => "plain",
            Self::Bad => "bad",
        }
    }

    pub fn says(self, sentence: impl Into<String>) -> Verdict {
        Verdict { tone: self, sentence: sentence.into(), badge: None }
    }
}

impl Verdict {
    pub fn known_by(self, badge: &'static str) -> Self {
        Self { badge: Some(badge), ..self }
    }

    /// The sentence with its badge, for a report.
    pub fn text(&self) -> String {
        match self.badge {
            Some(badge) => format!("{} ({badge}).", self.sentence.trim_end_matches('.')),
            None => self.sentence.clone(),
        }
    }
}
