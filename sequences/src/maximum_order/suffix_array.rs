//! The suffixes of a text in lexicographic order, in linear time, by induced sorting.
//!
//! This is SA-IS, from Nong, Zhang and Chan, "Two efficient algorithms for linear time suffix array
//! construction" (2011). A suffix *rises* if it is less than the next one, and is a *valley* if it
//! rises and the one before it does not. The order of the valleys gives that of all suffixes in two
//! passes. The same passes sort the pieces of text from each valley to the next, and the order of the
//! valleys is that of the suffixes of the text of those pieces, which is at most half as long.

/// No position.
pub(super) const NONE: u32 = u32::MAX;

/// A letter of a text, as a number.
pub(super) trait Letter: Copy + Ord + Into<u32> {}

impl Letter for u8 {}
impl Letter for u32 {}

/// The starts of the suffixes of `text`, least first. Its letters are below `letters`, and its length
/// is below [`NONE`].
pub(super) fn suffix_array(text: &[impl Letter], letters: usize) -> Vec<u32> {
    let mut order = vec![NONE; text.len()];
    sort(text, letters, &mut order);
    order
}

fn sort<T: Letter>(text: &[T], letters: usize, order: &mut [u32]) {
    if text.is_empty() {
        return;
    }
    let mut buckets = Buckets::new(text, letters);
    order.fill(NONE);
    let mut count = 0;
    buckets.point_at_ends();
    for_each_valley(text, |valley| {
        order[buckets.take_last(text[valley])] = valley as u32;
        count += 1;
    });
    induce(text, &mut buckets, order);

    // A suffix rises if it lies in the part of its bucket that the last pass filled.
    let mut found = 0;
    for at in 0..order.len() {
        let start = order[at] as usize;
        if start > 0 && text[start - 1] > text[start] && at >= buckets.pointer(text[start]) {
            order[found] = start as u32;
            found += 1;
        }
    }
    debug_assert_eq!(found, count);
    let (valleys, spare) = order.split_at_mut(count);
    sort_valleys(text, valleys, spare);

    order[count..].fill(NONE);
    buckets.point_at_ends();
    for at in (0..count).rev() {
        let valley = std::mem::replace(&mut order[at], NONE);
        order[buckets.take_last(text[valley as usize])] = valley;
    }
    induce(text, &mut buckets, order);
}

/// Brings the `valleys` from the order of their pieces into that of their suffixes.
fn sort_valleys<T: Letter>(text: &[T], valleys: &mut [u32], spare: &mut [u32]) {
    // No two valleys are neighbours, so each has its own place at half its position. That holds the
    // end of its piece, and then the rank of the piece.
    spare.fill(NONE);
    let mut end = text.len();
    for_each_valley(text, |valley| spare[valley / 2] = std::mem::replace(&mut end, valley) as u32);
    let (mut ranks, mut last) = (0, None);
    for start in valleys.iter().map(|&valley| valley as usize) {
        // The last piece runs off the text, and is like no other.
        let piece = text.get(start..=spare[start / 2] as usize);
        ranks += u32::from(piece.is_none() || piece != last);
        (spare[start / 2], last) = (ranks - 1, piece);
    }
    if ranks as usize == valleys.len() {
        return;
    }
    let mut len = 0;
    for at in 0..spare.len() {
        spare[len] = spare[at];
        len += usize::from(spare[at] != NONE);
    }
    sort(&spare[..len], ranks as usize, valleys);
    for_each_valley(text, |valley| {
        len -= 1;
        spare[len] = valley as u32;
    });
    valleys.iter_mut().for_each(|valley| *valley = spare[*valley as usize]);
}

/// Visits the valleys from the last to the first. The last suffix does not rise.
fn for_each_valley<T: Letter>(text: &[T], mut visit: impl FnMut(usize)) {
    let mut rises = false;
    for at in (1..text.len()).rev() {
        let earlier_rises = text[at - 1] < text[at] || (text[at - 1] == text[at] && rises);
        if rises && !earlier_rises {
            visit(at);
        }
        rises = earlier_rises;
    }
}

/// From the valleys at the ends of their buckets, places the suffixes that fall and then those that rise.
fn induce<T: Letter>(text: &[T], buckets: &mut Buckets, order: &mut [u32]) {
    let last = text.len() - 1;
    // The suffix before the one at a place, with its first two letters.
    let before = |start: u32| {
        let earlier = start.wrapping_sub(1) as usize;
        (earlier < last).then(|| (start - 1, text[earlier], text[earlier + 1]))
    };
    buckets.point_at_starts();
    order[buckets.take_first(text[last])] = last as u32;
    for at in 0..order.len() {
        // Only valleys and falling suffixes are in place, and before either, an equal letter falls.
        if let Some((start, letter, next)) = before(order[at])
            && letter >= next
        {
            order[buckets.take_first(letter)] = start;
        }
    }
    buckets.point_at_ends();
    for at in (0..order.len()).rev() {
        if let Some((start, letter, next)) = before(order[at])
            && (letter < next || (letter == next && at >= buckets.pointer(next)))
        {
            order[buckets.take_last(letter)] = start;
        }
    }
}

/// The places in the order for the suffixes that start with each letter.
struct Buckets {
    /// The start of each bucket, and the end of the last.
    bounds: Vec<u32>,
    /// Where each is being filled.
    pointers: Vec<u32>,
}

impl Buckets {
    fn new(text: &[impl Letter], letters: usize) -> Self {
        let mut bounds = vec![0; letters + 1];
        text.iter().for_each(|&letter| bounds[letter.into() as usize + 1] += 1);
        (0..letters).for_each(|letter| bounds[letter + 1] += bounds[letter]);
        Self { bounds, pointers: vec![0; letters] }
    }

    fn point_at_starts(&mut self) {
        let letters = self.pointers.len();
        self.pointers.copy_from_slice(&self.bounds[..letters]);
    }

    fn point_at_ends(&mut self) {
        self.pointers.copy_from_slice(&self.bounds[1..]);
    }

    fn pointer(&self, letter: impl Letter) -> usize {
        self.pointers[letter.into() as usize] as usize
    }

    fn take_first(&mut self, letter: impl Letter) -> usize {
        self.pointers[letter.into() as usize] += 1;
        self.pointer(letter) - 1
    }

    fn take_last(&mut self, letter: impl Letter) -> usize {
        self.pointers[letter.into() as usize] -= 1;
        self.pointer(letter)
    }
}
