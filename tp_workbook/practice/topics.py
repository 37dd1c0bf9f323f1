"""The review's questions, and the topic and the section of a lesson that each belongs to."""

from dataclasses import dataclass

from tp_workbook.course import LESSONS, load_sheet
from tp_workbook.marking import Choice, Number, Problem
from tp_workbook.practice import derivation, two_tanks
from tp_workbook.practice.predictions import predictions_of

REVIEW_ONLY = {"29": [derivation], "39": [two_tanks]}  # since a released sheet cannot grow
# By lesson: the heading of a section, and the ends of the IDs of its questions.
SECTIONS = {
    "29": {
        "From the balance to the profile": "derivation",
        "The flow rate": "1 5 7 bag radius",
        "The shear stress": "3 viscosity",
        "What gravity adds": "6 gravity",
    },
    "38": {
        "Where the pressure goes": "1",
        "The chart": "6 roughness sand",
        "Fanning or Darcy?": "3",
        "Pressure drop against flow": "2 doubling",
        "Ducts that are not round": "4 duct",
    },
    "39": {
        "The line": "1 2",
        "The losses": "4 6 two_pipes globe",
        "From one tank to another": "tanks",
        "Going further: a pump meets a line": "8 half_speed",
        "Going further: branches": "7 fork loop",
    },
    "44a": {
        "Capillary flow": "1 2 wicking capillary",
        "Porous media": "4 pores",
        "Couette flow": "6 couette",
        "Dimensional analysis": "collapse",
    },
    "44b": {
        "Starting from rest": "5 first_instant startup",
        "A pulsing drop": "1 aorta",
        "Mean and fluctuation": "4 correlation",
        "The measured profile and drop": "2 3 exponent rinse",
        "Eddy viscosity and the mixing length": "9 eddies_off sublayer",
    },
    "44c": {
        "Bernoulli's equation with a pump": "2 3 power",
        "A narrowed artery": "7 throat stenosis",
        "A sphere that sinks or rises": "6 settling",
        "A packed bed": "1 voidage",
    },
    "19": {
        "Cross out what is zero": "2 terms",
        "The Fanning friction factor": "1",
        "Change the boundaries": "wire",
        "Solve it on a grid": "8 grid",
        "Optional: liquids that are not Newtonian": "blood puree",
    },
}


@dataclass(frozen=True)
class Topic:
    """With no `heading`, it has whatever `SECTIONS` does not place."""

    lesson: str
    heading: str
    items: list[str]

    @property
    def link(self) -> str:
        """From the notebooks folder."""
        return f"{LESSONS[self.lesson]}.ipynb#{self.heading.replace(' ', '-')}".rstrip("#")


def questions_of(lesson: str) -> list[Problem]:
    """A lesson's numbers, choices and predictions."""
    on_sheet = (p for p in load_sheet(lesson).problems.values() if type(p) in (Number, Choice))
    extra = (module.PROBLEM for module in REVIEW_ONLY.get(lesson, ()))
    return [*on_sheet, *predictions_of(lesson).values(), *extra]


def own_statement(problem: Problem) -> str:
    """The Markdown of a question that is on no sheet, or else ""."""
    modules = (module for each in REVIEW_ONLY.values() for module in each)
    own = (module.STATEMENT for module in modules if module.PROBLEM is problem)
    return next(own, "")


def topics_of(lesson: str) -> list[Topic]:
    topics = [
        Topic(lesson, heading, [f"{lesson}.{end}" for end in ends.split()])
        for heading, ends in SECTIONS.get(lesson, {}).items()
    ]
    placed = {item for topic in topics for item in topic.items}
    others = [problem.id for problem in questions_of(lesson) if problem.id not in placed]
    return topics + [Topic(lesson, "", others)] if others else topics
