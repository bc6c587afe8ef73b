"""The type graph: families, types and series, with inherited traits and the relations between them."""

import re
from collections.abc import Mapping
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from advisor.data.factors import factors
from advisor.data.loading import validated
from advisor.data.types import Node, Traits, series_lists, types
from advisor.model.part import Part

if TYPE_CHECKING:
    import networkx as nx

RELATIONS = ("faster", "stiffer", "stronger", "slimmer", "alternative", "companion")
FORM_COLUMNS = ("rim", "bore_form", "cage", "material")
"""The details of a part that belong to its form."""


class Form(NamedTuple):
    """All that rules can tell apart among parts. Rules reason over forms, never over catalogue rows."""

    type: str
    series: str = ""
    seal: str = ""
    rim: str = ""
    bore_form: str = ""
    cage: str = ""
    axial: str = ""
    material: str = ""

    @classmethod
    def of(cls, part: Part) -> "Form":
        """The form of a part."""
        column = part.details.get
        return cls.named(
            part.part, part.type, part.series, part.seal, *[str(column(each, "")) for each in FORM_COLUMNS]
        )

    @classmethod
    def named(cls, name: str, type_id: str, series: str, seal: str, *columns: str) -> "Form":
        """The form of a row, from its cells under `FORM_COLUMNS`."""
        rim, bore_form, cage, material = columns
        ribbed = _ribbed_numbers().get(type_id)
        axial = "light" if ribbed and ribbed.match(name) else ""
        return cls(type_id, series, seal, rim, bore_form, cage, axial, material)


@cache
def _ribbed_numbers() -> dict[str, re.Pattern[str]]:
    patterns = {name: entry.traits.get("ribbed_numbers") for name, entry in types().types.items()}
    return {name: re.compile(pattern, re.IGNORECASE) for name, pattern in patterns.items() if pattern}


class Profile(Traits):
    """The traits of a type, a series or a form in an arrangement. The graph makes each once, so it equals itself."""

    __hash__ = object.__hash__
    __eq__ = object.__eq__

    @cached_property
    def traits(self) -> Mapping[str, Any]:
        """By name, for the rules: those that the graph gives it."""
        return {name: getattr(self, name) for name in self.model_fields_set}

    @cached_property
    def contact(self) -> str:
        """`ball` for point contact, and `roller` for line contact."""
        return "ball" if self.rolling_element == "ball" else "roller"

    @cached_property
    def restated(self) -> bool:
        """Whether its axial rating is used with the factors of a radial bearing."""
        return self.rating == "axial" and self.load_model == "angular_contact"

    @cached_property
    def rated_axially(self) -> bool:
        """Whether its rating is used as an axial one."""
        return self.rating == "axial" and not self.restated


class Entry(NamedTuple):
    """A node of the graph, with the file that describes it and the traits that it adds."""

    kind: Literal["family", "type", "series"]
    file: str
    name: str
    text: str
    traits: Mapping[str, Any]
    maker: str
    relations: Mapping[str, tuple[str, ...]]


class TypeGraph:
    """Families, types and series."""

    def __init__(self) -> None:
        self.nodes: dict[str, Entry] = {}
        self._profiles: dict[tuple[Form, str], Profile] = {}
        self._add(types().families, "family", types.file)
        self._add(types().types, "type", types.file)
        for listing in series_lists:
            self._add(listing().series, "series", listing.file, listing().maker)
        self.types = tuple(types().types)
        self.of_series = cache(self._of_series)

    def _add(
        self, nodes: Mapping[str, Node], kind: Literal["family", "type", "series"], file: str, maker: str = ""
    ) -> None:
        for code, node in nodes.items():
            relations = {how: getattr(node, how) for how in RELATIONS}
            relations["is_a"] = (node.type,) if node.type else node.is_a
            self.nodes[code] = Entry(kind, file, node.name or code, node.text, node.traits, maker, relations)

    @cached_property
    def graph(self) -> "nx.MultiDiGraph":
        """For questions about the whole graph; an edge's key is its relation. Its import would slow every start."""
        import networkx as nx

        return nx.MultiDiGraph(
            (code, other, how, {})
            for code, node in self.nodes.items()
            for how, others in node.relations.items()
            for other in others
        )

    @cached_property
    def at_best(self) -> dict[str, Profile]:
        """Each type as a whole, with the thrust that the best of its forms takes."""
        return {each: self.profile(Form(each, axial=self.profile(Form(each)).axial_at_best)) for each in self.types}

    def _of_series(self, type_id: str) -> dict[str, Profile]:
        """The traits of each series of a type."""
        return {code: self.profile(Form(type_id, code)) for code in self.series_of(type_id)}

    def name(self, node: str) -> str:
        """A type's name as it reads inside a sentence."""
        return self.nodes[node].name.lower()

    def related(self, node: str, relation: str) -> tuple[str, ...]:
        """Where a relation leads from a node, in the order written."""
        return self.nodes[node].relations[relation] if node in self.nodes else ()

    def series_of(self, type_id: str) -> list[str]:
        """The series of a type, with or without listed parts."""
        return self._children.get(type_id, [])

    @cached_property
    def _children(self) -> dict[str, list[str]]:
        children: dict[str, list[str]] = {}
        for code, node in self.nodes.items():
            for parent in node.relations["is_a"]:
                children.setdefault(parent, []).append(code)
        return children

    def traits(self, node: str) -> dict[str, Any]:
        """A node's traits, with all that it inherits."""
        inherited: dict[str, Any] = {}
        for parent in self.related(node, "is_a"):
            inherited |= self.traits(parent)
        return inherited | dict(self.nodes[node].traits)

    def profile(self, form: Form, arrangement: str = "") -> Profile:
        """The traits of a form in an arrangement. `Form(type)` gives those of the type as a whole."""
        if known := self._profiles.get((form, arrangement)):
            return known
        node = form.series if form.series in self.nodes else form.type
        traits = self.traits(node) | {trait: value for trait, value in form._asdict().items() if value}
        traits["of_a_series"] = form.series in self.nodes
        if form.axial == "light":  # A user's part has its ribs by its number, and no series to say so.
            traits["load_model"] = "ribbed"
        if arrangement:
            traits["arrangement"] = arrangement
            if traits["pairs"] and not factors().arrangements[arrangement].sides[1]:
                traits |= {"axial": "one", "moment": False}
        profile = validated(Profile, traits, f"{self.nodes[node].file}: {node}")
        return self._profiles.setdefault((form, arrangement), profile)


@cache
def type_graph() -> TypeGraph:
    """The graph of `knowledge/types.yaml` and `knowledge/series/`."""
    return TypeGraph()
