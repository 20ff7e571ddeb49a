//! A random network, written in each format for graphs, reads back the same.

use std::collections::BTreeMap;

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::model::testing::seeded;

/// A connected network on the nodes 1 to `nodes`, with a price for each pair that is linked, the lower end first.
#[derive(Debug)]
struct Sample {
    nodes: usize,
    prices: BTreeMap<[usize; 2], u32>,
}

fn sample() -> impl Strategy<Value = Sample> {
    let draws = || vec((0..100usize, 0..100usize, 1..50u32), 1..8);
    (draws(), draws()).prop_map(|(tree, others)| {
        let nodes = tree.len() + 1;
        let tree = (1..).zip(tree).map(|(node, (parent, _, price))| (node, parent % node, price));
        let all = tree.chain(others.into_iter().map(|(a, b, price)| (a % nodes, b % nodes, price)));
        let prices =
            all.filter(|(a, b, _)| a != b).map(|(a, b, price)| ([a.min(b) + 1, a.max(b) + 1], price));
        Sample { nodes, prices: prices.collect() }
    })
}

impl Sample {
    /// `pattern` once for each link, with its ends for `$a` and `$b` and its price for `$p`.
    fn each_link(&self, pattern: &str) -> Vec<String> {
        let fill = |([a, b], price): (&[usize; 2], &u32)| {
            pattern
                .replace("$a", &a.to_string())
                .replace("$b", &b.to_string())
                .replace("$p", &price.to_string())
        };
        self.prices.iter().map(fill).collect()
    }

    /// `frame` with the counts for `$n` and `$m`, a `node` for each in `$NODES`, and a `link` for each in `$LINKS`.
    fn written(&self, frame: &str, node: &str, link: &str) -> String {
        let nodes: Vec<_> = (1..=self.nodes).map(|id| node.replace("$a", &id.to_string())).collect();
        let counted =
            frame.replace("$n", &self.nodes.to_string()).replace("$m", &self.prices.len().to_string());
        counted.replace("$NODES", &nodes.join("\n")).replace("$LINKS", &self.each_link(link).join("\n"))
    }

    fn as_metis(&self) -> String {
        let mut lines = vec![String::new(); self.nodes];
        for (&[a, b], price) in &self.prices {
            lines[a - 1] += &format!("{b} {price} ");
            lines[b - 1] += &format!("{a} {price} ");
        }
        self.written("$n $m 1\n", "", "") + &lines.join("\n")
    }
}

/// The format, the whole file, a node and a link.
#[rustfmt::skip]
const PATTERNS: &[[&str; 4]] = &[
    ["dimacs", "p sp $n $m\n$LINKS", "", "a $a $b $p"],
    ["matrix-market", "%%MatrixMarket matrix coordinate real symmetric\n$n $n $m\n$LINKS", "", "$b $a $p"],
    ["steiner", "SECTION Graph\nNodes $n\nEdges $m\n$LINKS\nEND\nSECTION Terminals\nTerminals $n\n$NODES\nEND", "T $a", "E $a $b $p"],
    ["mermaid", "graph LR\n$LINKS", "", "$a ---|$p| $b"],
    ["dot", "graph {\n$LINKS\n}", "", "$a -- $b [weight=$p]"],
    ["gml", "graph [\n$NODES\n$LINKS\n]", "node [ id $a ]", "edge [ source $a target $b weight $p ]"],
    ["cytoscape-json", "[$NODES $LINKS]", r#"{"data": {"id": "$a"}},"#, r#"{"data": {"source": "$a", "target": "$b", "weight": $p}},"#],
    ["drawio", "<mxGraphModel><root>$NODES $LINKS</root></mxGraphModel>", r#"<mxCell id="$a" vertex="1"/>"#, r#"<mxCell id="$a-$b" value="$p" edge="1" source="$a" target="$b"/>"#],
    ["net2plan", "<network>$NODES<layer>$LINKS</layer></network>", r#"<node id="$a" xCoord="$a" yCoord="0"/>"#, r#"<link originNodeId="$a" destinationNodeId="$b" lengthInKm="$p"/>"#],
    ["pyntm", "INTERFACES_TABLE\nnode_object_name\tremote_node_object_name\tcost\n$LINKS", "", "$a\t$b\t$p"],
    ["containerlab", "topology:\n  nodes:\n$NODES\n  links:\n$LINKS", "    $a:", "    - endpoints: [$a:eth$b, $b:eth$a]"],
    ["sif", "$LINKS", "", "$a pp $b"],
    ["caida", "$LINKS", "", "$a|$b|-1"],
];

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_network_reads_back_from_every_format(sample in sample()) {
        for &[format, frame, node, link] in PATTERNS {
            let text = sample.written(frame, node, link);
            let imported = read("", &text);
            let expected = sample.each_link(if link.contains("$p") { "$a|$b|$p" } else { "$a|$b|" });
            prop_assert_eq!((imported.format, links(&imported.network)), (format, expected), "{}", text);
        }
        prop_assert_eq!(links(&read("", &sample.as_metis()).network), sample.each_link("$a|$b|$p"));
    }
}
