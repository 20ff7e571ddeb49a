//! Copies the selected part of a subproblem into a new, smaller one, in O(nodes + columns).
//!
//! Branching, elimination and dominance only say what is to stay, as a [`Selection`]. The copy also draws
//! the plain conclusions from it:
//!
//! - The root is required, and needs no arcs into it.
//! - A client's list ends at its first required site, since the core is sure to hold that.
//! - A client pays at least the rent of its first remaining entry, so that much becomes fixed rent.
//! - A client with one site left makes that node required, and is then a client no more.
//!
//! `subproblem.rs` defines the terms.

use super::digraph::{Digraph, DirectedArc};
use super::ids::{ClientId, ColumnId, NONE, Node, PerColumn, PerNode, slice_mut};
use super::monitor::{Interruptible, Monitor};
use super::subproblem::{Selection, Subproblem};
use crate::model::Instance;

/// In place of the new number of a column that no solution of the part uses.
pub const NEVER_USED: ColumnId = NONE;
/// In place of the new number of a column that every solution of the part uses.
pub const ALWAYS_USED: ColumnId = NONE - 1;

/// An arc is copied, and then indexed.
const WORK_PER_ARC: usize = 2;

/// A part of a subproblem.
pub struct Restriction {
    pub part: Subproblem,
    /// For each column of the whole: its number in the part, [`NEVER_USED`] or [`ALWAYS_USED`].
    pub new_column: PerColumn<ColumnId>,
}

/// Returns `None` if the selected part plainly has no solution.
pub fn restrict(
    whole: &Subproblem,
    keep: &Selection,
    monitor: &mut Monitor,
) -> Interruptible<Option<Restriction>> {
    let mut copier = Copier {
        whole,
        keep,
        part: Subproblem { fixed_rent: whole.fixed_rent, ..Subproblem::empty() },
        new_node: whole.graph.per_node(NONE),
        new_column: PerColumn::filled(NEVER_USED, whole.column_count()),
    };
    if !copier.copy_nodes() {
        return Ok(None);
    }
    copier.copy_arcs();
    monitor.count_work(WORK_PER_ARC * whole.graph.arc_count())?;
    for client in whole.clients() {
        monitor.count_work(whole.entries(client).len())?;
        if !copier.copy_client(client) {
            return Ok(None);
        }
    }
    Ok(Some(Restriction { part: copier.part, new_column: copier.new_column }))
}

struct Copier<'a> {
    whole: &'a Subproblem,
    keep: &'a Selection,
    part: Subproblem,
    /// For each node of the whole: its number in the part, or [`NONE`].
    new_node: PerNode<Node>,
    new_column: PerColumn<ColumnId>,
}

impl Copier<'_> {
    /// Returns false if a required node is dropped.
    fn copy_nodes(&mut self) -> bool {
        for node in self.whole.graph.nodes() {
            let required = self.keep.required[node] || self.keep.root == Some(node);
            if self.keep.node[node] {
                self.new_node[node] = self.part.presolved_node.len() as Node;
                self.part.presolved_node.push(self.whole.presolved_node[node]);
                self.part.required.push(required);
            } else if required {
                return false;
            }
        }
        self.part.root = self.keep.root.map(|root| self.new_node[root]);
        true
    }

    fn copy_arcs(&mut self) {
        let graph = &self.whole.graph;
        let mut next_arc = 0;
        let arcs = graph.arcs().filter_map(|arc| {
            if !self.keep.column[arc] {
                return None;
            }
            let tail = self.new_node[graph.tail[arc]];
            let head = self.new_node[graph.head[arc]];
            if tail == NONE || head == NONE || self.keep.root == Some(graph.head[arc]) {
                return None;
            }
            self.new_column[arc] = next_arc;
            next_arc += 1;
            Some(DirectedArc { tail, head, cost: graph.cost[arc] })
        });
        self.part.graph = Digraph::new(self.part.presolved_node.len(), arcs);
    }

    /// Returns false if the client has no site left, or only sites that cost more than any tree may.
    fn copy_client(&mut self, client: ClientId) -> bool {
        let first_entry = self.part.site.len();
        let Some(least_rent) = self.copy_entries(client) else { return false };
        let part = &mut self.part;
        part.fixed_rent += least_rent;
        if let [only_site] = part.site.as_slice()[first_entry..] {
            part.required[only_site] = true;
            part.site.pop();
            part.rent.pop();
        } else {
            part.finish_client(self.whole.client_node[client]);
        }
        part.fixed_rent <= Instance::CEILING
    }

    /// Copies the client's remaining entries, less the rent of the first of them. Returns that rent.
    fn copy_entries(&mut self, client: ClientId) -> Option<i64> {
        let whole = self.whole;
        let mut least_rent = None;
        let mut first_unmapped = whole.column_of(whole.entries(client).start);
        for entry in whole.entries(client) {
            let site = self.new_node[whole.site[entry]];
            if site == NONE {
                continue;
            }
            let column = whole.column_of(entry);
            if self.keep.column[column] {
                // The columns of the dropped entries just before this one are used exactly when its own is.
                let new_column = match least_rent {
                    None => ALWAYS_USED,
                    Some(_) => self.part.column_count() as ColumnId,
                };
                slice_mut(&mut self.new_column, first_unmapped..column + 1).fill(new_column);
                first_unmapped = column + 1;
                let least_rent = *least_rent.get_or_insert(whole.rent[entry]);
                self.part.push_entry(site, whole.rent[entry] - least_rent);
            }
            if self.part.required[site] {
                break;
            }
        }
        least_rent
    }
}
