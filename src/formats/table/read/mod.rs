//! From a layout to a network or to hoses.

mod adjacency;
mod demands;
mod endpoints;
mod hoses;
mod link_list;
mod links;
mod matrix;
mod network;
mod node_rows;
mod square;
mod suspicions;

pub use hoses::{Hoses, hoses};
pub use link_list::needs_quotes;
pub use network::network;
