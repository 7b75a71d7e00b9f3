- id: record
  origin: "55/50 and 4/20; with no requirement there is no verdict"
  kind: specimen
  inputs: {P_1: 50 kN, delta_1: 20 mm, P_i: 55 kN, delta_i: 4 mm}
  values: {k_effective: 1.1, ductility_ratio: 0.2}
  checks: {concentration: not_applicable, ductility: not_applicable, margin: not_applicable}
  status: incomplete

- id: requirements
  origin: "0.99/1.1 and 0.25/0.2"
  kind: specimen
  inputs: {P_1: 50 kN, delta_1: 20 mm, P_i: 55 kN, delta_i: 4 mm, k_required: 0.99, ductility_required: 0.25}
  checks: {concentration: 0.9, ductility: 1.25}
  status: fail

- id: brittle
  origin: "no elongation at all"
  kind: specimen
  inputs: {P_1: 50 kN, delta_1: 20 mm, P_i: 55 kN, delta_i: 0 mm, ductility_required: 0.1}
  checks: {ductility: fail}

- id: joint
  origin: "90/60 and 90/100"
  kind: specimen
  inputs: {P_test: 90 kN, P_design: 60 kN, P_expected: 100 kN, margin_required: 1.2}
  values: {margin: 1.5, expected_ratio: 0.9}
  checks: {margin: 0.8}
  status: pass

- id: weak-joint
  origin: "54/60"
  kind: specimen
  inputs: {P_test: 54 kN, P_design: 60 kN, P_expected: 100 kN, margin_required: 1}
  checks: {margin: 1.11111}
  status: fail

- id: no-required-margin
  origin: "the margin is the test programme's to set"
  kind: specimen
  inputs: {P_test: 90 kN, P_design: 60 kN, P_expected: 100 kN}
  values: {margin: 1.5}
  checks: {margin: incomplete}
