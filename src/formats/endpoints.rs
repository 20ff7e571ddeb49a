//! The endpoints file: a table with the columns `node`, `ingress` and `egress`.

use std::collections::HashSet;

use super::archive::{gunzip, is_archive};
use super::escapes::from_table;
use super::header::{Names, Sheet, find, name_and_unit};
use super::names::Directory;
use super::numbers::{Notation, is_number, is_quantity, mbps_in};
use super::table::{BLANKS, Row};
use super::{Source, edge_list, foreign, format_of, repetita, text};
use crate::model::words::{count, printable, quoted, some_of};
use crate::model::{Bandwidth, Endpoint, Error, Network, Problem, Result};

#[rustfmt::skip]
const NODE: Names = &[
    "node", "nodeid", "nodename", "nodes", "endpoint", "site", "router", "pop", "id", "name", "label", "city", "location",
];
const INGRESS: Names =
    &["ingress", "ingressbandwidth", "in", "bin", "inbound", "incoming", "receive", "rx", "download"];
const EGRESS: Names =
    &["egress", "egressbandwidth", "out", "bout", "outbound", "outgoing", "send", "tx", "upload"];
const SHAPE: &str = "An endpoints file has the columns node,ingress,egress.";

/// Whether a file is an endpoints file, going by its content.
pub fn holds_endpoints(bytes: &[u8]) -> bool {
    !is_archive(bytes)
        && decode(bytes).is_ok_and(|decoded| {
            let source = Source::new("", &decoded.text);
            repetita::holds_demands(&source) || recognise(&source) && format_of(&source).is_none()
        })
}

/// The endpoints in the file's order, and warnings.
pub fn read_endpoints(
    file_name: &str,
    bytes: &[u8],
    network: &Network,
) -> Result<(Vec<Endpoint>, Vec<String>)> {
    decode(bytes)
        .and_then(|decoded| read(&Source::new(file_name, &decoded.text), network))
        .map_err(|error| error.in_file(&printable(file_name)))
}

fn decode(bytes: &[u8]) -> Result<text::Decoded> {
    text::decode(&gunzip(bytes)?)
}

fn sheet<'a>(source: &'a Source<'a>) -> Sheet<'a> {
    Sheet::new(source, &[NODE, INGRESS, EGRESS], |table, row| {
        // Two of the three will do, so that a header with a slip is told which column it lacks.
        let named = [NODE, INGRESS, EGRESS].iter().filter(|names| find(row, names).is_some()).count();
        // Networks have nodes called `in` and `out`.
        let heads_numbers = || {
            let mut below = table.sample().filter(|other| other.line > row.line).peekable();
            below.peek().is_some() && below.all(|other| other.cells.len() == 2 && is_quantity(other.cell(1)))
        };
        named >= 2 && (row.cells.len() > 2 || heads_numbers()) && !row.filled().any(is_number)
    })
}

pub(super) fn recognise(source: &Source) -> bool {
    if foreign::kind(source).is_some() || edge_list::has_header(source) {
        return false;
    }
    let sheet = sheet(source);
    // Without a header, the sign is a new name and two numbers on every row.
    let mut seen = HashSet::new();
    let is_hose =
        |row: Row| has_hose(&row) && !is_quantity(row.cell(0)) && seen.insert(row.cell(0).to_owned());
    sheet.header.is_some() || sheet.sample().all(is_hose) && !seen.is_empty()
}

/// Whether the row ends with two bandwidths.
fn has_hose(row: &Row) -> bool {
    row.cells.len() >= 3 && row.cells.iter().rev().take(2).all(|cell| is_quantity(cell))
}

struct Columns {
    node: usize,
    /// Ingress and egress, each with the Mbps in its unit.
    hoses: [(usize, f64); 2],
    width: usize,
    /// The line of a row of units under the header.
    units_line: Option<usize>,
}

