//! The scenario file: a network, its endpoints, the metric and the settings, as JSON.
//!
//! Files outlive releases. A field may be added if its absence means what it did before; any other
//! change needs a new [`VERSION`], and this one must still be read. docs/formats.md has the fields.

mod write;

pub use write::write_scenario;

use super::keywords::{self, Keywords};
use super::numbers::{parse_bandwidth, parse_number};
use super::positions::is_on_globe;
use super::syntax::json::{Json, Object, prepare};
use super::{Draft, Format, Source};
use crate::model::words::{count, quoted, some_of};
use crate::model::{Coordinates, Error, NodeId, Price, Result};

pub const FORMAT: Format = Format { name: MARK, title: "HoseLab scenario", recognise, read };

const MARK: &str = "hoselab-scenario";
const VERSION: u32 = 1;

#[rustfmt::skip]
const FIELDS: &[&str] = &[
    "format", "version", "title", "origin", "coordinates", "weightKind", "nodes", "links", "endpoints", "metric",
    "settings",
];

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
    is_endpoint: Vec<bool>,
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
    }
    reader.each(top.get("nodes"), &["id", "label", "position"], Reader::node)?;
    reader.each(top.get("links"), &["source", "target", "weight", "off"], Reader::link)?;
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

impl Reader {
    fn check_fields(&mut self, object: &Object, known: &[&str]) -> Result<()> {
        let mut seen = vec![false; known.len()];
        for (key, value) in &object.fields {
            match known.iter().position(|known| known == key) {
                Some(at) if std::mem::replace(&mut seen[at], true) => {
                    return Err(value.place(Error::new(format!("\"{key}\" is given twice. Remove one."))));
                }
                None if self.unknown.len() < 100 && !self.unknown.contains(key) => {
                    self.unknown.push(key.clone())
                }
                _ => {}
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
        let (id, builder) = (name(object.required("id")?)?, &mut self.draft.builder);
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
            usize::from(builder.coordinates == Coordinates::Globe && !is_on_globe(position));
        builder.set_position(node, position)
    }

    fn link(&mut self, object: &Object) -> Result<()> {
        let (a, b) = (self.find(object, "source")?.0, self.find(object, "target")?.0);
        let weight = object.get("weight").map(|weight| Price::new(number(weight)?)).transpose()?;
        match object.get("off") {
            Some(off) if off.text() == "true" => self.draft.builder.link_off(a, b, weight),
            Some(off) if off.text() != "false" => Err(off.is_not("true or false")),
            _ => self.draft.join([a, b], weight),
        }
    }

    fn endpoint(&mut self, object: &Object) -> Result<()> {
        let (node, id) = self.find(object, "node")?;
        if std::mem::replace(&mut self.is_endpoint[node as usize], true) {
            return Err(Error::new(format!("{} is an endpoint twice. List it once.", quoted(&id))));
        }
        let bandwidth = |key| parse_bandwidth(&object.required(key)?.text());
        self.draft.endpoints.push((id, [bandwidth("ingress")?, bandwidth("egress")?]));
        Ok(())
    }
}
