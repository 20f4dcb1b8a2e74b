//! Random identities that are true by construction, and perturbed ones, against direct evaluation.

use num_bigint::BigInt;
use quickcheck::{Arbitrary, Gen, QuickCheck};

use crate::json;

/// Past every perturbation.
const HORIZON: i64 = 40;

/// `a(n+2) = (p + slope*n)*a(n+1) + q*a(n)` from `start`, and the right side of a claim with an error added.
#[derive(Clone, Debug)]
struct Case {
    p: i64,
    q: i64,
    slope: i64,
    start: i64,
    initial: [i64; 2],
    shape: usize,
    error: Option<(usize, i64)>,
}

impl Arbitrary for Case {
    fn arbitrary(source: &mut Gen) -> Self {
        let mut pick = |low: i64, high: i64| *source.choose(&(low..=high).collect::<Vec<_>>()).unwrap();
        Self {
            p: pick(-3, 3),
            q: pick(-3, 3),
            slope: pick(0, 1),
            start: pick(-2, 3),
            initial: [pick(-2, 2), pick(-2, 2)],
            shape: pick(0, 4) as usize,
            error: (pick(0, 2) > 0).then(|| (pick(0, 3) as usize, pick(0, 25))),
        }
    }
}

fn binomial(top: i64, bottom: i64) -> BigInt {
    (0..bottom).fold(BigInt::from(u8::from(top >= bottom)), |value, k| value * (top - k) / (k + 1))
}

impl Case {
    fn terms(&self, initial: [i64; 2]) -> impl Fn(i64) -> BigInt + use<> {
        let (mut terms, start) = (initial.map(BigInt::from).to_vec(), self.start);
        for at in 0..3 * HORIZON as usize {
            terms.push((self.p + self.slope * (start + at as i64)) * &terms[at + 1] + self.q * &terms[at]);
        }
        move |n| terms[(n - start) as usize].clone()
    }

    /// The claim, and its left side minus its right at `n`.
    fn claim(&self, n: i64) -> (String, BigInt) {
        let Self { p, q, slope, start: s, initial: [a0, a1], .. } = *self;
        let (a, b) = (self.terms(self.initial), self.terms([0, 1]));
        let total = |member: &dyn Fn(i64) -> BigInt| (s..=n).map(member).sum::<BigInt>();
        let (text, difference) = match self.shape {
            0 => (
                format!("a(n)*b(n+1) - a(n+1)*b(n) = ({a0})*({})^(n - ({s}))", -q),
                a(n) * b(n + 1) - a(n + 1) * b(n) - a0 * BigInt::from(-q).pow((n - s) as u32),
            ),
            1 => (
                format!("sum(({p} + {slope}*k - 1)*a(k+1) + ({q})*a(k), k, {s}, n) = a(n+2) - ({a1})"),
                total(&|k| (p + slope * k - 1) * a(k + 1) + q * a(k)) - a(n + 2) + a1,
            ),
            2 => (
                format!("sum(a(k+1)*b(k+1) - a(k)*b(k), k, {s}, n) = a(n+1)*b(n+1)"),
                total(&|k| a(k + 1) * b(k + 1) - a(k) * b(k)) - a(n + 1) * b(n + 1),
            ),
            3 => (
                format!("a(2*n+4)^2 = (({p} + {slope}*(2*n+2))*a(2*n+3) + ({q})*a(2*n+2))^2"),
                a(2 * n + 4).pow(2) - ((p + slope * (2 * n + 2)) * a(2 * n + 3) + q * a(2 * n + 2)).pow(2),
            ),
            _ => (
                format!("a(n+1) = ({a1})*b(n+1) + ({q})*({a0})*c(n+1)"),
                a(n + 1) - a1 * b(n + 1) - q * a0 * self.third(n + 1),
            ),
        };
        let (error, value) = match self.error {
            None => ("0".to_owned(), BigInt::ZERO),
            Some((0, at)) => (format!("binomial(n+2, {at})"), binomial(n + 2, at)),
            Some((1, at)) => (format!("sum(b(k), k, {}, n)", s + at), (s + at..=n).map(&b).sum()),
            Some((2, at)) => (format!("a(n)*binomial(n - {at}, 0)"), a(n) * binomial(n - at, 0)),
            Some((_, at)) => (
                format!("(1 - (-1)^n)*binomial({at}, 2*n - 9)"),
                match 2 * n - 9 {
                    bottom @ 0.. if n % 2 != 0 => 2 * binomial(at, bottom),
                    _ => BigInt::ZERO,
                },
            ),
        };
        (format!("{text} + {error}"), difference - value)
    }

    /// The solution that is 0 and 1 one index later than `b` is.
    fn third(&self, n: i64) -> BigInt {
        Self { start: self.start + 1, ..self.clone() }.terms([0, 1])(n)
    }

    fn problem(&self) -> String {
        let define = |name: &str, start: i64, [first, second]: [i64; 2]| {
            let Self { p, q, slope, .. } = self;
            let recurrence = format!("{name}(n+2) = ({p} + {slope}*n)*{name}(n+1) + ({q})*{name}(n)");
            format!("{recurrence}; {name}({start}) = {first}; {name}({}) = {second}; ", start + 1)
        };
        let (s, claim) = (self.start, self.claim(self.start).0);
        format!(
            "{}{}{}claim {claim} for n >= {s}",
            define("a", s, self.initial),
            define("b", s, [0, 1]),
            define("c", s + 1, [0, 1])
        )
    }
}

fn verdict_agrees(case: Case) {
    let (problem, mut range) = (case.problem(), case.start..HORIZON);
    let (failure, answer) = (range.find(|&n| case.claim(n).1 != BigInt::ZERO), json(&problem));
    assert!(case.error.is_some() || failure.is_none(), "the construction is wrong: {problem}");
    assert_eq!(answer["verdict"], if failure.is_some() { "refuted" } else { "proved" }, "{problem}");
    assert_eq!(answer["counterexample"]["n"].as_i64(), failure, "{problem}");
}

/// `SIGMACERT_CASES` asks for a longer run.
#[test]
fn verdicts_agree_with_direct_evaluation() {
    let cases = std::env::var("SIGMACERT_CASES").map_or(200, |cases| cases.parse().unwrap());
    let mut check = QuickCheck::new().rng(Gen::from_size_and_seed(8, 3)).tests(cases).max_tests(cases);
    check.quickcheck(verdict_agrees as fn(Case));
}
