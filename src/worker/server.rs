//! The worker's side.

use js_sys::{Array, Date};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::Reply;
use crate::codes::deletion::Design;
use crate::explore::{
    Task, cross, deletion, double, error_rate, interleaver, lesson, minkowski, qam, quasi_cross, sandbox,
    trial,
};

const STEP_MILLISECONDS: f64 = 100.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Answers the page’s requests until the worker is ended.
pub fn serve() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    let handler = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        let request: Array = event.data().unchecked_into();
        let name = request.get(0).as_string().unwrap_or_default();
        let handlers = [
            handler::<quasi_cross::Params>(),
            handler::<quasi_cross::atlas::Extent>(),
            handler::<quasi_cross::paper::Recompute>(),
            handler::<interleaver::Params>(),
            handler::<interleaver::lab::Lab>(),
            handler::<interleaver::compare::Survey>(),
            handler::<interleaver::paper::Recompute>(),
            handler::<minkowski::Params>(),
            handler::<cross::Params>(),
            handler::<cross::Board>(),
            handler::<cross::compare::Survey>(),
            handler::<cross::paper::Recompute>(),
            handler::<double::Params>(),
            handler::<double::Map>(),
            handler::<double::paper::Recompute>(),
            handler::<qam::Sweep>(),
            handler::<sandbox::Params>(),
            handler::<Design>(),
            handler::<deletion::Inspection>(),
            handler::<deletion::Transmission>(),
            handler::<deletion::compare::Survey>(),
            handler::<deletion::paper::Recompute>(),
            handler::<lesson::Attempt>(),
            handler::<trial::Trial>(),
            handler::<error_rate::Simulation>(),
        ];
        let (_, answer) =
            handlers.into_iter().find(|(other, _)| *other == name).expect_throw("a task is not listed");
        answer(request.get(1));
    });
    scope().set_onmessage(Some(handler.into_js_value().unchecked_ref()));
}

fn handler<T: Task>() -> (&'static str, fn(JsValue)) {
    (T::NAME, |request| {
        let task: T = serde_wasm_bindgen::from_value(request).unwrap_throw();
        let mut last = Date::now();
        let result = task.run(&mut |step| {
            if Date::now() - last >= STEP_MILLISECONDS {
                last = Date::now();
                send(&Reply::<()>::Step(step.to_string(), step.share()));
            }
        });
        send(&Reply::Done(result));
    })
}

fn send(reply: &impl Serialize) {
    scope().post_message(&serde_wasm_bindgen::to_value(reply).unwrap_throw()).unwrap_throw();
}
