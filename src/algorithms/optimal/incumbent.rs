//! The *incumbent*, which is the cheapest tree found so far, and the best lower bound on all trees.
//!
//! Every heuristic offers its core here, and every bound is reported here. The search has its proof when
//! the two meet. An offer builds a few trees (`core_tree.rs`), each in O(arcs * log nodes).

use super::core_tree::CoreTree;
use super::events::Event;
use super::ids::PresolvedNode;
use super::monitor::{Interruptible, Monitor};
use super::presolved::PresolvedNetwork;
use crate::model::LinkId;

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
}

impl<'a> Incumbent<'a> {
    pub fn new(network: &'a PresolvedNetwork<'a>) -> Self {
        Self { network, links: Vec::new(), cost: i64::MAX, core: Vec::new(), lower_bound: 0 }
    }

    /// A subproblem whose scaled bound (`scale.rs`) is above this holds no cheaper tree.
    pub fn cutoff(&self) -> i64 {
        self.network.scale.cutoff(self.cost)
    }

    /// Takes a scaled bound that holds for every tree cheaper than the incumbent.
    pub fn raise_lower_bound(&mut self, scaled_bound: i64, monitor: &mut Monitor) {
        let value = self.network.scale.unscale(scaled_bound).min(self.cost);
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
                return Ok(());
            }
            previous_cost = evaluation.cost;
            core = evaluation.core;
        }
    }
}
