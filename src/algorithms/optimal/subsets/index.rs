//! Finds the sets that a new set might join: those with other terminals, and with labels in the same area.
//!
//! The network is split into small *areas*. For each terminal and each area, a bitmap says which sets have it.
//! A query combines a few bitmaps, and so tests 64 sets at a time.

use std::ops::Range;

use super::labels::SetId;
use super::terminals::{TerminalSet, members};
use crate::algorithms::optimal::digraph::Digraph;
use crate::algorithms::optimal::ids::{NONE, Node, PerNode};

const MOST_AREAS: usize = 256;
const SETS_PER_BLOCK: u32 = u64::BITS;

pub struct SetIndex {
    /// The place of each node's area in a block. The terminals have the first places.
    area_place: PerNode<u32>,
    block_size: usize,
    /// For each block of sets: a word for each terminal, and then one for each area.
    words: Vec<u64>,
}

/// The places in a block that describe one set.
pub struct Signature {
    terminals: Vec<usize>,
    areas: Vec<usize>,
}

impl SetIndex {
    pub fn new(graph: &Digraph, terminal_count: usize) -> Self {
        // The areas grow breadth first from nodes whose numbers are evenly spaced.
        let mut queue: Vec<Node> = graph.nodes().step_by(graph.node_count().div_ceil(MOST_AREAS)).collect();
        let block_size = terminal_count + queue.len();
        let mut area_place = graph.per_node(NONE);
        for (place, &node) in (terminal_count as u32..).zip(&queue) {
            area_place[node] = place;
        }
        let mut next = 0;
        while let Some(&node) = queue.get(next) {
            next += 1;
            for &neighbour in graph.predecessors(node) {
                if area_place[neighbour] == NONE {
                    area_place[neighbour] = area_place[node];
                    queue.push(neighbour);
                }
            }
        }
        // A node that none of them reaches goes with the last.
        for place in area_place.iter_mut() {
            *place = (*place).min(block_size as u32 - 1);
        }
        Self { area_place, block_size, words: Vec::new() }
    }

    pub fn bytes(&self) -> usize {
        size_of::<u64>() * self.words.capacity()
    }

    pub fn signature(&self, terminals: TerminalSet, heads: &[Node]) -> Signature {
        let mut is_used = vec![false; self.block_size];
        for &head in heads {
            is_used[self.area_place[head] as usize] = true;
        }
        let areas = (0..self.block_size).filter(|&place| is_used[place]).collect();
        Signature { terminals: members(terminals).collect(), areas }
    }

    /// Sets must be inserted in the order of their numbers.
    pub fn insert(&mut self, set: SetId, signature: &Signature) {
        let start = (set / SETS_PER_BLOCK) as usize * self.block_size;
        self.words.resize(start + self.block_size, 0);
        for &place in signature.terminals.iter().chain(&signature.areas) {
            self.words[start + place] |= 1 << (set % SETS_PER_BLOCK);
        }
    }

    /// Lists those of `sets` that share no terminal with `signature`, and do share an area. Returns the work done.
    pub fn find(&self, signature: &Signature, sets: Range<SetId>, found: &mut Vec<SetId>) -> usize {
        found.clear();
        let mut work = 0;
        for block in sets.start / SETS_PER_BLOCK..sets.end.div_ceil(SETS_PER_BLOCK) {
            let words = &self.words[block as usize * self.block_size..][..self.block_size];
            let any_of = |places: &[usize]| places.iter().fold(0, |any, &place| any | words[place]);
            let mut matches = !any_of(&signature.terminals);
            work += signature.terminals.len();
            if matches != 0 {
                matches &= any_of(&signature.areas);
                work += signature.areas.len();
            }
            while matches != 0 {
                let set = block * SETS_PER_BLOCK + matches.trailing_zeros();
                matches &= matches - 1;
                if sets.contains(&set) {
                    found.push(set);
                }
            }
        }
        work
    }
}
