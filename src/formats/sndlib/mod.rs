//! SNDlib's networks, in its native format and in XML.

pub mod native;
pub mod xml;

use super::Draft;
use super::numbers::plain_number;
use super::positions::may_be_degrees;
use super::sections::Listed;
use crate::model::words::quoted;
use crate::model::{Coordinates, Price, Result};

/// What both formats hold.
#[derive(Default)]
struct Instance {
    listed: Listed,
    /// The Mbps in one unit of demand, if the file says.
    unit: Option<f64>,
    /// The links with their routing costs, which count only if some are above 0.
    links: Vec<([String; 2], f64)>,
}

impl Instance {
    fn set_unit(&mut self, unit: &str) {
        let name = unit.trim().to_ascii_uppercase().replace("BITS", "BIT");
        let known = [("", 1e-6), ("K", 1e-3), ("M", 1.0), ("G", 1e3), ("T", 1e6)];
        self.unit =
            known.iter().find(|known| name.strip_suffix("BITPERSEC") == Some(known.0)).map(|known| known.1);
        if self.unit.is_none() {
            self.listed.draft.warnings.push(format!("The unit {} is unknown.", quoted(unit.trim())));
        }
    }

    fn link(&mut self, ends: [&str; 2], routing_cost: &str) -> Result<()> {
        let cost = Price::new(plain_number(routing_cost)?)?.value();
        self.links.push((ends.map(String::from), cost));
        Ok(())
    }

    fn demand(&mut self, ends: [&str; 2], value: &str) -> Result<()> {
        self.listed.draft.demand(ends, plain_number(value)? * self.unit.unwrap_or(1.0))
    }

    fn finish(self, in_pixels: bool) -> Result<Draft> {
        let Self { mut listed, unit, links } = self;
        let priced = links.iter().any(|link| link.1 > 0.0);
        for ([a, b], cost) in &links {
            listed.link([a, b], priced.then_some(*cost))?;
        }
        let costs = if priced { "" } else { ", and the routing costs, which are all 0" };
        listed.draft.notes.push(format!("Left out the links' capacities and modules{costs}."));
        if unit.is_none() && !listed.draft.demands.is_empty() {
            listed.draft.notes.push("The demands were taken as Mbps.".into());
        }
        // Only the XML says which positions are pixels, and not always. Whole numbers give them away.
        let is_whole = listed.positions.iter().all(|(_, at)| at[0].fract() == 0.0 && at[1].fract() == 0.0);
        let coordinates = if in_pixels || is_whole || !may_be_degrees(&listed.positions) {
            listed.positions.iter_mut().for_each(|(_, at)| at[1] = 0.0 - at[1]);
            Coordinates::Drawing
        } else {
            Coordinates::Globe
        };
        listed.finish(coordinates, priced.then_some("routing costs"))
    }
}
