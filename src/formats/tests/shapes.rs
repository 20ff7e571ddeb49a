//! A random network, and random traffic, written in every shape and read back.

use std::collections::{BTreeMap, BTreeSet};

use proptest::collection::{btree_map, vec};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::packing::workbook;
use super::*;
use crate::model::testing::seeded;

/// A connected network. Each link is there once, with its lower end first.
#[derive(Clone, Debug)]
struct Written {
    names: Vec<String>,
    prices: BTreeMap<(usize, usize), f64>,
}

fn written() -> impl Strategy<Value = Written> {
    let price = || (4..200u32).prop_map(|halves| f64::from(halves) / 2.0);
    let extra = btree_map(
        (any::<Index>(), any::<Index>()).prop_map(|(a, b)| (a.index(12), b.index(12))),
        price(),
        0..12,
    );
    let stems = select(vec![("", 0), ("", 1), ("R", 1), ("town", 0), ("pop_", 7)]);
    (vec((any::<Index>(), price()), 3..12), extra, stems).prop_map(|(tree, extra, (stem, first))| {
        let size = tree.len() + 1;
        let tree = (1..).zip(tree).map(|(node, (parent, price))| ((parent.index(node), node), price));
        let prices = extra.into_iter().filter(|&((a, b), _)| a < b && b < size).chain(tree).collect();
        Written { names: (first..first + size).map(|number| format!("{stem}{number}")).collect(), prices }
    })
}

impl Written {
    fn links(&self, row: impl Fn(&str, &str, f64) -> String) -> String {
        self.prices
            .iter()
            .map(|(&(a, b), &price)| row(&self.names[a], &self.names[b], price) + "\n")
            .collect()
    }

    fn price(&self, a: usize, b: usize) -> Option<f64> {
        self.prices.get(&(a.min(b), a.max(b))).copied()
    }

    fn matrix(&self, separator: &str, entry: impl Fn(usize, usize) -> String) -> String {
        let all = 0..self.names.len();
        let row = |a: usize| {
            all.clone().fold(self.names[a].clone(), |row, b| row + separator + &entry(a, b)) + "\n"
        };
        format!("{separator}{}\n{}", self.names.join(separator), all.clone().map(row).collect::<String>())
    }

    fn lists(&self, separator: &str, entry: impl Fn(&str, f64) -> String) -> String {
        let all = 0..self.names.len();
        let list = |a: usize| {
            all.clone().filter_map(|b| Some(entry(&self.names[b], self.price(a, b)?))).collect::<Vec<_>>()
        };
        all.clone().map(|a| format!("{}: {}\n", self.names[a], list(a).join(separator))).collect()
    }

    fn every_text(&self) -> Vec<String> {
        let plain = self.links(|a, b, price| format!("{a} {b} {price}"));
        let commas = plain.replace(' ', ",");
        let nodes = self.names.join("\n");
        let entry = |none: &'static str| {
            move |a, b| {
                self.price(a, b).map_or(if a == b { "0" } else { none }.into(), |price| price.to_string())
            }
        };
        vec![
            format!("{} {}\n{plain}", self.names.len(), self.prices.len()),
            format!("{}\n{}\n{plain}", self.names.len(), self.prices.len()),
            format!("nodes\n{nodes}\nlinks\n{plain}"),
            format!("{nodes}\n#\n{plain}"),
            format!("Site A,Site B,Link cost\n{commas}"),
            format!(
                "To;Cost;From\n{}",
                self.links(|a, b, price| format!("{a};{price};{b}").replace('.', ","))
            ),
            format!(
                "| u | v | weight |\n|---|---|---|\n{}",
                self.links(|a, b, price| format!("| {a} | {b} | {price} |"))
            ),
            self.links(|a, b, price| format!("{a} {b} {{'weight': np.float64({price}), 'colour': 'red'}}")),
            self.links(|a, b, price| format!("('{a}', '{b}', {price}),")),
            self.links(|a, b, price| format!("{a}--{b} {price}")),
            self.links(|a, b, price| format!("{a},{b} {price}")),
            self.links(|a, b, price| format!("{a}\t{b}\t{price}\t10Gbps\t3ms")),
            self.links(|a, b, price| format!("- {a} - {b} ({price})")),
            self.links(|a, b, price| format!("{{{a}, {b}, {price}}},")),
            self.links(|a, b, price| format!("g.addEdge({a}, {b}, {price});")),
            self.matrix(",", entry("")),
            self.matrix(" ", entry("inf")),
            self.matrix(" ", entry("-")),
            self.matrix("\t", entry("9999")),
            self.lists(", ", |name, price| format!("{name}({price})")),
            self.lists(" ", |name, price| format!("{name}:{price}")),
            plain,
            commas,
        ]
    }

    /// The prices in `network`, by the places of their ends among the names.
    fn prices_in(&self, network: &Network) -> BTreeMap<(usize, usize), f64> {
        let place =
            |node| self.names.iter().position(|name| *name == network.node(node).id).unwrap_or(usize::MAX);
        let entry = |link: &crate::model::Link| {
            let [a, b] = link.ends.map(place);
            ((a.min(b), a.max(b)), link.price().map_or(-1.0, |price| price.value()))
        };
        network.links().map(entry).collect()
    }
}

