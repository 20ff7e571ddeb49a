//! Names and numbers as the narration writes them.

use crate::model::words::number;
use crate::model::{Instance, LinkId, NodeId, Problem};

/// The problem that a trace is about, and its names and numbers as narration writes them.
#[derive(Clone, Copy)]
pub struct Narrator<'a> {
    pub problem: &'a Problem,
    pub instance: &'a Instance,
}

impl Narrator<'_> {
    /// A node's label, cut short if it would fill the sentence.
    pub fn node(&self, node: NodeId) -> String {
        const LONGEST: usize = 48;
        let label = &self.problem.network.node(node).label;
        match label.char_indices().nth(LONGEST) {
            Some((end, _)) => format!("{}…", &label[..end]),
            None => label.clone(),
        }
    }

    /// The label of the endpoint at this place in the given order.
    pub fn endpoint(&self, endpoint: u32) -> String {
        self.node(self.instance.endpoints[endpoint as usize])
    }

    /// `A–B`, with spaces around the dash if either name has a space in it.
    pub fn pair(&self, ends: [NodeId; 2]) -> String {
        let [a, b] = ends.map(|end| self.node(end));
        if a.contains(' ') || b.contains(' ') { format!("{a} – {b}") } else { format!("{a}–{b}") }
    }

    pub fn link(&self, link: LinkId) -> String {
        self.pair(self.instance.ends[link])
    }

    /// Takes the instance's units and writes real ones, as `price` and `cost` do too.
    pub fn mbps(&self, bandwidth: i64) -> String {
        number(self.instance.mbps(bandwidth))
    }

    pub fn price(&self, price: i64) -> String {
        number(self.instance.real_price(price))
    }

    pub fn cost(&self, cost: i64) -> String {
        number(self.instance.real_cost(cost))
    }

    pub fn cost_with_unit(&self, cost: i64) -> String {
        self.real_cost_with_unit(self.instance.real_cost(cost))
    }

    pub fn real_cost_with_unit(&self, cost: f64) -> String {
        format!("{} {}", number(cost), self.problem.cost_unit())
    }
}
