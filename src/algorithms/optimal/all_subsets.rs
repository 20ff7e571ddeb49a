//! The cheapest tree for a few endpoints, by a dynamic programme over all sets of them.
//!
//! # The idea
//!
//! What a link reserves depends only on the set of endpoints below it. So the cheapest way to bring a set to a
//! node is either to bring its two halves there, or to bring it to a neighbour and over the link. A table holds that
//! cost for every set and node. It needs no bound, so its work is known beforehand, whatever the network.
//!
//! # Sources
//!
//! Dreyfus and Wagner ("The Steiner problem in graphs", 1971), in the form of Erickson, Monma and Veinott
//! ("Send-and-split method for minimum-concave-cost network flows", 1987).
//!
//! # Complexity
//!
//! O(3^k * nodes + 2^k * arcs * log nodes) time and O(2^k * nodes) memory, for `k` nodes with demand.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Add;

use super::events::{Event, SubsetCount};
use super::ids::{NONE, PerNode, PresolvedNode};
use super::monitor::{Interruptible, Monitor};
use super::presolved::PresolvedNetwork;
use super::state::SearchState;

const MOST_TERMINALS: usize = 20;
/// Two rows are joined in order, so this many cells count as one unit of work.
const CELLS_PER_WORK: usize = 8;
/// The work of a node in the extension of a set, besides that of its arcs.
const WORK_PER_NODE: usize = 8;

/// A set of the nodes with demand, but for the last of them, which is the root.
type Set = usize;

/// About how much work [`solve`] takes. `None` if its table does not fit in memory.
pub fn expected_work(state: &SearchState) -> Option<u64> {
    let graph = &state.network.graph;
    let terminal_count = state.network.nodes_with_demand().count();
    if !(2..=MOST_TERMINALS).contains(&terminal_count) {
        return None;
    }
    let set_count = 1u64 << (terminal_count - 1);
    let join_count = 3u64.pow(terminal_count as u32 - 1) / 2;
    let cell_bytes = if has_small_costs(state) { size_of::<i32>() } else { size_of::<i64>() };
    let bytes = set_count * graph.node_count() as u64 * cell_bytes as u64;
    let work =
        join_count * join_work(state.network) as u64 + set_count * extension_work(state.network) as u64;
    (bytes <= state.config.max_table_bytes as u64).then_some(work)
}

/// Offers the cheapest tree, and raises the lower bound to its cost.
pub fn solve(state: &mut SearchState) -> Interruptible {
    if has_small_costs(state) { Table::<i32>::solve(state) } else { Table::<i64>::solve(state) }
}

/// The least cost that cannot beat the incumbent, in multiples of the granularity.
fn limit(state: &SearchState) -> i64 {
    state.cutoff() / state.network.scale.unit() + 1
}

/// Whether cells of half the size can hold the sum of two costs.
fn has_small_costs(state: &SearchState) -> bool {
    limit(state) <= i64::from(i32::MAX / 2)
}

fn join_work(network: &PresolvedNetwork) -> usize {
    network.graph.node_count().div_ceil(CELLS_PER_WORK)
}

fn extension_work(network: &PresolvedNetwork) -> usize {
    WORK_PER_NODE * network.graph.node_count() + network.graph.arc_count()
}

struct Table<'a, Cost> {
    network: &'a PresolvedNetwork<'a>,
    terminals: Vec<PresolvedNode>,
    /// No cell holds more.
    limit: Cost,
    /// For each set: the cost of bringing it to each node.
    rows: Vec<PerNode<Cost>>,
    /// For the last row that was worked out: the node that each was reached from, or [`NONE`] at a join.
    came_from: PerNode<PresolvedNode>,
}

