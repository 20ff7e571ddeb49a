//! The rounds of step one: which steps each takes, and its search run again.
//!
//! The trees examined are not stored, since there are millions on a large map. Each virtual link is kept
//! with the rounds in which it was in the tree. That gives the tree before any round, from which that
//! round's search can be run alone.

use std::collections::BTreeMap;
use std::ops::{ControlFlow, Range};

use crate::algorithms::hist::depth_first::DepthFirstTree;
use crate::algorithms::hist::shioura::{self, Buffers, Examined};
use crate::algorithms::hist::spanning::Log;
use crate::algorithms::hist::virtual_tree::{Round, Swap, VirtualLink, join};
use crate::model::Instance;

/// What a step of a round shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Joins,
    /// G′ appears.
    Graph,
    /// The tree with this number is examined. The depth-first tree is number 1.
    Examines(u64),
    Keeps,
}

pub struct Rounds {
    pub log: Log,
    /// Each virtual link, and the newcomers that found it in the tree.
    in_tree_for: BTreeMap<VirtualLink, Range<u32>>,
    /// The step at which each endpoint joins, then the first step after all rounds.
    starts: Vec<u64>,
}

impl Rounds {
    pub fn new(log: Log) -> Self {
        let mut in_tree_for = BTreeMap::new();
        let mut next_step = 2;
        let mut starts = vec![1, next_step];
        for (newcomer, round) in (1..).zip(&log.rounds) {
            for link in round.swaps.iter().map(|swap| swap.enters).chain([[0, newcomer]]) {
                in_tree_for.insert(link, newcomer + 1..u32::MAX);
            }
            for swap in &round.swaps {
                in_tree_for.entry(swap.leaves).and_modify(|newcomers| newcomers.end = newcomer + 1);
            }
            // The second endpoint has no choice of trees, and takes one step.
            next_step += if newcomer == 1 { 1 } else { round.examined + 3 };
            starts.push(next_step);
        }
        Self { log, in_tree_for, starts }
    }

    /// The first step after all rounds.
    pub fn end(&self) -> u64 {
        self.starts[self.starts.len() - 1]
    }

    /// Step 0, and the last step of each round.
    pub fn last_steps(&self) -> impl Iterator<Item = u64> {
        self.starts.iter().map(|start| start - 1)
    }

    pub fn steps_of(&self, newcomer: u32) -> Range<u64> {
        self.starts[newcomer as usize]..self.starts[newcomer as usize + 1]
    }

    /// `newcomer` is at least 1.
    pub fn round(&self, newcomer: u32) -> &Round {
        &self.log.rounds[newcomer as usize - 1]
    }

    /// The endpoint whose round has this step, and what the step shows.
    pub fn moment(&self, step: u64) -> (u32, Moment) {
        let newcomer = self.starts.partition_point(|&start| start <= step) as u32 - 1;
        let steps = self.steps_of(newcomer);
        let moment = match step - steps.start {
            _ if newcomer > 0 && step == steps.end - 1 => Moment::Keeps,
            0 => Moment::Joins,
            1 => Moment::Graph,
            since => Moment::Examines(since - 1),
        };
        (newcomer, moment)
    }

    /// The tree over the endpoints before `newcomer`, in rising order.
    pub fn tree_before(&self, newcomer: u32) -> Vec<VirtualLink> {
        let links = self.in_tree_for.iter().filter(|(_, newcomers)| newcomers.contains(&newcomer));
        links.map(|(&link, _)| link).collect()
    }

    /// `newcomer` is at least 1.
    pub fn search(&self, instance: &Instance, newcomer: u32) -> RoundSearch {
        let before = self.tree_before(newcomer);
        let mut first = DepthFirstTree::default();
        first.rebuild(&before, &instance.hoses[..=newcomer as usize]);
        RoundSearch {
            newcomer,
            first_step: self.steps_of(newcomer).start + 2,
            examined: self.round(newcomer).examined,
            pruning: self.log.pruning,
            before,
            first,
        }
    }
}

/// One round's search, ready to be run again.
pub struct RoundSearch {
    pub newcomer: u32,
    /// The step that shows the depth-first tree.
    pub first_step: u64,
    pub examined: u64,
    pub pruning: bool,
    /// The tree that the newcomer finds.
    pub before: Vec<VirtualLink>,
    pub first: DepthFirstTree,
}

impl RoundSearch {
    /// Shows `observer` the first `count` trees, each with its number.
    pub fn run(&self, count: u64, observer: &mut dyn FnMut(u64, &Examined)) {
        let mut number = 0;
        shioura::search(&self.first, &mut Buffers::default(), self.pruning, |tree| {
            number += 1;
            if number > count {
                return ControlFlow::Break(());
            }
            observer(number, &tree);
            ControlFlow::Continue(())
        });
    }

    /// What `look` makes of the tree with this number, if there is one.
    pub fn at_tree<T>(&self, number: u64, mut look: impl FnMut(&Examined) -> T) -> Option<T> {
        let mut seen = None;
        self.run(number, &mut |at, tree| {
            if at == number {
                seen = Some(look(tree));
            }
        });
        seen
    }

    /// The tree that `swaps` make of the depth-first tree, in rising order.
    pub fn tree_after(&self, swaps: &[Swap]) -> Vec<VirtualLink> {
        let mut links = self.before.clone();
        join(&mut links, self.newcomer, swaps);
        links
    }

    /// The newcomer's links to all earlier endpoints.
    pub fn new_links(&self) -> impl Iterator<Item = VirtualLink> {
        (0..self.newcomer).map(|other| [other, self.newcomer])
    }
}
