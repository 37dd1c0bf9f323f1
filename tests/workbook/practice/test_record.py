from datetime import UTC, datetime

from tp_workbook.practice.record import Record, Try

MONDAY = datetime(2027, 3, 1, 9, 30, tzinfo=UTC)
VERSION_1 = (
    '{"version": 1, "time": "2027-03-01T09:30:00+00:00", "item": "38.3", "right": false, '
    '"slip": "Darcy for Fanning"}'
)


def test_version_1_is_written_and_read(tmp_path):
    record = Record(tmp_path / "new/practice.jsonl")
    assert record.tries() == []
    record.add("38.3", False, "Darcy for Fanning", MONDAY)
    assert record.path.read_text().strip() == VERSION_1
    assert Record(record.path).tries() == [Try(MONDAY, "38.3", False, "Darcy for Fanning")]


def test_two_tabs_see_each_others_lines(tmp_path):
    tabs = [Record(tmp_path / "practice.jsonl") for _ in range(2)]
    for number in range(6):
        tabs[number % 2].add(f"29.{number}", True, time=MONDAY)
    assert [each.item for each in tabs[0].tries()] == [f"29.{number}" for number in range(6)]
    assert tabs[0].tries() == tabs[1].tries()


def test_a_damaged_line_is_passed_over_and_kept(tmp_path):
    line = VERSION_1.encode()
    damaged = [b"\xff\x00", b"[]", b"[" * 100_000, line.replace(b": 1,", b": 2,")]
    damaged += [line.replace(b"2027-03-01", b"soon"), line.replace(b"2027", b"9999"), line[:40]]
    record = Record(tmp_path / "practice.jsonl")
    record.path.write_bytes(before := b"\r\n".join([b"\xef\xbb\xbf" + line, *damaged]))
    record.add("29.1", True, time=MONDAY)
    assert [each.item for each in record.tries()] == ["38.3", "29.1"]
    assert record.path.read_bytes().startswith(before)


def test_a_folder_that_cannot_be_written_stops_nothing(tmp_path, monkeypatch):
    record = Record(tmp_path / "practice.jsonl")
    record.add("29.1", True, time=MONDAY)

    def refuse(*_):
        raise PermissionError  # Real permissions would not stop root, or Windows.

    with monkeypatch.context() as patch:
        patch.setattr("pathlib.Path.open", refuse)
        record.add("29.3", False)
    assert {each.item for each in record.tries()} == {"29.1", "29.3"}
    assert [each.item for each in record.unsaved] == ["29.3"]
