//! The *incumbent*, which is the cheapest tree found so far, and the best lower bound on all trees.
//!
//! Every heuristic offers its core here, and every bound is reported here. The search has its proof when
//! the two meet. An offer builds a few trees (`core_tree.rs`), each in O(arcs * log nodes).

use std::collections::VecDeque;

use super::core_tree::CoreTree;
use super::events::Event;
use super::ids::PresolvedNode;
use super::monitor::{Interruptible, Monitor};
use super::presolved::PresolvedNetwork;
use crate::model::LinkId;

const RECENT_TREES: usize = 16;

pub struct RecentTree {
    cost: i64,
    pub links: Vec<LinkId>,
}

pub struct Incumbent<'a> {
    network: &'a PresolvedNetwork<'a>,
    /// The tree, in the user's network.
    pub links: Vec<LinkId>,
    /// `i64::MAX` until there is a tree.
    pub cost: i64,
    /// The tree's core, in rising order. It is empty until there is a tree.
    pub core: Vec<PresolvedNode>,
    /// No tree costs less. Like `cost`, it is not scaled.
    pub lower_bound: i64,
    /// Only trees that cost less than this are of interest.
    ceiling: i64,
    /// The last few trees that were offered and differ, for `improvement.rs`. The newest is first.
    pub recent_trees: VecDeque<RecentTree>,
}

impl<'a> Incumbent<'a> {
    pub fn new(network: &'a PresolvedNetwork<'a>, ceiling: i64) -> Self {
        Self {
            network,
            links: Vec::new(),
            cost: i64::MAX,
            core: Vec::new(),
            lower_bound: 0,
            ceiling,
            recent_trees: VecDeque::new(),
        }
    }

    pub fn cost_to_beat(&self) -> i64 {
        self.cost.min(self.ceiling)
    }

    /// A subproblem whose scaled bound (`scale.rs`) is above this holds no cheaper tree.
    pub fn cutoff(&self) -> i64 {
        self.network.scale.cutoff(self.cost_to_beat())
    }

    /// Takes a scaled bound that holds for every tree cheaper than the incumbent.
    pub fn raise_lower_bound(&mut self, scaled_bound: i64, monitor: &mut Monitor) {
        let value = self.network.scale.unscale(scaled_bound).min(self.cost_to_beat());
        if value > self.lower_bound {
            self.lower_bound = value;
            monitor.emit(Event::Bound { value });
        }
    }

    /// Builds the tree around `core`, then the tree around that tree's own core, and so on while the
    /// cost falls. Any of them that is cheaper than the incumbent replaces it.
    pub fn offer_core(&mut self, mut core: Vec<PresolvedNode>, monitor: &mut Monitor) -> Interruptible {
        let mut previous_cost = i64::MAX;
        loop {
            let tree = CoreTree::around(self.network, &core, monitor)?;
            let evaluation = tree.evaluate();
            if evaluation.cost < self.cost {
                self.links = tree.original_links();
                self.cost = evaluation.cost;
                self.core = evaluation.core.clone();
                monitor.emit(Event::Incumbent { links: &self.links, cost: self.cost });
            }
            core.sort_unstable();
            if evaluation.cost >= previous_cost || evaluation.core == core {
                self.remember(&tree, evaluation.cost);
                return Ok(());
            }
            previous_cost = evaluation.cost;
            core = evaluation.core;
        }
    }

    fn remember(&mut self, tree: &CoreTree, cost: i64) {
        if self.recent_trees.iter().all(|recent| recent.cost != cost) {
            self.recent_trees.truncate(RECENT_TREES - 1);
            self.recent_trees.push_front(RecentTree { cost, links: tree.original_links() });
        }
    }
}
