//! Solves a subproblem by a dynamic programme over the subsets of its terminals. It has no gap to close, so it
//! succeeds where the linear programme's bound is weak.
//!
//! # The idea
//!
//! The cheapest tree that serves a set of terminals and holds a node is either two such trees for the halves
//! of the set, joined at the node, or the same set's tree at a neighbour plus the link. So the sets are
//! worked through from the smallest up. Every tree has a node at which it falls into at most three parts with
//! no more than half of the terminals each. So larger sets are not needed.
//!
//! ```text
//! for each set of up to half the terminals that has a join, smallest first:
//!     join its halves where they have a head in common
//!     extend those trees along links                         extension.rs
//!     drop the labels that cannot beat the incumbent         completion.rs
//!     drop those that cut the other terminals apart          separator.rs
//!     find the earlier sets that it can join                 index.rs
//!     note each such join, or the whole tree that it completes
//! ```
//!
//! # Sources
//!
//! Dreyfus and Wagner ("The Steiner problem in graphs", 1971), in the form of Erickson, Monma and Veinott
//! ("Send-and-split method for minimum-concave-cost network flows", 1987). Stopping at half of the terminals is
//! from Iwata and Shigemura, as in `separator.rs`.
//!
//! # Complexity
//!
//! O(3^k * nodes + 2^k * arcs * log nodes) for `k` terminals at worst. The pruning often leaves so few sets
//! that a hundred terminals are within reach. `terminals.rs` and `labels.rs` define the terms.

mod completion;
mod extension;
mod index;
mod labels;
mod separator;
mod set_map;
mod terminals;

use std::ops::Range;

use self::completion::CompletionBound;
use self::extension::{Extension, Origin};
use self::index::{SetIndex, Signature};
use self::labels::{LabelId, Labels, NO_PARTS, SetId};
use self::separator::Separator;
use self::set_map::SetMap;
pub use self::terminals::MOST_TERMINALS;
use self::terminals::{SteinerProblem, TerminalSet, with_both_directions};
use super::events::{Event, SubsetCount};
use super::ids::{NONE, PerNode, PresolvedNode, slice};
use super::monitor::{Interruptible, Monitor};
use super::state::SearchState;
use super::subproblem::Subproblem;
use crate::model::IdVec;

/// Labels are read in order, so this many count as one unit of work.
const LABELS_PER_WORK: usize = 4;
const WORK_PER_LOOKUP: usize = 4;
/// What a set that waits takes in its map and its list, with their spare room.
const BYTES_PER_WAITING_SET: usize = 120;
const BYTES_PER_JOIN: usize = 12;
const BYTES_PER_LOOKUP_ENTRY: usize = 33;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// The subproblem holds no tree that is cheaper than the incumbent, which may be new.
    Solved,
    /// The work that was allowed is done.
    Paused,
    OutOfMemory,
}

/// The sets of one size that have joins and wait for their turn.
#[derive(Default)]
struct Waiting {
    /// Each set with the pairs of smaller sets that make it up.
    sets: Vec<(TerminalSet, Vec<[SetId; 2]>)>,
    place: SetMap<usize>,
    join_count: usize,
}

pub struct SubsetProgramme {
    problem: SteinerProblem,
    presolved_node: PerNode<PresolvedNode>,
    /// The cutoff plus this is the most that a better tree can cost here: without fixed rent, with surcharges.
    limit_above_cutoff: i64,
    bound: CompletionBound,
    labels: Labels,
    index: SetIndex,
    set_of: SetMap<SetId>,
    /// By size.
    waiting: Vec<Waiting>,
    /// For each size up to the present one: the number of its first set.
    first_set: Vec<SetId>,
    extension: Extension,
    separator: Separator,
    /// For each node: its label in the set in hand, or [`NONE`].
    label_at: PerNode<LabelId>,
    other_label_at: PerNode<LabelId>,
    partners: Vec<SetId>,
}

