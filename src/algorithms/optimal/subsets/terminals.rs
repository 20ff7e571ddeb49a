//! A subproblem restated as an undirected Steiner problem, which is what the programme solves.
//!
//! The *terminals* are the required nodes and the clients. A tree *serves* a required node by holding it,
//! and a client by holding one of its sites and paying the rent there.
//!
//! Each link gets a tiny random surcharge. All of a tree's surcharges together stay below the least amount by
//! which two costs can differ, so the cheapest tree stays a cheapest one. But few trees then tie, and only
//! a strictly dearer partial tree can be pruned.

use crate::algorithms::optimal::digraph::{Digraph, DirectedArc};
use crate::algorithms::optimal::ids::{Node, PerNode};
use crate::algorithms::optimal::subproblem::{Subproblem, Terminal};
use crate::model::Random;

/// A set of terminals, with a bit for each.
pub type TerminalSet = u128;
pub const MOST_TERMINALS: usize = TerminalSet::BITS as usize;

/// The terminals of a set, by their numbers.
pub fn members(set: TerminalSet) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(set), |&rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

/// A node at which a terminal can be served, and what that costs.
#[derive(Clone, Copy)]
pub struct Site {
    pub node: Node,
    pub rent: i64,
}

pub struct SteinerProblem {
    /// Both directions of each link, with its surcharge.
    pub graph: Digraph,
    /// For each terminal. They are numbered as a dual ascent numbers its moats, and the root comes last.
    pub sites: Vec<Vec<Site>>,
    /// For each node: the terminals that it is a site of.
    pub serves: PerNode<TerminalSet>,
    /// For each node: the set of itself if it is required, and else the empty set.
    pub own_terminal: PerNode<TerminalSet>,
    pub all: TerminalSet,
    pub required: TerminalSet,
    pub root: TerminalSet,
}

impl SteinerProblem {
    /// `problem` must have both directions of each link. Every cost in it is a multiple of `unit`. Returns
    /// `None` if a link is free and `unit` leaves no room for a surcharge, since the pruning needs every link
    /// to cost something.
    pub fn new(problem: &Subproblem, root: Node, unit: i64, random: &mut Random) -> Option<Self> {
        let graph = with_surcharges(&problem.graph, unit, random);
        if graph.cost.contains(&0) {
            return None;
        }
        let mut steiner = Self {
            sites: Vec::new(),
            serves: graph.per_node(0),
            own_terminal: graph.per_node(0),
            graph,
            all: 0,
            required: 0,
            root: 0,
        };
        for terminal in problem.terminals() {
            match terminal {
                Terminal::Required(node) => steiner.add_required(node),
                Terminal::Client(client) => {
                    let site_of = |entry| Site { node: problem.site[entry], rent: problem.rent[entry] };
                    steiner.add_terminal(problem.entries(client).map(site_of).collect());
                }
            }
        }
        steiner.root = steiner.own_terminal[root];
        Some(steiner)
    }

    fn add_terminal(&mut self, sites: Vec<Site>) -> TerminalSet {
        let terminal = 1 << self.sites.len();
        for site in &sites {
            self.serves[site.node] |= terminal;
        }
        self.sites.push(sites);
        self.all |= terminal;
        terminal
    }

    fn add_required(&mut self, node: Node) {
        let terminal = self.add_terminal(vec![Site { node, rent: 0 }]);
        self.own_terminal[node] = terminal;
        self.required |= terminal;
    }
}

/// The subproblem with the reverse of each of its arcs added, so that a tree can be built from any side.
pub fn with_both_directions(problem: &Subproblem) -> Subproblem {
    let graph = &problem.graph;
    let mut arcs = Vec::with_capacity(2 * graph.arc_count());
    for arc in graph.arcs() {
        arcs.push((graph.head[arc], graph.tail[arc], graph.cost[arc]));
        arcs.push((graph.tail[arc], graph.head[arc], graph.cost[arc]));
    }
    arcs.sort_unstable();
    arcs.dedup();
    let arcs = arcs.into_iter().map(|(head, tail, cost)| DirectedArc { tail, head, cost });
    Subproblem { graph: Digraph::new(graph.node_count(), arcs), ..problem.clone() }
}

fn with_surcharges(graph: &Digraph, unit: i64, random: &mut Random) -> Digraph {
    let mut graph = graph.clone();
    let most = ((unit - 1) / graph.node_count() as i64) as u32;
    if most == 0 {
        return graph;
    }
    for arc in graph.arcs() {
        if graph.tail[arc] < graph.head[arc]
            && let Some(reverse) = graph.reverse(arc)
        {
            let surcharge = i64::from(1 + random.below(most));
            graph.cost[arc] += surcharge;
            graph.cost[reverse] += surcharge;
        }
    }
    graph
}
