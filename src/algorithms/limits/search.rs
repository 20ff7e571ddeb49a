//! A search for a tree within the limits: rounds of exchanges for good trees, and branch and bound for the proof.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::effort::{Attempt, Effort};
use super::exchange::{Exchanger, Start};
use super::graph::Graph;
use super::labels::{Labelling, Rule};
use super::log::{Event, Log};
use super::sets::{NONE, Sets};
use super::tree::Tree;
use crate::algorithms::outcome::{Run, StopReason};
use crate::model::{Instance, NodeId, Plan, Random};

/// The story shows this many of the branchings.
const MOST_BRANCHINGS_LOGGED: u64 = 6;
/// A case takes a few hundred bytes.
const MOST_OPEN_CASES: usize = 500_000;

pub struct Search<'a> {
    pub graph: &'a Graph,
    /// Whether any tree that fits ends the search.
    takes_any: bool,
    /// The instance, if the trees that are found are to be reported as the run's progress.
    pub reported: Option<&'a Instance>,
    pub best: Option<Tree>,
    /// No tree that fits costs less. [`NONE`] once it is proved that none fits.
    pub bound: i64,
    pub events: Vec<Event>,
    branchings: u64,
}

impl<'a> Search<'a> {
    pub fn for_cheapest(graph: &'a Graph, bound: i64) -> Self {
        Self { graph, takes_any: false, reported: None, best: None, bound, events: Vec::new(), branchings: 0 }
    }

    pub fn for_any(graph: &'a Graph) -> Self {
        Self { takes_any: true, ..Self::for_cheapest(graph, 0) }
    }

    fn cutoff(&self) -> i64 {
        self.best.as_ref().map_or(NONE, |tree| tree.cost)
    }

    /// Whether the question is answered, with a proof.
    pub fn is_over(&self) -> bool {
        self.bound >= self.cutoff() || (self.takes_any && self.best.is_some())
    }

    /// For a caller who has a proof that no tree fits.
    pub fn rule_out(&mut self) {
        self.bound = NONE;
    }

    pub fn log(&self) -> Log {
        Log::Limited { events: self.events.clone(), branchings: self.branchings }
    }

    /// Keeps `tree` if it fits and is the cheapest so far.
    pub fn offer(&mut self, tree: &Tree, by_exchange: bool, effort: &mut Effort) {
        if tree.fits(self.graph) && tree.cost < self.cutoff() {
            self.events.push(Event::Incumbent { links: tree.links.clone(), by_exchange });
            self.best = Some(tree.clone());
            self.report(effort);
        }
    }

    fn report(&self, effort: &mut Effort) {
        if let Some((instance, tree)) = self.reported.zip(self.best.as_ref()) {
            let plan = Plan::feasible(instance, &tree.links).with_lower_bound(self.bound);
            effort.so_far = Some(Run::finished(plan, self.log()));
        }
    }

    /// Runs rounds of exchanges from the given trees, which need not fit, and from the best tree so far.
    /// `quick` keeps the delay limit.
    pub fn exchange(
        &mut self,
        cheap: &Tree,
        quick: &Tree,
        rounds: Range<u32>,
        effort: &mut Effort,
    ) -> Attempt<()> {
        let graph = self.graph;
        let mut exchanger = Exchanger::new(graph);
        let [cheap, quick] = [cheap, quick].map(|tree| Tree::new(graph, tree.links.iter().copied()));
        exchanger.random = Random::new(rounds.start, Random::EXCHANGE_STREAM);
        if self.takes_any {
            self.offer(&quick, true, effort);
        }
        for round in rounds {
            if self.is_over() {
                break;
            }
            let random = &mut exchanger.random;
            let mut penalty = || 2f64.powi(random.below(8) as i32 - 5);
            let shaken =
                Start { overload_penalty: penalty(), delay_penalty: penalty(), noise: 8.0 * penalty() };
            let best = self.best.as_ref();
            let (tree, start) = match round {
                0 => (
                    quick.clone(),
                    Start { overload_penalty: 4.0, delay_penalty: Start::PROHIBITIVE, noise: 0.0 },
                ),
                1 => (cheap.clone(), Start { overload_penalty: 0.25, delay_penalty: 0.25, noise: 0.0 }),
                _ if round % 4 == 0 && graph.has_delay_limit => {
                    let near = &best.filter(|_| round % 8 == 0).unwrap_or(&quick).links;
                    let link = near[random.below(near.len() as u32) as usize];
                    let root = graph.ends[link][random.below(2) as usize];
                    (
                        quickest_from(graph, root),
                        Start { delay_penalty: 64.0 * shaken.delay_penalty, ..shaken },
                    )
                }
                _ if round % 4 == 2 => (cheap.clone(), shaken),
                _ => (best.unwrap_or(&quick).clone(), shaken),
            };
            let found = exchanger.round(&tree, start, effort)?;
            self.offer(&found, true, effort);
        }
        Ok(())
    }

    /// Branch and bound, lowest bound first. It ends with [`Search::is_over`], unless it is cut short.
    pub fn prove(&mut self, effort: &mut Effort) -> Attempt<()> {
        if self.is_over() {
            return Ok(());
        }
        let graph = self.graph;
        let sets = Sets::new(graph, self.cutoff(), effort)?;
        let mut labelling = Labelling::new(&sets);
        let mut exchanger = Exchanger::new(graph);
        // Each case has the bound of its parent. Among equal bounds, the one with the most rules is first.
        let first_bound = self.bound.max(sets.least_with[sets.all]);
        let mut open = BinaryHeap::from([(Reverse(first_bound), 0, Vec::<Rule>::new())]);
        while let Some((Reverse(bound), _, rules)) = open.pop() {
            self.bound = bound.min(self.cutoff());
            if self.is_over() {
                return Ok(());
            }
            self.report(effort);
            let Some(join) = labelling.cheapest(&rules, self.cutoff(), effort)? else { continue };
            let tree = Tree::new(graph, join.links.iter().copied());
            let Some((node, endpoint)) = join.conflict else {
                self.offer(&tree, false, effort);
                continue;
            };
            self.branchings += 1;
            if self.branchings <= MOST_BRANCHINGS_LOGGED {
                let lowest_open = open.peek().map_or(NONE, |(Reverse(bound), ..)| *bound);
                self.events.push(Event::Branch {
                    links: join.links,
                    bound: join.cost.min(lowest_open).max(self.bound),
                    node: graph.original[node],
                    endpoint: graph.original[graph.endpoints[endpoint.trailing_zeros() as usize + 1]],
                });
            }
            let repair = Start { overload_penalty: 1.0, delay_penalty: 4.0, noise: 0.0 };
            let repaired = exchanger.round(&tree, repair, effort)?;
            self.offer(&repaired, true, effort);
            for is_below in [false, true] {
                let rules = [&rules[..], &[Rule { node, endpoint, is_below }]].concat();
                open.push((Reverse(join.cost.max(bound)), rules.len(), rules));
            }
            if open.len() > MOST_OPEN_CASES {
                return Err(StopReason::OutOfMemory);
            }
        }
        self.bound = self.cutoff();
        Ok(())
    }
}

/// The tree of the quickest paths from `root`.
fn quickest_from(graph: &Graph, root: NodeId) -> Tree {
    Tree::new(graph, graph.quickest(&[(root, 0)], 1).link.iter().flatten().copied())
}
