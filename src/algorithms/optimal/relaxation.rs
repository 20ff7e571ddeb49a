//! The linear relaxation of a subproblem over a pool of cuts, solved roughly.
//!
//! The linear programme gives each column a *usage* of 0 or more, at the least cost, so that the usages
//! in each cut add up to at least 1. Those usages are the *fractional solution*, and the cuts' values
//! are the dual. `subproblem.rs` defines columns, and `cuts.rs` cuts, values and reduced costs.
//!
//! It is solved by the proximal method of multipliers (Rockafellar, "Augmented Lagrangians and
//! applications of the proximal point algorithm in convex programming", 1976). A *step* replaces each
//! usage by `max(0, usage - reduced cost / penalty)`. Before a step, the value of each cut in turn is set
//! so that its usages after the step add up to 1, or to 0 if they exceed 1 even then.
//!
//! A *round* is a fixed number of steps, and takes O(columns + the size of the pool). Nothing here has to
//! be exact: the bound comes from [`CutPool::exact_dual`], and the usages only guide the search.

use std::collections::HashMap;

use super::cuts::{CutId, CutPool, WORK_PER_LOOKUP, fingerprint};
use super::ids::{ColumnId, Node, PerColumn, slice};
use super::monitor::{Interruptible, Monitor};
use super::restriction::{ALWAYS_USED, NEVER_USED, Restriction};
use super::subproblem::Subproblem;
use crate::model::Random;

/// Short rounds do best, since each is followed by new cuts and a smaller subproblem.
const STEPS_PER_ROUND: usize = 6;
/// Before each step, every cut's value is set this many times.
const SWEEPS_PER_STEP: usize = 2;
/// A value need not be exact, since the next sweep sets it again.
const MAX_NEWTON_CORRECTIONS: usize = 4;
/// The work of setting a cut's value, besides that of its columns.
const WORK_PER_CUT: usize = 4;
/// A step reads the columns in order, so this many count as one unit of work.
const COLUMNS_PER_WORK: usize = 4;

pub struct Relaxation {
    pub pool: CutPool,
    pub usage: PerColumn<f64>,
    /// A reduced cost of this size changes a column's usage by 1 in one step.
    penalty: f64,
    /// The cuts from this one on have yet to go through a round.
    first_new_cut: CutId,
}

impl Relaxation {
    /// Starts from the cuts of a dual ascent, whose values also show how large the penalty should be.
    pub fn new(problem: &Subproblem, pool: CutPool) -> Self {
        Self {
            usage: PerColumn::filled(0.0, problem.column_count()),
            penalty: median(&pool.value).unwrap_or(1.0),
            pool,
            first_new_cut: 0,
        }
    }

    pub fn has_run(&self) -> bool {
        self.first_new_cut > 0
    }

    pub fn bytes(&self) -> usize {
        self.pool.bytes() + size_of::<f64>() * self.usage.len()
    }

    /// The usage of the arcs into `node`, which says how far the fractional solution has it in the core.
    pub fn inflow(&self, problem: &Subproblem, node: Node) -> f64 {
        slice(&self.usage, problem.graph.entering(node)).iter().sum()
    }

    /// Carries the relaxation over to a part of its subproblem. It drops the cuts that a round left
    /// without a value, and those that every solution of the part meets anyway.
    pub fn restrict(&self, restriction: &Restriction, monitor: &mut Monitor) -> Interruptible<Self> {
        let new_column = &restriction.new_column;
        let mut usage = PerColumn::filled(0.0, restriction.part.column_count());
        for (&column, &amount) in new_column.iter().zip(&self.usage) {
            if column != NEVER_USED && column != ALWAYS_USED {
                usage[column] = amount;
            }
        }

        let mut pool = CutPool::default();
        let mut first_new_cut = 0;
        let mut by_fingerprint = HashMap::with_capacity(self.pool.cut_count());
        let mut columns = Vec::new();
        for cut in self.pool.cuts() {
            let is_old = cut < self.first_new_cut;
            let value = self.pool.value[cut];
            if is_old && value <= 0.0 {
                continue;
            }
            monitor.count_work(WORK_PER_LOOKUP + self.pool.columns(cut).len())?;
            let renumbered = self.pool.columns(cut).iter().map(|&column| new_column[column]);
            columns.clear();
            columns.extend(renumbered.filter(|&column| column != NEVER_USED));
            if columns.contains(&ALWAYS_USED) {
                continue;
            }
            // Cuts that differed only in dropped columns become one, with the sum of their values.
            let known_cut = by_fingerprint.entry(fingerprint(&columns));
            let merged_cut = *known_cut.or_insert_with(|| pool.push(columns.iter().copied(), 0.0));
            pool.value[merged_cut] += value;
            if is_old {
                first_new_cut = pool.cut_count() as CutId;
            }
        }
        Ok(Self { pool, usage, penalty: self.penalty, first_new_cut })
    }