fn columns(sheet: &Sheet, header: &Row) -> Result<Columns> {
    if let Some(row) = sheet.titles().find(|row| has_hose(row) && row.cells.len() == header.cells.len()) {
        return Err(Error::new("This endpoint stands above the header. Move the header to the top.")
            .at_line(row.line));
    }
    let column = |names: Names| {
        sheet
            .column(names)?
            .ok_or_else(|| Error::new(format!("The header has no column {}. {SHAPE}", names[0])))
    };
    let places = [column(INGRESS)?, column(EGRESS)?];
    let unit_in = |row: &Row, at| mbps_in(row.cell(at).trim_matches(['(', ')', '[', ']'])).ok();
    let units = sheet.sample().next().filter(|row| places.iter().all(|&at| unit_in(row, at).is_some()));
    let hose = |at: usize| -> Result<_> {
        let unit = name_and_unit(header.cell(at)).1;
        let named = (!unit.is_empty()).then(|| mbps_in(unit.trim_start_matches("in "))).transpose()?;
        let below = units.as_ref().and_then(|row| unit_in(row, at));
        if named.zip(below).is_some_and(|(named, below)| named != below) {
            let name = quoted(header.cell(at));
            return Err(Error::new(format!("The row under {name} gives it another unit. Keep one of them.")));
        }
        Ok((at, named.or(below).unwrap_or(1.0)))
    };
    let (hoses, width) = ([hose(places[0])?, hose(places[1])?], header.cells.len());
    let spare = (0..3).find(|&at| width == 3 && hoses.iter().all(|hose| hose.0 != at));
    Ok(Columns {
        node: spare.map_or_else(|| column(NODE), Ok)?,
        hoses,
        width,
        units_line: units.map(|row| row.line),
    })
}

/// Refuses a file without a header unless its rows are plainly endpoints.
fn check_headless(source: &Source, sheet: &Sheet, network: &Network) -> Result<()> {
    let rows: Vec<Row> = sheet.sample().collect();
    let link = |row: &Row| network.link_between(network.find(row.cell(0))?, network.find(row.cell(1))?);
    let hoses = 2 * rows.iter().filter(|row| has_hose(row)).count() >= rows.len().max(1);
    let links = rows.len() > 1 && rows.iter().all(|row| link(row).is_some());
    let named = |row: &&Row| !row.filled().skip(1).any(|cell| cell.contains(|c: char| c.is_ascii_digit()));
    if let Some(row) = rows.first().filter(named).filter(|_| hoses) {
        let found = some_of(row.cells.iter().map(|cell| quoted(cell)));
        return Err(Error::new(format!("{found} is neither an endpoint nor a known header. {SHAPE}"))
            .at_line(row.line));
    }
    match format_of(source) {
        Some(format) if !hoses || links || format.name != edge_list::FORMAT.name => Err(Error::new(format!(
            "This seems to be a network ({}), not an endpoints file. {SHAPE}",
            format.title
        ))),
        None if !hoses || foreign::kind(source).is_some() => {
            Err(foreign::refusal(source, "an endpoints file", SHAPE))
        }
        _ => Ok(()),
    }
}

