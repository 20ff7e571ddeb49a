//! Branch and bound.

use std::rc::Rc;

use super::ascent::Ascent;
use super::best::Best;
use super::cuts::{Cuts, Dual};
use super::graph::FAR;
use super::kernel::Kernel;
use super::problem::{Problem, Selection};
use super::relaxation::Relaxation;
use super::roots::Roots;
use super::table::Table;
use super::watch::{Halt, Step, Watch};
use super::{Event, Observer, Proof, elimination, greedy, sampling, separation};
use crate::model::Random;

/// The limits of a search, and the parts of it that tests switch off to reach the others.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    pub work_between_polls: u64,
    /// For the largest problem. A column takes about 50 bytes while it is worked on.
    pub most_columns: usize,
    /// For the open problems together, and likewise for one ascent or one pool of cuts.
    pub most_bytes: usize,
    pub heuristics: bool,
    pub elimination: bool,
    pub relaxation: bool,
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            work_between_polls: 30_000,
            most_columns: 3_000_000,
            most_bytes: 48 << 20,
            heuristics: true,
            elimination: true,
            relaxation: true,
        }
    }
}

/// A problem with a root, and what is known about it.
struct Task {
    problem: Problem,
    relaxation: Option<Relaxation>,
    bound: i64,
    depth: u32,
}

/// A task that waits, with the decision that makes it one half of a branching.
struct Open {
    task: Rc<Task>,
    decision: Option<(usize, bool)>,
}

pub struct Search<'a, 'w> {
    kernel: &'a Kernel<'a>,
    watch: Watch<'w>,
    tuning: Tuning,
    best: Best<'a>,
    random: Random,
    open: Vec<Open>,
    /// A bound on all that is outside the task in hand.
    elsewhere: i64,
}

impl Task {
    fn root(&self) -> usize {
        self.problem.root.unwrap_or(0)
    }

    fn restrict(&self, keep: Selection) -> Option<Self> {
        let (problem, moved) = self.problem.restrict(keep)?;
        let relaxation = self.relaxation.as_ref().map(|relaxation| relaxation.restrict(&problem, &moved));
        Some(Self { problem, relaxation, ..*self })
    }
}

impl Open {
    /// The two halves of a branching share their task, so each counts for half.
    fn bytes(&self) -> usize {
        let bytes = self.task.problem.bytes() + self.task.relaxation.as_ref().map_or(0, Relaxation::bytes);
        (bytes + 1024) / Rc::strong_count(&self.task)
    }
}

impl<'a, 'w> Search<'a, 'w> {
    pub fn new(kernel: &'a Kernel<'a>, watch: Watch<'w>, tuning: Tuning) -> Self {
        let (best, random) = (Best::new(kernel), Random::new(0, 0));
        Self { kernel, watch, tuning, best, random, open: Vec::new(), elsewhere: 0 }
    }

    pub fn run(&mut self) -> Step {
        self.best.raise(0, &mut self.watch);
        if self.tuning.heuristics {
            sampling::sample(self.kernel, &mut self.best, &mut self.random, &mut self.watch)?;
        } else {
            self.best.offer(vec![0], &mut self.watch)?;
        }
        if self.best.cutoff() < 0 {
            return Ok(());
        }
        let outcome = self.prove();
        if outcome == Err(Halt::OutOfMemory) {
            self.open.clear();
            let bound = sampling::region_bound(self.kernel, &mut self.watch)?;
            self.best.raise(bound, &mut self.watch);
            for _ in 0..4 {
                sampling::sample(self.kernel, &mut self.best, &mut self.random, &mut self.watch)?;
                sampling::rejoin(self.kernel, &mut self.best, &mut self.random, &mut self.watch)?;
            }
        }
        outcome
    }

    pub fn finish(mut self, out_of_memory: bool) -> Proof {
        struct Patient<'a, 'w>(&'a mut Watch<'w>);
        impl Observer for Patient<'_, '_> {
            fn event(&mut self, event: Event<'_>) {
                self.0.tell(event);
            }
            fn should_stop(&mut self) -> bool {
                false
            }
        }
        if self.best.core.is_empty() {
            // Even a search that is stopped at once owes a tree, so nothing may stop this.
            let core = vec![self.kernel.heaviest() as u32];
            let _ = self.best.offer(core, &mut Watch::new(&mut Patient(&mut self.watch), 1 << 40));
        }
        self.best.into_proof(out_of_memory)
    }

