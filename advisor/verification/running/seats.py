"""The fits of a part's two seats, and the clearance that they leave."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from advisor.calc import clearance
from advisor.calc.clearance import Band
from advisor.calc.tolerances import Limits, limits
from advisor.catalog.graph import Profile
from advisor.data import tables
from advisor.data.running import running
from advisor.data.tables import FitRow, Span, ToleranceRow
from advisor.inference.lookup import look_up, nearest
from advisor.inference.rulebase import Facts
from advisor.model.advice import FactValue
from advisor.model.lazy import lazy
from advisor.model.request import Request
from advisor.model.working import SCRATCH, Sheet
from advisor.verification import rating
from advisor.verification.rated_life import RatedLife
from advisor.verification.rating_case import RatingCase
from advisor.verification.running.heat import Temperature
from advisor.verification.running.kind import traits_of

SEATS = ("shaft", "housing")
ROOM = 20.0
"""The °C at which sizes are measured."""
CLASSES = ("CN", "C3", "C4")
IN_THE_NUMBER = re.compile(r"^(\D*\d.{2,}?)[-/ ]?(C[2-5])(?![\dN])")
"""A bearing number up to a class of clearance, and that class."""
COARSE_TO_FINE = (0, 5, 4, 2)
_ASKED = ("application", "accuracy", "rotating_ring", "housing", "shock", "precision_class")


class Seat(NamedTuple):
    """A seat's class, and its row in a table of fits. `beyond` marks a size that the table does not reach."""

    name: str
    fit: str
    row: FitRow
    beyond: bool
    limits: Limits | None

    @property
    def advised(self) -> bool:
        """Whether the class is the table's, or a finer grade of it."""
        return any(self.fit[:-1] == each[:-1] and self.fit <= each for each in (self.row.fit, self.row.second))


def load_level(facts: Facts, load_ratio: float | None) -> str | None:
    """Light, normal or heavy, from P/C."""
    row = look_up([tables.LOAD_LEVEL], facts, load_ratio or 0, rolls=load_ratio is not None)
    return row.level if row else None


def seats(
    facts: Facts, request: Request, bore: float, outside: float | None, rpm: float
) -> tuple[str, dict[str, Seat]]:
    """The table that applies, and each seat that the part has."""
    scheme = look_up([tables.FIT_TABLE], facts)
    assert scheme, "The table's last row holds for any part."
    found = {}
    sizes = (bore, bore if scheme.housing_size == "bore" else outside)
    for name, size, stated in zip(SEATS, sizes, (request.shaft_fit, request.housing_fit), strict=True):
        by = bore * rpm if name == "shaft" and scheme.shaft_size == "dn" else size or bore
        row = nearest([tables.CHOSEN_FITS, tables.FITS], facts, by, fit_table=scheme.table, seat=name)
        if row and row.fit:
            sleeved = name == "shaft" and facts.get("part.bore_form") == "tapered"  # Thinner than the bore.
            bounds = limits(stated or row.fit, size) if size and not sleeved else None
            found[name] = Seat(name, stated or row.fit, row, not row.over < by <= row.up_to, bounds)
    return scheme.table, found


def class_to_order(facts: Facts, case: RatingCase) -> tuple[int | None, bool]:
    """The coarsest listed class that is as fine as the one wanted, or else the finest; and whether it is as asked."""
    row, asked = look_up([tables.CHOSEN_CLASS], facts), case.duty.request.precision_class
    if not row or row.grade is None:
        return None, not asked
    wanted = row.grade if asked is None else asked
    listed = sorted(case.profile.classes or [wanted], key=COARSE_TO_FINE.index)
    fine_enough = [each for each in listed if COARSE_TO_FINE.index(each) >= COARSE_TO_FINE.index(wanted)]
    return next(iter(fine_enough), listed[-1]), bool(fine_enough) or not asked


def seat_facts(case: RatingCase, heat: Temperature) -> dict[str, FactValue | None]:
    """What the tables of fits and clearances ask beyond the request and the traits."""
    worst = case.duty.worst
    return {
        "own_part": case.part.own,
        "thrust_alone": bool(worst.axial and not (worst.radial or worst.moment)),
        "hot": heat.value > running().hottest.hot or None,
    }


def coldest(case: RatingCase, heat: Temperature) -> float:
    """The °C at which a light alloy housing grips hardest."""
    ambient = case.duty.request.ambient_temperature
    return min(heat.value, ROOM if ambient is None else ambient)


@lru_cache(maxsize=4096)
def _ring(profile: Profile, ring: str, size: float) -> ToleranceRow | None:
    return look_up([tables.USUAL_TOLERANCES], traits_of(profile), size, ring=ring, bearing_class=0)


@lru_cache(maxsize=4096)
def _unmounted(profile: Profile, code: str | None, bore: float) -> Span | None:
    return look_up([tables.CLEARANCE_RANGES], traits_of(profile), bore, clearance=code)


