"""The state of the guided questions, for a terminal."""

from collections import defaultdict
from collections.abc import Iterable

from advisor.model.dialogue import Contender, Turn
from advisor.render.terminal_layout import print_blocks, section, text


def say(message: str, style: str = "") -> None:
    """A remark between questions."""
    print_blocks(text(line, style) for line in message.splitlines())


def print_progress(turn: Turn, before: Turn | None) -> None:
    """What the last answer ruled out, the types left if they changed, and the recommendation so far."""
    if before is None:
        rows = ((each.label, each.text + " (assumed)" * each.assumed) for each in turn.answers)
        print_blocks(section("Your answers", rows))
    by_reason = defaultdict(list)
    for each in turn.ruled_out:
        by_reason[each.reason].append(each)
    lines = [text("Ruled out: ", "red") + text(f"{_names(types)}. {why}", "dim") for why, types in by_reason.items()]
    if not (before and before.answers and set(before.running) == set(turn.running)):
        lines.append(text("In the running: ", "cyan") + text(_names(turn.running) or "no type", "dim"))
    if turn.leading:
        lines.append(text("So far: ", "green") + text(turn.leading, "bold"))
    if lines:
        print_blocks(lines)
    print()


def _names(types: Iterable[Contender]) -> str:
    return ", ".join(each.name.lower().replace(" bearing", "") for each in types)
