//! HIST, as published by Ghobadi, Ganti and Shoja (GLOBECOM 2007), weaknesses included.
//!
//! Step one ([`spanning`]) chooses a virtual tree over the endpoints from their hoses alone. Step
//! two ([`extension`]) turns each virtual link into a path through the network. With pruning the
//! first step takes about `p²` operations for `p` endpoints; the second is at most `p` runs of
//! Dijkstra's algorithm. docs/algorithm.md lists the choices that the paper leaves open.

mod extension;
mod narration;
mod questions;
mod replay;
mod shape;
mod shioura;
mod spanning;
#[cfg(test)]
mod tests;

pub use replay::Replay;
pub use spanning::Log;

use super::Control;
use crate::model::{Instance, LinkId, Result};

/// A link between two endpoints, which are numbered in their given order. The lower comes first.
pub type VirtualLink = [u32; 2];

pub fn hist(instance: &Instance, pruning: bool, control: &mut Control) -> Result<(Vec<LinkId>, Log)> {
    let log = spanning::virtual_tree(&instance.hoses, pruning, control)?;
    let mut links = Vec::new();
    extension::extend(instance, &log.links, |added| links.extend_from_slice(added));
    links.sort_unstable();
    Ok((links, log))
}