class Mounting:
    """A part on its seats, without the rules: what the check and the advice of the clearance both work from."""

    def __init__(self, case: RatingCase, basic: RatedLife, heat: Temperature) -> None:
        self.case, self.heat, self.coldest = case.on(SCRATCH), heat, coldest(case, heat)
        part, request = case.part, case.duty.request
        self.facts = facts = traits_of(case.profile) | seat_facts(case, heat) | dict(case.duty.context)
        facts |= {key: getattr(request, key) for key in _ASKED}
        facts |= {"needs_accuracy": case.needs_accuracy, "needs_preload": case.needs_preload}
        rated = rating.set_rating(self.case, rating.row_rating(self.case, "C", part.C))
        facts["load_level"] = load_level(
            facts, max(each.load for each in basic.phases) / rated if basic.phases else None
        )
        if case.profile.precision or case.profile.load_model == "crossed":  # Their fits go by class and preload.
            choice = look_up([tables.CHOSEN_CLEARANCE], facts, part.d)
            facts["clearance"] = choice.clearance if choice else None
            facts["bearing_class"] = class_to_order(facts, case)[0]
        self.table, self.seats = seats(facts, request, part.d, part.D, case.duty.top_speed)
        self.shaft, self.housing = self._interference("shaft", "inner"), self._interference("housing", "outer")
        warmth = look_up([tables.RING_WARMTH], facts)
        usual = warmth.kelvin if warmth and basic.phases else 0
        self.warmth = usual if request.temperature_difference is None else request.temperature_difference
        in_number = IN_THE_NUMBER.match(part.part) if part.own else None
        self.stated = in_number[2] if in_number else request.clearance
        tabled = self.operating("CN", ROOM) is not None
        warm = self.warmth > running().clearance.usual_warmth
        choice = look_up([tables.CHOSEN_CLEARANCE], facts, part.d, tabled=tabled, warm_inside=warm)
        self.least = choice.clearance if choice else None
        self.code = self._code(tabled=tabled)

    def _interference(self, name: str, ring: str) -> Band | None:
        """At room temperature. A tapered bore's is the clearance that driving it up takes."""
        part, seat = self.case.part, self.seats.get(name)
        if ring == "inner" and self.facts.get("part.bore_form") == "tapered":
            least, most = (each * part.d for each in running().clearance.drive_up)
            return Band(least, (least + most) / 2, most)
        row = _ring(self.case.profile, ring, part.d if ring == "inner" else part.D)
        if not (seat and seat.limits and row):
            return None
        pair = (seat.limits, Limits(row.lower, row.upper))
        return clearance.interference(*(pair if ring == "inner" else pair[::-1]))

    def _code(self, *, tabled: bool) -> str | None:
        """The stated class, or else the least from the table's choice up that leaves some clearance, warm and cold."""
        least = self.least
        if least not in CLASSES or self.stated or not tabled:
            return self.stated if self.stated and least in CLASSES else least
        for code in CLASSES[CLASSES.index(least) :]:
            if (left := self.operating(code, self.coldest)) and left.mean >= running().clearance.least_mean:
                break
        return code

    def growth(self, celsius: float) -> float:
        """The µm by which the housing's bore has grown away from the ring."""
        light = self.case.duty.request.housing == "light_alloy"
        return running().clearance.light_alloy_growth * self.case.part.D * (celsius - ROOM) if light else 0

    def operating(self, code: str | None, celsius: float, sheet: Sheet = SCRATCH) -> Band | None:
        """The radial clearance in µm with the housing at a temperature; None where a table lacks a figure."""
        part, source = self.case.part, running().clearance.source
        row = _unmounted(self.case.profile, code, part.d)
        if (
            not (row and self.shaft and self.housing)
            or self.case.profile.precision
            or self.case.profile.raceway != "rings"
        ):
            return None
        sizes, ball = (sheet.given("d", part.d), sheet.given("D", part.D)), self.case.profile.contact == "ball"
        inner = 1 if self.facts.get("part.bore_form") == "tapered" else clearance.inner_share(*sizes, ball=ball)
        inner = sheet.step("Share of the shaft's interference that reaches the raceway", "λ_i", inner, "", source)
        outer = sheet.step("That of the housing's", "λ_o", clearance.outer_share(*sizes, ball=ball), "", source)
        shaft, housing = self.shaft, Band(*(each - self.growth(celsius) for each in self.housing))
        heat = clearance.heat_loss(sheet.given("ΔT", self.warmth), sheet.given("d_m", part.dm))
        mean = clearance.remaining(
            sheet.step(f"Mean of {code} before mounting", "G_0", (row.least + row.most) / 2, "µm", row.source),
            inner,
            sheet.step("Mean interference on the shaft", "Δ_i", shaft.mean, "µm"),
            outer,
            sheet.step("Mean interference in the housing", "Δ_o", housing.mean, "µm"),
            sheet.step("Loss to the warmer inner ring", "δ_t", heat, "µm", source),
        )
        mean = float(sheet.step("Mean operating clearance", "G", mean, "µm", source))

        def reach(end: int) -> float:
            taken = (
                float(share) * (max(fit[end], 0) - max(fit.mean, 0))
                for share, fit in ((inner, shaft), (outer, housing))
            )
            return math.hypot((row.most - row.least) / 2, *taken)

        return Band(mean - reach(2), mean, mean + reach(0))

    def in_service(self, sheet: Sheet = SCRATCH) -> Band | None:
        """With its own class. Where the temperature is only assumed, the housing may as well be cold."""
        return self.operating(self.code, self.coldest if self.heat.origin == "assumed" else self.heat.value, sheet)

    @lazy
    def left(self) -> Band | None:
        """The same, without its working."""
        return self.in_service()
