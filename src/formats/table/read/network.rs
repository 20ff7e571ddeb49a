//! A table as a network.

use super::links::{Links, Spelling};
use super::{adjacency, link_list, matrix, node_rows};
use crate::formats::draft::Draft;
use crate::formats::table::evidence::whole;
use crate::formats::table::guess::declared;
use crate::formats::table::layout::{Layout, Remarks, lines};
use crate::formats::table::reading::TableShape;
use crate::model::words::{count, number, some_of};
use crate::model::{Error, Result};

pub fn network(layout: &Layout, remarks: &mut Remarks) -> Result<Draft> {
    let mut links = Links::default();
    let mut spelling = Spelling::default();
    let fault = layout.fault.clone().map_or(Ok(()), Err);
    match layout.shape {
        TableShape::Links => spelling = fault.and_then(|()| link_list::read(layout, &mut links, remarks))?,
        TableShape::Matrix => fault.and_then(|()| matrix::read(layout, &mut links, remarks))?,
        TableShape::Adjacency => fault.and_then(|()| adjacency::read(layout, &mut links, remarks))?,
        TableShape::Endpoints => return Err(no_network("an endpoints file")),
        shape => return Err(no_network(&format!("a {}", shape.title()))),
    }
    node_rows::read(&layout.parts, spelling, &mut links, remarks)?;
    check_counts(layout, &mut links, remarks)?;
    links.check(remarks);
    Ok(links.draft)
}

fn no_network(kind: &str) -> Error {
    Error::new(format!(
        "This seems to be {kind}, not a network. Open it together with its network. \
         If it is a network, set its shape; on the command line, with --shape."
    ))
}

/// Compares what the file declares with what it has. Numbered nodes that are declared but have no link are added.
fn check_counts(layout: &Layout, links: &mut Links, remarks: &mut Remarks) -> Result<()> {
    let rows = &layout.parts.counts;
    let counts: Vec<usize> = rows.iter().flat_map(|&row| declared(row)).collect();
    let Some(&first) = counts.first() else { return Ok(()) };
    let records = links.records;
    let is_of_links = |&n: &usize| n == records || n.checked_mul(2) == Some(records) || n == 2 * records;
    let ids: Option<Vec<usize>> = links.ids().iter().map(|id| whole(id)).collect();
    let lowest = usize::from(ids.as_ref().is_some_and(|ids| !ids.contains(&0)));
    let has_room = ids.is_some_and(|ids| ids.iter().all(|&id| id - lowest < first));
    let found = links.ids().len();
    let has_links_first = is_of_links(&first) && counts.contains(&found);
    if has_room
        && first > found
        && !has_links_first
        && counts[1..].iter().any(is_of_links)
        && first <= 2 * found
    {
        (lowest..lowest + first).try_for_each(|id| links.node(&id.to_string()).map(drop))?;
        remarks
            .notes
            .push(format!("Added {} that the file declares but never links.", count(first - found, "node")));
    }
    let nodes = links.ids().len();
    let agrees = match counts[..] {
        _ if layout.shape == TableShape::Matrix => counts.contains(&nodes),
        [only] => only == nodes || is_of_links(&only),
        _ => counts.contains(&nodes) && counts.iter().any(is_of_links),
    };
    if agrees {
        remarks.notes.push(format!("The counts on {} agree with the rows.", lines(rows)));
    } else {
        remarks.doubts.push(format!(
            "The file declares {} on {}, but it has {} and {}. It may be cut short, or those may be no counts.",
            some_of(counts.iter().map(|&n| number(n as f64))),
            lines(rows),
            count(nodes, "node"),
            count(records, "link")
        ));
    }
    Ok(())
}
