"""The advice on a whole shaft."""

from collections.abc import Sequence
from dataclasses import replace

from advisor.catalog.graph import Form
from advisor.data.shaft import shaft_knowledge
from advisor.duty.duty import Load
from advisor.guidance import type_notes
from advisor.knowledge_base.knowledge import Knowledge
from advisor.model.advice import Advice, Check, Note, ShaftLayout, Support
from advisor.model.request import Request
from advisor.model.shaft import Role, Shaft
from advisor.model.units import amount
from advisor.model.working import Sheet, Step
from advisor.selection.remedies import within_bounds
from advisor.tasks.candidate import present, worded_check
from advisor.tasks.provenance import table_notes
from advisor.tasks.reading import Reading, reading
from advisor.tasks.shaft.bending import Bending, bending
from advisor.tasks.shaft.caveats import shaft_assumptions, shaft_questions
from advisor.tasks.shaft.opposed import forward_side
from advisor.tasks.shaft.remedies import shaft_remedies
from advisor.tasks.shaft.setting import Setting
from advisor.tasks.shaft.solution import Solution, solve
from advisor.tasks.shaft.support_choice import SupportChoice
from advisor.tasks.shaft.system_life import SystemLife, life_together, support_life
from advisor.tasks.summary import asking, elsewhere, summarise, verdict_sentence, with_doubts
from advisor.tasks.type_verdicts import type_verdicts


def advise_shaft(request: Request, shaft: Shaft, knowledge: Knowledge) -> Advice:
    """Recommends both supports. Types and candidates belong to a support, so the advice has none of its own."""
    solution = solve(request, shaft, knowledge)
    setting, layout, spec = solution.setting, solution.layout, solution.outcomes[0].found.spec
    supports = tuple(_support(setting, *each) for each in zip(solution.outcomes, layout.roles, strict=True))
    life, questions = life_together([outcome.chosen for outcome in solution.outcomes]), shaft_questions(solution)
    shown = [candidate for support in supports for candidate in (*support.candidates, *support.rejected)]
    arrangement, checks = _arrangement_in_words(solution), tuple(map(worded_check, solution.findings))
    bent = bending(setting, solution.outcomes) if solution.status != "needs_input" else Bending()
    read = _reading(solution)
    summary = asking(questions) if solution.status == "needs_input" else _summary(solution, supports, life, checks)
    remedies, cut_short = within_bounds(lambda: shaft_remedies(solution))
    return Advice(
        status=solution.status,
        task="select",
        summary=with_doubts(summary, read["doubts"]),
        request=request,
        **read,
        assumptions=shaft_assumptions(solution),
        remedies=remedies,
        questions=questions,
        supports=supports,
        shaft=ShaftLayout(
            arrangement=layout.arrangement,
            text=f"{arrangement} {_second_choice(solution)}".strip(),
            reasons=layout.reasons,
            forces=setting.loading.stated,
            sections=setting.sections,
            system_life=life.hours,
            system_life_text=life.text,
            working=life.working,
            critical_speed=solution.whirl.figure.value if solution.whirl.figure else None,
            checks=checks,
            bending_line=bent.line,
            figures=(*filter(None, [solution.whirl.figure]), *bent.figures, *life.figures),
        ),
        notes=(*cut_short, *elsewhere(spec), *_type_advice(solution, supports), *table_notes(spec, shown)),
        trace=layout.trace,
        knowledge=knowledge.version,
    )


def _reading(solution: Solution) -> Reading:
    """A key that no bearing needs may still have served the shaft, in its growth or its arrangement."""
    request, shaft = solution.setting.request, solution.setting.shaft
    bearings = [
        (each.found.spec, next(iter((*each.shown, *each.found.near_misses)), None)) for each in solution.outcomes
    ]
    found = reading(request, bearings)
    used = {fact.name for fact in solution.layout.trace}
    if shaft.temperature_difference is None:
        used |= {"temperature", "temperature_difference"}
    found["unused"] = tuple(each for each in found["unused"] if each.key not in used)
    return found


def _support(setting: Setting, outcome: SupportChoice, role: Role) -> Support:
    place, found = outcome.place, outcome.found
    types = type_verdicts(found)
    candidates = tuple(present(each, chosen=each is outcome.shown[0]) for each in outcome.shown)
    rejected = () if place.part else tuple(map(present, found.near_misses))
    highest = Load(*map(max, zip(*(phase.load for phase in found.spec.duty.phases), strict=True)))
    if outcome.status == "needs_input":
        summary = ""
    else:
        summary = verdict_sentence(candidates[0]) if place.part else summarise(found, types, candidates, rejected)
    return Support(
        name=place.name,
        role=role,
        radial_load=highest.radial,
        axial_load=highest.axial,
        types=types,
        candidates=candidates,
        at=place.seat.at,
        load_at=outcome.load_at,
        reaction_y=outcome.reaction.y,
        reaction_z=outcome.reaction.z,
        reaction_axial=outcome.axial,
        bore=outcome.chosen.part.d if outcome.chosen else place.bore,
        slope=place.slope.whole() if place.slope else None,
        life=support_life(outcome.chosen),
        status=outcome.status,
        named=place.part is not None,
        summary=summary,
        role_text=_role_in_words(outcome, role, types[0].type),
        rejected=rejected,
        working=(*outcome.working, *_further_working(outcome, highest)),
        trace=setting.trace(found.spec),
        walk=tuple(found.walk),
    )


