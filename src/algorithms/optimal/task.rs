//! The work on one problem with a root: bound it, cut it down, and branch.

use std::rc::Rc;

use super::ascent::Ascent;
use super::cuts::{Cuts, Dual};
use super::problem::{Selection, Subproblem};
use super::relaxation::Relaxation;
use super::search::Search;
use super::watch::{Step, Watch};
use super::{Event, elimination, greedy, separation, spare};
use crate::model::NodeId;

/// The relaxation gives way to branching when this many rounds close less than a tenth of the gap:
/// before the first branching, and after it.
const ROUNDS_TO_STALL: [usize; 2] = [10, 4];

/// A problem with a root, and what is known about it.
struct Task {
    problem: Subproblem,
    relaxation: Option<Relaxation>,
    bound: i64,
    depth: u32,
}

/// A task that waits.
pub struct Open {
    task: Rc<Task>,
    /// For one half of a branching: the node, and whether it is in the core.
    decision: Option<(usize, bool)>,
}

impl Task {
    fn root(&self) -> usize {
        self.problem.root.unwrap_or(0)
    }

    fn restrict(&self, keep: &Selection, watch: &mut Watch) -> Step<Option<Self>> {
        let Some((problem, moved)) = self.problem.restrict(keep, watch)? else { return Ok(None) };
        let relaxation =
            self.relaxation.as_ref().map(|old| old.restrict(&problem, &moved, watch)).transpose()?;
        Ok(Some(Self { problem, relaxation, ..*self }))
    }
}

impl Open {
    pub fn whole(problem: Subproblem, bound: i64) -> Self {
        Self { task: Rc::new(Task { problem, relaxation: None, bound, depth: 0 }), decision: None }
    }

    pub fn bound(&self) -> i64 {
        self.task.bound
    }

    /// The two halves of a branching share their task, so each counts for half.
    pub fn bytes(&self) -> usize {
        let bytes = self.task.problem.bytes() + self.task.relaxation.as_ref().map_or(0, Relaxation::bytes);
        (bytes + 1024) / Rc::strong_count(&self.task)
    }
}

impl Search<'_, '_> {
    /// Settles an open problem, or opens its two halves.
    pub fn take_up(&mut self, Open { task: parent, decision }: Open) -> Step {
        let mut keep = parent.problem.everything();
        let depth = parent.depth + u32::from(decision.is_some());
        if let Some((node, inside)) = decision {
            (keep.node[node], keep.required[node]) = (inside, inside);
            let node = self.kernel.node[parent.problem.name[node] as usize];
            self.watch.tell(Event::Branch { node, inside, depth });
        }
        let mut left = parent.restrict(&keep, &mut self.watch)?.map(|task| Task { depth, ..task });
        drop(parent);
        if let Some(task) = left.take_if(|task| task.relaxation.is_none()) {
            left = self.ascend(task)?;
        }
        if let Some(task) = left.take_if(|task| task.problem.graph.nodes() >= self.tuning.spares_from) {
            left = self.thin(task)?;
        }
        if let Some(task) = left {
            left = self.relax(task)?;
        }
        left.map_or(Ok(()), |task| self.branch(task))
    }

    /// Takes a bound on the task in hand. Gives the part of it that may still hold a cheaper tree.
    fn narrow(&mut self, mut task: Task, dual: Dual) -> Step<Option<Task>> {
        task.bound = task.bound.max(dual.bound);
        self.best.raise(task.bound.min(self.elsewhere), &mut self.watch);
        if task.bound > self.best.cutoff() {
            return Ok(None);
        }
        let keep = self.select(&task.problem, task.root(), dual)?;
        task.restrict(&keep, &mut self.watch)
    }

    /// Drops the nodes that have become spare, now that others are gone.
    fn thin(&mut self, task: Task) -> Step<Option<Task>> {
        let (keep, work) = spare::without_spares(&task.problem);
        self.watch.spend(work)?;
        let nodes = self.dropped(&task.problem, &keep);
        if nodes.is_empty() {
            return Ok(Some(task));
        }
        self.watch.tell(Event::Spare { nodes: &nodes });
        task.restrict(&keep, &mut self.watch)
    }

    fn dropped(&self, problem: &Subproblem, keep: &Selection) -> Vec<NodeId> {
        let gone = problem.name.iter().zip(&keep.node).filter(|&(_, &kept)| !kept);
        self.kernel.names(gone.map(|(&node, _)| node))
    }

    /// A pool of cuts is copied as it is cut down, and has four bytes a column.
    fn most_pooled(&self) -> usize {
        self.tuning.most_bytes / 16
    }

