//! The nodes from which a core may still have to be grown, and a bound for each.

use super::Event;
use super::ascent::Ascent;
use super::cuts::Dual;
use super::kernel::Kernel;
use super::problem::{Selection, Subproblem};
use super::search::Search;
use super::table::Table;
use super::task::Open;
use super::watch::{Step, Watch};

pub struct Roots {
    /// Has no root, and only the nodes that are not barred from the core.
    problem: Subproblem,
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
            centred = star.into_iter().map(|star| kernel.centred(star)).collect();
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
    fn learn(&mut self, bounds: Vec<i64>) {
        for (&node, bound) in self.problem.name.iter().zip(bounds) {
            self.holding[node as usize] = self.holding[node as usize].max(bound);
        }
    }

    /// Bars a node of the kernel from all later cores.
    fn bar(&mut self, node: u32) {
        self.holding[node as usize] = i64::MAX;
        self.left.retain(|&other| other != node);
    }

    /// Drops the roots whose bound is above `cutoff`, and gives them.
    fn dismiss(&mut self, cutoff: i64, watch: &mut Watch) -> Step<Vec<u32>> {
        let (mut dismissed, left): (Vec<u32>, _) =
            self.left.iter().partition(|&&v| self.bound_of(v) > cutoff);
        self.left = left;
        let mut part = None;
        if !self.left.is_empty() {
            let node = self.problem.name.iter().map(|&node| self.holding[node as usize] <= cutoff).collect();
            part = self.problem.restrict(&Selection { node, ..self.problem.everything() }, watch)?;
        }
        if part.is_none() {
            dismissed.append(&mut self.left);
        }
        self.problem = part.map(|(part, _)| part).unwrap_or_default();
        Ok(dismissed)
    }
}

impl Search<'_, '_> {
    /// One ascent from the next root. What it cannot settle becomes an open problem.
    pub fn try_root(&mut self, roots: &mut Roots, first: bool) -> Step {
        let Some(&name) = roots.left.last() else { return Ok(()) };
        let root = roots.problem.name.partition_point(|&other| other < name);
        let (dual, bounds) = self.survey(&roots.problem, root, roots.left.len() > 1, first)?;
        roots.learn(bounds);
        self.best.raise(self.open_bound().min(roots.bound()), &mut self.watch);
        self.follow_ascent(&roots.problem, root, &dual)?;
        if dual.bound <= self.best.cutoff() {
            let (bound, keep) = (dual.bound, self.select(&roots.problem, root, dual)?);
            if let Some((problem, _)) = roots.problem.restrict(&keep, &mut self.watch)? {
                self.open.push(Open::whole(problem, bound));
            }
        }
        roots.bar(name);
        let dismissed = roots.dismiss(self.best.cutoff(), &mut self.watch)?;
        if !dismissed.is_empty() {
            self.watch.tell(Event::Dismissed { nodes: &self.kernel.names(dismissed) });
        }
        Ok(())
    }

    /// Ascends from `root`, and gives for each node a bound on the cores that hold it. Without `rivals`,
    /// only the cores that hold the root count. `first` says that `problem` has every core that matters.
    pub fn survey(
        &mut self,
        problem: &Subproblem,
        root: usize,
        rivals: bool,
        first: bool,
    ) -> Step<(Dual, Vec<i64>)> {
        let kernel = self.kernel;
        self.watch.tell(Event::Root { node: kernel.node[problem.name[root] as usize] });
        // Past the cutoff this root is lost, but going on may dismiss others.
        let limit = self.best.cutoff() * (1 + i64::from(rivals)) + 1;
        let mut ascent = Ascent::new(problem, root, limit, self.tuning.most_bytes, &mut self.watch)?;
        // What was raised while a node was in the set does not count for the cores that hold it.
        let (mut total, mut inside, mut steps) = (problem.paid, vec![0; problem.graph.nodes()], 0);
        while let Some(raise) = ascent.step(&mut self.watch)? {
            total += raise.amount;
            if rivals {
                for node in raise.set() {
                    inside[node] += raise.amount;
                    self.watch.spend(1)?;
                }
            }
            if first && steps % inside.len().div_ceil(16) == 0 {
                let bound = total - inside.iter().max().unwrap_or(&0);
                self.watch.tell(Event::Ascent {
                    endpoint: kernel.node[raise.home as usize],
                    set: &kernel.names(raise.set().map(|node| problem.name[node])),
                    value: kernel.whole(raise.value) - kernel.fixed,
                    bound: kernel.whole(bound).min(self.best.cost),
                });
                self.best.raise(bound, &mut self.watch);
            }
            steps += 1;
        }
        Ok((ascent.into_dual(), inside.into_iter().map(|inside| total - inside).collect()))
    }
}
