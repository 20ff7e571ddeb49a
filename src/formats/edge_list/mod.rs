//! Plain edge lists: two names and an optional weight on each row, and other attributes under a header.

mod header;

pub use header::{COLUMNS, has_link_header};
use header::{LATENCY, SOURCE, TARGET, WEIGHT, find_other_than_price, sheet};

use super::draft::Draft;
use super::endpoints::is_endpoints_file;
use super::escapes::from_table;
use super::format::Format;
use super::header::{Sheet, find, name_and_unit};
use super::link_attributes::Alias;
use super::names::fold;
use super::numbers::{Notation, is_number, is_quantity, split_unit};
use super::source::Source;
use super::table::{BLANKS, Row, has_delimiter};
use super::{repetita, unsupported};
use crate::model::words::{count, quoted, some_of};
use crate::model::{Attribute, Error, LinkAttributes, NodeId, PerNode, Result, WeightKind};

pub const FORMAT: Format = Format { name: "edge-list", title: "edge list", recognise, read };

fn recognise(source: &Source) -> bool {
    if unsupported::kind(source).is_some() || repetita::holds_demands(source) || is_endpoints_file(source) {
        return false;
    }
    let sheet = sheet(source);
    let is_link = |row: &Row| {
        let plain = row.cells.len() == 2 || row.cells.len() == 3 && !source.mostly(unsupported::is_prose);
        let numbered = is_quantity(row.cell(2)) || row.cell(2).starts_with('{');
        (plain || numbered) && !row.filled().any(unsupported::is_prose)
    };
    let rows: Vec<_> = sheet.sample().collect();
    sheet.header.is_some() || 2 * rows.iter().filter(|row| is_link(row)).count() >= rows.len().max(1)
}

struct Columns {
    ends: [usize; 2],
    weight: Option<usize>,
    attributes: Vec<AttributeColumn>,
    width: usize,
}

/// A column with an attribute other than the price.
struct AttributeColumn {
    attribute: Attribute,
    column: usize,
    unit: String,
}

/// A node's name, and how often the file has it.
struct NameUse {
    name: String,
    times: usize,
}

fn read(source: &Source) -> Result<Draft> {
    let sheet = sheet(source);
    let mut draft = Draft::default();
    let columns = columns(&sheet, &mut draft)?;
    let notation = sheet.notation(columns.weight.as_slice());
    if !columns.attributes.is_empty() {
        let numeric: Vec<_> =
            columns.attributes.iter().map(|found| found.column).chain(columns.weight).collect();
        draft.attributes.notation = Some(sheet.notation(&numeric));
    }
    let mut ids: PerNode<NameUse> = PerNode::default();
    for row in sheet.body() {
        let row = row?;
        let ends =
            link(&sheet, &row, &columns, notation, &mut draft).map_err(|error| error.at_line(row.line))?;
        for (node, column) in ends.into_iter().zip(columns.ends) {
            if !ids.ids().contains(&node) {
                ids.push(NameUse { name: row.cell(column).to_owned(), times: 0 });
            }
            ids[node].times += 1;
        }
    }
    if draft.in_place_of_weight.is_some() {
        let column = sheet.header.as_ref().zip(columns.weight).map(|(header, at)| quoted(header.cell(at)));
        let column = column.map_or("The third column".into(), |name| format!("The column {name}"));
        draft.notes.push(format!("{column} is offered as the metric weight."));
    }
    if sheet.header.is_none() {
        draft.warnings.extend(doubtful_first_row(&sheet, &ids));
    }
    draft.warnings.extend(lookalikes(&ids));
    Ok(draft)
}

fn columns(sheet: &Sheet, draft: &mut Draft) -> Result<Columns> {
    let Some(header) = &sheet.header else {
        let names = |row: &Row, names| find(row, names).is_some();
        let is_partial =
            |row: &Row| !row.quoted && names(row, WEIGHT) && (names(row, SOURCE) || names(row, TARGET));
        if let Some(row) = sheet.table.sample().next().filter(is_partial) {
            return Err(Error::new("The header names only one end of the links. Use source,target,weight.")
                .at_line(row.line));
        }
        return Ok(Columns { ends: [0, 1], weight: Some(2), attributes: Vec::new(), width: 3 });
    };
    for title in sheet.titles() {
        let said = format!("Left out line {}, which is above the header.", title.line);
        let may_be_link = title.filled().count() == 2 || is_quantity(title.cell(2));
        if may_be_link { draft.warnings.push(said) } else { draft.notes.push(said) }
    }
    let ends = sheet.column(SOURCE)?.zip(sheet.column(TARGET)?).map_or([0, 1], Into::into);
    let others: Vec<usize> =
        (0..header.cells.len()).filter(|at| !ends.contains(at) && !header.cell(*at).is_empty()).collect();
    let is_numeric = |at: usize| sheet.sample().any(|row| is_number(row.cell(at)));
    let third = (others == [2] && find_other_than_price(header).is_none() && is_numeric(2)).then_some(2);
    let weight = sheet.column(WEIGHT)?.or(third);
    let mut attributes = attribute_columns(sheet, header, &mut draft.warnings);
    let is_used = |at: usize| Some(at) == weight || attributes.iter().any(|found| found.column == at);
    let unused: Vec<_> = others.into_iter().filter(|&at| !is_used(at)).collect();
    if !unused.is_empty() {
        let names = some_of(unused.iter().map(|&at| quoted(header.cell(at))));
        draft.notes.push(format!("Left out {}: {names}.", count(unused.len(), "column")));
    }
    if weight.is_some_and(|at| {
        find(header, LATENCY) == Some(at) && matches!(name_and_unit(header.cell(at)).1, "" | "ms")
    }) {
        // The builder then makes each price the latency too.
        draft.builder.weight_kind = WeightKind::Latency;
        attributes.retain(|found| found.attribute != Attribute::Latency);
    }
    attributes.retain(|found| !ends.contains(&found.column));
    Ok(Columns { ends, weight, attributes, width: header.cells.len() })
}

