- id: tee
  origin: 3 + 0.2·40 + 0.3·20 + 5
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: false, structure_group: 2, consequence_class: KS-2}
  values: {psi_z: 22}
  checks: {lamellar_tearing: 0.88, z_quality: 1}
  status: pass

- id: well-welded
  origin: 22 − 2 − 2 − 8
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: false, structure_group: 2, consequence_class: KS-2, multi_pass: true, alternating: true, preheat: true}
  values: {psi_z: 10}

- id: several-passes
  origin: 22 − 2
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: false, structure_group: 2, consequence_class: KS-2, multi_pass: true}
  values: {psi_z: 20}

- id: dynamic
  origin: 1.1·(8 + 8 + 6 + 3)
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: corner_penetrated, restraint: medium, z_action: dynamic, z_quality: Z25, normal_force: false, structure_group: 2, consequence_class: KS-2}
  checks: {lamellar_tearing: 1.1}
  status: fail

- id: compressed
  origin: 0.5·22
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static_compression, z_quality: Z25, normal_force: false, structure_group: 2, consequence_class: KS-2}
  values: {psi_z: 11}

- id: negative-risk
  origin: −25 + 8 + 6 + 0
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: no_z_stress, restraint: low, z_action: static, z_quality: Z25, normal_force: false, structure_group: 2, consequence_class: KS-2}
  values: {psi_z: -11}
  checks: {lamellar_tearing: pass}

- id: end-plate
  origin: 35/25
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: true, structure_group: 2, consequence_class: KS-2}
  checks: {z_quality: 1.4}
  status: fail

- id: group-1-class-3
  origin: clause 13.5
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: false, structure_group: 1, consequence_class: KS-3}
  checks: {z_quality: 1.4}

- id: group-3-class-2
  origin: clause 13.5
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: false, structure_group: 3, consequence_class: KS-2}
  checks: {z_quality: 1}

- id: group-4-class-1
  origin: clause 13.5
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: false, structure_group: 4, consequence_class: KS-1}
  checks: {z_quality: 0.6}

- id: group-2-class-3
  origin: clause 13.5
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: false, structure_group: 2, consequence_class: KS-3}
  checks: {z_quality: incomplete}

- id: no-quality
  origin: a plate with no Z quality
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: none, normal_force: false, structure_group: 2, consequence_class: KS-2}
  checks: {lamellar_tearing: fail}
  status: fail

- id: 25-mm
  origin: 3 + 5 + 6 + 5
  kind: lamellar_tearing
  inputs: {t: 25 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: false, structure_group: 2, consequence_class: KS-2}
  checks: {lamellar_tearing: 0.76}

- id: 24-mm
  origin: clause 13.3
  kind: lamellar_tearing
  inputs: {t: 24 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z25, normal_force: false, structure_group: 2, consequence_class: KS-2}
  checks: {lamellar_tearing: not_applicable}

- id: highest-quality
  origin: "Z35 meets whatever clause 13.5 may ask"
  kind: lamellar_tearing
  inputs: {t: 40 mm, k_f: 20 mm, joint_form: tee_penetrated, restraint: high, z_action: static, z_quality: Z35, normal_force: false, structure_group: 2, consequence_class: KS-3}
  checks: {z_quality: 1, lamellar_tearing: 0.628571}
