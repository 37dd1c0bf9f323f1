"""The cards' JavaScript."""

from pathlib import Path

from tp_workbook.kit.part import Part


class CardPart(Part):
    """A part whose script is in this folder."""

    folder = Path(__file__).parent