impl<Cost: Copy + Ord + Default + Add<Output = Cost> + Into<i64> + TryFrom<i64>> Table<'_, Cost> {
    fn solve(state: &mut SearchState) -> Interruptible {
        let network = state.network;
        let Ok(limit) = Cost::try_from(limit(state)) else { return Ok(()) };
        let terminals: Vec<PresolvedNode> = network.nodes_with_demand().collect();
        let set_count: Set = 1 << (terminals.len() - 1);
        let root = terminals[terminals.len() - 1];
        let came_from = network.graph.per_node(NONE);
        let mut table =
            Table { network, terminals, limit, rows: vec![PerNode::default(); set_count], came_from };
        for size in 1..table.terminals.len() {
            for set in (1..set_count).filter(|set| set.count_ones() as usize == size) {
                table.rows[set] = table.work_out(set, &mut state.monitor)?;
            }
            let count = SubsetCount {
                terminals: table.terminals.len(),
                size,
                sets_kept: table.rows.iter().filter(|row| !row.is_empty()).count(),
                is_pruned: false,
                is_last: size + 1 == table.terminals.len(),
            };
            let example = network.original_nodes(table.terminals[..size].iter().copied());
            state.monitor.emit(Event::Subsets { count, example: &example });
        }
        let cost = table.rows[set_count - 1][root];
        if cost < limit {
            let core = table.core(set_count - 1, root, &mut state.monitor)?;
            state.offer_core(core)?;
        }
        state.raise_lower_bound(cost.into() * network.scale.unit());
        Ok(())
    }

    fn demand(&self, set: Set) -> i64 {
        let members = self.terminals.iter().enumerate().filter(|(bit, _)| set >> bit & 1 == 1);
        members.map(|(_, &node)| self.network.demand[node]).sum()
    }

    /// The row of a set whose subsets have theirs.
    fn work_out(&mut self, set: Set, monitor: &mut Monitor) -> Interruptible<PerNode<Cost>> {
        let mut row = self.network.graph.per_node(self.limit);
        if set.is_power_of_two() {
            row[self.terminals[set.ilog2() as usize]] = Cost::default();
        }
        for [first, second] in halves(set) {
            for ((cost, &one), &other) in row.iter_mut().zip(&self.rows[first]).zip(&self.rows[second]) {
                *cost = (one + other).min(*cost);
            }
            monitor.count_work(join_work(self.network))?;
        }
        self.extend(set, &mut row);
        monitor.count_work(extension_work(self.network))?;
        Ok(row)
    }

    /// Dijkstra's method from all nodes at once. Only those that a link makes cheaper go through the queue.
    fn extend(&mut self, set: Set, row: &mut PerNode<Cost>) {
        let network = self.network;
        let graph = &network.graph;
        let rate = network.scale.rate(network.instance.total.across(self.demand(set))) / network.scale.unit();
        self.came_from.fill(NONE);
        let mut heap = BinaryHeap::new();
        let mut first_pass = graph.nodes();
        while let Some(Reverse((cost, node))) =
            first_pass.next().map(|node| Reverse((row[node], node))).or_else(|| heap.pop())
        {
            if cost != row[node] || (!first_pass.is_empty() && self.came_from[node] != NONE) {
                continue;
            }
            for arc in graph.entering(node) {
                let neighbour = graph.tail[arc];
                let onward = cost.into() + rate * graph.cost[arc];
                if onward < row[neighbour].into()
                    && let Ok(onward) = Cost::try_from(onward)
                {
                    row[neighbour] = onward;
                    self.came_from[neighbour] = node;
                    heap.push(Reverse((onward, neighbour)));
                }
            }
        }
    }

    /// The core of the way to bring `set` to `node`. That way may pass a node twice, but the tree around its core
    /// is a real one, and costs no more.
    fn core(
        &mut self,
        set: Set,
        node: PresolvedNode,
        monitor: &mut Monitor,
    ) -> Interruptible<Vec<PresolvedNode>> {
        let total = self.network.instance.total;
        let mut core = Vec::new();
        let mut centroid = node;
        let mut stack = vec![(set, node)];
        while let Some((set, mut node)) = stack.pop() {
            self.work_out(set, monitor)?;
            let demand = self.demand(set);
            while self.came_from[node] != NONE {
                if total.across(demand) == total.cap() {
                    core.extend([node, self.came_from[node]]);
                }
                node = self.came_from[node];
            }
            if 2 * demand > total.both() {
                centroid = node;
            }
            let cheapest_join =
                halves(set).min_by_key(|&[first, second]| self.rows[first][node] + self.rows[second][node]);
            stack.extend(cheapest_join.into_iter().flatten().map(|half| (half, node)));
        }
        core.push(centroid);
        Ok(core)
    }
}

/// Each way to split a set in two, once.
fn halves(set: Set) -> impl Iterator<Item = [Set; 2]> {
    let without_lowest = set & (set - 1);
    let subsets =
        std::iter::successors(Some(without_lowest), move |&half| Some(half.wrapping_sub(1) & without_lowest));
    subsets.take_while(|&half| half != 0).map(move |half| [half, set ^ half])
}
