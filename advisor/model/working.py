"""The working of a calculation, recorded by the code that does it.

A formula is an ordinary function of floats. Called with `Term`s it also returns its own expression, so the symbols, the
numbers and the result that a report shows cannot drift from the figure that was checked.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from advisor.model.source import Source

FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "atan": math.atan,
    "cos": math.cos,
    "log10": math.log10,
    "max": max,
    "min": min,
    "sqrt": math.sqrt,
    "tan": math.tan,
}
"""All that a recorded formula may call."""

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


@dataclass(frozen=True, slots=True)
class Step:
    """One line of working. `formula` is a Python expression over `inputs`; it is empty for a value read from a table.

    In a symbol, what follows the first underscore is a subscript, and Greek letters stand as themselves.
    """

    text: str
    symbol: str
    formula: str
    inputs: dict[str, float]
    value: float
    unit: str
    source: Source | None


def _binary(function: Callable[[float, float], float], sign: str, rank: int) -> tuple["_Operator", "_Operator"]:
    least_left = rank + (rank == _POWER)

    def combine(left: float, right: float) -> "Term":
        first = left if type(left) is Term else _constant(left)
        second = right if type(right) is Term else _constant(right)
        before = first.formula if first.rank >= least_left else f"({first.formula})"
        after = second.formula if second.rank > rank else f"({second.formula})"
        return _term(function(first, second), f"{before} {sign} {after}", first.inputs | second.inputs, rank)

    return combine, lambda right, left: combine(left, right)


class Term(float):
    """A float that remembers the expression that gave it. `rank` is how tightly that binds."""

    __slots__ = ("formula", "inputs", "rank")
    formula: str
    inputs: dict[str, float]
    rank: int


def _term(value: float, formula: str, inputs: dict[str, float], rank: int = _ATOM) -> Term:
    term = Term(value)
    term.formula, term.inputs, term.rank = formula, inputs, rank
    return term


_Operator = Callable[[float, float], Term]
for _name, _sign, _rank in [
    ("add", "+", _SUM),
    ("sub", "-", _SUM),
    ("mul", "*", _PRODUCT),
    ("truediv", "/", _PRODUCT),
    ("pow", "**", _POWER),
]:
    _forward, _reflected = _binary(getattr(float, f"__{_name}__"), _sign, _rank)
    setattr(Term, f"__{_name}__", _forward)
    setattr(Term, f"__r{_name}__", _reflected)


@lru_cache(maxsize=1024)
def _constant(value: float) -> Term:
    for denominator in (3, 9):  # The exponents of bearing life are thirds and ninths.
        numerator = value * denominator
        if value % 1 and abs(numerator - round(numerator)) < 1e-12:
            return _term(value, f"{round(numerator)} / {denominator}", {}, _PRODUCT)
    return _term(value, f"{value:.10g}", {}, _ATOM if value >= 0 else _SUM)


def apply(name: str, *arguments: float) -> float:
    """One of `FUNCTIONS`, recorded if any argument is a `Term`."""
    value = FUNCTIONS[name](*map(float, arguments))
    if Term not in map(type, arguments):
        return value
    terms = [argument if type(argument) is Term else _constant(argument) for argument in arguments]
    inputs = {symbol: number for term in terms for symbol, number in term.inputs.items()}
    return _term(value, f"{name}({', '.join(term.formula for term in terms)})", inputs)


class Sheet:
    """Collects working. `Sheet(record=False)` passes plain floats through, for screening many parts quickly."""

    def __init__(self, *, record: bool = True) -> None:
        self.record = record
        self._steps: list[Step] = []

    def given(self, symbol: str, value: float) -> float:
        """Names a number that needs no line of its own."""
        return _term(value, symbol, {symbol: float(value)}) if self.record else value

    def step(self, text: str, symbol: str, value: float, unit: str = "", source: Source | None = None) -> float:
        """Writes a line for `value`, and returns it under its new name."""
        if not self.record:
            return value
        formula, inputs = (value.formula, value.inputs) if isinstance(value, Term) else ("", {})
        self._steps.append(Step(text, symbol, formula, inputs, float(value), unit, source))
        return _term(value, symbol, {symbol: float(value)})

    def take(self) -> tuple[Step, ...]:
        """The lines written since the last call."""
        steps = tuple(self._steps)
        self._steps.clear()
        return steps


SCRATCH = Sheet(record=False)
"""The shared sheet that records nothing."""
