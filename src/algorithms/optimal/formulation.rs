//! Makes the first subproblem from the presolved network: it prices the arcs, and lists each client's sites.
//!
//! An arc of the core costs the largest reservation `M` times its price. A client's rent at a site is its
//! demand times its distance from there. `subproblem.rs` defines the terms.
//!
//! A list of every node for every client would not fit in memory. So each list ends at the first
//! required node, or where the core cannot be further away because a path to the client would then pay
//! for itself ("Sites" in docs/optimal.md). It takes one shortest-path search for each client, so
//! O(clients * arcs * log nodes) at worst.

use super::ids::{EntryId, PerNode, PresolvedNode};
use super::monitor::{Interrupt, Interruptible, Monitor};
use super::presolved::PresolvedNetwork;
use super::shortest_paths::ShortestPaths;
use super::subproblem::Subproblem;

pub struct Formulation {
    /// It has no root, and its nodes have the same numbers as in the presolved network.
    pub problem: Subproblem,
    /// For each node: a lower bound on the rent of all clients, if that node alone were the core.
    pub star_rent: PerNode<i128>,
}

/// Cuts each list short, for networks whose full lists do not fit in memory.
///
/// After `max_sites` entries a list ends with `last_site`, at the rent of the first site that is left out.
/// No client pays more than it should, so bounds still hold, but a solution need not be a real one.
#[derive(Clone, Copy)]
pub struct Truncation {
    pub max_sites: usize,
    pub last_site: PresolvedNode,
}

/// Fails if the subproblem would have more than `max_columns`.
pub fn formulate(
    network: &PresolvedNetwork,
    max_columns: usize,
    truncation: Option<Truncation>,
    monitor: &mut Monitor,
) -> Interruptible<Formulation> {
    if network.graph.arc_count() > max_columns {
        return Err(Interrupt::OutOfMemory);
    }
    let mut problem = without_clients(network);
    let mut paths = network.shortest_paths();
    // Each client is first charged its unlisted rent at every node, and then corrected at its own sites.
    let mut total_unlisted_rent = 0;
    let mut star_rent = network.graph.per_node(0);
    for client_node in network.clients() {
        let first_entry = problem.site.len() as EntryId;
        let unlisted_rent = add_client(&mut problem, network, client_node, truncation, &mut paths, monitor)?;
        total_unlisted_rent += i128::from(unlisted_rent);
        for entry in first_entry..problem.site.len() as EntryId {
            star_rent[problem.site[entry]] += i128::from(problem.rent[entry] - unlisted_rent);
        }
        if problem.column_count() > max_columns {
            return Err(Interrupt::OutOfMemory);
        }
    }
    for rent in star_rent.iter_mut() {
        *rent += total_unlisted_rent;
    }
    Ok(Formulation { problem, star_rent })
}

fn without_clients(network: &PresolvedNetwork) -> Subproblem {
    let mut graph = network.graph.clone();
    let core_rate = network.scale.rate(network.max_reservation);
    for cost in graph.cost.iter_mut() {
        *cost *= core_rate;
    }
    Subproblem {
        presolved_node: graph.nodes().collect(),
        required: graph.nodes().map(|node| network.is_required(node)).collect(),
        graph,
        ..Subproblem::empty()
    }
}

/// Lists the client's sites, nearest first. Returns its *unlisted rent*: a lower bound on what it would
/// pay at any node that is not in its list.
fn add_client(
    problem: &mut Subproblem,
    network: &PresolvedNetwork,
    client_node: PresolvedNode,
    truncation: Option<Truncation>,
    paths: &mut ShortestPaths,
    monitor: &mut Monitor,
) -> Interruptible<i64> {
    let rate = network.scale.rate(network.demand[client_node]);
    let first_entry = problem.site.len();
    let mut nearby = NearbyDemand::new(network.max_reservation);
    let mut rent = 0;
    paths.clear();
    paths.add_source(client_node, 0);
    while let Some(node) = paths.settle_backward(&network.graph, &network.graph.cost, monitor)? {
        let distance = paths.distance[node];
        rent = rate * distance;
        if nearby.would_pay_for_path(distance) {
            break;
        }
        if let Some(truncation) = truncation
            && problem.site.len() - first_entry == truncation.max_sites
        {
            problem.push_entry(truncation.last_site, rent);
            break;
        }
        problem.push_entry(node, rent);
        if problem.required[node] {
            break;
        }
        nearby.add(network.demand[node], distance);
    }
    problem.finish_client(client_node);
    Ok(rent)
}

/// The demand at the sites that are in a client's list so far.
struct NearbyDemand {
    /// That demand less `M`.
    surplus: i128,
    /// The sum of each demand times twice its distance from the client.
    round_trip_cost: i128,
}

impl NearbyDemand {
    fn new(max_reservation: i64) -> Self {
        Self { surplus: -i128::from(max_reservation), round_trip_cost: 0 }
    }

    fn add(&mut self, demand: i64, distance: i64) {
        if demand > 0 {
            self.surplus += i128::from(demand);
            self.round_trip_cost += 2 * i128::from(demand) * i128::from(distance);
        }
    }

    /// Whether a core at this distance from the client, or further, would gain by buying a path to it.
    fn would_pay_for_path(&self, distance: i64) -> bool {
        self.surplus > 0 && self.surplus * i128::from(distance) > self.round_trip_cost
    }
}
