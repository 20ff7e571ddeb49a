//! Runs [`super::optimal`] against the clock, and keeps enough of its events to tell the story.

use serde::{Deserialize, Serialize};

use super::{Event, Observer, optimal};
use crate::algorithms::control::Control;
use crate::algorithms::outcome::{Run, StopReason};
use crate::model::{Instance, LinkId, NodeId, Plan};

/// After this many entries, only better trees and large gains in the bound are kept.
const KEPT_IN_TURN: usize = 120;
/// The entries together may name this many nodes and links, since the log travels with each report.
const MOST_NAMED: usize = 150_000;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Log {
    pub entries: Vec<Entry>,
    pub branchings: u64,
}

/// An [`Event`] that owns its lists.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Entry {
    Folded { leaves: Vec<(NodeId, LinkId, bool)>, fixed: i64 },
    Spare { nodes: Vec<NodeId> },
    Tree { links: Vec<LinkId>, cost: i64 },
    Bound { value: i64 },
    Root { node: NodeId },
    Ascent { endpoint: NodeId, set: Vec<NodeId>, value: i64, bound: i64 },
    Dismissed { nodes: Vec<NodeId> },
    Eliminated { nodes: Vec<NodeId> },
    Branch { node: NodeId, inside: bool, depth: u32 },
}

struct Recorder<'a, 'b> {
    instance: &'a Instance,
    control: &'a mut Control<'b>,
    log: Log,
    named: usize,
    best: Option<(i64, Vec<LinkId>)>,
    bound: i64,
    logged_bound: i64,
}

impl Observer for Recorder<'_, '_> {
    fn event(&mut self, event: Event<'_>) {
        let in_turn = self.log.entries.len() < KEPT_IN_TURN;
        let (named, entry) = match event {
            Event::Tree { links, cost, .. } => {
                self.best = Some((cost, links.to_vec()));
                (links.len(), Entry::Tree { links: links.to_vec(), cost })
            }
            Event::Bound { value } => {
                self.bound = value;
                let gap = self.best.as_ref().map_or(0, |best| best.0 - self.logged_bound);
                if !in_turn && value - self.logged_bound < gap / 8 {
                    return;
                }
                self.logged_bound = value;
                (0, Entry::Bound { value })
            }
            Event::Branch { .. } if !in_turn => return self.log.branchings += 1,
            _ if !in_turn => return,
            Event::Branch { node, inside, depth } => {
                self.log.branchings += 1;
                (0, Entry::Branch { node, inside, depth })
            }
            Event::Folded { leaves, fixed } => (
                leaves.len(),
                Entry::Folded {
                    leaves: leaves.iter().map(|l| (l.node, l.link, l.cost > 0)).collect(),
                    fixed,
                },
            ),
            Event::Spare { nodes } => (nodes.len(), Entry::Spare { nodes: nodes.to_vec() }),
            Event::Root { node } => (0, Entry::Root { node }),
            Event::Ascent { endpoint, set, value, bound } => {
                (set.len(), Entry::Ascent { endpoint, set: set.to_vec(), value, bound })
            }
            Event::Dismissed { nodes } => (nodes.len(), Entry::Dismissed { nodes: nodes.to_vec() }),
            Event::Eliminated { nodes, .. } => (nodes.len(), Entry::Eliminated { nodes: nodes.to_vec() }),
        };
        if self.named + named <= MOST_NAMED {
            self.named += named;
            self.log.entries.push(entry);
        }
    }

    fn should_stop(&mut self) -> bool {
        let so_far = || {
            let (_, links) = self.best.as_ref()?;
            let plan = Plan::feasible(self.instance, links).with_lower_bound(self.bound);
            Some(Run { stop: StopReason::Stopped, ..Run::finished(plan, self.log.clone()) })
        };
        self.control.report(0.0, so_far);
        self.control.out_of_time()
    }
}

pub fn run(instance: &Instance, control: &mut Control) -> Run<Log> {
    let mut recorder =
        Recorder { instance, control, log: Log::default(), named: 0, best: None, bound: 0, logged_bound: 0 };
    let proof = optimal(instance, &mut recorder);
    let stop = match (proof.proved, proof.out_of_memory) {
        (true, _) => StopReason::Finished,
        (false, true) => StopReason::OutOfMemory,
        (false, false) => StopReason::OutOfTime,
    };
    let plan = Plan::feasible(instance, &proof.links);
    let plan = match proof.proved {
        true => plan.proved_optimal(proof.lower_bound),
        false => plan.with_lower_bound(proof.lower_bound),
    };
    Run { stop, ..Run::finished(plan, recorder.log) }
}
