//! The shell of every Try it tab: it finds the user's data, sends it, and sets out what came back.

pub mod cells;
pub mod data;
pub mod linear;
pub mod photo;
pub mod received;
pub mod tally;
pub mod word_fields;

use std::cell::Cell;
use std::rc::Rc;

use serde_bytes::ByteBuf;

use super::key::{self, DAMAGE_KEYS, Source};
use super::parts::control::{Change, Choice, Offer};
use super::parts::figure::{Figure, Frame};
use super::parts::panel::{Block, Panel};
use super::parts::verdict::{Tone, Verdict};
use super::parts::{Context, View};
use super::work::task::Task;
use super::work::{Answer, Work};
use crate::limits::LINKED_TEXT;
use crate::text::{counted, grouped, yes_or_no};
use data::{Arrival, Content, Data, DataChoice, UserFile};
use photo::{PICTURE_WIDTH, Photo};

/// A file of over so many bytes first sends its start, so that there is something to see at once.
const LARGE_FILE: usize = 500_000;
const START_BYTES: usize = 100_000;

/// One run of some data through an encoder, damage and a decoder.
pub trait Trial: Task {
    /// Whether it takes the sample picture with one byte to a pixel. A photo keeps its colours.
    const INDEXED_SAMPLE: bool = false;

    fn data(&self) -> &Rc<ByteBuf>;

    fn summary(&self, output: &Self::Output) -> Summary;
}

/// What every trial has to say.
pub struct Summary {
    pub verdict: Verdict,
    pub is_recovered: bool,
    /// How many words or cells were damaged.
    pub damaged: u64,
    /// The last is with the code.
    pub results: Vec<Arrival>,
}

pub struct TryIt<'a> {
    pub data: &'a Data,
    /// Keys to add when a picture is chosen, unless the link has them.
    pub with_picture: &'static str,
    /// The first shows the code at its best, and another where it gives up.
    pub examples: &'static [Example],
}

pub struct Example {
    /// A word or two, so that three fit across a phone.
    pub label: &'static str,
    /// All the keys of the view.
    pub query: &'static str,
}

impl TryIt<'_> {
    /// A view with the verdict, the results, their fields and the choice of data. The caller adds
    /// its own figures and controls, from the latest answer.
    pub fn view<T: Trial>(
        &self,
        context: &mut Context,
        trial: impl Fn(&Content) -> Option<T>,
    ) -> (View, Option<Answer<T>>) {
        let text = self.text(context);
        let content = self.content(&text, T::INDEXED_SAMPLE, context);
        let (mut view, answer) = send(content, &trial, context.work);
        view.controls.push(self.controls(text, context));
        (view, answer)
    }

    fn text(&self, context: &Context) -> Rc<str> {
        let long_text = || context.uploads?.long_text.clone();
        let linked = context.link.get(key::TEXT).map(Rc::from);
        linked.or_else(long_text).unwrap_or_else(|| self.data.text.as_str().into())
    }

    /// `None` until a file is chosen.
    fn content(&self, text: &Rc<str>, is_indexed: bool, context: &mut Context) -> Option<Content> {
        match (self.data.source, context.uploads) {
            (Source::Text, _) => {
                let bytes = |text: &Rc<str>| ByteBuf::from(text.as_bytes());
                Some(Content::Text(context.work.remember("text", text.clone(), bytes)))
            }
            (Source::File, Some(uploads)) => uploads.file.clone().map(Content::File),
            (_, uploads) => {
                let chosen = uploads.and_then(|uploads| uploads.photo.clone());
                let photo = context.work.remember("photo", chosen, |chosen| match chosen {
                    Some(photo) => photo.clone(),
                    None if is_indexed => Photo::sample().indexed(),
                    None => Photo::sample(),
                });
                Some(Content::Picture((*photo).clone()))
            }
        }
    }

    fn controls(&self, text: Rc<str>, context: &Context) -> Panel {
        let uploads = context.uploads;
        let example = |example: &Example| -> Offer {
            let change = Change::to(example.query);
            Offer::new(example.label, change.is_in(context.link), change)
        };
        let source = self.data.source;
        let choosing = |name: &str| Change::drop(DAMAGE_KEYS).with(key::SOURCE, name);
        let picture = choosing("picture").unless_set(self.with_picture);
        let offers = vec![
            Offer::new("Text", source == Source::Text, choosing("text")),
            Offer::new("Picture", source == Source::Picture, picture),
            Offer::new("File", source == Source::File, choosing("file")),
        ];
        let hint = match (source, uploads.and_then(|uploads| uploads.file.as_ref())) {
            (Source::Text, _) if text.chars().nth(LINKED_TEXT).is_some() => {
                format!("Text of over {} characters is not kept in the link.", grouped(LINKED_TEXT))
            }
            (Source::Text, _) => "Type anything, or drop a file on the page.".into(),
            (Source::Picture, _) => format!(
                "Choose or drop a picture. It is sent as plain pixels, about {PICTURE_WIDTH} \
                 across, so that damage shows."
            ),
            (Source::File, Some(file)) => {
                let size = counted(file.bytes.len(), "byte");
                format!("{}: {size}. A file is not kept in the link.", file.name)
            }
            (Source::File, None) => "Any file is sent exactly, byte for byte.".into(),
        };
        Panel::new("data", "Your data")
            .with(Choice::row("examples", "Examples", self.examples.iter().map(example).collect()))
            .with(Choice::row(key::SOURCE.name, "Send", offers))
            .with(Block::Data(DataChoice { source, text }))
            .with(Block::Hint(hint))
    }
}

