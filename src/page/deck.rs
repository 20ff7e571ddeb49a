//! A deck of slides in a share link. Each network is stored once, and so is each scenario on it.

use serde::{Deserialize, Serialize};

use super::document::{NetworkView, Placement, SolveRequest};
use super::loaded::Loaded;
use super::saved::{Saved, SavedDeck, Slide};
use crate::formats::link::{self, Packed};
use crate::generate::EndpointDraw;
use crate::model::words::number;
use crate::model::{Error, Result, limits};

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct DeckLimits {
    slides: usize,
    /// In a caption, a question or an answer.
    characters: usize,
}

/// Links that were released with these limits must open, so they may only rise.
pub const DECK_LIMITS: DeckLimits = DeckLimits { slides: 100, characters: 500 };

/// The first scenario is the one on screen, and it is on the first network.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Deck {
    pub scenarios: Vec<DeckScenario>,
    pub slides: Vec<Slide>,
}

/// A document without its network.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct DeckScenario {
    /// The network's place among those of the deck.
    pub network: usize,
    pub request: SolveRequest,
    pub draw: EndpointDraw,
    pub placement: Placement,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct OpenedDeck {
    pub networks: Vec<NetworkView>,
    pub deck: Deck,
}

/// The scenario of a share link, with the deck in it. `networks` has the packed text of each.
pub fn share_deck(networks: &[String], deck: Deck) -> Result<String> {
    let networks = networks.iter().map(|text| Loaded::parse(text)).collect::<Result<Vec<_>>>()?;
    check_size(&networks)?;
    let mut networks = networks.into_iter();
    let (Some(network), Some((shown, others))) = (networks.next(), deck.scenarios.split_first()) else {
        return Err(damaged());
    };
    let save = |one: &DeckScenario| Saved::new(one.network, &one.request, one.draw, &one.placement);
    let mut saved = Saved::new(network, &shown.request, shown.draw, &shown.placement);
    saved.deck = Some(SavedDeck {
        networks: networks.collect(),
        scenarios: others.iter().map(save).collect(),
        slides: deck.slides,
    });
    Ok(link::encode(&saved))
}

/// `None` for a link without slides.
pub fn open_deck(text: &str) -> Result<Option<OpenedDeck>> {
    let mut saved: Saved = link::decode(text)?;
    let Some(SavedDeck { networks, scenarios, slides }) = saved.deck.take() else { return Ok(None) };
    check_slides(&slides, 1 + scenarios.len())?;
    if scenarios.len() > slides.len() || networks.len() > scenarios.len() {
        return Err(damaged());
    }

    let (first_network, request, draw, placement) = saved.into_parts();
    let networks: Vec<_> = std::iter::once(first_network).chain(networks).collect();
    check_size(&networks)?;
    let networks = networks.into_iter().map(Loaded::unpack).collect::<Result<Vec<_>>>()?;
    let check = |(network, request, draw, mut placement): (usize, _, _, _)| {
        networks.get(network).ok_or_else(damaged)?.check_saved(&request, &mut placement)?;
        Ok(DeckScenario { network, request, draw, placement })
    };
    let scenarios =
        std::iter::once((0, request, draw, placement)).chain(scenarios.into_iter().map(Saved::into_parts));
    let deck = Deck { scenarios: scenarios.map(check).collect::<Result<_>>()?, slides };
    Ok(Some(OpenedDeck { networks: networks.iter().map(Loaded::view).collect(), deck }))
}

fn too_many(owner: &str, count: usize, things: &str, limit: usize) -> Result<()> {
    let [count, limit] = [count, limit].map(|value| number(value as f64));
    Err(Error::new(format!("{owner} has {count} {things}, and the limit is {limit}.")))
}

/// A recipe of a few bytes may stand for the largest network, so a deck's networks share the limits of one.
fn check_size(networks: &[Packed]) -> Result<()> {
    let sizes = networks.iter().map(Packed::size).collect::<Result<Vec<_>>>()?;
    for (place, (things, limit)) in
        [("nodes", limits::NODES), ("links", limits::LINKS)].into_iter().enumerate()
    {
        let total = sizes.iter().map(|size| size[place]).sum();
        if total > limit {
            return too_many("In all its networks, this deck of slides", total, things, limit);
        }
    }
    Ok(())
}

