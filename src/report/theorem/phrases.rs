//! The checker's sentences in the words of a paper.
//!
//! In a pattern `$` stands for a formula and `~` for words, and a phrase takes them back in their order, each `$` as a
//! formula and each `~` as words. So a phrase drops nothing that varies, and a line that has changed matches none.

use super::general::{is_formula, marked};

const SENTENCES: &[(&str, &str)] = &[
    ("Ranking: blocks $.", "The ranking has the blocks $, each ranked orderly."),
    ("Ranking: blocks $; ~.", "The ranking has the blocks $, each ranked orderly; ~."),
    ("Ranking: ~.", "The ranking is ~."),
    (
        "The ~ Groebner basis, of size $, with each leader first:",
        "Then the ~ Gröbner basis has size $. With each leader first, it is",
    ),
    ("The ~ basis, of size $, with each leader first:", "Then the ~ basis has size $. With each leader first, it is"),
    (
        "Elimination: the reduced Groebner basis of all consequences in ($) alone:",
        "Then the reduced Gröbner basis of all consequences in $ alone is",
    ),
    (
        "Compatibility conditions: the reduced Groebner basis of all consequences in ($) alone:",
        "Then the compatibility conditions, that is, the reduced Gröbner basis of all consequences in $ alone, are",
    ),
    (
        "Cofactors, with $ for the left side of equation $:",
        "With $ for the left side of equation $, the cofactors are given by",
    ),
    ("The leaders of a Groebner basis:", "Then the leaders of a Gröbner basis are"),
    ("The normal form of $ is", "The normal form of $ is"),
    (
        "The normal form of $, with the matching terms struck, is",
        "The normal form of $, with the matching terms struck, is",
    ),
    (
        "no cancelled factor is zero and the struck part is:",
        "no cancelled factor is zero and the struck part is zero. The struck part is",
    ),
    (
        "Hilbert series, with $ for each master of order $: $",
        "Their Hilbert series, with $ for each master of order $, is $.",
    ),
    ("Hilbert function, their number for $: $", "Their Hilbert function, that is, their number for $, is $"),
    (
        "Hilbert polynomial, their number for all $: $",
        "Their Hilbert polynomial, that is, their number for all $, is $.",
    ),
    ("The number for $ is $", "The number for $ is $"),
    ("for all $.", "for all $."),
    ("for all $, and from no smaller value.", "for all $, and from no smaller value."),
    ("Invariants: dimension $, type $, ~ dimension $.", "The system has dimension $, type $ and ~ dimension $."),
    ("Invariants: dimension $, type $, leading form $.", "The system has dimension $, type $ and leading form $."),
    ("A maximal independent set of the functions: $.", "A maximal independent set of the functions consists of $."),
    (
        "The proof also holds for all special values of the parameters with $.",
        "The proof also holds for all special values of the parameters with $.",
    ),
    (
        "By the number of free values for large $, fewest (strongest) first:",
        "By their number of free values for large $, with the fewest (the strongest) first, the systems rank thus:",
    ),
    ("The system:", "Consider the system"),
    (
        "Solutions are taken in difference fields. For sequences, see `sigmacert prove`.",
        "Solutions are taken in difference fields, not among sequences.",
    ),
    ("Proved: every solution has $.", "Then every solution has $."),
    ("Refuted: some solution has $.", "Then some solution has $."),
    (
        "Strength: $ free values among the terms of order at most $, for all $.",
        "Its strength is $ free values among the terms of order at most $, for all $.",
    ),
    (
        "Strength: $ free values among the shifts from $ to $, for all $.",
        "Its strength is $ free values among the shifts from $ to $, for all $.",
    ),
    (
        "For large $, the greatest strength of a component is $.",
        "For large $, the greatest strength of a component is $.",
    ),
    ("Sequence $, from index $, $.", "Let $ be a sequence that starts at index $, with $."),
    ("Sequence $, from index $.", "Let $ be a sequence that starts at index $."),
    ("Sequence $, on all integers.", "Let $ be a sequence on all integers."),
    ("Sequence $, on all integers, $.", "Let $ be a sequence on all integers, with $."),
    ("Equation:", "Suppose that"),
    ("Equations:", "Suppose that"),
    ("Claim:", "Consider the claim"),
    ("Claims:", "Consider the claims"),
    ("Refuted: in every solution, ~.", "Then, in every solution, ~. At the point of failure"),
    ("Refuted: the claim fails~.", "It fails~. At the point of failure"),
    ("Refuted: claim ~.", "Then claim ~. At the point of failure"),
    ("The scheme, whose arguments count steps:", "Consider the scheme, in which arguments count steps,"),
    ("The PDEs:", "and the partial differential equations"),
    (
        "Weakly consistent: each equation tends to its PDE.",
        "Then the scheme is weakly consistent: each equation tends to its PDE.",
    ),
    ("Not weakly consistent:", "Then the scheme is not weakly consistent:"),
    ("Strong consistency is proved.", "The scheme is strongly consistent."),
    ("Strong consistency is refuted.", "The scheme is not strongly consistent."),
    (
        "Up to order ~ in the steps, the equations' errors are $.",
        "Up to order ~ in the steps, the errors of the equations are $.",
    ),
    ("Modified equations, equivalent to the scheme ~:", "These modified equations are equivalent to the scheme ~:"),
    ("Proved: the limit ~.", "Hence the limit ~."),
    ("Refuted: the scheme ~.", "Hence the scheme ~."),
    (
        "It also holds for special values of the parameters with $, wherever these are used.",
        "This also holds for special values of the parameters with $, wherever these expressions are used.",
    ),
];

