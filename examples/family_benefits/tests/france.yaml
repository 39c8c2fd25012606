# openfisca test examples/family_benefits/tests/france.yaml -c openfisca_france -r family_benefits_openfisca.reform

- name: Three children, one of them over 14
  period: 2021-06
  input:
    individus:
      parent: { date_naissance: 1980-01-01 }
      a: { date_naissance: 2006-03-04, salaire_net: 0 }
      b: { date_naissance: 2010-05-06, salaire_net: 0 }
      c: { date_naissance: 2015-07-08, salaire_net: 0 }
    famille:
      parents: [parent]
      enfants: [a, b, c]
      prestations_familiales_base_ressources: 30000
    menage:
      personne_de_reference: parent
      enfants: [a, b, c]
  output:
    af_base: 302.81
    af_majoration: 66.37
    af: 369.18
    af_income_band: Lower

- name: The country's own formulas use the result
  period: 2021-06
  absolute_error_margin: 0.001
  input:
    individus:
      parent: { date_naissance: 1980-01-01 }
      only: { date_naissance: 2015-07-08, salaire_net: 0 }
    famille:
      parents: [parent]
      enfants: [only]
      prestations_familiales_base_ressources: 120000
    menage:
      personne_de_reference: parent
      enfants: [only]
      depcom: "97411"
  output:
    af: 24.39
    af_nettes_crds: 24.268

- name: Income and earnings come from the country's formulas, and a child counts once born
  period: 2021-06
  input:
    individus:
      parent: { date_naissance: 1980-01-01, salaire_imposable: { 2019: 100000 } }
      a: { date_naissance: 2015-07-08 }
      b: { date_naissance: 2021-05-20 }
    famille:
      parents: [parent]
      enfants: [a, b]
    foyer_fiscal:
      declarants: [parent]
      personnes_a_charge: [a, b]
    menage:
      personne_de_reference: parent
      enfants: [a, b]
  output:
    af: { 2021-05: 0, 2021-06: 66.37 }
    af_income_band: Middle

- name: Outside the dates of the mapping, openfisca-france calculates, and pays nothing in Mayotte
  period: 2021-12
  input:
    individus:
      parent: { date_naissance: 1980-01-01 }
      only:
        date_naissance: 2015-07-08
        salaire_net: { "year:2018:5": 0 }
    famille:
      parents: [parent]
      enfants: [only]
      prestations_familiales_base_ressources: { 2019-03: 0, 2019-04: 0, 2021-12: 0, 2022-01: 0 }
    menage:
      personne_de_reference: parent
      enfants: [only]
      depcom: { "year:2019:4": "97611" }
  output:
    af: { 2019-03: 0, 2019-04: 34.99, 2021-12: 24.39, 2022-01: 0 }
