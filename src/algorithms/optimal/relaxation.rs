//! The linear programme over a pool of cuts, solved roughly by the proximal method of multipliers.
//!
//! Nothing here has to be exact. The values on the cuts go through [`Cuts::certify`], and the
//! fractional solution only guides the search.

use super::cuts::Cuts;
use super::graph::NONE;
use super::problem::{ALWAYS, Problem};
use super::watch::{Step, Watch};
use crate::model::Random;

#[derive(Clone)]
pub struct Relaxation {
    pub cuts: Cuts,
    /// How much of each column the fractional solution uses.
    pub used: Vec<f64>,
    /// For each cut, the rounds since it last had a value.
    idle: Vec<u8>,
    /// What it costs to move `used` from where it was: a reduced cost of this size moves it by 1.
    pub stiffness: f64,
}

impl Relaxation {
    pub fn new(problem: &Problem, cuts: Cuts) -> Self {
        let stiffness = 0.3 * typical(&cuts.value);
        Self { used: vec![0.0; problem.columns()], idle: Vec::new(), cuts, stiffness }
    }

    pub fn bytes(&self) -> usize {
        4 * self.cuts.size() + 13 * self.cuts.len() + 8 * self.used.len()
    }

    /// How far each node is in the core.
    pub fn inflow(&self, problem: &Problem) -> Vec<f64> {
        (0..problem.graph.nodes()).map(|node| self.used[problem.graph.entering(node)].iter().sum()).collect()
    }

    /// The same for a part of the problem, whose columns have `moved`, without the cuts that lie idle.
    pub fn restrict(&self, part: &Problem, moved: &[u32]) -> Self {
        let mut used = vec![0.0; part.columns()];
        for (&column, &amount) in moved.iter().zip(&self.used).filter(|&(&column, _)| column < ALWAYS) {
            used[column as usize] = amount;
        }
        let (mut cuts, mut idle) = (Cuts::default(), Vec::new());
        let most_idle = 5;
        for cut in 0..self.cuts.len() {
            let columns = self.cuts.get(cut).iter().map(|&column| moved[column as usize]);
            let rounds = self.idle.get(cut).copied().unwrap_or(0);
            if rounds < most_idle && columns.clone().all(|column| column != ALWAYS) {
                cuts.push(columns.filter(|&column| column != NONE), self.cuts.value[cut]);
                idle.push(rounds);
            }
        }
        Self { cuts, used, idle, stiffness: self.stiffness }
    }

    /// Gives the cost of the fractional solution.
    pub fn improve(&mut self, problem: &Problem, random: &mut Random, watch: &mut Watch) -> Step<f64> {
        let stiffness = self.stiffness;
        let costs = problem.costs();
        // Where positive, a column's `pull` is its next use times the stiffness.
        let mut anchor: Vec<f64> = self.used.iter().map(|used| used * stiffness).collect();
        let mut pull: Vec<f64> =
            anchor.iter().zip(&costs).map(|(anchor, &cost)| anchor - cost as f64).collect();
        for (cut, &value) in self.cuts.value.iter().enumerate() {
            self.cuts.get(cut).iter().for_each(|&column| pull[column as usize] += value);
        }
        let mut order: Vec<u32> = (0..self.cuts.len() as u32).collect();
        let inner = 2;
        for _ in 0..15 {
            random.shuffle(&mut order);
            for _ in 0..inner {
                for &cut in &order {
                    let columns = self.cuts.get(cut as usize);
                    watch.spend(4 + columns.len())?;
                    let change = balance(columns, &pull, stiffness, self.cuts.value[cut as usize]);
                    if change != 0.0 {
                        columns.iter().for_each(|&column| pull[column as usize] += change);
                        self.cuts.value[cut as usize] += change;
                    }
                }
            }
            for (pull, anchor) in pull.iter_mut().zip(&mut anchor) {
                let next = positive(*pull);
                *pull += next - *anchor;
                *anchor = next;
            }
            watch.spend(pull.len() / 4)?;
        }
        self.used = anchor.iter().map(|anchor| anchor / stiffness).collect();
        self.idle.resize(self.cuts.len(), 0);
        for (idle, &value) in self.idle.iter_mut().zip(&self.cuts.value) {
            *idle = if value > 0.0 { 0 } else { idle.saturating_add(1) };
        }
        Ok(problem.paid as f64
            + self.used.iter().zip(&costs).map(|(used, &cost)| used * cost as f64).sum::<f64>())
    }
}

/// The median of the values.
fn typical(values: &[f64]) -> f64 {
    let mut values = values.to_vec();
    values.sort_unstable_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or(1.0)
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
