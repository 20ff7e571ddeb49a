//! Sweeps over random instances: the paper's figures, and any of the user's own. Also the tables in
//! which their results, and a comparison on one problem, go into a paper.
//!
//! A sweep is a list of points, and a point is run for several rounds. Each (point, round) is one
//! [`Trial`]: one instance, which every algorithm solves. Trials are independent, so the page and
//! the command line hand them to as many workers as they like and get the same costs.

mod claims;
mod comparison;
mod figures;
mod interval;
mod latex;
mod rows;
mod sweep;
mod tables;
#[cfg(test)]
mod tests;
mod trial;

pub use claims::{Claim, ClaimVerdict};
pub use comparison::{ComparedTree, Comparison};
pub use figures::PaperFigure;
pub use rows::{Row, SweepGap, gaps, rows};
pub use sweep::{Place, Point, Sweep};
pub use tables::{Quantity, write_latex, write_rows};
pub use trial::Trial;
