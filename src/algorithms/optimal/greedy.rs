//! Grows a good core for a subproblem, greedily, in the manner of the add and drop heuristics of facility
//! location.
//!
//! 1. Join the given terminals to the root by shortest paths (`growing_tree.rs`).
//! 2. Add the path that saves the most rent for its length, while any saves more than its length.
//! 3. Drop each leaf that costs more than it saves.
//!
//! The caller chooses the arcs' lengths, and so steers the growth. Each path that is added takes at most
//! one shortest-path search and one pass over the entries. `subproblem.rs` defines clients, entries,
//! sites and rent.

use std::ops::Range;

use super::growing_tree::GrowingTree;
use super::ids::{ClientId, EntryId, NONE, Node, PerArc, PerClient, PerNode, PresolvedNode};
use super::monitor::{Interruptible, Monitor};
use super::shortest_paths::INFINITE;
use super::subproblem::Subproblem;
use crate::model::IdVec;

/// Added to the length of a path, so that a path of length 0 has a finite saving for its length.
const LENGTH_OFFSET: f64 = 0.5;
/// The work of finding a client's next site in the core.
const WORK_PER_REASSIGNMENT: usize = 16;

/// Returns the core's nodes, the root first.
pub fn grow_core(
    problem: &Subproblem,
    root: Node,
    length: &PerArc<i64>,
    is_terminal: &PerNode<bool>,
    monitor: &mut Monitor,
) -> Interruptible<Vec<PresolvedNode>> {
    let mut tree = GrowingTree::new(&problem.graph, length, root);
    tree.connect(is_terminal, monitor)?;
    add_paying_paths(problem, &mut tree, monitor)?;
    let in_core = drop_costly_leaves(problem, &tree, monitor)?;
    let core = tree.nodes.iter().filter(|&&node| in_core[node]);
    Ok(core.map(|&node| problem.presolved_node[node]).collect())
}

fn add_paying_paths(problem: &Subproblem, tree: &mut GrowingTree, monitor: &mut Monitor) -> Interruptible {
    let mut savings = Savings::new(problem, &tree.contains, monitor)?;
    let mut candidates: Vec<Node> = problem.graph.nodes().collect();
    loop {
        candidates.retain(|&node| !tree.contains[node] && savings.at_node[node] > 0.0);
        if candidates.is_empty() {
            return Ok(());
        }
        tree.update_distances(monitor)?;
        monitor.count_work(candidates.len())?;
        let Some(target) = best_candidate(&candidates, tree, &savings) else { return Ok(()) };
        for &node in tree.add_path_to(target) {
            savings.add_to_core(node, monitor)?;
        }
    }
}

/// The node that saves the most for its distance from the tree, if any saves more than that distance.
fn best_candidate(candidates: &[Node], tree: &GrowingTree, savings: &Savings) -> Option<Node> {
    let mut best_node = None;
    let mut best_ratio = 1.0;
    for &node in candidates.iter().filter(|&&node| tree.distance_to(node) != INFINITE) {
        let length = tree.distance_to(node) as f64 + LENGTH_OFFSET;
        if savings.at_node[node] > best_ratio * length {
            best_node = Some(node);
            best_ratio = savings.at_node[node] / length;
        }
    }
    best_node
}

/// The rent that each node would save by joining the core, kept up to date as the core grows.
struct Savings<'a> {
    problem: &'a Subproblem,
    at_node: PerNode<f64>,
    payment: PerClient<Payment>,
    /// The offers at each node form a linked list in `offers`. This is its head, or [`NONE`].
    first_offer: PerNode<u32>,
    offers: IdVec<Offer>,
}

/// What a client pays with the core as it stands.
#[derive(Clone, Copy)]
struct Payment {
    /// Where it is served, or the end of its list if it is not. Only earlier entries can save it rent.
    entry: EntryId,
    rent: f64,
}

/// An entry that would have saved its client rent when the core began to grow.
#[derive(Clone, Copy)]
struct Offer {
    client: ClientId,
    entry: EntryId,
    /// The next offer at the same site, or [`NONE`].
    next: u32,
}

