//! A directed graph with a cost on each arc, in compressed sparse row form.
//!
//! An arc leads from its *tail* to its *head*. Arcs are numbered in the order of their heads, so those
//! into a node are a range of numbers. A second list has them in the order of their tails. Building the
//! graph takes O(nodes + arcs), and it never changes shape: a smaller subproblem gets a new one.

use std::ops::Range;

use super::ids::{ArcId, Node, PerArc, PerNode, slice};
use crate::model::IdVec;

pub struct DirectedArc {
    pub tail: Node,
    pub head: Node,
    pub cost: i64,
}

#[derive(Clone, Default)]
pub struct Digraph {
    pub tail: PerArc<Node>,
    pub head: PerArc<Node>,
    pub cost: PerArc<i64>,
    /// The first arc into each node. One more value at the end closes the last node's range.
    first_entering: PerNode<ArcId>,
    /// Where the arcs out of each node start in `arcs_by_tail`, likewise with one more value.
    first_leaving: PerNode<u32>,
    arcs_by_tail: IdVec<ArcId>,
}

impl Digraph {
    /// The arcs must come in the order of their heads.
    pub fn new(node_count: usize, arcs: impl Iterator<Item = DirectedArc>) -> Self {
        let mut graph = Self::default();
        for arc in arcs {
            graph.tail.push(arc.tail);
            graph.head.push(arc.head);
            graph.cost.push(arc.cost);
        }
        graph.index_arcs(node_count);
        graph
    }

    /// Finds each node's arcs, by a counting sort.
    fn index_arcs(&mut self, node_count: usize) {
        let mut first_entering = PerNode::filled(0, node_count + 1);
        let mut first_leaving = PerNode::filled(0, node_count + 1);
        for (&tail, &head) in self.tail.iter().zip(&self.head) {
            first_entering[head + 1] += 1;
            first_leaving[tail] += 1;
        }
        for node in 0..node_count as Node {
            first_entering[node + 1] += first_entering[node];
            first_leaving[node + 1] += first_leaving[node];
        }
        // `first_leaving` holds the end of each range. Filling a range backward moves that to its start.
        let mut arcs_by_tail = IdVec::filled(0, self.arc_count());
        for arc in self.arcs().rev() {
            let position = &mut first_leaving[self.tail[arc]];
            *position -= 1;
            arcs_by_tail[*position] = arc;
        }
        self.first_entering = first_entering;
        self.first_leaving = first_leaving;
        self.arcs_by_tail = arcs_by_tail;
    }

    pub fn node_count(&self) -> usize {
        self.first_entering.len() - 1
    }

    pub fn arc_count(&self) -> usize {
        self.tail.len()
    }

    pub fn nodes(&self) -> Range<Node> {
        0..self.node_count() as Node
    }

    pub fn arcs(&self) -> Range<ArcId> {
        self.tail.ids()
    }

    /// A list with the same value for each node.
    pub fn per_node<T: Clone>(&self, value: T) -> PerNode<T> {
        PerNode::filled(value, self.node_count())
    }

    #[inline]
    pub fn entering(&self, node: Node) -> Range<ArcId> {
        self.first_entering[node]..self.first_entering[node + 1]
    }

    #[inline]
    pub fn leaving(&self, node: Node) -> impl ExactSizeIterator<Item = ArcId> + '_ {
        slice(&self.arcs_by_tail, self.first_leaving[node]..self.first_leaving[node + 1]).iter().copied()
    }

    /// The arc the other way. The arcs into each node must be in the order of their tails.
    pub fn reverse(&self, arc: ArcId) -> Option<ArcId> {
        let offset = self.predecessors(self.tail[arc]).binary_search(&self.head[arc]).ok()?;
        Some(self.first_entering[self.tail[arc]] + offset as ArcId)
    }

    /// The tails of the arcs into `node`, in the order of those arcs.
    #[inline]
    pub fn predecessors(&self, node: Node) -> &[Node] {
        slice(&self.tail, self.entering(node))
    }
}
