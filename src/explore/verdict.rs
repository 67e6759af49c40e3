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
}

impl Tone {
    pub fn says(self, sentence: impl Into<String>) -> Verdict {
        Verdict { tone: self, sentence: sentence.into() }
    }
}
