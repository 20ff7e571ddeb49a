//! The hose model: networks, endpoints, and what a tree must reserve. Imports no other module.

mod attribute;
mod breaches;
mod builder;
mod edit;
mod error;
mod ids;
mod instance;
pub mod limits;
mod network;
mod obstacle;
mod plan;
mod plan_limits;
mod problem;
mod protection;
mod random;
mod reservation;
#[cfg(test)]
pub mod testing;
mod traffic;
mod tree;
mod units;
pub mod words;

pub use attribute::{Attribute, AttributeDescription, Dimension, LinkAttributes, Merge, PerAttribute};
pub use breaches::{Breaches, SlowestPath};
pub use builder::NetworkBuilder;
pub use edit::Edit;
pub use error::{Error, Result};
pub use ids::{IdVec, LinkId, NodeId, PerLink, PerNode};
pub use instance::{Hoses, Instance, common_divisor};
pub use network::{Coordinates, Link, Network, Node, WeightKind};
pub use obstacle::{Cause, Growth, Obstacle};
pub use plan::{Plan, Routing, Status, gap};
#[cfg(test)]
pub use plan_limits::DelayLimit;
pub use plan_limits::{Limits, LinkLimits, known_latency, milliseconds, written_delay};
pub use problem::{Endpoint, Metric, Problem};
pub use protection::{Backup, Protection, Provisioning};
pub use random::Random;
pub use reservation::{Direction, LinkReport, Reservation, rounded};
pub use traffic::Flow;
pub use tree::{LinkCut, RootedTree};
pub use units::{Bandwidth, Price};
