"""The walk over the type graph: from the best-suited type, through its relatives, to the parts that pass."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from advisor.catalog.catalog import of_maker
from advisor.catalog.graph import Form
from advisor.data.advising import check_entry
from advisor.duty.specification import Specification, Standing
from advisor.model.advice import Move, Reason, Status
from advisor.model.lazy import lazy
from advisor.selection.reach import beyond_reach
from advisor.selection.search import TypeSearch, search
from advisor.verification.checks.surroundings import bore_range
from advisor.verification.verification import Verification

MOST_CANDIDATES = 6
_MOST_REJECTED = 4
_WORTH_A_DATASHEET = 5
"""A standard size that only a better make would carry still comes before a type that scores this much less."""
_OF_BEST_TYPE = 3
_OF_ANOTHER_TYPE = 2


@dataclass(eq=False)
class TypeStanding:
    """How a type as a whole stands."""

    spec: Specification
    type: str
    standing: Standing

    @lazy
    def has_parts(self) -> bool:
        """Whether any loaded part of it would be offered for this kind of duty, whatever its size."""
        knowledge, request = self.spec.knowledge, self.spec.duty.request
        held: Iterable[Form] = knowledge.forms_held[self.type]
        if request.maker and self.standing.offered:  # Where only others list the size, the maker must be asked for it.
            forms = knowledge.forms(self.type, *bore_range(request))
            if listed := [part for parts in forms.values() for part in parts if not part.estimated]:
                held = map(Form.of, of_maker(listed, request.maker))
        return any(not self.spec.standing_of(form).withheld for form in held)

    @property
    def brought_by_user(self) -> bool:
        """Whether a user's table has parts of it, and no rule speaks against it."""
        return self.standing.unopposed and self.type in self.spec.knowledge.types_brought

    @lazy
    def beyond_its_table(self) -> bool:
        """Whether the asked bore is above every loaded part's, though makers would list a bearing that passes."""
        catalog, least = self.spec.knowledge.catalog, bore_range(self.spec.duty.request)[0]
        if self.spec.knowledge.forms(self.type, *bore_range(self.spec.duty.request)):
            return False
        return not catalog.with_bore(self.type, least, math.inf) and not beyond_reach(self.spec, self.type)

    @lazy
    def out_of_reach(self) -> Reason | None:
        """Set where the type has no parts to check, and is not made for such a duty."""
        return None if self.has_parts or not self.standing.offered else beyond_reach(self.spec, self.type)

    @lazy
    def possible(self) -> bool:
        """Not ruled out."""
        return self.standing.offered and not self.out_of_reach


@lru_cache(maxsize=4)
def rank_types(spec: Specification) -> Sequence[TypeStanding]:
    """Every type, by falling score. The order of `knowledge/types.yaml` breaks ties."""
    types = [TypeStanding(spec, name, spec.standing(profile)) for name, profile in spec.knowledge.graph.at_best.items()]
    return sorted(types, key=lambda each: -each.standing.score)


@dataclass
class Shortlist:
    """`best` is the rules' favourite type. Where none of its parts passes, `passing` begins with another's."""

    spec: Specification
    types: Sequence[TypeStanding]
    best: TypeStanding | None
    passing: list[Verification] = field(default_factory=list)
    outcomes: list[TypeSearch] | None = None
    """The searches up to and including the winner's; None where the parts were named and not searched for."""
    exhausted: list[str] = field(default_factory=list)
    """Types that were searched ahead of the winner, and had nothing that passes."""
    walk: list[Move] = field(default_factory=list)

    @lazy
    def missed(self) -> list[Verification]:
        """The nearest misses. Where a rule alone keeps out a type as well suited, its parts are among them."""
        missed = [miss for outcome in self.outcomes or () for miss in outcome.missed]
        if self.outcomes is None or self.passing:
            return missed
        floor = self.best.standing.score if self.best else 0
        for each in self.types:
            if each.standing.bars and not each.standing.withheld and each.standing.score >= floor and each.has_parts:
                missed = sorted([*missed, *search(self.spec, each.type, 1).missed], key=lambda miss: len(miss.failures))
                break
        return sorted(missed, key=lambda miss: (miss.hopeless, miss.standing.deferred))

    @lazy
    def near_misses(self) -> list[Verification]:
        """Those that are worth showing."""
        return [miss for miss in self.missed if not miss.hopeless][:_MOST_REJECTED]

    @lazy
    def too_large(self) -> set[str]:
        """The searched types none of whose parts of this bore fits the room."""
        return {each.sieves[0].parts[0].type for each in self.outcomes or () if each.too_large}

    @lazy
    def to_shop_for(self) -> TypeStanding | None:
        """Where nothing passes: the best-suited type of which a maker's part beyond the loaded ones would."""
        led_to = {move.target for move in self.walk}
        worth_it = (each for each in self.types if each.possible and (each.standing.score > 0 or each.type in led_to))
        return next((each for each in worth_it if not each.has_parts or each.beyond_its_table), None)

    @lazy
    def leading(self) -> str | None:
        """The type that is listed first."""
        if self.status == "selected":
            return self.passing[0].part.type
        if self.status != "no_match" or self.outcomes is None:
            return self.best.type if self.best else None
        possible = [each.type for each in self.types if each.possible and each.type not in self.too_large]
        near = [miss.part.type for miss in self.near_misses if miss.part.type in possible]
        tried = [each for each in self.exhausted if each in possible]
        return next(iter([*near, *([self.to_shop_for.type] if self.to_shop_for else []), *tried]), None)

    @property
    def status(self) -> Status:
        """As the interface defines it."""
        if self.spec.duty.missing:
            return "needs_input"
        if self.best and (not self.best.has_parts or (self.outcomes is not None and self.best.beyond_its_table)):
            return "type_only"
        return "selected" if self.passing else "no_match"


