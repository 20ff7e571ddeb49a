//! Local search: it repairs a tree that breaks the limits, and makes one that keeps them cheaper.
//!
//! **Idea.** Take out a key path, which is one whose inner nodes are neither endpoints nor forks. Where the two parts
//! are joined again decides what each of their links carries, and one walk of a part prices all its nodes as that
//! place. A shortest-path search between the parts then finds the best new path. Overloads and delays above the limit
//! are paid for, and a penalty rises for as long as its limit is broken.
//!
//! **Source.** Key-path exchange as for Steiner trees; the rising penalties are those of negotiated congestion in
//! routing (McMurchie and Ebeling 1995).
//!
//! **Complexity.** One exchange takes O(t) for a tree of t links, and a search that rarely goes far.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::effort::{Attempt, Effort};
use super::graph::{Arc, Graph, Load};
use super::tree::{Tree, Visit, walk};
use crate::model::{Hoses, LinkId, NodeId, PerLink, PerNode, Random};

/// A penalty is multiplied by this while its limit is broken, at most so many times.
const PENALTY_GROWTH: f64 = 3.0;
const MOST_RAISES: usize = 14;
/// A gain must be more than this part of the tree's value, so that rounding cannot lead in a circle.
const LEAST_GAIN: f64 = 1e-9;

/// How a round of the search begins. A penalty of 1 weighs about as much as the cost.
#[derive(Clone, Copy)]
pub struct Start {
    pub overload_penalty: f64,
    pub delay_penalty: f64,
    /// In the first descent, each price is raised by a random part of itself, up to this.
    pub noise: f64,
}

impl Start {
    /// A delay penalty under which no exchange makes a tree too slow.
    pub const PROHIBITIVE: f64 = 1e9;
}

/// A path from one part of the tree, as the search reaches `node` by it.
#[derive(Clone, Copy)]
struct Label {
    node: NodeId,
    /// From the farthest endpoint of that part.
    delay: i64,
    /// The label before, and the link from it.
    previous: Option<(usize, LinkId)>,
}

/// What a node is to the exchange at hand.
#[derive(Clone, Copy, Default)]
enum Place {
    #[default]
    Free,
    /// It is in the part that the search starts from.
    Source,
    /// It is in the other part, whose value changes by `extra` if the path ends here.
    Target { extra: f64, farthest: i64 },
}

pub struct Exchanger<'a> {
    graph: &'a Graph,
    pub random: Random,
    chosen: PerLink<bool>,
    price: PerLink<f64>,
    /// For each unit of bandwidth above the capacity.
    overload_penalty: PerLink<f64>,
    /// For each ns above the limit, at each endpoint.
    delay_penalty: f64,
    /// The tree's cost and penalties.
    value: f64,
    // Buffers that serve every exchange.
    place: PerNode<Place>,
    least_delay: PerNode<i64>,
    labels: Vec<Label>,
    heap: BinaryHeap<Reverse<(u64, usize)>>,
    parts: [Vec<Visit>; 2],
    whole: Vec<Visit>,
}

