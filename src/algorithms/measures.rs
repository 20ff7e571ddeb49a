//! The figures by which plans are compared, for the page, the command line and the libraries alike.

use serde::{Deserialize, Serialize};

use super::outcome::Outcome;
use crate::model::{Instance, LinkId, Network, Price, RootedTree, Status, WeightKind, gap};

/// A run's result in real units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Measures {
    pub status: Status,
    pub cost: f64,
    pub lower_bound: Option<f64>,
    /// How far the cost lies above the lower bound, as a part of it.
    pub gap: Option<f64>,
    pub links: u32,
    /// The most links between two endpoints.
    pub longest_hops: u32,
    /// The highest latency between two endpoints in ms, if the prices are latencies and every link of
    /// the tree has one.
    pub longest_latency: Option<f64>,
    pub seconds: f64,
    /// How the run fell short of its end, if it did.
    pub shortfall: Option<String>,
}

impl Measures {
    pub fn new(network: &Network, instance: &Instance, outcome: &Outcome) -> Self {
        let plan = &outcome.plan;
        let tree = RootedTree::new(instance, &plan.tree);
        let cost = instance.real_cost(plan.cost(instance));
        let lower_bound = plan.lower_bound.map(|bound| instance.real_cost(bound));
        Self {
            status: plan.status,
            cost,
            lower_bound,
            gap: lower_bound.and_then(|bound| gap(cost, bound)),
            links: plan.tree.len() as u32,
            longest_hops: tree.longest_path(|_| 1.0) as u32,
            longest_latency: longest_latency(network, &tree, &plan.tree),
            seconds: outcome.seconds,
            shortfall: outcome.shortfall(),
        }
    }
}

/// Latencies are added up in whole millionths of a ms, so that the sum has no rounding error.
fn longest_latency(network: &Network, tree: &RootedTree, links: &[LinkId]) -> Option<f64> {
    let millionths = |link: LinkId| network.link(link).price().map(|price| price.millionths() as f64);
    let all_known =
        network.weight_kind() == WeightKind::Latency && links.iter().all(|&link| millionths(link).is_some());
    all_known.then(|| tree.longest_path(|link| millionths(link).unwrap_or(0.0)) / Price::MILLIONTHS as f64)
}
