//! XML as a tree, with attributes as children and without namespaces.
//!
//! xmlparser only splits the text: unlike the libraries that build a tree, it neither recurses nor
//! expands entities, so no file can exhaust the stack or grow.

use std::borrow::Cow;

use xmlparser::{ElementEnd, Token, Tokenizer};

use super::{Element, TreeBuilder, line_of};
use crate::formats::source::Source;
use crate::model::words::quoted;
use crate::model::{Error, Result};

/// The name of the outermost element, even if the rest is broken.
pub fn root_name<'a>(source: &Source<'a>) -> Option<&'a str> {
    let mut rest = Some(source.body()).filter(|body| body.starts_with('<'))?;
    loop {
        rest = rest.split_once('<')?.1;
        let end = match rest.as_bytes() {
            [b'!', b'-', b'-', ..] => "-->",
            [b'!', ..] if rest.split_once('>')?.0.contains('[') => "]>",
            [b'!' | b'?', ..] => ">",
            _ => return rest.split([' ', '\t', '\n', '>', '/']).next()?.rsplit(':').next(),
        };
        rest = rest.split_once(end)?.1;
    }
}

/// The outermost element.
pub fn parse<'a>(source: &Source<'a>) -> Result<Element<'a>> {
    let body = source.body();
    let mut tree = TreeBuilder::default();
    for token in Tokenizer::from(body) {
        let token = token.map_err(|fault| {
            let message = format!(
                "The XML is broken or cut short at column {}. Check its tags and quotes, and write < in a name as &lt;.",
                fault.pos().col
            );
            Error::new(message).at_line(line_of(source.text, body) + fault.pos().row as usize - 1)
        })?;
        take(token, &mut tree).map_err(|error| source.place(error, token.span().as_str()))?;
    }
    let root = tree.finish(source.text)?.children.pop();
    root.ok_or_else(|| Error::new("The XML has no element. It may be cut short."))
}

fn take<'a>(token: Token<'a>, tree: &mut TreeBuilder<'a>) -> Result<()> {
    let text = match token {
        Token::ElementStart { local, .. } => return tree.open(local.as_str()),
        Token::Attribute { local, value, .. } => return tree.leaf(local.as_str(), unescape(value.as_str())),
        Token::ElementEnd { end: ElementEnd::Close(_, name), .. } if name.as_str() != tree.current.name => {
            let [found, open] = [name.as_str(), tree.current.name].map(quoted);
            return Err(Error::new(format!(
                "{found} is closed while {open} is still open. Close that first."
            )));
        }
        Token::ElementEnd { end: ElementEnd::Close(..) | ElementEnd::Empty, .. } => return tree.close(),
        Token::EntityDeclaration { .. } => {
            return Err(Error::new(
                "The file defines entities, which are not expanded. Write their text out.",
            ));
        }
        Token::Text { text } if !text.trim().is_empty() => unescape(text.as_str()),
        Token::Cdata { text, .. } => text.as_str().into(),
        _ => return Ok(()),
    };
    if tree.current.text.is_empty() {
        tree.current.text = text;
    } else {
        tree.current.text.to_mut().push_str(&text);
    }
    Ok(())
}

/// Resolves `&amp;` and `&#252;`, which GML has too. Any other `&` stands for itself.
pub fn unescape(text: &str) -> Cow<'_, str> {
    let Some((first, rest)) = text.split_once('&') else { return text.into() };
    let mut out = first.to_owned();
    for piece in rest.split('&') {
        let known = piece.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest)));
        let (c, rest) = known.unwrap_or(('&', piece));
        out.push(c);
        out.push_str(rest);
    }
    out.into()
}

fn entity(name: &str) -> Option<char> {
    /// U+00C0 to U+00FF, which GML writes by name.
    const LATIN: &str = "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute \
        Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN \
        szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml \
        eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";
    char::from_u32(match name.as_bytes() {
        b"amp" => '&'.into(),
        b"lt" => '<'.into(),
        b"gt" => '>'.into(),
        b"quot" => '"'.into(),
        b"apos" => '\''.into(),
        [b'#', b'x' | b'X', ..] => u32::from_str_radix(&name[2..], 16).ok()?,
        [b'#', ..] => name[1..].parse().ok()?,
        _ => 0xc0 + LATIN.split(' ').position(|known| known == name)? as u32,
    })
}
