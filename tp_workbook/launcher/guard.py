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
> 2. There, choose **File ▸ Save Notebook As…**, type `{sheet}`, and choose **Overwrite**.
> 3. Close this tab without saving it.
>
> To start again instead, just carry on here. This note is not saved with the sheet.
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

    def before_open(self, file: Path) -> None:
        with self.logging_failure(file):
            twins.absorb_twin(file)
            if file.parent.name == "exercises":
                keep_copy(file)

    def get(self, path: str, content: bool = True, type: Any = None, *args: Any, **kw: Any) -> Any:
        file = self.file_at(path) if content and type in (None, "notebook") else None
        if file is None:
            return self.plain_get(path, content, type, *args, **kw)
        self.before_open(file)

        def finish(model: dict[str, Any]) -> dict[str, Any]:
            with self.logging_failure(path):
                tidy(model["content"])
                if notice := notice_for(model["content"], file, path.strip("/")):
                    model["content"]["cells"].insert(0, from_dict(notice))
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


def notice_for(notebook: Notebook, file: Path, path: str) -> dict[str, Any] | None:
    """A cell that says how to get the work back, if this sheet has less than a copy of it."""
    name = work.sheet_name(notebook) if file.parent.name == "exercises" else None
    copy = copies.best_copy(name, copies.folder_for(file)) if name else None
    if copy is None:
        return None
    here, there = len(work.answers(notebook)), len(work.answers(copy.notebook))
    if work.has_work(notebook) and here >= there:
        return None
    text = NOTICE.format(
        state=f"has {counted(here)}" if here else "is blank",
        held=counted(there) if there else "some of your working",
        folder=copies.FOLDER,
        copy=copy.path.name,
        link=quote(Path(os.path.relpath(copy.path, file.parent)).as_posix()),
        sheet=path.replace("`", "'"),
    )
    metadata = {"editable": False, work.NOTICE_KEY: True}
    return {"cell_type": "markdown", "id": work.NOTICE_KEY, "metadata": metadata, "source": text}


def counted(answers: int) -> str:
    return f"{answers} answer{'' if answers == 1 else 's'}"
