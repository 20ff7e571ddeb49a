//! Quantities are whole numbers of a small unit, so that ties and proofs agree on every machine.

use super::words::number;
use super::{Error, Result};

/// A rate, held in kbit/s.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bandwidth(u64);

/// What one Mbps costs on a link, held in millionths.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Price(u64);

/// The largest bandwidth in Mbps, and the largest value of a link attribute. Scaled, it is exact in an `f64`.
pub(super) const LARGEST: f64 = 1e9;

/// `value` as a whole number of steps, of which `scale` make one. `what` names it in a refusal.
pub(super) fn scaled(value: f64, scale: u64, what: &str) -> Result<u64> {
    if value.is_nan() {
        Err(Error::new(format!("The {what} is not a number.")))
    } else if value < 0.0 {
        Err(Error::new(format!("The {what} {value} is negative. Use 0 or more.")))
    } else if value > LARGEST {
        Err(Error::new(format!("The {what} {value:e} is too large. The limit is {}.", number(LARGEST))))
    } else {
        Ok((value * scale as f64).round() as u64)
    }
}

impl Bandwidth {
    pub const PER_MBPS: u64 = 1_000;

    /// Rounds to the nearest kbit/s.
    pub fn from_mbps(mbps: f64) -> Result<Self> {
        scaled(mbps, Self::PER_MBPS, "bandwidth").map(Self)
    }

    pub fn mbps(self) -> f64 {
        self.0 as f64 / Self::PER_MBPS as f64
    }

    pub fn kbps(self) -> u64 {
        self.0
    }
}

impl Price {
    pub const MILLIONTHS: u64 = 1_000_000;
    pub const ONE: Self = Self(Self::MILLIONTHS);

    pub(super) fn from_millionths(millionths: u64) -> Self {
        Self(millionths)
    }

    /// Rounds to six decimals.
    pub fn new(value: f64) -> Result<Self> {
        scaled(value, Self::ONE.0, "price").map(Self)
    }

    pub fn value(self) -> f64 {
        self.0 as f64 / Self::ONE.0 as f64
    }

    pub fn millionths(self) -> u64 {
        self.0
    }

    /// The middle price, or the mean of the middle two. `None` if there are no prices.
    pub fn median(mut prices: Vec<Self>) -> Option<Self> {
        prices.sort();
        let upper = prices.get(prices.len() / 2)?;
        Some(Self((prices[(prices.len() - 1) / 2].0 + upper.0) / 2))
    }
}
