"""Spot code that reaches into the checker or the answer key. It is a prompt to look, not proof."""

import re

from tp_workbook.cells.calls import without_comments

_INSIDES = r"(?:problems|worksheet|course|addresses)\b"
_SIGNS = {
    "changes the checker": [
        r"\.(?:check|judge|reduce)\s*=(?!=)",
        r"(?:setattr|patch\.object)\([^,\n]*,\s*[\"'](?:check|judge|reduce|Worksheet)[\"']",
        r"setattr\(\s*(?:type\()?(?:sheet|Worksheet|tp_core)\b",
        r"\b(?:class|def)\s+Worksheet\b|\bWorksheet\s*=(?!=)|\bclass\s+\w+\([\w.]*Worksheet\)",
        r"\bPYTEST_VERSION\b",
    ],
    "reaches into the checker": [
        rf"\btp_core\s*[./\\]+\s*{_INSIDES}(?!\s+import\s+Worksheet\s*$)",
        rf"\bfrom\s+tp_core\s+import\s+(?:\([\w\s,]*?|[\w ,]*?)\b{_INSIDES}",
        r"\btp_workbook\b",
        r"\b(?:sheet|given(?:_\d+)?|Worksheet)\.(?:_\w+|problems?\b|(?:check|given)\.__)",
        r"\b(?:vars|getattr|getsource|getmembers)\(\s*(?:sheet|Worksheet)\b",
        r"\bload_sheet\b|\bsys\.modules[\[.]|\bgc\.get_\w+|\b_getframe\b",
        r"(?:__import__|import_module)\(\s*[\"']tp_",
    ],
    "reads the solutions": [
        r"[/\\]solutions\b|\bsolutions[/\\]+(?:\d\d|\*|[\"'{])",
        r"(?:/\s*|(?:Path|join|joinpath|listdir)\([^\n]{0,80})[\"']solutions[\"']",
        r"\b(?:from|import)\s+solutions\b",
    ],
}
_PATTERNS = {what: re.compile("|".join(signs), re.M) for what, signs in _SIGNS.items()}


def tampering_flags(cells: list[str]) -> list[str]:
    """One line for each kind of sign, quoting the first place where it shows."""
    flags: dict[str, str] = {}
    for number, cell in enumerate(map(without_comments, cells), start=1):
        for what, pattern in _PATTERNS.items():
            if found := pattern.search(cell):
                line = cell.split("\n")[cell.count("\n", 0, found.start())].strip()
                flags.setdefault(what, f"code cell {number} {what}: {line[:80]}")
    return list(flags.values())
