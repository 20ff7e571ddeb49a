//! Takes a text or a workbook through the three steps: cells, a reading, and a network or hoses.

use super::cells::{Workbook, first_lines, from_text};
use super::grid::{Grid, Row};
use super::guess::{aligned, guess, is_table};
use super::layout::{Layout, Nodes, Remarks};
use super::read::{self, Hoses};
use super::reading::{Opened, TableOptions, TableShape};
use super::report::reading;
use super::vocabulary::words;
use crate::formats::draft::Draft;
use crate::formats::names::NameIndex;
use crate::formats::source::Source;
use crate::formats::unsupported::{self, is_prose};
use crate::model::words::{quoted, some_of};
use crate::model::{Error, Network, Result};

/// Of a workbook with more sheets, only one that is asked for is read.
const MOST_SHEETS_TRIED: usize = 30;

#[derive(Clone, Copy)]
pub enum Table<'a> {
    Text(&'a Source<'a>),
    /// The bytes of an `.xlsx` file.
    Workbook(&'a [u8]),
}

/// Reads a layout, and adds to what there is to say.
type Reader<'r, T> = &'r dyn Fn(&Layout, &mut Remarks) -> Result<T>;

/// What a table gave, and what there is to say about that.
type Remarked<T> = Opened<(T, Remarks)>;

/// One way through the steps.
struct Job<'a, T> {
    options: &'a TableOptions,
    nodes: Option<&'a Nodes<'a>>,
    read: Reader<'a, T>,
    /// The error for cells that are no table.
    refusal: &'a dyn Fn() -> Error,
}

impl Table<'_> {
    pub fn network(self, options: &TableOptions, refusal: &dyn Fn() -> Error) -> Opened<Draft> {
        Job { options, nodes: None, read: &read::network, refusal }.run(self).and_then(
            |(mut draft, remarks)| {
                draft.notes.splice(..0, remarks.notes);
                draft.warnings.splice(..0, remarks.doubts.into_iter().chain(remarks.warnings));
                Ok(draft)
            },
        )
    }

    pub fn hoses(
        self,
        options: &TableOptions,
        network: &Network,
        refusal: &dyn Fn() -> Error,
    ) -> Opened<Hoses> {
        let nodes = &Nodes { network, names: NameIndex::new(network) };
        let read = &|layout: &Layout, remarks: &mut Remarks| read::hoses(layout, nodes, remarks);
        Job { options, nodes: Some(nodes), read, refusal }.run(self).and_then(|(endpoints, remarks)| {
            Ok((endpoints, [remarks.doubts, remarks.warnings, remarks.notes].concat()))
        })
    }

    /// What the table seems to be, if it is one. A text is judged by its first lines.
    pub fn shape(self) -> Option<TableShape> {
        let options = &TableOptions::default();
        let opened = match self {
            Table::Text(source) if is_other_kind(source) => return None,
            Table::Text(source) => {
                let head = Source::new("", first_lines(source));
                let grid = from_text(&head, None).and_then(|grid| aligned(grid, options, None)).ok()?;
                let layout = guess(&grid, options, None);
                return is_table(&layout).then_some(layout.shape);
            }
            Table::Workbook(_) => self.network(options, &|| Error::new("")),
        };
        opened.reading.map(|reading| reading.shape)
    }
}

/// Rows in brackets start as JSON does.
fn is_other_kind(source: &Source) -> bool {
    let body = source.body();
    let has_rows = body.starts_with(['[', '{']) && !source.head.contains(':') || body.starts_with("{(");
    unsupported::kind(source).is_some() && !has_rows
}

