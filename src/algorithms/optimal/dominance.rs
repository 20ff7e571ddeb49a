//! Finds dominated nodes, which can be removed because another node can always take their place.
//!
//! A node is *dominated* if some other node, its *substitute*, has each of its arcs and serves each of
//! its clients (see `subproblem.rs`) at no more cost. ISPs install routers in pairs with the same links.
//! Bounds cannot tell the two apart, and branching on one only moves the core to the other, so without
//! this test each pair can double the search.
//!
//! Testing a node takes O(d^2 * log d) for degrees up to `d`, and a pass over all nodes has a work budget.

use super::digraph::Digraph;
use super::ids::{ArcId, ClientId, EntryId, Node, PerNode};
use super::subproblem::{Selection, Subproblem};

/// A pass gives up after this much work without a find, as it would in a dense random network.
const WORK_BUDGET_PER_FIND: usize = 100_000;
/// It also gives up after this much in all, since the observer cannot stop it part of the way.
const WORK_BUDGET_PER_PASS: usize = 2_000_000;
/// An entry is listed at its site once, and then looked up about once.
const WORK_PER_ENTRY: usize = 2;

/// What a pass over a subproblem found.
pub struct DominancePass {
    /// Everything but the dominated nodes.
    pub keep: Selection,
    pub work: usize,
}

/// Tests each node of a subproblem that is not required.
pub fn find_dominated(problem: &Subproblem) -> DominancePass {
    /// A client that can be served at a node, and its entry for that node.
    #[derive(Clone)]
    struct Service {
        client: ClientId,
        entry: EntryId,
    }

    // Each node's list is in the order of the clients.
    let mut services = problem.graph.per_node(Vec::new());
    for client in problem.clients() {
        for entry in problem.entries(client) {
            services[problem.site[entry]].push(Service { client, entry });
        }
    }
    let serves_as_cheaply = |substitute: Node, service: &Service| {
        let offers: &[Service] = &services[substitute];
        let found = offers.binary_search_by_key(&service.client, |offer| offer.client);
        found.is_ok_and(|index| problem.rent[offers[index].entry] <= problem.rent[service.entry])
    };

    let mut test = DominanceTest::new(&problem.graph, problem.root);
    for node in problem.graph.nodes().filter(|&node| !problem.required[node]) {
        test.remove_if_dominated(node, |substitute| {
            services[node].iter().all(|service| serves_as_cheaply(substitute, service))
        });
    }
    DominancePass {
        keep: Selection { node: test.remains, ..problem.select_all() },
        work: test.work + WORK_PER_ENTRY * problem.site.len(),
    }
}

/// Removes dominated nodes one at a time. Each is judged without those removed before it, so that of
/// two equal nodes one remains.
pub struct DominanceTest<'a> {
    graph: &'a Digraph,
    /// The root is in every core already, so it is a substitute even without the arcs into a node.
    root: Option<Node>,
    remains: PerNode<bool>,
    work: usize,
    work_limit: usize,
}

impl<'a> DominanceTest<'a> {
    /// The arcs into each node must be in the order of their tails.
    pub fn new(graph: &'a Digraph, root: Option<Node>) -> Self {
        Self { graph, root, remains: graph.per_node(true), work: 0, work_limit: WORK_BUDGET_PER_FIND }
    }

    /// Removes `node` if it has a substitute, and then returns an arc from it to a node that remains.
    /// `serves_clients` says whether a node that has the right arcs can also take over the clients.
    pub fn remove_if_dominated(
        &mut self,
        node: Node,
        serves_clients: impl Fn(Node) -> bool,
    ) -> Option<ArcId> {
        if self.work > self.work_limit {
            return None;
        }
        // Take any successor. A substitute is that node or has an arc to it, so the successor with the
        // fewest arcs into it gives the fewest candidates.
        let graph = self.graph;
        let remaining_arcs = graph.leaving(node).filter(|&arc| self.remains[graph.head[arc]]);
        let arc = remaining_arcs.min_by_key(|&arc| graph.entering(graph.head[arc]).len())?;
        let successor = graph.head[arc];
        self.work += graph.leaving(node).len() + graph.entering(successor).len();

        let mut candidates = graph.predecessors(successor).iter().copied().chain([successor]);
        let has_substitute = candidates.any(|candidate| {
            candidate != node
                && self.remains[candidate]
                && self.has_all_arcs_of(candidate, node)
                && serves_clients(candidate)
        });
        if !has_substitute {
            return None;
        }
        self.remains[node] = false;
        self.work_limit = (self.work + WORK_BUDGET_PER_FIND).min(WORK_BUDGET_PER_PASS);
        Some(arc)
    }

    #[inline]
    fn has_all_arcs_of(&mut self, substitute: Node, node: Node) -> bool {
        let graph = self.graph;
        for arc in graph.leaving(node) {
            let head = graph.head[arc];
            if self.remains[head] && !self.is_joined(substitute, head, graph.cost[arc]) {
                return false;
            }
        }
        if self.root == Some(substitute) {
            return true;
        }
        graph.entering(node).all(|arc| {
            let tail = graph.tail[arc];
            !self.remains[tail] || self.is_joined(tail, substitute, graph.cost[arc])
        })
    }

    /// Whether `tail` is `head`, or has an arc to it that costs at most `max_cost`.
    #[inline]
    fn is_joined(&mut self, tail: Node, head: Node, max_cost: i64) -> bool {
        self.work += 1;
        let first_arc = self.graph.entering(head).start;
        let found = self.graph.predecessors(head).binary_search(&tail);
        tail == head || found.is_ok_and(|offset| self.graph.cost[first_arc + offset as ArcId] <= max_cost)
    }
}
