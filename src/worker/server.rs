//! The worker's side.

use std::rc::Rc;

use js_sys::{Array, Date, Uint8Array};
use serde_bytes::ByteBuf;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::reply::Reply;
use crate::commands::runners;
use crate::lattice::search::lanes::{Orders, Racer};
use crate::lattice::search::set_racer;
use crate::view::work::task::{Request, from_bytes, to_bytes};

const STEP_MILLISECONDS: f64 = 100.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Answers the page’s requests until the worker is ended.
pub fn serve() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    let handler = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        let parts: Array = event.data().unchecked_into();
        let bytes = |at: u32| parts.get(at).unchecked_into::<Uint8Array>().to_vec();
        let request = Request {
            name: parts.get(0).as_string().unwrap_or_default(),
            task: bytes(1),
            attachment: Rc::new(ByteBuf::from(bytes(2))),
        };
        answer(request, from_bytes(&bytes(3)).unwrap_throw());
    });
    scope().set_onmessage(Some(handler.into_js_value().unchecked_ref()));
}

fn answer(request: Request, orders: Orders) {
    let tell = |news| send(&Reply::News(news), &[]);
    set_racer(Racer::new(orders, Box::new(Date::now), Box::new(tell)));
    let mut last = Date::now();
    let result = request.answer(&runners(), &mut |step| {
        if Date::now() - last >= STEP_MILLISECONDS {
            last = Date::now();
            send(&Reply::Step { text: step.to_string(), share: step.share() }, &[]);
        }
    });
    match result {
        Ok(output) => send(&Reply::Done, &output),
        Err(error) => send(&Reply::Failed(error), &[]),
    }
}

fn send(reply: &Reply, output: &[u8]) {
    let reply = Uint8Array::from(&to_bytes(reply).unwrap_throw()[..]);
    let output = Uint8Array::from(output);
    scope()
        .post_message_with_transfer(&Array::of2(&reply, &output), &Array::of1(&output.buffer()))
        .unwrap_throw();
}
