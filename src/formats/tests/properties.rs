use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::other_tools::RINGS;
use super::*;
use crate::model::testing::{link_attributes, seeded};
use crate::model::{Attribute, NetworkBuilder, Problem, WeightKind};

/// Text that means something to some reader.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "\n", "\r", " ", "\t", ",", ";", "|", "\"", "“", "”", "#", "->", ":", "-", ".", "+", "@", "<", ">", "(",
    ")", "{", "=", "}", "[", "]", "</", "/>", "&", "&#", "\\", "--", "/*", "NaN", "_x00", "é", "\u{301}",
    "\0", "0", "1e999", "99999999999999999999", "Gbps", "ms", "source", "target", "node", "in", "out",
];

/// One of `texts` with a few stretches replaced by a piece or by any byte.
pub fn mutated<T: Into<Vec<u8>>>(texts: Vec<T>) -> impl Strategy<Value = Vec<u8>> {
    let texts: Vec<Vec<u8>> = texts.into_iter().map(Into::into).collect();
    let insert = prop_oneof![4 => select(PIECES).prop_map(Vec::from), 1 => vec(any::<u8>(), 0..2)];
    let removed = prop_oneof![4 => 0..3usize, 1 => 0..200usize];
    (select(texts), vec((any::<Index>(), removed, insert), 1..5)).prop_map(|(mut bytes, edits)| {
        for (at, removed, insert) in edits {
            let at = at.index(bytes.len() + 1);
            bytes.splice(at..(at + removed).min(bytes.len()), insert);
        }
        bytes
    })
}

fn id() -> impl Strategy<Value = String> {
    let words = ["a", "B", "7", "1239", "ms", "graph", "weight", "source", "target", "node", "in", "out"];
    let marks = ["", " ", ",", ";", "\"", "#", ":", " -> ", ",+", ".", "{", "@", "é"];
    prop_oneof![
        select(words.to_vec()).prop_map(String::from),
        vec((select(marks.to_vec()), select(words.to_vec())), 1..4).prop_map(|parts| parts
            .iter()
            .flat_map(|&(mark, word)| [mark, word])
            .collect::<String>()
            .trim()
            .into()),
    ]
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn a_damaged_graph_is_valid_or_refused_in_one_line(bytes in mutated([&COASTS[..], &[YED], &RINGS].concat())) {
        match read_network("f", &bytes) {
            Ok(read) => prop_assert!(read.endpoints.iter().all(|e| (e.node as usize) < read.network.node_count())),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control), "{error}"),
        }
    }
}

proptest! {
    #![proptest_config(seeded(4_000))]

    #[test]
    fn a_damaged_network_is_read_or_refused_in_one_line(bytes in mutated(NETWORKS.to_vec())) {
        match read_network("f", &bytes) {
            Ok(imported) => prop_assert!(imported.network.node_count() > 0 && !holds_endpoints(&bytes)),
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control), "{error}"),
        }
    }

    #[test]
    fn damaged_endpoints_are_valid_or_refused_in_one_line(bytes in mutated(vec![ENDPOINTS, DEMANDS])) {
        let network = read("", if bytes.starts_with(b"D") { REPETITA } else { LINKS_CSV }).network;
        match read_endpoints("f", &bytes, &network) {
            Ok((endpoints, _)) => Problem { network, endpoints, metric: Metric::Hops, ..Problem::default() }.check_endpoints()?,
            Err(error) => prop_assert!(!error.to_string().contains(char::is_control), "{error}"),
        }
    }

    #[test]
    fn a_written_edge_list_reads_back_the_same(
        rows in vec((id(), id(), link_attributes()), 1..6),
        prices_alone: bool,
        kind in select(vec![WeightKind::Cost, WeightKind::Latency]),
    ) {
        let mut builder = NetworkBuilder::default();
        builder.weight_kind = kind;
        for (a, b, mut attributes) in rows {
            if prices_alone {
                Attribute::besides_price().try_for_each(|attribute| attributes.set(attribute, None))?;
            }
            let a = builder.node(&a)?;
            let b = builder.node(&b)?;
            builder.link(a, b, attributes)?;
        }
        let network = builder.finish()?;
        // Beside a column of latencies, only the prices' own unit can say that they are latencies too.
        let has = |attribute| network.links().any(|link| link.attributes.get(attribute).is_some());
        prop_assume!(kind == WeightKind::Cost || has(Attribute::Price) || !has(Attribute::Latency));
        let text = write_edge_list(&network, "Two\rlines\nof remarks");
        prop_assert_eq!(read("", &text).network, network, "{}", text);
    }
}
