//! The figures by which trees are compared, for the page's table and the command line's alike.

use serde::Serialize;

use crate::algorithms::Outcome;
use crate::model::{Instance, Network, Price, RootedTree, WeightKind};

/// A run's result in real units.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Measures {
    pub cost: f64,
    pub lower_bound: Option<f64>,
    pub proved: bool,
    pub links: u32,
    /// The most links between two endpoints.
    pub longest_hops: u32,
    /// The highest latency between two endpoints in ms, if every link of the tree has one.
    pub longest_latency: Option<f64>,
    pub seconds: f64,
    /// How the run fell short of its end, if it did.
    pub shortfall: Option<String>,
}

impl Measures {
    pub fn new(network: &Network, instance: &Instance, outcome: &Outcome) -> Self {
        let links = &outcome.choice.links;
        let tree = RootedTree::new(instance, links);
        let timed = network.weight_kind() == WeightKind::Latency
            && links.iter().all(|&link| network.link(link).weight.is_some());
        let latency = || {
            tree.longest_path(|link| {
                network.link(link).weight.map_or(0.0, |weight| weight.millionths() as f64)
            })
        };
        Self {
            cost: instance.real_cost(tree.cost(instance)),
            lower_bound: outcome.choice.lower_bound.map(|bound| instance.real_cost(bound)),
            proved: outcome.proved(),
            links: links.len() as u32,
            longest_hops: tree.longest_path(|_| 1.0) as u32,
            longest_latency: timed.then(|| latency() / Price::ONE.millionths() as f64),
            seconds: outcome.seconds,
            shortfall: outcome.shortfall(),
        }
    }
}
