//! The limits that a plan can be asked to keep: the links' capacities, and a longest delay.

use serde::{Deserialize, Serialize};

use super::units::scaled;
use super::words::{count, exact_number, number, printable, some_of};
use super::{Attribute, Error, LinkId, Network, PerLink, Price, Result};

/// Latencies are added up in whole nanoseconds, so that sums and ties agree on every machine.
const NS_PER_MS: u64 = 1_000_000;

/// What the user asks of a plan. Links and scenario files hold this, so it is a released format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Limits {
    /// Whether no reservation may be above its link's capacity.
    #[serde(default)]
    pub capacities: bool,
    /// The most latency, in ms, on the way from one endpoint to another.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_delay: Option<f64>,
}

impl Limits {
    pub fn is_none(&self) -> bool {
        *self == Self::default()
    }

    /// The delay limit in ns. Refuses one that is negative, too large or no number.
    pub fn max_delay_ns(&self) -> Result<Option<i64>> {
        self.max_delay.map(|ms| scaled(ms, NS_PER_MS, "delay limit").map(|ns| ns as i64)).transpose()
    }
}

/// A latency or a delay in ns, as ms.
pub fn milliseconds(ns: i64) -> f64 {
    ns as f64 / NS_PER_MS as f64
}

/// `12.346 ms`. It is rounded up, so that it is above any limit that the delay breaks, and admits it as a limit.
pub fn written_delay(ns: i64) -> String {
    format!("{} ms", number((ns as u64).div_ceil(1000) as f64 / 1000.0))
}

/// [`Limits`] on a given network.
#[derive(Clone, Debug, Default)]
pub struct LinkLimits {
    /// In Mbps, and infinite where it is unknown. `None` unless capacities are to be kept.
    pub capacity: Option<PerLink<f64>>,
    pub delay: Option<DelayLimit>,
    /// What had to be assumed of links without a capacity or a latency.
    pub assumptions: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct DelayLimit {
    /// In ns. All together they are at most 2⁶⁰, so a few sums of them fit in an `i64`.
    pub latency: PerLink<i64>,
    /// The longest delay allowed between two endpoints, in ns.
    pub most: i64,
}

impl DelayLimit {
    /// As it was given, with its unit.
    pub fn written(&self) -> String {
        format!("{} ms", exact_number(milliseconds(self.most)))
    }
}

impl LinkLimits {
    pub fn new(network: &Network, limits: Limits) -> Result<Self> {
        let mut assumptions = Vec::new();
        let warnings = &mut assumptions;
        let capacity = limits.capacities.then(|| capacities(network, warnings));
        let delay = match limits.max_delay_ns()? {
            Some(most) => Some(DelayLimit { latency: latencies(network, warnings)?, most }),
            None => None,
        };
        Ok(Self { capacity, delay, assumptions })
    }

    pub fn any(&self) -> bool {
        self.capacity.is_some() || self.delay.is_some()
    }

    /// Whether the link may reserve this much in one direction.
    pub fn has_room(&self, link: LinkId, mbps: f64) -> bool {
        self.capacity.as_ref().is_none_or(|capacity| mbps <= capacity[link])
    }
}

fn capacities(network: &Network, warnings: &mut Vec<String>) -> PerLink<f64> {
    let given = network.links().map(|link| link.attributes.get(Attribute::Capacity));
    let unknown = given.clone().filter(Option::is_none).count();
    if unknown > 0 {
        warnings.push(format!(
            "The capacity of {} of {} is unknown, and counts as unlimited.",
            number(unknown as f64),
            count(network.link_count(), "link")
        ));
    }
    given.map(|mbps| mbps.unwrap_or(f64::INFINITY)).collect()
}

/// A link's latency in ns: its own, or else an estimate from its length.
pub fn known_latency(network: &Network, link: LinkId) -> Option<i64> {
    network.latency(network.link(link)).map(|latency| (latency.ms * NS_PER_MS as f64).round() as i64)
}

/// Every link's latency in ns. The median stands in where nothing is known, as it does for prices.
fn latencies(network: &Network, warnings: &mut Vec<String>) -> Result<PerLink<i64>> {
    let known: PerLink<_> = (0..network.link_count() as LinkId).map(|l| known_latency(network, l)).collect();
    let missing: Vec<LinkId> = known.ids().filter(|&link| known[link].is_none()).collect();
    let median = Price::median(known.iter().flatten().map(|&ns| Price::from_millionths(ns as u64)).collect());
    if median.is_none() && !missing.is_empty() {
        return Err(Error::new(
            "A delay limit needs latencies, and this network has neither latencies nor positions to \
             estimate them from. Give its links a latency, or leave the delay limit out.",
        ));
    }
    let median = median.unwrap_or_default();

    let is_estimate = |link: &&_| network.latency(link).is_some_and(|latency| latency.is_estimate);
    let estimated = network.links().filter(is_estimate).count();
    if estimated > 0 {
        let links = count(estimated, "link");
        warnings.push(format!("The latency of {links} is estimated, at 5 µs for each km."));
    }
    if !missing.is_empty() {
        warnings.push(format!(
            "The median, {} ms, stands in for the latency of {}: {}.",
            number(median.value()),
            count(missing.len(), "link"),
            some_of(missing.iter().map(|&link| printable(&network.link_name(link)))),
        ));
    }
    let latency: PerLink<i64> = known.iter().map(|ns| ns.unwrap_or(median.millionths() as i64)).collect();
    if latency.iter().map(|&ns| i128::from(ns)).sum::<i128>() > 1 << 60 {
        return Err(Error::new(
            "The latencies are too large to be added up exactly. Check that they are in ms.",
        ));
    }
    Ok(latency)
}
