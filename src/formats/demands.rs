//! Demands between pairs of nodes become hoses: a node's egress is the sum that it sends, and its
//! ingress the sum that it receives.

use std::collections::HashMap;

use crate::model::words::{count, quoted};
use crate::model::{Bandwidth, Endpoint, Error, Network, Problem, Result};

#[derive(Default)]
pub struct Demands {
    by_id: HashMap<String, Traffic>,
    records: usize,
    loops: usize,
}

/// A node's sums, in Mbps.
#[derive(Clone, Copy, Default)]
struct Traffic {
    sent: f64,
    received: f64,
}

impl Demands {
    pub fn is_empty(&self) -> bool {
        self.records == 0
    }

    /// `is_node` tells whether the network has an id.
    pub fn add(&mut self, ends: [&str; 2], mbps: f64, is_node: &dyn Fn(&str) -> bool) -> Result<()> {
        if let Some(id) = ends.into_iter().find(|id| !is_node(id)) {
            let id = quoted(id);
            return Err(Error::new(format!(
                "A demand names the node {id}, which the network lacks. Check that the two belong together."
            )));
        }
        Bandwidth::from_mbps(mbps)?;
        if ends[0] == ends[1] {
            self.loops += 1;
            return Ok(());
        }
        self.records += 1;
        self.by_id.entry(ends[0].to_owned()).or_default().sent += mbps;
        self.by_id.entry(ends[1].to_owned()).or_default().received += mbps;
        Ok(())
    }

    /// An endpoint for each node that sends or receives, in the network's order.
    pub fn hoses(&self, network: &Network, notes: &mut Vec<String>) -> Result<Vec<Endpoint>> {
        let mut endpoints = Vec::new();
        for (node, known) in (0..).zip(network.nodes()) {
            let Traffic { sent, received } = self.by_id.get(&known.id).copied().unwrap_or_default();
            if sent + received > 0.0 {
                let ingress = Bandwidth::from_mbps(received)?;
                let egress = Bandwidth::from_mbps(sent)?;
                endpoints.push(Endpoint { node, ingress, egress });
            }
        }
        if self.records > 0 {
            notes.push(format!(
                "Summed {} into the hoses of {}: egress is what a node sends, ingress what it receives.",
                count(self.records, "demand"),
                count(endpoints.len(), "endpoint")
            ));
        }
        if self.loops > 0 {
            notes.push(format!("Left out {} from a node to itself.", count(self.loops, "demand")));
        }
        Ok(endpoints)
    }

    /// As [`Demands::hoses`], for a file that is there only to give endpoints.
    pub fn checked_hoses(&self, network: &Network, notes: &mut Vec<String>) -> Result<Vec<Endpoint>> {
        let endpoints = self.hoses(network, notes)?;
        let Some(first) = endpoints.first() else {
            return Err(Error::new("The file has no demand above 0, and so no endpoints."));
        };
        let component = network.components().of_node;
        let is_apart = |other: &&Endpoint| component[other.node as usize] != component[first.node as usize];
        match endpoints.iter().find(is_apart) {
            Some(other) => Err(Problem::apart(network, first.node, other.node)),
            None => Ok(endpoints),
        }
    }
}
