//! The result of reading a file, and the part of its summary that is the same for every format.

use super::draft::Draft;
use super::source::Source;
use crate::model::words::{count, printable};
use crate::model::{Attribute, Endpoint, Error, Merge, Metric, Network, Result};

/// A network as a file gave it, and what its reader has to say.
#[derive(Clone, Debug)]
pub struct Imported {
    pub network: Network,
    /// For programs: `rocketfuel-pop`.
    pub format: &'static str,
    /// For people: `Rocketfuel PoP map`.
    pub format_title: &'static str,
    /// `AT&T (AS7018)`, or else the file's name.
    pub title: String,
    /// Empty unless the format has endpoints of its own.
    pub endpoints: Vec<Endpoint>,
    /// The metric to use unless another is chosen.
    pub metric: Metric,
    /// Where a scenario file says that its network came from.
    pub origin: Option<String>,
    /// A scenario file's settings, for the caller to interpret.
    pub settings: Option<serde_json::Value>,
    /// Ordinary facts: what was merged or left out, and what the numbers were taken to mean.
    pub notes: Vec<String>,
    /// Things that are off.
    pub warnings: Vec<String>,
}

impl Imported {
    pub(super) fn new(
        mut draft: Draft,
        format: &'static str,
        format_title: &'static str,
        source: &Source,
    ) -> Result<Self> {
        let several_prices = draft.links_with_several_prices();
        let records = draft.builder.link_records();
        let self_loops = draft.builder.self_loops();
        let network = draft.builder.finish()?;
        if network.node_count() == 0 && !draft.may_be_empty {
            return Err(Error::new(format!(
                "This file ({}) has no nodes or links. It may be cut short.",
                format_title
            )));
        }

        let mut notes = draft.notes;
        let has_repeats = records > network.link_count();
        if has_repeats {
            notes.push(format!(
                "Merged {} into {}: repeats and the two directions count once.",
                count(records, "link record"),
                count(network.link_count(), "link")
            ));
        }
        if several_prices > 0 {
            notes.push(format!("Kept the lowest weight of {} given several.", count(several_prices, "link")));
        }
        if self_loops > 0 {
            notes.push(format!("Left out {}.", count(self_loops, "self loop")));
        }
        notes.extend(attribute_notes(&network, has_repeats));

        let mut warnings = draft.warnings;
        warnings.extend(draft.attributes.warnings());
        warnings.extend(draft.in_place_of_weight.and_then(|cause| unpriced(&network, cause)));

        let mut endpoints = Vec::new();
        for named in &draft.endpoints {
            let node = network.find(&named.id);
            endpoints.extend(node.map(|node| Endpoint {
                node,
                ingress: named.ingress,
                egress: named.egress,
            }));
        }
        if endpoints.is_empty() {
            endpoints = draft.demands.hoses(&network, &mut notes)?;
        }

        let name = if source.name().is_empty() { "Pasted network" } else { source.name() };
        Ok(Self {
            network,
            format,
            format_title,
            title: draft.title.unwrap_or_else(|| printable(name)),
            endpoints,
            metric: draft.metric,
            origin: draft.origin,
            settings: draft.settings,
            notes,
            warnings,
        })
    }
}

/// How many links have each attribute besides the price.
fn attribute_notes(network: &Network, has_repeats: bool) -> impl Iterator<Item = String> {
    Attribute::besides_price().filter_map(move |attribute| {
        let description = attribute.description();
        let known = network.links().filter(|link| link.attributes.get(attribute).is_some()).count();
        let mut note = format!("Read the {} of {}", description.name, count(known, "link"));
        if !description.unit.is_empty() {
            note += &format!(", in {}", description.unit);
        }
        if known < network.link_count() {
            note += &format!("; it is unknown for {}", count(network.link_count() - known, "other"));
        }
        if has_repeats && description.merge == Merge::Sum {
            note += ". Parallel links add up, but the two directions do not";
        }
        (known > 0).then(|| note + ".")
    })
}

/// The warning for links without a weight, if there are any. It ends with the one that solving by weight gives, so
/// that the two are given as one.
fn unpriced(network: &Network, cause: &str) -> Option<String> {
    let fault = format!("Where a weight should be, the file has {cause}");
    match Metric::Weight.prices(network) {
        Ok((_, remedy)) => remedy.map(|remedy| format!("{fault}. {remedy}")),
        Err(_) => Some(format!("{fault}, on every link.")),
    }
}
