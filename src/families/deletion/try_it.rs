//! The Try it tab: the user's data through a channel that deletes bits.

use std::rc::Rc;

use serde_bytes::ByteBuf;

use super::page::{DroppedBit, Loss, Page};
use super::trial::{DeletionResult, DeletionTrial};
use super::{figures, key};
use crate::figure::bits::Bit;
use crate::text::{counted, grouped};
use crate::view::try_it::data::Arrival;
use crate::view::try_it::{Example, Summary, Trial, TryIt};
use crate::view::work::Answer;
use crate::view::{
    Block, Button, Buttons, Change, Choice, Context, Field, Offer, Pairing, Panel, Row, Slider,
    View, keys,
};

const NUMBERING: &str = "Each group of data bits is the number of a codeword. A block holds a \
    whole number of bits, so the last part of the codebook goes unused. The receiver is assumed \
    to know where each block ends.";

pub const EXAMPLES: &[Example] = &[
    Example { label: "One lost", query: "code=checksum&runs=3&bits=15&damage=every" },
    Example { label: "Two lost", query: "code=two&bits=48&damage=every" },
    Example { label: "Too many", query: "code=checksum&runs=3&bits=15&rate=0.02&drops=1,1;1,15" },
];

impl Trial for DeletionTrial {
    fn data(&self) -> &Rc<ByteBuf> {
        &self.data
    }

    fn summary(&self, result: &DeletionResult) -> Summary {
        let lost = counted(result.lost_bits, "bit");
        result.tally.summary(
            Arrival::new("uncoded", "Without the code", &result.uncoded).note("The bits shift."),
            Arrival::new("coded", "With the code", &result.decoded).note(format!("{lost} lost.")),
        )
    }
}

pub fn view(page: &Page, context: &mut Context) -> View {
    let facts = context.work.need(Some(page.params));
    let (mut view, answer) = TryIt { data: &page.data, with_picture: "", examples: EXAMPLES }
        .view(context, |content| Some(DeletionTrial::new(page, content.bytes().clone())));
    view.controls.push(losses(page, answer.as_ref().and_then(|answer| answer.output.rate)));
    if let Some(answer) = answer {
        add_block(&mut view, answer);
    }
    if let Some(facts) = facts {
        let card = Panel::new("code", "From data to codewords").with(Block::Prose(NUMBERING));
        view.details.push(card.with(Block::Measures(facts.measures())));
    }
    view.staging(&["examples", key::DAMAGE.name, key::RATE.name])
}

fn add_block(view: &mut View, answer: Answer<DeletionTrial>) {
    let Answer { task: sent, output: result } = answer;
    let block = result.block;
    let blocks = result.tally.repairs.words;
    let go_to = |block: u64| Change::set(key::WORD, block + 1);
    let field = Field::new(key::WORD, "Block", block + 1).suffix(format!("of {}", grouped(blocks)));
    let buttons = vec![
        Button::new("Back", go_to(block.saturating_sub(1))).enabled(block > 0),
        Button::new("Next", go_to(block + 1)).enabled(block + 1 < blocks),
    ];
    view.rows.push(Row::Toolbar(vec![vec![field.into(), Buttons::new("browse", buttons).into()]]));
    figures::narrate(view, &result.trace);
    let bits = figures::bits(format!("Block {} as its runs", block + 1), &result.trace);
    let bits = bits.on_pick(move |link, Bit(place)| {
        let drops = sent.toggling(DroppedBit { block, place });
        link.with(key::WORD, block + 1).with(key::DROPS, drops)
    });
    match &result.plane {
        Some(plane) => view.show_pair(bits, figures::plane(plane, &result.trace), Pairing::Aside),
        None => view.show(bits),
    }
}

fn losses(page: &Page, rate: Option<f64>) -> Panel {
    let offer = |label: &str, is_chosen: bool, name: &str| {
        Offer::new(
            label,
            is_chosen,
            Change::drop(keys![key::DROPS, key::WORD]).with(key::DAMAGE, name),
        )
    };
    let every = match page.params.corrects() {
        3 => "Three in every block",
        2 => "Two in every block",
        _ => "One in every block",
    };
    let offers = vec![
        offer("Each bit at random", matches!(page.loss, Loss::Random(_)), "random"),
        offer(every, page.loss == Loss::Every, "every"),
        offer("Only by hand", page.loss == Loss::Hand, "hand"),
    ];
    let mut panel =
        Panel::new("damage", "Deletions").with(Choice::menu(key::DAMAGE.name, "Lose", offers));
    if let Some(rate) = rate {
        panel.add(Slider::new(key::RATE, "Chance for each bit", rate, 0.0..=0.02).step(0.0001));
    }
    let mut buttons = Vec::new();
    if page.loss != Loss::Hand {
        let reseeding = Change::drop(keys![key::WORD]).with(key::SEED, page.seed.wrapping_add(1));
        buttons.push(Button::new("Other noise", reseeding));
    }
    buttons.push(
        Button::new("Undo clicks", Change::drop(keys![key::DROPS])).enabled(!page.drops.is_empty()),
    );
    panel.with(Buttons::new("noise", buttons))
}
