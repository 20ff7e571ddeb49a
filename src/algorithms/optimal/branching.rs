//! The "branch" of branch and bound: splits a subproblem on whether one node is in the core.
//!
//! The rule is most-fractional branching: it takes a node that the relaxation (`relaxation.rs`) has about
//! half in the core. It favours nodes with many arcs, whose decision changes the most. Choosing takes
//! O(arcs), and making a half O(columns + the size of its cut pool).

use super::bounding::Unclosed;
use super::events::Event;
use super::ids::Node;
use super::monitor::Interruptible;
use super::open_list::{BoundedSubproblem, Decision, OpenList, OpenSubproblem};
use super::state::SearchState;

/// Added to each node's fractionality, so that the number of arcs decides where no node is fractional.
const FRACTIONALITY_OFFSET: f64 = 0.001;

/// Opens the two halves of a subproblem, or solves it if every node is required.
pub fn branch(state: &mut SearchState, current: Unclosed, open: &mut OpenList) -> Interruptible {
    let problem = &current.subproblem.problem;
    let undecided = problem.graph.nodes().filter(|&node| !problem.required[node]);
    match undecided.max_by(|&left, &right| score(&current, left).total_cmp(&score(&current, right))) {
        Some(node) => open.push_halves(current.subproblem, node),
        // The core's nodes are known, and no way to join them beats a minimum spanning tree.
        None => state.offer_core(problem.presolved_node.to_vec())?,
    }
    Ok(())
}

/// The higher it is, the better `node` is to branch on.
fn score(current: &Unclosed, node: Node) -> f64 {
    let inflow = current.inflow[node];
    let fractionality = inflow.min(1.0 - inflow);
    let degree = current.subproblem.problem.graph.leaving(node).len() as f64;
    (fractionality + FRACTIONALITY_OFFSET) * (degree + 1.0).sqrt()
}

/// Makes a waiting subproblem ready to work on: a copy of its parent, with its decision applied. Returns
/// `None` if that plainly has no solution.
pub fn activate(
    state: &mut SearchState,
    waiting: OpenSubproblem,
) -> Interruptible<Option<BoundedSubproblem>> {
    let parent = waiting.parent;
    let mut keep = parent.problem.select_all();
    let mut depth = parent.depth;
    if let Some(Decision { node, in_core }) = waiting.decision {
        keep.node[node] = in_core;
        keep.required[node] = in_core;
        depth += 1;
        let original_node = state.network.original_node[parent.problem.presolved_node[node]];
        state.monitor.emit(Event::Branch { node: original_node, inside: in_core, depth });
    }
    let copy = parent.restrict(&keep, &mut state.monitor)?;
    Ok(copy.map(|copy| BoundedSubproblem { depth, ..copy }))
}
