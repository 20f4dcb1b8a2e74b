//! Exact relations among the elements of a lift, completed by way of their limits.

use std::cmp::Reverse;

use super::lift::{Lift, Progress, Waiting};
use super::row::Tracked;
use super::sum::{Node, Sum};
use crate::linear::Key;

pub(super) struct Relation {
    pub tracked: Tracked,
    /// The highest derivative of a marker whose coefficient in the limit is not zero on the component.
    pub head: Node,
}

impl Lift<'_> {
    /// A derivative of a marker ranks as that of its element's leader does (Schreyer's order).
    pub fn marker_rank(&self, marker: Node) -> (Option<(i32, Key)>, Node) {
        let leader = self.elements[marker.function - self.grid.functions].leader;
        (leader.map(|leader| self.ranks.of(leader.moved(marker.at))), marker)
    }

    pub fn markers(&self, limit: &Sum) -> Vec<Node> {
        let mut markers: Vec<_> = limit.nodes().into_iter().filter(|own| own.function >= self.grid.functions).collect();
        markers.sort_by_cached_key(|&marker| Reverse(self.marker_rank(marker)));
        markers
    }

    pub fn relation_for(&self, head: Node) -> Option<usize> {
        let dividing = (0..self.relations.len()).filter(|&position| self.relations[position].head.divides(head));
        dividing.min_by_key(|&position| self.relations[position].tracked.row.size())
    }

    /// Returns the head that is left, if no relation's divides it.
    pub fn reduce_relation(&self, tracked: &mut Tracked) -> Option<Node> {
        loop {
            let is_head = |&marker: &Node| !self.solutions.is_zero(&tracked.limit.partial(marker));
            let head = self.markers(&tracked.limit).into_iter().find(is_head)?;
            let Some(position) = self.relation_for(head) else { return Some(head) };
            self.cancel_head(tracked, head, position);
        }
    }

    fn cancel_head(&self, tracked: &mut Tracked, head: Node, relation: usize) {
        let Relation { tracked: divisor, head: own } = &self.relations[relation];
        let factors = [divisor.limit.partial(*own), tracked.limit.partial(head)];
        self.grid.eliminate(tracked, divisor, [*own, head], factors);
    }

    pub fn add_relation(&mut self, tracked: Tracked, head: Node) {
        let last = self.relations.len();
        self.relations.push(Relation { tracked, head });
        for other in 0..last {
            if self.relations[other].head.function == head.function {
                self.wait(Waiting::Pair(other, last));
            }
        }
    }

    pub fn cross_relations(&mut self, first: usize, second: usize) -> Progress {
        let Relation { tracked, head } = &self.relations[first];
        let by = head.towards(self.relations[second].head);
        let (mut tracked, _) = self.grid.prolonged(tracked, by);
        self.cancel_head(&mut tracked, head.moved(by), second);
        self.settle(tracked, 0)
    }
}
