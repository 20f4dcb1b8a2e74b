//! Sums of products of integers, formed in place: a reduction would otherwise spend its time allocating.

use dashu_base::Sign;
use dashu_int::{IBig, UBig, Word};

use super::integer::Int::{self, Large, Small};
use super::scalar::RunningSum;

/// Longer factors multiply faster as they are.
const MOST_WORDS: usize = 32;

/// `small`, plus what is in `long`. Its memory is kept for the next sum.
#[derive(Clone, Default)]
pub(crate) struct IntSum {
    small: i64,
    /// The words of the positive and of the negative summands' totals.
    long: Option<Box<[Vec<Word>; 2]>>,
}

/// Adds the product of two numbers, given by their words.
#[inline]
fn add_words(total: &mut Vec<Word>, short: &[Word], long: &[Word]) {
    if total.len() < short.len() + long.len() {
        total.resize(short.len() + long.len(), 0);
    }
    for (offset, &factor) in short.iter().enumerate() {
        let (window, above) = total[offset..].split_at_mut(long.len());
        let mut carry = 0;
        for (word, &other) in window.iter_mut().zip(long) {
            (*word, carry) = factor.carrying_mul_add(other, *word, carry);
        }
        let absorbed = above.iter_mut().any(|word| {
            let overflows;
            (*word, overflows) = word.overflowing_add(carry);
            carry = 1;
            !overflows
        });
        if !absorbed {
            total.push(1);
        }
    }
}

impl IntSum {
    fn add_long(&mut self, left: &IBig, right: &IBig) {
        let ((sign, first), (other_sign, second)) = (left.as_sign_words(), right.as_sign_words());
        let (short, long) = if first.len() < second.len() { (first, second) } else { (second, first) };
        let total = &mut self.long.get_or_insert_default()[usize::from(sign * other_sign == Sign::Negative)];
        if short.len() <= MOST_WORDS {
            add_words(total, short, long);
        } else {
            add_words(total, &[1], (left * right).as_sign_words().1);
        }
    }
}

impl RunningSum<Int> for IntSum {
    #[inline]
    fn add_product(&mut self, left: &Int, right: &Int) {
        match (left, right) {
            (Small(a), Small(b)) => match a.checked_mul(*b).and_then(|product| self.small.checked_add(product)) {
                Some(sum) if sum != i64::MIN => self.small = sum,
                _ => self.add_long(&(*a).into(), &(*b).into()),
            },
            (Large(a), Small(b)) | (Small(b), Large(a)) => self.add_long(a, &(*b).into()),
            (Large(a), Large(b)) => self.add_long(a, b),
        }
    }

    fn take(&mut self) -> Int {
        let small = std::mem::take(&mut self.small);
        match self.long.as_deref_mut() {
            Some([positive, negative]) if !(positive.is_empty() && negative.is_empty()) => {
                let value = IBig::from(UBig::from_words(positive)) - UBig::from_words(negative) + small;
                positive.clear();
                negative.clear();
                value.into()
            }
            _ => Small(small),
        }
    }

    fn scale(&mut self, factor: &Int) {
        let (Small(word @ 1..), Some(totals)) = (factor, self.long.as_deref_mut()) else {
            let value = self.take();
            return self.add_product(&value, factor);
        };
        for total in totals {
            let mut carry = 0;
            total.iter_mut().for_each(|own| (*own, carry) = own.carrying_mul(word.unsigned_abs(), carry));
            total.extend(Some(carry).filter(|&carry| carry != 0));
        }
        let small = Small(std::mem::take(&mut self.small));
        self.add_product(&small, factor);
    }

    fn weight(&self) -> usize {
        1 + self.long.iter().flat_map(|totals| totals.iter()).map(Vec::len).max().unwrap_or(0)
    }
}
