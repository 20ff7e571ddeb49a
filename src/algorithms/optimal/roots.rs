//! The nodes from which a core may still have to be grown, and a bound for each.

use super::kernel::Kernel;
use super::problem::Problem;
use super::table::Table;

pub struct Roots {
    /// Has no root, and only the nodes that are not barred from the core.
    pub problem: Problem,
    /// For each node of the kernel: a bound on the cores of `problem` that hold it.
    holding: Vec<i64>,
    /// For each node of the kernel: a bound on the trees whose centroid it is.
    centred: Vec<i64>,
    /// The nodes of the kernel still to be tried, the most promising last.
    pub left: Vec<u32>,
}

impl Roots {
    pub fn new(kernel: &Kernel, Table { problem, star }: Table) -> Self {
        let nodes = kernel.graph.nodes();
        let (mut left, mut centred) = (vec![kernel.heaviest() as u32], vec![0; nodes]);
        if !problem.required.contains(&true) {
            left = (0..nodes as u32).rev().collect();
            left.sort_by_key(|&node| std::cmp::Reverse(star[node as usize]));
            // Capping the sums keeps the products in range, and only weakens a bound.
            let (twice_cap, both) = (2 * i128::from(kernel.cap), i128::from(kernel.instance.total.both()));
            centred = star.iter().map(|&sum| (sum.min(1 << 62) * twice_cap / both) as i64).collect();
        }
        Self { problem, holding: vec![0; nodes], centred, left }
    }

    /// A bound on the trees that are left to these roots.
    pub fn bound(&self) -> i64 {
        self.left.iter().map(|&node| self.bound_of(node)).min().unwrap_or(i64::MAX)
    }

    fn bound_of(&self, node: u32) -> i64 {
        self.holding[node as usize].max(self.centred[node as usize])
    }

    /// Takes a bound for each node of `problem`.
    pub fn learn(&mut self, bounds: impl Iterator<Item = i64>) {
        for (&node, bound) in self.problem.name.iter().zip(bounds) {
            self.holding[node as usize] = self.holding[node as usize].max(bound);
        }
    }

    /// Bars a node of the kernel from all later cores.
    pub fn bar(&mut self, node: u32) {
        self.holding[node as usize] = i64::MAX;
        self.left.retain(|&other| other != node);
    }

    /// Drops the roots whose bound is above `cutoff`, and gives them.
    pub fn dismiss(&mut self, cutoff: i64) -> Vec<u32> {
        let (mut dismissed, left): (Vec<u32>, _) =
            self.left.iter().partition(|&&v| self.bound_of(v) > cutoff);
        self.left = left;
        let mut part = None;
        if !self.left.is_empty() {
            let node = self.problem.name.iter().map(|&node| self.holding[node as usize] <= cutoff).collect();
            part = self.problem.restrict(super::problem::Selection { node, ..self.problem.everything() });
        }
        if part.is_none() {
            dismissed.append(&mut self.left);
        }
        self.problem = part.map(|(part, _)| part).unwrap_or_default();
        dismissed
    }
}
