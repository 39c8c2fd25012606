"""Runs compiled Catala scopes as the formulas of OpenFisca variables.

A generated package describes its mapping with these classes. A Run is a scope with a Source for
each input; a Source gives a column of values in the law's own form, straight from OpenFisca's
arrays; an Output is a variable that takes one column of a Run's results.
"""

from .errors import CalculationError, MappingError, PrecisionWarning
from .groups import HasMember, InGroup, Member, Members
from .holding import AsText, Unsettable
from .kinds import BOOLEAN, DATE, DECIMAL, INTEGER, MONEY, Cases
from .reforms import CatalaReform
from .runs import Run
from .sources import AnySet, Constant, Fields, Flags, Parameter, PeriodDate, Provided, Tagged, Variable, When
from .variables import NewInput, Output

__all__ = [
    "BOOLEAN",
    "DATE",
    "DECIMAL",
    "INTEGER",
    "MONEY",
    "AnySet",
    "AsText",
    "CalculationError",
    "Cases",
    "CatalaReform",
    "Constant",
    "Fields",
    "Flags",
    "HasMember",
    "InGroup",
    "MappingError",
    "Member",
    "Members",
    "NewInput",
    "Output",
    "Parameter",
    "PeriodDate",
    "PrecisionWarning",
    "Provided",
    "Run",
    "Tagged",
    "Unsettable",
    "Variable",
    "When",
]
