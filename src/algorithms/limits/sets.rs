//! Sets of endpoints, and for each set and node the least that the rest of a tree can cost.
//!
//! **Idea.** Root the tree at the largest endpoint. What a link reserves depends only on the set of endpoints below
//! it, so the cheapest subtree for each set and node follows from those of smaller sets. A second pass, from the
//! largest set down, gives the cheapest way to complete such a subtree. Both passes keep the capacities. Of the delay
//! they know only the quickest paths, so they give lower bounds.
//!
//! **Source.** Dreyfus and Wagner (1971), in the form of Erickson, Monma and Veinott (1987).
//!
//! **Complexity.** O(3ᵏ n + 2ᵏ m log m) time and O(2ᵏ n) memory, for k endpoints, n nodes and m links.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::centre::delays_from;
use super::effort::{Attempt, Effort};
use super::graph::{Graph, Load};
use crate::model::{Hoses, Instance, NodeId, PerNode};

/// Bit `i` stands for the endpoint at place `i + 1` of the graph's list. The root, at place 0, is in no set.
pub type Set = usize;

/// More than any tree costs. Two of these and the cost of a link still fit in an `i64`.
pub const NONE: i64 = Instance::CEILING + 1;

/// The tables may have this many entries each, and take this much work to fill.
const MOST_ENTRIES: f64 = 6e6;
const MOST_WORK: f64 = 4e9;

/// The work of filling the tables. `None` if there are too many endpoints for that.
pub fn table_work(graph: &Graph) -> Option<u64> {
    let bits = graph.endpoints.len().min(64) as i32 - 1;
    let nodes = graph.node_count() as f64;
    let work = 1.5 * 3f64.powi(bits) * nodes + 2f64.powi(bits) * 8.0 * graph.arc_count as f64;
    (2f64.powi(bits) * nodes <= MOST_ENTRIES && work <= MOST_WORK).then_some(work as u64)
}

/// Each way to part `set` in two, once.
pub fn splits(set: Set) -> impl Iterator<Item = (Set, Set)> {
    let without_lowest = set & (set - 1);
    subsets(without_lowest).map(move |part| (part, set ^ part))
}

/// The subsets of `set` but for the empty one.
fn subsets(set: Set) -> impl Iterator<Item = Set> {
    std::iter::successors(Some(set), move |part| Some(part.wrapping_sub(1) & set))
        .take_while(|&part| part != 0)
}

pub struct Sets<'a> {
    pub graph: &'a Graph,
    /// All endpoints but the root.
    pub all: Set,
    /// For each set, what a link carries that has it below.
    pub loads: Vec<Load>,
    /// From each endpoint, in the graph's order.
    pub delays: Vec<PerNode<i64>>,
    /// What a set must hold to leave each node: the node's own endpoint. No set leaves the root.
    pub own: PerNode<Set>,
    /// By set and node. [`NONE`] where no tree below the cutoff has such a subtree.
    rest: Vec<i64>,
    /// For each set, the least that a tree with such a subtree can cost.
    pub least_with: Vec<i64>,
}

impl<'a> Sets<'a> {
    /// Only trees that cost less than `cutoff` are of interest.
    pub fn new(graph: &'a Graph, cutoff: i64, effort: &mut Effort) -> Attempt<Self> {
        let all: Set = (1 << (graph.endpoints.len() - 1)) - 1;
        let mut hoses = vec![Hoses::default(); all + 1];
        for set in 1..=all {
            let lowest = graph.endpoints[set.trailing_zeros() as usize + 1];
            hoses[set] = hoses[set & (set - 1)] + graph.hoses[lowest].unwrap_or_default();
        }
        let mut own = PerNode::filled(0, graph.node_count());
        for (place, &node) in graph.endpoints.iter().enumerate() {
            own[node] = if place == 0 { all + 1 } else { 1 << (place - 1) };
        }
        let mut sets = Self {
            graph,
            all,
            loads: hoses.iter().map(|&side| graph.load(side)).collect(),
            delays: graph.endpoints.iter().map(|&endpoint| delays_from(graph, endpoint)).collect(),
            own,
            rest: Vec::new(),
            least_with: vec![NONE; all + 1],
        };
        let subtrees = sets.cheapest_subtrees(cutoff, effort)?;
        sets.complete(subtrees, cutoff, effort)?;
        Ok(sets)
    }

    /// For each node, the least that it costs to complete a subtree of `set` there.
    pub fn rest(&self, set: Set) -> &[i64] {
        row(&self.rest, set, self.graph.node_count())
    }

    /// For each node, the least delay to the farthest endpoint that is outside `set`.
    pub fn farthest_outside(&self, set: Set) -> PerNode<i64> {
        self.farthest((self.all ^ set) << 1 | 1)
    }