impl SubsetProgramme {
    /// Returns `None` for a subproblem that the programme cannot take.
    pub fn new(state: &mut SearchState, problem: &Subproblem) -> Interruptible<Option<Self>> {
        let Some(root) = problem.root else { return Ok(None) };
        let terminal_count = problem.terminal_count();
        let node_count = problem.graph.node_count();
        let table_bytes = size_of::<i64>() * terminal_count * node_count;
        if !(2..=MOST_TERMINALS).contains(&terminal_count) || table_bytes > state.config.max_subset_bytes / 2
        {
            return Ok(None);
        }
        let problem = with_both_directions(problem);
        state.monitor.count_work(8 * problem.graph.arc_count())?;
        let unit = state.network.scale.unit();
        let Some(steiner) = SteinerProblem::new(&problem, root, unit, &mut state.random) else {
            return Ok(None);
        };
        let bound =
            CompletionBound::new(&problem, root, &steiner, state.config.max_bytes, &mut state.monitor)?;
        let mut waiting: Vec<Waiting> = (0..=terminal_count / 2).map(|_| Waiting::default()).collect();
        waiting[1].sets = (0..terminal_count).map(|terminal| (1 << terminal, Vec::new())).collect();
        Ok(Some(Self {
            index: SetIndex::new(&steiner.graph, terminal_count),
            problem: steiner,
            limit_above_cutoff: unit - 1 - problem.fixed_rent,
            presolved_node: problem.presolved_node,
            bound,
            labels: Labels::default(),
            set_of: SetMap::default(),
            waiting,
            first_set: vec![0, 0],
            extension: Extension::new(node_count),
            separator: Separator::new(node_count),
            label_at: PerNode::filled(NONE, node_count),
            other_label_at: PerNode::filled(NONE, node_count),
            partners: Vec::new(),
        }))
    }

    /// How many sets have kept a label so far.
    fn set_count(&self) -> usize {
        self.labels.terminals.len()
    }

    /// The size of the sets that are being worked through.
    fn present_size(&self) -> usize {
        self.first_set.len() - 1
    }

    /// Goes on from where it stopped, for about `work`. Each tree that it finds is offered to the incumbent.
    pub fn run(&mut self, state: &mut SearchState, work: u64) -> Interruptible<Progress> {
        let work_limit = state.monitor.work_done().saturating_add(work);
        while self.present_size() < self.waiting.len() {
            let size = self.present_size();
            while let Some((terminals, joins)) = self.waiting[size].sets.pop() {
                self.work_through(state, terminals, &joins)?;
                if self.bytes() > state.config.max_subset_bytes {
                    return Ok(Progress::OutOfMemory);
                }
                if state.monitor.work_done() > work_limit {
                    return Ok(Progress::Paused);
                }
            }
            self.waiting[size] = Waiting::default();
            self.report_size(state);
            self.first_set.push(self.set_count() as SetId);
        }
        Ok(Progress::Solved)
    }

    fn report_size(&self, state: &mut SearchState) {
        let size = self.present_size();
        let count = SubsetCount {
            terminals: self.problem.sites.len(),
            size,
            sets_kept: self.set_count(),
            is_pruned: true,
            is_last: size + 1 == self.waiting.len(),
        };
        let example =
            self.sets_of_size(size, size).next().map(|set| self.core_of(&[self.labels.of_set(set).start]));
        state.monitor.emit(Event::Subsets {
            count,
            example: &state.network.original_nodes(example.unwrap_or_default()),
        });
    }

    fn bytes(&self) -> usize {
        let waiting = self
            .waiting
            .iter()
            .map(|size| BYTES_PER_WAITING_SET * size.place.len() + BYTES_PER_JOIN * size.join_count);
        let lookup = BYTES_PER_LOOKUP_ENTRY * self.set_of.capacity();
        self.labels.bytes() + self.index.bytes() + self.bound.bytes() + lookup + waiting.sum::<usize>()
    }