    fn prove(&mut self) -> Step {
        let mut roots =
            Roots::new(self.kernel, Table::new(self.kernel, self.tuning.most_columns, &mut self.watch)?);
        self.try_root(&mut roots, true)?;
        loop {
            let cutoff = self.best.cutoff();
            self.open.retain(|open| open.task.bound <= cutoff);
            self.watch.spend(4 * self.open.len())?;
            self.best.raise(self.open_bound().min(roots.bound()), &mut self.watch);
            let bytes: usize = self.open.iter().map(Open::bytes).sum();
            if bytes > self.tuning.most_bytes {
                return Err(Halt::OutOfMemory);
            }
            // Depth first needs little memory, and lowest bound first the fewest branchings.
            let crowded = bytes > self.tuning.most_bytes / 2;
            if !crowded && !roots.left.is_empty() {
                self.try_root(&mut roots, false)?;
                continue;
            }
            let order = |&at: &usize| if crowded { 0 } else { self.open[at].task.bound };
            let Some(at) = (0..self.open.len()).rev().min_by_key(order) else { return Ok(()) };
            let open = self.open.remove(at);
            self.elsewhere = self.open_bound().min(roots.bound());
            self.take_up(open)?;
        }
    }

    fn open_bound(&self) -> i64 {
        self.open.iter().map(|open| open.task.bound).min().unwrap_or(i64::MAX)
    }

