//! Progress on one line of the terminal, cleared at the end.

use std::cell::Cell;
use std::io::{self, BufReader, IsTerminal, Read, Write};
use std::time::{Duration, Instant};

use crate::progress::Step;

const CLEAR: &str = "\r\x1b[K";

/// Unlike `eprint!`, this does not panic when standard error is closed.
pub fn tell(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

pub struct Meter {
    on_terminal: bool,
    last: Cell<Instant>,
    is_shown: Cell<bool>,
}

impl Meter {
    pub fn new() -> Self {
        Self {
            on_terminal: io::stderr().is_terminal(),
            last: Instant::now().into(),
            is_shown: false.into(),
        }
    }

    pub fn show(&self, step: Step) {
        if self.on_terminal && self.last.get().elapsed() > Duration::from_millis(200) {
            tell(&format!("{CLEAR}{step}"));
            self.last.set(Instant::now());
            self.is_shown.set(true);
        }
    }

    pub fn clear(&self) {
        if self.is_shown.take() {
            tell(CLEAR);
        }
    }

    /// Shows how much has been read, unless the user is typing it or watching the output.
    pub fn reading<R: Read>(&self, input: R) -> BufReader<Counted<'_, R>> {
        let meter =
            Some(self).filter(|_| !io::stdin().is_terminal() && !io::stdout().is_terminal());
        BufReader::with_capacity(1 << 16, Counted { input, meter, bytes: 0 })
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.clear();
    }
}

pub struct Counted<'a, R> {
    input: R,
    meter: Option<&'a Meter>,
    bytes: u64,
}

impl<R: Read> Read for Counted<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.bytes += count as u64;
        if let Some(meter) = self.meter {
            meter.show(Step::open("Reading byte", self.bytes));
        }
        Ok(count)
    }
}
