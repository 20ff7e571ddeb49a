//! Shortest paths from one or several sources, with buffers that serve many searches.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::model::{Instance, LinkId, NodeId};

/// What a search knows of a node that it has reached.
#[derive(Clone, Copy)]
pub struct Reached {
    pub distance: i64,
    /// The nearest source.
    pub source: NodeId,
    /// The node before and the link from it. Meaningless at a source.
    pub via: (NodeId, LinkId),
}

const UNREACHED: Reached = Reached { distance: i64::MAX, source: 0, via: (0, 0) };

pub struct Paths<'a> {
    instance: &'a Instance,
    /// With one price on every link, a queue does the work of a heap.
    one_price: bool,
    reached: Vec<Reached>,
    touched: Vec<NodeId>,
    heap: BinaryHeap<Reverse<(i64, NodeId)>>,
    /// The nodes that the last search settled, nearest first.
    pub order: Vec<NodeId>,
}

impl<'a> Paths<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self {
            instance,
            one_price: instance.price.windows(2).all(|pair| pair[0] == pair[1]),
            reached: vec![UNREACHED; instance.node_count()],
            touched: Vec::new(),
            heap: BinaryHeap::new(),
            order: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn at(&self, node: NodeId) -> Reached {
        self.reached[node as usize]
    }

    /// Settles nodes from `sources` outward, until `enough` says so of one.
    pub fn search(&mut self, sources: &[NodeId], mut enough: impl FnMut(NodeId) -> bool) {
        for &node in &self.touched {
            self.reached[node as usize] = UNREACHED;
        }
        self.touched.clear();
        self.order.clear();
        self.heap.clear();
        for &source in sources {
            self.reach(source, Reached { distance: 0, source, ..UNREACHED });
        }
        while let Some(node) = self.nearest() {
            self.order.push(node);
            if enough(node) {
                return;
            }
            let Reached { distance, source, .. } = self.at(node);
            for arc in self.instance.arcs(node) {
                let distance = distance + self.instance.price[arc.link];
                self.reach(arc.to, Reached { distance, source, via: (node, arc.link) });
            }
        }
    }

    /// Searches until every one of `count` nodes for which `is_target` holds is settled.
    pub fn search_for(&mut self, sources: &[NodeId], is_target: &[bool], mut count: usize) {
        self.search(sources, |node| {
            count -= usize::from(is_target[node as usize]);
            count == 0
        });
    }

    #[inline(always)]
    fn reach(&mut self, node: NodeId, way: Reached) {
        let known = &mut self.reached[node as usize];
        if way.distance < known.distance {
            if known.distance == UNREACHED.distance {
                self.touched.push(node);
            }
            *known = way;
            if !self.one_price {
                self.heap.push(Reverse((way.distance, node)));
            }
        }
    }

    #[inline(always)]
    fn nearest(&mut self) -> Option<NodeId> {
        if self.one_price {
            return self.touched.get(self.order.len()).copied();
        }
        while let Some(Reverse((distance, node))) = self.heap.pop() {
            if distance == self.at(node).distance {
                return Some(node);
            }
        }
        None
    }

    /// The steps from `node` back to its source, as (node, link from the node before).
    pub fn way_back(&self, node: NodeId) -> impl Iterator<Item = (NodeId, LinkId)> {
        let nodes = std::iter::successors(Some(node), |&node| Some(self.at(node).via.0));
        nodes.take_while(|&node| self.at(node).source != node).map(|node| (node, self.at(node).via.1))
    }

    /// The links that lead back from any of `nodes` to a source, each once.
    pub fn ways_back(&self, nodes: impl IntoIterator<Item = NodeId>) -> Vec<LinkId> {
        let mut taken = vec![false; self.reached.len()];
        let mut links = Vec::new();
        for node in nodes {
            let new = self
                .way_back(node)
                .take_while(|&(node, _)| !std::mem::replace(&mut taken[node as usize], true));
            links.extend(new.map(|(_, link)| link));
        }
        links
    }

    /// For each settled node but the one source, furthest first: the link from the node before, and
    /// the sum of `weight` over the node and all beyond it. Leaves `weight` changed.
    pub fn fold_inward(&self, weight: &mut [i64], mut each: impl FnMut(LinkId, i64)) {
        for &node in self.order[1..].iter().rev() {
            let (beyond, (before, link)) = (weight[node as usize], self.at(node).via);
            if beyond > 0 {
                weight[before as usize] += beyond;
                each(link, beyond);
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
            let mut paths = Paths::new(&instance);
            paths.search(&[0], |node| node == 1);
            paths.search(&instance.endpoints, |_| false);
            for node in graph.node_indices() {
                let (id, nearest) = (node.index() as NodeId, tables.iter().map(|table| table[&node]).min().unwrap());
                prop_assert_eq!(paths.at(id).distance, nearest);
                prop_assert_eq!(paths.way_back(id).map(|(_, link)| instance.price[link]).sum::<i64>(), nearest);
            }
        }
    }
}
