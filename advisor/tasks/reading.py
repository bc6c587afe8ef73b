"""How a request was taken: the duty as it was understood, the values that look wrong, and the keys that did nothing."""

from collections.abc import Iterator, Sequence
from typing import TypedDict

from advisor.data import advising
from advisor.duty.duty import LOADS, resolve
from advisor.duty.specification import Specification
from advisor.guidance import guide
from advisor.model.advice import Unused
from advisor.model.errors import InputError
from advisor.model.request import Request, describe, worded
from advisor.model.units import amount
from advisor.selection.shortlist import rank_types, shortlist
from advisor.tasks.provenance import idle_keys
from advisor.verification.effort import FOR_TRIALS, allowance
from advisor.verification.required import required_ratings
from advisor.verification.verification import Verification, verify

_NO_INPUTS = ("format_version", "title", "assumed")
_ALWAYS_USED = ("bore", "maker", "type", "application")
_OF_A_NAMED_PART = ("dynamic_rating", "static_rating")


class Reading(TypedDict):
    """Fields of an `Advice`."""

    duty: str
    doubts: tuple[str, ...]
    unused: tuple[Unused, ...]


def reading(
    request: Request, bearings: Sequence[tuple[Specification, Verification | None]], *, named: bool = False
) -> Reading:
    """For one bearing or a shaft's two, each with the part that is shown. `named` parts were not searched for."""
    stated = [key for key, value in vars(request).items() if value is not None and key not in _NO_INPUTS]
    idle = [key for key in stated if key != "shaft" and all(_is_idle(key, request, *each, named) for each in bearings)]
    texts, no_part = advising.keys(), not any(result for _, result in bearings)
    unused = (Unused(key, texts.unused.get(key) or texts.unused["no_part" if no_part else "other"]) for key in idle)
    return Reading(duty=_in_words(request, stated), doubts=tuple(_doubts(request)), unused=tuple(unused))


def _steps_in_words(request: Request) -> str:
    spans = []
    for key in (*LOADS, "speed", "scale"):
        if values := sorted({value for step in request.duty or () if (value := getattr(step, key)) is not None}):
            ends = (f"{each:g}" if key == "scale" else worded(key, each) for each in (values[0], values[-1]))
            spans.append(f"{key.replace('_', ' ')} {' to '.join(dict.fromkeys(ends))}")
    return f"{len(request.duty or ())} duty steps ({', '.join(spans)})".removesuffix(" ()")


def _in_words(request: Request, stated: Sequence[str]) -> str:
    def words(key: str) -> str:
        value = getattr(request, key)
        if key == "shaft" and (shaft := request.shaft):
            loads = len((*shaft.forces, *shaft.gears, *shaft.belts, *shaft.weights))
            span = worded("bore", abs(shaft.supports[0].at - shaft.supports[1].at))
            drive = [amount(shaft.power / 1000, "kW")] if shaft.power else []
            drive += [amount(shaft.torque, "N·m")] if shaft.torque else []
            return ", ".join([f"a shaft with {loads} load{'s' * (loads != 1)} on supports {span} apart", *drive])
        if key == "speed" and (request.swing or request.travels or request.motion == "oscillating"):
            return f"speed {amount(value, 'cycles/min')}"
        return (
            _steps_in_words(request)
            if key == "duty"
            else worded(key, value)
            if key == "application"
            else describe(key, value)
        )

    line = ", ".join(map(words, stated))
    return line and f"{line[0].upper()}{line[1:]}."


def _doubts(request: Request) -> Iterator[str]:
    usual = advising.keys().usual
    ranges = usual["general"] | usual.get(request.application or "general", {})
    machine = "this kind of machine" if request.application in usual.keys() - {"general"} else "a bearing"
    bore, speeds = request.bore, [request.speed, *(step.speed for step in request.duty or ())]
    turns = request.motion in (None, "rotating") and not (request.swing or request.travels)
    figures = {key: getattr(request, key) for key in ranges if key != "load_on_bore"}
    figures["speed"] = max(filter(None, speeds), default=0) if turns else None
    for key, value in figures.items():
        if value and not ranges[key][0] <= value <= ranges[key][1]:
            side = "low" if value < ranges[key][0] else "high"
            yield f"The {describe(key, value)} is very {side} for {machine}. Check the figure and its unit."
    key = max(LOADS[:2], key=lambda load: getattr(request, load) or 0)
    if bore and (load := getattr(request, key)) and not (request.moment or request.duty):
        least, most = ranges["load_on_bore"]
        if not least <= load / bore**2 <= most:
            side = "low" if load < least * bore**2 else "high"
            yield f"The {describe(key, load)} is very {side} for a {worded('bore', bore)} shaft. Check both."


def _is_idle(key: str, request: Request, spec: Specification, result: Verification | None, named: bool) -> bool:
    """Whether the answer for one bearing would be the same without a key, found by leaving it out."""
    duty, value = spec.duty, getattr(request, key)
    if key in _OF_A_NAMED_PART:
        return not named
    if request.shaft and key in ("misalignment", "axial_direction", "duty", "speed"):
        return False  # The shaft takes these in, and hands each support its own.
    if getattr(duty.stated, key) != value:
        return True
    if key in ("maker", "type") and named and result:
        return key == "type" and result.part.type not in spec.types_asked
    sure = key in LOADS[:2] and not duty.linear, key in ("speed", "life") and duty.running
    always = key in _ALWAYS_USED and (result or key != "bore" or any(each.possible for each in rank_types(spec)))
    if duty.missing or always or (any(sure) and not request.duty):
        return False
    if result and key in idle_keys(spec, [result.part.type]):
        return True
    try:
        rest = resolve(duty.stated.model_copy(update={key: None}), duty.context)
    except InputError:
        return False
    if result and value == {
        "arrangement": result.case.bearing_set.arrangement,
        "preload": result.case.bearing_set.preload,
    }.get(key):
        return False  # It stands where a choice would have been made.
    if getattr(rest.request, key) == value or rest.missing:
        return False  # It stands where a default would have been assumed.
    if result and result.again(rest).all_findings != result.all_findings:
        return False
    without = Specification(rest, spec.knowledge)
    if named and result:
        return _same(result, without, advised=True)
    ranked = rank_types(spec), rank_types(without)
    if any(one.standing.rules != other.standing.rules for one, other in zip(*ranked, strict=True)):
        return False
    best = next((each.type for each in ranked[0] if each.possible), None)
    if best and required_ratings(without, best, record=False) != required_ratings(spec, best, record=False):
        return False
    if result and not _same(result, without, advised=not result.failures):
        return False
    if without.conclusions.fired == spec.conclusions.fired and not key.startswith("bore"):
        return True
    first_only = all(each.has_parts for each in ranked[1] if each.type == best)
    try:
        with allowance(FOR_TRIALS):
            others = shortlist(without, first_only=first_only).passing[:1]
    except InputError:
        return False  # It bears on the rules or on the search, and a trial of how far would take too long.
    return [each.part for each in others] == [each.part for each in [result] if each and not each.failures]


def _same(one: Verification, without: Specification, *, advised: bool) -> bool:
    other = verify(without, one.part, one.case.profile)
    if (one.all_findings, one.case.bearing_set) != (other.all_findings, other.case.bearing_set):
        return False
    if not advised or one.part.details.get("size") == "assumed":
        return True
    return guide(one, warnings_only=False) == guide(other, warnings_only=False)
