Model status
Optimal

# Primal solution values
Feasible
Objective 23
# Columns 7
x0 1
x1 1
x2 1
x3 0
x4 0
x5 0
model_4db87cba 1
# Rows 2
capacity0 75
identity 19897

# Dual solution values
None

# Basis
HiGHS_basis_file v2
None
