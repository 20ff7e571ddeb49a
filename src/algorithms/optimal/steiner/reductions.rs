//! Applies the reductions to each node in turn, for as long as they remove enough. Each keeps the price of the
//! cheapest tree, with the fixed edges. "Steiner reductions" in docs/optimal.md has the arguments.

use super::bottleneck::Bottleneck;
use super::graph::{Incidence, SteinerGraph};
use super::short_links::ShortLinks;
use crate::algorithms::optimal::ids::Node;
use crate::algorithms::optimal::monitor::{Interruptible, Monitor};

/// Another pass follows if the last one removed more than one edge in this many.
const SHRINKAGE_DIVISOR: usize = 50;

/// Which tests are made. A search makes them all.
#[derive(Clone, Copy, Debug)]
pub struct Tests {
    pub degree: bool,
    pub long_edges: bool,
    pub short_links: bool,
    pub degree_three: bool,
}

impl Tests {
    pub const ALL: Self = Self { degree: true, long_edges: true, short_links: true, degree_three: true };
}

pub fn reduce(graph: &mut SteinerGraph, tests: Tests, monitor: &mut Monitor) -> Interruptible {
    let node_count = graph.edges_at.len();
    let mut reducer =
        Reducer { graph, bottleneck: Bottleneck::new(node_count), short_links: ShortLinks::new(node_count) };
    loop {
        let edges_before = reducer.graph.edge_count;
        for node in 0..node_count as Node {
            if tests.degree {
                reducer.remove_low_degrees(node);
            }
            if tests.long_edges {
                reducer.delete_long_edges(node);
            }
            if tests.short_links {
                reducer.contract_short_links(node);
            }
            if tests.degree_three {
                reducer.replace_if_no_branch(node);
            }
            let work =
                std::mem::take(&mut reducer.bottleneck.work) + std::mem::take(&mut reducer.short_links.work);
            monitor.count_work(1 + work)?;
        }
        if edges_before - reducer.graph.edge_count <= edges_before / SHRINKAGE_DIVISOR {
            return Ok(());
        }
    }
}

struct Reducer<'a> {
    graph: &'a mut SteinerGraph,
    bottleneck: Bottleneck,
    short_links: ShortLinks,
}

impl Reducer<'_> {
    /// Removes a leaf, or a node of degree 2 that is no terminal, and then tests its neighbours likewise.
    fn remove_low_degrees(&mut self, start: Node) {
        let graph = &mut *self.graph;
        let mut stack = vec![start];
        while let Some(node) = stack.pop() {
            match (graph.is_terminal[node], &graph.edges_at[node][..]) {
                (false, &[only]) => {
                    graph.isolate(node);
                    stack.push(only.neighbour);
                }
                (false, &[first, second]) => {
                    graph.isolate(node);
                    graph.bypass(first, second);
                    stack.extend([first.neighbour, second.neighbour]);
                }
                (true, &[only]) if graph.terminal_count > 1 => {
                    graph.contract(node, only);
                    stack.push(only.neighbour);
                }
                _ => {}
            }
        }
    }

    /// Deletes each edge whose ends have a walk around it with no stretch that is longer than the edge.
    fn delete_long_edges(&mut self, node: Node) {
        for Incidence { neighbour, price, .. } in self.graph.edges_at[node].clone() {
            let is_the_edge = |from, to| [from, to] == [node, neighbour];
            if self.bottleneck.between(self.graph, [node, neighbour], price, is_the_edge).is_some() {
                self.graph.delete_edge(node, neighbour);
            }
        }
    }

    fn contract_short_links(&mut self, node: Node) {
        if self.graph.is_terminal[node]
            && let Some((end, edge)) = self.short_links.find(self.graph, node)
        {
            self.graph.contract(end, edge);
        }
    }

    /// Takes a node of degree 3 that is no terminal. If its neighbours can be joined as cheaply without it, no
    /// tree needs to branch there, and an edge for each way through it takes its place.
    fn replace_if_no_branch(&mut self, node: Node) {
        let (false, &[first, second, third]) = (self.graph.is_terminal[node], &self.graph.edges_at[node][..])
        else {
            return;
        };
        let star_price = first.price + second.price + third.price;
        let ways = [[first, second], [first, third], [second, third]];
        let distances = ways.map(|way| {
            self.bottleneck
                .between(self.graph, way.map(|edge| edge.neighbour), star_price, |_, to| to == node)
        });
        let mut found: Vec<i64> = distances.into_iter().flatten().collect();
        found.sort_unstable();
        if found.len() < 2 || found[0] + found[1] > star_price {
            return;
        }
        self.graph.isolate(node);
        for ([from, to], distance) in ways.into_iter().zip(distances) {
            if distance.is_none_or(|distance| distance > from.price + to.price) {
                self.graph.bypass(from, to);
            }
        }
    }
}
