//! Prunes the labels of a set that no cheapest tree is built on, by the separators of Iwata and Shigemura
//! ("Separator-based pruned dynamic programming for Steiner tree", 2019).
//!
//! Take a cheapest tree that is built on a label, and call the other part of it the *rest*. The rest is
//! connected, holds the label's head, and serves the other terminals. It avoids two kinds of node:
//!
//! - One at which the set can be had for less than the label costs. The set would be joined there instead.
//! - One that is nearer to a node of the label's tree than the longest key path above that node. The key path
//!   would be exchanged for the way there.
//!
//! So a label is kept only if a flood from another terminal, around all such nodes, reaches its head and serves
//! every other terminal. One flood does for all labels of a set: it takes them from the dearest down, and has
//! fewer nodes to avoid each time. That takes O(arcs).

use std::collections::BinaryHeap;

use super::extension::Settled;
use super::labels::TreeNode;
use super::terminals::{SteinerProblem, TerminalSet};
use crate::algorithms::optimal::ids::{Node, PerNode};

/// The flood reads little for each arc, so this many count as one unit of work.
const ARCS_PER_WORK: usize = 2;
const WORK_PER_NODE: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Ground {
    Dry,
    Flooded,
    /// The set can be had here for less than the label in hand costs.
    Cheaper,
    /// The same, and the flood is next to it.
    CheaperAtShore,
    /// An exchange of a key path leads here, whatever the label.
    Barred,
}

pub struct Separator {
    ground: PerNode<Ground>,
    /// How much of a key path's length is left on reaching each node. It is 0 between runs.
    reach_left: PerNode<i64>,
    barred: Vec<Node>,
    stack: Vec<Node>,
    /// The terminals that the flooded nodes serve.
    served: TerminalSet,
    arcs_flooded: usize,
}

impl Separator {
    pub fn new(node_count: usize) -> Self {
        Self {
            ground: PerNode::filled(Ground::Dry, node_count),
            reach_left: PerNode::filled(0, node_count),
            barred: Vec::new(),
            stack: Vec::new(),
            served: 0,
            arcs_flooded: 0,
        }
    }

    /// Turns the labels that fail into rivals. `settled` is in rising order of cost. Returns the work done.
    pub fn prune(
        &mut self,
        problem: &SteinerProblem,
        terminals: TerminalSet,
        settled: &mut [Settled],
        common_nodes: &[TreeNode],
    ) -> usize {
        let others = problem.all & !terminals;
        let Some(cheapest_label) = settled.iter().position(|label| label.excess.is_some()) else { return 0 };
        // A client has no one node that the rest is sure to hold.
        let Some(sites) = problem.sites.get((others & problem.required).trailing_zeros() as usize) else {
            return 0;
        };
        self.ground.fill(Ground::Dry);
        for label in settled.iter() {
            self.ground[label.node] = Ground::Cheaper;
        }
        self.bar_exchanges(problem, common_nodes);
        self.served = 0;
        self.arcs_flooded = 0;
        self.wet(sites[0].node);
        self.flood(problem);

        let least_cost = settled[cheapest_label].cost;
        for level in settled
            .chunk_by_mut(|a, b| a.cost == b.cost)
            .rev()
            .take_while(|level| level[0].cost >= least_cost)
        {
            for label in level.iter() {
                self.open(label.node);
            }
            self.flood(problem);
            for label in level {
                if self.served & others != others || self.ground[label.node] != Ground::Flooded {
                    label.excess = None;
                }
            }
        }
        self.arcs_flooded / ARCS_PER_WORK + WORK_PER_NODE * self.barred.len() + settled.len()
    }

    fn bar_exchanges(&mut self, problem: &SteinerProblem, common_nodes: &[TreeNode]) {
        let graph = &problem.graph;
        for node in self.barred.drain(..) {
            self.reach_left[node] = 0;
        }
        for common in common_nodes {
            self.reach_left[common.node] = common.longest_key_path;
        }
        let mut heap: BinaryHeap<(i64, Node)> =
            common_nodes.iter().map(|common| (common.longest_key_path, common.node)).collect();
        while let Some((left, node)) = heap.pop() {
            if left != self.reach_left[node] {
                continue;
            }
            self.ground[node] = Ground::Barred;
            self.barred.push(node);
            for arc in graph.entering(node) {
                let neighbour = graph.tail[arc];
                let left_there = left - graph.cost[arc];
                if left_there > self.reach_left[neighbour] {
                    self.reach_left[neighbour] = left_there;
                    heap.push((left_there, neighbour));
                }
            }
        }
    }

    /// The flood comes next to a node.
    #[inline]
    fn wet(&mut self, node: Node) {
        match self.ground[node] {
            Ground::Dry => {
                self.ground[node] = Ground::Flooded;
                self.stack.push(node);
            }
            Ground::Cheaper => self.ground[node] = Ground::CheaperAtShore,
            _ => {}
        }
    }

    /// A node is no cheaper than the label in hand any more.
    fn open(&mut self, node: Node) {
        match self.ground[node] {
            Ground::Cheaper => self.ground[node] = Ground::Dry,
            Ground::CheaperAtShore => {
                self.ground[node] = Ground::Dry;
                self.wet(node);
            }
            _ => {}
        }
    }

    fn flood(&mut self, problem: &SteinerProblem) {
        while let Some(node) = self.stack.pop() {
            self.served |= problem.serves[node];
            let neighbours = problem.graph.predecessors(node);
            self.arcs_flooded += neighbours.len();
            for &neighbour in neighbours {
                self.wet(neighbour);
            }
        }
    }
}
