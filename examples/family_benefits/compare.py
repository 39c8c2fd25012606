"""Checks the example against families whose benefit is known.

FOLDER holds valid.jsonl, with one family a line under French field names, and
valid.expected, with the amount due to each.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
from decimal import Decimal
from pathlib import Path
from typing import Any

PROGRAM = Path(__file__).resolve().with_name("family_benefits.catala_en")

FIELDS = {
    "i_date_courante": "current_date",
    "i_résidence": "residence",
    "i_ressources_ménage": "yearly_income",
    "i_enfants": "children",
    "i_personne_charge_effective_permanente_est_parent": "claimant_is_parent",
    "i_personne_charge_effective_permanente_remplit_titre_I": "claimant_meets_conditions",
    "i_avait_enfant_à_charge_avant_1er_janvier_2012": "had_child_before_2012",
    "d_date_de_naissance": "birth_date",
    "d_prise_en_charge": "custody",
    "d_rémuneration_mensuelle": "monthly_earnings",
    "d_a_déjà_ouvert_droit_aux_allocations_familiales": "already_counted",
    "d_bénéficie_titre_personnel_aide_personnelle_logement": "has_own_housing_benefit",
}
UNUSED_FIELD = "d_identifiant"

CASES = {
    "Métropole": "Metropole",
    "Guyane": "FrenchGuiana",
    "LaRéunion": "Reunion",
    "SaintBarthélemy": "SaintBarthelemy",
    "SaintPierreEtMiquelon": "SaintPierreAndMiquelon",
    "EffectiveEtPermanente": "FullTime",
    "GardeAlternéeAllocataireUnique": "AlternatingSoleRecipient",
    "GardeAlternéePartageAllocations": "AlternatingShared",
    "ServicesSociauxAllocationVerséeÀLaFamille": "InCarePaidToFamily",
    "ServicesSociauxAllocationVerséeAuxServicesSociaux": "InCarePaidToServices",
}


def renamed(fields: dict[str, Any]) -> dict[str, Any]:
    return {
        FIELDS[name]: CASES.get(value, value) if isinstance(value, str) else value
        for name, value in fields.items()
        if name != UNUSED_FIELD
    }


def families(folder: Path) -> str:
    """The folder's families as JSON Lines for the example."""
    lines = (folder / "valid.jsonl").read_text(encoding="utf-8").splitlines()
    return "".join(json.dumps(json.loads(line, object_hook=renamed, parse_float=str)) + "\n" for line in lines)


def answers(rows: str, catala: str, backend: str | None) -> list[str]:
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "families.jsonl")
        file.write_text(rows, encoding="utf-8")
        command = [catala, "batch", str(PROGRAM), "-s", "FamilyBenefits", "--input", str(file)]
        command += ["--backend", backend] if backend else []
        return subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=False).stdout.splitlines()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument("--catala", default="catala", help="the binary to run")
    parser.add_argument("--backend", help="run generated code instead of the interpreter")
    parser.add_argument("--print", action="store_true", help="only print the families, with their fields renamed")
    options = parser.parse_args()
    try:
        rows = families(options.folder)
        if options.print:
            sys.stdout.write(rows)
            return 0
        expected = (options.folder / "valid.expected").read_text(encoding="utf-8").split()
        got = answers(rows, options.catala, options.backend)
    except OSError as error:
        sys.exit(str(error))
    if not expected or len(got) != len(expected):
        sys.exit(f"{len(got)} answers for {len(expected)} amounts")

    wrong = 0
    for line, (answer, amount) in enumerate(zip(got, expected, strict=True), start=1):
        if json.loads(answer, parse_float=Decimal).get("total") != Decimal(amount):
            wrong += 1
            print(f"line {line}: want {amount}, got {answer}")
    print(f"family benefits: {len(expected) - wrong} amounts agree, {wrong} differ")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
