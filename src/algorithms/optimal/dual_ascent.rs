//! A quick lower bound on a subproblem with a root, by dual ascent.
//!
//! The method is Wong's ("A dual ascent approach for Steiner tree problems on a directed graph", 1984),
//! extended to clients, which may pay rent instead of being reached. `subproblem.rs` defines clients,
//! entries and columns, and `cuts.rs` cuts, values and reduced costs.
//!
//! A column is *tight* when its reduced cost is 0. Each required node has a *moat*: the set of nodes that
//! reach it over tight arcs. A client's moat starts from the sites of its leading tight entries. The arcs
//! into a moat, with a client's next entry, are a cut. The ascent *raises* the value of such a cut until
//! one of its columns is tight, and so the moat grows. It ends when the root reaches every moat. No
//! reduced cost falls below 0, so the bound is the sum of the raises.
//!
//! Each raise makes a column tight, and looks at the arcs of one cut. So the raises take O(columns * arcs)
//! at worst, and in practice far less. Each moat takes one bit of memory for each node.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::cuts::DualSolution;
use super::ids::{ArcId, ColumnId, EntryId, Node, PerNode, PresolvedNode};
use super::monitor::{Interrupt, Interruptible, Monitor};
use super::node_sets::{NodeSet, NodeSets};
use super::subproblem::Subproblem;
use crate::model::IdVec;

/// Small cuts are raised first, since they use up the fewest reduced costs. But a cut may be larger than
/// the next in the queue by one part in this many, which saves most of the switching between moats.
const SIZE_TOLERANCE: u32 = 8;
/// The work of taking a moat from the queue, besides that of its set and its arcs.
const WORK_PER_MOAT: usize = 16;
/// An arc of a cut is looked at to grow the moat, and again to raise it.
const WORK_PER_ARC: usize = 2;

type MoatId = u32;

/// The state of a client or a required node. Its set of nodes is in [`DualAscent::sets`].
struct Moat {
    /// The required node, or the node at which the client's demand lies.
    owner: PresolvedNode,
    /// `None` for a client.
    required_node: Option<Node>,
    /// The client's entries whose sites have yet to join the set.
    entries_left: Range<EntryId>,
    /// The arcs into the set, as it was when the moat last grew.
    entering_arcs: Vec<ArcId>,
}

impl Moat {
    fn new(owner: PresolvedNode, required_node: Option<Node>, entries_left: Range<EntryId>) -> Self {
        Self { owner, required_node, entries_left, entering_arcs: Vec::new() }
    }

    fn bytes(&self) -> usize {
        size_of::<ArcId>() * self.entering_arcs.capacity()
    }

    /// The column of a client's first entry whose site has yet to join the set.
    fn next_entry_column(&self, problem: &Subproblem) -> Option<ColumnId> {
        (!self.entries_left.is_empty()).then(|| problem.column_of(self.entries_left.start))
    }
}

/// A moat's place in the queue.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct QueuedMoat {
    /// How many arcs led into it when it last grew.
    cut_size: u32,
    moat: MoatId,
}

/// One step of an ascent.
pub struct Raise<'a> {
    /// The required nodes other than the root are numbered first, and then the clients.
    pub moat: MoatId,
    /// The required node or the client whose moat was raised.
    pub owner: PresolvedNode,
    pub amount: i64,
    pub set: NodeSet<'a>,
    entering_arcs: &'a [ArcId],
    entry_column: Option<ColumnId>,
}

impl Raise<'_> {
    /// The columns that were charged.
    pub fn cut(&self) -> impl Iterator<Item = ColumnId> {
        self.entering_arcs.iter().copied().chain(self.entry_column)
    }
}

pub struct DualAscent<'a> {
    problem: &'a Subproblem,
    dual: DualSolution,
    /// The ascent ends when the bound gets here, as it does if there is no solution.
    bound_limit: i64,
    moats: IdVec<Moat>,
    /// The nodes of each moat.
    sets: NodeSets,
    /// The moats that are not finished, smallest cut first.
    queue: BinaryHeap<Reverse<QueuedMoat>>,
    /// The nodes that the root reaches over tight arcs.
    reached_from_root: PerNode<bool>,
    /// The required nodes whose moats are not finished. Another moat that meets such a node is finished,
    /// since the root will reach it through that node.
    is_active: PerNode<bool>,
    bytes_left: usize,
}

impl<'a> DualAscent<'a> {
    /// This, or a later step, fails if the moats would take more than `max_bytes`.
    pub fn new(
        problem: &'a Subproblem,
        root: Node,
        bound_limit: i64,
        max_bytes: usize,
        monitor: &mut Monitor,
    ) -> Interruptible<Self> {
        let mut moats = IdVec::default();
        for node in problem.required_nodes().filter(|&node| node != root) {
            moats.push(Moat::new(problem.presolved_node[node], Some(node), 0..0));
        }
        for client in problem.clients() {
            moats.push(Moat::new(problem.client_node[client], None, problem.entries(client)));
        }
        let node_count = problem.graph.node_count();
        let set_bytes = NodeSets::bytes_for(moats.len(), node_count);
        let bytes_left = max_bytes.checked_sub(set_bytes).ok_or(Interrupt::OutOfMemory)?;
        let mut ascent = Self {
            problem,
            dual: DualSolution { bound: problem.fixed_rent, reduced_cost: problem.column_costs(monitor)? },
            bound_limit,
            sets: NodeSets::empty(moats.len(), node_count),
            queue: moats.ids().map(|moat| Reverse(QueuedMoat { cut_size: 0, moat })).collect(),
            moats,
            reached_from_root: problem.graph.per_node(false),
            is_active: problem.required.clone(),
            bytes_left,
        };
        ascent.mark_reached_from_root(root);
        Ok(ascent)
    }