impl<T> Job<'_, T> {
    fn run(&self, table: Table) -> Remarked<T> {
        Opened::flatten(match table {
            Table::Text(_) if self.options.sheet.is_some() => {
                Err(Error::new("This is no workbook, so it has no sheets. Open it without naming one."))
            }
            Table::Text(source) if is_other_kind(source) && !self.options.is_set() => Err((self.refusal)()),
            Table::Text(source) => {
                from_text(source, self.options.separator).and_then(|grid| self.read_grid(grid))
            }
            Table::Workbook(bytes) => {
                Workbook::open(bytes).and_then(|workbook| self.read_workbook(&workbook))
            }
        })
    }

    fn read_grid(&self, grid: Grid) -> Result<Remarked<T>> {
        let grid = aligned(grid, self.options, self.nodes)?;
        let mut layout = guess(&grid, self.options, self.nodes);
        let mut remarks = std::mem::take(&mut layout.parts.remarks);
        if self.nodes.is_some() {
            // All that is said of endpoints is given as warnings, which a title is not worth.
            remarks.notes.clear();
        }
        let is_set = TableOptions { sheet: None, ..self.options.clone() }.is_set();
        if !is_set && !is_table(&layout) {
            // The user may still find a reading, unless there are only single words or sentences.
            let first_rows = || grid.rows().take(20);
            let is_sentence = |row: Row| is_prose(&row.cells().take(20).collect::<Vec<_>>().join(" "));
            let has_columns = first_rows().filter(|&row| row.width() > 1 && !is_sentence(row)).count()
                > 1.max(first_rows().count() / 2);
            return Ok(Opened {
                reading: has_columns.then(|| reading(&layout, Vec::new())),
                result: Err((self.refusal)()),
            });
        }
        let result = (self.read)(&layout, &mut remarks);
        let reading = Some(reading(&layout, remarks.doubts.clone()));
        Ok(Opened { reading, result: result.map(|value| (value, remarks)) })
    }

    fn read_sheet(&self, workbook: &Workbook, sheet: usize) -> Result<Remarked<T>> {
        let names = workbook.sheet_names();
        let mut opened = self.read_grid(workbook.cells(sheet)?)?;
        if let Some(reading) = &mut opened.reading {
            reading.sheet = Some(names[sheet].clone());
            reading.sheets = names.to_vec();
        }
        Ok(opened)
    }

    /// Reads the sheet that is asked for, or else the one that fits best.
    fn read_workbook(&self, workbook: &Workbook) -> Result<Remarked<T>> {
        let names = workbook.sheet_names();
        let sheets = match &self.options.sheet {
            Some(name) => vec![workbook.find(name)?],
            None => workbook.visible_sheets().take(MOST_SHEETS_TRIED).collect(),
        };
        workbook.check_size(&sheets)?;
        let mut best: Option<(Misfit, usize, Remarked<T>)> = None;
        let mut rivals = Vec::new();
        for sheet in sheets {
            let opened = self.read_sheet(workbook, sheet)?;
            let misfit = self.misfit(&opened, &names[sheet]);
            match &best {
                Some((least, ..)) if misfit > *least => {}
                Some((least, ..)) if misfit == *least => rivals.push(quoted(&names[sheet])),
                _ => {
                    best = Some((misfit, sheet, opened));
                    rivals.clear();
                }
            }
        }
        let (_, sheet, mut opened) =
            best.ok_or_else(|| Error::new("The workbook has no sheet in view. Unhide one."))?;
        let name = quoted(&names[sheet]);
        match (&mut opened.result, &mut opened.reading) {
            (Ok((_, remarks)), Some(reading)) if !rivals.is_empty() => {
                let doubt =
                    format!("Read the sheet {name}, but {} would do as well.", some_of(rivals.into_iter()));
                reading.doubts.push(doubt.clone());
                remarks.doubts.push(doubt);
            }
            (Ok((_, remarks)), _) if names.len() > 1 => {
                remarks.notes.insert(0, format!("Read the sheet {name}, of {}.", names.len()))
            }
            (Err(error), _) if names.len() > 1 => *error = error.clone().about(&format!("Sheet {name}")),
            _ => {}
        }
        Ok(opened)
    }

    fn misfit(&self, opened: &Remarked<T>, sheet_name: &str) -> Misfit {
        let wants_network = self.nodes.is_none();
        let fitting: &[&str] = if wants_network {
            &["link", "edge", "topolog", "network"]
        } else {
            &["endpoint", "hose", "demand", "traffic"]
        };
        let reading = opened.reading.as_ref();
        Misfit {
            is_no_table: reading.is_none(),
            is_other_shape: reading.is_some_and(|reading| reading.shape.is_network() != wants_network),
            has_other_name: !words(sheet_name)
                .iter()
                .any(|word| fitting.iter().any(|start| word.starts_with(start))),
            has_no_header: reading.is_some_and(|reading| reading.header.is_none()),
            is_doubtful: reading.is_some_and(|reading| !reading.doubts.is_empty()),
            has_failed: opened.result.is_err(),
        }
    }
}

/// What speaks against a sheet, the weightiest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Misfit {
    is_no_table: bool,
    is_other_shape: bool,
    has_other_name: bool,
    has_failed: bool,
    is_doubtful: bool,
    has_no_header: bool,
}
