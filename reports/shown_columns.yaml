# The inputs whose columns a new template shows, for the kinds that have many. Forces are always shown.
# Any other column is folded under the shown one before it, in the order of the chapters.
member:
  [section, steel, gamma_c, loading, l_ef_x, l_ef_y, role, l_ef_b, restraints, load_type, loaded_flange, d_hole,
   local_load, plastic, stiffener_spacing, built_up, deflection, detail, n_cycles, climate]
shaft: [d, n_required, M, T, power, speed, span, gear_diameter, wheels, steel, fillet_r_d, keyway, press_fit, smooth, Rz]
