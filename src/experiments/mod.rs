//! Sweeps over random instances: the paper's figures, and any of the user's own.
//!
//! A sweep is a list of points, and a point is run for several rounds. Each (point, round) is one
//! [`Trial`]: one instance, which every algorithm solves. Trials are independent, so the page and
//! the command line hand them to as many workers as they like and get the same costs.

mod figures;
mod interval;
mod rows;
mod sweep;
#[cfg(test)]
mod tests;
mod trial;

pub use figures::PaperFigure;
pub use rows::{Row, rows, write_rows};
pub use sweep::{Place, Point, Sweep};
pub use trial::Trial;
