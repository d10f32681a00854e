//! A submitted form, reduced to the query of the input that was chosen in it.

use std::collections::BTreeMap;

use lincomp_ff::Memory;

use super::catalogue::{self, OPENING, SETTINGS};
use super::form::control_name;
use super::limits::DATA_BYTES;
use super::message::Problem;
use super::query::{DATA, Query};
use super::store::{Data, Store};
use super::upload::{Broken, Upload};

/// More fields than the form has.
const MOST_FIELDS: usize = 400;
/// The bytes kept of a field that is neither the text nor the file. It is still enough to be
/// refused.
const TYPED_BYTES: usize = 1 << 16;

#[derive(Debug, Default)]
pub struct Submission {
    typed: BTreeMap<String, String>,
    text: Option<Data>,
    file: Option<Data>,
    /// Whether the text or the file was over the limit.
    is_too_large: bool,
}

impl Submission {
    pub async fn read(mut form: Upload) -> Result<Self, Broken> {
        let mut submission = Self::default();
        match submission.read_fields(&mut form).await {
            Err(error) if !submission.is_too_large => Err(error),
            _ => Ok(submission),
        }
    }

    async fn read_fields(&mut self, form: &mut Upload) -> Result<(), Broken> {
        while let Some(mut field) = form.next_field().await? {
            let name = field.name().unwrap_or_default().to_owned();
            let is_data = matches!(name.as_str(), "text" | "file");
            let mut bytes = Vec::new();
            let mut length = 0;
            while let Some(chunk) = form.next_chunk(&mut field).await? {
                length += chunk.len();
                self.is_too_large |= is_data && length > DATA_BYTES;
                let room = if is_data { DATA_BYTES } else { TYPED_BYTES } - bytes.len();
                bytes.extend_from_slice(&chunk[..chunk.len().min(room)]);
            }
            bytes.shrink_to_fit();
            let file_name = field
                .file_name()
                .filter(|name| !name.is_empty())
                .map(|name| name.chars().take(200).collect());
            match name.as_str() {
                _ if length > DATA_BYTES => {}
                "text" if !bytes.trim_ascii().is_empty() => {
                    self.text = Some(Data { name: None, bytes })
                }
                "file" if file_name.is_some() => self.file = Some(Data { name: file_name, bytes }),
                _ if !is_data && self.typed.len() < MOST_FIELDS => {
                    self.typed.insert(name, String::from_utf8_lossy(&bytes).into_owned());
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// The query, with its data put in the store, and the refusal of oversized data.
    ///
    /// A newly chosen file comes before the text, and the text before a file from earlier.
    pub fn into_query(self, store: &Store) -> (Query, Option<Problem>) {
        let typed = |name: &str| self.typed.get(name).map_or("", String::as_str);
        let input = catalogue::find(typed("source"))
            .or_else(|| catalogue::find(typed("construction")))
            .unwrap_or(OPENING);
        let values =
            input.parameters().map(|parameter| (parameter, typed(&control_name(input, parameter))));
        let values = values.chain(SETTINGS.iter().map(|setting| (setting, typed(setting.option))));
        let query = values.fold(Query::new(input), |query, (parameter, value)| {
            query.with(parameter.option, value)
        });
        if !input.is_own() {
            return (query, None);
        }
        let key = self
            .file
            .or(self.text)
            .map_or_else(|| typed(DATA).to_owned(), |data| store.insert(data));
        let message = format!(
            "the limit for a text or file is {}; the command line reads larger ones",
            Memory::from_bytes(DATA_BYTES as u64)
        );
        (query.with(DATA, &key), self.is_too_large.then(|| Problem::at(DATA, message)))
    }
}
