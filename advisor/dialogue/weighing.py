"""How likely each open question is to change the recommendation, found by trying its likely answers."""

from typing import NamedTuple

from advisor.dialogue.answers import value_in_words
from advisor.dialogue.script import Line, line_for, question_keys
from advisor.dialogue.what_if import WhatIf, what_if
from advisor.knowledge_base.knowledge import Knowledge
from advisor.model.errors import InputError
from advisor.tasks.questions import settling_keys

LIKELY = 0.25
"""A question is asked when its answer has this chance of changing the recommendation. Below it, it is only offered."""


class Weighed(NamedTuple):
    """A question, the chance that its answer changes the recommendation, and one answer that would."""

    line: Line
    chance: float
    could_change: str = ""


class Scales:
    """The questions that an outcome leaves open."""

    def __init__(self, now: WhatIf, knowledge: Knowledge) -> None:
        self._now, self._knowledge = now, knowledge
        self._needed = {*now.missing, *settling_keys([each for each in now.chosen if each])}
        self._weighed: dict[str, Weighed] = {}
        lines = (line_for(key, now.request) for key in question_keys())
        self._open = {line.key: line for line in lines if line.key in now.missing or self._is_open(line)}

    def _is_open(self, line: Line) -> bool:
        now = self._now
        return line.can_matter(now.facts) and not (line.is_settled(now.request) or all(map(line.is_settled, now.seats)))

    def most_telling(self) -> Weighed | None:
        """The question to ask, if any is worth it. One that could not beat the best so far is not tried."""
        best = None
        for line in sorted(self._open.values(), key=lambda line: -self._at_most(line)):
            if self._at_most(line) < LIKELY or (best and self._at_most(line) <= best.chance):
                break
            if (tried := self._weigh(line)).chance >= LIKELY and (best is None or tried.chance > best.chance):
                best = tried
        earlier = (self._weigh(self._open[key]) for key in (best.line.after if best else ()) if key in self._open)
        return next((each for each in earlier if each.chance >= LIKELY), best)

    def optional(self) -> list[Weighed]:
        """Those that could change the recommendation, the likeliest first; then those that only add to the report."""
        weighed = sorted(map(self._weigh, self._open.values()), key=lambda each: -each.chance)
        return [each for each in weighed if each.chance or each.line.refines]

    def _is_certain(self, line: Line) -> bool:
        return line.always or line.key in self._needed

    def _at_most(self, line: Line) -> float:
        return 1 if self._is_certain(line) else sum(probe.chance for probe in line.probes)

    def _weigh(self, line: Line) -> Weighed:
        if line.key not in self._weighed:
            if self._is_certain(line) or self._now.missing:
                # With nothing to recommend yet there is nothing to try: only what is sure to matter counts.
                self._weighed[line.key] = Weighed(line, float(self._at_most(line) >= 1))
            else:
                self._weighed[line.key] = self._probe(line)
        return self._weighed[line.key]

    def _probe(self, line: Line) -> Weighed:
        now, chance, example = self._now, 0.0, ""
        for probe in line.probes:
            if example and self._at_most(line) < LIKELY:
                break  # It will be offered and not asked, whatever the other probes show.
            if (value := probe.given(now.facts)) is None:
                continue
            try:
                changed = now.request.changed({line.key: value})
                then = what_if(changed, self._knowledge)
                differs = then.gist != now.gist
            except InputError:  # The other answers rule this one out, or the allowance of work has run out.
                continue
            if differs:
                chance += probe.chance
                if then.words != now.words:
                    example = example or f"{value_in_words(line, getattr(changed, line.key))} → {then.words}"
        return Weighed(line, chance, example)
