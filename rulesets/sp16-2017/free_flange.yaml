quantities:
  phi_twist:
    with: {lambda_bar_y: lambda_bar_twist, delta_phi_y: delta_phi_twist}

checks:
  free_flange: {cite: {clause: 9.2.7, formula: "111"}}
