"""tp-workbook site: write the course as a static site, without solutions."""

import argparse
import io
import re
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from tp_workbook.course import SHEETS
from tp_workbook.errors import CourseError
from tp_workbook.files import write_whole
from tp_workbook.staff import typesetting

RECORD = ".site-files"  # lists what was written, so that a later run removes nothing else
SCRIPTS = Path(__file__).with_name("browser")
TITLE = "Flow in pipes"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", type=Path, metavar="OUT", help="a new folder, or an earlier site to update"
    )
    parser.add_argument(
        "--repository",
        type=github_name,
        metavar="ADDRESS",
        help="the hand-out's address on GitHub, or OWNER/NAME, for links to Binder",
    )
    parser.add_argument("--branch", default="HEAD", help="its branch (default: the main one)")


def github_name(address: str) -> str:
    """OWNER/NAME, from any usual way to write a repository's address.

    >>> github_name("git@github.com:OWNER/NAME.git")
    'OWNER/NAME'
    """
    host = r"(?:(?:https?://)?(?:www\.)?github\.com/|git@github\.com:)?"
    if not (found := re.fullmatch(rf"{host}([\w-]+/[\w.-]+?)(?:\.git)?/?", address.strip(), re.A)):
        raise argparse.ArgumentTypeError("give a repository on GitHub, as OWNER/NAME")
    return found[1]


def run(args: argparse.Namespace) -> int:
    typesetting.require("sphinx", "myst_parser", "furo")
    folder: Path = args.folder
    is_used = any(not file.name.startswith(".") for file in folder.glob("*"))
    if folder.is_file() or (is_used and not (folder / RECORD).exists()):
        raise CourseError(f"{folder} is neither an empty folder nor an earlier site.")
    print(
        "Drawing the explorers' frames and building the site. This takes about a minute.",
        flush=True,
    )
    binder = f"https://mybinder.org/v2/gh/{args.repository}/{quote(args.branch, safe='')}"
    files = site_files(binder if args.repository else "")
    replace_site(folder, files)
    megabytes = sum(map(len, files.values())) / 1e6
    print(f"Wrote {megabytes:.0f} MB. To look at it, open {folder / 'index.html'}.")
    return 0


def site_files(binder: str, sheets: Sequence[str] = tuple(SHEETS)) -> dict[str, bytes]:
    """The whole site, with the lessons and statements of these sheets."""
    from tp_workbook.staff.site.pages import COPIED, Site

    with tempfile.TemporaryDirectory() as scratch:
        source, built = Path(scratch, "source"), Path(scratch, "built")
        for name, content in {**Site(binder, sheets).files, **_scripts_and_styles()}.items():
            write_whole(source / name, content)
        _run_sphinx(source, built, COPIED)
        found = (file for file in built.rglob("*") if file.is_file() and file.suffix != ".map")
        files = {file.relative_to(built).as_posix(): file.read_bytes() for file in found}
    pages = "".join(content.decode() for name, content in files.items() if name.endswith(".html"))
    return files | {"_static/maths.woff": typesetting.font_for(pages)}


def replace_site(folder: Path, files: dict[str, bytes]) -> None:
    """Whatever an earlier run did not write, such as `.git`, stays."""
    record = folder / RECORD
    earlier = set(record.read_text("utf-8").splitlines()) if record.exists() else set()
    write_whole(record, "\n".join(sorted(earlier | set(files))).encode())  # in case it is stopped
    for name, content in files.items():
        write_whole(folder / name, content)
    outdated = earlier - set(files)
    for file in list(folder.rglob("*")):
        if file.relative_to(folder).as_posix() in outdated:
            file.unlink()
    write_whole(record, "\n".join(sorted(files)).encode())


def _scripts_and_styles() -> dict[str, bytes]:
    from tp_workbook.cards.browser import CardPart
    from tp_workbook.kit import part

    # Not a module, which a page that is opened from a folder could not load.
    script = "(() => {\n" + re.sub(r"(?m)^export ", "", part.scripts_of(SCRIPTS)) + "})();"
    styles = "".join(map(part.styles_of, [part.SCRIPTS, CardPart.folder, SCRIPTS]))
    styles += typesetting.font_face("maths.woff") + typesetting.STYLE
    return {"static/workbook.js": script.encode(), "static/workbook.css": styles.encode()}


def _run_sphinx(source: Path, built: Path, copied: str) -> None:
    from docutils.nodes import SkipNode
    from sphinx.application import Sphinx
    from sphinx.util.docutils import docutils_namespace

    def write_formula(writer: Any, node: Any) -> None:
        writer.body.append(typesetting.mathml(node.astext(), node.tagname == "math_block"))
        raise SkipNode

    settings = {
        "project": TITLE,
        "extensions": ["myst_parser", "sphinx.ext.githubpages"],
        "myst_enable_extensions": ["dollarmath"],
        "html_theme": "furo",
        "html_title": TITLE,
        "html_static_path": ["static"],
        "html_extra_path": [copied],
        "html_css_files": ["workbook.css"],
        "html_js_files": [("workbook.js", {"defer": "defer"})],
        "html_copy_source": False,
        "html_show_copyright": False,
        "html_use_index": False,
        "pygments_style": "a11y-high-contrast-light",
        "smartquotes": False,
    }
    complaints = io.StringIO()
    with docutils_namespace():
        sphinx = Sphinx(source, None, built, source / ".cache", "html", settings, None, complaints)
        sphinx.add_html_math_renderer("mathml", (write_formula, None), (write_formula, None))
        sphinx.config.html_math_renderer = "mathml"
        sphinx.build()
    print(complaints.getvalue().replace(f"{source}/", ""), end="", file=sys.stderr)
