//! The ways to a new document: the example, a blank canvas, a file, the generator and a share link.

use super::document::{Document, EndpointRow, Moved, Placement};
use super::loaded::Loaded;
use super::saved::Saved;
use crate::api::SavedSettings;
use crate::formats::link::{self, Named, Packed};
use crate::formats::{Imported, TableOptions, open_network};
use crate::generate::{EndpointDraw, Waxman, paper_example};
use crate::model::{Metric, Problem, Result};

pub fn open_example() -> Result<Document> {
    let Problem { network, endpoints, metric, .. } = paper_example();
    let named = Named {
        network,
        title: "The paper’s example".into(),
        origin: "Fig. 6 of the HIST paper, reconstructed".into(),
    };
    Loaded::pack(named).open(endpoints, metric, EndpointDraw::default())
}

pub fn open_blank(draw: EndpointDraw) -> Result<Document> {
    let named = Named { title: "New network".into(), origin: "Blank canvas".into(), ..Named::default() };
    Loaded::pack(named).open(Vec::new(), Metric::Hops, draw)
}

/// `member` names a network inside an archive.
pub fn open_file(
    file_name: &str,
    bytes: &[u8],
    member: Option<&str>,
    draw: EndpointDraw,
) -> Result<Document> {
    open_imported(open_network(file_name, bytes, member, &TableOptions::default()).result?, file_name, draw)
}

pub(super) fn open_imported(file: Imported, file_name: &str, draw: EndpointDraw) -> Result<Document> {
    let saved = SavedSettings::of(&file, file_name)?;
    let origin = file.origin.unwrap_or_else(|| file.format_title.into());
    let loaded = Loaded::pack(Named { network: file.network, title: file.title, origin });
    let own_endpoints = EndpointRow::list(&file.endpoints);
    let mut document = loaded.open(file.endpoints, file.metric, draw)?;
    document.network.notes = file.notes;
    document.network.warnings = file.warnings;
    if let Some(saved) = saved {
        // A scenario without endpoints was saved that way, so it gets no random ones.
        document.request.endpoints = own_endpoints;
        document.request.settings = saved.settings();
        document.request.limits = saved.limits;
        document.request.given_tree = saved.given_tree;
        let find = |(id, x, y): &(String, f64, f64)| {
            Some(Moved { node: loaded.network().find(id)?, x: *x, y: *y }).filter(Moved::is_in_reach)
        };
        let moved = saved.moved.map(|all| all.iter().filter_map(find).collect());
        document.placement = Placement { by_force: saved.by_force, moved };
        document.draw = saved.draw;
        document.saved_view = Some(saved.view);
        loaded.check_limits(saved.limits).map_err(|error| error.in_file(file_name))?;
    }
    Ok(document)
}

pub fn open_generated(recipe: Waxman, draw: EndpointDraw) -> Result<Document> {
    let generated = recipe.generate()?;
    let named =
        Named { network: generated.network, title: generated.title, origin: Packed::GENERATED.into() };
    let mut document =
        Loaded { packed: Packed::Waxman(recipe), named }.open(Vec::new(), Metric::Hops, draw)?;
    document.network.notes = generated.notes;
    Ok(document)
}

pub fn open_link(text: &str) -> Result<Document> {
    let (packed, request, draw, mut placement) = link::decode::<Saved>(text)?.into_parts();
    let loaded = Loaded::unpack(packed)?;
    loaded.check_saved(&request, &mut placement)?;
    Ok(Document { network: loaded.view(), request, draw, placement, saved_view: None })
}
