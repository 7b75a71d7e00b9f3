quantities:
  phi_@:
    cite: {clause: 7.1.3, formula: "8"}
    cases:
      - {when: lambda_bar_@ < 0.6 and curve_@ != 'c', formula: 1, cite: {clause: 7.1.3}}
      # Table Д.1 takes the cap at the boundary itself.
      - when: lambda_bar_@ >= 5.8 or (curve_@ == 'b' and lambda_bar_@ >= 4.4) or (curve_@ == 'a' and lambda_bar_@ >= 3.8)
        formula: min(0.5 * (delta_phi_@ - sqrt(delta_phi_@^2 - 39.48 * lambda_bar_@^2)), 7.6) / lambda_bar_@^2
      - formula: min(0.5 * (delta_phi_@ - sqrt(delta_phi_@^2 - 39.48 * lambda_bar_@^2)) / lambda_bar_@^2, 1)
