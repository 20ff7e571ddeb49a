//! The notations that several formats share. Nothing here knows what a network is.

pub mod encoding;
pub mod html;
pub mod json;
pub mod xml;

use std::borrow::Cow;

use crate::model::words::{number, quoted};
use crate::model::{Error, Result, limits};

/// Enough for the largest network in the tersest notation, and little enough to fit in a browser.
const MOST_ELEMENTS: usize = 10_000_000;

/// The line of `text` on which `part`, a slice of it, starts. It takes a pass, so it is for errors.
pub fn line_of(text: &str, part: &str) -> usize {
    let offset = part.as_ptr().addr().saturating_sub(text.as_ptr().addr());
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

pub fn too_deep() -> Error {
    Error::new(format!("The file nests more than {} levels deep, which is the limit.", limits::DEPTH))
}

fn check_elements(elements: usize) -> Result<()> {
    if elements > MOST_ELEMENTS {
        let limit = number(MOST_ELEMENTS as f64);
        return Err(Error::new(format!("The file has more than {limit} elements, which is the limit.")));
    }
    Ok(())
}

/// An XML element or attribute, or a GML key with its value or list.
#[derive(Default)]
pub struct Element<'a> {
    /// A slice of the file, so it also tells the place.
    pub name: &'a str,
    pub text: Cow<'a, str>,
    pub children: Vec<Element<'a>>,
}

impl<'a> Element<'a> {
    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub fn child(&self, name: &'static str) -> Option<&Self> {
        self.all(name).next()
    }

    pub fn value(&self, name: &'static str) -> Option<&str> {
        self.child(name).map(|child| &*child.text)
    }

    pub fn required(&self, name: &'static str) -> Result<&str> {
        self.value(name).ok_or_else(|| Error::new(format!("This {} has no {name}. Give it one.", self.name)))
    }

    /// The first of this name at any depth.
    pub fn descendant(&self, name: &'static str) -> Option<&Self> {
        self.children
            .iter()
            .find_map(|child| if child.name == name { Some(child) } else { child.descendant(name) })
    }
}

/// Builds a tree of elements without recursion, within the limits.
#[derive(Default)]
pub struct TreeBuilder<'a> {
    pub current: Element<'a>,
    parents: Vec<Element<'a>>,
    elements: usize,
}

impl<'a> TreeBuilder<'a> {
    pub fn open(&mut self, name: &'a str) -> Result<()> {
        if self.parents.len() == limits::DEPTH {
            return Err(too_deep());
        }
        self.parents.push(std::mem::replace(&mut self.current, Element { name, ..Element::default() }));
        Ok(())
    }

    pub fn close(&mut self) -> Result<()> {
        let parent = self.parents.pop().ok_or_else(|| Error::new("This closes nothing. Remove it."))?;
        let mut closed = std::mem::replace(&mut self.current, parent);
        closed.children.shrink_to_fit();
        self.add(closed)
    }

    pub fn leaf(&mut self, name: &'a str, text: Cow<'a, str>) -> Result<()> {
        self.add(Element { name, text, children: Vec::new() })
    }

    fn add(&mut self, element: Element<'a>) -> Result<()> {
        self.elements += 1;
        check_elements(self.elements)?;
        self.current.children.push(element);
        Ok(())
    }

    /// A nameless element that holds those at the top of `text`.
    pub fn finish(self, text: &str) -> Result<Element<'a>> {
        if self.parents.is_empty() {
            return Ok(self.current);
        }
        let name = self.current.name;
        let message = format!("{} is never closed. The file may be cut short.", quoted(name));
        Err(Error::new(message).at_line(line_of(text, name)))
    }
}
