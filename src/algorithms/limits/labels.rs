//! The cheapest way to join subtrees within the limits. It may pass a node twice, and is then only a lower bound.
//!
//! **Idea.** For each set of endpoints and each node, keep the subtrees that no other beats in both cost and depth,
//! which is the delay to the farthest endpoint below. Two subtrees of disjoint sets join at a node if their depths
//! add up to no more than the delay limit. A subtree extends over a link that has the capacity for its set. One is
//! dropped if it cannot be completed below the cutoff (`sets.rs`), or within the delay limit.
//!
//! **Source.** The programme of `sets.rs`, with the labels of a search for shortest paths under two criteria.
//!
//! **Complexity.** O(3ᵏ n L² + 2ᵏ m L log(m L)), where no set has more than L labels at one node.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::centre::doubled_delays_to_centres;
use super::effort::{Attempt, Effort};
use super::sets::{NONE, Set, Sets, splits};
use crate::algorithms::outcome::StopReason;
use crate::model::{LinkId, NodeId, PerNode};

/// Labels take 40 bytes each.
const MOST_LABELS: usize = 6_000_000;

/// What a branch of the search asks: whether the endpoint of the one-bit set `endpoint` lies below `node`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rule {
    pub node: NodeId,
    pub endpoint: Set,
    pub is_below: bool,
}

/// The cheapest join under some rules.
pub struct Join {
    pub cost: i64,
    /// With repeats, if it passes a link twice.
    pub links: Vec<LinkId>,
    /// A node that it passes twice, and an endpoint that is below it only one of those times. `None` for a tree.
    pub conflict: Option<(NodeId, Set)>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Origin {
    Endpoint,
    /// A label at a neighbour, and the link from there.
    Extended(u32, LinkId),
    Joined(u32, u32),
}

/// A subtree. Labels sort by cost, and then by depth.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Label {
    cost: i64,
    depth: i64,
    node: NodeId,
    origin: Origin,
}

pub struct Labelling<'a> {
    sets: &'a Sets<'a>,
    /// See [`doubled_delays_to_centres`].
    to_centre: PerNode<i64>,
    labels: Vec<Label>,
    /// The labels' numbers by set and node, cheapest first, and where those of each set and node start.
    sorted: Vec<u32>,
    starts: Vec<u32>,
    /// Where each set's labels start in `labels`.
    first_of_set: Vec<u32>,
    /// For each set, a bit for each node that has a label.
    present: Vec<u64>,
}

/// What a label of one set must meet, at each node.
struct Test<'a> {
    cutoff: i64,
    rest: &'a [i64],
    /// The most depth that leaves time to reach the endpoints outside the set. Negative where the set is barred.
    most_depth: PerNode<i64>,
    to_centre: &'a PerNode<i64>,
    max_delay: i64,
}

impl Test<'_> {
    /// A subtree of less than half the delay limit still has to reach a centre within that half.
    #[inline]
    fn admits(&self, node: NodeId, cost: i64, depth: i64) -> bool {
        cost + self.rest[node as usize] < self.cutoff
            && depth <= self.most_depth[node]
            && (2 * depth > self.max_delay || 2 * depth + self.to_centre[node] <= self.max_delay)
    }
}

impl<'a> Labelling<'a> {
    pub fn new(sets: &'a Sets<'a>) -> Self {
        Self {
            sets,
            to_centre: doubled_delays_to_centres(sets.graph, &sets.delays),
            labels: Vec::new(),
            sorted: Vec::new(),
            starts: vec![0; (sets.all + 1) * (sets.graph.node_count() + 1)],
            first_of_set: Vec::new(),
            present: vec![0; (sets.all + 1) * sets.graph.node_count().div_ceil(64)],
        }
    }

