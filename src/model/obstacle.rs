//! Why a search within limits gives no tree, in terms that can be acted on.

use serde::{Deserialize, Serialize};

use super::words::{number, printable};
use super::{Instance, Network, NodeId, written_delay};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Obstacle {
    pub cause: Cause,
    pub growth: Option<Growth>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    /// No tree has a lower delay than this, in ns, and it is above the limit.
    LeastDelay(i64),
    /// The links of this endpoint together have less capacity than it may send or receive.
    Endpoint { node: NodeId, need: i64 },
    /// No tree fits even this many of the largest endpoints alone.
    Largest(usize),
    /// Every tree within the delay limit overloads a link.
    Capacities,
    /// Nothing is proved.
    NotFound,
}

/// A tree fits once every capacity has grown by `percent`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Growth {
    pub percent: u64,
    /// Whether it is proved that one percent less would not do.
    pub is_least: bool,
}

impl From<Cause> for Obstacle {
    fn from(cause: Cause) -> Self {
        Self { cause, growth: None }
    }
}

impl Obstacle {
    pub fn describe(&self, network: &Network, instance: &Instance) -> String {
        let delay_limit = instance.limits.delay.as_ref().map(|limit| limit.written());
        let in_time = delay_limit.as_ref().map(|limit| format!(" within {limit}")).unwrap_or_default();
        let cause = match self.cause {
            Cause::LeastDelay(least) => format!(
                "No tree fits: the fastest takes {}, and the limit is {}.",
                written_delay(least),
                delay_limit.unwrap_or_default(),
            ),
            Cause::Endpoint { node, need } => {
                let links = instance.arcs(node);
                let capacities = instance.limits.capacity.iter();
                let room: f64 = capacities.flat_map(|mbps| links.iter().map(|arc| mbps[arc.link])).sum();
                format!(
                    "No tree fits: the hose of {} needs {} Mbps, and its {} only {}.",
                    printable(&network.node(node).label),
                    number(instance.mbps(need)),
                    if links.len() == 1 { "link has" } else { "links together have" },
                    number(room),
                )
            }
            Cause::Largest(endpoints) => format!(
                "No tree fits: even for the {endpoints} largest endpoints alone, every tree{in_time} overloads a link."
            ),
            Cause::Capacities => format!("No tree fits: every tree{in_time} overloads a link."),
            Cause::NotFound => "No tree that fits was found, but there may be one.".into(),
        };
        let Some(Growth { percent, is_least }) = self.growth else { return cause };
        let percent = number(percent as f64);
        match is_least {
            true => format!("{cause} Capacities would have to grow by {percent}%."),
            false => format!("{cause} One is known that needs {percent}% more capacity."),
        }
    }
}
