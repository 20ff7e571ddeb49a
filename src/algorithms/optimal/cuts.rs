//! Cuts, and the bound that values on them prove.

use super::problem::Subproblem;
use super::watch::{Step, Watch};
use crate::model::Instance;

/// Every solution costs at least `bound` plus the reduced costs of the columns that it uses.
pub struct Dual {
    pub bound: i64,
    /// One for each column. None is negative.
    pub reduced: Vec<i64>,
}

/// Sets of columns, such that every solution uses a column of each. Each set has a value.
#[derive(Clone, Default)]
pub struct Cuts {
    ends: Vec<u32>,
    columns: Vec<u32>,
    pub value: Vec<f64>,
}

impl Cuts {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The columns of all cuts together.
    pub fn size(&self) -> usize {
        self.columns.len()
    }

    #[inline]
    pub fn get(&self, cut: usize) -> &[u32] {
        let start = if cut == 0 { 0 } else { self.ends[cut - 1] };
        &self.columns[start as usize..self.ends[cut] as usize]
    }

    pub fn push(&mut self, columns: impl IntoIterator<Item = u32>, value: f64) {
        self.columns.extend(columns);
        self.ends.push(self.columns.len() as u32);
        self.value.push(value);
    }

    /// Rounds the values down and works out their bound in whole numbers. It holds whatever they are:
    /// a column that is charged more than it costs has the excess taken off the bound.
    pub fn certify(&self, problem: &Subproblem, watch: &mut Watch) -> Step<Dual> {
        let (mut reduced, mut total) = (problem.costs(watch)?, 0);
        for (cut, &value) in self.value.iter().enumerate() {
            // No column is charged more than the total, so capping that keeps all sums in range.
            let value = (value as i64).clamp(0, 4 * Instance::CEILING - total);
            total += value;
            self.get(cut).iter().for_each(|&column| reduced[column as usize] -= value);
            watch.spend(self.get(cut).len())?;
        }
        let mut bound = problem.paid + total;
        for cost in reduced.iter_mut().filter(|cost| **cost < 0) {
            bound = bound.saturating_add(std::mem::take(cost));
        }
        Ok(Dual { bound, reduced })
    }
}

/// The same for any order of the columns. Two cuts that clash count as one, which only weakens a bound.
pub fn fingerprint(columns: &[u32]) -> u64 {
    let mix = |&column: &u32| {
        let spread = (u64::from(column) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let spread = (spread ^ spread >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        spread ^ spread >> 32
    };
    columns.iter().map(mix).fold(0, u64::wrapping_add)
}