    /// `places` has a bit for each endpoint, the root too.
    fn farthest(&self, places: usize) -> PerNode<i64> {
        let mut farthest = PerNode::filled(0, self.graph.node_count());
        let rows = self.delays.iter().enumerate().filter(|(place, _)| places >> place & 1 == 1);
        for (_, delays) in rows.filter(|_| self.graph.has_delay_limit) {
            for (most, &delay) in farthest.iter_mut().zip(delays) {
                *most = delay.max(*most);
            }
        }
        farthest
    }

    /// By set and node, and for each set whether it has any subtree.
    fn cheapest_subtrees(&self, cutoff: i64, effort: &mut Effort) -> Attempt<(Vec<i64>, Vec<bool>)> {
        let nodes = self.graph.node_count();
        let mut table = vec![NONE; (self.all + 1) * nodes];
        let mut is_possible = vec![false; self.all + 1];
        for set in 1..=self.all {
            let (smaller, costs) = table.split_at_mut(set * nodes);
            let costs = &mut costs[..nodes];
            if set.is_power_of_two() {
                costs[self.graph.endpoints[set.trailing_zeros() as usize + 1] as usize] = 0;
            }
            let mut work = 0;
            for (a, b) in splits(set).filter(|&(a, b)| is_possible[a] && is_possible[b]) {
                lower_to_sums(costs, row(smaller, a, nodes), row(smaller, b, nodes));
                work += nodes;
            }
            self.spread(set, costs, cutoff, Direction::Up);
            is_possible[set] = costs.iter().any(|&cost| cost < NONE);
            effort.spend(work + 4 * self.graph.arc_count)?;
        }
        Ok((table, is_possible))
    }

    /// Fills `rest` and `least_with`.
    fn complete(&mut self, subtrees: (Vec<i64>, Vec<bool>), cutoff: i64, effort: &mut Effort) -> Attempt<()> {
        let (subtrees, is_possible) = subtrees;
        let nodes = self.graph.node_count();
        let mut table = vec![NONE; (self.all + 1) * nodes];
        table[self.all * nodes + self.graph.endpoints[0] as usize] = 0;
        for set in (1..=self.all).rev().filter(|&set| is_possible[set]) {
            let (costs, larger) = table[set * nodes..].split_at_mut(nodes);
            let mut work = 0;
            for other in subsets(self.all ^ set) {
                if is_possible[other] && self.least_with[set | other] < NONE {
                    // The row of `set + other` is `other` rows on, and `larger` starts with the next row.
                    lower_to_sums(costs, row(larger, other - 1, nodes), row(&subtrees, other, nodes));
                    work += nodes;
                }
            }
            self.spread(set, costs, cutoff, Direction::Down);
            for (rest, &subtree) in costs.iter_mut().zip(row(&subtrees, set, nodes)) {
                if *rest + subtree < cutoff {
                    self.least_with[set] = self.least_with[set].min(*rest + subtree);
                } else {
                    *rest = NONE;
                }
            }
            effort.spend(work + 4 * self.graph.arc_count)?;
        }
        self.rest = table;
        Ok(())
    }

    /// Lowers `costs` along the links that `set` may cross, by Dijkstra's algorithm.
    fn spread(&self, set: Set, costs: &mut [i64], cutoff: i64, direction: Direction) {
        let graph = self.graph;
        let load = self.loads[set];
        let inside = self.farthest(set << 1);
        let outside = self.farthest_outside(set);
        let mut reached = Vec::new();
        for (node, cost) in (0..).zip(costs.iter_mut()) {
            if *cost < cutoff && inside[node] + outside[node] <= graph.max_delay {
                reached.push(Reverse((*cost, node)));
            } else {
                *cost = NONE;
            }
        }
        let mut heap: BinaryHeap<Reverse<(i64, NodeId)>> = reached.into();
        while let Some(Reverse((cost, node))) = heap.pop() {
            if cost > costs[node as usize] {
                continue;
            }
            for arc in graph.arcs(node) {
                let further = cost + arc.price * load.sum;
                let [below, above] = if direction == Direction::Up { [node, arc.to] } else { [arc.to, node] };
                if further < costs[arc.to as usize].min(cutoff)
                    && load.peak <= arc.capacity
                    && self.own[below] & !set == 0
                    && inside[below] + arc.latency + outside[above] <= graph.max_delay
                {
                    costs[arc.to as usize] = further;
                    heap.push(Reverse((further, arc.to)));
                }
            }
        }
    }
}

/// Towards the root, or away from it.
#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Up,
    Down,
}

fn row(table: &[i64], set: Set, nodes: usize) -> &[i64] {
    &table[set * nodes..][..nodes]
}

#[inline]
fn lower_to_sums(costs: &mut [i64], first: &[i64], second: &[i64]) {
    for ((cost, a), b) in costs.iter_mut().zip(first).zip(second) {
        *cost = (a + b).min(*cost);
    }
}
