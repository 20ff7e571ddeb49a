//! Upper bounds on the *bottleneck distance* between two nodes (Duin and Volgenant, 1989).
//!
//! Terminals cut a walk into *stretches*. The bottleneck distance is the least, over all walks between the two
//! nodes, of the longest stretch. If a tree falls in two between them, one stretch joins the halves again.
//!
//! The search is Dijkstra's, in order of the longest stretch so far. It looks at a fixed number of edges at most,
//! so it may miss the best walk. That only makes a reduction fail that could have been made.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::SteinerGraph;
use crate::algorithms::optimal::ids::{Node, PerNode};
use crate::algorithms::optimal::shortest_paths::INFINITE;

const MOST_EDGES_PER_SEARCH: usize = 200;
/// The work of taking a node from the queue, besides that of its edges.
const WORK_PER_NODE: usize = 8;

pub struct Bottleneck {
    /// The shortest last stretch with which each node has been reached.
    stretch: PerNode<i64>,
    reached: Vec<Node>,
    /// The longest stretch of a walk, its last stretch, and its end.
    heap: BinaryHeap<Reverse<(i64, i64, Node)>>,
    pub work: usize,
}

impl Bottleneck {
    pub fn new(node_count: usize) -> Self {
        Self {
            stretch: PerNode::filled(INFINITE, node_count),
            reached: Vec::new(),
            heap: BinaryHeap::new(),
            work: 0,
        }
    }

    /// The longest stretch of some walk between `ends`, if one is found with none above `limit`. The walk takes
    /// no step that `is_barred`.
    pub fn between(
        &mut self,
        graph: &SteinerGraph,
        [start, end]: [Node; 2],
        limit: i64,
        is_barred: impl Fn(Node, Node) -> bool,
    ) -> Option<i64> {
        for node in self.reached.drain(..) {
            self.stretch[node] = INFINITE;
        }
        self.heap.clear();
        self.reach(start, 0, 0);
        let mut edges_seen = 0;
        let mut best = None;
        while edges_seen < MOST_EDGES_PER_SEARCH
            && let Some(Reverse((longest, stretch, node))) = self.heap.pop()
            && best.is_none_or(|best| longest < best)
        {
            if stretch > self.stretch[node] {
                continue;
            }
            for edge in &graph.edges_at[node] {
                let onward = stretch + edge.price;
                if onward > limit || is_barred(node, edge.neighbour) {
                    continue;
                }
                let longest = longest.max(onward);
                if edge.neighbour == end {
                    best = Some(longest.min(best.unwrap_or(INFINITE)));
                } else {
                    self.reach(
                        edge.neighbour,
                        longest,
                        if graph.is_terminal[edge.neighbour] { 0 } else { onward },
                    );
                }
            }
            edges_seen += graph.edges_at[node].len();
            self.work += WORK_PER_NODE + graph.edges_at[node].len();
        }
        best
    }

    fn reach(&mut self, node: Node, longest: i64, stretch: i64) {
        if stretch < self.stretch[node] {
            self.stretch[node] = stretch;
            self.reached.push(node);
            self.heap.push(Reverse((longest, stretch, node)));
        }
    }
}