    /// `None` if every join that keeps the `rules` costs `cutoff` or more.
    pub fn cheapest(&mut self, rules: &[Rule], cutoff: i64, effort: &mut Effort) -> Attempt<Option<Join>> {
        let sets = self.sets;
        let graph = sets.graph;
        let mut required = sets.own.clone();
        for rule in rules.iter().filter(|rule| rule.is_below) {
            required[rule.node] |= rule.endpoint;
        }
        self.labels.clear();
        self.sorted.clear();
        self.present.fill(0);
        self.first_of_set = vec![0, 0];
        let to_centre = self.to_centre.clone();
        let mut fronts = PerNode::filled(Vec::new(), graph.node_count());
        for set in 1..=sets.all {
            if sets.least_with[set] < cutoff.min(NONE) {
                let outside = sets.farthest_outside(set);
                let mut most_depth: PerNode<i64> =
                    outside.iter().map(|delay| graph.max_delay - delay).collect();
                for rule in rules.iter().filter(|rule| !rule.is_below && rule.endpoint & set != 0) {
                    most_depth[rule.node] = -1;
                }
                let max_delay = graph.max_delay;
                let test =
                    Test { cutoff, rest: sets.rest(set), most_depth, to_centre: &to_centre, max_delay };
                let joining = self.join(set, &test, &mut fronts);
                let extending = self.extend(set, &test, &required, &mut fronts);
                self.index(set);
                effort.spend(joining + extending + 8 * graph.node_count())?;
            }
            self.first_of_set.push(self.labels.len() as u32);
            if self.labels.len() > MOST_LABELS {
                return Err(StopReason::OutOfMemory);
            }
        }
        let root = graph.endpoints[0];
        let is_joined = self.nodes_with_labels(sets.all)[root as usize / 64] >> (root % 64) & 1 == 1;
        Ok(is_joined.then(|| self.unfold(self.labels_at(sets.all, root)[0])))
    }

    fn nodes_with_labels(&self, set: Set) -> &[u64] {
        let words = self.sets.graph.node_count().div_ceil(64);
        &self.present[set * words..][..words]
    }

    /// Only for a node that has some.
    fn labels_at(&self, set: Set, node: NodeId) -> &[u32] {
        let at = set * (self.sets.graph.node_count() + 1) + node as usize;
        &self.sorted[self.starts[at] as usize..self.starts[at + 1] as usize]
    }

    /// Puts the best joins of `set` at each node into `fronts`. Returns the work.
    fn join(&self, set: Set, test: &Test, fronts: &mut PerNode<Vec<Label>>) -> usize {
        if set.is_power_of_two() {
            let node = self.sets.graph.endpoints[set.trailing_zeros() as usize + 1];
            let label = Label { cost: 0, depth: 0, node, origin: Origin::Endpoint };
            fronts[node].extend(test.admits(node, 0, 0).then_some(label));
        }
        let mut is_open = vec![0u64; fronts.len().div_ceil(64)];
        for node in fronts.ids().filter(|&node| test.rest[node as usize] < NONE && test.most_depth[node] >= 0)
        {
            is_open[node as usize / 64] |= 1 << (node % 64);
        }
        let mut work = 0;
        for (a, b) in splits(set) {
            let words = is_open.iter().zip(self.nodes_with_labels(a)).zip(self.nodes_with_labels(b));
            for (first_node, ((open, with_a), with_b)) in (0..).step_by(64).zip(words) {
                let mut shared = open & with_a & with_b;
                while shared != 0 {
                    let node = first_node + shared.trailing_zeros();
                    shared &= shared - 1;
                    work += self.join_at(node, [a, b], test, &mut fronts[node]);
                }
                work += 2;
            }
        }
        work
    }

    fn join_at(&self, node: NodeId, [a, b]: [Set; 2], test: &Test, front: &mut Vec<Label>) -> usize {
        let most_cost = test.cutoff - test.rest[node as usize];
        let mut work = 0;
        for &first in self.labels_at(a, node) {
            let one = &self.labels[first as usize];
            for &second in self.labels_at(b, node) {
                let other = &self.labels[second as usize];
                let cost = one.cost + other.cost;
                work += 8;
                if cost >= most_cost {
                    break;
                }
                if one.depth + other.depth > test.max_delay {
                    continue;
                }
                let depth = one.depth.max(other.depth);
                let is_beaten = || front.iter().any(|known| known.cost <= cost && known.depth <= depth);
                if test.admits(node, cost, depth) && !is_beaten() {
                    front.retain(|known| known.cost < cost || known.depth < depth);
                    front.push(Label { cost, depth, node, origin: Origin::Joined(first, second) });
                }
                // The further labels cost more, and cannot make the join any shallower.
                if other.depth <= one.depth {
                    break;
                }
            }
        }
        work
    }

