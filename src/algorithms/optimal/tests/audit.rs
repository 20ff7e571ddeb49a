//! Runs a search whose optimum is known, and checks every event and the result against it.

use crate::algorithms::optimal::config::Config;
use crate::algorithms::optimal::events::{Event, Observer};
use crate::algorithms::optimal::request::{Request, SearchResult};
use crate::algorithms::optimal::search::solve;
use crate::model::testing::checked_cost;
use crate::model::{Instance, RootedTree};

/// How often each kind of event fired. Tests read it to be sure that they reached the code that they test.
#[derive(Clone, Copy, Debug, Default)]
pub struct EventCounts {
    pub folded: u32,
    pub dominated_in_presolve: u32,
    pub dominated_in_search: u32,
    pub roots: u32,
    pub ascents: u32,
    pub bounds: u32,
    pub roots_pruned: u32,
    pub eliminated: u32,
    pub branches: u32,
    pub reductions: u32,
    pub blocks: usize,
    pub finished_tables: u32,
    pub finished_pruned_programmes: u32,
}

/// An observer that checks nothing and never stops the search.
pub struct Unwatched;

impl Observer for Unwatched {
    fn event(&mut self, _: Event<'_>) {}

    fn should_stop(&mut self, _: u64) -> bool {
        false
    }
}

/// Solves to the end, and checks all that must hold.
pub fn audit(instance: &Instance, optimum: i64, config: Config, counts: &mut EventCounts) -> SearchResult {
    audit_until(instance, optimum, config, u32::MAX, counts)
}

/// The same for a search that is stopped after so many `polls`.
pub fn audit_until(
    instance: &Instance,
    optimum: i64,
    config: Config,
    polls: u32,
    counts: &mut EventCounts,
) -> SearchResult {
    let mut auditor =
        Auditor { instance, optimum, polls_left: polls, stopped: false, cost: i64::MAX, bound: 0, counts };
    let result = solve(Request::new(instance, config), &mut auditor);
    let cost = checked_cost(instance, &result.links);
    assert_eq!(cost, auditor.cost);
    assert_eq!(result.lower_bound, auditor.bound);
    assert_eq!(result.links, RootedTree::new(instance, &result.links).links());
    assert!(result.lower_bound <= optimum && optimum <= cost);
    assert_eq!(result.proved, result.lower_bound == cost);
    assert!(result.proved || auditor.stopped || result.out_of_memory);
    result
}

struct Auditor<'a> {
    instance: &'a Instance,
    optimum: i64,
    polls_left: u32,
    stopped: bool,
    /// Of the last incumbent that was reported.
    cost: i64,
    /// The last bound that was reported.
    bound: i64,
    counts: &'a mut EventCounts,
}

impl Observer for Auditor<'_> {
    fn event(&mut self, event: Event<'_>) {
        match event {
            Event::Folded { fixed_cost, .. } => {
                assert!(fixed_cost <= self.optimum);
                self.counts.folded += 1;
            }
            Event::Incumbent { links, cost } => {
                assert_eq!(checked_cost(self.instance, links), cost);
                assert!(cost < self.cost);
                self.cost = cost;
            }
            Event::Bound { value } => {
                assert!(self.bound < value && value <= self.optimum, "{value} for {}", self.optimum);
                self.bound = value;
                self.counts.bounds += 1;
            }
            Event::Ascent { owner, set, bound, .. } => {
                assert!(bound <= self.optimum && set.contains(&owner));
                self.counts.ascents += 1;
            }
            Event::AscentEnded { .. } => {}
            Event::Dominated { .. } if self.cost == i64::MAX => self.counts.dominated_in_presolve += 1,
            Event::Dominated { .. } => self.counts.dominated_in_search += 1,
            Event::Root { .. } => self.counts.roots += 1,
            Event::RootsPruned { .. } => self.counts.roots_pruned += 1,
            Event::Eliminated { .. } => self.counts.eliminated += 1,
            Event::Branch { .. } => self.counts.branches += 1,
            Event::Reduced { reduction, .. } => {
                self.counts.reductions += 1;
                self.counts.blocks += reduction.blocks;
            }
            Event::Subsets { count, .. } if count.is_pruned => {
                self.counts.finished_pruned_programmes += u32::from(count.is_last)
            }
            Event::Subsets { count, .. } => self.counts.finished_tables += u32::from(count.is_last),
        }
    }

    fn should_stop(&mut self, _: u64) -> bool {
        assert!(!self.stopped, "polled after it said stop");
        self.stopped = self.polls_left == 0;
        self.polls_left = self.polls_left.saturating_sub(1);
        self.stopped
    }
}
