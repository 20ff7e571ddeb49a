//! Whatever is written reads back the same, whatever the names.

use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::json;

use super::*;
use crate::model::testing::{link_attributes, seeded};
use crate::model::{Bandwidth, Coordinates, LinkReport, NetworkBuilder, Price, Problem, WeightKind};

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "B", "7", "1:x", " ", "\"", "'", "“", ",", ";", "|", "\n", "\r", "\t", "\0", "\u{1b}", "\u{85}", "\u{a0}",
    "\u{202e}", "\u{feff}", "\u{ffff}", "\u{301}", "é", "２", "🌐", "=", "+", "-", "@", "#", "\\", "<b>", "]]>", "&",
    "&amp;", " -> ", "_x0041", "_", "NaN", "{", "[", "source", "node", "graph", "```",
];

fn name() -> impl Strategy<Value = String> {
    vec(select(PIECES), 1..5).prop_map(|pieces| pieces.concat())
}

fn problem() -> impl Strategy<Value = Problem> {
    let thousandths = || prop_oneof![0..3u32, 0..5_000u32, any::<u32>()].prop_map(|n| f64::from(n) / 1e3);
    let position = prop_oneof![Just([0.0; 2]), [-500.0..500.0f64, -500.0..500.0]];
    let nodes = vec((name(), option::of(name()), option::of(position)), 0..6);
    let links = vec((any::<[Index; 2]>(), link_attributes(), proptest::bool::weighted(0.2)), 0..8);
    let hoses = vec((any::<Index>(), thousandths(), thousandths()), 0..4);
    let kinds = (
        select(vec![Coordinates::Drawing, Coordinates::Plane, Coordinates::Globe]),
        select(vec![WeightKind::Cost, WeightKind::Latency]),
        select(Metric::ALL.to_vec()),
    );
    (nodes, links, hoses, kinds).prop_map(|(nodes, links, hoses, (coordinates, weight_kind, metric))| {
        let mut builder = NetworkBuilder::default();
        builder.coordinates = coordinates;
        builder.weight_kind = weight_kind;
        let mut numbers = Vec::new();
        for (id, label, position) in nodes {
            let node = builder.node(&id).unwrap();
            builder.set_label(node, &label.unwrap_or_default()).unwrap();
            position.into_iter().for_each(|at| builder.set_position(node, at).unwrap());
            numbers.push(node);
        }
        for (ends, attributes, off) in links.into_iter().filter(|_| !numbers.is_empty()) {
            let [a, b] = ends.map(|end| *end.get(&numbers));
            if off { builder.link_off(a, b, attributes) } else { builder.link(a, b, attributes) }.unwrap();
        }
        let mut endpoints: Vec<Endpoint> = Vec::new();
        for (at, ingress, egress) in hoses.into_iter().filter(|_| !numbers.is_empty()) {
            let node = *at.get(&numbers);
            let [ingress, egress] = [ingress, egress].map(|b| Bandwidth::from_mbps(b).unwrap());
            if endpoints.iter().all(|endpoint| endpoint.node != node) {
                endpoints.push(Endpoint { node, ingress, egress });
            }
        }
        Problem { network: builder.finish().unwrap(), endpoints, metric, ..Problem::default() }
    })
}

/// The writers do not ask whether the links form a tree.
fn reserve_all(network: &Network) -> Vec<LinkReport> {
    let prices = network.links().map(|link| link.price().unwrap_or(Price::ONE).value());
    (0..)
        .zip(prices)
        .map(|(link, price)| LinkReport {
            link,
            price,
            forward: 2.0,
            backward: 0.5,
            spare: 0.0,
            cost: 2.5 * price,
        })
        .collect()
}

fn as_scenario(imported: Imported) -> Problem {
    Problem {
        network: imported.network,
        endpoints: imported.endpoints,
        metric: imported.metric,
        ..Problem::default()
    }
}

/// Splits as a spreadsheet would, at commas or at semicolons.
fn assert_no_formula(csv: &str) {
    for delimiter in [b',', b';'] {
        let mut table =
            csv::ReaderBuilder::new().delimiter(delimiter).flexible(true).from_reader(csv.as_bytes());
        for row in table.records().map(|row| row.unwrap()) {
            assert!(!row.iter().any(|cell| cell.trim_start().starts_with(['=', '+', '-', '@'])), "{csv}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(1_500))]

    #[test]
    fn a_scenario_file_reads_back(problem in problem(), title in name(), origin in name()) {
        let settings = json!({"algorithm": title, "moved": [[origin, 0.1, null]]});
        let imported = read("", &write_scenario(&problem, &title, &origin, &settings));
        prop_assert_eq!((&imported.title, &imported.origin, &imported.settings), (&title, &Some(origin), &Some(settings)));
        prop_assert_eq!(as_scenario(imported), problem);
    }

    #[test]
    fn a_share_link_reads_back(problem in problem(), title in name(), origin in name()) {
        let named = link::Named { network: problem.network, title, origin };
        let packed: link::Packed = link::decode(&link::encode(&link::Packed::new(&named)))?;
        prop_assert_eq!(packed.unpack()?, named);
    }

    #[test]
    fn graphml_reads_back(problem in problem(), title in name()) {
        prop_assume!(problem.network.node_count() > 0);
        let title = format!("({title})");
        let imported = read("", &write_graphml(&problem, &title, &reserve_all(&problem.network), &[]));
        prop_assert_eq!(&imported.title, &title);
        prop_assert_eq!(as_scenario(imported), problem);
    }

    #[test]
    fn tables_read_back_and_hold_no_formula(mut problem in problem()) {
        let network = &problem.network;
        if network.link_count() > 0 {
            let csv = write_reservations(network, &reserve_all(network));
            assert_no_formula(&csv);
            let priced = |link: String| if link.ends_with('|') { link + "1" } else { link };
            prop_assert_eq!(links(&read("", &csv).network), links(network).into_iter().map(priced).collect::<Vec<_>>());
        }
        let piece = network.components().of_node;
        problem.endpoints.retain(|endpoint| piece[endpoint.node as usize] == 0);
        if !problem.endpoints.is_empty() {
            let csv = write_endpoints(&problem);
            assert_no_formula(&csv);
            prop_assert!(holds_endpoints(csv.as_bytes()), "{}", csv);
            prop_assert_eq!(read_endpoints("", csv.as_bytes(), &problem.network)?.0, problem.endpoints);
        }
    }
}

#[test]
fn version_1_is_written_as_it_was_released() {
    let problem = as_scenario(read("", SCENARIO));
    assert_eq!(write_scenario(&problem, "Coast", "An invented network", &json!({})), SCENARIO);
}

#[test]
fn reservations_keep_their_direction() {
    let problem = as_scenario(read("", SCENARIO));
    let tree = [LinkReport { link: 1, price: 3.0, forward: 5.0, backward: 2.5, spare: 0.0, cost: 22.5 }];
    assert!(
        write_reservations(&problem.network, &tree)
            .ends_with("\r\n\"0\",\"2\",\"Ashby\",\"Mörby\",3,5,2.5,22.5\r\n")
    );
    let graphml = write_graphml(&problem, "", &tree, &[]);
    let in_tree: Vec<_> = graphml.lines().filter(|line| line.contains("\"tree\">true")).collect();
    assert!(
        matches!(in_tree[..], [line] if line.contains("source=\"0\" target=\"2\"") && line.contains("\"tree_forward\">5<"))
    );
}
