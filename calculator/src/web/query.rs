//! What the user asks for, as it was typed, and its spellings as an address and as a command.

use std::collections::BTreeMap;

use super::catalogue::{self, AXIS, Input, NO_BASIS, ORDER, Parameter, SETTINGS, VARIABLES};
use super::limits::{FIELD_BYTES, grouped};
use super::message::Problem;
use crate::notation::{joined, names};

/// The key of the input's name.
const INPUT: &str = "input";
/// The key of a stored text or file.
pub const DATA: &str = "data";
/// The key of the place of an array in a batch, from 1.
pub const ITEM: &str = "item";

#[derive(Clone, Debug)]
pub struct Query {
    pub input: &'static Input,
    values: BTreeMap<String, String>,
}

impl Query {
    pub fn new(input: &'static Input) -> Self {
        Self { input, values: BTreeMap::new() }
    }

    /// The input with the values that its form opens with.
    pub fn example(input: &'static Input) -> Self {
        input.parameters().fold(Self::new(input), |query, parameter| {
            query.with(parameter.option, parameter.example)
        })
    }

    /// Reads the part of an address after the question mark.
    pub fn parse(encoded: &str) -> Result<Self, Problem> {
        let mut values: BTreeMap<_, _> =
            form_urlencoded::parse(encoded.as_bytes()).into_owned().collect();
        let id = values.remove(INPUT).unwrap_or_default();
        let unknown = || {
            Problem::general(format!(
                "the address names no known input: “{id}”; choose one in the form"
            ))
        };
        let query = Self::new(catalogue::find(&id).ok_or_else(unknown)?);
        Ok(values.iter().fold(query, |query, (key, value)| query.with(key, value)))
    }

    /// The same with another value for a key. A blank value is no value.
    pub fn with(mut self, key: &str, value: &str) -> Self {
        match value.trim() {
            "" => self.values.remove(key),
            value => self.values.insert(key.into(), value.into()),
        };
        self
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.values.get(key).map(String::as_str)
    }

    /// The value for a key, as `parse` understands it.
    pub fn parsed<T>(
        &self,
        key: &str,
        parse: impl Fn(&str) -> Result<T, String>,
    ) -> Result<Option<T>, Problem> {
        self.get(key).map(parse).transpose().map_err(|message| Problem::at(key, message))
    }

    pub fn number(&self, key: &str) -> Result<Option<usize>, Problem> {
        self.parsed(key, |text| {
            text.parse().map_err(|_| format!("“{text}” is not a whole number of 0 or more"))
        })
    }

    pub fn choice<T: clap::ValueEnum>(&self, key: &str) -> Result<Option<T>, Problem> {
        let names = || joined(names::<T>(), ", ");
        self.parsed(key, |text| {
            T::from_str(text, false).map_err(|_| format!("“{text}” is not one of {}", names()))
        })
    }

    /// The name of the order, unless no basis is wanted.
    pub fn order(&self) -> Option<&str> {
        Some(self.get(ORDER.option).unwrap_or(ORDER.default)).filter(|&name| name != NO_BASIS)
    }

    /// Refuses what is wrong whatever the values mean.
    pub fn check(&self) -> Result<(), Problem> {
        for (key, value) in &self.values {
            if !self.keys().any(|known| known == key) {
                return Err(Problem::general(format!(
                    "the address has a parameter “{key}” that this input does not take"
                )));
            }
            if value.len() > FIELD_BYTES {
                let most = grouped(FIELD_BYTES);
                return Err(Problem::at(
                    key,
                    format!(
                        "this is longer than {most} bytes; give the whole array as your own instead"
                    ),
                ));
            }
        }
        match self.input.parameters().find(|p| p.default.is_empty() && self.get(p.option).is_none())
        {
            Some(missing) => Err(Problem::at(
                missing.option,
                format!("a value is needed, such as {}", missing.example),
            )),
            None => Ok(()),
        }
    }

    fn keys(&self) -> impl Iterator<Item = &'static str> + use<> {
        let own = if self.input.is_own() { &[DATA, ITEM][..] } else { &[] };
        self.input
            .parameters()
            .chain(SETTINGS)
            .map(|parameter| parameter.option)
            .chain(own.iter().copied())
    }

    /// The input's parameters that have values.
    pub fn given(&self) -> impl Iterator<Item = (&'static Parameter, &str)> {
        self.input
            .parameters()
            .filter_map(|parameter| Some((parameter, self.get(parameter.option)?)))
    }

    /// The part of the address after the question mark.
    pub fn encoded(&self) -> String {
        let pairs = self.keys().filter_map(|key| Some((key, self.get(key)?)));
        form_urlencoded::Serializer::new(String::new())
            .append_pair(INPUT, self.input.id)
            .extend_pairs(pairs)
            .finish()
    }

    /// The words that give the construction on the command line.
    pub fn words(&self) -> Vec<String> {
        let options =
            self.given().flat_map(|(parameter, value)| option_words(parameter.option, value));
        self.input.words.iter().map(|&word| word.to_owned()).chain(options).collect()
    }

    /// The shell commands that give the measures and the basis of a construction.
    pub fn commands(&self) -> Vec<String> {
        let command = |name: &str, settings: &[Parameter]| {
            let settings =
                settings.iter().filter_map(|p| Some(option_words(p.option, self.get(p.option)?)));
            let words = self.words().into_iter().chain(settings.flatten());
            format!("lincomp {name} {}", joined(words.map(quoted), " "))
        };
        let basis = self.order().map(|_| command("basis", &[ORDER, VARIABLES]));
        [command("compare", &[AXIS])].into_iter().chain(basis).collect()
    }
}

fn option_words(option: &str, value: &str) -> Vec<String> {
    match option {
        // As a word of its own, such a value would pass for a flag.
        _ if value.starts_with('-') => vec![format!("--{option}={value}")],
        "size" => vec!["-p".into(), value.into()],
        _ => vec![format!("--{option}"), value.into()],
    }
}

/// The word as a POSIX shell must be given it.
fn quoted(word: String) -> String {
    if word.chars().all(|c| c.is_ascii_alphanumeric() || "-,.".contains(c)) {
        return word;
    }
    format!("'{}'", word.replace('\'', r"'\''"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_reads_back_as_its_query() {
        let query = Query::parse("input=columns&shifts=0%2C1%2C*&column=1+0+%261&order=lex&fill=+")
            .unwrap();
        assert_eq!((query.get("column"), query.get("fill")), (Some("1 0 &1"), None));
        assert_eq!(Query::parse(&query.encoded()).unwrap().values, query.values);
    }

    #[test]
    fn a_command_quotes_what_a_shell_would_interpret() {
        let query =
            Query::parse("input=columns&shifts=0,*&column=1+0+%23+it's+$HOME&fill=-1&order=none")
                .unwrap();
        assert_eq!(
            query.commands(),
            [r"lincomp compare --shifts '0,*' --column '1 0 # it'\''s $HOME' '--fill=-1'"]
        );
    }
}