/// The start of a large file.
struct Preview {
    content: Content,
    /// Once the whole file has come back, it stays on show while a change is worked out.
    is_wanted: Cell<bool>,
}

impl Preview {
    fn of(content: Option<&Content>, work: &mut Work) -> Option<Rc<Self>> {
        let Some(Content::File(file)) = content else { return None };
        let start = |file: &UserFile| -> Self {
            let bytes = Rc::new(ByteBuf::from(&file.bytes[..START_BYTES]));
            Self {
                content: Content::File(UserFile { bytes, ..file.clone() }),
                is_wanted: true.into(),
            }
        };
        (file.bytes.len() > LARGE_FILE).then(|| work.remember("preview", file.clone(), start))
    }
}

/// What came back of the data, or until then of its start.
fn send<T: Trial>(
    content: Option<Content>,
    trial: &dyn Fn(&Content) -> Option<T>,
    work: &mut Work,
) -> (View, Option<Answer<T>>) {
    let preview = Preview::of(content.as_ref(), work).filter(|preview| preview.is_wanted.get());
    let start = preview.as_ref().map(|preview| preview.content.clone());
    // If the start fails, so will the whole, with a message about the whole.
    let early =
        work.catch(|work| work.need_with_task(start.as_ref().and_then(trial))).ok().flatten();
    let early = early.filter(|_| start.is_some() && work.is_done());
    let whole = work.need_with_task(content.as_ref().and_then(trial)).filter(|_| content.is_some());
    if let Some(preview) = preview {
        preview.is_wanted.set(!work.is_done());
    }
    let is_partial = early.is_some() && !work.is_done() && work.error().is_none();
    let (answer, content) = if is_partial { (early, start) } else { (whole, content) };
    let Some(Answer { task, output }) = &answer else { return (waiting(), None) };
    let view = arrived(task.summary(output), task.data(), content);
    (if is_partial { partial(view) } else { view }, answer)
}

fn partial(mut view: View) -> View {
    for result in &mut view.results {
        result.is_recovered = false;
        result.note = Some("This is only the start of the file.".into());
    }
    View { is_partial: true, fields: Vec::new(), ..view }
}

fn arrived(mut summary: Summary, sent: &Rc<ByteBuf>, content: Option<Content>) -> View {
    // An old result must not be shown in the form of new data.
    let content = content.filter(|content| content.bytes() == sent);
    for result in &mut summary.results {
        result.sent = content.clone();
    }
    if let Some(coded) = summary.results.last_mut() {
        coded.is_recovered = summary.is_recovered;
    }
    View {
        verdict: Some(summary.verdict),
        results: summary.results,
        fields: vec![
            ("recovered", yes_or_no(summary.is_recovered)),
            ("damaged", summary.damaged.to_string()),
        ],
        ..View::default()
    }
}

fn waiting() -> View {
    let advice = "Choose a file, or drop one on the page. It stays in your browser.";
    let mut view = View { verdict: Some(Tone::Plain.says(advice)), ..View::default() };
    view.show(Figure::empty("word", Frame::Word, "Your data will appear here."));
    view
}
