// Times Catala 1.2.1's own JavaScript build of French family benefits, and prints nanoseconds per family.
// usage: node peer.mjs NODE_MODULES FAMILIES.jsonl, with families as examples/family_benefits takes them.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const [modules, file] = process.argv.slice(2);
const peer = createRequire(import.meta.url)(resolve(modules, "@catala-lang/french-law/src/french_law.js"));

/** @type {Record<string, string>} */
const FRENCH = {
  FrenchGuiana: "Guyane",
  Reunion: "LaReunion",
  SaintPierreAndMiquelon: "SaintPierreEtMiquelon",
  FullTime: "EffectiveEtPermanente",
  AlternatingSoleRecipient: "GardeAlterneeAllocataireUnique",
  AlternatingShared: "GardeAlterneePartageAllocations",
  InCarePaidToFamily: "ServicesSociauxAllocationVerseeALaFamille",
  InCarePaidToServices: "ServicesSociauxAllocationVerseeAuxServicesSociaux",
};

/** @param {string} name */
const peerCase = (name) => ({ kind: FRENCH[name] ?? name, payload: null });

/**
 * @param {Record<string, any>} child
 * @param {number} rank
 */
function peerChild(child, rank) {
  return {
    dIdentifiant: rank,
    dDateDeNaissance: child.birth_date,
    dPriseEnCharge: peerCase(child.custody),
    dRemunerationMensuelle: Number(child.monthly_earnings),
    dADejaOuvertDroitAuxAllocationsFamiliales: child.already_counted,
    dBeneficieTitrePersonnelAidePersonnelleLogement: child.has_own_housing_benefit,
  };
}

/** @param {string} line */
function peerFamily(line) {
  const family = JSON.parse(line);
  return {
    iDateCouranteIn: family.current_date,
    iResidenceIn: peerCase(family.residence),
    iRessourcesMenageIn: Number(family.yearly_income),
    iEnfantsIn: family.children.map(peerChild),
    iPersonneChargeEffectivePermanenteEstParentIn: family.claimant_is_parent,
    iPersonneChargeEffectivePermanenteRemplitTitreIIn: family.claimant_meets_conditions,
    iAvaitEnfantAChargeAvant1erJanvier2012In: family.had_child_before_2012,
  };
}

/** @param {object} family */
function call(family) {
  try {
    peer.AllocationsFamilialesLib.interfaceAllocationsFamiliales(family);
    return true;
  } catch {
    return false; // it has no rounding mode for a birth on 29 February
  } finally {
    peer.eventsManager.resetLog(0);
  }
}

const all = readFileSync(file, "utf8").trim().split("\n").map(peerFamily);
const families = all.filter(call);
if (families.length < all.length * 0.9) throw new Error(`the peer fails on ${all.length - families.length} families`);

const PASSES = 15;
const times = [];
while (times.length < PASSES) {
  const start = process.hrtime.bigint();
  for (const family of families) call(family);
  times.push(Number(process.hrtime.bigint() - start) / families.length);
}
console.log(times.sort((a, b) => a - b)[(PASSES - 1) / 2]);
