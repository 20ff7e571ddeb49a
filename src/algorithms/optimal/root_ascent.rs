//! A dual ascent from one root that also bounds the cores of every other root.
//!
//! A core that holds some node can be directed away from that node instead of the root. Every moat (see
//! `dual_ascent.rs`) that does not hold the node still gives a cut for it. So the raises of those moats
//! add up to a bound on the cores that hold the node, and one ascent can prune most candidates for the
//! root (`candidates.rs`). On top of the ascent, it takes a pass over the moat at each raise.

use super::cuts::DualSolution;
use super::dual_ascent::{DualAscent, Raise};
use super::events::{Event, Gain};
use super::ids::{Node, PerNode};
use super::monitor::Interruptible;
use super::state::SearchState;
use super::subproblem::Subproblem;

/// Up to this many nodes, every raise is reported. Up to twice as many, every second one, and so on.
const NODES_PER_REPORT_INTERVAL: usize = 16;

pub struct RootAscent {
    pub root: Node,
    /// Whether other roots are left to try. If not, every node just gets the root's bound.
    pub has_other_roots: bool,
    /// Whether no root has been tried yet. The subproblem then holds every core that matters, so its bounds
    /// hold for all trees and are reported as they rise.
    pub is_first: bool,
}

pub struct RootBounds {
    /// For the cores that hold the root.
    pub dual: DualSolution,
    /// For each node: a bound on the cores that hold it.
    pub bound_if_in_core: PerNode<i64>,
    /// How many columns the cuts held together.
    pub cut_columns: usize,
}

impl RootAscent {
    pub fn run(self, state: &mut SearchState, problem: &Subproblem) -> Interruptible<RootBounds> {
        let original_root = state.network.original_node[problem.presolved_node[self.root]];
        state
            .monitor
            .emit(Event::Root { node: original_root, is_only_root: self.is_first && !self.has_other_roots });
        // Past the cutoff this root is pruned, but going on to twice as far may prune others too.
        let bound_limit = if self.has_other_roots { 2 * state.cutoff() + 1 } else { state.cutoff() + 1 };
        let max_bytes = state.config.max_bytes;
        let mut ascent = DualAscent::new(problem, self.root, bound_limit, max_bytes, &mut state.monitor)?;

        let report_interval = problem.graph.node_count().div_ceil(NODES_PER_REPORT_INTERVAL);
        let mut raise_count = 0;
        let mut cut_columns = 0;
        let mut root_bound = problem.fixed_rent;
        // For each node: the raises of moats that held it, which do not count for the cores that hold it.
        let mut raised_around = problem.graph.per_node(0);
        let network = state.network;
        let mut gains = Vec::new();
        while let Some(raise) = ascent.next_raise(&mut state.monitor)? {
            if self.is_first {
                let amount =
                    network.scale.unscale(root_bound + raise.amount) - network.scale.unscale(root_bound);
                gains.push(Gain { owner: network.original_node[raise.owner], amount });
            }
            root_bound += raise.amount;
            cut_columns += raise.cut().size_hint().0;
            if self.has_other_roots {
                for node in raise.set.nodes() {
                    raised_around[node] += raise.amount;
                    state.monitor.count_work(1)?;
                }
            }
            if self.is_first && raise_count % report_interval == 0 {
                let bound_for_any_root = root_bound - raised_around.iter().max().unwrap_or(&0);
                report(state, problem, &raise, &gains, bound_for_any_root);
                gains.clear();
            }
            raise_count += 1;
        }
        state
            .monitor
            .emit(Event::AscentEnded { root_bound: network.scale.unscale(root_bound), gains: &gains });
        Ok(RootBounds {
            dual: ascent.into_dual(),
            cut_columns,
            bound_if_in_core: raised_around.iter().map(|raised| root_bound - raised).collect(),
        })
    }
}

fn report(state: &mut SearchState, problem: &Subproblem, raise: &Raise, gains: &[Gain], scaled_bound: i64) {
    let network = state.network;
    state.monitor.emit(Event::Ascent {
        owner: network.original_node[raise.owner],
        set: &network.original_nodes(raise.set.nodes().map(|node| problem.presolved_node[node])),
        gains,
        bound: network.scale.unscale(scaled_bound).min(state.incumbent.cost),
    });
    state.raise_lower_bound(scaled_bound);
}
