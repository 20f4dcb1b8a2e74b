//! The limits and the charges for work, against the figures of `docs/certificate-format.md`.
//!
//! These tests are compiled into the library. From outside, each would have to use up a limit, which takes seconds.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Mutex, MutexGuard};

use crate::algebra::{CoefficientSum, Sum, difference};
use crate::kernel::premises;
use crate::limits::{FACTOR, Limit, WORK_LEFT};
use crate::parallel::each_apart;
use crate::prelude::*;

/// The factor is the whole process's.
fn with_factor(factor: u16) -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    let turn = TURN.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
    FACTOR.store(factor, Relaxed);
    WORK_LEFT.set(usize::MAX);
    turn
}

fn cost<T>(task: impl FnOnce() -> Checked<T>) -> usize {
    WORK_LEFT.set(1 << 30);
    assert!(task().is_ok());
    (1 << 30) - WORK_LEFT.get()
}

fn is_limit<T>(outcome: Checked<T>, words: &str) -> bool {
    matches!(outcome, Err(Refusal::Limit(limit)) if limit.contains(words))
}

/// `value` times the first powers of a symbol, or every `stride`-th.
fn powers(symbol: usize, count: u32, stride: u32, value: &BigInt) -> Coefficient {
    Coefficient::collect((0..count).flat_map(|k| Coefficient::power(symbol, k * stride, value.clone()).0))
}

fn ring(functions: usize) -> Ring {
    let functions = (0..functions).map(|number| format!("u{number}")).collect();
    Ring { given: vec![], functions, variables: vec![], parameters: vec!["a".to_owned()] }
}

#[test]
fn each_limit_is_the_stated_one_and_grows_as_stated() {
    let stated: [(Limit, u64, u64); 15] = [
        (limits::FILE, 2_147_483_648, 100),
        (limits::MONOMIALS, 8_388_608, 100),
        (limits::EXPANSION, 1_048_576, 100),
        (limits::INDEX, 1_099_511_627_776, 100),
        (limits::work(0), 268_435_456, 100),
        (limits::work(1000), 268_435_456 + 32_768_000, 100),
        (limits::NESTING, 256, 16),
        (limits::SHIFT, 16_777_216, 16),
        (limits::DEGREE, 32_768, 16),
        (limits::TOWER, 1024, 16),
        (limits::ORDER, 256, 16),
        (limits::VARIABLES, 64, 1),
        (limits::INDICES, 16, 1),
        (limits::BOUND_INDICES, 32, 1),
        (limits::WORD, 1_073_741_824, 1),
    ];
    for (limit, most, growth) in stated {
        for (factor, most) in [(1, most), (100, most * growth)] {
            let _turn = with_factor(factor);
            assert_eq!(limit.admit(most), Ok(()));
            let Err(Refusal::Limit(words)) = limit.admit(most + 1) else { panic!("{most}") };
            assert_eq!(words.contains("--raise-limits"), growth == 100 || factor == 1 && growth == 16, "{words}");
        }
    }
}

#[test]
fn loops_cost_the_product_of_their_lengths() {
    assert_eq!([cost(|| spend([3, 5, 7])), cost(|| spend([0, 9])), cost(|| spend([0]))], [105, 9, 1]);
    WORK_LEFT.set(15);
    assert!(is_limit(spend([4, 4]), "more work") && is_limit(spend([1 << 32, 1 << 32]), "more work"));
    assert_eq!((spend([3, 5]), WORK_LEFT.get()), (Ok(()), 0));
}

#[test]
fn threads_are_charged_for_all_their_work() {
    assert_eq!(cost(|| each_apart("item", 100, |index| spend([index + 1]))), 5050);
    WORK_LEFT.set(5049);
    assert!(is_limit(each_apart("item", 100, |index| spend([index + 1])), "more work"));
}

#[test]
fn a_weight_counts_monomials_symbols_and_digits() {
    let long: BigInt = BigInt::one() << (64 * 40 - 1);
    assert_eq!(powers(0, 7, 1, &BigInt::one()).weight(), 7);
    assert_eq!(Coefficient::power(47, 1, 1).weight(), 1 + 3);
    assert_eq!(Coefficient::power(47, 1, long.clone()).weight(), 1 + 3 + 5);
    let summands = vec![(vec![0, 1], powers(0, 3, 1, &long)), (vec![0, 1, 1, 1], Coefficient::integer(1))];
    assert_eq!(Polynomial(summands).weight(), 2 + 3 * 6 + 4 + 1);
}

