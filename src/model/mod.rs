//! The hose model: networks, endpoints, and what a tree must reserve. Imports no other module.

mod builder;
mod edit;
mod error;
mod instance;
pub mod limits;
mod network;
mod order;
mod random;
mod report;
mod reservation;
mod scenario;
#[cfg(test)]
pub mod testing;
mod traffic;
mod units;
pub mod words;

pub use builder::NetworkBuilder;
pub use edit::Edit;
pub use error::{Error, Result};
pub use instance::{Hoses, Instance};
pub use network::{Coordinates, Link, LinkId, Network, Node, NodeId, WeightKind};
pub use order::Order;
pub use random::Random;
pub use report::LinkReport;
pub use reservation::{Reservation, RootedTree};
pub use scenario::{Endpoint, Metric, Scenario};
pub use traffic::Flow;
pub use units::{Bandwidth, Price};
