//! A pool of cuts, and the lower bound that their dual values prove.
//!
//! A *cut* is a set of columns (see `subproblem.rs`) of which every solution uses at least one. Give each
//! cut a *value* of 0 or more. A column's *reduced cost* is its cost less the values of the cuts that hold
//! it. Every solution then costs at least the sum of the values, plus the reduced costs of its columns.
//!
//! That holds for any values at all. So they may be sought roughly, in floating point, and only the
//! bound need be worked out exactly, as in Neumaier and Shcherbina ("Safe bounds in linear and
//! mixed-integer linear programming", 2004). That takes O(columns + the size of the pool).

use std::ops::Range;

use super::ids::{ColumnId, PerColumn, slice};
use super::monitor::{Interruptible, Monitor};
use super::subproblem::Subproblem;
use crate::model::{IdVec, Instance};

pub type CutId = u32;

/// The work of looking a cut up by its [`fingerprint`], besides that of its columns.
pub const WORK_PER_LOOKUP: usize = 8;

/// No column is charged more than all values together, so capping that keeps every sum in range.
const MAX_TOTAL_VALUE: i64 = 4 * Instance::CEILING;

/// Every solution costs at least `bound` plus the reduced costs of the columns that it uses.
pub struct DualSolution {
    pub bound: i64,
    /// None is negative.
    pub reduced_cost: PerColumn<i64>,
}

#[derive(Clone, Default)]
pub struct CutPool {
    /// The columns of all cuts, one cut after another.
    columns: Vec<ColumnId>,
    /// Where each cut ends in `columns`.
    end: IdVec<u32>,
    pub value: IdVec<f64>,
}

impl CutPool {
    pub fn cut_count(&self) -> usize {
        self.end.len()
    }

    pub fn cuts(&self) -> Range<CutId> {
        self.end.ids()
    }

    /// The number of columns in all cuts together.
    pub fn size(&self) -> usize {
        self.columns.len()
    }

    pub fn bytes(&self) -> usize {
        size_of::<ColumnId>() * self.size() + (size_of::<u32>() + size_of::<f64>()) * self.cut_count()
    }

    #[inline]
    pub fn columns(&self, cut: CutId) -> &[ColumnId] {
        let start = if cut == 0 { 0 } else { self.end[cut - 1] };
        slice(&self.columns, start..self.end[cut])
    }

    pub fn push(&mut self, columns: impl IntoIterator<Item = ColumnId>, value: f64) -> CutId {
        let cut = self.cut_count() as CutId;
        self.columns.extend(columns);
        self.end.push(self.columns.len() as u32);
        self.value.push(value);
        cut
    }

    /// Rounds the values down, and works out their bound in whole numbers.
    pub fn exact_dual(&self, problem: &Subproblem, monitor: &mut Monitor) -> Interruptible<DualSolution> {
        let mut reduced_cost = problem.column_costs(monitor)?;
        let mut total_value = 0;
        for cut in self.cuts() {
            let value = (self.value[cut] as i64).clamp(0, MAX_TOTAL_VALUE - total_value);
            total_value += value;
            for &column in self.columns(cut) {
                reduced_cost[column] -= value;
            }
            monitor.count_work(self.columns(cut).len())?;
        }
        // Where a column is charged more than it costs, the excess comes off the bound.
        let mut bound = problem.fixed_rent + total_value;
        for cost in reduced_cost.iter_mut().filter(|cost| **cost < 0) {
            bound = bound.saturating_add(*cost);
            *cost = 0;
        }
        Ok(DualSolution { bound, reduced_cost })
    }
}

/// A hash of a cut that is the same for any order of its columns. Two cuts with the same hash count as
/// one, which at worst weakens a bound.
pub fn fingerprint(columns: &[ColumnId]) -> u64 {
    columns.iter().copied().map(hash_column).fold(0, u64::wrapping_add)
}

/// Spreads the bits of a number over 64, by two of the constants of the SplitMix64 generator.
fn hash_column(column: ColumnId) -> u64 {
    let hash = (u64::from(column) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let hash = (hash ^ (hash >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    hash ^ (hash >> 32)
}