fn read(source: &Source, network: &Network) -> Result<(Vec<Endpoint>, Vec<String>)> {
    if repetita::holds_demands(source) {
        return repetita::read_demands(source, network);
    }
    let sheet = sheet(source);
    let mut warnings = Vec::new();
    let columns = match &sheet.header {
        Some(header) if foreign::kind(source).is_none() => {
            columns(&sheet, header).map_err(|e| e.at_line(header.line))?
        }
        _ => {
            check_headless(source, &sheet, network)?;
            warnings.push(
                "The endpoints file has no header, so its columns were taken as node, ingress, egress."
                    .into(),
            );
            Columns { node: 0, hoses: [(1, 1.0), (2, 1.0)], width: 3, units_line: None }
        }
    };
    let notation = sheet.notation(&columns.hoses.map(|hose| hose.0));
    let mut reader =
        Reader { sheet: &sheet, columns, notation, names: Directory::new(network), rounded: Vec::new() };
    let piece = network.components().of_node;
    let mut listed_on = vec![None; network.node_count()];
    let mut endpoints: Vec<Endpoint> = Vec::new();
    for row in sheet.body() {
        let row = row?;
        let line = row.line;
        if reader.columns.units_line == Some(line) {
            continue;
        }
        let endpoint = reader.endpoint(row).map_err(|error| error.at_line(line))?;
        let node = endpoint.node;
        if let Some(earlier) = listed_on[node as usize].replace(line) {
            let name = quoted(&network.node(node).label);
            let message = format!("{name} is an endpoint twice: it is on line {earlier} too. List it once.");
            return Err(Error::new(message).at_line(line));
        }
        if let Some(first) =
            endpoints.first().filter(|first| piece[first.node as usize] != piece[node as usize])
        {
            return Err(Problem::apart(network, first.node, node).at_line(line));
        }
        endpoints.push(endpoint);
    }
    if endpoints.is_empty() {
        return Err(Error::new("The file has a header but no endpoints. Add a row for each."));
    }
    warnings.extend(hidden_router(source, &reader.names));
    if !reader.rounded.is_empty() {
        let how_many = count(reader.rounded.len(), "bandwidth");
        warnings
            .push(format!("Rounded {how_many} to whole kbit/s: {}.", some_of(reader.rounded.into_iter())));
    }
    Ok((endpoints, warnings))
}

/// A router without a place has a label like `#7`, which makes its row a comment.
fn hidden_router(source: &Source, names: &Directory) -> Option<String> {
    (1..).zip(source.text.lines()).find_map(|(number, line)| {
        let label = line.trim().split([',', ';', '\t', ' ']).next().filter(|label| label.starts_with('#'))?;
        (!names.matches(label).is_empty()).then(|| {
            format!(
                "Line {number} was left out as a comment. To name the node {}, put it in quotes.",
                quoted(label)
            )
        })
    })
}

struct Reader<'a> {
    sheet: &'a Sheet<'a>,
    columns: Columns,
    notation: Notation,
    names: Directory<'a>,
    rounded: Vec<String>,
}

impl Reader<'_> {
    fn endpoint(&mut self, mut row: Row) -> Result<Endpoint> {
        let Columns { node, hoses, width, .. } = self.columns;
        if row.cells.len() > width {
            // `Akron, OH,10,20` is clear without its quotes, as long as the network has such a node.
            let pieces = node..=node + row.cells.len() - width;
            let name = row.cells[pieces.clone()].join(&self.sheet.table.separator.to_string());
            if !matches!(self.sheet.table.separator, ',' | BLANKS) || self.names.matches(&name).is_empty() {
                return Err(self.sheet.too_wide(&row, width));
            }
            row.cells.splice(pieces, [name.into()]);
        }
        for (column, what) in [(node, "node"), (hoses[0].0, "ingress"), (hoses[1].0, "egress")] {
            if row.cell(column).is_empty() {
                let start = quoted(row.filled().next().unwrap_or_default());
                return Err(Error::new(format!(
                    "The row {start} has no {what}. Fill it in, or start a remark with #."
                )));
            }
        }
        let node = self.names.find(&from_table(row.cell(node)))?;
        Ok(Endpoint {
            node,
            ingress: self.bandwidth(&row, hoses[0])?,
            egress: self.bandwidth(&row, hoses[1])?,
        })
    }

    fn bandwidth(&mut self, row: &Row, (column, unit): (usize, f64)) -> Result<Bandwidth> {
        let mbps = self.notation.mbps(row.cell(column), unit)?;
        let bandwidth = Bandwidth::from_mbps(mbps)?;
        // Changing the unit may leave an error in the last bit, which is no rounding.
        if (bandwidth.mbps() - mbps).abs() > mbps * 1e-14 {
            self.rounded.push(format!("{} on line {}", quoted(row.cell(column)), row.line));
        }
        Ok(bandwidth)
    }
}
