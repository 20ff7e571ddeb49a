//! Shortest paths from or to a set of sources, one node at a time.
//!
//! This is Dijkstra's method (1959) with a binary heap, so a whole search takes O(arcs * log nodes).
//! Where all arcs are equally long it can run as a breadth-first search, in O(arcs).
//!
//! A node is *settled* when it is taken from the queue, and its distance is then final. The caller asks
//! for each next node, so it can stop early. It may also add sources on the way, and a node that they
//! bring nearer is then settled again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::digraph::Digraph;
use super::ids::{ArcId, NONE, Node, PerArc, PerNode, slice};
use super::monitor::{Interruptible, Monitor};

/// The distance of a node that no path reaches, and the length of an arc that no path may use.
pub const INFINITE: i64 = i64::MAX;

/// The work of taking a node from the queue, besides that of its arcs.
const WORK_PER_NODE: usize = 8;

pub struct ShortestPaths {
    pub distance: PerNode<i64>,
    /// The arc by which each node was reached, or [`NONE`] for a source.
    pub reached_by: PerNode<ArcId>,
    /// The nodes that have a distance, in the order in which they first got one.
    reached: Vec<Node>,
    /// Distances and their nodes, nearest first. A pair is stale if its node has since come nearer.
    heap: BinaryHeap<Reverse<(i64, Node)>>,
    /// A breadth-first search uses `reached` as its queue in place of the heap. This is its front.
    queue_front: Option<usize>,
}

impl ShortestPaths {
    pub fn dijkstra(graph: &Digraph) -> Self {
        Self {
            distance: graph.per_node(INFINITE),
            reached_by: graph.per_node(NONE),
            reached: Vec::with_capacity(graph.node_count()),
            heap: BinaryHeap::new(),
            queue_front: None,
        }
    }

    /// Only for arcs that are all equally long, and sources that all start together at 0.
    pub fn breadth_first(graph: &Digraph) -> Self {
        Self { queue_front: Some(0), ..Self::dijkstra(graph) }
    }

    /// Makes ready for another search, in time that grows with the nodes that the last one reached.
    pub fn clear(&mut self) {
        for node in self.reached.drain(..) {
            self.distance[node] = INFINITE;
        }
        self.heap.clear();
        if let Some(front) = &mut self.queue_front {
            *front = 0;
        }
    }

    /// Makes `node` a source that starts at `distance`, unless it is as near already.
    pub fn add_source(&mut self, node: Node, distance: i64) {
        self.reach(node, distance, NONE);
    }

    /// Settles the next node, on paths that lead away from the sources.
    #[inline]
    pub fn settle_forward(
        &mut self,
        graph: &Digraph,
        length: &PerArc<i64>,
        monitor: &mut Monitor,
    ) -> Interruptible<Option<Node>> {
        let Some(node) = self.pop_nearest() else { return Ok(None) };
        let distance = self.distance[node];
        for arc in graph.leaving(node) {
            self.reach(graph.head[arc], distance.saturating_add(length[arc]), arc);
        }
        monitor.count_work(WORK_PER_NODE + graph.leaving(node).len())?;
        Ok(Some(node))
    }

    /// Settles the next node, on paths that lead to the sources.
    #[inline]
    pub fn settle_backward(
        &mut self,
        graph: &Digraph,
        length: &PerArc<i64>,
        monitor: &mut Monitor,
    ) -> Interruptible<Option<Node>> {
        let Some(node) = self.pop_nearest() else { return Ok(None) };
        let distance = self.distance[node];
        let tails = graph.predecessors(node);
        let lengths = slice(length, graph.entering(node));
        for ((&tail, &length), arc) in tails.iter().zip(lengths).zip(graph.entering(node)) {
            self.reach(tail, distance.saturating_add(length), arc);
        }
        monitor.count_work(WORK_PER_NODE + tails.len())?;
        Ok(Some(node))
    }

    /// Records a path to `node`, if it is shorter than any before.
    #[inline]
    fn reach(&mut self, node: Node, distance: i64, arc: ArcId) {
        if distance >= self.distance[node] {
            return;
        }
        if self.distance[node] == INFINITE {
            self.reached.push(node);
        }
        self.distance[node] = distance;
        self.reached_by[node] = arc;
        if self.queue_front.is_none() {
            self.heap.push(Reverse((distance, node)));
        }
    }

    #[inline]
    fn pop_nearest(&mut self) -> Option<Node> {
        if let Some(front) = &mut self.queue_front {
            let node = *self.reached.get(*front)?;
            *front += 1;
            return Some(node);
        }
        loop {
            let Reverse((distance, node)) = self.heap.pop()?;
            if distance == self.distance[node] {
                return Some(node);
            }
        }
    }
}
