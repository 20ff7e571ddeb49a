//! Finds cuts that a fractional solution crosses less than once, by maximum flow.

use std::collections::HashSet;

use super::cuts::{Cuts, fingerprint};
use super::graph::{Graph, NONE};
use super::problem::Subproblem;
use super::watch::{Step, Watch};

/// Less of an arc than this counts as none.
const TRACE: f64 = 1e-4;
/// A cut that is crossed this much is not worth adding.
const ENOUGH: f64 = 0.998;
/// How many cuts, one around the other, a required node may add at a time.
const NESTED: usize = 3;

/// A flow from the root to a growing set of sinks, over the arcs in use.
struct Flow {
    graph: Graph,
    capacity: Vec<f64>,
    flow: Vec<f64>,
    carrying: Vec<usize>,
    value: f64,
    /// The root, and the required nodes whose own cuts have been looked for.
    source: Vec<bool>,
    /// The nodes that can still send to a sink. The first `sinks` of them are the sinks.
    set: Vec<u32>,
    sinks: usize,
    holds: Vec<bool>,
    via: Vec<u32>,
}

impl Flow {
    fn new(problem: &Subproblem, root: usize, used: &[f64]) -> Self {
        let (all, nodes) = (&problem.graph, problem.graph.nodes());
        let in_use = (0..all.arcs()).filter(|&arc| used[arc] > TRACE);
        let graph = Graph::new(nodes, in_use.clone().map(|arc| (all.tail[arc], all.head[arc], 0)));
        Self {
            capacity: in_use.map(|arc| used[arc]).collect(),
            flow: vec![0.0; graph.arcs()],
            graph,
            carrying: Vec::new(),
            value: 0.0,
            source: (0..nodes).map(|node| node == root).collect(),
            set: Vec::new(),
            sinks: 0,
            holds: vec![false; nodes],
            via: vec![NONE; nodes],
        }
    }

    fn clear(&mut self) {
        self.carrying.drain(..).for_each(|arc| self.flow[arc] = 0.0);
        (self.value, self.sinks) = (0.0, 0);
        self.forget_search();
    }

    fn forget_search(&mut self) {
        self.set.drain(self.sinks..).for_each(|node| self.holds[node as usize] = false);
    }

    fn add_sink(&mut self, node: u32) {
        self.forget_search();
        if !std::mem::replace(&mut self.holds[node as usize], true) {
            self.set.push(node);
            self.via[node as usize] = NONE;
            self.sinks += 1;
        }
    }

    /// Whether the flow can be brought up to `wanted`. If not, the arcs into `set` are a minimum cut.
    fn reaches(&mut self, wanted: f64, watch: &mut Watch) -> Step<bool> {
        while self.value < wanted {
            let source = self.search();
            watch.spend(8 * self.set.len())?;
            let Some(source) = source else { return Ok(false) };
            self.augment(source);
        }
        Ok(true)
    }

    /// Searches back from the sinks for a source.
    fn search(&mut self) -> Option<usize> {
        self.forget_search();
        let mut next = 0;
        while let Some(&node) = self.set.get(next) {
            next += 1;
            let along =
                self.graph.entering(node as usize).filter(|&arc| self.capacity[arc] - self.flow[arc] > TRACE);
            let against = self.graph.leaving(node as usize).filter(|&arc| self.flow[arc] > TRACE);
            for arc in along.chain(against) {
                let other = (self.graph.tail[arc] ^ self.graph.head[arc] ^ node) as usize;
                if !self.holds[other] {
                    self.via[other] = arc as u32;
                    if self.source[other] {
                        return Some(other);
                    }
                    self.holds[other] = true;
                    self.set.push(other as u32);
                }
            }
        }
        None
    }

    fn augment(&mut self, mut node: usize) {
        let (mut path, mut amount) = (Vec::new(), 1.0);
        while self.via[node] != NONE {
            let arc = self.via[node] as usize;
            let along = self.graph.tail[arc] as usize == node;
            amount =
                f64::min(amount, if along { self.capacity[arc] - self.flow[arc] } else { self.flow[arc] });
            node = if along { self.graph.head[arc] } else { self.graph.tail[arc] } as usize;
            path.push((arc, along));
        }
        for (arc, along) in path {
            self.flow[arc] += if along { amount } else { -amount };
            self.carrying.push(arc);
        }
        self.value += amount;
    }

    /// Makes sinks of the set and of the nodes that feed it, unless none does, or a source.
    fn swallow(&mut self) -> bool {
        let arcs = self.set.iter().flat_map(|&node| self.graph.entering(node as usize));
        let feeders: Vec<u32> =
            arcs.map(|arc| self.graph.tail[arc]).filter(|&v| !self.holds[v as usize]).collect();
        if feeders.is_empty() || feeders.iter().any(|&node| self.source[node as usize]) {
            return false;
        }
        self.set.iter().for_each(|&node| self.via[node as usize] = NONE);
        self.sinks = self.set.len();
        feeders.into_iter().for_each(|node| self.add_sink(node));
        true
    }
}

/// Adds cuts that `used` falls short of, while the pool has fewer than `most_size` columns.
pub fn separate(
    problem: &Subproblem,
    root: usize,
    used: &[f64],
    cuts: &mut Cuts,
    most_size: usize,
    watch: &mut Watch,
) -> Step {
    let graph = &problem.graph;
    // The solution is rough, so it falls short of some cuts that the pool has already.
    let mut known = HashSet::with_capacity(2 * cuts.len());
    for cut in 0..cuts.len() {
        watch.spend(8 + cuts.get(cut).len())?;
        known.insert(fingerprint(cuts.get(cut)));
    }
    let mut columns = Vec::new();
    let mut add = |flow: &Flow, next_site: Option<usize>, watch: &mut Watch| {
        let arcs = flow.set.iter().flat_map(|&node| graph.entering(node as usize));
        columns.clear();
        columns.extend(
            arcs.filter(|&arc| !flow.holds[graph.tail[arc] as usize]).chain(next_site).map(|c| c as u32),
        );
        if cuts.size() < most_size && known.insert(fingerprint(&columns)) {
            cuts.push(columns.iter().copied(), 0.0);
        }
        watch.spend(4 * columns.len())
    };
    let mut flow = Flow::new(problem, root, used);
    for node in (0..graph.nodes()).filter(|&node| problem.required[node] && node != root) {
        flow.clear();
        flow.add_sink(node as u32);
        for _ in 0..NESTED {
            if flow.reaches(ENOUGH, watch)? {
                break;
            }
            add(&flow, None, watch)?;
            if !flow.swallow() {
                break;
            }
        }
        flow.source[node] = true;
    }
    for sites in problem.clients() {
        flow.clear();
        for entry in sites.clone() {
            if flow.source[problem.site[entry] as usize] || flow.value >= ENOUGH {
                break;
            }
            flow.add_sink(problem.site[entry]);
            let last = entry + 1 == sites.end;
            if last || problem.rent[entry + 1] > problem.rent[entry] {
                let next_site = (!last).then_some(graph.arcs() + entry + 1);
                if !flow.reaches(ENOUGH - next_site.map_or(0.0, |column| used[column]), watch)? {
                    add(&flow, next_site, watch)?;
                }
            }
        }
    }
    Ok(())
}
