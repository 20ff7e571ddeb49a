//! METIS graphs: `nodes links [format]`, then for each node a line of its neighbours. Nothing in the file names
//! the format, so it is known by its counts, and by every link being listed from both ends.

use super::draft::Draft;
use super::format::Format;
use super::numbered::{NumberedNodes, broken, miscounted, whole};
use super::numbers::plain_number;
use super::sections::words;
use super::source::Source;
use crate::model::{Error, NodeId, Price, Result, limits};

pub const FORMAT: Format = Format { name: "metis", title: "METIS graph", recognise, read };

/// With their numbers. A blank one is a node without neighbours.
fn lines<'a>(source: &Source<'a>) -> impl Iterator<Item = (usize, &'a str)> {
    let lines = (1..).zip(source.text.trim_end().lines().map(str::trim));
    lines
        .filter(|(_, line)| !line.starts_with(['%', '#']) && !line.starts_with("```"))
        .skip_while(|(_, line)| line.is_empty())
}

struct Header<'a> {
    nodes: &'a str,
    links: usize,
    /// How many numbers about the node itself start each line.
    node_numbers: usize,
    has_link_weights: bool,
}

impl<'a> Header<'a> {
    fn of(line: &'a str) -> Option<Self> {
        let words = words(line);
        let &[nodes, links, ref rest @ ..] = &words[..] else { return None };
        // Three flags: whether nodes have sizes, whether they have weights, and whether links have weights.
        let flags = u8::from_str_radix(rest.first().unwrap_or(&"0"), 2).ok().filter(|&flags| flags < 8)?;
        let has = |flag: u8| usize::from(flags & flag != 0);
        let node_weights = has(0b10) * whole(rest.get(1).unwrap_or(&"1")).ok()?.min(1_000);
        let is_header = whole(nodes).is_ok() && rest.len() <= 2;
        let links = whole(links).ok().filter(|&links| is_header && links <= limits::LINKS)?;
        Some(Self { nodes, links, node_numbers: has(0b100) + node_weights, has_link_weights: has(0b1) == 1 })
    }

    /// Each neighbour on a node's line, with the link's weight. `None` if the last weight is missing.
    fn neighbours<'b>(&self, line: &'b str) -> impl Iterator<Item = Option<(&'b str, Option<&'b str>)>> {
        let mut words = line.split_whitespace().skip(self.node_numbers);
        std::iter::from_fn(move || {
            let neighbour = words.next()?;
            Some(if self.has_link_weights {
                words.next().map(|weight| (neighbour, Some(weight)))
            } else {
                Some((neighbour, None))
            })
        })
    }
}

fn recognise(source: &Source) -> bool {
    let mut lines = lines(source).map(|(_, line)| line);
    let Some(header) = lines.next().and_then(Header::of) else { return false };
    let nodes = whole(header.nodes).unwrap_or(0);
    let mut arcs = Vec::new();
    let mut is_whole = true;
    for (node, line) in (1..).zip(lines) {
        for entry in header.neighbours(line) {
            let neighbour = entry.and_then(|(neighbour, _)| neighbour.parse::<usize>().ok());
            match neighbour.filter(|&other| other != node && (1..=nodes).contains(&other)) {
                Some(other) if node <= nodes && arcs.len() < 2 * limits::LINKS => {
                    arcs.push([node as u32, other as u32])
                }
                _ => is_whole = false,
            }
        }
        if !is_whole {
            break;
        }
    }
    is_whole &= arcs.len() == 2 * header.links;
    // Of a file that is broken or cut short, the links among the nodes that were read must still agree.
    let last = arcs.last().map_or(0, |arc| arc[0]);
    arcs.retain(|arc| is_whole || arc[0].max(arc[1]) < last);
    arcs.sort_unstable();
    let agree = arcs.iter().all(|&[a, b]| arcs.binary_search(&[b, a]).is_ok());
    agree && arcs.len() >= if is_whole { 2 } else { LEAST_ARCS_AS_EVIDENCE }
}

/// Fewer may agree by chance in a list of links under a line of counts.
const LEAST_ARCS_AS_EVIDENCE: usize = 8;

fn read(source: &Source) -> Result<Draft> {
    let mut lines = lines(source);
    let (number, first) = lines.next().unwrap_or_default();
    let header = Header::of(first).ok_or_else(|| broken(first, "nodes links").at_line(number))?;
    let mut draft = Draft::default();
    let mut nodes = NumberedNodes::default();
    nodes.declare(&mut draft, header.nodes).map_err(|error| error.at_line(number))?;
    let mut arcs = 0;
    for (node, (number, line)) in (0..).zip(lines) {
        let mut add = |entry: Option<(&str, Option<&str>)>| {
            let (neighbour, weight) =
                entry.ok_or_else(|| broken(line, "neighbour weight neighbour weight"))?;
            if node >= nodes.count() {
                return Err(Error::new("There are more lines than the file has nodes. Mend the count."));
            }
            arcs += 1;
            let price = weight.map(|weight| Price::new(plain_number(weight)?)).transpose()?;
            draft.join([node as NodeId, nodes.find(neighbour)?], price)
        };
        header.neighbours(line).try_for_each(&mut add).map_err(|error| error.at_line(number))?;
    }
    if arcs != 2 * header.links {
        return Err(miscounted(header.links, arcs / 2, "link"));
    }
    if header.has_link_weights {
        draft.notes.push("The links' weights are offered as the metric weight.".into());
    }
    if header.node_numbers > 0 {
        draft.notes.push("Left out the nodes' sizes and weights.".into());
    }
    Ok(draft)
}
