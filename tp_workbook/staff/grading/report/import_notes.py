"""What a grader must know, or do, before the platform takes the gradebook."""

from collections.abc import Iterator

from tp_workbook.staff.grading.intake.platforms import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE
from tp_workbook.staff.grading.intake.roster import Roster, letters
from tp_workbook.staff.grading.mark.assignments import Assignment
from tp_workbook.staff.grading.mark.standing import Standing, figure

MOODLE_BOX = (
    "Moodle skips a student whose mark has changed there since the worksheet's date, as it has "
    "after a first import. To replace such marks, tick the box that allows records to be updated "
    "although they were modified more recently in Moodle."
)


def notes_on_import(standing: Standing) -> list[str]:
    roster = standing.choices.roster
    notes = list(_on_roster(roster, standing) if roster else _without_a_roster(standing))
    if (roster.kind if roster else standing.platform) == MOODLE:
        notes.append(MOODLE_BOX)
    receipts = [entry.receipt for entry in standing.entries if entry.receipt]
    if undated := [r.entry for r in receipts if r.platform == BRIGHTSPACE and not r.time]:
        notes.append(
            f"The date in “{undated[0]}” cannot be read, so the latest attempt is not known, and "
            "nor is lateness. Set Brightspace's language to English, and download again."
        )
    return notes


def _on_roster(roster: Roster, standing: Standing) -> Iterator[str]:
    for assignment in standing.assignments:
        yield from _on_column(roster, assignment)
    seated = [student for student in standing.students if student.rows and student.receipt]
    if any(student.receipt and student.receipt.is_anonymous for student in seated):
        yield "Canvas has hidden the senders, so they were matched by the IDs that they typed."
    can_change = roster.column_headed("Grade can be changed")
    for student in seated if can_change else []:
        for row in (row for row in student.rows if roster.rows[row][can_change or 0] == "No"):
            yield f"Moodle has locked the mark of {roster.name(row)}, and will ignore ours."
    teams = [heading for heading in roster.header if letters(heading) in ("group", "team", "pair")]
    if teams and not any(student.partners for student in standing.students):
        yield f'If each group handed in one sheet, add --group-column "{teams[0]}".'
    if roster.guessed_encoding:
        yield (
            f"The roster does not say its encoding, and was read as {roster.guessed_encoding}. "
            "If names look wrong, save it as CSV UTF-8."
        )


def _on_column(roster: Roster, assignment: Assignment) -> Iterator[str]:
    column, possible = assignment.column, figure(assignment.possible)
    if column is None:
        if roster.header:
            yield (
                f"The gradebook's marks are in a new column, {assignment.title}, out of "
                f"{possible}. To use one that the roster has, give its title with --column."
            )
        return
    yield f"The gradebook's marks are in the column {roster.header[column]}."
    if assignment.scale != 1:
        yield (
            f"The gradebook's marks are scaled from {possible} points to "
            f"{figure(assignment.maximum or 0)}, which is the maximum in the roster."
        )
    if assignment.maximum == 0:
        yield f"That column is out of 0, which stays so. Our marks are out of {possible}."
    if any("hidden from instructors" in row[column] for row in roster.above):
        yield (
            "Canvas will ignore this import, because the assignment's scores are hidden from "
            "instructors. Post its grades, or turn anonymous grading off. Then export the "
            "gradebook again, and run this command with --resume and the new --roster."
        )


def _without_a_roster(standing: Standing) -> Iterator[str]:
    platform = standing.platform
    if platform:
        yield (
            "With no --roster, the marks are not scaled, and the marks and excusals that an import "
            "would replace cannot be listed."
            + {
                CANVAS: " The import also sets the assignment's maximum.",
                MOODLE: " For group work, do not import this: a group's number is no student's.",
                BRIGHTSPACE: " Brightspace can import only its own export, filled in.",
            }.get(platform, "")
        )
    unknown = [s.label for s in standing.students if s.marks and not s.account_on(platform)]
    if unknown and platform in (CANVAS, MOODLE, BLACKBOARD):
        yield (
            f"Left out of the gradebook, having no {platform} ID: {'; '.join(unknown)}. "
            "Give --roster, to match them by name or typed ID."
        )
    for receipt in [each.receipt for each in standing.students if each.receipt][:1]:
        title = receipt.sender.removesuffix(f"_{receipt.account}")
        if "_" in title:
            yield (
                f"The usernames are ambiguous. {receipt.sender} was read as the assignment {title} "
                f"and the user {receipt.account}, but the username may be longer. Give --roster."
            )