/// The start of a declaration, and what one name or several are.
const KINDS: [(&str, [&str; 2]); 3] = [
    ("Unknown functions: ", ["an unknown function", "unknown functions"]),
    ("Given functions: ", ["a given function", "given functions"]),
    ("Generic parameters: ", ["a generic parameter", "generic (algebraically independent) parameters"]),
];

/// The checker's verdicts on identities, and the words that bring in what was proved.
pub(super) const PROVED: [(&str, &str); 4] = [
    (
        "Proved: there is exactly one solution, and the claim holds.",
        "Then there is exactly one solution, and it satisfies",
    ),
    (
        "Proved: there is exactly one solution, and all claims hold.",
        "Then there is exactly one solution, and it satisfies",
    ),
    ("Proved: the claim holds.", "We have"),
    ("Proved: all claims hold.", "We have"),
];

const ITEMS: &[(&str, &str)] = &[
    ("(none)", "(none)"),
    ("left side: $", "the left side is $,"),
    ("right side: $", "the right side is $."),
    ("rank ~: system ~, $", "rank ~: system ~, with $"),
    ("~: none", "~: none"),
    ("multiplicative: $", "multiplicative: $"),
    ("difference powers: $", "difference powers: $"),
];

pub(super) fn sentence(line: &str) -> Option<String> {
    let enclosed = |start: &str, end: &str| line.strip_prefix(start)?.strip_suffix(end);
    if let Some(list) = enclosed("Variables: ", ".") {
        return variables(list);
    }
    if let Some((names, [one, several])) = KINDS.iter().find_map(|(start, kind)| Some((enclosed(start, ".")?, kind))) {
        return Some(format!("Let ${names}$ be {}.", if names.contains(',') { several } else { one }));
    }
    if let Some(steps) = enclosed("Steps, which shrink in generic proportion: ", ".") {
        let step = |pair: &str| pair.split_once(": ").map(|(variable, step)| format!("${step}$ for ${variable}$"));
        let steps = steps.split(", ").map(step).collect::<Option<Vec<_>>>()?;
        return Some(format!("The steps, which shrink in generic proportion, are {}.", steps.join(", ")));
    }
    if let Some(orders) = enclosed("The order of accuracy is ", ".") {
        let orders = orders.replace("; in ", "$; in $").replace(" it is ", "$ it is $");
        return Some(format!("The order of accuracy is ${orders}$."));
    }
    if let Some(symbols) = enclosed("Linear equations, with coefficients in Q", ":") {
        return Some(format!("With coefficients in $ℚ{symbols}$, consider the linear system"));
    }
    if let Some(bounds) = enclosed("Strength: the number of free values among the terms of order at most ", " is") {
        let bounds = format!("${}$", bounds.replace("), ", ")$ and $").replace(" in (", "$ in $("));
        return Some(format!(
            "Then the strength, that is, the number of free values among the terms of order at most {bounds}, is"
        ));
    }
    if let Some(ranges) = enclosed("Irreducibility is that of its shifts within the orders: ", ".") {
        let ranges = format!("${}", ranges.replace(", ", ", $").replace(" from ", "$ from "));
        return Some(format!("Irreducibility is that of its shifts within these orders: {ranges}."));
    }
    rephrase(SENTENCES, line)
}

