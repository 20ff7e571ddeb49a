//! DOT's lists of attributes.

use std::rc::Rc;

use crate::formats::attributed::{is_link_field, is_node_field};
use crate::formats::syntax::{html, xml};

/// No node, link or graph has use for more.
const MOST_KEPT: usize = 20;

/// Names and values, the latest first, since it overrides the others. One list may serve millions of nodes or
/// links, so its copies share their text.
pub type Attributes = Rc<[(Rc<str>, Rc<str>)]>;

pub fn value<'a>(attributes: &'a Attributes, name: &str) -> Option<&'a str> {
    attributes.iter().find(|(key, _)| &**key == name).map(|(_, value)| &**value)
}

/// `latest`, and those of `earlier` that it does not replace.
pub fn overriding(latest: &Attributes, earlier: &Attributes) -> Attributes {
    if latest.is_empty() || earlier.is_empty() {
        return Rc::clone(if latest.is_empty() { earlier } else { latest });
    }
    kept(latest.iter().chain(earlier.iter()).cloned())
}

/// The attributes that can matter to a node.
pub fn of_nodes(all: &Attributes) -> Attributes {
    let matters = |key: &str| is_node_field(key) || key == "pos";
    kept(all.iter().filter(|(key, _)| matters(key)).map(shortened))
}

/// The attributes that can matter to a link.
pub fn of_links(all: &Attributes) -> Attributes {
    let matters = |key: &str| is_link_field(key) || key == "style";
    // Each link reads its values anew, so they are cut to a length that any number fits in.
    let cut = |(key, value): (Rc<str>, Rc<str>)| (key, value.chars().take(100).collect::<String>().into());
    kept(all.iter().filter(|(key, _)| matters(key)).map(shortened).map(cut))
}

/// With the value on one line, and no longer than a label may be.
fn shortened((key, value): &(Rc<str>, Rc<str>)) -> (Rc<str>, Rc<str>) {
    let text = if key.ends_with("label") { label_text(value) } else { value.to_string() };
    (Rc::clone(key), html::one_line(&text).into())
}

fn kept(attributes: impl Iterator<Item = (Rc<str>, Rc<str>)>) -> Attributes {
    let mut kept: Vec<(Rc<str>, Rc<str>)> = Vec::new();
    for (key, value) in attributes {
        if kept.len() < MOST_KEPT && kept.iter().all(|(known, _)| *known != key) {
            kept.push((key, value));
        }
    }
    kept.into()
}

/// A label without its line breaks and entities. `\N` stays, since it stands for each node's own name.
fn label_text(label: &str) -> String {
    let unbroken =
        |piece: &str| ["\\n", "\\l", "\\r"].iter().fold(piece.to_owned(), |text, end| text.replace(end, " "));
    let pieces: Vec<String> = label.split("\\\\").map(unbroken).collect();
    xml::unescape(&pieces.join("\\")).into()
}
