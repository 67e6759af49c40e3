//! One worker, which ends when this is dropped. `static/start/workers.js` loads it.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::lattice::search::lanes::Orders;
use crate::view::work::task::{Request, from_bytes, to_bytes};
use crate::worker::reply::Reply;

#[wasm_bindgen]
extern "C" {
    type Thread;

    #[wasm_bindgen(js_name = startWorker)]
    fn start_worker(receive: &Closure<dyn Fn(JsValue)>) -> Thread;

    /// Whether the worker's program has been downloaded.
    #[wasm_bindgen(js_name = hasWorker)]
    pub fn has_worker() -> bool;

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

    pub fn send(&self, request: &Request, orders: &Orders) {
        let orders = to_bytes(orders).unwrap_throw();
        let [task, attachment, orders] =
            [&request.task[..], &request.attachment[..], &orders[..]].map(Uint8Array::from);
        self.thread.send(&Array::of4(&request.name.as_str().into(), &task, &attachment, &orders));
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.thread.end();
    }
}
