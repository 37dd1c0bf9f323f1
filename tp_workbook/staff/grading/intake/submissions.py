"""Group files into submissions, the way that Canvas, Moodle and Jupytext name them."""

import posixpath
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from tp_workbook.files import fingerprint
from tp_workbook.staff.grading.intake.archives import NOTEBOOK_SUFFIX, File

# The group is what tells one student from another. Canvas numbers each attachment as well.
_CANVAS = re.compile(r"(?:^|/)([^\W\d_][^/_]*)_(?:LATE_|late_)?(\d+)_\d+_")
_MOODLE = re.compile(r"(?:^|/)([^/]+)_(\d+)_assignsubmission_")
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
    files = list(_with_distinct_names(files))
    single = [file for file in files if file.path or file.refusal]
    others = [file for file in files if not (file.path or file.refusal)]

    # Someone who handed in only a PDF or a web page must not vanish from the marks.
    accounted_for = {_owner(file) or _stem(file) for file in single}
    passed_over = []
    for file in others:
        source = _owner(file) or _stem(file)
        is_page = file.name.lower().endswith((".html", ".htm"))
        if source not in accounted_for and (is_page or _owner(file)):
            accounted_for.add(source)
            cause = "an HTML page, not a notebook" if is_page else "no notebook was handed in"
            single.append(replace(file, refusal=cause))
        else:
            passed_over.append(file.name)

    submissions = []
    for key in (_stem, _owner_and_original_name, _owner):
        pairs = _pairs(single, key)
        submissions += pairs
        paired = {file for pair in pairs for file in pair.files}
        single = [file for file in single if file not in paired]
    submissions += [Submission((file,)) for file in single]
    return sorted(submissions, key=lambda each: each.files[0].name), passed_over


def is_script(name: str) -> bool:
    return name.lower().endswith((".py", ".py.txt"))


def original_name(name: str) -> str:
    """What the student called a file, without its suffix or what a download added."""
    return _COPY_NUMBER.sub("", _CANVAS.sub("/", _stem(File(name))))


def _with_distinct_names(files: list[File]) -> Iterator[File]:
    """A zip may hold two entries of one name, and each needs its own row and page."""
    seen: Counter[str] = Counter()
    for file in sorted(files, key=lambda file: file.name):
        seen[file.name] += 1
        copy = seen[file.name]
        yield file if copy == 1 else replace(file, name=f"copy {copy} of {file.name}")


def _pairs(files: list[File], key: Callable[[File], str]) -> list[Submission]:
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


def _owner(file: File) -> str:
    found = _MOODLE.search(file.name) or _CANVAS.search(file.name)
    return f"{file.name[: found.end(1)]} {found[2]}" if found else ""


def _owner_and_original_name(file: File) -> str:
    return f"{_owner(file)}/{original_name(file.name)}" if _owner(file) else ""
