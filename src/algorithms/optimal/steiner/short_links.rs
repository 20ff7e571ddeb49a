//! Finds an edge that some cheapest tree holds, on a short path between two terminals.
//!
//! Let the path have the length `D`, and take the graph of the edges that cost less than `D`. Suppose that one
//! edge of the path is all that joins the two terminals in that graph. A tree without that edge then has one of
//! `D` or more between them, and can take the path in its place. The nearest-vertex and short-link tests of
//! Polzin and Vahdati Daneshmand (2001) rest on the same exchange. A test looks at a fixed number of edges at most.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::{Incidence, SteinerGraph};
use crate::algorithms::optimal::ids::{NONE, Node, PerNode};
use crate::algorithms::optimal::shortest_paths::INFINITE;

const MOST_EDGES_PER_SEARCH: usize = 200;
/// The paths to so many of the nearest terminals are tried.
const PATHS_PER_TERMINAL: usize = 3;
const WORK_PER_EDGE: usize = 3;

pub struct ShortLinks {
    distance: PerNode<i64>,
    previous: PerNode<Node>,
    reached: Vec<Node>,
    mark: PerNode<Mark>,
    pub work: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Unseen,
    /// On the path, beyond the edge that is being tested.
    Ahead,
    /// Joined to the first terminal without that edge.
    Behind,
}

impl ShortLinks {
    pub fn new(node_count: usize) -> Self {
        Self {
            distance: PerNode::filled(INFINITE, node_count),
            previous: PerNode::filled(NONE, node_count),
            reached: Vec::new(),
            mark: PerNode::filled(Mark::Unseen, node_count),
            work: 0,
        }
    }

    /// Returns one end of the edge, and the edge as that end sees it.
    pub fn find(&mut self, graph: &SteinerGraph, terminal: Node) -> Option<(Node, Incidence)> {
        self.nearest_terminals(graph, terminal).into_iter().find_map(|other| {
            let back = |&node: &Node| (node != terminal).then(|| self.previous[node]);
            let mut path: Vec<Node> = std::iter::successors(Some(other), back).collect();
            path.reverse();
            let [from, to] = self.first_bridge(graph, &path, self.distance[other])?;
            Some((from, graph.edge_between(from, to)?))
        })
    }

    fn nearest_terminals(&mut self, graph: &SteinerGraph, terminal: Node) -> Vec<Node> {
        for node in self.reached.drain(..) {
            self.distance[node] = INFINITE;
        }
        self.distance[terminal] = 0;
        self.reached.push(terminal);
        let mut heap = BinaryHeap::from([Reverse((0, terminal))]);
        let mut found = Vec::new();
        let mut edges_seen = 0;
        while edges_seen < MOST_EDGES_PER_SEARCH
            && found.len() < PATHS_PER_TERMINAL
            && let Some(Reverse((distance, node))) = heap.pop()
        {
            if distance > self.distance[node] {
                continue;
            }
            if node != terminal && graph.is_terminal[node] {
                found.push(node);
                continue;
            }
            for edge in &graph.edges_at[node] {
                if distance + edge.price < self.distance[edge.neighbour] {
                    self.distance[edge.neighbour] = distance + edge.price;
                    self.previous[edge.neighbour] = node;
                    self.reached.push(edge.neighbour);
                    heap.push(Reverse((distance + edge.price, edge.neighbour)));
                }
            }
            edges_seen += graph.edges_at[node].len();
        }
        self.work += WORK_PER_EDGE * edges_seen;
        found
    }

    /// The first edge of `path` that no other way over edges cheaper than `length` gets around.
    fn first_bridge(&mut self, graph: &SteinerGraph, path: &[Node], length: i64) -> Option<[Node; 2]> {
        for &node in path {
            self.mark[node] = Mark::Ahead;
        }
        let mut behind = Vec::new();
        let mut bridge = None;
        let mut next = 0;
        let mut edges_seen = 0;
        // The nodes ahead that another way leads to.
        let mut bypassed: Vec<Node> = Vec::new();
        for pair in path.windows(2) {
            let [from, to] = [pair[0], pair[1]];
            self.mark[from] = Mark::Behind;
            behind.push(from);
            bypassed.retain(|&node| node != from);
            while edges_seen < MOST_EDGES_PER_SEARCH
                && let Some(&node) = behind.get(next)
            {
                next += 1;
                edges_seen += graph.edges_at[node].len();
                for edge in graph.edges_at[node].iter().filter(|edge| edge.price < length) {
                    match self.mark[edge.neighbour] {
                        Mark::Unseen => {
                            self.mark[edge.neighbour] = Mark::Behind;
                            behind.push(edge.neighbour);
                        }
                        Mark::Ahead if [node, edge.neighbour] != [from, to] => bypassed.push(edge.neighbour),
                        Mark::Ahead | Mark::Behind => {}
                    }
                }
            }
            if next == behind.len() && bypassed.is_empty() {
                bridge = Some([from, to]);
                break;
            }
        }
        for &node in path.iter().chain(&behind) {
            self.mark[node] = Mark::Unseen;
        }
        self.work += edges_seen;
        bridge
    }
}
