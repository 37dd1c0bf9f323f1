"""Group files into submissions, the way that the platforms and Jupytext name them."""

import posixpath
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace

from tp_workbook.files import fingerprint
from tp_workbook.staff.grading.intake.archives import NOTEBOOK_SUFFIX, File, is_script
from tp_workbook.staff.grading.intake.course_folders import without_course_files
from tp_workbook.staff.grading.intake.platforms import BRIGHTSPACE, CANVAS, receipts

_COPY_NUMBER = re.compile(r"(-\d+| ?\(\d+\))+$")


@dataclass(frozen=True)
class Submission:
    files: tuple[File, ...]  # One file, or an .ipynb and then its .py.

    def fingerprint(self) -> str:
        """Changes when a file's name or content does."""
        content = b""
        for file in self.files:
            content += file.name.encode()
            content += file.path.read_bytes() if file.path else file.refusal.encode()
        return fingerprint(content)


def find_submissions(files: list[File]) -> tuple[list[Submission], list[str]]:
    """The submissions among `files`, and the names of the files that are part of none."""
    files, passed_over = without_course_files(list(_with_distinct_names(files)))
    receipt_of = receipts(file.name for file in files)
    has_index = any(receipt.platform == BRIGHTSPACE for receipt in receipt_of.values())

    def attempt(file: File) -> Hashable:
        receipt = receipt_of.get(file.name)
        return receipt and (receipt.owner, receipt.name, receipt.time)

    def attempt_and_name(file: File) -> Hashable:
        return attempt(file) and (attempt(file), original_name(file.name))

    single = [file for file in files if file.path or file.refusal]
    others = [file for file in files if not (file.path or file.refusal)]

    # Someone who handed in only a PDF or a web page must not vanish from the marks.
    accounted_for = {attempt(file) or _stem(file) for file in single}
    # Blackboard's own .txt stands for a student only if there is nothing else.
    for file in sorted(others, key=lambda file: file.name.endswith(".txt")):
        source = attempt(file) or _stem(file)
        is_index = has_index and posixpath.basename(file.name) == "index.html"
        is_page = file.name.lower().endswith((".html", ".htm")) and not is_index
        if source not in accounted_for and (is_page or attempt(file)):
            accounted_for.add(source)
            cause = "an HTML page, not a notebook" if is_page else "no notebook was handed in"
            single.append(replace(file, refusal=cause))
        else:
            passed_over.append(file.name)

    submissions = []
    for key in (_stem, attempt_and_name, attempt):
        pairs = _pairs(single, key)
        submissions += pairs
        paired = {file for pair in pairs for file in pair.files}
        single = [file for file in single if file not in paired]
    submissions += [Submission((file,)) for file in single]
    return sorted(submissions, key=lambda each: each.files[0].name), sorted(passed_over)


def original_name(name: str) -> str:
    """What the student called a file, without its suffix or what a download added."""
    stem, receipt = _stem(File(name)), receipts([name]).get(name)
    if receipt and receipt.platform == CANVAS:
        stem = stem.replace(receipt.prefix, "", 1)
    return _COPY_NUMBER.sub("", stem)


def _with_distinct_names(files: list[File]) -> Iterator[File]:
    """A zip may hold two entries of one name, and each needs its own row and page."""
    seen: Counter[str] = Counter()
    for file in sorted(files, key=lambda file: file.name):
        seen[file.name] += 1
        copy = seen[file.name]
        yield file if copy == 1 else replace(file, name=f"copy {copy} of {file.name}")


def _pairs(files: list[File], key: Callable[[File], Hashable]) -> list[Submission]:
    groups = defaultdict(list)
    for file in files:
        if key(file) and NOTEBOOK_SUFFIX.search(file.name):
            groups[key(file)].append(file)
    return [
        Submission(tuple(sorted(group, key=lambda file: is_script(file.name))))
        for group in groups.values()
        if sorted(is_script(file.name) for file in group) == [False, True]
    ]


def _stem(file: File) -> str:
    suffix = NOTEBOOK_SUFFIX.search(file.name)
    return file.name[: suffix.start()] if suffix else posixpath.splitext(file.name)[0]
