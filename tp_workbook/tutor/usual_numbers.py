"""Numbers that formulas hold anyway. A given or a result may equal one by chance."""

import math

_USUAL = {0.1, 0.2, 0.25, 0.4, 0.5, 0.9, 1, 1.75, 2, 3, 3.7, 4, 8, 15, 16, 18, 24, 32, 60, 128, 150}
_CONSTANTS = (math.pi, math.pi / 4, 9.81, 133.3, 101.3, 101_300, 0.0254, 0.0791, 1.255, 3600)


def is_usual(number: float) -> bool:
    """Whether it is a power of ten, a formula's own coefficient, or a well-known constant."""
    is_ten = number > 0 and math.isclose(math.log10(number), round(math.log10(number)))
    is_constant = any(math.isclose(number, each, rel_tol=1.1e-3) for each in _CONSTANTS)
    return number in _USUAL or is_ten or is_constant
