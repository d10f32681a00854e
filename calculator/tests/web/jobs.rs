//! Jobs really stop. The proof is that their processes are gone, which takes Linux's `/proc`.

#![cfg(target_os = "linux")]

use std::fs;

use crate::http::Response;
use crate::server::{Server, eventually};

/// Minutes of work, nearly all in one gcd that no observer could interrupt.
const ENDLESS: &str = "/?input=random&shape=2000003&field=3486784401";
const QUICK: &str = "/?input=f1&size=5";
/// A download far larger than the buffers between the worker and the client.
const LARGE: &str = "/download/array.csv?input=random&shape=5000000&field=2305843009213693951";

/// The process ids of a server's workers. One that has ended counts until the server reaps it.
fn workers(server: &Server) -> Vec<String> {
    let ids = fs::read_dir("/proc")
        .unwrap()
        .filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let is_child = |(_, parent)| parent == server.process.id();
    ids.filter(|id| state_and_parent(id).is_some_and(is_child)).collect()
}

fn parent_of_living(id: &str) -> Option<u32> {
    state_and_parent(id).filter(|&(state, _)| state != 'Z').map(|(_, parent)| parent)
}

fn state_and_parent(id: &str) -> Option<(char, u32)> {
    let status = fs::read_to_string(format!("/proc/{id}/stat")).ok()?;
    let mut fields = status.rsplit_once(") ")?.1.split(' ');
    Some((fields.next()?.parse().ok()?, fields.next()?.parse().ok()?))
}

#[test]
fn a_busy_server_refuses_jobs_but_answers_and_an_abandoned_job_frees_its_place() {
    let server = Server::start(&["--jobs", "1"]);
    let client = server.ask(ENDLESS);
    eventually(|| workers(&server).len() == 1);

    let refused = server.get(QUICK);
    assert_eq!((refused.status, refused.header("retry-after")), (503, Some("5")));
    assert!(refused.content("refusal").contains("busy with 1 job,"));
    assert_eq!(refused.attribute("f1-size", "value").unwrap(), "5");
    assert_eq!(server.get("/").content("complexity"), "19");
    assert_eq!(workers(&server).len(), 1);

    drop(client);
    eventually(|| workers(&server).is_empty());
    assert_eq!(server.get(QUICK).content("complexity"), "12");
}

#[test]
fn a_job_runs_beside_a_long_one() {
    let server = Server::start(&[]);
    let _client = server.ask(ENDLESS);
    eventually(|| workers(&server).len() == 1);
    assert_eq!(server.get(QUICK).content("complexity"), "12");
}

#[test]
fn a_job_ends_at_the_time_limit() {
    let server = Server::start(&["--time-limit", "1"]);
    let page = server.get(ENDLESS);
    assert_eq!(page.status, 504);
    assert!(page.content("refusal").contains("time limit of 1 second;"));
    eventually(|| workers(&server).is_empty());
}

#[test]
fn the_measures_survive_a_basis_that_runs_out_of_time() {
    // A sum of waves in 200 of the 402 directions. Its rank is near half, so its basis is slow, but
    // low enough for the page to try.
    let wave = |k: u64, t: u64| (401 * k + t % 401).pow(3) % 1_000_003;
    let entry = |i: u64, j: u64| (0..200).map(|k| wave(k, i + k * j)).sum::<u64>() % 251;
    let rows = Vec::from_iter((0..401).map(|i| Vec::from_iter((0..401).map(|j| entry(i, j)))));
    let (server, text) = (Server::start(&["--time-limit", "4"]), format!("{rows:?}"));
    let page = server.submit(&[("source", "own"), ("text", &text), ("own-field", "251")], None);
    assert!(page.has("complexity") && page.content("no-basis").contains("time limit"));
    eventually(|| workers(&server).is_empty());
}

#[test]
fn an_abandoned_download_ends_its_job() {
    let server = Server::start(&[]);
    let client = server.ask(LARGE);
    client.peek(&mut [0]).unwrap();
    assert_eq!(workers(&server).len(), 1);
    drop(client);
    eventually(|| workers(&server).is_empty());
}

#[test]
fn a_stalled_download_ends_its_job_and_does_not_look_whole() {
    let server = Server::start(&["--time-limit", "4"]);
    let client = server.ask(LARGE);
    client.peek(&mut [0]).unwrap();
    eventually(|| workers(&server).is_empty());
    let response = Response::read(client);
    assert_eq!((response.status, response.is_whole), (200, false));
}

#[test]
fn a_job_does_not_outlive_its_server() {
    let server = Server::start(&[]);
    let _client = server.ask(ENDLESS);
    // A second thread shows that the worker has read its task.
    let has_begun = |id: &String| fs::read_dir(format!("/proc/{id}/task")).unwrap().count() > 1;
    eventually(|| workers(&server).iter().any(has_begun));
    let worker = workers(&server).remove(0);
    drop(server);
    eventually(|| parent_of_living(&worker).is_none());
}
