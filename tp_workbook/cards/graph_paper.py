"""Draw a route's chart in SVG, ruled finely enough to read a value from."""

import math
from html import escape

from tp_workbook.marking.route import Chart, Scale

WIDTH, HEIGHT = 720, 420
LEFT, RIGHT, TOP, BOTTOM = 70, 660, 10, 376
POINTS = 48  # along each curve


def drawn(chart: Chart) -> str:
    """The chart as a figure with its caption. It takes its ink from the page."""

    def x(value: float) -> str:
        return f"{LEFT + (RIGHT - LEFT) * _fraction(chart.across, value):.1f}"

    def y(value: float) -> str:
        return f"{BOTTOM - (BOTTOM - TOP) * _fraction(chart.up, value):.1f}"

    parts = []
    for lines, opacity in (("ruled", 0.18), ("labelled", 0.5)):
        across, up = (_within(s, getattr(s, lines)) for s in (chart.across, chart.up))
        path = "".join(f"M{x(value)} {TOP}V{BOTTOM}" for value in across)
        path += "".join(f"M{LEFT} {y(value)}H{RIGHT}" for value in up)
        parts.append(f'<path d="{path}" stroke="currentColor" opacity="{opacity}"/>')
    parts += [
        f'<text x="{x(value)}" y="{BOTTOM + 17}">{value:,g}</text>'.replace(",", " ")
        for value in chart.across.labelled
    ]
    parts += [
        f'<text x="{LEFT - 6}" y="{y(value)}" dy="4" text-anchor="end">{value:g}</text>'
        for value in chart.up.labelled
    ]
    places = [_at(chart.across, n / POINTS) for n in range(POINTS + 1)]
    for label, curve in chart.curves.items():
        points = [(place, float(curve(place))) for place in places]
        points = [point for point in points if _within(chart.up, [point[1]])]
        path = "L".join(f"{x(place)} {y(height)}" for place, height in points)
        parts.append(f'<path d="M{path}" fill="none" stroke="#2b83cc" stroke-width="1.8"/>')
        if len(chart.curves) > 1:
            end = f'x="{x(points[-1][0])}" y="{y(points[-1][1])}" dx="5" dy="4"'
            parts.append(f'<text {end} text-anchor="start">{escape(label)}</text>')
    title = escape(chart.title)
    return (
        f'<figure class="tp-chart"><figcaption>{title}</figcaption>'
        f'<svg role="img" aria-label="{title}" viewBox="0 0 {WIDTH} {HEIGHT}" fill="currentColor" '
        f'text-anchor="middle" font-size="13">{"".join(parts)}'
        f'<text x="{(LEFT + RIGHT) / 2}" y="{HEIGHT - 6}">{escape(chart.across.title)}</text>'
        f'<text transform="translate(14 {(TOP + BOTTOM) / 2}) rotate(-90)">'
        f"{escape(chart.up.title)}</text></svg></figure>"
    )


def _fraction(scale: Scale, value: float) -> float:
    """How far along the axis a value lies, from 0 to 1."""
    low, high = scale.labelled[0], scale.labelled[-1]
    if scale.is_log:
        return math.log(value / low) / math.log(high / low)
    return (value - low) / (high - low)


def _at(scale: Scale, fraction: float) -> float:
    low, high = scale.labelled[0], scale.labelled[-1]
    return low * (high / low) ** fraction if scale.is_log else low + (high - low) * fraction


def _within(scale: Scale, values: list[float]) -> list[float]:
    return [value for value in values if scale.labelled[0] <= value <= scale.labelled[-1]]
