"""A turn of the dialogue: the next question, and what the answers so far have done."""

from advisor.dialogue.answers import LEFT_OPEN, answers_in, current_answer, forget
from advisor.dialogue.estimates import describe_estimate
from advisor.dialogue.script import Line, line_for
from advisor.dialogue.weighing import Scales
from advisor.dialogue.what_if import WhatIf, what_if
from advisor.knowledge_base.knowledge import Knowledge
from advisor.model.dialogue import Choice, Contender, Prompt, Turn
from advisor.model.errors import InputError
from advisor.model.request import Request, kind_of, worded
from advisor.selection.shortlist import TypeStanding
from advisor.verification.effort import FOR_AN_ANSWER, allowance


@allowance(FOR_AN_ANSWER)
def next_turn(request: Request, knowledge: Knowledge, last: str | None = None) -> Turn:
    """What to ask after these answers. With the key of the `last` one, the turn says what that ruled out."""
    now = what_if(request, knowledge)
    scales = Scales(now, knowledge)
    with allowance(FOR_AN_ANSWER):
        asked = scales.most_telling()
        offered = () if asked else scales.optional()
    return Turn(
        question=asked and _prompt(asked.line, request, asked.could_change),
        refinements=tuple(_prompt(each.line, request, each.could_change) for each in offered),
        running=tuple(_contender(each) for each in now.types if each.possible),
        ruled_out=_ruled_out(now, last, knowledge) if last else (),
        answers=answers_in(request),
        leading=now.words,
    )


def prompt_for(request: Request, key: str) -> Prompt:
    """The question for one key, to change an earlier answer."""
    return _prompt(line_for(key, request), request)


def _prompt(line: Line, request: Request, could_change: str = "") -> Prompt:
    kind, guess = kind_of(line.key), line.unknown.given(vars(request))
    choices = line.choices | ({LEFT_OPEN: line.open} if line.open else {})
    under = {value: heading for heading, values in line.groups.items() for value in values}
    states_nothing = guess is None and "{value}" in line.unknown.text
    return Prompt(
        key=line.key,
        label=line.label,
        text=line.text,
        why=line.why,
        unit=line.unit if line.unit is not None else kind.unit if kind else "",
        typical=line.typical,
        choices=tuple(Choice(value=value, label=label, group=under.get(value, "")) for value, label in choices.items()),
        typed=bool(kind or not line.choices),
        assumes="It is left open." if states_nothing else line.unknown.text.format(value=worded(line.key, guess)),
        current=current_answer(line, request),
        estimates=tuple(map(describe_estimate, line.estimates)),
        or_shaft=line.or_shaft,
        could_change=could_change,
    )


def _contender(entry: TypeStanding, reason: str = "") -> Contender:
    return Contender(type=entry.type, name=entry.spec.knowledge.graph.nodes[entry.type].name, reason=reason)


def _ruled_out(now: WhatIf, last: str, knowledge: Knowledge) -> tuple[Contender, ...]:
    try:
        before = what_if(forget(now.request, last), knowledge)
    except InputError:  # The other answers do not stand without it.
        return ()
    earlier = {each.type for each in before.types if each.possible}
    return tuple(
        _contender(each, (each.out_of_reach or each.standing.reasons[0]).text)
        for each in now.types
        if each.type in earlier and not each.possible
    )
