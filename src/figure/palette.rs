//! Colours. The hues are from Paul Tol's "light" scheme and Okabe and Ito's "Color Universal
//! Design", which colour-blind readers can tell apart. No figure relies on colour alone.

/// Red, green, blue and opacity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub [u8; 4]);

const fn hex(rgb: u32) -> Colour {
    Colour([(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8, 255])
}

pub const PAPER: Colour = hex(0xffffff);
pub const INK: Colour = hex(0x17202e);
pub const MUTED: Colour = hex(0x566173);
pub const RULE: Colour = hex(0xd5dae2);
pub const FAULT: Colour = hex(0xb3122e);
pub const GOOD: Colour = hex(0x007a59);
pub const ACCENT: Colour = hex(0x0b5cad);
pub const AMBER: Colour = hex(0xb85c00);

const PIECES: [u32; 8] =
    [0x77aadd, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff, 0xee9966, 0xbbcc33, 0xc3b1e1];

/// One of eight light colours, on which ink is legible.
pub fn piece(number: u64) -> Colour {
    hex(PIECES[number as usize % PIECES.len()])
}

/// A light colour for one of `count` labels. Past eight they lie on a wheel, with neighbours far
/// apart.
pub fn label(number: u64, count: u64) -> Colour {
    if count <= PIECES.len() as u64 {
        return piece(number);
    }
    let hue = (number.wrapping_mul(40_503) & 0xffff) as f32 * (6.0 / 65_536.0);
    let tint = (number % 3) as usize;
    let low = [135.0, 185.0, 120.0][tint];
    let high = [240.0, 252.0, 205.0][tint];
    let channel = |centre: f32| -> u8 {
        let away = (hue - centre).abs();
        (low + (high - low) * (2.0 - away.min(6.0 - away)).clamp(0.0, 1.0)) as u8
    };
    Colour([channel(0.0), channel(2.0), channel(4.0), 255])
}

impl Colour {
    /// A mixture that has this share of `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        let mixed = |at: usize| {
            (f64::from(self.0[at]) * (1.0 - share) + f64::from(other.0[at]) * share + 0.5) as u8
        };
        Self([mixed(0), mixed(1), mixed(2), mixed(3)])
    }

    pub fn with_opacity(mut self, opacity: f64) -> Self {
        self.0[3] = (opacity * 255.0) as u8;
        self
    }

    /// This colour for a dark screen: light and dark change places, so whatever was legible stays
    /// so.
    pub fn in_the_dark(self) -> Self {
        let [red, green, blue, opacity] = self.0.map(i32::from);
        let most = red.max(green).max(blue);
        let least = red.min(green).min(blue);
        let brightness = (77 * red + 150 * green + 29 * blue) >> 8;
        let wanted = 255 - ((brightness * 233) >> 8) + (most - least) / 8;
        // Past this a strong colour would wash out.
        let shift = (wanted - brightness).min(265 - most);
        let moved = |channel: i32| (channel + shift).clamp(0, 255) as u8;
        Self([moved(red), moved(green), moved(blue), opacity as u8])
    }

    /// Ink on a light colour, paper on a dark one.
    pub fn legible(self) -> Self {
        let [red, green, blue, _] = self.0.map(u32::from);
        if 3 * red + 6 * green + blue > 1150 { INK } else { PAPER }
    }
}
