"""A request with its defaults applied: what the calculation works from."""

from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from advisor.calc.life import oscillating_speed, reliability_factor, travel_speed
from advisor.calc.speed import peak_swing_speed
from advisor.data import advising
from advisor.data.factors import factors
from advisor.model.advice import Assumption, FactValue
from advisor.model.errors import InputError
from advisor.model.request import DutyStep, Request, describe

LOADS = ("radial_load", "axial_load", "moment")
_LOAD_KEYS = frozenset(LOADS)
_STEADY = DutyStep.model_construct(share=1.0)


class Load(NamedTuple):
    """Forces in N, and a moment in N·m."""

    radial: float = 0.0
    axial: float = 0.0
    moment: float = 0.0

    def times(self, factor: float) -> "Load":
        """Every component scaled."""
        return Load(self.radial * factor, self.axial * factor, self.moment * factor)


class Phase(NamedTuple):
    """A step of the duty. Shares add up to 1; the speed is in rpm, or in cycles a minute when oscillating."""

    share: float
    speed: float
    load: Load


@dataclass(slots=True)
class Duty:
    """`request` holds the defaults as if they had been given; `stated` is what the designer wrote."""

    stated: Request
    request: Request
    phases: tuple[Phase, ...]
    peak: Load | None
    life: float
    reliability: float
    a1: float
    """The life factor for that reliability."""
    load_factor: float
    assumptions: tuple[Assumption, ...]
    missing: tuple[str, ...]
    """Keys without which nothing can be selected."""
    context: Mapping[str, FactValue] = field(default_factory=dict)
    """Further facts for the rules, such as a support's role on a shaft."""
    linear: bool = field(init=False)
    """Whether the motion is along a line."""
    oiled: bool = field(init=False)
    """Whether the speed limits for oil apply."""
    running: tuple[Phase, ...] = field(init=False)
    """The phases in which the bearing rolls. With no stroke, it is not known how far a linear one does."""
    static_loads: tuple[Load, ...] = field(init=False)
    """Every distinct load that the bearing meets."""
    worst: Load = field(init=False)
    """The highest of each component, peaks included."""
    top_speed: float = field(init=False)
    """The highest turning speed, in rpm."""

    def __post_init__(self) -> None:
        request, (_, speeds, loads) = self.request, zip(*self.phases, strict=True)
        self.linear, self.oiled = request.motion == "linear", str(request.lubrication).startswith("oil")
        known = not self.linear or request.stroke
        self.running = tuple([phase for phase in self.phases if phase.share and phase.speed and known])
        self.static_loads = tuple(dict.fromkeys((*loads, self.peak) if self.peak else loads))
        self.worst = Load(*map(max, loads[0], *self.static_loads))
        speed, swing = max(speeds), request.swing
        self.top_speed = 0.0 if self.linear else peak_swing_speed(speed, swing) if swing else speed

    @property
    def loads_known(self) -> bool:
        """Whether any load is given."""
        return _LOAD_KEYS.isdisjoint(self.missing)

    def rolling_speed(self, speed: float) -> float:
        """The steady rpm that rolls as far as a phase's speed does."""
        if self.linear:
            return travel_speed(speed, self.request.stroke or 0)
        return oscillating_speed(speed, self.request.swing) if self.request.swing else speed

    @property
    def nominal_bore(self) -> float | None:
        """The bore, or the nearest thing to it that is given."""
        return self.request.bore or self.request.bore_max or self.request.bore_min

    def scaled(self, load: float = 1, speed: float = 1) -> "Duty":
        """This duty with every load, or every speed, multiplied."""
        phases = tuple([Phase(phase.share, phase.speed * speed, phase.load.times(load)) for phase in self.phases])
        peak, factors = self.peak and self.peak.times(load), (self.life, self.reliability, self.a1, self.load_factor)
        return Duty(self.stated, self.request, phases, peak, *factors, self.assumptions, self.missing, self.context)

    def radial_share(self, width_taken: float) -> "Duty":
        """What is left for a companion that takes the radial load alone."""
        phases = tuple(phase._replace(load=Load(phase.load.radial)) for phase in self.phases)
        room = self.request.width_max and max(self.request.width_max - width_taken, 1e-3)
        own = dict.fromkeys(("arrangement", "preload", "axial_stiffness_min", "type", "maker")) | {"width_max": room}
        request, peak = self.request.model_copy(update=own), self.peak and Load(self.peak.radial)
        context = {**self.context, "beside_thrust_bearing": True}
        return replace(self, request=request, phases=phases, peak=peak, context=context)


class _Defaults:
    """Applies the defaults of `knowledge/defaults.yaml`, and keeps a list of those applied."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.values: dict[str, Any] = {}
        self.applied = [
            Assumption(key, value, f"Not known, so assumed: {describe(key, value)}.")
            for key in request.assumed
            if isinstance(value := getattr(request, key), FactValue)
        ]

    def take(self, key: str, entry: str | None = None) -> Any:
        """The request's value, or else the default."""
        if getattr(self.request, key) is not None:
            return getattr(self.request, key)
        default = advising.defaults()[entry or key]
        default = default.by_application.get(self.request.application or "general", default)
        return self.assume(key, default.value, default.text)

    def assume(self, key: str, value: Any, text: str) -> Any:
        """Takes a value for a key that was not given."""
        self.values[key] = float(value) if type(value) is int else value
        self.applied.append(Assumption(key, self.values[key], text))
        return self.values[key]