    fn work_through(
        &mut self,
        state: &mut SearchState,
        terminals: TerminalSet,
        joins: &[[SetId; 2]],
    ) -> Interruptible {
        let limit = state.cutoff() + self.limit_above_cutoff;
        self.seed(terminals, joins, limit, &mut state.monitor)?;
        let extension = &mut self.extension;
        let mut work = extension.run(&self.problem, &self.labels, &self.bound, terminals, limit);
        if state.config.separators {
            work += self.separator.prune(
                &self.problem,
                terminals,
                &mut extension.settled,
                &extension.common_nodes,
            );
        }
        state.monitor.count_work(work)?;
        let Some(set) = self.store_labels(terminals) else { return Ok(()) };

        let signature = self.index.signature(terminals, slice(&self.labels.head, self.labels.of_set(set)));
        self.index.insert(set, &signature);
        self.set_of.insert(terminals, set);
        self.note_joins(set, &signature, limit, &mut state.monitor)?;
        self.complete_trees(state, set, &signature)?;
        self.unmark(set);
        Ok(())
    }

    fn seed(
        &mut self,
        terminals: TerminalSet,
        joins: &[[SetId; 2]],
        limit: i64,
        monitor: &mut Monitor,
    ) -> Interruptible {
        self.extension.clear();
        if joins.is_empty() {
            for site in &self.problem.sites[terminals.trailing_zeros() as usize] {
                self.extension.add_seed(site.node, site.rent, NO_PARTS);
            }
        }
        for &[first, second] in joins {
            for label in self.labels.of_set(first) {
                self.label_at[self.labels.head[label]] = label;
            }
            for parts in common_heads(&self.labels, &self.label_at, second) {
                let head = self.labels.head[parts[0]];
                if self.bound.whole_cost(terminals, head, sum(&self.labels.excess, &parts)) <= limit {
                    self.extension.add_seed(head, sum(&self.labels.cost, &parts), parts);
                }
            }
            self.unmark(first);
            let label_count = 2 * self.labels.of_set(first).len() + self.labels.of_set(second).len();
            monitor.count_work(WORK_PER_LOOKUP + label_count / LABELS_PER_WORK)?;
        }
        Ok(())
    }

    /// Keeps the settled labels that are no rivals, and marks them in `label_at`.
    fn store_labels(&mut self, terminals: TerminalSet) -> Option<SetId> {
        for settled in &self.extension.settled {
            let Some(excess) = settled.excess else { continue };
            let parts = match self.extension.origin[settled.node] {
                Origin::Seed(parts) => parts,
                // A tree that is built on this label is built on the one before it too.
                Origin::Link { from } if self.label_at[from] == NONE => continue,
                Origin::Link { from } => [self.label_at[from], NONE],
            };
            self.label_at[settled.node] = self.labels.push(settled.node, settled.cost, excess, parts);
        }
        self.labels.finish_set(terminals)
    }

    fn unmark(&mut self, set: SetId) {
        for &head in slice(&self.labels.head, self.labels.of_set(set)) {
            self.label_at[head] = NONE;
        }
    }

    /// The sets so far that have from `least` to `most` terminals.
    fn sets_of_size(&self, least: usize, most: usize) -> Range<SetId> {
        let first = |size: usize| self.first_set.get(size).copied().unwrap_or(self.set_count() as SetId);
        first(least)..first(most + 1)
    }