fn check_slides(slides: &[Slide], scenario_count: usize) -> Result<()> {
    if slides.len() > DECK_LIMITS.slides {
        return too_many("This link", slides.len(), "slides", DECK_LIMITS.slides);
    }
    for (place, slide) in (1..).zip(slides) {
        if slide.scenario >= scenario_count {
            return Err(damaged());
        }
        for (name, text) in
            [("caption", &slide.caption), ("question", &slide.question), ("answer", &slide.answer)]
        {
            let length = text.chars().count();
            if length > DECK_LIMITS.characters {
                let owner = format!("The {name} of slide {place} in this link");
                return too_many(&owner, length, "characters", DECK_LIMITS.characters);
            }
        }
    }
    Ok(())
}

fn damaged() -> Error {
    Error::new(
        "The slides in this link are damaged: they do not match its networks. Ask for the link once more.",
    )
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;
    use crate::page::{Document, open_example, open_file, open_link};

    fn scenario(network: usize, document: &Document) -> DeckScenario {
        let Document { request, draw, placement, .. } = document.clone();
        DeckScenario { network, request, draw, placement }
    }

    /// The example is on screen, and two of three slides are on a path.
    fn sample() -> (Vec<String>, Deck) {
        let example = open_example().unwrap();
        let path = open_file("", b"Oslo Geilo\nGeilo Bergen", None, EndpointDraw::default()).unwrap();
        let slide = |scenario| Slide { scenario, view: "step=2".into(), ..Slide::default() };
        let slides = vec![
            Slide { caption: "<b>é</b> & \"x\"\n".into(), until: Some(4), ..slide(1) },
            Slide { question: "Why?".into(), answer: "Because.".into(), ..slide(0) },
            slide(1),
        ];
        let deck = Deck { scenarios: vec![scenario(0, &example), scenario(1, &path)], slides };
        (vec![example.network.packed, path.network.packed], deck)
    }

    #[test]
    fn a_deck_comes_back_whole_and_holds_each_network_once() {
        let (networks, deck) = sample();
        let text = share_deck(&networks, deck.clone()).unwrap();
        let opened = open_deck(&text).unwrap().unwrap();
        assert_eq!(opened.deck, deck);
        assert!(opened.networks.iter().map(|network| &network.packed).eq(&networks));
        assert_eq!(link::decode::<Value>(&text).unwrap().to_string().matches("Geilo").count(), 1);
        assert_eq!(open_link(&text), open_example());
    }

    #[test]
    fn a_link_that_is_cut_anywhere_says_so() {
        let (networks, deck) = sample();
        let text = share_deck(&networks, deck).unwrap();
        for length in 0..text.len() {
            assert!(open_deck(&text[..length]).unwrap_err().to_string().contains("cut off"), "{length}");
        }
    }

    #[test]
    fn a_deck_that_breaks_a_limit_or_points_nowhere_is_refused() {
        let (networks, deck) = sample();
        let whole: Value = link::decode(&share_deck(&networks, deck).unwrap()).unwrap();
        for (pointer, value, words) in [
            ("/deck/slides", json!(vec![json!({}); 101]), "101 slides, and the limit is 100"),
            ("/deck/slides", json!(vec![json!([]); 1_001]), "more than 1000 entries"),
            (
                "/deck/networks/0",
                json!({"waxman": {"nodes": 200_000, "seed": 1, "meanDegree": 4}}),
                "200,006 nodes",
            ),
            ("/deck/slides/0/caption", json!("é".repeat(501)), "caption of slide 1 in this link has 501"),
            ("/deck/slides/0/scenario", json!(2), "damaged"),
            ("/deck/scenarios/0/network", json!(2), "damaged"),
            ("/deck/scenarios/0/endpoints/0/1", json!(-1), "negative"),
        ] {
            let mut changed = whole.clone();
            *changed.pointer_mut(pointer).unwrap() = value;
            let refusal = open_deck(&link::encode(&changed)).unwrap_err().to_string();
            assert!(refusal.contains(words), "{refusal}");
        }
    }
}
