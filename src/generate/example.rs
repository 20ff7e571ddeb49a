use crate::model::{Bandwidth, Endpoint, Metric, NetworkBuilder, Problem, Result};

/// No links cross, and each endpoint has room beside it for its hose.
const ROUTERS: [(&str, [f64; 2]); 2] = [("A", [0.0, 350.0]), ("B", [0.0, -350.0])];
/// Id, position, ingress and egress.
const SITES: [(&str, [f64; 2], f64, f64); 4] = [
    ("1", [-480.0, -120.0], 3.0, 12.0),
    ("2", [-150.0, -30.0], 12.0, 15.0),
    ("3", [150.0, -30.0], 5.0, 8.0),
    ("4", [480.0, -120.0], 9.0, 4.0),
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
    for (id, position, ingress, egress) in SITES {
        let node = builder.node(id)?;
        builder.set_position(node, position)?;
        let (ingress, egress) = (Bandwidth::from_mbps(ingress)?, Bandwidth::from_mbps(egress)?);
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
    Ok(Problem { network: builder.finish()?, endpoints, metric: Metric::Hops })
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