impl<'a> Exchanger<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let links = graph.ends.len();
        Self {
            graph,
            random: Random::new(0, Random::EXCHANGE_STREAM),
            chosen: PerLink::filled(false, links),
            price: PerLink::filled(0.0, links),
            overload_penalty: PerLink::filled(0.0, links),
            delay_penalty: 0.0,
            value: 0.0,
            place: PerNode::filled(Place::Free, graph.node_count()),
            least_delay: PerNode::filled(i64::MAX, graph.node_count()),
            labels: Vec::new(),
            heap: BinaryHeap::new(),
            parts: Default::default(),
            whole: Vec::new(),
        }
    }

    /// Descends from `tree` and raises the penalties, until the tree fits or it is plain that it will not.
    pub fn round(&mut self, tree: &Tree, start: Start, effort: &mut Effort) -> Attempt<Tree> {
        let graph = self.graph;
        effort.spend(graph.arc_count)?;
        self.chosen.fill(false);
        for &link in &tree.links {
            self.chosen[link] = true;
        }
        let prices: f64 = graph.links().map(|(_, arc)| arc.price as f64).sum();
        let mean_price = (2.0 * prices / graph.arc_count as f64).max(1.0);
        self.overload_penalty.fill(start.overload_penalty * mean_price);
        self.delay_penalty = start.delay_penalty * tree.cost.max(1) as f64 / graph.max_delay.max(1) as f64;
        if start.noise > 0.0 {
            self.set_prices(start.noise);
            self.descend(effort)?;
        }
        self.set_prices(0.0);
        let mut tree = self.descend(effort)?;
        for _ in 0..MOST_RAISES {
            if tree.fits(graph) {
                break;
            }
            for &link in &tree.overloaded {
                self.overload_penalty[link] *= PENALTY_GROWTH;
            }
            if tree.delay > graph.max_delay {
                self.delay_penalty *= PENALTY_GROWTH;
            }
            tree = self.descend(effort)?;
        }
        Ok(tree)
    }

    fn set_prices(&mut self, noise: f64) {
        for (_, arc) in self.graph.links() {
            self.price[arc.link] = arc.price as f64 * (1.0 + noise * self.random.unit());
        }
    }

    /// Exchanges key paths until none gains.
    fn descend(&mut self, effort: &mut Effort) -> Attempt<Tree> {
        self.value = self.walk_and_value();
        loop {
            let mut links: Vec<LinkId> = self.whole[1..].iter().map(|visit| visit.arc.link).collect();
            self.random.shuffle(&mut links);
            let value_before = self.value;
            for link in links {
                let Some((path, ends)) = self.key_path(link) else { continue };
                self.exchange(&path, ends);
                effort.spend(24 * self.whole.len() + 24 * self.labels.len())?;
            }
            self.walk_and_value();
            if self.value == value_before {
                return Ok(Tree::of_walk(self.graph, &self.whole));
            }
        }
    }

    #[inline]
    fn link_value(&self, arc: &Arc, load: Load) -> f64 {
        let overload = (load.peak - arc.capacity).max(0);
        self.price[arc.link] * load.sum as f64 + self.overload_penalty[arc.link] * overload as f64
    }

    #[inline]
    fn delay_value(&self, delay: i64) -> f64 {
        self.delay_penalty * (delay - self.graph.max_delay).max(0) as f64
    }

    /// Walks the whole tree, and returns its cost with the penalties.
    fn walk_and_value(&mut self) -> f64 {
        let graph = self.graph;
        walk(graph, &self.chosen, graph.endpoints[0], &mut self.whole);
        let links = self.whole[1..].iter().map(|visit| self.link_value(&visit.arc, graph.load(visit.below)));
        let endpoints = self.whole.iter().filter(|visit| graph.hoses[visit.arc.to].is_some());
        links.sum::<f64>() + endpoints.map(|visit| self.delay_value(visit.farthest)).sum::<f64>()
    }

    /// Whether a node of the tree is an endpoint or a fork.
    fn is_key(&self, node: NodeId) -> bool {
        self.graph.hoses[node].is_some()
            || self.graph.arcs(node).iter().filter(|arc| self.chosen[arc.link]).count() > 2
    }

    /// The key path through `link`, and its ends. So that a path is tried once, only its lowest link gives it.
    fn key_path(&self, link: LinkId) -> Option<(Vec<Arc>, [NodeId; 2])> {
        let graph = self.graph;
        let mut ends = graph.ends[link];
        // The only link of an endpoint has no substitute, and router maps have many of those.
        if ends.iter().any(|&end| graph.arcs(end).len() == 1) && ends.iter().all(|&end| self.is_key(end)) {
            return None;
        }
        let mut path = vec![*graph.arcs(ends[0]).iter().find(|arc| arc.link == link && self.chosen[link])?];
        for end in &mut ends {
            let mut arrival = link;
            while graph.hoses[*end].is_none() {
                let mut onward =
                    graph.arcs(*end).iter().filter(|arc| self.chosen[arc.link] && arc.link != arrival);
                let (Some(&only), None) = (onward.next(), onward.next()) else { break };
                path.push(only);
                arrival = only.link;
                *end = only.to;
            }
        }
        path.iter().all(|arc| arc.link >= link).then_some((path, ends))
    }

    /// Replaces `path` by a better one, if there is any.
    fn exchange(&mut self, path: &[Arc], ends: [NodeId; 2]) {
        let old: Vec<LinkId> = path.iter().map(|arc| arc.link).collect();
        self.choose(&old, false);
        let mut parts = std::mem::take(&mut self.parts);
        for (part, end) in parts.iter_mut().zip(ends) {
            walk(self.graph, &self.chosen, end, part);
        }
        parts.sort_by_key(Vec::len);
        let new = self.better_path(&parts, path);
        self.parts = parts;

        if let Some(new) = new {
            // The search saw only the delays between the two parts, so the whole tree decides.
            self.choose(&new, true);
            let value = self.walk_and_value();
            if value < self.value * (1.0 - LEAST_GAIN) {
                self.value = value;
                return;
            }
            self.choose(&new, false);
        }
        self.choose(&old, true);
    }

    fn choose(&mut self, links: &[LinkId], is_chosen: bool) {
        for &link in links {
            self.chosen[link] = is_chosen;
        }
    }

    /// For each node of a part, what its links cost more if the `other` hoses join there and not at its root.
    /// The figures are shifted so that the least is 0.
    fn extras(&self, part: &[Visit], other: Hoses) -> Vec<f64> {
        let mut extras = vec![0.0; part.len()];
        for (at, Visit { arc, parent, below, .. }) in part.iter().enumerate().skip(1) {
            let [with, without] =
                [*below + other, *below].map(|side| self.link_value(arc, self.graph.load(side)));
            extras[at] = extras[*parent] + with - without;
        }
        let least = extras.iter().copied().fold(0.0, f64::min);
        extras.iter().map(|extra| extra - least).collect()
    }

    /// The links of the best path between the parts, if it beats the `old` one between their roots.
    fn better_path(&mut self, [source, target]: &[Vec<Visit>; 2], old: &[Arc]) -> Option<Vec<LinkId>> {
        let graph = self.graph;
        let load = graph.load(source[0].below);
        let source_extras = self.extras(source, target[0].below);
        let target_extras = self.extras(target, source[0].below);
        let old_delay =
            source[0].farthest + old.iter().map(|arc| arc.latency).sum::<i64>() + target[0].farthest;
        let old_links: f64 = old.iter().map(|arc| self.link_value(arc, load)).sum();
        let old_value = source_extras[0] + old_links + target_extras[0] + self.delay_value(old_delay);
        let mut to_beat = old_value - self.value * LEAST_GAIN;
        let least_beyond = target.iter().map(|visit| visit.farthest).min().unwrap_or(0);

        self.labels.clear();
        self.heap.clear();
        for (visit, &extra) in target.iter().zip(&target_extras) {
            self.place[visit.arc.to] = Place::Target { extra, farthest: visit.farthest };
        }
        for (visit, &extra) in source.iter().zip(&source_extras) {
            self.place[visit.arc.to] = Place::Source;
            if extra < to_beat {
                self.push(extra, Label { node: visit.arc.to, delay: visit.farthest, previous: None });
            }
        }
        // Labels come in order of value, so one is of use only if it is quicker than all before it at its node.
        let mut best = None;
        while let Some(Reverse((bits, at))) = self.heap.pop() {
            let value = f64::from_bits(bits);
            let Label { node, delay, .. } = self.labels[at];
            if value >= to_beat {
                break;
            }
            if delay >= self.least_delay[node] {
                continue;
            }
            self.least_delay[node] = delay;
            for arc in graph.arcs(node) {
                let value = value + self.link_value(arc, load);
                let delay = delay + arc.latency;
                match self.place[arc.to] {
                    Place::Target { extra, farthest } => {
                        let total = value + extra + self.delay_value(delay + farthest);
                        if total < to_beat {
                            to_beat = total;
                            best = Some((at, arc.link));
                        }
                    }
                    Place::Free
                        if delay < self.least_delay[arc.to]
                            && value + self.delay_value(delay + least_beyond) < to_beat =>
                    {
                        self.push(value, Label { node: arc.to, delay, previous: Some((at, arc.link)) });
                    }
                    _ => {}
                }
            }
        }
        for visit in source.iter().chain(target) {
            self.place[visit.arc.to] = Place::Free;
        }
        for label in &self.labels {
            self.least_delay[label.node] = i64::MAX;
        }
        let steps = std::iter::successors(Some(best?), |&(at, _)| self.labels[at].previous);
        Some(steps.map(|(_, link)| link).collect())
    }

    /// Numbers of 0 or more sort as their bits do.
    fn push(&mut self, value: f64, label: Label) {
        self.heap.push(Reverse((value.to_bits(), self.labels.len())));
        self.labels.push(label);
    }
}
