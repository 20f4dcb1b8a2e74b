//! Finding the formulas in a line whose wording is not known. No word is changed or left out.

use crate::report::formula;

const INFIX: [&str; 9] = ["+", "-", "=", "!=", ">=", "<=", "->", "<", ">"];

pub(super) fn is_formula(text: &str) -> bool {
    formula::parse(text).is_some()
}

/// Splits at the spaces outside brackets, unless those hold words.
fn words(line: &str) -> Vec<&str> {
    let mut depth = 0_usize;
    let outside = |letter: char| {
        depth = (depth + usize::from("([".contains(letter))).saturating_sub(usize::from(")]".contains(letter)));
        letter == ' ' && depth == 0
    };
    let whole = |word: &str| is_formula(word.trim_end_matches(['.', ',', ':', ';']));
    line.split(outside).flat_map(|word| if whole(word) { vec![word] } else { word.split(' ').collect() }).collect()
}

/// A word alone is a formula only if no English one looks like it.
fn is_evident(word: &str) -> bool {
    word.contains(['*', '^']) || word.find('(').is_some_and(|bracket| bracket > 0)
}

/// The line with its formulas between dollar signs.
pub(super) fn marked(line: &str) -> String {
    let (words, mut pieces, mut start) = (words(line), Vec::new(), 0);
    while start < words.len() {
        let mut end = start + 1;
        while end + 1 < words.len() && INFIX.contains(&words[end]) {
            end += 2;
        }
        let run = words[start..end].join(" ");
        let (formula, punctuation) = run.split_at(run.trim_end_matches(['.', ',', ':', ';']).len());
        let marks = (end > start + 1 || is_evident(formula)) && is_formula(formula);
        pieces.push(if marks { format!("${formula}${punctuation}") } else { run });
        start = end;
    }
    pieces.join(" ")
}

#[cfg(test)]
mod tests {
    use super::marked;

    #[test]
    fn formulas_are_found_in_words_that_are_not_known() {
        for (line, wanted) in [
            (
                "It is stable if a*h^2 <= 1/2, and u(x+1, t) is bounded.",
                "It is stable if $a*h^2 <= 1/2$, and $u(x+1, t)$ is bounded.",
            ),
            ("A bound (not the least one) is O(h^2 + tau).", "A bound (not the least one) is $O(h^2 + tau)$."),
            ("It is quasi-simple, and/or a is 0 = -", "It is quasi-simple, and/or a is 0 = -"),
            ("Unbalanced u(x, and x = y", "Unbalanced u(x, and $x = y$"),
        ] {
            assert_eq!(marked(line), wanted);
        }
    }
}
