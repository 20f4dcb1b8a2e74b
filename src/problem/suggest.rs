//! Guessing the word that was meant.

/// The candidate that differs from `word` only by case, or else the first of the closest ones.
pub(super) fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lowered = word.to_ascii_lowercase();
    let distance = |candidate: &str| strsim::osa_distance(&lowered, &candidate.to_ascii_lowercase());
    // One slip in three letters: any two single letters are one edit apart, which says nothing.
    let tolerance = |candidate: &str| (word.len().max(candidate.len()) + 1) / 3;
    candidates
        .into_iter()
        .map(|candidate| (distance(candidate), candidate))
        .filter(|&(distance, candidate)| distance <= tolerance(candidate))
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

/// The first few words, quoted and joined by commas.
pub(super) fn listing<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    let mut words = words.into_iter();
    let mut shown: Vec<_> = words.by_ref().take(8).map(|word| format!("`{word}`")).collect();
    if words.next().is_some() {
        shown.push("...".to_owned());
    }
    shown.join(", ")
}
