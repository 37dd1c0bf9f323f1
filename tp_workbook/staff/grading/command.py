"""The arguments of `tp-workbook grade`."""

import argparse
import gc
import math
import os
import re
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any

from tp_workbook.errors import CourseError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path", type=Path, metavar="PATH", help="a notebook, a folder, a zip or a tar file"
    )
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="the folder for marks and feedback"
    )
    parser.add_argument(
        "--jobs",
        type=int,
        default=min(_cores(), 8),
        metavar="N",
        help="submissions to run at once (default: one a core, up to 8)",
    )
    parser.add_argument(
        "--timeout",
        type=float,
        default=30,
        metavar="SECONDS",
        help="the time that one cell may take (default: %(default)s)",
    )
    parser.add_argument(
        "--memory",
        type=int,
        default=2000,
        metavar="MB",
        help="the memory that one submission may take (default: %(default)s)",
    )
    parser.add_argument("--overwrite", action="store_true", help="replace the results in DIR")
    parser.add_argument(
        "--resume",
        action="store_true",
        help="keep the results in DIR, and grade only new and changed submissions; also finishes "
        "an --overwrite that stopped",
    )
    choices = parser.add_argument_group("your choices", "--resume remembers these.")
    choices.add_argument(
        "--roster",
        type=Path,
        metavar="FILE",
        help="a Canvas export, a Moodle worksheet or a class list to fill in, as CSV",
    )
    choices.add_argument(
        "--column", metavar="TITLE", help="the gradebook's column for the marks (default: Sheet 29)"
    )
    choices.add_argument(
        "--group-column",
        metavar="TITLE",
        help="the roster's column that names each student's pair or group, who share one mark",
    )
    choices.add_argument(
        "--sheet",
        action="append",
        metavar="NAME",
        help="the sheet that was set, or several such as 44a,44b (default: what most handed in)",
    )
    choices.add_argument(
        "--points",
        metavar="LIST",
        help="such as 29.1=2,29.8=0, or a CSV file of exercise,points; 0 means that an exercise "
        "was not set (default: 1 each)",
    )
    choices.add_argument(
        "--slip-share",
        metavar="SHARE",
        help="the share of its points for an answer with one named slip, such as 0.5 (default: 0)",
    )
    choices.add_argument(
        "--term", metavar="TERM", help="the hand-out's term (default: what most sheets have)"
    )
    choices.add_argument(
        "--due",
        metavar="TIME",
        help='the deadline, such as "2026-10-09 17:00", for Blackboard and Brightspace',
    )


def run(args: argparse.Namespace) -> int:
    for flag in ("jobs", "timeout", "memory"):
        value = getattr(args, flag)
        if not 0 < value < math.inf:
            raise CourseError(f"--{flag} must be a number above zero, not {value:g}.")

    gc.set_threshold(20_000)  # Python's usual setting spends a tenth of the run on garbage.
    chosen = _chosen(args)

    from tp_workbook.staff.grading.batch import grade
    from tp_workbook.staff.grading.run.supervisor import Limits

    return grade(
        args.path.expanduser(),
        args.out.expanduser(),
        chosen,
        jobs=args.jobs,
        limits=Limits(seconds=args.timeout, megabytes=args.memory),
        overwrite=args.overwrite,
        resume=args.resume,
    )


def _chosen(args: argparse.Namespace) -> dict[str, Any]:
    """The fields of `Choices` that the command line gives."""
    from tp_workbook.staff.grading.choices import read_points
    from tp_workbook.staff.grading.intake.roster import read_roster

    readers: dict[str, tuple[Any, Callable[[Any], Any]]] = {
        "sheets": (args.sheet, _sheets),
        "points": (args.points, read_points),
        "slip_share": (args.slip_share, _share),
        "term": (args.term, str.strip),
        "due": (args.due, _deadline),
        "column": (args.column, str.strip),
        "group_column": (args.group_column, str.strip),
        "roster": (args.roster, lambda path: read_roster(path.expanduser())),
    }
    return {name: read(given) for name, (given, read) in readers.items() if given is not None}


def _sheets(lists: list[str]) -> list[str]:
    from tp_workbook.course import SHEETS

    names = re.split(r"[,\s]+", ",".join(lists).lower().strip(", "))
    for name in names:
        if name not in SHEETS:
            raise CourseError(f"There is no sheet {name!r}. The sheets are {', '.join(SHEETS)}.")
    return [name for name in SHEETS if name in names]


def _share(text: str) -> float:
    from tp_workbook.staff.grading.intake.spreadsheet import number_in

    number = number_in(text.removesuffix("%"))
    share = -1 if number is None else number / (100 if text.endswith("%") else 1)
    if not 0 <= share <= 1:
        raise CourseError(f"--slip-share must be from 0 to 1, such as 0.5 or 50%, not {text!r}.")
    return share


def _deadline(text: str) -> str:
    """A date alone means the end of that day."""
    try:
        due = datetime.fromisoformat(text if ":" in text else f"{text} 23:59:59")
    except ValueError:
        raise CourseError(f'--due must be like "2026-10-09 17:00", not {text!r}.') from None
    if due.tzinfo:
        raise CourseError("--due must have no time zone, since the files' names have none.")
    return due.isoformat(" ", "seconds")


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):  # A container may be given only some of the cores.
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
