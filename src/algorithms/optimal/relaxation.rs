//! The linear programme over a pool of cuts, solved roughly by the proximal method of multipliers.
//!
//! Nothing here has to be exact. The values on the cuts go through [`Cuts::certify`], and the
//! fractional solution only guides the search.

use std::collections::HashMap;

use super::cuts::{Cuts, fingerprint};
use super::graph::NONE;
use super::problem::{ALWAYS, Subproblem};
use super::watch::{Step, Watch};
use crate::model::Random;

/// A round moves the fractional solution this many times. Short rounds do best, since each is followed
/// by new cuts and a smaller problem.
const MOVES: usize = 6;
/// Before each move, every cut's value is set this many times.
const SWEEPS: usize = 2;

pub struct Relaxation {
    pub cuts: Cuts,
    /// How much of each column the fractional solution uses.
    pub used: Vec<f64>,
    /// A reduced cost of this size changes a column's use by 1 in one move.
    stiffness: f64,
    /// The cuts from here on have yet to go through a round.
    first_new: usize,
}

impl Relaxation {
    /// Starts from the cuts of an ascent.
    pub fn new(problem: &Subproblem, cuts: Cuts) -> Self {
        Self { used: vec![0.0; problem.columns()], stiffness: median(&cuts.value), cuts, first_new: 0 }
    }

    pub fn bytes(&self) -> usize {
        4 * self.cuts.size() + 12 * self.cuts.len() + 8 * self.used.len()
    }

    /// How far each node is in the core.
    pub fn inflow(&self, problem: &Subproblem) -> Vec<f64> {
        (0..problem.graph.nodes()).map(|node| self.used[problem.graph.entering(node)].iter().sum()).collect()
    }

    /// The same for a part of the problem, whose columns have `moved`. Cuts that a round left without a
    /// value are dropped.
    pub fn restrict(&self, part: &Subproblem, moved: &[u32], watch: &mut Watch) -> Step<Self> {
        let mut used = vec![0.0; part.columns()];
        for (&column, &amount) in moved.iter().zip(&self.used).filter(|&(&column, _)| column < ALWAYS) {
            used[column as usize] = amount;
        }
        let (mut cuts, mut first_new) = (Cuts::default(), 0);
        let (mut known, mut columns) = (HashMap::with_capacity(self.cuts.len()), Vec::new());
        for (cut, &value) in self.cuts.value.iter().enumerate() {
            if cut < self.first_new && value <= 0.0 {
                continue;
            }
            watch.spend(8 + self.cuts.get(cut).len())?;
            columns.clear();
            columns.extend(self.cuts.get(cut).iter().map(|&c| moved[c as usize]).filter(|&c| c != NONE));
            if columns.contains(&ALWAYS) {
                continue;
            }
            // Cuts that differed only in what is gone become one.
            let at = *known.entry(fingerprint(&columns)).or_insert(cuts.len());
            if at == cuts.len() {
                cuts.push(columns.iter().copied(), 0.0);
            }
            cuts.value[at] += value;
            if cut < self.first_new {
                first_new = cuts.len();
            }
        }
        Ok(Self { cuts, used, stiffness: self.stiffness, first_new })
    }

    /// One round.
    pub fn improve(&mut self, problem: &Subproblem, random: &mut Random, watch: &mut Watch) -> Step {
        // In units of cost, `used` is a column's present use. `pull` is that less its reduced cost, which
        // is its next use where positive.
        let (stiffness, used) = (self.stiffness, &mut self.used);
        used.iter_mut().for_each(|used| *used *= stiffness);
        let mut pull: Vec<f64> =
            used.iter().zip(problem.costs(watch)?).map(|(used, cost)| used - cost as f64).collect();
        for (cut, &value) in self.cuts.value.iter().enumerate() {
            watch.spend(self.cuts.get(cut).len())?;
            self.cuts.get(cut).iter().for_each(|&column| pull[column as usize] += value);
        }
        let mut order: Vec<u32> = (0..self.cuts.len() as u32).collect();
        for _ in 0..MOVES {
            random.shuffle(&mut order);
            for &cut in std::iter::repeat_n(&order, SWEEPS).flatten() {
                let columns = self.cuts.get(cut as usize);
                watch.spend(4 + columns.len())?;
                let change = balance(columns, &pull, stiffness, self.cuts.value[cut as usize]);
                if change != 0.0 {
                    columns.iter().for_each(|&column| pull[column as usize] += change);
                    self.cuts.value[cut as usize] += change;
                }
            }
            for (pull, used) in pull.iter_mut().zip(used.iter_mut()) {
                let next = positive(*pull);
                *pull += next - *used;
                *used = next;
            }
            watch.spend(pull.len() / 4)?;
        }
        used.iter_mut().for_each(|used| *used /= stiffness);
        self.first_new = self.cuts.len();
        Ok(())
    }
}

fn median(values: &[f64]) -> f64 {
    if values.is_empty() {
        return 1.0;
    }
    *values.to_vec().select_nth_unstable_by(values.len() / 2, f64::total_cmp).1
}

/// `f64::max` would also look for NaN, which is slow in wasm.
#[inline]
fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}

/// The change in a cut's value after which its columns are used once in all, by Newton's method.
#[inline]
fn balance(columns: &[u32], pull: &[f64], target: f64, value: f64) -> f64 {
    let measure = |change: f64| {
        columns.iter().fold((0.0, 0u32), |(sum, count), &column| {
            let pull = pull[column as usize] + change;
            (sum + positive(pull), count + u32::from(pull > 0.0))
        })
    };
    let (sum, count) = measure(0.0);
    if sum >= target {
        return -((sum - target) / f64::from(count)).min(value);
    }
    let mut change = if count > 0 {
        (target - sum) / f64::from(count)
    } else {
        let nearest = columns.iter().map(|&column| pull[column as usize]).reduce(f64::max);
        target - nearest.unwrap_or(target)
    };
    // A rise may bring more columns into use, and then it overshoots.
    let mut counted = count;
    for _ in 0..4 {
        let (sum, count) = measure(change);
        if count == counted || count == 0 {
            break;
        }
        change -= (sum - target) / f64::from(count);
        counted = count;
    }
    change.max(-value)
}
