//! The two sides of a tree link, which explain what it reserves.

use serde::Serialize;

use crate::model::{Flow, Hoses, Instance, LinkCut, LinkId, NodeId, RootedTree};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Cut {
    /// `None` for a virtual link.
    pub link: Option<LinkId>,
    pub ends: [NodeId; 2],
    /// The side of the first end, then that of the second.
    pub sides: [Side; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Side {
    pub nodes: Vec<NodeId>,
    /// The sums of its endpoints' hoses, in Mbps.
    pub ingress: f64,
    pub egress: f64,
    /// The traffic from this side that fills the link, endpoint to endpoint, if it was asked for.
    pub flows: Vec<Traffic>,
    /// The same traffic, link by link.
    pub hops: Vec<Traffic>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Traffic {
    pub from: NodeId,
    pub to: NodeId,
    pub mbps: f64,
}

impl Traffic {
    pub fn new(instance: &Instance, flow: &Flow) -> Self {
        Self { from: flow.from, to: flow.to, mbps: instance.mbps(flow.rate) }
    }
}

impl Side {
    fn new(instance: &Instance, nodes: Vec<NodeId>, hoses: Hoses) -> Self {
        let ingress = instance.mbps(hoses.ingress);
        let egress = instance.mbps(hoses.egress);
        Self { nodes, ingress, egress, flows: Vec::new(), hops: Vec::new() }
    }
}

impl Cut {
    pub fn of_link(instance: &Instance, tree: &RootedTree, LinkCut { link, sides }: LinkCut) -> Self {
        let [first, second] = tree.cut(instance, link);
        Self {
            link: Some(link),
            ends: instance.ends[link],
            sides: [Side::new(instance, first, sides[0]), Side::new(instance, second, sides[1])],
        }
    }

    /// Adds the traffic that fills a real link in each direction.
    pub fn with_worst_case(mut self, instance: &Instance, tree: &RootedTree) -> Self {
        let in_mbps = |flow: &Flow| Traffic::new(instance, flow);
        let Some(link) = self.link else { return self };
        for (sending, side) in self.sides.iter_mut().enumerate() {
            let flows = tree.worst_case(instance, link, sending);
            side.hops = tree.carried(&flows).iter().map(in_mbps).collect();
            side.flows = flows.iter().map(in_mbps).collect();
        }
        self
    }

    /// `tree` is a virtual tree over the first endpoints, by their places in the given order. `None` unless
    /// it has `link`.
    pub fn of_virtual_link(instance: &Instance, tree: &[[u32; 2]], link: [u32; 2]) -> Option<Self> {
        if !tree.contains(&link) {
            return None;
        }
        let mut parts = petgraph::unionfind::UnionFind::<u32>::new(tree.len() + 1);
        for &[a, b] in tree.iter().filter(|&&other| other != link) {
            parts.union(a, b);
        }
        let side = |end: u32| {
            let members = (0..=tree.len()).filter(|&endpoint| parts.equiv(endpoint as u32, end));
            let hoses = members.clone().map(|endpoint| instance.hoses[endpoint]).sum();
            Side::new(instance, members.map(|endpoint| instance.endpoints[endpoint]).collect(), hoses)
        };
        Some(Self {
            link: None,
            ends: link.map(|end| instance.endpoints[end as usize]),
            sides: link.map(side),
        })
    }
}
