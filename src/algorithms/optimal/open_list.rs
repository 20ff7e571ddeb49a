//! The open subproblems of the branch and bound: those that wait to be worked on.
//!
//! The two halves of a branching wait as one shared parent and a decision each, and a half is copied out
//! only when its turn comes. The list is a plain `Vec` in order of age, and most operations scan it. That
//! takes little beside the work on one subproblem.

use std::rc::Rc;

use super::ids::Node;
use super::monitor::{Interruptible, Monitor};
use super::relaxation::Relaxation;
use super::restriction::restrict;
use super::subproblem::{Selection, Subproblem};

/// An allowance for what a subproblem takes besides the contents of its lists.
const OVERHEAD_BYTES: usize = 1024;

/// A subproblem that has a root, with what is known about it.
pub struct BoundedSubproblem {
    pub problem: Subproblem,
    /// `None` until a dual ascent has given it its first cuts.
    pub relaxation: Option<Relaxation>,
    /// A scaled bound on its solutions.
    pub bound: i64,
    /// How many branchings led to it.
    pub depth: u32,
}

impl BoundedSubproblem {
    pub fn root(&self) -> Node {
        self.problem.root.expect("a subproblem is given its root before it is opened")
    }

    /// The selected part, with the same bound and depth. Returns `None` if it plainly has no solution.
    pub fn restrict(&self, keep: &Selection, monitor: &mut Monitor) -> Interruptible<Option<Self>> {
        let Some(restriction) = restrict(&self.problem, keep, monitor)? else { return Ok(None) };
        let relaxation = match &self.relaxation {
            Some(relaxation) => Some(relaxation.restrict(&restriction, monitor)?),
            None => None,
        };
        Ok(Some(Self { problem: restriction.part, relaxation, bound: self.bound, depth: self.depth }))
    }

    fn bytes(&self) -> usize {
        self.problem.bytes() + self.relaxation.as_ref().map_or(0, Relaxation::bytes) + OVERHEAD_BYTES
    }
}

/// What sets one half of a branching apart.
#[derive(Clone, Copy)]
pub struct Decision {
    pub node: Node,
    pub in_core: bool,
}

pub struct OpenSubproblem {
    pub parent: Rc<BoundedSubproblem>,
    /// `None` for the subproblem of a root, which is all of `parent`.
    pub decision: Option<Decision>,
}

#[derive(Default)]
pub struct OpenList {
    /// The newest is last.
    waiting: Vec<OpenSubproblem>,
}

impl OpenList {
    pub fn len(&self) -> usize {
        self.waiting.len()
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    /// The least of their bounds.
    pub fn lower_bound(&self) -> i64 {
        self.waiting.iter().map(|open| open.parent.bound).min().unwrap_or(i64::MAX)
    }

    /// A parent that two halves share counts for half in each.
    pub fn bytes(&self) -> usize {
        self.waiting.iter().map(|open| open.parent.bytes() / Rc::strong_count(&open.parent)).sum()
    }

    /// Opens the subproblem of a root.
    pub fn push_root(&mut self, problem: Subproblem, bound: i64) {
        let parent = Rc::new(BoundedSubproblem { problem, relaxation: None, bound, depth: 0 });
        self.waiting.push(OpenSubproblem { parent, decision: None });
    }

    /// Opens both halves of a branching on `node`. The half with the node in the core is the newer.
    pub fn push_halves(&mut self, parent: BoundedSubproblem, node: Node) {
        let parent = Rc::new(parent);
        for in_core in [false, true] {
            let decision = Some(Decision { node, in_core });
            self.waiting.push(OpenSubproblem { parent: Rc::clone(&parent), decision });
        }
    }

    /// Drops the subproblems whose bound is above `cutoff`.
    pub fn prune(&mut self, cutoff: i64) {
        self.waiting.retain(|open| open.parent.bound <= cutoff);
    }

    pub fn pop_newest(&mut self) -> Option<OpenSubproblem> {
        self.waiting.pop()
    }

    /// Of several with the lowest bound, it takes the newest.
    pub fn pop_lowest_bound(&mut self) -> Option<OpenSubproblem> {
        let index = (0..self.len()).rev().min_by_key(|&index| self.waiting[index].parent.bound)?;
        Some(self.waiting.remove(index))
    }
}
