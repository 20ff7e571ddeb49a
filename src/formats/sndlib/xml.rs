//! The XML format, which leaves out every number that is 0.

use super::Reader;
use crate::formats::draft::Draft;
use crate::formats::format::Format;
use crate::formats::source::Source;
use crate::formats::syntax::{Element, xml};
use crate::model::Result;

pub const FORMAT: Format = Format { name: "sndlib-xml", title: "SNDlib XML", recognise, read };

fn recognise(source: &Source) -> bool {
    xml::root_name(source) == Some("network")
        && ["sndlib.zib.de", "networkStructure"].iter().any(|mark| source.text.contains(mark))
}

fn read(source: &Source) -> Result<Draft> {
    let root = xml::parse(source)?;
    let mut reader = Reader::default();
    if let Some(unit) = root.child("meta").and_then(|meta| meta.value("unit")) {
        reader.set_unit(unit);
    }
    for list in ["nodes", "links", "demands"].into_iter().filter_map(|name| root.descendant(name)) {
        for element in &list.children {
            add(&mut reader, element).map_err(|error| source.place(error, element.name))?;
        }
    }
    reader.finish(root.descendant("coordinatesType").is_some_and(|kind| kind.text == "pixel"))
}

fn add(reader: &mut Reader, element: &Element) -> Result<()> {
    let ends = || Ok([element.required("source")?.trim(), element.required("target")?.trim()]);
    match element.name {
        "node" => {
            let position =
                element.child("coordinates").map(|at| ["x", "y"].map(|axis| at.value(axis).unwrap_or("0")));
            reader.network.node(element.required("id")?.trim(), position).map(drop)
        }
        "link" => {
            let capacity = element.child("preInstalledModule").and_then(|module| module.value("capacity"));
            reader.link(ends()?, element.value("routingCost").unwrap_or("0"), capacity.unwrap_or("0"))
        }
        "demand" => reader.demand(ends()?, element.value("demandValue").unwrap_or("0")),
        _ => Ok(()),
    }
}
