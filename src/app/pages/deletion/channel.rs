//! The Try it tab: the user's data through a channel that deletes bits.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::canvas::{Canvas, Drawing};
use crate::app::navigator::{Change, Navigator, use_navigator};
use crate::app::pages::TabProps;
use crate::app::try_it::{Arrived, Input, use_input};
use crate::app::widgets::{Action, Field, Menu, Offer, Slider, card, definitions, group, workbench};
use crate::app::worker::{State, use_task};
use crate::explore::deletion::{Arrival, Facts, Loss, Page, Transmission};
use crate::figure::Cell;
use crate::text::{counted, grouped};

#[component]
pub fn Channel(props: &TabProps<Page, Facts>) -> Html {
    let (navigator, page) = (use_navigator(), &props.page);
    let (input, ready) = (use_input(&page.data, false), props.state.with(props.facts.as_deref(), |_| Ok(())));
    let work = use_task(
        input
            .content
            .as_ref()
            .filter(|_| ready.is_ok())
            .map(|content| Transmission::new(page, content.bytes().clone())),
    );
    let state = input.state(&ready, &work.state);
    let shown = work.latest.as_ref().filter(|_| input.content.is_some());
    let (verdict, picture) = shown.map_or(Input::waiting(), |(sent, arrival)| {
        let content = input.holding(&sent.data);
        let picture = html! {
            <>
                <div class="pair even arrivals">
                    <Arrived title="Without the code" sent={content.clone()} bytes={arrival.uncoded.clone()}>
                        <p class="hint">{"One lost bit shifts all that follows."}</p>
                    </Arrived>
                    <Arrived title="With the code" sent={content} bytes={arrival.decoded.clone()} recovered={arrival.tally.recovered && state == State::Done}>
                        <p class="hint">{format!("{} lost. The receiver is assumed to know where each block ends.", counted(arrival.lost_bits, "bit"))}</p>
                    </Arrived>
                </div>
                {block(&navigator, sent, arrival)}
            </>
        };
        (arrival.tally.verdict(arrival.decoded.len()), picture)
    });
    let controls = html!(<>{input.controls("")}{group("Deletions", losses(page, shown.and_then(|(_, arrival)| arrival.rate)))}{props.code_controls.clone()}</>);
    let details = props.facts.as_ref().map(|facts| {
        let text = "Each group of data bits is the number of a codeword. A block holds a whole number of bits, so the last part of the codebook goes unused.";
        card("From data to codewords", html!(<><p>{text}</p>{definitions(facts.measures())}</>))
    });
    input.drop_zone(workbench(state, Some(verdict), picture, controls, details.unwrap_or_default()))
}

fn block(navigator: &Navigator, sent: &Rc<Transmission>, arrival: &Rc<Arrival>) -> Html {
    let (block, blocks, drawn, sent) =
        (arrival.block, arrival.tally.repairs.words, arrival.clone(), sent.clone());
    let go_to = |block: u64| Change::setting(format!("word={}", block + 1));
    html! {
        <>
            <div class="toolbar">
                <div>
                    <Field label={html!("Block")} name="word" value={(block + 1).to_string()} />
                    <span>{format!("of {}", grouped(blocks))}</span>
                    <Action label="Back" change={go_to(block.saturating_sub(1))} disabled={block == 0} />
                    <Action label="Next" change={go_to(block + 1)} disabled={block + 1 == blocks} />
                </div>
            </div>
            <Canvas class="bits" drawing={Drawing::new(move |size| drawn.journey.picture(size))} label={format!("Block {} as its runs", block + 1)}
                on_pick={navigator.on(move |link, [place, ..]: Cell| go_to(block).apply(link).with("drops", sent.toggling((block, place as usize))))} />
            <p class="readout told" aria-live="polite">{arrival.journey.explain()}</p>
        </>
    }
}

fn losses(page: &Page, rate: Option<f64>) -> Html {
    let offer = |label: &'static str, chosen: bool, name: &str| {
        Offer::new(label, chosen, Change::setting(format!("damage={name}")).dropping(&["drops", "word"]))
    };
    let offers = vec![
        offer("Each bit at random", matches!(page.loss, Loss::Random(_)), "random"),
        offer(
            if page.design.corrects() == 2 { "Two in every block" } else { "One in every block" },
            page.loss == Loss::Every,
            "every",
        ),
        offer("Only by hand", page.loss == Loss::Hand, "hand"),
    ];
    html! {
        <>
            <Menu label="Lose" {offers} />
            if let Some(rate) = rate {
                <Slider label={html!("Chance for each bit")} spoken="Chance for each bit" name="rate" value={rate} range={[0.0, 0.02]} step={0.0001} />
            }
            <div class="buttons">
                if page.loss != Loss::Hand { <Action label="Other noise" change={Change::setting(format!("seed={}", page.seed.wrapping_add(1))).dropping(&["word"])} /> }
                <Action label="Undo clicks" change={Change::default().dropping(&["drops"])} disabled={page.drops.is_empty()} />
            </div>
        </>
    }
}
