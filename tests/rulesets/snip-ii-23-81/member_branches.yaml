# The branches of a built-up column under Mx and the notional shear.

- id: battens-with-Mx
  origin: a branch under N/2 at ex, and bent by the notional shear
  kind: member
  inputs:
    {section: "[24П", steel: С245,
     built_up: battened, branch_distance: 280 mm, panel: 800 mm, batten_h: 180 mm, batten_t: 8 mm, role: main_column, l_ef_x: 6 m, l_ef_y: 6 m, N: -600 kN, Mx: 30 kN*m}
  values: {lambda_ef: 47.3239, Q_fic: 7312.64, N_branch: 300000}
  checks: {branch: 0.926716, batten_bending: 0.141062}

- id: battens-with-both-moments
  origin: a branch under N/2 + My/b at ex, and bent by the notional shear
  kind: member
  inputs:
    {section: "[24П", steel: С245,
     built_up: battened, branch_distance: 280 mm, panel: 800 mm, batten_h: 180 mm, batten_t: 8 mm, role: main_column, l_ef_x: 6 m, l_ef_y: 6 m, N: -500 kN, Mx: 20 kN*m, My: 15 kN*m}
  values: {lambda_ef: 47.3239, Q_fic: 6093.87, N_branch: 303571}
  checks: {branch: 0.857212, batten_bending: 0.117551}

- id: battens-with-My-and-a-small-shear
  origin: the notional shear exceeds Qx and bends the branch
  kind: member
  inputs:
    {section: "[24П", steel: С245,
     built_up: battened, branch_distance: 280 mm, panel: 800 mm, batten_h: 180 mm, batten_t: 8 mm, role: main_column, l_ef_x: 6 m, l_ef_y: 6 m, N: -600 kN, My: 25 kN*m, Qx: 2 kN}
  values: {lambda_ef: 47.3239, Q_fic: 7312.64, N_branch: 389286}
  checks: {branch: 0.818936, batten_bending: 0.141062}

- id: battens-with-My-and-a-large-shear
  origin: Qx exceeds the notional shear and bends the branch
  kind: member
  inputs:
    {section: "[24П", steel: С245,
     built_up: battened, branch_distance: 280 mm, panel: 800 mm, batten_h: 180 mm, batten_t: 8 mm, role: main_column, l_ef_x: 6 m, l_ef_y: 6 m, N: -600 kN, My: 25 kN*m, Qx: 20 kN}
  values: {lambda_ef: 47.3239, Q_fic: 7312.64, N_branch: 389286}
  checks: {branch: 1.0865, batten_bending: 0.385802}

- id: lacing-with-both-moments
  origin: a branch under N/2 + My/b at ex, between the nodes and over the whole length
  kind: member
  inputs:
    {section: "[24П", steel: С245,
     built_up: laced, branch_distance: 400 mm, panel: 500 mm, lacing: L90x7, role: main_column, l_ef_x: 6 m, l_ef_y: 9 m, N: -600 kN, Mx: 30 kN*m, My: 20 kN*m}
  values: {lambda_ef: 45.4594, N_branch: 350000}
  checks: {branch: 0.901247}