fn attribute_columns(sheet: &Sheet, header: &Row, warnings: &mut Vec<String>) -> Vec<AttributeColumn> {
    let mut columns = Vec::new();
    for attribute in Attribute::besides_price() {
        match sheet.column(attribute.description().aliases) {
            Ok(Some(column)) => {
                let alias = Alias::of(attribute, header.cell(column));
                columns.extend(alias.map(|alias| AttributeColumn {
                    attribute,
                    column,
                    unit: alias.unit.into(),
                }));
            }
            Ok(None) => {}
            Err(error) => warnings.push(format!("Left out the {} of every link. {error}", attribute.name())),
        }
    }
    columns
}

fn link(
    sheet: &Sheet,
    row: &Row,
    columns: &Columns,
    notation: Notation,
    draft: &mut Draft,
) -> Result<[NodeId; 2]> {
    let ends = columns.ends.map(|column| row.cell(column));
    if ends.contains(&"") {
        let found = quoted(row.filled().next().unwrap_or_default());
        return Err(Error::new(format!(
            "The row {found} does not name two nodes. Separate them as on the other rows, or start a remark with #."
        )));
    }
    if ends.iter().any(|name| name.contains('\n')) {
        return Err(Error::new("A name runs over several lines. Close its quotes on this one."));
    }
    // In a file of blanks, `a,b 3` would otherwise be a link from `a,b` to `3`.
    let is_joined = |name: &&&str| has_delimiter(name);
    if let Some(name) = ends.iter().find(is_joined).filter(|_| sheet.table.separator == BLANKS && !row.quoted)
    {
        let name = quoted(name);
        return Err(Error::new(format!(
            "The file is separated by blanks, but {name} is not. Use one separator, or put the name in quotes."
        )));
    }
    let mut attributes = LinkAttributes::default();
    let place = || format!("line {}", row.line);
    let text = if sheet.table.separator == BLANKS && row.cell(2).starts_with('{') {
        let dictionary = row.cells[2..].join(" ");
        draft.attributes.read_fields(&mut attributes, &networkx_fields(&dictionary), &place);
        networkx_weight(row)
    } else if row.cells.len() > columns.width {
        return Err(sheet.too_wide(row, columns.width));
    } else {
        for found in &columns.attributes {
            draft.attributes.read(
                &mut attributes,
                found.attribute,
                row.cell(found.column),
                &found.unit,
                &place,
            );
        }
        columns.weight.map_or("", |column| row.cell(column))
    };
    let [a, b] = ends.map(from_table);
    let ends = [&*a, &*b];
    if text.is_empty() {
        return draft.link(ends, attributes);
    }
    let number = match split_unit(text) {
        (number, "ms") if is_number(number) => {
            draft.builder.weight_kind = WeightKind::Latency;
            number
        }
        _ if is_number(text) => text,
        _ => {
            return Err(Error::new(format!(
                "The weight {} is not a number. A row has two names and perhaps a number; \
                 a header is source,target,weight; a remark starts with #.",
                quoted(text)
            )));
        }
    };
    draft.in_place_of_weight = Some("nothing");
    attributes.set(Attribute::Price, Some(notation.number(number)?))?;
    draft.link(ends, attributes)
}

/// networkx writes `a b {'weight': 3}` unless told otherwise.
fn networkx_weight<'a>(row: &'a Row) -> &'a str {
    let mut from_key = row.filled().skip(2).skip_while(|cell| cell.trim_start_matches('{') != "'weight':");
    from_key.nth(1).unwrap_or_default().trim_end_matches([',', '}'])
}

/// The keys and values in `{'capacity': '10 Gbps', 'delay': 3}`.
fn networkx_fields(dictionary: &str) -> Vec<(&str, &str)> {
    let marks = [' ', '{', '}', '\''];
    let entries = dictionary.split(", '").filter_map(|entry| entry.split_once(':'));
    entries.map(|(key, value)| (key.trim_matches(marks), value.trim_matches(marks))).collect()
}

/// A title, a header in other words or a count of nodes and links has the shape of a link too.
/// `ids` are in order of appearance.
fn doubtful_first_row(sheet: &Sheet, ids: &[NameUse]) -> Option<String> {
    let first = sheet.sample().next().filter(|row| row.cells.len() == 2)?;
    let rows = ids.iter().map(|id| id.times).sum::<usize>() / 2;
    let once = ids.iter().take(2).filter(|id| id.times == 1).count();
    let apart = once == 2 && !is_number(first.cell(0)) && ids.iter().skip(2).any(|id| id.times > 1);
    let counts = first.cell(0).parse() == Ok(ids.len() - once) && first.cell(1).parse() == Ok(rows - 1);
    (apart || counts).then(|| {
        let a = quoted(first.cell(0));
        let b = quoted(first.cell(1));
        let line = first.line;
        format!(
            "Line {line} was read as a link from {a} to {b}. If it is a header or a count, start it with #."
        )
    })
}

/// The warning for two names that differ only in letter case, spacing or a closing mark.
fn lookalikes(ids: &[NameUse]) -> Option<String> {
    let mut folded: Vec<_> =
        ids.iter().map(|id| (fold(id.name.trim_end_matches(['.', ':'])), &id.name)).collect();
    folded.sort();
    let pair = folded.windows(2).find(|pair| pair[0].0 == pair[1].0)?;
    let a = quoted(pair[0].1);
    let b = quoted(pair[1].1);
    Some(format!("{a} and {b} were read as two nodes. If they are one, spell them alike."))
}
