//! Demand lists and traffic matrices, which add up to hoses.

use std::collections::HashSet;

use super::endpoints::{Finder, Rates, column_unit, lacking};
use super::square::Matrix;
use crate::formats::demands::Demands;
use crate::formats::table::grid::Row;
use crate::formats::table::layout::{Layout, Nodes, Remarks};
use crate::formats::table::matrix::Entry;
use crate::formats::table::reading::ColumnRole;
use crate::formats::table::vocabulary::fit;
use crate::model::words::{count, quoted, some_of};
use crate::model::{Endpoint, Error, Network, NodeId, Result};

pub fn read_list(layout: &Layout, nodes: &Nodes, remarks: &mut Remarks) -> Result<Vec<Endpoint>> {
    let ends = [layout.required(ColumnRole::Source)?, layout.required(ColumnRole::Target)?];
    let rates = Rates::new(layout, layout.required(ColumnRole::Bandwidth)?)?;
    let notation = layout.notation_of_columns(&[rates.at]);
    let mut finder = Finder::new(nodes);
    let mut demands = Demands::default();
    let mut pairs = HashSet::new();
    let mut add = |row: Row| {
        layout.check_width(row)?;
        if let Some(&at) = [ends[0], ends[1], rates.at].iter().find(|&&at| row.cell(at).is_empty()) {
            return Err(lacking(row, layout.columns[at].role.name()));
        }
        let pair = [finder.find(row.cell(ends[0]), None)?, finder.find(row.cell(ends[1]), None)?];
        pairs.insert(pair);
        add_demand(&mut demands, nodes.network, pair, rates.mbps(row.cell(rates.at), row, notation)?)
    };
    for &row in &layout.parts.body {
        add(row).map_err(|error| error.at_line(row.line()))?;
    }
    if 2 * pairs.len() <= layout.parts.body.len() {
        remarks.doubts.push(
            "Most pairs come more than once, and were added up. If the rows are of several times, keep one time."
                .into(),
        );
    }
    finder.finish(remarks);
    demands.checked_hoses(nodes.network, &mut remarks.notes)
}

pub fn read_matrix(layout: &Layout, nodes: &Nodes, remarks: &mut Remarks) -> Result<Vec<Endpoint>> {
    let matrix = Matrix::new(layout)?;
    let network = nodes.network;
    let mut finder = Finder::new(nodes);
    let [senders, receivers] = if matrix.row_names.is_empty() {
        let all = nodes_in_order(&matrix, network, remarks)?;
        [all.clone(), all]
    } else {
        let header_line = layout.parts.header.as_ref().map(|header| header.row.line());
        let mut find = |name: &str, line: usize| finder.find(name, None).map_err(|error| error.at_line(line));
        let senders = matrix.row_names.iter().zip(matrix.rows).map(|(name, row)| find(name, row.line()));
        let senders = senders.collect::<Result<Vec<_>>>()?;
        let receivers = matrix.column_names.iter().map(|name| find(name, header_line.unwrap_or(1)));
        [senders, receivers.collect::<Result<_>>()?]
    };
    let unit = layout.columns.last().map_or(Ok(1.0), |column| column_unit(layout, column))?;
    let notation = layout.notation(matrix.entries().map(|(.., text)| text));
    let is_turned = columns_send(layout);
    if is_turned {
        remarks.notes.push("The corner of the matrix says that its columns send to its rows.".into());
    }
    let mut demands = Demands::default();
    for (from, to, _, text) in matrix.entries().filter(|&(_, _, kind, _)| kind != Entry::Cross) {
        let ends = if is_turned { [receivers[to], senders[from]] } else { [senders[from], receivers[to]] };
        notation
            .mbps(text, unit)
            .and_then(|mbps| add_demand(&mut demands, network, ends, mbps))
            .map_err(|error| error.at_line(matrix.rows[from].line()))?;
    }
    finder.finish(remarks);
    demands.checked_hoses(network, &mut remarks.notes)
}

/// Whether the corner is such as `To \ From`.
fn columns_send(layout: &Layout) -> bool {
    let corner = layout.parts.header.as_ref().and_then(|header| header.row.cell(0).split_once(['\\', '/']));
    corner.is_some_and(|(rows, columns)| {
        fit(rows, ColumnRole::Target).is_some() && fit(columns, ColumnRole::Source).is_some()
    })
}

fn add_demand(demands: &mut Demands, network: &Network, ends: [NodeId; 2], mbps: f64) -> Result<()> {
    demands.add(ends.map(|end| &*network.node(end).id), mbps, &|_| true)
}

/// The nodes of a matrix without names.
fn nodes_in_order(matrix: &Matrix, network: &Network, remarks: &mut Remarks) -> Result<Vec<NodeId>> {
    if matrix.rows.len() != network.node_count() {
        return Err(Error::new(format!(
            "The traffic matrix has {} and no names, but the network has {}. Name its rows and columns.",
            count(matrix.rows.len(), "row"),
            count(network.node_count(), "node")
        )));
    }
    // R2 comes before R10.
    let place = |node: NodeId| {
        let id = &network.node(node).id;
        let stem = id.trim_end_matches(|c: char| c.is_ascii_digit());
        (stem.to_lowercase(), id[stem.len()..].parse::<u64>().ok())
    };
    let mut nodes: Vec<NodeId> = (0..).take(network.node_count()).collect();
    nodes.sort_by_cached_key(|&node| place(node));
    let order = some_of(nodes.iter().map(|&node| quoted(&network.node(node).id)));
    let said = format!(
        "The traffic matrix has no names, so its rows were taken in the order of the nodes' ids: {order}."
    );
    let are_numbered =
        nodes.iter().all(|&node| place(node).1.is_some() && place(node).0 == place(nodes[0]).0);
    if are_numbered {
        remarks.notes.push(said)
    } else {
        remarks.doubts.push(said)
    }
    Ok(nodes)
}
