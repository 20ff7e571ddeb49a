//! A node and its hose on each row, and what demands share with that: finding nodes and reading bandwidths.

use crate::formats::escapes::from_table;
use crate::formats::numbers::{Notation, mbps_in};
use crate::formats::table::grid::Row;
use crate::formats::table::layout::{LaidColumn, Layout, Nodes, Remarks};
use crate::formats::table::reading::{ColumnRole, Separator};
use crate::model::words::{count, quoted, some_of};
use crate::model::{Bandwidth, Endpoint, Error, NodeId, PerNode, Problem, Result};

/// Finds nodes by name, and keeps the names that fit two.
pub struct Finder<'a> {
    nodes: &'a Nodes<'a>,
    first_ambiguity: Option<String>,
}

impl<'a> Finder<'a> {
    pub fn new(nodes: &'a Nodes<'a>) -> Self {
        Self { nodes, first_ambiguity: None }
    }

    /// An id wins over another node's label. A `row` that has the node's own label too leaves no doubt.
    pub fn find(&mut self, name: &str, row: Option<Row>) -> Result<NodeId> {
        let name = from_table(name);
        let node = self.nodes.names.find(&name)?;
        let network = self.nodes.network;
        let label = &network.node(node).label;
        let is_confirmed =
            || row.is_some_and(|row| row.width() > 3 && from_table(row.cell(row.width() - 1)) == *label);
        if self.first_ambiguity.is_none()
            && *label != name
            && let Some(other) = self.nodes.names.labelled(&name).iter().find(|&&other| other != node)
            && network.node(node).id == name
            && !is_confirmed()
        {
            self.first_ambiguity = Some(format!(
                "{} was taken as the id of the node labelled {}, but it is also the label of the node with the id {}. \
                 Ids come before labels.",
                quoted(&name),
                quoted(label),
                quoted(&network.node(*other).id)
            ));
        }
        Ok(node)
    }

    pub fn finish(self, remarks: &mut Remarks) {
        remarks.warnings.extend(self.first_ambiguity);
    }
}

/// The Mbps in one of a column's units, for values that have none of their own.
pub fn column_unit(layout: &Layout, column: &LaidColumn) -> Result<f64> {
    let line = layout.parts.header.as_ref().map_or(1, |header| header.row.line());
    if column.unit.is_empty() { Ok(1.0) } else { mbps_in(&column.unit).map_err(|error| error.at_line(line)) }
}

/// A column of bandwidths.
pub struct Rates<'a> {
    column: &'a LaidColumn,
    pub at: usize,
    mbps_in_unit: f64,
}

impl<'a> Rates<'a> {
    pub fn new(layout: &'a Layout, at: usize) -> Result<Self> {
        let column = &layout.columns[at];
        Ok(Self { column, at, mbps_in_unit: column_unit(layout, column)? })
    }

    pub fn mbps(&self, text: &str, row: Row, notation: Notation) -> Result<f64> {
        let unit = self.column.unit_column.map(|at| row.cell(at)).filter(|unit| !unit.is_empty());
        notation.mbps(text, unit.map_or(Ok(self.mbps_in_unit), mbps_in)?)
    }
}

pub fn lacking(row: Row, what: &str) -> Error {
    let start = quoted(row.filled().next().unwrap_or_default());
    Error::new(format!("The row {start} has no {what}. Fill it in, or start a remark with #."))
}

struct Reader<'a> {
    layout: &'a Layout<'a>,
    finder: Finder<'a>,
    node: usize,
    /// Ingress and egress. In a symmetric hose they are one column.
    rates: [Rates<'a>; 2],
    notation: Notation,
    rounded: Vec<String>,
}

pub fn read(layout: &Layout, nodes: &Nodes, remarks: &mut Remarks) -> Result<Vec<Endpoint>> {
    let both = layout.column(ColumnRole::Bandwidth);
    let column = |role| layout.column(role).or(both).map_or_else(|| layout.required(role), Ok);
    let columns = [column(ColumnRole::Ingress)?, column(ColumnRole::Egress)?];
    let mut reader = Reader {
        layout,
        finder: Finder::new(nodes),
        node: layout.required(ColumnRole::Node)?,
        rates: [Rates::new(layout, columns[0])?, Rates::new(layout, columns[1])?],
        notation: layout.notation_of_columns(&columns),
        rounded: Vec::new(),
    };
    let network = nodes.network;
    let component: PerNode<u32> = network.components().of_node.into_iter().collect();
    let mut listed_on = PerNode::filled(None, network.node_count());
    let mut endpoints: Vec<Endpoint> = Vec::new();
    for &row in &layout.parts.body {
        let line = row.line();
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
    if columns[0] == columns[1] {
        remarks
            .notes
            .push("Each endpoint has one bandwidth, which is both its ingress and its egress.".into());
    }
    remarks.warnings.extend(commented_router(layout, nodes));
    if !reader.rounded.is_empty() {
        let how_many = count(reader.rounded.len(), "bandwidth");
        remarks
            .warnings
            .push(format!("Rounded {how_many} to whole kbit/s: {}.", some_of(reader.rounded.into_iter())));
    }
    reader.finder.finish(remarks);
    Ok(endpoints)
}

/// A router without a place has a label like `#7`, which makes its row a comment.
fn commented_router(layout: &Layout, nodes: &Nodes) -> Option<String> {
    layout.grid.comments().find_map(|comment| {
        let label = format!("#{}", comment.cell(0));
        nodes.has(&label).then(|| {
            format!(
                "Line {} was left out as a comment. To name the node {}, put it in quotes.",
                comment.line(),
                quoted(&label)
            )
        })
    })
}

impl Reader<'_> {
    fn endpoint(&mut self, row: Row) -> Result<Endpoint> {
        // `Akron, OH,10,20` is clear without its quotes, as long as the network has such a node.
        let extra = row.width().saturating_sub(self.layout.columns.len());
        let pieces: Vec<&str> = (self.node..=self.node + extra).map(|at| row.cell(at)).collect();
        let name = pieces.join(if self.layout.grid.separator == Some(Separator::Comma) { "," } else { " " });
        if !self.finder.nodes.has(&name) {
            self.layout.check_width(row)?;
        }
        if name.is_empty() {
            return Err(lacking(row, "node"));
        }
        let texts = self
            .rates
            .each_ref()
            .map(|rates| row.cell(if rates.at > self.node { rates.at + extra } else { rates.at }));
        if let Some(side) = texts.iter().position(|text| text.is_empty()) {
            return Err(lacking(row, self.layout.columns[self.rates[side].at].role.name()));
        }
        let node = self.finder.find(&name, Some(row))?;
        Ok(Endpoint {
            node,
            ingress: self.bandwidth(row, 0, texts[0])?,
            egress: self.bandwidth(row, 1, texts[1])?,
        })
    }

    fn bandwidth(&mut self, row: Row, side: usize, text: &str) -> Result<Bandwidth> {
        let mbps = self.rates[side].mbps(text, row, self.notation)?;
        let bandwidth = Bandwidth::from_mbps(mbps)?;
        // Changing the unit may leave an error in the last bit, which is no rounding.
        if (bandwidth.mbps() - mbps).abs() > mbps * 1e-14 {
            self.rounded.push(format!("{} on line {}", quoted(text), row.line()));
        }
        Ok(bandwidth)
    }
}
