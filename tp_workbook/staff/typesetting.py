"""Mathematics for the site and for paper: MathML, which needs no script, and a font to draw it."""

import io
import logging
import re
from html import unescape
from importlib.util import find_spec
from pathlib import Path

from tp_workbook.errors import CourseError

FONT_NAME = "Workbook Math"
STYLE = f"""
math {{ font-family: "{FONT_NAME}", math; font-size: 1.08em; }}
msup > :last-child, msubsup > :last-child {{ font-feature-settings: "ssty"; }} /* larger primes */
.formula {{ display: flex; align-items: center; gap: 1em; margin: 0.6em 0; padding: 0.25em 0; }}
.formula math {{ flex: 1 0 auto; }}
.formula > span {{ white-space: nowrap; }}
"""
_TAG = re.compile(r"\\tag\{([^}]*)\}")
# Where a browser would set the converter's MathML differently from TeX.
_AS_IN_TEX = [
    (r"<mi>(&#x003[9A][0-9A-F];)", r'<mi mathvariant="normal">\1'),  # upright Greek capitals
    (r"<mo>(&#x0002F;|/)", r'<mo stretchy="false" lspace="0" rspace="0">\1'),
    (r"<mo>(&#x000(?:5B|5D|7C);|[|\[\]])", r'<mo stretchy="false">\1'),
    (r"(&#x000(?:28|3D|5B);</mo>)<mo>&#x02212;", r'\1<mo form="prefix">&#x02212;'),  # a minus sign
    (r"<mi>(cos|sin|ln|exp)</mi>", r'<mo lspace="0.17em" rspace="0.17em">\1</mo>'),
    (r"<mo[^>]*>&#x02015;", '<mo stretchy="true">&#x0203E;'),  # an overline
    (r"<mo>&#x0005E;", '<mo stretchy="true">&#x00302;'),  # a wide hat
]
# A browser turns the letters of a formula into these, and draws a root sign that the text lacks.
_ALWAYS_NEEDED = [*range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C), *map(ord, "ℎ√ ")]


def require(*libraries: str) -> None:
    """Say how to install the libraries that only publishing needs, if one is missing."""
    if missing := [name for name in ("latex2mathml", "ziamath", *libraries) if not find_spec(name)]:
        raise CourseError(
            f"This needs {missing[0]}. Run the command through start.py, which installs it, or "
            'install the workbook again with its extra "publish": pip install ".[publish]"'
        )


def mathml(tex: str, is_block: bool = False) -> str:
    """A formula as HTML. One on a line of its own may have a \\tag, which is its number."""
    from latex2mathml.converter import convert

    formula = convert(_TAG.sub("", tex).strip(), display="block" if is_block else "inline")
    if unknown := re.search(r">(\\\w+)<", formula):
        raise CourseError(f"{unknown[1]} cannot be typeset, in the formula {tex.strip()}")
    for pattern, replacement in _AS_IN_TEX:
        formula = re.sub(pattern, replacement, formula)
    if not is_block:
        return formula
    number = "".join(f"<span>({tag})</span>" for tag in _TAG.findall(tex))
    return f'<div class="formula">{formula}{number}</div>'


def font_for(html: str) -> bytes:
    """STIX Two Math as WOFF, with only the characters that these pages' formulas need."""
    from fontTools import subset

    logging.getLogger("fontTools").setLevel(logging.WARNING)  # The site's theme turns all logs on.
    library = find_spec("ziamath")
    assert library and library.origin
    options = subset.Options(flavor="woff", name_IDs=["*"])  # The names hold the font's licence.
    options.layout_features = ["ssty"]
    options.drop_tables += ["FFTM"]
    formulas = unescape("".join(re.findall(r"(?s)<math.*?</math>", html)))
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=_ALWAYS_NEEDED, text=formulas)
    whole = Path(library.origin).with_name("fonts") / "STIXTwoMath-Regular.ttf"
    packed = io.BytesIO()
    with subset.load_font(whole, options) as font:
        subsetter.subset(font)
        subset.save_font(font, packed, options)
    return packed.getvalue()


def font_face(address: str) -> str:
    return f'@font-face {{ font-family: "{FONT_NAME}"; src: url("{address}"); }}'
