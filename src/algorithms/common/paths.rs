//! Shortest paths from one or several sources by Dijkstra's algorithm, with buffers that serve many
//! searches. Where all links have one price, the search is breadth first and needs no heap.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{Instance, LinkId, NodeId, PerNode};

/// The shortest path that a search has found to a node.
#[derive(Clone, Copy)]
pub struct Label {
    pub distance: i64,
    /// The nearest source.
    pub source: NodeId,
    /// The node before this one on the path. Meaningless at a source.
    pub parent: NodeId,
    /// The link from `parent`. Meaningless at a source.
    pub link: LinkId,
}

const UNREACHED: Label = Label { distance: i64::MAX, source: 0, parent: 0, link: 0 };

pub struct ShortestPaths<'a> {
    instance: &'a Instance,
    equal_prices: bool,
    labels: PerNode<Label>,
    /// The nodes that have a label, in the order in which they got it. With equal prices this is the
    /// queue of the breadth-first search.
    reached: Vec<NodeId>,
    /// Nodes by their distance. A node's entry stays behind when a shorter path to it is found.
    heap: BinaryHeap<Reverse<(i64, NodeId)>>,
    /// The nodes whose distance the last search made final, nearest first.
    pub settled: Vec<NodeId>,
}

impl<'a> ShortestPaths<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self {
            instance,
            equal_prices: instance.price.windows(2).all(|pair| pair[0] == pair[1]),
            labels: PerNode::filled(UNREACHED, instance.node_count()),
            reached: Vec::new(),
            heap: BinaryHeap::new(),
            settled: Vec::new(),
        }
    }

    pub fn label(&self, node: NodeId) -> Label {
        self.labels[node]
    }

    /// Settles nodes from `sources` outward, and stops after the first for which `is_last` holds.
    pub fn search(&mut self, sources: &[NodeId], mut is_last: impl FnMut(NodeId) -> bool) {
        for &node in &self.reached {
            self.labels[node] = UNREACHED;
        }
        self.reached.clear();
        self.settled.clear();
        self.heap.clear();
        for &source in sources {
            self.relax(source, Label { distance: 0, source, ..UNREACHED });
        }
        while let Some(node) = self.next_nearest() {
            self.settled.push(node);
            if is_last(node) {
                return;
            }
            let Label { distance, source, .. } = self.label(node);
            for arc in self.instance.arcs(node) {
                let distance = distance + self.instance.price[arc.link];
                self.relax(arc.to, Label { distance, source, parent: node, link: arc.link });
            }
        }
    }

    /// Searches until every endpoint is settled.
    pub fn search_to_endpoints(&mut self, sources: &[NodeId], is_endpoint: &PerNode<bool>) {
        let mut unsettled = self.instance.endpoints.len();
        self.search(sources, |node| {
            unsettled -= usize::from(is_endpoint[node]);
            unsettled == 0
        });
    }

    /// Gives `node` the label, if its path is shorter than the one known.
    #[inline]
    fn relax(&mut self, node: NodeId, label: Label) {
        let known = &mut self.labels[node];
        if label.distance < known.distance {
            if known.distance == UNREACHED.distance {
                self.reached.push(node);
            }
            *known = label;
            if !self.equal_prices {
                self.heap.push(Reverse((label.distance, node)));
            }
        }
    }

    /// The nearest node that is not settled yet.
    #[inline]
    fn next_nearest(&mut self) -> Option<NodeId> {
        if self.equal_prices {
            return self.reached.get(self.settled.len()).copied();
        }
        while let Some(Reverse((distance, node))) = self.heap.pop() {
            if distance == self.label(node).distance {
                return Some(node);
            }
        }
        None
    }

    /// The nodes from `node` back to its source, without the source.
    pub fn path_to_source(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(node), |&node| Some(self.label(node).parent))
            .take_while(|&node| self.label(node).source != node)
    }

    /// The links that lead from any of `nodes` back to a source, each once.
    pub fn links_to_sources(&self, nodes: impl IntoIterator<Item = NodeId>) -> Vec<LinkId> {
        let mut visited = PerNode::filled(false, self.labels.len());
        let mut links = Vec::new();
        for start in nodes {
            for node in self.path_to_source(start) {
                if visited[node] {
                    break;
                }
                visited[node] = true;
                links.push(self.label(node).link);
            }
        }
        links
    }

    /// After a search from one source, turns each node's weight into the sum over its subtree. Calls
    /// `visit` with each link of the tree and the sum beyond it, furthest first, unless that sum is 0.
    pub fn sum_subtrees(&self, weights: &mut PerNode<i64>, mut visit: impl FnMut(LinkId, i64)) {
        for &node in self.settled[1..].iter().rev() {
            let sum = weights[node];
            if sum > 0 {
                let Label { parent, link, .. } = self.label(node);
                weights[parent] += sum;
                visit(link, sum);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use petgraph::graph::UnGraph;
    use proptest::prelude::*;

    use super::*;
    use crate::model::testing::{seeded, small_problem};

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn distances_are_petgraphs_and_paths_have_their_length(problem in small_problem(14)) {
            let instance = Instance::new(&problem).unwrap();
            let graph = UnGraph::<(), i64>::from_edges(instance.ends.iter().zip(&instance.price).map(|(e, &p)| (e[0], e[1], p)));
            let from = |source: &NodeId| petgraph::algo::dijkstra(&graph, (*source).into(), None, |edge| *edge.weight());
            let tables: Vec<_> = instance.endpoints.iter().map(from).collect();
            let mut paths = ShortestPaths::new(&instance);
            paths.search(&[0], |node| node == 1);
            paths.search(&instance.endpoints, |_| false);
            for node in graph.node_indices() {
                let id = node.index() as NodeId;
                let nearest = tables.iter().map(|table| table[&node]).min().unwrap();
                prop_assert_eq!(paths.label(id).distance, nearest);
                prop_assert_eq!(paths.path_to_source(id).map(|node| instance.price[paths.label(node).link]).sum::<i64>(), nearest);
            }
        }
    }
}
