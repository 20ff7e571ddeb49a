//! Solves the blocks of a reduced subproblem, each by a search of its own (`inner.rs`).
//!
//! Their trees together are offered to the incumbent, and their bounds together are a bound on the subproblem.

use super::graph::{EdgeId, SteinerGraph};
use super::split::Block;
use crate::algorithms::optimal::events::Event;
use crate::algorithms::optimal::ids::{Node, PerNode, PresolvedNode};
use crate::algorithms::optimal::inner::search_within;
use crate::algorithms::optimal::monitor::{Interrupt, Interruptible};
use crate::algorithms::optimal::request::Request;
use crate::algorithms::optimal::state::SearchState;
use crate::model::{Hoses, Instance, LinkId, NodeId, PerLink};

/// Several blocks take turns, so that a hard one does not keep the others from a good tree and a bound. A turn
/// starts afresh, with a budget that grows so fast that the earlier turns count for little.
const FIRST_WORK_PER_LINK: u64 = 2_000;
const BUDGET_GROWTH: u64 = 16;

/// A subproblem after the reductions.
pub struct Reduced {
    pub graph: SteinerGraph,
    pub presolved_node: PerNode<PresolvedNode>,
    /// The scaled cost of the fixed rent and the fixed edges.
    pub fixed_cost: i64,
    /// The scaled cost of one unit of price.
    pub rate: i64,
    /// Smallest first. `None` if the subproblem has no solution.
    pub blocks: Option<Vec<Block>>,
}

/// What is known about one block.
#[derive(Clone, Default)]
struct Standing {
    tree: Vec<EdgeId>,
    /// Its nodes, as the block numbers them.
    tree_nodes: Vec<NodeId>,
    price: Option<i64>,
    bound: i64,
}

impl Reduced {
    /// Closes the subproblem. `bound_elsewhere` is a bound on all others.
    pub fn solve(&self, state: &mut SearchState, bound_elsewhere: i64) -> Interruptible {
        let Some(blocks) = &self.blocks else { return Ok(()) };
        let problems: Vec<BlockProblem> =
            blocks.iter().map(|block| BlockProblem::new(state.network.instance, block)).collect();
        let standings = problems.iter().map(|problem| self.first_standing(state, problem)).collect();
        let mut solver = BlockSolver { reduced: self, standings, bound_elsewhere };
        solver.offer_if_cheaper(state)?;

        let mut work_per_link = FIRST_WORK_PER_LINK;
        let mut unsolved: Vec<usize> = (0..problems.len()).collect();
        while !unsolved.is_empty() {
            let mut still_unsolved = Vec::new();
            for (place, &index) in unsolved.iter().enumerate() {
                let problem = &problems[index];
                let is_last = still_unsolved.is_empty() && place + 1 == unsolved.len();
                let budget =
                    if is_last { u64::MAX } else { work_per_link.saturating_mul(problem.edge.len() as u64) };
                if !solver.search(state, index, problem, budget)? {
                    still_unsolved.push(index);
                }
            }
            unsolved = still_unsolved;
            work_per_link = work_per_link.saturating_mul(BUDGET_GROWTH);
        }
        Ok(())
    }

    /// No tree and no bound, but the incumbent's nodes as a hint.
    fn first_standing(&self, state: &SearchState, problem: &BlockProblem) -> Standing {
        let is_in_core = |node: Node| state.incumbent.core.binary_search(&self.presolved_node[node]).is_ok();
        let tree_nodes = problem.node.ids().filter(|&node| is_in_core(problem.node[node])).collect();
        Standing { tree_nodes, ..Standing::default() }
    }
}

/// A block as a problem of its own: one terminal sends 1, and the others receive it.
struct BlockProblem {
    instance: Instance,
    /// What its nodes and links are in the reduced graph.
    node: PerNode<Node>,
    edge: PerLink<EdgeId>,
}

