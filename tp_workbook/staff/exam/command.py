"""tp-workbook exam: write papers and keys, ready to print."""

import argparse
import json
import re
import secrets
from pathlib import Path
from typing import Any

from tp_workbook.errors import CourseError
from tp_workbook.files import report, write_files, write_whole
from tp_workbook.staff import typesetting

RECORD = "exam.json"  # all that is needed to write the same exam again
DEFAULT_VERSIONS, MOST_VERSIONS = 4, 26
DEFAULT_TITLE = "Flow in pipes and momentum transport"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="OUT", help="where to write the exam")
    parser.add_argument(
        "--versions",
        type=version_count,
        metavar="N",
        help=f"how many (default: {DEFAULT_VERSIONS})",
    )
    parser.add_argument(
        "--exercises",
        "--sheets",
        nargs="+",
        action="extend",
        metavar="NAME",
        help="exercises or whole sheets, such as 29.1 38 (default: an hour on the whole course)",
    )
    parser.add_argument("--title", help="the heading of each paper")
    earlier = parser.add_mutually_exclusive_group()
    earlier.add_argument(
        "--again", action="store_true", help="write OUT's exam again, from the seed that it keeps"
    )
    earlier.add_argument(
        "--overwrite", action="store_true", help="replace OUT's exam with a new one"
    )


def version_count(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= MOST_VERSIONS):
        raise argparse.ArgumentTypeError(f"give a whole number from 1 to {MOST_VERSIONS}")
    return int(text)


def run(args: argparse.Namespace) -> int:
    typesetting.require()
    from tp_workbook.staff.exam import pages, plan

    folder: Path = args.folder
    earlier = [
        file
        for file in folder.glob("*")
        if re.fullmatch(r"(paper|key)-[A-Z]\.html|exam\.json", file.name)
    ]
    if args.again:
        if args.exercises or args.title or args.versions:
            raise CourseError("--again writes the same exam, so it takes no other option.")
        record = _read_record(folder / RECORD)
    elif earlier and not args.overwrite:
        raise CourseError(
            f"{folder} already has an exam. Choose a new folder, or add --again to write the same "
            "exam again, or --overwrite to replace it."
        )
    else:
        seed = secrets.token_hex(16)
        chosen = plan.named(args.exercises) if args.exercises else plan.balanced_hour(seed)
        record = {
            "format": 1,
            "seed": seed,
            "exercises": [problem.id for problem in chosen],
            "versions": args.versions or DEFAULT_VERSIONS,
            "title": args.title or DEFAULT_TITLE,
        }
    problems = plan.named(record["exercises"])
    papers = plan.versions(problems, record["seed"], record["versions"])
    files = pages.exam_files(papers, record["title"])
    if not args.again:
        if folder.is_file():
            raise CourseError(f"{folder} is a file, not a folder.")
        for file in earlier:
            file.unlink()
        write_whole(folder / RECORD, json.dumps(record, indent=1).encode())
    written, left = write_files(files, folder, replaceable={})
    report(folder, written, [])
    for name in left:
        print(f"{name} has been changed, and is left alone. Delete it to have it written again.")
    print(f"Questions: {', '.join(record['exercises'])}.")
    print(
        f"{sum(map(plan.marks_for, problems))} marks, in {pages.minutes_allowed(problems)} minutes."
    )
    print(f"Print each file from a browser. Keep {RECORD} and the keys away from students.")
    return 0


def _read_record(path: Path) -> dict[str, Any]:
    try:
        record = json.loads(path.read_text("utf-8-sig"))
    except FileNotFoundError:
        raise CourseError(f"{path} is missing, so there is no exam to write again.") from None
    except ValueError:
        record = None
    match record:
        case {
            "format": 1,
            "seed": str(),
            "exercises": [_, *_] as ids,
            "versions": int(count),
            "title": str(),
        } if 1 <= count <= MOST_VERSIONS and all(isinstance(id, str) for id in ids):
            return dict(record)
    raise CourseError(f"{path} is damaged, or is from a later version of the workbook.")
