//! A host whose answers can be changed.

use std::sync::{Arc, Mutex};

use crate::page::Page;
use crate::site::{self, Answer};

type Answers = Box<dyn Fn(&str) -> Answer + Send>;

pub struct Host {
    pub address: String,
    answers: Arc<Mutex<Answers>>,
}

impl Host {
    pub fn new(answer: impl Fn(&str) -> Answer + Send + 'static) -> Self {
        let answers = Arc::new(Mutex::new(Box::new(answer) as Answers));
        let current = answers.clone();
        Self { address: site::host(move |name| current.lock().unwrap()(name)), answers }
    }

    pub fn change(&self, answer: impl Fn(&str) -> Answer + Send + 'static) {
        *self.answers.lock().unwrap() = Box::new(answer);
    }

    pub fn fail(&self) {
        self.change(|_| site::status(503));
    }

    /// Loads the page afresh, even if only the link differs.
    pub fn visit(&self, page: &Page, path: &str) {
        page.0.wait(page.0.client.goto("about:blank"));
        page.load(&format!("{}{path}", self.address));
    }
}
