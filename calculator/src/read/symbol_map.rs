//! Values for the symbols of a file, such as `1=0,-1=1` or `A=0,C=1,G=2,T=3`.

use std::collections::BTreeMap;
use std::str::FromStr;

use super::number::integer;

/// A value for every symbol that a file uses. Numeric symbols match by value, so `-1` covers
/// `-1.0`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SymbolMap {
    numbers: BTreeMap<i128, i128>,
    words: BTreeMap<String, i128>,
}

impl SymbolMap {
    pub(super) fn get(&self, symbol: &str) -> Option<i128> {
        match integer(symbol) {
            Ok(number) => self.get_number(number),
            Err(_) => self.words.get(symbol).copied(),
        }
    }

    /// Whether every character of a word is a symbol.
    pub(super) fn spells(&self, word: &str) -> bool {
        word.split_inclusive(|_| true).all(|symbol| self.get(symbol).is_some())
    }

    pub(super) fn get_number(&self, number: i128) -> Option<i128> {
        self.numbers.get(&number).copied()
    }
}

impl FromStr for SymbolMap {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut map = Self::default();
        for pair in text.split(',') {
            let malformed = || format!("`{pair}` is not SYMBOL=INTEGER, as in 1=0,-1=1");
            let (symbol, value) = pair.rsplit_once('=').ok_or_else(malformed)?;
            let value = integer(value.trim()).map_err(|_| malformed())?;
            let earlier = match (symbol.trim(), integer(symbol.trim())) {
                ("", _) => return Err(malformed()),
                (_, Ok(number)) => map.numbers.insert(number, value),
                (word, Err(_)) => map.words.insert(word.into(), value),
            };
            if earlier.is_some() {
                return Err(format!("the symbol {symbol} is given twice"));
            }
        }
        Ok(map)
    }
}
