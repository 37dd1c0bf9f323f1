"""Every page of the static site, in both themes. It takes a few minutes."""

from browser.driver import chromium
from browser.test_site import open_soundly, served

from tp_workbook.cli import main


def test_the_whole_site(tmp_path, capsys):
    site = tmp_path / "course"
    assert main(["site", str(site), "--repository", "OWNER/NAME"]) == 0
    assert capsys.readouterr().err == ""
    megabytes, largest = sum(file.stat().st_size for file in site.rglob("*")) / 1e6, 0
    with chromium() as browser, served(site) as root:
        for file in sorted(site.rglob("*.html")):
            for theme in ("light", "dark"):
                page = open_soundly(browser, root, file.relative_to(site).as_posix(), theme)
                largest = max(largest, page.megabytes)
                page.close()
    with capsys.disabled():
        print(f"The site is {megabytes:.0f} MB, and the largest page loads {largest:.2f} MB.")
    assert megabytes < 60
