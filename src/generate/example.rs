//! The paper's worked example, which the page opens with.

use crate::model::{Bandwidth, Endpoint, Metric, NetworkBuilder, Problem, Result};

struct Site {
    id: &'static str,
    position: [f64; 2],
    ingress: f64,
    egress: f64,
}

// At these positions no links cross, and each endpoint has room beside it for its hose.
const ROUTERS: [(&str, [f64; 2]); 2] = [("A", [0.0, 350.0]), ("B", [0.0, -350.0])];
const SITES: [Site; 4] = [
    Site { id: "1", position: [-480.0, -120.0], ingress: 3.0, egress: 12.0 },
    Site { id: "2", position: [-150.0, -30.0], ingress: 12.0, egress: 15.0 },
    Site { id: "3", position: [150.0, -30.0], ingress: 5.0, egress: 8.0 },
    Site { id: "4", position: [480.0, -120.0], ingress: 9.0, egress: 4.0 },
];

/// The example of the paper's Fig. 6: four endpoints, each linked to both of two linked routers.
pub fn paper_example() -> Problem {
    build().expect("the example is within every limit")
}

fn build() -> Result<Problem> {
    let mut builder = NetworkBuilder::default();
    let mut routers = Vec::new();
    let mut endpoints = Vec::new();
    // Added in the network's own order, digits first, so that the builder's numbers stay valid.
    for Site { id, position, ingress, egress } in SITES {
        let node = builder.node(id)?;
        builder.set_position(node, position)?;
        let ingress = Bandwidth::from_mbps(ingress)?;
        let egress = Bandwidth::from_mbps(egress)?;
        endpoints.push(Endpoint { node, ingress, egress });
    }
    for (id, position) in ROUTERS {
        let router = builder.node(id)?;
        builder.set_position(router, position)?;
        for &other in endpoints.iter().map(|endpoint| &endpoint.node).chain(&routers) {
            builder.link(router, other, None)?;
        }
        routers.push(router);
    }
    Ok(Problem { network: builder.finish()?, endpoints, metric: Metric::Hops, ..Problem::default() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn has_the_links_and_hoses_of_the_paper() {
        let Problem { network, endpoints, .. } = paper_example();
        let id = |node| network.node(node).id.as_str();
        let links: Vec<_> = network.links().map(|link| link.ends.map(id).concat()).collect();
        assert_eq!(links, ["1A", "1B", "2A", "2B", "3A", "3B", "4A", "4B", "AB"]);
        let hoses =
            endpoints.iter().map(|e| format!("{}:{}/{}", id(e.node), e.ingress.mbps(), e.egress.mbps()));
        assert_eq!(hoses.collect::<Vec<_>>(), ["1:3/12", "2:12/15", "3:5/8", "4:9/4"]);
    }
}
