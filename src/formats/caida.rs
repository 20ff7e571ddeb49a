//! CAIDA's AS relationships: `provider|customer|-1` and `peer|peer|0`, in newer files with `|bgp` after that.

use super::draft::Draft;
use super::format::Format;
use super::numbered::broken;
use super::source::Source;
use crate::model::Result;

pub const FORMAT: Format = Format { name: "caida", title: "CAIDA's AS relationships", recognise, read };

struct Row<'a> {
    ends: [&'a str; 2],
    relationship: &'a str,
    /// How it was inferred.
    method: Option<&'a str>,
}

/// A spreadsheet may have changed the separator, and added quotes.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split(['|', ',', ';', '\t', ' ']).map(|cell| cell.trim_matches('"')).filter(|cell| !cell.is_empty())
}

fn row(line: &str) -> Option<Row<'_>> {
    let mut cells = cells(line);
    let mut as_number = || cells.next().filter(|cell| cell.parse::<u32>().is_ok_and(|number| number > 0));
    let ends = [as_number()?, as_number()?];
    // The oldest files have 1 for customer to provider, and 2 for siblings.
    let relationship = cells.next().filter(|cell| ["-1", "0", "1", "2"].contains(cell))?;
    Some(Row { ends, relationship, method: cells.next() })
}

/// A list of links with small weights has the same rows, so it takes a sign besides.
fn recognise(source: &Source) -> bool {
    if !source.mostly(|line| row(line).is_some()) {
        return false;
    }
    let rows = || source.sample().filter_map(row);
    let names_method = rows().any(|row| matches!(row.method, Some("bgp" | "mlp")));
    let are_no_weights =
        rows().any(|row| row.relationship == "-1") || rows().all(|row| row.relationship == "0");
    let comments = source.text.lines().take(source.head_line - 1).collect::<String>().to_lowercase();
    let is_named = ["caida", "provider", "relationship", "clique"].iter().any(|word| comments.contains(word));
    names_method || are_no_weights && (is_named || source.mostly(|line| line.contains('|')))
}

fn read(source: &Source) -> Result<Draft> {
    let mut draft = Draft::default();
    for (number, line) in source.lines().filter(|(_, line)| cells(line).next().is_some()) {
        let row = row(line).ok_or_else(|| broken(line, "AS|AS|-1 or AS|AS|0"));
        row.and_then(|row| draft.link(row.ends, None)).map_err(|error| error.at_line(number))?;
    }
    draft.notes.push("Left out the kind of each AS relationship, which is no price.".into());
    Ok(draft)
}
