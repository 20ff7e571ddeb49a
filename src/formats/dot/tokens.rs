//! The words, strings and marks of DOT.

use super::attributes::Attributes;
use crate::formats::syntax::html;
use crate::model::words::quoted;
use crate::model::{Error, Result};

const MARKS: &str = "{}[]=;,:+";

/// What the words before a graph's `{` say.
#[derive(Default)]
pub struct Opening {
    pub is_strict: bool,
    pub is_directed: bool,
}

/// The text that is still to be read. Tokens are slices of it, and strings keep their quotes.
#[derive(Clone, Copy, Default)]
pub struct Tokens<'a>(pub &'a str);

impl<'a> Tokens<'a> {
    /// Empty at the end.
    pub fn peek(&mut self) -> &'a str {
        loop {
            self.0 = self.0.trim_start();
            let end = match self.0.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => "\n",
                [b'/', b'*', ..] => "*/",
                _ => return &self.0[..token_length(self.0)],
            };
            self.0 = self.0.split_once(end).map_or(&self.0[self.0.len()..], |(_, rest)| rest);
        }
    }

    fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.0 = &self.0[token.len()..];
        token
    }

    pub fn eat(&mut self, wanted: &str) -> bool {
        self.peek().eq_ignore_ascii_case(wanted) && !self.next().is_empty()
    }

    pub fn unexpected(&mut self, wanted: &str) -> Error {
        Error::new(match self.peek() {
            "" => format!("The file ends where {wanted} should be. It may be cut short."),
            "\"" | "<" => "These quotes are never closed. The file may be cut short.".into(),
            found => format!("Expected {wanted}, but found {}. Put unusual names in quotes.", quoted(found)),
        })
    }

    pub fn name(&mut self) -> Result<String> {
        let mut name = String::new();
        loop {
            let token = self.peek();
            if token.len() < 2 && MARKS.contains(token) || ["--", "->", "\"", "<"].contains(&token) {
                return Err(self.unexpected("a name"));
            }
            name += &match self.next().as_bytes()[0] {
                b'"' => token[1..token.len() - 1].replace("\\\n", "").replace("\\\"", "\""),
                b'<' => html::plain_text(&token[1..token.len() - 1]),
                _ => token.to_owned(),
            };
            if !self.eat("+") {
                return Ok(name);
            }
        }
    }

    /// `[strict] graph [name] {`
    pub fn opening(&mut self) -> Option<Opening> {
        let is_strict = self.eat("strict");
        let is_directed = self.eat("digraph");
        let opens =
            (is_directed || self.eat("graph")) && (self.eat("{") || self.name().is_ok() && self.eat("{"));
        opens.then_some(Opening { is_strict, is_directed })
    }

    /// Any number of `[a=1, b=2]`.
    pub fn attributes(&mut self) -> Result<Attributes> {
        let mut attributes = Vec::new();
        while self.eat("[") {
            while !self.eat("]") {
                let key = self.name()?;
                let value = if self.eat("=") { self.name()? } else { "true".into() };
                attributes.push((key.into(), value.into()));
                let _ = self.eat(",") || self.eat(";");
            }
        }
        Ok(attributes.into_iter().rev().collect())
    }

    /// `graph [a=1]` or `a=1`, if that comes next.
    pub fn graph_attributes(&mut self) -> Result<Option<Attributes>> {
        if self.eat("graph") {
            return self.attributes().map(Some);
        }
        let mut ahead = *self;
        let Some(key) = ahead.name().ok().filter(|_| ahead.eat("=")) else { return Ok(None) };
        *self = ahead;
        Ok(Some([(key.into(), self.name()?.into())].into()))
    }
}

fn token_length(text: &str) -> usize {
    let mut escaped = false;
    let mut depth = 0;
    let mut bytes = text.bytes();
    let closed = match text.as_bytes() {
        [] => return 0,
        [b'-', b'-' | b'>', ..] => return 2,
        [b'"', ..] => bytes
            .skip(1)
            .position(|byte| {
                let closes = byte == b'"' && !escaped;
                escaped = byte == b'\\' && !escaped;
                closes
            })
            .map(|inside| inside + 2),
        [b'<', ..] => bytes
            .position(|byte| {
                depth += i32::from(byte == b'<') - i32::from(byte == b'>');
                depth == 0
            })
            .map(|last| last + 1),
        _ => {
            let ends = |&(at, c): &(usize, char)| {
                let is_exponent =
                    c == '+' && text.starts_with(char::is_numeric) && text[..at].ends_with(['e', 'E']);
                c.is_whitespace()
                    || c == '"'
                    || MARKS.contains(c) && !is_exponent
                    || ["--", "->", "//", "/*"].iter().any(|mark| text[at..].starts_with(mark))
            };
            Some(text.char_indices().find(ends).map_or(text.len(), |(at, _)| at.max(1)))
        }
    };
    closed.unwrap_or(1)
}