impl<'a> Savings<'a> {
    fn new(problem: &'a Subproblem, in_core: &PerNode<bool>, monitor: &mut Monitor) -> Interruptible<Self> {
        let mut savings = Self {
            problem,
            at_node: problem.graph.per_node(0.0),
            payment: PerClient::default(),
            first_offer: problem.graph.per_node(NONE),
            offers: IdVec::default(),
        };
        let dearest_arc = problem.graph.cost.iter().copied().max().unwrap_or(0) as f64;
        for client in problem.clients() {
            let entries = problem.entries(client);
            let payment = match first_in_core(problem, entries.clone(), in_core) {
                Some(entry) => Payment { entry, rent: problem.rent[entry] as f64 },
                None => {
                    // A client with no site in the core pays a penalty, large enough to draw the core to it.
                    let highest_rent = problem.rent[entries.end - 1] as f64;
                    Payment { entry: entries.end, rent: 2.0 * (highest_rent + dearest_arc) }
                }
            };
            let cheaper_entries = entries.start..payment.entry;
            for entry in cheaper_entries.clone() {
                let site = problem.site[entry];
                savings.at_node[site] += payment.rent - problem.rent[entry] as f64;
                let next = savings.first_offer[site];
                savings.first_offer[site] = savings.offers.len() as u32;
                savings.offers.push(Offer { client, entry, next });
            }
            savings.payment.push(payment);
            monitor.count_work(cheaper_entries.len())?;
        }
        Ok(savings)
    }

    /// Serves at `node` each client that gains by it. Their other sites then have less to save.
    fn add_to_core(&mut self, node: Node, monitor: &mut Monitor) -> Interruptible {
        let problem = self.problem;
        let mut next = self.first_offer[node];
        while next != NONE {
            let offer = self.offers[next];
            next = offer.next;
            let old = self.payment[offer.client];
            if offer.entry >= old.entry {
                continue;
            }
            let new_rent = problem.rent[offer.entry] as f64;
            let cheaper_entries = problem.first_entry[offer.client]..old.entry;
            for entry in cheaper_entries.clone() {
                self.at_node[problem.site[entry]] -= old.rent - new_rent.max(problem.rent[entry] as f64);
            }
            self.payment[offer.client] = Payment { entry: offer.entry, rent: new_rent };
            monitor.count_work(cheaper_entries.len())?;
        }
        Ok(())
    }
}

/// A client, and the entry at which it is served.
#[derive(Clone, Copy)]
struct Assignment {
    client: ClientId,
    entry: EntryId,
}

/// Drops each leaf whose arc costs at least what its clients would lose by moving to their next site.
/// Children come before their parents, so whole branches can go. Returns the nodes that stay.
fn drop_costly_leaves(
    problem: &Subproblem,
    tree: &GrowingTree,
    monitor: &mut Monitor,
) -> Interruptible<PerNode<bool>> {
    let graph = &problem.graph;
    let mut in_core = tree.contains.clone();
    let mut served_at = graph.per_node(Vec::new());
    for client in problem.clients() {
        if let Some(entry) = first_in_core(problem, problem.entries(client), &in_core) {
            served_at[problem.site[entry]].push(Assignment { client, entry });
        }
    }
    let mut must_stay = problem.required.clone();
    for &node in tree.nodes[1..].iter().rev() {
        let arc = tree.parent_arc[node];
        if !must_stay[node] {
            monitor.count_work(WORK_PER_REASSIGNMENT * served_at[node].len())?;
            if let Some(moved) = reassign(problem, &served_at[node], &in_core, graph.cost[arc]) {
                in_core[node] = false;
                for assignment in moved {
                    served_at[problem.site[assignment.entry]].push(assignment);
                }
                continue;
            }
        }
        must_stay[graph.tail[arc]] = true;
    }
    Ok(in_core)
}

/// Moves each client to its next site in the core. Returns `None` if one has no such site, or if their
/// rents would rise by more than `max_extra_rent` in all.
fn reassign(
    problem: &Subproblem,
    assignments: &[Assignment],
    in_core: &PerNode<bool>,
    max_extra_rent: i64,
) -> Option<Vec<Assignment>> {
    let mut moved = Vec::new();
    let mut extra_rent: i64 = 0;
    for &Assignment { client, entry } in assignments {
        let next_entry = first_in_core(problem, entry + 1..problem.entries(client).end, in_core)?;
        extra_rent = extra_rent.saturating_add(problem.rent[next_entry] - problem.rent[entry]);
        moved.push(Assignment { client, entry: next_entry });
    }
    (extra_rent <= max_extra_rent).then_some(moved)
}

/// The first of `entries` whose site is in the core.
fn first_in_core(
    problem: &Subproblem,
    mut entries: Range<EntryId>,
    in_core: &PerNode<bool>,
) -> Option<EntryId> {
    entries.find(|&entry| in_core[problem.site[entry]])
}
