"""Read the command line and hand it to one command.

A command is a module with `add_arguments(parser)` and `run(args) -> int`. Only the chosen one is
imported, so `--help` answers at once.
"""

import argparse
import io
import sys
from collections.abc import Sequence
from importlib import import_module, metadata
from pathlib import Path
from typing import NoReturn

from tp_workbook.errors import CourseError

COMMANDS = {
    "lab": ("launcher.lab", "Open a course folder in JupyterLab."),
    "init": (
        "launcher.init",
        "Copy the course into a folder, leaving any file that is there.",
    ),
    "restore": (
        "launcher.restore",
        "Put saved answers back into sheets that an update left blank.",
    ),
    "build": ("staff.build", "Regenerate exercises/ and the stored outputs from their sources."),
    "grade": ("staff.grading.command", "Grade a notebook, a folder of them or a zip."),
    "total": ("staff.grading.total", "Add up a term's result folders, a row a student."),
    "site": ("staff.site.command", "Write the course as a static web site, without solutions."),
    "exam": ("staff.exam.command", "Write examination papers and their keys, ready to print."),
    "handout": ("staff.handout", "Write a stand-alone course for students, without solutions."),
}
HAS_STAFF_COMMANDS = Path(__file__).with_name("staff").joinpath("__init__.py").exists()
NOT_IN_A_HANDOUT = (
    "this is a students' hand-out. Run the command in the full course that it was made from."
)


class OneLineParser(argparse.ArgumentParser):
    """Reports a mistake in one line, where argparse would print the whole usage first."""

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {one_line(message)} (see {self.prog} --help)\n")


def one_line(message: object) -> str:
    return " ".join(str(message).splitlines())


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = OneLineParser(
        prog="tp-workbook",
        description="A Jupyter workbook on flow in pipes and other momentum transport.",
        epilog="To begin: tp-workbook init my-course, then tp-workbook lab my-course. "
        "Each command has its own --help.",
        allow_abbrev=False,
    )
    version = metadata.version("tp-workbook")
    parser.add_argument("--version", action="version", version=f"tp-workbook {version}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    chosen = next((word for word in arguments if not word.startswith("-")), None)
    for name, (module_name, summary) in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if name == chosen:
            if module_name.startswith("staff.") and not HAS_STAFF_COMMANDS:
                command.exit(1, f"{command.prog}: {NOT_IN_A_HANDOUT}\n")
            module = import_module(f"tp_workbook.{module_name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run, parser=command)

    args, unknown = parser.parse_known_args(arguments)
    # A command that wraps another program asks for the leftovers by setting `passed_on`.
    if "passed_on" in args:
        args.passed_on = unknown
    elif unknown:
        args.parser.error(f"unrecognised arguments: {' '.join(unknown)}")
    return args


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows code page lacks most of the letters in a class list.
            stream.reconfigure(errors="backslashreplace")
    args = parse(sys.argv[1:] if arguments is None else arguments)
    try:
        return args.run(args)
    except (CourseError, OSError) as error:
        print(f"{args.parser.prog}: {one_line(error)}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print(f"{args.parser.prog}: interrupted", file=sys.stderr)
        return 130
