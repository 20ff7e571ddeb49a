//! An adjacency matrix.

use std::collections::{HashMap, HashSet};

use super::links::{Links, Spelling, Value};
use super::square::Matrix;
use crate::formats::names::fold;
use crate::formats::numbers::split_unit;
use crate::formats::table::layout::{Layout, Remarks};
use crate::formats::table::matrix::Entry;
use crate::model::words::{number, quoted};
use crate::model::{Attribute, Error, Result, limits};

/// An entry off the diagonal that says something. Its ends are the builder's nodes.
struct Arc<'a> {
    ends: [u32; 2],
    text: &'a str,
    /// `None` for a tick.
    size: Option<f64>,
    line: usize,
}

pub fn read(layout: &Layout, links: &mut Links, remarks: &mut Remarks) -> Result<()> {
    let matrix = Matrix::new(layout)?;
    let [row_nodes, column_nodes] = nodes(&matrix, links, remarks)?;
    links.notation = layout.notation(matrix.entries().map(|(.., text)| text));
    links.draft.attributes.notation = Some(links.notation);
    links.is_priced_by_latency = true;
    let has_numbers = matrix.entries().any(|(_, _, kind, _)| kind == Entry::Number);
    let mut arcs = Vec::new();
    for (from, to, kind, text) in matrix.entries() {
        let ends = [row_nodes[from], column_nodes[to]];
        let line = matrix.rows[from].line();
        if ends[0] != ends[1] && !(kind == Entry::Cross && has_numbers) {
            let size = (kind == Entry::Number).then(|| links.notation.number(split_unit(text).0));
            arcs.push(Arc { ends, text, size: size.transpose().map_err(|error| error.at_line(line))?, line });
        }
        if arcs.len() > 5 * limits::LINKS {
            return Err(Error::new(format!(
                "The network has more than {} links, which is the limit.",
                number(limits::LINKS as f64)
            )));
        }
    }
    arcs.sort_by_key(|arc| (arc.ends[0].min(arc.ends[1]), arc.ends[0].max(arc.ends[1])));
    let node_count = links.ids().len();
    drop_placeholder(&mut arcs, node_count, remarks);
    let is_priced = arcs.iter().any(|arc| {
        arc.size.is_some_and(|size| size != 1.0) || !split_unit(arc.text).1.is_empty() && arc.size.is_some()
    });
    if !layout.is_shape_given && is_priced {
        remarks.doubts.extend(why_traffic(&arcs, node_count));
    }
    let entries = layout.columns.last().and_then(|column| Some((column.role.attribute()?, &*column.unit)));
    let (attribute, unit) = entries.unwrap_or((Attribute::Price, ""));
    let ids = links.ids().to_vec();
    for arc in &arcs {
        let value = (is_priced && arc.size.is_some()).then_some(Value { attribute, text: arc.text, unit });
        links
            .add(arc.ends.map(|end| &*ids[end as usize]), value, false, arc.line)
            .map_err(|error| error.at_line(arc.line))?;
    }
    if links.draft.in_place_of_weight.is_some() {
        remarks.notes.push("The entries of the matrix are offered as the metric weight.".into());
    }
    Ok(())
}

/// The node of each row, and of each column.
fn nodes(matrix: &Matrix, links: &mut Links, remarks: &mut Remarks) -> Result<[Vec<u32>; 2]> {
    if matrix.row_names.is_empty() {
        remarks.notes.push("The matrix has no names, so its nodes were numbered from 0.".into());
        let nodes: Vec<u32> =
            (0..matrix.rows.len()).map(|at| links.node(&at.to_string())).collect::<Result<_>>()?;
        return Ok([nodes.clone(), nodes]);
    }
    let spelling = Spelling::of_names(matrix.row_names.iter().chain(&matrix.column_names).copied());
    let mut by_folded_name = HashMap::new();
    let mut row_nodes = Vec::new();
    let mut seen = HashSet::new();
    for (name, row) in matrix.row_names.iter().zip(matrix.rows) {
        let node = links.node(&spelling.id(name)).map_err(|error| error.at_line(row.line()))?;
        if !seen.insert(node) {
            return Err(Error::new(format!("The matrix has two rows for {}. Keep one.", quoted(name)))
                .at_line(row.line()));
        }
        by_folded_name.insert(fold(name), node);
        row_nodes.push(node);
    }
    let mut column_nodes = Vec::new();
    let mut stranger = None;
    for name in &matrix.column_names {
        let id = spelling.id(name);
        let known = links.draft.builder.find(&id).or(by_folded_name.get(&fold(name)).copied());
        stranger = stranger.or(known.is_none().then_some(*name));
        column_nodes.push(known.map_or_else(|| links.node(&id), Ok)?);
    }
    if let Some(name) = stranger {
        remarks.doubts.push(format!(
            "The column {} has no row. If it is misspelt, one node has become two.",
            quoted(name)
        ));
    }
    Ok([row_nodes, column_nodes])
}

/// The arcs between each two nodes. They are sorted so.
fn pairs<'r, 'a>(arcs: &'r [Arc<'a>]) -> impl Iterator<Item = &'r [Arc<'a>]> {
    arcs.chunk_by(|a, b| a.ends == b.ends || a.ends == [b.ends[1], b.ends[0]])
}

fn is_complete(arcs: &[Arc], nodes: usize) -> bool {
    pairs(arcs).count() == nodes * nodes.saturating_sub(1) / 2
}

/// A matrix that has no other way to say "no link" may use a number far above the others.
fn drop_placeholder(arcs: &mut Vec<Arc>, nodes: usize, remarks: &mut Remarks) {
    let sizes = || arcs.iter().filter_map(|arc| arc.size);
    let largest = sizes().fold(0.0, f64::max);
    let next = sizes().filter(|&size| size < largest).fold(0.0, f64::max);
    let digits = format!("{largest}");
    let is_nines = digits.len() > 1 && digits.bytes().all(|digit| digit == b'9');
    let is_round = largest >= 100.0 && digits.trim_end_matches('0') == "1";
    let is_most = [255.0, 32_767.0, 65_535.0].contains(&largest) || largest >= 1e9;
    let is_sure = is_nines && largest >= 999.0 || largest >= 1e6 && largest >= 1000.0 * next;
    let is_likely = (is_nines || is_round || is_most) && largest >= 5.0 * next;
    if next == 0.0
        || !(is_sure || is_likely)
        || !(is_complete(arcs, nodes) || is_sure && largest >= 5.0 * next)
    {
        return;
    }
    arcs.retain(|arc| arc.size != Some(largest));
    let said = format!(
        "{} was read as no link",
        if largest < 1e15 { number(largest) } else { format!("{largest:e}") }
    );
    if is_sure {
        remarks.notes.push(said + ".")
    } else {
        remarks.doubts.push(said + ", but it may be a price.")
    }
}

fn why_traffic(arcs: &[Arc], nodes: usize) -> Option<String> {
    let is_one_half =
        arcs.iter().all(|arc| arc.ends[0] < arc.ends[1]) || arcs.iter().all(|arc| arc.ends[0] > arc.ends[1]);
    let is_symmetric = pairs(arcs).all(|pair| matches!(pair, [there, back] if there.size == back.size));
    let cause = match () {
        () if !is_symmetric && !is_one_half => "is not symmetric",
        () if nodes > 3 && is_complete(arcs, nodes) => "links every node to every other",
        () => return None,
    };
    Some(format!("This was read as an adjacency matrix, but it {cause}, so it may be a traffic matrix."))
}
