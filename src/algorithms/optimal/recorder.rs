//! Runs the search against the clock, and keeps a log of its events for `narration.rs`.
//!
//! This is the [`Observer`] of a real run. It reports progress, and stops the search at the time limit.
//! A long search has millions of events, and the log travels with every report. So the log has the first
//! events in full, and after them only new incumbents, large gains in the bound, and changes of method.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::config::Config;
use super::events::{Event, Gain, Observer, Reduction, SubsetCount};
use super::request::Request;
use super::search::solve;
use crate::algorithms::control::Control;
use crate::algorithms::outcome::{Run, StopReason};
use crate::model::{Instance, LinkId, NodeId, Plan};

/// This many events are logged whatever their kind.
const EVENTS_LOGGED_IN_FULL: usize = 120;
/// After those, a bound is logged if it closes at least one part in this many of the gap.
const GAIN_DIVISOR: i64 = 8;
/// A programme over subsets is logged at each size up to this, and at its last.
const LARGEST_LOGGED_SET: usize = 6;
/// The logged events together may list this many nodes and links.
const MAX_LISTED_IDS: usize = 150_000;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Log {
    pub events: Vec<LoggedEvent>,
    /// All `Branch` events, whether they are logged or not.
    pub branchings: u64,
    /// Whether the Steiner reductions were used on any subproblem.
    pub has_reduced: bool,
    /// Whether a programme over subsets finished the proof.
    pub has_finished_subsets: bool,
}

/// An [`Event`] that owns its lists.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum LoggedEvent {
    Folded {
        nodes: Vec<NodeId>,
        /// The links of those leaves, but for the ones that cost nothing.
        paid_links: Vec<LinkId>,
        fixed_cost: i64,
    },
    Dominated {
        nodes: Vec<NodeId>,
    },
    Incumbent {
        links: Vec<LinkId>,
        cost: i64,
    },
    Bound {
        value: i64,
    },
    Root {
        node: NodeId,
        is_only_root: bool,
        /// What its ascent came to, unless the search was stopped first.
        root_bound: Option<i64>,
    },
    Ascent {
        owner: NodeId,
        set: Vec<NodeId>,
        /// The last `Ascent` in the log also has the gains of all later raises.
        gains: Vec<Gain>,
        bound: i64,
    },
    RootsPruned {
        nodes: Vec<NodeId>,
    },
    Eliminated {
        nodes: Vec<NodeId>,
    },
    Branch {
        node: NodeId,
        inside: bool,
        depth: u32,
    },
    Reduced {
        reduction: Reduction,
        fixed_nodes: Vec<NodeId>,
    },
    Subsets {
        count: SubsetCount,
        example: Vec<NodeId>,
    },
}

impl LoggedEvent {
    /// `None` for an event that only completes an earlier one.
    fn of(event: Event<'_>) -> Option<Self> {
        Some(match event {
            Event::Folded { leaves, fixed_cost } => Self::Folded {
                nodes: leaves.iter().map(|leaf| leaf.node).collect(),
                paid_links: leaves.iter().filter(|leaf| leaf.cost > 0).map(|leaf| leaf.link).collect(),
                fixed_cost,
            },
            Event::Dominated { nodes } => Self::Dominated { nodes: nodes.to_vec() },
            Event::Incumbent { links, cost } => Self::Incumbent { links: links.to_vec(), cost },
            Event::Bound { value } => Self::Bound { value },
            Event::Root { node, is_only_root } => Self::Root { node, is_only_root, root_bound: None },
            Event::Ascent { owner, set, gains, bound } => {
                Self::Ascent { owner, set: set.to_vec(), gains: merged(&[], gains), bound }
            }
            Event::AscentEnded { .. } => return None,
            Event::RootsPruned { nodes } => Self::RootsPruned { nodes: nodes.to_vec() },
            Event::Eliminated { nodes } => Self::Eliminated { nodes: nodes.to_vec() },
            Event::Branch { node, inside, depth } => Self::Branch { node, inside, depth },
            Event::Reduced { reduction, fixed_nodes } => {
                Self::Reduced { reduction, fixed_nodes: fixed_nodes.to_vec() }
            }
            Event::Subsets { count, example } => Self::Subsets { count, example: example.to_vec() },
        })
    }
}

/// The gains of both lists, with one entry for each owner.
fn merged(earlier: &[Gain], later: &[Gain]) -> Vec<Gain> {
    let mut amounts = BTreeMap::new();
    for gain in earlier.iter().chain(later) {
        *amounts.entry(gain.owner).or_default() += gain.amount;
    }
    amounts.into_iter().map(|(owner, amount)| Gain { owner, amount }).collect()
}

