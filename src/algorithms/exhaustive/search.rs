//! Listing the spanning trees by swaps, and keeping the cheapest.

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use super::preorder::Preorder;
use crate::algorithms::control::Control;
use crate::algorithms::outcome::{Coverage, Run, Statistics, StopReason};
use crate::model::{Instance, LinkId, PerLink, PerNode, Plan};

/// A trace shows this many trees in turn, and after them only those that improve on the best.
const SHOWN_IN_TURN: u64 = 100;
/// Reading the clock takes longer than pricing a small tree, so it is read once in about this many nodes.
const NODES_PER_CLOCK_READING: u64 = 4096;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Log {
    /// How many spanning trees there are.
    pub trees: u64,
    pub examined: u64,
    pub first_tree: Vec<LinkId>,
    pub shown: Vec<ShownTree>,
}

/// A tree that the trace shows.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShownTree {
    /// Its place among the trees examined, from 1.
    pub nth: u64,
    pub cost: i64,
    /// How it differs from the first tree.
    pub swaps: Vec<Swap>,
}

/// A link of the first tree, and the chord that replaces it.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Swap {
    pub leaves: LinkId,
    pub enters: LinkId,
}

/// The depth-first tree of the endpoints' component, from which the listing starts.
pub struct FirstTree {
    preorder: Preorder,
    pub links: Vec<LinkId>,
    /// The other links of the component, in rising order.
    pub chords: Vec<LinkId>,
    in_tree: PerLink<bool>,
}

impl FirstTree {
    pub fn new(instance: &Instance) -> Self {
        let link_count = instance.ends.len();
        let mut preorder = Preorder::default();
        preorder.build(instance, &instance.by_node(|hoses| hoses.both()), &PerLink::filled(true, link_count));
        let links = preorder.links();
        let mut in_tree = PerLink::filled(false, link_count);
        for &link in &links {
            in_tree[link] = true;
        }
        let is_chord = |&link: &LinkId| !in_tree[link] && preorder.contains(instance.ends[link][0]);
        let chords = in_tree.ids().filter(is_chord).collect();
        Self { preorder, links, chords, in_tree }
    }

    /// The cuts of the links that lie on a cycle, in preorder. The other links are in every spanning tree.
    fn fundamental_cuts(&self, instance: &Instance) -> Vec<FundamentalCut> {
        let cut_of = |&link: &LinkId| {
            let crosses = |&chord: &LinkId| self.preorder.crosses(instance.ends[link], instance.ends[chord]);
            FundamentalCut { link, chords: self.chords.iter().copied().filter(crosses).collect() }
        };
        self.links.iter().map(cut_of).filter(|cut| !cut.chords.is_empty()).collect()
    }
}

/// A link of the first tree, and the chords that can replace it there.
struct FundamentalCut {
    link: LinkId,
    chords: Vec<LinkId>,
}

/// Examines all the spanning trees, of which there are `tree_count`, or as many as the time allows.
pub fn cheapest_tree(
    instance: &Instance,
    first: FirstTree,
    tree_count: u64,
    control: &mut Control,
) -> Run<Log> {
    let cuts = first.fundamental_cuts(instance);
    let mut search = Search {
        instance,
        control,
        hoses: instance.by_node(|hoses| hoses.both()),
        trees_per_clock_reading: 1 + NODES_PER_CLOCK_READING / instance.component.len() as u64,
        in_tree: first.in_tree,
        swaps: Vec::new(),
        buffers: Vec::new(),
        best_cost: i64::MAX,
        best_tree: Vec::new(),
        log: Log { trees: tree_count, first_tree: first.links, ..Log::default() },
    };
    if search.examine(&cuts).is_break() {
        return to_run(instance, &search.best_tree, StopReason::OutOfTime, search.log);
    }
    let run = to_run(instance, &search.best_tree, StopReason::Finished, search.log);
    Run { plan: run.plan.proved_optimal(search.best_cost), ..run }
}

struct Search<'a, 'b> {
    instance: &'a Instance,
    control: &'a mut Control<'b>,
    /// Each node's ingress plus egress.
    hoses: PerNode<i64>,
    trees_per_clock_reading: u64,
    /// The current tree.
    in_tree: PerLink<bool>,
    /// The swaps that lead from the first tree to the current one.
    swaps: Vec<Swap>,
    /// Each level of the recursion takes one and gives it back, so that a tree allocates nothing.
    buffers: Vec<Preorder>,
    best_cost: i64,
    best_tree: Vec<LinkId>,
    log: Log,
}

impl Search<'_, '_> {
    /// Examines the current tree, then every tree that swaps out links of `cuts`. Breaks when time is up.
    fn examine(&mut self, cuts: &[FundamentalCut]) -> ControlFlow<()> {
        let instance = self.instance;
        let mut tree = self.buffers.pop().unwrap_or_default();
        let cost = tree.build(instance, &self.hoses, &self.in_tree);
        self.record(&tree, cost);
        self.check_time()?;
        for (position, cut) in cuts.iter().enumerate().rev() {
            for &chord in &cut.chords {
                if tree.crosses(instance.ends[cut.link], instance.ends[chord]) {
                    self.in_tree[cut.link] = false;
                    self.in_tree[chord] = true;
                    self.swaps.push(Swap { leaves: cut.link, enters: chord });
                    self.examine(&cuts[..position])?;
                    self.swaps.pop();
                    self.in_tree[chord] = false;
                    self.in_tree[cut.link] = true;
                }
            }
        }
        self.buffers.push(tree);
        ControlFlow::Continue(())
    }

    fn record(&mut self, tree: &Preorder, cost: i64) {
        self.log.examined += 1;
        let improves = cost < self.best_cost;
        if improves {
            self.best_cost = cost;
            self.best_tree = tree.links();
        }
        if improves || self.log.examined <= SHOWN_IN_TURN {
            self.log.shown.push(ShownTree { nth: self.log.examined, cost, swaps: self.swaps.clone() });
        }
    }

    /// Reports progress now and then, and breaks if time is up with trees still to examine.
    fn check_time(&mut self) -> ControlFlow<()> {
        let Log { examined, trees, .. } = self.log;
        if examined.is_multiple_of(self.trees_per_clock_reading) && examined < trees {
            let so_far =
                || Some(to_run(self.instance, &self.best_tree, StopReason::Stopped, self.log.clone()));
            self.control.report(examined as f64 / trees as f64, so_far);
            if self.control.out_of_time() {
                return ControlFlow::Break(());
            }
        }
        ControlFlow::Continue(())
    }
}

fn to_run(instance: &Instance, spanning_tree: &[LinkId], stop: StopReason, log: Log) -> Run<Log> {
    let coverage = Coverage { tried: log.examined, all: log.trees, things: "spanning trees".into() };
    let statistics =
        Statistics { coverage: Some(coverage), trees_examined: Some(log.examined), ..Statistics::default() };
    Run { plan: Plan::feasible(instance, spanning_tree), stop, statistics, log }
}
