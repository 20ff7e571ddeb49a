//! Files with a heading above each of several tables, such as `router` and `link`.

use super::counts::declared;
use crate::formats::table::grid::{Grid, Row};
use crate::formats::table::layout::{Parts, lines};
use crate::formats::table::vocabulary::Names;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Nodes,
    Links,
    Hoses,
}

const HEADINGS: [(Section, Names); 3] = [
    (
        Section::Nodes,
        &["node", "router", "vertex", "vertices", "switch", "switches", "host", "site", "cities", "device"],
    ),
    (Section::Links, &["link", "edge", "arc", "connection"]),
    (Section::Hoses, &["demand", "traffic", "endpoint", "flow", "hose", "request"]),
];

/// The section that a row such as `link`, `[Nodes]` or `EDGES: 7` opens.
fn heading(row: Row) -> Option<Section> {
    let has_count = row.width() == 2 && row.cell(1).bytes().all(|byte| byte.is_ascii_digit());
    if row.width() > 2 || row.cell(0).len() > 30 || row.is_literal() {
        return None;
    }
    let is_short = |cell: &str| {
        ["list", "table", "section"].iter().any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word))
    };
    if row.width() == 2 && !has_count && !is_short(row.cell(1)) {
        return None;
    }
    // `R1` and `router1` are names.
    let text = row.cell(0).split([':', '=', ' ']).next().unwrap_or_default();
    // `router 7` is a link.
    section_called(text).filter(|_| !has_count || text.trim_end_matches([']', ':']).ends_with(['s', 'S']))
}

fn section_called(text: &str) -> Option<Section> {
    let word: String = text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    let word = ["list", "table", "section"].iter().find_map(|end| word.strip_suffix(end)).unwrap_or(&word);
    let names = |name: &&str| word == *name || word.strip_suffix('s') == Some(name);
    HEADINGS.iter().find(|(_, headings)| headings.iter().any(names)).map(|(section, _)| *section)
}

pub fn is_heading_word(text: &str) -> bool {
    section_called(text).is_some()
}

/// The rows of the section that is wanted, or all if there are no sections. The others go to `parts`.
pub fn wanted_rows<'a>(
    grid: &'a Grid,
    rows: Vec<Row<'a>>,
    wants_hoses: bool,
    parts: &mut Parts<'a>,
) -> Vec<Row<'a>> {
    let wanted = if wants_hoses { Section::Hoses } else { Section::Links };
    // A comment may be any remark, but demands below one must not become links.
    let first_line = rows.first().map_or(0, |row| row.line());
    let is_heading = |comment: &Row| comment.line() > first_line && heading(*comment) == Some(Section::Hoses);
    let commented = grid.comments().find(is_heading).map(Row::line);
    // Nodes may be called `link` or `edge` too, but no link is called so.
    let opens = |row: Row| heading(row).filter(|_| row.width() == 1 || declared(row).count() <= 1);
    if commented.is_none()
        && !rows.iter().any(|&row| opens(row).is_some_and(|section| section != Section::Nodes))
    {
        return rows;
    }
    let has_wanted = rows.iter().any(|&row| opens(row) == Some(wanted)) || wants_hoses && commented.is_some();
    if wants_hoses && !has_wanted {
        return rows;
    }
    let mut section = (!has_wanted).then_some(wanted);
    let mut chosen = Vec::new();
    let mut others = Vec::new();
    let mut above = Vec::new();
    let mut commented = commented;
    for row in rows {
        if commented.take_if(|line| *line < row.line()).is_some() {
            section = Some(Section::Hoses);
        }
        if let Some(opened) = opens(row) {
            section = Some(opened);
            parts.counts.extend((opened != Section::Hoses && declared(row).next().is_some()).then_some(row));
            continue;
        }
        match section {
            Some(section) if section == wanted => chosen.push(row),
            Some(Section::Nodes) => parts.nodes.push(row),
            Some(_) => others.push(row),
            None => above.push(row),
        }
    }
    if wants_hoses {
        *parts = Parts::default();
        return chosen;
    }
    if !others.is_empty() {
        parts.remarks.warnings.push(format!(
            "Left out the traffic on {}. To use it, open the file as endpoints too.",
            lines(&others)
        ));
    }
    if !above.is_empty() {
        let said = format!("Left out {}, above the first heading.", lines(&above));
        let is_title = above.len() <= 2;
        if is_title { parts.remarks.notes.push(said) } else { parts.remarks.doubts.push(said) }
    }
    chosen
}
