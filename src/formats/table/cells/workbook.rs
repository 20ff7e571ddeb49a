//! Excel's `.xlsx`: a zip archive of XML parts. Only the cells' values are read, as Excel last computed them.

use std::borrow::Cow;
use std::cell::Cell;

use xmlparser::{ElementEnd, Token, Tokenizer};

use super::separator::from_text;
use super::text::formula_error;
use super::tidy::tidy;
use crate::formats::source::{Source, failed_formula};
use crate::formats::syntax::xml::unescape;
use crate::formats::table::grid::{Grid, MOST_COLUMNS, too_wide};
use crate::formats::zip::{Zip, is_zip};
use crate::formats::{gzip, text};
use crate::model::words::{quoted, some_of};
use crate::model::{Error, Result, limits};

const WORKBOOK: &str = "xl/workbook.xml";
/// What all the parts that are read may unpack to. Each has [`limits::BYTES`].
const TOTAL_BYTES: u64 = 2 * limits::BYTES as u64;
/// Excel's own limit.
const LAST_ROW: usize = 1 << 20;
const MOST_SHEETS: usize = 1_000;

pub fn is_workbook(bytes: &[u8]) -> bool {
    is_zip(bytes) && Zip::open(bytes).is_ok_and(|zip| zip.find(WORKBOOK).is_some())
}

pub struct Workbook<'a> {
    zip: Zip<'a>,
    names: Vec<String>,
    sheets: Vec<Sheet>,
    /// The texts that cells refer to by number.
    shared: Vec<Box<str>>,
    unpacked: Cell<u64>,
}

struct Sheet {
    part: String,
    is_hidden: bool,
}

