//! The crate's public face. Everything that `lib.rs` exports from here is a promise, so it stays small.

mod network;
mod npm;
mod npm_network;
mod saved_settings;
mod scenario;
mod solution;

pub use network::{Link, Node};
pub use npm::NpmCall;
pub use saved_settings::SavedSettings;
pub use scenario::Scenario;
pub use solution::{Backup, LimitCheck, Protection, ReservedLink, Solution, VirtualTree};
