//! What a link reserves, in the instance's unit and in Mbps.

use serde::{Deserialize, Serialize};

use super::{Instance, LinkId};

/// One direction of a link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Direction {
    pub link: LinkId,
    /// 0 from the link's first end to its second, and 1 back.
    pub sending: usize,
}

/// The bandwidth that a link sets aside in each direction, in the instance's unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reservation {
    pub link: LinkId,
    /// From the link's first end to its second.
    pub forward: i64,
    pub backward: i64,
}

impl Reservation {
    /// Wider than a tree's cost needs, since provider pipes reserve far more than a tree.
    pub fn cost(&self, instance: &Instance) -> i128 {
        i128::from(instance.price[self.link]) * i128::from(self.forward + self.backward)
    }
}

/// A [`Reservation`] in Mbps and the metric's own unit, with its price and cost.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct LinkReport {
    pub link: LinkId,
    pub price: f64,
    /// Mbps from the link's first end to its second.
    pub forward: f64,
    pub backward: f64,
    /// The Mbps, both ways together, that are there only for failures.
    pub spare: f64,
    pub cost: f64,
}

impl LinkReport {
    /// For `mbps`, forward and backward, that need not be whole in the instance's unit.
    pub fn from_mbps(instance: &Instance, link: LinkId, mbps: [f64; 2]) -> Self {
        let price = instance.real_price(instance.price[link]);
        let [forward, backward] = mbps;
        Self { link, price, forward, backward, spare: 0.0, cost: rounded(price * (forward + backward)) }
    }

    /// Forward, then backward.
    pub fn mbps(&self) -> [f64; 2] {
        [self.forward, self.backward]
    }

    pub fn list(instance: &Instance, reservations: &[Reservation]) -> Vec<Self> {
        let report = |reservation: &Reservation| Self {
            link: reservation.link,
            price: instance.real_price(instance.price[reservation.link]),
            forward: instance.mbps(reservation.forward),
            backward: instance.mbps(reservation.backward),
            spare: 0.0,
            cost: instance.real_cost(reservation.cost(instance)),
        };
        reservations.iter().map(report).collect()
    }
}

/// Rounds to 13 digits, which takes away the noise that fractions leave in a sum.
pub fn rounded(value: f64) -> f64 {
    // Adding 0 turns the -0 of an empty sum into 0.
    format!("{value:.12e}").parse().unwrap_or(value) + 0.0
}
