//! The worst case for a link: traffic within the hoses that fills its reservation exactly, and so
//! shows that no less would do.

use super::{Instance, LinkId, NodeId, PerNode, RootedTree};

/// A rate from one node to another, in the instance's unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flow {
    pub from: NodeId,
    pub to: NodeId,
    pub rate: i64,
}

impl RootedTree {
    /// Matches the senders on one side of the link to the receivers on the other, in their given order,
    /// until either side's hoses are full. `sending` is 0 for the side of the link's first end, or 1.
    pub fn worst_case(&self, instance: &Instance, link: LinkId, sending: usize) -> Vec<Flow> {
        let mut sends = PerNode::filled(false, instance.node_count());
        for &node in &self.cut(instance, link)[sending] {
            sends[node] = true;
        }
        let endpoints = || instance.endpoints.iter().copied().zip(&instance.hoses);
        let mut receivers =
            endpoints().filter(|&(node, _)| !sends[node]).map(|(node, hoses)| (node, hoses.ingress));
        let mut receiver = receivers.next();
        let mut flows = Vec::new();
        for (from, hoses) in endpoints().filter(|&(node, _)| sends[node]) {
            let mut unsent = hoses.egress;
            while unsent > 0 {
                let Some((to, room)) = receiver else { break };
                let rate = unsent.min(room);
                if rate > 0 {
                    flows.push(Flow { from, to, rate });
                }
                unsent -= rate;
                receiver = if rate < room { Some((to, room - rate)) } else { receivers.next() };
            }
        }
        flows
    }

    /// What each tree link carries, for flows that all cross one link in one direction. No two such
    /// flows run against each other, so a link carries what the subtree below it sends, less what
    /// that subtree receives.
    pub fn carried(&self, flows: &[Flow]) -> Vec<Flow> {
        let mut surplus = PerNode::filled(0, self.parent.len());
        for flow in flows {
            surplus[flow.from] += flow.rate;
            surplus[flow.to] -= flow.rate;
        }
        let mut carried = Vec::new();
        for &node in self.order.iter().rev() {
            let rate = surplus[node];
            let Some((above, _)) = self.parent[node] else { continue };
            surplus[above] += rate;
            if rate > 0 {
                carried.push(Flow { from: node, to: above, rate });
            } else if rate < 0 {
                carried.push(Flow { from: above, to: node, rate: -rate });
            }
        }
        carried
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::{seeded, small_problem};

    fn total_rate(flows: &[Flow], counts: impl Fn(&Flow) -> bool) -> i64 {
        flows.iter().filter(|flow| counts(flow)).map(|flow| flow.rate).sum()
    }

    /// The total rate of the flows whose path goes from `from` straight to `to`.
    fn load(tree: &RootedTree, flows: &[Flow], from: NodeId, to: NodeId) -> i64 {
        total_rate(flows, |flow| tree.path(flow.from, flow.to).windows(2).any(|hop| hop == [from, to]))
    }

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn the_worst_case_keeps_within_the_hoses_and_fills_the_link(
            problem in small_problem(9),
            sending in 0..2usize,
        ) {
            let instance = Instance::new(&problem).unwrap();
            let all: Vec<LinkId> = instance.ends.ids().collect();
            let tree = RootedTree::new(&instance, &all);
            for cut in tree.cuts(&instance) {
                let flows = tree.worst_case(&instance, cut.link, sending);
                for (&node, hoses) in instance.endpoints.iter().zip(&instance.hoses) {
                    prop_assert!(total_rate(&flows, |flow| flow.from == node) <= hoses.egress);
                    prop_assert!(total_rate(&flows, |flow| flow.to == node) <= hoses.ingress);
                }
                let ends = instance.ends[cut.link];
                let reserved = if sending == 0 { cut.forward() } else { cut.backward() };
                prop_assert_eq!(load(&tree, &flows, ends[sending], ends[1 - sending]), reserved);
                for hop in tree.carried(&flows) {
                    prop_assert_eq!(hop.rate, load(&tree, &flows, hop.from, hop.to));
                }
            }
        }
    }
}
