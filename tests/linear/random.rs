//! Random linear systems, and their counts by plain linear algebra modulo a prime.

use std::collections::BTreeMap;
use std::fmt;

use quickcheck::{Arbitrary, Gen};

use crate::support::evaluate::{PRIME, draw, inverse, residue};

pub const VARIABLES: [&str; 3] = ["x", "y", "z"];
pub const FUNCTIONS: [&str; 2] = ["u", "v"];

pub type Term = (usize, Vec<i64>);

/// `(constant + symbol) * term`, where the symbol is a variable or the parameter `a`.
#[derive(Clone)]
struct Summand {
    constant: i64,
    symbol: Option<&'static str>,
    term: Term,
}

#[derive(Clone)]
pub struct System {
    /// For each variable.
    pub differentiated: Vec<bool>,
    pub both_ways: bool,
    pub functions: usize,
    pub ranking: &'static str,
    equations: Vec<Vec<Summand>>,
}

fn pick<T: Copy>(source: &mut Gen, choices: &[T]) -> T {
    *source.choose(choices).unwrap()
}

impl Arbitrary for System {
    fn arbitrary(source: &mut Gen) -> Self {
        let (variables, functions, equations) =
            pick(source, &[(1, 2, 1), (2, 1, 1), (2, 1, 2), (2, 2, 2), (2, 2, 2), (2, 2, 3), (3, 1, 2)]);
        let kinds = pick(source, &[&[false][..], &[false], &[true], &[false, true]]);
        let differentiated: Vec<_> = (0..variables).map(|_| pick(source, kinds)).collect();
        let ranking = pick(
            source,
            &["orderly", "elimination", "lex", if functions == 2 { "blocks [v], [u]" } else { "blocks [u]" }],
        );
        let mut system =
            Self { differentiated, both_ways: bool::arbitrary(source), functions, ranking, equations: Vec::new() };
        let terms = system.terms(if variables == 3 { 1 } else { 2 });
        // More than a few symbols make the coefficients swell beyond a quick test.
        let mut symbols_left = pick(source, &[0, 1, 2]);
        let mut summand = |source: &mut Gen| {
            let symbol = pick(source, &[None, None, None, None, Some("a"), Some("x"), Some(VARIABLES[variables - 1])])
                .filter(|_| symbols_left > 0);
            symbols_left -= usize::from(symbol.is_some());
            Summand {
                constant: pick(source, &[-2, -1, -1, 1, 1, 3]),
                symbol,
                term: source.choose(&terms).unwrap().clone(),
            }
        };
        system.equations =
            (0..equations).map(|_| (0..pick(source, &[2, 2, 3])).map(|_| summand(source)).collect()).collect();
        system
    }
}

impl fmt::Debug for System {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text())
    }
}

pub fn order(exponents: &[i64]) -> i64 {
    exponents.iter().map(|exponent| exponent.abs()).sum()
}

impl System {
    pub fn show(&self, (function, exponents): &Term) -> String {
        let (mut arguments, mut derivations) = (Vec::new(), String::new());
        for ((name, &differentiated), &exponent) in VARIABLES.iter().zip(&self.differentiated).zip(exponents) {
            arguments.push(format!("{name}{:+}", if differentiated { 0 } else { exponent }));
            derivations += &format!(", {name}").repeat(if differentiated { exponent as usize } else { 0 });
        }
        let term = format!("{}({})", FUNCTIONS[*function], arguments.join(", "));
        if derivations.is_empty() { term } else { format!("diff({term}{derivations})") }
    }

    /// The declarations, and an empty equation that settles each variable's kind.
    pub fn header(&self) -> String {
        let variables = self.differentiated.len();
        let (names, functions) = (VARIABLES[..variables].join(", "), FUNCTIONS[..self.functions].join(", "));
        let (shifts, kinds) = (if self.both_ways { "both" } else { "forward" }, self.show(&(0, vec![1; variables])));
        format!(
            "variables {names}\nfunctions {functions}\nparameters a\nshifts {shifts}\nranking {}\n0*{kinds}\n",
            self.ranking
        )
    }

    pub fn equations(&self) -> Vec<String> {
        let summand = |s: &Summand| format!("({} + {})*{}", s.constant, s.symbol.unwrap_or("0"), self.show(&s.term));
        self.equations.iter().map(|equation| equation.iter().map(summand).collect::<Vec<_>>().join(" + ")).collect()
    }

    pub fn text(&self) -> String {
        self.header() + &self.equations().join("\n")
    }

    fn operators(&self, most: i64) -> Vec<Vec<i64>> {
        self.differentiated.iter().fold(vec![Vec::new()], |operators, &differentiated| {
            let least = if self.both_ways && !differentiated { -most } else { 0 };
            let longer = operators.iter().flat_map(|start| (least..=most).map(move |k| [&start[..], &[k]].concat()));
            longer.filter(|operator| order(operator) <= most).collect()
        })
    }

    pub fn terms(&self, most: i64) -> Vec<Term> {
        (0..self.functions).flat_map(|function| self.operators(most).into_iter().map(move |k| (function, k))).collect()
    }

    /// The operator applied to the equation, at the point where each name has its drawn value.
    fn prolonged(&self, equation: &[Summand], operator: &[i64]) -> Vec<(Term, u64)> {
        let mut row = Vec::new();
        for Summand { constant, symbol, term: (function, exponents) } in equation {
            let raised: Vec<_> = exponents.iter().zip(operator).map(|(a, b)| a + b).collect();
            let mut value = constant + symbol.map_or(0, |name| draw(name) as i64);
            match VARIABLES.iter().position(|name| Some(*name) == *symbol) {
                Some(variable) if !self.differentiated[variable] => value += operator[variable],
                Some(variable) if operator[variable] > 0 => {
                    let mut lower = raised.clone();
                    lower[variable] -= 1;
                    row.push(((*function, lower), residue(operator[variable])));
                }
                _ => {}
            }
            row.push(((*function, raised), residue(value)));
        }
        row
    }

    /// Eliminates among the equations' prolongations up to order `depth`, the terms of greatest `level` first. Returns
    /// the terms that became pivots: those up to a level count the relations among the terms up to that level.
    pub fn pivots(&self, depth: i64, level: impl Fn(&Term) -> i64) -> Vec<Term> {
        let mut columns = self.terms(depth + 2);
        columns.sort_by_key(|term| (level(term), order(&term.1)));
        let numbers: BTreeMap<&Term, usize> = columns.iter().zip(0..).collect();
        let mut echelon = vec![Vec::<(usize, u64)>::new(); columns.len()];
        for (operator, equation) in
            self.operators(depth).iter().flat_map(|k| self.equations.iter().map(move |e| (k, e)))
        {
            let mut row = vec![0; columns.len()];
            self.prolonged(equation, operator).iter().for_each(|(term, value)| row[numbers[term]] += value);
            for column in (0..row.len()).rev() {
                let value = row[column] % PRIME;
                if value != 0 && echelon[column].is_empty() {
                    let scale = PRIME - inverse(value);
                    let entries = row[..=column].iter().map(|entry| entry % PRIME * scale % PRIME).enumerate();
                    echelon[column] = entries.filter(|(_, entry)| *entry != 0).collect();
                    break;
                } else if value != 0 {
                    echelon[column].iter().for_each(|&(other, entry)| row[other] += value * entry % PRIME);
                }
            }
        }
        columns.iter().zip(echelon).filter(|(_, row)| !row.is_empty()).map(|(term, _)| term.clone()).collect()
    }
}
