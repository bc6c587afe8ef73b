"""Rules for a terminal."""

from collections.abc import Sequence

from advisor.model.rule_entry import Fault, RuleEntry
from advisor.render.terminal import cited
from advisor.render.terminal_layout import print_blocks, section, text


def print_rules(entries: Sequence[RuleEntry]) -> None:
    """A line for each rule, by topic."""
    print_blocks(
        block
        for topic in dict.fromkeys(entry.topic for entry in entries)
        for block in section(
            topic.capitalize(), ((each.id, cited(each.because, each.source)) for each in entries if each.topic == topic)
        )
    )


def print_rule(entry: RuleEntry) -> None:
    """One rule in full."""
    rows = {
        "when": "\n".join(entry.when) or "always",
        "for": "\n".join(entry.applies_to),
        "then": entry.then,
        "because": entry.because,
        "way out": entry.remedy,
        "source": f"{entry.source} ({entry.source.kind})",
        "builds on": ", ".join(entry.builds_on),
        "leads to": ", ".join(entry.leads_to),
    }
    print_blocks(section(f"{entry.id} ({entry.topic})", ((label, value) for label, value in rows.items() if value)))


def print_faults(faults: Sequence[Fault], rule_count: int) -> None:
    """What the linter found."""
    lines = [text(f"{fault.rule}: {fault.text}") for fault in faults]
    print_blocks([*lines, text(f"{rule_count} rules, {len(faults)} fault{'s' * (len(faults) != 1)}", "bold")])
