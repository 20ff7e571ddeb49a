//! Extends the partial trees of one set along links, by one run of Dijkstra's method.
//!
//! The search starts from the *seeds*: the joins of smaller sets, or a terminal's sites. A seed's tree also
//! holds its other nodes at the same cost, so the search starts from those too. What it reaches from them,
//! or through a label that the bound rules out, is a *rival*: it is never kept, but it displaces any dearer
//! label. The search ends when only rivals are left, and so stays near the set's terminals.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::completion::CompletionBound;
use super::labels::{Labels, NO_PARTS, Parts, TreeNode};
use super::terminals::{SteinerProblem, TerminalSet};
use crate::algorithms::optimal::ids::{NONE, Node, PerNode};
use crate::algorithms::optimal::shortest_paths::INFINITE;

/// The work of taking a node from the queue, besides that of its arcs.
const WORK_PER_NODE: usize = 12;

/// A cost and whether it is a rival's, in one number that orders by cost and puts rivals last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank(i64);

impl Rank {
    const UNREACHED: Self = Self(INFINITE);

    fn new(cost: i64, is_rival: bool) -> Self {
        Self(2 * cost + i64::from(is_rival))
    }

    fn cost(self) -> i64 {
        self.0 / 2
    }

    fn is_rival(self) -> bool {
        self.0 % 2 == 1
    }
}

/// A node that the search has settled.
#[derive(Clone, Copy)]
pub struct Settled {
    pub node: Node,
    pub cost: i64,
    /// `None` for a rival.
    pub excess: Option<i64>,
}

/// How a candidate label came about.
#[derive(Clone, Copy)]
pub enum Origin {
    Seed(Parts),
    Link { from: Node },
}

pub struct Extension {
    rank: PerNode<Rank>,
    pub origin: PerNode<Origin>,
    reached: Vec<Node>,
    heap: BinaryHeap<Reverse<(Rank, Node)>>,
    /// How many of the nodes in the heap are no rivals.
    candidates_waiting: usize,
    /// In rising order of cost.
    pub settled: Vec<Settled>,
    /// The nodes that the trees of all the settled seeds hold, each with the least of its longest key paths.
    pub common_nodes: Vec<TreeNode>,
    tree: Vec<TreeNode>,
    /// For each node of the tree in hand: its place in `tree`. Otherwise [`NONE`].
    place_in_tree: PerNode<u32>,
}

impl Extension {
    pub fn new(node_count: usize) -> Self {
        Self {
            rank: PerNode::filled(Rank::UNREACHED, node_count),
            origin: PerNode::filled(Origin::Seed(NO_PARTS), node_count),
            reached: Vec::new(),
            heap: BinaryHeap::new(),
            candidates_waiting: 0,
            settled: Vec::new(),
            common_nodes: Vec::new(),
            tree: Vec::new(),
            place_in_tree: PerNode::filled(NONE, node_count),
        }
    }

    /// Makes ready for the seeds of another set.
    pub fn clear(&mut self) {
        for node in self.reached.drain(..) {
            self.rank[node] = Rank::UNREACHED;
        }
        self.heap.clear();
        self.settled.clear();
        self.common_nodes.clear();
    }

    #[inline]
    pub fn add_seed(&mut self, node: Node, cost: i64, parts: Parts) {
        let rank = Rank::new(cost, false);
        if rank < self.rank[node] {
            if self.rank[node] == Rank::UNREACHED {
                self.reached.push(node);
            }
            self.rank[node] = rank;
            self.origin[node] = Origin::Seed(parts);
        }
    }

    /// Settles every node that may get a label of `terminals` in a tree of at most `limit`. Returns the work done.
    pub fn run(
        &mut self,
        problem: &SteinerProblem,
        labels: &Labels,
        bound: &CompletionBound,
        terminals: TerminalSet,
        limit: i64,
    ) -> usize {
        let graph = &problem.graph;
        self.heap.extend(self.reached.iter().map(|&node| Reverse((self.rank[node], node))));
        self.candidates_waiting = self.reached.len();
        let mut work = 0;
        let mut is_first_seed = true;
        let mut highest_useful_cost = limit;
        while self.candidates_waiting > 0
            && let Some(Reverse((rank, node))) = self.heap.pop()
        {
            let cost = rank.cost();
            if rank != self.rank[node] {
                continue;
            }
            if cost > highest_useful_cost {
                break;
            }
            let mut excess = None;
            if !rank.is_rival() {
                self.candidates_waiting -= 1;
                excess = Some(bound.excess(terminals, node, cost));
                excess.take_if(|excess| bound.whole_cost(terminals, node, *excess) > limit);
                if let (Origin::Seed(parts), Some(_)) = (self.origin[node], excess) {
                    let is_tree = self.take_in_seed(labels, node, cost, parts, is_first_seed);
                    work += 2 * self.tree.len();
                    is_first_seed &= !is_tree;
                    excess.take_if(|_| !is_tree);
                }
            }
            self.settled.push(Settled { node, cost, excess });
            // The rest of the tree holds this terminal, so it can take the set in at this cost.
            if problem.own_terminal[node] & !terminals != 0 {
                highest_useful_cost = cost;
                continue;
            }
            for arc in graph.entering(node) {
                let rank = Rank::new(cost + graph.cost[arc], excess.is_none());
                self.reach(graph.tail[arc], rank, node);
            }
            work += WORK_PER_NODE + graph.entering(node).len();
        }
        work
    }

    #[inline]
    fn reach(&mut self, node: Node, rank: Rank, from: Node) {
        let old = self.rank[node];
        if rank >= old {
            return;
        }
        if old == Rank::UNREACHED {
            self.reached.push(node);
        }
        // `UNREACHED` counts as a rival.
        self.candidates_waiting += usize::from(!rank.is_rival());
        self.candidates_waiting -= usize::from(!old.is_rival());
        self.rank[node] = rank;
        self.origin[node] = Origin::Link { from };
        self.heap.push(Reverse((rank, node)));
    }

    /// Starts rivals from the nodes of a seed's tree, and narrows `common_nodes` to them. Returns false if the
    /// seed's two parts share a node besides their head, for no cheapest tree is made of such parts.
    fn take_in_seed(&mut self, labels: &Labels, head: Node, cost: i64, parts: Parts, is_first: bool) -> bool {
        let mut tree = std::mem::take(&mut self.tree);
        tree.clear();
        labels.list_nodes(&parts, &mut tree);
        let mut is_tree = true;
        for (place, &TreeNode { node, .. }) in tree.iter().enumerate() {
            is_tree &= self.place_in_tree[node] == NONE;
            self.place_in_tree[node] = place as u32;
            self.reach(node, Rank::new(cost, true), head);
        }
        if is_tree && is_first {
            self.common_nodes.extend(&tree);
        } else if is_tree {
            self.common_nodes.retain_mut(|common| {
                let Some(here) = tree.get(self.place_in_tree[common.node] as usize) else { return false };
                common.longest_key_path = common.longest_key_path.min(here.longest_key_path);
                true
            });
        }
        for &TreeNode { node, .. } in &tree {
            self.place_in_tree[node] = NONE;
        }
        self.tree = tree;
        is_tree
    }
}
