//! Steiner tree problems from SteinLib (`.stp`) and the PACE 2018 challenge (`.gr`).
//!
//! One terminal sends 1 Mbps and the others receive 1, so every link of a tree reserves 1 and the
//! cheapest tree is the Steiner tree.

use super::draft::{Draft, NamedEndpoint};
use super::format::Format;
use super::numbered::{NumberedNodes, broken, id, whole};
use super::numbers::parse_number;
use super::source::Source;
use crate::model::words::{count, number, printable, quoted};
use crate::model::{Bandwidth, Error, Metric, NodeId, PerNode, Price, Result};

pub const FORMAT: Format = Format { name: "steiner", title: "SteinLib or PACE file", recognise, read };

fn recognise(source: &Source) -> bool {
    source.sample().next().is_some_and(|line| {
        let line = without_remark(line).to_ascii_lowercase();
        let words: Vec<&str> = line.split_whitespace().take(3).collect();
        matches!(words[..], ["33d32945", ..] | ["section", "graph" | "comment" | "comments"])
    })
}

/// A `#` starts a remark anywhere but between quotes.
fn without_remark(line: &str) -> &str {
    let mut in_quotes = false;
    let starts_remark = |c: char| {
        in_quotes ^= c == '"';
        c == '#' && !in_quotes
    };
    line.split(starts_remark).next().unwrap_or(line).trim_end()
}

#[derive(Default)]
struct Reader {
    draft: Draft,
    /// The name of the open section, in lower case.
    section: Option<String>,
    nodes: NumberedNodes,
    /// For each node, whether it is a terminal.
    is_terminal: PerNode<bool>,
    /// What the open section says it has, and the links or terminals read in it so far.
    declared: Option<usize>,
    listed: usize,
}

fn read(source: &Source) -> Result<Draft> {
    let mut reader = Reader::default();
    for (at, line) in source.lines() {
        reader.line(without_remark(line)).map_err(|error| error.at_line(at))?;
    }
    let Reader { mut draft, section, .. } = reader;
    if let Some(section) = section {
        let section = quoted(&section);
        return Err(Error::new(format!("The section {section} has no END. The file may be cut short.")));
    }
    draft.metric = Metric::Weight;
    if draft.endpoints.is_empty() {
        draft.warnings.push("The file lists no terminals. It may be cut short.".into());
    } else {
        draft.notes.push(format!(
            "Took {} as endpoints: the first sends 1 Mbps and the others receive 1 Mbps, so the cheapest \
             tree is the Steiner tree.",
            count(draft.endpoints.len(), "terminal")
        ));
    }
    Ok(draft)
}

impl Reader {
    fn line(&mut self, line: &str) -> Result<()> {
        let lower = line.to_ascii_lowercase();
        let words: Vec<&str> = lower.split_whitespace().take(5).collect();
        match (self.section.as_deref(), &words[..]) {
            // Some collections write the optimum into the file.
            (_, ["optimal", _] | []) | (None, ["33d32945", ..] | ["eof"]) => {}
            (None, ["section", name, ..]) => self.section = Some((*name).into()),
            (Some(_), ["section", ..]) => {
                return Err(Error::new("A section starts inside another. Put END above this line."));
            }
            (Some(_), ["end"]) => self.end_section()?,
            (Some("comment" | "comments"), ["name", _, ..]) => {
                let name = line["name".len()..].trim().trim_matches('"').trim();
                self.draft.title = (!name.is_empty()).then(|| printable(name).chars().take(100).collect());
            }
            (Some("graph"), ["nodes", nodes]) => {
                self.nodes.declare(&mut self.draft, nodes)?;
                self.is_terminal = PerNode::filled(false, self.nodes.count());
            }
            (Some("graph"), ["edges", size]) | (Some("terminals"), ["terminals", size]) => {
                self.declared = Some(whole(size)?);
            }
            (Some("graph"), ["e", a, b, weight]) => {
                let ends = [self.nodes.find(a)?, self.nodes.find(b)?];
                self.draft.join(ends, Some(Price::new(parse_number(weight)?)?))?;
                self.listed += 1;
            }
            (Some("terminals"), ["t", node]) => self.add_terminal(self.nodes.find(node)?)?,
            (Some("coordinates"), ["dd", node, x, y]) => {
                self.draft
                    .builder
                    .set_position(self.nodes.find(node)?, [parse_number(x)?, parse_number(y)?])?;
            }
            (Some("graph"), ["arcs" | "a", ..]) | (Some("terminals"), ["root" | "rootp" | "tp", ..]) => {
                return Err(Error::new(
                    "This is a directed, rooted or prize-collecting problem. Use a plain Steiner tree problem.",
                ));
            }
            (None, _) => return Err(broken(line, "SECTION name")),
            (Some("graph"), _) => return Err(broken(line, "E node node weight")),
            (Some("terminals"), _) => return Err(broken(line, "T node")),
            (Some(_), _) => {}
        }
        Ok(())
    }

