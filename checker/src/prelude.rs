//! The vocabulary of every rule: the stored types, refusing, limits, reporting, and exact integers.

pub(crate) use std::cmp::Reverse;
pub(crate) use std::collections::{BTreeMap, BTreeSet, HashMap};

pub(crate) use num_bigint::BigInt;
pub(crate) use num_integer::Integer as _;
pub(crate) use num_traits::{One as _, Signed as _, ToPrimitive as _, Zero as _};

pub(crate) use crate::format::*;
pub(crate) use crate::limits::{self, spend};
pub(crate) use crate::refusal::*;
pub(crate) use crate::report::notation::*;
pub(crate) use crate::report::{Json, Report};

/// The values of each key, in their order.
pub(crate) fn grouped<K: Ord, V>(entries: impl IntoIterator<Item = (K, V)>) -> BTreeMap<K, Vec<V>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    entries.into_iter().for_each(|(key, value)| groups.entry(key).or_default().push(value));
    groups
}