    /// Raises a moat with about the fewest arcs into it. Returns `None` when the ascent has ended.
    pub fn next_raise(&mut self, monitor: &mut Monitor) -> Interruptible<Option<Raise<'_>>> {
        while self.dual.bound < self.bound_limit
            && let Some(Reverse(QueuedMoat { moat, .. })) = self.queue.pop()
        {
            let bytes_before = self.moats[moat].bytes();
            let is_unfinished = self.grow(moat);
            let arc_count = self.moats[moat].entering_arcs.len();
            monitor.count_work(WORK_PER_MOAT + self.sets.words_per_set + WORK_PER_ARC * arc_count)?;
            let new_bytes = self.moats[moat].bytes() - bytes_before;
            self.bytes_left = self.bytes_left.checked_sub(new_bytes).ok_or(Interrupt::OutOfMemory)?;
            if !is_unfinished {
                self.finish(moat);
                continue;
            }
            let cut_size = arc_count as u32;
            let is_about_smallest = match self.queue.peek() {
                Some(Reverse(next)) => cut_size <= next.cut_size + next.cut_size / SIZE_TOLERANCE,
                None => true,
            };
            self.queue.push(Reverse(QueuedMoat { cut_size, moat }));
            if is_about_smallest {
                return Ok(Some(self.raise(moat)));
            }
        }
        Ok(None)
    }

    pub fn into_dual(self) -> DualSolution {
        self.dual
    }

    /// Adds to a moat the nodes that tight columns lead from. Returns false if the moat is finished.
    fn grow(&mut self, id: MoatId) -> bool {
        let problem = self.problem;
        let graph = &problem.graph;
        let reduced_cost = &self.dual.reduced_cost;
        let is_tight = |column: ColumnId| reduced_cost[column] == 0;
        let moat = &mut self.moats[id];
        let mut set = self.sets.get_mut(id);
        let mut own_node = moat.required_node;
        let mut arcs_checked = 0;
        loop {
            // The next node is the required node itself, the site of a tight entry or the tail of a tight arc.
            let unchecked_arcs = &moat.entering_arcs[arcs_checked..];
            let node = if let Some(node) = own_node.take() {
                node
            } else if moat.next_entry_column(problem).is_some_and(is_tight) {
                let entry = moat.entries_left.start;
                moat.entries_left.start += 1;
                problem.site[entry]
            } else if let Some(offset) = unchecked_arcs.iter().position(|&arc| is_tight(arc)) {
                arcs_checked += offset + 1;
                graph.tail[unchecked_arcs[offset]]
            } else {
                break;
            };
            if set.contains(node) {
                continue;
            }
            if self.reached_from_root[node] || (self.is_active[node] && moat.required_node != Some(node)) {
                return false;
            }
            set.insert(node);
            for (&tail, arc) in graph.predecessors(node).iter().zip(graph.entering(node)) {
                if !set.contains(tail) {
                    moat.entering_arcs.push(arc);
                }
            }
        }
        moat.entering_arcs.retain(|&arc| !set.contains(graph.tail[arc]));
        true
    }

    /// Frees the memory of a moat that needs no more raises.
    fn finish(&mut self, id: MoatId) {
        let moat = &mut self.moats[id];
        self.bytes_left += moat.bytes();
        moat.entering_arcs = Vec::new();
        if let Some(node) = moat.required_node {
            self.is_active[node] = false;
        }
    }

    /// Raises a moat's cut until one of its columns is tight, or the bound is at its limit.
    fn raise(&mut self, id: MoatId) -> Raise<'_> {
        let graph = &self.problem.graph;
        let entry_column = self.moats[id].next_entry_column(self.problem);
        // The arcs are taken out and put back, so that `self` can be changed in the loop over them.
        let arcs = std::mem::take(&mut self.moats[id].entering_arcs);
        let reduced_costs = arcs.iter().chain(&entry_column).map(|&column| self.dual.reduced_cost[column]);
        let amount = reduced_costs.fold(self.bound_limit - self.dual.bound, i64::min);
        for &arc in &arcs {
            self.dual.reduced_cost[arc] -= amount;
            if self.dual.reduced_cost[arc] == 0 && self.reached_from_root[graph.tail[arc]] {
                self.mark_reached_from_root(graph.head[arc]);
            }
        }
        if let Some(column) = entry_column {
            self.dual.reduced_cost[column] -= amount;
        }
        self.dual.bound += amount;
        let moat = &mut self.moats[id];
        moat.entering_arcs = arcs;
        Raise {
            moat: id,
            owner: moat.owner,
            amount,
            set: self.sets.get_mut(id),
            entering_arcs: &moat.entering_arcs,
            entry_column,
        }
    }

    /// Marks `start`, and every node that it reaches over tight arcs.
    fn mark_reached_from_root(&mut self, start: Node) {
        let graph = &self.problem.graph;
        let mut stack = vec![start];
        while let Some(node) = stack.pop() {
            if !self.reached_from_root[node] {
                self.reached_from_root[node] = true;
                let tight_arcs = graph.leaving(node).filter(|&arc| self.dual.reduced_cost[arc] == 0);
                stack.extend(tight_arcs.map(|arc| graph.head[arc]));
            }
        }
    }
}
