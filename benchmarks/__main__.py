"""python -m benchmarks [NAME ...]"""

import argparse
import os
import platform
from importlib import import_module

NAMES = [
    "browser",
    "frames",
    "redraw",
    "fanning",
    "network",
    "first_cell",
    "live_page",
    "memory",
    "tutor",
    "grading",
]

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(NAMES)}")
chosen = parser.parse_args().names or NAMES
if unknown := set(chosen) - set(NAMES):
    parser.error(f"there is no benchmark called {unknown.pop()}")

print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for name in chosen:
    print(f"\n{name}", flush=True)
    for line in import_module(f"benchmarks.{name}").measure():
        print(f"  {line}", flush=True)
