"""Answers for a terminal."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from advisor.model.advice import Advice, Candidate, Check, Figure, Note, Reason, ShaftLayout, TypeVerdict
from advisor.model.lookup import Lookup, PartList
from advisor.model.part import Part
from advisor.model.source import Source
from advisor.model.units import amount, figure
from advisor.render import wording
from advisor.render.sources import source_label
from advisor.render.terminal_layout import Block, Cell, Grid, Text, print_blocks, section, text

if TYPE_CHECKING:
    from advisor.model.reply import Result
    from advisor.render.chat.content import Answer
    from advisor.render.outline import Section

_COLOURS = {"pass": "green", "fail": "red", "unknown": "yellow", "confirm": "yellow"}
_LONGEST_TABLE = 300
"""A longer list is searched and not read, so each part keeps to one line."""
_OTHER_TYPES_SHOWN = 3
_ALWAYS_FIRST = ("life", "static_safety", "speed")
"""Other checks stand on the first screen only where they govern or do not pass."""


def print_text(answer: "Answer") -> None:
    """Prints an answer to standard output. Its summary comes first, and then what a message left unread."""
    if isinstance(answer, Advice):  # The other kinds take time to import.
        print_blocks(_blocks(answer, []))
        return
    from advisor.model.reply import Reply

    if not isinstance(answer, Reply):
        print_blocks(_blocks(answer, [], keys=True))
        return
    unread = list(section("Not read", ((f'"{each.text}"', each.reason) for each in answer.unread)))
    understood = section("Understood", ((each.text, text(f'"{each.said}"', "dim")) for each in answer.understood))
    print_blocks([*_blocks(answer.result, unread), *understood])


def _blocks(answer: "Result", unread: Sequence[Block], *, keys: bool = False) -> Iterable[Block]:
    if isinstance(answer, Advice):
        return [*_opening(answer), *unread, *_advice(answer)]
    if isinstance(answer, Lookup | PartList):
        return [*(_lookup(answer) if isinstance(answer, Lookup) else _part_list(answer)), *unread]
    from advisor.render.answers import outline

    whole = outline(answer, keys=keys)
    lead = [text(line, "bold" if line in answer.summary else "") for line in whole.lead if line]
    return [*lead, *unread, *(block for each in whole.sections for block in _of_outline(each))]


def cited(content: str, source: Source) -> Text:
    """A statement with its source, and the kind of source where that is not a maker's catalogue."""
    return text(content) + text(f" [{source_label(source)}]", "dim")


def _status(status: str) -> Text:
    return text(status, _COLOURS[status])


def _of_outline(part: "Section") -> Iterator[Block]:
    rows: list[list[Cell]] = [["", *(text(name, "bold") for name in part.columns)]] if part.columns else []
    with_status = any(row.status for row in part.rows)
    for at, row in enumerate(part.rows):
        last = cited(row.cells[-1], row.source) if row.source else row.cells[-1]
        rows += [[""]] if part.prose and at else []
        rows.append([*([_status(row.status) if row.status else ""] * with_status), *row.cells[:-1], last])
    return section(part.title, rows if part.rows else [])


def _facts(part: Part) -> str:
    return wording.facts(part).replace(" × ", " x ")


def _opening(advice: Advice) -> Iterator[Block]:
    if advice.request.title:
        yield text(advice.request.title, "italic")
    yield text(advice.summary, "bold red" if advice.status == "no_match" else "bold")
    if advice.duty:
        yield text(wording.duty(advice.duty))
    yield from (text(f"In doubt: {doubt}", "bold yellow") for doubt in advice.doubts)


def _advice(advice: Advice) -> Iterator[Block]:
    yield from section("Not used", wording.unused(advice.unused))
    if advice.task == "replace":
        yield from _substitutes(advice)
    elif advice.shaft and advice.status != "needs_input":
        yield from _shaft(advice, advice.shaft)
    elif advice.status != "needs_input":
        yield from _choice(advice, advice.types, advice.candidates)
    yield from _misses(advice.rejected)
    yield from section("What would work", ([remedy.text] for remedy in advice.remedies))
    yield from _notes("Also", wording.unsaid(advice.notes, advice))
    if advice.status != "needs_input":
        yield from section("Assumed", [[" ".join(each.text for each in advice.assumptions)]] * bool(advice.assumptions))
    questions = ((each.key, text(each.text) + text(f" {each.why}", "dim")) for each in advice.questions)
    yield from section("Please tell" if advice.status == "needs_input" else "Worth telling", questions)


