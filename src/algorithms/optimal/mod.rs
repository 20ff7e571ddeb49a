//! The cheapest tree, with a proof. docs/optimal.md says why each step is valid.
//!
//! A tree's links that reserve the most, `M`, form a connected *core*, and every endpoint reaches
//! the core by a shortest path. So the search is for a core. Each [`Event`] fires where it is named:
//!
//! ```text
//! while the network shrinks:
//!     fold each leaf into its neighbour                         Folded, Bound
//!     set aside the nodes that others can stand in for          Spare
//! make a first tree                                             Tree
//! list the nodes at which each endpoint could meet the core
//! for each root, until none is left:                            Root
//!     raise the endpoints' values by dual ascent                Ascent (first root only), Bound
//!     grow a core along the arcs that are paid for              Tree
//!     drop the roots whose bound has met the best tree          Dismissed, Bound
//!     open the problem of the cores that hold this root
//! for each open problem, lowest bound first:
//!     raise its bound, by ascent and then by linear programme   Bound
//!     grow cores where the bound points                         Tree
//!     drop the nodes that no cheaper core can hold              Eliminated, Spare
//!     if a gap is left, open two problems: a node in, and out   Branch (as each is taken up)
//! ```

mod ascent;
mod best;
mod cuts;
mod elimination;
mod fallback;
mod folding;
mod graph;
mod greedy;
mod kernel;
mod narration;
mod problem;
mod recorder;
mod relaxation;
mod roots;
mod sampling;
mod search;
mod separation;
mod spare;
mod table;
mod task;
#[cfg(test)]
mod tests;
mod watch;

use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::Run;
use crate::model::{Instance, LinkId, NodeId, Result};
use crate::trace::{Narrator, Trace};
use kernel::Kernel;
use search::{Search, Tuning};
use watch::{Halt, Watch};

pub struct Optimal;

impl Method for Optimal {
    const ABOUT: About = About {
        name: "optimal",
        title: "Optimal",
        summary: "The cheapest tree, with a proof: a lower bound rises to meet it.",
        caveat: None,
        has_time_limit: true,
        has_pruning: false,
    };

    type Log = recorder::Log;

    fn run(instance: &Instance, _: Options, control: &mut Control) -> Result<Run<Self::Log>> {
        Ok(recorder::run(instance, control))
    }

    fn trace(narrator: Narrator, run: &Run<Self::Log>) -> Box<dyn Trace> {
        Box::new(narration::story(narrator, run))
    }
}

/// The best tree found, and how much is known about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    /// A tree over the endpoints, in rising order. Every leaf is an endpoint.
    pub links: Vec<LinkId>,
    /// No tree costs less. It equals the tree's cost exactly when `proved`.
    pub lower_bound: i64,
    pub proved: bool,
    /// The tables would not fit, so this is a good tree without a proof.
    pub out_of_memory: bool,
}

/// A leaf that was folded into its neighbour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Leaf {
    pub node: NodeId,
    pub link: LinkId,
    /// What the link costs in every tree: 0 if no endpoint lies beyond it.
    pub cost: i64,
}

/// A step of the search. Every cost and bound is that of a whole tree, folded links included.
#[derive(Clone, Copy, Debug)]
pub enum Event<'a> {
    /// One round of leaves is gone. All the links folded so far cost `fixed`.
    Folded { leaves: &'a [Leaf], fixed: i64 },
    /// Another node can take the place of each of these: in every tree, or after a root, in the problem in hand.
    Spare { nodes: &'a [NodeId] },
    /// A tree cheaper than any before it.
    Tree { links: &'a [LinkId], cost: i64 },
    /// No tree costs less than `value`, which is more than the last one.
    Bound { value: i64 },
    /// The cores that hold `node` are next. No later root's core holds it.
    Root { node: NodeId },
    /// The first ascent raised the value of the endpoints at `endpoint`, or folded onto it, to `value`,
    /// by charging the arcs into `set`. No tree costs less than `bound`, which need not have risen.
    /// Above 16 unfolded nodes, only a sample of the steps is reported.
    Ascent { endpoint: NodeId, set: &'a [NodeId], value: i64, bound: i64 },
    /// These nodes need not be tried as roots.
    Dismissed { nodes: &'a [NodeId] },
    /// No cheaper core of the problem in hand needs these nodes. Another root's or branch's may.
    Eliminated { nodes: &'a [NodeId] },
    /// The problem now in hand has `node` inside the core or outside it, as its `depth`-th branching.
    Branch { node: NodeId, inside: bool, depth: u32 },
}

/// Follows a search, and may end it.
pub trait Observer {
    fn event(&mut self, event: Event<'_>);

    /// Polled between short stretches of work, and never again once it has said yes.
    fn should_stop(&mut self) -> bool;
}

/// Searches until the best tree is proved cheapest, the observer says stop, or memory would run out.
pub fn optimal(instance: &Instance, observer: &mut dyn Observer) -> Proof {
    solve(instance, observer, Tuning::default())
}

fn solve(instance: &Instance, observer: &mut dyn Observer, tuning: Tuning) -> Proof {
    let mut watch = Watch::new(observer, tuning.work_between_polls);
    let kernel = Kernel::new(instance, tuning.spares_from, &mut watch);
    let mut search = Search::new(&kernel, watch, tuning);
    let out_of_memory = search.run() == Err(Halt::OutOfMemory);
    search.finish(out_of_memory)
}
