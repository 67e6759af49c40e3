//! One worker, which ends when this is dropped. `static/start.js` loads it.

use js_sys::Array;
use wasm_bindgen::prelude::*;
use yew::Callback;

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

impl Client {
    /// `receive` gets each reply, or `undefined` if the worker dies.
    pub fn start(receive: Callback<JsValue>) -> Self {
        let receive = Closure::<dyn Fn(JsValue)>::new(move |reply: JsValue| receive.emit(reply));
        Self { thread: start_worker(&receive), _receive: receive }
    }

    pub fn send(&self, name: &str, task: &JsValue) {
        self.thread.send(&Array::of2(&name.into(), task));
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.thread.end();
    }
}