def resolve(request: Request, context: Mapping[str, FactValue] | None = None) -> Duty:
    """The duty of a request."""
    defaults = _Defaults(request)
    steps = request.duty or (_STEADY,)
    defaults.take("application")
    motion = _motion(request, steps, defaults)
    missing = _missing(request, steps, motion)
    for key in LOADS:
        if _LOAD_KEYS.isdisjoint(missing) and not _given(request, steps, key):
            defaults.take(key)
    total = sum(step.share for step in steps)
    phases = tuple(
        Phase(step.share / total, _of(step, request, "speed"), Load(*(_of(step, request, key) for key in LOADS)))
        for step in steps
    )
    peak = _peak(request, phases)
    if any(phase.load.axial for phase in phases) or (peak and peak.axial):
        one_way = request.arrangement in ("single", "DT") or (context or {}).get("one_way_part")
        defaults.take("axial_direction", "one_way" if one_way else None)
    rolls = motion != "stationary"
    life = defaults.take("life") if rolls else request.life or 0.0
    reliability = defaults.take("reliability") if rolls else 90.0
    load_factor = _load_factor(request, defaults, max(phase.speed for phase in phases) if motion == "linear" else 0)
    if defaults.take("lubrication") == "grease":
        defaults.take("relubrication")
    if request.ambient_temperature is None:  # Or else each bearing's own is worked out.
        defaults.take("temperature")
    for key in ("environment", "misalignment", "rotating_ring", "housing", "stud_load"):
        defaults.take(key)
    if not (request.bore or request.bore_min):
        defaults.take("bore")
    resolved = request.model_copy(update=defaults.values)
    a1, applied = reliability_factor(reliability), tuple(defaults.applied)
    return Duty(request, resolved, phases, peak, life, reliability, a1, load_factor, applied, missing, context or {})


def _of(step: DutyStep, request: Request, key: str) -> float:
    own = getattr(step, key)
    scale = abs(step.scale) if step.scale is not None and key in LOADS else 1
    return scale * float(getattr(request, key) or 0) if own is None else float(own)


def _given(request: Request, steps: tuple[DutyStep, ...], key: str) -> bool:
    return any(getattr(holder, key) is not None for holder in (request, *steps))


def _motion(request: Request, steps: tuple[DutyStep, ...], defaults: _Defaults) -> str:
    if request.motion is None:
        if request.swing:
            defaults.values["motion"] = "oscillating"
        elif request.travels:
            defaults.values["motion"] = "linear"
        elif _given(request, steps, "speed") and not any(_of(step, request, "speed") for step in steps):
            defaults.values["motion"] = "stationary"
    motion: str = defaults.values.get("motion") or defaults.take("motion")
    if motion == "oscillating":
        defaults.take("swing")
    return motion


def _missing(request: Request, steps: tuple[DutyStep, ...], motion: str) -> tuple[str, ...]:
    peaks_suffice = motion == "stationary" and any(getattr(request, f"peak_{key}") is not None for key in LOADS)
    loaded = peaks_suffice or any(_given(request, steps, key) for key in LOADS)
    first_load = "axial_load" if request.application == "ball_screw_support" else "radial_load"
    needs_speed = motion in ("rotating", "oscillating") and request.speed is None
    unpaced = [number for number, step in enumerate(steps, 1) if step.speed is None] if needs_speed else []
    if unpaced and len(unpaced) < len(steps):
        raise InputError(
            f"duty[{unpaced[0]}].speed is missing; give it (0 for a rest), or give speed for the whole duty"
        )
    return (*([] if loaded else [first_load]), *(["speed"] if unpaced else []))


def _peak(request: Request, phases: tuple[Phase, ...]) -> Load | None:
    """The peak case: a component without a peak of its own keeps its highest running value."""
    peaks = [getattr(request, f"peak_{key}") for key in LOADS]
    if all(peak is None for peak in peaks):
        return None
    return Load(*(max(peak or 0, *(phase.load[index] for phase in phases)) for index, peak in enumerate(peaks)))


def _load_factor(request: Request, defaults: _Defaults, strokes: float) -> float:
    shock = defaults.take("shock")
    if request.load_factor is not None:
        return request.load_factor
    entry = advising.defaults()["load_factor"]
    factor = entry.by_shock[shock]
    by_speed, metres_a_second = factors().linear_load_factor, strokes * (request.stroke or 0) / 30_000
    if (moving := by_speed.factor[max(bisect_left(by_speed.speed, metres_a_second) - 1, 0)]) > factor:
        factor, entry = moving, advising.defaults()["linear_load_factor"]
    if factor != 1:
        defaults.assume("load_factor", factor, entry.text.format(value=factor))
    return factor
