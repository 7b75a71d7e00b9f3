# Neither section of a fillet weld has a service factor of its own.
quantities:
  gamma_wf: drop
  gamma_wz: drop
  tau_f_lim: {formula: Rwf * gamma_c}
  tau_z_lim: {formula: Rwz * gamma_c}

warnings:
  weak_filler:
    when: Ryn <= 285 MPa and (Rwf <= Rwz or process == 'manual' and Rwf < 1.1 * Rwz)
    text:
      ru: По п. 14.1.8 для такой стали нужно Rwf > Rwz, а при ручной сварке Rwf ≥ 1,1·Rwz. Выберите более прочный электрод или проволоку.
      en: For such a steel clause 14.1.8 asks for Rwf > Rwz, and Rwf ≥ 1.1·Rwz in manual welding. Choose a stronger electrode or wire.
