"""`tp-workbook total`: add up a term's result folders, a row a student."""

import argparse
from pathlib import Path

from tp_workbook.errors import CourseError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folders", type=Path, nargs="+", metavar="DIR", help="the folders that grade wrote"
    )
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("totals.csv"),
        metavar="FILE",
        help="the table to write (default: %(default)s)",
    )
    parser.add_argument("--roster", type=Path, metavar="FILE", help="the class list, as CSV")
    parser.add_argument("--overwrite", action="store_true", help="replace FILE")


def run(args: argparse.Namespace) -> int:
    from tp_workbook.files import write_whole
    from tp_workbook.staff.grading.intake.roster import read_roster
    from tp_workbook.staff.grading.report.totals import read_standing, totals_csv

    out = args.out.expanduser()
    if out.is_dir():
        raise CourseError(f"--out must be a file, but {out} is a folder.")
    if out.exists() and not args.overwrite:
        raise CourseError(f"{out} already exists. Choose another --out, or add --overwrite.")
    roster = read_roster(args.roster.expanduser()) if args.roster else None
    standings = {str(each): read_standing(each.expanduser()) for each in args.folders}
    content, students, noted = totals_csv(standings, roster)
    try:
        write_whole(out, content)
    except PermissionError:
        raise CourseError(
            f"Cannot write {out}. If it is open in Excel, close it, and run this command again."
        ) from None
    print(f"{students} students, {noted} with notes.\nTotals: {out}")
    return 0
