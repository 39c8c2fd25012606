- name: A salary above the allowance is taxed at the country's rate
  period: 2021-01
  input:
    salary: 2500
  output:
    income_tax: 300

- name: An input that the country lacks is a new variable
  period: 2021-01
  input:
    salary: 2500
    disabled: true
  output:
    income_tax: 255

- name: The allowance can be overridden, with zero too
  period: 2021-01
  input:
    persons:
      ada: { salary: 2500 }
      ben: { salary: 2500, allowance_override: 0 }
      cy: { salary: 2500, allowance_override: 1500 }
  output:
    income_tax: [300, 375, 150]

- name: Tenants have a relief for young children, if last year's salary allows
  period: 2021-01
  input:
    persons:
      ada:
        salary: { 2020: 60000, 2021-01: 2500 }
      ben:
        salary: { 2020: 60000.12, 2021-01: 2500 }
      cy:
        birth: { ETERNITY: 2015-06-01 }
      di:
        birth: { ETERNITY: 2002-06-01 }
    household:
      adults: [ada, ben]
      children: [cy, di]
      housing_occupancy_status: tenant
  output:
    persons:
      ada:
        income_tax_relief: 20
        income_tax: 280
      ben:
        income_tax_relief: 0
        income_tax: 300
