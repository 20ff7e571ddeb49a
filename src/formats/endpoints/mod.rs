//! The endpoints file: a table with the columns `node`, `ingress` and `egress`.

mod recognition;

pub(super) use recognition::is_endpoints_file;
use recognition::{EGRESS, INGRESS, NODE, has_hose, sheet};

use super::archive::is_archive;
use super::escapes::from_table;
use super::gzip::gunzip;
use super::header::{Names, Sheet, name_and_unit};
use super::names::NameIndex;
use super::numbers::{Notation, mbps_in};
use super::registry::format_of;
use super::source::Source;
use super::table::{BLANKS, Row};
use super::{edge_list, repetita, text, unsupported};
use crate::model::words::{count, printable, quoted, some_of};
use crate::model::{Bandwidth, Endpoint, Error, Network, PerNode, Problem, Result};

const SHAPE: &str = "An endpoints file has the columns node,ingress,egress.";

/// Whether a file is an endpoints file, going by its content.
pub fn holds_endpoints(bytes: &[u8]) -> bool {
    !is_archive(bytes)
        && decode(bytes).is_ok_and(|decoded| {
            let source = Source::new("", &decoded.text);
            repetita::holds_demands(&source) || is_endpoints_file(&source) && format_of(&source).is_none()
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

struct Columns {
    node: usize,
    ingress: BandwidthColumn,
    egress: BandwidthColumn,
    width: usize,
    /// The line of a row of units under the header.
    units_line: Option<usize>,
}

#[derive(Clone, Copy)]
struct BandwidthColumn {
    column: usize,
    /// For values without a unit of their own.
    mbps_in_unit: f64,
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
        Ok(BandwidthColumn { column: at, mbps_in_unit: named.or(below).unwrap_or(1.0) })
    };
    let ingress = hose(places[0])?;
    let egress = hose(places[1])?;
    let width = header.cells.len();
    // Of three columns, the remaining one names the node, whatever it is called.
    let remaining = (0..3).find(|at| width == 3 && !places.contains(at));
    Ok(Columns {
        node: remaining.map_or_else(|| column(NODE), Ok)?,
        ingress,
        egress,
        width,
        units_line: units.map(|row| row.line),
    })
}

/// Refuses a file without a header unless its rows are plainly endpoints.
fn check_without_header(source: &Source, sheet: &Sheet, network: &Network) -> Result<()> {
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
        None if !hoses || unsupported::kind(source).is_some() => {
            Err(unsupported::refusal(source, "an endpoints file", SHAPE))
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
        Some(header) if unsupported::kind(source).is_none() => {
            columns(&sheet, header).map_err(|e| e.at_line(header.line))?
        }
        _ => {
            check_without_header(source, &sheet, network)?;
            warnings.push(
                "The endpoints file has no header, so its columns were taken as node, ingress, egress."
                    .into(),
            );
            let in_mbps = |column| BandwidthColumn { column, mbps_in_unit: 1.0 };
            Columns { node: 0, ingress: in_mbps(1), egress: in_mbps(2), width: 3, units_line: None }
        }
    };
    let notation = sheet.notation(&[columns.ingress.column, columns.egress.column]);
    let mut reader =
        Reader { sheet: &sheet, columns, notation, names: NameIndex::new(network), rounded: Vec::new() };
    let component: PerNode<u32> = network.components().of_node.into_iter().collect();
    let mut listed_on = PerNode::filled(None, network.node_count());
    let mut endpoints: Vec<Endpoint> = Vec::new();
    for row in sheet.body() {
        let row = row?;
        let line = row.line;
        if reader.columns.units_line == Some(line) {
            continue;
        }
        let endpoint = reader.endpoint(row).map_err(|error| error.at_line(line))?;
        let node = endpoint.node;
        if let Some(earlier) = listed_on[node].replace(line) {
            let name = quoted(&network.node(node).label);
            let message = format!("{name} is an endpoint twice: it is on line {earlier} too. List it once.");
            return Err(Error::new(message).at_line(line));
        }
        if let Some(first) = endpoints.first().filter(|first| component[first.node] != component[node]) {
            return Err(Problem::apart(network, first.node, node).at_line(line));
        }
        endpoints.push(endpoint);
    }
    if endpoints.is_empty() {
        return Err(Error::new("The file has a header but no endpoints. Add a row for each."));
    }
    warnings.extend(commented_router(source, &reader.names));
    if !reader.rounded.is_empty() {
        let how_many = count(reader.rounded.len(), "bandwidth");
        warnings
            .push(format!("Rounded {how_many} to whole kbit/s: {}.", some_of(reader.rounded.into_iter())));
    }
    Ok((endpoints, warnings))
}

/// A router without a place has a label like `#7`, which makes its row a comment.
fn commented_router(source: &Source, names: &NameIndex) -> Option<String> {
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
    names: NameIndex<'a>,
    rounded: Vec<String>,
}

impl Reader<'_> {
    fn endpoint(&mut self, mut row: Row) -> Result<Endpoint> {
        let Columns { node, ingress, egress, width, .. } = self.columns;
        if row.cells.len() > width {
            // `Akron, OH,10,20` is clear without its quotes, as long as the network has such a node.
            let pieces = node..=node + row.cells.len() - width;
            let name = row.cells[pieces.clone()].join(&self.sheet.table.separator.to_string());
            if !matches!(self.sheet.table.separator, ',' | BLANKS) || self.names.matches(&name).is_empty() {
                return Err(self.sheet.too_wide(&row, width));
            }
            row.cells.splice(pieces, [name.into()]);
        }
        for (column, what) in [(node, "node"), (ingress.column, "ingress"), (egress.column, "egress")] {
            if row.cell(column).is_empty() {
                let start = quoted(row.filled().next().unwrap_or_default());
                return Err(Error::new(format!(
                    "The row {start} has no {what}. Fill it in, or start a remark with #."
                )));
            }
        }
        let node = self.names.find(&from_table(row.cell(node)))?;
        Ok(Endpoint { node, ingress: self.bandwidth(&row, ingress)?, egress: self.bandwidth(&row, egress)? })
    }

    fn bandwidth(
        &mut self,
        row: &Row,
        BandwidthColumn { column, mbps_in_unit }: BandwidthColumn,
    ) -> Result<Bandwidth> {
        let mbps = self.notation.mbps(row.cell(column), mbps_in_unit)?;
        let bandwidth = Bandwidth::from_mbps(mbps)?;
        // Changing the unit may leave an error in the last bit, which is no rounding.
        if (bandwidth.mbps() - mbps).abs() > mbps * 1e-14 {
            self.rounded.push(format!("{} on line {}", quoted(row.cell(column)), row.line));
        }
        Ok(bandwidth)
    }
}
