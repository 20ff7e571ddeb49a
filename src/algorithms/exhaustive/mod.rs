//! Every spanning tree of the network, pruned and priced, as in the HIST paper's Fig. 7.
//!
//! The trees are counted first, and too many are refused. They are listed in the order of Shioura,
//! Tamura and Uno: each differs from its parent by one swap, of a link of the depth-first tree that
//! comes before all those already swapped. Each tree takes one walk over its nodes.

mod count;
mod narration;

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::{Coverage, Run, Statistics, StopReason};
use crate::model::words::{number, power_of_ten};
use crate::model::{Error, Instance, LinkId, NodeId, PerNode, Plan, Result};
use crate::trace::{Narrator, Trace};

const MOST_TREES: f64 = 5e6;
/// Only this many links beyond a tree are counted with. No simple graph has more and few trees.
const MOST_CHORDS: usize = 200;
/// A trace shows this many trees in turn, and after them only those that improve on the best.
const SHOWN_IN_TURN: u64 = 100;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Log {
    pub trees: u64,
    pub examined: u64,
    first: Vec<LinkId>,
    shown: Vec<Shown>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Shown {
    nth: u64,
    cost: i64,
    /// (leaves, enters), from the first tree.
    swaps: Vec<(LinkId, LinkId)>,
}

/// A spanning tree in preorder.
#[derive(Clone, Default)]
struct Walk {
    /// (node, its parent, the link between them)
    order: Vec<(NodeId, NodeId, LinkId)>,
    /// For each node: its place in `order`, the size of its subtree, and that subtree's hoses.
    below: Vec<(u32, u32, i64)>,
    stack: Vec<(NodeId, NodeId, LinkId)>,
}

impl Walk {
    /// Walks the `allowed` links depth first, and returns the cost of the tree found.
    fn visit(&mut self, instance: &Instance, weights: &[i64], allowed: &[bool]) -> i64 {
        self.order.clear();
        self.below.clear();
        self.below.extend(weights.iter().map(|&weight| (0, 0, weight)));
        self.stack.push((instance.endpoints[0], 0, 0));
        while let Some(step @ (node, ..)) = self.stack.pop() {
            if self.below[node as usize].1 == 0 {
                self.below[node as usize] = (self.order.len() as u32, 1, weights[node as usize]);
                self.order.push(step);
                let onward = instance
                    .arcs(node)
                    .iter()
                    .rev()
                    .filter(|arc| allowed[arc.link as usize] && self.below[arc.to as usize].1 == 0);
                self.stack.extend(onward.map(|arc| (arc.to, node, arc.link)));
            }
        }
        let mut cost = 0;
        for &(node, parent, link) in self.order[1..].iter().rev() {
            let (_, size, weight) = self.below[node as usize];
            self.below[parent as usize].1 += size;
            self.below[parent as usize].2 += weight;
            cost += instance.price[link] * instance.total.across(weight);
        }
        cost
    }

    /// Whether `chord` joins the two parts that removing the tree link `link` leaves.
    fn crosses(&self, link: [NodeId; 2], chord: [NodeId; 2]) -> bool {
        let (start, size, _) = self.below[link[0] as usize].max(self.below[link[1] as usize]);
        let [a, b] = chord.map(|end| (start..start + size).contains(&self.below[end as usize].0));
        a != b
    }
}

struct Search<'a, 'b> {
    instance: &'a Instance,
    control: &'a mut Control<'b>,
    weights: PerNode<i64>,
    in_tree: Vec<bool>,
    /// The first tree's links that lie on a cycle, each with the links that cross its cut.
    swappable: Vec<(LinkId, Vec<LinkId>)>,
    swaps: Vec<(LinkId, LinkId)>,
    spare: Vec<Walk>,
    best: (i64, Vec<LinkId>),
    log: Log,
}

impl Search<'_, '_> {
    /// Examines the present tree, then those that swap one of the first `open` swappable links.
    fn examine(&mut self, open: usize) -> ControlFlow<()> {
        let instance = self.instance;
        let mut walk = self.spare.pop().unwrap_or_default();
        let cost = walk.visit(instance, &self.weights, &self.in_tree);
        self.log.examined += 1;
        if cost < self.best.0 || self.log.examined <= SHOWN_IN_TURN {
            self.log.shown.push(Shown { nth: self.log.examined, cost, swaps: self.swaps.clone() });
        }
        if cost < self.best.0 {
            self.best = (cost, walk.order[1..].iter().map(|&(.., link)| link).collect());
        }
        if self.log.examined.is_multiple_of(1 + 4096 / walk.order.len() as u64)
            && self.log.examined < self.log.trees
        {
            let so_far = || Some(run_so_far(instance, &self.best.1, self.log.clone()));
            self.control.report(self.log.examined as f64 / self.log.trees as f64, so_far);
            if self.control.out_of_time() {
                return ControlFlow::Break(());
            }
        }
        for k in (0..open).rev() {
            for at in 0..self.swappable[k].1.len() {
                let (leaves, enters) = (self.swappable[k].0, self.swappable[k].1[at]);
                if walk.crosses(instance.ends[leaves], instance.ends[enters]) {
                    self.in_tree.swap(leaves as usize, enters as usize);
                    self.swaps.push((leaves, enters));
                    self.examine(k)?;
                    self.swaps.pop();
                    self.in_tree.swap(leaves as usize, enters as usize);
                }
            }
        }
        self.spare.push(walk);
        ControlFlow::Continue(())
    }
}

fn run_so_far(instance: &Instance, spanning_tree: &[LinkId], log: Log) -> Run<Log> {
    let coverage = Coverage { tried: log.examined, all: log.trees, things: "spanning trees".into() };
    let statistics =
        Statistics { coverage: Some(coverage), trees_examined: Some(log.examined), ..Statistics::default() };
    Run { plan: Plan::feasible(instance, spanning_tree), stop: StopReason::Stopped, statistics, log }
}

pub struct Exhaustive;

impl Method for Exhaustive {
    const ABOUT: About = About {
        name: "exhaustive",
        title: "Exhaustive",
        summary: "Every spanning tree, where there are few enough.",
        caveat: None,
        has_time_limit: true,
        has_pruning: false,
    };

    type Log = Log;

    fn run(instance: &Instance, _: Options, control: &mut Control) -> Result<Run<Self::Log>> {
        exhaustive(instance, control)
    }

    fn trace(narrator: Narrator, run: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(narration::story(narrator, &run.log, &run.plan.tree))
    }
}

fn exhaustive(instance: &Instance, control: &mut Control) -> Result<Run<Log>> {
    let (weights, ends) = (instance.by_node(|hoses| hoses.both()), |link: &LinkId| instance.ends[*link]);
    let mut walk = Walk::default();
    walk.visit(instance, &weights, &vec![true; instance.ends.len()]);
    let first: Vec<LinkId> = walk.order[1..].iter().map(|&(.., link)| link).collect();
    let mut in_tree = vec![false; instance.ends.len()];
    first.iter().for_each(|&link| in_tree[link as usize] = true);
    let is_chord = |link: &LinkId| !in_tree[*link as usize] && walk.below[ends(link)[0] as usize].1 > 0;
    let chords: Vec<LinkId> = (0..in_tree.len() as LinkId).filter(is_chord).collect();

    let trees = count::spanning_trees(
        instance.node_count(),
        first.iter().chain(chords.iter().take(MOST_CHORDS)).map(ends),
    );
    if trees > MOST_TREES {
        return Err(too_many(trees, chords.len() <= MOST_CHORDS));
    }
    let crossing = |link: &LinkId| {
        chords.iter().copied().filter(|chord| walk.crosses(ends(link), ends(chord))).collect::<Vec<_>>()
    };
    let swappable: Vec<_> =
        first.iter().map(|link| (*link, crossing(link))).filter(|(_, chords)| !chords.is_empty()).collect();
    let (open, log) = (swappable.len(), Log { trees: trees as u64, first, ..Log::default() });
    let best = (i64::MAX, Vec::new());
    let mut search = Search {
        instance,
        control,
        weights,
        in_tree,
        swappable,
        swaps: Vec::new(),
        spare: Vec::new(),
        best,
        log,
    };
    let finished = search.examine(open).is_continue();
    let run = run_so_far(instance, &search.best.1, search.log);
    Ok(if finished {
        Run { plan: run.plan.proved_optimal(search.best.0), stop: StopReason::Finished, ..run }
    } else {
        Run { stop: StopReason::OutOfTime, ..run }
    })
}

fn too_many(trees: f64, exact: bool) -> Error {
    let exponent = libm::log10(trees.min(1e300)).floor();
    let count = match exact && trees < 1e300 {
        true if trees < 1e11 => number(trees),
        true => format!("about {:.1} × {}", trees / libm::exp10(exponent), power_of_ten(exponent as u32)),
        false => format!("more than {}", power_of_ten(exponent as u32)),
    };
    Error::new(format!(
        "This network has {count} spanning trees, and exhaustive stops at {}. Use optimal, which finds an equally cheap tree.",
        number(MOST_TREES)
    ))
}
