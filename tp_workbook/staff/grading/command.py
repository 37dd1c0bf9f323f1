"""The arguments of `tp-workbook grade`."""

import argparse
import math
import os
from pathlib import Path

from tp_workbook.errors import CourseError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("path", type=Path, metavar="PATH", help="a notebook, a folder or a zip")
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
    earlier = parser.add_mutually_exclusive_group()
    earlier.add_argument("--overwrite", action="store_true", help="replace the results in DIR")
    earlier.add_argument(
        "--resume",
        action="store_true",
        help="keep the results in DIR, and grade only new and changed submissions",
    )


def run(args: argparse.Namespace) -> int:
    for flag in ("jobs", "timeout", "memory"):
        value = getattr(args, flag)
        if not 0 < value < math.inf:
            raise CourseError(f"--{flag} must be a number above zero, not {value:g}.")

    from tp_workbook.staff.grading.batch import grade
    from tp_workbook.staff.grading.run.supervisor import Limits

    return grade(
        args.path.expanduser(),
        args.out.expanduser(),
        jobs=args.jobs,
        limits=Limits(seconds=args.timeout, megabytes=args.memory),
        overwrite=args.overwrite,
        resume=args.resume,
    )


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):  # A container may be given only some of the cores.
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