    /// Ascends for as long as the problem shrinks well.
    fn ascend(&mut self, mut task: Task) -> Step<Option<Task>> {
        loop {
            let (problem, root, limit) = (&task.problem, task.root(), self.best.cutoff() + 1);
            let mut ascent = Ascent::new(problem, root, limit, self.tuning.most_bytes, &mut self.watch)?;
            let mut cuts = Cuts::default();
            while let Some(raise) = ascent.step(&mut self.watch)? {
                if cuts.size() < self.most_pooled() {
                    cuts.push(raise.cut(), raise.amount as f64);
                }
            }
            let (dual, columns) = (ascent.into_dual(), problem.columns());
            self.follow_ascent(problem, root, &dual)?;
            task.relaxation = self.tuning.relaxation.then(|| Relaxation::new(problem, cuts));
            match self.narrow(task, dual)? {
                Some(part) if part.problem.columns() < columns - columns.div_ceil(10) => task = part,
                left => return Ok(left),
            }
        }
    }

    /// Raises the bound by the linear programme for as long as that promises to close the gap.
    fn relax(&mut self, mut task: Task) -> Step<Option<Task>> {
        // The relaxation's own best bound after each round. It may start below the task's.
        let mut bounds = Vec::new();
        loop {
            let (root, most, started) = (task.root(), self.most_pooled(), self.watch.work);
            let (problem, Some(relaxation)) = (&task.problem, &mut task.relaxation) else {
                return Ok(Some(task));
            };
            relaxation.improve(problem, &mut self.random, &mut self.watch)?;
            let dual = relaxation.cuts.certify(problem, &mut self.watch)?;
            if dual.bound <= self.best.cutoff() {
                self.follow_relaxation(problem, root, relaxation, (self.watch.work - started) / 10)?;
                separation::separate(
                    problem,
                    root,
                    &relaxation.used,
                    &mut relaxation.cuts,
                    most,
                    &mut self.watch,
                )?;
            }
            let bound = dual.bound.max(bounds.last().copied().unwrap_or(0));
            let Some(part) = self.narrow(task, dual)? else { return Ok(None) };
            task = part;
            let earlier = bounds.len().checked_sub(ROUNDS_TO_STALL[usize::from(task.depth > 0)]);
            if earlier.is_some_and(|round| bound - bounds[round] <= (self.best.cutoff() - bound) / 10) {
                return Ok(Some(task));
            }
            bounds.push(bound);
        }
    }

    /// What a cheaper tree could use of a problem.
    pub fn select(&mut self, problem: &Subproblem, root: usize, dual: Dual) -> Step<Selection> {
        if !self.tuning.elimination {
            return Ok(Selection { root: Some(root), ..problem.everything() });
        }
        let mut keep =
            elimination::by_reduced_cost(problem, root, &dual, self.best.cutoff(), &mut self.watch)?;
        elimination::by_anchor(problem, root, &mut keep);
        let nodes = self.dropped(problem, &keep);
        if !nodes.is_empty() {
            self.watch.tell(Event::Eliminated { nodes: &nodes });
        }
        Ok(keep)
    }

    pub fn follow_ascent(&mut self, problem: &Subproblem, root: usize, dual: &Dual) -> Step {
        if self.tuning.heuristics && dual.bound <= self.best.cutoff() {
            let core = greedy::after_ascent(problem, root, dual, &mut self.watch)?;
            self.best.offer(core, &mut self.watch)?;
        }
        Ok(())
    }

    /// Grows one core by the fractional solution, then random variants until `work` is spent.
    fn follow_relaxation(
        &mut self,
        problem: &Subproblem,
        root: usize,
        relaxation: &Relaxation,
        work: u64,
    ) -> Step {
        let (until, mut vary) = (self.watch.work + work, false);
        while self.tuning.heuristics && (!vary || self.watch.work < until) {
            let random = vary.then_some(&mut self.random);
            let core = greedy::after_relaxation(problem, root, relaxation, random, &mut self.watch)?;
            self.best.offer(core, &mut self.watch)?;
            vary = true;
        }
        Ok(())
    }

    /// Splits on a node that is about half in the core and has many arcs.
    fn branch(&mut self, task: Task) -> Step {
        let problem = &task.problem;
        let inflow = task.relaxation.as_ref().map(|relaxation| relaxation.inflow(problem));
        let doubt = |node: usize| {
            let inside = inflow.as_ref().map_or(0.5, |inflow| inflow[node]);
            (inside.min(1.0 - inside) + 0.001) * (problem.graph.leaving(node).len() as f64 + 1.0).sqrt()
        };
        let undecided = (0..problem.graph.nodes()).filter(|&node| !problem.required[node]);
        let Some(node) = undecided.max_by(|&a, &b| doubt(a).total_cmp(&doubt(b))) else {
            // The core's nodes are known, and no way to join them beats a minimum spanning tree.
            return self.best.offer(problem.name.clone(), &mut self.watch);
        };
        let task = Rc::new(task);
        self.open
            .extend([false, true].map(|inside| Open { task: task.clone(), decision: Some((node, inside)) }));
        Ok(())
    }
}