def _shaft(advice: Advice, shaft: ShaftLayout) -> Iterator[Block]:
    def components(**newtons: float) -> str:
        return ", ".join(f"{name} {amount(value, 'N')}" for name, value in newtons.items() if value) or "none"

    acting = [(each.at, each.name, components(y=each.y, z=each.z, axial=each.axial)) for each in shaft.forces]
    acting += [
        (
            each.load_at,
            f"{each.name} (reaction)",
            components(y=each.reaction_y, z=each.reaction_z, axial=each.reaction_axial),
        )
        for each in advice.supports
    ]
    yield from section("The shaft", (_check_row(each) for each in shaft.checks if each.status != "pass"))
    yield from section("Forces on the shaft", ((amount(at, "mm"), *rest) for at, *rest in sorted(acting)))
    reasons = [("+" if each.effect == "prefer" else "-", cited(each.text, each.source)) for each in shaft.reasons]
    yield from section("Arrangement", [("", shaft.text), *reasons])
    said: list[Block] = []
    for support in advice.supports:
        loads = f"radial {amount(support.radial_load, 'N')}, axial {amount(support.axial_load, 'N')}"
        slope = "" if support.slope is None else f", slope {amount(support.slope, 'rad')}"
        yield text(f"\nSupport {support.name}: {support.role}, {loads}{slope}", "bold underline")
        yield text(support.role_text)
        blocks = [*_choice(advice, support.types, support.candidates, named=support.named), *_misses(support.rejected)]
        fresh = blocks[:1] + [each for each in blocks[1:] if each not in said]
        yield from fresh
        if len(fresh) < len(blocks):
            yield text(f"\nThe rest is as at support {advice.supports[0].name}.")
        said += (each for each in blocks if isinstance(each, Grid))
    passed = (_check_row(each) for each in shaft.checks if each.status == "pass")
    figures = (_figure_row(each) for each in shaft.figures if each.text != shaft.system_life_text)
    yield from section("The shaft as a whole", [*passed, *figures])
    yield from section("System life", [[shaft.system_life_text]] if shaft.system_life_text else [])


def _misses(rejected: Sequence[Candidate]) -> Iterator[Block]:
    yield from section("Nearest misses", ((each.label, _why_failed(each)) for each in rejected))


def _choice(
    advice: Advice, types: Sequence[TypeVerdict], candidates: Sequence[Candidate], *, named: bool = False
) -> Iterator[Block]:
    best = types[0] if types and types[0].verdict == "preferred" else None
    chosen = candidates[0] if candidates and (named or advice.task == "check" or (best and best.has_parts)) else None
    if chosen:
        yield from _checks(chosen)
        yield from section("Headroom", ([each.text] for each in chosen.headroom))
    if advice.task == "select" and not named:
        if best:
            yield from _type(best, chosen)
        others = [each for each in candidates if each is not chosen]
        yield from section(
            "Alternatives", ((each.label, _status(each.verdict), _facts(each.record)) for each in others)
        )
        yield from _ruled_out(types, everything=best is None)
    for each in (chosen, chosen and chosen.companion):
        if each:
            yield from _notes(f"Advice on {each.part}", wording.unsaid(each.notes, advice))
            further = [_check_row(check) for check in each.checks if not _leads(check, each)]
            yield from section(
                f"Further checks and figures of {each.part}", [*further, *map(_figure_row, each.figures)]
            )
            yield from section("The same number", ([line] for warns, line in wording.other_makes(each) if not warns))
            yield from section("Not checked", ((item.title or item.id, item.why) for item in each.not_checked))


def _leads(check: Check, candidate: Candidate) -> bool:
    return check.status != "pass" or check.id in (*_ALWAYS_FIRST, candidate.governing)


def _check_row(check: Check, governing: str | None = None) -> tuple[Cell, ...]:
    return _status(check.status), check.title + " (governs)" * (check.id == governing), check.text


def _figure_row(item: Figure) -> tuple[Cell, ...]:
    return text("estimate" * item.estimated, "dim"), item.title or item.id, item.text or amount(item.value, item.unit)