#[test]
fn a_product_costs_at_least_that_of_the_weights() {
    let _turn = with_factor(1);
    let long: BigInt = BigInt::one() << (64 * 40 - 1);
    for stride in [1, 100, 100_000] {
        let (left, right) = (powers(0, 30, stride, &long), powers(1, 20, stride, &long));
        assert!(cost(|| left.times(&right)) >= (30 * 6) * (20 * 6));
    }

    let plain = Polynomial((0..30).map(|function| (vec![function, 1], Coefficient::integer(long.clone()))).collect());
    let step = Step(0, Vec::new(), Coefficient::integer(long.clone()), Vec::new());
    assert!(cost(|| ring(30).sum([&step].into_iter(), &premises(&[&plain]))) >= (30 * 6) * 6);
}

#[test]
fn a_product_with_zero_and_the_copies_of_a_denominator_are_charged() {
    let _turn = with_factor(1);
    let (one, long) = (Coefficient::integer(1), powers(0, 700, 1, &BigInt::one()));
    let many = Polynomial((0..300).map(|function| (vec![function, 1], one.clone())).collect());
    assert!(cost(|| ring(300).times(&many, &Polynomial::default())) >= 300);
    let parts: Vec<_> = many.0.iter().map(|(product, above)| (product, above, &long)).collect();
    assert!(cost(|| difference(&[], &parts)) >= 300 * 700 * 32);
}

#[test]
fn a_gcd_costs_the_square_of_its_length() {
    let _turn = with_factor(1);
    let long = |value: u8| Integer((BigInt::from(value) << (64 * 300)) + 1);
    let assumptions = Assumptions {
        nonzero: vec![Coefficient(vec![(vec![], long(1)), (vec![1], long(2))])],
        products: vec![vec![1]; 3],
    };
    let (form, ranking, evidence) = (Form::Groebner, Ranking::Orderly, Evidence::Elements(vec![]));
    let conclusion = Conclusion::Basis { form, ranking, elements: vec![], cofactors: None };
    let statement = LinearStatement { ring: ring(1), equations: vec![], conclusion };
    let (pairs, assumptions) = (vec![vec![]], Some(assumptions));
    let proof = LinearProof { basis: vec![], pairs, inputs: vec![], lemmas: vec![], evidence, assumptions };
    assert!(cost(|| crate::linear::verify(&statement, &proof)) >= 3 * (300 + 300) * (300 + 300));
}

#[test]
fn powers_stop_short_of_overflowing() {
    let _turn = with_factor(1);
    let half = Coefficient::power(0, 1 << 29, 1);
    assert_eq!(half.times(&half), Ok(Coefficient::power(0, 1 << 30, 1)));
    assert!(is_limit(half.times(&Coefficient::power(0, (1 << 29) + 1, 1)), "beyond 2^30"));
}

/// The limit is 2^23, so 2^11 by 2^12 monomials fit, and no more. A monomial counts once for each 8 digits of 48 bits.
#[test]
fn a_sum_of_too_many_monomials() {
    let _turn = with_factor(1);
    let (one, long): (BigInt, BigInt) = (BigInt::one(), BigInt::one() << (48 * 8));
    let mut sum = CoefficientSum::default();
    let (rows, columns) = (powers(0, 1 << 10, 1, &one), powers(1, 1 << 12, 1, &long));
    assert_eq!(sum.add_product(&rows, &columns), Ok(()));
    // Monomials that are there already take no room.
    assert_eq!(sum.add_product(&powers(0, 3, 1, &one), &columns), Ok(()));
    assert!(is_limit(sum.add_product(&Coefficient::integer(1), &Coefficient::integer(1)), "too many monomials"));
    drop(sum);

    let (mut sum, rows) = (Sum::default(), powers(0, 1 << 9, 1, &one));
    assert_eq!([0, 1].map(|function| sum.add(&rows, &columns, vec![function, 1])), [Ok(()), Ok(())]);
    assert!(is_limit(sum.add(&Coefficient::integer(1), &Coefficient::integer(1), vec![2, 1]), "too many monomials"));
}
