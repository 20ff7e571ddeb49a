//! Cuts, and the bound that values on them prove.

use super::problem::Problem;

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
    pub fn certify(&self, problem: &Problem) -> Dual {
        let mut reduced: Vec<i128> = problem.costs().into_iter().map(i128::from).collect();
        let mut bound = i128::from(problem.paid);
        for (cut, &value) in self.value.iter().enumerate() {
            let value = i128::from(value as i64);
            if value > 0 {
                bound += value;
                self.get(cut).iter().for_each(|&column| reduced[column as usize] -= value);
            }
        }
        bound += reduced.iter().map(|&cost| cost.min(0)).sum::<i128>();
        let bound = bound.clamp(i64::MIN.into(), i64::MAX.into()) as i64;
        Dual { bound, reduced: reduced.into_iter().map(|cost| cost.max(0) as i64).collect() }
    }
}
