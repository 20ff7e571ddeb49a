//! The traffic within the hoses that puts the most on one direction of a link.

use std::collections::BTreeMap;

use super::crossings::Groups;
use super::next_hops::{Shares, WHOLE};
use super::transport::best_shipments;
use crate::model::{Flow, Instance, rounded};

/// The shares of all pairs of endpoints on one direction of a link. Receivers with the same shares are one column.
pub struct WorstCase<'a> {
    instance: &'a Instance,
    columns: Vec<(&'a Shares, Vec<u32>)>,
}

impl<'a> WorstCase<'a> {
    pub fn new(instance: &'a Instance, groups: &'a Groups) -> Self {
        let mut worst_case = Self { instance, columns: Vec::new() };
        worst_case.add(groups, |_| true);
        worst_case
    }

    /// Adds those receivers of `groups` for which `counts` holds.
    pub fn add(&mut self, groups: &'a Groups, counts: impl Fn(u32) -> bool) {
        for (shares, receivers) in &groups.all {
            let receivers: Vec<u32> =
                receivers.iter().copied().filter(|&receiver| counts(receiver)).collect();
            if !receivers.is_empty() {
                self.columns.push((shares, receivers));
            }
        }
    }

    fn ingress(&self, receivers: &[u32]) -> i64 {
        receivers.iter().map(|&receiver| self.instance.hoses[receiver as usize].ingress).sum()
    }

    fn egress(&self, senders: &[u32]) -> i64 {
        senders.iter().map(|&sender| self.instance.hoses[sender as usize].egress).sum()
    }

    /// `load` is a sum of rates times shares.
    fn in_mbps(&self, load: i128) -> f64 {
        let whole = i128::from(WHOLE);
        let fraction = (load % whole) as f64 / WHOLE as f64;
        let mbps = self.instance.mbps((load / whole) as i64);
        if fraction > 0.0 { rounded(mbps + fraction * self.instance.mbps(1)) } else { mbps }
    }

    /// No traffic puts more Mbps on the link: every sender, or every receiver, fills its hose at its largest share.
    pub fn upper_bound(&self) -> f64 {
        let mut largest_sent = vec![0; self.instance.hoses.len()];
        let mut received = 0;
        for (shares, receivers) in &self.columns {
            let mut largest = 0;
            for &(sender, share) in *shares {
                largest_sent[sender as usize] = share.max(largest_sent[sender as usize]);
                largest = share.max(largest);
            }
            received += i128::from(largest) * i128::from(self.ingress(receivers));
        }
        let senders = largest_sent.iter().zip(&self.instance.hoses);
        let sent = senders.map(|(&share, hoses)| i128::from(share) * i128::from(hoses.egress)).sum();
        self.in_mbps(received.min(sent))
    }

    /// The most Mbps that any traffic within the hoses puts on the link.
    pub fn mbps(&self) -> f64 {
        let mut load = 0;
        self.solve(|_, _, rate, share| load += i128::from(rate) * i128::from(share));
        self.in_mbps(load)
    }

    /// That traffic, with the part of each flow that crosses the link.
    pub fn flows(&self) -> Vec<(Flow, f64)> {
        let Instance { endpoints, hoses, .. } = self.instance;
        let mut left = hoses.clone();
        let mut flows = Vec::new();
        self.solve(|senders, receivers, mut unassigned, share| {
            for &sender in senders {
                for &receiver in receivers {
                    let [from, to] = [sender as usize, receiver as usize];
                    let rate = unassigned.min(left[from].egress).min(left[to].ingress);
                    if rate > 0 {
                        left[from].egress -= rate;
                        left[to].ingress -= rate;
                        unassigned -= rate;
                        let flow = Flow { from: endpoints[from], to: endpoints[to], rate };
                        flows.push((flow, share as f64 / WHOLE as f64));
                    }
                }
            }
        });
        flows
    }

    /// Calls `visit` with senders, receivers, the rate from those to these, and its share. Senders with the same
    /// shares are one row.
    fn solve(&self, mut visit: impl FnMut(&[u32], &[u32], i64, i64)) {
        let mut by_sender = vec![Vec::new(); self.instance.hoses.len()];
        for (column, (shares, _)) in self.columns.iter().enumerate() {
            for &(sender, share) in *shares {
                let row = &mut by_sender[sender as usize];
                row.resize(self.columns.len(), 0);
                row[column] = share;
            }
        }
        let mut rows = BTreeMap::<&[i64], Vec<u32>>::new();
        for (sender, row) in (0..).zip(&by_sender).filter(|(_, row)| !row.is_empty()) {
            rows.entry(row).or_default().push(sender);
        }
        let profit: Vec<&[i64]> = rows.keys().copied().collect();
        let supply: Vec<i64> = rows.values().map(|senders| self.egress(senders)).collect();
        let demand: Vec<i64> = self.columns.iter().map(|(_, receivers)| self.ingress(receivers)).collect();
        for ((shares, senders), rates) in rows.iter().zip(best_shipments(&profit, &supply, &demand)) {
            for (((_, receivers), &share), rate) in self.columns.iter().zip(*shares).zip(rates) {
                if rate > 0 {
                    visit(senders, receivers, rate, share);
                }
            }
        }
    }
}
