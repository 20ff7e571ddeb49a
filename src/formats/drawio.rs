//! draw.io's diagrams. A shape that a connector is fixed to is a node, and any other is decoration.

use std::collections::{HashMap, HashSet};
use std::io::Read;

use base64::Engine;
use flate2::read::DeflateDecoder;

use super::attributed::{Graph, borrowed};
use super::draft::Draft;
use super::format::Format;
use super::numbers::plain_number;
use super::source::Source;
use super::syntax::{Element, html, xml};
use super::text::tidy;
use crate::model::words::count;
use crate::model::{Error, Result, limits};

pub const FORMAT: Format = Format { name: "drawio", title: "draw.io diagram", recognise, read };

fn recognise(source: &Source) -> bool {
    matches!(xml::root_name(source), Some("mxfile" | "mxGraphModel"))
}

/// A shape, a connector or a label.
struct Cell<'a> {
    id: &'a str,
    /// The `mxCell`.
    element: &'a Element<'a>,
    /// The element around it, if it has data of the user's own.
    wrapper: Option<&'a Element<'a>>,
    parent: Option<&'a str>,
    is_vertex: bool,
    is_connector: bool,
    /// From its parent's corner, with y downward.
    corner: [f64; 2],
    size: [f64; 2],
}

impl<'a> Cell<'a> {
    fn new(outer: &'a Element) -> Option<Self> {
        let wrapper = Some(outer).filter(|outer| outer.name != "mxCell");
        let element = wrapper.map_or(Some(outer), |wrapper| wrapper.child("mxCell"))?;
        let geometry = |name| plain_number(element.child("mxGeometry")?.value(name)?).ok();
        Some(Self {
            id: outer.value("id")?,
            element,
            wrapper,
            parent: element.value("parent"),
            is_vertex: element.value("vertex") == Some("1"),
            is_connector: element.value("edge") == Some("1"),
            corner: ["x", "y"].map(|name| geometry(name).unwrap_or(0.0)),
            size: ["width", "height"].map(|name| geometry(name).unwrap_or(0.0)),
        })
    }

    fn label(&self) -> String {
        let label = self.wrapper.map_or(self.element.value("value"), |wrapper| wrapper.value("label"));
        html::plain_text(label.unwrap_or_default())
    }

    /// The label, then the user's own data.
    fn fields(&self, label: String) -> Vec<(&'a str, String)> {
        let data = self.wrapper.iter().flat_map(|wrapper| &wrapper.children);
        let data = data.filter(|field| !["label", "mxCell", "placeholders"].contains(&field.name));
        let label = Some(("label", label)).filter(|(_, label)| !label.is_empty());
        label.into_iter().chain(data.map(|field| (field.name, field.text.to_string()))).collect()
    }
}

fn read(source: &Source) -> Result<Draft> {
    let root = xml::parse(source)?;
    let page = root.child("diagram");
    let mut draft = match page.map_or(Some(&root), |page| page.child("mxGraphModel")) {
        Some(model) => read_model(source, model)?,
        None => {
            let text = unpack(page.map_or("", |page| &page.text))?;
            let unpacked = Source::new("", &text);
            read_model(&unpacked, &xml::parse(&unpacked)?)?
        }
    };
    let pages = root.all("diagram").count();
    if pages > 1 {
        draft.warnings.push(format!("Read only the first of the diagram's {}.", count(pages, "page")));
    }
    Ok(draft)
}

/// A compressed page is XML with percent escapes, deflated, in base64.
fn unpack(packed: &str) -> Result<String> {
    let damaged = || {
        Error::new(
            "This draw.io page is empty, damaged or too large. In draw.io, clear File > Properties > Compressed and save it again.",
        )
    };
    let deflated = base64::engine::general_purpose::STANDARD.decode(packed.trim()).map_err(|_| damaged())?;
    let mut escaped = String::new();
    let size = DeflateDecoder::new(&deflated[..]).take(limits::BYTES as u64 + 1).read_to_string(&mut escaped);
    size.ok().filter(|size| (1..=limits::BYTES).contains(size)).ok_or_else(damaged)?;
    Ok(tidy(&without_percent_escapes(&escaped)))
}

fn read_model(source: &Source, model: &Element) -> Result<Draft> {
    let cells: Vec<Cell> =
        model.child("root").iter().flat_map(|root| &root.children).filter_map(Cell::new).collect();
    let by_id: HashMap<&str, &Cell> = cells.iter().map(|cell| (cell.id, cell)).collect();
    let find = |id: Option<&str>| by_id.get(id?).copied();
    let is_label = |cell: &Cell| find(cell.parent).is_some_and(|parent| parent.is_connector);
    let is_shape = |cell: &&Cell| cell.is_vertex && !is_label(cell);

    // A label that was added to a connector is a cell of its own.
    let mut added_labels = HashMap::new();
    for cell in cells.iter().filter(|cell| is_label(cell)) {
        added_labels.entry(cell.parent).or_insert(cell);
    }

    let mut graph = Graph::new(source.text);
    let mut linked = HashSet::new();
    let mut loose = 0;
    for connector in cells.iter().filter(|cell| cell.is_connector) {
        let [Some(a), Some(b)] =
            ["source", "target"].map(|end| find(connector.element.value(end)).filter(is_shape))
        else {
            loose += 1;
            continue;
        };
        linked.extend([a.id, b.id]);
        let own_label = Some(connector.label()).filter(|label| !label.is_empty());
        let label = own_label.or_else(|| Some(added_labels.remove(&Some(connector.id))?.label()));
        let at = connector.element.name;
        let fields = connector.fields(label.unwrap_or_default());
        graph.link([a.id, b.id], &borrowed(&fields), at).map_err(|error| source.place(error, at))?;
    }
    if linked.is_empty() {
        return Err(Error::new(
            "No connector in this draw.io diagram is fixed to two shapes. Drag each end onto a shape until it snaps.",
        ));
    }

    let mut decorations = 0;
    for shape in cells.iter().filter(is_shape) {
        if !linked.contains(shape.id) {
            decorations += 1;
            continue;
        }
        // A shape in a group or container is placed from that one's corner.
        let frames = || std::iter::successors(Some(shape), |cell| find(cell.parent)).take(limits::DEPTH);
        let middle =
            |axis: usize| frames().map(|cell| cell.corner[axis]).sum::<f64>() + shape.size[axis] / 2.0;
        let mut fields = shape.fields(shape.label());
        fields.push(("x", middle(0).to_string()));
        fields.push(("y", (0.0 - middle(1)).to_string()));
        graph.node(shape.id, &borrowed(&fields)).map_err(|error| source.place(error, shape.element.name))?;
    }
    if decorations > 0 {
        graph.draft.notes.push(format!("Left out {} without a connector.", count(decorations, "shape")));
    }
    if loose > 0 {
        graph.draft.warnings.push(format!(
            "Left out {} with a loose end. In draw.io, drag each end onto a shape until it snaps.",
            count(loose, "connector")
        ));
    }
    graph.finish(&[])
}

/// Undoes a URL's escapes, such as `%20`. Any other `%` stands for itself.
fn without_percent_escapes(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = Vec::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let escaped = piece
            .split_at_checked(2)
            .and_then(|(digits, rest)| Some((u8::from_str_radix(digits, 16).ok()?, rest)));
        let (byte, rest) = escaped.unwrap_or((b'%', piece));
        bytes.push(byte);
        bytes.extend(rest.bytes());
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
