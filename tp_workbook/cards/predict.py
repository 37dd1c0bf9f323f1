"""A prediction in a lesson: commit to a choice, look, and then read why."""

from collections.abc import Mapping
from typing import Any

import traitlets
from IPython.display import display

from tp_workbook.cards import notices
from tp_workbook.cards.browser import CardPart
from tp_workbook.cards.kinds.choice import option_fields
from tp_workbook.kit import Panel
from tp_workbook.markup import rich
from tp_workbook.practice.predictions import Prediction, predictions_of
from tp_workbook.practice.record import own_record


def view_of(prediction: Prediction) -> dict[str, Any]:
    """All that predict.js needs, so that it works with no kernel too."""
    reasons = {**prediction.wrong, prediction.right: prediction.takeaway}
    fields = option_fields(prediction.options, label=f"Predict. {prediction.question}")
    return {
        "fields": {**fields, "action": "This is my prediction"},
        "reasons": {letter: rich(reasons[letter]) for letter in prediction.options},
        "right": prediction.right,
        "hasExplorer": prediction.has_explorer,
    }


class _Question(CardPart):
    export = "predictPart"
    view = traitlets.Dict().tag(sync=True)

    def __init__(self, prediction: Prediction) -> None:
        super().__init__(view=view_of(prediction))
        self.prediction, self._is_recorded = prediction, False

    def answer(self, question: str, details: Mapping[str, Any]) -> None:
        if not self._is_recorded:
            self._is_recorded = True
            own_record().add(self.prediction.id, details["letter"] == self.prediction.right)


class PredictionCard(Panel):
    def __init__(self, prediction: Prediction) -> None:
        self.question = _Question(prediction)
        super().__init__([self.question])
        self.add_class("tp-card")

    def still(self) -> dict[str, Any]:
        prediction = self.question.prediction
        options = [f"{letter}. {text}" for letter, text in prediction.options.items()]
        html = f"<b>Predict.</b> {rich(prediction.question)}<br>{'<br>'.join(map(rich, options))}"
        return {
            "text/plain": "\n".join([f"Predict. {prediction.question}", *options]),
            "text/html": notices.box(html, notices.GREY),
        }


def predict(name: str) -> None:
    """Ask the prediction with this ID: "29.radius", say. Nothing is marked or locked."""
    known = predictions_of(str(name).partition(".")[0])
    if name not in known:
        others = f" That lesson has {', '.join(known)}." if known else ""
        raise ValueError(f"There is no prediction {name!r}.{others}")
    display(PredictionCard(known[name]))
