# Stresses with their signs, single angles, torsion and warping.

- id: pair-in-tension-flange-top
  origin: N/A ∓ Mx·y/Ix at both extreme fibres
  kind: member
  inputs: {section: 2L90x7, gap: 12 mm, steel: С245, flange: top, N: 300 kN, Mx: 2 kN*m}
  checks: {strength: 0.797372}

- id: tee-in-compression-flange-top
  origin: N/A ∓ Mx·y/Ix at both extreme fibres
  kind: member
  inputs: {section: welded_tee, h: 180 mm, b: 150 mm, t_w: 12 mm, t_f: 12 mm, steel: С245, flange: top, N: -300 kN, Mx: 9 kN*m}
  checks: {strength: 0.488649}

- id: pair-in-tension-flange-bottom
  origin: N/A ∓ Mx·y/Ix at both extreme fibres
  kind: member
  inputs: {section: 2L90x7, gap: 12 mm, steel: С245, flange: bottom, N: 300 kN, Mx: 2 kN*m}
  checks: {strength: 0.61821}

- id: tee-in-compression-flange-bottom
  origin: N/A ∓ Mx·y/Ix at both extreme fibres
  kind: member
  inputs: {section: welded_tee, h: 180 mm, b: 150 mm, t_w: 12 mm, t_f: 12 mm, steel: С245, flange: bottom, N: -300 kN, Mx: 9 kN*m}
  checks: {strength: 0.707965}

- id: tee-lies-flange-up-unless-told
  origin: N/A ∓ Mx·y/Ix at both extreme fibres
  kind: member
  inputs: {section: welded_tee, h: 180 mm, b: 150 mm, t_w: 12 mm, t_f: 12 mm, steel: С245, N: -300 kN, Mx: 9 kN*m}
  checks: {strength: 0.488649}

- id: unequal-i
  origin: N/A ∓ Mx·y/Ix at both extreme fibres
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 140 mm, t_f2: 12 mm, steel: С245,
     N: -600 kN, Mx: 90 kN*m}
  checks: {strength: 0.586055}

- id: unequal-i-with-My
  origin: N/A ∓ Mx·y/Ix at both extreme fibres, and My at each flange's own tips
  kind: member
  inputs:
    {section: welded_i, h: 360 mm, b: 240 mm, t_w: 12 mm, t_f: 14 mm, b_2: 140 mm, t_f2: 12 mm, steel: С245,
     N: 500 kN, Mx: 80 kN*m, My: 6 kN*m}
  checks: {strength: 0.71486}

- id: pair-with-My
  origin: N/A ∓ Mx·y/Ix at both extreme fibres, and My at the width of each
  kind: member
  inputs: {section: 2L90x7, gap: 12 mm, steel: С245, flange: top, N: 300 kN, Mx: 2 kN*m, My: 1 kN*m}
  checks: {strength: 0.810254}

- id: channel-web-left
  origin: N/A ∓ My·x/Iy at the web and at the toes
  kind: member
  inputs: {section: "[24П", steel: С245, web_side: left, N: 300 kN, My: 3 kN*m}
  checks: {strength: 0.545788}

- id: channel-web-right
  origin: N/A ∓ My·x/Iy at the web and at the toes
  kind: member
  inputs: {section: "[24П", steel: С245, web_side: right, N: 300 kN, My: 3 kN*m}
  checks: {strength: 0.724835}

- id: angle-under-Mx
  origin: the Ixy formula at every outer corner
  kind: member
  inputs: {section: L90x7, steel: С245, flange: bottom, web_side: left, Mx: 1.5 kN*m}
  checks: {strength: 0.554907}

- id: angle-tie-flange-down
  origin: the Ixy formula at every outer corner
  kind: member
  inputs: {section: L90x7, steel: С245, flange: bottom, web_side: left, N: 100 kN, Mx: 1 kN*m}
  checks: {strength: 0.603894}

- id: angle-tie-flange-up
  origin: the Ixy formula at every outer corner
  kind: member
  inputs: {section: L90x7, steel: С245, flange: top, web_side: left, N: 100 kN, Mx: 1 kN*m}
  checks: {strength: 0.709243}