    fn end_section(&mut self) -> Result<()> {
        let noun = if self.section.take().as_deref() == Some("graph") { "edge" } else { "terminal" };
        let listed = std::mem::take(&mut self.listed);
        match self.declared.take() {
            Some(declared) if declared != listed => Err(Error::new(format!(
                "The section declares {} but lists {}. Add what is missing, or mend the count.",
                count(declared, noun),
                number(listed as f64)
            ))),
            _ => Ok(()),
        }
    }

    fn add_terminal(&mut self, node: NodeId) -> Result<()> {
        if std::mem::replace(&mut self.is_terminal[node], true) {
            return Err(Error::new(format!("Node {} is a terminal twice. List it once.", id(node))));
        }
        let none = Bandwidth::default();
        let one = Bandwidth::from_mbps(1.0)?;
        let [ingress, egress] = if self.draft.endpoints.is_empty() { [none, one] } else { [one, none] };
        self.draft.endpoints.push(NamedEndpoint { id: id(node), ingress, egress });
        self.listed += 1;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::formats::read_network;
    use crate::model::Metric;

    const FILE: &str = include_str!("../../tests/fixtures/terminals.stp");

    #[test]
    fn the_first_terminal_sends_and_the_others_receive() {
        let read = read_network("", FILE.as_bytes()).unwrap();
        assert_eq!((read.network.node_count(), read.network.link_count()), (11, 9));
        assert_eq!((read.title.as_str(), read.metric), ("Three Towns", Metric::Weight));
        let hoses = |at: usize| {
            let endpoint = read.endpoints[at];
            (read.network.node(endpoint.node).id.as_str(), endpoint.ingress.mbps(), endpoint.egress.mbps())
        };
        assert_eq!([0, 1, 2].map(hoses), [("10", 0.0, 1.0), ("1", 1.0, 0.0), ("2", 1.0, 0.0)]);
        assert_eq!(read.network.node(1).position, Some([40.0, -2.5]));
    }

    #[test]
    fn pace_files_and_other_spellings_give_the_same_problem() {
        let problem =
            |text: &str| read_network("", text.as_bytes()).map(|read| (read.network, read.endpoints));
        let pace = FILE[FILE.find("SECTION Graph").unwrap()..]
            .replace("EOF", "SECTION Tree Decomposition\ns td 2 3 11\nb 1 1 2\n1 2\nEND\nEOF");
        let remarked = FILE.replace("E 1 2 7", "E 1 2 7#dear").replace("\n", " # a \"remark\n");
        for text in [
            pace,
            remarked,
            FILE.to_uppercase(),
            FILE.replace("Edges", "Optimal 9\nEdges"),
            FILE.replace(' ', "\t"),
        ] {
            assert_eq!(problem(&text), Ok(problem(FILE).unwrap()));
        }
    }

    #[test]
    fn a_fault_is_named_with_its_line() {
        for (good, bad, message) in [
            ("E 1 2 7", "E 1 2", "Line 11: \"E 1 2\" should have the form E node node weight"),
            ("E 1 2 7", "E 1 12 7", "Line 11: There is no node 12"),
            ("E 1 2 7", "E 0 2 7", "Line 11: There is no node 0"),
            ("E 1 2 7", "E 1 x 7", "Line 11: \"x\" is not a node"),
            ("E 1 2 7", "E 1 2 -7", "Line 11: The price -7 is negative"),
            ("E 1 2 7", "A 1 2 7", "Line 11: This is a directed"),
            ("E 1 2 7", "Nodes 3", "Line 11: The number of nodes is given twice"),
            ("E 1 2 7", "", "Line 20: The section declares 9 edges but lists 8"),
            ("Nodes 11", "", "Line 11: No nodes have been declared"),
            ("Nodes 11", "Nodes 4000000000", "Line 9: The network has more than 200,000 nodes"),
            ("T 2", "T 1", "Line 26: Node 1 is a terminal twice"),
            ("T 2", "TP 2 5", "Line 26: This is a directed"),
            ("T 2\nEND", "T 2", "Line 28: A section starts inside another"),
        ] {
            let error = read_network("", FILE.replace(good, bad).as_bytes()).unwrap_err().to_string();
            assert!(error.starts_with(message), "{error}");
        }
    }

    #[test]
    fn a_file_that_is_cut_short_never_passes_for_another_problem() {
        let whole = read_network("", FILE.as_bytes()).unwrap();
        for end in FILE.find("SECTION Graph").unwrap()..FILE.len() {
            if let Ok(read) = read_network("", &FILE.as_bytes()[..end]) {
                assert!(read.network.links().eq(whole.network.links()), "{end}");
                assert!(read.endpoints == whole.endpoints || read.warnings[0].contains("cut short"), "{end}");
            }
        }
    }
}
