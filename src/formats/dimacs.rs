//! The DIMACS challenges' graphs: `p sp 3 4`, then a line for each link. `c` starts a comment.

use super::draft::Draft;
use super::format::Format;
use super::numbered::{NumberedNodes, broken, miscounted, whole};
use super::numbers::plain_number;
use super::sections::{LINK_ROWS, declared, words};
use super::source::{SAMPLE, Source};
use crate::model::words::count;
use crate::model::{Attribute, LinkAttributes, Result};

pub const FORMAT: Format = Format { name: "dimacs", title: "DIMACS", recognise, read };

/// Those of the DIMACS and PACE challenges whose files hold a graph.
const PROBLEMS: &[&str] =
    &["sp", "edge", "edges", "col", "max", "min", "asn", "tw", "tdp", "td", "ds", "cep", "ocr"];

fn is_comment(line: &str) -> bool {
    line.split_whitespace().next() == Some("c")
}

/// The problem that a line such as `p sp 3 4` names.
fn problem_in(line: &str) -> Option<&str> {
    let is_count = |word: &str| word.parse::<u64>().is_ok();
    match words(line)[..] {
        ["p", problem, nodes, links] if is_count(nodes) && is_count(links) => Some(problem),
        _ => None,
    }
}

fn recognise(source: &Source) -> bool {
    let lines = source.head.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line));
    let lines: Vec<&str> = lines.take(SAMPLE).collect();
    let Some(place) = lines.iter().position(|line| problem_in(line).is_some()) else { return false };
    // The line may also be a link that starts at a node called p, so it takes a second sign.
    let is_known = place == 0 && problem_in(lines[0]).is_some_and(|problem| PROBLEMS.contains(&problem));
    let below = &lines[place + 1..];
    let has_letter =
        |line: &&str| matches!(words(line)[..], ["a" | "e" | "n", node, _, ..] if whole(node).is_ok());
    is_known || !below.is_empty() && below.iter().all(has_letter)
}

#[derive(Default)]
struct Reader<'a> {
    draft: Draft,
    nodes: NumberedNodes,
    problem: &'a str,
    declared: usize,
    listed: usize,
    /// Lines that give a node's weight, supply or role.
    node_lines: usize,
}

fn read(source: &Source) -> Result<Draft> {
    let mut reader = Reader::default();
    for (number, line) in source.lines().filter(|(_, line)| !is_comment(line)) {
        reader.line(line).map_err(|error| error.at_line(number))?;
    }
    let Reader { mut draft, problem, declared, listed, node_lines, .. } = reader;
    // Some files list each link once but count both directions, and others do the opposite.
    if ![declared, 2 * declared].contains(&listed) && 2 * listed != declared {
        return Err(miscounted(declared, listed, "link"));
    }
    if 2 * listed == declared && listed > 0 {
        draft.warnings.push(miscounted(declared, listed, "link").to_string());
    }
    if draft.in_place_of_weight.is_some() {
        draft.notes.push("The links' lengths or costs are offered as the metric weight.".into());
    }
    if ["max", "min"].contains(&problem) {
        draft.notes.push("The capacities were taken as Mbps.".into());
    }
    if node_lines > 0 {
        draft.notes.push(format!("Left out {} about nodes.", count(node_lines, "line")));
    }
    Ok(draft)
}

impl<'a> Reader<'a> {
    fn line(&mut self, line: &'a str) -> Result<()> {
        match (self.problem, &words(line)[..]) {
            (_, &["p", problem, nodes, links]) => {
                self.problem = problem;
                self.declared = declared(links, "links", LINK_ROWS)?;
                self.nodes.declare(&mut self.draft, nodes)
            }
            (_, ["n" | "v" | "x" | "d", ..]) => {
                self.node_lines += 1;
                Ok(())
            }
            ("max", &["a", from, to, capacity]) => self.link([from, to], None, Some(capacity)),
            ("min", &["a", from, to, _, capacity, cost]) => self.link([from, to], Some(cost), Some(capacity)),
            ("min", _) => Err(broken(line, "a from to least most cost")),
            (_, &["a" | "e", from, to, weight]) => self.link([from, to], Some(weight), None),
            // The PACE challenges leave the letter out.
            (_, &["a" | "e", from, to] | &[from, to]) => self.link([from, to], None, None),
            _ => Err(broken(line, "e node node, or a from to length")),
        }
    }

    fn link(&mut self, [from, to]: [&str; 2], price: Option<&str>, capacity: Option<&str>) -> Result<()> {
        let mut attributes = LinkAttributes::default();
        attributes.set(Attribute::Price, price.map(plain_number).transpose()?)?;
        attributes.set(Attribute::Capacity, capacity.map(plain_number).transpose()?)?;
        if price.is_some() {
            self.draft.in_place_of_weight = Some("nothing");
        }
        self.listed += 1;
        self.draft.join([self.nodes.find(from)?, self.nodes.find(to)?], attributes)
    }
}
