use super::geometry::{Point, crosses};

/// A part of a network, with its nodes numbered afresh.
#[derive(Clone, Default)]
pub struct Graph {
    pub neighbours: Vec<Vec<u32>>,
    pub links: Vec<[u32; 2]>,
}

impl Graph {
    pub fn add_node(&mut self) -> u32 {
        self.neighbours.push(Vec::new());
        self.neighbours.len() as u32 - 1
    }

    pub fn add_link(&mut self, [a, b]: [u32; 2]) {
        self.neighbours[a as usize].push(b);
        self.neighbours[b as usize].push(a);
        self.links.push([a, b]);
    }

    pub fn node_count(&self) -> usize {
        self.neighbours.len()
    }

    /// The pairs of links that cross, found by trying them all.
    pub fn crossings(&self, points: &[Point]) -> usize {
        let lines: Vec<_> = self.links.iter().map(|ends| ends.map(|end| points[end as usize])).collect();
        (0..lines.len()).map(|i| lines[..i].iter().filter(|&&line| crosses(line, lines[i])).count()).sum()
    }
}
