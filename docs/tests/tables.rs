//! A table that an example prints stands in the manual as it is printed.

#[expect(dead_code, reason = "its `main` only prints the table")]
#[path = "../../constructions/examples/compare_sets.rs"]
mod compare_sets;

#[test]
fn the_tutorial_has_the_table_of_sets() {
    let table = compare_sets::table().unwrap();
    assert!(include_str!("../tutorial.md").contains(&format!("\n\n{table}\n")), "{table}");
}
