//! Shrinks the network before the search, without changing the cost of the cheapest tree.
//!
//! Two reductions take turns:
//!
//! - **Folding.** A leaf's link splits the endpoints in the same way in every tree, so its cost is fixed.
//!   The leaf is removed, and its demand (ingress plus egress) moves to its neighbour. This is the degree
//!   test of Steiner tree solvers.
//! - **Dominance.** A node without demand is removed if another can always take its place (`dominance.rs`).
//!
//! Each can make work for the other. A pass takes O(nodes + links) and a capped amount of work for
//! dominance. Passes go on only while they remove a fixed share of the nodes, so there are O(log nodes).

use super::digraph::{Digraph, DirectedArc};
use super::dominance::DominanceTest;
use super::events::{Event, FoldedLeaf};
use super::ids::{NONE, PerArc, PerNode};
use super::monitor::Monitor;
use super::presolved::PresolvedNetwork;
use super::scale::CostScale;
use crate::model::{Instance, LinkId, NodeId};

/// Dominated nodes are looked for again only if the last pass found at least one node in this many.
const MAX_NODES_PER_FIND: usize = 50;

/// Dominated nodes are looked for while at least `min_nodes_for_dominance` nodes are left.
pub fn presolve<'a>(
    instance: &'a Instance,
    min_nodes_for_dominance: usize,
    monitor: &mut Monitor,
) -> PresolvedNetwork<'a> {
    let mut presolver = Presolver::new(instance);
    let mut worth_another_pass = true;
    loop {
        presolver.fold_leaves(monitor);
        let remainder = presolver.remainder();
        let node_count = remainder.graph.node_count();
        if !worth_another_pass || node_count < min_nodes_for_dominance {
            return presolver.finish(remainder);
        }
        let removed_count = presolver.remove_dominated(&remainder, monitor);
        if removed_count == 0 {
            return presolver.finish(remainder);
        }
        worth_another_pass = removed_count * MAX_NODES_PER_FIND >= node_count;
    }
}

/// The reductions so far. Nodes have their numbers in the user's network.
struct Presolver<'a> {
    instance: &'a Instance,
    removed: PerNode<bool>,
    demand: PerNode<i64>,
    /// The link by which each removed node hangs from the rest.
    folded_links: Vec<LinkId>,
    /// What those links cost.
    fixed_cost: i64,
}

/// The nodes that are not removed, numbered from 0, with both directions of every link between them.
struct Remainder {
    graph: Digraph,
    original_node: PerNode<NodeId>,
    original_link: PerArc<LinkId>,
}

impl<'a> Presolver<'a> {
    fn new(instance: &'a Instance) -> Self {
        Self {
            instance,
            removed: PerNode::filled(false, instance.node_count()),
            demand: instance.by_node(|hoses| hoses.both()),
            folded_links: Vec::new(),
            fixed_cost: 0,
        }
    }

    fn remaining_nodes(&self) -> impl Iterator<Item = NodeId> {
        self.instance.component.iter().copied().filter(|&node| !self.removed[node])
    }

    fn remainder(&self) -> Remainder {
        let original_node: PerNode<NodeId> = self.remaining_nodes().collect();
        let mut new_node = PerNode::filled(NONE, self.instance.node_count());
        for node in original_node.ids() {
            new_node[original_node[node]] = node;
        }
        let mut arcs = Vec::new();
        let mut original_link = PerArc::default();
        for head in original_node.ids() {
            for arc in self.instance.arcs(original_node[head]) {
                if !self.removed[arc.to] {
                    arcs.push(DirectedArc {
                        tail: new_node[arc.to],
                        head,
                        cost: self.instance.price[arc.link],
                    });
                    original_link.push(arc.link);
                }
            }
        }
        Remainder { graph: Digraph::new(original_node.len(), arcs.into_iter()), original_node, original_link }
    }

    /// Folds all leaves, then the nodes that have become leaves, and so on until none is left.
    fn fold_leaves(&mut self, monitor: &mut Monitor) {
        let instance = self.instance;
        let mut degree = PerNode::filled(0, instance.node_count());
        for node in self.remaining_nodes() {
            degree[node] = instance.arcs(node).iter().filter(|arc| !self.removed[arc.to]).count();
        }
        let mut next_round: Vec<NodeId> = self.remaining_nodes().filter(|&node| degree[node] == 1).collect();
        while !next_round.is_empty() {
            let mut leaves = Vec::new();
            for node in std::mem::take(&mut next_round) {
                // If the network is a tree, its last node has no neighbour left, and stays.
                let Some(arc) = instance.arcs(node).iter().find(|arc| !self.removed[arc.to]) else {
                    continue;
                };
                leaves.push(self.fold(node, arc.link, arc.to));
                degree[arc.to] -= 1;
                if degree[arc.to] == 1 {
                    next_round.push(arc.to);
                }
            }
            if !leaves.is_empty() {
                monitor.emit(Event::Folded { leaves: &leaves, fixed_cost: self.fixed_cost });
            }
        }
    }

    fn fold(&mut self, leaf: NodeId, link: LinkId, neighbour: NodeId) -> FoldedLeaf {
        let demand = self.demand[leaf];
        let cost = self.instance.price[link] * self.instance.total.across(demand);
        self.removed[leaf] = true;
        self.demand[neighbour] += demand;
        self.folded_links.push(link);
        self.fixed_cost += cost;
        FoldedLeaf { node: leaf, link, cost }
    }

    /// Removes the dominated nodes that have no demand, and returns how many they are.
    fn remove_dominated(&mut self, remainder: &Remainder, monitor: &mut Monitor) -> usize {
        let mut test = DominanceTest::new(&remainder.graph, None);
        let mut dominated = Vec::new();
        for node in remainder.graph.nodes() {
            let original = remainder.original_node[node];
            if self.demand[original] == 0
                && let Some(arc) = test.remove_if_dominated(node, |_| true)
            {
                self.removed[original] = true;
                // It may be an endpoint without bandwidth, so it keeps one link, which costs nothing.
                self.folded_links.push(remainder.original_link[arc]);
                dominated.push(original);
            }
        }
        if !dominated.is_empty() {
            monitor.emit(Event::Dominated { nodes: &dominated });
        }
        dominated.len()
    }

    fn finish(self, remainder: Remainder) -> PresolvedNetwork<'a> {
        let Remainder { graph, original_node, original_link } = remainder;
        let demand: PerNode<i64> = original_node.iter().map(|&node| self.demand[node]).collect();
        let max_reservation = self.instance.total.cap();
        PresolvedNetwork {
            instance: self.instance,
            scale: CostScale::new(self.fixed_cost, max_reservation, &demand, &graph.cost),
            has_equal_prices: graph.cost.windows(2).all(|pair| pair[0] == pair[1]),
            graph,
            original_node,
            original_link,
            demand,
            max_reservation,
            folded_links: self.folded_links,
            fixed_cost: self.fixed_cost,
        }
    }
}