pub fn run(instance: &Instance, control: &mut Control) -> Run<Log> {
    let mut recorder = Recorder {
        instance,
        control,
        log: Log::default(),
        listed_ids: 0,
        incumbent: None,
        lower_bound: 0,
        logged_bound: 0,
        last_root: None,
        unlogged_gains: Vec::new(),
    };
    let result = solve(Request::new(instance, Config::default()), &mut recorder);
    let plan = Plan::feasible(instance, &result.links);
    if result.proved {
        return Run::finished(plan.proved_optimal(result.lower_bound), recorder.log);
    }
    let stop = if result.out_of_memory { StopReason::OutOfMemory } else { StopReason::OutOfTime };
    Run { stop, ..Run::finished(plan.with_lower_bound(result.lower_bound), recorder.log) }
}

struct Recorder<'a, 'listener> {
    instance: &'a Instance,
    control: &'a mut Control<'listener>,
    log: Log,
    /// How many nodes and links the logged events list.
    listed_ids: usize,
    incumbent: Option<PricedTree>,
    lower_bound: i64,
    /// The last bound that was worth logging.
    logged_bound: i64,
    /// Where the present root is in the log, if it is.
    last_root: Option<usize>,
    /// The gains of the raises that were not logged.
    unlogged_gains: Vec<Gain>,
}

struct PricedTree {
    links: Vec<LinkId>,
    cost: i64,
}

impl Recorder<'_, '_> {
    fn is_worth_logging(&self, event: Event<'_>) -> bool {
        if let Event::Subsets { count, .. } = event {
            return count.size <= LARGEST_LOGGED_SET || count.is_last;
        }
        if self.log.events.len() < EVENTS_LOGGED_IN_FULL {
            return true;
        }
        match event {
            Event::Incumbent { .. } => true,
            Event::Reduced { .. } => !self.log.has_reduced,
            Event::Bound { value } => {
                let gap = self.incumbent.as_ref().map_or(0, |tree| tree.cost - self.logged_bound);
                value - self.logged_bound >= gap / GAIN_DIVISOR
            }
            _ => false,
        }
    }

    /// Returns whether the event was logged.
    fn log_if_there_is_room(&mut self, event: Event<'_>) -> bool {
        let listed_ids = match event {
            Event::Folded { leaves, .. } => leaves.len(),
            Event::Incumbent { links, .. } => links.len(),
            Event::Ascent { set, .. } | Event::Subsets { example: set, .. } => set.len(),
            Event::Reduced { fixed_nodes, .. } => fixed_nodes.len(),
            Event::Dominated { nodes } | Event::RootsPruned { nodes } | Event::Eliminated { nodes } => {
                nodes.len()
            }
            Event::Bound { .. } | Event::Root { .. } | Event::AscentEnded { .. } | Event::Branch { .. } => 0,
        };
        if self.listed_ids + listed_ids > MAX_LISTED_IDS {
            return false;
        }
        self.listed_ids += listed_ids;
        self.log.events.extend(LoggedEvent::of(event));
        if let Event::Bound { value } = event {
            self.logged_bound = value;
        }
        true
    }

    /// Completes the logged root and its last logged raise, so that the gains add up to the root's bound.
    fn complete_ascent(&mut self, final_bound: i64, last_gains: &[Gain]) {
        let mut rest = std::mem::take(&mut self.unlogged_gains);
        rest.extend(last_gains);
        let Some(root) = self.last_root else { return };
        for event in self.log.events[root..].iter_mut().rev() {
            match event {
                LoggedEvent::Ascent { gains, .. } => *gains = merged(gains, &std::mem::take(&mut rest)),
                LoggedEvent::Root { root_bound, .. } => *root_bound = Some(final_bound),
                _ => {}
            }
        }
    }
}

impl Observer for Recorder<'_, '_> {
    fn event(&mut self, event: Event<'_>) {
        match event {
            Event::Incumbent { links, cost } => {
                self.incumbent = Some(PricedTree { links: links.to_vec(), cost })
            }
            Event::Bound { value } => self.lower_bound = value,
            Event::Branch { .. } => self.log.branchings += 1,
            _ => {}
        }
        let is_logged = self.is_worth_logging(event) && self.log_if_there_is_room(event);
        match event {
            Event::Root { .. } => {
                self.last_root = is_logged.then(|| self.log.events.len() - 1);
                self.unlogged_gains.clear();
            }
            Event::Ascent { gains, .. } if !is_logged => self.unlogged_gains.extend(gains),
            Event::AscentEnded { root_bound, gains } => self.complete_ascent(root_bound, gains),
            Event::Reduced { .. } => self.log.has_reduced = true,
            Event::Subsets { count, .. } => self.log.has_finished_subsets = count.is_last,
            _ => {}
        }
    }

    fn should_stop(&mut self, _: u64) -> bool {
        let run_so_far = || {
            let tree = self.incumbent.as_ref()?;
            let plan = Plan::feasible(self.instance, &tree.links).with_lower_bound(self.lower_bound);
            Some(Run { stop: StopReason::Stopped, ..Run::finished(plan, self.log.clone()) })
        };
        // The search cannot tell how much of its work is done, so progress is the share of the time used.
        self.control.report(0.0, run_so_far);
        self.control.out_of_time()
    }
}
