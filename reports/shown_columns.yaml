# The inputs whose columns a new template shows, for the kinds that have many. Forces are always shown.
# Any other column is folded under the shown one before it, in the order of the chapters.
member:
  [section, gap, flange, steel, gamma_c, length, length_y, ends_x, ends_y, mu_x, mu_y, l_ef_x, l_ef_y, role, pretensioned,
   l_ef_b, l_ef_b_bottom, restraints, load_type, loaded_flange, deflection]
shaft: [d, n_required, M, T, power, speed, span, gear_diameter, wheels, steel, fillet_r_d, keyway, press_fit, smooth, Rz]
