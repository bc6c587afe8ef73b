"""`factors.yaml`: the factors that the formulas take. The file says what each one means."""

from typing import Literal

from advisor.data.loading import Document
from advisor.data.sources import Citation, Sourced
from advisor.model.request import Cleanliness, Preload
from advisor.model.value import Value

Pair = tuple[float, float]


class FixedFactors(Sourced):
    e: float
    low: Pair
    high: Pair
    static: Pair
    correction: str | None = None


class AngleFactors(Value):
    X_single: float
    X_pair: float
    Y0: float
    e: float | None = None
    Y_single: float = 0
    Y_pair_low: float = 0
    Y_pair_high: float = 0


class AngularContact(Sourced):
    correction: str
    unknown_angle: int
    angles: dict[int, AngleFactors]


class ThrustAngleFactors(Sourced):
    e: float
    high: Pair
    static: Pair
    low: dict[int, dict[int, Pair]]
    correction: str | None = None


class ThrustAngularContact(Value):
    unknown_angle: int
    angles: dict[int, ThrustAngleFactors]
    scaled_source: Citation


class DeepGroove(Sourced):
    f0: float
    X: float
    static: Pair
    ratio: list[float]
    e: list[float]
    Y: list[float]


class RowFactors(Value):
    e: float
    X: float
    X0: float
    times_e: dict[str, float]


class TaperedPair(Value):
    X: float
    low: float
    high: float


class OwnRow(Sourced):
    models: dict[str, RowFactors]
    tapered_pair: TaperedPair


class SetOfRows(Value):
    sides: tuple[int, int]
    words: str
    preload: float = 1.0


class SetRating(Sourced):
    rows: dict[int, float]


class RadialFromAxial(Sourced):
    C: float
    C0: float


class Reliability(Sourced):
    percent: list[float]
    a1: list[float]


class LifeCurve(Value):
    base: float
    power: float
    load_power: float
    slope: float
    thrust: float


class FilmBand(Value):
    below: float
    m: float
    c: dict[str, float]


class ModifiedLife(Sourced):
    most: float
    kappa: Pair
    curves: dict[str, LifeCurve]
    bands: list[FilmBand]


class Contamination(Sourced):
    levels: dict[Cleanliness, float]


class ViscosityGrades(Sourced):
    grade: list[float]
    at_100: list[float]


class StaticSafety(Sourced):
    least: dict[str, dict[str, float]]


class GreaseLife(Sourced):
    S_G: float


class EasyOnGrease(Value):
    temperature: float
    speed_share: float


class SpeedScreen(Sourced):
    oil: float
    full_complement: float
    safe: float
    contact_seal: float


class Range(Sourced):
    least: float
    most: float


class LeastLoad(Sourced):
    C: float = 0
    C0: float = 0
    spin: float | None = None


class MinimumLoad(Value):
    slow: float
    kinds: dict[str, LeastLoad]


class LightDeepGroove(Sourced):
    share_of_C0: float
    bore_up_to: float
    outside_below: Pair


class SleeveThrust(Sourced):
    per_area: float


class Ribbed(Sourced):
    X: float
    narrow: Pair
    wide: Pair
    wide_series: tuple[int, ...]


class RibThrust(Sourced):
    oil: Pair
    grease: Pair
    large_above: float
    strength: dict[Literal["light", "other"], Pair]
    peak: float
    share_of_radial: dict[Literal["safe", "most"], float]
    tilt_arcmin: float


class LinearLoadFactor(Sourced):
    speed: list[float]
    factor: list[float]


class BallYardstick(Sourced):
    k: float
    a: float
    b: float
    heavy_section: Pair
    X: float
    Y: float


class NominalPart(Value):
    D: float
    B: float
    C0: float


class UsualBores(Sourced):
    between: tuple[float, ...]
    in_fives_from: float


class Factors(Value):
    load_factors: dict[str, FixedFactors]
    angular_contact: AngularContact
    thrust_angular_contact: ThrustAngularContact
    deep_groove: DeepGroove
    own_row: OwnRow
    arrangements: dict[str, SetOfRows]
    preloads: dict[Preload, str]
    set_rating: dict[str, SetRating]
    radial_from_axial: RadialFromAxial
    reliability: Reliability
    modified_life: ModifiedLife
    contamination: Contamination
    viscosity_grades: ViscosityGrades
    static_safety: dict[str, StaticSafety]
    grease_life: GreaseLife
    easy_on_grease: EasyOnGrease
    speed_screen: SpeedScreen
    raceway_hardness: Range
    track_reference_hardness: float
    solid_lubricant: Range
    minimum_load: MinimumLoad
    light_deep_groove: LightDeepGroove
    sleeve_thrust: SleeveThrust
    ribbed: Ribbed
    rib_thrust: RibThrust
    linear_load_factor: LinearLoadFactor
    ball_yardstick: BallYardstick
    nominal_part: NominalPart
    usual_bores: UsualBores


factors = Document("factors", Factors)
