//! Chooses a text's separator, by splitting its first lines with each.

use std::cmp::{Ordering, Reverse};
use std::collections::HashSet;

use super::delimited::{ARROWS, has_delimiter};
use super::text::split;
use super::tidy::tidy;
use super::{brackets, loose};
use crate::formats::numbers::is_quantity;
use crate::formats::source::{SAMPLE, Source};
use crate::formats::table::evidence::{mostly, names_in_both, sample, usual_width};
use crate::formats::table::grid::{Grid, Row};
use crate::formats::table::header::Header;
use crate::formats::table::reading::Separator;
use crate::model::Result;

const DELIMITERS: [Separator; 4] = [Separator::Tab, Separator::Semicolon, Separator::Comma, Separator::Bar];

pub fn from_text(source: &Source, separator: Option<Separator>) -> Result<Grid> {
    tidy(split(source.text, separator.unwrap_or_else(|| choose(source)))?)
}

/// The first rows under one separator.
struct Trial {
    separator: Separator,
    grid: Grid,
    /// How many of them it splits believably.
    split_rows: usize,
}

impl Trial {
    fn new(text: &str, separator: Separator) -> Self {
        let grid = split(text, separator).unwrap_or_default();
        let is_joined = |cell: &str| !is_quantity(cell) && has_delimiter(cell);
        let splits = |row: &Row| match separator {
            Separator::Blanks => {
                let third = row.cell(2);
                (row.is_literal() || !row.filled().take(2).any(is_joined))
                    && (third.is_empty()
                        || third.starts_with('{')
                        || third.contains('=')
                        || is_quantity(third))
            }
            _ => {
                !row.cell(0).ends_with([',', ';'])
                    && !row.cell(0).contains(" {")
                    && !row.cell(0).contains("{'")
            }
        };
        let split_rows = grid.rows().filter(|row| row.filled().nth(1).is_some()).filter(splits).count();
        Self { separator, grid: tidy(grid).unwrap_or_default(), split_rows }
    }

    fn rows(&self) -> Vec<Row<'_>> {
        self.grid.rows().collect()
    }
}

/// The first lines, with the last of any opening comments.
pub fn first_lines<'a>(source: &Source<'a>) -> &'a str {
    let head = source.head.split_inclusive('\n').take(2 * SAMPLE).map(str::len).sum::<usize>();
    let start = source.head.as_ptr().addr() - source.text.as_ptr().addr();
    let comments = source.text[..start].split_inclusive('\n').rev().take(20).map(str::len).sum::<usize>();
    &source.text[start - comments..start + head]
}

fn choose(source: &Source) -> Separator {
    let text = first_lines(source);
    let trials = likeliest_first(text);
    // A header shows its own separator. One in a comment may have another than the rows, and words may be a title.
    let header_of = |trial: &Trial| {
        let header = Header::by_words(&trial.grid, &trial.rows())?;
        let may_be_words = header.is_comment || trial.separator == Separator::Blanks;
        let is_believable = !may_be_words || 2 * trial.split_rows > trials[0].split_rows;
        is_believable.then_some((header.is_comment, header.names.len()))
    };
    let headed = trials.iter().find_map(|trial| Some((trial, header_of(trial)?)));
    let single = headed.map_or(&trials[0], |(trial, _)| trial);
    if brackets::fits(source) {
        return Separator::Brackets;
    }
    if headed.is_none() && loose::has_lists(source) {
        return Separator::Colon;
    }
    if single.separator == Separator::Blanks && has_gaps(&Trial::new(text, Separator::Gaps).rows()) {
        return Separator::Gaps;
    }
    let rows = single.rows();
    let is_confirmed =
        headed.is_some_and(|(_, (is_comment, width))| !is_comment && width == usual_width(&rows));
    let has_quotes = rows.iter().any(|row| row.is_literal());
    if !is_confirmed && !has_quotes && is_mixed(&rows, &Trial::new(text, Separator::Mixed).rows()) {
        return Separator::Mixed;
    }
    single.separator
}

