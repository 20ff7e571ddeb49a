//! Rows in brackets, as programs print them: `(a, b)`, `[(1, 2, 5), (2, 3, 4)]`, `[[0 1] [1 0]]`,
//! `{1, 2, 5}` or `add_edge(a, b)`.

use std::borrow::Cow;

use super::ornaments::is_frame;
use super::python::{inside_brackets, literal, split_outside};
use crate::formats::source::{Source, is_comment};
use crate::formats::table::grid::Grid;
use crate::formats::table::reading::Separator;
use crate::model::{Error, Result};

const OPENING: [char; 2] = ['(', '['];

/// Whether most lines are brackets with several values in them.
pub fn fits(source: &Source) -> bool {
    let is_row = |line: &str| {
        let line = &*in_brackets(line);
        let Some(at) = line.find(OPENING) else { return false };
        let before = line[..at].trim_end_matches([' ', '{']);
        let (inside, after) = line[at..].split_once([')', ']']).unwrap_or((&line[at..], ""));
        let is_function = line[..at].chars().all(|c| c.is_alphanumeric() || "._".contains(c))
            && inside.contains(',')
            && (matches!(after, "" | ";" | ".") || after.trim_start().starts_with('='));
        let is_call = line[at..].starts_with("([") || is_function && line[at..].starts_with('(');
        (before.is_empty() || before.ends_with('=') || is_call)
            && (inside.contains([',', ' ']) || inside.contains("(np."))
            && !before.contains([',', '"'])
    };
    let lines = || source.sample().filter(|line| line.contains(char::is_alphanumeric) && !is_frame(line));
    2 * lines().filter(|line| is_row(line)).count() > lines().count()
}

/// A line of C or of set notation as Python would write it, without what it is assigned to.
fn in_brackets(line: &str) -> Cow<'_, str> {
    let assigned = line.split_once('=').map(|(name, value)| (name, value.trim_start()));
    let is_array = |(name, value): &(&str, &str)| value.starts_with('{') && !name.contains([',', '"', '(']);
    let line = assigned.filter(is_array).map_or(line, |(_, value)| value);
    if line.starts_with('{') && !line.contains(':') {
        line.replace('{', "[").replace('}', "]").into()
    } else {
        line.into()
    }
}

pub fn split(text: &str) -> Result<Grid> {
    let mut grid = Grid::new(Some(Separator::Brackets));
    let lines = (1..).zip(text.lines().map(str::trim));
    let mut lines = lines.filter(|(_, line)| !line.is_empty() && !is_comment(line) && !is_frame(line));
    if lines.clone().nth(1).is_some() && lines.clone().all(|(_, line)| named_by_tuples(line).is_some()) {
        for (number, line) in lines {
            grid.push(number, &named_by_tuples(line).unwrap_or_default(), false)?;
        }
        return Ok(grid);
    }
    while let Some((number, line)) = lines.next() {
        let mut line = in_brackets(line.split(" #").next().unwrap_or_default()).into_owned();
        if !line.contains(OPENING) {
            grid.push(number, &values(line.trim_matches([']', ')', '{', '}', ';'])), false)?;
            continue;
        }
        // numpy wraps a long row.
        let mut is_open = ends_inside_row(&line);
        while is_open && let Some((_, more)) = lines.next() {
            line.extend([" ", more]);
            is_open = !more.contains([')', ']']);
        }
        push_rows(&mut grid, number, &line)?;
    }
    Ok(grid)
}

/// networkx names the nodes of a grid by tuples: `(0, 0) (0, 1) {}`.
fn named_by_tuples(line: &str) -> Option<Vec<&str>> {
    let cells = split_outside(line, &[' ', '\t']);
    let is_tuple = |at: usize| cells.get(at).is_some_and(|cell| inside_brackets(cell).is_some());
    let has_third = cells.get(2).is_some_and(|cell| cell.starts_with(OPENING));
    (line.starts_with('(') && is_tuple(0) && is_tuple(1) && !has_third).then_some(cells)
}

fn ends_inside_row(line: &str) -> bool {
    line.rsplit_once(OPENING).is_some_and(|(_, last)| !last.trim().is_empty() && !last.contains([')', ']']))
}

/// A row is an innermost pair of brackets, with what follows it up to the next: `(a, b): 5`.
fn push_rows(grid: &mut Grid, number: usize, line: &str) -> Result<()> {
    let mut rest = line;
    while let Some((inside, after)) = innermost(rest) {
        let Some(after) = after else {
            return Err(Error::new("A bracket is never closed. The file may be cut short.").at_line(number));
        };
        let trailing = after.split(['(', '[', ']', ')']).next().unwrap_or_default();
        let mut cells = values(inside);
        cells.extend(values(trailing.trim_matches([':', '=', ';', ',', '}', ' ']).trim_end_matches('.')));
        grid.push(number, &cells, false)?;
        rest = after;
    }
    Ok(())
}

/// The text in the first innermost brackets, and all that follows them if they are closed. Brackets in
/// quotes, in a dictionary or after `np.float64` belong to a value.
fn innermost(text: &str) -> Option<(&str, Option<&str>)> {
    let mut start = None;
    let mut value_depth = 0usize;
    let mut quote = None;
    let mut previous = ' ';
    for (at, c) in text.char_indices() {
        let is_call = c == '(' && previous.is_alphanumeric() || previous == '_';
        match c {
            _ if quote.is_some() => quote = quote.filter(|&open| open != c),
            '\'' | '"' if !previous.is_alphanumeric() => quote = Some(c),
            '(' | '[' | '{' if value_depth > 0 || start.is_some() && (c == '{' || is_call) => {
                value_depth += 1
            }
            ')' | ']' | '}' if value_depth > 0 => value_depth -= 1,
            '(' | '[' => start = Some(at + 1),
            ')' | ']' if start.is_some() => return Some((&text[start?..at], Some(&text[at + 1..]))),
            _ => {}
        }
        previous = c;
    }
    Some((&text[start?..], None)).filter(|(inside, _)| !inside.trim().is_empty())
}

fn values(text: &str) -> Vec<&str> {
    let mut pieces = split_outside(text, &[',', ';']);
    if let [only] = pieces[..] {
        pieces = split_outside(only, &[' ', '\t']);
    }
    pieces.into_iter().map(literal).collect()
}
