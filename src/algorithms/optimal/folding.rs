//! The reductions that come before the search: leaves fold inward, and spare nodes are set aside.

use super::graph::{Graph, NONE};
use super::spare::Spares;
use super::watch::Watch;
use super::{Event, Leaf};
use crate::model::{Instance, LinkId, NodeId};

/// Spare nodes are looked for again while a pass finds at least one node in this many.
const WORTH_ANOTHER_PASS: usize = 50;

pub struct Folding<'a> {
    instance: &'a Instance,
    gone: Vec<bool>,
    /// For each node of the instance: ingress plus egress of the endpoints at it or folded onto it.
    pub demand: Vec<i64>,
    /// The link by which each node that is gone hangs from the rest.
    pub folded: Vec<LinkId>,
    /// What those links cost.
    pub fixed: i64,
}

/// The nodes that are not gone.
pub struct Remainder {
    /// Both directions of every link, at its price.
    pub graph: Graph,
    /// Each node's number in the instance, and each arc's link.
    pub node: Vec<NodeId>,
    pub link: Vec<LinkId>,
}

impl<'a> Folding<'a> {
    pub fn reduce(instance: &'a Instance, spares_from: usize, watch: &mut Watch) -> (Remainder, Self) {
        let (gone, demand) =
            (vec![false; instance.node_count()], instance.by_node(|hoses| hoses.both()).to_vec());
        let mut folding = Self { instance, gone, demand, folded: Vec::new(), fixed: 0 };
        let mut worth_it = true;
        loop {
            folding.fold_leaves(watch);
            let left = folding.remainder();
            let spares =
                if worth_it && left.node.len() >= spares_from { folding.set_aside(&left, watch) } else { 0 };
            if spares == 0 {
                return (left, folding);
            }
            worth_it = spares * WORTH_ANOTHER_PASS >= left.node.len();
        }
    }

    fn nodes(&self) -> impl Iterator<Item = NodeId> {
        self.instance.component.iter().copied().filter(|&node| !self.gone[node as usize])
    }

    fn remainder(&self) -> Remainder {
        let (instance, node) = (self.instance, self.nodes().collect::<Vec<_>>());
        let mut place = vec![NONE; instance.node_count()];
        for (at, &v) in (0..).zip(&node) {
            place[v as usize] = at;
        }
        let mut link = Vec::new();
        let arcs = node.iter().flat_map(|&v| instance.arcs(v).iter().map(move |arc| (v, arc)));
        let arcs = arcs.filter(|(_, arc)| !self.gone[arc.to as usize]).map(|(v, arc)| {
            link.push(arc.link);
            (place[arc.to as usize], place[v as usize], instance.price[arc.link])
        });
        Remainder { graph: Graph::new(node.len(), arcs), node, link }
    }

    /// Until none is left.
    fn fold_leaves(&mut self, watch: &mut Watch) {
        let instance = self.instance;
        let mut degree = vec![0; instance.node_count()];
        for node in self.nodes() {
            degree[node as usize] =
                instance.arcs(node).iter().filter(|arc| !self.gone[arc.to as usize]).count();
        }
        let mut round: Vec<NodeId> = self.nodes().filter(|&v| degree[v as usize] == 1).collect();
        let mut leaves = Vec::new();
        while !round.is_empty() {
            for node in std::mem::take(&mut round) {
                // The last node of a tree has no neighbour left, and stays.
                let Some(arc) = instance.arcs(node).iter().find(|arc| !self.gone[arc.to as usize]) else {
                    continue;
                };
                let demand = self.demand[node as usize];
                let cost = instance.price[arc.link] * instance.total.across(demand);
                leaves.push(Leaf { node, link: arc.link, cost });
                self.fixed += cost;
                self.gone[node as usize] = true;
                self.demand[arc.to as usize] += demand;
                degree[arc.to as usize] -= 1;
                if degree[arc.to as usize] == 1 {
                    round.push(arc.to);
                }
            }
            if !leaves.is_empty() {
                watch.tell(Event::Folded { leaves: &leaves, fixed: self.fixed });
                self.folded.extend(leaves.drain(..).map(|leaf| leaf.link));
            }
        }
    }

    /// Says how many. Each still hangs from a neighbour, at no cost, in case it is an endpoint without
    /// any bandwidth.
    fn set_aside(&mut self, left: &Remainder, watch: &mut Watch) -> usize {
        let (mut spares, mut nodes) = (Spares::new(&left.graph, None), Vec::new());
        for (at, &node) in left.node.iter().enumerate().filter(|&(_, &node)| self.demand[node as usize] == 0)
        {
            if let Some(arc) = spares.drop_if_spare(at, |_| true) {
                self.gone[node as usize] = true;
                self.folded.push(left.link[arc]);
                nodes.push(node);
            }
        }
        if !nodes.is_empty() {
            watch.tell(Event::Spare { nodes: &nodes });
        }
        nodes.len()
    }
}