enum Event<'a> {
    Open(&'a str),
    Attribute(&'a str, &'a str),
    Text(&'a str),
    Close(&'a str),
}

fn damaged() -> Error {
    Error::new("This workbook is damaged. Save it again, or save its table as CSV.")
}

/// A sheet may have millions of elements, so no tree is built.
fn walk<'a>(xml: &'a str, visit: &mut dyn FnMut(Event<'a>) -> Result<()>) -> Result<()> {
    let mut last_opened = "";
    for token in Tokenizer::from(xml) {
        visit(match token.map_err(|_| damaged())? {
            Token::ElementStart { local, .. } => {
                last_opened = local.as_str();
                Event::Open(last_opened)
            }
            Token::Attribute { local, value, .. } => Event::Attribute(local.as_str(), value.as_str()),
            Token::Text { text } | Token::Cdata { text, .. } => Event::Text(text.as_str()),
            Token::ElementEnd { end: ElementEnd::Empty, .. } => Event::Close(last_opened),
            Token::ElementEnd { end: ElementEnd::Close(_, name), .. } => Event::Close(name.as_str()),
            _ => continue,
        })?;
    }
    Ok(())
}

/// The values of some attributes, for each element of a name.
fn elements<const N: usize>(xml: &str, element: &str, attributes: [&str; N]) -> Result<Vec<[String; N]>> {
    let mut found: Vec<[String; N]> = Vec::new();
    let mut is_inside = false;
    walk(xml, &mut |event| {
        match event {
            Event::Open(name) => {
                is_inside = name == element && found.len() < 2 * MOST_SHEETS;
                found.extend(is_inside.then_some([const { String::new() }; N]));
            }
            Event::Attribute(name, value) if is_inside => {
                let place = attributes.iter().position(|&wanted| wanted == name);
                if let Some((values, at)) = found.last_mut().zip(place) {
                    values[at] = unescape(value).into();
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(found)
}

/// Collects a value, or a text from its runs. A run that gives the pronunciation is no part of it.
#[derive(Default)]
struct Content {
    text: String,
    is_inside: bool,
    is_phonetic: bool,
}

impl Content {
    fn take_in(&mut self, event: &Event) {
        match *event {
            Event::Open("rPh") => self.is_phonetic = true,
            Event::Close("rPh") => self.is_phonetic = false,
            Event::Open("t" | "v") => self.is_inside = !self.is_phonetic,
            Event::Close("t" | "v") => self.is_inside = false,
            Event::Text(text) if self.is_inside => self.text += &unescape(text),
            _ => {}
        }
    }

    fn finish(&mut self) -> String {
        let raw = std::mem::take(&mut self.text);
        let is_plain = raw.bytes().all(|byte| byte.is_ascii_graphic());
        if is_plain { raw } else { text::tidy(&raw).replace(char::is_control, " ").trim().into() }
    }
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        text::check_size(bytes)?;
        let zip = Zip::open(bytes)?;
        let mut workbook =
            Self { zip, names: Vec::new(), sheets: Vec::new(), shared: Vec::new(), unpacked: Cell::new(0) };
        let relations = elements(
            &workbook.part("xl/_rels/workbook.xml.rels")?,
            "Relationship",
            ["Id", "Type", "Target"],
        )?;
        let path =
            |target: &str| target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from);
        for [name, id, state] in elements(&workbook.part(WORKBOOK)?, "sheet", ["name", "id", "state"])? {
            // A chart may be a sheet too.
            if let Some([_, _, target]) =
                relations.iter().find(|[other, kind, _]| *other == id && kind.ends_with("/worksheet"))
            {
                workbook.names.push(text::tidy(&name));
                workbook.sheets.push(Sheet { part: path(target), is_hidden: state.ends_with("idden") });
            }
        }
        let shared = relations
            .iter()
            .find(|[_, kind, _]| kind.ends_with("/sharedStrings"))
            .map(|[_, _, target]| path(target));
        if let Some(part) = shared.filter(|part| workbook.zip.find(part).is_some()) {
            workbook.shared = shared_texts(&workbook.part(&part)?)?;
        }
        Ok(workbook)
    }

    fn part(&self, path: &str) -> Result<String> {
        let entry = self.zip.find(path).ok_or_else(damaged)?;
        self.unpacked.set(self.unpacked.get().saturating_add(entry.size));
        if entry.size > limits::BYTES as u64 {
            return Err(gzip::too_large("A part of the workbook", limits::BYTES as u64));
        }
        if self.unpacked.get() > TOTAL_BYTES {
            return Err(gzip::too_large("The workbook", TOTAL_BYTES));
        }
        String::from_utf8(gzip::read_up_to(&mut self.zip.content(entry)?, entry.size + 1)?)
            .map_err(|_| damaged())
    }

    pub fn sheet_names(&self) -> &[String] {
        &self.names
    }

    pub fn visible_sheets(&self) -> impl Iterator<Item = usize> {
        (0..self.sheets.len()).filter(|&sheet| !self.sheets[sheet].is_hidden)
    }

    /// Refuses sheets that together are too large, before any is unpacked.
    pub fn check_size(&self, sheets: &[usize]) -> Result<()> {
        let entries = sheets.iter().filter_map(|&sheet| self.zip.find(&self.sheets[sheet].part));
        let total = entries.fold(self.unpacked.get(), |total, entry| total.saturating_add(entry.size));
        if total > TOTAL_BYTES { Err(gzip::too_large("The workbook", TOTAL_BYTES)) } else { Ok(()) }
    }

    /// The sheet with this name, in any letter case, or with this number.
    pub fn find(&self, name: &str) -> Result<usize> {
        let by_name = self.names.iter().position(|known| known.to_lowercase() == name.to_lowercase());
        let by_number = name.parse::<usize>().ok().filter(|number| (1..=self.names.len()).contains(number));
        by_name.or(by_number.map(|number| number - 1)).ok_or_else(|| {
            let known = some_of(self.names.iter().map(|name| quoted(name)));
            Error::new(format!("The workbook has no sheet {}. It has {known}.", quoted(name)))
        })
    }

    pub fn cells(&self, sheet: usize) -> Result<Grid> {
        let xml = self.part(&self.sheets[sheet].part)?;
        let mut reader = SheetReader { shared: &self.shared, ..SheetReader::default() };
        walk(&xml, &mut |event| reader.take_in(event))?;
        let grid = reader.grid;
        if grid.rows().any(|row| row.width() > 1) || !grid.faults.is_empty() {
            return tidy(grid);
        }
        // Lines of text that were pasted into the first column.
        let mut text = String::new();
        let mut line = 1;
        for row in grid.rows() {
            text += &"\n".repeat(row.line().saturating_sub(line));
            text += row.cell(0);
            line = line.max(row.line());
        }
        from_text(&Source::new("", &text), None)
    }
}

fn shared_texts(xml: &str) -> Result<Vec<Box<str>>> {
    let mut texts = Vec::new();
    let mut content = Content::default();
    walk(xml, &mut |event| {
        content.take_in(&event);
        texts.extend(matches!(event, Event::Close("si")).then(|| content.finish().into()));
        Ok(())
    })?;
    Ok(texts)
}

#[derive(Default)]
struct SheetReader<'a> {
    shared: &'a [Box<str>],
    grid: Grid,
    element: &'a str,
    line: usize,
    cells: Vec<Cow<'a, str>>,
    column: usize,
    /// The present cell's type, such as `s` for a shared text.
    kind: &'a str,
    formula: &'a str,
    content: Content,
}

impl<'a> SheetReader<'a> {
    fn take_in(&mut self, event: Event<'a>) -> Result<()> {
        self.content.take_in(&event);
        match (self.element, event) {
            (_, Event::Open(name)) => {
                self.element = name;
                if name == "row" {
                    self.line += 1;
                    self.column = 0;
                }
            }
            ("row", Event::Attribute("r", number)) => {
                let is_in_order = |line: &usize| (self.line..=LAST_ROW).contains(line);
                self.line = number.parse().ok().filter(is_in_order).ok_or_else(damaged)?;
            }
            ("c", Event::Attribute("r", place)) => self.column = column_of(place).ok_or_else(damaged)?,
            ("c", Event::Attribute("t", kind)) => self.kind = kind,
            ("f", Event::Text(formula)) => self.formula = formula,
            (_, Event::Close("c")) => self.finish_cell()?,
            (_, Event::Close("row")) => self.finish_row()?,
            (_, Event::Close(_)) => self.element = "",
            _ => {}
        }
        Ok(())
    }

    fn finish_cell(&mut self) -> Result<()> {
        let text = self.content.finish();
        let formula = std::mem::take(&mut self.formula);
        let value = match std::mem::take(&mut self.kind) {
            // A program that writes formulas does not compute them.
            "" | "n" if text.is_empty() && !formula.is_empty() => {
                let message =
                    "A formula here has no value yet. Open the workbook in a spreadsheet, and save it.";
                self.note_fault(Error::new(message));
                text.into()
            }
            _ if text.is_empty() => text.into(),
            "s" => text
                .parse()
                .ok()
                .and_then(|at: usize| self.shared.get(at))
                .map(|text| (&**text).into())
                .ok_or_else(damaged)?,
            "b" => if text == "0" { "False" } else { "True" }.into(),
            "" | "n" => as_shown(text).into(),
            _ => text.into(),
        };
        let value: Cow<str> = value;
        if !value.is_empty() {
            if self.column >= MOST_COLUMNS {
                return Err(too_wide().at_line(self.line));
            }
            self.cells.resize(self.cells.len().max(self.column + 1), "".into());
            self.cells[self.column] = value;
        }
        self.column += 1;
        Ok(())
    }

    fn note_fault(&mut self, error: Error) {
        if !self.grid.is_cut_short() {
            self.grid.faults.push((self.line, error));
        }
    }

    fn finish_row(&mut self) -> Result<()> {
        let mut cells = std::mem::take(&mut self.cells);
        let Some(first) = cells.iter_mut().find(|cell| !cell.is_empty()) else { return Ok(()) };
        if let Some(error) = failed_formula(first) {
            self.note_fault(formula_error(error));
            return Ok(());
        }
        // A lone `#` heads a column of row numbers.
        match first.strip_prefix('#').filter(|rest| rest.starts_with(' ')).map(|rest| rest.trim().to_owned())
        {
            Some(rest) => {
                *first = rest.into();
                self.grid.push_comment(self.line, &cells)
            }
            None => self.grid.push(self.line, &cells, false),
        }
    }
}

/// `C7` is in column 2.
fn column_of(place: &str) -> Option<usize> {
    let letters = place.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_column = (1..=3).contains(&letters.len()) && letters.bytes().all(|byte| byte.is_ascii_uppercase());
    is_column
        .then(|| letters.bytes().fold(0, |column, letter| 26 * column + usize::from(letter - b'A') + 1) - 1)
}

/// Excel stores 17 digits and shows 15, so 1.1 is stored as 1.1000000000000001.
fn as_shown(stored: String) -> String {
    let rounded = |value: f64| format!("{value:.14e}").parse::<f64>().ok();
    let is_long = stored.len() > 15 && stored.contains('.');
    stored.parse().ok().filter(|_| is_long).and_then(rounded).map_or(stored, |value| value.to_string())
}
