quantities:
  both_flanges_compressed:
    formula: given(load_type) and load_type in ['point_fixed', 'uniform_fixed', 'opposite_moments']
