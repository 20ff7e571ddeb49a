//! VPN tree provisioning in the hose model.

// Some of the crate serves only the page or only the command line; the build with both finds dead code.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

mod algorithms;
#[cfg(feature = "cli")]
mod cli;
mod experiments;
mod formats;
mod generate;
mod layout;
mod measures;
mod model;
mod page;
mod preferences;
mod solution;
mod trace;
#[cfg(feature = "web")]
mod wasm;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::command_line;
