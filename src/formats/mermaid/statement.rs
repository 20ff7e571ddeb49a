//! The pieces of a flowchart's statement: `a[Ashby] & b ---|5| c`.

use crate::formats::syntax::html;
use crate::model::words::quoted;
use crate::model::{Error, Result};

/// What is still to be read of a line.
pub struct Cursor<'a>(pub &'a str);

pub struct Node<'a> {
    pub id: &'a str,
    pub label: Option<String>,
}

pub struct Arrow {
    pub label: String,
    /// `~~~` only arranges the drawing.
    pub is_invisible: bool,
}

impl<'a> Cursor<'a> {
    pub fn eat(&mut self, mark: &str) -> bool {
        self.0 = self.0.trim_start();
        self.0.strip_prefix(mark).map(|rest| self.0 = rest).is_some()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.0.split_at(length);
        self.0 = rest;
        taken
    }

    fn take_any_of(&mut self, marks: &str) -> &'a str {
        self.take(self.0.find(|c| !marks.contains(c)).unwrap_or(self.0.len()))
    }

    pub fn unexpected(&self, wanted: &str) -> Error {
        let found = if self.0.is_empty() { "the end of the line".into() } else { quoted(self.0) };
        Error::new(format!("Expected {wanted}, but found {found}. A link in Mermaid looks like a ---|5| b."))
    }

    /// An id, which may be empty. It may hold a `-` or `.` that starts no arrow.
    pub fn word(&mut self) -> &'a str {
        self.0 = self.0.trim_start();
        let is_letter = |c: char| c.is_alphanumeric() || c == '_';
        let ends = |&(at, c): &(usize, char)| {
            !(is_letter(c) || "-./".contains(c) && self.0[at + 1..].starts_with(is_letter))
        };
        self.take(self.0.char_indices().find(ends).map_or(self.0.len(), |(at, _)| at))
    }

    pub fn node(&mut self) -> Result<Node<'a>> {
        let id = self.word();
        if id.is_empty() {
            return Err(self.unexpected("a node"));
        }
        let label = if self.eat("@{") { self.label_field()? } else { self.shape()? };
        if self.eat(":::") {
            self.word();
        }
        Ok(Node { id, label })
    }

    /// The text in `[a]`, `((a))`, `[("a")]`, `>a]` and the like.
    fn shape(&mut self) -> Result<Option<String>> {
        let closing = match self.0.chars().next() {
            Some('[' | '>') => ']',
            Some('(') => ')',
            Some('{') => '}',
            _ => return Ok(None),
        };
        self.take(1);
        self.take_any_of("([{/\\");
        let text = self.up_to(closing)?;
        self.take_any_of(")]}");
        Ok(Some(label(text.trim_end_matches([')', ']', '/', '\\']))))
    }

    /// The label in `@{ shape: cyl, label: "a" }`.
    fn label_field(&mut self) -> Result<Option<String>> {
        let value = self.up_to('}')?.split_once("label:").map(|(_, value)| value.trim());
        let text = |value: &'a str| {
            value.strip_prefix('"').map_or_else(|| value.split(',').next(), |inside| inside.split('"').next())
        };
        Ok(value.and_then(text).map(label))
    }

    /// What stands before and after the first `mark` outside quotes.
    fn split_at(&self, mark: char) -> Option<(&'a str, &'a str)> {
        let mut in_quotes = false;
        self.0.split_once(|c: char| {
            in_quotes ^= c == '"';
            c == mark && !in_quotes
        })
    }

    /// The text before a closing mark.
    fn up_to(&mut self, closing: char) -> Result<&'a str> {
        let Some((text, rest)) = self.split_at(closing) else {
            self.take(self.0.len());
            return Err(self.unexpected(&format!("a closing {closing}")));
        };
        self.0 = rest;
        Ok(text)
    }

    pub fn skip_statement(&mut self) -> Result<()> {
        let (skipped, rest) = self.split_at(';').unwrap_or((self.0, ""));
        // Otherwise the rest of the chart would be skipped with it.
        if skipped.matches('"').count() % 2 == 1 {
            return Err(Error::new("A quote on this line is never closed. Close it."));
        }
        self.0 = rest;
        Ok(())
    }

    /// `-->`, `<==>`, `-.-`, `o--o`, `-- 5 -->` or `---|5|`, if one comes next.
    pub fn arrow(&mut self) -> Result<Option<Arrow>> {
        let rest = self.0.trim_start();
        let rest = rest.strip_prefix(['<', 'o', 'x']).unwrap_or(rest);
        if !["--", "==", "-.", "~~"].iter().any(|start| rest.starts_with(start)) {
            return Ok(None);
        }
        self.0 = rest;
        let shaft = self.take_any_of("-=.~");
        let mut text = "";
        if !self.head() && shaft.len() == 2 {
            let closing = if shaft == "-." { ".-" } else { shaft };
            text = self.take(self.0.find(closing).ok_or_else(|| self.unexpected("the rest of the arrow"))?);
            self.take_any_of("-=.");
            self.head();
        }
        if self.eat("|") {
            text = self.up_to('|')?;
        }
        Ok(Some(Arrow { label: label(text), is_invisible: shaft.starts_with('~') }))
    }

    /// Takes an arrow's head, if it has one. As in Mermaid, `a---oak` is a round head and the node `ak`.
    fn head(&mut self) -> bool {
        self.0.strip_prefix(['>', 'o', 'x']).map(|rest| self.0 = rest).is_some()
    }
}

fn label(text: &str) -> String {
    html::plain_text(&text.trim().trim_matches(['"', '`']).replace("\\n", " ").replace("#quot;", "\""))
}
