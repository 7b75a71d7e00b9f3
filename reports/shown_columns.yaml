# The inputs whose columns a new template shows, for the kinds that have many. Forces are always shown.
# Any other column is folded under the shown one before it, in the order of the chapters.
member:
  [section, steel, gamma_c, loading, d_hole, plastic, local_load, l_ef_x, l_ef_y, role, l_ef_b, restraints, load_type,
   loaded_flange, n_cycles, climate]
