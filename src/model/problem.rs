//! What is to be solved: a network, its endpoints, and the metric that prices its links.

use serde::{Deserialize, Serialize};

use super::words::{count, number, printable, quoted, some_of};
use super::{Bandwidth, Error, Limits, LinkId, Network, NodeId, PerLink, PerNode, Price, Result, WeightKind};

/// A VPN site and its hose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Endpoint {
    pub node: NodeId,
    /// The most it may receive, from all other endpoints together.
    pub ingress: Bandwidth,
    /// The most it may send.
    pub egress: Bandwidth,
}

/// What one Mbps costs on a link.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Metric {
    /// 1 on every link, as in the paper.
    #[default]
    Hops,
    /// The cost or latency that the file gives.
    Weight,
    /// Kilometres, from the nodes' coordinates.
    Distance,
}

impl Metric {
    pub(crate) const ALL: [Self; 3] = [Self::Hops, Self::Weight, Self::Distance];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Hops => "hops",
            Self::Weight => "weight",
            Self::Distance => "distance",
        }
    }

    fn price(self, network: &Network, link: LinkId) -> Option<Price> {
        match self {
            Self::Hops => Some(Price::ONE),
            Self::Weight => network.link(link).price(),
            Self::Distance => network.length(link),
        }
    }

    /// Every link's price, and a warning if some had to be filled in.
    pub(crate) fn prices(self, network: &Network) -> Result<(Vec<Price>, Option<String>)> {
        let given: PerLink<_> = (0..network.link_count()).map(|l| self.price(network, l as LinkId)).collect();
        let missing: Vec<LinkId> = given.ids().filter(|&link| given[link].is_none()).collect();
        if missing.is_empty() {
            return Ok((given.iter().flatten().copied().collect(), None));
        }
        let Some(median) = Price::median(given.iter().flatten().copied().collect()) else {
            let offered: Vec<_> = Metric::offered_by(network).into_iter().map(Metric::name).collect();
            return Err(Error::new(format!(
                "This network cannot be priced by the metric {}. Use {}.",
                self.name(),
                offered.join(" or ")
            )));
        };
        let warning = format!(
            "The median, {}, stands in for the {} of {}: {}.",
            number(median.value()),
            self.name(),
            count(missing.len(), "link"),
            some_of(missing.iter().map(|&link| printable(&network.link_name(link)))),
        );
        Ok((given.iter().map(|price| price.unwrap_or(median)).collect(), Some(warning)))
    }

    /// The metrics that can price this network.
    pub(crate) fn offered_by(network: &Network) -> Vec<Self> {
        let known =
            |metric: Self| (0..network.link_count()).any(|l| metric.price(network, l as LinkId).is_some());
        Self::ALL.into_iter().filter(|&metric| metric == Self::Hops || known(metric)).collect()
    }
}

/// A problem to solve: a network, its endpoints in the order in which HIST takes them, a metric and limits.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Problem {
    pub network: Network,
    pub endpoints: Vec<Endpoint>,
    pub metric: Metric,
    pub limits: Limits,
}

impl Problem {
    /// Refuses endpoints that no tree can join.
    pub fn check_endpoints(&self) -> Result<()> {
        let network = &self.network;
        let name = |endpoint: &Endpoint| quoted(&network.node(endpoint.node).label);
        let component: PerNode<u32> = network.components().of_node.into_iter().collect();
        let mut seen = PerNode::filled(false, network.node_count());
        for endpoint in &self.endpoints {
            if !seen.ids().contains(&endpoint.node) {
                return Err(Error::new("An endpoint lies on a node that the network does not have."));
            }
            if std::mem::replace(&mut seen[endpoint.node], true) {
                return Err(Error::new(format!("{} is an endpoint twice. List it once.", name(endpoint))));
            }
            let first = &self.endpoints[0];
            if component[first.node] != component[endpoint.node] {
                return Err(Self::apart(network, first.node, endpoint.node));
            }
        }
        Ok(())
    }

    /// The error for two endpoints that no path joins.
    pub fn apart(network: &Network, a: NodeId, b: NodeId) -> Error {
        let [a, b] = [a, b].map(|node| quoted(&network.node(node).label));
        Error::new(format!(
            "No path joins the endpoints {a} and {b}: they lie in different components of the network. \
             Choose endpoints from one component."
        ))
    }

    /// Mbps times the unit of the metric.
    pub fn cost_unit(&self) -> &'static str {
        match (self.metric, self.network.weight_kind()) {
            (Metric::Hops, _) => "Mbps",
            (Metric::Weight, WeightKind::Cost) => "Mbps·weight",
            (Metric::Weight, WeightKind::Latency) => "Mbps·ms",
            (Metric::Distance, _) => "Mbps·km",
        }
    }

    /// Every link's price, and a warning if some had to be filled in.
    pub fn prices(&self) -> Result<(Vec<Price>, Option<String>)> {
        self.metric.prices(&self.network)
    }
}