    /// Settles the labels in `fronts` and their extensions, in order of cost. Returns the work.
    fn extend(
        &mut self,
        set: Set,
        test: &Test,
        required: &PerNode<Set>,
        fronts: &mut PerNode<Vec<Label>>,
    ) -> usize {
        let graph = self.sets.graph;
        let load = self.sets.loads[set];
        let mut least_depth = PerNode::filled(i64::MAX, graph.node_count());
        let mut heap: BinaryHeap<_> =
            fronts.iter_mut().flat_map(|front| front.drain(..)).map(Reverse).collect();
        let mut work = 0;
        while let Some(Reverse(label)) = heap.pop() {
            work += 40;
            if label.depth >= least_depth[label.node] {
                continue;
            }
            least_depth[label.node] = label.depth;
            let number = self.labels.len() as u32;
            self.labels.push(label);
            if required[label.node] & !set != 0 {
                continue;
            }
            for arc in graph.arcs(label.node).iter().filter(|arc| load.peak <= arc.capacity) {
                let cost = label.cost + arc.price * load.sum;
                let depth = label.depth + arc.latency;
                if depth < least_depth[arc.to] && test.admits(arc.to, cost, depth) {
                    heap.push(Reverse(Label {
                        cost,
                        depth,
                        node: arc.to,
                        origin: Origin::Extended(number, arc.link),
                    }));
                }
            }
        }
        work
    }

    /// Sorts the new labels, which are those of `set`, by their nodes.
    fn index(&mut self, set: Set) {
        let nodes = self.sets.graph.node_count();
        let first = self.sorted.len();
        let starts = &mut self.starts[set * (nodes + 1)..][..=nodes];
        starts.fill(0);
        for label in &self.labels[first..] {
            starts[label.node as usize] += 1;
            self.present[set * nodes.div_ceil(64) + label.node as usize / 64] |= 1 << (label.node % 64);
        }
        let mut end = first as u32;
        for count in starts.iter_mut() {
            end += *count;
            *count = end;
        }
        self.sorted.resize(self.labels.len(), 0);
        for (number, label) in self.labels.iter().enumerate().skip(first).rev() {
            starts[label.node as usize] -= 1;
            self.sorted[starts[label.node as usize] as usize] = number as u32;
        }
    }

    /// The links of a label, and a conflict among them.
    fn unfold(&self, top: u32) -> Join {
        let set_of = |number: u32| self.first_of_set.partition_point(|&first| first <= number) - 1;
        let mut links = Vec::new();
        // The set with which each node was first seen to be left.
        let mut left_with = PerNode::filled(0, self.sets.graph.node_count());
        let mut conflicts = Vec::new();
        let mut open = vec![top];
        while let Some(number) = open.pop() {
            match self.labels[number as usize].origin {
                Origin::Endpoint => {}
                Origin::Joined(first, second) => open.extend([first, second]),
                Origin::Extended(below, link) => {
                    let node = self.labels[below as usize].node;
                    let other = std::mem::replace(&mut left_with[node], set_of(below));
                    if other != 0 {
                        conflicts.push((node, other, set_of(below)));
                    }
                    links.push(link);
                    open.push(below);
                }
            }
        }
        // Branching on the most traffic, and there on the largest endpoint, moves the bound the most.
        let loads = &self.sets.loads;
        let heaviest = conflicts.into_iter().max_by_key(|&(_, a, b)| loads[a].sum.min(loads[b].sum));
        let conflict = heaviest.map(|(node, a, b)| (node, 1 << (a ^ b).trailing_zeros()));
        Join { cost: self.labels[top as usize].cost, links, conflict }
    }
}
