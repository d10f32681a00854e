//! The web page, through a real `lincomp serve`. Only `browser` needs more than a socket.

mod browser;
mod correlation;
mod http;
mod jobs;
mod refusals;
mod results;
mod server;
mod uploads;
mod webdriver;
