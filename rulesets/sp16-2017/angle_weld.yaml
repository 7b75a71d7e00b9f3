checks:
  max_leg_toe:
    cite: {clause: 14.1.7}
    check: k_f_toe <= min(0.9 * t_angle, 1.2 * t)

warnings:
  rounded_toe: drop
