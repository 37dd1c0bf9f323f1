import pytest

from tp_workbook.markup import rich

QUOTED = '<code style="white-space: pre-wrap; overflow-wrap: anywhere">'


@pytest.mark.parametrize(
    ("text", "html"),
    [
        ("v_b² and τ_rθ", "v<sub>b</sub>² and τ<sub>rθ</sub>"),
        ("pressure_drop, a_b_c", "pressure_drop, a_b_c"),
        ("Re < 2100\nLine 2: v_max = 1", f"Re &lt; 2100<br>{QUOTED}Line 2: v_max = 1</code>"),
        ("Your `v_max` is <b>", "Your <code>v_max</code> is &lt;b&gt;"),
        ("Line 3 of an earlier cell: `v_b`", f"{QUOTED}Line 3 of an earlier cell: `v_b`</code>"),
    ],
)
def test_subscripts_are_set_but_code_is_left_alone(text, html):
    assert rich(text) == html
