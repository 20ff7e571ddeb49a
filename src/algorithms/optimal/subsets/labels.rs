//! The partial trees that the programme keeps.
//!
//! A *label* stands for the cheapest tree that serves one set of terminals and holds one node, its *head*.
//! The labels of a set are stored together, and each points to the one or two that it was made from.

use std::ops::Range;

use super::terminals::TerminalSet;
use crate::algorithms::optimal::ids::{NONE, Node};
use crate::model::IdVec;

pub type LabelId = u32;
pub type SetId = u32;

/// The labels that one was made from: none at a terminal's site, one along a link, and two at a join.
pub type Parts = [LabelId; 2];
pub const NO_PARTS: Parts = [NONE; 2];

#[derive(Default)]
pub struct Labels {
    pub head: IdVec<Node>,
    pub cost: IdVec<i64>,
    /// See `completion.rs`.
    pub excess: IdVec<i64>,
    parts: IdVec<Parts>,
    /// The sets that have labels, smallest first.
    pub terminals: IdVec<TerminalSet>,
    /// Where each set's labels end.
    end: IdVec<LabelId>,
}

/// A node of a partial tree.
#[derive(Clone, Copy)]
pub struct TreeNode {
    pub node: Node,
    /// The cost of the longest key path on the way from the head to it. A *key path* is a chain of links whose
    /// inner nodes have no other branch and serve no terminal.
    pub longest_key_path: i64,
}

impl Labels {
    pub fn bytes(&self) -> usize {
        const BYTES_PER_LABEL: usize = 28;
        const BYTES_PER_SET: usize = 20;
        BYTES_PER_LABEL * self.head.capacity() + BYTES_PER_SET * self.end.capacity()
    }

    pub fn push(&mut self, head: Node, cost: i64, excess: i64, parts: Parts) -> LabelId {
        self.head.push(head);
        self.cost.push(cost);
        self.excess.push(excess);
        self.parts.push(parts);
        self.head.len() as LabelId - 1
    }

    /// Makes a set of the labels pushed since the last set, if there are any.
    pub fn finish_set(&mut self, terminals: TerminalSet) -> Option<SetId> {
        let end = self.head.len() as LabelId;
        if end == self.end.last().copied().unwrap_or(0) {
            return None;
        }
        self.terminals.push(terminals);
        self.end.push(end);
        Some(self.end.len() as SetId - 1)
    }

    #[inline]
    pub fn of_set(&self, set: SetId) -> Range<LabelId> {
        let start = if set == 0 { 0 } else { self.end[set - 1] };
        start..self.end[set]
    }

    /// Appends the nodes of the trees of `roots`, which have the same head, but for that head.
    pub fn list_nodes(&self, roots: &[LabelId], nodes: &mut Vec<TreeNode>) {
        let mut stack: Vec<(LabelId, i64)> = roots.iter().map(|&label| (label, 0)).collect();
        while let Some((top, longest_above)) = stack.pop() {
            if top == NONE {
                continue;
            }
            let mut label = top;
            let mut longest_key_path = longest_above;
            while let [next, NONE] = self.parts[label]
                && next != NONE
            {
                longest_key_path = longest_above.max(self.cost[top] - self.cost[next]);
                nodes.push(TreeNode { node: self.head[next], longest_key_path });
                label = next;
            }
            stack.extend(self.parts[label].map(|part| (part, longest_key_path)));
        }
    }
}
