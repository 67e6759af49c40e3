//! A page for each route.

mod cross;
mod deletion;
mod double;
mod home;
mod interleaver;
mod minkowski;
mod quasi_cross;
mod sandbox;

use yew::prelude::*;

use crate::explore::Route;

pub use home::Home;

pub fn title(route: Route) -> &'static str {
    match route {
        Route::QuasiCross => "Quasi-cross",
        Route::Interleaver => "Interleaver",
        Route::Minkowski => "Minkowski",
        Route::Cross => "Cross",
        Route::Sandbox => "Sandbox",
        Route::Deletion => "Deletion",
        Route::Double => "Double ±1",
    }
}

pub fn page(route: Route) -> Html {
    match route {
        Route::QuasiCross => html!(<quasi_cross::QuasiCross />),
        Route::Interleaver => html!(<interleaver::Interleaver />),
        Route::Deletion => html!(<deletion::Deletion />),
        Route::Sandbox => html!(<sandbox::Sandbox />),
        Route::Cross => html!(<cross::Cross />),
        Route::Double => html!(<double::Double />),
        Route::Minkowski => html!(<minkowski::Minkowski />),
    }
}

/// A symbol such as k₊, typeset.
fn symbol(letter: &'static str, below: &'static str) -> Html {
    html!(<><var>{letter}</var><sub>{below}</sub></>)
}

fn var(letter: &'static str) -> Html {
    html!(<var>{letter}</var>)
}
