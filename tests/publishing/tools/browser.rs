use std::fs;

use super::tool;
use crate::theorems::HOSTILE_TITLE;
use crate::{attempt, between, samples};

/// Chromium starts once, so this page shows the reports in frames, and writes down what it finds in each.
const PROBE: &str = r#"<!DOCTYPE html><meta charset="utf-8"><pre id="found"></pre><script>
const inspect = (page) => {
  const all = (selector) => [...page.querySelectorAll(selector)];
  const box = (element) => element.getBoundingClientRect();
  const escapes = (part) => {
    const [inner, outer] = [box(part), box(part.ownerSVGElement)];
    return inner.left < outer.left - 1 || inner.right > outer.right + 1
      || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
  };
  return {
    title: page.title, heading: page.querySelector("h1").textContent, scripts: page.scripts.length,
    formulas: all("math").filter((math) => math.namespaceURI.endsWith("MathML") && box(math).width > 0).length,
    pictures: all("svg").filter((svg) => box(svg).height > 0).length,
    flat: all("mfrac").filter((it) => box(it.children[0]).bottom > box(it.children[1]).top + 1).length,
    wide: all("html, ul").filter((it) => it.scrollWidth > it.clientWidth + 1).length,
    clipped: all("svg > *").filter(escapes).map((part) => part.outerHTML),
  };
};
onload = () => {
  const frames = [...document.querySelectorAll("iframe")];
  found.textContent = JSON.stringify(frames.map((frame) => inspect(frame.contentDocument)));
};
</script>"#;

#[test]
#[ignore = "needs chromium"]
fn every_kind_of_statement_is_laid_out_within_the_page() {
    let folder = tempfile::tempdir().unwrap();
    let report = |bytes: &Vec<u8>| attempt(bytes, &["report", "--to", "html", "--title", HOSTILE_TITLE]).stdout;
    let pages: Vec<_> = samples::ALL.iter().map(report).collect();
    let frame = |page: &String| {
        format!("<iframe width=\"800\" srcdoc=\"{}\"></iframe>", page.replace('&', "&amp;").replace('"', "&quot;"))
    };
    fs::write(folder.path().join("probe.html"), PROBE.to_owned() + &pages.iter().map(frame).collect::<String>())
        .unwrap();
    let [profile, address] = ["--user-data-dir={}/profile", "file://{}/probe.html"]
        .map(|text| text.replace("{}", folder.path().to_str().unwrap()));
    let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
        --disable-component-update --disable-sync --dump-dom";
    let mut arguments: Vec<_> = flags.split(' ').chain([profile.as_str(), &address]).collect();
    // Chromium does not start as root with its sandbox.
    arguments.extend((tool(folder.path(), "id", &["-u"]).1.trim() == "0").then_some("--no-sandbox"));
    let (_, dump) = tool(folder.path(), "chromium", &arguments);
    let found =
        between(&dump, "<pre id=\"found\">", "</pre>").replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    let found: Vec<serde_json::Value> = serde_json::from_str(&found).unwrap();
    assert_eq!(found.len(), pages.len());
    for (found, page) in found.iter().zip(&pages) {
        let (formulas, pictures) = (page.matches("<math").count(), page.matches("<svg").count());
        let wanted = serde_json::json!({
            "title": HOSTILE_TITLE, "heading": HOSTILE_TITLE, "scripts": 0, "formulas": formulas, "pictures": pictures,
            "flat": 0, "wide": 0, "clipped": [],
        });
        assert_eq!(*found, wanted, "{}", between(page, "<h2>Theorem</h2>", "</section>"));
    }
}
