renumber: {clauses: {11.3*: 14.1.17}}
quantities:
  g_M: {cite: {clause: 14.1.18}}
