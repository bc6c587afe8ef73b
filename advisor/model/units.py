"""Quantities as people type them, converted by a closed table of units for each kind."""

import math
import re
import unicodedata
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from advisor.model.numerals import one_way, parse_number, spelled_out, unclear_mark

KGF = 9.80665
LBF = 4.4482216152605
INCH = 25.4
UM_PER_MM = 1000
LARGEST = 1e12
"""No quantity of a bearing comes near this, and below it no formula overflows."""
_SMALLEST = 1e-9
_LONGEST_TEXT = 100


@dataclass(frozen=True)
class Kind:
    """A kind of quantity. `units` maps space-separated spellings to the factor that gives `unit`."""

    name: str
    unit: str
    example: str
    units: dict[str, float]
    needs_unit: bool = False
    """No default is safe: a bare number could be meant in units that lie far apart."""
    believable: dict[str, float] = field(default_factory=dict)
    """The units in which people write thousands, each with the largest figure that they would write."""

    @cached_property
    def factors(self) -> dict[str, float]:
        """The factor for each spelling, keyed as `unit_key` writes it."""
        return {unit_key(name): factor for names, factor in self.units.items() for name in names.split()}

    def most_written(self, factor: float) -> float:
        """The largest believable figure in the unit of this factor; 0 where nobody writes thousands of it."""
        rows = ((name, most) for names, most in self.believable.items() for name in names.split())
        return next((most for name, most in rows if self.factors.get(unit_key(name)) == factor), 0)


def unit_key(spelling: str) -> str:
    """A unit without the case, spaces and punctuation that vary between writers: `N·m` and `n m` give `nm`."""
    text = unicodedata.normalize("NFKC", spelling.replace("″", '"').replace("º", "°")).casefold()
    return re.sub(r"[\s·・⋅*.^\-−]", "", text)


LENGTH = Kind(
    "length",
    "mm",
    "25 mm",
    {
        "mm millimetre millimetres millimeter millimeters ミリ": 1,
        "cm": 10,
        "m": 1000,
        "µm um": 0.001,
        'in inch inches " インチ': INCH,
        "ft": 12 * INCH,
    },
    believable={"mm": 3000, "µm": 1e6},
)
FORCE = Kind(
    "force",
    "N",
    "1.2 kN",
    {
        "N newton newtons": 1,
        "daN": 10,
        "kN kilonewton kilonewtons": 1000,
        "kgf kg kp": KGF,
        "tf tonf tonne tonnes t": 1000 * KGF,
        "lbf lb lbs": LBF,
        "kip kips": 1000 * LBF,
    },
    believable={"N daN kgf lbf": 1e6},
)
MOMENT = Kind(
    "moment",
    "N·m",
    "400 N·m",
    {
        "N·m": 1,
        "N·mm": 0.001,
        "N·cm": 0.01,
        "daN·m": 10,
        "kN·m": 1000,
        "kN·mm": 1,
        "kgf·m kg·m": KGF,
        "kgf·cm kg·cm": KGF / 100,
        "kgf·mm": KGF / 1000,
        "lbf·ft lb·ft ft·lbf ft·lb ft·lbs": LBF * 12 * INCH / 1000,
        "lbf·in lb·in in·lbf in·lb in·lbs": LBF * INCH / 1000,
    },
    believable={"N·m N·mm N·cm daN·m kgf·m kgf·cm kgf·mm lbf·ft lbf·in": 1e6},
)
SPEED = Kind(
    "speed",
    "rpm",
    "1500 rpm",
    {
        "rpm min-1 1/min /min r/min rev/min U/min cpm cycles/min 回転/分 回/分": 1,
        "rps rev/s r/s 1/s Hz": 60,
        "rad/s": 30 / math.pi,
        "deg/s °/s": 1 / 6,
    },
    believable={"rpm": 1e6, "deg/s": 10_000},
)
TIME = Kind(
    "running time", "h", "20000 h", {"h hr hrs hour hours 時間": 1, "min minutes": 1 / 60}, believable={"h min": 1e6}
)
ANGLE = Kind("angle", "deg", "60 deg", {"deg degree degrees ° 度": 1, "rad": 180 / math.pi})
TILT = Kind(
    "misalignment",
    "rad",
    '"0.5 deg", "3 arcmin" or "1/2000"',
    {
        "rad mm/mm": 1,
        "mrad mm/m": 0.001,
        "deg degree degrees ° 度": math.pi / 180,
        "arcmin ' ′ 分": math.pi / 10800,
        'arcsec "': math.pi / 648000,
    },
    needs_unit=True,
)
TEMPERATURE = Kind("temperature", "°C", "80 °C", {"°C C degC celsius 度": 1, "°F F degF fahrenheit": 5 / 9, "K": 1})
STIFFNESS = Kind(
    "stiffness",
    "N/µm",
    "200 N/µm",
    {"N/µm N/um N/micron kN/mm": 1, "N/mm": 0.001, "kN/µm kN/um": 1000, "kgf/µm kgf/um": KGF, "lbf/in": LBF / 25400},
    believable={"N/µm": 20_000, "N/mm lbf/in": 1e6},
)
VISCOSITY = Kind("viscosity", "mm²/s", "20 mm²/s", {"mm²/s cSt": 1}, believable={"cSt": 3000})
HARDNESS = Kind("hardness", "HRC", "60 HRC", {"HRC": 1})
PERCENT = Kind("percentage", "%", "99 %", {"% percent": 1})
MASS = Kind("mass", "kg", "12 kg", {"kg": 1, "g": 0.001, "t": 1000, "lb lbs": 0.45359237}, believable={"kg g lb": 1e6})
POWER = Kind(
    "power",
    "W",
    "7.5 kW",
    {"W": 1, "kW": 1000, "hp": 745.69987158, "PS": 735.49875},
    needs_unit=True,
    believable={"W": 1e6, "kW hp PS": 5000},
)
NUMBER = Kind("plain number", "", "1.5", {})

