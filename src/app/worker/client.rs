//! The page's side: one worker, which ends when this is dropped.

use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_namespace = ["import", "meta"], js_name = url)]
    static SCRIPT: JsValue;
}

pub struct Client {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Client {
    /// `receive` gets each reply, or `None` if the worker dies.
    pub fn start(receive: Rc<dyn Fn(Option<JsValue>)>) -> Result<Self, JsValue> {
        let worker = Worker::new("worker.js")?;
        worker.post_message(&Array::of2(&SCRIPT.with(JsValue::clone), &wasm_bindgen::module()))?;
        let listeners = ["message", "error"].map(|kind| {
            let receive = receive.clone();
            EventListener::new_with_options(&worker, kind, EventListenerOptions::default(), move |event| {
                receive(event.dyn_ref::<MessageEvent>().map(MessageEvent::data));
            })
        });
        Ok(Self { worker, _listeners: listeners })
    }

    pub fn send(&self, name: &str, task: &JsValue) -> Result<(), JsValue> {
        self.worker.post_message(&Array::of2(&name.into(), task))
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
