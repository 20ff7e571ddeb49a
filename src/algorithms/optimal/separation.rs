//! Finds violated cuts: those in which the usages of the fractional solution add up to less than 1.
//!
//! Take each arc's usage as its capacity. If less than 1 can flow from the root to a required node, the
//! minimum cut between them is violated. A client is either reached at one of its nearest few sites, or
//! uses the entry that comes after those. So the flow into those sites, plus the usage of that entry, must
//! be 1. Cuts near the sinks and nested cuts are both used by Koch and Martin ("Solving Steiner tree
//! problems in graphs to optimality", 1998).
//!
//! It takes one maximum flow (`max_flow.rs`) for each required node and each client. The glossary in
//! `mod.rs` defines the terms.

use std::collections::HashSet;

use super::cuts::{CutPool, WORK_PER_LOOKUP, fingerprint};
use super::ids::{ClientId, ColumnId, Node, PerColumn};
use super::max_flow::MaxFlow;
use super::monitor::{Interruptible, Monitor};
use super::relaxation::Relaxation;
use super::subproblem::Subproblem;

/// A cut with this much usage is too nearly met to be worth adding.
const ENOUGH_USAGE: f64 = 0.998;
/// How many cuts, one around the other, a required node may add at a time.
const MAX_NESTED_CUTS: usize = 3;
/// The work of collecting, hashing and storing a column of a new cut.
const WORK_PER_COLUMN: usize = 4;

/// Adds violated cuts to the relaxation's pool, while that holds fewer than `max_pool_size` columns.
pub fn add_violated_cuts(
    problem: &Subproblem,
    root: Node,
    relaxation: &mut Relaxation,
    max_pool_size: usize,
    monitor: &mut Monitor,
) -> Interruptible {
    let mut separator = Separator {
        problem,
        known_cuts: fingerprints(&relaxation.pool, monitor)?,
        flow: MaxFlow::new(&problem.graph, &relaxation.usage, root),
        usage: &relaxation.usage,
        pool: &mut relaxation.pool,
        max_pool_size,
        columns: Vec::new(),
    };
    for node in problem.required_nodes().filter(|&node| node != root) {
        separator.separate_required_node(node, monitor)?;
    }
    for client in problem.clients() {
        separator.separate_client(client, monitor)?;
    }
    Ok(())
}

fn fingerprints(pool: &CutPool, monitor: &mut Monitor) -> Interruptible<HashSet<u64>> {
    // There is room for as many new cuts again.
    let mut fingerprints = HashSet::with_capacity(2 * pool.cut_count());
    for cut in pool.cuts() {
        monitor.count_work(WORK_PER_LOOKUP + pool.columns(cut).len())?;
        fingerprints.insert(fingerprint(pool.columns(cut)));
    }
    Ok(fingerprints)
}

struct Separator<'a> {
    problem: &'a Subproblem,
    usage: &'a PerColumn<f64>,
    pool: &'a mut CutPool,
    max_pool_size: usize,
    /// The fractional solution is rough, so it also violates some cuts that the pool has already.
    known_cuts: HashSet<u64>,
    flow: MaxFlow,
    /// A buffer for the cut in hand.
    columns: Vec<ColumnId>,
}

impl Separator<'_> {
    fn separate_required_node(&mut self, node: Node, monitor: &mut Monitor) -> Interruptible {
        self.flow.reset();
        self.flow.add_sink(node);
        for _ in 0..MAX_NESTED_CUTS {
            if self.flow.augment_to(ENOUGH_USAGE, monitor)? {
                break;
            }
            self.add_minimum_cut(None, monitor)?;
            if !self.flow.move_sinks_past_cut() {
                break;
            }
        }
        // A cut that parts this node from the root has been looked for already, so later flows may start
        // from it. At worst that misses a cut, which weakens the bound and never makes it wrong.
        self.flow.is_source[node] = true;
        Ok(())
    }

    /// Makes the client's sites sinks, one after another, and looks for a cut wherever the rent rises.
    fn separate_client(&mut self, client: ClientId, monitor: &mut Monitor) -> Interruptible {
        let problem = self.problem;
        let entries = problem.entries(client);
        self.flow.reset();
        for entry in entries.clone() {
            let site = problem.site[entry];
            if self.flow.is_source[site] || self.flow.value >= ENOUGH_USAGE {
                break;
            }
            self.flow.add_sink(site);
            let next_entry = Some(entry + 1).filter(|&next| next < entries.end);
            if next_entry.is_some_and(|next| problem.rent[next] <= problem.rent[entry]) {
                continue;
            }
            let entry_column = next_entry.map(|next| problem.column_of(next));
            let entry_usage = entry_column.map_or(0.0, |column| self.usage[column]);
            if !self.flow.augment_to(ENOUGH_USAGE - entry_usage, monitor)? {
                self.add_minimum_cut(entry_column, monitor)?;
            }
        }
        Ok(())
    }

    /// Adds the cut made of the arcs into the flow's sink side, and of `entry_column` if there is one.
    fn add_minimum_cut(&mut self, entry_column: Option<ColumnId>, monitor: &mut Monitor) -> Interruptible {
        let graph = &self.problem.graph;
        self.columns.clear();
        for &node in &self.flow.sink_side {
            let from_outside =
                graph.entering(node).filter(|&arc| !self.flow.is_on_sink_side[graph.tail[arc]]);
            self.columns.extend(from_outside);
        }
        self.columns.extend(entry_column);
        if self.pool.size() < self.max_pool_size && self.known_cuts.insert(fingerprint(&self.columns)) {
            self.pool.push(self.columns.iter().copied(), 0.0);
        }
        monitor.count_work(WORK_PER_COLUMN * self.columns.len())
    }
}
