//! The check of any plan against the limits. It works from reservations and paths, so the plan need not be a tree.

use serde::{Deserialize, Serialize};

use super::words::{count, number, printable, some_of};
use super::{Attribute, Instance, LinkId, LinkReport, Network, NodeId, PerNode, RootedTree, written_delay};

/// The path between two endpoints that has the most latency.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct SlowestPath {
    /// In ns.
    pub delay: i64,
    /// From one endpoint to the other.
    pub nodes: Vec<NodeId>,
}

impl SlowestPath {
    /// `latency` is in ns, and is asked only of the tree's links.
    pub fn of_tree(tree: &RootedTree, latency: impl Fn(LinkId) -> i64) -> Self {
        // For each node, the delay to the farthest leaf below it that has been seen so far, and that leaf.
        let mut farthest: PerNode<Option<(i64, NodeId)>> = PerNode::filled(None, tree.parent.len());
        let root = tree.order[0];
        farthest[root] = Some((0, root));
        let mut slowest = (0, [root, root]);
        for &node in tree.order.iter().rev() {
            let Some((above, link)) = tree.parent[node] else { continue };
            let (below, leaf) = farthest[node].unwrap_or((0, node));
            let through_node = below.saturating_add(latency(link));
            if let Some((other, other_leaf)) = farthest[above] {
                slowest = slowest.max((through_node.saturating_add(other), [other_leaf, leaf]));
            }
            farthest[above] = farthest[above].max(Some((through_node, leaf)));
        }
        let (delay, [from, to]) = slowest;
        Self { delay, nodes: tree.path(from, to) }
    }
}

impl LinkReport {
    /// What the link reserves in its busier direction, in Mbps.
    pub fn peak(&self) -> f64 {
        self.forward.max(self.backward)
    }

    /// The part of its capacity that the link reserves: 1 is full. `None` if the capacity is unknown.
    pub fn fullness(&self, network: &Network) -> Option<f64> {
        let capacity = network.link(self.link).attributes.get(Attribute::Capacity)?;
        Some(if self.peak() == 0.0 { 0.0 } else { self.peak() / capacity })
    }
}

/// How a plan breaks the limits that were asked for.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Breaches {
    /// The links that reserve more than their capacity, in rising order.
    pub overloaded: Vec<LinkId>,
    /// Whether the slowest path is above the delay limit.
    pub is_too_slow: bool,
}

impl Breaches {
    pub fn new(instance: &Instance, reserved: &[LinkReport], slowest: Option<&SlowestPath>) -> Self {
        let limits = &instance.limits;
        let is_overloaded = |report: &&LinkReport| !limits.has_room(report.link, report.peak());
        let mut overloaded: Vec<LinkId> = reserved.iter().filter(is_overloaded).map(|r| r.link).collect();
        overloaded.sort_unstable();
        let is_too_slow =
            limits.delay.as_ref().zip(slowest).is_some_and(|(limit, path)| path.delay > limit.most);
        Self { overloaded, is_too_slow }
    }

    /// Of a bare tree, with its slowest path if there is a delay limit.
    pub fn of_tree(instance: &Instance, tree: &RootedTree) -> (Self, Option<SlowestPath>) {
        let slowest = instance
            .limits
            .delay
            .as_ref()
            .map(|limit| SlowestPath::of_tree(tree, |link| limit.latency[link]));
        let reserved = LinkReport::list(instance, &tree.reservations(instance));
        (Self::new(instance, &reserved, slowest.as_ref()), slowest)
    }

    pub fn any(&self) -> bool {
        self.is_too_slow || !self.overloaded.is_empty()
    }

    /// `1 link: A – B (12 of 10 Mbps)`, the fullest first.
    pub fn list_overloads(&self, network: &Network, reserved: &[LinkReport]) -> String {
        let is_overloaded = |report: &&LinkReport| self.overloaded.binary_search(&report.link).is_ok();
        let mut overloaded: Vec<&LinkReport> = reserved.iter().filter(is_overloaded).collect();
        let fullness = |report: &LinkReport| report.fullness(network).unwrap_or(0.0);
        overloaded.sort_by(|a, b| fullness(b).total_cmp(&fullness(a)));
        let need = |report: &&LinkReport| {
            let capacity = network.link(report.link).attributes.get(Attribute::Capacity).unwrap_or_default();
            let name = printable(&network.link_name(report.link));
            format!("{name} ({} of {} Mbps)", number(report.peak()), number(capacity))
        };
        format!("{}: {}", count(overloaded.len(), "link"), some_of(overloaded.iter().map(need)))
    }

    /// A sentence for each limit that is broken. The arguments are those of [`Breaches::new`].
    pub fn describe(
        &self,
        network: &Network,
        instance: &Instance,
        reserved: &[LinkReport],
        slowest: Option<&SlowestPath>,
    ) -> Vec<String> {
        let mut sentences = Vec::new();
        if !self.overloaded.is_empty() {
            sentences.push(format!("The plan overloads {}.", self.list_overloads(network, reserved)));
        }
        if let Some((limit, path)) = instance.limits.delay.as_ref().zip(slowest).filter(|_| self.is_too_slow)
        {
            let [from, to] =
                [0, path.nodes.len() - 1].map(|at| printable(&network.node(path.nodes[at]).label));
            let [delay, most] = [written_delay(path.delay), limit.written()];
            sentences.push(format!("The path from {from} to {to} takes {delay}, and the limit is {most}."));
        }
        sentences
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::{seeded, small_problem};

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn no_pair_of_endpoints_has_a_slower_path(problem in small_problem(9)) {
            let instance = Instance::new(&problem).unwrap();
            let tree = RootedTree::new(&instance, &instance.ends.ids().collect::<Vec<_>>());
            let delay = |path: &[NodeId]| -> i64 {
                path.windows(2).map(|hop| instance.price[problem.network.link_between(hop[0], hop[1]).unwrap()]).sum()
            };
            let ends = &instance.endpoints;
            let most = ends.iter().flat_map(|&a| ends.iter().map(move |&b| (a, b))).map(|(a, b)| delay(&tree.path(a, b))).max();
            let slowest = SlowestPath::of_tree(&tree, |link| instance.price[link]);
            prop_assert_eq!((Some(slowest.delay), Some(delay(&slowest.nodes))), (most, most));
            prop_assert!(ends.contains(&slowest.nodes[0]) && ends.contains(slowest.nodes.last().unwrap()));
        }
    }
}
