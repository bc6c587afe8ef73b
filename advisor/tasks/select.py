"""Selection: from a request to the advice."""

from advisor.data.advising import check_entry
from advisor.duty.duty import resolve
from advisor.duty.specification import Specification
from advisor.guidance import type_notes
from advisor.knowledge_base.knowledge import Knowledge
from advisor.model.advice import Advice, Move, Note, Remedy
from advisor.model.request import Request
from advisor.selection.remedies import find_remedies, within_bounds
from advisor.selection.search import search
from advisor.selection.shortlist import Shortlist, shortlist
from advisor.tasks.candidate import in_brief, present
from advisor.tasks.provenance import assumptions, table_notes, trace_of
from advisor.tasks.questions import open_questions
from advisor.tasks.reading import reading
from advisor.tasks.summary import asking, elsewhere, summarise, with_doubts
from advisor.tasks.type_verdicts import type_verdicts
from advisor.verification.effort import FOR_AN_ANSWER, allowance
from advisor.verification.verification import Verification

_NARROW_MISS = 0.7
"""The least margin at which the best type's miss is worth a remedy, though another type passes."""


@allowance(FOR_AN_ANSWER)
def advise(request: Request, knowledge: Knowledge, *, brief: bool = False) -> Advice:
    """Recommends a bearing for a duty, or both bearings of a shaft.

    A `brief` answer is for a row of a table: it has the same summary and first choice, and may lack all else.
    """
    if request.shaft:
        from advisor.tasks.shaft.advice import advise_shaft

        return advise_shaft(request, request.shaft, knowledge)
    spec = Specification(resolve(request), knowledge)
    return _in_brief(spec) if brief and not spec.duty.missing else advise_on(spec)


def first_choice(request: Request, knowledge: Knowledge) -> Verification | None:
    """The part that `advise` would select, without its report."""
    found = shortlist(Specification(resolve(request), knowledge), first_only=True)
    return found.passing[0] if found.status == "selected" else None


def advise_on(spec: Specification) -> Advice:
    """Recommends a bearing for a specification."""
    found = shortlist(spec)
    types = type_verdicts(found)
    candidates = tuple(present(each, chosen=each is found.passing[0]) for each in found.passing)
    rejected = tuple(map(present, found.near_misses))
    questions = open_questions(spec, found.passing[:1])
    read = reading(spec.duty.stated, [(spec, next(iter((*found.passing, *found.near_misses)), None))])
    summary = asking(questions) if spec.duty.missing else summarise(found, types, candidates, rejected)
    remedies, cut_short = within_bounds(lambda: _remedies(found))
    tables = table_notes(spec, (*candidates, *rejected))
    # Every part is a finished value already, and building a validator for them would slow each start.
    return Advice.model_construct(
        status=found.status,
        task="select",
        summary=with_doubts(summary, read["doubts"]),
        request=spec.duty.stated,
        **read,
        assumptions=assumptions(spec, [types[0].type]),
        types=types,
        candidates=candidates,
        rejected=rejected,
        remedies=remedies,
        questions=questions,
        notes=(*cut_short, *elsewhere(spec), *_type_advice(found, types[0].type), *tables),
        trace=trace_of(spec),
        walk=(*found.walk, *_moves_to_the_winner(found)),
        knowledge=spec.knowledge.version,
    )


def _in_brief(spec: Specification) -> Advice:
    found = shortlist(spec, first_only=True)
    if found.status != "selected":
        found = shortlist(spec)
    shown = next(iter(found.passing or found.near_misses), None)
    best = (in_brief(shown),) if shown else ()
    candidates, rejected = (best, ()) if found.passing else ((), best)
    types = type_verdicts(found) if found.status != "selected" else ()
    read = reading(spec.duty.stated, [(spec, shown)])
    return Advice.model_construct(
        status=found.status,
        task="select",
        summary=with_doubts(summarise(found, types, candidates, rejected), read["doubts"]),
        request=spec.duty.stated,
        **read,
        assumptions=assumptions(spec, [each.type for each in types[:1] or candidates]),
        types=types,
        candidates=candidates,
        knowledge=spec.knowledge.version,
    )


def _type_advice(found: Shortlist, type_id: str) -> tuple[Note, ...]:
    return type_notes(found.spec, type_id) if found.best and not found.spec.duty.missing else ()


def _remedies(found: Shortlist) -> tuple[Remedy, ...]:
    spec, best = found.spec, found.best

    def sound(request: Request) -> Verification | None:
        choice = first_choice(request, spec.knowledge)
        return choice if choice and not choice.stopped_by else None

    if found.status == "no_match" or (found.missed and not found.passing):
        return find_remedies(spec, found.missed, sound)
    if found.status == "selected" and found.passing[0].marginal:
        return find_remedies(spec, [found.passing[0], *found.missed], sound)
    misses = [miss for miss in found.missed if best and miss.part.type == best.type and best.type in found.exhausted]
    opposed = found.status == "selected" and found.passing[0].standing.score < 0
    if not (best and misses and (opposed or (misses[0].failures[0].margin or 0) >= _NARROW_MISS)):
        return ()

    def of_best_type(request: Request) -> Verification | None:
        if not search(Specification(resolve(request), spec.knowledge), best.type, 1).passing:
            return None
        choice = sound(request)
        return choice if choice and choice.part.type == best.type else None

    return find_remedies(spec, misses, of_best_type)


def _moves_to_the_winner(found: Shortlist) -> list[Move]:
    """The edges between series that explain the winner, and the one that brought its companion."""
    if not found.passing:
        return []
    graph, winner, moves = found.spec.knowledge.graph, found.passing[0], []
    for miss in found.near_misses:
        relation, series = check_entry(miss.failures[0].id).leads_to, winner.part.series
        if relation and series in graph.related(miss.part.series, relation):
            text = f"{miss.part.part} falls short, and {series} is the {relation} relative of {miss.part.series}."
            moves.append(Move(miss.part.series, relation, series, text))
    if beside := winner.companion:
        text = f"The {graph.name(winner.part.type)} needs the {graph.name(beside.part.type)} for the radial load."
        moves.append(Move(winner.part.type, "companion", beside.part.type, text))
    return moves
