//! Tells links, endpoints and demands apart, and any of them from text that is no table.

use std::collections::HashSet;

use crate::formats::numbers::{is_quantity, mbps_in, split_unit};
use crate::formats::table::evidence::{
    has_numbers, is_numeric, is_unique, mostly, names_in_both, sample, usual_width,
};
use crate::formats::table::grid::Row;
use crate::formats::table::header::Header;
use crate::formats::table::layout::{Nodes, Parts};
use crate::formats::table::reading::{ColumnRole, TableShape};
use crate::formats::table::vocabulary::{DEMAND, EndNames, ends, fit, fit_as_length, rank_of_any_word};
use crate::formats::unsupported::is_prose;

fn is_bandwidth(cell: &str) -> bool {
    let unit = split_unit(cell).1;
    is_quantity(cell) && (unit.is_empty() || mbps_in(unit).is_ok())
}

/// Whether the row ends with two bandwidths.
pub fn has_hose(row: Row) -> bool {
    row.width() >= 3 && row.cells().rev().take(2).all(is_bandwidth)
}

fn names_link_values(header: &Header) -> bool {
    let is_of_links = |name: &String| {
        [ColumnRole::Price, ColumnRole::Latency].iter().any(|&role| fit(name, role).is_some())
            || fit_as_length(name).is_some()
    };
    header.names.iter().any(is_of_links)
}

/// The shape that a header's words give, if they do.
fn by_header(header: &Header, body: &[Row], wants_hoses: bool) -> Option<TableShape> {
    let ends = ends(&header.names).map(|(_, kind)| kind);
    let has_direction =
        [ColumnRole::Ingress, ColumnRole::Egress].iter().any(|&role| header.column(role).is_some());
    // Operators name a demand by the routers at which it enters and leaves.
    let directions = [ColumnRole::Ingress, ColumnRole::Egress].map(|role| header.column(role));
    if directions == [Some(0), Some(1)]
        && !has_numbers(body, 0)
        && !has_numbers(body, 1)
        && is_numeric(body, 2)
    {
        return Some(TableShape::Demands);
    }
    let is_of_hoses = match ends {
        Some(EndNames::Sides) => false,
        Some(_) => has_direction,
        // `site,hub,capacity` lists links.
        None => has_direction || header.names.len() == 2 || wants_hoses && is_unique(body, 0),
    };
    if is_of_hoses && header.names_hoses(body) {
        return Some(TableShape::Endpoints);
    }
    let has_demands = header.names.iter().any(|name| rank_of_any_word(name, DEMAND).is_some());
    let has_capacity = header.column(ColumnRole::Capacity).is_some();
    let is_demands =
        header.names.len() > 2 && has_demands && (wants_hoses || !has_capacity && !names_link_values(header));
    is_demands.then_some(TableShape::Demands)
}

/// The shape of a table that should be a network.
pub fn of_network(parts: &Parts) -> TableShape {
    let body = &parts.body;
    if parts.are_lists {
        return TableShape::Adjacency;
    }
    if let Some(header) = &parts.header {
        return by_header(header, body, false).unwrap_or(TableShape::Links);
    }
    // Without a header, the sign of endpoints is a new name and two numbers on every row.
    let is_endpoint = |row: &Row| has_hose(*row) && !is_quantity(row.cell(0)) && !row.is_literal();
    let has_one_name = usual_width(body) == 3 || sample(body).iter().any(|row| row.width() == 3);
    let rows = sample(body);
    let are_endpoints =
        !rows.is_empty() && rows.iter().all(is_endpoint) && is_unique(rows, 0) && has_one_name;
    if are_endpoints && parts.nodes.is_empty() && names_in_both(rows, [0, 1]) == 0 {
        TableShape::Endpoints
    } else {
        TableShape::Links
    }
}

