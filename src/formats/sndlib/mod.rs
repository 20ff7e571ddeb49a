//! SNDlib's networks, in its native format and in XML.

pub mod native;
pub mod xml;

use super::draft::Draft;
use super::numbers::{mbps_in, plain_number};
use super::positions::globe_or_drawing;
use super::sections::RowNetwork;
use crate::model::words::quoted;
use crate::model::{Attribute, Coordinates, Price, Result};

/// What both formats hold.
#[derive(Default)]
struct Reader {
    network: RowNetwork,
    /// The unit of demands and capacities, such as `Gbps`, if the file says.
    unit: Option<String>,
    links: Vec<LinkRow>,
}

/// SNDlib writes 0 for a number that an instance does not use. So routing costs count only if some
/// are above 0, and so do capacities.
struct LinkRow {
    ends: [String; 2],
    routing_cost: f64,
    /// What is installed already, as it is written. Modules that could be added do not count.
    capacity: String,
}

impl Reader {
    fn set_unit(&mut self, unit: &str) {
        let name = unit.trim().to_ascii_uppercase().replace("BITS", "BIT");
        let prefix =
            name.strip_suffix("BITPERSEC").filter(|prefix| ["", "K", "M", "G", "T"].contains(prefix));
        self.unit = prefix.map(|prefix| format!("{prefix}bps"));
        if self.unit.is_none() {
            self.network.draft.warnings.push(format!("The unit {} is unknown.", quoted(unit.trim())));
        }
    }

    fn link(&mut self, ends: [&str; 2], routing_cost: &str, capacity: &str) -> Result<()> {
        let routing_cost = Price::new(plain_number(routing_cost)?)?.value();
        self.links.push(LinkRow { ends: ends.map(String::from), routing_cost, capacity: capacity.into() });
        Ok(())
    }

    fn demand(&mut self, ends: [&str; 2], value: &str) -> Result<()> {
        let mbps_in_unit = self.unit.as_deref().map_or(Ok(1.0), mbps_in)?;
        self.network.draft.demand(ends, plain_number(value)? * mbps_in_unit)
    }

    fn finish(self, in_pixels: bool) -> Result<Draft> {
        let Self { mut network, unit, links } = self;
        let priced = links.iter().any(|link| link.routing_cost > 0.0);
        let has_capacities = links.iter().any(|link| plain_number(&link.capacity) != Ok(0.0));
        for LinkRow { ends: [a, b], routing_cost, capacity } in &links {
            let capacity = if has_capacities { capacity.as_str() } else { "" };
            let others = [(Attribute::Capacity, capacity, unit.as_deref().unwrap_or("Mbps"))];
            network.link([a, b], priced.then_some(*routing_cost), &others)?;
        }
        let unused = match (has_capacities, priced) {
            (true, true) => "",
            (true, false) => ", and the routing costs, which are all 0",
            (false, true) => ", and the installed capacities, which are all 0",
            (false, false) => ", and the installed capacities and routing costs, which are all 0",
        };
        network.draft.notes.push(format!("Left out the links' modules{unused}."));
        if unit.is_none() && !network.draft.demands.is_empty() {
            network.draft.notes.push("The demands were taken as Mbps.".into());
        }
        // Only the XML says which positions are pixels, and not always.
        let coordinates = if in_pixels { Coordinates::Drawing } else { globe_or_drawing(&network.positions) };
        if coordinates == Coordinates::Drawing {
            network.positions.iter_mut().for_each(|(_, at)| at[1] = 0.0 - at[1]);
        }
        network.finish(coordinates, priced.then_some("routing costs"))
    }
}
