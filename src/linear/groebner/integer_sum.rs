//! Running sums of integers, which stay in a machine word for as long as they fit.

use dashu_int::{IBig, Word};

use super::integer::Int::{self, Large, Small};
use super::scalar::RunningSum;
use crate::arithmetic::LongSum;

/// `small` plus `long`.
#[derive(Clone, Default)]
pub(crate) struct IntSum {
    small: i64,
    long: Option<Box<LongSum>>,
}

impl IntSum {
    fn add_long(&mut self, left: &IBig, right: &IBig) {
        self.long.get_or_insert_default().add_product(left, right);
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
        self.long.as_mut().filter(|long| long.words() > 0).map_or(Small(small), |long| (long.take() + small).into())
    }

    fn scale(&mut self, factor: &Int) {
        let word = if let Small(value) = factor { Word::try_from(*value).ok() } else { None };
        let rest = match word.zip(self.long.as_mut()) {
            Some((word, long)) => {
                long.scale(word);
                Small(std::mem::take(&mut self.small))
            }
            None => self.take(),
        };
        self.add_product(&rest, factor);
    }

    fn weight(&self) -> usize {
        1 + self.long.as_ref().map_or(0, |long| long.words())
    }
}
