//! Giving each sequence a row of its own, so that no term is defined by itself or by later ones.

use super::candidates::Candidate;
use crate::identity::stop::{Allowance, Attempt};

/// The first choice of one candidate for each sequence that works, in the order of the options.
pub(super) fn choose<'a>(
    options: &'a [(usize, Vec<Candidate>)],
    sequences: usize,
    allowance: &mut Allowance,
) -> Attempt<Option<Vec<&'a Candidate>>> {
    let mut chosen = Vec::new();
    let possible = options.iter().all(|(_, candidates)| !candidates.is_empty());
    Ok((possible && extend(options, &mut chosen, sequences, allowance)?).then_some(chosen))
}

fn extend<'a>(
    options: &'a [(usize, Vec<Candidate>)],
    chosen: &mut Vec<&'a Candidate>,
    sequences: usize,
    allowance: &mut Allowance,
) -> Attempt<bool> {
    let Some((_, candidates)) = options.get(chosen.len()) else { return Ok(true) };
    for candidate in candidates {
        if chosen.iter().all(|earlier| earlier.row != candidate.row) {
            chosen.push(candidate);
            let edges = options
                .iter()
                .zip(&*chosen)
                .flat_map(|((from, _), it)| it.needs.iter().map(|&(to, by)| (*from, to, by)));
            let edges: Vec<_> = edges.collect();
            allowance.spend(16 + (sequences * edges.len() / 16) as u64)?;
            if cycles_lead_back(&edges, sequences) && extend(options, chosen, sequences, allowance)? {
                return Ok(true);
            }
            chosen.pop();
        }
    }
    Ok(false)
}

/// Whether the distances round every cycle add up to less than zero, by Bellman and Ford's method.
fn cycles_lead_back(edges: &[(usize, usize, i64)], nodes: usize) -> bool {
    let mut longest = vec![0; nodes];
    (0..=nodes).any(|_| {
        let before = longest.clone();
        for &(from, to, distance) in edges {
            // Scaled so that a cycle of length zero counts as positive.
            longest[to] = longest[to].max(longest[from] + i128::from(distance) * (nodes as i128 + 1) + 1);
        }
        before == longest
    })
}

/// The strongly connected components, each after those that it needs.
pub(super) fn blocks(needs: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let reached_from = |start: usize| {
        let (mut reached, mut waiting) = (vec![false; needs.len()], vec![start]);
        while let Some(node) = waiting.pop() {
            if !std::mem::replace(&mut reached[node], true) {
                waiting.extend(&needs[node]);
            }
        }
        reached
    };
    let reach: Vec<_> = (0..needs.len()).map(reached_from).collect();
    let mut order: Vec<_> = (0..needs.len()).collect();
    order
        .sort_by_key(|&node| (reach[node].iter().filter(|&&reached| reached).count(), std::cmp::Reverse(&reach[node])));
    order.chunk_by(|&a, &b| reach[a] == reach[b]).map(<[usize]>::to_vec).collect()
}
