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
    /// Matches the senders on the side of the link's end `sending` to the receivers on the other
    /// side, in their given order, until one side has no more to give or take.
    pub fn worst_case(&self, instance: &Instance, link: LinkId, sending: usize) -> Vec<Flow> {
        let mut sends = PerNode::filled(false, instance.node_count());
        self.cut(instance, link)[sending].iter().for_each(|&node| sends[node] = true);
        let endpoints = || instance.endpoints.iter().copied().zip(&instance.hoses);
        let mut receivers =
            endpoints().filter(|&(node, _)| !sends[node]).map(|(node, hoses)| (node, hoses.ingress));
        let mut receiver = receivers.next();
        let mut flows = Vec::new();
        for (from, hoses) in endpoints().filter(|&(node, _)| sends[node]) {
            let mut left = hoses.egress;
            while let Some((to, room)) = receiver.filter(|_| left > 0) {
                let rate = left.min(room);
                flows.extend((rate > 0).then_some(Flow { from, to, rate }));
                left -= rate;
                receiver = if rate < room { Some((to, room - rate)) } else { receivers.next() };
            }
        }
        flows
    }

    /// What each tree link carries, for flows that all cross one link in one direction. No two such
    /// flows run against each other, so the balance of each subtree tells.
    pub fn carried(&self, flows: &[Flow]) -> Vec<Flow> {
        let mut surplus = PerNode::filled(0, self.parent.len());
        for flow in flows {
            surplus[flow.from] += flow.rate;
            surplus[flow.to] -= flow.rate;
        }
        let mut carried = Vec::new();
        for &node in self.order.iter().rev() {
            let rate = surplus[node];
            if let Some((above, _)) = self.parent[node].filter(|_| rate != 0) {
                surplus[above] += rate;
                let (from, to) = if rate > 0 { (node, above) } else { (above, node) };
                carried.push(Flow { from, to, rate: i64::abs(rate) });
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

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn the_worst_case_keeps_within_the_hoses_and_fills_the_link(problem in small_problem(9), sending in 0..2usize) {
            let instance = Instance::new(&problem).unwrap();
            let tree = RootedTree::new(&instance, &(0..instance.ends.len() as LinkId).collect::<Vec<_>>());
            for reservation in tree.cuts(&instance) {
                let flows = tree.worst_case(&instance, reservation.link, sending);
                let sum = |counts: &dyn Fn(&Flow) -> bool| flows.iter().filter(|flow| counts(flow)).map(|flow| flow.rate).sum::<i64>();
                for (&node, hoses) in instance.endpoints.iter().zip(&instance.hoses) {
                    prop_assert!(sum(&|flow| flow.from == node) <= hoses.egress && sum(&|flow| flow.to == node) <= hoses.ingress);
                }
                let over = |a, b| sum(&|flow| tree.path(flow.from, flow.to).windows(2).any(|hop| hop == [a, b]));
                let ends = instance.ends[reservation.link];
                prop_assert_eq!(over(ends[sending], ends[1 - sending]), [reservation.forward(), reservation.backward()][sending]);
                prop_assert!(tree.carried(&flows).iter().all(|hop| hop.rate == over(hop.from, hop.to)));
            }
        }
    }
}
