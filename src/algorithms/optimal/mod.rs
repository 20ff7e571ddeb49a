//! The cheapest tree, with a proof, by branch and bound.
//!
//! # The idea
//!
//! In any tree, the links that reserve the most form a connected *core*. Outside the core, each endpoint
//! pays for its own bandwidth along its path to the core. So the search is for the cheapest core: the
//! core is bought, and each endpoint rents a shortest path to it. Lower bounds come from dual ascent and
//! from a linear programme over cuts, and the search branches on whether a node is in the core.
//! Three more methods take over where those bounds leave a gap: programmes over sets of endpoints, the
//! reductions of Steiner trees, and a local search. docs/optimal.md says why each step is valid.
//!
//! # Sources
//!
//! The view of a tree as a core is from Kumar, Rastogi, Silberschatz and Yener ("Algorithms for
//! provisioning virtual private networks in the hose model", 2002). The bounds and reductions are those of
//! exact Steiner tree solvers, extended to rent: see Wong (1984) in `dual_ascent.rs`, Koch and Martin
//! (1998) in `separation.rs`, and Polzin and Vahdati Daneshmand (2001) in `elimination.rs`.
//!
//! # Complexity
//!
//! The problem is NP-hard, and the number of subproblems can be exponential in the number of nodes. A
//! subproblem has O(links + endpoints * nodes) columns, and the work on it is polynomial. Memory is capped
//! (`config.rs`). The search can be stopped at any time, and then gives a tree and a lower bound.
//!
//! # Pseudocode
//!
//! Each [`Event`](events::Event) fires where it is named.
//!
//! ```text
//! while the network shrinks:
//!     fold each leaf into its neighbour                            Folded
//!     remove the dominated nodes                                   Dominated
//! make a first tree                                                Bound, Incumbent
//! list the sites at which each client could meet the core
//! for each candidate root, until none is left:                     Root
//!     bound its cores by dual ascent                               Ascent (first root only), AscentEnded, Bound
//!     grow a core along the arcs of reduced cost 0                 Incumbent
//!     if a gap is left, shrink its subproblem and open it          Eliminated
//!     after several gaps, bound all roots by one linear programme  Bound
//!     prune the roots whose bound is above the cutoff              RootsPruned
//! for each open subproblem, lowest bound first:                    Branch (if it is half of one)
//!     while that gains enough, by ascents and then by linear programme:
//!         raise its bound                                          Bound
//!         grow cores where the bound points                        Incumbent
//!         drop what no cheaper core needs                          Eliminated
//!         (once, after the ascents) remove the dominated nodes     Dominated
//!         if no client is left, reduce it and solve its blocks     Reduced
//!     if a gap is left, open two halves: a node in, and out
//! between any two rounds, by shares of the work:
//!     build trees for larger sets of endpoints                     Subsets
//!     search a neighbourhood of the incumbent                      Incumbent
//! ```
//!
//! # Glossary
//!
//! | Term | Meaning |
//! | --- | --- |
//! | demand | Ingress plus egress of the endpoints at a node. |
//! | `M` | The most that a link can reserve: the lesser of total ingress and total egress. |
//! | centroid | A node of a tree none of whose branches holds more than half of all demand. |
//! | core | A tree's centroid, and its links that reserve `M`. |
//! | required node | A node that the core must hold, such as one with a demand of `M` or more. |
//! | client | Any other node with demand. It meets the core at a *site* (any node), and pays *rent* for the path. |
//! | terminal | A required node or a client. |
//! | entry | One site in a client's list, with the rent there. The list is nearest first. |
//! | column | A 0/1 variable: an arc of the core, or an entry that its client reaches or passes. |
//! | cut | A set of columns of which every solution uses at least one. |
//! | usage | A column's value, from 0 to 1, in the linear programme's fractional solution. |
//! | reduced cost | A column's cost less the dual values of the cuts that hold it. |
//! | root | A node that is taken to be in the core. The core's arcs lead away from it. |
//! | subproblem | The choice of a core among some nodes and arcs (`subproblem.rs`). |
//! | incumbent | The cheapest tree found so far. |
//! | cutoff | The most that a tree cheaper than the incumbent can cost. |
//! | share | What a dual ascent charges to one terminal. The shares add up to its bound. See also `share_table.rs`. |
//! | gap | How far a bound lies below the cutoff. Users see a gap as a share of the bound. |
//! | scaled | In the fixed-point units of cost that subproblems use (`scale.rs`). |
//! | work | A count of steps that stands in for time (`monitor.rs`). |
//!
//! # The files
//!
//! Read `search.rs` and `subproblem.rs` first. A file imports only from its own row and the rows below.
//!
//! | Job | Files |
//! | --- | --- |
//! | Running and showing a search | `recorder`, `narration/` |
//! | Branch and bound | `search`, `roots`, `candidates`, `root_ascent`, `root_relaxation`, `bounding`, `branching`, `open_list`, `stall`, `fallback` |
//! | Taking turns | `schedule` |
//! | Other exact methods | `all_subsets`, `subsets/`, `steiner/` |
//! | Reductions | `presolve`, `dominance`, `elimination` |
//! | Finding trees | `improvement`, `sampling`, `heuristics`, `greedy` |
//! | Lower bounds | `flows/`, `share_table`, `dual_ascent`, `relaxation`, `separation`, `cuts` |
//! | What a search shares | `inner`, `state`, `request`, `incumbent`, `core_tree` |
//! | The problem | `presolved`, `scale`, `formulation`, `subproblem`, `restriction` |
//! | Graph tools | `digraph`, `shortest_paths`, `growing_tree`, `max_flow`, `node_sets` |
//! | Basics | `ids`, `events`, `monitor`, `config` |

mod all_subsets;
mod bounding;
mod branching;
mod candidates;
mod config;
mod core_tree;
mod cuts;
mod digraph;
mod dominance;
mod dual_ascent;
mod elimination;
mod events;
mod fallback;
mod flows;
mod formulation;
mod greedy;
mod growing_tree;
mod heuristics;
mod ids;
mod improvement;
mod incumbent;
mod inner;
mod max_flow;
mod monitor;
mod narration;
mod node_sets;
mod open_list;
mod presolve;
mod presolved;
mod recorder;
mod relaxation;
mod request;
mod restriction;
mod root_ascent;
mod root_relaxation;
mod roots;
mod sampling;
mod scale;
mod schedule;
mod search;
mod separation;
mod share_table;
mod shortest_paths;
mod stall;
mod state;
mod steiner;
mod subproblem;
mod subsets;
#[cfg(test)]
mod tests;

use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::Run;
use crate::model::{Instance, Result};
use crate::trace::{Narrator, Trace};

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
