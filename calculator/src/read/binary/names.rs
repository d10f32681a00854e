//! The choice of one array from a file that holds several under names.

use crate::notation::joined;
use crate::read::error::excerpt;
use crate::read::options::Options;

const MOST_SHOWN: usize = 8;

/// The place of the name that the user gave, or of the only one.
pub(super) fn pick(names: &[impl AsRef<str>], options: &Options) -> Result<usize, String> {
    let names = || names.iter().map(AsRef::as_ref);
    let is_wanted = |name: &str| options.array.as_ref().is_none_or(|wanted| wanted == name);
    let mut places = names().enumerate().filter(|(_, name)| is_wanted(name));
    let more = (names().len() > MOST_SHOWN).then(|| "...".into());
    let shown = joined(names().take(MOST_SHOWN).map(excerpt).chain(more), ", ");
    match (places.next(), places.next(), options.array.as_deref().map(excerpt)) {
        (Some((place, _)), None, _) => Ok(place),
        _ if names().len() == 0 => Err("there are no arrays in the file".into()),
        (None, _, Some(wanted)) => {
            Err(format!("--array {wanted} is not in the file, which holds {shown}"))
        }
        (.., Some(wanted)) => Err(format!("the file holds several arrays named {wanted}")),
        (.., None) => {
            Err(format!("the file holds several arrays; pick one of {shown} with --array"))
        }
    }
}