pub(super) fn item(line: &str) -> Option<String> {
    rephrase(ITEMS, line)
}

/// `n >= 0, every integer m`.
pub(super) fn range(bounds: &str) -> String {
    let patterns = [("$", "$"), ("every integer $", "every integer $"), ("any $", "any $")];
    bounds
        .split(", ")
        .map(|bound| rephrase(&patterns, bound).unwrap_or_else(|| marked(bound)))
        .collect::<Vec<_>>()
        .join(", ")
}

/// Variables that are treated alike share one remark.
fn variables(list: &str) -> Option<String> {
    let variables = list.split(", ").map(|variable| variable.split_once(' ')).collect::<Option<Vec<_>>>()?;
    let group = |alike: &[(&str, &str)]| {
        let names: Vec<_> = alike.iter().map(|(name, _)| *name).collect();
        format!("${}$ be {} {}", names.join(", "), if alike.len() > 1 { "variables" } else { "a variable" }, alike[0].1)
    };
    Some(format!("Let {}.", variables.chunk_by(|a, b| a.1 == b.1).map(group).collect::<Vec<_>>().join("; let ")))
}

fn rephrase(table: &[(&str, &str)], line: &str) -> Option<String> {
    table.iter().find_map(|(pattern, phrase)| {
        let mut holes = matching(pattern, line)?;
        let mut fill = |letter: char| match letter {
            '$' => format!("${}$", holes.pop().unwrap_or_default()),
            '~' => marked(holes.pop().unwrap_or_default()),
            _ => letter.to_string(),
        };
        Some(phrase.chars().map(&mut fill).collect())
    })
}

/// What fills the pattern's holes, last first. Each takes as little as it can.
fn matching<'l>(pattern: &str, line: &'l str) -> Option<Vec<&'l str>> {
    let Some(hole) = pattern.find(['$', '~']) else { return (pattern == line).then(Vec::new) };
    let (line, rest) = (line.strip_prefix(&pattern[..hole])?, &pattern[hole + 1..]);
    let literal = rest.split(['$', '~']).next().unwrap_or_default();
    let ends: Vec<_> =
        if rest.is_empty() { vec![line.len()] } else { line.match_indices(literal).map(|(end, _)| end).collect() };
    ends.into_iter().find_map(|end| {
        let mut holes = matching(rest, &line[end..])?;
        holes.push(&line[..end]);
        (pattern[hole..].starts_with('~') || is_formula(&line[..end])).then_some(holes)
    })
}

#[cfg(test)]
mod tests {
    use super::{ITEMS, SENTENCES};

    #[test]
    fn a_phrase_takes_back_all_that_its_pattern_matched() {
        let holes = |text: &str| text.replace(|letter| letter != '$' && letter != '~', "");
        for (pattern, phrase) in SENTENCES.iter().chain(ITEMS) {
            assert_eq!(holes(pattern), holes(phrase), "{pattern}");
        }
    }
}
