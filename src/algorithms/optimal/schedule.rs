//! Shares the work among the methods that run side by side.
//!
//! No one method is best, and which is cannot be told beforehand. So the branch and bound stops often to give
//! turns to the programmes over subsets (`all_subsets.rs`, `subsets/`) and to the local search (`improvement.rs`).
//! Each gets a share of the work, so the whole takes at most a few times as long as the best of them alone. Work is
//! counted and not timed (`monitor.rs`), so the turns are the same on every machine.

use super::all_subsets;
use super::improvement::Improvement;
use super::monitor::{Interrupt, Interruptible};
use super::state::SearchState;
use super::subproblem::Subproblem;
use super::subsets::{MOST_TERMINALS, Progress, SubsetProgramme};

/// The programmes are quick on few terminals, so there the branch and bound has a head start of at most this.
const SHORT_HEAD_START: u64 = 100_000;
const FEW_TERMINALS: usize = 50;
/// Separators do not prune between clients. So the pruned programme has no chance with more than these, nor with
/// any among many terminals.
const MOST_CLIENTS: usize = 30;
/// The pruned programme's work for each unit of the branch and bound's.
const SUBSET_SHARE_WITH_FEW_TERMINALS: f64 = 2.0;
const SUBSET_SHARE_WITH_MANY_TERMINALS: f64 = 0.5;
/// It starts again if the problem has shrunk to one part in this many.
const RESTART_DIVISOR: usize = 3;
/// The programme over all subsets is run once the others have done one part in this many of its work.
const TABLE_WORK_DIVISOR: u64 = 3;
/// The local search's work for each unit of the others'. It has the larger share only while it finds better trees.
const MOST_IMPROVEMENT_SHARE: f64 = 0.3;
const LEAST_IMPROVEMENT_SHARE: f64 = 0.07;

#[derive(Default)]
enum Subsets {
    #[default]
    Off,
    Waiting(Box<Subproblem>),
    Running(Box<SubsetProgramme>),
}

#[derive(Default)]
pub struct Schedule {
    subsets: Subsets,
    /// Of the problem that the pruned programme was last given.
    subset_columns: Option<usize>,
    has_few_terminals: bool,
    subset_work: u64,
    improvement: Improvement,
    improvement_work: u64,
    /// What `improvement_work` was when it last gave a better tree.
    work_at_last_gain: u64,
}

impl Schedule {
    /// Gives the pruned programme a subproblem with a root that holds a cheapest tree, if any beats the incumbent.
    pub fn set_whole_problem(&mut self, problem: &Subproblem) {
        let columns = problem.column_count();
        let has_shrunk = self.subset_columns.is_none_or(|before| columns <= before / RESTART_DIVISOR);
        let has_few_terminals = problem.terminal_count() <= FEW_TERMINALS;
        let most_clients = if has_few_terminals { MOST_CLIENTS } else { 0 };
        if has_shrunk && problem.clients().len() <= most_clients && problem.terminal_count() <= MOST_TERMINALS
        {
            self.subsets = Subsets::Waiting(Box::new(problem.clone()));
            self.subset_columns = Some(columns);
            self.has_few_terminals = has_few_terminals;
        }
    }

    /// Frees the pruned programme's memory.
    pub fn stop_subsets(&mut self) {
        self.subsets = Subsets::Off;
    }

    /// Lets the other methods catch up with the branch and bound.
    pub fn take_turns(&mut self, state: &mut SearchState) -> Interruptible {
        let own_work = state.monitor.work_done() - self.subset_work - self.improvement_work;
        let head_start = state.config.head_start;
        if let Some(work_since_start) = own_work.checked_sub(head_start.min(SHORT_HEAD_START)) {
            self.run_table_if_due(state)?;
            let share = if self.has_few_terminals {
                SUBSET_SHARE_WITH_FEW_TERMINALS * work_since_start as f64
            } else {
                SUBSET_SHARE_WITH_MANY_TERMINALS * own_work.saturating_sub(head_start) as f64
            };
            self.run_subsets(state, share as u64)?;
        }
        self.improve(state, (own_work + self.subset_work).saturating_sub(head_start) as f64)
    }

    fn run_table_if_due(&mut self, state: &mut SearchState) -> Interruptible {
        let work_done = state.monitor.work_done();
        if all_subsets::expected_work(state).is_none_or(|work| work / TABLE_WORK_DIVISOR > work_done) {
            return Ok(());
        }
        self.stop_subsets();
        all_subsets::solve(state)?;
        Err(Interrupt::Proved)
    }

    /// Runs the pruned programme until its work comes to `share`.
    fn run_subsets(&mut self, state: &mut SearchState, share: u64) -> Interruptible {
        if self.subset_work >= share {
            return Ok(());
        }
        let work_before = state.monitor.work_done();
        if let Subsets::Waiting(problem) = &self.subsets {
            let programme = SubsetProgramme::new(state, problem)?;
            self.subsets = programme.map_or(Subsets::Off, |programme| Subsets::Running(Box::new(programme)));
        }
        let Subsets::Running(programme) = &mut self.subsets else { return Ok(()) };
        match programme.run(state, share - self.subset_work)? {
            Progress::Paused => {}
            Progress::OutOfMemory => self.stop_subsets(),
            Progress::Solved => {
                state.raise_lower_bound(i64::MAX);
                return Err(Interrupt::Proved);
            }
        }
        self.subset_work += state.monitor.work_done() - work_before;
        Ok(())
    }

    fn improve(&mut self, state: &mut SearchState, other_work: f64) -> Interruptible {
        // After a gain it may go on for as long again as it took to get there.
        let share = |work_at_last_gain: u64| {
            let earned = 2.0 * work_at_last_gain as f64 + LEAST_IMPROVEMENT_SHARE * other_work;
            earned.min(MOST_IMPROVEMENT_SHARE * other_work) as u64
        };
        while state.config.improvement && self.improvement_work < share(self.work_at_last_gain) {
            let (work_before, cost_before) = (state.monitor.work_done(), state.incumbent.cost);
            self.improvement.step(state)?;
            self.improvement_work += state.monitor.work_done() - work_before;
            if state.incumbent.cost < cost_before {
                self.work_at_last_gain = self.improvement_work;
            }
        }
        Ok(())
    }
}
