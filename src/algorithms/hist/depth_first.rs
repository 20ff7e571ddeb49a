//! The depth-first tree of G′, from which one round's search starts.
//!
//! G′ is the last tree plus a link from the newcomer to every other endpoint. A depth-first search
//! from the newcomer goes to endpoint 0 and then through the whole of the last tree. So the result is
//! the last tree, hung from the newcomer by endpoint 0.

use std::ops::Range;

use super::virtual_tree::{Swap, VirtualLink};
use crate::model::Hoses;

const NONE: u32 = u32::MAX;

/// The earlier endpoints in preorder. All lists but `position` are indexed by position in that order.
/// The link above position `k` is the paper's `e` with the number `k + 1`.
#[derive(Default)]
pub struct DepthFirstTree {
    /// The hoses of all endpoints, the newcomer included.
    pub total: Hoses,
    pub endpoint: Vec<u32>,
    /// For each endpoint, its position.
    pub position: Vec<u32>,
    /// Meaningless at position 0, which hangs from the newcomer.
    pub parent: Vec<u32>,
    /// The position after the last of each subtree.
    subtree_end: Vec<u32>,
    /// Ingress plus egress.
    pub hoses: Vec<i64>,
}

impl DepthFirstTree {
    /// Makes this the tree of another round, in the same memory. The last of `hoses` is the
    /// newcomer's, and `links` is a sorted tree over the others.
    pub fn rebuild(&mut self, links: &[VirtualLink], hoses: &[Hoses]) {
        let size = hoses.len() - 1;
        // Each endpoint's neighbours as a linked list of (neighbour, next entry), highest first.
        let mut first_entry = vec![NONE; size];
        let mut entries = Vec::with_capacity(2 * links.len());
        for &[a, b] in links {
            for (from, to) in [(a, b), (b, a)] {
                let next = std::mem::replace(&mut first_entry[from as usize], entries.len() as u32);
                entries.push((to, next));
            }
        }

        self.endpoint.clear();
        self.parent.clear();
        self.position.clear();
        self.position.resize(size, NONE);
        // The highest neighbour is pushed first, so the lowest is visited first.
        let mut stack = vec![(0, 0)];
        while let Some((endpoint, parent)) = stack.pop() {
            let at = self.endpoint.len() as u32;
            self.position[endpoint as usize] = at;
            self.endpoint.push(endpoint);
            self.parent.push(parent);
            let mut entry = first_entry[endpoint as usize];
            while let Some(&(neighbour, next)) = entries.get(entry as usize) {
                if self.position[neighbour as usize] == NONE {
                    stack.push((neighbour, at));
                }
                entry = next;
            }
        }

        self.subtree_end.clear();
        self.subtree_end.extend(1..=size as u32);
        for at in (1..size).rev() {
            let parent = self.parent[at] as usize;
            self.subtree_end[parent] = self.subtree_end[parent].max(self.subtree_end[at]);
        }
        self.total = hoses.iter().copied().sum();
        self.hoses.clear();
        self.hoses.extend(self.endpoint.iter().map(|&endpoint| hoses[endpoint as usize].both()));
    }

    /// How many positions there are, which is also the newcomer's number.
    pub fn size(&self) -> usize {
        self.parent.len()
    }

    /// The position `top` and those below it.
    pub fn subtree(&self, top: usize) -> Range<usize> {
        top..self.subtree_end[top] as usize
    }

    pub fn link_above(&self, at: usize) -> VirtualLink {
        let own = self.endpoint[at];
        let above = if at == 0 { self.size() as u32 } else { self.endpoint[self.parent[at] as usize] };
        [above.min(own), above.max(own)]
    }

    /// How many trees a search without pruning finds below the tree that `swaps` make, that tree
    /// included. Without swaps, these are all the spanning trees of G′.
    ///
    /// Each is a way to cut the trunk into pieces at links that may still leave, and to hang each
    /// piece from the newcomer by one of its endpoints.
    pub fn count_trees_from(&self, swaps: &[Swap]) -> f64 {
        /// The ways to arrange a subtree, by whether its top piece hangs from the newcomer yet.
        #[derive(Clone, Copy)]
        struct Ways {
            loose: f64,
            hung: f64,
        }
        let cuts: Vec<usize> = swaps.iter().map(|swap| self.position_below(swap.leaves)).collect();
        let swappable = cuts.last().copied().unwrap_or(self.size());
        if swappable == 0 {
            return 1.0;
        }
        let mut ways = vec![Ways { loose: 1.0, hung: 1.0 }; self.size()];
        for at in (1..self.size()).rev().filter(|at| !cuts.contains(at)) {
            let below = ways[at];
            let cut_off = if at < swappable { below.hung } else { 0.0 };
            let above = &mut ways[self.parent[at] as usize];
            *above = Ways {
                loose: above.loose * (below.loose + cut_off),
                hung: above.hung * (below.loose + cut_off) + above.loose * below.hung,
            };
        }
        ways[0].hung
    }

    /// The position at the lower end of one of this tree's links.
    fn position_below(&self, link: VirtualLink) -> usize {
        let positions = link.into_iter().filter_map(|end| self.position.get(end as usize));
        positions.max().map_or(0, |&at| at as usize)
    }
}
