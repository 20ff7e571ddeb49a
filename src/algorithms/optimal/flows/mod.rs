//! The linear relaxation in terms of flows, for subproblems whose clients have long lists.
//!
//! # The idea
//!
//! Each terminal (`share_table.rs`) takes one unit of flow from the root, and pays its rent where the flow ends. An
//! arc is bought as far as the largest flow on it. This is the linear programme of `relaxation.rs` again. But there
//! a client needs a cut for each of its sites, and here one number for each node: its share, which is the dual.
//!
//! It needs no root. The flows may start from many nodes, if all start alike. One table of shares then bounds the
//! cores that hold any node, so that all candidates for the root are dealt with together.
//!
//! # Sources
//!
//! The formulation is Wong's (see `dual_ascent.rs`), and `iteration.rs` names the method that solves it.
//!
//! # Complexity
//!
//! A *round* is some tens of steps, each in O(arcs * terminals). So is the memory.

mod exact;
mod iteration;
mod lanes;

pub use self::exact::FlowBounds;
use self::iteration::{Active, Iteration, UNLIMITED};
use self::lanes::Rows;
use super::ids::{Node, PerArc, PerNode};
use super::monitor::{Interruptible, Monitor};
use super::share_table::ShareTable;
use super::state::SearchState;
use super::subproblem::{Selection, Subproblem, Terminal};

/// Later rounds are longer by a few steps each, since the shares then swing more slowly about their mean.
const FIRST_STEPS_WITH_ROOT: usize = 30;
const FIRST_STEPS_WITHOUT_ROOT: usize = 100;
const MORE_STEPS_PER_ROUND: usize = 5;
/// Vector instructions deal with so many flows in one unit of work.
const FLOWS_PER_WORK: usize = 6;
/// An arc or a node takes as long as so many more terminals would.
const OVERHEAD_TERMINALS: usize = 16;
/// Where each site has another rent, the cuts grow far beyond the ascent's, and so count this many times over.
const CUT_GROWTH_WITH_MANY_RENTS: u64 = 8;

pub struct FlowRelaxation {
    /// It stays as it is. What is dropped from it is only passed over.
    pub problem: Subproblem,
    kept: Selection,
    active: Active,
    iteration: Iteration,
    /// For each terminal: the scaled cost of one unit of its shares in the iteration.
    share_unit: Vec<f64>,
    rounds_done: usize,
}

impl FlowRelaxation {
    fn flow_count(problem: &Subproblem) -> u64 {
        problem.graph.arc_count() as u64 * (problem.terminal_count() + OVERHEAD_TERMINALS) as u64
    }

    pub fn fits(state: &SearchState, problem: &Subproblem) -> bool {
        const BYTES_PER_FLOW: u64 = 4;
        const BYTES_PER_SHARE: u64 = 24;
        let share_count = problem.graph.node_count() as u64 * problem.terminal_count() as u64;
        BYTES_PER_FLOW * Self::flow_count(problem) + BYTES_PER_SHARE * share_count
            <= state.config.max_bytes as u64
    }

    /// Whether the relaxation fits in memory, and is the smaller form of one whose cuts hold `cut_columns`.
    pub fn suits(state: &SearchState, problem: &Subproblem, cut_columns: usize) -> bool {
        let has_many_rents = !state.network.has_equal_prices && !problem.clients().is_empty();
        let growth = if has_many_rents { CUT_GROWTH_WITH_MANY_RENTS } else { 1 };
        let most_flows = state.config.flows_per_cut_column.saturating_mul(growth * cut_columns as u64);
        Self::fits(state, problem) && Self::flow_count(problem) < most_flows
    }

