//! The rate of long codes with about ηN/r runs of at least r, at distance δN.

/// (a + b) times the binary entropy of a/(a + b): the exponent of a binomial coefficient.
pub fn choose(a: f64, b: f64) -> f64 {
    let term = |x: f64| if x > 0.0 { x * x.log2() } else { 0.0 };
    term(a + b) - term(a) - term(b)
}

/// The paper's L, the exponent of a Manhattan ball, in a form that does not cancel near 0.
pub fn ball(x: f64) -> f64 {
    let root = x.hypot(1.0);
    if x > 0.0 { (x + root).log2() + x * ((1.0 + root) / x).log2() } else { 0.0 }
}

/// The paper's f: Gilbert's lower bound, where it is positive.
pub fn lower(r: f64, eta: f64, delta: f64) -> f64 {
    choose(eta / r, 1.0 - eta) - eta / r * ball(r * delta / eta)
}

/// Theorem 4's upper bound, which is false.
pub fn printed_upper(r: f64, eta: f64, delta: f64) -> f64 {
    lower(r, eta, delta / 2.0)
}

/// Theorem 4's upper bound, repaired.
pub fn upper(r: f64, eta: f64, delta: f64) -> f64 {
    choose(eta / r, 1.0 - eta + delta / 2.0) - choose(eta / r, delta / 2.0)
}
