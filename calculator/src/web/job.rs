//! Jobs: how many run at one time, and how each is stopped.
//!
//! An observer can cancel a solver only between its steps, and one step, such as the gcd of a long
//! sequence over a large field, can take minutes. So a job is a process, and dropping the [`Job`]
//! kills it. That covers the time limit and a client that has gone alike, since the server drops
//! the handler of a closed connection. The process takes its memory and its threads with it.

use std::io;
use std::path::PathBuf;
use std::pin::pin;
use std::process::{ExitStatus, Stdio};
use std::sync::Arc;
use std::time::Duration;

use axum::body::Body;
use futures_util::future::select;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::process::{Child, ChildStdin, ChildStdout, Command};
use tokio::sync::{OwnedSemaphorePermit, Semaphore, mpsc, oneshot};
use tokio::time::{Instant, timeout, timeout_at};

use super::limits::{Limits, counted};
use super::message::{Message, Task};

/// How long a request waits for a place. The job that it replaces may be ending just then.
const PATIENCE: Duration = Duration::from_millis(500);
const CHUNK_BYTES: usize = 1 << 16;

/// Why a job gave no answer.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(
        "the server is busy with {}, which is its limit; try again in a moment",
        counted(.0, "job", "jobs")
    )]
    Busy(u16),

    #[error(
        "the computation was stopped at the time limit of {}; try a smaller array, or use \
         the command line",
        counted(.0, "second", "seconds")
    )]
    TimedOut(u64),

    #[error("the computation ended without a result: {0}")]
    Broken(#[from] io::Error),
}

/// The places for jobs.
#[derive(Debug)]
pub struct Jobs {
    program: PathBuf,
    threads: usize,
    places: Arc<Semaphore>,
}

impl Jobs {
    pub fn new(limits: &Limits) -> io::Result<Self> {
        let places = Arc::new(Semaphore::new(limits.jobs.into()));
        Ok(Self {
            program: std::env::current_exe()?,
            threads: rayon::current_num_threads(),
            places,
        })
    }

    /// Starts a worker on the task, if there is a place for it.
    pub async fn start(&self, task: &Task, data: &[u8]) -> Result<Job, Failure> {
        let Ok(Ok(place)) = timeout(PATIENCE, Arc::clone(&self.places).acquire_owned()).await
        else {
            return Err(Failure::Busy(task.limits.jobs));
        };
        let mut child = Command::new(&self.program)
            .args(["serve", "--worker", "--threads", &self.threads.to_string()])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let mut input = child.stdin.take().expect("the input is piped");
        let output = child.stdout.take().expect("the output is piped");
        let process = Process::watch(child);
        input.write_all(&serde_json::to_vec(task).map_err(io::Error::from)?).await?;
        input.write_all(b"\n").await?;
        input.write_all(data).await?;
        Ok(Job {
            process,
            _input: input,
            output: BufReader::with_capacity(CHUNK_BYTES, output),
            deadline: Instant::now() + task.limits.time(),
            limits: task.limits,
            _place: place,
        })
    }
}

/// A child process that is killed when this value is dropped. A task of its own waits for it in
/// any case, so that it leaves no zombie.
#[derive(Debug)]
struct Process(oneshot::Receiver<io::Result<ExitStatus>>);

impl Process {
    fn watch(mut child: Child) -> Self {
        let (mut sender, receiver) = oneshot::channel();
        tokio::spawn(async move {
            select(pin!(child.wait()), pin!(sender.closed())).await;
            // This does nothing to a child that has ended, whose status is kept.
            let _ = child.start_kill();
            let _ = sender.send(child.wait().await);
        });
        Self(receiver)
    }

    async fn wait(&mut self) -> io::Result<ExitStatus> {
        (&mut self.0).await.map_err(io::Error::other)?
    }
}

/// A running worker, which lives no longer than this value.
#[derive(Debug)]
pub struct Job {
    process: Process,
    /// Held open, since the worker ends with its input.
    _input: ChildStdin,
    output: BufReader<ChildStdout>,
    deadline: Instant,
    limits: Limits,
    _place: OwnedSemaphorePermit,
}

impl Job {
    /// The next message, or `None` once the worker has finished well.
    pub async fn next(&mut self) -> Result<Option<Message>, Failure> {
        let mut line = String::new();
        let read = timeout_at(self.deadline, self.output.read_line(&mut line)).await;
        if read.map_err(|_| Failure::TimedOut(self.limits.time_limit))?? == 0 {
            self.finish().await?;
            return Ok(None);
        }
        Ok(Some(serde_json::from_str(&line).map_err(io::Error::from)?))
    }

    async fn finish(&mut self) -> io::Result<()> {
        let status = self.process.wait().await?;
        if status.success() { Ok(()) } else { Err(io::Error::other(status.to_string())) }
    }

    /// The rest of the output, passed on as fast as the client takes it.
    ///
    /// A basis can fill gigabytes, so the time limit applies to each pause and not to the whole.
    /// Unless the worker finishes well the body ends in an error, and no client takes it for whole.
    pub fn into_body(mut self) -> Body {
        let (sender, mut receiver) = mpsc::channel(1);
        tokio::spawn(async move {
            let copied = self.copy_to(&sender).await;
            drop(self);
            if let Err(error) = copied {
                let _ = sender.send(Err(error)).await;
            }
        });
        Body::from_stream(futures_util::stream::poll_fn(move |context| receiver.poll_recv(context)))
    }

    async fn copy_to(&mut self, sender: &mpsc::Sender<io::Result<Vec<u8>>>) -> io::Result<()> {
        loop {
            let mut chunk = Vec::with_capacity(CHUNK_BYTES);
            if timeout(self.limits.time(), self.output.read_buf(&mut chunk)).await?? == 0 {
                return self.finish().await;
            }
            timeout(self.limits.time(), sender.send(Ok(chunk)))
                .await?
                .map_err(|_| io::ErrorKind::BrokenPipe)?;
        }
    }
}
