"""The base of each generated reform."""

import copy
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

import numpy as np
from catala_runtime.failures import UnrepresentableValue
from openfisca_core import periods
from openfisca_core.reforms import Reform
from openfisca_core.variables import Variable

from .errors import CalculationError, MappingError, PrecisionWarning, RowError, identify, unknown
from .kinds import Array, Unfit
from .rows import Setting
from .variables import Formula, NewInput, Output

_ANY_DAY = (2001, 1, 1)  # it starts a year, a month and a week


class CatalaReform(Reform):  # type: ignore[misc]
    """Adds and replaces variables, once it has checked the whole mapping against the system."""

    new_inputs: ClassVar[tuple[NewInput, ...]] = ()
    outputs: ClassVar[tuple[Output, ...]] = ()

    def apply(self) -> None:
        """Change the system, or raise a MappingError with every fault."""
        entities = self.entities_by_singular()
        runs = {output.run: output.name for output in reversed(self.outputs)}
        problems = [
            f"`{name}`: {unknown('there is no entity', run.entity, entities)}"
            for run, name in reversed(runs.items())
            if run.entity not in entities
        ]
        if problems:
            raise MappingError(problems)
        for new in self.new_inputs:
            problems += self._add_input(new)
        for output in self.outputs:
            problems += (f"`{output.name}`: {problem}" for problem in self._add_output(output))
        for run, name in reversed(runs.items()):
            period = periods.Period((periods.DateUnit(run.period), periods.Instant(_ANY_DAY), 1))
            problems += (
                f"`{name}`, {fault}" for fault in run.inputs.check(Setting(self, entities[run.entity], period, ""))
            )
        if problems:
            raise MappingError(problems)

    def _is_taken(self, name: str) -> bool:
        """A reform may meet its own variables: `openfisca test` applies that of its flag, then that of a test."""
        system = self.baseline
        while system is not None and type(system) is not type(self):
            system = system.baseline
        return name in self.variables and system is None

    def _add_input(self, new: NewInput) -> Iterator[str]:
        if self._is_taken(new.name):
            yield (
                f'the new input `{new.name}` is already a variable: map the input to "{new.name}", '
                'name it with { new = "..." }, or set `input_prefix`'
            )
        elif new.entity is None or new.entity in self.entities_by_singular():
            self._define(new.name, new.entity or self.person_entity.key, new.attributes())

    def _add_output(self, output: Output) -> Iterator[str]:
        replaced = self.get_variable(output.name)
        if replaced is not None:
            yield from output.check(replaced)
        attributes = output.attributes(self._formula(output), replaced)
        self._define(output.name, output.run.entity, attributes)
        if output.exact:
            if self._is_taken(name := output.name + "_exact"):
                yield f"`{name}` is already a variable"
            text = {key: attributes[key] for key in ("definition_period", "reference")}
            text |= {"value_type": str, "label": f"{output.label} (exact)"}
            self._define(name, output.run.entity, text | output.formulas(self._exact_formula(output), None))

    def _define(self, name: str, entity: str, attributes: dict[str, Any]) -> None:
        # Cloning a system copies its variables in depth, which must not lead back to the system.
        detached = copy.copy(self.entities_by_singular()[entity])
        detached.set_tax_benefit_system(None)
        self.replace_variable(type(name, (Variable,), {"entity": detached, **attributes}))

    @classmethod
    def _formula(cls, output: Output) -> Formula:
        def formula(population: Any, period: Any) -> Array:
            """Runs the law that was compiled from Catala."""
            return cls._calculate(output, population, period)

        return formula

    @classmethod
    def _exact_formula(cls, output: Output) -> Formula:
        def formula(population: Any, period: Any) -> Array:
            """Runs the law that was compiled from Catala, and gives its result as text."""
            values = cls._stored(output, population.simulation, period).tolist()
            return np.array([output.kind.description.write(value).strip('"') for value in values], dtype=object)

        return formula

    @classmethod
    def _stored(cls, output: Output, simulation: Any, period: Any) -> Array:
        with _telling(output, period):
            return output.run.results(simulation, period, [o for o in cls.outputs if o.run is output.run])[output]

    @classmethod
    def _calculate(cls, output: Output, population: Any, period: Any) -> Array:
        stored = cls._stored(output, population.simulation, period)
        variable = population.simulation.tax_benefit_system.get_variable(output.name)
        with _telling(output, period):
            try:
                written = output.kind.write(stored, variable)
            except Unfit as unfit:
                raise RowError(population, unfit.row, UnrepresentableValue(unfit.problem)) from None
        if len(altered := output.kind.altered(stored, written)):
            first, others = int(altered[0]), f" and {len(altered) - 1} more" if len(altered) > 1 else ""
            who = f"{output.run.entity} `{identify(population, first)}`{others}"
            warnings.warn(
                f"{output.name} for {period} is not exact for {who}: "
                f"float32 holds {output.kind.exact(int(stored[first]))} as {float(written[first]):.2f}; "
                f"{cls.__module__.partition('.')[0]}.exact gives the exact values",
                PrecisionWarning,
                stacklevel=2,
            )
        return written

    @classmethod
    def _find(cls, variable: str, period: Any) -> tuple[Output, Any]:
        outputs = {output.name: output for output in cls.outputs}
        if variable not in outputs:
            raise ValueError(unknown("this reform calculates no variable", variable, outputs))
        output, period = outputs[variable], periods.period(period)
        if output.run.period == periods.DateUnit.ETERNITY:
            return output, period
        if (period.unit, period.size) != (output.run.period, 1):
            raise ValueError(f"{variable} is calculated for one {output.run.period}, not for {period}")
        if not output.covers(str(period.start)):
            raise ValueError(f"this reform does not calculate {variable} for {period}")
        return output, period

    @classmethod
    def exact(cls, simulation: Any, variable: str, period: Any) -> list[Any]:
        """Give what the law calculates for a variable, with no float: money is a Decimal, a decimal a Fraction."""
        output, period = cls._find(variable, period)
        return [output.kind.exact(value) for value in cls._stored(output, simulation, period).tolist()]

    @classmethod
    def inputs_json(cls, simulation: Any, variable: str, period: Any, id: object) -> str:
        """Give what the scope receives for one person or group, as `catala run --input` takes it."""
        output, period = cls._find(variable, period)
        population = simulation.populations[output.run.entity]
        for index in range(population.count):
            if identify(population, index) == str(id):
                with _telling(output, period):
                    return output.run.inputs_json(simulation, period, index)
        raise ValueError(f"the simulation has no {output.run.entity} `{id}`")


@contextmanager
def _telling(output: Output, period: Any) -> Iterator[None]:
    """Add the variable and the period to the failure of a row."""
    try:
        yield
    except RowError as error:
        entity, who = error.population.entity, identify(error.population, error.index)
        told = CalculationError(output.name, str(period), entity.key, entity.plural, who, error.failure, error.count)
        raise told from error.failure
