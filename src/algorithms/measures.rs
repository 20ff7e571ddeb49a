//! The figures by which plans are compared, for the page, the command line and the libraries alike.

use serde::{Deserialize, Serialize};

use super::outcome::Outcome;
use crate::model::{
    Breaches, Instance, LinkId, LinkReport, Network, NodeId, RootedTree, SlowestPath, Status, gap,
    known_latency, milliseconds,
};

/// A run's result in real units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Measures {
    /// That of the plan, unless it breaks a limit.
    pub status: Status,
    pub cost: f64,
    pub lower_bound: Option<f64>,
    /// How far the cost lies above the lower bound, as a part of it.
    pub gap: Option<f64>,
    pub links: u32,
    /// The most links between two endpoints.
    pub longest_hops: u32,
    /// The highest latency between two endpoints in ms, if that of every link of the tree is known.
    pub longest_latency: Option<f64>,
    /// The nodes along the path that has that latency.
    pub slowest_path: Vec<NodeId>,
    /// The largest part of its capacity that a link reserves, if any has a capacity: 1 is full.
    pub fullest: Option<f64>,
    pub breaches: Breaches,
    /// Which limits the plan breaks, or why there is no plan.
    pub reason: Option<String>,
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
        let reserved = LinkReport::sorted(instance, &plan.reservations);
        let slowest = slowest_path(network, instance, &tree, &plan.tree);
        let breaches = Breaches::new(instance, &reserved, slowest.as_ref());
        let is_violated = plan.status.has_plan() && breaches.any();
        let reason =
            is_violated.then(|| breaches.describe(network, instance, &reserved, slowest.as_ref()).join(" "));
        Self {
            status: if is_violated { Status::Violated } else { plan.status },
            cost,
            lower_bound,
            gap: lower_bound.and_then(|bound| gap(cost, bound)),
            links: plan.tree.len() as u32,
            longest_hops: tree.longest_path(|_| 1.0) as u32,
            longest_latency: slowest.as_ref().map(|path| milliseconds(path.delay)),
            slowest_path: slowest.map(|path| path.nodes).unwrap_or_default(),
            fullest: reserved.iter().filter_map(|report| report.fullness(network)).reduce(f64::max),
            breaches,
            reason,
            seconds: outcome.seconds,
            shortfall: outcome.shortfall(),
        }
    }
}

/// `None` if the latency of one of the tree's `links` is unknown, and no delay limit has filled it in.
fn slowest_path(
    network: &Network,
    instance: &Instance,
    tree: &RootedTree,
    links: &[LinkId],
) -> Option<SlowestPath> {
    let latency = |link: LinkId| match &instance.limits.delay {
        Some(limit) => Some(limit.latency[link]),
        None => known_latency(network, link),
    };
    // A tree of one endpoint has a delay of 0, if the network has latencies at all.
    let all_known = match links {
        [] => instance.ends.ids().any(|link| latency(link).is_some()),
        _ => links.iter().all(|&link| latency(link).is_some()),
    };
    all_known.then(|| SlowestPath::of_tree(tree, |link| latency(link).unwrap_or(0)))
}
