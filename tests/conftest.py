from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")

# What `-m quick` runs, in about a minute. None of these starts a browser or runs a notebook.
QUICK = [
    "test_docs.py",
    "test_package.py",
    "core",
    "lessons/test_every_notebook.py",
    "lessons/test_lesson_claims.py",
    "released/test_addresses.py",
    "workbook/cards",
    "workbook/cells",
    "workbook/explorers/test_scenes.py",
    "workbook/launcher/test_copies.py",
    "workbook/launcher/test_restore.py",
    "workbook/marking",
    "workbook/practice",
    "workbook/sheets/test_wording_of_help.py",
    "workbook/staff/grading/test_grading_gradebook.py",
    "workbook/staff/grading/test_grading_imports.py",
    "workbook/test_markup.py",
    "workbook/tutor",
]


def pytest_configure(config):
    config.addinivalue_line("markers", "quick: part of the subset that takes about a minute")


@pytest.hookimpl(tryfirst=True)  # before -m makes its choice
def pytest_collection_modifyitems(items):
    quick = [Path(__file__).parent / name for name in QUICK]
    for item in items:
        if any(map(item.path.is_relative_to, quick)):
            item.add_marker("quick")
