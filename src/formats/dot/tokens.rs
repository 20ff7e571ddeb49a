//! The words, strings and marks of DOT.

use crate::formats::syntax::xml;
use crate::model::words::quoted;
use crate::model::{Error, Result};

const MARKS: &str = "{}[]=;,:+";

/// The text that is still to be read. Tokens are slices of it, and strings keep their quotes.
#[derive(Clone, Copy)]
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
                b'<' => without_tags(&token[1..token.len() - 1]),
                _ => token.to_owned(),
            };
            if !self.eat("+") {
                return Ok(name);
            }
        }
    }

    /// `[strict] graph [name] {`
    pub fn opening(&mut self) -> bool {
        self.eat("strict");
        (self.eat("graph") || self.eat("digraph")) && (self.eat("{") || self.name().is_ok() && self.eat("{"))
    }

    /// Any number of `[a=1, b=2]`, the last one first, since it overrides the others.
    pub fn attributes(&mut self) -> Result<Vec<(String, String)>> {
        let mut attributes = Vec::new();
        while self.eat("[") {
            while !self.eat("]") {
                attributes.push((self.name()?, if self.eat("=") { self.name()? } else { "true".into() }));
                let _ = self.eat(",") || self.eat(";");
            }
        }
        attributes.reverse();
        Ok(attributes)
    }
}

fn without_tags(html: &str) -> String {
    let text: String = html.split('<').filter_map(|piece| piece.rsplit('>').next()).collect();
    xml::unescape(&text).into()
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