    /// Starts from a dual ascent at the first of `roots`.
    pub fn new(state: &mut SearchState, problem: Subproblem, roots: Vec<Node>) -> Interruptible<Self> {
        let graph = &problem.graph;
        let network = state.network;
        let total_cost: f64 = graph.cost.iter().map(|&cost| cost as f64).sum();
        let unit = (total_cost / graph.arc_count().max(1) as f64).max(1.0);
        let (table, _) =
            ShareTable::by_ascent(&problem, roots[0], state.config.max_bytes, &mut state.monitor)?;

        let mut weight = Rows::new(problem.terminal_count());
        let mut share = weight.zeros(graph.node_count());
        let mut most_share = share.clone();
        let mut share_unit = Vec::new();
        for (index, terminal) in problem.terminals().enumerate() {
            let own_weight = match terminal {
                Terminal::Required(_) => 1.0,
                Terminal::Client(client) => {
                    network.demand[problem.client_node[client]] as f64 / network.max_reservation as f64
                }
            };
            weight.set(0, index, own_weight as f32);
            share_unit.push(unit * own_weight);
            let in_units = |cost: i64| (cost as f64 / share_unit[index]) as f32;
            for node in graph.nodes() {
                share.set(node, index, in_units(table.at(node)[index]));
                most_share.set(node, index, UNLIMITED);
            }
            match terminal {
                Terminal::Required(node) => most_share.set(node, index, 0.0),
                Terminal::Client(client) => {
                    for entry in problem.entries(client) {
                        most_share.set(problem.site[entry], index, in_units(problem.rent[entry]));
                    }
                }
            }
            state.monitor.count_work(graph.node_count())?;
        }
        let price = graph.cost.iter().map(|&cost| (cost as f64 / unit) as f32).collect();
        Ok(Self {
            iteration: Iteration::new(price, weight, share, most_share, graph.node_count(), roots[0]),
            active: Active { nodes: graph.nodes().collect(), arcs: graph.arcs().collect(), roots },
            kept: problem.select_all(),
            problem,
            share_unit,
            rounds_done: 0,
        })
    }

    pub fn arcs_left(&self) -> usize {
        self.active.arcs.len()
    }

    /// Improves the shares, and returns what they prove.
    pub fn run_round(&mut self, monitor: &mut Monitor) -> Interruptible<FlowBounds> {
        let graph = &self.problem.graph;
        let cells =
            (self.active.arcs.len() + self.active.nodes.len()) * (self.share_unit.len() + OVERHEAD_TERMINALS);
        let first_steps =
            if self.active.roots.len() > 1 { FIRST_STEPS_WITHOUT_ROOT } else { FIRST_STEPS_WITH_ROOT };
        self.iteration.begin_round(graph, &self.active);
        for number in 1..=first_steps + MORE_STEPS_PER_ROUND * self.rounds_done.min(first_steps) {
            self.iteration.step(graph, &self.active, number);
            monitor.count_work(cells / FLOWS_PER_WORK)?;
        }
        self.rounds_done += 1;
        monitor.count_work(cells + self.problem.column_count())?;
        let share = |node, terminal| {
            f64::from(self.iteration.mean_share.get(node, terminal)) * self.share_unit[terminal]
        };
        Ok(FlowBounds::new(&self.problem, &self.kept, share))
    }

    /// Drops whatever `keep` leaves out, for good.
    pub fn drop_all_but(&mut self, keep: &Selection) {
        let problem = &self.problem;
        let graph = &problem.graph;
        let kept = &mut self.kept;
        for node in graph.nodes() {
            kept.node[node] &= keep.node[node];
        }
        for arc in graph.arcs() {
            kept.column[arc] &= keep.column[arc] && kept.node[graph.tail[arc]] && kept.node[graph.head[arc]];
            if !kept.column[arc] {
                self.iteration.usage[arc] = 0.0;
            }
        }
        for (index, terminal) in problem.terminals().enumerate() {
            let Terminal::Client(client) = terminal else { continue };
            for entry in problem.entries(client) {
                let column = problem.column_of(entry);
                kept.column[column] &= keep.column[column] && kept.node[problem.site[entry]];
                if !kept.column[column] {
                    self.iteration.most_share.set(problem.site[entry], index, UNLIMITED);
                }
            }
        }
        self.active.nodes.retain(|&node| kept.node[node]);
        self.active.roots.retain(|&node| kept.node[node]);
        self.active.arcs.retain(|&arc| kept.column[arc]);
    }

    /// Lets the flows start only from these nodes, which must not be dropped.
    pub fn set_roots(&mut self, roots: Vec<Node>) {
        self.active.roots = roots;
    }

    pub fn usage(&self) -> PerArc<f64> {
        self.iteration.usage.iter().map(|&usage| f64::from(usage)).collect()
    }

    /// How far the fractional solution has each node in the core.
    pub fn inflow(&self) -> PerNode<f64> {
        let graph = &self.problem.graph;
        let mut inflow = graph.per_node(0.0);
        for &arc in &self.active.arcs {
            inflow[graph.head[arc]] += f64::from(self.iteration.usage[arc]);
        }
        for &root in &self.active.roots {
            inflow[root] += f64::from(self.iteration.root_usage[root]);
        }
        inflow
    }
}