impl BlockProblem {
    fn new(whole: &Instance, block: &Block) -> Self {
        let mut nodes: Vec<Node> =
            block.edges.iter().flat_map(|&(node, edge)| [node, edge.neighbour]).collect();
        nodes.sort_unstable();
        nodes.dedup();
        let number = |node: Node| nodes.partition_point(|&other| other < node) as NodeId;
        let mut links = Vec::new();
        for &(node, edge) in &block.edges {
            let ends = [node.min(edge.neighbour), node.max(edge.neighbour)];
            links.push((ends.map(number), edge.price, edge.edge));
        }
        links.sort_unstable();
        let priced: Vec<_> = links.iter().map(|&(ends, price, _)| (ends, price)).collect();
        let mut hoses = vec![Hoses { ingress: 1, egress: 0 }; block.terminals.len()];
        hoses[0] = Hoses { ingress: 0, egress: 1 };
        let endpoints = block.terminals.iter().map(|&terminal| number(terminal)).collect();
        Self {
            instance: whole.with_links(nodes.len(), &priced, endpoints, hoses),
            node: nodes.into(),
            edge: links.iter().map(|&(_, _, edge)| edge).collect(),
        }
    }
}

struct BlockSolver<'a> {
    reduced: &'a Reduced,
    standings: Vec<Standing>,
    bound_elsewhere: i64,
}

impl BlockSolver<'_> {
    /// The blocks together must have a price below this to beat the incumbent.
    fn price_to_beat(&self, state: &SearchState) -> i64 {
        (state.cutoff() - self.reduced.fixed_cost).div_euclid(self.reduced.rate) + 1
    }

    fn total_bound(&self) -> i64 {
        self.standings.iter().map(|standing| standing.bound).sum()
    }

    /// Returns whether the block needs no more search.
    fn search(
        &mut self,
        state: &mut SearchState,
        index: usize,
        problem: &BlockProblem,
        work_budget: u64,
    ) -> Interruptible<bool> {
        let standing = self.standings[index].clone();
        let ceiling = self.price_to_beat(state) - (self.total_bound() - standing.bound);
        let ceiling = ceiling.min(standing.price.unwrap_or(i64::MAX));
        if standing.bound >= ceiling {
            return Ok(true);
        }
        let request = Request {
            instance: &problem.instance,
            config: state.config,
            ceiling,
            hint: &standing.tree_nodes,
        };
        let mut listener = |state: &mut SearchState, event: Event| self.hear(state, index, problem, event);
        let result = search_within(state, request, work_budget, &mut listener)?;
        if result.out_of_memory { Err(Interrupt::OutOfMemory) } else { Ok(result.proved) }
    }

    fn hear(
        &mut self,
        state: &mut SearchState,
        index: usize,
        problem: &BlockProblem,
        event: Event,
    ) -> Interruptible {
        match event {
            Event::Incumbent { links, cost } => return self.take_tree(state, index, problem, links, cost),
            Event::Bound { value } => {
                self.standings[index].bound = self.standings[index].bound.max(value);
                let bound = self
                    .total_bound()
                    .saturating_mul(self.reduced.rate)
                    .saturating_add(self.reduced.fixed_cost);
                state.raise_lower_bound(bound.min(self.bound_elsewhere));
            }
            Event::Branch { node, inside, depth } => {
                let node = state.network.original_node[self.reduced.presolved_node[problem.node[node]]];
                state.monitor.emit(Event::Branch { node, inside, depth });
            }
            _ => {}
        }
        Ok(())
    }

    fn take_tree(
        &mut self,
        state: &mut SearchState,
        index: usize,
        problem: &BlockProblem,
        links: &[LinkId],
        price: i64,
    ) -> Interruptible {
        let standing = &mut self.standings[index];
        if standing.price.is_some_and(|best| best <= price) {
            return Ok(());
        }
        standing.price = Some(price);
        standing.tree = links.iter().map(|&link| problem.edge[link]).collect();
        standing.tree_nodes = links.iter().flat_map(|&link| problem.instance.ends[link]).collect();
        self.offer_if_cheaper(state)
    }

    fn offer_if_cheaper(&self, state: &mut SearchState) -> Interruptible {
        let price: Option<i64> = self.standings.iter().map(|standing| standing.price).sum();
        if price.is_none_or(|price| price >= self.price_to_beat(state)) {
            return Ok(());
        }
        let graph = &self.reduced.graph;
        let mut nodes =
            graph.nodes_on(self.standings.iter().flat_map(|standing| standing.tree.clone()).collect());
        // A lone terminal is on no edge.
        nodes.extend(graph.is_terminal.ids().filter(|&node| graph.is_terminal[node]));
        state.offer_core(nodes.into_iter().map(|node| self.reduced.presolved_node[node]).collect())
    }
}