- id: angle-about-its-weak-axis
  origin: the Ixy formula at every outer corner
  kind: member
  inputs: {section: L90x7, steel: С245, flange: bottom, web_side: left, Mx: 0.8 kN*m, My: 0.8 kN*m}
  checks: {strength: 0.423342}

- id: angle-about-its-strong-axis
  origin: the Ixy formula at every outer corner
  kind: member
  inputs: {section: L90x7, steel: С245, flange: bottom, web_side: right, Mx: 1.5 kN*m, My: 1.5 kN*m}
  checks: {strength: 0.375847}

- id: unequal-angle-under-My
  origin: the Ixy formula at every outer corner
  kind: member
  inputs: {section: L125x80x8, steel: С245, flange: bottom, web_side: left, N: 60 kN, My: -1 kN*m}
  checks: {strength: 0.539804}

- id: unequal-angle-under-both
  origin: the Ixy formula at every outer corner
  kind: member
  inputs: {section: L125x80x8, steel: С245, flange: top, web_side: right, N: 80 kN, Mx: 2 kN*m, My: 0.5 kN*m}
  checks: {strength: 0.635323}

- id: round-tube-in-torsion
  origin: τ = Mk·r/Ip
  kind: member
  inputs: {section: труба 114x4 ГОСТ 10704, steel: С245, Mk: 3 kN*m}
  checks: {torsion: 0.293396}

- id: round-tube-in-torsion-and-shear
  origin: Mk·r/Ip + Q·S/(I·2t)
  kind: member
  inputs: {section: труба 114x4 ГОСТ 10704, steel: С245, Qy: 30 kN, Mk: 3 kN*m}
  checks: {shear: 0.604944}
  rtol: 0.001

- id: square-tube-in-torsion
  origin: Bredt's formula on the walls' axes
  kind: member
  inputs: {section: □120x120x5, steel: С245, Mk: 8 kN*m}
  checks: {torsion: 0.434565}

- id: box-in-bending-and-torsion
  origin: Bredt's stress added to τ in shear and in formula (33)
  kind: member
  inputs: {section: welded_box, h: 300 mm, b: 200 mm, t_w: 8 mm, t_f: 12 mm, steel: С245, Mx: 90 kN*m, Qy: 100 kN, Mk: 25 kN*m}
  checks: {shear: 0.378182, reduced_stress: 0.452463}

- id: round-bar-in-torsion
  origin: τ = 16Mk/(π·d³)
  kind: member
  inputs: {section: круг 18, steel: С245, Mk: 0.1 kN*m}
  checks: {torsion: 0.627355}

- id: square-bar-in-torsion
  origin: Saint-Venant's τ = Mk/(0.208·a³)
  kind: member
  inputs: {section: квадрат 20, steel: С245, Mk: 0.15 kN*m}
  checks: {torsion: 0.647588}
  rtol: 0.003

- id: flat-bar-in-torsion
  origin: Saint-Venant's τ = Mk/(0.312·h·b²) at h/b = 10
  kind: member
  inputs: {section: полоса 120x12, steel: С245, Mk: 0.4 kN*m}
  checks: {torsion: 0.532994}
  rtol: 0.01

- id: i-warps
  origin: B = Mk/k and σω = B·ω/Iω at the tips
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     restraints: deck, Mx: 80 kN*m, Mk: 0.8 kN*m}
  values: {I_omega: 278734000000, sigma_omega: 42.5754}
  checks: {strength: 0.59436, torsion: 0.147494}

- id: i-with-a-given-bimoment
  origin: Mx/W + B·ω/Iω
  kind: member
  inputs:
    {section: welded_i, h: 300 mm, b: 180 mm, t_w: 10 mm, t_f: 14 mm, steel: С245,
     restraints: deck, bimoment: 1.5 kN*m2, Mx: 80 kN*m}
  checks: {strength: 0.705544}

- id: channel-warps
  origin: B = Mk/k and σω = B·ω/Iω at the toes
  kind: member
  inputs: {section: "[24П", steel: С245, restraints: deck, Mx: 25 kN*m, Mk: 0.2 kN*m}
  values: {I_omega: 23276100000, omega_max: 6004.5}
  checks: {strength: 0.622659, torsion: 0.19157}
