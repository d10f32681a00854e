//! The fields of a form as they arrive, with bounds on the wait and on the parser's buffer.
//!
//! The multipart parser keeps, and searches again and again, all that it receives until it meets a
//! boundary or the end of a field's head. So the body is cut off when too much has gone in since
//! anything came out.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use axum::body::{Body, BodyDataStream, Bytes};
use axum::http::{HeaderMap, StatusCode, header};
use futures_util::{StreamExt, stream};
use lincomp_ff::Memory;
use multer::{Field, Multipart};
use tokio::time::timeout;

use super::limits::{DATA_BYTES, counted};

/// The most bytes of a form that are read. An oversized file is read to its end and discarded,
/// since a browser that is answered in mid-upload shows a broken connection and not the answer.
const FORM_BYTES: usize = 16 * DATA_BYTES;
/// The most bytes that the parser may hold back, which is several reads of a connection.
const BACKLOG_BYTES: usize = 4 << 20;

/// Why a form could not be read.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Broken {
    #[error("nothing more of it came for {}", counted(.0.as_secs(), "second", "seconds"))]
    Stalled(Duration),

    #[error("it is longer than {}", Memory::from_bytes(FORM_BYTES as u64))]
    TooLong,

    #[error("no field begins within {}, so its boundary is missing", Memory::from_bytes(BACKLOG_BYTES as u64))]
    NoBoundary,

    #[error("{0}")]
    Malformed(String),
}

impl Broken {
    pub fn status(&self) -> StatusCode {
        match self {
            Self::Stalled(_) => StatusCode::REQUEST_TIMEOUT,
            Self::TooLong => StatusCode::PAYLOAD_TOO_LARGE,
            Self::NoBoundary | Self::Malformed(_) => StatusCode::BAD_REQUEST,
        }
    }
}

impl From<multer::Error> for Broken {
    fn from(error: multer::Error) -> Self {
        let own = match &error {
            multer::Error::StreamReadFailed(cause) => cause.downcast_ref().cloned(),
            _ => None,
        };
        own.unwrap_or_else(|| Self::Malformed(error.to_string()))
    }
}

#[derive(Debug)]
pub struct Upload {
    parser: Multipart<'static>,
    /// The bytes received since the parser last gave anything out.
    backlog: Arc<AtomicUsize>,
}

impl Upload {
    pub fn new(headers: &HeaderMap, body: Body, pause: Duration) -> Result<Self, Broken> {
        let media_type = headers.get(header::CONTENT_TYPE).and_then(|value| value.to_str().ok());
        let boundary = multer::parse_boundary(media_type.unwrap_or_default())?;
        let backlog = Arc::default();
        let inflow = Inflow {
            body: body.into_data_stream(),
            pause,
            total: 0,
            backlog: Arc::clone(&backlog),
        };
        let chunks = stream::try_unfold(inflow, async |mut inflow| {
            Ok::<_, Broken>(inflow.next().await?.map(|chunk| (chunk, inflow)))
        });
        Ok(Self { parser: Multipart::new(chunks, boundary), backlog })
    }

    pub async fn next_field(&mut self) -> Result<Option<Field<'static>>, Broken> {
        self.backlog.store(0, Relaxed);
        Ok(self.parser.next_field().await?)
    }

    pub async fn next_chunk(&self, field: &mut Field<'_>) -> Result<Option<Bytes>, Broken> {
        self.backlog.store(0, Relaxed);
        Ok(field.chunk().await?)
    }
}

/// The body of a request on its way into the parser.
struct Inflow {
    body: BodyDataStream,
    pause: Duration,
    total: usize,
    backlog: Arc<AtomicUsize>,
}

impl Inflow {
    async fn next(&mut self) -> Result<Option<Bytes>, Broken> {
        let next = timeout(self.pause, self.body.next()).await;
        let Some(chunk) = next.map_err(|_| Broken::Stalled(self.pause))? else { return Ok(None) };
        let chunk = chunk.map_err(|error| Broken::Malformed(error.to_string()))?;
        self.total += chunk.len();
        if self.total > FORM_BYTES {
            return Err(Broken::TooLong);
        }
        if self.backlog.fetch_add(chunk.len(), Relaxed) > BACKLOG_BYTES {
            return Err(Broken::NoBoundary);
        }
        Ok(Some(chunk))
    }
}
