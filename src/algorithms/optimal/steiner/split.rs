//! Splits a Steiner problem at its cut nodes, by the depth-first search of Hopcroft and Tarjan (1973), in O(edges).
//!
//! A *block* is a largest part that no one node cuts in two. A tree must pass each cut node that has terminals on
//! both sides. With those as terminals too, each block is a problem of its own.

use super::graph::{Incidence, SteinerGraph};
use crate::algorithms::optimal::ids::{NONE, Node, PerNode};

pub struct Block {
    /// Each edge with one of its ends.
    pub edges: Vec<(Node, Incidence)>,
    /// At least two.
    pub terminals: Vec<Node>,
}

/// A node on the path of the depth-first search.
struct Visit {
    node: Node,
    edges_done: usize,
    /// How many edges and terminals were waiting for a block when the search came to it.
    edges_before: usize,
    terminals_before: usize,
    /// The earliest number that its subtree has an edge to.
    lowest: u32,
    /// Whether it is a terminal, or cuts some off.
    is_needed: bool,
}

/// The blocks that a tree needs, smallest first. Returns `None` if the terminals are not connected.
pub fn blocks(graph: &SteinerGraph) -> Option<Vec<Block>> {
    let root = graph.is_terminal.ids().find(|&node| graph.is_terminal[node])?;
    let mut number = PerNode::filled(NONE, graph.edges_at.len());
    number[root] = 0;
    let mut next_number = 1;
    let mut path = vec![Visit {
        node: root,
        edges_done: 0,
        edges_before: 0,
        terminals_before: 0,
        lowest: 0,
        is_needed: true,
    }];
    let mut edges = Vec::new();
    let mut terminals = Vec::new();
    let mut blocks = Vec::new();
    while let Some(mut visit) = path.pop() {
        let node = visit.node;
        if let Some(&edge) = graph.edges_at[node].get(visit.edges_done) {
            let neighbour = edge.neighbour;
            visit.edges_done += 1;
            visit.lowest = visit.lowest.min(number[neighbour]);
            path.push(visit);
            if number[neighbour] == NONE {
                number[neighbour] = next_number;
                path.push(Visit {
                    node: neighbour,
                    edges_done: 0,
                    edges_before: edges.len(),
                    terminals_before: terminals.len(),
                    lowest: next_number,
                    is_needed: graph.is_terminal[neighbour],
                });
                next_number += 1;
            } else if number[neighbour] < number[node] {
                edges.push((node, edge));
            }
            continue;
        }
        let Some(parent) = path.last_mut() else { break };
        if visit.is_needed {
            terminals.push(node);
        }
        parent.lowest = parent.lowest.min(visit.lowest);
        if visit.lowest >= number[parent.node] {
            let mut block = Block {
                edges: edges.split_off(visit.edges_before),
                terminals: terminals.split_off(visit.terminals_before),
            };
            if !block.terminals.is_empty() {
                parent.is_needed = true;
                block.terminals.push(parent.node);
                blocks.push(block);
            }
        }
    }
    blocks.sort_by_key(|block| block.edges.len());
    let is_connected = number.ids().all(|node| number[node] != NONE || !graph.is_terminal[node]);
    is_connected.then_some(blocks)
}
