//! Sums of products of long integers, formed in place: they would otherwise spend their time allocating.

use dashu_base::Sign;
use dashu_int::{IBig, UBig, Word};

/// Longer factors multiply faster as they are.
const MOST_WORDS: usize = 32;

/// The words of the totals of the positive and of the negative summands.
#[derive(Clone, Default)]
pub(crate) struct LongSum([Vec<Word>; 2]);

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

impl LongSum {
    pub fn add_product(&mut self, left: &IBig, right: &IBig) {
        let ((sign, first), (other_sign, second)) = (left.as_sign_words(), right.as_sign_words());
        let (short, long) = if first.len() < second.len() { (first, second) } else { (second, first) };
        let total = &mut self.0[usize::from(sign * other_sign == Sign::Negative)];
        if short.len() <= MOST_WORDS {
            add_words(total, short, long);
        } else {
            add_words(total, &[1], (left * right).as_sign_words().1);
        }
    }

    pub fn scale(&mut self, factor: Word) {
        for total in &mut self.0 {
            let mut carry = 0;
            total.iter_mut().for_each(|word| (*word, carry) = word.carrying_mul(factor, carry));
            total.extend(Some(carry).filter(|&carry| carry != 0));
        }
    }

    pub fn words(&self) -> usize {
        self.0[0].len().max(self.0[1].len())
    }

    /// Leaves zero behind, and keeps the memory for the next sum.
    pub fn take(&mut self) -> IBig {
        let value = IBig::from(UBig::from_words(&self.0[0])) - UBig::from_words(&self.0[1]);
        self.0.iter_mut().for_each(Vec::clear);
        value
    }
}
