# Checks that draw on all the load cases of a member: a moment of both signs, and fatigue.

- id: a-deck-holds-one-flange
  origin: &origin a scalar calculation from the formulas that shares no code with the engine
  kind: member
  inputs: {<<: &s1 {section: welded_i, h: 520 mm, b: 200 mm, t_w: 10 mm, t_f: 20 mm, steel: С245}, restraints: deck, loads: [{case: a, Mx: 300 kN*m}, {case: b, Mx: -300 kN*m}]}
  checks: {ltb: incomplete}
  status: incomplete

- id: the-other-flange-buckles
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, l_ef_b: 9000 mm, loads: [{case: a, Mx: 300 kN*m}, {case: b, Mx: -300 kN*m}]}
  checks: {ltb: 1.05651}
  status: fail

- id: stray-moment-at-a-hinge
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, loads: [{case: a, Mx: 300 kN*m}, {case: b, Mx: -0.1 kN*m}]}
  checks: {ltb: not_applicable}
  status: pass

- id: fatigue-bottom-flange
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, group: 4, n_cycles: 2000000, loading: dynamic, loads: [{case: a, Mx: 200 kN*m}, {case: b, Mx: 40 kN*m}]}
  values: {fatigue_point: "1", sigma_max: 87.7746, rho: 0.2}
  checks: {fatigue: 0.487637}

- id: fatigue-top-flange-reversed
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, group: 4, n_cycles: 2000000, loading: dynamic, loads: [{case: a, Mx: -200 kN*m}, {case: b, Mx: 100 kN*m}]}
  values: {fatigue_point: "2", sigma_max: 87.7746, rho: -0.5}
  checks: {fatigue: 0.780218}

- id: fatigue-corner
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, group: 4, n_cycles: 2000000, loading: dynamic, loads: [{case: a, N: 100 kN, Mx: 100 kN*m, My: -10 kN*m}, {case: b, Mx: 20 kN*m, My: 4 kN*m}]}
  values: {fatigue_point: "3", sigma_max: 89.1436, rho: -0.0695515}
  checks: {fatigue: 0.621847}

- id: fatigue-compression
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, group: 4, n_cycles: 2000000, loading: dynamic, loads: [{case: a, N: -1500 kN}, {case: b, N: -300 kN}]}
  values: {fatigue_point: "1", sigma_max: -117.188, rho: 0.2}
  checks: {fatigue: 0.520833}

- id: fatigue-with-rho
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, group: 4, n_cycles: 2000000, loading: dynamic, Mx: 200 kN*m, rho: -0.5, climate: I1, beta: 0.7}
  checks: {fatigue: 0.780218, brittle: 0.452805}

- id: one-load-case-is-no-cycle
  origin: *origin
  kind: member
  inputs: {<<: *s1, restraints: deck, group: 4, n_cycles: 2000000, loading: dynamic, Mx: 200 kN*m}
  checks: {fatigue: incomplete}

- id: uplift-on-a-beam-loaded-at-its-bottom-flange
  origin: under uplift the loaded flange is compressed, so ψ = 1.6 + 0.08α
  kind: member
  inputs:
    {section: 30Б1 ГОСТ 26020-83, steel: С245, restraints: none, l_ef_b: 6 m, load_type: uniform, loaded_flange: tension,
     loads: [{case: down, Mx: 20 kN*m}, {case: up, Mx: -20 kN*m}]}
  checks: {ltb: 0.508599}
