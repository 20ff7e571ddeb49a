//! Files of sections that declare how many rows they have: REPETITA, BRITE and Inet.

use super::draft::Draft;
use super::node_list::NodeList;
use super::numbers::plain_number;
use super::positions::{Positions, place};
use super::source::Source;
use crate::model::words::{count, number, quoted};
use crate::model::{Attribute, Coordinates, Error, LinkAttributes, NodeId, Result, limits};

/// The most rows of links: each may be written in both directions.
pub const LINK_ROWS: usize = 2 * limits::LINKS;

pub struct Lines<'a>(std::iter::Peekable<Box<dyn Iterator<Item = (usize, &'a str)> + 'a>>);

/// The words of a line, without a closing remark.
pub fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().take_while(|word| !word.starts_with('#')).take(100).collect()
}

/// A count that a file declares, which is refused before anything is read.
pub fn declared(text: &str, things: &str, limit: usize) -> Result<usize> {
    match text.parse::<f64>() {
        Ok(n) if n > limit as f64 => Err(Error::new(format!(
            "The file declares {} {things}, and the limit is {}.",
            quoted(text),
            number(limit as f64)
        ))),
        _ => text.parse().map_err(|_| Error::new(format!("{} is not a number of {things}.", quoted(text)))),
    }
}

impl<'a> Lines<'a> {
    pub fn new(source: &Source<'a>) -> Self {
        let lines: Box<dyn Iterator<Item = _>> = Box::new(source.lines());
        Self(lines.peekable())
    }

    /// Takes the next line if it starts with this word.
    pub fn take(&mut self, word: &str) -> Option<(usize, &'a str)> {
        self.0.next_if(|(_, line)| starts_with(line, word))
    }

    /// The count in a line such as `EDGES 28` or `Edges: ( 28 )`.
    pub fn heading(&mut self, word: &str, limit: usize) -> Result<usize> {
        let Some((at, line)) = self.take(word) else {
            return Err(match self.0.next() {
                Some((at, line)) => Error::new(format!(
                    "Expected the heading {word}, but found {}. Check the count of rows above.",
                    quoted(line)
                ))
                .at_line(at),
                None => Error::new(format!("The file ends before its {word}. It may be cut short.")),
            });
        };
        let text = line[word.len()..].split([' ', '\t', ':', '(', ')']).find(|piece| !piece.is_empty());
        declared(text.unwrap_or_default(), &word.to_lowercase(), limit).map_err(|error| error.at_line(at))
    }

    /// Reads rows that start with the columns in `shape`.
    pub fn rows(
        &mut self,
        rows: usize,
        shape: &str,
        add: &mut dyn FnMut(&[&str]) -> Result<()>,
    ) -> Result<()> {
        let columns = shape.split(' ').count();
        for read in 0..rows {
            let short = || format!("after {} of the {} declared", count(read, "row"), number(rows as f64));
            let Some((at, line)) = self.0.next() else {
                return Err(Error::new(format!("The file ends {}. It may be cut short.", short())));
            };
            let cells = words(line);
            let broken = || {
                Error::new(format!(
                    "{}, {}, is not a row of {shape}. Mend it or the count.",
                    quoted(line),
                    short()
                ))
            };
            if cells.len() < columns { Err(broken()) } else { add(&cells) }
                .map_err(|error| error.at_line(at))?;
        }
        Ok(())
    }

    pub fn end(&mut self) -> Result<()> {
        self.0.next().map_or(Ok(()), |(at, _)| {
            Err(Error::new("There are more rows than the file declares. Correct the count.").at_line(at))
        })
    }
}

pub fn starts_with(line: &str, word: &str) -> bool {
    line.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
}

/// A network whose nodes all have a position and whose links may have a weight.
#[derive(Default)]
pub struct RowNetwork {
    pub draft: Draft,
    node_list: NodeList,
    pub positions: Positions,
}

impl RowNetwork {
    pub fn node(&mut self, id: &str, position: Option<[&str; 2]>) -> Result<NodeId> {
        let node = self.node_list.define(&mut self.draft, id)?;
        if let Some([x, y]) = position {
            self.positions.push((node, [plain_number(x)?, plain_number(y)?]));
        }
        Ok(node)
    }

    /// `others` are the link's attributes besides the price, each with its text and its unit.
    pub fn link(
        &mut self,
        ends: [&str; 2],
        price: Option<f64>,
        others: &[(Attribute, &str, &str)],
    ) -> Result<()> {
        let mut attributes = LinkAttributes::default();
        attributes.set(Attribute::Price, price)?;
        let place = || format!("the link {} – {}", quoted(ends[0]), quoted(ends[1]));
        for &(attribute, text, unit) in others {
            self.draft.attributes.read(&mut attributes, attribute, text, unit, &place);
        }
        let ends = self.node_list.ends(&mut self.draft, ends)?;
        self.draft.join(ends, attributes)
    }

    /// `weights` says what the links' weights are, if they have any.
    pub fn finish(mut self, coordinates: Coordinates, weights: Option<&str>) -> Result<Draft> {
        if let Some(weights) = weights {
            self.draft.notes.push(format!("The links' {weights} are offered as the metric weight."));
            self.draft.in_place_of_weight = Some("nothing");
        }
        place(&mut self.draft, self.positions, coordinates)?;
        self.node_list.warn(&mut self.draft);
        Ok(self.draft)
    }
}
