//! HIST beside petgraph's Dijkstra on one map. `npm run bench` runs it, and reads the JSON that it prints.
//!
//! Usage: `cargo bench --bench hist -- NETWORK ENDPOINTS`

use std::collections::BTreeMap;
use std::hint::black_box;
use std::time::Instant;

use hoselab::{Algorithm, Scenario};
use petgraph::graph::UnGraph;

const REPEATS: usize = 7;

fn least(mut seconds: impl FnMut() -> f64) -> f64 {
    (0..REPEATS).map(|_| seconds()).fold(f64::INFINITY, f64::min)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let [network, endpoints] = &arguments[..] else {
        eprintln!("Give a network and an endpoints file, or run `npm run bench`.");
        return Ok(());
    };
    let mut scenario = Scenario::read(network, &std::fs::read(network)?)?;
    let rows: Vec<(String, f64, f64)> =
        csv::Reader::from_path(endpoints)?.deserialize().collect::<Result<_, _>>()?;
    let rows: Vec<_> = rows.iter().map(|(id, ingress, egress)| (id.as_str(), *ingress, *egress)).collect();

    let (mut graph, mut nodes) = (UnGraph::<(), u32>::default(), BTreeMap::new());
    for ends in scenario.links() {
        let [a, b] = ends.map(|id| *nodes.entry(id.to_owned()).or_insert_with(|| graph.add_node(())));
        graph.add_edge(a, b, 1);
    }
    let dijkstra = least(|| {
        let start = Instant::now();
        for (id, ..) in rows.iter().cycle().take(100) {
            black_box(petgraph::algo::dijkstra(&graph, nodes[*id], None, |edge| *edge.weight()));
        }
        start.elapsed().as_secs_f64()
    });
    let mut hist = |count: usize| {
        scenario.set_endpoints(&rows[..count])?;
        Ok::<_, hoselab::Error>(least(|| {
            scenario.solve(Algorithm::Hist).map_or(f64::NAN, |solution| solution.seconds)
        }))
    };
    let (tenth, all) = (hist(rows.len().div_ceil(10))?, hist(rows.len())?);
    println!(
        "{}",
        serde_json::json!({"endpoints": rows.len(), "hist": all, "tenth": tenth, "dijkstra": dijkstra})
    );
    Ok(())
}
