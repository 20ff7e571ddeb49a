//! VPN tree provisioning in the hose model.
//!
//! Each endpoint of a VPN says only how much it may receive and send in all. HoseLab finds a tree
//! through a network that carries any traffic within those limits, by the HIST heuristic, by several
//! baselines, or optimally with a proof. This is the example from the HIST paper:
//!
//! ```
//! use hoselab::{Algorithm, Scenario};
//!
//! let network = "A B\n1 A\n2 A\n3 A\n4 A\n1 B\n2 B\n3 B\n4 B";
//! let mut scenario = Scenario::read("example.txt", network.as_bytes())?;
//! scenario.set_endpoints(&[("1", 3.0, 12.0), ("2", 12.0, 15.0), ("3", 5.0, 8.0), ("4", 9.0, 4.0)])?;
//!
//! let heuristic = scenario.solve(Algorithm::Hist)?;
//! assert_eq!((heuristic.cost, heuristic.links.len()), (68.0, 4));
//!
//! let best = scenario.solve(Algorithm::Optimal)?;
//! assert!(best.proved_optimal && best.cost == 68.0);
//! # Ok::<(), hoselab::Error>(())
//! ```
//!
//! The default feature `cli` builds the `hoselab` command. Turn it off to use the library alone.

// Some of the crate serves only the page or only the command line; the build with both finds dead code.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

mod algorithms;
mod api;
#[cfg(feature = "cli")]
mod cli;
mod experiments;
mod formats;
mod generate;
mod layout;
mod model;
mod page;
mod trace;
#[cfg(feature = "web")]
mod wasm;

pub use algorithms::Algorithm;
pub use api::{Backup, LimitCheck, Link, Node, Protection, ReservedLink, Scenario, Solution, VirtualTree};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::command_line;
pub use formats::{ColumnRole, Separator, TableOptions, TableShape};
pub use model::{Error, Metric, Status};

/// Opens a share link's scenario and slides as the page does. It exists only for the targets in `fuzz/`.
#[cfg(fuzzing)]
pub fn open_link_to_fuzz(text: &str) -> Result<(), Error> {
    page::open_link(text)?;
    page::open_deck(text).map(drop)
}
