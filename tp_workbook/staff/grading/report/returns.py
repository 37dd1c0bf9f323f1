"""feedback.zip: a file for each student, named so that their platform takes it back."""

import io
import json
import re
import tarfile
import textwrap
import warnings
import zipfile
from collections.abc import Callable, Iterator
from functools import partial

from tp_workbook.staff.grading.intake.archives import NOTEBOOK_SUFFIX, TAR_SUFFIX, is_script
from tp_workbook.staff.grading.intake.platforms import BLACKBOARD, CANVAS, MOODLE
from tp_workbook.staff.grading.mark.seating import rows_for
from tp_workbook.staff.grading.mark.standing import Standing
from tp_workbook.staff.grading.mark.students import Entry
from tp_workbook.staff.grading.report.pages import feedback_page, page_name

PAGE = "feedback.html"
LINES_A_PDF_PAGE = 60


def feedback_zip(standing: Standing) -> bytes:
    return _zipped({name: content() for name, content, _ in _returns(standing)})


def notes_on_upload(standing: Standing) -> list[str]:
    """What to say of the feedback that the platform will not take."""
    if standing.platform == BLACKBOARD:
        return ["Blackboard takes no upload of feedback.zip. Attach each student's page yourself."]
    if not standing.platform:
        return []
    ignored = [name for name, _, is_taken in _returns(standing) if not is_taken]
    words = f"{standing.platform} will ignore these files of feedback.zip, so send them yourself"
    return [f"{words}: {'; '.join(ignored)}."] if ignored else []


def _returns(standing: Standing) -> Iterator[tuple[str, Callable[[], bytes], bool]]:
    """Each file's name, what makes its content, and whether the platform will take it."""
    roster = standing.choices.roster

    def page_of(entries: list[Entry]) -> Callable[[], bytes]:
        return lambda: feedback_page(entries, standing).encode(errors="replace")

    for student in (each for each in standing.students if each.entries):
        current = [entry for entry in student.entries if not entry.replaced]
        current.sort(key=lambda entry: (not entry.counts, not entry.result.sheet))
        receipt = next((entry.receipt for entry in current if entry.receipt), student.receipt)
        if not receipt and not student.partners:
            # Nothing but a typed ID says that these are one student's, so each file has its own.
            for file in dict.fromkeys(entry.result.file for entry in current):
                yield page_name(file), page_of([e for e in current if e.result.file == file]), False
            continue
        current = [entry for entry in current if entry.receipt] or current
        if roster and roster.kind == MOODLE and student.rows:
            for (
                row
            ) in student.rows:  # Moodle splits the name at each _, and wants the number second.
                name = "Participant" if roster.is_blind else re.sub("[_/]", " ", roster.name(row))
                folder = _harmless(f"{name}_{roster.account(row)}_assignsubmission_file")
                yield f"{folder}/{PAGE}", page_of(current), True
            continue
        is_taken = not (roster and roster.kind == standing.platform == MOODLE)
        if receipt and receipt.platform == CANVAS:
            like = partial(_like_attachment, receipt.entry, current, standing)
            yield _harmless(receipt.entry), like, True
        elif receipt:
            name = _harmless(receipt.prefix) + ("file/" if receipt.platform == MOODLE else "")
            yield name + PAGE if is_taken else page_name(receipt.entry), page_of(current), is_taken
        if roster and student.partners:  # A platform knows only who handed the file in.
            senders = rows_for(receipt, roster) if receipt else set()
            for row in (row for row in student.rows if row not in senders):
                yield page_name(f"{roster.name(row)} {row + 1}"), page_of(current), False


def _like_attachment(name: str, entries: list[Entry], standing: Standing) -> bytes:
    """Canvas gives the feedback the name of the student's own file, so it must open as one."""
    if NOTEBOOK_SUFFIX.search(name) and not is_script(name):
        html = feedback_page(entries, standing, "verdicts.html")
        # A blank line would end the HTML, and let what follows be read as Markdown.
        source = " ".join(html.split("\n")).replace("$", "&#36;").replace("`", "&#96;")
        cell = {"cell_type": "markdown", "metadata": {}, "source": source}
        notebook = {"cells": [cell], "metadata": {}, "nbformat": 4, "nbformat_minor": 4}
        return json.dumps(notebook, indent=1).encode()
    page = feedback_page(entries, standing).encode(errors="replace")
    if name.lower().endswith((".html", ".htm")):
        return page
    if name.lower().endswith(".zip"):
        return _zipped({PAGE: page})
    if TAR_SUFFIX.search(name):
        return _tarred(page, name.lower().rpartition(".")[2])
    lines = feedback_page(entries, standing, "feedback.txt").splitlines()
    if name.lower().endswith(".pdf"):
        return _as_pdf([part for line in lines for part in textwrap.wrap(line, 90) or [""]])
    return "".join(f"{'# ' * is_script(name)}{line}\n" for line in lines).encode(errors="replace")


def _harmless(name: str) -> str:
    return re.sub(r"[\\:\x00-\x1f]", "-", name)


def _zipped(files: dict[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()


def _tarred(page: bytes, suffix: str) -> bytes:
    packed, entry = io.BytesIO(), tarfile.TarInfo(PAGE)
    entry.size = len(page)
    mode = f"w:{'gz' if suffix == 'tgz' else suffix}"
    with tarfile.open(fileobj=packed, mode=mode) as archive:  # type: ignore[call-overload]
        archive.addfile(entry, io.BytesIO(page))
    return packed.getvalue()


def _as_pdf(lines: list[str]) -> bytes:
    from matplotlib.backends.backend_pdf import PdfPages
    from matplotlib.figure import Figure

    packed = io.BytesIO()
    with (
        warnings.catch_warnings(action="ignore"),
        PdfPages(packed) as pdf,
    ):  # A font lacks a letter.
        for start in range(0, len(lines), LINES_A_PDF_PAGE):
            page = Figure((8.27, 11.69))
            text = "\n".join(lines[start : start + LINES_A_PDF_PAGE])
            page.text(0.08, 0.94, text, va="top", parse_math=False)
            pdf.savefig(page)
    return packed.getvalue()
