//! Turns a set of nodes, meant as a core, into a whole tree, and prices that by the hose model.
//!
//! The core is joined by a minimum spanning tree (Prim, 1957), and every other node hangs from it by a
//! shortest path. That takes O(arcs * log nodes), and pricing O(nodes). The glossary in `mod.rs` defines
//! core, centroid, demand and `M`.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::ids::{ArcId, NONE, PerNode, PresolvedNode};
use super::monitor::{Interruptible, Monitor};
use super::presolved::PresolvedNetwork;
use crate::model::{LinkId, PerLink, RootedTree};

/// A spanning tree of the presolved network.
pub struct CoreTree<'a> {
    network: &'a PresolvedNetwork<'a>,
    /// The root, and then each node after its parent.
    order: Vec<PresolvedNode>,
    /// The arc from each node to its parent.
    arc_to_parent: PerNode<ArcId>,
}

pub struct Evaluation {
    /// Of the whole tree, folded links included.
    pub cost: i64,
    /// The centroid and the ends of the links that reserve `M`, in rising order. These need not be the
    /// nodes that the tree was built around.
    pub core: Vec<PresolvedNode>,
}

impl<'a> CoreTree<'a> {
    /// If `core` is not connected, only the part with its first node is taken as the core.
    pub fn around(
        network: &'a PresolvedNetwork<'a>,
        core: &[PresolvedNode],
        monitor: &mut Monitor,
    ) -> Interruptible<Self> {
        let mut tree = Self {
            network,
            order: Vec::with_capacity(network.graph.node_count()),
            arc_to_parent: network.graph.per_node(NONE),
        };
        tree.span_core(core, monitor)?;
        tree.attach_other_nodes(monitor)?;
        Ok(tree)
    }

    /// The part of a tree of the user's network that presolving has left.
    pub fn of_links(network: &'a PresolvedNetwork<'a>, links: &[LinkId]) -> Self {
        let graph = &network.graph;
        let mut is_used = PerLink::filled(false, network.instance.ends.len());
        for &link in links {
            is_used[link] = true;
        }
        let mut tree =
            Self { network, order: vec![network.heaviest_node()], arc_to_parent: graph.per_node(NONE) };
        let mut next = 0;
        while let Some(&node) = tree.order.get(next) {
            next += 1;
            for arc in graph.entering(node) {
                if std::mem::take(&mut is_used[network.original_link[arc]]) {
                    tree.order.push(graph.tail[arc]);
                    tree.arc_to_parent[graph.tail[arc]] = arc;
                }
            }
        }
        tree
    }

    fn span_core(&mut self, core: &[PresolvedNode], monitor: &mut Monitor) -> Interruptible {
        /// Marks a node that is outside the core, or in the tree already. No link is cheaper than this.
        const NOT_WAITING: i64 = -1;

        let graph = &self.network.graph;
        // The price of the cheapest known link from the tree to each node that waits to join it.
        let mut cheapest_link = graph.per_node(NOT_WAITING);
        for &node in core {
            cheapest_link[node] = i64::MAX;
        }
        let mut heap = BinaryHeap::from([Reverse((0, core[0]))]);
        while let Some(Reverse((_, node))) = heap.pop() {
            if cheapest_link[node] == NOT_WAITING {
                continue;
            }
            cheapest_link[node] = NOT_WAITING;
            self.order.push(node);
            for arc in graph.entering(node) {
                let neighbour = graph.tail[arc];
                let price = graph.cost[arc];
                if price < cheapest_link[neighbour] {
                    cheapest_link[neighbour] = price;
                    self.arc_to_parent[neighbour] = arc;
                    heap.push(Reverse((price, neighbour)));
                }
            }
            monitor.count_work(graph.entering(node).len())?;
        }
        Ok(())
    }

    fn attach_other_nodes(&mut self, monitor: &mut Monitor) -> Interruptible {
        let graph = &self.network.graph;
        let mut paths = self.network.shortest_paths();
        for &node in &self.order {
            paths.add_source(node, 0);
        }
        while let Some(node) = paths.settle_backward(graph, &graph.cost, monitor)? {
            if paths.reached_by[node] != NONE {
                self.order.push(node);
                self.arc_to_parent[node] = paths.reached_by[node];
            }
        }
        Ok(())
    }

    pub fn nodes(&self) -> &[PresolvedNode] {
        &self.order
    }

    /// Adds up the demand from the leaves to the root, which gives each link's reservation.
    pub fn evaluate(&self) -> Evaluation {
        let network = self.network;
        let total = network.instance.total;
        let mut subtree_demand = network.demand.clone();
        let mut cost = network.fixed_cost;
        let mut core = Vec::new();
        let mut centroid = None;
        for &node in self.order[1..].iter().rev() {
            let arc = self.arc_to_parent[node];
            let parent = network.graph.head[arc];
            let demand = subtree_demand[node];
            subtree_demand[parent] += demand;
            let reservation = total.across(demand);
            cost += network.graph.cost[arc] * reservation;
            if reservation == network.max_reservation {
                core.extend([node, parent]);
            }
            // The centroid is the lowest node with more than half of all demand in its subtree.
            if centroid.is_none() && 2 * demand > total.both() {
                centroid = Some(node);
            }
        }
        core.push(centroid.unwrap_or(self.order[0]));
        core.sort_unstable();
        core.dedup();
        Evaluation { cost, core }
    }

    /// The tree in the user's network: with the folded links, and without branches that reach no endpoint.
    pub fn original_links(&self) -> Vec<LinkId> {
        let arcs = self.order[1..].iter().map(|&node| self.arc_to_parent[node]);
        let mut links: Vec<LinkId> = arcs.map(|arc| self.network.original_link[arc]).collect();
        links.extend(&self.network.folded_links);
        RootedTree::new(self.network.instance, &links).links()
    }
}
