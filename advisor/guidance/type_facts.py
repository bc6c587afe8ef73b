"""The second round's facts for a type, where there is no part to calculate with."""

from advisor.calc.life import EXPONENT
from advisor.catalog.graph import Form
from advisor.duty.facts import rating_needed
from advisor.duty.specification import Specification
from advisor.guidance.facts import Values, known_facts
from advisor.guidance.fits import fits_of_a_type
from advisor.selection.shortlist import rank_types
from advisor.verification.running.seats import load_level


def type_facts(spec: Specification, type_id: str) -> Values:
    """The traits are those of the best-suited series, and the fits those of a bearing with just the rating needed."""
    graph, duty = spec.knowledge.graph, spec.duty
    profile = graph.profile(Form(type_id, *spec.offered_series(type_id)[:1]))
    has_parts = next(each.has_parts for each in rank_types(spec) if each.type == type_id)
    facts: Values = {**known_facts(spec, profile), "subject": "type", "has_parts": has_parts}
    if has_parts or duty.missing or not (bore := duty.request.bore):
        return facts
    rating_per_newton = rating_needed(duty, lambda _: 1.0, EXPONENT[profile.contact])
    facts["load_level"] = load_level(facts, duty.load_factor / rating_per_newton if rating_per_newton else None)
    return facts | fits_of_a_type(facts, duty, bore)
