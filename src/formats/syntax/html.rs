//! The text of a label that is written in HTML, as Graphviz, draw.io and Mermaid allow.

use super::xml;
use crate::model::limits;

/// The tags that change only how a word looks. Any other parts the words on its two sides.
const INLINE: &[&str] = &["a", "b", "em", "font", "i", "o", "s", "span", "strong", "sub", "sup", "u"];

/// What a reader sees of `html`, on one line.
pub fn plain_text(html: &str) -> String {
    let mut text = String::new();
    let mut rest = html;
    while let Some((before, tag)) = rest.split_once('<') {
        let end = if tag.starts_with("!--") { "-->" } else { ">" };
        let Some((tag, after)) = tag.split_once(end) else { break };
        let name = tag.trim_start_matches('/').split([' ', '\n', '\t', '/']).next().unwrap_or_default();
        text += before;
        if !INLINE.iter().any(|inline| inline.eq_ignore_ascii_case(name)) {
            text.push(' ');
        }
        rest = after;
    }
    text += rest;
    one_line(&xml::unescape(&text.replace("&nbsp;", " ")))
}

/// Words with one space between them, cut to the length that a label may have.
pub fn one_line(text: &str) -> String {
    let mut line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    while line.len() > limits::NAME {
        line.pop();
    }
    line
}