/// The options that say what a reading says.
fn options_of(reading: &Reading) -> TableOptions {
    TableOptions {
        shape: Some(reading.shape),
        sheet: reading.sheet.clone(),
        separator: reading.separator,
        header: Some(reading.header.unwrap_or(0)),
        start: reading.start,
        columns: Some(reading.columns.iter().map(|column| column.role).collect()),
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_network_in_any_shape_reads_back_the_same(network in written()) {
        let mut files: Vec<Vec<u8>> = network.every_text().into_iter().map(Vec::from).collect();
        files.push(workbook(&[("Links", &format!("from,to,cost\n{}", network.links(|a, b, price| format!("{a},{b},{price}"))))]));
        files.push(workbook(&[("Sheet1", &network.matrix(",", |a, b| network.price(a, b).map(|price| price.to_string()).unwrap_or_default()))]));
        for file in files {
            let text = String::from_utf8_lossy(&file);
            let Opened { reading, result } = open_network("", &file, None, &TableOptions::default());
            let found = result.map(|file| (file.network.node_count(), network.prices_in(&file.network)));
            let reading = reading.ok_or_else(|| TestCaseError::fail(format!("no table: {text}")))?;
            // A star written as `hub,a 5` has a second reading, and says so.
            if reading.doubts.concat().contains("separator is mixed") {
                continue;
            }
            prop_assert_eq!(&found, &Ok((network.names.len(), network.prices.clone())), "{}", text);
            let again = open_network("", &file, None, &options_of(&reading)).result.map(|file| (file.network.node_count(), network.prices_in(&file.network)));
            prop_assert_eq!(again, found, "with its own reading for options: {}", text);
        }
    }

    /// Small numbers look like counts and like entries, so a few rows may pass for something else.
    #[test]
    fn plain_links_are_never_misread_in_silence(
        names in Just(["1", "2", "3", "4", "A", "x"]).prop_shuffle(),
        rows in vec((1..6usize, any::<Index>(), any::<bool>(), 1..6u32), 3..9),
    ) {
        let ends = |&(a, b, is_turned, _): &(usize, Index, bool, u32)| {
            let b = b.index(a);
            if is_turned { [names[b], names[a]] } else { [names[a], names[b]] }
        };
        let expected: BTreeSet<BTreeSet<&str>> = rows.iter().map(|row| ends(row).into()).collect();
        for is_priced in [false, true] {
            let price = |price: u32| if is_priced { format!(" {price}") } else { String::new() };
            let text: String = rows.iter().map(|row| ends(row).join(" ") + &price(row.3) + "\n").collect();
            let Opened { reading, result } = open_network("", text.as_bytes(), None, &TableOptions::default());
            if let Some(file) = result.ok().filter(|_| reading.is_none_or(|reading| reading.doubts.is_empty())) {
                let network = &file.network;
                let found = network.links().map(|link| link.ends.map(|end| &*network.node(end).id).into());
                prop_assert_eq!(&found.collect::<BTreeSet<BTreeSet<&str>>>(), &expected, "{}", text);
            }
        }
    }

    #[test]
    fn traffic_in_any_shape_gives_its_row_and_column_sums(network in written(), traffic in vec(0..4u32, 144)) {
        let size = network.names.len();
        let demand = |a: usize, b: usize| if a == b { 0 } else { 1 + 10 * traffic[12 * a + b] };
        let sums = |node: usize| [(0..size).map(|a| demand(a, node)).sum::<u32>(), (0..size).map(|b| demand(node, b)).sum()];
        let expected: BTreeMap<_, _> = (0..size).map(|node| (&network.names[node], sums(node).map(f64::from))).collect();
        let pairs = (0..size).flat_map(|a| (0..size).map(move |b| (a, b))).filter(|(a, b)| a != b);
        let list: String = pairs.map(|(a, b)| format!("{},{},{}\n", network.names[a], network.names[b], demand(a, b))).collect();
        let matrix = network.matrix(";", |a, b| demand(a, b).to_string());
        let unnamed: String = matrix.lines().skip(1).filter_map(|row| Some(format!("{}\n", row.split_once(';')?.1))).collect();
        let hoses: String = (0..size).map(|node| format!("{},{},{}\n", network.names[node], sums(node)[0], sums(node)[1])).collect();
        let read_network = read("", &network.links(|a, b, _| format!("{a} {b} 1"))).network;
        let turned = format!("To \\ From{}", network.matrix(",", |a, b| demand(b, a).to_string()));
        for text in [format!("src,dst,demand\n{list}"), matrix, turned, unnamed, format!("site,in,out\n{hoses}")] {
            let found = read_endpoints("", text.as_bytes(), &read_network);
            let hose = |e: &Endpoint| (&read_network.node(e.node).id, [e.ingress.mbps(), e.egress.mbps()]);
            let found = found.map(|(endpoints, _)| endpoints.iter().map(hose).collect());
            prop_assert_eq!(found, Ok(expected.clone()), "{}", text);
        }
    }

    #[test]
    fn a_damaged_table_is_read_or_refused_under_any_options(
        bytes in written().prop_flat_map(|network| super::properties::mutated(network.every_text())),
        header in proptest::option::weighted(0.3, 0..4usize),
        start in proptest::option::weighted(0.3, 0..30usize),
    ) {
        use TableShape::{Adjacency, DemandMatrix, Demands, Endpoints, Links, Matrix};
        let network = read("", "0 1\n1 2\n2 3\n3 R1\n").network;
        for shape in [Links, Matrix, Adjacency, Endpoints, Demands, DemandMatrix].map(Some).into_iter().chain([None]) {
            let options = TableOptions { shape, header, start, ..TableOptions::default() };
            let errors = [open_network("", &bytes, None, &options).result.err(), open_endpoints("", &bytes, &network, &options).result.err()];
            prop_assert!(errors.iter().flatten().all(|error| !error.to_string().contains(char::is_control)), "{errors:?}");
        }
    }
}
