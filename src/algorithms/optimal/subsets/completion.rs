//! A lower bound on what it costs to complete a partial tree, from one dual ascent.
//!
//! The idea of pruning by such a bound is that of Hougardy, Silvanus and Vygen ("Dijkstra meets Steiner",
//! 2017). `share_table.rs` defines shares. A label's *excess* is its cost less the shares of its own
//! terminals at its head, and two labels that join add their excesses.
//!
//! The rest of the tree costs at least the other terminals' shares. If it holds the root, it also leads from
//! there into every moat around the head. So each node allows only so much excess. The table takes
//! O(terminals * nodes) memory, and a lookup O(terminals).

use super::terminals::{SteinerProblem, TerminalSet, members};
use crate::algorithms::optimal::ids::{Node, PerNode};
use crate::algorithms::optimal::monitor::{Interruptible, Monitor};
use crate::algorithms::optimal::share_table::ShareTable;
use crate::algorithms::optimal::shortest_paths::ShortestPaths;
use crate::algorithms::optimal::subproblem::Subproblem;
use crate::model::Instance;

pub struct CompletionBound {
    root: TerminalSet,
    shares: ShareTable,
    /// A whole tree costs at least a label's excess plus this, by whether the label's set lacks the root or has it.
    base: PerNode<[i64; 2]>,
}

impl CompletionBound {
    /// `problem` must have both directions of each link. Costs leave out its fixed rent.
    pub fn new(
        problem: &Subproblem,
        root: Node,
        steiner: &SteinerProblem,
        max_bytes: usize,
        monitor: &mut Monitor,
    ) -> Interruptible<Self> {
        let graph = &problem.graph;
        let (shares, dual) = ShareTable::by_ascent(problem, root, max_bytes, monitor)?;
        let mut from_root = ShortestPaths::dijkstra(graph);
        from_root.add_source(root, 0);
        while from_root.settle_forward(graph, &dual.reduced_cost, monitor)?.is_some() {}

        let mut base = PerNode::default();
        for (node, &distance) in graph.nodes().zip(&from_root.distance) {
            let with_way_from_root = dual.bound - problem.fixed_rent + distance.min(Instance::CEILING);
            base.push([with_way_from_root, shares.at(node).iter().sum()]);
        }
        Ok(Self { root: steiner.root, shares, base })
    }

    pub fn bytes(&self) -> usize {
        self.shares.bytes()
    }

    #[inline]
    pub fn excess(&self, terminals: TerminalSet, head: Node, cost: i64) -> i64 {
        let row = self.shares.at(head);
        cost - members(terminals).map(|terminal| row[terminal]).sum::<i64>()
    }

    /// No whole tree that is built on such a label costs less.
    #[inline]
    pub fn whole_cost(&self, terminals: TerminalSet, head: Node, excess: i64) -> i64 {
        excess + self.base[head][usize::from(terminals & self.root != 0)]
    }
}