def _type_advice(solution: Solution, supports: Sequence[Support]) -> list[Note]:
    """The advice on each support's type, each piece once, led by the supports that it is for."""
    meant_for: dict[str, tuple[Note, list[str]]] = {}
    for outcome, support in zip(solution.outcomes, supports, strict=True):
        if outcome.found.best and outcome.status != "needs_input":
            type_id = outcome.place.part.type if outcome.place.part else support.types[0].type
            for note in type_notes(outcome.found.spec, type_id):
                meant_for.setdefault(note.text, (note, []))[1].append(support.name)
    return [replace(note, text=f"At {' and '.join(names)}: {text}") for text, (note, names) in meant_for.items()]


def _further_working(outcome: SupportChoice, highest: Load) -> tuple[Step, ...]:
    """Past the stated forces: the highest loads of the duty, and the slope in its worst case."""
    sheet, place = Sheet(), outcome.place
    for name, symbol, load, stated in (
        ("radial", "F_rmax", highest.radial, outcome.reaction.radial),
        ("axial", "F_amax", highest.axial, abs(outcome.axial)),
    ):
        if load != stated:
            sheet.step(f"Highest {name} load, over the duty steps and the senses of thrust", symbol, load, "N")
    if place.slope:
        place.slope.whole(sheet)
    return sheet.take()


def _role_in_words(outcome: SupportChoice, role: Role, best_type: str) -> str:
    spec, texts = outcome.found.spec, shaft_knowledge().roles
    if role != "floating":
        return texts[role]
    profile = outcome.chosen.case.profile if outcome.chosen else spec.knowledge.graph.profile(Form(best_type))
    return texts["inside" if profile.axial == "none" else str(spec.duty.request.rotating_ring)]


def _unlocated(solution: Solution) -> bool:
    """Whether both bearings are named, and neither takes any thrust."""
    return all(place.profile and place.profile.axial == "none" for place in solution.setting.places)


def _arrangement_in_words(solution: Solution) -> str:
    layout, names = solution.layout, solution.setting.shaft.names
    if _unlocated(solution):
        return "Nothing locates the shaft: neither bearing takes thrust. One support needs one that does, both ways."
    forward = forward_side(solution.setting, layout.arrangement)
    words = dict(zip(layout.roles, names, strict=True)) | {"forward": names[forward], "backward": names[1 - forward]}
    return str(shaft_knowledge().arrangements[layout.arrangement].format_map(words))


def _second_choice(solution: Solution) -> str:
    """Why the answer is not the rules' first choice; empty where it is."""
    if not (first := solution.instead_of):
        return ""
    texts, names = shaft_knowledge().second_choice, solution.setting.shaft.names
    failing = " or ".join(each.place.name for each in first.outcomes if each.stuck)
    if not failing:
        return texts["overlap"]
    locating = dict(zip(first.layout.roles, names, strict=True)).get("locating")
    return texts["locating_floating" if locating else "opposed"].format(failing=failing, locating=locating)


def _summary(solution: Solution, supports: Sequence[Support], life: SystemLife, checks: Sequence[Check]) -> str:
    """What stands against the shaft as a whole comes first, and then neither support is said to pass."""
    facing, against = solution.layout.arrangement, [check for check in checks if check.status != "pass"]
    sentences = [
        f"The shaft fails on {check.title.lower()}: {check.text}"
        if check.status == "fail"
        else f"The shaft's {check.title.lower()} is still to confirm: {check.text}"
        for check in sorted(against, key=lambda check: check.status != "fail")
    ]
    sentences += [_arrangement_in_words(solution)] if _unlocated(solution) else []
    for support in supports:
        role, said = f"opposed, {facing}" if support.role == "opposed" else support.role, support.summary
        if against and support.status == "selected" and support.candidates[0].verdict == "pass":
            said = f"{support.candidates[0].label}: no check of the bearing itself fails."
        sentences.append(f"{support.name} ({role}): {said}")
    sentences += filter(None, [_second_choice(solution)])
    if life.short and life.hours:
        asked = amount(solution.outcomes[0].found.spec.duty.life, "h")
        sentences.append(f"Together they last {amount(life.hours, 'h')}, which is below the {asked} asked of each.")
    return " ".join(sentences)
