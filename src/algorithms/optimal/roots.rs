//! The candidates for the root of the core, which are the first level of the branch and bound.
//!
//! The bounds need a node that is known to be in the core. A required node is one, and is then the only
//! candidate. Otherwise every node is a candidate, and they are tried in order of the rent that all
//! clients would pay there. A root's subproblem covers every core that holds it, so later cores exclude it.
//!
//! Most candidates are pruned untried, by one of two bounds: on the cores that hold the node
//! (`root_ascent.rs`), or on the trees whose centroid it is (`presolved.rs`). Trying a root takes one dual
//! ascent and two copies of the subproblem. The glossary in `mod.rs` defines the terms.

use std::cmp::Reverse;

use super::cuts::DualSolution;
use super::elimination::eliminate;
use super::events::Event;
use super::formulation::Formulation;
use super::heuristics;
use super::ids::{Node, PerNode, PresolvedNode};
use super::monitor::{Interruptible, Monitor};
use super::open_list::OpenList;
use super::presolved::PresolvedNetwork;
use super::restriction::restrict;
use super::root_ascent::RootAscent;
use super::state::SearchState;
use super::subproblem::{Selection, Subproblem};

pub struct RootCandidates {
    /// It has no root, and only the nodes that a later core may hold.
    problem: Subproblem,
    /// The most promising is last.
    untried: Vec<PresolvedNode>,
    any_tried: bool,
    /// For each presolved node: a bound on the cores of `problem` that hold it.
    bound_if_in_core: PerNode<i64>,
    /// For each presolved node: a bound on the trees whose centroid it is.
    bound_if_centroid: PerNode<i64>,
}

impl RootCandidates {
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
        let bound_if_in_core = network.graph.per_node(0);
        Self { problem, untried, any_tried: false, bound_if_in_core, bound_if_centroid }
    }

    pub fn is_empty(&self) -> bool {
        self.untried.is_empty()
    }

    /// A bound on the trees that are left to the untried roots.
    pub fn lower_bound(&self) -> i64 {
        self.untried.iter().map(|&node| self.bound_of(node)).min().unwrap_or(i64::MAX)
    }

    fn bound_of(&self, node: PresolvedNode) -> i64 {
        self.bound_if_in_core[node].max(self.bound_if_centroid[node])
    }

    /// Bounds the cores of the most promising root, and opens its subproblem if a gap is left. Then prunes
    /// the other candidates.
    pub fn try_next(&mut self, state: &mut SearchState, open: &mut OpenList) -> Interruptible {
        let Some(&candidate) = self.untried.last() else { return Ok(()) };
        let root = self.problem.presolved_node.partition_point(|&node| node < candidate) as Node;
        let ascent = RootAscent { root, has_other_roots: self.untried.len() > 1, is_first: !self.any_tried };
        let bounds = ascent.run(state, &self.problem)?;
        self.any_tried = true;
        for (&node, &bound) in self.problem.presolved_node.iter().zip(&bounds.bound_if_in_core) {
            self.bound_if_in_core[node] = self.bound_if_in_core[node].max(bound);
        }
        state.raise_lower_bound(open.lower_bound().min(self.lower_bound()));

        heuristics::try_after_ascent(state, &self.problem, root, &bounds.dual)?;
        if bounds.dual.bound <= state.cutoff() {
            self.open_subproblem(state, root, bounds.dual, open)?;
        }

        // No later core may hold this root.
        self.untried.pop();
        self.bound_if_in_core[candidate] = i64::MAX;
        let pruned = self.prune(state.cutoff(), &mut state.monitor)?;
        if !pruned.is_empty() {
            state.monitor.emit(Event::RootsPruned { nodes: &state.network.original_nodes(pruned) });
        }
        Ok(())
    }

    fn open_subproblem(
        &self,
        state: &mut SearchState,
        root: Node,
        dual: DualSolution,
        open: &mut OpenList,
    ) -> Interruptible {
        let bound = dual.bound;
        let keep = eliminate(state, &self.problem, root, dual)?;
        if let Some(restriction) = restrict(&self.problem, &keep, &mut state.monitor)? {
            open.push_root(restriction.part, bound);
        }
        Ok(())
    }

    /// Drops the candidates whose bound is above `cutoff`, and returns them. The subproblem loses the nodes
    /// that no cheaper core holds. A node that only cannot be the centroid stays in it.
    fn prune(&mut self, cutoff: i64, monitor: &mut Monitor) -> Interruptible<Vec<PresolvedNode>> {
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
