"""The types as the advice lists them: best first, each with its reasons and the ratings to shop for."""

from advisor.data.sources import cite
from advisor.model.advice import Reason, Series, TypeVerdict
from advisor.selection.shortlist import Shortlist, TypeStanding
from advisor.verification.required import required_ratings

_MOST_SERIES = 4
_NOTHING_PASSES = Reason(
    "no-listed-part-passes", "None of its loaded parts passes every check.", cite("judgement", "the checks"), "avoid"
)
_NO_ROOM = Reason("no-listed-part-fits", "None of its parts fits the room.", cite("judgement", "the tables"), "exclude")


def type_verdicts(found: Shortlist) -> tuple[TypeVerdict, ...]:
    """Where the rules' favourite has nothing that passes and another type has, that other comes first."""
    first, asked = found.leading, found.spec.types_asked
    ordered = sorted(
        found.types,
        key=lambda each: (each.type != first, each.type not in asked, not each.possible, each.type in found.too_large),
    )
    return tuple(_verdict(found, each, first=each.type == first) for each in ordered)


def _verdict(found: Shortlist, entry: TypeStanding, *, first: bool) -> TypeVerdict:
    spec, graph = found.spec, found.spec.knowledge.graph
    reasons = [entry.out_of_reach] if entry.out_of_reach else []
    reasons += entry.standing.reasons
    reasons += [
        Reason(f"{move.relation}-relative", move.text, cite("judgement", "type graph"), "prefer")
        for move in found.walk
        if move.target == entry.type
    ]
    possible = entry.possible and (first or entry.type not in found.too_large)
    if entry.type in found.too_large:
        reasons.insert(0, _NO_ROOM)
    elif entry.type in found.exhausted:
        reasons.append(_NOTHING_PASSES)
    if entry.possible and not entry.has_parts:
        reasons += _why_withheld(entry)
    return TypeVerdict(
        type=entry.type,
        name=graph.nodes[entry.type].name,
        verdict="preferred" if first else "possible" if possible else "excluded",
        score=entry.standing.score,
        reasons=tuple(reasons),
        required=required_ratings(spec, entry.type, record=first) if entry.possible else None,
        has_parts=entry.has_parts,
        series=_series(entry) if entry.possible and (first or entry.standing.score > 0) else (),
    )


def _why_withheld(entry: TypeStanding) -> list[Reason]:
    """Why the loaded parts of a possible type are not offered."""
    forms = sorted(entry.spec.knowledge.forms_held[entry.type])
    return [
        reason for form in forms[:1] for reason in entry.spec.standing_of(form).reasons if reason.effect == "withhold"
    ]


def _series(entry: TypeStanding) -> tuple[Series, ...]:
    nodes, offered = entry.spec.knowledge.graph.nodes, entry.spec.offered_series(entry.type)
    return tuple(Series(code, nodes[code].maker, nodes[code].text) for code in offered[:_MOST_SERIES])