fn likeliest_first(text: &str) -> Vec<Trial> {
    let mut trials: Vec<Trial> =
        DELIMITERS.into_iter().map(|separator| Trial::new(text, separator)).collect();
    trials.sort_by_key(|trial| Reverse(trial.split_rows));
    let blanks = Trial::new(text, Separator::Blanks);
    let blanks_first = match blanks.split_rows.cmp(&trials[0].split_rows) {
        // `a b 1,5` splits at its comma too, but only blanks make two names and a number of it.
        Ordering::Equal => {
            let has_numbers = |row: Row| row.width() >= 3 && row.cells().skip(2).all(is_quantity);
            let has_blanks = |row: Row| row.cell(0).split(' ').count() > 2;
            trials[0].grid.rows().all(|row| row.width() < 3 || has_blanks(row))
                && blanks.grid.rows().all(has_numbers)
        }
        order => order.is_gt(),
    };
    let place = if blanks_first || trials[0].split_rows == 0 { 0 } else { trials.len() };
    trials.insert(place, blanks);
    trials
}

/// Whether wide gaps divide the rows evenly, into names that have spaces and that recur.
fn has_gaps(rows: &[Row]) -> bool {
    let data = rows.get(1..).unwrap_or_default();
    let width = usual_width(data);
    let is_spaced = |cell: &str| cell.contains(' ') && !cell.contains('"') && !is_quantity(cell);
    let has_names = |row: &Row| row.cells().take(2).all(|cell| cell.contains(char::is_alphabetic));
    width > 1
        && data.iter().all(|row| row.width() == width && has_names(row))
        && data.iter().any(|row| row.cells().take(2).any(is_spaced))
        && names_in_both(rows, [0, 1]) > 0
}

fn is_link_with_numbers(row: Row) -> bool {
    row.width() > 2 && row.cells().skip(2).all(is_quantity)
}

/// Whether one separator leaves cells that a second would split, and the second makes links of them.
fn is_mixed(single: &[Row], mixed: &[Row]) -> bool {
    let holds_numbers =
        |cell: &str| !is_quantity(cell) && cell.contains(' ') && cell.split_whitespace().all(is_quantity);
    let has_leftovers = single.iter().any(|row| row.cells().skip(2).any(holds_numbers));
    let is_unsplit = mostly(single, |row| row.width() == 1);
    let joins_up = names_in_both(single, [0, 1]) == 0 && names_in_both(mixed, [0, 1]) > 0;
    let splits_a_number = mostly(single, |row| row.cells().take(2).any(holds_numbers));
    // `Router 1 - Router 2`, split at its blanks.
    let has_arrows = mostly(single, |row| row.cells().filter(|cell| ARROWS.contains(cell)).count() == 1)
        && mostly(mixed, |row| row.cell(0).contains(' '))
        && names_in_both(mixed, [0, 1]) > 0;
    has_arrows
        || mostly(mixed, is_link_with_numbers) && (has_leftovers || is_unsplit || joins_up || splits_a_number)
}

/// Whether every second name ends with a number that may be a cell of its own, as in `a,b 5`.
pub fn may_have_two_separators(rows: &[Row], [a, b]: [usize; 2]) -> bool {
    let mut pairs = HashSet::new();
    let is_new_pair = |row: &Row| {
        let split = row.cell(b).rsplit_once(' ').filter(|(_, last)| is_quantity(last));
        split.is_some_and(|(name, _)| {
            row.width() == 2 && pairs.insert((row.cell(a).to_owned(), name.to_owned()))
        })
    };
    let has_number =
        |row: &Row| row.cell(a).rsplit(' ').next().is_some_and(is_quantity) && row.cell(a).contains(' ');
    rows.len() > 1 && !sample(rows).iter().any(has_number) && sample(rows).iter().all(is_new_pair)
}