_ZERO_CELSIUS = {"°f": 32, "f": 32, "degf": 32, "fahrenheit": 32, "k": 273.15}
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+(?:\.\d+)?) ?([/:]) ?(\d(?:[\d,]|[. '](?=\d{3}))*)(.*)")
_NUMBER_AND_UNIT = re.compile(r"([.,]?\d(?:[\d.,]|[ '](?=\d{3}))*(?:e[+-]?\d+)?)(.*)")
_PREFIX = re.compile(r"^(?:[øφϕ⌀]|hrc) ?")
_EITHER_WAY = re.compile(r"^(?:±|\+ ?/? ?-) ?")
_LONGEST_GROUPED_MM = 10_000


def is_point_in_doubt(number: str, unit: str, kind: Kind) -> bool:
    """Whether a point before three digits is as believable a mark of thousands as of decimals.

    So it is in `1.455 rpm` and `1.200 kg`, but not in `15.875 mm` or `1.455 kN`. Nor in `980.665 N`, which is a
    converted value: nobody states a duty in thousands to six figures.
    """
    if unclear_mark(number) != ".":
        return False
    whole = abs(int(number.replace(".", "")))
    factor = kind.factors.get(unit_key(unit or kind.unit), 0)
    return whole <= kind.most_written(factor) and (whole < 100_000 or whole % 10 == 0)


def read_number(number: str, unit: str, kind: Kind) -> float:
    """An unsigned number as it is meant beside this unit, which may be empty; or a ValueError that says why not."""
    value = parse_number(number)
    if is_point_in_doubt(number, unit, kind):
        decimal = one_way(value)
        raise ValueError(f"the point in {number} may mark thousands or decimals; write {1000 * value:g} or {decimal}")
    too_long = kind is LENGTH and value * kind.factors.get(unit_key(unit), 1) >= _LONGEST_GROUPED_MM
    return value / 1000 if too_long and unclear_mark(number) == "," else value


def parse_quantity(given: object, kind: Kind, *, either_way: float | None = None) -> float:
    """A number in the kind's default unit, or text with a unit, as a finite number in the default unit.

    `either_way` is what a leading ± multiplies by, where it has a meaning.
    """
    if isinstance(given, bool) or not isinstance(given, int | float | str):
        raise ValueError(f"expected a {kind.name}, such as {kind.example}")
    return _from_text(given, kind, either_way) if isinstance(given, str) else convert(given, "", kind)


def convert(number: float, unit: str, kind: Kind) -> float:
    """A number that has been read, in `unit` or in none, as a finite number in the kind's default unit."""
    value = _converted(number, unit, kind)
    if not abs(value) <= LARGEST:
        raise ValueError(f"expected a finite {kind.name} of a usual size, such as {kind.example}")
    # Twelve digits drop the noise of conversion, so that "2 in" and 50.8 are one request.
    return 0.0 if abs(value) < _SMALLEST else float(f"{value:.12g}")


def _from_text(given: str, kind: Kind, either_way: float | None) -> float:
    unreadable = ValueError(f"cannot read {given[:40]!r} as a {kind.name}; write it like {kind.example}")
    if len(given) > _LONGEST_TEXT:
        raise unreadable
    text = unicodedata.normalize("NFKC", spelled_out(given).replace("″", '"').replace("º", "°"))
    text = _PREFIX.sub("", " ".join(text.replace("−", "-").replace("’", "'").casefold().split()))
    sign: float = -1 if text.startswith("-") else 1
    if (times := 1 if kind is TILT else either_way) and _EITHER_WAY.match(text):
        sign, text = times, _EITHER_WAY.sub("", text)
    else:
        text = text.removeprefix("-").removeprefix("+")
    fraction = _FRACTION.fullmatch(text) if kind in (LENGTH, TILT, PERCENT) else None
    if not (plain := _NUMBER_AND_UNIT.fullmatch(text)):
        raise unreadable
    try:
        number, unit = _fraction(fraction, kind) if fraction else (parse_number(plain[1]), plain[2])
    except (ValueError, ZeroDivisionError):
        raise unreadable from None
    if not fraction:
        number = read_number(plain[1], unit.strip(), kind)
    elif kind is LENGTH and kind.factors.get(unit_key(unit or kind.unit)) == 1:
        raise ValueError(f"{given!r} is no length in mm; if it is in inches, write it like 3/4 in")
    return convert(sign * number, unit, kind)


def _fraction(found: re.Match[str], kind: Kind) -> tuple[float, str]:
    whole, above, stroke, below, unit = found.groups()
    if stroke == ":" and kind is not TILT:
        raise ValueError
    number = float(whole or 0) + float(above) / parse_number(below.replace(".", ","))
    return (100 * number if kind is PERCENT and not unit else number), unit.strip() or kind.unit


def _converted(number: float, unit: str, kind: Kind) -> float:
    key = unit_key(unit)
    if not key:
        if kind.needs_unit and number != 0:
            raise ValueError(f"needs a unit, as in {kind.example}")
        return number
    if key in kind.factors:
        return (number - (_ZERO_CELSIUS.get(key, 0) if kind is TEMPERATURE else 0)) * kind.factors[key]
    if kind in (SPEED, TIME, FORCE) and key[0] == "k" and (key == "k" or key[1:] in kind.factors):
        return 1000 * _converted(number, key[1:], kind)
    known = ", ".join(names.split()[0] for names in kind.units) or "no unit"
    raise ValueError(f"{unit.strip()!r} is not a unit of {kind.name}; use {known}")


def significant(value: float, digits: int = 2) -> float:
    """Rounded to some significant figures."""
    return float(f"{value:.{digits}g}") + 0.0


@lru_cache(maxsize=4096)
def figure(value: float, digits: int = 4) -> str:
    """A number for reading: `digits` significant figures, whole units kept, thousands set apart by a space."""
    size = abs(value)
    if size >= 1e9 or 0 < size < 1e-6:
        return f"{value:.2e}"
    decimals = max(0, digits - 1 - math.floor(math.log10(size))) if size else 0
    text = f"{value + 0.0:,.{decimals}f}".replace(",", "\u00a0" if size >= 10_000 else "")
    return text.rstrip("0").rstrip(".") if "." in text else text


def amount(value: float, unit: str) -> str:
    """A figure with its unit. A tilt reads better in minutes of arc or degrees than in radians."""
    if unit == TILT.unit:
        degrees = math.degrees(value)
        return f"{figure(degrees, 3)}°" if degrees >= 0.4999 else f"{figure(60 * degrees, 3)}′"
    return f"{figure(value)} {unit}".rstrip()
