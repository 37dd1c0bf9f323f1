"""What the server does as one of the workbook's notebooks is opened or saved."""

import inspect
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from urllib.parse import quote

from nbformat import from_dict

from tp_workbook.launcher import copies, stills, twins, work
from tp_workbook.launcher.work import Notebook
from tp_workbook.stored import drop_widget_references, is_workbook

NOTICE = """\
> ## Your earlier work is safe
>
> This sheet {state}, but a saved copy has {held}. To get it back:
>
> 1. Open [{folder}/{copy}]({link}).
{steps}
>
> To go on without it, just carry on here. This note is not saved with the sheet.
"""
REPLACE = """\
> 2. There, choose **File ▸ Save Notebook As…**, type `{sheet}`, and choose **Overwrite**.
> 3. Close this tab without saving it."""
COPY_CELLS = "> 2. Copy the cells that you need from there into this sheet."
NO_COPIES = """\
> **No safety copy of this sheet could be made** in `{folder}`: {reason}.
> The sheet itself is saved as usual. This note is not saved with it.
"""


class Guard:
    """Watches a contents manager. Its own failures are logged, and never stop an open or a save."""

    def __init__(self, manager: Any) -> None:
        self.manager = manager
        self.plain_get: Callable[..., Any] = manager.get

    def install(self) -> None:
        # Registered hooks run after any that the server's configuration names.
        self.manager.register_pre_save_hook(self.before_save)
        self.manager.register_post_save_hook(self.after_save)
        self.manager.get = self.get  # Jupyter has no hook for opening

    @contextmanager
    def logging_failure(self, path: object) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self.manager.log.error("tp-workbook could not look after %s: %r", path, error)

    def file_at(self, path: str) -> Path | None:
        """None for anything but a notebook on this server's disk."""
        if not path.endswith(".ipynb") or not hasattr(self.manager, "_get_os_path"):
            return None
        file = Path(self.manager._get_os_path(path.strip("/")))
        return file if file.is_file() else None

    def before_save(self, model: dict[str, Any], path: str, **_: Any) -> None:
        with self.logging_failure(path):
            if model.get("type") == "notebook":
                tidy(model["content"])
            # What is about to be replaced may have come from another editor.
            if file := self.file_at(path):
                keep_copy(file)

    def after_save(self, os_path: str, **_: Any) -> None:
        with self.logging_failure(os_path):
            if os_path.endswith(".ipynb"):
                keep_copy(Path(os_path))

    def before_open(self, file: Path) -> str:
        """Returns a note for the student, if no copy could be kept."""
        with self.logging_failure(file):
            twins.absorb_twin(file)
            if file.parent.name == "exercises":
                try:
                    keep_copy(file)
                except OSError as error:
                    return NO_COPIES.format(folder=copies.FOLDER, reason=error.strerror) + "\n"
        return ""

    def get(self, path: str, content: bool = True, type: Any = None, *args: Any, **kw: Any) -> Any:
        file = self.file_at(path) if content and type in (None, "notebook") else None
        if file is None:
            return self.plain_get(path, content, type, *args, **kw)
        trouble = self.before_open(file)

        def finish(model: dict[str, Any]) -> dict[str, Any]:
            with self.logging_failure(path):
                tidy(model["content"])
                if notice := trouble + notice_for(model["content"], file, path.strip("/")):
                    model["content"]["cells"].insert(0, notice_cell(notice))
                stills.add_html(model["content"])
            return model

        async def finish_later() -> dict[str, Any]:
            return finish(await result)

        result = self.plain_get(path, content, type, *args, **kw)
        return finish_later() if inspect.isawaitable(result) else finish(result)


def tidy(notebook: Notebook) -> None:
    stills.drop_html(notebook)
    is_sheet = work.sheet_name(notebook) is not None
    if is_sheet:
        work.tidy_sheet(notebook)
    if is_sheet or is_workbook(notebook):
        drop_widget_references(notebook)


def keep_copy(file: Path) -> None:
    content = file.read_bytes()
    if (b"tp_core" in content or b"tp_workbook" in content) and (notebook := work.parse(content)):
        copies.keep(notebook, file)


def notice_for(notebook: Notebook, file: Path, path: str) -> str:
    """How to get the work back, if a copy has an answer that this sheet lacks."""
    name = work.sheet_name(notebook) if file.parent.name == "exercises" else None
    here = work.answers(notebook)
    copy = copies.best_copy(name, copies.folder_for(file), have=here) if name else None
    if copy is None:
        return ""
    there = work.answers(copy.notebook)
    lost = ", ".join(f"`{answer}`" for answer in sorted(there - here))
    if work.has_work(notebook) and not lost:
        return ""
    return NOTICE.format(
        state=f"has nothing in {lost}" if here else "is blank",
        held="your work there" if here else counted(len(there)),
        folder=copies.FOLDER,
        copy=copy.path.name,
        link=quote(Path(os.path.relpath(copy.path, file.parent)).as_posix()),
        steps=COPY_CELLS if here else REPLACE.format(sheet=path.replace("`", "'")),
    )


def notice_cell(text: str) -> Any:
    metadata = {"editable": False, work.NOTICE_KEY: True}
    cell = {"cell_type": "markdown", "id": work.NOTICE_KEY, "metadata": metadata, "source": text}
    return from_dict(cell)


def counted(answers: int) -> str:
    return f"{answers} answer{'' if answers == 1 else 's'}" if answers else "some of your working"
