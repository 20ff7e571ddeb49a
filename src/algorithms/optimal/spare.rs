//! Spare nodes: those for which another node can stand in.
//!
//! ISPs install routers in pairs with the same links. Bounds cannot tell the two apart, and branching on
//! one only moves the core to the other, so without this test each pair can double the search.

use super::graph::Graph;
use super::problem::{Selection, Subproblem};

/// A pass gives up after looking at this many arcs in vain, as it would in a dense random network.
const PATIENCE: usize = 100_000;
/// And after this many in all, since it cannot be stopped part of the way.
const MOST_WORK: usize = 2_000_000;

/// Finds spare nodes one after another, each judged without those found before it.
pub struct Spares<'a> {
    graph: &'a Graph,
    /// It needs no arc into it to stand in.
    root: Option<usize>,
    pub stays: Vec<bool>,
    pub work: usize,
    give_up_at: usize,
}

impl<'a> Spares<'a> {
    /// The arcs into each node must be in the order of their tails.
    pub fn new(graph: &'a Graph, root: Option<usize>) -> Self {
        Self { graph, root, stays: vec![true; graph.nodes()], work: 0, give_up_at: PATIENCE }
    }

    /// Drops `node` if another that `also` approves of has all its arcs, at no more cost. Gives the arc
    /// from it to a neighbour that stays.
    pub fn drop_if_spare(&mut self, node: usize, also: impl Fn(usize) -> bool) -> Option<usize> {
        if self.work > self.give_up_at {
            return None;
        }
        let (graph, stays) = (self.graph, &self.stays);
        let onward = || graph.leaving(node).filter(|&arc| stays[graph.head[arc] as usize]);
        let inward = || graph.entering(node).filter(|&arc| stays[graph.tail[arc] as usize]);
        // A stand-in is this neighbour, or has an arc to it.
        let narrowest = onward().min_by_key(|&arc| graph.entering(graph.head[arc] as usize).len())?;
        let next = graph.head[narrowest];
        let mut work = graph.leaving(node).len();
        let mut joins = |tail: u32, head: u32, like: usize| {
            work += 1;
            let arcs = graph.entering(head as usize);
            let found = graph.tail[arcs.clone()].binary_search(&tail);
            tail == head || found.is_ok_and(|at| graph.cost[arcs.start + at] <= graph.cost[like])
        };
        let mut candidates = graph.entering(next as usize).map(|arc| graph.tail[arc]).chain([next]);
        let spare = candidates.any(|other| {
            let at = other as usize;
            (at != node && stays[at])
                && onward().all(|arc| joins(other, graph.head[arc], arc))
                && (self.root == Some(at) || inward().all(|arc| joins(graph.tail[arc], other, arc)))
                && also(at)
        });
        self.work += work + graph.entering(next as usize).len();
        if spare {
            self.stays[node] = false;
            self.give_up_at = (self.work + PATIENCE).min(MOST_WORK);
        }
        spare.then_some(narrowest)
    }
}

/// A problem without its spare nodes, and the work that took. Here a stand-in must also serve the
/// node's clients at no more rent.
pub fn without_spares(problem: &Subproblem) -> (Selection, usize) {
    let mut served = vec![Vec::new(); problem.graph.nodes()];
    for (client, sites) in problem.clients().enumerate() {
        sites.for_each(|entry| served[problem.site[entry] as usize].push((client as u32, entry as u32)));
    }
    let mut spares = Spares::new(&problem.graph, problem.root);
    for node in (0..served.len()).filter(|&node| !problem.required[node]) {
        spares.drop_if_spare(node, |other| {
            served[node].iter().all(|&(client, entry)| {
                let found = served[other].binary_search_by_key(&client, |site| site.0);
                found.is_ok_and(|at| {
                    problem.rent[served[other][at].1 as usize] <= problem.rent[entry as usize]
                })
            })
        });
    }
    (Selection { node: spares.stays, ..problem.everything() }, spares.work + 2 * problem.site.len())
}
