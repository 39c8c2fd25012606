"""The sources that go from persons to their groups, and from groups to their members."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from .errors import unknown
from .kinds import BOOLEAN, DATE, Array
from .rows import Rows, Setting
from .sources import PeriodDate, Source

EVERYONE = "*"


def _roles(entity: Any) -> dict[str, Any]:
    roles = (*entity.roles, *entity.flattened_roles)
    return {name: role for role in roles for name in (role.key, role.plural) if name}


def _check_role(setting: Setting, role: str) -> Iterator[str]:
    if setting.entity.is_person:
        groups = " or ".join(f'"{group.key}"' for group in setting.system.group_entities)
        yield setting.fault(f"{setting.entity.key} has no members: name the person's group, with group = {groups}")
    elif role != EVERYONE and role not in _roles(setting.entity):
        yield setting.fault(unknown(f"{setting.entity.key} has no role", role, _roles(setting.entity)))


def _members(rows: Rows, role: str) -> tuple[Rows, Array]:
    """The members of each row's group, end to end in the simulation's order, and the row of each."""
    group, memberships = rows.population, rows.reading.memberships
    key = group.entity.key, role
    if key not in memberships:
        persons = np.arange(group.members.count)
        if role != EVERYONE:
            persons = persons[group.members.has_role(_roles(group.entity)[role])]
        owners = np.asarray(group.members_entity_id, dtype=np.intp)[persons]
        sizes = np.bincount(owners, minlength=group.count)
        memberships[key] = persons[np.argsort(owners, kind="stable")], np.cumsum(sizes) - sizes, sizes
    persons, starts, sizes = memberships[key]
    sizes = sizes[rows.indexes]
    owners = np.repeat(np.arange(len(rows)), sizes)
    ranks = np.arange(len(owners)) - (np.cumsum(sizes) - sizes)[owners]
    return Rows(rows.reading, group.members, persons[starts[rows.indexes][owners] + ranks]), owners


@dataclass(frozen=True)
class InGroup(Source):
    """A value of the person's group."""

    group: str
    source: Source

    def check(self, setting: Setting) -> Iterator[str]:
        groups = {group.key: group for group in setting.system.group_entities}
        if self.group not in groups:
            yield setting.fault(unknown("there is no group", self.group, groups))
        elif not setting.entity.is_person and setting.entity.key != self.group:
            yield setting.fault(f"{setting.entity.key} is not a person: reach {self.group} through a `role`")
        else:
            yield from self.source.check(setting.of(groups[self.group]))

    def read(self, rows: Rows, description: Any) -> list[Any]:
        return self.source.read(rows.groups(self.group) if rows.population.entity.is_person else rows, description)


@dataclass(frozen=True)
class Members(Source):
    """A list, with an element for each member in a role."""

    role: str
    element: Source
    where: Source | None = None
    """A boolean that a member must meet."""
    since: Source | None = None
    """A date that must not be after the start of the period, such as that of birth."""

    def check(self, setting: Setting) -> Iterator[str]:
        yield from _check_role(setting, self.role)
        for source in (self.element, self.where, self.since):
            if source is not None:
                yield from source.check(setting.of(setting.system.person_entity))

    def read(self, rows: Rows, description: Any) -> list[Any]:
        members, owners = _members(rows, self.role)
        if self.where is not None:
            kept = np.flatnonzero(self.where.read(members, BOOLEAN.description))
            members, owners = members.only(kept), owners[kept]
        if self.since is not None:
            start = PeriodDate("start").read(members, DATE.description)
            kept = np.flatnonzero(np.less_equal(self.since.read(members, DATE.description), start))
            members, owners = members.only(kept), owners[kept]
        elements = self.element.read(members, description.element)
        bounds = np.searchsorted(owners, np.arange(len(rows) + 1)).tolist()
        return [elements[start:stop] for start, stop in pairwise(bounds)]


@dataclass(frozen=True)
class Member(Source):
    """A value of the one member in a role."""

    role: str
    source: Source

    def check(self, setting: Setting) -> Iterator[str]:
        yield from _check_role(setting, self.role)
        yield from self.source.check(setting.of(setting.system.person_entity))

    def read(self, rows: Rows, description: Any) -> list[Any]:
        members, owners = _members(rows, self.role)
        sizes = np.bincount(owners, minlength=len(rows))
        for row in np.flatnonzero(sizes != 1).tolist():
            raise rows.refuse(row, f"expected one member in the role `{self.role}`, found {sizes[row]}")
        return self.source.read(members, description)


@dataclass(frozen=True)
class HasMember(Source):
    """Whether anyone holds a role."""

    role: str

    def read(self, rows: Rows, description: Any) -> list[Any]:
        return list((np.bincount(_members(rows, self.role)[1], minlength=len(rows)) > 0).tolist())
