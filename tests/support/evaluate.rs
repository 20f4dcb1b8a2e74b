//! The value of a printed result modulo a prime, at a pseudo-random point. It shares nothing with the program.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};

pub const PRIME: u64 = (1 << 31) - 19;

pub fn residue(value: i64) -> u64 {
    value.rem_euclid(PRIME as i64) as u64
}

pub fn power(base: u64, exponent: u64) -> u64 {
    (0..64 - exponent.leading_zeros())
        .rev()
        .fold(1, |result, bit| result * result % PRIME * [1, base][(exponent >> bit & 1) as usize] % PRIME)
}

pub fn inverse(value: u64) -> u64 {
    assert_ne!(value, 0);
    power(value, PRIME - 2)
}

pub fn draw(key: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    key.hash(&mut hasher);
    hasher.finish() % PRIME
}

#[derive(Default)]
pub struct Point {
    pub variables: Vec<String>,
    pub functions: Vec<String>,
    /// Names that are not given a pseudo-random value.
    pub fixed: BTreeMap<String, u64>,
    /// Changes the values of the functions, but not of the coefficients.
    pub seed: u64,
}

impl Point {
    pub fn for_problem(text: &str) -> Self {
        let declared = |keywords: &[&str]| {
            let lists = text.lines().filter_map(|line| keywords.iter().find_map(|keyword| line.strip_prefix(keyword)));
            lists
                .flat_map(|list| list.split('#').next().unwrap().split(','))
                .map(|name| name.trim().to_owned())
                .collect()
        };
        Self { variables: declared(&["variables "]), functions: declared(&["functions ", "given "]), ..Self::default() }
    }

    pub fn value(&self, text: &str) -> u64 {
        let compact: String = text.split_whitespace().collect();
        let mut reader = Reader { point: self, rest: &compact };
        let value = reader.sum();
        assert_eq!(reader.rest, "", "in {text}");
        value
    }

    /// Equal for expressions that differ by a coefficient only.
    pub fn up_to_coefficient(&mut self, text: &str) -> u64 {
        let [first, second] = [1, 0].map(|seed| {
            self.seed = seed;
            self.value(text)
        });
        if second == 0 { 0 } else { first * inverse(second) % PRIME }
    }
}

struct Reader<'a> {
    point: &'a Point,
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn take(&mut self, sign: char) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> &'a str {
        let word;
        (word, self.rest) =
            self.rest.split_at(self.rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(self.rest.len()));
        assert_ne!(word, "", "before {}", self.rest);
        word
    }

    fn sum(&mut self) -> u64 {
        let mut sum = self.product();
        while self.take('+') || self.rest.starts_with('-') {
            sum = (sum + self.product()) % PRIME;
        }
        sum
    }

    fn product(&mut self) -> u64 {
        let mut product = self.factor();
        loop {
            let factor = match () {
                () if self.take('*') => self.factor(),
                () if self.take('/') => inverse(self.factor()),
                () => return product,
            };
            product = product * factor % PRIME;
        }
    }

    fn factor(&mut self) -> u64 {
        if self.take('-') {
            return (PRIME - self.factor()) % PRIME;
        }
        let base = self.atom();
        if !self.take('^') {
            return base;
        }
        let base = if self.take('-') { inverse(base) } else { base };
        power(base, self.word().parse().unwrap())
    }

    fn atom(&mut self) -> u64 {
        if self.take('(') {
            let value = self.sum();
            assert!(self.take(')'));
            return value;
        }
        let word = self.word();
        if word.starts_with(|c: char| c.is_ascii_digit()) {
            word.bytes().fold(0, |value, digit| (10 * value + u64::from(digit - b'0')) % PRIME)
        } else if word == "binomial" {
            let [top, bottom] = self.term(word).1[..] else { panic!("binomial takes two arguments") };
            (0..bottom).fold(1, |value, k| value * ((top + PRIME - k) % PRIME) % PRIME * inverse(k + 1) % PRIME)
        } else if self.rest.starts_with('(') || self.point.functions.iter().any(|name| name == word) {
            draw((self.term(word), self.point.seed))
        } else {
            self.point.fixed.get(word).copied().unwrap_or_else(|| draw(word))
        }
    }

    /// A function, its arguments and its derivations.
    fn term(&mut self, name: &'a str) -> (&'a str, Vec<u64>, Vec<&'a str>) {
        if !self.take('(') {
            return (name, self.point.variables.iter().map(|name| draw(name.as_str())).collect(), Vec::new());
        }
        let mut term = if name == "diff" {
            let inner = self.word();
            self.term(inner)
        } else {
            (name, vec![self.sum()], Vec::new())
        };
        while self.take(',') {
            if name == "diff" { term.2.push(self.word()) } else { term.1.push(self.sum()) }
        }
        assert!(self.take(')'));
        term.2.sort_unstable();
        term
    }
}
