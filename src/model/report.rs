use serde::Serialize;

use super::{Instance, LinkId, RootedTree};

/// What a link reserves, in real units.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct LinkReport {
    pub link: LinkId,
    pub price: f64,
    /// Mbps from the link's first end to its second.
    pub forward: f64,
    pub backward: f64,
    pub cost: f64,
}

impl LinkReport {
    pub fn new(instance: &Instance, link: LinkId, [forward, backward]: [i64; 2]) -> Self {
        let price = instance.price[link as usize];
        Self {
            link,
            price: instance.real_price(price),
            forward: instance.mbps(forward),
            backward: instance.mbps(backward),
            cost: instance.real_cost(i128::from(price) * i128::from(forward + backward)),
        }
    }

    /// A tree's links, from the leaves inward.
    pub fn list(instance: &Instance, tree: &RootedTree) -> Vec<Self> {
        tree.reservations(instance)
            .map(|r| Self::new(instance, r.link, [r.forward(), r.backward()]))
            .collect()
    }
}
