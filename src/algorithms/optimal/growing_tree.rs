//! A tree that grows from a root, one shortest path at a time.
//!
//! This is the Steiner tree heuristic of Takahashi and Matsuyama ("An approximate solution for the
//! Steiner problem in graphs", 1980). One shortest-path search serves for all paths: each node that joins
//! the tree becomes a source, and only the nodes that it brings nearer are settled again. So `k` paths
//! take O(k * arcs * log nodes) at worst, and usually far less.

use super::digraph::Digraph;
use super::ids::{ArcId, NONE, Node, PerArc, PerNode};
use super::monitor::{Interruptible, Monitor};
use super::shortest_paths::ShortestPaths;

pub struct GrowingTree<'a> {
    graph: &'a Digraph,
    length: &'a PerArc<i64>,
    /// From the tree to every other node.
    paths: ShortestPaths,
    /// The tree's nodes, each after its parent.
    pub nodes: Vec<Node>,
    pub contains: PerNode<bool>,
    /// The arc into each node of the tree.
    pub parent_arc: PerNode<ArcId>,
}

impl<'a> GrowingTree<'a> {
    pub fn new(graph: &'a Digraph, length: &'a PerArc<i64>, root: Node) -> Self {
        let mut paths = ShortestPaths::dijkstra(graph);
        paths.add_source(root, 0);
        let mut contains = graph.per_node(false);
        contains[root] = true;
        Self { graph, length, paths, nodes: vec![root], contains, parent_arc: graph.per_node(NONE) }
    }

    /// Adds every terminal that can be reached, nearest first.
    pub fn connect(&mut self, is_terminal: &PerNode<bool>, monitor: &mut Monitor) -> Interruptible {
        let mut missing =
            self.graph.nodes().filter(|&node| is_terminal[node] && !self.contains[node]).count();
        while missing > 0
            && let Some(node) = self.paths.settle_forward(self.graph, self.length, monitor)?
        {
            if is_terminal[node] {
                let path = self.add_path_to(node);
                missing -= path.iter().filter(|&&added| is_terminal[added]).count();
            }
        }
        Ok(())
    }

    /// Settles every node, so that [`Self::distance_to`] is right for the tree as it stands.
    pub fn update_distances(&mut self, monitor: &mut Monitor) -> Interruptible {
        while self.paths.settle_forward(self.graph, self.length, monitor)?.is_some() {}
        Ok(())
    }

    pub fn distance_to(&self, node: Node) -> i64 {
        self.paths.distance[node]
    }

    /// Adds the shortest path to a settled node, and returns the nodes that are new.
    pub fn add_path_to(&mut self, target: Node) -> &[Node] {
        let old_size = self.nodes.len();
        let mut node = target;
        while !self.contains[node] {
            let arc = self.paths.reached_by[node];
            self.contains[node] = true;
            self.parent_arc[node] = arc;
            self.nodes.push(node);
            self.paths.add_source(node, 0);
            node = self.graph.tail[arc];
        }
        let path = &mut self.nodes[old_size..];
        path.reverse();
        path
    }
}
