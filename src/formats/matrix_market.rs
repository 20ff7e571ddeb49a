//! Matrix Market: a square matrix, whose entry in row i and column j is a link between the nodes i and j.

use super::draft::Draft;
use super::format::Format;
use super::numbered::{NumberedNodes, broken, miscounted, whole};
use super::numbers::plain_number;
use super::sections::{starts_with, words};
use super::source::Source;
use crate::model::{Error, NodeId, Price, Result};

pub const FORMAT: Format = Format { name: "matrix-market", title: "Matrix Market", recognise, read };

type Line<'a> = (usize, &'a str);

/// `%%MatrixMarket matrix coordinate real general`. Some collections write one `%`.
fn banner<'a>(source: &Source<'a>) -> Option<&'a str> {
    let is_banner = |line: &&str| {
        line.starts_with('%') && starts_with(line.trim_start_matches(['%', ' ']), "MatrixMarket")
    };
    source.text.lines().take(source.head_line).map(str::trim).find(is_banner)
}

fn recognise(source: &Source) -> bool {
    banner(source).is_some()
}

fn read(source: &Source) -> Result<Draft> {
    let banner = banner(source).unwrap_or_default().to_ascii_lowercase();
    let says = |word: &str| words(&banner).contains(&word);
    if says("complex") || says("skew-symmetric") {
        return Err(Error::new(
            "This Matrix Market file has complex or negative entries, which cannot be prices. Save its pattern alone.",
        ));
    }
    let mut lines = source.lines().filter(|(_, line)| !line.starts_with('%'));
    let (number, size) = lines
        .next()
        .ok_or_else(|| Error::new("The file ends before the matrix's size. It may be cut short."))?;
    let mut matrix = Matrix::default();
    let entries = matrix.declare(size, says("array")).map_err(|error| error.at_line(number))?;
    match entries {
        Some(entries) => matrix.read_entries(lines, entries)?,
        None => matrix.read_columns(lines, says("symmetric"))?,
    }
    if matrix.draft.in_place_of_weight.is_some() {
        matrix.draft.notes.push("The matrix's entries are offered as the metric weight.".into());
    }
    Ok(matrix.draft)
}

#[derive(Default)]
struct Matrix {
    draft: Draft,
    nodes: NumberedNodes,
}

impl Matrix {
    /// Returns how many entries a sparse matrix declares.
    fn declare(&mut self, line: &str, is_dense: bool) -> Result<Option<usize>> {
        let (rows, columns, entries) = match words(line)[..] {
            [rows, columns] if is_dense => (rows, columns, None),
            [rows, columns, entries] if !is_dense => (rows, columns, Some(whole(entries)?)),
            _ => return Err(broken(line, if is_dense { "rows columns" } else { "rows columns entries" })),
        };
        if whole(rows)? != whole(columns)? {
            return Err(Error::new(format!(
                "This Matrix Market file has {rows} rows and {columns} columns. A network's matrix has one of each for a node."
            )));
        }
        self.nodes.declare(&mut self.draft, rows).map(|()| entries)
    }

    fn read_entries<'a>(&mut self, lines: impl Iterator<Item = Line<'a>>, declared: usize) -> Result<()> {
        let mut listed = 0;
        for (number, line) in lines {
            let mut add = || match words(line)[..] {
                [row, column, ref value @ ..] if value.len() <= 1 => {
                    let value = value.first().map(|value| plain_number(value)).transpose()?;
                    self.link([self.nodes.find(row)?, self.nodes.find(column)?], value)
                }
                _ => Err(broken(line, "row column value")),
            };
            add().map_err(|error| error.at_line(number))?;
            listed += 1;
        }
        if listed == declared { Ok(()) } else { Err(miscounted(declared, listed, "value")) }
    }

    /// A dense matrix comes column by column, and a symmetric one from the diagonal down. 0 is no link.
    fn read_columns<'a>(&mut self, lines: impl Iterator<Item = Line<'a>>, is_symmetric: bool) -> Result<()> {
        let size = self.nodes.count() as NodeId;
        let first_row = move |column| if is_symmetric { column } else { 0 };
        let mut places = (0..size).flat_map(|column| (first_row(column)..size).map(move |row| [row, column]));
        for (number, line) in lines {
            for value in line.split_whitespace() {
                let mut add = || {
                    let ends = places
                        .next()
                        .ok_or_else(|| Error::new("There are more values than the matrix has places."))?;
                    let value = plain_number(value)?;
                    if value == 0.0 { Ok(()) } else { self.link(ends, Some(value)) }
                };
                add().map_err(|error| error.at_line(number))?;
            }
        }
        places
            .next()
            .map_or(Ok(()), |_| Err(Error::new("The file ends before the matrix does. It may be cut short.")))
    }

    fn link(&mut self, ends: [NodeId; 2], value: Option<f64>) -> Result<()> {
        // The diagonal is left out, whatever its sign.
        let price = value.filter(|_| ends[0] != ends[1]).map(Price::new).transpose()?;
        if price.is_some() {
            self.draft.in_place_of_weight = Some("nothing");
        }
        self.draft.join(ends, price)
    }
}