/// The shape of a table that should give hoses. It is a link list if it gives none.
pub fn of_hoses(parts: &mut Parts, nodes: &Nodes) -> TableShape {
    let rows = sample(&parts.body);
    if let Some(shape) = parts.header.as_ref().and_then(|header| by_header(header, rows, true)) {
        return shape;
    }
    let named = parts.header.as_ref().and_then(|header| ends(&header.names));
    let [a, b] = named.map_or([0, 1], |(columns, _)| columns);
    let network = nodes.network;
    let link = |row: &Row| network.link_between(network.find(row.cell(a))?, network.find(row.cell(b))?);
    let names_traffic = parts.header.as_ref().is_some_and(|header| {
        let traffic = header.column(ColumnRole::Bandwidth);
        traffic.is_some() && traffic != header.column(ColumnRole::Capacity) && !names_link_values(header)
    });
    let are_links = rows.len() > 1 && rows.iter().all(|row| link(row).is_some());
    // Bandwidths between some neighbours, but not between all.
    let are_some = parts.body.len() < network.link_count()
        && parts.header.as_ref().is_some_and(|header| {
            header.column(ColumnRole::Bandwidth).is_some() && !names_link_values(header)
        });
    if are_links && !names_traffic && !are_some {
        return TableShape::Links;
    }
    let has_two_nodes = |row: Row| row.width() > 2 && nodes.has(row.cell(b));
    if named.is_some() || mostly(rows, |row| has_two_nodes(row) && !is_quantity(row.cell(b))) {
        let has_values = mostly(rows, |row| row.width() > 2);
        if has_values && parts.header.as_ref().is_some_and(names_link_values) {
            parts
                .remarks
                .doubts
                .push("The rows were read as demands, but the header is that of links.".into());
        }
        return if has_values { TableShape::Demands } else { TableShape::Links };
    }
    let senders: HashSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    if senders.len() + 2 <= rows.len() && rows.iter().all(|&row| has_two_nodes(row)) {
        parts.remarks.doubts.push(
            "The rows were read as demands, since their first nodes come again. They may be endpoints."
                .into(),
        );
        return TableShape::Demands;
    }
    let is_endpoint = |row: &&Row| has_hose(**row) || row.width() == 2 && is_bandwidth(row.cell(1));
    let are_endpoints = 2 * rows.iter().filter(is_endpoint).count() >= rows.len().max(1);
    if are_endpoints { TableShape::Endpoints } else { TableShape::Links }
}

/// Whether rows without a header look like links, and not like prose or code.
pub fn are_links(rows: &[Row]) -> bool {
    let is_sentence = |row: Row| {
        row.filled().any(is_prose) || is_prose(&row.cells().take(20).collect::<Vec<_>>().join(" "))
    };
    let is_mostly_prose = mostly(rows, is_sentence);
    let is_link = |row: &&Row| {
        let is_plain = row.width() == 2 || row.width() == 3 && !is_mostly_prose;
        let has_number =
            is_quantity(row.cell(2)) || row.cells().skip(3).take(3).any(is_quantity) && !is_sentence(**row);
        (is_plain || has_number) && !row.filled().any(is_prose)
    };
    // `r1 eth0 r2 eth1`.
    let has_ports = !is_mostly_prose && usual_width(rows) == 4 && names_in_both(rows, [0, 2]) > 1;
    has_ports || 2 * sample(rows).iter().filter(is_link).count() >= sample(rows).len().max(1)
}

/// Whether some of the names that start rows are in the rows of others, or the rows are short enough to be links.
pub fn are_lists(rows: &[Row]) -> bool {
    let heads: HashSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let names_a_head = |cell: &str| {
        heads.contains(cell) || cell.split([' ', '(', ':', '=', ',', '\'']).any(|word| heads.contains(word))
    };
    let is_short = |row: Row| row.width() > 1 && !row.filled().any(is_prose);
    rows.iter().any(|row| row.filled().skip(1).any(names_a_head)) || mostly(rows, is_short)
}
