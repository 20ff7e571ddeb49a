//! Cytoscape's SIF: a node, a kind of relation and the nodes that it has that relation with. A node alone on its
//! line has no links. Names are parted by tabs if the file has any, and otherwise by spaces.

use std::collections::HashSet;

use super::draft::Draft;
use super::format::Format;
use super::numbered::broken;
use super::numbers::is_number;
use super::source::Source;
use crate::model::Result;

pub const FORMAT: Format = Format { name: "sif", title: "Cytoscape SIF", recognise, read };

/// Cytoscape's own, and those that people write for a network.
#[rustfmt::skip]
const USUAL_RELATIONS: &[&str] = &[
    "pp", "pd", "interacts", "interacts with", "interacts_with", "link", "links", "linked", "edge", "connects",
    "connected", "to", "cable", "fibre", "fiber", "peer", "peers",
];

fn names(line: &str, has_tabs: bool) -> impl Iterator<Item = &str> {
    line.split(if has_tabs { '\t' } else { ' ' }).map(str::trim).filter(|name| !name.is_empty())
}

fn has_tabs(source: &Source) -> bool {
    source.sample().any(|line| line.contains('\t'))
}

/// A table has the same shape, so the second column must prove to hold relations and the third nodes.
fn recognise(source: &Source) -> bool {
    let is_named = source.name().to_ascii_lowercase().ends_with(".sif");
    let has_other_separator = |line: &str| !line.contains('\t') && line.contains([',', ';', '|']);
    if !is_named
        && (source.sample().next().is_none_or(has_other_separator) || source.mostly(has_other_separator))
    {
        return false;
    }
    let has_tabs = has_tabs(source);
    let rows: Vec<Vec<&str>> = source.sample().map(|line| names(line, has_tabs).collect()).collect();
    let linked: Vec<&[&str]> = rows.iter().filter(|row| row.len() > 2).map(|row| &row[..]).collect();
    let relations: HashSet<&str> = linked.iter().map(|row| row[1]).collect();
    let sources: HashSet<&str> = rows.iter().filter_map(|row| row.first().copied()).collect();
    let targets: Vec<&str> = linked.iter().flat_map(|row| &row[2..]).copied().collect();

    let is_word = |name: &str| name.starts_with(char::is_alphabetic) && !name.contains([',', ';', '|', ':']);
    let is_relation = |name: &&str| is_word(name) && !sources.contains(name) && !targets.contains(name);
    if linked.is_empty() || !relations.iter().all(is_relation) {
        return false;
    }
    if is_named {
        return true;
    }
    // A weight or a port in the place of a target differs in kind from the sources.
    let is_numeric = |name: &&str| name.starts_with(|c: char| c.is_ascii_digit()) || is_number(name);
    let are_alike =
        targets.iter().chain(&sources).all(is_numeric) || !targets.iter().chain(&sources).any(is_numeric);
    let are_usual = relations.iter().all(|name| USUAL_RELATIONS.contains(&&*name.to_lowercase()));
    let recurring = targets.iter().filter(|target| sources.contains(*target)).count();
    // A header's words occur once, and numbers may recur as the weights of a star.
    let has_header = rows[0].len() > 2
        && linked.iter().filter(|row| row[1] == rows[0][1]).count() == 1
        && !targets.contains(&rows[0][0])
        && !rows[0][2..].iter().any(|target| sources.contains(target));
    let seem_relations = 2 * relations.len() <= linked.len()
        && !relations.iter().any(|name| name.contains(|c: char| c.is_ascii_digit()))
        && 2 * recurring >= targets.len()
        && !has_header
        && (!targets.iter().any(is_numeric) || sources.len() < rows.len());
    are_alike && rows.iter().all(|row| row.len() != 2) && (are_usual || seem_relations)
}

fn read(source: &Source) -> Result<Draft> {
    let has_tabs = has_tabs(source);
    let mut draft = Draft::default();
    for (number, line) in source.lines() {
        add(&mut draft, line, has_tabs).map_err(|error| error.at_line(number))?;
    }
    draft.notes.push("Took each line as a node, a kind of relation and the nodes linked to it.".into());
    Ok(draft)
}

fn add(draft: &mut Draft, line: &str, has_tabs: bool) -> Result<()> {
    let mut names = names(line, has_tabs).peekable();
    let from = draft.builder.node(names.next().unwrap_or_default())?;
    if names.next().is_some() && names.peek().is_none() {
        return Err(broken(line, "node relation node"));
    }
    names.try_for_each(|name| {
        let to = draft.builder.node(name)?;
        draft.join([from, to], None)
    })
}
