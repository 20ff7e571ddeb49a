//! What a dual ascent charges each terminal, as seen from each node.
//!
//! The *terminals* are the required nodes and the clients. Each raise of the ascent belongs to one. A terminal's
//! *share at a node* is the sum of its raises whose moats did not hold the node. A tree that leads from that node
//! to some terminals crosses all those cuts, so it costs at least their shares. The table takes
//! O(terminals * nodes) memory.

use super::cuts::DualSolution;
use super::dual_ascent::DualAscent;
use super::ids::Node;
use super::monitor::{Interruptible, Monitor};
use super::subproblem::Subproblem;
use crate::model::Instance;

pub struct ShareTable {
    terminal_count: usize,
    /// A row for each node, with the terminals in the order of [`Subproblem::terminals`].
    shares: Vec<i64>,
}

impl ShareTable {
    /// The ascent starts from `root`, which may be any node if the subproblem has no required node.
    pub fn by_ascent(
        problem: &Subproblem,
        root: Node,
        max_bytes: usize,
        monitor: &mut Monitor,
    ) -> Interruptible<(Self, DualSolution)> {
        let terminal_count = problem.terminal_count();
        let mut raised = vec![0; terminal_count];
        let mut shares = vec![0; terminal_count * problem.graph.node_count()];
        let bound_limit = problem.fixed_rent + Instance::CEILING;
        let mut ascent = DualAscent::new(problem, root, bound_limit, max_bytes, monitor)?;
        while let Some(raise) = ascent.next_raise(monitor)? {
            let terminal = raise.moat as usize;
            raised[terminal] += raise.amount;
            let mut work = 0;
            for node in raise.set.nodes() {
                shares[node as usize * terminal_count + terminal] -= raise.amount;
                work += 1;
            }
            monitor.count_work(work)?;
        }
        for row in shares.chunks_mut(terminal_count) {
            for (share, total) in row.iter_mut().zip(&raised) {
                *share += total;
            }
        }
        Ok((Self { terminal_count, shares }, ascent.into_dual()))
    }

    #[inline]
    pub fn at(&self, node: Node) -> &[i64] {
        &self.shares[node as usize * self.terminal_count..][..self.terminal_count]
    }

    pub fn bytes(&self) -> usize {
        size_of::<i64>() * self.shares.len()
    }
}
