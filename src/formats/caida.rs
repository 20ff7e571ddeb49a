//! CAIDA's AS relationships: `provider|customer|-1` and `peer|peer|0`, in newer files with `|bgp` after that.

use super::draft::Draft;
use super::format::Format;
use super::numbered::broken;
use super::numbers::plain_number;
use super::source::Source;
use crate::model::Result;

pub const FORMAT: Format = Format { name: "caida", title: "CAIDA's AS relationships", recognise, read };

struct Row<'a> {
    ends: [u32; 2],
    relationship: i64,
    /// How it was inferred.
    method: Option<&'a str>,
}

/// A spreadsheet may have changed the separator, and added quotes.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    line.split(['|', ',', ';', '\t', ' ']).map(|cell| cell.trim_matches('"')).filter(|cell| !cell.is_empty())
}

fn row(line: &str) -> Option<Row<'_>> {
    let mut cells = cells(line);
    let mut whole =
        || plain_number(cells.next()?).ok().filter(|value| value.fract() == 0.0).map(|value| value as i64);
    let mut as_number = || u32::try_from(whole()?).ok().filter(|&number| number > 0);
    let ends = [as_number()?, as_number()?];
    // The oldest files have 1 for customer to provider, and 2 for siblings.
    let relationship = whole().filter(|kind| (-1..=2).contains(kind))?;
    Some(Row { ends, relationship, method: cells.next() })
}

/// A list of links with small weights has the same rows, so it takes a sign besides.
fn recognise(source: &Source) -> bool {
    if !source.mostly(|line| row(line).is_some()) {
        return false;
    }
    let rows = || source.sample().filter_map(row);
    let names_method = rows().any(|row| matches!(row.method, Some("bgp" | "mlp")));
    let are_no_weights = rows().any(|row| row.relationship == -1) || rows().all(|row| row.relationship == 0);
    let comments = source.text.lines().take(source.head_line - 1).collect::<String>().to_lowercase();
    let is_named = ["caida", "provider", "relationship", "clique"].iter().any(|word| comments.contains(word));
    names_method || are_no_weights && (is_named || source.mostly(|line| line.contains('|')))
}

fn read(source: &Source) -> Result<Draft> {
    let mut draft = Draft::default();
    for (number, line) in source.lines().filter(|(_, line)| cells(line).next().is_some()) {
        let row = row(line).ok_or_else(|| broken(line, "AS|AS|-1 or AS|AS|0"));
        let ends = row.map(|row| row.ends.map(|end| end.to_string()));
        ends.and_then(|[a, b]| draft.link([&a, &b], None)).map_err(|error| error.at_line(number))?;
    }
    draft.notes.push("Left out the kind of each AS relationship, which is no price.".into());
    Ok(draft)
}
