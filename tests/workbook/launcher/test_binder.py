import re
import tomllib

import yaml
from course_files import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
ENVIRONMENT = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))


def test_binder_installs_the_projects_dependencies_and_then_the_project():
    *libraries, notebook, download_button, project = ENVIRONMENT["dependencies"][-1]["pip"]
    assert libraries == PROJECT["dependencies"] and project == "-e ."
    assert {notebook, download_button} <= set(PROJECT["optional-dependencies"]["test"])


def test_python_is_pinned_in_the_form_binder_reads_to_a_supported_version():
    pin = re.fullmatch(r"python=3\.(\d+)", ENVIRONMENT["dependencies"][0])
    assert int(pin[1]) >= int(PROJECT["requires-python"].removeprefix(">=3."))


def test_no_other_file_takes_binders_attention():
    rivals = {"binder", ".binder", "Dockerfile"}
    assert not rivals & {path.name for path in ROOT.iterdir()}


def test_every_dependency_has_a_lower_bound():
    groups = [PROJECT["dependencies"], *PROJECT["optional-dependencies"].values()]
    unbounded = [name for group in groups for name in group if ">=" not in name]
    assert unbounded == ["tp-workbook[publish]"]  # which is the project itself
