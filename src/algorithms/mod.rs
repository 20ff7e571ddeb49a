//! The algorithms that choose a tree, and the one way to run them.
//!
//! Each algorithm is a folder that implements [`method::Method`], and a line in the list below. The
//! command line, the libraries and the page all take their choices from that list.

mod common;
mod control;
mod exchange;
mod explanation;
mod limits;
mod measures;
mod method;
mod outcome;
mod protection;
mod registry;
mod run;
#[cfg(test)]
mod tests;
mod unshared;

pub use control::{Clock, Control, Progress, system_clock};
pub use exchange::{Exchange, by_cost, exchange};
pub use explanation::Explanation;
pub use given::GivenTree;
pub use limits::{Curve, cost_delay_curve};
pub use measures::Measures;
pub use method::About;
pub use outcome::{Outcome, StopReason};
pub use protection::{FailureSteps, change_of_tree};
pub use run::{Settings, entry_for, protect_given, run, run_and_time};
pub use unshared::{Unshared, unshared};

mod bfs;
mod exhaustive;
mod given;
mod hist;
mod optimal;
mod primal_dual;
mod shortest_paths;
mod steiner;

registry::algorithms! {
    /// The hierarchical iterative spanning tree of Ghobadi, Ganti and Shoja.
    #[default]
    Hist => hist::Hist,
    /// A primal-dual method after Swamy and Kumar, standing in for the one that the HIST paper used.
    PrimalDual => primal_dual::PrimalDual,
    /// The cheapest shortest-path tree, over all roots.
    Bfs => bfs::Bfs,
    /// Mehlhorn's approximation of the Steiner tree.
    Steiner => steiner::Steiner,
    /// Every spanning tree. Refuses networks that have too many.
    Exhaustive => exhaustive::Exhaustive,
    /// The cheapest tree, with a proof. It alone searches within limits.
    Optimal => optimal::Optimal,
    /// No tree: traffic is split evenly over shortest paths, and each link reserves its worst case.
    ShortestPaths => shortest_paths::ShortestPathRouting,
    ;
    /// No algorithm chose this tree: it was given to `Scenario::price_tree`.
    Given => given::Given,
}
