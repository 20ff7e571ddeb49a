//! The scenario file: a network, its endpoints, the metric and the settings, as JSON.
//!
//! Files outlive releases. A field may be added if its absence means what it did before; any other
//! change needs a new [`VERSION`], and this one must still be read. docs/formats.md has the fields.

mod write;

pub use write::write_scenario;

use super::draft::{Draft, NamedEndpoint};
use super::format::Format;
use super::keywords::{self, Keywords};
use super::numbers::{parse_bandwidth, parse_number};
use super::source::Source;
use super::syntax::json::{Json, Object, prepare};
use crate::model::words::{count, quoted, some_of};
use crate::model::{Attribute, Coordinates, Error, LinkAttributes, NodeId, PerNode, Result};

pub const FORMAT: Format = Format { name: MARK, title: "HoseLab scenario", recognise, read };

const MARK: &str = "hoselab-scenario";
const VERSION: u32 = 1;

#[rustfmt::skip]
const FIELDS: &[&str] = &[
    "format", "version", "title", "origin", "coordinates", "weightKind", "nodes", "links", "endpoints", "metric",
    "settings",
];

/// The fields of `settings` and of its `draw` and `limits`. The caller gives them their meaning.
const SETTINGS: &[&str] = &[
    "algorithm",
    "pruning",
    "timeLimit",
    "draw",
    "byForce",
    "moved",
    "view",
    "limits",
    "protect",
    "givenTree",
];
const DRAW: &[&str] = &["share", "ratio", "seed"];
const LIMITS: &[&str] = &["capacities", "maxDelay"];

/// The field of a link that holds an attribute.
fn field_name(attribute: Attribute) -> &'static str {
    if attribute == Attribute::Price { "weight" } else { attribute.name() }
}

fn recognise(source: &Source) -> bool {
    let is_format =
        |at: usize| source.text[..at].trim_end_matches([' ', '\t', '\n', ':', '"']).ends_with("format");
    source.body().starts_with('{') && source.text.match_indices(MARK).any(|(at, _)| is_format(at))
}

#[derive(Default)]
struct Reader {
    draft: Draft,
    /// Fields that mean nothing here: slips of typing, or a later release's.
    unknown: Vec<String>,
    off_the_globe: usize,
    is_endpoint: PerNode<bool>,
}

fn read(source: &Source) -> Result<Draft> {
    let file = prepare(source)?;
    let top = Json::parse(&file)?.object()?;
    check_version(top.required("version")?)?;
    let mut reader = Reader::default();
    reader.check_fields(&top, FIELDS)?;
    let draft = &mut reader.draft;
    draft.may_be_empty = true;
    draft.title = top.get("title").map(name).transpose()?;
    draft.origin = top.get("origin").map(name).transpose()?;
    draft.builder.coordinates = choice(top.get("coordinates"), keywords::COORDINATES)?;
    draft.builder.weight_kind = choice(top.get("weightKind"), keywords::WEIGHT_KINDS)?;
    draft.metric = choice(top.get("metric"), keywords::METRICS)?;
    if let Some(settings) = top.get("settings") {
        let value = serde_json::from_str(settings.raw);
        draft.settings = Some(value.map_err(|_| settings.is_not("settings as HoseLab writes them"))?);
        reader.note_unknown_settings(settings)?;
    }
    reader.each(top.get("nodes"), &["id", "label", "position"], Reader::node)?;
    let link_fields = [&["source", "target", "off"][..], &Attribute::ALL.map(field_name)].concat();
    reader.each(top.get("links"), &link_fields, Reader::link)?;
    reader.each(top.get("endpoints"), &["node", "ingress", "egress"], Reader::endpoint)?;
    let Reader { mut draft, unknown, off_the_globe, .. } = reader;
    if !unknown.is_empty() {
        let names = some_of(unknown.iter().map(|key| quoted(key)));
        draft.warnings.push(format!(
            "Left out {}: {names}. Check the spelling.",
            count(unknown.len(), "unknown field")
        ));
    }
    if off_the_globe > 0 {
        let how_many = count(off_the_globe, "position");
        draft.warnings.push(format!("The file has {how_many} off the globe. Longitude comes first."));
    }
    Ok(draft)
}

fn check_version(version: Json) -> Result<()> {
    match version.text().parse::<f64>() {
        Ok(found) if found == f64::from(VERSION) => Ok(()),
        Ok(found) if found > f64::from(VERSION) && found < 1e9 => Err(Error::new(format!(
            "This scenario has version {found}, and this HoseLab reads version {VERSION}. Open it in a newer HoseLab."
        ))),
        _ => Err(version.is_not("the version 1")),
    }
}

fn choice<T: Copy + Default + PartialEq>(value: Option<Json>, words: Keywords<T>) -> Result<T> {
    value.map_or(Ok(T::default()), |value| {
        words.find(&value.text()).ok_or_else(|| value.is_not(&words.listed()))
    })
}

fn name(value: Json) -> Result<String> {
    if value.is_list() || value.is_object() {
        Err(value.is_not("text in quotes"))
    } else {
        Ok(value.text().into())
    }
}