    /// Puts on the waiting list each union with an earlier set that is small enough and worth joining.
    fn note_joins(
        &mut self,
        set: SetId,
        signature: &Signature,
        limit: i64,
        monitor: &mut Monitor,
    ) -> Interruptible {
        let room = self.waiting.len() - 1 - self.present_size();
        let mut work = self.index.find(signature, self.sets_of_size(1, room), &mut self.partners);
        for &partner in &self.partners {
            let union = self.labels.terminals[set] | self.labels.terminals[partner];
            let is_worthwhile = |parts: [LabelId; 2]| {
                self.bound.whole_cost(union, self.labels.head[parts[0]], sum(&self.labels.excess, &parts))
                    <= limit
            };
            work += WORK_PER_LOOKUP + self.labels.of_set(partner).len();
            if common_heads(&self.labels, &self.label_at, partner).any(is_worthwhile) {
                let waiting = &mut self.waiting[union.count_ones() as usize];
                let place = *waiting.place.entry(union).or_insert(waiting.sets.len());
                if place == waiting.sets.len() {
                    waiting.sets.push((union, Vec::new()));
                }
                waiting.sets[place].1.push([set, partner]);
                waiting.join_count += 1;
            }
        }
        monitor.count_work(work / LABELS_PER_WORK)
    }

    /// Offers the whole trees that `set` completes with one or two earlier sets.
    fn complete_trees(
        &mut self,
        state: &mut SearchState,
        set: SetId,
        signature: &Signature,
    ) -> Interruptible {
        let others = self.problem.all & !self.labels.terminals[set];
        // Of two sets that hold the other terminals, one has at least half of them.
        let larger_halves =
            self.sets_of_size((others.count_ones() as usize).div_ceil(2), self.present_size());
        let work = self.index.find(signature, larger_halves, &mut self.partners);
        state.monitor.count_work(work / LABELS_PER_WORK + WORK_PER_LOOKUP * self.partners.len())?;
        for place in 0..self.partners.len() {
            let second = self.partners[place];
            let remaining = others & !self.labels.terminals[second];
            let third = self.set_of.get(&remaining).copied();
            // The later of the two is the second, so that each three are tried once.
            if remaining != 0 && third.is_none_or(|third| third > second) {
                continue;
            }
            state.monitor.count_work(self.labels.of_set(second).len())?;
            let Some(parts) = self.cheapest_meeting(second, third) else { continue };
            if sum(&self.labels.cost, &parts) <= state.cutoff() + self.limit_above_cutoff {
                state.offer_core(self.core_of(&parts))?;
            }
        }
        Ok(())
    }

    /// The cheapest labels with one head: of the set in hand, of `second`, and of `third` if there is one.
    fn cheapest_meeting(&mut self, second: SetId, third: Option<SetId>) -> Option<Vec<LabelId>> {
        let labels = &self.labels;
        let pairs = common_heads(labels, &self.label_at, second);
        let Some(third) = third else {
            return pairs.min_by_key(|pair| sum(&labels.cost, pair)).map(Vec::from);
        };
        // What is left there from other sets is outside the range of this one.
        let third_labels = labels.of_set(third);
        for label in third_labels.clone() {
            self.other_label_at[labels.head[label]] = label;
        }
        let triples = pairs.map(|[own, other]| [own, other, self.other_label_at[labels.head[other]]]);
        let triples = triples.filter(|triple| third_labels.contains(&triple[2]));
        triples.min_by_key(|triple| sum(&labels.cost, triple)).map(Vec::from)
    }

    fn core_of(&self, parts: &[LabelId]) -> Vec<PresolvedNode> {
        let mut nodes = Vec::new();
        self.labels.list_nodes(parts, &mut nodes);
        let nodes = nodes.iter().map(|tree_node| tree_node.node).chain([self.labels.head[parts[0]]]);
        nodes.map(|node| self.presolved_node[node]).collect()
    }
}

/// The labels of `set` whose heads are marked in `label_at`, each after the label that is marked there.
fn common_heads<'a>(
    labels: &'a Labels,
    label_at: &'a PerNode<LabelId>,
    set: SetId,
) -> impl Iterator<Item = [LabelId; 2]> + 'a {
    let heads = slice(&labels.head, labels.of_set(set));
    heads
        .iter()
        .zip(labels.of_set(set))
        .map(|(&head, label)| [label_at[head], label])
        .filter(|pair| pair[0] != NONE)
}

#[inline]
fn sum(values: &IdVec<i64>, labels: &[LabelId]) -> i64 {
    labels.iter().map(|&label| values[label]).sum()
}