    /// Improves the usages and the values.
    ///
    /// During a round the usages are multiplied by the penalty, so that they are in units of cost. A
    /// column's *trial usage* is then its usage less its reduced cost. A step makes that its usage, or 0
    /// if it is negative.
    pub fn run_round(
        &mut self,
        problem: &Subproblem,
        random: &mut Random,
        monitor: &mut Monitor,
    ) -> Interruptible {
        for usage in self.usage.iter_mut() {
            *usage *= self.penalty;
        }
        let mut trial_usage = self.trial_usage(problem, monitor)?;
        let mut order: Vec<CutId> = self.pool.cuts().collect();
        for _ in 0..STEPS_PER_ROUND {
            random.shuffle(&mut order);
            for _ in 0..SWEEPS_PER_STEP {
                self.sweep(&order, &mut trial_usage, monitor)?;
            }
            self.step(&mut trial_usage);
            monitor.count_work(trial_usage.len() / COLUMNS_PER_WORK)?;
        }
        for usage in self.usage.iter_mut() {
            *usage /= self.penalty;
        }
        self.first_new_cut = self.pool.cut_count() as CutId;
        Ok(())
    }

    fn trial_usage(&self, problem: &Subproblem, monitor: &mut Monitor) -> Interruptible<PerColumn<f64>> {
        let costs = problem.column_costs(monitor)?;
        let mut trial_usage: PerColumn<f64> =
            self.usage.iter().zip(&costs).map(|(&usage, &cost)| usage - cost as f64).collect();
        for cut in self.pool.cuts() {
            monitor.count_work(self.pool.columns(cut).len())?;
            let value = self.pool.value[cut];
            for &column in self.pool.columns(cut) {
                trial_usage[column] += value;
            }
        }
        Ok(trial_usage)
    }

    /// Sets the value of each cut in turn, and keeps the trial usages in line with it.
    fn sweep(
        &mut self,
        order: &[CutId],
        trial_usage: &mut PerColumn<f64>,
        monitor: &mut Monitor,
    ) -> Interruptible {
        for &cut in order {
            let columns = self.pool.columns(cut);
            monitor.count_work(WORK_PER_CUT + columns.len())?;
            let change = value_change(columns, trial_usage, self.penalty, self.pool.value[cut]);
            if change != 0.0 {
                for &column in columns {
                    trial_usage[column] += change;
                }
                self.pool.value[cut] += change;
            }
        }
        Ok(())
    }

    fn step(&mut self, trial_usage: &mut PerColumn<f64>) {
        for (trial, usage) in trial_usage.iter_mut().zip(self.usage.iter_mut()) {
            let next_usage = positive_part(*trial);
            *trial += next_usage - *usage;
            *usage = next_usage;
        }
    }
}

/// The change in a cut's `value` after which its positive trial usages add up to `target`, as far as the
/// value can fall without going below 0. The sum is piecewise linear in the change, so Newton's method
/// finds it in a few tries.
#[inline]
fn value_change(columns: &[ColumnId], trial_usage: &PerColumn<f64>, target: f64, value: f64) -> f64 {
    let present = CutUsage::after(0.0, columns, trial_usage);
    if present.total >= target {
        return -present.excess_per_column(target).min(value);
    }
    let mut change = if present.columns_in_use > 0 {
        -present.excess_per_column(target)
    } else {
        let highest = columns.iter().map(|&column| trial_usage[column]).reduce(f64::max);
        target - highest.unwrap_or(target)
    };
    // A rise may bring more columns into use, and then it overshoots.
    let mut columns_in_use = present.columns_in_use;
    for _ in 0..MAX_NEWTON_CORRECTIONS {
        let changed = CutUsage::after(change, columns, trial_usage);
        if changed.columns_in_use == columns_in_use || changed.columns_in_use == 0 {
            break;
        }
        change -= changed.excess_per_column(target);
        columns_in_use = changed.columns_in_use;
    }
    change.max(-value)
}

/// The positive trial usages in a cut.
struct CutUsage {
    total: f64,
    /// How many they are, which is the slope of `total` as the cut's value changes.
    columns_in_use: u32,
}

impl CutUsage {
    /// As they would be after a `change` in the cut's value.
    #[inline]
    fn after(change: f64, columns: &[ColumnId], trial_usage: &PerColumn<f64>) -> Self {
        let mut total = 0.0;
        let mut columns_in_use = 0;
        for &column in columns {
            let usage = trial_usage[column] + change;
            total += positive_part(usage);
            columns_in_use += u32::from(usage > 0.0);
        }
        Self { total, columns_in_use }
    }

    #[inline]
    fn excess_per_column(&self, target: f64) -> f64 {
        (self.total - target) / f64::from(self.columns_in_use)
    }
}

/// `f64::max` would also look for NaN, which is slow in wasm.
#[inline]
fn positive_part(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}

fn median(values: &[f64]) -> Option<f64> {
    if values.is_empty() {
        return None;
    }
    let middle = values.len() / 2;
    let mut values = values.to_vec();
    values.select_nth_unstable_by(middle, f64::total_cmp);
    Some(values[middle])
}