fn number(value: Json) -> Result<f64> {
    parse_number(&value.text()).map_err(|error| value.place(error))
}

fn given_twice(key: &str) -> Error {
    Error::new(format!("\"{key}\" is given twice. Remove one."))
}

impl Reader {
    /// `path` leads to the object, such as `settings.`, or is empty.
    fn note_unknown(&mut self, object: &Object, known: &[&str], path: &str) {
        for (key, _) in object.fields.iter().filter(|(key, _)| !known.contains(&key.as_str())) {
            let name = format!("{path}{key}");
            if self.unknown.len() < 100 && !self.unknown.contains(&name) {
                self.unknown.push(name);
            }
        }
    }

    fn note_unknown_settings(&mut self, settings: Json) -> Result<()> {
        if !settings.is_object() {
            return Ok(());
        }
        let settings = settings.object()?;
        self.note_unknown(&settings, SETTINGS, "settings.");
        for (key, known) in [("draw", DRAW), ("limits", LIMITS)] {
            if let Some(inner) = settings.get(key).filter(|inner| inner.is_object()) {
                self.note_unknown(&inner.object()?, known, &format!("settings.{key}."));
            }
        }
        Ok(())
    }

    fn check_fields(&mut self, object: &Object, known: &[&str]) -> Result<()> {
        self.note_unknown(object, known, "");
        // A fault in one of these is a warning, which `link` gives.
        let is_lenient = |key: &str| Attribute::besides_price().any(|attribute| attribute.name() == key);
        for key in known.iter().filter(|key| !is_lenient(key)) {
            if let Some(repeat) = object.all(key).nth(1) {
                return Err(repeat.place(given_twice(key)));
            }
        }
        Ok(())
    }

    fn each(
        &mut self,
        list: Option<Json>,
        fields: &[&str],
        add: fn(&mut Self, &Object) -> Result<()>,
    ) -> Result<()> {
        for item in list.map(Json::list).transpose()?.unwrap_or_default() {
            let object = item.object()?;
            self.check_fields(&object, fields)?;
            add(self, &object).map_err(|error| item.place(error))?;
        }
        Ok(())
    }

    fn find(&self, object: &Object, key: &str) -> Result<(NodeId, String)> {
        let id = name(object.required(key)?)?;
        let node = self.draft.builder.find(&id).ok_or_else(|| {
            Error::new(format!(
                "No node has the id {}. Use an id from \"nodes\", or add it there.",
                quoted(&id)
            ))
        })?;
        Ok((node, id))
    }

    fn node(&mut self, object: &Object) -> Result<()> {
        let id = name(object.required("id")?)?;
        let builder = &mut self.draft.builder;
        if builder.find(&id).is_some() {
            return Err(Error::new(format!("Two nodes have the id {}. Give each its own.", quoted(&id))));
        }
        let node = builder.node(&id)?;
        self.is_endpoint.push(false);
        if let Some(label) = object.get("label") {
            builder.set_label(node, &name(label)?)?;
        }
        let Some(position) = object.get("position") else { return Ok(()) };
        let [x, y] = position.list()?[..] else {
            return Err(position.is_not("two numbers, such as [8.5, 47.4]"));
        };
        let position = [number(x)?, number(y)?];
        self.off_the_globe +=
            usize::from(builder.coordinates == Coordinates::Globe && !Coordinates::is_on_globe(position));
        builder.set_position(node, position)
    }

    fn link(&mut self, object: &Object) -> Result<()> {
        let (a, _) = self.find(object, "source")?;
        let (b, _) = self.find(object, "target")?;
        let mut attributes = LinkAttributes::default();
        attributes
            .set(Attribute::Price, object.get(field_name(Attribute::Price)).map(number).transpose()?)?;
        for attribute in Attribute::besides_price() {
            let mut values = object.all(attribute.name());
            let Some(value) = values.next() else { continue };
            let place = || format!("line {}", value.line());
            if values.next().is_some() {
                self.draft.attributes.refuse(attribute, &given_twice(attribute.name()), &place);
            } else {
                self.draft.attributes.read(&mut attributes, attribute, &value.text(), "", &place);
            }
        }
        match object.get("off") {
            Some(off) if off.text() == "true" => self.draft.builder.link_off(a, b, attributes),
            Some(off) if off.text() != "false" => Err(off.is_not("true or false")),
            _ => self.draft.join([a, b], attributes),
        }
    }

    fn endpoint(&mut self, object: &Object) -> Result<()> {
        let (node, id) = self.find(object, "node")?;
        if std::mem::replace(&mut self.is_endpoint[node], true) {
            return Err(Error::new(format!("{} is an endpoint twice. List it once.", quoted(&id))));
        }
        let bandwidth = |key| parse_bandwidth(&object.required(key)?.text());
        self.draft.endpoints.push(NamedEndpoint {
            id,
            ingress: bandwidth("ingress")?,
            egress: bandwidth("egress")?,
        });
        Ok(())
    }
}
