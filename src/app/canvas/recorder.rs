//! The button that saves a motion as a GIF. The page paints one frame, the worker encodes it, and
//! its reply asks for the next, so the page is free in between.

use std::rc::Rc;

use serde_bytes::ByteBuf;
use yew::prelude::*;

use super::surface;
use crate::app::busy::Busy;
use crate::app::files;
use crate::app::worker::{Client, Message as FromWorker};
use crate::error::{Error, Result};
use crate::lattice::search::lanes::Orders;
use crate::view::parts::motion::{Frames, Motion};
use crate::view::parts::recording::{GIF_SCALE, GIF_SIZE, Recording};
use crate::view::work::task::{self, Request};
use crate::worker::reply::Reply;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub motion: Rc<Motion>,
    pub frames: Frames,
    pub file_name: String,
}

pub enum Message {
    Start,
    Stop,
    /// `None` says that the worker has died.
    Encoded(Option<FromWorker>),
}

/// It keeps the motion that it started with, whatever happens to the link.
struct Job {
    recording: Recording,
    worker: Client,
    _busy: Busy,
}

pub struct Recorder {
    job: Option<Job>,
    refusal: Option<Error>,
}

impl Recorder {
    /// Sends the next frame to the worker, or else saves the file.
    fn advance(&mut self, props: &Props) -> Result<()> {
        let Some(Job { recording, worker, .. }) = &mut self.job else { return Ok(()) };
        if let Some(scene) = recording.scene() {
            let dots = surface::dots(&scene, GIF_SCALE)
                .ok_or_else(|| Error::input("The browser would not paint the GIF’s frames."))?;
            worker.send(&Request::of(&mut recording.frame(dots))?, &Orders::leading(1));
        } else {
            files::save_bytes(&props.file_name, recording.file());
            self.job = None;
        }
        Ok(())
    }

    fn receive(&mut self, props: &Props, message: Option<FromWorker>) -> Result<()> {
        let Some(job) = &mut self.job else { return Ok(()) };
        let died = || Error::input("The worker failed, so the GIF was not made. Try again.");
        let FromWorker { reply, output } = message.ok_or_else(died)?;
        match reply {
            Reply::Step { .. } | Reply::News(_) => Ok(()),
            Reply::Failed(error) => Err(error),
            Reply::Done => {
                job.recording.add(&task::from_bytes::<ByteBuf>(&output)?)?;
                self.advance(props)
            }
        }
    }
}

impl Component for Recorder {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { job: None, refusal: None }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        let result = match message {
            Message::Start => {
                let encoded = context.link().callback(Message::Encoded);
                let motion = Motion::clone(&props.motion);
                self.job = Some(Job {
                    recording: Recording::new(motion, props.frames.clone(), GIF_SIZE),
                    worker: Client::start(move |message| encoded.emit(message)),
                    _busy: Busy::hold(),
                });
                self.advance(props)
            }
            Message::Stop => {
                self.job = None;
                Ok(())
            }
            Message::Encoded(message) => self.receive(props, message),
        };
        self.refusal = result.err();
        if self.refusal.is_some() {
            self.job = None;
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let step = self.job.as_ref().map(|job| job.recording.step());
        let is_running = step.is_some();
        let onclick = context
            .link()
            .callback(move |_| if is_running { Message::Stop } else { Message::Start });
        html! {
            <>
                <button type="button" {onclick}>
                    {if is_running { "Stop the GIF" } else { "GIF" }}
                </button>
                if let Some(step) = step { <p class="recording">{step.to_string()}</p> }
                if let Some(error) = &self.refusal {
                    <p class="warning" role="alert">{error.to_string()}</p>
                }
            </>
        }
    }
}