    /// One ascent from the next root, which bounds the other roots too.
    fn try_root(&mut self, roots: &mut Roots, first: bool) -> Step {
        let (kernel, problem) = (self.kernel, &roots.problem);
        let Some(&name) = roots.left.last() else { return Ok(()) };
        let root = problem.name.partition_point(|&other| other < name);
        self.watch.tell(Event::Root { node: kernel.node[name as usize] });
        let rivals = roots.left.len() > 1;
        // Past the cutoff this root is lost, but going on may dismiss others.
        let limit = self.best.cutoff() * (1 + i64::from(rivals)) + 1;
        let mut ascent = Ascent::new(problem, root, limit, self.tuning.most_bytes)?;
        // What was raised while a node was in the set does not count for the cores that hold it.
        let (mut total, mut inside, mut steps) = (problem.paid, vec![0; problem.graph.nodes()], 0);
        while let Some(raise) = ascent.step(&mut self.watch)? {
            total += raise.amount;
            if rivals {
                raise.set().for_each(|node| inside[node] += raise.amount);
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
        let dual = ascent.into_dual();
        roots.learn(inside.iter().map(|inside| total - inside));
        self.best.raise(self.open_bound().min(roots.bound()), &mut self.watch);
        self.follow_ascent(&roots.problem, root, &dual)?;
        if dual.bound <= self.best.cutoff() {
            let keep = self.select(&roots.problem, root, &dual, 0)?;
            if let Some((problem, _)) = roots.problem.restrict(keep) {
                let task = Rc::new(Task { problem, relaxation: None, bound: dual.bound, depth: 0 });
                self.open.push(Open { task, decision: None });
            }
        }
        roots.bar(name);
        let dismissed = roots.dismiss(self.best.cutoff());
        if !dismissed.is_empty() {
            self.watch.tell(Event::Dismissed { nodes: &kernel.names(dismissed) });
        }
        Ok(())
    }

    fn take_up(&mut self, Open { task: parent, decision }: Open) -> Step {
        let mut keep = parent.problem.everything();
        let depth = parent.depth + u32::from(decision.is_some());
        if let Some((node, inside)) = decision {
            (keep.node[node], keep.required[node]) = (inside, inside);
            let node = self.kernel.node[parent.problem.name[node] as usize];
            self.watch.tell(Event::Branch { node, inside, depth });
        }
        let Some(mut task) = parent.restrict(keep) else { return Ok(()) };
        drop(parent);
        task.depth = depth;
        if task.relaxation.is_none() {
            let Some(rest) = self.ascend(task)? else { return Ok(()) };
            task = rest;
        }
        if self.tuning.relaxation {
            let Some(rest) = self.relax(task)? else { return Ok(()) };
            task = rest;
        }
        self.branch(task)
    }

    /// Takes a bound on the task in hand, and says whether that settles it.
    fn settles(&mut self, task: &mut Task, bound: i64) -> bool {
        task.bound = task.bound.max(bound);
        self.best.raise(task.bound.min(self.elsewhere), &mut self.watch);
        task.bound > self.best.cutoff()
    }

    /// Ascends and eliminates for as long as the problem shrinks well. Gives what is left.
    fn ascend(&mut self, mut task: Task) -> Step<Option<Task>> {
        loop {
            let mut ascent =
                Ascent::new(&task.problem, task.root(), self.best.cutoff() + 1, self.tuning.most_bytes)?;
            let mut cuts = Cuts::default();
            while let Some(raise) = ascent.step(&mut self.watch)? {
                if cuts.size() < self.tuning.most_bytes / 16 {
                    cuts.push(raise.cut(), raise.amount as f64);
                }
            }
            let dual = ascent.into_dual();
            self.follow_ascent(&task.problem, task.root(), &dual)?;
            if self.settles(&mut task, dual.bound) {
                return Ok(None);
            }
            task.relaxation = self.tuning.relaxation.then(|| Relaxation::new(&task.problem, cuts));
            let keep = self.select(&task.problem, task.root(), &dual, task.depth)?;
            let Some(part) = task.restrict(keep) else { return Ok(None) };
            if 10 * part.problem.columns() >= 9 * task.problem.columns() {
                return Ok(Some(part));
            }
            task = part;
        }
    }

    /// Raises the bound by the linear programme for as long as that promises to close the gap.
    fn relax(&mut self, mut task: Task) -> Step<Option<Task>> {
        let mut history = Vec::new();
        loop {
            let root = task.root();
            let (problem, Some(relaxation)) = (&task.problem, &mut task.relaxation) else {
                return Ok(Some(task));
            };
            relaxation.improve(problem, &mut self.random, &mut self.watch)?;
            let dual = relaxation.cuts.certify(problem);
            let most = self.tuning.most_bytes / 16;
            if dual.bound <= self.best.cutoff() {
                separation::separate(
                    problem,
                    root,
                    &relaxation.used,
                    &mut relaxation.cuts,
                    most,
                    &mut self.watch,
                )?;
                self.follow_relaxation(problem, root, relaxation)?;
            }
            if self.settles(&mut task, dual.bound) {
                return Ok(None);
            }
            let keep = self.select(&task.problem, root, &dual, task.depth)?;
            let Some(part) = task.restrict(keep) else { return Ok(None) };
            task = part;
            history.push(dual.bound.max(history.last().copied().unwrap_or(0)));
            let window = if task.depth == 0 { 15 } else { 4 };
            if let Some(earlier) = history.len().checked_sub(window + 1) {
                let now = history[history.len() - 1];
                if (now - history[earlier]) as f64 <= 0.1 * (self.best.cutoff() - now) as f64 {
                    return Ok(Some(task));
                }
            }
        }
    }

    fn select(&mut self, problem: &Problem, root: usize, dual: &Dual, depth: u32) -> Step<Selection> {
        if !self.tuning.elimination {
            return Ok(Selection { root: Some(root), ..problem.everything() });
        }
        let mut keep =
            elimination::by_reduced_cost(problem, root, dual, self.best.cutoff(), &mut self.watch)?;
        elimination::by_anchor(problem, root, &mut keep);
        let gone = problem.name.iter().zip(&keep.node).filter(|&(_, &kept)| !kept).map(|(&node, _)| node);
        let nodes = self.kernel.names(gone);
        if !nodes.is_empty() {
            self.watch.tell(Event::Eliminated { nodes: &nodes, depth });
        }
        Ok(keep)
    }

    /// Grows a core over the arcs that the ascent has paid for in full.
    fn follow_ascent(&mut self, problem: &Problem, root: usize, dual: &Dual) -> Step {
        if !self.tuning.heuristics || dual.bound > self.best.cutoff() {
            return Ok(());
        }
        let arcs = problem.graph.cost.iter().zip(&dual.reduced);
        let length: Vec<i64> = arcs.map(|(&cost, &reduced)| if reduced == 0 { cost } else { FAR }).collect();
        let core = greedy::grow(problem, root, &length, &problem.required, &mut self.watch)?;
        self.best.offer(core, &mut self.watch).map(drop)
    }

    /// Grows a core over arcs that are the cheaper, the more of them the fractional solution uses.
    fn follow_relaxation(&mut self, problem: &Problem, root: usize, relaxation: &Relaxation) -> Step {
        if !self.tuning.heuristics {
            return Ok(());
        }
        let arcs = problem.graph.cost.iter().zip(&relaxation.used);
        let length: Vec<i64> =
            arcs.map(|(&cost, used)| (cost as f64 * (1.0 - used).max(0.01)) as i64).collect();
        let core = greedy::grow(problem, root, &length, &problem.required, &mut self.watch)?;
        self.best.offer(core, &mut self.watch).map(drop)
    }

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
            return self.best.offer(problem.name.clone(), &mut self.watch).map(drop);
        };
        let task = Rc::new(task);
        self.open
            .extend([false, true].map(|inside| Open { task: task.clone(), decision: Some((node, inside)) }));
        Ok(())
    }
}
