//! VPN tree provisioning in the hose model.

// Some of the crate serves only the page or only the command line; the build with both finds dead code.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

mod formats;
mod generate;
mod layout;
mod model;