def shortlist(spec: Specification, *, first_only: bool = False) -> Shortlist:
    """Searches the suitable types in order. `first_only` stops at the winner, which is the same either way."""
    types = rank_types(spec)
    found = Shortlist(spec, types, next((each for each in types if each.possible), None))
    if spec.duty.missing:
        return found
    found.outcomes = []
    if first_only and found.status == "type_only":
        return found
    # A type that no rule speaks for is a last resort, unless the graph leads to it or the user has brought its parts.
    queue = [
        each
        for each in types
        if each is found.best or each.standing.score > 0 or each.brought_by_user or spec.types_asked
    ]
    last_resort = [
        each for each in types if each not in queue and each.standing.unopposed and found.status != "type_only"
    ]
    queue = [each for each in (*queue, *last_resort) if each.standing.offered and each.has_parts]
    wanted = 1 if first_only else _OF_BEST_TYPE
    searched: set[str] = set()
    least_score = -math.inf
    while queue and all(result.makeshift for result in found.passing):
        current = queue[0]
        searched.add(current.type)
        found.outcomes.append(outcome := search(spec, current.type, wanted))
        found.passing += outcome.passing
        if not outcome.passing:
            found.exhausted.append(current.type)
        onward = all(result.makeshift for result in outcome.passing)
        if onward and (not first_only or _others_to_try(found, current.type, searched)):
            peers = [each for each in queue if each.standing.score == current.standing.score]
            queue[:0] = [*peers, *_relatives(found, current, outcome, searched)]
        if any(result.marginal for result in outcome.passing):
            least_score = max(least_score, current.standing.score - _WORTH_A_DATASHEET)
        queue = [each for each in dict.fromkeys(queue) if each.type not in searched]
        queue = [each for each in queue if each.standing.score > least_score or not onward]
    if not found.passing and found.best and found.best.type in found.too_large:
        found.best = next(
            (each for each in types if each.possible and each.type not in found.too_large and each.standing.score > 0),
            found.best,
        )
    # Types that suit as well as the winner's compete with it on size. The rest are alternatives.
    queue = [each for each in queue if each not in last_resort or any(move.target == each.type for move in found.walk)]
    level = [each for each in queue if each.standing.score == current.standing.score]
    found.passing += [result for each in level for result in search(spec, each.type, wanted).passing]
    found.passing.sort(key=lambda result: result.rank)
    for each in queue:
        if each not in level and not first_only and len(found.passing) < MOST_CANDIDATES:
            found.passing += search(spec, each.type, _OF_ANOTHER_TYPE).passing
    if not all(result.stopped_by for result in found.passing):
        found.passing = [result for result in found.passing if not result.stopped_by]
    if not all(result.standing.deferred for result in found.passing):
        found.passing = [result for result in found.passing if not result.standing.deferred]
    del found.passing[MOST_CANDIDATES:]
    return found


def _relatives(found: Shortlist, failed: TypeStanding, outcome: TypeSearch, searched: set[str]) -> list[TypeStanding]:
    """The types with parts that the graph offers against what stopped the nearest miss."""
    graph, by_id = found.spec.knowledge.graph, {each.type: each for each in found.types}
    leads = []
    for failure in outcome.stopped_on:
        relation = check_entry(failure.id).leads_to
        for other in graph.related(failed.type, relation) if relation else ():
            if relation and by_id[other].possible and other not in searched and by_id[other] not in leads:
                title = check_entry(failure.id).title.lower()
                text = f"No listed {graph.name(failed.type)} passes on {title}, which leads to the {graph.name(other)}."
                found.walk.append(Move(failed.type, relation, other, text))
                leads.append(by_id[other])
    return sorted((each for each in leads if each.has_parts), key=lambda each: -each.standing.score)


def _others_to_try(found: Shortlist, last: str, searched: set[str]) -> bool:
    """Whether the walk could lead to a part at all. If not, a quick run spares itself the nearest misses."""
    graph = found.spec.knowledge.graph
    relatives = {other for others in graph.nodes[last].relations.values() for other in others} - searched
    others = (each for each in found.types if each.type in relatives)
    return any(each.standing.offered and each.has_parts for each in others)
