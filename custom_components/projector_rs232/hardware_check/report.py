"""Puts what the hardware check has found into a report that is safe to publish."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from homeassistant.const import CONF_HOST, CONF_PASSWORD, CONF_USERNAME
from homeassistant.util import dt as dt_util

from ..protocol import Answer, Check, Phase, Projector, Redactor, Result, Trace, Value
from ..texts import phrase, setting_name

type Report = dict[str, Any]

LOGIN = (CONF_HOST, CONF_USERNAME, CONF_PASSWORD)
_MOST_NAMED = 5


def redactor_for(
    projector: Projector, data: Mapping[str, Any], read: Mapping[str, Value]
) -> Redactor:
    """Return a redactor that knows an entry's login, and the values that were read."""
    login = (data[key] for key in LOGIN if data.get(key))
    return Redactor(projector.endpoint, projector.model.commands, read, login)


def build_report(
    projector: Projector, data: Mapping[str, Any], check: Check, seconds: float
) -> Report:
    """Return the report of a check."""
    values = projector.state.values | {
        answer.key: answer.value for answer in check.answers if answer.value is not None
    }
    redactor = redactor_for(projector, data, values)
    firmware = redactor.value("firmware", values.get("firmware"))
    return {
        "created": dt_util.utcnow().isoformat(timespec="seconds"),
        "model": projector.model.key,
        "model_name": redactor.value("model_name", values.get("model_name")),
        "firmware": firmware,
        "link": "lan" if projector.endpoint.on_lan else "serial",
        "phase": check.phase.value,
        "seconds": round(seconds, 1),
        "queries": sum(len(answer.exchanges) for answer in check.answers),
        "stopped": check.stopped_by and check.stopped_by.key,
        **{
            result.value: [
                _item(answer, redactor)
                for answer in check.answers
                if answer.result is result
            ]
            for result in Result
        },
        "summary": _summary(projector, check, firmware),
    }


def _item(answer: Answer, redactor: Redactor) -> dict[str, Any]:
    item: dict[str, Any] = {"setting": answer.key}
    if answer.result is Result.READ:
        item["value"] = redactor.value(answer.key, answer.value)
    if answer.unlisted:
        item["unlisted"] = True
    if answer.code:
        item["code"] = answer.code
    heard = Counter((trace.request, trace.reply) for trace in answer.exchanges)
    last = {trace.request: trace for trace in answer.exchanges}

    def is_trusted(trace: Trace) -> bool:
        was_taken = trace.outcome == "doubtful" and trace is last[trace.request]
        came_twice = heard[trace.request, trace.reply] > 1
        return trace.outcome == "answered" or was_taken or came_twice

    item["exchanges"] = [
        {
            "request": redactor.request(trace.request),
            "reply": trace.reply
            and redactor.reply(trace.request, trace.reply, trusted=is_trusted(trace)),
            "seconds": round(trace.seconds, 3),
            "outcome": trace.outcome,
        }
        for trace in answer.exchanges
    ]
    return item


def _summary(projector: Projector, check: Check, firmware: str | None) -> str:
    def named(answers: list[Answer]) -> dict[str, object]:
        commands = projector.model.commands
        names = [
            setting_name(commands[answer.key])
            if answer.key in commands
            else phrase(f"check_{answer.key}")
            for answer in answers[:_MOST_NAMED]
        ]
        more = ["…"] if len(answers) > _MOST_NAMED else []
        return {"count": len(answers), "names": ", ".join(names + more)}

    groups = {
        result.value: [answer for answer in check.answers if answer.result is result]
        for result in Result
    } | {"unlisted": [answer for answer in check.answers if answer.unlisted]}
    read = groups.pop(Result.READ)
    sentences = [
        phrase("check_read").format(count=len(read), asked=len(check.answers)),
        phrase("check_firmware").format(firmware=firmware)
        if firmware
        else phrase("check_no_firmware"),
        *(
            phrase(f"check_{group}").format(**named(answers))
            for group, answers in groups.items()
            if answers
        ),
    ]
    if check.stopped_by:
        sentences.append(phrase("check_stopped"))
    elif check.phase is not Phase.ON:
        sentences.append(phrase("check_not_on"))
    differs = any(answers for key, answers in groups.items() if key != Result.REFUSED)
    sentences.append(phrase("check_differs" if differs else "check_agrees"))
    return " ".join(sentences)
