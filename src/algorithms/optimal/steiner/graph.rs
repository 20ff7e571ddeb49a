//! An undirected Steiner problem that reductions can change in place.
//!
//! Each edge stands for a path of the subproblem. The edges that were contracted are *fixed*: they are in every
//! tree that is made from a solution of what is left.

use crate::algorithms::optimal::ids::{Node, PerNode};
use crate::algorithms::optimal::subproblem::Subproblem;
use crate::model::IdVec;

pub type EdgeId = u32;

/// An edge as one of its ends sees it.
#[derive(Clone, Copy)]
pub struct Incidence {
    pub neighbour: Node,
    pub edge: EdgeId,
    pub price: i64,
}

/// The path that an edge stands for.
#[derive(Clone, Copy)]
enum Path {
    Link([Node; 2]),
    Joined([EdgeId; 2]),
}

pub struct SteinerGraph {
    /// No two edges have the same ends. A node that is gone has no edges.
    pub edges_at: PerNode<Vec<Incidence>>,
    pub is_terminal: PerNode<bool>,
    pub terminal_count: usize,
    pub edge_count: usize,
    pub fixed_edges: Vec<EdgeId>,
    pub fixed_price: i64,
    paths: IdVec<Path>,
}

impl SteinerGraph {
    /// `problem` must have no clients. A link is kept if either of its arcs is, and priced at its cost over `rate`.
    pub fn new(problem: &Subproblem, rate: i64) -> Self {
        let graph = &problem.graph;
        let mut steiner = Self {
            edges_at: graph.per_node(Vec::new()),
            is_terminal: problem.required.clone(),
            terminal_count: problem.required_nodes().count(),
            edge_count: 0,
            fixed_edges: Vec::new(),
            fixed_price: 0,
            paths: IdVec::default(),
        };
        for arc in graph.arcs() {
            let (tail, head) = (graph.tail[arc], graph.head[arc]);
            if tail < head || graph.reverse(arc).is_none() {
                let edge = steiner.new_edge(Path::Link([tail, head]));
                steiner.attach(tail, Incidence { neighbour: head, edge, price: graph.cost[arc] / rate });
            }
        }
        steiner
    }

    fn new_edge(&mut self, path: Path) -> EdgeId {
        self.paths.push(path);
        self.paths.len() as EdgeId - 1
    }

    fn attach(&mut self, node: Node, incidence: Incidence) {
        self.edges_at[node].push(incidence);
        self.edges_at[incidence.neighbour].push(Incidence { neighbour: node, ..incidence });
        self.edge_count += 1;
    }

    /// Of two edges with the same ends, only the cheaper is kept.
    fn attach_if_cheapest(&mut self, node: Node, incidence: Incidence) {
        match self.edge_between(node, incidence.neighbour) {
            Some(old) if old.price <= incidence.price => return,
            Some(_) => self.delete_edge(node, incidence.neighbour),
            None => {}
        }
        self.attach(node, incidence);
    }

    pub fn edge_between(&self, node: Node, neighbour: Node) -> Option<Incidence> {
        self.edges_at[node].iter().copied().find(|incidence| incidence.neighbour == neighbour)
    }

    pub fn delete_edge(&mut self, first: Node, second: Node) {
        self.edges_at[first].retain(|incidence| incidence.neighbour != second);
        self.edges_at[second].retain(|incidence| incidence.neighbour != first);
        self.edge_count -= 1;
    }

    /// Deletes the node's edges, and returns them.
    pub fn isolate(&mut self, node: Node) -> Vec<Incidence> {
        let edges = std::mem::take(&mut self.edges_at[node]);
        for edge in &edges {
            self.edges_at[edge.neighbour].retain(|incidence| incidence.neighbour != node);
        }
        self.edge_count -= edges.len();
        edges
    }

    /// Adds an edge for the path over two former edges of one node.
    pub fn bypass(&mut self, first: Incidence, second: Incidence) {
        let edge = self.new_edge(Path::Joined([first.edge, second.edge]));
        let price = first.price + second.price;
        self.attach_if_cheapest(first.neighbour, Incidence { neighbour: second.neighbour, edge, price });
    }

    /// Fixes an edge of `node`, and merges its ends into one terminal.
    pub fn contract(&mut self, node: Node, incidence: Incidence) {
        self.fixed_edges.push(incidence.edge);
        self.fixed_price += incidence.price;
        let mut ends = [node, incidence.neighbour];
        ends.sort_by_key(|&end| self.edges_at[end].len());
        let [merged, kept] = ends;
        for other in self.isolate(merged).into_iter().filter(|other| other.neighbour != kept) {
            self.attach_if_cheapest(kept, other);
        }
        self.terminal_count -= usize::from(self.is_terminal[merged]) + usize::from(self.is_terminal[kept]);
        self.terminal_count += 1;
        self.is_terminal[merged] = false;
        self.is_terminal[kept] = true;
    }

    /// The nodes of the subproblem that lie on these edges and the fixed ones, some of them several times.
    pub fn nodes_on(&self, mut edges: Vec<EdgeId>) -> Vec<Node> {
        edges.extend(&self.fixed_edges);
        let mut is_seen = IdVec::filled(false, self.paths.len());
        let mut nodes = Vec::new();
        while let Some(edge) = edges.pop() {
            match self.paths[edge] {
                _ if is_seen[edge] => {}
                Path::Link(ends) => nodes.extend(ends),
                Path::Joined(halves) => edges.extend(halves),
            }
            is_seen[edge] = true;
        }
        nodes
    }
}