def _checks(candidate: Candidate) -> Iterator[Block]:
    alike, doubt = wording.one_doubt(candidate.checks)
    shown = (replace(each, text=each.text.removesuffix(doubt)) if each in alike else each for each in candidate.checks)
    rows = [_check_row(check, candidate.governing) for check in shown if _leads(check, candidate)]
    if alike:
        rows.append(("", "", f"{wording.titles(alike)}: {doubt}"))
    if candidate.not_checked:
        rows.append(("", "Not checked", f"{wording.titles(candidate.not_checked)}; see below."))
    rows += [(text("!", "yellow"), "Other makers", line) for warns, line in wording.other_makes(candidate) if warns]
    order = f"; order as {code}" if (code := wording.order_code(candidate)) else ""
    title = f"{candidate.part}: {_facts(candidate.record)}{order}"
    yield from section(title, rows) if rows else [text(f"\n{title}", "bold")]
    if candidate.companion:
        yield from _checks(candidate.companion)


def _type(best: TypeVerdict, chosen: Candidate | None) -> Iterator[Block]:
    def line(reason: Reason) -> tuple[Cell, Cell]:
        wording = f"{reason.text} {reason.remedy}" if reason.remedy else reason.text
        return "+" if reason.effect == "prefer" else "-", cited(wording, reason.source)

    yield from section(f"Why: {best.name.lower()}", map(line, (*best.reasons, *(chosen.reasons if chosen else ()))))
    if not chosen:
        if best.required:
            ratings = (("C", best.required.C), ("Ca", best.required.Ca), ("C0", best.required.C0))
            yield from section(
                "Ratings needed", ((name, amount(value / 1000, "kN")) for name, value in ratings if value)
            )
        yield from section("Series to ask for", ((f"{each.maker} {each.code}", each.text) for each in best.series))


def _ruled_out(types: Sequence[TypeVerdict], *, everything: bool) -> Iterator[Block]:
    """The excluded types that some rule spoke for: the ones that a reader would ask about."""
    excluded = [each for each in types if each.verdict == "excluded"]
    rivals = [each for each in excluded if each.score > 0 and each.reasons[0].effect == "exclude"]
    shown = excluded if everything else rivals[:_OTHER_TYPES_SHOWN]
    yield from section(
        "Ruled out", ((each.name, cited(each.reasons[0].text, each.reasons[0].source)) for each in shown)
    )


def _notes(title: str, notes: Sequence[Note]) -> Iterator[Block]:
    yield from section(
        title, ((text(note.topic, "yellow" if note.warning else ""), cited(note.text, note.source)) for note in notes)
    )


def _why_failed(candidate: Candidate) -> str:
    checks = [*candidate.checks, *(candidate.companion.checks if candidate.companion else ())]
    return " ".join(f"{check.title}: {check.text}" for check in checks if check.status == "fail")


def _substitutes(advice: Advice) -> Iterator[Block]:
    for each in advice.candidates:
        rows: list[tuple[Cell, Cell]] = [(text("+", "green"), gain) for gain in each.gains]
        rows += [(text("-", "red"), loss) for loss in each.losses]
        if (governing := each.check(each.governing)) is not None:
            rows.append((_status(each.verdict), f"{governing.title} governs: {governing.text}"))
        yield from section(f"{each.label}: {_facts(each.record)}", rows or [("=", "No difference in the tables")])


def _lookup(found: Lookup) -> Iterator[Block]:
    if part := found.part:
        yield text(f"{wording.named(part)}: {part.type.replace('_', ' ')}, {_facts(part)}", "bold")
        title = "A standard size, which no loaded table rates" if part.estimated else "Listed"
        details = [(name, each if isinstance(each, str) else figure(each, 6)) for name, each in wording.columns(part)]
        yield from section(f"{title} (mm, N)", [*wording.particulars(part), *details, ("source", str(part.source))])
        corrections = (
            (each.kind, f"{each.field}: printed {each.printed}, used {each.used}. {each.reason}")
            for each in part.corrections
        )
        yield from section("Corrections", corrections)
    else:
        yield text(f"{found.name} is in no loaded table.", "bold")
    yield from section("The number", ((each.code, each.meaning) for each in found.decoded))
    yield from section("Other makers' series", ((each.maker, each.series) for each in found.equivalents))
    yield from section("Near names", [[", ".join(found.suggestions)]] if found.suggestions else [])
    yield from section("Notes", ([note] for note in found.notes))


def _part_list(found: PartList) -> Iterator[Block]:
    yield from map(text, found.notes)
    parts = found.parts or found.nearest
    title = f"{len(parts)} part{'s' * (len(parts) != 1)}" if found.parts else "No part has this size. The nearest:"
    rows = [(part.part, part.maker or "any maker", part.type.replace("_", " "), _facts(part)) for part in parts]
    if rows:
        yield from section(title, rows, wraps=len(rows) <= _LONGEST_TABLE)
    else:
        yield text("No part is within these limits.", "bold")
