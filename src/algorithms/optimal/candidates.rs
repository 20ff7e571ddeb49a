//! The nodes that are still to be tried as the root of the core, and the cores that are left to them.
//!
//! They are tried in order of the rent that all clients would pay there. Two bounds prune them: on the cores that
//! hold the node, and on the trees whose centroid it is (`presolved.rs`). Pruning takes one copy of the subproblem.

use std::cmp::Reverse;

use super::formulation::Formulation;
use super::ids::{PerNode, PresolvedNode};
use super::monitor::{Interruptible, Monitor};
use super::presolved::PresolvedNetwork;
use super::restriction::restrict;
use super::subproblem::{Selection, Subproblem};

#[derive(Clone)]
pub struct Candidates {
    /// It has no root, and only the nodes that a later core may hold.
    pub problem: Subproblem,
    /// The most promising is last.
    pub untried: Vec<PresolvedNode>,
    /// For each presolved node: a bound on the cores of `problem` that hold it.
    pub bound_if_in_core: PerNode<i64>,
    /// For each presolved node: a bound on the trees whose centroid it is.
    bound_if_centroid: PerNode<i64>,
}

impl Candidates {
    pub fn new(network: &PresolvedNetwork, formulation: Formulation) -> Self {
        let Formulation { problem, star_rent } = formulation;
        let mut untried: Vec<PresolvedNode>;
        let bound_if_centroid;
        if problem.required.contains(&true) {
            untried = vec![network.heaviest_node()];
            bound_if_centroid = network.graph.per_node(0);
        } else {
            untried = network.graph.nodes().rev().collect();
            untried.sort_by_key(|&node| Reverse(star_rent[node]));
            bound_if_centroid = star_rent.iter().map(|&rent| network.centroid_bound(rent)).collect();
        }
        Self { problem, untried, bound_if_in_core: network.graph.per_node(0), bound_if_centroid }
    }

    /// A bound on the trees that are left to the untried roots.
    pub fn lower_bound(&self) -> i64 {
        self.untried.iter().map(|&node| self.bound_of(node)).min().unwrap_or(i64::MAX)
    }

    fn bound_of(&self, node: PresolvedNode) -> i64 {
        self.bound_if_in_core[node].max(self.bound_if_centroid[node])
    }

    /// Takes a bound for each of `nodes`, on the cores that hold it.
    pub fn raise_bounds(&mut self, nodes: &[PresolvedNode], bounds: &[i64]) {
        for (&node, &bound) in nodes.iter().zip(bounds) {
            self.bound_if_in_core[node] = self.bound_if_in_core[node].max(bound);
        }
    }

    /// No later core may hold a root that has been dealt with.
    pub fn exclude(&mut self, root: PresolvedNode) {
        self.untried.retain(|&node| node != root);
        self.bound_if_in_core[root] = i64::MAX;
    }

    /// Drops the candidates whose bound is above `cutoff`, and returns them. The subproblem loses the nodes
    /// that no cheaper core holds. A node that only cannot be the centroid stays in it.
    pub fn prune(&mut self, cutoff: i64, monitor: &mut Monitor) -> Interruptible<Vec<PresolvedNode>> {
        let (mut pruned, untried): (Vec<_>, Vec<_>) =
            self.untried.iter().partition(|&&node| self.bound_of(node) > cutoff);
        self.untried = untried;
        if !self.untried.is_empty() {
            let nodes = self.problem.presolved_node.iter();
            let may_be_in_core = nodes.map(|&node| self.bound_if_in_core[node] <= cutoff).collect();
            let keep = Selection { node: may_be_in_core, ..self.problem.select_all() };
            if let Some(restriction) = restrict(&self.problem, &keep, monitor)? {
                self.problem = restriction.part;
                return Ok(pruned);
            }
        }
        // No candidate or no solution is left, so the subproblem's memory can go too.
        pruned.append(&mut self.untried);
        self.problem = Subproblem::empty();
        Ok(pruned)
    }
}
