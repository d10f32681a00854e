//! The scripts that complete commands in a shell.

use crate::shell::Shell;

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        Shell::new().run(&format!("completions {shell}")).assert_prints("all-parameters");
    }
}
