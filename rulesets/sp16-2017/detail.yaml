quantities:
  sigma_t: drop
