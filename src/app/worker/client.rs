//! One worker, which ends when this is dropped. `static/start.js` loads it.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::view::task::from_bytes;
use crate::worker::reply::Reply;

#[wasm_bindgen]
extern "C" {
    type Thread;

    #[wasm_bindgen(js_name = startWorker)]
    fn start_worker(receive: &Closure<dyn Fn(JsValue)>) -> Thread;

    #[wasm_bindgen(method)]
    fn send(this: &Thread, request: &Array);

    #[wasm_bindgen(method)]
    fn end(this: &Thread);
}

pub struct Client {
    thread: Thread,
    _receive: Closure<dyn Fn(JsValue)>,
}

pub struct Message {
    pub reply: Reply,
    pub output: Vec<u8>,
}

impl Message {
    fn read(value: JsValue) -> Option<Self> {
        let parts: Array = value.dyn_into().ok()?;
        let part = |at: u32| Some(parts.get(at).dyn_into::<Uint8Array>().ok()?.to_vec());
        Some(Self { reply: from_bytes(&part(0)?).ok()?, output: part(1)? })
    }
}

impl Client {
    /// `receive` gets each message, or `None` if the worker dies.
    pub fn start(receive: impl Fn(Option<Message>) + 'static) -> Self {
        let receive = Closure::<dyn Fn(JsValue)>::new(move |value| receive(Message::read(value)));
        Self { thread: start_worker(&receive), _receive: receive }
    }

    pub fn send(&self, name: &str, request: &[u8]) {
        self.thread.send(&Array::of2(&name.into(), &Uint8Array::from(request)));
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.thread.end();
    }
}
