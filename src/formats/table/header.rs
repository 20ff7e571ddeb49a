//! Finds a header by its words, wherever it is and however its columns are ordered or spelled.

use super::evidence::{greatest_width, is_counter, is_numeric, names_in_both, occurs, sample};
use super::grid::{Grid, Row};
use super::reading::{ColumnRole, Separator};
use super::vocabulary::{EndNames, best_column, ends, fit, is_known, is_link_value, is_one_name};
use crate::formats::numbers::{is_quantity, is_unit};

/// How many rows of titles may stand above a header.
pub const TITLES: usize = 10;
/// Only so many columns are looked up by name. A table with more is a matrix.
const MOST_NAMES: usize = 200;

#[derive(Clone)]
pub struct Header<'a> {
    pub row: Row<'a>,
    /// Each column's name.
    pub names: Vec<String>,
    /// numpy and others write their header as a comment.
    pub is_comment: bool,
}

impl<'a> Header<'a> {
    /// `row` as the header of the rows `below` it.
    pub fn new(grid: &Grid, row: Row<'a>, below: &[Row]) -> Self {
        let mut names: Vec<String> = row.cells().take(MOST_NAMES).map(String::from).collect();
        if grid.separator == Some(Separator::Blanks) {
            // Blanks split `Site A` too.
            let width = greatest_width(sample(below));
            let mut at = 0;
            while names.len() > width && at + 1 < names.len() {
                if is_one_name(&names[at], &names[at + 1]) {
                    let second = names.remove(at + 1);
                    names[at].extend([" ", &second]);
                }
                at += 1;
            }
        }
        let is_comment = grid.comments().any(|comment| comment.is(row));
        // R and pandas print the rows' numbers with no name above them.
        let below = sample(below);
        let lacks_first = names.len() > 2 && below.iter().all(|other| other.width() == names.len() + 1);
        if lacks_first && !is_comment && is_counter(below, 0) && names_in_both(below, [1, 2]) > 0 {
            names.insert(0, String::new());
        }
        Self { row, names, is_comment }
    }

    /// The row among the first of `rows`, or the comment above them, that names known columns.
    pub fn by_words(grid: &'a Grid, rows: &[Row<'a>]) -> Option<Self> {
        let between_blanks = matches!(grid.separator, Some(Separator::Blanks | Separator::Mixed));
        let written = |at: usize| {
            let below = &rows[at + 1..];
            let is_first = rows[..at].iter().all(|row| row.filled().nth(1).is_none());
            let header =
                Some(rows[at]).filter(|row| has_words(*row)).map(|row| Self::new(grid, row, below))?;
            // Between blanks, a title such as `Links from A to B` has the words of a header too.
            let is_title = || {
                between_blanks
                    && (header.is_phrase() || header.unknown_names() > (header.names.len() / 2).max(2))
            };
            (header.names_columns(below, is_first) && !is_title()).then_some(header)
        };
        let first = *rows.first()?;
        let commented = |comment: Row<'a>| {
            let header = Some(comment).filter(|row| has_words(*row)).map(|row| Self::new(grid, row, rows))?;
            let width = greatest_width(sample(rows));
            let has_ends_first = || ends(&header.names).is_some_and(|(columns, _)| columns == [0, 1]);
            let is_remark = || {
                let unknown = header.unknown_names();
                unknown > 0 && !(header.names.len() == width && has_ends_first() && 2 * unknown < width)
            };
            let fits = width >= 2 && first.width() <= header.names.len();
            (fits && header.names_columns(rows, true) && !(between_blanks && is_remark())).then_some(header)
        };
        let is_data = first.is_literal() || written(0).is_none();
        let comment = is_data.then(|| grid.comments_above(first).take(TITLES).find_map(commented));
        comment.flatten().or_else(|| (0..rows.len().min(TITLES + 1)).find_map(written))
    }

    pub fn column(&self, role: ColumnRole) -> Option<usize> {
        best_column(&self.names, |name| fit(name, role))
    }

    fn unknown_names(&self) -> usize {
        let ends = ends(&self.names).map(|(columns, _)| columns);
        let is_end = |at: usize| ends.is_some_and(|columns| columns.contains(&at));
        self.names.iter().enumerate().filter(|&(at, name)| !is_end(at) && !is_known(name)).count()
    }

    /// Whether the names read as a title does: `Costs in km`, `Matrix of the network`.
    pub fn is_phrase(&self) -> bool {
        let joins = |pair: &[String]| {
            ["of", "for", "the", "between"].contains(&&*pair[0]) || pair[0] == "in" && is_unit(&pair[1])
        };
        ends(&self.names).is_none() && self.names.windows(2).any(joins)
    }

    fn names_columns(&self, below: &[Row], is_first: bool) -> bool {
        !self.names.iter().any(|name| is_quantity(name))
            && (self.names_links(below, is_first) || self.names_hoses(below))
    }

    fn names_links(&self, below: &[Row], is_first: bool) -> bool {
        let is_other = |name: &String| is_link_value(name) || fit(name, ColumnRole::Ignore).is_some();
        let Some((columns, kind)) = ends(&self.names) else {
            let is_third = self.names.len() == 3 && is_other(&self.names[2]);
            let heads_numbers = |at: usize| is_link_value(&self.names[at]) && is_numeric(below, at);
            return is_first && (is_third || (2..self.names.len()).any(heads_numbers));
        };
        // Flow networks have nodes called `source` and `target`.
        let others: Vec<Row> =
            sample(below).iter().copied().filter(|row| !row.is_literal() && !row.repeats(self.row)).collect();
        let is_link = || columns.iter().any(|&at| occurs(&self.names[at], &others, [0, 1]));
        let has_value = (0..self.names.len()).any(|at| !columns.contains(&at) && is_known(&self.names[at]));
        match kind {
            EndNames::Sides => self.names.len() > 2 || !is_link(),
            EndNames::Numbered => {
                // `Router 1,Router 2` above `Router 3,Router 4`.
                let stem =
                    self.names[columns[0]].trim_end_matches(|c: char| c.is_ascii_digit() || c.is_uppercase());
                let is_alike = others.iter().any(|row| row.cell(columns[0]).starts_with(stem));
                has_value || is_first && !others.is_empty() && !is_link() && !is_alike
            }
            EndNames::Letters => {
                let are_indices = matches!(&*self.names[columns[0]], "u" | "i") && !others.is_empty();
                is_first && (has_value || are_indices) && !is_link()
            }
        }
    }

    pub fn names_hoses(&self, below: &[Row]) -> bool {
        use ColumnRole::{Bandwidth, Egress, Ingress, Node};
        // Two of the three will do, so that a header with a slip is told which column it lacks.
        let named = [Node, Ingress, Egress].into_iter().filter(|&role| self.column(role).is_some()).count();
        let is_symmetric = self
            .column(Bandwidth)
            .is_some_and(|at| self.names.len() == 2 || named == 1 && is_numeric(below, at));
        // Networks have nodes called `in` and `out`.
        let heads_numbers = || [0, 1].iter().any(|&at| is_numeric(below, at)) && self.names.len() == 2;
        (named >= 2 || is_symmetric) && (self.names.len() > 2 || heads_numbers())
    }
}

/// A quick test that most rows of data fail.
fn has_words(row: Row) -> bool {
    row.width() >= 2
        && row.cells().take(MOST_NAMES).filter(|cell| cell.contains(char::is_alphabetic)).count() >= 2
}
