//! Turns any table of shares into bounds and reduced costs, in whole numbers, in O((nodes + arcs) * terminals).
//!
//! An arc is *charged* the sum, over the terminals, of how far each one's share falls along it. As in `cuts.rs`,
//! whatever an arc is charged above its cost comes off the bound. So the shares need not be right in any way.

use crate::algorithms::optimal::cuts::DualSolution;
use crate::algorithms::optimal::ids::{Node, PerColumn, PerNode};
use crate::algorithms::optimal::subproblem::{Selection, Subproblem, Terminal};
use crate::model::Instance;

/// The reduced cost of what has been dropped, which is beyond any gap.
const PROHIBITIVE: i64 = 2 * Instance::CEILING;

pub struct FlowBounds {
    /// For each node: a bound on the cores that hold it.
    pub bound_if_in_core: PerNode<i64>,
    /// The same for every root. An entry's may be negative, but no sum from the start of a list is.
    reduced_cost: PerColumn<i64>,
}

impl FlowBounds {
    /// The bounds hold for the solutions within `kept`. `rough_share` gives a terminal's scaled share at a node.
    pub fn new(problem: &Subproblem, kept: &Selection, rough_share: impl Fn(Node, usize) -> f64) -> Self {
        let graph = &problem.graph;
        let count = problem.terminal_count();
        // No sum of shares overflows.
        let most_share = Instance::CEILING / count as i64;
        let mut shares = vec![0; count * graph.node_count()];
        for (node, row) in graph.nodes().zip(shares.chunks_mut(count)).filter(|&(node, _)| kept.node[node]) {
            for (terminal, share) in row.iter_mut().enumerate() {
                *share = (rough_share(node, terminal) as i64).clamp(0, most_share);
            }
        }

        let mut reduced_cost = PerColumn::filled(PROHIBITIVE, problem.column_count());
        for (index, terminal) in problem.terminals().enumerate() {
            let place = |node: Node| node as usize * count + index;
            let client = match terminal {
                Terminal::Client(client) => client,
                Terminal::Required(node) => {
                    shares[place(node)] = 0;
                    continue;
                }
            };
            let mut slack_before = 0;
            for entry in problem.entries(client) {
                let column = problem.column_of(entry);
                // The slack is the rent that the share at the site does not account for.
                let mut slack = PROHIBITIVE;
                if kept.column[column] {
                    let share = &mut shares[place(problem.site[entry])];
                    *share = problem.rent[entry].min(*share);
                    slack = problem.rent[entry] - *share;
                }
                reduced_cost[column] = slack - slack_before;
                slack_before = slack;
            }
        }

        let row = |node: Node| &shares[node as usize * count..][..count];
        let mut base = problem.fixed_rent;
        for arc in graph.arcs().filter(|&arc| kept.column[arc]) {
            let falls =
                row(graph.tail[arc]).iter().zip(row(graph.head[arc])).map(|(from, to)| (from - to).max(0));
            let cost_left = graph.cost[arc] - falls.sum::<i64>();
            reduced_cost[arc] = cost_left.max(0);
            base = (base + cost_left.min(0)).max(-Instance::CEILING);
        }
        let bound_of = |node| if kept.node[node] { base + row(node).iter().sum::<i64>() } else { i64::MAX };
        Self { bound_if_in_core: graph.nodes().map(bound_of).collect(), reduced_cost }
    }

    pub fn dual_for(&self, root: Node) -> DualSolution {
        DualSolution { bound: self.bound_if_in_core[root], reduced_cost: self.reduced_cost.clone() }
    }
}
