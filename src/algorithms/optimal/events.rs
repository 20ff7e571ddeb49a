//! What the search reports as it goes, and the trait of whoever listens.
//!
//! The pseudocode in `mod.rs` shows where each event fires, and its glossary defines the terms. Nodes
//! and links are those of the user's network. Every cost and bound is that of a whole tree, folded links
//! included.

use serde::{Deserialize, Serialize};

use crate::model::{LinkId, NodeId};

/// A step of the search.
#[derive(Clone, Copy, Debug)]
pub enum Event<'a> {
    /// One round of leaves is gone. All the links folded so far cost `fixed_cost`.
    Folded { leaves: &'a [FoldedLeaf], fixed_cost: i64 },
    /// Another node can take the place of each of these. Before the first `Root`, that holds for every
    /// tree. After it, it holds for the current subproblem only.
    Dominated { nodes: &'a [NodeId] },
    /// A tree cheaper than any before it.
    Incumbent { links: &'a [LinkId], cost: i64 },
    /// No tree costs less than `value`, which is more than the last bound.
    Bound { value: i64 },
    /// The cores that hold `node` are next. No later root's core holds it.
    Root { node: NodeId, is_only_root: bool },
    /// The first dual ascent raised the share of the demand at `owner`, by charging the arcs into `set`.
    /// No tree costs less than `bound`, which need not have risen. On all but the smallest networks, only
    /// a sample of the raises is reported, so `gains` has every raise since the last report.
    Ascent { owner: NodeId, set: &'a [NodeId], gains: &'a [Gain], bound: i64 },
    /// The root's ascent has ended: no core that holds it costs less than `root_bound`. For the first root,
    /// `gains` has the raises since the last report.
    AscentEnded { root_bound: i64, gains: &'a [Gain] },
    /// These nodes need not be tried as roots.
    RootsPruned { nodes: &'a [NodeId] },
    /// No cheaper core of the current subproblem needs these nodes. A core of another subproblem may.
    Eliminated { nodes: &'a [NodeId] },
    /// The current subproblem has `node` inside the core or outside it, by its `depth`-th branching.
    Branch { node: NodeId, inside: bool, depth: u32 },
    /// No endpoint rents a path in the current subproblem, and the Steiner reductions have shrunk it.
    /// Some cheapest core of it holds `fixed_nodes`, which may have repeats.
    Reduced { reduction: Reduction, fixed_nodes: &'a [NodeId] },
    /// A programme over subsets has been through all sets of up to some size. `example` has the nodes of one.
    Subsets { count: SubsetCount, example: &'a [NodeId] },
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Reduction {
    pub links_before: usize,
    pub links_after: usize,
    /// What is left falls into so many blocks, which are solved one by one.
    pub blocks: usize,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct SubsetCount {
    pub terminals: usize,
    pub size: usize,
    /// How many sets the programme has kept so far.
    pub sets_kept: usize,
    /// Whether it keeps only those that may be part of a cheaper tree, and stops at half of the terminals.
    pub is_pruned: bool,
    /// Whether no larger set is needed, so that no cheaper tree is left.
    pub is_last: bool,
}

/// What raises added to one share of the bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gain {
    /// The node with the demand: an endpoint, or a node that endpoints were folded onto.
    pub owner: NodeId,
    pub amount: i64,
}

/// A leaf that was folded into its neighbour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FoldedLeaf {
    pub node: NodeId,
    pub link: LinkId,
    /// What the link costs in every tree: 0 if no endpoint lies beyond it.
    pub cost: i64,
}

/// Follows a search, and may end it.
pub trait Observer {
    fn event(&mut self, event: Event<'_>);

    /// Polled between short stretches of work, and never again once it has said yes.
    fn should_stop(&mut self, work_done: u64) -> bool;
}
