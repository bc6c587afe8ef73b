"""A verification as the advice shows it: its checks in words, with their working."""

from collections.abc import Sequence
from dataclasses import replace

from advisor.catalog.graph import Form
from advisor.data.advising import check_entry
from advisor.data.corrections import correction
from advisor.data.sources import cite
from advisor.guidance import Guidance, guide
from advisor.model.advice import Candidate, Check, Headroom, NotChecked, Note, OtherMake
from advisor.model.part import Correction
from advisor.model.units import amount
from advisor.model.working import Sheet
from advisor.tasks.summary import ratings_in_words
from advisor.verification.headroom import governing, headroom, life_curve
from advisor.verification.rating_case import Finding
from advisor.verification.required import ratings_needed
from advisor.verification.verification import Verification, verify


def present(result: Verification, *, chosen: bool = False) -> Candidate:
    """The candidate of a verification. The chosen one also gets all its advice, its headroom and its life curve.

    An alternative gets its fits, its class and its warnings, and a rejected part none of these.
    """
    worded = result.again(sheet=Sheet())
    if not chosen:
        return _candidate(result, worded, chosen=False, rejected=bool(result.failures))
    room = headroom(result)
    candidate = _candidate(result, worded, chosen=True, rejected=False, room=room)
    return replace(candidate, headroom=room, life_curve=life_curve(result))


def in_brief(result: Verification) -> Candidate:
    """The chosen part's checks, order code and governing check, without the advice."""
    worded = result.again(sheet=Sheet()) if result.verdict == "confirm" else result  # A doubt says more when recorded.
    return _candidate(
        result, worded, chosen=False, rejected=bool(result.failures), room=headroom(result, of_speed=False)
    )


def _candidate(
    result: Verification, worded: Verification, *, chosen: bool, rejected: bool, room: Sequence[Headroom] = ()
) -> Candidate:
    """`worded` is the same result with its working."""
    case, part, bearing_set = result.case, result.part, result.case.bearing_set
    companion = None
    if result.companion and worded.companion:
        companion = _candidate(result.companion, worded.companion, chosen=chosen, rejected=rejected)
    sized = part.details.get("size") != "assumed"
    guidance = Guidance() if rejected or not sized else guide(result, warnings_only=not chosen)
    others = _other_makes(result) if chosen and sized else ()
    label = ", ".join(filter(None, [f"{part.maker} {part.part}".strip(), bearing_set.in_words()]))
    first_to_fail = next((each.check for each in room if each.quantity == "load" and not companion), None)
    of_type = {rule.id for rule in result.spec.standing_of(Form(part.type)).rules}
    return Candidate(
        part=part.part,
        maker=part.maker,
        type=part.type,
        arrangement=bearing_set.arrangement,
        preload=bearing_set.preload,
        verdict=result.verdict,
        checks=tuple(worded_check(each) for each in worded.findings if each.made),
        label=f"{label}, beside {companion.label}" if companion else label,
        record=part,
        rows=bearing_set.rows,
        width=bearing_set.width(part, case.profile),
        governing=first_to_fail or governing(result),
        companion=companion,
        fits=guidance.fits,
        precision_class=guidance.precision_class,
        reasons=tuple(reason for reason in result.standing.reasons if reason.rule not in of_type),
        notes=(*_what_to_order(result), *_weaker_makes(result, others), *guidance.notes)
        if chosen or not rejected
        else (),
        order_code=guidance.order_code,
        not_checked=tuple(
            NotChecked(each.id, each.remark, check_entry(each.id).title) for each in worded.findings if not each.made
        ),
        figures=guidance.figures,
        equivalents=others,
        corrections=_corrections(result, guidance),
    )


def _other_makes(result: Verification) -> tuple[OtherMake, ...]:
    """Other makers' parts of the number, in the same set under the same duty."""
    spec, case, found = result.spec, result.case, []
    for part in () if spec.duty.missing else spec.knowledge.catalog.equivalents(result.part):
        other = verify(spec, part, spec.knowledge.graph.profile(Form.of(part), case.bearing_set.arrangement))
        life = next((each.value for each in other.findings if each.id == "life"), None)
        found.append(OtherMake(part.part, part.maker, other.verdict, life))
    return tuple(found)


def _weaker_makes(result: Verification, others: Sequence[OtherMake]) -> list[Note]:
    failing = [f"{each.maker} {each.part}" for each in others if each.verdict == "fail"]
    if result.failures or not failing:
        return []
    text = (
        f"Makers rate this number differently, and {', '.join(failing)} would fail here. Name the maker on the order."
    )
    return [Note("makers", text, cite("judgement", "the makers' tables"), warning=True)]


def _what_to_order(result: Verification) -> list[Note]:
    """For a standard size: the ratings that a maker's part of this number must have."""
    if not result.part.estimated or result.failures or not (ratings := ratings_in_words(ratings_needed(result))):
        return []
    text = f"Its ratings are estimates. Order this number from any maker whose datasheet gives {ratings}."
    return [Note("estimate", text, cite("judgement", "size laws"), warning=True)]


def worded_check(finding: Finding) -> Check:
    """A finding as the reader sees it."""
    entry = check_entry(finding.id)
    unit, figures = entry.unit, ""
    if finding.value is not None:
        figures = amount(finding.value, unit)
        if finding.limit is not None:
            figures = entry.says.format(value=figures, limit=amount(finding.limit, unit))
    text = f"{figures}. {finding.remark}".strip() if figures else finding.remark
    value, limit = (None if number is None else float(number) for number in (finding.value, finding.limit))
    return Check(
        finding.id,
        finding.status,
        value,
        limit,
        unit,
        finding.source,
        finding.working,
        entry.title,
        text,
        finding.margin,
    )


def _corrections(result: Verification, guidance: Guidance) -> tuple[Correction, ...]:
    listed = result.case.bearing_set.listed
    own = [each for each in result.part.corrections if each.field != "stiffness" or (listed and listed.doubtful)]
    relied_on = {each.correction for each in result.life.factors if each.correction}
    return (*own, *map(correction, sorted(relied_on | guidance.corrections)))
